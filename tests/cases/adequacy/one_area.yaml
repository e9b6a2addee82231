tables:
  units: |
    unit,area,mw,forced_outage_rate
    Alder,A,100,0.1
    Birch,A,50,0.2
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
    A,1,16,100
    A,1,17,120
    A,1,18,50
    A,1,19,0
    A,1,20,0
    A,1,21,0
    A,1,22,0
    A,1,23,0
cases:
- name: Two units, and load that equals capacity is served
  why: >-
    Capacity is 150, 100, 50 or 0 MW with chances 0.72, 0.18, 0.08 and 0.02. The loads 100, 120 and 50 are short with
    chances 0.10, 0.28 and 0.02, so LOLE is 0.28 and the hours 0.4. Energy is (4 + 2) + (3.6 + 5.6 + 2.4) + 1 = 18.6.
  expect:
    adequacy: |
      area,lole_days,lolh,eue_mwh,lole_error,method
      A,0.28,0.4,18.6,0,exact
      system,0.28,0.4,18.6,0,exact
  findings:
  - part-year loads!

- name: Load uncertainty
  why: >-
    At half the load, 50, 60 and 25 are short with chances 0.02, 0.10 and 0.02, and energy is 1 + (0.8 + 1.2) + 0.5
    = 3.5. LOLE is 0.75 × 0.28 + 0.25 × 0.1 = 0.235, hours 0.75 × 0.4 + 0.25 × 0.14 = 0.335, and energy 0.75 × 18.6
    + 0.25 × 3.5 = 14.825.
  tables:
    load_uncertainty: |
      level,probability,multiplier,area
      low,25%,0.5,
      usual,75%,1,
  expect:
    adequacy: |
      area,lole_days,lolh,eue_mwh
      system,0.235,0.335,14.825

- name: Solar moves the peak, and rates of 0 and 1 are allowed
  why: >-
    Solar gives 100 × (1 − 0.2) × 0.5 = 40 MW at 17:00 and the firm unit 10, so the units that may fail face 90, 70
    and 40. Those are short with chances 0.1, 0.1 and 0.02. Energy is (3.2 + 1.8) + (1.6 + 1.4) + 0.8 = 8.8.
  tables:
    units: |
      unit,area,mw,forced_outage_rate,profile,duration_hours
      Alder,A,100,0.1,,
      Birch,A,50,0.2,,
      Firm,A,10,0,,
      Broken,A,500,1,,
      Sun,A,100,0.2,solar,
    profiles: |
      profile,day,hour,output
      solar,1,17,0.5
      solar,1,0,0
      solar,1,1,0
      solar,1,2,0
      solar,1,3,0
      solar,1,4,0
      solar,1,5,0
      solar,1,6,0
      solar,1,7,0
      solar,1,8,0
      solar,1,9,0
      solar,1,10,0
      solar,1,11,0
      solar,1,12,0
      solar,1,13,0
      solar,1,14,0
      solar,1,15,0
      solar,1,16,0
      solar,1,18,0
      solar,1,19,0
      solar,1,20,0
      solar,1,21,0
      solar,1,22,0
      solar,1,23,0
  expect:
    adequacy: |
      area,lole_days,lolh,eue_mwh
      system,0.1,0.22,8.8

- name: Storage runs until it is empty
  why: >-
    The store has 50 × (1 − 0.2) = 40 MW and 80 MWh. Beyond 40 MW of firm capacity the hours lack 60, 80 and 10. It
    gives 40, 40 and nothing, which leaves 20 + 40 + 10 = 70 MWh in 3 hours.
  tables:
    units: |
      unit,area,mw,forced_outage_rate,profile,duration_hours
      Firm,A,40,0,,
      Cell,A,50,0.2,,2
  expect:
    adequacy: |
      area,lole_days,lolh,eue_mwh,method
      system,1,3,70,exact

- name: Sizes too fine for the convolution are rounded
  why: >-
    The unit is rounded to 100 MW. The loads are short with chances 0.1, 1 and 0.1. Energy is 10 + (18 + 12) + 5 =
    45.
  tables:
    units: |
      unit,area,mw,forced_outage_rate
      Alder,A,100.0000001,0.1
      Speck,A,0.0000001,0.5
  expect:
    adequacy: |
      area,lole_days,lolh,eue_mwh
      system,1,1.2,45
