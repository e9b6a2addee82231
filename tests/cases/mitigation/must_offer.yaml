cases:
  - name: Mitigated UCAP that is not offered
    why: >
      23.4.5.4 and .4.2. NYC's price is (12,000 − MW) ÷ 100. May: of 600 MW, 40 are excused and 500 offered. The other
      60 take 16.60 to 16: 1.5 × 0.60 × 1,000 × 560 = 504,000, which falls on the supplier and not on Zelkova. June:
      100 are missing, of which withheld covers 20 (a rise of 0.20, too small). The other 80 cost 1.5 × 0.80 × 1,000 ×
      600 = 720,000. July's 0.05 MW cannot be offered. Nobody is known to control X.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYC,10000,20,40,1.2
        2026-07,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A,J,500,0
        2026-05,Rest,R,J,9840,0
        2026-06,Alder,A,J,500,0
        2026-06,Rest,R,J,9840,0
        2026-06,Elm,X,J,10,0
        2026-07,Alder,A,J,599.95,0
        2026-07,Rest,R,J,9840,0
        2026-07,Elm,X,J,10,0
      resources: |
        resource,period,zone,ucap_mw
        A,Summer 2026,J,600
        R,Summer 2026,J,9840
        X,Summer 2026,J,10
      excused_sales: |
        month,resource,excused_mw
        2026-05,A,40
      control: |
        resource,party
        A,Zelkova
      withheld: |
        month,party,zone,mw,other_controlled_mw,kind
        2026-06,Alder,J,20,580,
    expect:
      offer_screen: |
        month,resource,not_offered_mw,complies
        2026-05,A,60,no
        2026-06,A,100,no
        2026-07,A,0,yes
      penalties: |
        month,party,kind,mw,amount
        2026-05,Alder,not offered,560,504000
        2026-06,Alder,not offered,600,720000
        2026-06,Alder,physical withholding,600,0
    only: [penalties]
    findings:
      - resource-unnamed withheld!A2
      - not-offered offers!E2
      - not-offered offers!E4
      - control-unknown resources!A4
      - undistributed !
