cases:
  - name: The export test and both penalties
    why: >
      23.4.5.4.1 to .3. NYC's price is (12,000 − MW) ÷ 100. Long would have earned 13 in both months, exactly $2 above
      11. It lifted the average price from 13 to 15, exactly $2, so it pays 1.5 × 2 × 1,000 on 900 MW and on 700.
      Ratio's 23 is exactly 15% above 20; it lifted 15 to 16, too little for the average, and pays 1.5 × 1 × 1,000 ×
      (100 + 500). Each other sale misses one condition.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A,J,600,0
        2026-05,Rest,R,J,9800,0
        2026-06,Alder,A,J,600,0
        2026-06,Rest,R,J,10000,0
      external_sales: |
        sale,month,party,zone,mw,external_revenue,could_buy_out,zone_revenue,projection_exempt,other_controlled_mw
        Long,2026-05,Alder,J,300,11,yes,,,
        Long,2026-06,Alder,J,100,11,yes,,,
        Ratio,2026-05,Cedar,J,100,20,yes,23,,500
        Under ratio,2026-05,Rest,J,100,20,yes,22.99,,
        Under price,2026-05,Rest,J,100,11.01,yes,13,,
        Bound,2026-05,Rest,J,100,5,no,,,
        Projected,2026-05,Rest,J,100,5,yes,,yes,
        Small,2026-05,Birch,J,100,5,yes,,,0
    expect:
      export_tests: |
        sale,zone_revenue,margin,pivotal,withheld
        Long,13,0,yes,yes
        Ratio,23,0,yes,yes
        Under ratio,22.99,-0.01,yes,no
        Under price,13,-0.01,yes,no
        Bound,15,8,yes,no
        Projected,15,8,yes,no
        Small,15,8,no,no
      penalties: |
        month,subject,mw,amount
        2026-05,Long,900,2700000
        2026-06,Long,700,2100000
        2026-05,Ratio,600,900000
    only: [penalties]
  - name: A zone J export by a party that is pivotal only in G-J
    why: >
      23.4.5.4.1(a)(3). G-J's is (16,500 − MW) ÷ 100. With the export, Alder holds 100 MW in NYC and 700 in G-J, which
      can spare 500. It lifts G-J from 10 to 11: 1.5 × 1 × 1,000 × 700.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,G-J,15000,15,30,1.1
        2026-05,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A,G,600,0
        2026-05,Rest,R1,J,10400,0
        2026-05,Rest,R2,G,4400,0
      external_sales: |
        sale,month,party,zone,mw,external_revenue,could_buy_out,zone_revenue,projection_exempt,other_controlled_mw
        S,2026-05,Alder,J,100,5,yes,,,
    expect:
      penalties: |
        subject,area,price_without,price_with,amount
        S,G-J,11,10,1050000
    only: [penalties]
  - name: A sale whose months disagree
    why: >
      23.4.5.4.1 judges the Comparison Period as a whole.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10400,0
        2026-06,Rest,R,J,10400,0
      external_sales: |
        sale,month,party,zone,mw,external_revenue,could_buy_out,zone_revenue,projection_exempt,other_controlled_mw
        S,2026-05,Alder,J,100,5,yes,,,
        S,2026-06,Alder,J,100,5,no,,,
    findings:
      - value-invalid external_sales!G3
