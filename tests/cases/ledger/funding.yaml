tables:
  lse_totals: |
    lse,weight_mw
    North,5000
    South,15000
  depreciation: |
    year,remaining
    1,1
    2,0.9
    10,0.5
cases:
  - name: The trigger at exactly 60%, a cent short, and after a new estimate
    why: >
      25.7.12.3.1. U1: 600,000 is 60% of 1,000,000, and a later estimate does not undo it. U2 lacks a cent. U3: 60% of
      1,200,000 is 720,000, so 120,000 is missing. U4 is U3 with C, who pays 1,200,000 × 10 ÷ 100 = 120,000 while A's
      share stands (25.7.12.2).
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,highway,1000000,no,100,Grid,100
        U2,highway,1000000,no,100,Grid,100
        U3,highway,1000000,no,100,Grid,100
        U4,highway,1000000,no,100,Grid,100
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,40,400000
        U1,B,Birch,20,200000
        U2,A,Alder,40,400000
        U2,B,Birch,20,200000
        U3,A,Alder,40,400000
        U3,B,Birch,20,200000
        U4,A,Alder,40,400000
        U4,B,Birch,20,200000
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2024-01-10,U3,cash,A,,,
        2024-01-10,U3,cash,B,,,
        2024-01-10,U4,cash,A,,,
        2024-01-10,U4,cash,B,,,
        2024-06-01,U1,estimate,,2000000,,
        2024-01-10,U2,cash,Alder,,,
        2024-01-10,U2,cash,B,199999.99,,
        2024-01-10,U3,estimate,,1200000,,
        2024-01-10,U4,estimate,,1200000,,
        2024-03-01,U4,later developer,C,,10,
        2024-04-01,U4,security,C,,,
    expect:
      status: |
        upgrade,stage,funded,missing_to_trigger,trigger_date
        U1,triggered,600000,,2024-01-10
        U2,funding,599999.99,0.01,
        U3,funding,600000,120000,
        U4,triggered,720000,,2024-04-01
      positions: |
        upgrade,party,allocation,still_due
        U2,B,200000,0.01
        U4,A,400000,0
        U4,C,120000,0
    findings: [trigger-undone events!C8]

  - name: Security is indexed and cash earns interest, up to the day asked for
    why: >
      25.7.12.2. 400,000 × 1.05 × 1.10 = 462,000. B earns 200,000 × 2% = 4,000, then 1,000 as stated. The index of
      2027 is after the day asked for, and exactly a year without one is not overdue.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,highway,1000000,no,100,Grid,100
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,40,400000
        U1,B,Birch,20,200000
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-01-10,U1,security,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,,index,,,,5%
        2025-01-10,,interest,,,,2%
        2026-01-10,U1,index,A,,,10%
        2026-01-10,U1,interest,B,1000,,
        2027-01-11,,index,,,,5%
    options: [--as-of, "2027-01-10"]
    expect:
      positions: |
        upgrade,party,allocation,security,cash_held,interest_held
        U1,A,462000,462000,,
        U1,B,200000,,200000,5000
    findings: [events-later events!]

  - name: A missed year is reported although a later index follows
    why: >
      25.7.12.2 asks for a yearly update; this one is a day late. 400,000 × 1.05 = 420,000.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,highway,1000000,no,100,Grid,100
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,40,400000
        U1,B,Birch,20,200000
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-01-10,U1,security,A,,,
        2025-01-11,U1,index,,,,5%
    expect:
      positions: |
        upgrade,party,security
        U1,A,420000
    findings: [index-overdue events!A2]

  - name: A retest lowers or ends a cost, and never raises it
    why: >
      25.7.12.4. U1: A's higher figure is ignored; B gets back 200,000 and its 10% interest, so is 20,000 ahead. U2:
      A's Security falls to 100,000 and its MW to 40 ÷ 4 = 10; B gets back half of its cash and half of its 20,000 of
      interest, leaving a net cost of 200,000 − 110,000, and uses the 12 MW stated.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,highway,1000000,no,100,Grid,100
        U2,highway,1000000,no,100,Grid,100
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,40,400000
        U1,B,Birch,20,200000
        U2,A,Alder,40,400000
        U2,B,Birch,20,200000
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-06-01,U1,retest,A,400000.01,,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2024-01-10,U2,security,A,,,
        2024-01-10,U2,cash,B,,,
        2024-05-01,,interest,,,,10%
        2024-06-01,U1,retest,B,0,,
        2024-06-01,U2,retest,A,100000,,
        2024-06-01,U2,retest,B,100000,12,
    expect:
      positions: |
        upgrade,party,mw,allocation,interest_held,net_cost
        U1,A,40,400000,40000,400000
        U1,B,0,0,0,-20000
        U2,A,10,100000,,100000
        U2,B,12,100000,10000,90000
    findings: [retest-higher events!E2, trigger-undone events!C8, trigger-undone events!C9]
