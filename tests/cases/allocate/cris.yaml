tables:
  settings: |
    name,value
    class_year,2021
cases:
  - name: Three regions in Class Year 2011
    why: >-
      25.7.3: A to I are Rest of State.
    tables:
      settings: |
        name,value
        class_year,2011
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw
        A,D,A,1,1
        F,D,F,1,1
        G,D,G,1,1
        H,D,H,1,1
        I,D,I,1,1
        J,D,J,1,1
        K,D,K,1,1
    expect:
      projects: |
        project,capacity_region
        A,ROS
        F,ROS
        G,ROS
        H,ROS
        I,ROS
        J,NYC
        K,LI

  - name: Four regions from Class Year 2012
    why: >-
      25.7.3: G, H and I become the Lower Hudson Valley.
    tables:
      settings: |
        name,value
        class_year,2012
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw
        A,D,A,1,1
        F,D,F,1,1
        G,D,G,1,1
        H,D,H,1,1
        I,D,I,1,1
        J,D,J,1,1
        K,D,K,1,1
    expect:
      projects: |
        project,capacity_region
        A,ROS
        F,ROS
        G,LHV
        H,LHV
        I,LHV
        J,NYC
        K,LI

  - name: Requests at their limits
    why: >-
      25.7.4: 100.1 equals the nameplate, 40 the Net-ICAP, and 60 + 40 the nameplate. Net-ICAP does not bind D, which
      is not BTM:NG. With no curve, winter equals summer.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,existing_cris_mw,btm_ng,net_icap_mw
        A,D,C,100.1,100.1,,,
        B,D,C,40,100,,yes,40
        C,D,C,40,100,60,,
        D,D,C,50,100,,no,40
    expect:
      projects: |
        project,summer_cris_mw,winter_cris_mw
        A,100.1,100.1
        B,40,40
        C,100,100
        D,50,50
    findings:
      - net-icap-ignored projects!H5

  - name: Requests past their limits
    why: >-
      25.7.4: 100.1 > 100; 40.1 > 40; 60 + 40.1 > 100; 50.05 is not in tenths; E lacks its Net-ICAP.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,existing_cris_mw,btm_ng,net_icap_mw
        A,D,C,100.1,100,,,
        B,D,C,40.1,100,,yes,40
        C,D,C,40.1,100,60,,
        D,D,C,50.05,100,,,
        E,D,C,50,100,,yes,
    findings:
      - cris-limit projects!D2
      - cris-limit projects!D3
      - cris-limit projects!D4
      - cris-tenths projects!D5
      - cell-blank projects!H6

  - name: Winter 2017-18 keeps the ratio to ERIS
    why: >-
      25.7.6: 80 x 125/100 = 100.
    tables:
      settings: |
        name,value
        class_year,2015
        winter_period,Winter 2017-18
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,max_output_10f_mw,max_output_90f_mw,summer_eris_mw,winter_eris_mw,first_cris_date
        A,D,C,80,120,110,100,100,125,
    expect:
      projects: |
        project,winter_cris_mw
        A,100

  - name: Winter 2018-19 follows the curve
    why: >-
      25.7.6.1: 80 x 110/100 = 88.
    tables:
      settings: |
        name,value
        class_year,2015
        winter_period,Winter 2018-19
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,max_output_10f_mw,max_output_90f_mw,summer_eris_mw,winter_eris_mw,first_cris_date
        A,D,C,80,120,110,100,100,125,
    expect:
      projects: |
        project,winter_cris_mw
        A,88

  - name: The ERIS cap ends with 16 December 2017
    why: >-
      25.7.6.1.1: 100 x min(120, 110)/100 = 110. 25.7.6.1.2: a day later, 100 x 120/100 = 120, above ERIS. Blank has
      no ERIS to be capped at.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,max_output_10f_mw,max_output_90f_mw,summer_eris_mw,winter_eris_mw,first_cris_date
        Old,D,C,100,120,120,100,,110,2017-12-16
        New,D,C,100,120,120,100,,110,2017-12-17
        Blank,D,C,100,120,120,100,,,2010-01-01
    expect:
      projects: |
        project,winter_cris_mw
        Old,110
        New,120
        Blank,120
    findings:
      - winter-above-eris projects!I3

  - name: With no date, Class Year 2016 is capped
    why: >-
      25.7.6.1.1: 50 x min(120, 110)/100 = 55.
    tables:
      settings: |
        name,value
        class_year,2016
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,max_output_10f_mw,max_output_90f_mw,summer_eris_mw,winter_eris_mw,first_cris_date
        A,D,C,50,120,120,100,,110,
    expect:
      projects: |
        project,winter_cris_mw
        A,55

  - name: With no date, Class Year 2017 is not capped
    why: >-
      25.7.6.1.2: 50 x 120/100 = 60.
    tables:
      settings: |
        name,value
        class_year,2017
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,max_output_10f_mw,max_output_90f_mw,summer_eris_mw,winter_eris_mw,first_cris_date
        A,D,C,50,120,120,100,,110,
    expect:
      projects: |
        project,winter_cris_mw
        A,60

  - name: An increase carries into winter
    why: >-
      25.7.6.2: (60 + 20) x 110/100 = 88.
    tables:
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,existing_cris_mw,max_output_10f_mw,max_output_90f_mw
        A,D,C,20,100,60,110,100
    expect:
      projects: |
        project,summer_cris_mw,winter_cris_mw
        A,80,88

  - name: An early winter needs ERIS, and a curve both ends
    why: >-
      25.7.6 and 25.7.6.1 cannot be worked without them.
    tables:
      settings: |
        name,value
        class_year,2015
        winter_period,Winter 2017-18
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,max_output_10f_mw,max_output_90f_mw,summer_eris_mw,winter_eris_mw,first_cris_date
        A,D,C,80,120,110,,,,
    findings:
      - cell-blank projects!G2
      - cell-blank projects!H2
      - cell-blank projects!I2

  - name: A summer is no winter period
    why: >-
      25.7.6 sets Winter CRIS for Winter Capability Periods.
    tables:
      settings: |
        name,value
        class_year,2021
        winter_period,Summer 2021
      projects: |
        project,developer,zone,requested_cris_mw,nameplate_mw,max_output_10f_mw,max_output_90f_mw,summer_eris_mw,winter_eris_mw,first_cris_date
        A,D,C,80,120,110,100,100,125,
    findings:
      - value-range settings!B3
