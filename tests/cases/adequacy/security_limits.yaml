cases:
  - name: A limit is the load that imports cannot serve, grossed up for unavailability
    why: >
      MST 5.11.4(c). NYC: 11,000 − 3,400 = 7,600; ÷ 0.95 = 8,000; ÷ 11,000 = 72.7273%. LI: 5,000 − 275 = 4,725;
      ÷ 0.9 = 5,250, or 105%. G-J can import more than its peak, so it needs nothing. The NYCA has no limit.
    tables:
      localities: |
        area,peak_mw,import_mw,unavailability
        NYCA,32000,,
        NYC,11000,3400,5%
        LI,5000,275,10%
        G-J,15000,15001,0
    expect:
      security_limits: |
        area,available_mw,icap_mw,security_limit
        NYC,7600,8000,0.727273
        LI,4725,5250,1.05
        G-J,0,0,0
    only: [security_limits]

  - name: A Triggering Resource that the IRM study included changes the imports of Case 1A
    why: >
      MST 5.11.7.1. With it, (10,000 − 2,400) ÷ 0.95 = 8,000; without, (10,000 − 2,875) ÷ 0.95 = 7,500. LI has no second
      import figure: 4,500 ÷ 0.9 = 5,000 in both.
    tables:
      settings: |
        name,value
        triggering_resource,Cable
        triggering_in_base_case,yes
      localities: &triggered |
        area,peak_mw,import_mw,unavailability,triggered_import_mw
        NYC,10000,2875,5%,2400
        LI,5000,500,10%,
    expect:
      security_limits: |
        area,case,import_mw,security_limit
        NYC,1A,2400,0.8
        NYC,1B,2875,0.75
        LI,1A,500,1
        LI,1B,500,1
    only: [security_limits]

  - name: One that the study left out changes those of Case 2B
    why: MST 5.11.7.2. The same limits, but the first case is now the one without the resource.
    tables:
      settings: |
        name,value
        triggering_resource,Cable
        triggering_in_base_case,no
      localities: *triggered
    expect:
      security_limits: |
        area,case,security_limit
        NYC,2A,0.75
        NYC,2B,0.8

  - name: A limit needs a peak and an unavailability below 100%, and the NYCA has none
    why: MST 5.11.4(c) sets limits for Localities only. Nothing installed would be enough at 100%.
    tables:
      localities: |
        area,peak_mw,import_mw,unavailability,triggered_import_mw
        NYCA,32000,100,5%,
        NYC,,3000,5%,
        LI,5000,300,,
        G-J,15000,4000,100%,
    findings:
      - value-range localities!C2
      - cell-blank localities!B3
      - cell-blank localities!D4
      - value-range localities!D5
