tables:
  default_deratings: |
    class,default_derating_factor
    turbine,0.07
cases:
  - name: The formula, equipment failures, replaced and missing months, and defaults
    why: >
      With one like period, for brevity. A: SH 1,200, RSH 1,200, FOH 120 in 6 outages, 60 starts, EFDH 60, so 1/r, 1/T
      and 1/D are all 0.05, f = 2/3 and fp = 1/2: (80 + 30) ÷ (1,200 + 80) = 0.0859375. Its May 2025 is replaced by May
      2024, and 100 hours of June's outages are the transformer's (5.12.6.4). B ran through May and has no other month:
      3,672 ÷ 4,416 (5.12.6.3). C returned with a new fuel (5.12.6.2.1) and D is new, so both take the default.
    options: [--set, like_periods=1]
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,class,returned
        A,C,Summer 2026,128,128,1,,
        B,C,Summer 2026,4416,4416,1,,
        C,C,Summer 2026,100,100,1,turbine,new fuel
        D,C,Summer 2026,100,100,1,turbine,
      gads: |
        resource,month,SH,RSH,FOH,EFDH,forced_outages,attempted_starts,actual_starts,excepted_outage_hours,excepted_outages,ineligible_since
        A,2024-05,200,200,20,10,1,10,10,,,
        A,2025-05,0,0,744,0,1,0,0,,,2025-04-01
        A,2025-06,200,200,120,10,2,10,10,100,1,
        A,2025-07,200,200,20,10,1,10,10,,,
        A,2025-08,200,200,20,10,1,10,10,,,
        A,2025-09,200,200,20,10,1,10,10,,,
        A,2025-10,200,200,20,10,1,10,10,,,
        B,2025-05,744,0,0,0,0,1,1,,,
        C,2025-05,0,0,744,0,1,0,0,,,
    expect:
      resources: |
        resource,ucap_mw
        A,117
        B,744
        C,93
        D,93
      efords: |
        resource,service_hours,forced_outage_hours,full_factor
        A,1200,120,0.666667
        B,744,3672,1
    only: [efords]
    findings: [deemed-out gads!A9]
  - name: Two like periods, and outage states from May 2015
    why: >
      5.12.6.2. Summer 2016 rests on the 8,832 hours of the summers of 2014 and 2015, and not on April or 2013. Each unit
      ran through May 2014. A's ineligible May 2015 is replaced by that month: 1,488 hours in service. B's state began a
      day too early for that: 744.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw
        A,C,Summer 2016,883.2,900
        B,C,Summer 2016,883.2,900
      gads: |
        resource,month,SH,RSH,FOH,EFDH,forced_outages,attempted_starts,actual_starts,ineligible_since
        A,2013-06,720,0,0,0,0,1,1,
        A,2014-05,744,0,0,0,0,1,1,
        A,2015-04,720,0,0,0,0,1,1,
        A,2015-05,0,0,744,0,1,0,0,2015-05-01
        B,2014-05,744,0,0,0,0,1,1,
        B,2015-05,0,0,744,0,1,0,0,2015-04-30
    expect:
      resources: |
        resource,ucap_mw
        A,148.8
        B,74.4
    findings: [deemed-out gads!A2, deemed-out gads!A6]
  - name: Totals that contradict each other
    why: June has 720 hours; more starts succeed than were tried; the outage state begins after its month.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf
        A,C,Summer 2026,100,100,1
      gads: |
        resource,month,SH,RSH,FOH,EFDH,forced_outages,attempted_starts,actual_starts,ineligible_since
        A,2025-06,700,20,1,0,1,1,1,
        A,2025-07,700,20,1,0,1,1,2,
        A,2025-08,700,20,1,0,1,1,1,2025-09-01
    findings: [operating-data gads!C2, operating-data gads!I3, operating-data gads!J4]
  - name: Operating data that gives no derating factor
    why: A's ineligible month has no like month to replace it. Storage is derated by its availability (5.12.6.2).
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,type
        A,C,Summer 2026,100,100,1,,
        B,C,Summer 2026,100,100,1,,storage
      gads: |
        resource,month,SH,RSH,FOH,EFDH,forced_outages,attempted_starts,actual_starts,ineligible_since
        A,2025-06,0,0,720,0,1,0,0,2025-06-30
        B,2025-06,720,0,0,0,0,1,1,
    findings: [operating-data gads!J2, factor-missing resources!G3]
  - name: The like periods are averaged, and a new unit's earlier months take the default
    why: >
      With no reserve shutdown hours f is 1. A was never out in 2024, and out for 100 of 200 hours a month in 2025: (0 +
      0.5) ÷ 2. B's 2025 is the same from August; its July was not reported, and it started within it: (0.07 + (3 × 0.07
      + 3 × 0.5) ÷ 6) ÷ 2 = 0.1775. Its June precedes its start.
    tables: &two_summers
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,class,in_service_date
        A,C,Summer 2026,100,100,1,,
        B,C,Summer 2026,100,100,1,turbine,2025-07-15
      gads: |
        resource,month,SH,RSH,FOH,EFDH,forced_outages,attempted_starts,actual_starts
        B,2025-06,100,0,100,0,1,1,1
        A,2024-05,600,0,0,0,0,1,1
        A,2024-06,600,0,0,0,0,1,1
        A,2024-07,600,0,0,0,0,1,1
        A,2024-08,600,0,0,0,0,1,1
        A,2024-09,600,0,0,0,0,1,1
        A,2024-10,600,0,0,0,0,1,1
        A,2025-05,100,0,100,0,1,1,1
        A,2025-06,100,0,100,0,1,1,1
        A,2025-07,100,0,100,0,1,1,1
        A,2025-08,100,0,100,0,1,1,1
        A,2025-09,100,0,100,0,1,1,1
        A,2025-10,100,0,100,0,1,1,1
        B,2025-08,100,0,100,0,1,1,1
        B,2025-09,100,0,100,0,1,1,1
        B,2025-10,100,0,100,0,1,1,1
    expect:
      resources: |
        resource,ucap_mw
        A,75
        B,82.25
    findings: [before-service gads!B2]
  - name: Or their months are pooled
    why: A is out for 600 of 4,800 hours. B is (9 × 0.07 + 3 × 0.5) ÷ 12, as before.
    options: [--set, eford_periods=pooled]
    tables: *two_summers
    expect:
      resources: |
        resource,ucap_mw
        A,87.5
        B,82.25
    findings: [before-service gads!B2]
  - name: An old unit with no operating data is not new
    why: 5.12.6.2 derates it by its own record. The default of 7% stands in, with a warning; not so for B, which is new.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,class,in_service_date
        A,C,Summer 2026,100,100,1,turbine,2001-06-01
        B,C,Summer 2026,100,100,1,turbine,2025-11-01
    expect:
      resources: |
        resource,ucap_mw
        A,93
        B,93
    findings: [not-new resources!H2]
  - name: A March of 744 hours
    why: The clock gives it 743, but the totals are taken as given. 186 of each 744 hours are forced out.
    options: [--set, like_periods=1]
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf
        A,C,Winter 2026-27,100,100,1
      gads: |
        resource,month,SH,RSH,FOH,EFDH,forced_outages,attempted_starts,actual_starts
        A,2026-03,558,0,186,0,1,1,1
        A,2025-11,300,0,100,0,1,1,1
        A,2025-12,300,0,100,0,1,1,1
        A,2026-01,300,0,100,0,1,1,1
        A,2026-02,300,0,100,0,1,1,1
        A,2026-04,300,0,100,0,1,1,1
    expect:
      resources: |
        resource,ucap_mw
        A,75
    findings: [clock-change gads!C2]
