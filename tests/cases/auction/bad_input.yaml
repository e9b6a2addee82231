tables:
  curves: |
    month,area,requirement_mw,reference_price,max_price,zero_crossing
    2026-05,NYCA,1000,10,20,120%
  offers: |
    month,supplier,resource,zone,mw,price
    2026-05,Alder,A1,A,600,0
    2026-05,Alder,A1,A,400,1
cases:
  - name: A month with offers and no curve, and a zone that no curve covers
    why: June has no curve, and New York City's does not cover zone A.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,1000,10,20,120%
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,A,600,0
        2026-06,Alder,J1,J,400,1
    findings: [curve-missing offers!A2, curve-missing offers!A3]

  - name: Curves that cannot be drawn
    why: A zero crossing at or below 100%, a maximum below the reference price, no slope, no requirement, half a peaker.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing,peaker_caf,peaker_derating_factor
        2026-05,NYCA,1000,10,20,100%,,
        2026-05,G-J,1000,10,9.99,99%,,
        2026-05,NYC,1000,0,20,120%,,
        2026-05,LI,,10,20,120%,60%,
    findings:
      - value-range curves!F2
      - value-range curves!E3
      - value-range curves!F3
      - value-range curves!D4
      - curve-missing curves!C5
      - cell-blank curves!H5

  - name: Negative offers, and a resource in two zones
    why: Neither MW nor a price may be negative, and a resource gets one area's price.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,A,-1,0
        2026-05,Alder,A1,A,400,-0.01
        2026-05,Birch,A1,B,50,2
    findings: [value-range offers!E2, value-range offers!F3, offer-invalid offers!D4]

  - name: Offers above a resource's UCAP
    why: 600 + 400 MW is more than 999.9.
    tables:
      resources: |
        resource,period,zone,ucap_mw
        A1,Summer 2026,A,999.9
    findings: [offer-invalid offers!E2]

  - name: An offer from another zone than the resource's
    why: It would get another area's price.
    tables:
      resources: |
        resource,period,zone,ucap_mw
        A1,Summer 2026,J,1000
    findings: [offer-invalid offers!D2]

  - name: Resources by case, with no case named
    why: B1 has either 100 or 200 MW, and leaving it out would double the price.
    tables:
      offers: null
      resources: |
        resource,period,zone,ucap_mw,case
        A1,Summer 2026,A,900,
        B1,Summer 2026,B,100,1A
        B1,Summer 2026,B,200,1B
    findings: [case-unchosen resources!E3, case-unchosen resources!E4]

  - name: A chart of a month with no auction
    why: Only May has offers.
    tables:
      settings: |
        name,value
        chart_month,2026-06
    findings: [value-range settings!B2]

  - name: What is allowed, or only doubted
    why: >
      A1 offers exactly its UCAP in two like offers, and the maximum equals the reference price. B1 is unlisted and
      asks what looks like $/MW-month. June has no offers. The 1,000 MW that clear pay the reference price.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYCA,1000,10,10,100.1%
        2026-06,NYCA,1000,10,20,120%
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,A,500,0
        2026-05,Alder,A1,A,500,0
        2026-05,Birch,B1,B,50,5000
      resources: |
        resource,period,zone,ucap_mw
        A1,Summer 2026,A,1000
    expect:
      prices: |
        month,price,cleared_mw
        2026-05,10,1000
    only: [prices]
    findings: [offer-repeated offers!C3, resource-unlisted offers!C4, price-large offers!F4, no-offers curves!A3]
