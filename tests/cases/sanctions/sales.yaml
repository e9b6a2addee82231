tables:
  prices: |
    month,area,price
    2026-07,NYCA,3.1
    2026-07,G-J,6.2
    2026-07,NYC,12.4
cases:
  - name: A bid log of resource, time and MW
    why: >
      MST 5.12.7, 5.12.12.2. A MW-day costs 1,500 × the price ÷ 31: 150 in the NYCA, 300 in G-J and 600 in NYC. A sold
      100.09, so owes 100.0, and lacks 10 in Zone J: 6,000. B's 72 of UCAP are 72 ÷ (0.9 × 0.8) = 100, and it lacks 5 in
      Zone H: 1,500. C's two sales are 60.05 + 40.06 = 100.11, so it owes 100.1, and lacks 0.1 in Zone C: 15. D is
      External, so owes 100 of 100.9, and lacks 1: 150. Its seller answers for it.
    tables:
      resources: |
        resource,party,zone,caf,derating_factor
        A,P,J,,
        B,P,H,0.9,0.2
        C,Q,C,,
        D,,PJM,,
      sales: |
        resource,month,icap_mw,ucap_mw,party
        A,2026-07,100.09,,
        B,2026-07,,72,
        C,2026-07,60.05,,
        C,2026-07,40.06,,
        D,2026-07,100.9,,R
      events: |
        resource,date,hour,offered_mw
        A,2026-07-01,0,90
        B,2026-07-01,0,95
        C,2026-07-01,0,100
        D,2026-07-01,0,99
    expect:
      charges: |
        party,resource,kind,amount
        P,A,bidding,6000
        P,B,bidding,1500
        Q,C,bidding,15
        R,D,bidding,150
      resource_totals: |
        party,resource,days_short,amount
        P,A,1,6000
    only: [charges]
    findings: [rows-added sales!B5, hours-unseen events!B2]

  - name: Scheduled, bid and declared MW add up
    why: >
      MST 5.12.7, at 300 a MW-day. A has 50 + 30 + 15 of 100: 1,500. B only declared 99: 300. The storage's outage of 4 counts
      both ways, so it lacks only 10 − 4 − 5 = 1 of withdrawal: 300. With no party anywhere, each stands for itself.
    tables:
      prices: null
      resources: |
        resource,type
        S,battery
      events: |
        resource,date,hour,icap_mw,offered_mw,bilateral_mw,declared_outage_mw,withdrawal_mw,spot_price
        A,2026-07-01,0,100,50,30,15,,6.2
        B,2026-07-01,0,100,,,99,,6.2
        S,2026-07-01,0,10,6,,4,5,6.2
    expect:
      totals: |
        party,amount
        A,1500
        B,300
        S,300
    only: [totals]

  - name: A party is named once, and a day is charged once
    why: >
      At 300 a MW-day. A's second row takes the party of its first, so the day costs its worse hour: 20 × 300. B has none,
      and takes the setting's.
    options: [--set, party=Q]
    tables:
      prices: null
      events: |
        party,resource,date,hour,icap_mw,offered_mw,spot_price
        P,A,2026-07-01,0,100,90,6.2
        ,A,2026-07-01,1,100,80,6.2
        ,B,2026-07-01,1,100,99,6.2
    expect:
      totals: |
        party,amount
        P,6000
        Q,300
    only: [totals]

  - name: Sales in two areas, and facts by Capability Period
    why: >
      MST 5.12.12.2. In summer 45 and 15 of UCAP are 75 and 25 of ICAP, so the price is (75 × 12.4 + 25 × 3.1) ÷ 100 =
      10.075, and 10 MW cost 1.5 × 10,075 × 10 ÷ 31 = 4,875.
    tables:
      resources: |
        resource,period,zone,caf,derating_factor
        A,Winter 2026-27,J,1,0
        A,Summer 2026,J,0.75,0.2
      sales: |
        resource,month,ucap_mw,area
        A,2026-07,45,NYC
        A,2026-07,15,NYCA
      events: |
        resource,date,hour,offered_mw
        A,2026-07-01,0,90
    expect:
      charges: |
        resource,amount
        A,4875

  - name: A fact that is given twice and differs is warned of
    why: >
      The row's own ICAP of 110 is used: 20 × 600. Its party, its being External, the sale's UCAP (100 × 0.9 × 0.9 = 81)
      and B's area each disagree with another cell. B is listed only for winter, its sale is repeated, and C has no party.
    tables:
      resources: |
        resource,party,zone,area,external,caf,derating_factor,period
        A,Q,J,,no,0.9,0.1,
        B,P,C,NYC,,,,Winter 2026-27
      sales: |
        resource,month,icap_mw,ucap_mw
        A,2026-07,100,90
        B,2026-07,50,
        B,2026-07,50,
      events: |
        party,resource,date,hour,icap_mw,offered_mw,external,area
        P,A,2026-07-01,0,110,90,yes,
        P,B,2026-07-01,0,,100,,NYCA
        ,C,2026-07-01,0,10,10,,NYCA
    expect:
      charges: |
        party,resource,amount
        P,A,12000
    only: [charges]
    findings:
      - fact-differs events!E2
      - fact-differs events!G2
      - fact-differs resources!B2
      - fact-differs resources!D3
      - fact-differs sales!D2
      - sale-repeated sales!A4
      - period-unlisted resources!H3
      - party-unknown events!A4

  - name: An hour whose ICAP or party cannot be told is refused
    why: A has no sale, B's UCAP has no factors, C's lacks one, D's sale is empty, and E has two sellers.
    tables:
      resources: |
        resource,zone,caf,derating_factor
        C,J,0.9,
      sales: |
        resource,month,icap_mw,ucap_mw,party
        B,2026-07,,90,
        C,2026-07,,90,
        D,2026-07,,,
        E,2026-07,50,,P
        E,2026-07,40,,Q
      events: |
        resource,date,hour,offered_mw,spot_price,party
        A,2026-07-01,0,90,12.4,P
        B,2026-07-01,0,90,12.4,P
        C,2026-07-01,0,90,12.4,P
        D,2026-07-01,0,90,12.4,P
        E,2026-07-01,0,90,12.4,
    findings:
      - cell-blank events!A2
      - cell-blank sales!D2
      - cell-blank resources!D2
      - cell-blank sales!C4
      - cell-blank events!F6

  - name: Only wind and solar among intermittent resources need not bid
    why: >
      MST 5.12.1.6, 5.12.11.4. Each of the others lacks 1 MW, at 300. An Energy Limited Resource usually has a duration,
      and storage must also offer to withdraw.
    tables:
      prices: null
      resources: |
        resource,type
        H,Run-of-River
        I,landfill gas
        J,energy limited
        L,DER aggregation
        M,Combined Cycle
        N,Offshore Wind
        S,ESR
      events: |
        party,resource,date,hour,icap_mw,offered_mw,spot_price
        P,H,2026-07-01,0,10,9,6.2
        P,I,2026-07-01,0,10,9,6.2
        P,J,2026-07-01,0,10,9,6.2
        P,L,2026-07-01,0,10,9,6.2
        P,M,2026-07-01,0,10,9,6.2
        P,N,2026-07-01,0,10,9,6.2
        P,S,2026-07-01,0,10,9,6.2
    expect:
      totals: |
        party,charges,amount
        P,6,1800
    findings: [duration-blank resources!A4, withdrawal-unseen events!B8]

  - name: The SRE formula is for External suppliers
    why: >
      MST 5.12.12.2. A lies in Zone J, so its day costs its worst hour, the SRE's 100 − 10 − 60 = 30, and not the bid's 20:
      30 × 600. B may be a UDR, which nothing says: 1.5 × 12,400 × 1, with a warning. C sold 100 and is an import: 4,650 × 2.
    tables:
      resources: |
        resource,zone,area,type
        A,J,,
        B,,NYC,
        C,,,import
      sales: |
        resource,month,icap_mw
        C,2026-07,100
      events: |
        resource,kind,date,hour,icap_mw,offered_mw,delivered_mw,excused_mw
        A,sre,2026-07-01,14,100,,60,10
        A,,2026-07-01,9,100,80,,
        B,sre,2026-07-01,14,100,,99,
        C,sre,2026-07-01,14,,,98,
        C,,2026-07-01,9,,100,100,
    expect:
      charges: |
        resource,kind,amount
        A,bidding,18000
        B,sre,18600
        C,sre,9300
    only: [charges]
    findings: [sre-internal events!B4, sre-daily events!B2, kind-doubtful events!G6]

  - name: A shortfall is tested for the resource, and not for each row
    why: >
      MST 5.12.8. A supplied 50 + 50 and verified 60 + 30, so lacks 10: 4,650 × 10. B's stated 5 is used, though its
      other cells say 10.
    tables:
      events: |
        party,resource,kind,date,item,mw,supplied_ucap_mw,verified_ucap_mw,area
        P,A,shortfall,2026-07-01,strip,,50,60,NYCA
        P,A,shortfall,2026-07-01,spot,,50,30,NYCA
        P,B,shortfall,2026-07-01,,5,100,90,NYCA
    expect:
      charges: |
        resource,mw,amount
        A,10,46500
        B,5,23250
    findings: [fact-differs events!F4]

  - name: The party that bids answers for all that was sold
    why: >
      MST 5.12.8. M bids A for its owner O, whose late item is no bid, so it owes 60 + 40 and lacks 10: 6,000. B's sale
      names neither of its two bidders. Z sold nothing, so needs no price. The CSR's 50 is not its Generator's sale of 60.
    tables:
      resources: |
        resource,zone,type,csr
        A,J,,
        B,J,,
        W,,solar,S
      sales: |
        resource,month,icap_mw,party
        A,2026-07,60,O
        A,2026-07,40,M
        B,2026-07,10,
        Z,2026-07,0,M
        W,2026-07,60,M
      events: |
        party,resource,kind,date,hour,offered_mw,received,icap_mw,storage_icap_mw,withdrawal_mw,area
        M,A,,2026-07-01,14,90,,,,,
        O,A,late load report,2026-07-01,,,2026-07-02,,,,
        M,B,,2026-07-01,14,10,,,,,
        O,B,,2026-07-02,14,10,,,,,
        M,S,csr limit,2026-07-01,3,70,,50,20,20,NYCA
        M,Z,,2026-07-01,14,0,,,,,
    expect:
      charges: |
        party,resource,amount
        M,A,6000
    only: [charges]
    findings: [fact-differs sales!D2, sale-shared sales!D4, fact-differs events!H6]

  - name: A monthly row that repeats another but for a blank area is refused
    why: It may be the same 10 MW twice.
    tables:
      events: |
        party,resource,kind,date,mw,area,spot_price
        P,A,shortfall,2026-07-01,10,NYC,12.4
        P,A,shortfall,2026-07-01,10,,12.4
    findings: [key-repeated events!A3]
