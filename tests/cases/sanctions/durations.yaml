tables:
  peak_load_windows: |
    period,first_hour,last_hour,date
    Summer 2026,13,16,
    Summer 2026,17,20,2026-07-02
cases:
  - name: Durations against the Peak Load Window
    why: >
      MST 5.12.7, 5.12.12.2, at 300 a MW-day. Run meets its 2 hours in 14 and 15. Gaps is short by 0, 5, 0 and 8, so its best
      run lacks 5: 1,500. Full must meet all four hours, and only those: 2 × 300; on 2 July the window moves to hour 17:
      3 × 300. Long is sanctioned only inside the window: 1 × 300.
    tables:
      resources: |
        resource,duration_hours
        run,2
        gaps,2
        full,4
        long,6
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,spot_price
        P,run,bidding,2026-07-01,13,10,0,6.2
        P,run,bidding,2026-07-01,14,10,10,6.2
        P,run,bidding,2026-07-01,15,10,10,6.2
        P,gaps,bidding,2026-07-01,13,10,10,6.2
        P,gaps,bidding,2026-07-01,14,10,5,6.2
        P,gaps,bidding,2026-07-01,15,10,10,6.2
        P,gaps,bidding,2026-07-01,16,10,2,6.2
        P,full,bidding,2026-07-01,12,10,0,6.2
        P,full,bidding,2026-07-01,16,10,8,6.2
        P,full,bidding,2026-07-01,17,10,0,6.2
        P,full,bidding,2026-07-02,16,10,0,6.2
        P,full,bidding,2026-07-02,17,10,7,6.2
        P,long,bidding,2026-07-01,12,10,0,6.2
        P,long,bidding,2026-07-01,13,10,9,6.2
    expect:
      charges: |
        resource,date,amount,hour
        gaps,2026-07-01,1500,14
        full,2026-07-01,600,16
        full,2026-07-02,900,17
        long,2026-07-01,300,13
    only: [charges]

  - name: Storage answers for the whole window and its withdrawal range
    why: >
      MST 5.12.7, at 300 a MW-day. Two meets two hours, but lacks 4 in a third: 1,200. Floor need withdraw only 6: 6 is enough,
      and 5.9 costs 30. Six bids hours 12 to 17, so it must offer to withdraw in 18 only: 3 × 300. Free has no duration,
      and lacks 1 of injection and 2 of withdrawal: 900. This is the reading that charges hours outside the window.
    options: [--set, withdrawal_outside_window=sanctioned]
    tables: &storage
      resources: |
        resource,type,duration_hours,duration_first_hour,lower_operating_limit_mw
        two,storage,2,,
        floor,storage,4,,-6
        six,storage,6,12,
        free,storage,,,
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,withdrawal_mw,spot_price
        P,two,bidding,2026-07-01,13,10,10,,6.2
        P,two,bidding,2026-07-01,14,10,10,,6.2
        P,two,bidding,2026-07-01,16,10,6,,6.2
        P,floor,bidding,2026-07-01,12,10,0,6,6.2
        P,floor,bidding,2026-07-03,17,10,0,5.9,6.2
        P,six,bidding,2026-07-01,17,10,10,0,6.2
        P,six,bidding,2026-07-01,18,10,0,7,6.2
        P,free,bidding,2026-07-01,3,10,9,8,6.2
    expect:
      charges: |
        resource,date,amount
        two,2026-07-01,1200
        floor,2026-07-03,30
        six,2026-07-01,900
        free,2026-07-01,900
    only: [charges]

  - name: Storage with a duration is sanctioned only inside the window
    why: MST 5.12.12.2. Of the same hours, floor's and six's withdrawals lie outside it. Free has no duration.
    tables: *storage
    expect:
      charges: |
        resource,date,amount
        two,2026-07-01,1200
        free,2026-07-01,900
    only: [charges]
    findings: [withdrawal-missed events!H6, withdrawal-missed events!H8]

  - name: Co-located Storage pays only the greater sanction for an hour
    why: >
      MST 5.12.7.1, 5.12.12.2, at 300 a MW-day. In the window the limit must cover 50 + 20. On the 6th it lacks 10 and the
      storage 5: 3,000. On the 7th it lacks 4 and the storage 5: 1,500. On the 8th they fail in different hours and both
      pay. At night the limit must cover 50 and withdraw 20: the 9th lacks 2 of withdrawal, and the 10th nothing.
    tables:
      resources: |
        resource,type,duration_hours,csr
        cell,storage,4,site
      events: |
        party,resource,kind,date,hour,icap_mw,storage_icap_mw,offered_mw,withdrawal_mw,spot_price
        P,site,csr limit,2026-07-06,14,50,20,60,,6.2
        P,cell,bidding,2026-07-06,14,20,,15,,6.2
        P,site,csr limit,2026-07-07,14,50,20,66,,6.2
        P,cell,bidding,2026-07-07,14,20,,15,,6.2
        P,site,csr limit,2026-07-08,14,50,20,66,,6.2
        P,cell,bidding,2026-07-08,15,20,,15,,6.2
        P,site,csr limit,2026-07-09,3,50,20,50,18,6.2
        P,site,csr limit,2026-07-10,3,50,20,50,20,6.2
    expect:
      charges: |
        resource,date,amount
        site,2026-07-06,3000
        cell,2026-07-07,1500
        site,2026-07-08,1200
        cell,2026-07-08,1500
        site,2026-07-09,600
    only: [charges]

  - name: Durations that cannot be placed are refused
    why: Winter has no window, 6 hours from 14 miss hour 13, 12 from 13 pass midnight, and a CSR has one storage.
    tables:
      resources: |
        resource,type,duration_hours,duration_first_hour,csr
        A,,4,,
        B,storage,6,14,site
        C,storage,12,13,site
        D,,2.5,,
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,spot_price
        P,A,bidding,2026-12-01,17,10,10,6.2
        P,B,bidding,2026-07-01,14,10,10,6.2
        P,C,bidding,2026-07-01,14,10,10,6.2
    findings:
      - window-missing events!D2
      - value-range resources!D3
      - value-range resources!D4
      - value-invalid resources!E4
      - value-invalid resources!C5

  - name: A short hour is refused when absent hours might meet the duration
    why: Hours 14 and 15 are not given, and would be enough.
    tables:
      resources: |
        resource,duration_hours
        A,2
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,spot_price
        P,A,bidding,2026-07-01,13,10,0,6.2
    findings: [hours-missing events!E2]

  - name: Storage that gives only some of its withdrawal bids is refused
    why: MST 5.12.7. With no duration it must offer to withdraw in every hour, and a blank is not zero.
    tables:
      resources: |
        resource,type
        A,storage
      events: |
        party,resource,kind,date,hour,icap_mw,offered_mw,withdrawal_mw,spot_price
        P,A,bidding,2026-07-01,13,10,10,10,6.2
        P,A,bidding,2026-07-01,14,10,10,,6.2
    findings: [cell-blank events!H3]
