tables:
  curves: |
    month,area,requirement_mw,reference_price,max_price,zero_crossing
    2026-05,NYCA,1000,10,20,120%
    2026-06,NYCA,1000,10,20,120%
    2026-07,NYCA,1000,10,20,120%
    2026-08,NYCA,1000,10,20,120%
    2026-09,NYCA,1000,10,20,120%
cases:
  - name: Each part of the demand curve
    why: >
      The price is (1,200 − MW) ÷ 20, at most 20. 799 MW would be 20.05, so the maximum; 801 is 19.95; 1,199 is 0.05;
      1,300 is past the zero crossing, and all of it clears. 1,000.1 gives 9.995, which rounds up, and is paid
      1,000.1 × 10.00 × 1,000. 100 MW moves the slope by 5: 899 MW is 15.05, 701 MW is capped, 1,099 MW is 5.05.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,A,799,0
        2026-06,Alder,A1,A,801,0
        2026-07,Alder,A1,A,1199,0
        2026-08,Alder,A1,A,1300,0
        2026-09,Alder,A1,A,1000.1,0
    expect:
      prices: |
        month,area,price,cleared_mw,excess,set_by,change_with_more,change_with_less
        2026-05,NYCA,20,799,-0.201,the curve's maximum,-4.95,0
        2026-06,NYCA,19.95,801,-0.199,the demand curve,-5,0.05
        2026-07,NYCA,0.05,1199,0.199,the demand curve,-0.05,5
        2026-08,NYCA,0,1300,0.3,supply beyond the zero crossing,0,0
        2026-09,NYCA,10,1000.1,0.0001,the demand curve,-5,5
      revenues: |
        month,supplier,amount
        2026-08,Alder,0
        2026-09,Alder,10001000
    only: [prices]
    findings: [supply-partial curves!C2, supply-partial curves!C3]

  - name: Offers at, above and below the price
    why: >
      May: at $5 the curve takes 1,100 MW, so the 300 MW at $5 sell 100, a third each. June: 1,000 MW pay $10, so 10.01
      is out. July: 9.99 sells 1,200 − 199.8 − 1,000 = 0.2 MW. August: an offer at the maximum sells up to the knee at
      800 MW. September: one a cent above it sells nothing.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,A,1000,0
        2026-05,Alder,A1,A,50,6
        2026-05,Birch,B1,B,60,5
        2026-05,Birch,B2,C,240,5
        2026-06,Alder,A1,A,1000,0
        2026-06,Birch,B1,B,60,10.01
        2026-07,Alder,A1,A,1000,0
        2026-07,Birch,B1,B,60,9.99
        2026-08,Alder,A1,A,700,0
        2026-08,Birch,B1,B,300,20
        2026-09,Alder,A1,A,700,0
        2026-09,Birch,B1,B,300,20.01
    expect:
      prices: |
        month,price,cleared_mw,set_by
        2026-05,5,1100,the offer of B1 and B2
        2026-06,10,1000,the demand curve
        2026-07,9.99,1000.2,the offer of B1
        2026-08,20,800,the offer of B1
        2026-09,20,700,the curve's maximum
      awards: |
        month,resource,mw,outcome
        2026-05,A1,1000,partly cleared
        2026-05,B1,20,marginal
        2026-05,B2,80,marginal
        2026-06,A1,1000,cleared
        2026-06,B1,0,not cleared
        2026-07,B1,0.2,marginal
        2026-08,B1,100,marginal
        2026-09,B1,0,not cleared
      revenues: |
        month,supplier,mw,amount
        2026-05,Birch,100,500000

  - name: Nested areas, imports, and a Locality's own need in a tie
    why: >
      The curves are NYCA (1,200 − MW) ÷ 20, G-J (480 − MW) ÷ 8, NYC (240 − MW) ÷ 2 and LI (120 − MW) ÷ 2. May: NYC's
      210 MW pay 15; G-J's 460 would pay 2.50 and LI's 130 nothing, so both get the NYCA's 5 on 1,100 MW, the import
      among them. June: the NYCA takes 200 of the 400 MW at $4, but NYC needs 232 MW at that price, 82 of its 100, which
      leaves 118 for B1. With no G-J curve in June, zone G gets the NYCA price.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYCA,1000,10,20,120%
        2026-05,G-J,400,10,20,120%
        2026-05,NYC,200,20,40,120%
        2026-05,LI,100,10,20,120%
        2026-06,NYCA,1000,10,20,120%
        2026-06,NYC,200,20,40,120%
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,A,410,0
        2026-05,Alder,Import,external,100,0
        2026-05,Birch,G1,G,250,4
        2026-05,Birch,J1,J,210,12
        2026-05,Cedar,K1,K,130,3
        2026-06,Birch,G1,G,770,0
        2026-06,Birch,J1,J,150,0
        2026-06,Birch,J2,J,100,4
        2026-06,Alder,B1,B,300,4
    expect:
      prices: |
        month,area,price,cleared_mw,set_by
        2026-05,NYCA,5,1100,the demand curve
        2026-05,G-J,5,460,the NYCA price
        2026-05,NYC,15,210,the demand curve
        2026-05,LI,5,130,the NYCA price
        2026-06,NYCA,4,1120,the offer of B1 and J2
        2026-06,NYC,4,232,the NYCA price
      awards: |
        month,resource,area,mw
        2026-05,Import,NYCA,100
        2026-06,G1,NYCA,770
        2026-06,J2,NYC,82
        2026-06,B1,NYCA,118
      revenues: |
        month,supplier,amount
        2026-05,Birch,4400000
    findings: [curve-gap curves!A7]

  - name: The published translation of New York City's curve for Summer 2025
    why: >
      NYISO's demand curve course: 17.37 and 41.30, over 0.6494 × 0.975, are published as $27.43 at the requirement and
      $65.23 at most. The zero crossing is 8,191.1 × 1.18 = 9,665.498, published as 9,665.5. With 200 MW more,
      27.4336 × 1,274.398 ÷ 1,474.398 = 23.71.
    options: [--set, sensitivity_mw=200, --set, chart_month=2025-06]
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing,peaker_caf,peaker_derating_factor
        2025-05,NYC,8191.1,17.37,41.30,118%,64.94%,2.5%
        2025-06,NYC,8191.1,17.37,41.30,118%,64.94%,2.5%
      offers: |
        month,supplier,resource,zone,mw,price
        2025-05,Alder,J1,J,8191.1,0
        2025-06,Alder,J1,J,5000,0
    expect:
      prices: |
        month,area,price,change_with_more
        2025-05,NYC,27.43,-3.72
        2025-06,NYC,65.23,0
      ucap_curves: |
        month,area,zero_crossing_mw
        2025-05,NYC,9665.498
      chart_points: |
        area,line,point,mw
        NYC,Cleared,1,5000
    findings: [supply-partial curves!C3, override !]

  - name: Without offers, the governing case's resources offer at zero
    why: >
      May takes its requirement from the table, and case 1A: 900 + 100 MW pay 10. June is in 1B: 900 + 200 MW pay 5.
      A negative UCAP offers nothing.
    tables:
      curves: |
        month,area,reference_price,max_price,zero_crossing
        2026-05,NYCA,10,20,120%
        2026-06,NYCA,10,20,120%
      monthly_requirements: |
        month,area,ucap_mw,case
        2026-05,NYCA,1000,1A
        2026-06,NYCA,1000,1B
      resources: |
        resource,period,zone,ucap_mw,case
        A1,Summer 2026,A,900,
        B1,Summer 2026,B,100,1A
        B1,Summer 2026,B,200,1B
        Host,Summer 2026,C,-5,
    expect:
      prices: |
        month,price,cleared_mw
        2026-05,10,1000
        2026-06,5,1100
