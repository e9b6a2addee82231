# What makes one violation. NYC's price is (12,000 − MW) ÷ 100, and G-J's (16,500 − MW) ÷ 100.
tables:
  curves: |
    month,area,requirement_mw,reference_price,max_price,zero_crossing
    2026-07,NYC,10000,20,40,1.2
  offers: |
    month,supplier,resource,zone,mw,price
    2026-07,Alder,A1,J,1940,0
    2026-07,Rest,R,J,8160,0
cases:
  - name: A retired unit is not netted against another unit's unoffered MW
    why: >
      23.4.5.4.2. A1's 60 MW take 19 to 18.40: 1.5 × 0.60 × 1,000 × 2,000. The 70 retired MW move it by under 5%.
    tables:
      resources: &resources |
        resource,period,zone,ucap_mw
        A1,Summer 2026,J,2000
        R,Summer 2026,J,8160
      withheld: |
        month,party,zone,mw,other_controlled_mw
        2026-07,Alder,J,70,2000
    expect:
      penalties: |
        kind,amount
        not offered,1800000
        physical withholding,0
    findings: [not-offered offers!E2, resource-unnamed withheld!A2]

  - name: A derate of that same unit is charged once
    why: The 60 MW are the derate, which moves the price by under 5%.
    tables:
      resources: *resources
      withheld: |
        month,party,zone,mw,other_controlled_mw,resource
        2026-07,Alder,J,60,1940,A1
    expect:
      penalties: |
        kind,amount
        physical withholding,0
    only: [penalties]

  - name: MW that are offered cannot also be exported
    why: A1 has 60 MW to spare, and not 100.
    tables:
      resources: *resources
      external_sales: |
        sale,month,party,zone,mw,external_revenue,could_buy_out,resource
        S,2026-07,Alder,J,100,30,yes,A1
    expect:
      export_tests: |
        sale,withheld
        S,no
    findings: [facts-disagree external_sales!E2]

  - name: Affiliates' rows are one violation, however they count each other's MW
    why: >
      23.4.5.6.3. Neither 40 nor 60 MW moves 19 by 5%, but 100 MW take it to 18. Each row counts the other among its
      other MW, so the penalty is 1.5 × 1 × 1,000 × 2,040.
    tables:
      affiliates: |
        party,group
        Alder,Grove
        Aspen,Grove
      withheld: |
        month,party,zone,mw,other_controlled_mw
        2026-07,Alder,J,40,2000
        2026-07,Aspen,J,60,1980
    expect:
      penalties: |
        party,mw,amount
        Grove,2040,3060000
      penalty_totals: |
        party,amount
        Grove,3060000
    only: [penalties]

  - name: Two decisions are tested apart
    why: Neither moves the price by 5%.
    tables:
      withheld: |
        month,party,zone,mw,other_controlled_mw,decision
        2026-07,Alder,J,40,1940,Derate
        2026-07,Alder,J,60,1940,Closure
    expect:
      penalties: |
        subject,amount
        "Closure, zone J",0
        "Derate, zone J",0

  - name: One decision in NYC and the rest of G-J is tested in G-J as a whole
    why: >
      G-J's 11 holds up NYC. 40 MW alone move it by 0.40, and 80 by 0.80: 1.5 × 0.80 × 1,000 × (80 + 100).
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-07,G-J,15000,15,30,1.1
        2026-07,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-07,Rest,R,J,11500,0
        2026-07,Rest,R2,G,3900,0
      withheld: |
        month,party,zone,mw,other_controlled_mw
        2026-07,Alder,J,40,0
        2026-07,Alder,G,40,100
    expect:
      penalties: |
        subject,area,amount
        zones G and J,G-J,216000
    only: [penalties]

  - name: Withholding in NYC that moves only G-J's price enough
    why: NYC goes from its maximum of 26 to 25.50, which is 2%. G-J goes from 13 to 10.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-07,G-J,15000,15,30,1.1
        2026-07,NYC,10000,20,26,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-07,Rest,R,J,9150,0
        2026-07,Rest,R2,G,6050,0
      withheld: |
        month,party,zone,mw,other_controlled_mw
        2026-07,Alder,J,300,0
    expect:
      penalties: |
        area,amount
        NYC,0
    findings: [outer-zone-only withheld!C2]

  - name: A penalty is retested in each month
    why: 100 MW take July's 19 to 18, which is 5.6%, and August's 25 to 24, which is not. September has no row.
    tables: &summer
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-07,NYC,10000,20,40,1.2
        2026-08,NYC,10000,20,40,1.2
        2026-09,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-07,Rest,R,J,10100,0
        2026-08,Rest,R,J,9500,0
        2026-09,Rest,R,J,9500,0
      withheld: |
        month,party,zone,mw,other_controlled_mw
        2026-07,Alder,J,100,400
        2026-08,Alder,J,100,400
    expect:
      penalties: |
        month,amount,notes
        2026-07,750000,
        2026-08,0,"would cost $750,000"

  - name: Or it continues with no retest
    why: 23.4.5.6.3 has the payments continue until the withholding is justified.
    tables: *summer
    options: [--set, withholding_penalty=continues]
    expect:
      penalties: |
        month,amount
        2026-08,750000
    findings: [penalty-continues withheld!A3]

  - name: A dear export does not shelter a cheap one
    why: >
      23.4.5.4.1 tests any portion. Cheap alone would have earned 18 for its 3, and pays 1.5 × 1 × 1,000 × 2,040. With
      Dear's 1,800 MW back too the price would be zero.
    tables:
      external_sales: |
        sale,month,party,zone,mw,external_revenue,could_buy_out
        Cheap,2026-07,Alder,J,100,3,yes
        Dear,2026-07,Alder,J,1800,20,yes
    expect:
      export_tests: |
        sale,zone_revenue,withheld
        Cheap,18,yes
        Dear,0,no
      penalties: |
        subject,amount
        Cheap,3060000

  - name: An SCR penalty leaves out what was sold beforehand
    why: 23.4.5.7.5. At its floor the PTID would not clear, and 10 would be 11. 1.5 × 1 × 1,000 × 100.
    tables:
      affiliates: |
        party,group
        Rip,Parent
        GenCo,Parent
      offers: |
        month,supplier,resource,zone,mw,price,sold_beforehand
        2026-07,Rip,P1,J,100,0,
        2026-07,GenCo,Strip-sold,J,1500,0,yes
        2026-07,Rest,R,J,9400,0,
      scr_floors: |
        scr,resource,zone,mw,first_month,rip_payment,other_benefits,accepted_months
        S,P1,J,100,2026-05,15,0,0
    expect:
      penalties: |
        party,mw,amount
        Parent,100,150000
    findings: [offer-out-of-bounds offers!F2]
