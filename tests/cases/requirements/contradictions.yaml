tables:
  areas: |
    period,area,peak_mw,irm,lcr,derating_factor
    Summer 2026,NYCA,30000,20%,,10%
  lse_loads: |
    lse,zone,load_mw
    Ash,C,500
cases:
  - name: A retirement on the summer's row also holds in winter
    why: 5.10 deletes a resource that retires before the period. That leaves 90 ÷ 100.
    tables:
      lse_loads: null
      areas: |
        period,area,peak_mw,irm
        Winter 2026-27,NYCA,100,20%
      resources: |
        resource,zone,period,icap_mw,ucap_mw,retirement_date
        A,A,Winter 2026-27,100,90,
        B,A,Summer 2026,100,10,2026-08-31
        B,A,Winter 2026-27,100,10,
    expect:
      requirements: |
        area,ucap_mw
        NYCA,108
  - name: An export from NYC that G-J lacks, and one district taken for the NYCA
    why: 5.11.5. (8,000 − 0.5 × 100) × 0.95 in NYC; G-J keeps 12,000 × 0.95. 5.10 sums every district.
    tables:
      lse_loads: null
      areas: |
        period,area,peak_mw,irm,lcr,derating_factor
        Summer 2026,NYCA,,20%,,10%
        Summer 2026,G-J,15000,,80%,5%
        Summer 2026,NYC,10000,,80%,5%
      districts: |
        district,adjusted_actual_load_mw,growth
        South,20000,0
      locality_exports: |
        period,area,resource,cris_mw,dmnc_mw,notice_mw,exchange_factor
        Summer 2026,NYC,X,120,100,150,0.5
    expect:
      requirements: |
        area,ucap_mw
        NYC,7552.5
        G-J,11400
    findings: [export-unlisted locality_exports!B2, part-of-area areas!C2]
  - name: A shift paid on the minimum, load lost before it is borne, and load gained in an unlisted Locality
    why: >
      5.11.3. 108 MW × $5,000 × (11 ÷ 30 + 1), with no excess. Beech bears the load from August but passes it on in July.
    tables:
      prices: |
        month,area,price
        2026-06,NYCA,5
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw,next_auction_date
        2026-06-20,Ash,Beech,C,100,2026-07-10
        2026-06-25,Beech,Cedar,C,100,
        2026-08-01,Larch,Ash,J,10,
    expect:
      shift_payments: |
        date,amount
        2026-06-20,738000.00
    findings: [cost-understated prices!A2, lost-early load_shifts!A3, area-unpriced load_shifts!D4]
  - name: Rest of State's cleared MW given for the NYCA's, and certified UCAP without a price
    why: 5.11.1. 18,000 × 500 ÷ 30,000 = 300 MW, all valued at $5.
    tables:
      prices: |
        month,area,price,cleared_mw
        2026-06,NYCA,5,18000
      certified: |
        month,lse,area,ucap_mw
        2026-06,Ash,NYCA,200
    expect:
      lse_costs: |
        spot_mw,cost
        300,1500000.00
    findings: [cleared-doubtful prices!D2, certified-at-spot certified!D2]
  - name: All the NYCA's load but not all a Locality's, and a district that lacks a zone
    why: >
      5.11.4, 5.11.1. Ash bears 4,000 ÷ 5,000 of Long Island's 4,500 MW. North's total stays at the 25,000 listed, which
      Beech alone bears after the departure: 25,000 × 1.08.
    tables:
      areas: |
        period,area,peak_mw,irm,lcr,derating_factor
        Summer 2026,NYCA,29000,20%,,10%
        Summer 2026,LI,5000,,100%,10%
      districts: |
        district,zone,adjusted_actual_load_mw,growth
        North,A,25000,0
        Island,K,4000,0
      lse_loads: |
        lse,zone,load_mw,district
        Ash,K,4000,Island
        Beech,F,25000,North
      load_shifts: |
        date,from_lse,zone,district,load_mw
        2026-06-20,Beech,F,North,100
    expect:
      obligations: |
        month,lse,area,owed_mw
        2026-07,Ash,LI,3600
        2026-07,Beech,NYCA,27000
    findings: [load-gap areas!C3, part-of-area lse_loads!B3]
