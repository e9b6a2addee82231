cases:
  - name: The 5% and $0.50 thresholds, and shares to the cent
    why: >
      23.4.5.6.3. NYC's price is (12,000 − MW) ÷ 100. May rises by exactly 5% and $0.50: 1.5 × 0.50 × 1,000 × 500 =
      375,000. June's $0.50 is under 5% of 10.01, and July's $0.49 is under $0.50. August is not offered, which has no
      threshold (23.4.5.4.2): 1.5 × 0.49 × 1,000 × 499 = 366,765. September: 1.5 × 1 × 1,000 × 200 = 300,000. May's
      sevenths are 53,571.4286, 107,142.8571 and 214,285.7143, so the two spare cents go to the first two.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYC,10000,20,40,1.2
        2026-07,NYC,10000,20,40,1.2
        2026-08,NYC,10000,20,40,1.2
        2026-09,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10950,0
        2026-06,Rest,R,J,10949,0
        2026-07,Rest,R,J,11451,0
        2026-08,Rest,R,J,11451,0
        2026-09,Rest,R,J,11900,0
      withheld: |
        month,party,zone,mw,other_controlled_mw,kind
        2026-05,Alder,J,50,450,
        2026-06,Alder,J,50,450,
        2026-07,Alder,J,49,450,
        2026-08,Alder,J,49,450,not offered
        2026-09,Alder,J,200,0,
      lse_loads: |
        lse,zone,load_mw,capability_year
        One,J,100,2026
        One,J,900,2025
        Two,J,200,
        Four,J,400,
    expect:
      penalties: |
        month,price_without,price_with,margin,amount
        2026-05,10.5,10,0,375000
        2026-06,10.51,10.01,-0.0005,0
        2026-07,5.49,5,-0.01,0
        2026-08,5.49,5,,366765
        2026-09,1,0,0.5,300000
      penalty_shares: |
        month,recipient,amount
        2026-05,One,53571.43
        2026-05,Two,107142.86
        2026-05,Four,214285.71
    only: [penalties]
    findings: [recipients-partial lse_loads!C5]
  - name: Who shares a penalty when every price moves
    why: >
      NYC's price is (12,000 − MW) ÷ 100. G-J's is (16,500 − MW) ÷ 100. NYCA's is (33,000 − MW) ÷ 300. 300 MW in zone
      G take G-J and NYC from 10 to 7, and NYCA from 5 to 4: 1.5 × 3 × 1,000 × 1,000 = 4,500,000. 23.4.5.6.3 pays only
      load in the Mitigated Capacity Zones, 3 to 1. 23.4.5.4.2 pays every affected region, 3 to 1 to 4.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYCA,30000,10,20,1.1
        2026-05,G-J,15000,15,30,1.1
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYCA,30000,10,20,1.1
        2026-06,G-J,15000,15,30,1.1
        2026-06,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R1,J,11500,0
        2026-05,Rest,R2,G,4000,0
        2026-05,Rest,R3,A,16000,0
        2026-06,Rest,R1,J,11500,0
        2026-06,Rest,R2,G,4000,0
        2026-06,Rest,R3,A,16000,0
      withheld: |
        month,party,zone,mw,other_controlled_mw,kind
        2026-05,Alder,G,300,700,
        2026-06,Alder,G,300,700,not offered
      lse_loads: |
        lse,zone,load_mw
        City,J,300
        Valley,G,100
        West,A,400
    expect:
      penalties: |
        month,area,price_without,price_with,amount
        2026-05,G-J,10,7,4500000
        2026-06,G-J,10,7,4500000
      penalty_shares: |
        month,recipient,amount
        2026-05,City,3375000
        2026-05,Valley,1125000
        2026-06,City,1687500
        2026-06,Valley,562500
        2026-06,West,2250000
    only: [penalties, penalty_shares]
    findings: [recipients-partial lse_loads!C2]
  - name: Withholding outside the zones
    why: >
      23.4.5.6.3 covers only Mitigated Capacity Zones.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10400,0
      withheld: |
        month,party,zone,mw,other_controlled_mw,kind
        2026-05,Alder,K,50,0,
    findings:
      - zone-unmitigated withheld!C2
  - name: Withholding in a month with no auction
    why: >
      There is no price to compare.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10400,0
      withheld: |
        month,party,zone,mw,other_controlled_mw,kind
        2026-06,Alder,J,50,0,
    findings:
      - zone-unmitigated withheld!A2
  - name: One violation entered twice
    why: >
      A blank kind is physical withholding.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10400,0
      withheld: |
        month,party,zone,mw,other_controlled_mw,kind
        2026-05,Alder,J,50,0,
        2026-05,Alder,J,50,0,physical withholding
    findings:
      - key-repeated withheld!F3
  - name: A load counted twice
    why: >
      A blank year covers 2026 too.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10400,0
      lse_loads: |
        lse,zone,load_mw,capability_year
        One,J,100,
        One,J,100,2026
    findings:
      - key-repeated lse_loads!D3
