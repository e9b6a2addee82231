tables:
  units: |
    unit,area,mw,forced_outage_rate
    Alder,A,100,0.1
  loads: |
    area,day,hour,mw
    A,1,0,50
    A,1,1,50
    A,1,2,50
    A,1,3,50
    A,1,4,50
    A,1,5,50
    A,1,6,50
    A,1,7,50
    A,1,8,50
    A,1,9,50
    A,1,10,50
    A,1,11,50
    A,1,12,50
    A,1,13,50
    A,1,14,50
    A,1,15,50
    A,1,16,50
    A,1,17,50
    A,1,18,50
    A,1,19,50
    A,1,20,50
    A,1,21,50
    A,1,22,50
    A,1,23,50
    B,1,0,20
    B,1,1,20
    B,1,2,20
    B,1,3,20
    B,1,4,20
    B,1,5,20
    B,1,6,20
    B,1,7,20
    B,1,8,20
    B,1,9,20
    B,1,10,20
    B,1,11,20
    B,1,12,20
    B,1,13,20
    B,1,14,20
    B,1,15,20
    B,1,16,20
    B,1,17,20
    B,1,18,20
    B,1,19,20
    B,1,20,20
    B,1,21,20
    B,1,22,20
    B,1,23,20
  interfaces: |
    from_area,to_area,limit_mw,reverse_limit_mw
    A,B,30,
cases:
- name: Rates outside 0 to 1, and a blank one
  why: A rate is a probability, and blank is not zero.
  tables:
    units: |
      unit,area,mw,forced_outage_rate
      Alder,A,100,1.01
      Birch,A,100,-0.01
      Cedar,A,100,
  findings:
  - value-range units!D2
  - value-range units!D3
  - cell-blank units!D4

- name: Unknown areas
  why: An area is one that has loads.
  tables:
    units: |
      unit,area,mw,forced_outage_rate
      Alder,Q,100,0.1
    interfaces: |
      from_area,to_area,limit_mw,reverse_limit_mw
      A,B,30,
      A,Q,30,
    load_uncertainty: |
      level,probability,multiplier,area
      1,1,1,
      1,1,1,Q
  findings:
  - reference-unknown units!B2
  - reference-unknown interfaces!B3
  - reference-unknown load_uncertainty!D3

- name: An interface to itself, and a limit given twice
  why: Each direction between two areas has one limit.
  tables:
    interfaces: |
      from_area,to_area,limit_mw,reverse_limit_mw
      A,A,30,
      A,B,30,10
      B,A,20,
  findings:
  - value-range interfaces!B2
  - key-repeated interfaces!D3

- name: Probabilities that do not add up
  why: 0.5 + 0.498 is more than 0.001 short of 1.
  tables:
    load_uncertainty: |
      level,probability,multiplier,area
      1,0.5,1,
      2,0.498,1.1,
  findings:
  - value-range load_uncertainty!B3

- name: A level with two probabilities
  why: One level holds in all areas at once.
  tables:
    load_uncertainty: |
      level,probability,multiplier,area
      1,1,1,A
      1,0.9,1,B
  findings:
  - value-range load_uncertainty!B3

- name: A profile and a duration on one unit
  why: A hybrid is entered as two rows.
  tables:
    units: |
      unit,area,mw,forced_outage_rate,profile,duration_hours
      Alder,A,100,0.1,wind,4
    profiles: |
      profile,day,hour,output
      wind,1,0,0.5
      wind,1,1,0.5
      wind,1,2,0.5
      wind,1,3,0.5
      wind,1,4,0.5
      wind,1,5,0.5
      wind,1,6,0.5
      wind,1,7,0.5
      wind,1,8,0.5
      wind,1,9,0.5
      wind,1,10,0.5
      wind,1,11,0.5
      wind,1,12,0.5
      wind,1,13,0.5
      wind,1,14,0.5
      wind,1,15,0.5
      wind,1,16,0.5
      wind,1,17,0.5
      wind,1,18,0.5
      wind,1,19,0.5
      wind,1,20,0.5
      wind,1,21,0.5
      wind,1,22,0.5
      wind,1,23,0.5
  findings:
  - value-range units!F2

- name: One of several areas is called the system
  why: The results keep that name for all areas together.
  tables:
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
      A,1,17,0
      A,1,18,0
      A,1,19,0
      A,1,20,0
      A,1,21,0
      A,1,22,0
      A,1,23,0
      System,1,0,0
      System,1,1,0
      System,1,2,0
      System,1,3,0
      System,1,4,0
      System,1,5,0
      System,1,6,0
      System,1,7,0
      System,1,8,0
      System,1,9,0
      System,1,10,0
      System,1,11,0
      System,1,12,0
      System,1,13,0
      System,1,14,0
      System,1,15,0
      System,1,16,0
      System,1,17,0
      System,1,18,0
      System,1,19,0
      System,1,20,0
      System,1,21,0
      System,1,22,0
      System,1,23,0
    interfaces: |
      from_area,to_area,limit_mw,reverse_limit_mw
      A,System,30,
  findings:
  - value-range loads!A26

- name: A level that leaves out an area
  why: B has no multiplier, and none is assumed.
  tables:
    load_uncertainty: |
      level,probability,multiplier,area
      1,1,1,A
  findings:
  - reference-unknown load_uncertainty!D2
