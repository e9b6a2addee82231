tables:
  fixed_price_tccs: |
    tcc,lse,poi,pow,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,price,renews
    T,Alder,A,F,yes,10,2019-10-31,10,10,5,100,
cases:
  - name: Eligibility, quantities, starts and terms
    why: >-
      19.2.1.1. An ETA that ended before November 2008 starts on its first day, whatever is chosen; another the next day
      or period. The MW are the least of the four limits, at $100 each. Notice on the deadline is not before it. NYPA
      terms are 5 + 7 years. 19.2.1.1.1 gives ten years from November 2008, or from the period that the ISO names.
    tables:
      fixed_price_tccs: |
        tcc,lse,poi,pow,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,price,feasible_mw,starts,nypa,renews,election,election_period,notice_date,notice_deadline
        Old,L,A,F,yes,8,2005-06-30,10,10,10,100,,next period,,,,,,
        Edge,L,A,F,yes,10,2008-11-01,10,7,5,100,,,,,,,,
        Next,L,A,F,yes,10,2010-05-01,10,10,5,100,6,next period,,,,,2010-01-31,2010-02-01
        Tardy,L,A,F,yes,10,2010-05-01,10,10,5,100,,,,,,,2010-02-01,2010-02-01
        Unlisted,L,A,F,no,10,2010-05-01,10,10,5,100,,,,,,,,
        N1,L,A,F,yes,10,2013-10-31,9,10,5,100,,,yes,,,,,
        N2,L,WEST,61757,yes,10,2013-10-31,9,10,7,200,,,yes,N1,,,,
        Swap,L,A,F,yes,10,2008-10-31,10,10,10,100,,,,,replacement,,,
        Late,L,A,F,yes,10,2008-10-31,10,10,10,100,,,,,late,Summer 2009,,
    expect:
      fixed_prices: |
        tcc,eligible,mw,first_day,last_day,annual_payment
        Old,yes,8,2008-11-01,2018-10-31,800
        Edge,yes,7,2008-11-02,2013-11-01,700
        Next,yes,6,2010-11-01,2015-10-31,600
        Tardy,no,0,,,
        Unlisted,no,0,,,
        N1,yes,9,2013-11-01,2018-10-31,900
        N2,yes,9,2018-11-01,2025-10-31,1800
        Swap,yes,10,2008-11-01,2018-10-31,1000
        Late,yes,10,2009-05-01,2019-04-30,1000
    findings:
      - not-eligible fixed_price_tccs!H2
      - not-eligible fixed_price_tccs!H3
      - not-eligible fixed_price_tccs!H4
      - not-eligible fixed_price_tccs!A5
      - not-eligible fixed_price_tccs!A6
  - name: The cure week, surrender and renewal
    why: >-
      19.2.1.3. Payments of 10 × $100 fall due on 1 November. T pays on day 7, in time, then on day 8, which loses year 2,
      the later years and the renewal. U is unpaid on day 7 after its due date, so it can still cure.
    options: [--as-of, "2021-11-08"]
    tables:
      fixed_price_tccs: |
        tcc,lse,poi,pow,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,price,renews
        T,Alder,A,F,yes,10,2019-10-31,10,10,5,100,
        T2,Alder,A,F,yes,10,2019-10-31,10,10,5,100,T
        U,Birch,A,F,yes,10,2021-10-31,10,10,5,100,
      tcc_payments: |
        tcc,year,paid
        T,1,2019-11-08
        T,2,2020-11-09
        T,3,2021-11-01
    expect:
      payments: |
        tcc,year,amount,status
        T,1,1000,paid
        T,2,0,surrendered
        T,3,0,surrendered
        U,1,1000,in cure period
        U,2,1000,scheduled
      fixed_prices: |
        tcc,eligible
        T2,no
    findings: [surrendered fixed_price_tccs!A2, not-eligible fixed_price_tccs!A3]
  - name: TCCs follow load, rounded down, with the right to renew
    why: 19.2.1.3. 10 × 9.9 ÷ 100 = 0.99 moves none; 10 × 10 ÷ 100 = 1; 9 × 39 ÷ 90 = 3.9 moves 3. Birch renews its 4.
    tables:
      fixed_price_tccs: |
        tcc,lse,poi,pow,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,price,renews
        T,Alder,A,F,yes,10,2019-10-31,10,10,5,100,
        T2,Birch,A,F,yes,10,2019-10-31,5,10,5,150,T
      reassignments: |
        tcc,date,from_lse,to_lse,load_mw,total_load_mw
        T,2020-01-01,Alder,Birch,9.9,100
        T,2020-11-01,Alder,Birch,10,100
        T,2020-11-02,Alder,Birch,39,90
    expect:
      reassigned: |
        date,mw,kept_mw
        2020-01-01,0,10
        2020-11-01,1,9
        2020-11-02,3,6
      payments: |
        tcc,year,lse,amount
        T,2,Alder,900
        T,2,Birch,100
        T,3,Birch,400
        T2,1,Birch,600
    findings: [not-eligible fixed_price_tccs!H3]
  - name: Terms that are not offered
    why: A term is 5 or 10 years. Only five years can be renewed, once, on the same path.
    tables:
      fixed_price_tccs: |
        tcc,lse,poi,pow,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,price,renews
        Seven,L,A,F,yes,10,2019-10-31,10,10,7,100,
        Ten,L,A,F,yes,10,2019-10-31,10,10,10,100,
        Ten2,L,A,F,yes,10,2019-10-31,10,10,5,100,Ten
        V,L,A,F,yes,10,2019-10-31,10,10,5,100,
        V2,L,A,F,yes,10,2019-10-31,10,10,5,100,V
        V3,L,A,F,yes,10,2019-10-31,10,10,5,100,V
        V4,L,B,F,yes,10,2019-10-31,10,10,5,100,V
    findings:
      - terms-invalid fixed_price_tccs!J2
      - terms-invalid fixed_price_tccs!L4
      - terms-invalid fixed_price_tccs!L7
      - terms-invalid fixed_price_tccs!C8
  - name: Impossible payments and reassignments
    why: Year 1 is paid twice, Cedar holds nothing, and the term ends on 31 October 2024.
    tables:
      tcc_payments: |
        tcc,year,lse,paid
        T,1,,2019-11-01
        T,1,Alder,2019-12-01
        T,2,Cedar,2020-11-01
      reassignments: |
        tcc,date,from_lse,to_lse,load_mw,total_load_mw
        T,2020-01-01,Cedar,Birch,1,2
        T,2024-11-01,Alder,Birch,1,2
    findings:
      - key-repeated tcc_payments!C3
      - terms-invalid tcc_payments!B4
      - transfer-invalid reassignments!C2
      - transfer-invalid reassignments!B3
  - name: Moves on one day are shares of what was held as it started
    why: >-
      19.2.1.3. Zed and Birch each take 30% of 10. Zed, which held none, passes 2 ÷ 3 of its 3 on to Ash.
    tables:
      reassignments: |
        tcc,date,from_lse,to_lse,load_mw,total_load_mw
        T,2020-01-01,Alder,Zed,30,100
        T,2020-01-01,Alder,Birch,30,100
        T,2020-01-01,Zed,Ash,20,30
    expect:
      reassigned: |
        from_lse,to_lse,mw,kept_mw
        Alder,Birch,3,4
        Alder,Zed,3,4
        Zed,Ash,2,1
  - name: Moves on one day, each with the load that the one before left
    why: >-
      19.2.1.3. 30 of 100, then 30 of the other 70, is 30% of 10 each.
    tables:
      reassignments: |
        tcc,date,from_lse,to_lse,load_mw,total_load_mw
        T,2020-01-01,Alder,Zed,30,100
        T,2020-01-01,Alder,Birch,30,70
    expect:
      reassigned: |
        to_lse,mw
        Birch,3
        Zed,3
  - name: More load than there is
    why: >-
      Two LSEs cannot each take 60%.
    tables:
      reassignments: |
        tcc,date,from_lse,to_lse,load_mw,total_load_mw
        T,2020-01-01,Alder,Birch,60,100
        T,2020-01-01,Alder,Zed,60,100
    findings: [transfer-invalid reassignments!E3]
  - name: TCCs between two points are rounded together
    why: >-
      19.2.1.3 counts what the LSE holds between the two points: 30% of 5 + 5 is 3, not 1 + 1.
    tables:
      fixed_price_tccs: |
        tcc,lse,poi,pow,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,price
        T,Alder,A,F,yes,5,2019-10-31,5,5,5,100
        U,Alder,WEST,F,yes,5,2019-10-31,5,5,5,100
      reassignments: |
        tcc,date,from_lse,to_lse,load_mw,total_load_mw
        T,2020-01-01,Alder,Birch,30,100
        U,2020-01-01,Alder,Birch,30,100
    expect:
      reassigned: |
        tcc,mw
        T,2
        U,1
  - name: A move that leaves out TCCs on its path
    why: >-
      19.2.1.3. 40% of T is 2, but U would follow the load too.
    tables:
      fixed_price_tccs: |
        tcc,lse,poi,pow,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,price
        T,Alder,A,F,yes,5,2019-10-31,5,5,5,100
        U,Alder,WEST,F,yes,5,2019-10-31,5,5,5,100
      reassignments: |
        tcc,date,from_lse,to_lse,load_mw,total_load_mw
        T,2020-01-01,Alder,Birch,40,100
    expect:
      reassigned: |
        tcc,mw
        T,2
    findings: [load-doubtful reassignments!A2]
  - name: Two parts of one ETA that exceed it
    why: >-
      19.2.1.1 allows up to 100% of the ETA, and 6 + 6 is more than 10.
    tables:
      fixed_price_tccs: |
        tcc,lse,poi,pow,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,price
        T,Alder,A,F,yes,10,2019-10-31,6,6,5,100
        U,Alder,WEST,F,yes,10,2019-10-31,6,6,5,100
    expect:
      fixed_prices: |
        tcc,mw
        T,6
        U,6
    findings: [eta-exceeded fixed_price_tccs!H3]
  - name: History counts for nothing beside a known price
    why: >-
      The price is given, so each year is 10 × $100.
    tables:
      auction_prices: |
        poi,pow,period,round,price
        A,F,Summer 2019,1,900
      deflators: |
        date,deflator
        2019-01-01,100
    expect:
      fixed_prices: |
        tcc,annual_payment
        T,1000
    findings: [cell-unused auction_prices!A2, cell-unused deflators!A2]
  - name: A move in two rows is rounded once
    why: 19.2.1.3. 16 + 17 of 100 is 3.3 of the 10 TCCs, so 3 move. Row by row, only 2 would.
    tables:
      reassignments: |
        tcc,date,from_lse,to_lse,load_mw,total_load_mw
        T,2020-01-01,Alder,Birch,16,100
        T,2020-01-01,Alder,Birch,17,100
    expect:
      reassigned: |
        from_lse,to_lse,mw,kept_mw
        Alder,Birch,3,7
    only: [reassigned]
