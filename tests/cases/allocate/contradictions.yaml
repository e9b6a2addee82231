tables:
  projects: |
    project,name,developer,zone,requested_cris_mw,nameplate_mw
    A,Hilltop,Alder,C,100,100
    B,Birch Wind,Birch,E,50,60
  upgrades: |
    upgrade,category,cost
    Y,byway,1200
  impacts: |
    project,upgrade,mw
    A,Y,30
    B,Y,10
cases:
  - name: A project drops out by its name
    why: "25.7.2.1: A alone pays all 1,200."
    options: [--without, birch wind]
    expect:
      projects: |
        project,total_cost
        A,1200
    only: [projects]

  - name: Deliverable MW that do not fit the impacts
    why: >-
      25.7.4: A needs no upgrade, yet pays all 1,200. B needs one for 10 of its 50 MW, yet uses none.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,deliverable_mw
        A,Alder,C,100,100,100
        B,Birch,E,50,60,40
      impacts: |
        project,upgrade,mw
        A,Y,30
    expect:
      projects: |
        project,total_cost,summer_cris_mw
        A,1200,100
        B,0,50
    findings:
      - deliverable-contradicted projects!F2
      - deliverable-contradicted projects!F3

  - name: An impact above the request
    why: B cannot put 90 MW on a Byway with 50. As entered it pays 1,200 x 90 / 120.
    tables:
      impacts: |
        project,upgrade,mw
        A,Y,30
        B,Y,90
    expect:
      projects: |
        project,total_cost
        B,900
    findings:
      - impact-above-request impacts!C3

  - name: CRIS that the study did not test
    why: >-
      25.7.4: B is not in the study. X was studied for 60 MW, and now has room for all of its 100 (25.7.11.1.4.2.2).
    tables:
      impacts: |
        project,upgrade,mw
        A,Y,30
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw
        X,Maple,Ontario,contract,5,100
      import_limits: |
        interface,import_limit_mw,awarded_mw,grandfathered_mw
        Ontario,120,0,0
      deliverable: |
        project,deliverable_mw,deliverable_with_upgrades,studied_mw
        A,70,yes,100
        X,60,yes,60
    expect:
      projects: |
        project,total_cost
        A,1200
        B,0
        X,0
    findings:
      - study-outdated projects!A3
      - study-outdated external_requests!F2

  - name: A later Class Year billed on the earlier estimate
    why: >-
      25.7.12.2: earlier developers paid 10 for each MW, which is the rate of Old's cost, so A's 300 is not on the
      current estimate. New's cost has been renewed to 12 for each MW, and B pays 120.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,funded_cost,funded_mw,current_cost
        Old,highway,1000,100,200,20,1300
        New,highway,1200,100,200,20,1300
      impacts: |
        project,upgrade,mw
        A,Old,30
        B,New,10
    expect:
      projects: |
        project,total_cost
        A,300
        B,120
    findings:
      - estimate-outdated upgrades!C2
