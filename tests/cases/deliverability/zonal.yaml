tables:
  settings: |
    name,value
    class_year,2012
  zones: |
    zone,cris_mw,ucdf,load_mw,lfu
    A,1000,10%,500,10%
    B,0,10%,0,10%
    F,2000,10%,2500,10%
    G,1000,10%,100,10%
    I,500,10%,900,10%
  interfaces: |
    interface,upstream_zones,limit_mw
    West,A,450
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw,ucdf
    P,Alder,A,100,100,10%
    W,Birch,A,300,300,80%
    D,Cedar,F,50,50,10%
cases:
  - name: The lowest limit applies, and a flow at the limit is no overload
    why: >
      25.7.8.2.3, .4, .8. The base flow is 900 − 550 = 350; P adds 90 and W 60, which makes 500. Voltage leaves a room
      of 100, two thirds of 150: P keeps 60 ÷ 0.9 = 66.66, rounded down, and W 40 ÷ 0.2 = 200. D is downstream.
    tables:
      interfaces: |
        interface,upstream_zones,limit_mw,voltage_limit_mw,stability_limit_mw
        At,A,500,600,700
        Over,A,499.9,,
        Voltage,A,600,450,700
        Stability,A,,700,480
    expect:
      constraints: |
        constraint,base_flow_mw,flow_mw,limit_mw,overload_mw,bottled_mw
        At,350,500,500,0,0
        Over,350,500,499.9,0.1,0.1
        Voltage,350,500,450,50,50
        Stability,350,500,480,20,20
      projects: |
        project,derated_mw,deliverable_mw,undeliverable_mw,limited_by,deliverable_with_upgrades
        P,90,66.6,33.4,Voltage,no
        W,60,200,100,Voltage,no
        D,45,50,0,,yes
      upgrades: ""
    only: [constraints, projects, upgrades]

  - name: An earlier overload is not the projects', whatever the generation downstream
    why: >
      25.7.5. West was 50 over and is 200 over, so 150 is added, and a 150 MW upgrade is enough. South's excess is
      900 − 110 = 790, all of which Zone I's 990 of load can take. Back carries 1,800 + 45 − 2,750 = −905.
    tables:
      interfaces: |
        interface,upstream_zones,limit_mw
        West,A,300
        South,G,450
        Back,F,100
      candidates: |
        upgrade,constraints,mw,cost,category
        Enough,West,150,10,highway
        Cure,West,200,11,highway
    expect:
      constraints: |
        constraint,capacity_region,flow_mw,overload_mw,existing_overload_mw,added_overload_mw
        West,ROS,500,200,50,150
        South,LHV,790,340,340,0
        Back,ROS,-905,0,0,0
      projects: |
        project,deliverable_mw,deliverable_with_upgrades
        P,0,yes
        W,0,yes
      upgrades: |
        upgrade,used_mw
        Enough,150
    only: [upgrades]

  - name: Before Class Year 2012, Zones G to I are Rest of State
    why: >
      25.7.3. A to G hold 900 + 1,800 + 900 = 3,600 against 550 + 2,750 + 110 = 3,410, so 190 flows. The projects add
      90 + 60 + 45 = 195, and the room is 307 − 190 = 117, or 60%.
    options: [--set, class_year=2011]
    tables:
      interfaces: |
        interface,upstream_zones,limit_mw
        South,"A, B, F-G",307
    expect:
      constraints: |
        constraint,capacity_region,base_flow_mw,flow_mw,added_overload_mw
        South,ROS,190,385,78
      projects: |
        project,deliverable_mw
        P,60
        W,180
        D,30

  - name: From Class Year 2012 that interface tests only the Lower Hudson Valley
    why: >
      25.7.3. Only G counts upstream: 790, with or without the projects. Nothing lies beyond Edge within
      Rest of State.
    tables:
      interfaces: |
        interface,upstream_zones,limit_mw
        South,"A, B, F-G",307
        Edge,A B F,10
    expect:
      constraints: |
        constraint,capacity_region,base_flow_mw,flow_mw,added_overload_mw
        South,LHV,790,790,0
      projects: |
        project,deliverable_mw
        P,100
        W,300
    findings: [untested interfaces!B3]

  - name: Without a Class Year there are four regions
    why: >
      25.7.3. G's excess is 900 − 110 = 790, and flows into Zone I alone. West
      has a room of 450 − 350 = 100 for 150, so P keeps 66.6 and W 200.
    tables:
      settings: null
      interfaces: |
        interface,upstream_zones,limit_mw
        West,A,450
        South,G,500
    expect:
      constraints: |
        constraint,capacity_region,flow_mw,overload_mw
        West,ROS,500,50
        South,LHV,790,290
      projects: |
        project,deliverable_mw
        P,66.6
        W,200

  - name: A sub-zone is tested on its own
    why: >
      25.7.8.2.13. Harbor sends 950 − 630 = 320, and 415 with H. The room of 47.5 is 47.5 ÷ 0.95 = 50 MW of ICAP.
      M is in the same zone but downstream.
    tables:
      zones: &split |
        zone,sub_zone,cris_mw,ucdf,load_mw,lfu
        J,Harbor,1000,5%,600,5%
        J,Midtown,2000,5%,3000,5%
      interfaces: &pocket |
        interface,upstream_zones,limit_mw
        Pocket,harbor,367.5
      projects: |
        project,developer,zone,sub_zone,requested_cris_mw,nameplate_mw,ucdf
        H,Alder,J,HARBOR,100,100,5%
        M,Birch,J,Midtown,100,100,5%
    expect:
      constraints: |
        constraint,capacity_region,flow_mw
        Pocket,NYC,415
      projects: |
        project,deliverable_mw
        H,50
        M,100

  - name: External CRIS is not derated, and an ineligible request takes no room
    why: >
      25.7.8.2.2, 25.7.11.1. X adds all of its 50, so 200 shares a room of 100, and each keeps half. Y's four years are
      too few. Class Year 2010 is the first that studies External CRIS.
    options: [--set, class_year=2010]
    tables: &external
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,zone
        X,Elm,North,contract,5,50,A
        Y,Fir,North,contract,4,500,A
      import_limits: |
        interface,import_limit_mw,awarded_mw,grandfathered_mw
        North,1000,0,0
    expect:
      projects: |
        project,derated_mw,deliverable_mw
        P,90,50
        W,60,150
        X,50,25
        D,45,50
    only: [projects]
    findings: [request-ineligible external_requests!E3]

  - name: External CRIS before Class Year 2010
    why: 25.7.11.1.4.2 starts with Class Year 2010.
    options: [--set, class_year=2009]
    tables: *external
    findings: [outside-dates external_requests!A2, outside-dates external_requests!A3, request-ineligible external_requests!E3]

  - name: External CRIS outside Rest of State, or under a project's name
    why: 25.7.11.1.4.2.2 tests it in Rest of State, which from 2012 leaves out Zone G.
    tables:
      <<: *external
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,zone
        X,Elm,North,contract,5,50,G
        p,Fir,North,contract,5,50,A
    findings: [value-range external_requests!G2, key-repeated external_requests!A3]

  - name: Interfaces that cannot be tested
    why: One has no limit, one names an unlisted zone, and one cuts two regions, which 25.7.8.2.1 tests apart.
    tables:
      interfaces: |
        interface,upstream_zones,limit_mw
        Open,A,
        Lost,C,100
        Both,A G,100
    findings: [cell-blank interfaces!C2, reference-unknown interfaces!B3, value-range interfaces!B4]

  - name: Projects that cannot be placed, or ask for too much
    why: Zone C is not listed, Zone A has no sub-zones, and 25.7.4 holds a request to nameplate.
    tables:
      projects: |
        project,developer,zone,sub_zone,requested_cris_mw,nameplate_mw,ucdf
        P,Alder,C,,100,100,10%
        Q,Alder,A,Harbor,100,100,10%
        R,Alder,A,,100.1,100,10%
    findings: [reference-unknown projects!C2, reference-unknown projects!D3, cris-limit projects!E4]

  - name: A project in a split zone needs its sub-zone
    why: It could lie on either side of the interface.
    tables:
      zones: *split
      interfaces: *pocket
      projects: |
        project,developer,zone,sub_zone,requested_cris_mw,nameplate_mw,ucdf
        H,Alder,J,,100,100,5%
    findings: [reference-unknown projects!D2]

  - name: A sub-zone may not have a zone's name
    why: West is NYISO's name for Zone A, so an interface could not name this part of Long Island.
    tables:
      zones: |
        zone,sub_zone,cris_mw,ucdf,load_mw,lfu
        A,,1000,10%,500,10%
        F,,2000,10%,2500,10%
        K,West,100,10%,100,10%
    findings: [value-range zones!B4]
