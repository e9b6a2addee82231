# Clearing with caps and floors enforced. NYC's price is (12,000 − MW) ÷ 100.
tables:
  curves: |
    month,area,requirement_mw,reference_price,max_price,zero_crossing
    2026-07,NYC,10000,20,40,1.2
  offers: |
    month,supplier,resource,zone,mw,price
    2026-07,Alder,A1,J,1200,0
    2026-07,Alder,A2,J,600,22
    2026-07,Rest,R,J,8400,0
cases:
  - name: An offer above its cap clears at the cap, and follows it down when retired MW are put back
    why: >
      23.4.5.2, .6.3. 10,200 MW make the level 18, where all of A2 clears; as given it sets 22. With 200 MW back the
      level and the price are 16: 1.5 × 2 × 1,000 × 2,000.
    tables:
      withheld: &retired |
        month,party,zone,mw,other_controlled_mw,resource,decision
        2026-07,Alder,J,200,1800,A0,Closure
    expect:
      auction_prices: |
        area,price,price_as_given,change
        NYC,18,22,-4
      offer_screen: |
        resource,offer_cap,above_cap_mw,complies
        A2,18,600,no
      penalties: |
        subject,price_without,price_with,amount
        "Closure, zone J",18,16,6000000
    findings: [offer-out-of-bounds offers!F3, cell-unused withheld!F2]

  - name: The same with the offers cleared as given
    why: A2 sets 22 with the 200 MW and without them.
    tables:
      withheld: *retired
    options: [--set, offer_bounds=as given]
    expect:
      penalties: |
        price_without,price_with,amount
        22,22,0
    findings: [offer-out-of-bounds offers!F3]

  - name: An offer within its cap stays where it is
    why: A2 asks 18 and sets it, with the 200 MW and without them.
    tables:
      withheld: *retired
      offers: &at_cap |
        month,supplier,resource,zone,mw,price
        2026-07,Alder,A1,J,1200,0
        2026-07,Alder,A2,J,600,18
        2026-07,Rest,R,J,8400,0
    expect:
      penalties: |
        price_without,price_with,amount
        18,18,0

  - name: Unless every offer is taken to follow the lower cap
    why: With the 200 MW back the cap is 16.
    tables:
      withheld: *retired
      offers: *at_cap
    options: [--set, offers_recapped=all]
    expect:
      penalties: |
        price_without,price_with,amount
        18,16,6000000

  - name: A finding that disowns some of the offers
    why: Alder is said to control 1,200 MW but offers 1,800, so A2 may be another's and clears as given.
    tables:
      withheld: |
        month,party,zone,mw,other_controlled_mw
        2026-07,Alder,J,200,1200
    expect:
      auction_prices: |
        price,price_as_given
        22,22
    findings: [offer-out-of-bounds offers!F3, cap-unenforced offers!B3, facts-disagree withheld!E2]

  - name: Only the MW that a Pivotal Supplier controls are capped
    why: >
      23.4.5.5. The level is 16. Birch is too small, but Alder controls 100 of its 400 MW, which clear at the cap. The
      rest ask 30, so 10,100 MW clear at 19.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-07,Alder,A1,J,2000,0
        2026-07,Birch,B1,J,400,30
        2026-07,Rest,R,J,8000,0
      control: |
        resource,party,mw
        B1,Alder,100
    expect:
      auction_prices: |
        price,price_as_given
        19,20
      offer_screen: |
        resource,above_cap_mw
        B1,100
    findings: [offer-out-of-bounds offers!F3]

  - name: Only the affected MW of a resource count as not offered
    why: >
      23.4.5.5. Of Birch's 300 unoffered MW, Alder controls 10, which take 19 to 18.90: 1.5 × 0.10 × 1,000 × 2,010.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-07,Alder,A1,J,2000,0
        2026-07,Birch,B1,J,100,0
        2026-07,Rest,R,J,8000,0
      resources: |
        resource,period,zone,ucap_mw
        A1,Summer 2026,J,2000
        B1,Summer 2026,J,400
        R,Summer 2026,J,8000
      control: |
        resource,party,mw
        B1,Alder,10
    expect:
      penalties: |
        party,mw,amount
        Alder,2010,301500
    only: [penalties]
    findings: [not-offered offers!E3]

  - name: Each of two sellers controls its own part, and the owner all of it
    why: >
      23.4.5.5. The level is 14. Birch's 100 MW are not its to be pivotal with, but Cedar owns all 600 and is. The 200
      unoffered MW take 16 to 14: 1.5 × 2 × 1,000 × 600.
    tables:
      offers: &two_sellers |
        month,supplier,resource,zone,mw,price
        2026-07,Alder,U1,J,300,0
        2026-07,Birch,U1,J,100,0
        2026-07,Rest,R,J,10000,0
      resources: |
        resource,period,zone,ucap_mw,party
        U1,Summer 2026,J,700,Cedar
        R,Summer 2026,J,10000,
      excused_sales: |
        month,resource,excused_mw
        2026-07,U1,100
      iso_pivotal: |
        month,area,party,pivotal
        2026-07,NYC,Cedar,yes
    expect:
      pivotal: |
        party,controlled_mw,pivotal
        Alder,300,no
        Birch,100,no
        Cedar,600,yes
      penalties: |
        party,amount
        Cedar,1800000
    findings: [not-offered offers!E2]

  - name: Nobody is known to control what two sellers leave unoffered
    why: 200 of U1's 600 MW have no offer and no owner.
    tables:
      offers: *two_sellers
      resources: |
        resource,period,zone,ucap_mw
        U1,Summer 2026,J,600
        R,Summer 2026,J,10000
    expect:
      penalties: ""
    only: [penalties]
    findings: [control-unknown resources!A2]

  - name: An offer below its floor earns no release
    why: >
      23.4.5.7. At its floor of 15 N1 clears nothing, since the price is 10, so July is not the last month that it needs. Capacity
      under a floor may not be sold beforehand either.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-07,NYC,10000,20,40,1.2
        2026-08,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price,sold_beforehand
        2026-07,New,N1,J,400,0,
        2026-07,Rest,R,J,11000,0,
        2026-08,New,N1,J,400,0,yes
        2026-08,Rest,R,J,11000,0,
      floor_resources: |
        resource,first_month,floor,study_year
        N1,2026-05,15,2026
      cleared_history: |
        resource,month,cleared_mw
        N1,2026-05,400
        N1,2026-06,400
    options: [--set, release_months=3]
    expect:
      auction_prices: |
        month,price,price_as_given
        2026-07,10,6
      offer_floors: |
        month,months_cleared,released_mw
        2026-08,2,0
      offer_screen: |
        month,resource,complies,reason
        2026-08,N1,no,400 MW are sold beforehand or offered below its floor of $15.00/kW-month.
    findings: [offer-out-of-bounds offers!F2, offer-out-of-bounds offers!F4]
