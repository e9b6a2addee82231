tables:
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw
    A,Alder,C,100,100
    B,Birch,E,50,60
    C,Cedar,F,100,120
  upgrades: |
    upgrade,category,cost,relieves
    U,other interface,400,
    V,other interface,100,Tie
  transfer_limits: |
    interface,category,atba_transfer_mw,class_year_transfer_mw,upgrade
    Tie,other interface,2000,1940,U
  impacts: |
    project,upgrade,mw
    A,U,25
    B,U,35
    A,V,25
    B,V,35
cases:
  - name: Two upgrades that each list the whole loss lapse together
    why: "25.7.9: without B the Tie loses 25 MW, which is allowed."
    options: [--without, B]
    expect:
      projects: |
        project,total_cost
        A,0
      no_harm: |
        interface,degradation_mw,passes
        Tie,25,yes

  - name: A leaver's MW are not regained once for each upgrade
    why: "25.7.9: without A the Tie still loses 35 MW, and B pays 400 + 100."
    options: [--without, A]
    expect:
      projects: |
        project,total_cost
        B,500
      no_harm: |
        interface,degradation_mw,passes
        Tie,35,no

  - name: Two upgrades that split the loss
    why: "25.7.9: A takes 29 of the 60 MW. Without it 31 are lost, so C pays all of U though it uses 1 MW."
    options: [--without, A]
    tables:
      impacts: |
        project,upgrade,mw
        A,U,29
        C,U,1
        B,V,30
    expect:
      projects: |
        project,total_cost
        B,100
        C,400

  - name: A second element still holds the transfer down
    why: >-
      25.7.9: without B, East lets 35 MW more through. West allowed only 30 more than East, so 30 MW are still lost.
    options: [--without, B]
    tables:
      degradations: |
        interface,project,limiting_element,mw,margin_mw
        Tie,A,East,25,0
        Tie,B,East,35,0
        Tie,A,West,30,30
    expect:
      no_harm: |
        interface,degradation_mw,passes
        Tie,30,no

  - name: A project that helps the interface counts, though it uses no upgrade
    why: >-
      25.7.9: A takes 40 MW, B 40 and C gives 20. Without B only 20 are lost, and A pays nothing. Without C too, 40 are
      lost, and it pays all 500.
    options: [--exposure]
    tables:
      degradations: |
        interface,project,mw
        Tie,A,40
        Tie,B,40
        Tie,C,-20
    expect:
      exposure: |
        project,best_cost,best_without,worst_cost,worst_without
        A,0,B,500,B; C

  - name: Degradations that do not add up to the loss
    why: B has no row, so its leaving gives nothing back and the test cannot be trusted.
    options: [--without, B]
    tables:
      degradations: |
        interface,project,mw
        Tie,A,25
    expect:
      no_harm: |
        interface,degradation_mw,passes
        Tie,60,no
    findings:
      - retest-doubtful transfer_limits!D2

  - name: An interface that would fail if its helper left
    why: "25.7.9: Spur loses 10 MW, but 30 without C. No upgrade is known for that, so A's worst case is too low."
    options: [--exposure]
    tables:
      transfer_limits: |
        interface,category,atba_transfer_mw,class_year_transfer_mw,upgrade
        Tie,other interface,2000,1940,U
        Spur,other interface,2000,1990,
      degradations: |
        interface,project,mw
        Spur,A,30
        Spur,C,-20
    expect:
      no_harm: |
        interface,degradation_mw,passes
        Spur,10,yes
    findings:
      - no-harm-failed transfer_limits!D3

  - name: A project that no upgrade helps takes only its Deliverable MW's part
    why: "25.7.4, 25.7.9: A gets 40 of its 100 MW, so it takes 24 MW and not 60."
    tables:
      upgrades: null
      impacts: null
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw
        A,Alder,C,100,100
      transfer_limits: |
        interface,category,atba_transfer_mw,class_year_transfer_mw
        Tie,other interface,2000,1940
      degradations: |
        interface,project,mw
        Tie,A,60
      deliverable: |
        project,deliverable_mw,deliverable_with_upgrades
        A,40,no
    expect:
      no_harm: |
        interface,degradation_mw,passes
        Tie,24,yes
    findings:
      - not-deliverable deliverable!C2

  - name: A misspelt purpose would keep an upgrade charged
    why: Without B the Tie passes, but U is also said to be for Tye, which has no test, so A pays its 400.
    options: [--without, B]
    tables:
      upgrades: |
        upgrade,category,cost,relieves
        U,other interface,400,Tye
        V,other interface,100,Tie
    expect:
      projects: |
        project,total_cost
        A,400
    findings:
      - not-retested upgrades!D2
