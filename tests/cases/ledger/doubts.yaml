cases:
  - name: Reserved TCCs whose auction was never entered
    why: >
      N pays for 20 of 100 MW and earns 10 of 50 TCCs: 4 from B, and 6 from A's reserve. It accepts in Winter 2023-24,
      and Summer 2024 ends with no auction entered, though one precedes every Capability Period.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,incremental_tccs
        U1,byway,1000000,yes,100,50
      shares: |
        upgrade,project,impact_mw,cost
        U1,A,30,600000
        U1,B,20,400000
      depreciation: |
        year,remaining
        1,1
      events: |
        date,upgrade,event,party,amount,mw
        2023-01-10,U1,cash,A,,
        2023-01-10,U1,cash,B,,
        2024-01-01,U1,in service,,1000000,
        2024-01-01,U1,award,,,
        2024-01-01,U1,decline,A,,
        2024-02-01,U1,headroom,N,,20
        2024-02-01,U1,accept,N,,
    options: [--as-of, "2024-11-01"]
    expect:
      positions: |
        party,tccs_held,tccs_pending
        N,4,6
    findings: [auction-absent events!A8]

  - name: With no category, 95% of the MW and not all of the cost
    why: Only a Highway is paid in part, and from 90% its projects pay for all of it (25.7.12.1).
    tables:
      upgrades: |
        upgrade,cost,fully_allocated,size_mw
        U1,1000000,no,100
      shares: |
        upgrade,project,impact_mw,cost
        U1,A,95,950000
      events: |
        date,upgrade,event,party
        2023-01-10,U1,cash,A
    expect:
      parties: |
        party,net_cost
        A,950000
    findings: [threshold-mismatch upgrades!C2]
