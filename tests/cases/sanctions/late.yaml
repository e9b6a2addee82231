cases:
  - name: Each ladder on both sides of each step
    why: >
      MST 5.12.12.1. Information at 50 MW: day 2 is free, day 3 costs 500, day 9 makes 7 × 500 = 3,500, and day 10 adds
      1,000. At 100 MW both rates tie; at 100.1 MW, 7 × 500.5 + 1,001 = 4,504.50. Documentation: day 1 is free, day 2
      costs 500, and 12 days at 200 MW are 11 × 1,000. Load reports: day 3 costs 5,000, day 9 makes 35,000, day 10 45,000.
    tables:
      events: |
        party,resource,kind,date,received,icap_mw
        P,early,late information,2026-07-01,2026-06-30,50
        P,i2,late information,2026-07-01,2026-07-03,50
        P,i3,late information,2026-07-01,2026-07-04,50
        P,i9,late information,2026-07-01,2026-07-10,50
        P,i10,late information,2026-07-01,2026-07-11,50
        P,tie,late information,2026-07-01,2026-07-11,100
        P,big,late information,2026-07-01,2026-07-11,100.1
        P,d1,late documentation,2026-07-01,2026-07-02,50
        P,d2,late documentation,2026-07-01,2026-07-03,50
        P,d12,late documentation,2026-07-01,2026-07-13,200
        T2,,late load report,2026-07-01,2026-07-03,
        T3,,late load report,2026-07-01,2026-07-04,
        T9,,late load report,2026-07-01,2026-07-10,
        T10,,late load report,2026-07-01,2026-07-11,
    expect:
      charges: |
        party,resource,amount,basis
        P,i3,500,maximum
        P,i9,3500,maximum
        P,i10,4500,maximum
        P,tie,4500,maximum
        P,big,4504.50,maximum
        P,d2,500,maximum
        P,d12,11000,maximum
        T3,,5000,maximum
        T9,,35000,maximum
        T10,,45000,maximum
      late_steps: |
        resource,step,days,daily_rate
        big,1,7,500.50
        big,2,1,1001
      totals: |
        party,amount
        P,29004.50
        T2,0
      statements: |
        party,line,amount,total_due
        T3,1,5000,
        T3,2,,5000
      compliant: |
        resource,rows_compliant
        early,1
        i2,1
        d1,1
    only: [charges]

  - name: Outstanding items count through the date given
    why: >
      MST 5.12.12.1, on 10 July. A is 9 days late: 7 × 500, and day 10 will cost 1,000. B is 8 days late: 6 × 500, then
      500. C is 1 day late and day 2 is free; D is 2 days late and day 3 costs 500. E came on day 10: 3,500 + 1,000.
    options: [--as-of, "2026-07-10"]
    tables:
      events: |
        party,resource,kind,date,received,icap_mw
        P,A,late information,2026-07-01,,50
        P,B,late information,2026-07-02,,50
        P,C,late information,2026-07-09,,50
        P,D,late information,2026-07-08,,50
        P,E,late information,2026-07-01,2026-07-11,50
    expect:
      charges: |
        resource,amount
        A,3500
        B,3000
        E,4500
      outstanding: |
        resource,days_late,next_day_rate,top_rate,top_rate_from
        A,9,1000,1000,2026-07-11
        B,8,500,1000,2026-07-12
        C,1,0,1000,2026-07-19
        D,2,500,1000,2026-07-18
    only: [charges, outstanding]
    findings: [received-later events!E6]

  - name: A month bills only its own days, and only what is left of an imposed amount
    why: >
      Due on 25 July and received on 5 August, days 3 to 6 lie in July (2,000) and days 7 to 11 in August (3 × 500 +
      2 × 1,000 = 3,500). Of B's imposed 4,000, August has 4,000 − 2,000; July used up C's 1,500. A's bill is for the
      whole 5,500. D and the shortfall lie in July, so D's amounts are not looked at.
    options: [--month, 2026-08]
    tables:
      events: |
        party,resource,kind,date,received,icap_mw,mw,imposed_amount,billed_amount
        P,A,late information,2026-07-25,2026-08-05,50,,,5500
        P,B,late information,2026-07-25,2026-08-05,50,,4000,4000
        P,C,late information,2026-07-25,2026-08-05,50,,1500,
        P,D,late information,2026-07-25,2026-07-31,50,,100,100
        P,E,shortfall,2026-07-31,,,5,,
    expect:
      charges: |
        resource,amount,maximum
        A,3500,
        B,2000,3500
        C,0,3500
      differences: |
        resource,amount,difference
        A,5500,0
        B,4000,0
    only: [charges, differences]
    findings: [other-months events!]

  - name: An item with no end, no ICAP, or given twice is refused
    why: Its days or its rate cannot be counted, or would be counted twice. Items with different names may share a day.
    tables:
      events: |
        party,resource,kind,date,received,icap_mw,item
        P,A,late information,2026-07-01,,50,
        P,B,late documentation,2026-07-01,2026-07-09,,
        P,C,late information,2026-07-01,2026-07-09,50,GADS
        P,C,late information,2026-07-01,2026-07-09,50,DMNC
        P,C,late information,2026-07-01,2026-07-09,50,DMNC
    findings: [cell-blank events!E2, cell-blank events!F3, key-repeated events!A6]
