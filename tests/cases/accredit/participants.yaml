cases:
  - name: Units that retire or enter service
    why: >
      5.12.1. A supplier must have entered service and not be Retired. Gone and Later have no whole month in the period,
      nor has Brief. The others may sell 100 × 0.9 in theirs.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,in_service_date,retirement_date
        Gone,A,Summer 2026,100,100,1,0.1,,2026-05-30
        Later,A,Summer 2026,100,100,,,2026-10-02,
        Brief,A,Summer 2026,100,100,1,0.1,2026-06-02,2026-07-30
        Going,A,Summer 2026,100,100,1,0.1,,2026-07-31
        Coming,A,Summer 2026,100,100,1,0.1,2026-07-02,
        Staying,A,Summer 2026,100,100,1,0.1,2026-05-01,2026-10-31
    expect:
      resources: |
        resource,eligible,ucap_mw,first_month,last_month
        Gone,no,0,,
        Later,no,0,,
        Brief,no,0,,
        Going,yes,90,,2026-07
        Coming,yes,90,2026-08,
        Staying,yes,90,,
    findings: [out-of-period resources!I2, out-of-period resources!H3, out-of-period resources!I5]
  - name: A unit cannot retire before it starts, nor storage beat its rating
    why: 5.12.6.2 derates storage by its availability.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,in_service_date,retirement_date,type
        A,A,Summer 2026,100,100,1,0.1,2026-06-01,2026-05-01,
        B,A,Summer 2026,100,100,0.8,-0.1,,,storage
    findings: [value-range resources!I2, value-range resources!G3]
  - name: Wind that beats its class
    why: 5.12.6.2. 100 × 0.1684 × 1.08. Steam's negative factor would give it more than its ICAP.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor
        Wind,C,Summer 2026,100,100,0.1684,-0.08
        Steam,C,Summer 2026,100,100,1,-0.08
    expect:
      resources: |
        resource,ucap_mw
        Wind,18.1872
        Steam,108
    findings: [above-icap resources!G3]
  - name: Each party's UCAP, in each case, with imports and SCRs
    why: >
      5.11.7, 5.12.6.2. The SCR has 8 × 0.8 or 8 × 0.7. Heron adds 90 and its import of 50. June is governed by 1B, so 6
      MW sold are 0.4 short, once. July names no case, and shows both.
    tables: &scr_cases
      cafs: |
        class_name,region,caf,case
        scr,NYC,0.8,1A
        scr,NYC,0.7,1B
      resources: |
        resource,party,zone,period,dmnc_mw,cris_mw,caf,derating_factor
        Steam,Heron,A,Summer 2026,100,100,1,0.1
        Import,Heron,PJM,Summer 2026,50,50,1,0
        Other,,A,Summer 2026,10,10,1,0
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor
        S,Heron,J,Summer 2026,10,2,1
      scr_months: |
        resource,month,sold_ucap_mw,case
        S,2026-06,6,1B
        S,2026-07,,
    expect:
      to_sell: |
        party,case,ucap_mw
        Heron,1A,146.4
        Heron,1B,145.6
        ,1A,10
        ,1B,10
      events: |
        date,mw
        2026-06-01,0.4
    only: [events, to_sell]
  - name: A month's Change of Status counts in both cases, whichever governed it
    why: 5.12.11.1.3.2. June's 10 − 2 − 2 = 6 MW, at the 0.7 of case 1B. Heron's other 140 MW do not change.
    tables:
      <<: *scr_cases
      scr_months: |
        resource,month,status_change_mw,case
        S,2026-06,2,1B
    expect:
      to_sell: |
        party,case,every_month_mw
        Heron,1A,144.2
        Heron,1B,144.2
  - name: A sale needs the case that governs its month
    why: The shortfall differs by case.
    tables:
      <<: *scr_cases
      scr_months: |
        resource,month,sold_ucap_mw,case
        S,2026-06,6,
        S,2026-07,6,2B
    findings: [cell-blank scr_months!D2]
  - name: One half of a CSR, and the other reading of its limit
    why: 5.12.6.2. Only outages of the limit count, so 100 × 0.9. The Generator that shares it is not listed.
    options: [--set, csr_limit=availability only]
    tables:
      csr_limits: |
        csr,period,injection_limit_mw,availability
        Pair,Summer 2026,80,0.9
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,csr
        Half,A,Summer 2026,100,100,1,0,Pair
    expect:
      resources: |
        resource,ucap_mw
        Half,90
    findings: [csr-half resources!H2]
  - name: A unit of the Gold Book, and the NYCA's peak hour
    why: The lesser of 90 and 100, × 0.9 × 0.95; the mothballed unit has nothing. Eleven zones of 100 MW.
    tables:
      gold_book: |
        line,station,zone,cris_mw,summer_mw,unit_type,notes,year
        1001,Alder,A,100,90,ST,,2026
        1002,Birch,A,100,90,ST,(M),2026
      cafs: |
        class_name,region,caf
        ST,ROS,0.9
      default_deratings: |
        class_name,default_derating_factor
        ST,0.05
      hourly_loads: |
        time_stamp,zone,load_mw
        2026-07-14 17:00,A,100
        2026-07-14 17:00,B,100
        2026-07-14 17:00,C,100
        2026-07-14 17:00,D,100
        2026-07-14 17:00,E,100
        2026-07-14 17:00,F,100
        2026-07-14 17:00,G,100
        2026-07-14 17:00,H,100
        2026-07-14 17:00,I,100
        2026-07-14 17:00,J,100
        2026-07-14 17:00,K,100
    expect:
      resources: |
        resource,ucap_mw
        Alder (1001),76.95
        Birch (1002),0
      peaks: |
        among,load_mw
        all hours,1100
  - name: An SCR that commits to more than its ACL
    why: 5.12.11.1.1. The ACL is the limit of ICAP, so R has 1 × 0.8, and S nothing.
    tables:
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf
        R,Heron,J,Summer 2026,3,2,1,0.8
        S,Heron,J,Summer 2026,2,3,1,0.8
    expect:
      scrs: |
        resource,ucap_mw
        R,0.8
        S,0
    findings: [no-reduction scrs!F3]
