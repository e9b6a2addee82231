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
  - name: Earlier Class Years count toward the trigger, and are not charged again
    why: >
      25.7.12.2, 25.7.12.3. 400,000 and the earlier 250,000 pass 60%. LSEs fund 350,000. 100 − 40 − 30 MW are left,
      and TCCs follow the dollars.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,incremental_tccs,funded_cost,funded_mw
        U1,highway,1000000,no,100,100,250000,30
      shares: |
        upgrade,project,impact_mw,cost
        U1,A,40,400000
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2025-01-10,U1,in service,,1000000,
        2025-05-01,U1,award,,,
    expect:
      status: |
        upgrade,funded,lse_funding,headroom_mw
        U1,650000,350000,30
      positions: |
        upgrade,party,tccs_pending
        U1,A,40
        U1,(earlier Class Years),25

  - name: Earlier funding with no MW
    why: >
      250,000 is a quarter of the cost, so 100 − 70 − 25 MW are left.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,funded_cost
        U1,highway,1000000,no,100,250000
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
    expect:
      status: |
        upgrade,headroom_mw
        U1,5
    findings: [funded-mw-guessed upgrades!F2]

  - name: Earlier funding of more MW than there are
    why: >
      The upgrade has 100.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,funded_cost,funded_mw
        U1,highway,1000000,no,100,250000,101
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
    findings: [funding-invalid upgrades!G2]

  - name: Projects that are not listed keep their part
    why: >
      The Class Year pays 800,000 for 80 MW, of which A and B pay 700,000. LSEs fund 200,000.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw,developers_cost,used_mw
        U1,highway,1000000,no,100,800000,80
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2025-01-10,U1,in service,,1000000,
    expect:
      status: |
        upgrade,lse_funding,headroom_mw
        U1,200000,20
      positions: |
        upgrade,party,mw,net_cost
        U1,(unlisted projects),10,100000
    findings: [others-paid upgrades!F2]

  - name: One LSE of the market pays only its share
    why: >
      25.7.12.3.2. 5% of 300,000.
    tables:
      lse_totals: |
        lse,weight_mw,share
        North,1000,0.05
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2025-01-10,U1,in service,,1000000,
    expect:
      positions: |
        upgrade,party,net_cost
        U1,North,15000
        U1,(other LSEs),285000

  - name: The market's weight as a setting
    why: >
      1,000 ÷ 20,000 of 300,000.
    tables:
      lse_totals: |
        lse,weight_mw
        North,1000
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2025-01-10,U1,in service,,1000000,
    options: [--set, all_lse_weights_mw=20000]
    expect:
      positions: |
        upgrade,party,net_cost
        U1,North,15000

  - name: One LSE with nothing to say how large the market is
    why: >
      It is charged all 300,000, with a warning.
    tables:
      lse_totals: |
        lse,weight_mw
        North,1000
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2025-01-10,U1,in service,,1000000,
    expect:
      positions: |
        upgrade,party,net_cost
        U1,North,300000
    findings: [lses-partial lse_totals!B2]

  - name: LSEs whose shares contradict their weights
    why: >
      Equal weights have equal shares.
    tables:
      lse_totals: |
        lse,weight_mw,share
        North,1000,0.1
        South,1000,0.3
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2025-01-10,U1,in service,,1000000,
    findings: [value-range lse_totals!C2]

  - name: Headroom priced on what the LSEs funded
    why: >
      The other reading of 25.7.12.6. LSEs fund 60,000 for 30 MW, so 10 MW cost 20,000.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2025-01-10,U1,in service,,760000,
        2025-06-01,U1,headroom,C,,10
    options: [--set, headroom_cost=as funded]
    expect:
      positions: |
        upgrade,party,net_cost
        U1,C,20000
        U1,LSEs,40000

  - name: Headroom before a Highway below 90% is in service
    why: >
      25.7.12.2 makes it a later developer.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2024-06-01,U1,headroom,C,,10
    findings: [event-impossible events!C4]

  - name: A depreciation schedule that rises
    why: >
      It gives what is used up, and not what remains. C pays 1,000,000 × 10% × 10 ÷ 100.
    tables:
      depreciation: |
        year,remaining
        1,0.1
        2,0.2
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2025-01-10,U1,in service,,1000000,
        2025-06-01,U1,headroom,C,,10
    expect:
      positions: |
        upgrade,party,net_cost
        U1,C,10000
    findings: [depreciation-rises depreciation!B3]

  - name: An upgrade overtaken with only one developer's payment entered
    why: >
      25.7.12.3.3 applies the funds collected, so A bears all 350,000. With B's it would bear 200,000.
    tables:
      events: |
        date,upgrade,event,party,amount
        2024-01-10,U1,cash,A,
        2024-06-01,U1,cspp,,350000
    expect:
      positions: |
        upgrade,party,net_cost
        U1,A,350000
    findings: [dues-unpaid events!C3]
