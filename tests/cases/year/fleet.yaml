# A MW that is sold all year earns 6,000 × (6 + 3) = $54,000 in the NYCA, and 6,000 × (12 + 7) = $114,000 in NYC.
tables:
  prices: |
    month,area,price
    Summer 2026,NYCA,6
    Summer 2026,NYC,12
    Winter 2026-27,NYCA,3
    Winter 2026-27,NYC,7
cases:
  - name: A retirement on the summer row ends the winter too
    why: >
      May to August, at 100 MW × $6,000.
    tables:
      resources: |
        resource,party,zone,period,ucap_mw,retirement_date
        Ridge,Heron,F,Summer 2026,100,2026-08-31
        Ridge,Heron,F,Winter 2026-27,100,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,2400000,0
  - name: A mothballed unit sells nothing, whatever UCAP stands beside it
    why: >
      MST 5.12.1. Only the winter earns, 100 MW × $18,000.
    tables:
      resources: |
        resource,party,zone,period,ucap_mw,status
        Ridge,Heron,F,Summer 2026,100,mothball
        Ridge,Heron,F,Winter 2026-27,100,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,1800000,0
  - name: A unit that changes hands between the periods
    why: >
      The winter's sales are the new owner's alone, 50 MW × $18,000.
    tables:
      resources: |
        resource,party,zone,period,ucap_mw
        Ridge,Heron,F,Summer 2026,100
        Ridge,Kite,F,Winter 2026-27,100
      sales: |
        resource,month,ucap_mw,party
        Ridge,Winter 2026-27,50,Kite
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,3600000,0
        Kite,0,900000,0
  - name: A Triggering Resource sells from the month of its notice
    why: >
      MST 5.11.7.3. Line earns 100 × 1,000 × (3 × 12 + 6 × 7) from August. Ridge has 90 MW in case 1B until then, 90 ×
      18,000 + 100 × 36,000.
    tables:
      resources: |
        resource,party,zone,ucap_mw,case
        Line,Kite,J,100,
        Ridge,Heron,F,100,1A
        Ridge,Heron,F,90,1B
      triggering_resources: |
        capability_year,resource,in_base_case,trial_operation_date,notice_date,first_month
        2026,Line,yes,2026-05-01,2026-06-01,2026-08
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,5220000,0
        Kite,0,7800000,0
    findings: [awaits-notice triggering_resources!B2]
  - name: A resource that lacks the case that governs
    why: >
      With no notice, case 1B governs, and Ridge would earn nothing unseen.
    tables:
      resources: |
        resource,party,zone,ucap_mw,case
        Ridge,Heron,F,100,1A
      triggering_resources: |
        capability_year,resource,in_base_case,trial_operation_date,notice_date,first_month
        2026,Line,yes,,,
    findings: [year-case-unknown resources!A2]
  - name: An SCR earns on what it sold
    why: >
      Its 4 MW would earn 216,000, and July lacks 2 MW × $6,000.
    tables:
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf
        Mill,Rip,F,Summer 2026,5,1,1,1
        Mill,Rip,F,Winter 2026-27,5,1,1,1
      scr_months: |
        resource,month,sold_ucap_mw,status_change_mw
        Mill,2026-05,,
        Mill,2026-06,,
        Mill,2026-07,2,
        Mill,2026-08,,
        Mill,2026-09,,
        Mill,2026-10,,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Rip,0,204000,0
  - name: An SCR's shortfall is charged once, though a trade shows it too
    why: >
      It sold 4 MW in July at $6, and has 3 after a Change of Status. 1.5 × $6,000 is charged.
    tables:
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf
        Mill,Rip,F,Summer 2026,5,1,1,1
        Mill,Rip,F,Winter 2026-27,5,1,1,1
      scr_months: |
        resource,month,sold_ucap_mw,status_change_mw
        Mill,2026-05,,
        Mill,2026-06,,
        Mill,2026-07,4,1
        Mill,2026-08,,
        Mill,2026-09,,
        Mill,2026-10,,
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Rip,2026-07,NYCA,sell,4,6,Mill
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Rip,0,216000,9000
  - name: An SCR's other months are in doubt, and its events are its RIP's
    why: >
      1 MW short in July is 1.5 × $6,000, at the price of its zone.
    tables:
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf
        Mill,Rip,F,Summer 2026,5,1,1,1
        Mill,Rip,F,Winter 2026-27,5,1,1,1
      scr_months: |
        resource,month
        Mill,2026-07
      events: |
        resource,kind,date,mw
        Mill,shortfall,2026-07-01,1
    options: [--party, Rip]
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Rip,0,216000,9000
    findings: [scr-months-unlisted scr_months!B2]
  - name: A firm fuel unit earns on what it sold
    why: >
      50 MW earn 2,700,000. MST 5.12.12.3 takes back 50/100 × 10 MW × $54,000 × 1.5/3.
    tables:
      resources: |
        resource,party,zone,ucap_mw
        Ridge,Heron,F,100
      firm_fuel: |
        resource,month,sold_mw,qualified_mw,qualified_without_mw,outage
        Ridge,2026-05,50,100,90,
        Ridge,2026-06,50,100,90,
        Ridge,2026-07,50,100,90,
        Ridge,2026-08,50,100,90,
        Ridge,2026-09,50,100,90,
        Ridge,2026-10,50,100,90,
        Ridge,2026-11,50,100,90,
        Ridge,2026-12,50,100,90,
        Ridge,2027-01,50,100,90,within control
        Ridge,2027-02,50,100,90,
        Ridge,2027-03,50,100,90,
        Ridge,2027-04,50,100,90,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,2700000,135000
  - name: A BTM:NG Resource earns on its Net-UCAP, and bids its Net-ICAP
    why: >
      50 × 0.9 − 10 × 1.2 × 0.9 = 34.2 MW. It must bid 50 − 12 = 38, and 8 short is 1.5 × $6 × 8,000 ÷ 30.
    tables:
      btm_resources: |
        resource,party,zone,period,dmgc_mw,injection_limit_mw,cris_mw,host_load_mw,irm,eford,nyca_derating_factor
        Campus,Heron,F,Summer 2026,50,50,50,10,0.2,0.1,0.1
        Campus,Heron,F,Winter 2026-27,50,50,50,10,0.2,0.1,0.1
      events: |
        resource,date,hour,offered_mw
        Campus,2026-06-10,15,30
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,1846800,2400
  - name: A sale from a Locality in which the last unit has retired is a shortfall
    why: >
      Quay earns 2 × 1,200,000 and the trade 120,000, and Ridge 540,000. 10 MW short is 1.5 × $12 × 10,000.
    tables:
      resources: |
        resource,party,zone,ucap_mw,retirement_date
        Quay,Heron,J,100,2026-06-30
        Ridge,Heron,F,10,
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-07,NYC,sell,10,12,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,3060000,180000
  - name: A sale with no resource passes over one that sold nothing
    why: >
      Of 10,800,000, July lacks 600,000 from Isle, and $1 on the 50 MW.
    tables:
      resources: |
        resource,party,zone,ucap_mw
        Ridge,Heron,F,100
        Isle,Heron,F,100
      sales: |
        resource,month,ucap_mw
        Isle,2026-07,0
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-07,NYCA,sell,50,5,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,10150000,0
  - name: A purchase with no resource covers the one that was oversold
    why: >
      Ridge sells 110 MW at $6, and 10 are bought at $7. That is $10,000 off the 10,800,000, and no shortfall.
    tables:
      resources: |
        resource,party,zone,ucap_mw
        Ridge,Heron,F,100
        Isle,Heron,F,100
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-07,NYCA,sell,110,6,Ridge
        Heron,2026-07,NYCA,buy,10,7,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,10790000,0
  - name: Capacity bought outside a Locality cannot stand in for a unit inside it
    why: >
      The trades are 1,320,000 − 60,000 in place of 1,200,000, but the 10 MW in NYC may be a shortfall.
    tables:
      resources: |
        resource,party,zone,ucap_mw
        Quay,Heron,J,100
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Heron,2026-07,NYC,sell,110,12,Quay
        Heron,2026-07,NYCA,buy,10,6,Quay
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,11460000,0
    findings: [bought-elsewhere trades!C3]
  - name: A charge to a party with neither load nor a resource
    why: >
      It is in no total of Heron's, though it may be meant for it.
    tables:
      resources: |
        resource,party,zone,ucap_mw
        Ridge,Heron,F,100
      events: |
        party,kind,date,mw,area
        HP Holdings,shortfall,2026-07-01,1,NYCA
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,5400000,0
    findings: [party-stranger events!A2]
  - name: A party on one of a resource's rows is that of the others
    why: >
      100 MW earn 5,400,000.
    tables:
      resources: |
        resource,party,zone,period,ucap_mw
        Ridge,Heron,F,Summer 2026,100
        Ridge,,F,Winter 2026-27,100
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,5400000,0
    only: [year_totals]
  - name: An area or a DMNC that contradicts the zone or the UCAP
    why: >
      The import earns the NYCA's price on its 100 MW, and both doubts are told.
    tables:
      resources: |
        resource,party,zone,ucap_mw,area,dmnc_mw
        Line,Heron,external,100,NYC,50
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,5400000,0
    findings: [fact-differs resources!E2, fact-differs resources!D2]
  - name: A retired unit owes no bid
    why: >
      It earns May alone.
    tables:
      resources: |
        resource,party,zone,ucap_mw,icap_mw,retirement_date
        Ridge,Heron,F,100,100,2026-05-31
      events: |
        resource,date,hour,offered_mw
        Ridge,2026-06-10,15,0
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,600000,0
  - name: A unit in two zones
    why: >
      100 MW × 6,000 × (12 + 3), though one zone must be a slip.
    tables:
      resources: |
        resource,party,zone,period,ucap_mw
        Quay,Heron,J,Summer 2026,100
        Quay,Heron,F,Winter 2026-27,100
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Heron,0,9000000,0
    findings: [fact-differs resources!A2]
  - name: A Triggering Resource under nearly the same name
    why: >
      It earns all year, as any other resource would.
    tables:
      resources: |
        resource,party,zone,ucap_mw
        Harbor Link Line,Kite,J,100
      triggering_resources: |
        capability_year,resource,in_base_case
        2026,Harbor Link,yes
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Kite,0,11400000,0
    findings: [triggering-absent triggering_resources!B2]
  - name: Another year's Triggering Resource
    why: >
      Its notice says nothing of this year.
    tables:
      resources: |
        resource,party,zone,ucap_mw
        Line,Kite,J,100
      triggering_resources: |
        capability_year,resource,in_base_case
        2027,Line,yes
    findings: [year-other triggering_resources!A2]
