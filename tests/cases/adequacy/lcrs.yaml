# One day, whose load in each area is 1,000 MW from 14:00 to 18:00 and otherwise 500 MW. No unit ever fails, so the
# LOLE is 0 or 1, and NYC is served if and only if it holds 1,000 − 200 = 800 MW. The NYCA holds 1.2 × 2,000 = 2,400 MW.
tables:
  settings: |
    name,value
    capability_year,2026
    irm,20%
    whole_system,yes
  units: |
    unit,area,mw,forced_outage_rate
    Upstate,A,1500,0
    City,J,800,0
    Cable,J,100,0
  interfaces: |
    from_area,to_area,limit_mw
    A,J,200
  localities: |
    area,level_of_excess_mw
    NYCA,100
    NYC,50
  cost_curves: |
    area,icap_mw,price
    NYCA,2000,4
    NYCA,3000,6
    NYC,800,10
  loads: |
    area,day,hour,mw
    A,1,0,500
    A,1,1,500
    A,1,2,500
    A,1,3,500
    A,1,4,500
    A,1,5,500
    A,1,6,500
    A,1,7,500
    A,1,8,500
    A,1,9,500
    A,1,10,500
    A,1,11,500
    A,1,12,500
    A,1,13,500
    A,1,14,1000
    A,1,15,1000
    A,1,16,1000
    A,1,17,1000
    A,1,18,500
    A,1,19,500
    A,1,20,500
    A,1,21,500
    A,1,22,500
    A,1,23,500
    J,1,0,500
    J,1,1,500
    J,1,2,500
    J,1,3,500
    J,1,4,500
    J,1,5,500
    J,1,6,500
    J,1,7,500
    J,1,8,500
    J,1,9,500
    J,1,10,500
    J,1,11,500
    J,1,12,500
    J,1,13,500
    J,1,14,1000
    J,1,15,1000
    J,1,16,1000
    J,1,17,1000
    J,1,18,500
    J,1,19,500
    J,1,20,500
    J,1,21,500
    J,1,22,500
    J,1,23,500
cases:
  - name: The LOLE binds when the security limit is a step lower
    why: >
      MST 5.11.4(a), (b). NYC is dearer, so it holds the least that serves it: 80%, above the limit of 79.9%. At the level
      of excess NYC has 850 MW × $10 × 12,000 = $102,000,000. The NYCA has 2,500 MW, priced at 4 + 2 × 500 ÷ 1,000 = $5,
      of which 1,650 MW are outside NYC: $99,000,000.
    tables:
      localities: |
        area,level_of_excess_mw,import_mw,unavailability
        NYCA,100,,
        NYC,50,201,0
    expect:
      lcrs: |
        area,lcr,icap_mw,binding,price,cost
        NYCA,,2400,IRM,5,99000000
        NYC,0.8,800,LOLE,10,102000000
      cases: |
        most_lole,lole_days,cost
        0.1,0,201000000
      areas: |
        period,area,peak_mw,irm,lcr
        Summer 2026,NYCA,2000,0.2,
        Winter 2026-27,NYC,1000,,0.8

  - name: Each case has its own security limit, which is rounded up to a step
    why: >
      MST 5.11.4(c), 5.11.7.1. With the cable, (1,000 − 150) ÷ 0.95 = 894.7 MW, so 89.5%. Without it the limit is
      700 ÷ 0.95 = 73.7%, and the LOLE holds NYC at 80%. Case 1A is never short, so Case 1B may never be.
    options: [--set, triggering_resource=Cable, --set, triggering_in_base_case=yes]
    tables:
      localities: |
        area,level_of_excess_mw,import_mw,unavailability,triggered_import_mw
        NYCA,100,,,
        NYC,50,300,5%,150
    expect:
      lcrs: |
        area,case,lcr,binding
        NYC,1A,0.895,transmission security
        NYC,1B,0.8,LOLE
      cases: |
        case,most_lole,lole_days
        1A,0.1,0
        1B,0,0

  - name: Nothing binds where the cost is least
    why: >
      MST 5.11.4(a). With x MW in NYC at the excess, the cost goes as 5 × (2,500 − x) + x × price. Up to x = 1,050 the
      price is $4, so each MW saves $1; beyond, it rises by $0.01 a MW and each costs $9.50. So 1,000 MW, or 100%.
    tables:
      cost_curves: |
        area,icap_mw,price
        NYCA,2000,5
        NYC,1050,4
        NYC,2050,14
    expect:
      lcrs: |
        area,lcr,binding,price
        NYC,1,cost,4

  - name: The LOLE also stops an LCR from rising
    why: MST 5.11.4(b). NYC is cheaper, but upstate must keep 800 MW of the 2,400, which leaves 1,600 MW, or 160%.
    tables:
      cost_curves: |
        area,icap_mw,price
        NYCA,2000,5
        NYC,1000,4
    expect:
      lcrs: |
        area,lcr,binding
        NYC,1.6,LOLE

  - name: The LCR is found even when what is installed is short every day
    why: MST 5.11.4(b). NYC has 100 MW, and small changes to that leave the LOLE at 1. It still needs 800 MW.
    tables:
      units: |
        unit,area,mw,forced_outage_rate
        Upstate,A,2300,0
        City,J,100,0
    expect:
      lcrs: |
        area,lcr,binding
        NYC,0.8,LOLE

  - name: No LCRs are given when the IRM leaves too little for the LOLE
    why: >
      MST 5.11.4(b). The NYCA's stated peak gives 1.2 × 1,666 = 1,999.2 MW for a load of 2,000 MW, so the day is short
      wherever they are.
    tables:
      localities: |
        area,level_of_excess_mw,peak_mw
        NYCA,100,1666
        NYC,50,
      classes: |
        class_name
        Gas
    expect: {lcrs: area, areas: area, cases: case, cafs: class_name}
    only: [lcrs, areas, cases, cafs]
    findings: [target-unmet cost_curves!]

  - name: Nor when it leaves too little for a security limit
    why: MST 5.11.4(c). NYC needs 1,000 ÷ 0.4 = 2,500 MW, and the NYCA has 2,400.
    tables:
      localities: |
        area,level_of_excess_mw,import_mw,unavailability
        NYCA,100,,
        NYC,50,0,60%
    expect:
      security_limits: |
        area,security_limit
        NYC,2.5
      lcrs: area
    only: [lcrs]
    findings: [target-unmet cost_curves!]

  - name: A class with no profile or duration has a CAF of 100% in each region
    why: >
      MST 5.12.14.3. It is perfect capacity, since forced outages are left to its derating factor.
    tables:
      cost_curves: null
      localities: null
      classes: |
        class_name
        Gas
    expect:
      cafs: |
        class_name,region,capability_year,caf,added_in
        Gas,ROS,2026,1,A
        Gas,NYC,2026,1,J
    only: [cafs]

  - name: LCRs need the IRM, each level of excess, and a curve and a modelled area for each Locality
    why: MST 5.11.4(a) prices every area at its level of excess. G-J has a curve and no row; LI has neither curve nor load.
    tables:
      settings: |
        name,value
        capability_year,2026
        irm,
      localities: |
        area,level_of_excess_mw,peak_mw
        NYCA,100,
        NYC,,
        LI,50,500
      cost_curves: |
        area,icap_mw,price
        NYCA,2000,5
        NYC,1000,9
        G-J,1000,7
    findings:
      - cell-blank settings!B3
      - cell-blank localities!B3
      - reference-unknown localities!A4
      - reference-unknown cost_curves!A4

  - name: A Triggering Resource must be a unit, and a class must lie in the model
    why: MST 5.11.7 adds or removes the resource, and 5.12.14.3 adds a unit in the region.
    tables:
      settings: |
        name,value
        capability_year,2026
        irm,20%
        triggering_resource,Cabel
        triggering_in_base_case,yes
      classes: |
        class_name,region,area
        Gas,LI,
        Oil,NYC,A
    findings:
      - reference-unknown settings!B4
      - reference-unknown classes!B2
      - reference-unknown classes!B3
