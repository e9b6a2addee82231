# A supplier's own records, with their gaps and overlaps. NYC's price is (12,000 − MW) ÷ 100.
tables:
  curves: |
    month,area,requirement_mw,reference_price,max_price,zero_crossing
    2026-07,NYC,10000,20,40,1.2
  offers: |
    month,supplier,resource,zone,mw,price
    2026-07,Alder,A,J,800,0
    2026-07,Rest,R,J,9600,0
cases:
  - name: A floor lifts the cap only of the MW that it binds
    why: >
      23.4.5.2, .7.11. 10,600 MW make the level 14. The 900 exempt MW are held to that, and 100 stay at the floor of 17.
      10,500 MW then clear, at 15.
    tables:
      offers: &at_floor |
        month,supplier,resource,zone,mw,price
        2026-07,Alder,A,J,1000,17
        2026-07,Rest,R,J,9600,0
      floor_resources: |
        resource,first_month,floor,study_year,exempt_mw
        A,2026-07,17,2026,900
    expect:
      offer_screen: |
        resource,offer_cap,above_cap_mw,below_floor_mw,complies
        A,14,900,0,no
      auction_prices: |
        area,price,price_as_given
        NYC,15,17
    findings: [offer-out-of-bounds offers!F2, cap-may-be-lower curves!B2]

  - name: Released MW go back under the cap
    why: 23.4.5.7. All 1,000 MW have cleared in twelve months, so no floor lifts the cap of 14.
    tables:
      offers: *at_floor
      settings: "name,value\ninflation_rate,0"
      floor_resources: |
        resource,first_month,floor,study_year
        A,2025-07,17,2025
      cleared_history: |
        resource,month,cleared_mw
        A,2025-07,1000
        A,2025-08,1000
        A,2025-09,1000
        A,2025-10,1000
        A,2025-11,1000
        A,2025-12,1000
        A,2026-01,1000
        A,2026-02,1000
        A,2026-03,1000
        A,2026-04,1000
        A,2026-05,1000
        A,2026-06,1000
    expect:
      offer_screen: |
        resource,offer_cap,above_cap_mw
        A,14,1000
    findings: [offer-out-of-bounds offers!F2]

  - name: Going-Forward Costs that come late, or are a year's
    why: >
      23.4.5.3. The level is 14. A's costs were asked for after offers were due, so they raise no cap. B's were asked
      for under 50 business days before, and C's are nine times the reference price.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-07,Alder,A,J,800,17
        2026-07,Alder,B,J,100,17
        2026-07,Alder,C,J,100,17
        2026-07,Rest,R,J,9600,0
      auction_dates: "month,offers_due\n2026-07,2026-06-25"
      going_forward_costs: |
        resource,period,going_forward_cost,requested
        A,Summer 2026,18,2026-06-26
        B,Summer 2026,18,2026-06-01
        C,Summer 2026,180,2026-03-02
    expect:
      offer_screen: |
        resource,offer_cap
        A,14
        B,18
        C,180
    findings:
      - costs-late going_forward_costs!D2
      - costs-late going_forward_costs!D3
      - price-yearly going_forward_costs!C4
      - offer-out-of-bounds offers!F2

  - name: The ISO's level for a zone with no curve, and one above the curve
    why: G-J's level could set the cap (23.4.5.2), and NYC's cannot pass the maximum of 40.
    tables:
      iso_reference_levels: |
        month,area,reference_level
        2026-07,NYC,41
        2026-07,G-J,5
    expect:
      reference_levels: "area,reference_level\nNYC,41"
    findings: [facts-disagree iso_reference_levels!C2, zone-untested iso_reference_levels!B3]

  - name: An export under another name of its party
    why: The trading arm shows no other MW, so it is not pivotal. With Alder's 800 it would be.
    tables:
      external_sales: |
        sale,month,party,zone,mw,external_revenue,could_buy_out,resource,other_controlled_mw
        X,2026-07,Harbor Trading,J,200,9,yes,A,
    expect:
      export_tests: "sale,pivotal\nX,no"
    findings: [facts-disagree external_sales!C2, control-unknown external_sales!I2]

  - name: An export for which the party's resources have no room
    why: All of A is offered, so the 200 MW are another unit's, or count twice. 1.5 × (16 − 14) × 1,000 × 1,000.
    tables:
      resources: "resource,period,zone,ucap_mw\nA,Summer 2026,J,800"
      external_sales: &export |
        sale,month,party,zone,mw,external_revenue,could_buy_out,resource
        X,2026-07,Alder,J,200,9,yes,
    expect:
      penalties: "kind,amount\nexport,3000000"
    findings: [resource-unnamed external_sales!H2, others-unchecked offers!C3]

  - name: An export that is also entered as a finding
    why: Each pays 1.5 × (16 − 14) × 1,000 × 1,000, though they may be the same 200 MW.
    tables:
      external_sales: *export
      withheld: "month,party,zone,mw,other_controlled_mw,kind\n2026-07,Alder,J,200,800,not offered"
    expect:
      penalty_totals: "party,amount\nAlder,6000000"
    findings: [facts-disagree withheld!D2]

  - name: A retired unit that is still among the offers
    why: Alder offers 800 MW and keeps only 600, so the prices of 16 and 14 may each hold 200 MW too many.
    tables:
      withheld: "month,party,zone,mw,other_controlled_mw\n2026-07,Alder,J,200,600"
    expect:
      penalties: "price_without,price_with\n16,14"
    findings: [facts-disagree withheld!E2]

  - name: An offer at the posted price
    why: If all 800 MW cleared, 200 more only displace some of them. If few did, the price would have fallen.
    tables:
      offers: "month,supplier,resource,zone,mw,price\n2026-07,Alder,A,J,800,16"
      posted_prices: "month,area,clearing_price\n2026-07,NYC,16"
      iso_reference_levels: "month,area,reference_level\n2026-07,NYC,13"
      going_forward_costs: "resource,period,going_forward_cost\nA,Summer 2026,16"
      withheld: "month,party,zone,mw,other_controlled_mw\n2026-07,Alder,J,200,800"
    expect:
      penalties: "price_with,amount\n16,0"
    findings: [award-unknown offers!F2]

  - name: Awards under a floor that the posted prices leave open, or contradict
    why: >
      23.4.5.7. N asks its floor of 16. May's price is 16, so any part may have cleared, as may the 40 MW given for June.
      July's is 15, so none did.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYC,10000,20,40,1.2
        2026-07,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Newco,N,J,100,16
        2026-06,Newco,N,J,100,16
        2026-07,Newco,N,J,100,16
      posted_prices: "month,area,clearing_price\n2026-05,NYC,16\n2026-06,NYC,16\n2026-07,NYC,15"
      floor_resources: "resource,first_month,floor,study_year\nN,2026-05,16,2026"
      cleared_history: "resource,month,cleared_mw\nN,2026-06,40\nN,2026-07,100"
    expect:
      offer_floors: "month,months_cleared\n2026-07,2"
    findings: [award-unknown offers!F2, facts-disagree cleared_history!C3]

  - name: An SCR's sale before the spot auction does not count toward release
    why: 23.4.5.7.5 counts only months accepted in the spot auction, so it stays at eleven.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price,sold_beforehand
        2026-07,Rip,P,J,10,0,yes
        2026-07,Rest,R,J,10400,0,no
      scr_floors: &scr |
        scr,resource,zone,mw,first_month,rip_payment,other_benefits,accepted_months
        S,P,J,10,2025-01,5,0,11
    expect:
      scr_offer_floors: "scr,accepted_months\nS,11"
    findings: [offer-out-of-bounds offers!F2]

  - name: A PTID that also has a generator's floor
    why: The floor of 1 would hide the SCR's of 5.
    tables:
      offers: "month,supplier,resource,zone,mw,price\n2026-07,Rip,P,J,10,2\n2026-07,Rest,R,J,10400,0"
      scr_floors: *scr
      floor_resources: "resource,first_month,floor,study_year\nP,2026-07,1,2026"
    expect:
      offer_screen: "resource,offer_floor\nP,1"
    findings: [facts-disagree floor_resources!A2]

  - name: MW under a floor are put back at that floor
    why: >
      23.4.5.7.11. Of N's 200 unoffered MW, 50 are exempt and would clear. The rest must ask 17, above the price of 16.
      So 1.5 × (16 − 15.50) × 1,000 × 1,000.
    tables:
      resources: "resource,period,zone,ucap_mw,party\nA,Summer 2026,J,800,Alder\nN,Summer 2026,J,200,Alder"
      floor_resources: "resource,first_month,floor,study_year,exempt_mw\nN,2026-07,17,2026,50"
    expect:
      penalties: "price_without,price_with,amount\n16,15.5,750000"
    findings: [not-offered offers!]

  - name: Posted MW that the curve does not give
    why: At 10,900 MW the curve pays 11, not 14.
    tables:
      posted_prices: "month,area,clearing_price,cleared_mw\n2026-07,NYC,14,10900"
    expect:
      auction_prices: "area,price\nNYC,14"
    findings: [facts-disagree posted_prices!D2]

  - name: A posted price above what the offers alone would give
    why: 10,400 MW at zero cannot clear above 16.
    tables:
      posted_prices: "month,area,clearing_price\n2026-07,NYC,20"
    expect:
      auction_prices: "area,price\nNYC,20"
    findings: [facts-disagree posted_prices!C2]

  - name: A revoked exemption with no floor, and Control that nobody takes over
    why: 23.4.5.7.9.5.2 gives A a floor, and 23.4.5.5 gives it another controller. Neither is entered.
    tables:
      entry_requests: "facility,class_year,sponsor_affiliate,revoked_date,commission_ordered\nA,2019,no,2026-01-15,yes"
      control: "resource,party,rebutted\nA,Alder,yes"
    expect:
      offer_screen: "resource\nR"
    only: [offer_screen]
    findings: [floor-unscreened entry_requests!A2, control-conveyed control!A2]

  - name: A retired unit is put back at its floor
    why: At its floor of 15, 100 of N's 200 MW would clear. So 1.5 × (16 − 15) × 1,000 × 1,000.
    tables:
      withheld: "month,party,zone,mw,other_controlled_mw,resource\n2026-07,Alder,J,200,800,N"
      floor_resources: "resource,first_month,floor,study_year\nN,2026-05,15,2026"
    expect:
      penalties: "price_with,amount\n15,1500000"
