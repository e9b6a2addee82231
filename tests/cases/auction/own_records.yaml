# Tables as a participant keeps them. NYC's price is (12,000 − MW) ÷ 100.
tables:
  curves: |
    month,area,requirement_mw,reference_price,max_price,zero_crossing
    2026-07,NYC,10000,20,40,1.2
cases:
  - name: A unit changes hands within a period
    why: 10,400 MW clear at 16 in both months, and each owner earns 400 × 16 × 1,000 in its own.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-07,NYC,10000,20,40,1.2
        2026-08,NYC,10000,20,40,1.2
      resources: |
        resource,period,zone,ucap_mw,party,first_month,last_month
        U,Summer 2026,J,400,Alder,,2026-07
        U,Summer 2026,J,400,Birch,2026-08,
        R,Summer 2026,J,10000,Rest,,
    expect:
      revenues: |
        month,supplier,amount
        2026-07,Alder,6400000
        2026-08,Birch,6400000
        2026-07,Rest,160000000
        2026-08,Rest,160000000
    only: [revenues]

  - name: Two rows of a unit may not cover one month
    why: Alder's row does not end.
    tables:
      resources: |
        resource,period,zone,ucap_mw,party,first_month
        U,Summer 2026,J,400,Alder,
        U,Summer 2026,J,400,Birch,2026-07
    findings: [key-repeated resources!F3]

  - name: Only one supplier's resources are listed
    why: Rest's are not expected there, but Alder's second unit is. 10,500 MW clear at 15.
    tables:
      resources: "resource,period,zone,ucap_mw\nA1,Summer 2026,J,400"
      offers: |
        month,supplier,resource,zone,mw,price
        2026-07,Alder,A1,J,400,0
        2026-07,Alder,A2,J,100,0
        2026-07,Rest,R,J,10000,0
    expect:
      prices: "area,price\nNYC,15"
    findings: [resource-unlisted offers!C3, others-unchecked offers!C4]

  - name: A stack beside its own total
    why: 20,800 MW are past the zero crossing.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-07,Alder,A,J,400,0
        2026-07,Rest,R,J,10000,0
        2026-07,Market,Zone J,J,10400,0
    expect:
      prices: "area,price\nNYC,0"
    findings: [supply-doubled curves!C2]

  - name: The peaker's factors on one curve, and the case on one requirement
    why: Case 1A has 10,400 MW, so NYC pays 16 ÷ 80%. G-J's curve stays as it is, at 20 × 1,600 ÷ 2,000.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing,peaker_caf,peaker_derating_factor
        2026-07,NYC,,20,40,1.2,80%,0
        2026-07,G-J,,20,40,1.2,,
      monthly_requirements: "month,area,ucap_mw,case\n2026-07,NYC,10000,1A\n2026-07,G-J,10000,"
      resources: |
        resource,period,zone,ucap_mw,case
        U,Summer 2026,J,400,1A
        U,Summer 2026,J,300,2A
        R,Summer 2026,J,10000,
    expect:
      prices: "area,price\nNYC,20\nG-J,16"
    findings: [terms-mixed curves!G3]

  - name: Two cases for one month
    why: U's UCAP would depend on the order of the rows.
    tables:
      monthly_requirements: "month,area,ucap_mw,case\n2026-07,G-J,10000,1A\n2026-07,NYC,10000,2A"
      resources: "resource,period,zone,ucap_mw,case\nU,Summer 2026,J,10400,1A\nU,Summer 2026,J,10300,2A"
    findings: [case-unchosen monthly_requirements!D3]

  - name: Capacity sold beforehand needs no price
    why: 10,400 MW clear at 16, and only Birch's 400 are paid here.
    tables:
      offers: |
        month,supplier,resource,zone,UCAP Offered,price,sold_beforehand
        2026-07,Alder,A,J,10000,,yes
        2026-07,Birch,B,J,400,3,
    expect:
      prices: "month,area,price\n2026-07,NYC,16"
      revenues: "month,supplier,amount\n2026-07,Birch,6400000"

  - name: Any other offer does
    why: A blank is not zero.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price,sold_beforehand
        2026-07,Alder,A,J,10000,,no
        2026-07,Birch,B,J,400,,
    findings: [cell-blank offers!F2, cell-blank offers!F3]
