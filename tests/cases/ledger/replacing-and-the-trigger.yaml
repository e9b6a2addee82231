tables:
  upgrades: |
    upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
    U1,highway,1000000,no,100,Grid,100
  shares: |
    upgrade,project,developer,impact_mw,cost
    U1,A,Alder,40,400000
    U1,B,Birch,30,300000
  depreciation: |
    year,remaining
    1,1
cases:
  - name: Cash replaces Security, and Security replaces cash
    why: >
      25.7.12.2 lets a Developer choose either. B posts 200,000 of its 300,000, so cash of 150,000 pays the other
      100,000 and releases 50,000. A's Security, with nothing due, replaces all of its cash.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,security,B,200000,
        2024-03-01,U1,cash,B,150000,
        2024-04-01,U1,security,A,,
    expect:
      positions: |
        upgrade,party,cash_held,security,still_due,net_cost
        U1,A,0,400000,0,400000
        U1,B,150000,150000,0,300000
    findings: [funds-replaced events!C4]

  - name: More cash than the Security that it replaces
    why: >
      B has posted 300,000 and owes nothing.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,security,B,,
        2024-03-01,U1,cash,B,300000.01,
    findings: [event-impossible events!E4]

  - name: A trigger that lapses, and is met again
    why: >
      25.7.12.3.1 on the other reading. B's retest leaves 500,000. C adds 1,000,000 × 10 ÷ 100, which makes 60% again.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2024-03-01,U1,retest,B,100000,
        2024-05-01,U1,later developer,C,,10
        2024-06-01,U1,cash,C,,
    options: [--set, trigger=lapses]
    expect:
      status: |
        upgrade,stage,funded,trigger_date
        U1,triggered,600000,2024-06-01

  - name: A dip that is made good before construction draws no warning
    why: >
      As above, with the first trigger standing.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2024-03-01,U1,retest,B,100000,
        2024-05-01,U1,later developer,C,,10
        2024-06-01,U1,cash,C,,
        2024-07-01,U1,construction,,,
    expect:
      status: |
        upgrade,stage,trigger_date
        U1,under construction,2024-01-10

  - name: Exactly 60% of the MW triggers, though the share was rounded down
    why: >
      25.7.12.3.1. 60% of 1,000,000.02 is 600,000.012, which is billed as 600,000.01. A can pay no more.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw
        U1,highway,1000000.02,no,100
      shares: |
        upgrade,project,impact_mw,cost
        U1,A,60,600000.01
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-02-01,U1,construction,,,
    expect:
      status: |
        upgrade,stage
        U1,under construction

  - name: Interest for all upgrades and for one, on the same day
    why: >
      400,000 × 1% = 4,000, and then 404,000 × 1% = 4,040.
    tables:
      events: |
        date,upgrade,event,party,rate
        2024-01-10,U1,cash,A,
        2024-06-01,U1,interest,,1%
        2024-06-01,,interest,,1%
    expect:
      positions: |
        upgrade,party,interest_held
        U1,A,8040
    findings: [interest-twice events!E4]

  - name: A retest that ends the cost but keeps MW
    why: >
      The two contradict each other.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-03-01,U1,retest,B,0,5
    findings: [event-impossible events!F2]

  - name: An owner's overrun above the actual cost
    why: >
      It is a part of that cost.
    tables:
      events: |
        date,upgrade,event,party,amount,owner_overrun
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2025-01-10,U1,in service,,900000,900001
    findings: [event-impossible events!F4]
