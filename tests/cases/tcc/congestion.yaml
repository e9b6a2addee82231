tables:
  paths: |
    path,poi,pow,mw
    P,WEST,N.Y.C.,10
  day_ahead_prices: |
    Time Stamp,Name,PTID,Marginal Cost Congestion ($/MWHr)
    10/31/2021 23:00,WEST,61752,1.25
    10/31/2021 23:00,N.Y.C.,61761,-10
    11/07/2021 01:00,WEST,61752,0
    11/07/2021 01:00,N.Y.C.,61761,-3
    11/07/2021 01:00,WEST,61752,-1
    11/07/2021 01:00,N.Y.C.,61761,-5
    11/08/2021 00:00,WEST,61752,0
cases:
  - name: Sign, months, spellings of a point and days held
    why: >-
      A TCC earns posted POI less posted POW. October: 1.25 + 10 = 11.25. November has 721 hours, and both 01:00 count:
      3 + 4 = 7. Only WEST is priced on 8 November. Back: -11.25 × 0.5 = -5.625, so -5.63. Later has no priced hour,
      and Back only one of its 24.
    tables:
      paths: |
        path,poi,pow,mw,first_day,last_day
        P,WEST,N.Y.C.,10,,
        Back,61761,A,0.5,2021-10-31,2021-10-31
        Later,A,J,1,2022-01-01,
    expect:
      congestion: |
        path,month,hours,hours_held,amount
        P,2021-10,1,744,112.50
        P,2021-11,2,721,70
        Back,2021-10,1,24,-5.63
      path_totals: |
        path,hours,amount
        P,3,182.50
        Later,0,
    only: [congestion]
    findings: [hours-unmatched paths!A2, hours-unpriced paths!A3, path-unpriced paths!A4, month-partial day_ahead_prices!]
  - name: An unknown point
    why: No file prices it.
    tables: {paths: "path,poi,pow,mw\nP,WEST,Nowhere,1\n"}
    findings: [point-unknown paths!C2]
  - name: Two prices for an hour, and a five-minute price
    why: Neither price can be preferred, and the Day-Ahead Market is hourly.
    tables:
      day_ahead_prices: |
        Time Stamp,Name,Marginal Cost Congestion ($/MWHr)
        07/01/2021 00:00,WEST,1
        07/01/2021 00:00,N.Y.C.,1
        07/01/2021 00:00,WEST,2
        07/01/2021 00:05,WEST,2
    findings: [prices-conflict day_ahead_prices!A4, not-day-ahead day_ahead_prices!A5]
  - name: A hole in a run of prices
    why: Hours 0, 1 and 3 earn 3 × $2 × 10 MW. Hour 2 is missing from what is evidently a full run.
    tables:
      day_ahead_prices: |
        Time Stamp,Name,Marginal Cost Congestion ($/MWHr)
        07/01/2021 00:00,WEST,0
        07/01/2021 00:00,N.Y.C.,-2
        07/01/2021 01:00,WEST,0
        07/01/2021 01:00,N.Y.C.,-2
        07/01/2021 03:00,WEST,0
        07/01/2021 03:00,N.Y.C.,-2
    expect: {path_totals: "path,hours,amount\nP,3,60\n"}
    findings: [hours-unpriced paths!A2]
