cases:
  - name: A date on one period's row holds for the others
    why: >
      5.12.1. Old retires in August, so has nothing in winter; New starts in December, so has nothing in summer. Rebuilt's
      second life is not ended by its first. Vague's rows disagree. Only the same month's UCAP adds up: in summer 100
      (Old) + 10 (Rebuilt) + 1 in May and June, and 1 alone from September.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,retirement_date,in_service_date
        Old,A,Summer 2026,100,100,1,0,2026-08-31,
        Old,A,Winter 2026-27,100,100,1,0,,
        New,A,Summer 2026,50,50,1,0,,
        New,A,Winter 2026-27,50,50,1,0,,2026-12-01
        Rebuilt,A,Summer 2026,10,10,1,0,2026-06-30,
        Rebuilt,A,Winter 2026-27,20,20,1,0,,2026-11-01
        Vague,A,Summer 2026,1,1,1,0,2028-04-30,
        Vague,A,Winter 2026-27,1,1,1,0,2029-04-30,
    expect:
      resources: |
        resource,period,ucap_mw
        Old,Winter 2026-27,0
        New,Summer 2026,0
        Rebuilt,Summer 2026,10
        Rebuilt,Winter 2026-27,20
      to_sell: |
        period,ucap_mw,every_month_mw
        Summer 2026,111,1
        Winter 2026-27,71,21
    findings: [dates-differ resources!H9]
  - name: A unit and its replacement are never sold together, and an SCR sells its Net ACL
    why: >
      5.12.8, 5.12.11.1.1. Heron has 100 MW until June and 80 after. Its SCR adds 4 − 1 = 3, but 1 in May and October:
      103 in June, and 81 in October.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,retirement_date,in_service_date,party
        Old,A,Summer 2026,100,100,1,0,2026-06-30,,Heron
        New,A,Summer 2026,80,80,1,0,,2026-07-01,Heron
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf
        S,HERON,A,Summer 2026,4,1,1,1
      scr_months: |
        resource,month,status_change_mw
        S,2026-05,2
        S,2026-10,2
    expect:
      to_sell: |
        party,ucap_mw,every_month_mw
        Heron,103,81
    only: [to_sell]
  - name: Rows that cannot both be true
    why: >
      Each is worked as given. A status against a date (5.12.1); a retired unit that comes back; a unit that moves; an
      election for the winter only (5.12.15.1); an availability entered as a derating factor; a Host Load that changes
      within the year (5.12.6.1.2).
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,status,retirement_date,in_service_date,firm_mw,firm_caf,firm_election_date
        A,A,Summer 2026,100,100,1,0,retired,2027-08-31,,,,
        B,A,Summer 2026,100,100,1,0,mothball,,2026-08-01,,,
        C,A,Summer 2026,100,100,1,0,retired,,,,,
        C,A,Winter 2026-27,100,100,1,0,,,,,,
        D,A,Summer 2026,100,100,0.8,0,,,,,,
        D,B,Winter 2026-27,100,100,0.8,0,,,,50,1,2025-10-01
        E,A,Summer 2026,100,100,1,0.95,,,,,,
      btm_resources: |
        resource,zone,period,dmgc_mw,injection_limit_mw,cris_mw,host_load_mw,irm,eford,nyca_derating_factor
        Mill,A,Summer 2026,50,40,40,20,0.2,0,0.1
        Mill,A,Winter 2026-27,50,40,40,10,0.2,0,0.1
    expect:
      resources: |
        resource,period,ucap_mw
        A,Summer 2026,0
        D,Winter 2026-27,90
        Mill,Winter 2026-27,38
    findings:
      - status-doubtful resources!H2
      - status-doubtful resources!H3
      - periods-differ resources!H4
      - periods-differ resources!B7
      - periods-differ resources!K7
      - factor-doubtful resources!G8
      - periods-differ btm_resources!G3
  - name: What a firm fuel unit has not elected is non-firm
    why: 5.12.15.1. 60 × 0.95 + 40 × 0.85, although its class is the firm one. Long Island has no non-firm CAF to use.
    tables:
      cafs: |
        class,region,caf
        firm fuel,ROS,0.95
        non-firm fuel,ROS,0.85
        firm fuel,LI,0.9
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,class,derating_factor,firm_mw,firm_election_date
        A,A,Summer 2026,100,100,firm fuel,0,60,2025-11-01
        K,K,Summer 2026,100,100,firm fuel,0,60,2025-11-01
    expect:
      resources: |
        resource,ucap_mw,ucap_without_firm_mw
        A,91,85
        K,90,90
    findings: [rest-firm resources!F3]
  - name: Durations that do not fit, a CSR's latecomer, and an import over EDRs
    why: >
      5.12.14, 5.12.6.2. Short has two hours in a four-hour class, and Early no duration before CAFs. Solar has the limit
      alone until October. The import is not in the NYCA's 80 + 50 + 50.
    tables:
      cafs: |
        class,region,caf
        4-hour storage,ROS,0.8
      duration_factors: |
        duration_hours,factor
        4,0.9
      csr_limits: |
        csr,period,injection_limit_mw,availability
        Pair,Summer 2026,100,1
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,class,derating_factor,duration_hours,csr,in_service_date,edr_mw,edr_availability
        Short,A,Summer 2026,100,100,,4-hour storage,0,2,,,,
        Early,A,Summer 2023,100,100,,4-hour storage,0,,,,,
        Solar,A,Summer 2026,100,100,1,,0,,Pair,,,
        Battery,A,Summer 2026,100,100,1,,0,,Pair,2026-10-01,,
        Import,D,Summer 2026,80,80,1,,0,,,,80,0.9
    expect:
      totals: |
        period,area,ucap_mw
        Summer 2026,NYCA,180
    findings: [factor-doubtful resources!I2, factor-doubtful resources!I3, csr-part resources!J4]
  - name: An outage's start speaks for its earlier months, and a period without service is doubtful
    why: >
      5.12.6.2. August's row says that U was ineligible from June, so June, July (missing) and August are replaced by
      2024's. Every month is then 36 ÷ 720. Idle never ran, and its two hours out are all its demand: 100%.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,in_service_date,class
        U,A,Summer 2026,100,100,1,,
        Idle,A,Summer 2026,100,100,1,2025-10-01,gt
      default_deratings: |
        class,default_derating_factor
        gt,0.04
      gads: |
        resource,month,SH,RSH,FOH,EFDH,forced_outages,attempted_starts,actual_starts,ineligible_since
        Idle,2025-10,0,742,2,0,1,0,0,
        U,2024-05,684,0,36,0,1,1,1,
        U,2024-06,684,0,36,0,1,1,1,
        U,2024-07,684,0,36,0,1,1,1,
        U,2024-08,684,0,36,0,1,1,1,
        U,2024-09,684,0,36,0,1,1,1,
        U,2024-10,684,0,36,0,1,1,1,
        U,2025-05,684,0,36,0,1,1,1,
        U,2025-06,0,0,720,0,1,0,0,
        U,2025-08,0,0,744,0,0,0,0,2025-06-10
        U,2025-09,684,0,36,0,1,1,1,
        U,2025-10,684,0,36,0,1,1,1,
    expect:
      resources: |
        resource,ucap_mw
        U,95
        Idle,88
    findings: [never-ran gads!C2]
  - name: DERs that are, or were, SCRs, in an Aggregation with no duration
    why: 5.12.13.1, 5.12.1.14. The 3 + 5 MW are taken as declared.
    tables:
      aggregations: |
        aggregation,zone,period,caf,derating_factor,duration_hours
        G,A,Summer 2026,1,0,
      ders: |
        der,aggregation,period,mw,duration_hours
        Now,G,Summer 2026,3,2
        Then,G,Summer 2026,5,2
      scrs: |
        resource,party,zone,period,acl_mw
        Now,P,A,Summer 2026,4
        Then,P,A,Summer 2025,4
    expect:
      resources: |
        resource,ucap_mw
        G,8
    findings: [unstacked aggregations!F2, counted-twice ders!A2, former-scr ders!D3]
  - name: Last summer's own row limits a small increase, and reductions are compared
    why: >
      5.12.11.1.5. X had 8 − 2 = 6 MW of ICAP, which a 25% increase may not pass. Y's reduction is in kW, and its LBMP is
      not X's: 500 × $300.
    tables:
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf
        X,P,A,Summer 2025,8,2,1,1
        X,P,A,Summer 2026,10,2,1,1
        Y,P,A,Summer 2026,0.6,0,1,1
      scr_months: |
        resource,month,incremental_acl_mw
        X,2026-05,2.5
      scr_events: |
        zone,date,first_hour,last_hour,kind
        A,2026-07-15,14,14,test
      scr_reductions: |
        resource,date,hour,reduction_mw,lbmp
        X,2026-07-15,14,1,100
        Y,2026-07-15,14,500,300
    expect:
      scr_months: |
        resource,icap_mw
        X,6
      energy_payments: |
        resource,amount
        Y,150000.00
    findings: [reduction-large scr_reductions!D3, lbmp-differs scr_reductions!E3]
  - name: An ACL that the meter does not bear out
    why: 5.12.11.1.1. With two peak hours of which the higher counts, the meter gives 30.
    options: [--set, peak_hours=2, --set, averaged_hours=1]
    tables:
      scrs: |
        resource,party,zone,period,acl_mw
        X,P,A,Summer 2026,50
      posted_peak_hours: |
        list,date,hour
        period,2025-07-14,15
        period,2025-07-14,16
      meter: |
        resource,date,hour,load_mw
        X,2025-07-14,15,30
        X,2025-07-14,16,20
    expect:
      scrs: |
        resource,acl_mw
        X,50
    findings: [acl-differs scrs!E2]
  - name: A fourth Provisional ACL, and firm fuel for storage
    why: 5.12.11.1.2 allows three periods with one RIP. 5.12.15 is for gas and oil.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,type,firm_mw,firm_caf,firm_election_date
        A,A,Summer 2026,100,100,0.8,0,storage,100,1,2025-10-01
      scrs: |
        resource,party,zone,period,provisional_acl_mw
        X,P,A,Summer 2025,4
        X,P,A,Winter 2026-27,4
    findings: [value-range resources!I2, enrollment-invalid scrs!E3]
