tables:
  areas: |
    period,area,peak_mw,irm,lcr,derating_factor
    Summer 2026,NYCA,1000,25%,,20%
    Summer 2026,G-J,500,,80%,10%
    Summer 2026,NYC,400,,75%,10%
  lse_loads: |
    lse,zone,load_mw,district
    Ash Retail,J,100,South
cases:
  - name: One LSE alone bears only its own part
    why: 5.11.1, 5.11.4. Its 100 MW bear 100 × 125% × 80%, 100 × 80% × 90% and 100 × 75% × 90%.
    tables: &district
      districts: |
        district,adjusted_actual_load_mw,growth
        South,500,0
    expect:
      lse_requirements: |
        lse,area,ucap_mw
        Ash Retail,NYCA,100
        Ash Retail,G-J,72
        Ash Retail,NYC,67.5
    findings: [own-load areas!C4]
  - name: Unless it is said to be the whole market
    why: It then bears all 270 MW in NYC, with a warning for each gap.
    options: [--set, whole_market=yes]
    expect:
      lse_requirements: |
        lse,area,ucap_mw
        Ash Retail,NYC,270
    findings: [load-gap areas!C2, load-gap areas!C3, load-gap areas!C4]
  - name: An LSE with most of a Locality can say that it is not the whole
    why: 380 × 75% × 90%, and not 270.
    options: [--set, whole_market=no]
    tables:
      lse_loads: |
        lse,zone,load_mw
        Ash Retail,J,380
    expect:
      lse_requirements: |
        lse,area,ucap_mw
        Ash Retail,NYC,256.5
  - name: A departure from a slice is shared by the whole district
    why: 5.11.1. South keeps its 500, so Ash's 80 MW are scaled by 500 ÷ 480, and not back up to 100.
    tables:
      <<: *district
      load_shifts: &departure |
        date,from_lse,to_lse,zone,district,load_mw
        2026-06-10,Ash Retail,,J,South,20
    expect:
      obligations: |
        month,lse,area,requirement_mw
        2026-07,Ash Retail,NYCA,83.333333
        2026-07,Ash Retail,NYC,56.25
  - name: Without the district's total, nothing is scaled
    why: Ash keeps 80 MW, with a warning.
    tables: {load_shifts: *departure}
    expect:
      obligations: |
        month,lse,area,requirement_mw
        2026-07,Ash Retail,NYCA,80
    findings: [district-unknown load_shifts!E2]
  - name: Customers won from an LSE that is not listed
    why: >
      5.11.3. 10 MW owe 6.75 in NYC, 7.2 in G-J and 10 in the NYCA: 6.75 × 12,000 + 0.45 × 6,000 + 2.8 × 3,000 =
      $92,100 a month, for half of June. In July Ash has 110 MW, and in August 5 more from a name like its own.
    tables:
      prices: |
        month,area,price,excess
        2026-06,NYCA,3,0
        2026-06,G-J,6,0
        2026-06,NYC,12,0
      load_shifts: |
        date,from_lse,to_lse,zone,district,load_mw,next_auction_date
        2026-06-16,City Utility,Ash Retail,J,South,10,2026-06-20
        2026-07-16,Ash Retial,Ash Retail,J,South,5,
    expect:
      shift_payments: |
        date,amount
        2026-06-16,46050.00
      obligations: |
        month,lse,area,requirement_mw
        2026-07,Ash Retail,NYCA,110
        2026-08,Ash Retail,NYCA,115
    findings: [other-lse load_shifts!B2, lse-doubtful load_shifts!B3]
  - name: Load in a Locality that areas lacks
    why: Its NYCA share stands. With prices, dollars would leave out Long Island's.
    tables:
      lse_loads: |
        lse,zone,load_mw
        Ash Retail,K,100
      prices: |
        month,area,price,excess
        2026-06,NYCA,3,5%
    expect:
      lse_requirements: |
        lse,area,ucap_mw
        Ash Retail,NYCA,100
    only: [lse_requirements]
    findings: [area-unpriced lse_loads!B2]
  - name: One's own units and district are not the area's
    why: >
      5.10 takes every resource and district. 300 × 1.25 × 90 ÷ 100 stands, with warnings; the unit that enters service
      after the period is left out.
    tables:
      lse_loads: null
      areas: |
        period,area,peak_mw,irm,lcr,derating_factor
        Summer 2026,NYCA,,25%,,
        Summer 2026,NYC,400,,75%,10%
      districts: |
        district,adjusted_actual_load_mw,growth
        South,300,0
      resources: |
        resource,zone,period,icap_mw,ucap_mw,in_service_date
        Mine,A,Summer 2026,100,90,2026-10-31
        Later,A,Summer 2026,100,10,2026-11-01
    expect:
      requirements: |
        area,ucap_mw
        NYCA,337.5
    findings: [part-of-area areas!C2, part-of-area areas!F2]
  - name: A shift holds until a year has loads of its own
    why: >
      5.11.3. Ash's 10 MW stay with Beech through 2027. In 2028 Beech has a row of its own, and Ash goes back to its
      undated 100, with a warning.
    tables:
      areas: |
        period,area,peak_mw,irm,derating_factor
        Summer 2026,NYCA,1000,25%,20%
        Summer 2027,NYCA,1000,25%,20%
        Summer 2028,NYCA,1000,25%,20%
      lse_loads: |
        lse,zone,load_mw,capability_year
        Ash,A,100,
        Beech,A,50,2028
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw
        2027-04-20,Ash,Beech,A,10
    expect:
      obligations: |
        month,lse,area,requirement_mw
        2027-05,Ash,NYCA,90
        2027-10,Beech,NYCA,10
        2028-05,Ash,NYCA,100
        2028-05,Beech,NYCA,50
    findings: [shift-undone load_shifts!A2]
  - name: A payment stops at the year's end, when the new allocation takes over
    why: 10 MW × $3,000 for the last third of April, and Beech bears them from May.
    tables:
      areas: |
        period,area,peak_mw,irm,derating_factor
        Winter 2026-27,NYCA,1000,25%,20%
        Summer 2027,NYCA,1000,25%,20%
      lse_loads: |
        lse,zone,load_mw
        Ash,A,100
      prices: |
        month,area,price,excess
        2027-04,NYCA,3,0
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw,next_auction_date
        2027-04-21,Ash,Beech,A,10,2027-06-11
    expect:
      shift_payments: |
        paid_through,amount
        2027-04-30,10000.00
      obligations: |
        month,lse,area,requirement_mw
        2027-05,Beech,NYCA,10
    findings: [auction-late load_shifts!F2]
  - name: What the UCAP costs
    why: >
      With 10% of excess Ash owes 110 MW, 79.2 of them in G-J and 74.25 in NYC. It bought 50 in NYC at $10, and the other
      24.25 cost $12: $791,000. Then 4.95 × $6,000, and 30.8 × $3,000.
    tables:
      prices: |
        month,area,price,excess
        2026-06,NYCA,3,10%
        2026-06,G-J,6,10%
        2026-06,NYC,12,10%
      trades: |
        party,month,area,side,ucap_mw,price
        Ash Retail,2026-06,NYC,buy,50,10
    expect:
      lse_costs: |
        area,spot_mw,cost
        NYC,24.25,791000.00
        G-J,4.95,29700.00
        NYCA,30.8,92400.00
    only: [lse_costs]
  - name: GHI is taken for G-J, with a warning where its MW stand for the Locality's
    why: 100 × 80% × 90%. The peak of G-J includes Zone J's, and that of GHI does not.
    tables:
      areas: |
        period,area,peak_mw,irm,lcr,derating_factor
        Summer 2026,NYCA,1000,25%,,20%
        Summer 2026,GHI,500,,80%,10%
    expect:
      lse_requirements: "lse,area,ucap_mw\nAsh Retail,G-J,72"
    findings: [zone-for-area areas!B3]
