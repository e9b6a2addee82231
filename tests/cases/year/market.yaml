# The requirement is 1,000 × 1.2 = 1,200 MW. 1,260 MW clear, half way to the zero crossing at 1,320, so the price is $5.
tables:
  areas: |
    period,area,peak_mw,irm,derating_factor
    Summer 2026,NYCA,1000,0.2,0
    Winter 2026-27,NYCA,1000,0.2,0
  curves: |
    month,area,reference_price,max_price,zero_crossing
    Summer 2026,NYCA,10,20,1.1
    Winter 2026-27,NYCA,10,20,1.1
  lse_loads: |
    lse,zone,load_mw
    Aster,A,600
    Tern,C,400
  resources: |
    resource,party,zone,ucap_mw
    Falls,Alder,A,1000
    Ridge,Heron,F,260
    Dear,Heron,F,100
  offers: |
    month,supplier,resource,zone,mw,price
    Summer 2026,Alder,Falls,A,1000,0
    Summer 2026,Heron,Ridge,F,260,1
    Summer 2026,Heron,Dear,F,100,9
    Winter 2026-27,Alder,Falls,A,1000,0
    Winter 2026-27,Heron,Ridge,F,260,1
    Winter 2026-27,Heron,Dear,F,100,9
cases:
  - name: The auction sets the price, and LSEs pay what suppliers earn
    why: Aster owes 756 MW, and has 500 from Alder at $4. A month is 1,260 × 5,000 − 500,000 on either side.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price
        Aster,Summer 2026,NYCA,buy,500,4
        Alder,Summer 2026,NYCA,sell,500,4
    expect:
      lse_costs: |
        month,lse,area,obligation_mw,price,cost
        2026-07,Aster,NYCA,756,5,3280000
        2026-07,Tern,NYCA,504,5,2520000
      supplier_revenues: |
        month,party,resource,ucap_mw,sold_mw,revenue
        2026-07,Alder,Falls,1000,1000,4500000
        2026-07,Heron,Dear,100,0,0
      reconciliation: |
        month,lses_cost,suppliers_revenue,difference
        2026-07,5800000,5800000,0
        2027-01,6300000,6300000,0
  - name: Load that is not listed accounts for the gap, and an actual price replaces the curve
    why: Aster's 600 MW are 60% of the market. In May it takes the price of $7, with its excess of 10%.
    tables:
      lse_loads: |
        lse,zone,load_mw
        Tern,C,400
      prices: |
        month,area,price,excess
        2026-05,NYCA,7,0.1
    expect:
      lse_costs: |
        month,lse,area,obligation_mw,cost
        2026-05,Tern,NYCA,528,3696000
        2026-06,Tern,NYCA,504,2520000
      reconciliation: |
        month,difference,unlisted_load_cost,unmatched_trades
        2026-06,-3780000,3780000,0
  - name: A sale with no resource falls on the one that cleared
    why: >
      200 MW at $1 below spot take 200,000 off either side of July.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-07,NYCA,sell,200,4,
        Tern,2026-07,NYCA,buy,200,4,
    expect:
      reconciliation: |
        month,lses_cost,suppliers_revenue
        2026-07,6100000,6100000
  - name: With no offers, an SCR offers that month's UCAP
    why: >
      A Change of Status leaves 1,259 MW in July, at 10 × 61/120 = $5.08, and no shortfall.
    tables:
      offers: null
      resources: |
        resource,party,zone,ucap_mw
        Falls,Alder,A,1256
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf
        Mill,Rip,F,Summer 2026,5,1,1,1
        Mill,Rip,F,Winter 2026-27,5,1,1,1
      scr_months: |
        resource,month,sold_ucap_mw,status_change_mw
        Mill,2026-05,,
        Mill,2026-06,,
        Mill,2026-07,,1
        Mill,2026-08,,
        Mill,2026-09,,
        Mill,2026-10,,
    expect:
      supplier_revenues: |
        month,party,resource,sold_mw,price,shortfall_mw
        2026-07,Rip,Mill,3,5.08,
        2026-08,Rip,Mill,4,5,
  - name: A month's offer adds to its period's
    why: >
      July's 1,290 MW are three quarters of the way to the zero crossing.
    tables:
      resources: null
      offers: |
        month,supplier,resource,zone,mw,price
        Summer 2026,Alder,Falls,A,1230,0
        Summer 2026,Heron,Ridge,F,30,0
        Winter 2026-27,Alder,Falls,A,1260,0
        2026-07,Heron,Ridge,F,30,1
    expect:
      prices: |
        month,area,price
        2026-07,NYCA,2.5
        2026-08,NYCA,5
    findings: [offered-twice offers!A5]
  - name: A resource that only its offers describe is charged to its supplier
    why: >
      1 MW short in June is 1.5 × $5,000.
    tables:
      resources: null
      events: |
        resource,kind,date,mw
        Ridge,shortfall,2026-06-01,1
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,15600000,7500
