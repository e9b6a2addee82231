cases:
  - name: A municipal utility sells only generation beyond its requirement net of NYPA
    why: >
      5.12.11.2. A needs 50 − 40 = 10 of its 25, leaving 15. B's 10 just meets its 10, C has 0.1 over, and D is 0.1
      short, so has nothing. NYPA gives E 60 against 50: it needs none of its 25, and NYPA's spare 10 is not its to
      offer. F has nothing from NYPA: 25 − 20 = 5.
    tables:
      municipal_utilities: |
        utility,period,generation_mw,requirement_mw,nypa_mw
        A,Summer 2026,25,50,40
        B,Summer 2026,10,50,40
        C,Summer 2026,10.1,50,40
        D,Summer 2026,9.9,50,40
        E,Summer 2026,25,50,60
        F,Summer 2026,25,20,0
    expect:
      municipal_excess: |
        utility,net_requirement_mw,excess_mw
        A,10,15
        B,10,0
        C,10,0.1
        D,10,0
        E,0,25
        F,20,5
    only: [municipal_excess]

  - name: Blank NYPA capacity is not taken as none
    why: 5.12.11.2 nets NYPA's capacity from the requirement, so the excess cannot be known without it.
    tables:
      municipal_utilities: |
        utility,period,generation_mw,requirement_mw,nypa_mw
        A,Summer 2026,25,50,
    findings:
      - cell-blank municipal_utilities!E2
