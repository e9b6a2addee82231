# A developer's own records, with their gaps and overlaps. NYC's price is (12,000 − MW) ÷ 100, and test (a)'s mark is 15.
tables:
  settings: "name,value\nclass_year,2021\ninflation_index,0\ninflation_rate,0"
  net_cones: "area,mitigation_net_cone\nNYC,20"
  forecast_curves: |
    period,area,requirement_mw,reference_price,max_price,zero_crossing
    Summer 2024,NYC,10000,20,40,1.2
    Winter 2024-25,NYC,10000,20,40,1.2
    Summer 2025,NYC,10000,20,40,1.2
    Winter 2025-26,NYC,10000,20,40,1.2
    Summer 2026,NYC,10000,20,40,1.2
    Winter 2026-27,NYC,10000,20,40,1.2
  forecast_units: "unit,zone,summer_mw,winter_mw,status\nAll,J,10400,10400,operating"
  examined_facilities: "facility,zone,summer_mw,winter_mw,unit_net_cone\nHarbor,J,200,200,16"
cases:
  - name: A request under another name, and enrollment that is itself a forecast
    why: 10,600 MW give 14, which passes neither test. The request would exempt the facility, if it is its own.
    tables:
      entry_requests: "facility,class_year,sponsor_affiliate\nQ123,2021,no"
      scr_enrollment: "zone,capability_year,summer_mw,winter_mw\nJ,2022,0,0\nJ,2023,0,0\nJ,2024,0,0"
    expect:
      determinations: "facility,exempt,offer_floor\nHarbor,no,15"
    findings: [name-unused entry_requests!A2, facts-disagree scr_enrollment!B4]

  - name: Additional CRIS MW that ask for a Competitive Entry Exemption, with a year's cost
    why: 23.4.5.7.9.1.1 is for new projects. A twelfth of 120 would pass test (b) at 14.
    tables:
      entry_requests: "facility,class_year,sponsor_affiliate\nHarbor,2021,no"
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone,additional_cris,earlier_exemption
        Harbor,J,200,200,120,yes,test b
    expect:
      determinations: "facility,exempt,offer_floor\nHarbor,no,15"
    findings: [facts-disagree entry_requests!A2, price-yearly examined_facilities!E2]

  - name: A forecast that is short of its requirement says so
    why: 9,200 MW give 28.
    tables:
      forecast_units: "unit,zone,summer_mw,winter_mw,status\nMost,J,9000,9000,operating"
    expect:
      determinations: "facility,first_year_price,exempt\nHarbor,28,yes"
    findings: [supply-short forecast_curves!C2]
