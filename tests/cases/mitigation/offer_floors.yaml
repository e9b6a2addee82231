# An Offer Floor through the years (MST 23.4.5.7, 23.4.5.7.3.7).
tables:
  settings: |
    name,value
    inflation_index,25%
    inflation_rate,2%
  inflation_rates: |
    capability_year,rate
    2025,10%
cases:
  - name: Inflation, deflation, seasons and release
    why: >-
      Early: 10 ÷ 1.25² = 6.40. Late: 10 × 1.10 × 1.02 = 11.22. Winter: 10 × (2 − 1.2) = 8. Twelve cleared in twelve
      months with a gap, the least of them 40.19 MW, so 40.1 MW are free from June 2025, when the floor is 11. Eleven
      has one month too few.
    tables:
      floor_resources: |
        resource,first_month,floor,study_year,summer_shape
        Early,2023-04,10,2024,
        Late,2026-05,10,2024,
        Winter,2025-04,10,2024,1.2
        Twelve,2024-05,10,2024,
        Eleven,2024-05,10,2024,
      cleared_history: |
        resource,month,cleared_mw
        Twelve,2024-05,50
        Twelve,2024-06,50
        Twelve,2024-07,50
        Twelve,2024-08,50
        Twelve,2024-09,50
        Twelve,2024-10,40.19
        Twelve,2024-12,60
        Twelve,2025-01,60
        Twelve,2025-02,60
        Twelve,2025-03,60
        Twelve,2025-04,60
        Twelve,2025-05,60
        Eleven,2024-05,50
        Eleven,2024-06,50
        Eleven,2024-07,50
        Eleven,2024-08,50
        Eleven,2024-09,50
        Eleven,2024-10,0
        Eleven,2024-12,60
        Eleven,2025-01,60
        Eleven,2025-02,60
        Eleven,2025-03,60
        Eleven,2025-04,60
        Eleven,2025-05,60
    expect:
      offer_floors: |
        resource,month,offer_floor,months_cleared,released_mw
        Early,2023-04,6.40,0,0
        Late,2026-05,11.22,0,0
        Winter,2025-04,8,0,0
        Twelve,2025-06,11,12,40.1
        Eleven,2025-06,11,11,0
    only:
      - offer_floors

  - name: Auctions count toward release, and exempt MW are free of the floor
    why: >-
      Uprate has 30 exempt MW, so each of its eleven months of 50 MW counts 20. In May 2025 it offers 45 MW at zero, 15
      more than it may. They clear, which is the twelfth month: in June 15 MW are released and the same offer complies.
      A floor whose resource has no offers may be misspelt.
    tables:
      floor_resources: |
        resource,first_month,floor,study_year,exempt_mw
        Uprate,2024-05,10,2024,30
        Uprat,2024-05,10,2024,
      cleared_history: |
        resource,month,cleared_mw
        Uprate,2024-05,50
        Uprate,2024-06,50
        Uprate,2024-07,50
        Uprate,2024-08,50
        Uprate,2024-09,50
        Uprate,2024-10,50
        Uprate,2024-12,50
        Uprate,2025-01,50
        Uprate,2025-02,50
        Uprate,2025-03,50
        Uprate,2025-04,50
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2025-05,NYC,100,20,40,120%
        2025-06,NYC,100,20,40,120%
      offers: |
        month,supplier,resource,zone,mw,price
        2025-05,Alder,Uprate,J,45,0
        2025-06,Alder,Uprate,J,45,0
    options: [--set, whole_market=yes]
    expect:
      offer_floors: |
        resource,month,months_cleared,released_mw
        Uprate,2025-05,11,0
        Uprate,2025-06,12,15
      offer_screen: |
        month,resource,below_floor_mw,complies
        2025-05,Uprate,15,no
        2025-06,Uprate,0,yes
    findings:
      - name-unused floor_resources!A3
      - offer-out-of-bounds offers!F2

  - name: A month cleared before the first offer
    why: >-
      One of the two dates is wrong.
    tables:
      floor_resources: |
        resource,first_month,floor,study_year
        Alder,2024-05,10,2024
      cleared_history: |
        resource,month,cleared_mw
        Alder,2024-04,5
    findings:
      - dates-invalid cleared_history!B2
