cases:
  - name: The autumn day's two 01:00 hours both count
    why: >
      A MW costs 1.5 × 6 × 1,000 ÷ 30 = 300 a day in November. A is short by 10 and 20: 6,000, and 30 × $100 in curtailment.
      B and C miss the SRE by 1 MW in the EST hour (9,000), so only their EDT hours, 10 short, are sanctioned. The spring
      day's 01:00 and 03:00 are ordinary: 2 × 1.5 × 6,200 ÷ 31.
    tables:
      events: |
        party,resource,kind,date,hour,time_zone,icap_mw,offered_mw,curtailment_lbmp,delivered_mw,spot_price
        P,A,bidding,2026-11-01,1,,100,90,100,,6
        P,A,bidding,2026-11-01,1,,100,80,100,,6
        P,B,bidding,2026-11-01,1,EST,100,50,,,6
        P,B,bidding,2026-11-01,1,EDT,100,90,,,6
        P,B,sre,2026-11-01,1,EST,100,,,99,6
        P,C,bidding,2026-11-01,1,,100,50,,,6
        P,C,bidding,2026-11-01,1,EDT,100,90,,,6
        P,C,sre,2026-11-01,1,EST,100,,,99,6
        P,D,bidding,2026-03-08,1,,100,99,,,6.2
        P,D,bidding,2026-03-08,3,,100,98,,,6.2
    expect:
      charges: |
        resource,kind,amount
        A,bidding,6000
        A,curtailment,3000
        B,bidding,3000
        B,sre,9000
        C,bidding,3000
        C,sre,9000
        D,bidding,600
    only: [charges]

  - name: Hours that the clock does not have are refused
    why: 8 March 2026 has no 02:00. 1 November has no third 01:00, no second one in EDT, and only one 02:00.
    tables:
      events: |
        party,resource,kind,date,hour,time_zone,icap_mw,offered_mw,spot_price
        P,A,bidding,2026-03-08,2,,100,100,6
        P,A,bidding,2026-11-01,1,,100,100,6
        P,A,bidding,2026-11-01,1,,100,100,6
        P,A,bidding,2026-11-01,1,,100,100,6
        P,B,bidding,2026-11-01,1,EDT,100,100,6
        P,B,bidding,2026-11-01,1,EDT,100,100,6
        P,B,bidding,2026-11-01,2,,100,100,6
        P,B,bidding,2026-11-01,2,,100,100,6
    findings: [hour-invalid events!E2, key-repeated events!E5, key-repeated events!E7, key-repeated events!E9]
