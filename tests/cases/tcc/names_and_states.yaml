tables:
  expansions: |
    expansion,expander,operation_date,notice_date,determined_date,duration_years,life_years,accepted_date
    X,Elm,2024-06-01,2024-06-02,2024-09-01,20,40,2024-09-10
  incremental_tccs: |
    expansion,award,poi,pow,summer_tccs,winter_tccs
    X,temporary,A,Birch Bus,5,6
    X,final,A,Birch Bus,10,20
  outages: |
    expansion,first_hour,last_hour,state
    X,2024-07-01 01:00,2024-07-01 01:00,One circuit
  partial_outage_tccs: |
    expansion,state,poi,pow,summer_tccs,winter_tccs
    X,One circuit,A,Birch Bus,4,12
  day_ahead_prices: |
    Time Stamp,Name,PTID,Marginal Cost Congestion ($/MWHr)
    07/01/2024 01:00,WEST,61752,0
    07/01/2024 01:00,Birch Bus,990001,-10
cases:
  - name: An outage state under a temporary award
    why: 19.2.2.4 creates the state's TCCs with the final award. As given, 19.2.2.9 charges (5 − 4) × $10.
    expect:
      outage_totals: |
        month,hours,amount
        2024-07,1,10
    findings: [outage-early outages!D2]
  - name: An award's path given twice, by name and by PTID
    why: 19.2.2.9 sums over different POI and POW combinations, so this one would count twice.
    tables:
      incremental_tccs: |
        expansion,award,poi,pow,summer_tccs,winter_tccs
        X,temporary,A,Birch Bus,5,6
        X,temporary,WEST,990001,5,6
    findings: [key-repeated incremental_tccs!C3]
  - name: Paths held for a period, or between dates in other words
    why: Only one hour of July is priced, at $10. Of these paths only the first is held then, and earns 10 × $10.
    tables:
      outages: null
      paths: |
        path,poi,pow,mw,Capability Period,Start Date,End Date
        Summer,A,Birch Bus,10,Summer 2024,,
        Winter,A,Birch Bus,10,Winter 2024-25,,
        June,A,Birch Bus,10,,2024-06-01,2024-06-30
    expect:
      path_totals: |
        path,hours,amount
        Summer,1,100
        Winter,0,
        June,0,
    findings: [hours-unpriced paths!A2, path-unpriced paths!A3, path-unpriced paths!A4]
  - name: TCCs that were bought, and partly sold again
    why: The hour is worth $10. The 10 bought earn 100, and the 4 sold give up 40 of that.
    tables:
      outages: null
      paths: |
        path,poi,pow,mw,Buy/Sell
        In,A,Birch Bus,10,Buy
        Out,A,Birch Bus,4,Sell
    expect:
      path_totals: |
        path,amount
        In,100
        Out,-40
