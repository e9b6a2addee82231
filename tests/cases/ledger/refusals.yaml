tables:
  upgrades: |
    upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
    U1,highway,1000000,no,100,Grid,100
  shares: |
    upgrade,project,developer,impact_mw,cost
    U1,A,Alder,40,400000
    U1,B,Birch,20,200000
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
  - name: A payment by an unknown party
    why: >
      Z has no share.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-01-10,U1,cash,Z,,,
    findings: [event-impossible events!D2]

  - name: A cent more than is due
    why: >
      A owes 400,000.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-01-10,U1,cash,A,400000.01,,
    findings: [event-impossible events!E2]

  - name: A negative payment
    why: >
      Money goes back only by a retest or at the end.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-01-10,U1,cash,A,-1,,
    findings: [event-impossible events!E2]

  - name: Construction before the trigger
    why: >
      400,000 is under 60% (25.7.12.3.1).
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-02-01,U1,construction,,,,
        2024-01-10,U1,cash,A,,,
    findings: [event-impossible events!C2]

  - name: A retest after construction starts
    why: >
      25.7.12.4 allows it only before.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-03-01,U1,retest,A,0,,
        2024-02-01,U1,construction,,,,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
    findings: [event-impossible events!C2]

  - name: A later developer beyond the size
    why: >
      100 − 60 leaves 40 MW.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-03-01,U1,later developer,C,,40.1,
    findings: [event-impossible events!F2]

  - name: More Headroom than exists
    why: >
      100 − 60 leaves 40 MW.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2025-06-01,U1,headroom,C,,40.1,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
    findings: [event-impossible events!F2]

  - name: Headroom of no MW
    why: >
      Nothing is used.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2025-06-01,U1,headroom,C,,0,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
    findings: [event-impossible events!F2]

  - name: Headroom in a year with no depreciation
    why: >
      Year 3 has no row.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2027-01-10,U1,headroom,C,,1,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
    findings: [event-impossible events!A2]

  - name: A transfer of TCCs that are not held
    why: >
      A never accepted them.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2025-06-01,U1,transfer,A,,,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
    findings: [event-impossible events!D2]

  - name: A transfer of TCCs that are held
    why: >
      25.7.2.2 forbids it.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2025-06-01,U1,transfer,A,,,
        2025-05-01,U1,accept,A,,,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
    findings: [event-impossible events!C2]

  - name: TCC value after the funding ends
    why: >
      25.7.12.5.1 (ii).
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2026-02-01,U1,tcc value,,5,,
        2026-01-01,U1,funding ends,,,,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
    findings: [event-impossible events!C2]

  - name: A second expiry
    why: >
      No TCCs are left.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2046-02-01,U1,expiry,,,,
        2046-01-01,U1,expiry,,,,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
    findings: [event-impossible events!C2]

  - name: Two indexes on a day
    why: >
      The update is yearly (25.7.12.2).
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2025-01-10,,index,,,,5%
        2025-01-10,U1,index,,,,4%
        2024-01-10,U1,security,A,,,
    findings: [event-impossible events!C2]

  - name: A value that the event does not read
    why: >
      A decline is of all the TCCs offered.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2025-06-01,U1,decline,A,,3,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
    findings: [event-column events!F2]

  - name: Interest as both an amount and a rate
    why: >
      Either could be meant.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-06-01,U1,interest,A,5,,1%
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
    findings: [event-column events!G2]

  - name: A retest with no amount
    why: >
      Blank is not zero.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-06-01,U1,retest,A,,,
    findings: [cell-blank events!E2]

  - name: Headroom on the tenth anniversary
    why: >
      A developer-funded account closes that day.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,byway,1000000,yes,100,Grid,100
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,45,750000
        U1,B,Birch,15,250000
      events: |
        date,upgrade,event,party,amount,mw,rate
        2035-01-10,U1,headroom,C,,1,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
    findings: [event-impossible events!F2]

  - name: A retest of a Byway
    why: >
      25.7.12.4 is for Highways.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,byway,1000000,yes,100,Grid,100
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,45,750000
        U1,B,Birch,15,250000
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-06-01,U1,retest,A,0,,
    findings: [event-impossible events!C2]

  - name: Shares that do not pay for a Byway
    why: >
      400,000 + 200,000 is not 1,000,000.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,byway,1000000,yes,100,Grid,100
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
    findings: [shares-mismatch upgrades!C2]
