# A sends 350 MW against a limit of 500, which leaves 150 for requests of 200 and 100.
tables:
  settings: |
    name,value
    class_year,2021
  zones: |
    zone,cris_mw,ucdf,load_mw,lfu
    A,1350,0,1000,0
    B,2000,0,2000,0
  interfaces: |
    interface,upstream_zones,limit_mw
    AB,A,500
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw,ucdf
    P,Alder,A,200,200,0
    Q,Birch,A,100,100,0
  candidates: |
    candidate,constraints,mw,cost,category
    U,AB,150,60000000,byway
cases:
  - name: External requests are cut to the import limit before they are studied
    why: >
      25.7.11.1.4.2.2. The limit leaves 70 − 20 − 10 = 40 MW, shared 3 to 1. With Q's 100, that is 140 of the 150 MW of
      room, so nobody needs an upgrade. R is in another region.
    tables: &external
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf
        Q,Birch,A,100,100,0
        R,Cedar,G,10,10,0
      zones: |
        zone,cris_mw,ucdf,load_mw,lfu
        A,1350,0,1000,0
        B,2000,0,2000,0
        G,100,0,100,0
        H,100,0,100,0
      interfaces: |
        interface,upstream_zones,limit_mw
        AB,A,500
        GH,G,500
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,zone
        X,Elm,North,contract,5,300,A
        Y,Fir,North,contract,5,100,A
      import_limits: |
        interface,import_limit_mw,awarded_mw,grandfathered_mw
        North,70,20,10
    expect:
      projects: |
        project,derated_mw,deliverable_mw,limited_by,cris_mw
        X,30,30,import limit of North,30
        Y,10,10,import limit of North,10
      deliverable: |
        project,studied_mw,deliverable_with_upgrades
        X,30,yes
      upgrades: ""
    only: [upgrades]
    findings: [request-cut external_requests!F2]

  - name: A request that leaves gives its room under the import limit to the others
    why: 25.7.11.1.4.2.4. Without Elm's request, Y has all 40 MW.
    tables: *external
    options: [--without, Elm, --set, compare=no]
    expect:
      projects: |
        project,deliverable_mw
        Q,100
        R,10
        Y,40
      changes: ""
    only: [projects, changes]

  - name: Without its import limit, a request is studied whole
    why: The limit is unknown, so 500 MW share 150.
    tables:
      <<: *external
      import_limits: null
      candidates: null
    expect:
      projects: |
        project,deliverable_mw
        Q,30
    findings: [import-limit-missing external_requests!C2, import-limit-missing external_requests!C3]

  - name: A project keeps its Deliverable MW, and the other needs the upgrade alone
    why: 25.7.6.2. Each has half. Beside P's 100, Q puts the interface at 550.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,decision
        P,Alder,A,200,200,0,deliverable
        Q,Birch,A,100,100,0,accept
    expect:
      projects: |
        project,deliverable_mw,decision,cris_mw
        P,100,deliverable,100
        Q,50,accept,100
      impacts: |
        project,upgrade,mw
        Q,U,50
    only: [impacts]

  - name: The ISO's Deliverable MW stand in place of ours
    why: P keeps 40, which leaves Q 110 MW of room.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,decision,deliverable_mw
        P,Alder,A,200,200,0,deliverable,40
        Q,Birch,A,100,100,0,,
    expect:
      projects: |
        project,deliverable_mw
        P,40
        Q,100
      upgrades: ""
    only: [upgrades]

  - name: More Deliverable MW than the study finds
    why: P keeps 180, where we find 100. The 30 MW over the limit are not Q's, which answers for its own 100 (25.7.5).
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,decision,deliverable_mw
        P,Alder,A,200,200,0,deliverable,180
        Q,Birch,A,100,100,0,,
    expect:
      impacts: |
        project,upgrade,mw
        Q,U,100
    findings: [kept-above-study projects!H2]

  - name: Deliverable MW above the request
    why: A project cannot keep more than it asked for.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,decision,deliverable_mw
        P,Alder,A,200,200,0,deliverable,200.1
    findings: [decision-invalid projects!H2]

  - name: One withdraws, and the other keeps what the next study finds
    why: 25.7.11.1.4.2.4. Alone, P has all 150 MW of room.
    tables: &both
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,decision
        P,Alder,A,200,200,0,deliverable
        Q,Birch,A,100,100,0,withdraw
    expect:
      projects: |
        project,cris_mw
        P,150
    only: [projects]

  - name: Or what the first study found
    why: Beside Q it had half of its request.
    tables: *both
    options: [--set, deliverable_mw_from=first study]
    expect:
      projects: |
        project,cris_mw
        P,100

  - name: A developer drops out with all its projects
    why: Without Alder's two, Q's 100 MW fit. With them it had 150 ÷ 400 of its request.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf
        P,Alder,A,200,200,0
        Q,Birch,A,100,100,0
        R,Alder,A,100,100,0
      candidates: null
    options: [--without, alder]
    expect:
      changes: |
        kind,name,deliverable_before_mw,deliverable_after_mw
        project,Q,37.5,100
      projects: |
        project,deliverable_mw
        Q,100
    only: [projects]

  - name: A request that keeps less leaves room under the import limit
    why: >-
      25.7.11.1.4.2.2: X keeps 10 MW, so all 120 of Y fit within 140 and are studied. W has room for 100, so Y has 90
      Deliverable MW and uses 30 of the upgrade.
    tables:
      projects: null
      zones: |
        zone,cris_mw,ucdf,load_mw,lfu
        A,1000,0,600,0
        F,3000,0,3000,0
      interfaces: |
        interface,upstream_zones,limit_mw
        W,A,500
      candidates: |
        candidate,constraints,mw,cost,category
        U,W,110,1100,highway
      import_limits: |
        interface,import_limit_mw,awarded_mw,grandfathered_mw
        Ontario,140,0,0
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,zone,decision,deliverable_mw
        X,Maple,Ontario,contract,5,120,A,deliverable,10
        Y,Oak,Ontario,contract,5,120,A,,
    expect:
      projects: |
        project,deliverable_mw,cris_mw
        X,10,10
        Y,90,120
      impacts: |
        project,upgrade,mw
        Y,U,30
