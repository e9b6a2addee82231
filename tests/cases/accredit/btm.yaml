cases:
  - name: Each limit on the Adjusted DMGC, and each side of Net-UCAP
    why: >
      5.12.6.1, 5.12.6.2. The Adjusted Host Load is 20 × 1.25 = 25, or 22.5 in UCAP terms. A is held to its DMGC:
      50 × 0.8 − 22.5 = 17.5. B to 25 + 10 injected: 35 × 0.8 − 22.5 = 5.5. C to 25 + 5 of CRIS, and with no outages
      30 − 22.5 = 7.5 is cut to its Net-ICAP of 5. D: 26 × 0.8 − 22.5 = −1.7. A's estimate is in its third year.
      5.12.1: E has no CRIS, F is under 1 MW and G is retired.
    tables:
      btm_resources: |
        resource,zone,period,dmgc_mw,injection_limit_mw,cris_mw,host_load_mw,irm,eford,nyca_derating_factor,estimated_since,status
        A,C,Winter 2026-27,50,40,40,20,0.25,0.2,0.1,2024,
        B,C,Summer 2026,50,10,40,20,0.25,0.2,0.1,,
        C,C,Summer 2026,50,40,5,20,0.25,0,0.1,,
        D,C,Summer 2026,26,40,40,20,0.25,0.2,0.1,,
        E,C,Summer 2026,50,40,0,20,0.25,0.2,0.1,,
        F,C,Summer 2026,0.9,40,40,0.1,0.25,0.2,0.1,,
        G,C,Summer 2026,50,40,40,20,0.25,0.2,0.1,,retired
    expect:
      btm: |
        resource,adjusted_host_load_mw,adjusted_dmgc_mw,net_icap_mw,net_ucap_mw
        A,25,50,25,17.5
        B,25,35,10,5.5
        C,25,30,5,5
        D,25,26,1,-1.7
      resources: |
        resource,eligible,ucap_mw
        A,yes,17.5
        E,no,0
        F,no,0
        G,no,0
    only: [btm]
    findings: [ineligible btm_resources!F6, ineligible btm_resources!D7]
  - name: An estimated Host Load in its fourth year
    why: 5.12.6.1.2.1 allows three Capability Years, here 2023 to 2025.
    tables:
      btm_resources: |
        resource,zone,period,dmgc_mw,injection_limit_mw,cris_mw,host_load_mw,irm,eford,nyca_derating_factor,estimated_since
        A,C,Summer 2026,50,40,40,20,0.25,0.2,0.1,2023
    findings: [enrollment-invalid btm_resources!K2]
