# The units of the buyer-side forecast (MST 23.4.5.7.15), from May 2024 to April 2027.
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
  - name: Existing, Additional and Excluded Units, and the exceptions
    why: >-
      At 10%, paying 100 for 110 a year later is worth 0, which is not enough; for 121 it is worth 10. In May 2024 Fleet
      and ten units of 1 MW count (Forced, Leaving, Staying, Unassessed, Needed, Kept, Closing, Signs, Worth and
      Lingering); with Alder's 50 that is 1,060 MW, or $14. Dear asks 30 and does not clear. By April 2027 Leaving,
      Needed, Closing and Lingering have gone and Back has come: 1,057 MW, or $14.30.
    tables:
      forecast_units: |
        unit,zone,summer_mw,winter_mw,status,cris,offered_before,positive_indicators,deactivation_date,assessment_complete,reliability_need_until,ceases_on,returns_on,continues_until,no_npv,required_return,offer_price
        Fleet,J,1000,1000,operating,,,,,,,,,,,,
        Forced,J,1,1,forced outage,,,,,,,,,,,,
        Sold,J,1,1,operating,transferred,,,,,,,,,,,
        ERIS,J,1,1,operating,none,,,,,,,,,,,
        Leaving,J,1,1,operating,,,,2025-06-01,yes,,,,,,10%,
        Staying,J,1,1,operating,,,,2024-01-01,yes,,,,,,10%,
        Unassessed,J,1,1,operating,,,,2024-01-01,no,,,,,,,
        Needed,J,1,1,operating,,,,,,2025-04-30,2024-01-01,,,,10%,
        Kept,J,1,1,operating,,,,,,2025-04-30,,,,,10%,
        Closing,J,1,1,operating,,,,2024-01-01,no,,2025-01-02,,,,,
        Back,J,1,1,mothball,,,,,,,,2026-01-01,,,,
        Signs,J,1,1,long-term derate,,,yes,,,,,,,,,
        Worth,J,1,1,retired,,,,,,,,,,,10%,5
        Dear,J,1,1,mothball,,,,,,,,,,,10%,30
        Even,J,1,1,mothball,,,,,,,,,,,10%,
        Wrecked,J,1,1,ineligible forced outage,,,,,,,,,,yes,,
        Unsold,J,1,1,mothball,,no,yes,,,,,,,,,
        Lingering,J,1,1,operating,,,,2024-01-01,yes,,,,2024-12-31,,10%,
      unit_cash_flows: |
        unit,capability_year,revenues,costs
        Leaving,2023,0,100
        Leaving,2024,110,0
        Leaving,2025,0,0
        Leaving,2026,0,0
        Staying,2023,0,100
        Staying,2024,121,0
        Staying,2025,0,0
        Staying,2026,0,0
        Needed,2023,0,100
        Needed,2024,110,0
        Needed,2025,0,0
        Needed,2026,0,0
        Kept,2023,0,100
        Kept,2024,121,0
        Kept,2025,0,0
        Kept,2026,0,0
        Worth,2023,0,100
        Worth,2024,121,0
        Worth,2025,0,0
        Worth,2026,0,0
        Dear,2023,0,100
        Dear,2024,121,0
        Dear,2025,0,0
        Dear,2026,0,0
        Even,2023,0,100
        Even,2024,110,0
        Even,2025,0,0
        Even,2026,0,0
        Lingering,2023,0,100
        Lingering,2024,99,0
        Lingering,2025,0,0
        Lingering,2026,0,0
    expect:
      forecast_supply: |
        unit,from_month,treatment,net_present_value,section
        Fleet,2024-05,existing,,15.4
        Forced,2024-05,existing,,15.4
        Sold,2024-05,excluded,,15.6.1
        ERIS,2024-05,excluded,,15.7.7
        Leaving,2024-05,existing,,15.4
        Leaving,2025-06,excluded,0,15.6.3
        Staying,2024-05,existing,10,15.6.3
        Unassessed,2024-05,existing,,15.7.1
        Needed,2024-05,existing,,15.7.2
        Needed,2025-05,excluded,,15.7.3
        Kept,2024-05,existing,,15.7.2
        Kept,2025-05,existing,10,15.7.2
        Closing,2024-05,existing,,15.7.1
        Closing,2025-02,excluded,,15.7.3
        Back,2024-05,excluded,,15.7.4
        Back,2026-01,additional,,15.7.4
        Signs,2024-05,additional,,15.5
        Worth,2024-05,additional,10,15.5.1
        Dear,2024-05,additional,10,15.5.1
        Even,2024-05,excluded,0,15.6.2
        Wrecked,2024-05,excluded,,15.6.2
        Unsold,2024-05,excluded,,15.6.2
        Lingering,2024-05,additional,,15.7.4
        Lingering,2025-01,excluded,-10,15.6.3
      forecast_prices: |
        month,area,price
        2024-05,NYC,14
        2027-04,NYC,14.3
    only:
      - forecast_supply

  - name: Cash flows must begin before the study period
    why: >-
      23.4.5.7.15.8.2.
    tables:
      forecast_units: |
        unit,zone,summer_mw,winter_mw,status,required_return
        Even,J,1,1,mothball,10%
      unit_cash_flows: |
        unit,capability_year,revenues,costs
        Even,2024,110,0
        Even,2025,0,0
        Even,2026,0,0
    findings:
      - forecast-incomplete forecast_units!A2
