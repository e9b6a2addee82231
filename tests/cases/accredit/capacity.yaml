cases:
  - name: ICAP, CAFs by class and region, and the change of May 2024
    why: >
      5.12.14.2, 5.12.6.2. A: min(100, 90) × 0.8 = 72, × 0.95 = 68.4. Storage of 10 MW with no derating takes its
      region's CAF: 7 in C and for an import, 6 in G, 5 in J, 4 in K. Through April 2024 the class plays no part:
      4 hours gives 10 × 0.9 = 9, or 0.75 in 2022; no duration gives 10. G-J holds G and J: 6 + 5 = 11.
      The NYCA leaves out the import: 68.4 + 7 + 6 + 5 + 4 = 90.4.
    tables:
      cafs: |
        class,region,caf
        battery,ROS,0.7
        battery,G-J,0.6
        battery,NYC,0.5
        battery,LI,0.4
      duration_factors: |
        duration_hours,factor,capability_year
        4,0.9,2023
        4,0.75,2022
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,class,duration_hours
        A,C,Summer 2024,100,90,0.8,0.05,battery,
        C,C,Summer 2024,10,20,,0,battery,4
        G,G,Summer 2024,10,10,,0,battery,4
        J,J,Summer 2024,10,10,,0,battery,4
        K,K,Summer 2024,10,10,,0,battery,4
        X,external,Summer 2024,10,10,,0,battery,
        C,C,Winter 2023-24,10,10,,0,battery,4
        C,C,Summer 2022,10,10,,0,battery,4
        G,G,Winter 2023-24,10,10,,0,battery,
    expect:
      resources: |
        resource,period,icap_mw,adjusted_icap_mw,ucap_mw
        A,Summer 2024,90,72,68.4
        C,Summer 2024,10,7,7
        G,Summer 2024,10,6,6
        J,Summer 2024,10,5,5
        K,Summer 2024,10,4,4
        X,Summer 2024,10,7,7
        C,Winter 2023-24,10,9,9
        C,Summer 2022,10,7.5,7.5
        G,Winter 2023-24,10,10,10
      totals: |
        period,area,icap_mw,ucap_mw
        Summer 2024,NYCA,130,90.4
        Summer 2024,G-J,20,11
  - name: Eligibility by size, CRIS and state
    why: 5.12.1. A generator needs 1 MW and storage 0.1 MW; both need CRIS, and to be in service.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,type,status
        A,C,Summer 2026,1,5,1,0,generator,
        B,C,Summer 2026,0.99,5,1,0,generator,
        C,C,Summer 2026,0.1,5,1,0,storage,
        D,C,Summer 2026,0.09,5,1,0,storage,
        E,C,Summer 2026,5,0,1,0,generator,
        F,C,Summer 2026,0.5,5,1,0,,
        G,C,Summer 2026,5,5,,,,mothball
        H,C,Summer 2026,5,5,,,,IIFO
        I,C,Summer 2026,5,5,,,,inactive reserves
        J,C,Summer 2026,5,5,,,,retired
    expect:
      resources: |
        resource,eligible,ucap_mw
        A,yes,1
        B,no,0
        C,yes,0.1
        D,no,0
        E,no,0
        F,yes,0.5
        G,no,0
        H,no,0
        I,no,0
        J,no,0
    findings: [ineligible resources!D3, ineligible resources!D5, ineligible resources!E6, size-doubtful resources!D7]
  - name: A resource in service needs its CAF even if it may sell nothing
    why: 5.12.14.2 applies a CAF from May 2024. A has no CRIS and B is too small; C's period is before that date.
    tables:
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor
        A,C,Summer 2024,5,0,,0
        B,C,Summer 2024,0,5,,0
        C,C,Winter 2023-24,5,0,,0
    findings:
      - factor-missing resources!F2
      - factor-missing resources!F3
      - ineligible resources!E2
      - ineligible resources!D3
      - ineligible resources!E4
  - name: Firm fuel elections, on and after each deadline
    why: >
      5.12.6.2.2, 5.12.15.1. (60 × 1 + 40 × 0.8) ÷ 100 = 0.92, so UCAP is 92 × 0.9 = 82.8, against 80 × 0.9 = 72 if
      non-firm. The deadline is 1 November 2025 for the first year, winter included, and then 1 August. An election
      above the ICAP is wholly firm: the class's 0.95 × 90 = 85.5.
    tables:
      cafs: |
        class,region,caf
        firm fuel,NYC,0.95
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,firm_mw,firm_caf,firm_election_date
        A,J,Winter 2026-27,100,100,0.8,0.1,60,1,2025-11-01
        B,J,Summer 2026,100,100,0.8,0.1,60,1,2025-11-02
        C,J,Summer 2027,100,100,0.8,0.1,60,1,2026-08-01
        D,J,Summer 2027,100,100,0.8,0.1,60,1,2026-08-02
        E,J,Summer 2027,100,100,0.8,0.1,120,,2026-07-01
    expect:
      resources: |
        resource,caf,ucap_mw,ucap_without_firm_mw
        A,0.92,82.8,72
        B,0.8,72,
        C,0.92,82.8,72
        D,0.8,72,
        E,0.95,85.5,72
    findings: [election-late resources!J3, election-late resources!J5]
  - name: CSRs, EDRs and the cases of a Triggering Resource
    why: >
      5.12.6.2: 60 + 40 MW behind 80 MW are cut to 48 and 32, × 0.5 × 0.9 = 21.6 and 14.4. Behind 100 MW, 60 × 0.5 × 0.9
      = 27. 5.12.6.5: 100 MW of EDRs × 0.9 allow 90 of 95 MW, and all of 85. T has a row for each case: 10 × 0.7 and 0.6.
    tables:
      cafs: |
        class,region,caf,case
        battery,ROS,0.7,1A
        battery,ROS,0.6,2A
      csr_limits: |
        csr,period,injection_limit_mw,availability
        Tight,Summer 2026,80,0.9
        Loose,Summer 2026,100,0.9
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,csr,edr_mw,edr_availability,class
        A,C,Summer 2026,60,60,0.5,0,Tight,,,
        B,C,Summer 2026,40,40,0.5,0,Tight,,,
        C,C,Summer 2026,60,60,0.5,0,Loose,,,
        D,C,Summer 2026,40,40,0.5,0,Loose,,,
        E,external,Summer 2026,100,100,1,0.05,,100,0.9,
        F,external,Summer 2026,100,100,1,0.15,,100,0.9,
        T,C,Summer 2026,10,10,,0,,,,battery
    expect:
      resources: |
        resource,case,icap_mw,ucap_mw
        A,,48,21.6
        B,,32,14.4
        C,,60,27
        E,,100,90
        F,,100,85
        T,1A,10,7
        T,2A,10,6
      totals: |
        area,case,ucap_mw
        NYCA,1A,88
        NYCA,2A,87
  - name: Factors that cannot be found
    why: No CAF from May 2024; no derating factor; an unlisted duration; a class that lacks a case; no firm fuel class.
    tables:
      cafs: |
        class,region,caf,case
        battery,ROS,0.7,1A
        wind,ROS,0.2,2A
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,duration_hours,class,firm_mw,firm_caf,firm_election_date
        A,C,Summer 2024,10,10,,0,,,,,
        B,C,Summer 2024,10,10,1,,,,,,
        C,C,Summer 2023,10,10,,0,4,,,,
        D,C,Summer 2026,10,10,,0,,battery,,,
        E,C,Summer 2026,10,10,1,0,,,5,,2025-10-01
    findings:
      - factor-missing resources!F2
      - factor-missing resources!G3
      - factor-missing resources!F4
      - factor-missing resources!F5
      - factor-missing resources!K6
  - name: Rows that the tariff does not allow
    why: EDRs count in no Locality (5.12.1); a CSR has two Generators (2.3); a firm CAF needs elected MW.
    tables:
      csr_limits: |
        csr,period,injection_limit_mw,availability
        S,Summer 2026,80,0.9
      resources: |
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor,csr,edr_mw,edr_availability,firm_mw,firm_caf
        A,J,Summer 2026,10,10,1,0,,10,0.9,,
        B,C,Summer 2026,10,10,1,0,S,,,,
        C,C,Summer 2026,10,10,1,0,S,,,,
        D,C,Summer 2026,10,10,1,0,S,,,,
        E,C,Summer 2026,10,10,1,0,,,,,1
    findings: [value-range resources!B2, value-range resources!H5, cell-blank resources!K6]
