# UCAP: Ridge 200 × 0.8 × 0.9 = 144; Quay 100 × 0.95 = 95.
tables:
  resources: |
    resource,party,zone,dmnc_mw,cris_mw,caf,derating_factor
    Ridge,Heron,F,210,200,0.8,0.1
    Quay,Heron,J,100,100,1,0.05
  prices: |
    month,area,price
    Summer 2026,NYCA,6
    Summer 2026,NYC,12
    Winter 2026-27,NYCA,3
    Winter 2026-27,NYC,7
cases:
  - name: All the UCAP earns the price of its smallest area
    why: 6,000 × (144 × (6 + 3) + 95 × (12 + 7)) = 18,606,000.
    expect:
      supplier_revenues: |
        month,party,resource,ucap_mw,sold_mw,price,revenue,area
        2026-07,Heron,Ridge,144,144,6,864000,NYCA
        2027-01,Heron,Quay,95,95,7,665000,NYC
      year_totals: |
        party,cost,revenue,net,net_per_price_step
        Heron,0,18606000,18606000,2868000
  - name: A sale with no resource fills those outside the Localities first
    why: Ridge's 144 MW and 16 of Quay's go at $5. Quay's other 79 earn $12.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price
        Heron,2026-07,NYCA,sell,160,5
    expect:
      supplier_revenues: |
        month,party,resource,sold_ahead_mw,spot_mw,revenue
        2026-07,Heron,Ridge,144,0,720000
        2026-07,Heron,Quay,16,79,1028000
  - name: Selling too much is a shortfall, unless it is bought back
    why: July's 6 MW too many cost 1.5 × $6 × 6,000. August's are bought back at $7.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-07,NYCA,sell,150,5,Ridge
        Heron,2026-08,NYCA,sell,150,5,Ridge
        Heron,2026-08,NYCA,buy,6,7,Ridge
    expect:
      supplier_revenues: |
        month,party,resource,sold_mw,spot_mw,revenue,shortfall_mw
        2026-07,Heron,Ridge,150,0,750000,6
        2026-08,Heron,Ridge,144,0,708000,
      charges: |
        party,resource,kind,date,amount
        Heron,Ridge,shortfall,2026-07-01,54000
    only: [charges]
    findings: [sold-too-much trades!E2]
  - name: Bids are tested against the ICAP behind what was sold, where it cleared
    why: >
      Ridge sold 72 of its 144 MW, so must bid 100 of its 200; 10 short is 1.5 × $6 × 10,000 ÷ 30. Quay sold half at
      the NYCA's $6 and half at NYC's $12; 20 short is 1.5 × $9 × 20,000 ÷ 30.
    tables:
      sales: |
        resource,month,ucap_mw
        Ridge,2026-06,72
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-06,NYCA,sell,47.5,5,Quay
      events: |
        resource,date,hour,offered_mw
        Ridge,2026-06-10,15,90
        Quay,2026-06-10,15,80
    expect:
      charges: |
        party,resource,kind,date,amount
        Heron,Ridge,bidding,2026-06-10,3000
        Heron,Quay,bidding,2026-06-10,9000
      party_months: |
        party,month,revenue,sanctions,net
        Heron,2026-06,1239500,12000,1227500
  - name: UCAP as the ISO set it, for the months in service, and one party alone
    why: Isle sells 50 MW in September and October at $6, and all winter at $3.
    tables:
      resources: |
        resource,party,zone,ucap_mw,in_service_date
        Isle,Osprey,A,50,2026-08-15
        Ridge,Heron,F,144,
    options: [--party, osprey]
    expect:
      year_totals: |
        party,revenue
        Osprey,1500000
    only: [year_totals]
  - name: A resource with only a summer row
    why: Its winter would be missing from the year without a word.
    tables:
      resources: |
        resource,zone,period,ucap_mw
        Isle,A,Summer 2026,50
        Ridge,F,,100
    expect:
      year_totals: |
        party,revenue
        Isle,1800000
        Ridge,5400000
    findings: [ucap-unknown resources!A2]
  - name: A resource cannot sell into a Locality that it is not in
    why: Zone F is outside NYC.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-07,NYC,sell,10,5,Ridge
    findings: [value-range trades!C2]
  - name: A log that is full so far shows up a resource with no rows
    why: >
      Ridge bid every hour of 1 June, and Quay has none.
    tables:
      events: |
        resource,date,hour,offered_mw
        Ridge,2026-06-01,0,200
        Ridge,2026-06-01,1,200
        Ridge,2026-06-01,2,200
        Ridge,2026-06-01,3,200
        Ridge,2026-06-01,4,200
        Ridge,2026-06-01,5,200
        Ridge,2026-06-01,6,200
        Ridge,2026-06-01,7,200
        Ridge,2026-06-01,8,200
        Ridge,2026-06-01,9,200
        Ridge,2026-06-01,10,200
        Ridge,2026-06-01,11,200
        Ridge,2026-06-01,12,200
        Ridge,2026-06-01,13,200
        Ridge,2026-06-01,14,200
        Ridge,2026-06-01,15,200
        Ridge,2026-06-01,16,200
        Ridge,2026-06-01,17,200
        Ridge,2026-06-01,18,200
        Ridge,2026-06-01,19,200
        Ridge,2026-06-01,20,200
        Ridge,2026-06-01,21,200
        Ridge,2026-06-01,22,200
        Ridge,2026-06-01,23,200
    options: [--as-of, 2026-06-01]
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,18606000,0
    findings: [hours-absent sales!A2]
  - name: A shortfall is priced where the capacity was sold
    why: >
      Quay's 5 MW too many were sold in the NYCA, at 1.5 × $6,000.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-07,NYCA,sell,100,5,Quay
    expect:
      charges: |
        party,resource,kind,amount
        Heron,Quay,shortfall,45000
  - name: Shortfalls in events that may or may not be those worked out
    why: >
      Ridge oversells 6 MW in both months. July's 1 MW replaces ours, at 9,000. August's names no resource, so both
      count, at 54,000.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-07,NYCA,sell,150,5,Ridge
        Heron,2026-08,NYCA,sell,150,5,Ridge
      events: |
        party,resource,kind,date,mw,area
        Heron,Ridge,shortfall,2026-07-01,1,NYCA
        Heron,,shortfall,2026-08-01,6,NYCA
    expect:
      party_months: |
        party,month,sanctions
        Heron,2026-07,9000
        Heron,2026-08,108000
    findings: [shortfall-differs events!E2, shortfall-differs events!E3]
