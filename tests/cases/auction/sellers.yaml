# Who sells what, and whether that is the whole market. The curve pays (1,200 − MW) ÷ 20.
tables:
  curves: |
    month,area,requirement_mw,reference_price,max_price,zero_crossing
    2026-05,NYCA,1000,10,20,120%
cases:
  - name: Capacity sold beforehand is supply, and earns nothing in the spot auction
    why: >
      700 MW were sold beforehand, 100 of them at $9, which is no offer. With Alder's other 400 MW the price is 5, and
      only those 400 earn it.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price,sold_beforehand
        2026-05,Alder,A1,A,600,0,yes
        2026-05,Alder,A1,A,400,0,no
        2026-05,Birch,B1,A,100,9,yes
    expect:
      prices: |
        price,cleared_mw
        5,1100
      awards: |
        resource,mw,sold_beforehand_mw
        A1,1000,600
        B1,100,100
      revenues: |
        supplier,mw,amount
        Alder,400,2000000
        Birch,0,0
    findings: [cell-unused offers!F4]

  - name: Two suppliers offer parts of one resource
    why: MST 23.4.5.5. 1,100 MW clear at 5, and each is paid for its own. Like offers of two sellers are no repeat.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,U1,A,500,0
        2026-05,Birch,U1,A,500,0
        2026-05,Birch,U1,A,100,1
    expect:
      revenues: |
        supplier,mw,amount
        Alder,500,2500000
        Birch,600,3000000

  - name: Price takers sell for their owner, in the months that they are in service
    why: >
      In May, Old and Base make 1,100 MW. Old has gone by June and New enters in July, so June has 1,000 MW and
      July 1,050. The requirement of 1,000 MW in curves stands.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYCA,1000,10,20,120%
        2026-06,NYCA,,10,20,120%
        2026-07,NYCA,1000,10,20,120%
      monthly_requirements: |
        month,area,ucap_mw
        2026-06,NYCA,1000
        2026-07,NYCA,990
      resources: |
        resource,period,zone,ucap_mw,party,first_month,last_month
        Base,Summer 2026,A,1000,Alder,,
        Old,Summer 2026,A,100,Alder,,2026-05
        New,Summer 2026,A,50,,2026-07,
    expect:
      revenues: |
        month,supplier,amount
        2026-05,Alder,5500000
        2026-06,Alder,10000000
        2026-07,Alder,7500000
        2026-07,New,375000
    only: [revenues]
    findings: [cell-unused monthly_requirements!C3]

  - name: Supply from 90% of the requirement is the whole market, and what it leaves out is noted
    why: 900 MW pay 15. B1 has UCAP and no offer, and zone J has no curve of its own.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,J,900,0
      resources: |
        resource,period,zone,ucap_mw
        A1,Summer 2026,J,900
        B1,Summer 2026,A,200
    expect:
      prices: |
        price
        15
    findings: [supply-short curves!C2, resource-idle resources!A3, area-unpriced curves!B2]

  - name: A short market that is said to be whole
    why: 100 MW pay the maximum.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,A,100,0
    options: [--set, whole_market=yes]
    expect:
      prices: |
        price
        20

  - name: Ample supply that is said to be a part
    why: 1,100 MW pay 5, which the rest of the market would lower.
    tables:
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,A,1100,0
    options: [--set, whole_market=no]
    expect:
      prices: |
        price
        5
    findings: [supply-partial curves!C2]
