tables:
  scrs: |
    resource,party,zone,period,acl_mw,minimum_payment
    Mill,Alder,C,Summer 2026,10,500
    Mill,Alder,C,Winter 2026-27,10,500
    Mill,Alder,C,Winter 2027-28,10,500
  scr_events: |
    zone,date,first_hour,last_hour,kind
    C,2026-07-01,14,15,event
cases:
  - name: An event is paid for four hours, with a guarantee, and a test for its own hours without one
    why: >-
      5.12.11.1. 1 July: hours 14 to 17 earn 2 × (100 + 200 + 300 − 50) = 1,100, made up to 8 × 500 = 4,000; hour 18 is
      the fifth. 2 July: a five-hour event earns 5 × 600 = 3,000, above the 2,500 nominated. 3 July: the test earns
      2 × 40 = 80.
    tables:
      scr_events: |
        zone,date,first_hour,last_hour,kind
        C,2026-07-01,14,15,event
        C,2026-07-02,13,17,event
        C,2026-07-03,14,14,test
      scr_reductions: |
        resource,date,hour,reduction_mw,lbmp
        Mill,2026-07-01,14,2,100
        Mill,2026-07-01,15,2,200
        Mill,2026-07-01,16,2,300
        Mill,2026-07-01,17,2,-50
        Mill,2026-07-01,18,2,900
        Mill,2026-07-02,13,1,600
        Mill,2026-07-02,14,1,600
        Mill,2026-07-02,15,1,600
        Mill,2026-07-02,16,1,600
        Mill,2026-07-02,17,1,600
        Mill,2026-07-03,14,2,40
        Mill,2026-07-03,15,2,40
    expect:
      energy_payments: |
        date,energy_mwh,lbmp_payment,guarantee,amount
        2026-07-01,8,1100,2900,4000
        2026-07-02,5,3000,0,3000
        2026-07-03,2,80,0,80
    findings: [hour-unpaid scr_reductions!C6, hour-unpaid scr_reductions!C13]
  - name: Data is due in 75 days
    why: 5.12.11.1. 14 September is day 75 and 15 September day 76, so only 2 MWh count; 2 × 500 = 1,000.
    tables:
      scr_reductions: |
        resource,date,hour,reduction_mw,lbmp,reported
        Mill,2026-07-01,14,2,100,2026-09-14
        Mill,2026-07-01,15,3,100,2026-09-15
    expect:
      energy_payments: |
        energy_mwh,lbmp_payment,amount
        2,200,1000
    findings: [deemed-zero scr_reductions!C2, deemed-zero scr_reductions!F3]
  - name: An event over midnight and a clock change has one minimum
    why: >-
      5.12.11.1. The two rows are one event, whose four hours are 23, 0 and both 01:00s: 4 × 100 = 400, made up to
      2,000. Hour 2 is the fifth.
    tables:
      scr_events: |
        zone,date,first_hour,last_hour,kind
        C,2027-11-06,23,23,event
        C,2027-11-07,0,0,event
      scr_reductions: |
        resource,date,hour,reduction_mw,lbmp,time_zone
        Mill,2027-11-06,23,1,100,
        Mill,2027-11-07,0,1,100,
        Mill,2027-11-07,1,1,100,EDT
        Mill,2027-11-07,1,1,100,EST
        Mill,2027-11-07,2,1,100,
    expect:
      energy_payments: |
        date,first_hour,energy_mwh,amount
        2027-11-06,23,4,2000
    only: [energy_payments]
    findings: [hour-unpaid scr_reductions!C6]
  - name: Impossible reductions are refused
    why: Data cannot be sent before its hour, 14 March 2027 has no 02:00, and Mill is not enrolled in Summer 2027.
    tables:
      scr_reductions: |
        resource,date,hour,reduction_mw,lbmp,reported
        Mill,2026-07-01,14,2,100,2026-06-30
        Mill,2027-03-14,2,2,100,
        Mill,2027-07-01,14,2,100,
    findings:
      - value-range scr_reductions!F2
      - hour-invalid scr_reductions!C3
      - reference-unknown scr_reductions!B4
      - deemed-zero scr_reductions!C2
      - hour-unpaid scr_reductions!C3
