cases:
  - name: Pivotal with affiliates, and the cap
    why: >
      23.4.5.2. NYC's price is (12,000 − MW) ÷ 100. May has 10,400 MW, so the level is 16. The affiliates hold exactly
      500 MW, of which 100 are needed; Birch is 0.1 MW too small. June has 10,500 MW, so none of the 500 is needed.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,J,300,16
        2026-05,Aspen,A2,J,200,16.01
        2026-05,Birch,B,J,499.9,30
        2026-05,Rest,R,J,9400.1,0
        2026-06,Alder,A1,J,300,16
        2026-06,Aspen,A2,J,200,16.01
        2026-06,Birch,B,J,499.9,30
        2026-06,Rest,R,J,9500.1,0
      affiliates: |
        party,group
        Alder,Grove
        Aspen,Grove
        Aldr,Grove
    expect:
      reference_levels: |
        month,available_mw,reference_level
        2026-05,10400,16
        2026-06,10500,15
      pivotal: |
        month,party,controlled_mw,needed_mw,pivotal
        2026-05,Grove,500,100,yes
        2026-05,Birch,499.9,99.9,no
        2026-06,Grove,500,0,no
      offer_screen: |
        month,resource,offer_cap,cap_margin,complies
        2026-05,A1,16,0,yes
        2026-05,A2,16,-0.01,no
        2026-05,R,16,16,yes
        2026-06,R,15,15,yes
    only: [offer_screen]
    findings:
      - offer-out-of-bounds offers!F3
      - name-unused affiliates!A4
      - zone-untested curves!B2
  - name: Going-Forward Costs raise the cap for a year
    why: >
      23.4.5.2 and .3. NYC's price is (12,000 − MW) ÷ 100. The level is 16. Costs of 18 asked for on 1 May 2025 hold
      on 1 May 2026, and have lapsed by June. Costs of 10 do not lower the cap.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
        2026-06,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,J,600,17
        2026-05,Alder,A2,J,100,16
        2026-05,Rest,R,J,9700,0
        2026-06,Alder,A1,J,600,17
        2026-06,Alder,A2,J,100,16
        2026-06,Rest,R,J,9700,0
      going_forward_costs: |
        resource,period,going_forward_cost,requested
        A1,Summer 2026,18,2025-05-01
        A2,Summer 2026,10,
        A2,Winter 2026-27,25,
    expect:
      offer_screen: |
        month,resource,offer_cap,complies
        2026-05,A1,18,yes
        2026-05,A2,16,yes
        2026-06,A1,16,no
    findings:
      - costs-lapsed going_forward_costs!D2
      - offer-out-of-bounds offers!F5
  - name: Caps across the two zones
    why: >
      23.4.5.2. NYC's price is (12,000 − MW) ÷ 100. G-J's is (16,500 − MW) ÷ 100. May's levels are 16 (10,400 MW) and
      8 (15,700 MW), and G-J can spare 700 MW. Alder is pivotal only in NYC and Cedar only in G-J, so both get the
      lower level. Birch is pivotal in both, and gets each zone's own. In June G-J can spare 100 MW, and 650 MW is
      pivotal but 649.9 is not.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,G-J,15000,15,30,1.1
        2026-05,NYC,10000,20,40,1.2
        2026-06,G-J,15000,15,30,1.1
        2026-06,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A,J,600,0
        2026-05,Birch,B1,J,600,0
        2026-05,Birch,B2,G,200,0
        2026-05,Cedar,C1,J,100,0
        2026-05,Cedar,C2,H,650,0
        2026-05,Rest,R1,J,9100,0
        2026-05,Rest,R2,G,4450,0
        2026-06,Cedar,C2,H,650,0
        2026-06,Elm,E,I,649.9,0
        2026-06,Rest,R1,J,10400,0
        2026-06,Rest,R2,G,3400.1,0
    expect:
      offer_screen: |
        month,resource,offer_cap
        2026-05,A,8
        2026-05,B1,16
        2026-05,B2,8
        2026-05,C1,8
        2026-05,C2,8
        2026-06,C2,14
      pivotal: |
        month,area,party,pivotal
        2026-06,G-J,Cedar,yes
        2026-06,G-J,Elm,no
  - name: Control attributed and rebutted
    why: >
      23.4.5.5. NYC can spare 400 MW. Alder rebuts all of A1, which passes to Cedar, and keeps 100. Birch rebuts 150
      of its 600, and keeps 450. Elm adds 200 of those 600 to its own 300.
    tables:
      curves: |
        month,area,requirement_mw,reference_price,max_price,zero_crossing
        2026-05,NYC,10000,20,40,1.2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Alder,A1,J,600,0
        2026-05,Alder,A2,J,100,0
        2026-05,Birch,B,J,600,0
        2026-05,Elm,E,J,300,0
        2026-05,Rest,R,J,8800,0
      control: |
        resource,party,mw,rebutted
        A1,Alder,,yes
        A1,Cedar,,
        B,Birch,150,yes
        B,Elm,200,
    expect:
      pivotal: |
        party,controlled_mw,pivotal
        Alder,100,no
        Cedar,600,yes
        Birch,450,no
        Elm,500,yes
