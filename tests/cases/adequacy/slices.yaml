# One day of 1,000 MW in each area. No unit fails, so NYC needs 1,000 − 200 = 800 MW of its own.
tables:
  units: |
    unit,area,mw,forced_outage_rate
    Upstate,A,1500,0
    City,J,900,0
  interfaces: |
    from_area,to_area,limit_mw
    A,J,200
  loads: |
    area,day,hour,mw
    A,1,0,1000
    A,1,1,1000
    A,1,2,1000
    A,1,3,1000
    A,1,4,1000
    A,1,5,1000
    A,1,6,1000
    A,1,7,1000
    A,1,8,1000
    A,1,9,1000
    A,1,10,1000
    A,1,11,1000
    A,1,12,1000
    A,1,13,1000
    A,1,14,1000
    A,1,15,1000
    A,1,16,1000
    A,1,17,1000
    A,1,18,1000
    A,1,19,1000
    A,1,20,1000
    A,1,21,1000
    A,1,22,1000
    A,1,23,1000
    J,1,0,1000
    J,1,1,1000
    J,1,2,1000
    J,1,3,1000
    J,1,4,1000
    J,1,5,1000
    J,1,6,1000
    J,1,7,1000
    J,1,8,1000
    J,1,9,1000
    J,1,10,1000
    J,1,11,1000
    J,1,12,1000
    J,1,13,1000
    J,1,14,1000
    J,1,15,1000
    J,1,16,1000
    J,1,17,1000
    J,1,18,1000
    J,1,19,1000
    J,1,20,1000
    J,1,21,1000
    J,1,22,1000
    J,1,23,1000
cases:
  - name: One owner's units against the whole load
    why: >
      300 MW serve 2,000, so the day is short.
    tables:
      units: |
        unit,area,mw,forced_outage_rate
        Mine,J,300,0
    expect:
      adequacy: |
        area,lole_days
        system,1
    findings: [units-partial units!]

  - name: The peak of G-J from Zone J alone
    why: >
      MST 5.11.4(c). (1,000 − 400) ÷ 1,000, though G, H and I have load too.
    tables:
      localities: |
        area,import_mw,unavailability
        G-J,400,0
    expect:
      security_limits: |
        area,peak_mw,security_limit
        G-J,1000,0.6
    findings: [areas-partial localities!A2]

  - name: LCRs from one day
    why: >
      MST 5.11.4(b) sets the criterion for a year. NYC is dearer, so it holds the least that serves it.
    tables:
      settings: |
        name,value
        capability_year,2026
        irm,20%
      localities: |
        area,level_of_excess_mw
        NYCA,0
        NYC,0
      cost_curves: |
        area,icap_mw,price
        NYCA,2000,4
        NYC,800,10
    expect:
      lcrs: |
        area,lcr
        NYC,0.8
    findings: [days-partial loads!]

  - name: A requirement beyond its cost curve
    why: >
      NYC's 800 MW are below the first point, and get its price.
    tables:
      settings: |
        name,value
        capability_year,2026
        irm,20%
      localities: |
        area,level_of_excess_mw
        NYCA,0
        NYC,0
      cost_curves: |
        area,icap_mw,price
        NYCA,2000,4
        NYC,900,10
        NYC,1000,12
    options: [--set, whole_system=yes]
    expect:
      lcrs: |
        area,lcr,price
        NYC,0.8,10
    findings: [curve-passed cost_curves!B3]

  - name: A Locality paid at least its parent's price
    why: >
      NYC's own curve is below the NYCA's 4, so all 2,400 MW cost 2,400 × 1,000 × 4 × 12, wherever they are.
    tables:
      settings: |
        name,value
        capability_year,2026
        irm,20%
      localities: |
        area,level_of_excess_mw
        NYCA,0
        NYC,0
      cost_curves: |
        area,icap_mw,price
        NYCA,2000,4
        NYC,800,3
    options: [--set, whole_system=yes, --set, locality_price=at least its parent's]
    expect:
      cases: |
        case,cost
        ,115200000

  - name: Loads with no summer day
    why: >
      100 MW serve 50, but New York's risk lies in summer.
    tables:
      interfaces: null
      loads: |
        area,day,hour,mw
        A,2026-01-15,0,50
        A,2026-01-15,1,50
        A,2026-01-15,2,50
        A,2026-01-15,3,50
        A,2026-01-15,4,50
        A,2026-01-15,5,50
        A,2026-01-15,6,50
        A,2026-01-15,7,50
        A,2026-01-15,8,50
        A,2026-01-15,9,50
        A,2026-01-15,10,50
        A,2026-01-15,11,50
        A,2026-01-15,12,50
        A,2026-01-15,13,50
        A,2026-01-15,14,50
        A,2026-01-15,15,50
        A,2026-01-15,16,50
        A,2026-01-15,17,50
        A,2026-01-15,18,50
        A,2026-01-15,19,50
        A,2026-01-15,20,50
        A,2026-01-15,21,50
        A,2026-01-15,22,50
        A,2026-01-15,23,50
      units: |
        unit,area,mw,forced_outage_rate
        One,A,100,0
    expect:
      adequacy: |
        area,lole_days
        system,0
    findings: [days-partial loads!]
