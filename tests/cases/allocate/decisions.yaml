tables:
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw
    A,Alder,C,100,100
    B,Birch,E,50,60
    C,Alder,F,100,120
  upgrades: |
    upgrade,category,cost,incremental_tccs
    Y,byway,1200,12
  impacts: |
    project,upgrade,mw
    A,Y,30
    B,Y,10
    C,Y,20
cases:
  - name: One accepts, one keeps its Deliverable MW and one withdraws
    why: >-
      25.7.11.1.4.2.4: only B accepts, so it pays all 1,200 and earns all 12 TCCs. 25.7.6.2: A has the 10 MW that it
      held and its 40 Deliverable MW, and 50 x 110 / 100 = 55 in winter. C gets nothing, so Alder still requests 90.
    tables:
      projects: |
        project,name,developer,zone,requested_cris_mw,nameplate_mw,existing_cris_mw,max_output_10f_mw,max_output_90f_mw,decision,deliverable_mw,max_cost
        A,Hilltop,Alder,C,90,100,10,110,100,deliverable,40,
        B,,Birch,G,50,60,,,,accept,,1000
        C,,Alder,F,100,120,,,,withdraw,,
    expect:
      projects: |
        project,name,capacity_region,total_cost,incremental_tccs,summer_cris_mw,winter_cris_mw,margin
        A,Hilltop,ROS,0,,50,55,
        B,,LHV,1200,12,50,50,-200
        C,,ROS,0,,0,0,
      developers: |
        developer,requested_cris_mw,total_cost
        Alder,90,0
      shares: |
        upgrade,project
        Y,B
    only: [shares]
    findings:
      - cell-unused impacts!A2

  - name: Deliverable MW that are unknown, or above the request
    why: A keeps MW that nothing gives; B's 50.1 are more than the 50 that it requests.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,decision,deliverable_mw
        A,Alder,C,100,100,deliverable,
        B,Birch,E,50,60,accept,50.1
        C,Alder,F,100,120,,
    findings:
      - cell-blank projects!G2
      - decision-invalid projects!G3

  - name: The study gives the Deliverable MW, and finds a project that no upgrade helps
    why: >-
      25.7.4: B cannot be made deliverable at 50 MW, so it has only its 12.5. A keeps the 70 that the study found.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,decision
        A,Alder,C,100,100,deliverable
        B,Birch,E,50,60,
        C,Alder,F,100,120,
      impacts: |
        project,upgrade,mw
        C,Y,20
      deliverable: |
        project,deliverable_mw,deliverable_with_upgrades
        A,70,yes
        B,12.5,no
        C,80,yes
    expect:
      projects: |
        project,total_cost,summer_cris_mw
        A,0,70
        B,0,12.5
        C,1200,100
    findings:
      - not-deliverable deliverable!C3

  - name: A developer drops out with all of its projects
    why: Without Alder's A and C, B pays all 1,200 in place of 1,200 x 10 / 60 = 200.
    options: [--without, alder]
    expect:
      project_changes: |
        project,dropped,cost_before,cost_after
        A,yes,600,0
        B,no,200,1200
        C,yes,400,0

  - name: A list pasted from a result
    why: The same two, as `worst_without` writes them.
    options: [--without, A; C]
    expect:
      projects: |
        project,total_cost
        B,1200
    only: [projects]

  - name: An Other Interface passes once a project has left
    why: >-
      25.7.9: the lesser of 25 MW and 2% of 2,000 is 25. Without A the loss is 55 - 30 = 25, which is not more, so
      nobody pays. The Highway's loss falls in step with its use, to 60 x 40 / 80 = 30, and it still fails.
    options: [--without, A]
    tables: &interfaces
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        PAR,other interface,1100,,5
        Line,highway,1000,100,
      impacts: |
        project,upgrade,mw
        A,PAR,30
        B,PAR,25
        A,Line,40
        C,Line,40
      transfer_limits: |
        interface,category,atba_transfer_mw,class_year_transfer_mw,atba_lole,class_year_lole,upgrade
        Tie,other interface,2000,1945,,,PAR
        East,highway,3000,2940,0.08,0.1,Line
    expect:
      no_harm: |
        interface,degradation_mw,passes
        Tie,25,yes
        East,30,no
      shares: |
        upgrade,project,cost,incremental_tccs
        PAR,B,0,0
        Line,C,400,
      upgrade_changes: |
        upgrade,developers_cost_before,developers_cost_after,triggered_after,crosses
        PAR,1100,0,no,within the no-harm limit
      reconciliation: |
        upgrade,unallocated_cost,difference,tcc_difference
        PAR,1100,0,0

  - name: Deliverable MW still take their part of an interface
    why: A keeps 10 of 100 MW, and so 3 of its 30. The loss of 28 is more than 25, and B pays all 1,100.
    tables:
      <<: *interfaces
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,decision,deliverable_mw
        A,Alder,C,100,100,deliverable,10
        B,Birch,E,50,60,,
        C,Alder,F,100,120,,
    expect:
      no_harm: |
        interface,degradation_mw,passes
        Tie,28,no
      shares: |
        upgrade,project,cost
        PAR,B,1100

  - name: An upgrade that also relieves an overload stays
    why: Tie passes at 25 MW, but PAR is needed for Cable too, so B pays all 1,100.
    options: [--without, A]
    tables:
      <<: *interfaces
      upgrades: |
        upgrade,category,cost,size_mw,relieves
        PAR,other interface,1100,,Tie; flow on Cable
        Line,highway,1000,100,
    expect:
      shares: |
        upgrade,project,cost
        PAR,B,1100

  - name: Impacts that come to more than the interface loses
    why: Tie loses 45 MW, but the impacts come to 55. Without A it seems to lose 15, though B alone is said to take 25.
    options: [--without, A]
    tables:
      <<: *interfaces
      transfer_limits: |
        interface,category,atba_transfer_mw,class_year_transfer_mw,upgrade
        Tie,other interface,2000,1955,PAR
    expect:
      no_harm: |
        interface,degradation_mw,passes
        Tie,15,yes
    findings:
      - retest-doubtful transfer_limits!D2

  - name: A name that is a project's and a developer's
    why: Only the project A leaves, so B and C pay 1,200 x 10 / 30 = 400 and 800.
    options: [--without, A]
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw
        A,A,C,100,100
        B,Birch,E,50,60
        C,A,F,100,120
    expect:
      projects: |
        project,total_cost
        C,800
    findings:
      - name-shared !

  - name: An Other Interface that cannot be tested again
    why: B's 10 MW may be within the limit of 25.7.9, but the interface's capability is not given.
    options: [--without, Alder]
    tables:
      upgrades: |
        upgrade,category,cost
        Y,other interface,1200
    expect:
      shares: |
        upgrade,project,cost
        Y,B,1200
    findings:
      - not-retested upgrades!A2

  - name: A request is billed for the MW that the import limit leaves it
    why: >-
      25.7.11.1.4.2.2, .8: Z keeps its 20 Deliverable MW of a room of 60, which leaves X 40. X's impact of 40 is for
      100 MW, so it becomes 16, and X pays 1,200 x 16 / (16 + 10) = 738.46.
    tables:
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,decision,deliverable_mw
        X,Maple,Ontario,contract,5,100,,
        Z,Maple,Ontario,contract,5,100,deliverable,20
      import_limits: |
        interface,import_limit_mw,awarded_mw,grandfathered_mw
        Ontario,100,40,0
      impacts: |
        project,upgrade,mw
        X,Y,40
        Z,Y,40
        B,Y,10
    expect:
      projects: |
        project,summer_cris_mw,total_cost
        X,40,738.46
        Z,20,0
        B,50,461.54
    findings:
      - import-limit import_limits!B2

  - name: Rounds, until nobody else leaves
    why: >-
      Round 1: 90 MW of 100, so the Highway's 900 are split 600, 100, 200; with the Byway, A has 1,200, B 300 and C
      600. C's limit is 599.99; A's is exactly met. Round 2: 70 MW, so A pays 540 + 900 and leaves; B 90 + 300.
      Round 3: B pays 90 + 1,200, and 10 MW are below the trigger.
    options: [--rounds]
    tables: &rounds
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,max_cost
        A,Alder,C,100,100,1200
        B,Birch,E,50,60,
        C,Alder,F,100,120,599.99
      upgrades: |
        upgrade,category,cost,size_mw
        H,highway,900,100
        Y,byway,1200,
      impacts: |
        project,upgrade,mw
        A,Y,30
        B,Y,10
        C,Y,20
        A,H,60
        B,H,10
        C,H,20
    expect:
      rounds: |
        round,project,total_cost,stays
        1,A,1200,yes
        1,B,300,yes
        1,C,600,no
        2,A,1440,no
        2,B,390,yes
        3,B,1290,yes
      round_upgrades: |
        round,upgrade,crosses
        2,H,below 90% usage
        3,H,below the 60% trigger
      round_totals: |
        round,developers_cost,lses_cost,leaving
        1,2100,0,C
        2,1830,270,A
        3,1290,0,
    only: [rounds, round_totals]
    findings:
      - no-max-cost !

  - name: Rounds with nobody's limit
    why: Without any max_cost there is nothing to replay.
    options: [--rounds]
    findings:
      - cell-blank projects!A2

  - name: Exposure of projects, developers and LSEs
    why: >-
      A's worst is 540 + 1,200 alone, and its best today's. Alder's worst is 720 + 1,200 without B. LSEs pay while H
      is used from 60 MW to under 90, and most at 60: 360, of which North has two thirds.
    options: [--exposure]
    tables:
      <<: *rounds
      lses: |
        lse,statewide_icap_mw
        North,24000
        South,12000
    expect:
      exposure: |
        project,total_cost,worst_cost,worst_without,worst_bound,best_cost,best_without
        A,1200,1740,B; C,1740,1200,
        B,300,1290,A; C,1290,300,
      developer_exposure: |
        developer,total_cost,worst_cost,worst_without
        Alder,1800,1920,B
      lse_exposure: |
        lse,total_cost,worst_cost,worst_without,best_cost
        North,0,240,B; C,0
