tables:
  zones: |
    zone,cris_mw,ucdf,load_mw,lfu
    G,3600,0,2200,0
    H,700,0,1450,0
  interfaces: |
    interface,upstream_zones,limit_mw
    South,G,1500
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw,ucdf
    P,Alder,G,500,500,0
cases:
  - name: A zone that is left out could hide an overload
    why: 25.7.8.2.13. G has 1,900 MW to send, and the flow stops at H's 1,450 only because Zone I is not listed.
    expect:
      constraints: |
        constraint,flow_mw
        South,1450
    findings: [zones-missing interfaces!B2]

  - name: With the whole region, the flow stops at its load
    why: 25.7.8.2.11, .13. H and I take 1,600, which is 100 over. G sent 1,400 before, so 100 MW fit.
    tables:
      zones: |
        zone,cris_mw,ucdf,load_mw,lfu
        G,3600,0,2200,0
        H,700,0,1450,0
        I,0,0,150,0
    expect:
      constraints: |
        constraint,base_flow_mw,flow_mw,added_overload_mw
        South,1400,1600,100
      projects: |
        project,deliverable_mw
        P,100

  - name: An interface that already serves all the load beyond it
    why: 25.7.5. It carries 1,600 with or without P.
    tables:
      zones: |
        zone,cris_mw,ucdf,load_mw,lfu
        G,4000,0,2200,0
        H,700,0,1450,0
        I,0,0,150,0
    expect:
      projects: |
        project,deliverable_mw
        P,500
    findings: [flow-at-load interfaces!A2]

  - name: A project in a region with no interface is not tested
    why: 25.7.8.2.1 tests each region, and nothing is given for Long Island.
    tables:
      zones: |
        zone,cris_mw,ucdf,load_mw,lfu
        G,3600,0,2200,0
        H,700,0,1450,0
        K,5000,0,5000,0
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf
        P,Alder,K,500,500,0
    expect:
      projects: |
        project,deliverable_mw
        P,500
    findings: [untested projects!C2]

  - name: A zone with an excess, and no interface out of it
    why: 25.7.8.2.13 tests each zone's excess. With Q, H has 700 + 800 − 1,450 = 50 MW to send.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf
        Q,Birch,H,800,800,0
    expect:
      zone_balances: |
        zone,sub_zone,excess_mw
        H,,-750
    findings: [untested projects!C2]
