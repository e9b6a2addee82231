# Tests (a) and (b). The NYC curve pays $20 at 1,000 MW, and 10 cents less for each further MW.
tables:
  settings: |
    name,value
    class_year,2021
    inflation_index,0%
    inflation_rate,0%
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
    Alder,J,50,50,10
cases:
  - name: Facilities enter from the lowest, and a price equal to a mark does not pass
    why: >-
      23.4.5.7.2, .3.2. The mark of (a) is 75% × 20 = 15. Plover (excluded, 10 MW), Alder (20 MW at 10) and Birch (20 MW
      at 14.99) bring 1,050 MW and a price of 15, at which Cedar, Dogwood and Elm clear nothing. So (a) has a margin of
      0 and fails. In (b), Birch passes by 0.01, Cedar's 15 ties and fails, and Dogwood's floor is the lesser of 18 and
      15. Elm gave no data (.3.4), so it has 15 despite its cost of 1.
    tables:
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone,excluded,data_provided
        Alder,J,20,20,10,,
        Birch,J,20,20,14.99,,
        Cedar,J,30,30,15,,
        Dogwood,J,30,30,18,,
        Elm,J,30,30,1,,no
        Plover,J,10,10,,yes,
    expect:
      determinations: |
        facility,first_year_price,margin_a,study_price,margin_b,exempt,offer_floor,reason
        Alder,15,0,15,5,yes,,It passes (b).
        Birch,15,0,15,0.01,yes,,It passes (b).
        Cedar,15,0,15,0,no,15,It passes neither test.
        Dogwood,15,0,15,-3,no,15,It passes neither test.
        Elm,,,,,no,15,It did not provide its data. It has the Mitigation Net CONE Offer Floor.
        Plover,,,,,yes,,Marked as covered by the May 2022 exclusions.
    only:
      - determinations

  - name: Each zone has its own price and mark, with inflation and average SCR enrollment
    why: >-
      23.4.5.7.2.7, .4, .15.3. SCRs average 20 MW in summer and 10 in winter. With Alder, NYC has 1,039.9 MW at 16.01
      and 1,059.9 MW at 14.01: 15.01, which passes (a) by 0.01. The curves rise by 10% a year, a factor of (1 + 1.1 +
      1.21) ÷ 3 = 1.103333 on average, and so does Unit Net CONE: the margin of (b) is (15.01 − 12) × 1.103333 =
      3.321033. G-J holds NYC's MW and pays 10 less 5 cents a MW: 8.005 and 7.005, or 7.505. Birch offers at 75% × 16 =
      12 and never clears: (a) 7.505 − 12, and (b) (7.505 − 13) × 1.103333 = −6.062817.
    tables:
      settings: |
        name,value
        class_year,2021
        inflation_index,10%
        inflation_rate,0%
      forecast_curves: |
        period,area,requirement_mw,reference_price,max_price,zero_crossing,prices_of
        Summer 2024,NYC,1000,20,40,120%,2024
        Winter 2024-25,NYC,1000,20,40,120%,2024
        Summer 2025,NYC,1000,20,40,120%,2024
        Winter 2025-26,NYC,1000,20,40,120%,2024
        Summer 2026,NYC,1000,20,40,120%,2024
        Winter 2026-27,NYC,1000,20,40,120%,2024
        Summer 2024,G-J,1000,10,40,120%,2024
        Winter 2024-25,G-J,1000,10,40,120%,2024
        Summer 2025,G-J,1000,10,40,120%,2024
        Winter 2025-26,G-J,1000,10,40,120%,2024
        Summer 2026,G-J,1000,10,40,120%,2024
        Winter 2026-27,G-J,1000,10,40,120%,2024
      net_cones: |
        area,mitigation_net_cone
        NYC,20
        G-J,16
      scr_enrollment: |
        zone,capability_year,summer_mw,winter_mw
        J,2017,900,900
        J,2018,10,0
        J,2019,20,10
        J,2020,30,20
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone
        Alder,J,19.9,49.9,12
        Birch,G,50,50,13
    expect:
      determinations: |
        facility,area,margin_a,margin_b,exempt,offer_floor
        Alder,NYC,0.01,3.321033,yes,
        Birch,G-J,-4.495,-6.062817,no,12
      forecast_prices: |
        month,area,price
        2024-10,NYC,16.01
        2024-11,NYC,14.01
        2027-04,NYC,16.9521
        2024-05,G-J,8.005

  - name: A facility that sets the price is offered at its inflated floor, and rounding does not help it
    why: >-
      23.4.5.7.3.2. Kestrel is exempt as a competitive entrant but is still offered at its 14, so it does not clear.
      Alder's 500 MW are marginal at 10.006, 10.006 × 1.1 = 11.0066 and 12.10726, averaging 11.039953. With an index of
      zero its cost stays 10.006, so (b) passes by 1.033953.
    tables:
      settings: |
        name,value
        class_year,2021
        inflation_index,0%
        inflation_rate,10%
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone
        Alder,J,500,500,10.006
        Kestrel,J,500,500,14
      entry_requests: |
        facility,class_year,sponsor_affiliate
        Kestrel,2021,no
    expect:
      determinations: |
        facility,first_year_price,margin_a,study_price,margin_b,exempt,offer_floor,reason
        Alder,10.006,-4.994,11.039953,1.033953,yes,,It passes (b).
        Kestrel,,,,,yes,,It has a Competitive Entry Exemption.

  - name: Additional CRIS MW
    why: >-
      23.4.5.7.6. The facilities have no MW to speak of, so 1,040 MW pay 16. That is above 15, and New passes (a);
      Additional CRIS MW face the summer floor, 15 × 1.2 = 18. They are costed alone at 12 after test (b), or with 95 of
      100 MW held and 95 × (1 − 10%) = 85.5 MW cleared, or 76 MW at an entry EFORd of 20%. With 94.9 held or 85.4
      cleared, or a lower entry EFORd, the greater cost of 17 applies: (b) fails by 1 and the floor is 15. An earlier
      default floor (.6.4) stays.
    tables:
      forecast_curves: |
        period,area,requirement_mw,reference_price,max_price,zero_crossing,floor_shape
        Summer 2024,NYC,1000,20,40,120%,1.2
        Winter 2024-25,NYC,1000,20,40,120%,0.8
        Summer 2025,NYC,1000,20,40,120%,1.2
        Winter 2025-26,NYC,1000,20,40,120%,0.8
        Summer 2026,NYC,1000,20,40,120%,1.2
        Winter 2026-27,NYC,1000,20,40,120%,0.8
      forecast_units: |
        unit,zone,summer_mw,winter_mw,status
        Fleet,J,1040,1040,operating
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone,additional_cris,earlier_exemption,had_default_floor,total_unit_net_cone,held_cris_mw,capability_93f_mw,cleared_ucap_mw,class_eford,entry_eford
        New,J,0,0,30,no,,,,,,,,
        After b,J,0,0,12,yes,test b,,17,,,,,
        Full,J,0,0,12,yes,test a,,17,95,100,85.5,10%,
        Entry EFORd,J,0,0,12,yes,none,,17,95,100,76,10%,20%
        Small,J,0,0,12,yes,none,,17,94.9,100,90,10%,
        Short,J,0,0,12,yes,none,,17,95,100,85.4,10%,5%
        Defaulted,J,0,0,12,yes,none,yes,,,,,,
    expect:
      determinations: |
        facility,unit_net_cone,margin_a,margin_b,exempt,offer_floor
        New,30,1,-14,yes,
        After b,12,-2,4,yes,
        Full,12,-2,4,yes,
        Entry EFORd,12,-2,4,yes,
        Small,17,-2,-1,no,15
        Short,17,-2,-1,no,15
        Defaulted,,,,no,15

  - name: The inflation settings are needed
    why: >-
      Blank is not zero.
    tables:
      settings: |
        name,value
        class_year,2021
    findings:
      - cell-blank settings!

  - name: A period has no curve
    why: >-
      Test (b) averages six periods.
    tables:
      forecast_curves: |
        period,area,requirement_mw,reference_price,max_price,zero_crossing
        Summer 2024,NYC,1000,20,40,120%
        Winter 2024-25,NYC,1000,20,40,120%
        Summer 2025,NYC,1000,20,40,120%
        Winter 2025-26,NYC,1000,20,40,120%
        Summer 2026,NYC,1000,20,40,120%
    findings:
      - forecast-incomplete examined_facilities!B2

  - name: An outer area has only some of its curves
    why: >-
      It would move the price in those periods alone.
    tables:
      forecast_curves: |
        period,area,requirement_mw,reference_price,max_price,zero_crossing
        Summer 2024,NYC,1000,20,40,120%
        Winter 2024-25,NYC,1000,20,40,120%
        Summer 2025,NYC,1000,20,40,120%
        Winter 2025-26,NYC,1000,20,40,120%
        Summer 2026,NYC,1000,20,40,120%
        Winter 2026-27,NYC,1000,20,40,120%
        Summer 2024,G-J,1000,10,40,120%
    findings:
      - forecast-incomplete forecast_curves!B8

  - name: The zone has no Mitigation Net CONE
    why: >-
      Test (a) needs it.
    tables:
      net_cones: null
    findings:
      - forecast-incomplete examined_facilities!B2

  - name: A year of SCR enrollment is missing
    why: >-
      23.4.5.7.15.3.3 averages three.
    tables:
      scr_enrollment: |
        zone,capability_year,summer_mw,winter_mw
        J,2019,1,1
        J,2020,1,1
    findings:
      - forecast-incomplete scr_enrollment!A2
