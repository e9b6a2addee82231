cases:
  - name: RIP sanctions and shortfalls
    why: >
      MST 5.12.12.2, 5.12.8. At $4, a MW costs 6,000, or 2,000 for an unreported status. The tests are 2 and 1 + 0.5 MW; the
      status is 5 − 3, or nothing when load reaches the ACL. Uprated resources supplied 100 and verified 90: after 85 or 90
      all 10 are charged, after 91 only 9, and after 100 none.
    tables:
      events: |
        party,resource,kind,date,mw,acl_mw,max_load_mw,energy_payment,supplied_ucap_mw,verified_ucap_mw,previous_ucap_mw,spot_price
        P,increase,scr incremental test,2026-07-15,2,,,,,,,4
        P,status,scr status test,2026-07-01,1,,,,,,,4
        P,status,scr status test,2026-07-02,0.5,,,,,,,4
        P,unreported,scr unreported status,2026-07-01,,5,3,,,,,4
        P,level,scr unreported status,2026-07-01,,5,5,,,,,4
        P,above,scr unreported status,2026-07-01,,5,6,,,,,4
        P,energy,scr energy recovery,2026-07-01,,,,123.45,,,,
        P,plain,shortfall,2026-07-01,3,,,,,,,4
        P,from85,shortfall,2026-07-01,,,,,100,90,85,4
        P,from90,shortfall,2026-07-01,,,,,100,90,90,4
        P,from91,shortfall,2026-07-01,,,,,100,90,91,4
        P,from100,shortfall,2026-07-01,,,,,100,90,100,4
    expect:
      charges: |
        resource,date,amount
        increase,2026-07-01,12000
        status,2026-07-01,9000
        unreported,2026-07-01,4000
        energy,2026-07-01,123.45
        plain,2026-07-01,18000
        from85,2026-07-01,60000
        from90,2026-07-01,60000
        from91,2026-07-01,54000
      kind_totals: |
        kind,charges,amount
        shortfall,4,192000
    only: [charges]
    findings: [rows-added events!D4]

  - name: The fourth Supply Failure of an Award Period ends the rights
    why: >
      OATT 25.7.11.1.3: 1.5 × 4 × 1,000 × 10 = 60,000 a month. P had two failures before, so April is its third, and May the
      first of the renewal. Q's May is its fourth. R has no periods, so its two months are counted together.
    tables:
      award_periods: |
        party,start,end,earlier_failures
        P,2021-05-01,2026-04-30,2
        P,2026-05-01,2031-04-30,0
        Q,2022-05-01,2027-04-30,2
      events: |
        party,kind,date,mw,spot_price
        P,supply failure,2026-04-01,10,4
        P,supply failure,2026-05-01,10,4
        Q,supply failure,2026-04-01,10,4
        Q,supply failure,2026-05-01,10,4
        R,supply failure,2026-04-01,10,4
        R,supply failure,2026-05-01,10,4
    expect:
      supply_failures: |
        party,month,instance,rights_ended
        P,2026-04,3,no
        P,2026-05,1,no
        Q,2026-04,3,no
        Q,2026-05,4,yes
        R,2026-05,2,no
      totals: |
        party,amount
        Q,120000
    findings: [rights-ended events!C5]

  - name: Award Periods that overlap or miss a failure are refused
    why: The failure could not be counted within one period.
    tables:
      award_periods: |
        party,start,end,earlier_failures
        P,2021-05-01,2026-05-01,0
        P,2026-05-01,2031-04-30,0
      events: |
        party,kind,date,mw,spot_price
        P,supply failure,2021-04-30,10,4
    findings: [award-period award_periods!B3, award-period events!C2]
