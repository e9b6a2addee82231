tables:
  upgrades: |
    upgrade,category,cost,fully_allocated,size_mw,owner,incremental_tccs
    U1,highway,1000000,no,100,Grid,100
  shares: |
    upgrade,project,developer,impact_mw,cost
    U1,A,Alder,40,400000
    U1,B,Birch,20,200000
  elections: |
    upgrade,party,extra_cost
    U1,Alder,50000
cases:
  - name: The elector pays the actual extra, which earns no TCCs
    why: 25.7.12.7. A pays 400,000 + 70,000. The LSEs fund 1,000,000 − 600,000, and the TCCs go 40, 20 and 40.
    tables:
      events: |
        date,upgrade,event,party,amount,extra_cost
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2024-12-01,U1,in service,,1000000,70000
        2025-05-01,U1,award,,,
    expect:
      positions: |
        party,role,allocation,net_cost,still_due,tccs_pending
        A,developer,400000,400000,0,40
        A,elector,50000,70000,0,
        LSEs,lse,,400000,,
      parties: |
        party,net_cost,developer
        A,470000,Alder

  - name: The extra is due, passes to a buyer, and does not count toward the trigger
    why: A has paid 400,000 and owes 50,000. The trigger needs 600,000 − 400,000 more.
    tables:
      events: |
        date,upgrade,event,party,buyer
        2024-01-10,U1,cash,A,
        2024-02-01,U1,sale,A,Cedar
    expect:
      parties: |
        party,net_cost,still_due,developer
        A,400000,50000,Cedar
      project_sales: |
        project,net_cost,still_due
        A,400000,50000
      status: |
        upgrade,missing_to_trigger
        U1,200000

  - name: An owner's extra with no actual cost is taken at its estimate
    why: The owner pays the 50,000, and the LSEs 400,000 as without it.
    tables:
      elections: |
        upgrade,party,extra_cost
        U1,Grid,50000
      events: |
        date,upgrade,event,party,amount
        2024-01-10,U1,cash,A,
        2024-01-10,U1,cash,B,
        2024-12-01,U1,in service,,1000000
    expect:
      parties: |
        party,net_cost
        Grid,50000
        LSEs,400000
    findings: [extra-estimated events!E4]

  - name: An election lapses when its project no longer pays
    why: A retest to nothing leaves A with no share, so it may no longer elect (25.7.12.7).
    tables:
      events: |
        date,upgrade,event,party,amount
        2024-01-10,U1,cash,A,
        2024-06-01,U1,retest,A,0
    expect:
      parties: |
        party,net_cost,still_due
        A,0,0
    findings: [election-lapsed events!C3, interest-absent events!C3]

  - name: An extra that nobody elected
    why: Only an election says who pays.
    tables:
      elections: null
      events: |
        date,upgrade,event,party,amount,extra_cost
        2024-01-10,U1,cash,A,,
        2024-01-10,U1,cash,B,,
        2024-12-01,U1,in service,,1000000,70000
    findings: [event-impossible events!F4]

  - name: Cells that cannot all be right
    why: >
      Elm has no share. 20 of 100 MW cost 200,000, not 20,000 (25.7.12.2). An estimate of 1,100 after 1,000,000 is in
      thousands. Each is followed.
    tables:
      shares: |
        upgrade,project,impact_mw,cost
        U1,A,40,400000
        U1,B,20,20000
      elections: |
        upgrade,party,extra_cost
        U1,Elm,50000
      events: |
        date,upgrade,event,amount,party
        2024-01-10,U1,estimate,1100,
        2024-01-05,U1,cash,,A
    expect:
      parties: |
        party,still_due
        B,20000
        Elm,50000
    findings: [elector-unknown elections!B2, share-disproportionate shares!D3, cost-far events!D2]
