# Each MW of load in zone K owes 1.2 × 0.9 = 1.08 MW in the NYCA, and 1.05 × 0.9 × 1.2 = 1.134 MW on Long Island. So it
# costs 1,000 × (1.134 × 7 − 0.054 × 4) = $7,722 a month. One in zone C costs 1,000 × 1.08 × 4 = $4,320.
tables:
  areas: |
    period,area,peak_mw,irm,lcr,derating_factor
    Summer 2026,NYCA,30000,0.2,,0.1
    Summer 2026,LI,5000,,1.05,0.1
    Winter 2026-27,NYCA,30000,0.2,,0.1
    Winter 2026-27,LI,5000,,1.05,0.1
  prices: |
    month,area,price,excess
    Summer 2026,NYCA,4,0
    Summer 2026,LI,7,0.2
    Winter 2026-27,NYCA,4,0
    Winter 2026-27,LI,7,0.2
cases:
  - name: A shift's payment is what the load costs its loser, a negative layer included
    why: >
      MST 5.11.3. 10 MW cost 77,220, and 16 of July's 31 days 39,855.48. Tern pays 3 × 772,200 + 9 × 694,980, less that.
    tables:
      lse_loads: |
        lse,zone,load_mw
        Tern,K,100
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw,next_auction_date
        2026-07-16,Tern,Kite,K,10,2026-07-20
    expect:
      year_totals: |
        party,cost
        Tern,8531564.52
  - name: A month's load replaces its period's, and that the undated one
    why: Five summer months of 100 MW, July's 150 and six of 120 make 1,370 MW-months.
    tables:
      lse_loads: |
        lse,zone,month,load_mw
        Tern,C,Summer 2026,100
        Tern,C,2026-07,150
        Tern,C,,120
    expect:
      year_totals: |
        party,cost
        Tern,5918400
  - name: A month with no row is never taken as zero
    why: May to November bear September's 100 MW, and December to April 200, which make 1,700 MW-months.
    tables:
      lse_loads: |
        lse,zone,month,load_mw
        Tern,C,2026-09,100
        Tern,C,2026-12,200
    expect:
      year_totals: |
        party,cost
        Tern,7344000
    findings: [load-month-unlisted lse_loads!C2]
  - name: Load that changes in both tables
    why: The winter's 90 MW may already be without the shift.
    tables:
      lse_loads: |
        lse,zone,month,load_mw
        Tern,C,Summer 2026,100
        Tern,C,Winter 2026-27,90
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw,next_auction_date
        2026-10-16,Tern,Kite,C,10,2026-10-20
    findings: [shift-invalid load_shifts!E2]
  - name: A whole market whose winter load passes the peak
    why: MST 5.11.1. Each bears its load over the peak, 6 × (20,000 + 22,000) MW-months for Tern, and the shares pass one.
    tables:
      lse_loads: |
        lse,zone,month,load_mw
        Tern,C,Summer 2026,20000
        Tern,C,Winter 2026-27,22000
        Kite,C,,5000
        Kite,K,,5000
    expect:
      year_totals: |
        party,cost
        Tern,1088640000
    findings: [load-gap lse_loads!D3]
