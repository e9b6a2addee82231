tables:
  settings: |
    name,value
    class_year,2021
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw
    A,Alder,C,100,100
    B,Birch,E,50,60
    C,Alder,F,100,120
  upgrades: |
    upgrade,category,cost,size_mw,incremental_tccs
    O,other interface,100,,
  impacts: |
    project,upgrade,mw
    A,O,30
cases:
  - name: Other Interfaces may lose the lesser of 25 MW and 2%
    why: >-
      25.7.9: 2% of 2,000 is 40, so 25 binds; 2% of 1,000 is 20. Only more than that fails, and then all of the loss
      is restored.
    tables:
      transfer_limits: |
        interface,category,atba_transfer_mw,class_year_transfer_mw,atba_lole,class_year_lole,upgrade
        Big at,other interface,2000,1975,,,
        Big over,other interface,2000,1974.9,,,O
        Small at,other interface,1000,980,,,
        Small over,other interface,1000,979.9,,,
        Gain,other interface,1000,1010,,,
    expect:
      no_harm: |
        interface,degradation_mw,allowed_mw,passes,restore_mw
        Big at,25,25,yes,0
        Big over,25.1,25,no,25.1
        Small at,20,20,yes,0
        Small over,20.1,20,no,20.1
        Gain,0,20,yes,0
    findings:
      - no-harm-failed transfer_limits!D5

  - name: A Highway fails only if the LOLE rises too
    why: >-
      25.7.8.2.14: 25.1 > 25 MW with 0.11 - 0.10 = 0.01 fails. A rise of 0.0099 passes, as does a loss of 25 MW with
      any rise.
    tables:
      transfer_limits: |
        interface,category,atba_transfer_mw,class_year_transfer_mw,atba_lole,class_year_lole,upgrade
        Both,highway,2000,1974.9,0.10,0.11,
        Loss,highway,2000,1974.9,0.10,0.1099,
        Rise,highway,2000,1975,0.10,0.2,
    expect:
      no_harm: |
        interface,lole_rise,passes,restore_mw
        Both,0.01,no,25.1
        Loss,0.0099,yes,0
        Rise,0.1,yes,0
    findings:
      - no-harm-failed transfer_limits!D2

  - name: An upgrade for an interface that passes
    why: >-
      25.7.9: 10 MW is within 20, so the charge of 100 is questioned.
    tables:
      transfer_limits: |
        interface,category,atba_transfer_mw,class_year_transfer_mw,atba_lole,class_year_lole,upgrade
        Tie,other interface,1000,990,,,O
    expect:
      shares: |
        upgrade,project,cost
        O,A,100
    findings:
      - no-harm-passed transfer_limits!G2

  - name: A degraded Highway needs its LOLEs
    why: >-
      25.7.8.2.14: 30 > 25 MW, so the LOLE decides.
    tables:
      transfer_limits: |
        interface,category,atba_transfer_mw,class_year_transfer_mw,atba_lole,class_year_lole,upgrade
        H,highway,2000,1970,,,
    findings:
      - cell-blank transfer_limits!E2
      - cell-blank transfer_limits!F2
