# The inflation index and the price index. The facilities add no MW, so the forecast is $20 throughout.
tables:
  settings: |
    name,value
    class_year,2021
    cpi_forecast,12%
    pce_forecast,8%
    inflation_rate,5%
  forecast_curves: |
    period,area,requirement_mw,reference_price,max_price,zero_crossing
    Summer 2024,NYC,1000,20,40,120%
    Winter 2024-25,NYC,1000,20,40,120%
    Summer 2025,NYC,1000,20,40,120%
    Winter 2025-26,NYC,1000,20,40,120%
    Summer 2026,NYC,1000,20,40,120%
    Winter 2026-27,NYC,1000,20,40,120%
  net_cones: |
    area,mitigation_net_cone
    NYC,20
  forecast_units: |
    unit,zone,summer_mw,winter_mw,status
    Fleet,J,1000,1000,operating
  examined_facilities: |
    facility,zone,summer_mw,winter_mw,unit_net_cone
    Alder,J,0,0,12
  price_indices: |
    year,price_index
    2015,100
    2018,110
    2019,120
cases:
  - name: The inflation index is the average of the two forecasts
    why: >-
      23.4.5.7.4. (12% + 8%) ÷ 2 = 10%. Alder's average Unit Net CONE is 12 × (1 + 1.1 + 1.21) ÷ 3 = 13.24, and
      20 − 13.24 = 6.76. Early first offers a year before its study (.3.7): 11 ÷ 1.1 = 10.
    tables:
      floor_resources: |
        resource,first_month,floor,study_year
        Early,2023-05,11,2024
    expect:
      determinations: |
        facility,study_price,margin_b
        Alder,20,6.76
      offer_floors: |
        resource,month,offer_floor
        Early,2023-05,10

  - name: The whole facility's cost follows the price index, and then the Inflation Rate
    why: >-
      23.4.5.7.6.2. None holds 95% of its capability, so each has the greater of its own 9 and the whole facility's.
      Published: 10 × 120 ÷ 100 = 12. Next, a year past the index: 12 × 1.05 = 12.60. Later, two: 12 × 1.05² = 13.23.
      Future has both years past it: 10 × 1.05 = 10.50. Back: 12 × 110 ÷ 120 = 11. Same needs no index for 2016, and
      Given has no years: 10. Cheap: 7 × 1.2 = 8.40, below its own 9.
    tables:
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone,additional_cris,earlier_exemption,held_cris_mw,capability_93f_mw,cleared_ucap_mw,class_eford,total_unit_net_cone,total_cone_year,request_year
        Published,J,0,0,9,yes,none,50,100,0,5%,10,2015,2019
        Next,J,0,0,9,yes,none,50,100,0,5%,10,2015,2020
        Later,J,0,0,9,yes,none,50,100,0,5%,10,2015,2021
        Future,J,0,0,9,yes,none,50,100,0,5%,10,2020,2021
        Back,J,0,0,9,yes,none,50,100,0,5%,12,2019,2018
        Same,J,0,0,9,yes,none,50,100,0,5%,10,2016,2016
        Given,J,0,0,9,yes,none,50,100,0,5%,10,,
        Cheap,J,0,0,9,yes,none,50,100,0,5%,7,2015,2019
    expect:
      determinations: |
        facility,unit_net_cone
        Published,12
        Next,12.60
        Later,13.23
        Future,10.50
        Back,11
        Same,10
        Given,10
        Cheap,9

  - name: A year that should have been published is not projected
    why: 23.4.5.7.6.2 allows the Inflation Rate only past the end of the index, and 2014 and 2017 are before it.
    tables:
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone,additional_cris,earlier_exemption,held_cris_mw,capability_93f_mw,cleared_ucap_mw,class_eford,total_unit_net_cone,total_cone_year,request_year
        Before,J,0,0,9,yes,none,50,100,0,5%,10,2014,2019
        Gap,J,0,0,9,yes,none,50,100,0,5%,10,2015,2017
    findings:
      - forecast-incomplete examined_facilities!M2
      - forecast-incomplete examined_facilities!N3

  - name: One year or one forecast alone is refused
    why: Each calculation needs both of its pair.
    tables:
      settings: |
        name,value
        cpi_forecast,2%
        pce_forecast,
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone,additional_cris,earlier_exemption,held_cris_mw,capability_93f_mw,cleared_ucap_mw,class_eford,total_unit_net_cone,total_cone_year,request_year
        Half,J,0,0,9,yes,none,50,100,0,5%,10,2015,
    findings:
      - cell-blank examined_facilities!N2
      - cell-blank settings!B3

  - name: The index cannot be given as well as its forecasts
    why: One of them would be ignored.
    tables:
      settings: |
        name,value
        inflation_index,3%
        cpi_forecast,2%
        pce_forecast,2%
    findings:
      - value-invalid settings!B2
