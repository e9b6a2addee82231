tables:
  units: |
    unit,area,mw,forced_outage_rate
    Alder,A,160,0
  loads: |
    area,day,hour,mw
    A,1,0,0
    A,1,1,0
    A,1,2,0
    A,1,3,0
    A,1,4,0
    A,1,5,0
    A,1,6,0
    A,1,7,0
    A,1,8,0
    A,1,9,0
    A,1,10,0
    A,1,11,0
    A,1,12,0
    A,1,13,0
    A,1,14,0
    A,1,15,0
    A,1,16,0
    A,1,17,100
    A,1,18,0
    A,1,19,0
    A,1,20,0
    A,1,21,0
    A,1,22,0
    A,1,23,0
    B,1,0,0
    B,1,1,0
    B,1,2,0
    B,1,3,0
    B,1,4,0
    B,1,5,0
    B,1,6,0
    B,1,7,0
    B,1,8,0
    B,1,9,0
    B,1,10,0
    B,1,11,0
    B,1,12,0
    B,1,13,0
    B,1,14,0
    B,1,15,0
    B,1,16,0
    B,1,17,30
    B,1,18,0
    B,1,19,0
    B,1,20,0
    B,1,21,0
    B,1,22,0
    B,1,23,0
    C,1,0,0
    C,1,1,0
    C,1,2,0
    C,1,3,0
    C,1,4,0
    C,1,5,0
    C,1,6,0
    C,1,7,0
    C,1,8,0
    C,1,9,0
    C,1,10,0
    C,1,11,0
    C,1,12,0
    C,1,13,0
    C,1,14,0
    C,1,15,0
    C,1,16,0
    C,1,17,90
    C,1,18,0
    C,1,19,0
    C,1,20,0
    C,1,21,0
    C,1,22,0
    C,1,23,0
cases:
- name: A shortage is shared in proportion to what each area lacks
  why: >-
    A serves itself and spares 60 MW. B and C lack 30 and 90, so each sheds half. The system has one short hour, not
    two.
  tables:
    interfaces: |
      from_area,to_area,limit_mw,reverse_limit_mw
      A,B,100,
      B,C,100,
  expect:
    adequacy: |
      area,lole_days,lolh,eue_mwh
      A,0,0,0
      B,1,1,15
      C,1,1,45
      system,1,1,60

- name: A limit holds in its own direction
  why: Only 20 MW can flow from B to C, so C sheds 90 − 20 = 70. A can spare the 30 + 20 that B takes.
  tables:
    interfaces: |
      from_area,to_area,limit_mw,reverse_limit_mw
      B,A,5,100
      C,B,100,
      B,C,20,
  expect:
    adequacy: |
      area,lole_days,lolh,eue_mwh
      B,0,0,0
      C,1,1,70
      system,1,1,70

- name: An area with no interface stands alone, at its own multiplier
  why: A serves B. C sheds all of 90 × 1.1 = 99 MW.
  tables:
    interfaces: |
      from_area,to_area,limit_mw,reverse_limit_mw
      A,B,30,
    load_uncertainty: |
      level,probability,multiplier,area
      1,1,1,
      1,1,1.1,C
  expect:
    adequacy: |
      area,lole_days,lolh,eue_mwh
      B,0,0,0
      C,1,1,99
  findings:
  - area-isolated loads!A50

- name: Units that never fail cover every hour
  why: 220 MW meets 100 + 30 + 90, and the limits carry exactly 120 and 90, whether or not Birch runs.
  tables:
    units: |
      unit,area,mw,forced_outage_rate
      Alder,A,220,0
      Birch,B,10,0.5
    interfaces: |
      from_area,to_area,limit_mw,reverse_limit_mw
      A,B,120,
      B,C,90,
  expect:
    adequacy: |
      area,lole_days,lolh,eue_mwh,method
      system,0,0,0,exact
