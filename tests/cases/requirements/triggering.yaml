cases:
  - name: Notices on and after each deadline
    why: >
      5.11.7.3: for May the deadline is March's first business day: Monday 2 March 2026, and Monday 1 March 2027. For
      October it is 10 August. A notice for November, due on Monday 2 September 2030 but for Labor Day, is valid and
      changes no case. 2031's precedes Trial Operation, and 2032 has none. Five business days after 2 March is the 9th.
    tables:
      triggering_resources: |
        capability_year,resource,in_base_case,trial_operation_date,notice_date,first_month
        2026,Line,yes,2026-03-02,2026-03-02,2026-05
        2027,Line,yes,2027-01-05,2027-03-02,2027-05
        2028,Line,no,2028-01-05,2028-08-10,2028-10
        2029,Line,no,2029-01-05,2029-08-11,2029-10
        2030,Line,yes,2030-01-05,2030-08-01,2030-11
        2031,Line,no,2031-04-02,2031-04-01,2031-07
        2032,Line,yes,,,
    expect:
      triggering: |
        capability_year,deadline,notice_valid,changes_case,iso_notice_by
        2026,2026-03-02,yes,yes,2026-03-09
        2027,2027-03-01,no,no,
        2028,2028-08-10,yes,yes,2028-08-17
        2029,2029-08-10,no,no,
        2030,2030-09-03,yes,no,
        2031,2031-05-10,no,no,
      cases: |
        month,case
        2026-05,1A
        2027-04,1A
        2027-06,1B
        2028-09,2A
        2028-10,2B
        2029-04,2B
        2029-10,2A
        2030-11,1B
        2031-07,2A
        2032-05,1B
    findings:
      - notice-invalid triggering_resources!E3
      - notice-invalid triggering_resources!E5
      - notice-invalid triggering_resources!E7
  - name: Each month takes its case's parameters
    why: >
      5.11.7.1: case 1B is without the line: 500 × 0.7 × 240 ÷ 300 = 280. Case 1A, from July, is 500 × 0.8 × 440 ÷
      500 = 352. Without the line, the resources fall well short of the requirement.
    tables: &two_cases
      areas: |
        period,area,case,peak_mw,lcr
        Summer 2026,NYC,1A,500,80%
        Summer 2026,NYC,1B,500,70%
      resources: |
        resource,zone,period,icap_mw,ucap_mw
        City,J,Summer 2026,300,240
        Line,J,Summer 2026,200,200
      triggering_resources: |
        capability_year,resource,in_base_case,trial_operation_date,notice_date,first_month
        2026,Line,yes,2026-04-20,2026-05-08,2026-07
    expect:
      monthly_requirements: |
        month,area,case,ucap_mw
        2026-06,NYC,1B,280
        2026-07,NYC,1A,352
    findings: [part-of-area areas!A3]
  - name: A misspelt Triggering Resource stays in both cases
    why: 500 × 0.7 × 440 ÷ 500 = 308, with a warning.
    tables:
      <<: *two_cases
      triggering_resources: |
        capability_year,resource,in_base_case
        2026,Lien,yes
    expect:
      monthly_requirements: |
        month,area,case,ucap_mw
        2026-07,NYC,1B,308
    findings: [triggering-absent triggering_resources!B2]
  - name: Both sets of parameters are needed
    why: 5.11.7 has the ISO determine two.
    tables:
      <<: *two_cases
      areas: |
        period,area,case,peak_mw,lcr
        Summer 2026,NYC,1A,500,80%
    findings: [case-invalid areas!C2]
  - name: A resource's case must be one of its year's
    why: A resource in the base case gives cases 1A and 1B, so a row for 2B would count in neither.
    tables:
      <<: *two_cases
      resources: |
        resource,zone,period,icap_mw,ucap_mw,case
        City,J,Summer 2026,300,240,2B
        Line,J,Summer 2026,200,200,
    findings: [case-invalid resources!F2]
  - name: A resource that is in one case only
    why: 5.11.7 determines both sets. Case 1B is 500 × 0.7 × 320 ÷ 400 = 280, without Harbor.
    tables:
      <<: *two_cases
      resources: |
        resource,zone,period,icap_mw,ucap_mw,case
        City,J,Summer 2026,400,320,
        Harbor,J,Summer 2026,50,50,1A
        Line,J,Summer 2026,200,200,1A
    expect:
      monthly_requirements: |
        month,area,ucap_mw
        2026-06,NYC,280
    findings: [case-lacking resources!F3]
