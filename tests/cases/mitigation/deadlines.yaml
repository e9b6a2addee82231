# Deadlines before a spot auction. No curves or offers are needed.
cases:
  - name: Deadlines are counted back over weekends and federal holidays
    why: >-
      23.4.5.3, .4.3(b). May: 50 business days before Monday 27 April are ten weeks with no holiday between, which reach
      Monday 16 February; that is Washington's Birthday, so Friday 13 February. Less 7 days is 20 April. Three weeks
      before Thursday 23 April is 2 April. June: ten weeks before Tuesday 26 May is 17 March, and Memorial Day (25 May)
      makes it 16 March; three weeks before Friday 22 May is 1 May. August: ten weeks before Tuesday 28 July is 19 May,
      and Memorial Day, 19 June and 3 July (for Saturday the 4th) make it Thursday 14 May; three weeks before Friday 24
      July is that 3 July, so 2 July. January: ten weeks before Monday 28 December is 19 October, and 11 November, 26
      November and 25 December make it Wednesday 14 October; it has no opening day. February: before Saturday 23 January,
      ten weeks of weekdays reach Monday 16 November, and 26 November, 25 December, 1 January and 18 January take it
      back over 13, 12, 10 and 9 November, since the 11th is a holiday; less 7 days is Saturday 16 January, which stands.
    tables:
      auction_dates: |
        month,offers_due,opens
        2026-05,2026-04-27,2026-04-23
        2026-06,2026-05-26,2026-05-22
        2026-08,2026-07-28,2026-07-24
        2027-01,2026-12-28,
        2027-02,2027-01-23,
    expect:
      deadlines: |
        month,cost_request_by,cost_determination_by,host_load_request_by
        2026-05,2026-02-13,2026-04-20,2026-04-02
        2026-06,2026-03-16,2026-05-19,2026-05-01
        2026-08,2026-05-14,2026-07-21,2026-07-02
        2027-01,2026-10-14,2026-12-21,
        2027-02,2026-11-09,2027-01-16,
    only: [deadlines]

  - name: Dates that cannot be those of the month's auction are refused
    why: May opens after its offers are due, June's are due in July, and July's over a year early. August's pass.
    tables:
      auction_dates: |
        month,offers_due,opens
        2026-05,2026-04-27,2026-04-28
        2026-06,2026-07-01,
        2026-07,2025-06-30,
        2026-08,2026-08-31,2026-08-31
    findings:
      - value-range auction_dates!B2
      - dates-invalid auction_dates!B3
      - dates-invalid auction_dates!B4

  - name: A notice period of centuries is refused
    why: It would run off the calendar.
    options: [--set, cost_request_business_days=5000000]
    tables:
      auction_dates: |
        month,offers_due
        2026-05,2026-04-27
    findings:
      - dates-invalid auction_dates!B2
