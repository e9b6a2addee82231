cases:
  - name: Floors, exemptions and the penalty
    why: >
      23.4.5.7.5. NYC's price is (12,000 − MW) ÷ 100. At its floor of 12 the PTID would not clear, and the price would
      be 10. May's 9.50 is down by exactly 5% and $0.50: 1.5 × 0.50 × 1,000 × (50 + 150) = 150,000, shared 3 to 1 by
      the other suppliers. June's 9.51 is not. State benefits count only in NYC, unless exempted; a projection must
      exceed the floor; early enrollment exempts only outside NYC.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Aspen,A,J,150,0
        2026-05,Birch,B,J,8137.5,0
        2026-05,Cedar,C,J,2712.5,0
        2026-05,Alder,P,J,50,0
        2026-06,Aspen,A,J,150,0
        2026-06,Birch,B,J,8137.5,0
        2026-06,Cedar,C,J,2712.5,0
        2026-06,Alder,P,J,49,0
      affiliates: |
        party,group
        Alder,Grove
        Aspen,Grove
      scr_floors: |
        scr,resource,zone,mw,first_month,rip_payment,other_benefits,accepted_months,state_benefits,state_benefits_exempt,enrolled_before_zone,projected_price
        City,P,J,30,2026-05,8,1,0,3,,yes,12
        Ordered,P,J,10,2026-05,8,1,0,3,yes,,9.01
        Valley,P,G,5,2027-05,8,1,0,3,,yes,
    expect:
      scr_offer_floors: |
        scr,offer_floor,exempt,accepted_months
        City,12,no,0
        Ordered,9,yes,0
        Valley,9,yes,0
      offer_screen: |
        month,resource,offer_floor,below_floor_mw
        2026-05,P,12,50
      penalties: |
        month,party,price_without,price_with,margin,amount
        2026-05,Grove,9.5,10,0,150000
        2026-06,Grove,9.51,10,-0.01,0
      penalty_shares: |
        recipient,amount
        Birch,112500
        Cedar,37500
    only: [penalties, penalty_shares]
    findings:
      - sales-unmarked offers!E2
      - offer-out-of-bounds offers!F5
      - offer-out-of-bounds offers!F9
  - name: Offer curves, and release after twelve months
    why: >
      23.4.5.7.5. NYC's price is (12,000 − MW) ÷ 100. 11,000 MW clear at 10. At P, High's 20 MW meet 12, but only 20
      of Low's 30 meet 6. Low clears in both months and High in neither. Last has its twelfth month in May, and is
      free in June. Unsold's own MW ask 25 and never clear, though its PTID's others do.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10900,0
        2026-05,Alder,P,J,20,12
        2026-05,Alder,P,J,20,6
        2026-05,Alder,P,J,60,0
        2026-05,Birch,Q,J,10,5
        2026-05,Cedar,U,J,10,0
        2026-05,Cedar,U,J,10,25
        2026-06,Rest,R,J,10900,0
        2026-06,Alder,P,J,20,12
        2026-06,Alder,P,J,20,6
        2026-06,Alder,P,J,60,0
        2026-06,Birch,Q,J,10,0
        2026-06,Cedar,U,J,10,0
        2026-06,Cedar,U,J,10,25
      scr_floors: |
        scr,resource,zone,mw,first_month,rip_payment,other_benefits,accepted_months
        High,P,J,20,2026-05,12,0,0
        Low,P,J,30,2026-05,6,0,0
        Last,Q,J,10,2025-05,5,0,11
        Unsold,U,J,10,2026-05,5,0,0
    expect:
      scr_offer_floors: |
        scr,accepted_months,reason
        High,0,Its floor applies.
        Low,2,Its floor applies.
        Last,12,Its floor has ended.
        Unsold,0,Its floor applies.
      offer_screen: |
        month,resource,below_floor_mw,complies
        2026-05,P,10,no
        2026-05,Q,0,yes
        2026-05,U,0,yes
      penalties: |
        month,party,amount
        2026-05,Alder,0
        2026-06,Alder,0
    only: [penalties]
    findings:
      - offer-out-of-bounds offers!F5
      - offer-out-of-bounds offers!F12
  - name: An SCR in another zone than its PTID
    why: >
      The zone decides which benefits count.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10400,0
      scr_floors: |
        scr,resource,zone,mw,first_month,rip_payment,other_benefits,accepted_months
        S,R,G,5,2026-05,5,0,0
    findings:
      - value-invalid scr_floors!C2
  - name: An SCR whose zone has no curve
    why: >
      The penalty needs the price of NYC.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYCA,30000,10,20,1.1
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10400,0
      scr_floors: |
        scr,resource,zone,mw,first_month,rip_payment,other_benefits,accepted_months
        S,R,J,5,2026-05,5,0,0
    findings:
      - zone-unmitigated scr_floors!C2
