tables:
  upgrades: |
    upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
    U1,highway,1000000,no,100,Grid,100
  shares: |
    upgrade,project,developer,impact_mw,cost
    U1,A,Alder,40,400000
    U1,B,Birch,30,300000
  depreciation: |
    year,remaining
    1,1
cases:
  - name: Forfeited Security pays for construction and earns nothing
    why: >
      B forfeits 200,000 of 300,000, and the rest goes back. With A's 400,000 that is still 60%. LSEs fund the other
      400,000, so A and the owner have half of the TCCs each. B's 30 MW join the 30 that were unused. C pays 800,000 ×
      10 ÷ 100.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,security,B,,
        2024-03-01,,default,B,,
        2024-04-01,U1,forfeit,B,200000,
        2024-12-01,U1,in service,,1000000,
        2025-05-01,U1,award,,,
        2025-06-01,U1,headroom,C,,10
    expect:
      positions: |
        upgrade,party,mw,forfeited,held_after_default,net_cost,tccs_pending,tccs_held
        U1,A,40,,,400000,50,
        U1,B,0,200000,0,200000,,
        U1,C,10,,,80000,10,
        U1,Grid,,,,0,,40
      status: |
        upgrade,lse_funding,headroom_mw
        U1,400000,50

  - name: A default with nothing forfeited
    why: >
      Construction has begun. B gets its 300,000 back, and LSEs fund all but A's 400,000.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,security,B,,
        2024-02-01,U1,construction,,,
        2024-03-01,U1,default,B,,
        2024-12-01,U1,in service,,1000000,
    expect:
      positions: |
        upgrade,party,net_cost
        U1,B,0
        U1,LSEs,600000
    findings: [forfeit-absent events!C5]

  - name: A default undoes the trigger
    why: >
      25.7.12.3.1. Only A's 400,000 counts until something is forfeited.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,security,B,,
        2024-03-01,U1,default,Birch,,
    expect:
      status: |
        upgrade,stage,funded
        U1,triggered,400000
      positions: |
        upgrade,party,held_after_default,still_due
        U1,B,300000,0
    findings: [trigger-undone events!C4]

  - name: A sale passes the position on every upgrade to the buyer
    why: >
      B has posted 100,000 of 300,000 on U1, and nothing of 50,000 on U2. Cedar then pays what is due on U1.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw
        U1,highway,1000000,no,100
        U2,byway,50000,yes,10
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,B,Birch,30,300000
        U2,B,Birch,5,50000
      events: |
        date,upgrade,event,party,amount,mw,buyer
        2024-01-10,U1,security,B,100000,,
        2024-03-01,,sale,B,,,Cedar
        2024-04-01,U1,cash,Cedar,,,
    expect:
      project_sales: |
        project,date,upgrade,seller,buyer,net_cost,still_due,security
        B,2024-03-01,U1,Birch,Cedar,100000,200000,100000
        B,2024-03-01,U2,Birch,Cedar,0,50000,0
      parties: |
        party,developer,net_cost,still_due
        B,Cedar,300000,50000

  - name: A sale on only one of two upgrades
    why: >
      A project has one Developer.
    tables:
      upgrades: |
        upgrade,category,cost,fully_allocated,size_mw
        U1,highway,1000000,no,100
        U2,byway,50000,yes,10
      shares: |
        upgrade,project,developer,impact_mw,cost
        U1,B,Birch,30,300000
        U2,B,Birch,5,50000
      events: |
        date,upgrade,event,party,amount,mw,buyer
        2024-03-01,U1,sale,B,,,Cedar
    expect:
      parties: |
        party,developer
        B,Cedar; Birch
    findings: [project-split events!B2]

  - name: The seller pays after the sale
    why: >
      Birch no longer has a project.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,buyer
        2024-03-01,,sale,B,,,Cedar
        2024-04-01,U1,cash,Birch,,,
    findings: [event-impossible events!D3]

  - name: The sale of an unknown project
    why: >
      Z has no share anywhere.
    tables:
      events: |
        date,upgrade,event,party,amount,mw,buyer
        2024-03-01,,sale,Z,,,Cedar
    findings: [event-impossible events!D2]

  - name: A forfeit with no default
    why: >
      B is in good standing.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,security,B,,
        2024-04-01,U1,forfeit,B,,
    findings: [event-impossible events!D4]

  - name: A forfeit of more than was posted
    why: >
      B posted 300,000.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,security,B,,
        2024-03-01,U1,default,B,,
        2024-04-01,U1,forfeit,B,300000.01,
    findings: [event-impossible events!E5]

  - name: A payment after a default
    why: >
      B owes no more.
    tables:
      events: |
        date,upgrade,event,party,amount,mw
        2024-03-01,U1,default,B,,
        2024-04-01,U1,cash,B,,
    findings: [event-impossible events!D3]

  - name: A forfeit of nothing says that all goes back
    why: >
      B gets its 300,000 back, and no warning asks whether that is meant.
    tables:
      events: |
        date,upgrade,event,party,amount
        2024-01-10,U1,cash,A,
        2024-01-10,U1,security,B,
        2024-02-01,U1,construction,,
        2024-03-01,U1,default,B,
        2024-03-01,U1,forfeit,B,0
        2024-12-01,U1,in service,,1000000
    expect:
      positions: |
        upgrade,party,net_cost
        U1,B,0
    findings: [interest-absent events!C7]
