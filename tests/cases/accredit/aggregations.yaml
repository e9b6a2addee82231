tables:
  aggregations: |
    aggregation,zone,period,duration_hours,caf,derating_factor
    Plain,C,Summer 2026,,0.8,0.1
    Stack,C,Summer 2026,4,0.5,0
    Least,C,Summer 2026,,1,0
    Short,C,Summer 2026,4,1,0
cases:
  - name: Limits on entry, stacking and the smallest size
    why: >
      5.12.13.1: a former SCR brings 2 of 3, and former Generators min(4, 5) and min(6, 1); with 3 more that is 10,
      × 0.8 × 0.9 = 7.2. 5.12.13.2: 2.9 hours count as 2 and 0.9 as none, so each half of the run holds 3 + 3 or
      2 + 2 + 2, on top of 1 throughout: 7. (Placing the largest first would give 6.) Three hours cannot cover four.
      5.12.1: 0.1 MW is enough.
    tables:
      ders: |
        der,aggregation,period,mw,duration_hours,entered_as,scr_limit_mw,dmnc_mw,cris_mw
        P1,Plain,Summer 2026,3,,scr,2,,
        P2,Plain,Summer 2026,9,,generator,,4,5
        P3,Plain,Summer 2026,9,,generator,,6,1
        P4,Plain,Summer 2026,3,,scr,8,,
        S1,Stack,Summer 2026,3,2.9,,,,
        S2,Stack,Summer 2026,3,2,,,,
        S3,Stack,Summer 2026,2,2,,,,
        S4,Stack,Summer 2026,2,2,,,,
        S5,Stack,Summer 2026,2,2,,,,
        S6,Stack,Summer 2026,1,6,,,,
        S7,Stack,Summer 2026,50,0.9,,,,
        L1,Least,Summer 2026,0.1,,,,,
        T1,Short,Summer 2026,5,3,,,,
    expect:
      resources: |
        resource,eligible,icap_mw,ucap_mw
        Plain,yes,10,7.2
        Stack,yes,7,3.5
        Least,yes,0.1,0.1
        Short,no,0,0
      ders: |
        der,declared_mw,hours
        P1,2,
        P2,4,
        P3,1,
        P4,3,
        S1,3,2
        S6,1,4
        S7,50,0
    findings: [ineligible aggregations!A5]
  - name: Cells that a DER needs
    why: Stacking needs every duration, and a limit applies only to a former SCR or Generator.
    tables:
      ders: |
        der,aggregation,period,mw,duration_hours,entered_as,dmnc_mw,cris_mw
        S1,Stack,Summer 2026,3,,,,
        S2,Stack,Summer 2026,3,,,,
        P1,Plain,Summer 2026,3,,,2,2
        P2,Plain,Summer 2026,3,,generator,2,
    findings: [cell-blank ders!E2, cell-blank ders!E3, cell-blank ders!F4, cell-blank ders!H5]
