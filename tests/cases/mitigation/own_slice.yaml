# A supplier that has only its own offers. NYC's price is (12,000 − MW) ÷ 100, and G-J's (16,500 − MW) ÷ 100.
tables:
  curves: |
    month,area,requirement_mw,reference_price,max_price,zero_crossing
    2026-07,NYC,10000,20,40,1.2
  offers: |
    month,supplier,resource,zone,mw,price
    2026-07,Alder,A1,J,1000,0
    2026-07,Alder,A2,J,200,17
  resources: |
    resource,period,zone,ucap_mw
    A1,Summer 2026,J,1100
    A2,Summer 2026,J,200
cases:
  - name: Posted prices and the ISO's level give the penalty, and the area's load one LSE's share
    why: >
      A level of 16 means 10,400 MW, so Alder's 1,300 are pivotal and A2 is $1 over. The 100 MW not offered take the
      posted 18 to 17: 1.5 × 1 × 1,000 × 1,300. Gotham has a quarter of the load.
    tables:
      posted_prices: &posted |
        month,area,clearing_price
        2026-07,NYC,18
      iso_reference_levels: &level |
        month,area,reference_level
        2026-07,NYC,16
      lse_loads: |
        lse,zone,load_mw
        Gotham,J,3000
      area_loads: |
        area,total_load_mw
        NYC,12000
    expect:
      reference_levels: |
        available_mw,reference_level
        10400,16
      offer_screen: |
        resource,cap_margin,not_offered_mw
        A1,16,100
        A2,-1,0
      penalties: |
        price_without,price_with,amount,notes
        18,17,1950000,At most
      penalty_shares: |
        recipient,amount
        Gotham,487500
        (other LSEs),1462500
    findings: [not-offered offers!E2, offer-out-of-bounds offers!F3, rest-inferred posted_prices!C2]

  - name: Without the ISO's level, the cap is an estimate
    why: 10,200 MW cleared at 18, and Alder has 100 more, so the level is at most 17.
    tables:
      posted_prices: *posted
    expect:
      reference_levels: |
        available_mw,reference_level
        10300,17
    findings: [not-offered offers!E2, level-estimated posted_prices!C2]

  - name: The ISO's finding outranks our test, and a screen needs no prices
    why: Alder is not pivotal, so it has no cap and no duty to offer, unless it is pivotal in G-J.
    tables:
      iso_reference_levels: *level
      iso_pivotal: |
        month,area,party,pivotal
        2026-07,NYC,Alder,no
    expect:
      offer_screen: ""
      auction_prices: ""
    only: [offer_screen, auction_prices]
    findings: [zone-untested curves!B2]

  - name: A slice with none of these is not taken for the market in silence
    why: 1,300 MW are 13% of the requirement, and pay the maximum.
    expect:
      reference_levels: |
        reference_level
        40
    findings: [supply-partial curves!C2, not-offered offers!E2]

  - name: A retirement is priced with no offers at all
    why: >
      G-J's 10 means 15,500 MW and holds up NYC, where 11,500 MW cleared. 300 MW more take both to 7:
      1.5 × 3 × 1,000 × 800.
    tables:
      offers: null
      resources: null
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-07,G-J,15000,15,30,1.1
        2026-07,NYC,10000,20,40,1.2
      posted_prices: |
        month,area,clearing_price,cleared_mw
        2026-07,G-J,10,
        2026-07,NYC,10,11500
      withheld: |
        month,party,zone,mw,other_controlled_mw
        2026-07,Alder,G,300,500
    expect:
      penalties: |
        area,price_without,price_with,amount
        G-J,10,7,3600000
      auction_prices: |
        area,price
        NYC,10

  - name: A RIP's penalty, with the other suppliers unknown
    why: At its floor of 15 the PTID would not clear, and the posted 10 would be 11. 1.5 × 1 × 1,000 × 100.
    tables:
      resources: null
      offers: |
        month,supplier,resource,zone,mw,price
        2026-07,Rip,P1,J,100,0
      posted_prices: |
        month,area,clearing_price
        2026-07,NYC,10
      scr_floors: |
        scr,resource,zone,mw,first_month,rip_payment,other_benefits,accepted_months
        S,P1,J,100,2026-05,15,0,0
    expect:
      penalty_shares: |
        recipient,amount
        (other suppliers),150000
    findings: [offer-out-of-bounds offers!F2]

  - name: Posted prices that no auction could have had
    why: In July NYC is below G-J, in August above its maximum, and September lacks G-J's.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-07,G-J,15000,15,30,1.1
        2026-07,NYC,10000,20,40,1.2
        2026-08,NYC,10000,20,40,1.2
        2026-09,G-J,15000,15,30,1.1
        2026-09,NYC,10000,20,40,1.2
      posted_prices: |
        month,area,clearing_price
        2026-07,G-J,10
        2026-07,NYC,9
        2026-08,NYC,40.01
        2026-09,NYC,9
    findings: [value-range posted_prices!C3, value-range posted_prices!C4, curve-missing posted_prices!A5]
