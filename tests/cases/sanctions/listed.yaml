tables:
  prices: |
    month,area,price
    2026-07,NYCA,3.1
  resources: |
    resource,zone
    A,C
  sales: |
    resource,month,icap_mw
    A,2026-07,100
cases:
  - name: An outage and a schedule in rows of their own
    why: >
      MST 5.12.7, 5.12.12.2. A MW-day costs 1,500 × 3.1 ÷ 31 = 150. The schedule's 20 MW start on the 5th. On the 5th, the
      outage's 30 cover hours 14 and 15: 50 + 50 meets 100, and 45 + 50 lacks 5, for 750. The 9th lacks 100 − 90: 1,500.
    tables:
      events: |
        resource,date,hour,offered_mw,scheduled_mw,declared_outage_mw,last_date,last_hour
        A,2026-07-05,14,50,,,,
        A,2026-07-05,15,45,,,,
        A,2026-07-09,3,70,,,,
        A,2026-07-05,14,,,30,,15
        A,2026-07-05,,,20,,2026-07-31,
    expect:
      charges: |
        resource,date,amount
        A,2026-07-05,750
        A,2026-07-09,1500
    only: [charges]
  - name: An outage in a short SRE hour
    why: MST 5.12.12.2 excuses the MW on outage, but none are entered as excused. 1,500 × 3.1 × 20 ÷ 2 = 46,500.
    tables:
      sales: null
      resources: |
        resource,zone
        A,PJM
      events: |
        resource,kind,date,hour,icap_mw,delivered_mw,declared_outage_mw,excused_mw
        A,sre,2026-07-05,14,100,80,20,
        A,sre,2026-07-05,15,100,100,,
    expect:
      charges: |
        resource,kind,amount
        A,sre,46500
    findings: [sre-unexcused events!H2]
