tables:
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw
    A,Alder,C,100,100
    B,Birch,E,50,60
    C,Alder,F,100,120
  upgrades: |
    upgrade,category,cost,size_mw
    H,highway,1000,100
  impacts: |
    project,upgrade,mw
    A,H,60
cases:
  - name: Earlier funding counts toward the trigger, the remainder and the TCCs
    why: >-
      25.7.12.2: A pays 1,200 x 25 / 100 = 300. With the earlier 480 that is 65% (25.7.12.3.1), and 420 are left. Of 40
      TCCs (25.7.2.2) A earns 10, earlier developers 16 and LSEs 14. On Full, 90 MW pay the 950 that are unpaid. On Paid,
      50 MW would cost 500, but only 300 are unpaid.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,funded_cost,funded_mw,incremental_tccs
        H,highway,1200,100,480,40,40
        Full,highway,1000,100,50,5,20
        Paid,highway,1000,100,700,,
      impacts: |
        project,upgrade,mw
        A,H,25
        A,Full,90
        A,Paid,50
    expect:
      upgrades: |
        upgrade,developers_cost,remainder_cost,build_triggered,owner_tccs
        H,300,420,yes,14
        Full,950,0,yes,0
        Paid,300,0,yes,
      shares: |
        upgrade,project,incremental_tccs
        H,A,10
        Full,A,19
      reconciliation: |
        upgrade,funded_cost,other_tccs,difference,tcc_difference
        H,480,16,0,0
        Full,50,1,0,0
      owners: |
        cost,funded_cost
        3200,1230

  - name: Earlier funding that cannot be
    why: 1,000.01 is above the cost and 100.1 above the size; a Byway is paid in full at once; MW need their dollars.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,funded_cost,funded_mw
        H,highway,1000,100,1000.01,
        I,highway,1000,100,10,100.1
        Y,byway,1000,100,10,
        J,highway,1000,100,,10
    findings:
      - funding-invalid upgrades!E2
      - funding-invalid upgrades!F3
      - funding-invalid upgrades!E4
      - cell-blank upgrades!E5
      - upgrade-unused upgrades!A3
      - upgrade-unused upgrades!A4
      - upgrade-unused upgrades!A5

  - name: LSEs bear a change in the estimate
    why: >-
      25.7.12.2 fixes A's 600, so at 1,400 LSEs face 800, not 400. At 500, Cheap leaves them nothing. Full is the
      developers' own.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,current_cost
        H,highway,1000,100,1400
        Cheap,highway,1000,100,500
        Full,highway,1000,100,1400
      impacts: |
        project,upgrade,mw
        A,H,60
        A,Cheap,60
        A,Full,95
      lses: |
        lse,statewide_icap_mw
        North,27000
        South,9000
    expect:
      lse_shares: |
        upgrade,lse,cost,current_cost
        H,North,300,600
        Cheap,North,300,0
        Full,North,0,0
      lse_totals: |
        lse,total_cost,current_cost
        South,200,200

  - name: A G-J requirement of zero, or below the NYC one
    why: >-
      25.7.12.3.2: City weighs 13,000 - 9,000 = 4,000 and Boro 6,000 - 5,000 = 1,000, of 20,000: 80 and 20 of the 400.
    tables: &localities
      lses: |
        lse,statewide_icap_mw,gj_icap_mw,nyc_icap_mw
        City,13000,0,9000
        Boro,6000,500,5000
        Up,15000,0,0
    expect:
      lse_shares: |
        upgrade,lse,cost
        H,City,80
        H,Boro,20
    findings:
      - gj-below-nyc lses!C3

  - name: The other reading takes off both requirements
    why: Boro weighs 6,000 - 500 - 5,000 = 500.
    options: [--set, lse_weight=nyc twice]
    tables: *localities
    expect:
      lse_totals: |
        lse,weight_mw
        Boro,500
    findings:
      - gj-below-nyc lses!C3

  - name: One LSE is not the market
    why: 500 MW cannot be the statewide requirement, yet the LSE is charged all 400.
    tables: &own_load
      lses: |
        lse,statewide_icap_mw
        Own,500
    expect:
      lse_shares: |
        upgrade,lse,cost
        H,Own,400
    findings:
      - lses-partial lses!B2

  - name: One LSE's part of the market's weight
    why: "25.7.12.3.2: 400 x 500 / 20,000 = 10."
    options: [--set, all_lse_weights_mw=20000]
    tables: *own_load
    expect:
      lse_totals: |
        lse,share,total_cost
        Own,0.025,10
      reconciliation: |
        upgrade,lses_cost,unallocated_cost,difference
        H,10,390,0

  - name: A market that weighs less than its members
    why: 499 is below Own's 500.
    options: [--set, all_lse_weights_mw=499]
    tables: *own_load
    findings:
      - value-range !

  - name: One developer's projects are not the Class Year
    why: A would pay all of a Byway of which it uses a fifth, and all of an interface of whose loss it causes a quarter.
    tables:
      projects: &own_project |
        project,developer,zone,requested_cris_mw,nameplate_mw
        A,Alder,C,100,100
      upgrades: |
        upgrade,category,cost,size_mw
        Y,byway,1000,100
        PAR,other interface,400,
      impacts: &own_impacts |
        project,upgrade,mw
        A,Y,20
        A,PAR,10
      transfer_limits: &tie |
        interface,category,atba_transfer_mw,class_year_transfer_mw,upgrade
        Tie,other interface,2000,1960,PAR
    expect:
      projects: |
        project,total_cost
        A,1400
    findings:
      - impacts-partial upgrades!A2
      - impacts-partial transfer_limits!E2

  - name: One developer's part of the Class Year's MW
    why: "25.7.2.1: 1,000 x 20 / 80 = 250, with 2 of 8 TCCs. 25.7.9: 400 x 10 / 40 = 100."
    tables:
      projects: *own_project
      upgrades: |
        upgrade,category,cost,size_mw,class_year_mw,incremental_tccs
        Y,byway,1000,100,80,8
        PAR,other interface,400,,40,
      impacts: *own_impacts
      transfer_limits: *tie
    expect:
      projects: |
        project,total_cost,incremental_tccs
        A,350,2
      reconciliation: |
        upgrade,projects_cost,unlisted_cost,other_tccs,difference,tcc_difference
        Y,250,750,6,0,0

  - name: TCCs rounded for each project
    why: >-
      25.7.2.1: of 2 TCCs, A and C are due 0.55 each and B 0.9. The largest remainders are B's, then A's by name.
      Of 1 TCC they are due 0.275 each and 0.45, so B takes it.
    tables: &few_tccs
      upgrades: |
        upgrade,category,cost,incremental_tccs
        Y,byway,1000,1
        Z,byway,1000,2
      impacts: |
        project,upgrade,mw
        A,Y,11
        B,Y,18
        C,Y,11
        A,Z,11
        B,Z,18
        C,Z,11
    expect:
      developers: |
        developer,incremental_tccs
        Alder,1
        Birch,2

  - name: TCCs rounded for each Developer
    why: Alder is due 0.55 of the one TCC and takes it, and 1.1 of the two.
    options: [--set, tcc_rounding=by developer]
    tables: *few_tccs
    expect:
      developers: |
        developer,incremental_tccs
        Alder,2
        Birch,1
