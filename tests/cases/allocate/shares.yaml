tables:
  settings: |
    name,value
    class_year,2021
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw
    A,Alder,C,100,100
    B,Birch,E,50,60
    C,Alder,F,100,120
cases:
  - name: Byways and Other Interfaces are paid in full, however little is used
    why: >-
      25.7.2.1: 1,000 x 3/4 = 750 and x 1/4 = 250, though 4 of 400 MW are used; TCCs 7.5 and 2.5 tie, so the larger
      share gets 8. 25.7.9: 600 x 18/30 = 360 and x 12/30 = 240. A pays 1,110, or $0.0111 on each of 100,000 kW; Alder
      pays 1,110 + 240 = 1,350 on 200,000 kW.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        Y,byway,1000,400,10
        O,other interface,600,,
      impacts: |
        project,upgrade,mw
        A,Y,3
        B,Y,1
        A,O,18
        C,O,12
    expect:
      shares: |
        upgrade,project,cost,incremental_tccs,section
        Y,A,750,8,25.7.2.1
        Y,B,250,2,25.7.2.1
        O,A,360,,25.7.9
        O,C,240,,25.7.9
      upgrades: |
        upgrade,remainder_cost,build_triggered,owner_tccs
        Y,0,yes,0
        O,0,yes,
      projects: |
        project,total_cost,cost_per_kw
        A,1110,0.0111
        B,250,0.005
      developers: |
        developer,requested_cris_mw,total_cost,cost_per_kw
        Alder,200,1350,0.00675
    only: [shares]

  - name: Spare cents and TCCs go to the largest remainder, then to the first name
    why: >-
      25.7.2.1. Even: 100/3 = 33.333 and 2/3 TCC each; A gets the cent, A and B the TCCs, C none. Odd: 100 x 4/7, 2/7,
      1/7 = 57.1428, 28.5714, 14.2857, so C gets the cent; TCCs 2.857, 1.429, 0.714, so A and C get the spare two.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        Even,byway,100,,2
        Odd,byway,100,,5
      impacts: |
        project,upgrade,mw
        C,Even,1
        B,Even,1
        A,Even,1
        A,Odd,4
        B,Odd,2
        C,Odd,1
    expect:
      shares: |
        upgrade,project,cost,incremental_tccs
        Even,A,33.34,1
        Even,B,33.33,1
        Even,C,33.33,0
        Odd,A,57.14,3
        Odd,B,28.57,1
        Odd,C,14.29,1

  - name: Exactly 90% pays everything, and just under pays for its use
    why: >-
      25.7.12.1: 64.1 + 26.8 = 90.9 of 101 MW is 90%; 909 x 64.1/90.9 = 641. 25.7.12.2: 90.8 is less; 1,010 x 64.1/101
      = 641 and x 26.7/101 = 267 leave 102. Of 10 TCCs, 7.05 and 2.95 give 7 and 3; 6.35, 2.64 and 1.01 give 6, 3 and
      1.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        At,highway,909,101,10
        Under,highway,1010,101,10
      impacts: |
        project,upgrade,mw
        A,At,64.1
        B,At,26.8
        A,Under,64.1
        B,Under,26.7
    expect:
      shares: |
        upgrade,project,cost,incremental_tccs
        At,A,641,7
        At,B,268,3
        Under,A,641,6
        Under,B,267,3
      upgrades: |
        upgrade,fully_allocated,remainder_cost,owner_tccs
        At,yes,0,0
        Under,no,102,1
      reconciliation: |
        upgrade,unallocated_cost,difference,tcc_difference
        Under,102,0,0
    findings:
      - lses-absent lses!

  - name: The 60% trigger, against the latest estimate
    why: >-
      25.7.12.3.1: 600 of 1,000 is 60%; 599 lacks 1. Dearer: 0.6 x 1,000.02 = 600.012, so 0.012 is missing, which
      takes 2 cents. Cheaper: 0.6 x 800 = 480 is covered by 500. Shares stay on the Class Year estimate (25.7.12.2).
      Full is at 90%, so it is built whatever its estimate.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,current_cost
        At,highway,1000,100,
        Under,highway,1000,100,
        Dearer,highway,1000,100,1000.02
        Cheaper,highway,1000,100,800
        Full,highway,1000,100,5000
      impacts: |
        project,upgrade,mw
        A,At,60
        A,Under,59.9
        A,Dearer,60
        A,Cheaper,50
        A,Full,90
    expect:
      upgrades: |
        upgrade,developers_cost,build_triggered,missing_to_trigger
        At,600,yes,0
        Under,599,no,1
        Dearer,600,no,0.02
        Cheaper,500,yes,0
        Full,1000,yes,0

  - name: The trigger looks at the unrounded contribution
    why: >-
      25.7.12.3.1: 100.02 x 60/100 = 60.012 is exactly 60%, although A is billed 60.01.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        H,highway,100.02,100,
      impacts: |
        project,upgrade,mw
        A,H,60
    expect:
      upgrades: |
        upgrade,developers_cost,remainder_cost,build_triggered
        H,60.01,40.01,yes

  - name: A negative impact neither pays nor lowers usage
    why: >-
      25.7.12.1: 90 of 100 MW is used; netting the -20 would give 70%. A zero impact draws no warning.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        H,highway,1000,100,5
      impacts: |
        project,upgrade,mw
        A,H,90
        B,H,-20
        C,H,0
    expect:
      shares: |
        upgrade,project,cost,incremental_tccs
        H,A,1000,5
        H,B,0,0
        H,C,0,0
    findings:
      - impact-negative impacts!C3

  - name: Upgrades that are unused, full or overused
    why: >-
      Nobody pays for Y or H, and H is not built even at a current estimate of zero. Full uses 100 of 100 MW; Over
      uses 100.1, and its project pays the cost and no more (25.7.12.1).
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,current_cost
        Y,byway,500,,
        H,highway,500,100,0
        Full,highway,500,100,
        Over,highway,500,100,
      impacts: |
        project,upgrade,mw
        A,Full,100
        A,Over,100.1
    expect:
      upgrades: |
        upgrade,developers_cost,remainder_cost,build_triggered
        Y,0,500,no
        H,0,500,no
        Full,500,0,yes
        Over,500,0,yes
    findings:
      - upgrade-unused upgrades!A2
      - upgrade-unused upgrades!A3
      - upgrade-overused upgrades!D5

  - name: A project that requests no CRIS but has an impact
    why: >-
      25.7.6 allows a request of zero. Its impact is still charged, 100 x 1/1, and has no cost per kW.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw
        A,Alder,C,0,100
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        Y,byway,100,,
      impacts: |
        project,upgrade,mw
        A,Y,1
    expect:
      projects: |
        project,total_cost,cost_per_kw
        A,100,
    findings:
      - impact-without-cris impacts!C2

  - name: An overridden threshold
    why: >-
      At a threshold of 80%, 80 of 100 MW pays all 1,000 in place of 800.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        H,highway,1000,100,
      impacts: |
        project,upgrade,mw
        A,H,80
    options: [--set, highway_threshold=0.8]
    expect:
      shares: |
        upgrade,project,cost
        H,A,1000

  - name: A Highway needs a size
    why: >-
      25.7.12.1 measures use against the size.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        H,highway,1000,,
      impacts: |
        project,upgrade,mw
        A,H,80
    findings:
      - cell-blank upgrades!D2
