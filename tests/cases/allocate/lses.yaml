tables:
  settings: |
    name,value
    class_year,2021
    whole_market,yes
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw
    A,Alder,C,100,100
    B,Birch,E,50,60
    C,Alder,F,100,120
  upgrades: |
    upgrade,category,cost,size_mw,current_cost
    Built,highway,1000,100,1100
    Waiting,highway,1000,100,
    Y,byway,10,,
  impacts: |
    project,upgrade,mw
    A,Built,70
    A,Waiting,20
    A,Y,1
cases:
  - name: LSEs share the rest by their requirement outside the Localities
    why: >-
      25.7.12.3.2: weights 400; 1,000 - 700 = 300 (NYC lies in G-J); 500 - 300 = 200; 600 - 500 = 100; 1,000 in all.
      Built leaves 300 of the Class Year estimate and is triggered (700 >= 660); Waiting leaves 800 and is not.
    tables:
      lses: |
        lse,statewide_icap_mw,gj_icap_mw,nyc_icap_mw,li_icap_mw
        Up,400,,,
        City,1000,700,650,
        Boro,500,,300,
        Isle,600,,,500
    expect:
      lse_shares: |
        upgrade,lse,cost,indicative
        Built,Up,120,no
        Built,City,90,no
        Built,Boro,60,no
        Built,Isle,30,no
        Waiting,Up,320,yes
        Waiting,City,240,yes
        Waiting,Boro,160,yes
        Waiting,Isle,80,yes
      lse_totals: |
        lse,weight_mw,share,triggered_cost,indicative_cost,total_cost
        City,300,0.3,90,240,330
      reconciliation: |
        upgrade,projects_cost,lses_cost,difference
        Built,700,300,0
    only: [lse_shares]

  - name: A negative weight counts as zero
    why: >-
      25.7.12.3.2: 100 - 100.1 is below zero and 100 - 100 is zero, so Up funds all 300.
    tables:
      lses: |
        lse,statewide_icap_mw,gj_icap_mw,nyc_icap_mw,li_icap_mw
        Up,400,,,
        Less,100,,,100.1
        Even,100,,,100
    expect:
      lse_shares: |
        upgrade,lse,cost
        Built,Up,300
        Built,Less,0
        Built,Even,0
    findings:
      - weight-negative lses!B3

  - name: With no weight at all, the rest is unallocated
    why: >-
      100 - 100 = 0, so 1,000 - 700 = 300 has no payer.
    tables:
      lses: |
        lse,statewide_icap_mw,gj_icap_mw,nyc_icap_mw,li_icap_mw
        Even,100,,,100
    expect:
      reconciliation: |
        upgrade,lses_cost,unallocated_cost,difference
        Built,0,300,0
    findings:
      - no-lse-weight lses!B2

  - name: LSE headings in the tariff's words
    why: "25.7.12.3.2: weights of 20,000 - 14,000 and 18,000 - 6,000 split the 600 that A and B leave."
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw
        A,Alder,C,100,100
        B,Birch,E,50,60
      impacts: |
        project,upgrade,mw
        A,Y,30
        B,Y,10
      upgrades: |
        upgrade,category,cost,size_mw
        Y,highway,1000,100
      lses: |
        LSE,Statewide ICAP requirement (MW),G-J requirement (MW),LI ICAP requirement (MW)
        North,20000,14000,
        South,18000,,6000
    expect:
      lse_totals: |
        lse,total_cost
        North,200
        South,400
