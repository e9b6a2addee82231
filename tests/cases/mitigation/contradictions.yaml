# Inputs that cannot all be right, or that leave something out. NYC's price is (12,000 − MW) ÷ 100.
tables:
  curves: |
    month,area,requirement_mw,reference_price,max_price,zero_crossing
    2026-05,NYC,,20,40,1.2
    2026-07,NYC,10000,20,40,1.2
  monthly_requirements: |
    month,area,ucap_mw
    2026-05,NYC,10000
  offers: |
    month,supplier,resource,zone,mw,price
    2026-05,Alder,A1,J,300,0
    2026-05,Aspen,A2,J,300,16
    2026-05,Rest,R,J,9800,0
    2026-07,Alder,A1,J,300,0
    2026-07,Aspen,A2,J,300,16
    2026-07,Rest,R,J,9800,0
cases:
  - name: A group within a group, and a rebuttal by a stranger
    why: Alder belongs to Aspen, which belongs to Grove, so Grove has all 600 MW. Aldr has nothing to rebut.
    tables:
      affiliates: |
        party,group
        Alder,Aspen
        Aspen,Grove
      control: |
        resource,party,rebutted
        A1,Aldr,yes
    expect:
      pivotal: |
        month,party,controlled_mw,pivotal
        2026-05,Grove,600,yes
    findings: [facts-disagree control!B2, zone-untested curves!B2, zone-untested curves!B3]

  - name: Parties that name each other are one group
    why: Together they have 600 MW.
    tables:
      affiliates: |
        party,group
        Alder,Aspen
        Aspen,Alder
    expect:
      pivotal: |
        month,party,controlled_mw
        2026-05,Alder,600
    findings: [zone-untested curves!B2, zone-untested curves!B3]

  - name: A floor on a partly grandfathered resource, and months that could have ended floors
    why: >
      Nothing says how much of A2's UCAP is exempt, and its year before May 2026 is not given. The SCR has nine months,
      and May and July make eleven. June is not given.
    tables:
      floor_resources: |
        resource,first_month,floor,study_year
        A2,2025-05,10,2025
      inflation_rates: |
        capability_year,rate
        2026,0%
      grandfathering: |
        facility,zone,cris_mw,existing_date
        A2,J,100,2000-01-01
      scr_floors: |
        scr,resource,zone,mw,first_month,rip_payment,other_benefits,accepted_months
        S,A1,J,10,2025-05,0,0,9
    expect:
      scr_offer_floors: |
        accepted_months,reason
        11,Its floor applies.
    findings: [facts-disagree floor_resources!A2, history-gap floor_resources!B2, history-gap scr_floors!H2]

  - name: An export that skips a month, and rows that differ on the other MW
    why: Birch's rows say 500 and 900 MW, so 900 are taken. 100 MW take 16 to 15, and 1.5 × 1 × 1,000 × 1,000 is due.
    tables:
      external_sales: |
        sale,month,party,zone,mw,external_revenue,could_buy_out
        S,2026-05,Alder,J,10,30,no
        S,2026-07,Alder,J,10,30,no
      withheld: |
        month,party,zone,mw,other_controlled_mw,resource
        2026-07,Birch,J,50,500,B1
        2026-07,Birch,J,50,900,B2
      offers: |
        month,supplier,resource,zone,mw,price
        2026-05,Rest,R,J,10400,0
        2026-07,Rest,R,J,10400,0
    expect:
      penalties: |
        mw,amount
        1000,1500000
    findings: [comparison-period-gap external_sales!B3, facts-disagree withheld!E3]
