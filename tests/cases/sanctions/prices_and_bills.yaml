cases:
  - name: Prices from the row or the table
    why: >
      A MW of shortfall costs 1,500 × the price: NYC's 10 by the row's area or the resource's, NYCA's 4 for an External
      resource, and the row's own 11 or 4,000 where it has one.
    tables:
      prices: |
        month,area,price
        2026-07,NYCA,4
        2026-07,NYC,10
      resources: |
        resource,area,external
        B,NYC,
        C,,yes
      events: |
        party,resource,kind,date,mw,spot_price,area
        P,A,shortfall,2026-07-01,1,,NYC
        P,B,shortfall,2026-07-01,1,,
        P,C,shortfall,2026-07-01,1,,
        P,D,shortfall,2026-07-01,1,11,NYC
        P,E,shortfall,2026-07-01,1,4000,
    expect:
      charges: |
        resource,amount
        A,15000
        B,15000
        C,6000
        D,16500
        E,6000000
    findings: [price-differs events!F5, price-large events!F6]

  - name: A missing price, or two in a month, is refused
    why: A month has one price for a resource, in the events and in firm_fuel. The next month may have another.
    tables:
      events: |
        party,resource,kind,date,mw,spot_price
        P,A,shortfall,2026-07-01,1,
        P,B,shortfall,2026-07-01,1,4
        P,B,shortfall,2026-07-31,1,5
        P,B,shortfall,2026-08-01,1,5
      firm_fuel: |
        party,resource,month,sold_mw,qualified_mw,qualified_without_mw,spot_price
        P,B,2026-08,100,100,90,6
    findings: [price-missing events!F2, price-conflict events!F4, price-conflict firm_fuel!G2]

  - name: Imposed and billed amounts
    why: >
      MST 5.12.12. Each maximum is 1.5 × 4 × 1,000 = 6,000. The ISO chose 1,000 for A, all for B and nothing for C. D's bill
      is a cent over, and E has no charge to impose or bill.
    tables:
      events: |
        party,resource,kind,date,mw,spot_price,imposed_amount,billed_amount
        P,A,scr status test,2026-07-01,1,4,1000,1000
        P,B,scr status test,2026-07-01,1,4,6000,
        P,C,scr status test,2026-07-01,1,4,,
        P,D,scr status test,2026-07-01,1,4,,6000.01
      bills: |
        party,resource,kind,date,imposed_amount,billed_amount
        P,C,scr status test,2026-07-20,0,
        P,E,bidding,2026-07-20,50,50
    expect:
      charges: |
        resource,amount,basis,maximum
        A,1000,imposed,6000
        B,6000,imposed,6000
        C,0,imposed,6000
        D,6000,maximum,
      totals: |
        party,maximum,amount
        P,24000,13000
      differences: |
        resource,amount,difference
        A,1000,0
        D,6000,0.01
        E,0,50
    findings: [bill-differs events!H5, bill-differs bills!F3, imposed-unmatched bills!E3]

  - name: An imposed amount above the maximum, or two for one charge, is refused
    why: MST 5.12.12 lets the ISO go only lower than 1.5 × 4 × 1,000 = 6,000.
    tables:
      events: |
        party,resource,kind,date,mw,spot_price,imposed_amount
        P,A,scr status test,2026-07-01,1,4,6000.01
        P,B,scr status test,2026-07-01,1,4,10
        P,B,scr status test,2026-07-02,1,4,20
    findings: [imposed-invalid events!G2, imposed-invalid events!G4]
