# Each MW of load in Zone J owes 1 MW in the NYCA, 0.72 MW in G-J and 0.675 MW in NYC, and so costs
# (0.675 × 10 + 0.045 × 5 + 0.28 × 4) × 1,000 = $8,095 a month.
tables:
  areas: |
    period,area,peak_mw,irm,lcr,derating_factor
    Summer 2026,NYCA,1000,25%,,20%
    Summer 2026,G-J,500,,80%,10%
    Summer 2026,NYC,400,,75%,10%
  lse_loads: |
    lse,zone,load_mw,customer class
    Ash Retail,J,40,homes
    Ash Retail,J,60,shops
cases:
  - name: A load in two rows is their sum, and so is certified UCAP
    why: 5.11.1, 5.11.4. 100 MW owe 67.5 in NYC, against 20 + 30 certified.
    tables:
      certified: |
        month,lse,area,ucap_mw
        2026-07,Ash Retail,NYC,20
        2026-07,Ash Retail,NYC,30
    expect:
      obligations: |
        month,lse,area,owed_mw,position_mw
        2026-07,Ash Retail,NYC,67.5,-17.5
        2026-07,Ash Retail,NYCA,100,-50
    findings: [rows-added lse_loads!C3, rows-added certified!D3]

  - name: Customers who move on one day are one shift
    why: >-
      5.11.3. 70 MW are more than either row of the load, but not than both. Half of June at 70 × 8,095, less both
      rebates, is 283,325 − 325. Ash keeps 30 MW.
    tables:
      prices: |
        month,area,price,excess
        2026-06,NYCA,4,0
        2026-06,GHI,5,0
        2026-06,NYC,10,0
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw,next_auction_date,rebate
        2026-06-16,Ash Retail,Birch,J,50,2026-06-20,300
        2026-06-16,Ash Retail,Birch,J,15,2026-06-20,
        2026-06-16,Ash Retail,Birch,J,5,2026-06-20,25
    expect:
      shift_payments: |
        date,monthly_cost,amount
        2026-06-16,566650,283000
      obligations: |
        month,lse,area,owed_mw
        2026-07,Ash Retail,NYCA,30
        2026-07,Birch,NYCA,70
    only: [shift_payments]

  - name: The parts of a shift have one auction date
    why: Only one Monthly Auction is the next.
    tables:
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw,next_auction_date
        2026-06-16,Ash Retail,Birch,J,10,2026-06-20
        2026-06-16,Ash Retail,Birch,J,5,2026-07-10
    findings: [key-repeated load_shifts!F3]

  - name: A row that repeats another counts, with a warning
    why: 100 MW in all.
    tables:
      lse_loads: "lse,zone,load_mw\nAsh Retail,J,50\nAsh Retail,J,50"
    expect:
      lse_requirements: "lse,area,ucap_mw\nAsh Retail,NYC,67.5"
    findings: [part-doubtful lse_loads!C3]

  - name: So does a part on another sheet
    why: It may be a summary of the first. 110 × 0.675.
    tables:
      lse_loads 2: "lse,zone,load_mw\nAsh Retail,J,10"
    expect:
      lse_requirements: "lse,area,ucap_mw\nAsh Retail,NYC,74.25"
    findings: [part-doubtful lse_loads!C2, part-doubtful lse_loads!C3]

  - name: A load for each scenario is not added up
    why: The LSE has about 100 MW, and not 201.
    tables:
      lse_loads: |
        lse,zone,load_mw,Scenario
        Ash Retail,J,100,Base
        Ash Retail,J,101,High
    findings: [key-repeated lse_loads!D3]
