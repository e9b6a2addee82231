tables:
  expansions: |
    expansion,expander,operation_date,notice_date,determined_date,duration_years,life_years,accepted_date
    X,Elm,2020-06-01,2020-06-02,2020-10-01,20,40,2020-10-05
  incremental_tccs: |
    expansion,award,poi,pow,summer_tccs,winter_tccs
    X,temporary,A,J,70,70
    X,final,A,J,100,50
cases:
  - name: Effective dates, durations and acceptance
    why: >-
      19.2.2.5.2. From 3 August to 1 November is 28 + 30 + 31 + 1 = 90 days, so X starts with the next period; from
      4 August it is 89, so Y (operation) and Z (approval) wait for the next Summer. 19.2.2.6: Y accepts after its
      deadline and collects from then, and Z has not accepted. R asked on its day of operation, and E is excluded.
    tables:
      expansions: |
        expansion,expander,operation_date,notice_date,determined_date,committee_date,duration_years,life_years,accepted_date,acceptance_deadline,request_date,excluded,rejected
        X,Elm,2020-08-03,2020-08-05,2020-10-31,,20,20,2020-11-03,2020-11-03,2020-08-02,,
        Y,Elm,2020-08-04,2020-08-05,2020-10-01,,50,60,2021-06-01,2021-04-01,,,temporary
        Z,Elm,2020-06-01,2020-06-01,2020-10-01,2020-08-04,,,,,,,
        R,Elm,2020-06-01,2020-06-01,2020-10-01,,,,,,2020-06-01,,
        E,Elm,2020-06-01,2020-06-01,2020-10-01,,,,,,,yes,
        W,Elm,2020-06-01,2020-06-01,2020-11-01,,,,,,,,final
      incremental_tccs: |
        expansion,award,poi,pow,summer_tccs,winter_tccs
        X,temporary,A,J,1,1
        X,final,A,J,1,1
        Y,temporary,A,J,1,1
        Y,final,A,J,1,1
        Z,final,A,J,1,1
        R,final,A,J,1,1
        E,final,A,J,1,1
        W,temporary,A,J,1,1
        W,final,A,J,1,1
    expect:
      awards: |
        expansion,award,first_day,last_day,rent_from
        X,temporary,2020-08-05,2020-10-31,2020-08-05
        X,final,2020-11-01,2040-10-31,2020-11-01
        Y,final,2021-05-01,2071-04-30,2021-06-01
        Z,final,2021-05-01,,
        W,temporary,2020-06-01,2021-04-30,2020-06-01
    only: [awards]
    findings: [not-eligible expansions!K5, not-eligible expansions!L6]
  - name: Durations out of bounds, and a request before these rules
    why: 19.2.2.6 allows 20 to 50 years, within the operating life. 19.2.2.1 covers requests from November 2008.
    tables:
      expansions: |
        expansion,expander,operation_date,notice_date,determined_date,duration_years,life_years,request_date
        X,Elm,2020-06-01,2020-06-02,2020-10-01,19,40,
        Y,Elm,2020-06-01,2020-06-02,2020-10-01,51,60,
        Z,Elm,2020-06-01,2020-06-02,2020-10-01,30,29,2008-11-01
        W,Elm,2020-06-01,2020-06-02,2020-10-01,30,30,2008-10-31
    findings: [terms-invalid expansions!F2, terms-invalid expansions!F3, terms-invalid expansions!F4, terms-invalid expansions!H5]
  - name: A final award that was never determined
    why: Its dates cannot be found, and it must not be dropped unseen.
    tables: {expansions: "expansion,expander,operation_date,notice_date,determined_date\nX,Elm,2020-06-01,2020-06-02,\n"}
    findings: [cell-blank expansions!E2]
  - name: Allowed transfers
    why: 19.2.2.8. The whole award is sold, then parts at auction, 60 + 40 of Summer's 100 and 40 of Winter's 50.
    tables:
      tcc_transfers: |
        expansion,date,seller,buyer,market,poi,pow,tccs,last_day
        X,2020-11-01,Elm,Fir,secondary,,,,
        X,2021-05-01,Fir,Gum,auction,WEST,N.Y.C.,60,2021-10-31
        X,2021-06-01,Fir,Hazel,auction,A,J,40,2022-04-30
    expect:
      transfers: |
        buyer,tccs
        Fir,
        Gum,60
        Hazel,40
  - name: Forbidden transfers
    why: 19.2.2.8. A temporary award; a part on the Secondary Market; not the holder; 51 of Winter's 50.
    tables:
      tcc_transfers: |
        expansion,date,seller,buyer,market,poi,pow,tccs,last_day
        X,2020-10-31,Elm,Fir,secondary,,,,
        X,2021-05-01,Elm,Fir,secondary,A,J,10,
        X,2021-05-02,Fir,Gum,secondary,,,,
        X,2021-05-03,Elm,Gum,auction,A,J,51,2021-11-01
    findings:
      - transfer-invalid tcc_transfers!B2
      - transfer-invalid tcc_transfers!B3
      - transfer-invalid tcc_transfers!B4
      - transfer-invalid tcc_transfers!B5
  - name: Outage charges, whole and partial
    why: >-
      19.2.2.9. The last temporary hour: 70 × $2. The first final hour, in Winter: 50 × $3. The first 01:00: 50 × -$1,
      and the second 50 × $4. Partial, in Summer: 100 × $5 - 30 × $2 = 440. No award is in effect on 1 June 2020.
    tables:
      partial_outage_tccs: |
        expansion,state,poi,pow,summer_tccs,winter_tccs
        X,Half,A,F,30,10
      outages: |
        expansion,first_hour,last_hour,state
        X,2020-10-31 23:00,2020-11-01 01:00,
        X,2021-07-01 12:00,2021-07-01 12:00,Half
        X,2020-06-01 12:00,2020-06-01 12:00,
      day_ahead_prices: |
        Time Stamp,Name,Marginal Cost Congestion ($/MWHr)
        10/31/2020 23:00,WEST,0
        10/31/2020 23:00,N.Y.C.,-2
        11/01/2020 00:00,WEST,1
        11/01/2020 00:00,N.Y.C.,-2
        11/01/2020 01:00,WEST,0
        11/01/2020 01:00,N.Y.C.,1
        11/01/2020 01:00,WEST,0
        11/01/2020 01:00,N.Y.C.,-4
        07/01/2021 12:00,WEST,0
        07/01/2021 12:00,N.Y.C.,-5
        07/01/2021 12:00,CAPITL,-2
    expect:
      outage_charges: |
        date,hour,time_zone,amount
        2020-10-31,23,EDT,140
        2020-11-01,0,EDT,150
        2020-11-01,1,EDT,-50
        2020-11-01,1,EST,200
        2021-07-01,12,EDT,440
      outage_totals: |
        month,hours,amount
        2020-11,3,300
    only: [outage_charges]
    findings: [outage-uncharged outages!B4]
  - name: An owner under OATT 20.2.5 pays no outage charge
    why: 19.2.2.9 applies only to other owners.
    tables:
      expansions: "expansion,expander,operation_date,notice_date,determined_date,outage_exempt\nX,Elm,2020-06-01,2020-06-02,2020-10-01,yes\n"
      outages: "expansion,first_hour,last_hour\nX,2021-07-01 12:00,2021-07-01 13:00\n"
    expect:
      outage_charges: "date,amount\n"
    only: [outage_charges]
  - name: Outages that overlap or lack prices
    why: An hour is charged once, and a missing price is not zero.
    tables:
      outages: |
        expansion,first_hour,last_hour
        X,2021-07-01 11:00,2021-07-01 12:00
        X,2021-07-01 12:00,2021-07-01 12:00
      day_ahead_prices: |
        Time Stamp,Name,Marginal Cost Congestion ($/MWHr)
        07/01/2021 12:00,WEST,0
        07/01/2021 12:00,N.Y.C.,-5
    findings: [hours-missing outages!B2, key-repeated outages!B3]
  - name: An outage that ends on a date lasts all that day
    why: >-
      19.2.2.9. Hours 22 and 23: 100 × $5 and 100 × -$2.
    tables:
      outages: |
        expansion,first_hour,last_hour
        X,2021-07-01 22:00,2021-07-01
      day_ahead_prices: |
        Time Stamp,Name,Marginal Cost Congestion ($/MWHr)
        07/01/2021 00:00,WEST,0
        07/01/2021 00:00,N.Y.C.,-1
        07/01/2021 22:00,WEST,0
        07/01/2021 22:00,N.Y.C.,-5
        07/01/2021 23:00,WEST,0
        07/01/2021 23:00,N.Y.C.,2
    expect:
      outage_totals: |
        month,hours,amount
        2021-07,2,300
  - name: An outage to 23:59, with a negative hour taken as zero
    why: >-
      100 × $5, and nothing for hour 23.
    options: [--set, negative_outage=zero]
    tables:
      outages: |
        expansion,first_hour,last_hour
        X,2021-07-01 22:00,2021-07-01 23:59
      day_ahead_prices: |
        Time Stamp,Name,Marginal Cost Congestion ($/MWHr)
        07/01/2021 00:00,WEST,0
        07/01/2021 00:00,N.Y.C.,-1
        07/01/2021 22:00,WEST,0
        07/01/2021 22:00,N.Y.C.,-5
        07/01/2021 23:00,WEST,0
        07/01/2021 23:00,N.Y.C.,2
    expect:
      outage_totals: |
        month,hours,amount
        2021-07,2,500
  - name: An outage from midnight to midnight may mean whole days
    why: >-
      As written it is one hour, 100 × $1.
    tables:
      outages: |
        expansion,first_hour,last_hour
        X,2021-07-01 00:00,2021-07-01 00:00
      day_ahead_prices: |
        Time Stamp,Name,Marginal Cost Congestion ($/MWHr)
        07/01/2021 00:00,WEST,0
        07/01/2021 00:00,N.Y.C.,-1
        07/01/2021 22:00,WEST,0
        07/01/2021 22:00,N.Y.C.,-5
        07/01/2021 23:00,WEST,0
        07/01/2021 23:00,N.Y.C.,2
    expect:
      outage_totals: |
        month,hours,amount
        2021-07,1,100
    findings: [outage-midnight outages!C2]
  - name: A whole award listed by path, and sold on twice in a day
    why: >-
      19.2.2.8. Elm sells all of Summer's 100 and 20 to Zed, which sells them to Ash, which sells them to Fir.
    tables:
      incremental_tccs: |
        expansion,award,poi,pow,summer_tccs,winter_tccs
        X,final,A,J,100,50
        X,final,A,F,20,10
      tcc_transfers: |
        expansion,date,seller,buyer,market,poi,pow,tccs
        X,2021-05-01,Ash,Fir,secondary,,,
        X,2021-05-01,Elm,Zed,secondary,A,J,100
        X,2021-05-01,Elm,Zed,secondary,A,F,20
        X,2021-05-01,Zed,Ash,secondary,,,
    expect:
      transfers: |
        buyer,pow,tccs
        Zed,J,100
        Zed,F,20
        Ash,,
        Fir,,
