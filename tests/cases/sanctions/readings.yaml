tables:
  peak_load_windows: |
    period,first_hour,last_hour
    Summer 2026,13,16
  resources: |
    resource,duration_hours
    run,2
  events: |
    party,resource,kind,date,received,hour,icap_mw,offered_mw,spot_price
    P,met,bidding,2026-07-01,,0,100.09,100,6.2
    P,short,bidding,2026-07-01,,0,100.09,90,6.2
    P,short,bidding,2026-07-01,,1,100,89.95,6.2
    P,run,bidding,2026-07-01,,13,10,3,6.2
    P,run,bidding,2026-07-01,,14,10,10,6.2
    P,run,bidding,2026-07-01,,15,10,10,6.2
    P,late,late information,2026-07-01,2026-07-05,,50,,
cases:
  - name: Our readings
    why: At 300 a MW-day, short's worse hour lacks 100 − 89.95. Run meets two hours in a row. Late days 3 and 4 cost 500 each.
    expect:
      charges: |
        resource,amount
        short,3015
        late,1000
    only: [charges]

  - name: The other readings
    why: >
      From the unrounded ICAP, short's worse hour lacks 100.09 − 90, and met is still excused by the proviso of MST
      5.12.12.2. Over the whole window (5.12.14) run lacks 7. Without the day of receipt, only day 3 is sanctioned.
    options: [--set, shortfall_from=unrounded, --set, duration_judged_on=whole window, --set, day_of_receipt=not late]
    expect:
      charges: |
        resource,amount
        short,3027
        run,2100
        late,500
    only: [charges]
