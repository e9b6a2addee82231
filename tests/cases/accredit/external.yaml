cases:
  - name: Proration is repeated without a request below its minimum
    why: >
      5.12.2.3.4. Weights are 800 × 20 (not 30), 800 × 10 and 400 × 5: 16,000, 8,000 and 2,000. C's 1,090 × 2 ÷ 26 = 83.8
      is below its 100, so A and B share 2 to 1. Winter's 600 + 490 is exactly the limit. D is a minute late and E is
      under five years. 5.12.2.4: 1.1 × 5 = 5.50, against 8 − 1 = 7 and 6 − 1 = 5.
    tables:
      quebec_requests: |
        entity,years,summer_mw,summer_minimum_mw,winter_mw,winter_minimum_mw,received
        A,30,800,0,600,0,2010-02-01 17:00
        B,10,800,0,490,490,
        C,5,400,100,,,
        D,20,100,0,50,0,2010-02-01 17:01
        E,4,100,0,,,
      external_commitments: |
        month,resource,curve_price,external_price,reservation_cost
        2026-07,A,5,8,1
        2026-07,B,5,6,1
        2026-07,C,5,,
    expect:
      quebec_awards: |
        entity,summer_mw,winter_mw
        A,726.666667,600
        B,363.333333,490
        C,0,
        D,0,0
        E,0,
      offer_caps: |
        resource,offer_cap
        A,7
        B,5.5
        C,5.5
    findings: [request-dropped quebec_requests!G5, request-dropped quebec_requests!B6]
  - name: A share equal to the minimum stands, and none exceeds its request
    why: Weights are 250 × 20 and 1,000 × 5, so each share is 545. That is B's minimum, and A asked for only 250.
    tables:
      quebec_requests: |
        entity,years,summer_mw,summer_minimum_mw
        A,20,250,0
        B,5,1000,545
    expect:
      quebec_awards: |
        entity,summer_mw
        A,250
        B,545
  - name: Requests that cannot be made
    why: 5.12.2.3.3 allows an entity 1,090 MW in all. A minimum cannot exceed its request, nor winter exceed summer.
    tables:
      quebec_requests: |
        entity,request,years,summer_mw,summer_minimum_mw,winter_mw,winter_minimum_mw
        A,1,5,1000,0,,
        A,2,5,91,0,,
        B,1,5,100,101,,
        C,1,5,100,0,101,0
        D,1,5,100,0,,10
    findings:
      - value-range quebec_requests!D3
      - value-range quebec_requests!E4
      - value-range quebec_requests!F5
      - cell-blank quebec_requests!F6
