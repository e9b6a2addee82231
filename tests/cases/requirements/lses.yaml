tables:
  areas: |
    period,area,peak_mw,irm,lcr,derating_factor
    Summer 2026,NYCA,1000,25%,,20%
    Summer 2026,G-J,500,,80%,10%
    Summer 2026,NYC,400,,75%,10%
  lse_loads: |
    lse,zone,load_mw,district
    Ash,A,300,North
    Beech,A,200,North
    Ash,J,100,South
    Cedar,J,300,South
    Cedar,G,100,South
  prices: |
    month,area,price,cleared_mw
    2026-06,NYCA,3,1100
    2026-06,G-J,6,400
    2026-06,NYC,12,280
cases:
  - name: Shares, obligations and positions
    why: >
      5.11.1: the UCAP requirements are 1,000, 360 and 270 (ICAP 1,250, 400, 300). Ash has 400 ÷ 1,000, 100 ÷ 500 and
      100 ÷ 400 of them, and in June of the 1,100, 400 and 280 cleared. Its 75 MW in NYC count in all three areas, and
      its 350 only in the NYCA. July has no auction total, so 410 stands against the requirement of 400.
    tables:
      certified: |
        month,lse,area,ucap_mw
        2026-06,Ash,NYCA,350
        2026-06,Ash,NYC,75
        2026-07,Ash,NYCA,410
    expect:
      lse_requirements: |
        period,lse,area,ucap_mw
        Summer 2026,Ash,NYCA,400
        Summer 2026,Ash,G-J,72
        Summer 2026,Ash,NYC,67.5
        Summer 2026,Beech,NYCA,200
        Summer 2026,Cedar,NYCA,400
        Summer 2026,Cedar,G-J,288
        Summer 2026,Cedar,NYC,202.5
      obligations: |
        month,lse,area,obligation_mw,position_mw,owed_mw,basis
        2026-06,Ash,NYCA,440,-15,440,cleared MW
        2026-06,Ash,G-J,80,-5,80,cleared MW
        2026-06,Ash,NYC,70,5,70,cleared MW
        2026-06,Beech,NYCA,220,,220,cleared MW
        2026-07,Ash,NYCA,,10,400,minimum requirement
      lses: |
        lse,statewide_icap_mw,gj_icap_mw,nyc_icap_mw,li_icap_mw
        Ash,500,80,75,
        Beech,250,,,
    only: [lse_requirements]
  - name: Load shifts and their payments
    why: >
      5.11.3: 10 MW in zone J owes 7 MW in NYC, 8 in G-J and 11 in the NYCA, so 7 × 12,000 + 1 × 6,000 + 3 × 3,000 =
      $99,000 a month. From 11 June, with an auction that day, it pays 20 ÷ 30 = $66,000. 10 MW in zone A costs 11 ×
      3,000 = $33,000; from 16 June with an auction in July, 1.5 months less $500 is $49,000. One day's $1,100 is less
      than its rebate. In July Ash has 400 + 10 − 10, and in NYC 110 ÷ 400 × 270 = 74.25. Dogwood has paid for July, so
      takes its 10 MW over in August.
    tables:
      load_shifts: |
        date,from_lse,to_lse,zone,district,load_mw,next_auction_date,rebate
        2026-06-11,Cedar,Ash,J,South,10,2026-06-11,
        2026-06-16,Ash,Dogwood,A,North,10,2026-07-10,500
        2026-06-30,Ash,Beech,A,North,10,2026-06-30,2000
    expect:
      shift_payments: |
        date,paid_through,monthly_cost,amount
        2026-06-11,2026-06-30,99000.00,66000.00
        2026-06-16,2026-07-31,33000.00,49000.00
        2026-06-30,2026-06-30,33000.00,0.00
      obligations: |
        month,lse,area,requirement_mw
        2026-06,Ash,NYCA,400
        2026-07,Ash,NYCA,400
        2026-08,Ash,NYCA,390
        2026-07,Ash,NYC,74.25
        2026-08,Dogwood,NYCA,10
  - name: A customer leaves its district
    why: >
      5.11.1: Ash is at once relieved of 100 ÷ 1,000 × 1,100 = 110 MW. North keeps its 500, so from July the 400 left
      are scaled by 1.25: Ash has 250 + 100 and Beech 250. South is unchanged.
    tables:
      load_shifts: |
        date,from_lse,to_lse,zone,district,load_mw
        2026-06-10,Ash,,A,North,100
    expect:
      departures: |
        date,lse,area,relieved_mw
        2026-06-10,Ash,NYCA,110
      obligations: |
        month,lse,area,requirement_mw
        2026-07,Ash,NYCA,350
        2026-07,Beech,NYCA,250
        2026-07,Cedar,NYCA,400
    only: [departures]
  - name: A new customer takes a share of its district's total
    why: >
      5.11.1: North keeps its 500, so from July its 625 are scaled by 0.8. Beech has 325 × 0.8, and Ash 300 × 0.8 + 100.
    tables: &new_customer
      load_shifts: |
        date,from_lse,to_lse,zone,district,load_mw
        2026-06-10,,Beech,A,North,125
    expect:
      obligations: |
        month,lse,area,requirement_mw
        2026-06,Beech,NYCA,200
        2026-07,Beech,NYCA,260
        2026-07,Ash,NYCA,340
  - name: Or adds to it
    why: Beech has 200 + 125, and nobody else's share moves.
    options: [--set, new_load=added]
    tables: *new_customer
    expect:
      obligations: |
        month,lse,area,requirement_mw
        2026-07,Beech,NYCA,325
        2026-07,Ash,NYCA,400
  - name: A shift needs one side at least
    why: Nobody would gain or lose.
    tables:
      load_shifts: |
        date,from_lse,to_lse,zone,district,load_mw
        2026-06-10,,,A,North,5
    findings: [cell-blank load_shifts!B2]
  - name: The excess that the demand curve buys
    why: >
      5.11.1: Ash has 0.4 of 1,000 × 1.08. NYC cleared 2% short: 0.25 × 270 × 0.98. G-J's 400 MW are an excess of
      11.11% over 360, and not the 5% given. The 90 MW of July can only be one LSE's.
    tables:
      prices: |
        month,area,cleared_mw,excess
        2026-06,NYCA,,8%
        2026-06,G-J,400,5%
        2026-06,NYC,,-2%
        2026-07,NYCA,90,
        2026-08,NYCA,1100,10%
    expect:
      obligations: |
        month,lse,area,owed_mw,basis
        2026-06,Ash,NYCA,432,excess
        2026-06,Ash,G-J,80,cleared MW
        2026-06,Ash,NYC,66.15,excess
      to_buy: |
        period,lse,nyc_mw,li_mw
        Summer 2026,Ash,67.275,
    findings: [cleared-doubtful prices!C3, cleared-doubtful prices!C5]
  - name: Loads short of the peaks still share a Locality's whole requirement
    why: 900 of 1,000. Cedar's 390 is all the load in NYC, and bears all 270 MW; in the NYCA it bears 390.
    tables:
      lse_loads: |
        lse,zone,load_mw
        Ash,A,410
        Beech,G,100
        Cedar,J,390
    expect:
      lse_requirements: |
        lse,area,ucap_mw
        Cedar,NYCA,390
        Cedar,NYC,270
    findings: [load-gap areas!C2, load-gap areas!C3, load-gap areas!C4]
  - name: A shift of more than the LSE has
    why: Beech has 200 MW.
    tables:
      load_shifts: |
        date,from_lse,to_lse,zone,district,load_mw
        2026-06-10,Beech,Ash,A,North,200.1
    findings: [shift-invalid load_shifts!F2]
  - name: Two LSEs cannot swap load that neither has
    why: Nobody serves zone K.
    tables:
      load_shifts: |
        date,from_lse,to_lse,zone,district,load_mw
        2026-06-10,Ash,Beech,K,North,5
        2026-06-10,Beech,Ash,K,North,5
    findings: [shift-invalid load_shifts!F2]
  - name: A payment needs its month's price
    why: 5.11.3 prices it at the spot auction, and July's is not given.
    tables:
      load_shifts: |
        date,from_lse,to_lse,zone,district,load_mw,next_auction_date
        2026-07-10,Beech,Ash,A,North,5,2026-07-13
    findings: [shift-invalid load_shifts!A2]
  - name: A shift is paid for through August, and borne from September
    why: >
      5.11.3. 100 MW in zone J owe 80 MW in NYC and in G-J, and 113⅓ in the NYCA: 80 × 12,000 + 33⅓ × 5,000 a month, for
      12 ÷ 31 + 1 months. B's 4,000 MW bear 3,200 of NYC's 8,000 until September.
    tables: &paid_once
      areas: |
        period,area,peak_mw,irm,lcr,derating_factor
        Summer 2026,NYCA,30000,0.2,,0.1
        Summer 2026,G-J,15000,,0.8,0.05
        Summer 2026,NYC,10000,,0.8,0.05
      lse_loads: |
        lse,zone,load_mw
        A,J,6000
        B,J,4000
        A,G,5000
        B,C,15000
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw,next_auction_date
        2026-07-20,A,B,J,100,2026-08-11
      prices: |
        month,area,price,cleared_mw
        2026-07,NYCA,5,34000
        2026-07,G-J,6,12000
        2026-07,NYC,12,8000
        2026-08,NYC,,8000
        2026-09,NYC,,8000
    expect:
      shift_payments: |
        date,amount
        2026-07-20,1562795.70
      obligations: |
        month,lse,area,owed_mw
        2026-08,B,NYC,3200
        2026-09,B,NYC,3280
  - name: Or it is paid for through July, and borne from August
    why: The same month's cost, for 12 ÷ 31 of it.
    options: [--set, shift_moves=next month]
    tables: *paid_once
    expect:
      shift_payments: |
        date,amount
        2026-07-20,436129.03
      obligations: |
        month,lse,area,owed_mw
        2026-08,B,NYC,3280
