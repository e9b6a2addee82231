# Lists of peak hours are cut to three, and the average to two, so that the data can be read.
# tests/engine/accredit/test_scr_hours.py uses the tariff's forty and twenty.
tables:
  posted_peak_hours: |
    list,date,hour
    period,2025-07-15,11
    period,2025-07-15,15
    period,2025-07-16,19
  scrs: |
    resource,party,zone,period,committed_load_mw,performance_factor,caf
    Mill,Alder,C,Summer 2026,2,0.9,0.8
cases:
  - name: An ACL adds back program reductions and ignores other hours
    why: >-
      5.12.11.1.1. The peak hours hold 10, 6 + 6 and 8, and the 99 is not one: (12 + 10) ÷ 2 = 11.
      ICAP is 11 − 2 = 9, and UCAP 9 × 0.8 × 0.9 = 6.48.
    options: &short [--set, peak_hours=3, --set, averaged_hours=2]
    tables:
      meter: |
        resource,date,hour,load_mw,program_reduction_mw
        Mill,2025-07-15,11,10,
        MILL,2025-07-15,15,6,6
        Mill,2025-07-16,19,8,
        Mill,2025-07-16,18,99,
        Nobody,2025-07-16,18,99,
    expect:
      scrs: |
        resource,acl_mw,icap_mw,ucap_mw
        Mill,11,9,6.48
    findings: [name-spelling meter!A3, meter-unused meter!A6]
  - name: A missing peak hour is refused
    why: 5.12.11.1.1 excuses no hour of an ACL.
    options: *short
    tables:
      meter: |
        resource,date,hour,load_mw
        Mill,2025-07-15,11,10
        Mill,2025-07-15,15,6
    findings: [hours-missing scrs!A2]
  - name: A posted list must be whole and inside the window
    why: 2.3 has forty hours, beginning from 11 to 19.
    tables:
      posted_peak_hours: |
        list,date,hour
        period,2025-07-15,10
        period,2025-07-15,20
      meter: |
        resource,date,hour,load_mw
        Mill,2025-07-15,10,10
        Mill,2025-07-15,20,6
    findings: [posted-hours posted_peak_hours!B2, hour-invalid posted_peak_hours!C2, hour-invalid posted_peak_hours!C3]
  - name: A Provisional ACL is verified on its own period
    why: >-
      5.12.11.1.2. Low verifies (8 + 6) ÷ 2 = 7, which supports (7 − 2) × 0.5 = 2.5 of the 4 sold: 1.5 short. High
      verifies 12, so is not short. Silent gave no data, so verifies zero and is 4 short. New has one hour after its
      meter, and its 10 stands. Two has both of the hours after its meter: (5 + 3) ÷ 2 = 4. Open is in its third period,
      whose hours are not yet known.
    options: *short
    tables:
      posted_peak_hours: |
        list,date,hour
        period,2025-07-14,11
        period,2025-07-15,15
        period,2025-07-16,19
      scrs: |
        resource,party,zone,period,provisional_acl_mw,committed_load_mw,performance_factor,caf,meter_installed,provisional_since
        Low,Alder,J,Summer 2025,10,2,1,0.5,,
        High,Alder,J,Summer 2025,10,2,1,0.5,,
        Silent,Alder,G,Summer 2025,10,2,1,0.5,,
        New,Alder,J,Summer 2025,10,2,1,0.5,2025-07-16,
        Two,Alder,J,Summer 2025,10,2,1,0.5,2025-07-15,
        Open,Alder,J,Summer 2026,10,2,1,0.5,,Summer 2025
      scr_months: |
        resource,month,sold_ucap_mw,spot_price
        Low,2025-07,4,10
        High,2025-07,4,10
        Silent,2025-07,4,5
        Open,2026-07,4,5
      meter: |
        resource,date,hour,load_mw
        Low,2025-07-14,11,8
        Low,2025-07-15,15,6
        Low,2025-07-16,19,1
        High,2025-07-14,11,12
        High,2025-07-15,15,12
        High,2025-07-16,19,12
        Two,2025-07-15,15,5
        Two,2025-07-16,19,3
    expect:
      scrs: |
        resource,acl_mw,verified_acl_mw
        Low,10,7
        High,10,12
        Silent,10,0
        New,10,10
        Two,10,4
        Open,10,
      scr_months: |
        resource,shortfall_mw,notes
        Open,0,Not yet verified
      events: |
        resource,kind,date,mw,area,spot_price
        Low,shortfall,2025-07-01,1.5,NYC,10
        Silent,shortfall,2025-07-01,4,G-J,5
    only: [events]
    findings: [deemed-zero scrs!A4]
  - name: A fourth period with a Provisional ACL is refused
    why: 5.12.11.1.2 allows Summer 2025, Winter 2025-26 and Summer 2026.
    tables:
      scrs: |
        resource,party,zone,period,provisional_acl_mw,provisional_since
        Mill,Alder,C,Winter 2026-27,10,Summer 2025
    findings: [enrollment-invalid scrs!F2]
  - name: Only an increase of 30% raises the ICAP
    why: >-
      5.12.11.1.5, with ACLs of 10. Full adds 30%: 13 − 2 = 11. Held adds 29.9%, so stays at May's 8, also after July's
      Change of Status (10 − 3 − 2 = 5). Back adds 20% in its first month, so stays at last summer's 7. First has no
      last summer, so 12.5 − 1 is cut to its ACL of 10.
    tables:
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf,prior_icap_mw
        Full,Alder,C,Summer 2026,10,2,1,1,7
        Held,Alder,C,Summer 2026,10,2,1,1,7
        Back,Alder,C,Summer 2026,10,2,1,1,7
        First,Alder,C,Summer 2026,10,1,1,1,
      scr_months: |
        resource,month,incremental_acl_mw,status_change_mw
        Full,2026-05,3,
        Held,2026-05,,
        Held,2026-06,2.99,
        Held,2026-07,,3
        Held,2026-08,2.99,
        Back,2026-05,2,
        First,2026-05,2.5,
    expect:
      scr_months: |
        resource,month,net_acl_mw,icap_mw
        Full,2026-05,13,11
        Held,2026-06,12.99,8
        Held,2026-07,7,5
        Held,2026-08,12.99,8
        Back,2026-05,12,7
        First,2026-05,12.5,10
  - name: An increase under 20% is refused
    why: 5.12.11.1.5. 1.99 is 19.9% of 10.
    tables:
      scrs: |
        resource,party,zone,period,acl_mw
        Mill,Alder,C,Summer 2026,10
      scr_months: |
        resource,month,incremental_acl_mw
        Mill,2026-05,1.99
    findings: [enrollment-invalid scr_months!C2]
  - name: An Incremental ACL is verified on its two highest months, and on those not reported
    why: >-
      5.12.11.1.5, with one peak hour a month. All verifies (14 + 12) ÷ 2 = 13, and is 15 − 13 = 2 short. Gap has no
      August: (14 + 13 + 0) ÷ 3 = 9, so 6 short; September has no Incremental ACL, so its 10 is supported.
    options: [--set, peak_hours=1, --set, averaged_hours=1]
    tables:
      posted_peak_hours: |
        list,date,hour
        month,2026-06-10,15
        month,2026-07-10,15
        month,2026-08-10,15
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf
        All,Alder,C,Summer 2026,10,0,1,1
        Gap,Alder,C,Summer 2026,10,0,1,1
      scr_months: |
        resource,month,incremental_acl_mw,sold_ucap_mw
        All,2026-06,5,15
        All,2026-07,5,13
        All,2026-08,5,
        Gap,2026-06,5,15
        Gap,2026-07,5,
        Gap,2026-08,5,
        Gap,2026-09,,10
      meter: |
        resource,date,hour,load_mw
        All,2026-06-10,15,12
        All,2026-07-10,15,14
        All,2026-08-10,15,5
        Gap,2026-06-10,15,13
        Gap,2026-07-10,15,14
    expect:
      scrs: |
        resource,verified_acl_mw
        All,13
        Gap,9
      events: |
        resource,date,mw
        All,2026-06-01,2
        Gap,2026-06-01,6
    only: [events]
    findings: [deemed-zero scrs!A3]
  - name: Changes of Status and of Load
    why: >-
      5.12.11.1.3. A's Net ACL of 10 − 4 supports 6 of the 9 sold: 3 short. June's Changes of Load come to 3 + 2 = 5 MW
      and are reported; July's 4.99 MW are not.
    tables:
      scrs: |
        resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf
        A,Alder,K,Summer 2026,10,0,1,1
        B,Alder,K,Summer 2026,10,0,1,1
      scr_months: |
        resource,month,status_change_mw,load_change_mw,sold_ucap_mw
        A,2026-06,4,3,9
        B,2026-06,,2,10
        B,2026-07,,4.99,
    expect:
      events: |
        resource,date,mw,area
        A,2026-06-01,3,LI
      load_changes: |
        month,reduction_mw,must_report
        2026-06,5,yes
        2026-07,4.99,no
    only: [events]
