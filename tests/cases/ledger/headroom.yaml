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
  - name: Reserved TCCs are not in effect on the eve of the Capability Period
    why: >
      25.7.2.1. A gets 75 TCCs and B 25, of which 25 × 40 ÷ 100 = 10 are reserved when it declines. In year 2, C pays
      1,000,000 × 0.9 × 20 ÷ 100 = 180,000, three quarters to A, and earns 18 TCCs: 13.5 from A, which wins the tie
      and gives 14, and 4 from the reserve. Those wait for 1 November, after the first auction later than the
      acceptance.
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
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
        2025-05-01,U1,accept,A,,,
        2025-05-01,U1,decline,B,,,
        2026-01-10,U1,headroom,C,,20,
        2026-02-01,U1,accept,C,,,
        2026-02-01,,auction,,,,
        2026-08-20,,auction,,,,
    options: [--as-of, "2026-10-31"]
    expect:
      positions: |
        upgrade,party,headroom_received,tccs_held,tccs_pending
        U1,A,135000,61,0
        U1,B,45000,,0
        U1,C,,14,4
      status: |
        upgrade,headroom_mw,tccs_reserved,tccs_terminated
        U1,20,6,15

  - name: Reserved TCCs take effect on its first day
    why: >
      As above: 14 + 4 = 18.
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
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
        2025-05-01,U1,accept,A,,,
        2025-05-01,U1,decline,B,,,
        2026-01-10,U1,headroom,C,,20,
        2026-02-01,U1,accept,C,,,
        2026-02-01,,auction,,,,
        2026-08-20,,auction,,,,
    options: [--as-of, "2026-11-01"]
    expect:
      positions: |
        upgrade,party,tccs_held,tccs_pending
        U1,C,18,0

  - name: The reserve covers later users, and ends with the Headroom
    why: >
      25.7.2.1. U1: C takes 20 TCCs, 15 from A. A ends its other 60, and 75 × 20 ÷ 100 = 15 are reserved, so D too
      gets all of its 20. C declines, which ends its 20: 45 + 20 are ended. U2 closes on its tenth anniversary, ending
      B's reserve of 10 with the other 15; a day earlier C could still buy at 1,000,000 × 0.5 × 1 ÷ 100 = 5,000,
      earning half a TCC, which rounds to none. U3's 100 TCCs expire.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,byway,1000000,yes,100,Grid,100
        U2,byway,1000000,yes,100,Grid,100
        U3,byway,1000000,yes,100,Grid,100
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,45,750000
        U1,B,Birch,15,250000
        U2,A,Alder,45,750000
        U2,B,Birch,15,250000
        U3,A,Alder,45,750000
        U3,B,Birch,15,250000
      events: |
        date,upgrade,event,party,amount,mw,rate
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
        2024-01-10,U2,cash,A,,,
        2024-01-10,U2,cash,B,,,
        2025-01-10,U2,in service,,1000000,,
        2025-05-01,U2,award,,,,
        2024-01-10,U3,cash,A,,,
        2024-01-10,U3,cash,B,,,
        2025-01-10,U3,in service,,1000000,,
        2025-05-01,U3,award,,,,
        2025-05-01,U1,accept,A,,,
        2025-06-01,U1,headroom,C,,20,
        2025-06-02,U1,decline,C,,,
        2025-07-01,U1,terminate,A,,,
        2025-08-01,U1,headroom,D,,20,
        2025-05-01,U2,decline,B,,,
        2035-01-09,U2,headroom,C,,1,
        2035-01-10,U3,expiry,,,,
    expect:
      status: |
        upgrade,headroom_mw,tccs_reserved,tccs_terminated
        U1,0,0,65
        U2,0,0,25
        U3,0,0,100
      positions: |
        upgrade,party,net_cost,tccs_pending
        U1,D,200000,20
        U2,C,5000,

  - name: Once LSEs have funded a part, Headroom is paid to them through the owner
    why: >
      25.7.2.2, 25.7.12.5.1, 25.7.12.6.2. U1: the owner holds 40 TCCs for the LSEs' 400,000. C pays 100,000 for 10 MW
      and takes 10 of them. North has a quarter: 100,000 − 25,000 − 2,000 of TCC value = 73,000. B's 20 declined TCCs
      are not needed, and end. U2 cost 750,000, so the owner has 100 × 150 ÷ 750 = 20 TCCs, fewer than the 40 that 40
      MW earn, and the LSEs are repaid 300,000 of the 150,000 that they funded.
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
        2025-06-01,U2,headroom,C,,40,
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2025-01-10,U1,in service,,1000000,,
        2025-05-01,U1,award,,,,
        2024-01-10,U2,cash,A,,,
        2024-01-10,U2,cash,B,,,
        2025-01-10,U2,in service,,750000,,
        2025-05-01,U2,award,,,,
        2025-05-01,U1,decline,B,,,
        2025-06-01,U1,headroom,C,,10,
        2025-06-01,U1,accept,C,,,
        2025-12-31,U1,tcc value,,8000,,
        2026-01-01,U1,funding ends,,,,
    expect:
      positions: |
        upgrade,party,headroom_received,tcc_value,net_cost,tccs_held
        U1,North,25000,2000,73000,
        U1,Grid,,,0,30
        U1,C,,,100000,10
        U1,A,,,400000,
        U2,Grid,,,0,0
      status: |
        upgrade,tccs_reserved,tccs_terminated
        U1,0,20
    findings: [tccs-short events!F2, lses-overpaid events!F2]
