# Requirements in UCAP: NYCA 30,000 × 1.2 × 0.9 = 32,400; G-J 15,000 × 0.8 × 0.9 = 10,800; NYC 10,000 × 0.8 × 0.95 = 7,600.
# With their excess, Tern owes 32,400 × 1.1 × 300/30,000 = 356.4 in the NYCA, 10,800 × 1.05 × 200/15,000 = 151.2 in G-J,
# and 7,600 × 1.05 × 100/10,000 = 79.8 in NYC. Its layers are 205.2, 71.4 and 79.8 MW.
tables:
  areas: |
    period,area,peak_mw,irm,lcr,derating_factor
    Summer 2026,NYCA,30000,0.2,,0.1
    Summer 2026,G-J,15000,,0.8,0.1
    Summer 2026,NYC,10000,,0.8,0.05
    Winter 2026-27,NYCA,30000,0.2,,0.1
    Winter 2026-27,G-J,15000,,0.8,0.1
    Winter 2026-27,NYC,10000,,0.8,0.05
  lse_loads: |
    lse,zone,load_mw
    Tern,C,100
    Tern,G,100
    Tern,J,100
  prices: |
    month,area,price,excess
    Summer 2026,NYCA,5,0.1
    Summer 2026,G-J,6,0.05
    Summer 2026,NYC,12,0.05
    Winter 2026-27,NYCA,3,0.1
    Winter 2026-27,G-J,3,0.05
    Winter 2026-27,NYC,7,0.05
cases:
  - name: Each layer pays its own area's price
    why: >
      A summer month is 1,000 × (205.2 × 5 + 71.4 × 6 + 79.8 × 12) = 2,412,000, and a winter one 1,000 × (276.6 × 3 +
      79.8 × 7) = 1,388,400. All 12 × 356.4 MW are open.
    expect:
      lse_costs: |
        month,lse,area,obligation_mw,bought_mw,spot_mw,price,cost,area_obligation_mw
        2026-07,Tern,NYCA,205.2,0,205.2,5,1026000,356.4
        2026-07,Tern,G-J,71.4,0,71.4,6,428400,151.2
        2026-07,Tern,NYC,79.8,0,79.8,12,957600,79.8
      year_totals: |
        party,cost,revenue,sanctions,net,open_months,open_net,net_per_price_step
        Tern,22802400,0,0,-22802400,12,-22802400,-4276800
      party_areas: |
        party,area,average_obligation_mw,cost
        Tern,NYC,79.8,9097200
  - name: A strip in a Locality, with a surplus that is sold back
    why: >
      100 MW in NYC at $11 is 1,100,000, and the 20.2 MW too many earn 242,400. The other layers do not move. Winter
      alone is open on 31 October: 6 × 1,388,400, and 6 × 356.4 MW.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price
        Tern,Summer 2026,NYC,buy,110,11
        Tern,Summer 2026,NYC,sell,10,11
      invoices: |
        party,month,cost,spot_cost
        Tern,2026-07,2312000,1212100
    options: [--as-of, 2026-10-31]
    expect:
      lse_costs: |
        month,lse,area,bought_mw,spot_mw,cost,spot_cost
        2026-10,Tern,NYC,100,-20.2,857600,-242400
        2026-10,Tern,G-J,0,71.4,428400,428400
      year_totals: |
        party,cost,open_months,open_net,net_per_price_step
        Tern,22202400,6,-8330400,-2138400
      invoice_differences: |
        party,month,item,amount,difference
        Tern,2026-07,cost,2312000,0
        Tern,2026-07,spot_cost,1212000,100
  - name: A month's own price replaces its period's, and without an excess the cost is the minimum's
    why: In July the NYCA obligation is 324 MW, and its layer 324 − 151.2 = 172.8, at $4. Only winter is a forecast.
    tables:
      prices: |
        month,area,price,excess,forecast
        Summer 2026,NYCA,5,0.1,
        Summer 2026,G-J,6,0.05,
        Summer 2026,NYC,12,0.05,
        2026-07,NYCA,4,,
        Winter 2026-27,NYCA,3,0.1,yes
        Winter 2026-27,G-J,3,0.05,yes
        Winter 2026-27,NYC,7,0.05,yes
    expect:
      lse_costs: |
        month,lse,area,obligation_mw,cost
        2026-07,Tern,NYCA,172.8,691200
        2026-08,Tern,NYCA,205.2,1026000
      year_totals: |
        party,open_months
        Tern,6
    findings: [cost-understated prices!D5]
  - name: A missing month of prices
    why: The year cannot be added up without it.
    tables:
      lse_loads: |
        lse,zone,load_mw
        Tern,C,100
      prices: |
        month,area,price,excess
        Summer 2026,NYCA,5,0.1
        2026-11,NYCA,3,0.1
        2026-12,NYCA,3,0.1
        2027-01,NYCA,3,0.1
        2027-02,NYCA,3,0.1
        2027-03,NYCA,3,0.1
    findings: [year-price-missing prices!A7]
  - name: A trade by an unknown party
    why: It would be left out of every total.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price
        Turn,2026-07,NYC,buy,10,11
    findings: [reference-unknown trades!A2]
  - name: Facts from two Capability Years
    why: May 2027 starts the next one.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price
        Tern,2027-05,NYC,buy,10,11
    findings: [year-other trades!B2]
  - name: Half a year says so
    why: Six summer months are 14,472,000.
    tables:
      areas: |
        period,area,peak_mw,irm,lcr,derating_factor
        Summer 2026,NYCA,30000,0.2,,0.1
        Summer 2026,G-J,15000,,0.8,0.1
        Summer 2026,NYC,10000,,0.8,0.05
    expect:
      year_totals: |
        party,cost
        Tern,14472000
    findings: [year-part areas!]
  - name: Load gained from an LSE that is not listed
    why: >
      50 MW of load owe 59.4 MW. MST 5.11.3 has Tern pay 297,000 × (16/31 + 1) through August, and then 59.4 × 1,000 ×
      (2 × 5 + 6 × 3) = 1,663,200. The other LSE's dollars are not Tern's.
    tables:
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw,next_auction_date
        2026-07-16,Dunlin,Tern,C,50,2026-08-10
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Tern,24915890.32,0,0
    only: [year_totals]
  - name: A shift with no auction date has no payment
    why: >
      From August, Tern saves 59.4 × 1,000 × (3 × 5 + 6 × 3) = 1,960,200, and nothing for late July.
    tables:
      load_shifts: |
        date,from_lse,to_lse,zone,load_mw,next_auction_date
        2026-07-16,Tern,Dunlin,C,50,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Tern,20842200,0,0
    findings: [shift-unpaid load_shifts!F2]
  - name: A party with load and a unit sells on what it bought
    why: >
      Of the 120 MW, 50 are the unit's, at $0.50 below spot, and 70 come out of the 100 bought at $1 below. The cost
      moves by −100,000 + 35,000, and nothing is short.
    tables:
      resources: |
        resource,party,zone,ucap_mw
        Ridge,Tern,F,50
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Tern,2026-07,NYCA,buy,100,4,
        Tern,2026-07,NYCA,sell,120,4.5,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Tern,22737400,2375000,0
  - name: An LSE that sells what it never bought
    why: >
      20 MW at $2 above spot take 40,000 off, but a purchase or a resource is missing.
    tables:
      trades: |
        party,month,area,side,ucap_mw,price,resource
        Tern,2026-07,NYC,sell,20,14,
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Tern,22762400,0,0
    findings: [sold-unbought trades!E2]
  - name: A Locality's price below that of the area around it
    why: >
      $1.20 for $12 takes 6 × 79.8 × 10,800 off the year.
    tables:
      prices: |
        month,area,price,excess
        Summer 2026,NYCA,5,0.1
        Summer 2026,G-J,6,0.05
        Summer 2026,NYC,1.2,0.05
        Winter 2026-27,NYCA,3,0.1
        Winter 2026-27,G-J,3,0.05
        Winter 2026-27,NYC,7,0.05
    expect:
      year_totals: |
        party,cost,revenue,sanctions
        Tern,17631360,0,0
    findings: [price-below-outer prices!C4]
  - name: A trade runs from its first month to its last, and only the year's months count
    why: >
      50 MW in NYC at $10 save 100,000 in each of July to September. 100 MW at $4, for the calendar year 2026, save
      100,000 in each summer month and cost 100,000 in November and December. 22,802,400 − 300,000 − 400,000.
    tables:
      trades: |
        party,Start month,End month,area,side,ucap_mw,price
        Tern,2026-07,2026-09,NYC,buy,50,10
        Tern,2026-01,2026-12,NYCA,buy,100,4
    expect:
      year_totals: |
        party,cost
        Tern,22102400
  - name: A trade that ends before it starts, or before the year
    why: Neither covers a month of 2026-27.
    tables:
      trades: |
        party,month,last_month,area,side,ucap_mw,price
        Tern,2026-09,2026-07,NYC,buy,50,10
        Tern,2026-01,2026-04,NYCA,buy,100,4
    findings: [value-range trades!C2, year-other trades!B3]
  - name: Terms that may be read another way
    why: >
      A strip "to 1 November" saves 100,000 in six months and costs 150,000 in the seventh. Rows for July and August that
      both end in August save 10,000 three times.
    tables:
      trades: |
        party,month,last_month,area,side,ucap_mw,price
        Tern,2026-05-01,2026-11-01,NYC,buy,50,10
        Tern,2026-07,2026-08-31,NYCA,buy,10,4
        Tern,2026-08,2026-08-31,NYCA,buy,10,4
    expect:
      year_totals: |
        party,cost
        Tern,22322400
    findings: [trade-term-doubtful trades!C2, trade-term-doubtful trades!C4]
  - name: A trade that ends inside a month
    why: Capacity is bought for whole months.
    tables:
      trades: |
        party,month,last_month,area,side,ucap_mw,price
        Tern,2026-07-15,2026-09-14,NYC,buy,50,10
    findings: [value-invalid trades!C2]
