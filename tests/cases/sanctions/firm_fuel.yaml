cases:
  - name: The multipliers of each kind of failure
    why: >
      MST 5.12.12.3. The election adds 10 MW, or 40,000 a month, and half of that in June, when half was sold: 460,000.
      December to February give: within 1.5 + 0 + 0, so 230,000; outside 0 + 0 + 1, so 11 × 13,333.33 + 6,666.67; no plan
      1 + 1.5 + 1, so 11 × 46,666.67 + 23,333.33; a lapse in January 0 + 1 + 1, so 11 × 26,666.67 + 13,333.33. Outages in
      November and March, and a lapse in April, count for nothing.
    tables:
      firm_fuel: |
        party,resource,month,sold_mw,qualified_mw,qualified_without_mw,spot_price,outage,plan
        P,idle,2026-05,100,100,90,4,,
        P,idle,2026-06,50,100,90,4,,
        P,idle,2026-07,100,100,90,4,,
        P,idle,2026-08,100,100,90,4,,
        P,idle,2026-09,100,100,90,4,,
        P,idle,2026-10,100,100,90,4,,
        P,idle,2026-11,100,100,90,4,within control,
        P,idle,2026-12,100,100,90,4,,
        P,idle,2027-01,100,100,90,4,,
        P,idle,2027-02,100,100,90,4,,
        P,idle,2027-03,100,100,90,4,within control,
        P,idle,2027-04,100,100,90,4,,not maintained
        P,within,2026-05,100,100,90,4,,
        P,within,2026-06,50,100,90,4,,
        P,within,2026-07,100,100,90,4,,
        P,within,2026-08,100,100,90,4,,
        P,within,2026-09,100,100,90,4,,
        P,within,2026-10,100,100,90,4,,
        P,within,2026-11,100,100,90,4,,
        P,within,2026-12,100,100,90,4,within control,
        P,within,2027-01,100,100,90,4,,
        P,within,2027-02,100,100,90,4,,
        P,within,2027-03,100,100,90,4,,
        P,within,2027-04,100,100,90,4,,
        P,outside,2026-05,100,100,90,4,,
        P,outside,2026-06,50,100,90,4,,
        P,outside,2026-07,100,100,90,4,,
        P,outside,2026-08,100,100,90,4,,
        P,outside,2026-09,100,100,90,4,,
        P,outside,2026-10,100,100,90,4,,
        P,outside,2026-11,100,100,90,4,,
        P,outside,2026-12,100,100,90,4,,
        P,outside,2027-01,100,100,90,4,,
        P,outside,2027-02,100,100,90,4,outside control,
        P,outside,2027-03,100,100,90,4,,
        P,outside,2027-04,100,100,90,4,,
        P,unplanned,2026-05,100,100,90,4,,
        P,unplanned,2026-06,50,100,90,4,,
        P,unplanned,2026-07,100,100,90,4,,
        P,unplanned,2026-08,100,100,90,4,,
        P,unplanned,2026-09,100,100,90,4,,
        P,unplanned,2026-10,100,100,90,4,,
        P,unplanned,2026-11,100,100,90,4,,
        P,unplanned,2026-12,100,100,90,4,,not established
        P,unplanned,2027-01,100,100,90,4,within control,
        P,unplanned,2027-02,100,100,90,4,,
        P,unplanned,2027-03,100,100,90,4,,
        P,unplanned,2027-04,100,100,90,4,,
        P,lapsed,2026-05,100,100,90,4,,
        P,lapsed,2026-06,50,100,90,4,,
        P,lapsed,2026-07,100,100,90,4,,
        P,lapsed,2026-08,100,100,90,4,,
        P,lapsed,2026-09,100,100,90,4,,
        P,lapsed,2026-10,100,100,90,4,,
        P,lapsed,2026-11,100,100,90,4,,
        P,lapsed,2026-12,100,100,90,4,,
        P,lapsed,2027-01,100,100,90,4,,not maintained
        P,lapsed,2027-02,100,100,90,4,,
        P,lapsed,2027-03,100,100,90,4,,
        P,lapsed,2027-04,100,100,90,4,,
    expect:
      charges: |
        resource,date,amount
        within,2026-05-01,230000
        outside,2026-05-01,153333.30
        unplanned,2026-05-01,536666.70
        lapsed,2026-05-01,306666.70
      firm_fuel_months: |
        resource,month,base_differential_mw,sanction_multiplier,adjustment_multiplier,amount
        within,2026-06,5,,,10000
        unplanned,2027-01,10,1.5,0,46666.67
        lapsed,2026-12,10,0,0,26666.67
        lapsed,2027-02,10,0,1,26666.67
    only: [charges]
    findings: [firm-fuel-doubt firm_fuel!H8, firm-fuel-doubt firm_fuel!H12, firm-fuel-doubt firm_fuel!I13]

  - name: A month bills its own part of the year
    why: >
      MST 5.12.12.3.5. At 1.5 ÷ 3, May is 20,000, June 10,000 and July 20,000. Of 45,000 imposed for the year, 15,000
      is left for July.
    options: [--month, 2026-07]
    tables:
      bills: |
        party,resource,kind,date,imposed_amount
        P,within,firm fuel,2026-05-01,45000
      firm_fuel: |
        party,resource,month,sold_mw,qualified_mw,qualified_without_mw,spot_price,outage,plan
        P,within,2026-05,100,100,90,4,,
        P,within,2026-06,50,100,90,4,,
        P,within,2026-07,100,100,90,4,,
        P,within,2026-08,100,100,90,4,,
        P,within,2026-09,100,100,90,4,,
        P,within,2026-10,100,100,90,4,,
        P,within,2026-11,100,100,90,4,,
        P,within,2026-12,100,100,90,4,within control,
        P,within,2027-01,100,100,90,4,,
        P,within,2027-02,100,100,90,4,,
        P,within,2027-03,100,100,90,4,,
        P,within,2027-04,100,100,90,4,,
    expect:
      charges: |
        resource,maximum,amount
        within,20000,15000

  - name: Years that cannot be reconciled are refused
    why: The rule starts in May 2026, needs twelve months, and an election cannot lower the UCAP.
    tables:
      firm_fuel: |
        party,resource,month,sold_mw,qualified_mw,qualified_without_mw,spot_price,outage,plan
        P,A,2026-04,100,100,90,4,,
        P,B,2026-12,100,100,90,4,within control,
        P,C,2026-05,100,100,100.1,4,,
        P,D,2026-05,100.1,100,90,,,
    findings:
      - outside-dates firm_fuel!C2
      - months-missing firm_fuel!C3
      - value-range firm_fuel!F4
      - firm-fuel-doubt firm_fuel!D5
      - price-missing firm_fuel!G5
