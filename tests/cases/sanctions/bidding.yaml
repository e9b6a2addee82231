cases:
  - name: The worst hour, rounding, the length of the month, and exempt suppliers
    why: >
      MST 5.12.12.2, 5.12.8, 5.12.11. A MW costs 1.5 × 6.20 × 1,000 ÷ 31 = 300 a day in July. Worst is short by 10, 30 and
      20: 9,000. 100.09 rounds to 100.0 and is met; 100.1 is 0.1 short: 30. External 100.9 rounds to 100, which 100
      meets and 99.5 misses: 150. February has 9,300 ÷ 28 = 332.14, or ÷ 29 = 320.69. The last four need not bid.
    tables:
      resources: |
        resource,type,external
        listed,,yes
        wind,wind,
        solar,solar,
        scr,scr,
        town,municipal,
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,spot_price,external
        P,worst,bidding,2026-07-01,0,100,90,6.2,
        P,worst,bidding,2026-07-01,12,100,70,6.2,
        P,worst,bidding,2026-07-01,23,100,80,6.2,
        P,worst,bidding,2026-07-02,0,100,120,6.2,
        P,met,bidding,2026-07-01,0,100.09,100,6.2,
        P,tenth,bidding,2026-07-01,0,100.1,100,6.2,
        P,listed,bidding,2026-07-01,0,100.9,100,6.2,
        P,import,bidding,2026-07-01,0,100.9,99.5,6.2,yes
        P,february,bidding,2027-02-01,0,100,99,6.2,
        P,leap,bidding,2028-02-01,0,100,99,6.2,
        P,wind,bidding,2026-07-01,0,100,0,6.2,
        P,solar,bidding,2026-07-01,0,100,0,6.2,
        P,scr,bidding,2026-07-01,0,100,0,6.2,
        P,town,bidding,2026-07-01,0,100,0,6.2,
    expect:
      charges: |
        resource,amount,mw,hour
        worst,9000,30,12
        tenth,30,0.1,0
        import,150,0.5,0
        february,332.14,1,0
        leap,320.69,1,0
      compliant: |
        resource,rows_checked,rows_compliant,section
        worst,4,1,5.12.12.2
        wind,1,1,5.12.11.4
        town,1,1,5.12.11.2
    only: [charges]

  - name: The Normal Upper Operating Limit and its exemptions
    why: >
      MST 5.12.7, 5.12.7.2. Emergency-only MW count on 30 April 2025, and not on 1 May: 10 × 300 = 3,000. Firing of 10 MW
      explains a gap of 10, but not one of 10.1 (3,030), nor a bid of 99 in all, of which 94 count (6 × 300).
    tables:
      resources: |
        resource,type,firing_mw
        duct,duct firing,10
        peak,peak firing,10
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,emergency_only_mw,spot_price
        P,plain,bidding,2025-04-30,0,100,100,10,6.2
        P,plain,bidding,2025-05-01,0,100,100,10,6.2
        P,duct,bidding,2025-05-01,0,100,100,10,6.2
        P,duct,bidding,2025-05-02,0,100,100,10.1,6.2
        P,peak,bidding,2025-05-01,0,100,100,10,6.2
        P,peak,bidding,2025-05-02,0,100,99,5,6.2
    expect:
      charges: |
        resource,date,amount
        plain,2025-05-01,3000
        duct,2025-05-02,3030
        peak,2025-05-02,1800
    only: [charges]

  - name: Curtailment, and the SRE charge's precedence
    why: >
      MST 5.12.12.2. Cut is short by 10 at $200, 20 at −$50 and 5 at $100: 2,000 + 0 + 500, beside 20 × 300. Import's four
      SRE hours lack 40, 0 (a surplus), 0 (excused) and 100 − 10 − 70 = 20: 9,300 × 60 ÷ 4 = 139,500. Its hour 14 carries
      nothing else; hour 15 met the SRE, so it costs 10 × 300 and 10 × 100. Inside is not External, so its missed MW costs the daily
      300. Both is External: 9,300 × 1, and a shortfall of 9,300 × 2.
    tables:
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,curtailment_lbmp,delivered_mw,excused_mw,spot_price,external,mw
        P,cut,bidding,2026-07-01,14,100,90,200,,,6.2,,
        P,cut,bidding,2026-07-01,15,100,80,-50,,,6.2,,
        P,cut,bidding,2026-07-01,16,100,95,100,,,6.2,,
        P,cut,bidding,2026-07-01,17,100,100,900,,,6.2,,
        P,import,sre,2026-07-09,14,100,,,60,,6.2,yes,
        P,import,sre,2026-07-09,15,100,,,110,,6.2,yes,
        P,import,sre,2026-07-10,14,100,,,70,30,6.2,yes,
        P,import,sre,2026-07-10,15,100,,,70,10,6.2,yes,
        P,import,bidding,2026-07-09,14,100,50,100,,,6.2,yes,
        P,import,bidding,2026-07-09,15,100,90,100,,,6.2,yes,
        P,inside,sre,2026-07-09,14,100,,,99,,6.2,no,
        P,both,shortfall,2026-07-01,,,,,,,6.2,,2
        P,both,sre,2026-07-09,14,100,,,99,,6.2,yes,
    expect:
      charges: |
        resource,kind,date,amount,basis
        cut,bidding,2026-07-01,6000,maximum
        cut,curtailment,2026-07-01,2500,maximum
        import,sre,2026-07-01,139500,fixed
        import,bidding,2026-07-09,3000,maximum
        import,curtailment,2026-07-09,1000,maximum
        inside,bidding,2026-07-09,300,maximum
        both,sre,2026-07-01,9300,fixed
        both,shortfall,2026-07-01,18600,fixed
    only: [charges]
    findings: [sre-overlap events!C13, cell-unused events!H5]

  - name: An outage larger than the capacity sold excuses its own hour only
    why: >
      MST 5.12.12.2. The hours lack max(100 − 150 − 0, 0) = 0, 100 − 100 − 0 = 0 and 100 − 70 = 30, and all three count:
      9,300 × 30 ÷ 3 = 93,000.
    tables:
      events: |
        party,resource,kind,date,hour,icap_mw,delivered_mw,excused_mw,spot_price
        P,import,sre,2026-07-09,14,100,0,150,6.2
        P,import,sre,2026-07-09,15,100,0,100,6.2
        P,import,sre,2026-07-09,16,100,70,,6.2
    expect:
      charges: |
        resource,kind,date,amount
        import,sre,2026-07-01,93000
    only: [charges]
    findings: [sre-excused events!H2]

  - name: Doubtful hourly rows are judged, with warnings
    why: >
      With the multiplier set to 1, a MW costs 6,200 ÷ 31 = 200 a day. Both parties' rows for one resource are judged, as
      a generator's: the storage is listed under another spelling.
    options: [--set, deficiency_multiplier=1]
    tables:
      resources: |
        resource,type
        Alder Battery 1,storage
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,withdrawal_mw,spot_price
        P,Alder Batery 1,bidding,2026-07-01,0,10,9,5,6.2
        Q,Alder Batery 1,bidding,2026-07-01,0,10,8,0,6.2
    expect:
      totals: |
        party,amount
        P,200
        Q,400
    findings:
      - resource-unused resources!A2
      - resource-shared events!A3
      - storage-unlisted events!H2
      - override !

  - name: Hourly rows that cannot be judged are refused
    why: An unknown kind, a repeated hour, a blank bid, parts above their wholes, and a firing unit without its MW.
    tables:
      resources: |
        resource,type,firing_mw
        duct,duct firing,
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,emergency_only_mw,delivered_mw,excused_mw,spot_price
        P,A,tardiness,2026-07-01,0,100,90,,,,6.2
        P,A,bidding,2026-07-01,1,100,90,90,,,6.2
        P,A,bidding,2026-07-01,1,100,90,,,,6.2
        P,A,bidding,2026-07-01,2,100,,,,,6.2
        P,A,bidding,2026-07-01,3,100,90,90.1,,,6.2
        P,A,sre,2026-07-01,3,100,,,0,100.1,6.2
        P,A,sre,2026-07-01,4,100,,,0,100,6.2
    findings:
      - value-invalid events!C2
      - key-repeated events!E4
      - cell-blank events!G5
      - value-range events!H6
      - sre-excused events!J7
      - cell-blank resources!C2

  - name: A needed column that is absent is refused
    why: An SRE hour cannot be judged without its delivery.
    tables:
      events: |
        party,resource,kind,date,hour,icap_mw,spot_price
        P,A,sre,2026-07-01,0,100,6.2
    findings: [column-missing events!A2]
