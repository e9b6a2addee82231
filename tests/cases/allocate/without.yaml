tables:
  settings: |
    name,value
    class_year,2021
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw
    A,Alder,C,100,100
    B,Birch,E,50,60
    C,Alder,F,100,120
  upgrades: |
    upgrade,category,cost,size_mw,incremental_tccs
    H,highway,900,100,
    K,highway,1000,100,
    Y,byway,600,,
  impacts: |
    project,upgrade,mw
    A,H,60
    B,H,30
    A,K,50
    B,K,10
    C,K,10
    B,Y,1
    C,Y,2
cases:
  - name: Dropping one project
    why: >-
      Before: H at 90% costs A 600 and B 300; K costs 500, 100, 100; Y costs B 200 and C 400. Without B: H is at 60%,
      so A pays 900 x 60/100 = 540 (25.7.12.2); K keeps exactly 60% (25.7.12.3.1); C pays all 600 of Y (25.7.2.1).
    options: [--without, B]
    expect:
      project_changes: |
        project,dropped,cost_before,cost_after,change
        A,no,1100,1040,-60
        B,yes,600,0,-600
        C,no,500,700,200
      upgrade_changes: |
        upgrade,developers_cost_before,developers_cost_after,triggered_after,crosses
        H,900,540,yes,below 90% usage
        K,700,600,yes,
        Y,600,600,yes,
      shares_before: |
        upgrade,project,cost
        H,B,300
      projects: |
        project
        A
        C
    only: [projects]

  - name: Dropping two, in any case of letters
    why: >-
      Without B and C, K has 500 of the 600 that it needs (25.7.12.3.1), and Y has no user. A pays 540 + 500.
    options: [--without, b, --without, C]
    expect:
      upgrade_changes: |
        upgrade,developers_cost_before,developers_cost_after,triggered_after,crosses
        K,700,500,no,below the 60% trigger
        Y,600,0,no,no longer used
      upgrades: |
        upgrade,missing_to_trigger
        K,100
      projects: |
        project,total_cost
        A,1040

  - name: Dropping everyone
    why: >-
      Nobody pays, and H falls past both thresholds.
    options: [--without, A, --without, B, --without, C]
    expect:
      upgrade_changes: |
        upgrade,developers_cost_before,developers_cost_after,triggered_after,crosses
        H,900,0,no,below 90% usage; below the 60% trigger; no longer used

  - name: An unknown project cannot drop out
    why: >-
      There is no project Q.
    options: [--without, Q]
    findings:
      - reference-unknown !
