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
  - name: LSEs fund the rest, less the overrun within the control of the owner
    why: >
      25.7.12.3.2. Developers paid 600,000, and the LSEs' share of the estimate is 400,000. U1 costs 1,300,000 with
      100,000 within control: LSEs pay 600,000, one quarter by North. U2 costs 1,050,000 with the same: only the
      50,000 over their share is spared. U3 costs 900,000: nothing is spared. U4 costs 450,000: A pays two thirds and
      LSEs nothing.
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
        date,upgrade,event,party,amount,mw,rate,owner_overrun
        2024-01-10,U1,cash,A,,,,
        2024-01-10,U1,cash,B,,,,
        2024-01-10,U2,cash,A,,,,
        2024-01-10,U2,cash,B,,,,
        2024-01-10,U3,cash,A,,,,
        2024-01-10,U3,cash,B,,,,
        2024-01-10,U4,cash,A,,,,
        2024-01-10,U4,cash,B,,,,
        2024-06-01,U1,construction,,,,,
        2025-01-10,U1,in service,,1300000,,,100000
        2025-01-10,U2,in service,,1050000,,,100000
        2025-01-10,U3,in service,,900000,,,100000
        2025-01-10,U4,in service,,450000,,,
    expect:
      status: |
        upgrade,lse_funding
        U1,600000
        U2,400000
        U3,300000
        U4,0
      positions: |
        upgrade,party,net_cost
        U1,North,150000
        U1,South,450000
        U1,Grid,100000
        U2,Grid,50000
        U4,A,300000
        U4,B,150000

  - name: Developers bear the overrun of a Byway
    why: >
      25.7.2.1. Of 200,000 over, the owner bears 40,000; A pays 750,000 + 75% × 160,000 = 870,000.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,byway,1000000,yes,100,Grid,100
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,45,750000
        U1,B,Birch,15,250000
      events: |
        date,upgrade,event,party,amount,mw,rate,owner_overrun
        2024-01-10,U1,cash,A,,,,
        2024-01-10,U1,cash,B,,,,
        2025-01-10,U1,in service,,1200000,,,40000
    expect:
      positions: |
        upgrade,party,net_cost
        U1,A,870000
        U1,B,290000
        U1,Grid,40000

  - name: A planning-process project takes the funds, up to its cost and the allocations
    why: >
      25.7.12.3.3. U1's project is dearer: it takes the 600,000 allocated, and A's 5,000 of interest goes back. U2's
      costs 300,000, shared 2 to 1. U3's builds a quarter of the upgrade: 600,000 ÷ 4 = 150,000.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
        U1,highway,1000000,no,100,Grid,100
        U2,highway,1000000,no,100,Grid,100
        U3,highway,1000000,no,100,Grid,100
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,40,400000
        U1,B,Birch,20,200000
        U2,A,Alder,40,400000
        U2,B,Birch,20,200000
        U3,A,Alder,40,400000
        U3,B,Birch,20,200000
      events: |
        date,upgrade,event,party,amount,mw,rate,built_share
        2024-01-10,U1,cash,A,,,,
        2024-01-10,U1,cash,B,,,,
        2024-01-10,U2,cash,A,,,,
        2024-01-10,U2,cash,B,,,,
        2024-01-10,U3,cash,A,,,,
        2024-01-10,U3,cash,B,,,,
        2024-06-01,U1,interest,A,5000,,,
        2025-01-10,U1,cspp,,5000000,,,
        2025-01-10,U2,cspp,,300000,,,
        2025-01-10,U3,cspp,,5000000,,,0.25
    expect:
      status: |
        upgrade,stage,funded
        U1,overtaken,600000
        U2,overtaken,300000
        U3,overtaken,150000
      positions: |
        upgrade,party,net_cost
        U1,A,395000
        U2,A,200000
        U2,B,100000
        U3,B,50000
