# An entrant, from the forecast to its floor. NYC's price is (12,000 − MW) ÷ 100, and the mark of (a) is 12.
tables:
  settings: |
    name,value
    class_year,2019
    inflation_index,2%
    inflation_rate,2.1%
  forecast_curves: |
    period,area,requirement_mw,reference_price,max_price,zero_crossing
    Summer 2022,NYC,10000,20,40,1.2
    Winter 2022-23,NYC,10000,20,40,1.2
    Summer 2023,NYC,10000,20,40,1.2
    Winter 2023-24,NYC,10000,20,40,1.2
    Summer 2024,NYC,10000,20,40,1.2
    Winter 2024-25,NYC,10000,20,40,1.2
  net_cones: |
    area,mitigation_net_cone
    NYC,16
  forecast_units: |
    unit,zone,summer_mw,winter_mw,status
    Fleet,J,10900,10900,operating
  examined_facilities: |
    facility,zone,summer_mw,winter_mw,unit_net_cone
    New,J,1000,1000,10
cases:
  - name: A lone entrant is a price taker
    why: 23.4.5.7.3.2. All 11,900 MW clear, at 1.
    expect:
      determinations: |
        first_year_price,exempt,offer_floor,cleared_mw
        1,no,10,1000

  - name: Or it enters at its floor
    why: >
      It sets 10, 10.21 and 10.42441, and clears 100, 79 and 57.559 MW. Those prices rise faster than its cost, so it
      passes (b).
    options: [--set, lone_entrant=at floor]
    expect:
      determinations: |
        first_year_price,exempt,cleared_mw,notes
        10,yes,78.853,does not clear in full
      forecast_awards: |
        period,offer_price,cleared_mw
        Summer 2022,10,100
        Winter 2023-24,10.21,79

  - name: Units count only while they can run
    why: >
      23.4.5.7.15. Burnt is neither Existing nor Additional, though its notice is not assessed. Built enters in May
      2024. Back stays until 2030, but only once it has returned. With New that is 10,700 MW, and then 11,300.
    tables:
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone
        New,J,100,100,18
      forecast_units: |
        unit,zone,summer_mw,winter_mw,status,deactivation_date,assessment_complete,no_npv,returns_on,continues_until
        Fleet,J,10600,10600,operating,,,,,
        Burnt,J,400,400,ineligible forced outage,2019-10-01,no,yes,,
        Built,J,500,500,planned,,,,2024-05-01,
        Back,J,100,100,mothball,,,,2024-05-01,2030-01-01
    expect:
      forecast_prices: |
        month,price
        2024-04,13
        2024-05,7

  - name: A forecast from a part of the supply, and a facility counted twice
    why: 3,000 MW are 30% of the requirement, and pay the maximum.
    tables:
      forecast_units: |
        unit,zone,summer_mw,winter_mw,status
        Ours,J,1000,1000,operating
        New,J,1000,1000,operating
    expect:
      determinations: |
        first_year_price
        40
    findings: [supply-partial forecast_curves!C2, facts-disagree forecast_units!A3]

  - name: The forecast's seasons shape the floor
    why: 23.4.5.7.6.5. 12 × 1.3 = 15.60 in July, which 12 misses, and 12 × 0.7 = 8.40 in December, which 8.40 meets.
    tables: &floored
      forecast_curves: |
        period,area,requirement_mw,reference_price,max_price,zero_crossing,floor_shape
        Summer 2022,NYC,10000,20,40,1.2,1.3
        Winter 2022-23,NYC,10000,20,40,1.2,0.7
        Summer 2023,NYC,10000,20,40,1.2,1.3
        Winter 2023-24,NYC,10000,20,40,1.2,0.7
        Summer 2024,NYC,10000,20,40,1.2,1.3
        Winter 2024-25,NYC,10000,20,40,1.2,0.7
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone
        New,J,300,300,18
      floor_resources: |
        resource,first_month
        New,2022-05
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2022-07,NYC,10000,20,40,1.2
        2022-12,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2022-07,N,New,J,300,12
        2022-07,Rest,R,J,10500,0
        2022-12,N,New,J,300,8.4
        2022-12,Rest,R,J,10800,0
    expect:
      offer_screen: |
        month,resource,offer_floor,complies
        2022-07,New,15.6,no
        2022-12,New,8.4,yes
    findings: [offer-out-of-bounds offers!F2]

  - name: A facility with a floor offers, and floor_resources does not list it
    why: Its first month is not known, so its floor cannot be followed.
    tables:
      <<: *floored
      floor_resources: null
    expect:
      offer_floors: ""
    only: [offer_floors]
    findings: [floor-unscreened examined_facilities!A2]

  - name: Months cleared while exempt count toward release
    why: 23.4.5.7. It cleared in May, June and July, and its floor began in July.
    tables: &revoked
      entry_requests: |
        facility,class_year,sponsor_affiliate,revoked_date,commission_ordered
        New,2019,no,2022-06-15,yes
      floor_resources: |
        resource,first_month
        New,2022-05
      cleared_history: |
        resource,month,cleared_mw
        New,2022-05,50
        New,2022-06,50
        New,2022-07,50
    options: [--set, release_months=3]
    expect:
      offer_floors: |
        month,months_cleared,released_mw
        2022-08,3,50

  - name: Or they do not
    why: Only July counts.
    tables: *revoked
    options: [--set, release_months=3, --set, exempt_months=not counted]
    expect:
      offer_floors: |
        month,months_cleared,released_mw
        2022-08,1,0
