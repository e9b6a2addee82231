tables:
  settings: |
    name,value
    class_year,2021
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw
    A,Alder,C,100,100
    B,Birch,E,50,60
    C,Alder,F,100,120
  import_limits: |
    interface,import_limit_mw,awarded_mw,grandfathered_mw,etcnl_mw
    PJM,1000,300,200,400
  external_requests: |
    request,entity,interface,commitment,award_years,summer_mw,summer_months,winter_mw,winter_months
    X,Xeno,PJM,contract,5,100,,100,Dec
cases:
  - name: A request that just meets every term, in the first Class Year
    why: >-
      25.7.11.1: five years, winter equal to summer. 25.7.11.1.4.2.2: 300 + 200 + 400 + 100 = 1,000 is within the
      limit. It is studied in Rest of State, and pays 400 x 3/4 = 300 like a project.
    tables:
      settings: |
        name,value
        class_year,2010
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        Y,byway,400,,
      impacts: |
        project,upgrade,mw
        X,Y,3
        A,Y,1
    expect:
      external_rights: |
        request,eligible,summer_mw,winter_mw
        X,yes,100,100
      import_room: |
        interface,combined_total_mw,within_limit
        PJM,1000,yes
      projects: |
        project,capacity_region,total_cost
        X,ROS,300

  - name: Class Year 2009 studies no requests
    why: >-
      25.7.11.1.4.2 starts with Class Year 2010.
    tables:
      settings: |
        name,value
        class_year,2009
    findings:
      - outside-dates external_requests!A2

  - name: Commitments that fall short take no room
    why: >-
      25.7.11.1: 4.9 < 5 years; October is missing; 100.1 > 100 MW in winter.
    tables:
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,summer_months,winter_mw,winter_months
        Short,E,PJM,contract,4.9,100,,,
        Gap,E,PJM,non-contract,5,100,"May,Jun,Jul,Aug,Sep",,
        Cold,E,PJM,contract,5,100,,100.1,Jan
        All,E,PJM,non-contract,5,100,"May,Jun,Jul,Aug,Sep,Oct",,
    expect:
      external_rights: |
        request,eligible,summer_mw
        Short,no,0
        Gap,no,0
        Cold,no,0
        All,yes,100
    findings:
      - request-ineligible external_requests!E2
      - request-ineligible external_requests!G3
      - request-ineligible external_requests!H4

  - name: A month named twice counts once
    why: >-
      25.7.11.1.1.1: six names, but October is missing.
    tables:
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,summer_months,winter_mw,winter_months
        X,E,PJM,contract,5,100,"May,May,Jun,Jul,Aug,Sep",,
    expect:
      external_rights: |
        request,eligible
        X,no
    findings:
      - request-ineligible external_requests!G2

  - name: Requests share the room in tenths
    why: >-
      25.7.11.1.4.2.2: the room is 1,000 - 900 = 100; 100 x 100/150 = 66.67 and 100 x 50/150 = 33.33. Winter follows
      summer down.
    tables:
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,summer_months,winter_mw,winter_months
        X,E,PJM,contract,5,100,,80,Dec
        Z,E,PJM,contract,5,50,,20,Dec
    expect:
      external_rights: |
        request,summer_mw,winter_mw
        X,66.7,66.7
        Z,33.3,20
    findings:
      - import-limit import_limits!B2

  - name: A tenth over the limit
    why: >-
      25.7.11.1.4.2.2: 999.9 - 900 = 99.9.
    tables:
      import_limits: |
        interface,import_limit_mw,awarded_mw,grandfathered_mw,etcnl_mw
        PJM,999.9,300,200,400
    expect:
      external_rights: |
        request,summer_mw
        X,99.9
    findings:
      - import-limit import_limits!B2

  - name: No room at all
    why: >-
      25.7.11.1.4.2.2: 900 already exceeds 800.
    tables:
      import_limits: |
        interface,import_limit_mw,awarded_mw,grandfathered_mw,etcnl_mw
        PJM,800,300,200,400
    expect:
      external_rights: |
        request,summer_mw,winter_mw
        X,0,0
    findings:
      - import-limit import_limits!B2

  - name: A request that drops out frees its room
    why: >-
      25.7.11.1.4.2.2: without X, 900 + 50 is within 1,000.
    tables:
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,summer_months,winter_mw,winter_months
        X,E,PJM,contract,5,100,,,
        Z,E,PJM,contract,5,50,,,
    options: [--without, X]
    expect:
      external_rights: |
        request,summer_mw
        Z,50
    only: [external_rights]

  - name: Native load capacity counts only on PJM
    why: >-
      25.7.11.1.4.2.2, item (3).
    tables:
      import_limits: |
        interface,import_limit_mw,awarded_mw,grandfathered_mw,etcnl_mw
        PJM,1000,0,0,
        Quebec,1000,0,0,10
    findings:
      - cell-blank import_limits!E2
      - request-invalid import_limits!E3

  - name: An ineligible request cannot share costs
    why: >-
      25.7.11.1.4.2 admits only commitments that meet the terms, and 4 < 5 years.
    tables:
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,summer_months,winter_mw,winter_months
        X,E,PJM,contract,4,100,,,
      upgrades: |
        upgrade,category,cost,size_mw,incremental_tccs
        Y,byway,400,,
      impacts: |
        project,upgrade,mw
        X,Y,3
    findings:
      - request-invalid impacts!A2
      - request-ineligible external_requests!E2

  - name: Requests that cannot be read as given
    why: >-
      A is a project; 10.05 is not in tenths (25.7.4); July is no winter month; winter MW need their months
      (25.7.11.1.1.1).
    tables:
      external_requests: |
        request,entity,interface,commitment,award_years,summer_mw,summer_months,winter_mw,winter_months
        A,E,PJM,contract,5,10,,,
        X,E,PJM,contract,5,10.05,,,
        Y,E,PJM,contract,5,10,,5,Jul
        Z,E,PJM,contract,5,10,,5,
    findings:
      - key-repeated external_requests!A2
      - cris-tenths external_requests!F3
      - value-range external_requests!I4
      - cell-blank external_requests!I5
