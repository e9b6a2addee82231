# A supplier that holds only NYC's curve, on which the price is (12,000 − MW) ÷ 100, and all four posted prices.
tables:
  curves: |
    month,area,UCAP Requirement,reference_price,max_price,zero_crossing
    2026-07,NYC,10000,20,40,1.2
  withheld: |
    month,party,zone,mw,other_controlled_mw
    2026-07,Alder,J,100,1200
cases:
  - name: Posted prices of other areas need no curves
    why: 23.4.5.6.3. With 100 MW more the price is 17, so 1.5 × $1 × 1,300,000 kW.
    tables:
      posted_prices: |
        month,area,clearing_price
        2026-07,NYCA,4
        2026-07,GHI,5
        2026-07,NYC,18
        2026-07,LI,30
    expect:
      penalties: "month,party,amount\n2026-07,Alder,1950000"
    findings: [cell-unused posted_prices!C2]

  - name: Unless one of them sets the zone's price
    why: G-J holds NYC's price up, so its curve says what the 100 MW are worth.
    tables:
      posted_prices: |
        month,area,clearing_price
        2026-07,G-J,18
        2026-07,NYC,18
    findings: [curve-missing posted_prices!B2]
