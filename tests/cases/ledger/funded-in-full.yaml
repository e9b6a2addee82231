tables:
  upgrades: |
    upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
    U1,highway,1000000,yes,100,Grid,100
  shares: |
    upgrade,project,developer,impact_mw,cost
    U1,A,Alder,54,600000
    U1,B,Birch,36,400000
  depreciation: |
    year,remaining
    1,1
cases:
  - name: A retest costs the other developer nothing, even in an overrun
    why: >
      25.7.12.4. A falls to 200,000, which leaves 400,000. The cost rises by a tenth, and so does each part: B pays
      the 440,000 that it would have paid anyway. TCCs follow those parts.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2024-03-01,U1,retest,A,200000,
        2025-01-10,U1,in service,,1100000,
        2025-05-01,U1,award,,,
    expect:
      positions: |
        upgrade,party,net_cost,tccs_pending
        U1,A,220000,20
        U1,B,440000,40
        U1,(unfunded),440000,40
      status: |
        upgrade,funded,unfunded
        U1,660000,440000
    findings: [cost-unfunded events!C4]

  - name: The gap shows before construction
    why: >
      B defaults and forfeits the 100,000 that it had posted of 400,000.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,security,B,100000,
        2024-03-01,U1,default,B,,
        2024-03-01,U1,forfeit,B,,
    expect:
      status: |
        upgrade,funded,unfunded
        U1,100000,300000
    findings: [cost-unfunded events!C3]

  - name: A project in default is not charged the overrun
    why: >
      B forfeits all 400,000. Of 100,000 over, A bears its 60%, and B's part has no payer.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,security,B,,
        2024-03-01,U1,default,B,,
        2024-03-01,U1,forfeit,B,,
        2025-01-10,U1,in service,,1100000,
    expect:
      positions: |
        upgrade,party,net_cost
        U1,A,660000
        U1,B,400000
        U1,(unfunded),40000
    findings: [cost-unfunded events!C4]

  - name: Headroom on an unbuilt upgrade follows the estimate
    why: >
      1,200,000 × 10 ÷ 100, of which C has posted 20,000.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2024-03-01,U1,headroom,C,,10
        2024-04-01,U1,security,C,20000,
        2024-05-01,U1,estimate,,1200000,
    expect:
      positions: |
        upgrade,party,allocation,still_due
        U1,C,120000,100000
      status: |
        upgrade,funded,headroom_mw
        U1,1000000,0

  - name: It is paid at the actual cost, less the owner's overrun, and earns TCCs at the award
    why: >
      25.7.2.2, 25.7.12.6. (1,300,000 − 200,000) × 10 ÷ 100 = 110,000, 60% of it to A. C earns 10 TCCs, 6 from A.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,owner_overrun
        2024-01-10,U1,cash,A,,,
        2024-01-10,U1,cash,B,,,
        2024-03-01,U1,headroom,C,,10,
        2024-04-01,U1,security,C,20000,,
        2025-01-10,U1,in service,,1300000,,200000
        2025-05-01,U1,award,,,,
    expect:
      positions: |
        upgrade,party,net_cost,headroom_received,tccs_pending
        U1,A,594000,66000,54
        U1,B,396000,44000,36
        U1,C,110000,,10

  - name: Small users take TCCs from both payees in turn
    why: >
      25.7.2.2. Five users earn one TCC each. A received 60% of the payments, so it gives three and B two.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2025-01-10,U1,in service,,1000000,
        2025-05-01,U1,award,,,
        2025-06-01,U1,headroom,N1,,1
        2025-06-02,U1,headroom,N2,,1
        2025-06-03,U1,headroom,N3,,1
        2025-06-04,U1,headroom,N4,,1
        2025-06-05,U1,headroom,N5,,1
    expect:
      positions: |
        upgrade,party,tccs_pending
        U1,A,57
        U1,B,38
        U1,N5,1

  - name: An award rounded by project
    why: >
      25.7.2.2. The one TCC goes to the largest share, 40%.
    tables:
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,35,350000
        U1,C,Alder,25,250000
        U1,B,Birch,40,400000
      events: |
        date,upgrade,event,party,amount,tccs
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2024-01-10,U1,cash,C,,
        2025-01-10,U1,in service,,1000000,
        2025-05-01,U1,award,,,1
    options: [--set, tcc_rounding=by project]
    expect:
      positions: |
        upgrade,party,tccs_pending
        U1,A,
        U1,B,1

  - name: An award rounded by developer
    why: >
      Alder's two projects have 60%, and its larger one takes the TCC.
    tables:
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,A,Alder,35,350000
        U1,C,Alder,25,250000
        U1,B,Birch,40,400000
      events: |
        date,upgrade,event,party,amount,tccs
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2024-01-10,U1,cash,C,,
        2025-01-10,U1,in service,,1000000,
        2025-05-01,U1,award,,,1
    options: [--set, tcc_rounding=by developer]
    expect:
      positions: |
        upgrade,party,tccs_pending
        U1,A,1
        U1,B,

  - name: A Highway marked as paid in full below 90%
    why: >
      25.7.12.1. 50 MW of 100.
    tables:
      shares: |
        upgrade,project,impact_mw,cost
        U1,A,50,1000000
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
    expect:
      status: |
        upgrade,funded
        U1,1000000
    findings: [threshold-mismatch upgrades!D2]

  - name: A Byway that is paid for in part
    why: >
      25.7.2.1: developers pay all of it.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw
        U1,byway,2000000,no,100
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
    findings: [shares-mismatch upgrades!C2]
