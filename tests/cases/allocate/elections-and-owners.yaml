tables:
  settings: |
    name,value
    class_year,2021
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw
    A,Alder,C,100,100
    B,Birch,E,50,60
    C,Alder,F,100,120
  upgrades: |
    upgrade,category,cost,size_mw,owner,incremental_tccs,elective_cost,elected_by
    H,highway,1000,100,North,10,,
  impacts: |
    project,upgrade,mw
    A,H,30
    B,H,10
    C,H,10
cases:
  - name: A project elects a larger upgrade
    why: >-
      25.7.12.7: B pays its 100 and 1,400 - 1,000 = 400. A still pays 300, and 500 stays under the 600 trigger.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,owner,incremental_tccs,elective_cost,elected_by
        H,highway,1000,100,North,10,1400,B
    expect:
      projects: |
        project,elective_cost,total_cost,incremental_tccs
        A,,300,3
        B,400,500,1
      upgrades: |
        upgrade,build_triggered
        H,no
      reconciliation: |
        upgrade,cost,elective_cost,difference
        H,1400,400,0

  - name: A developer with two projects elects
    why: >-
      25.7.12.7: Alder pays 300 + 100 + 400; neither project alone bears the extra.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,owner,incremental_tccs,elective_cost,elected_by
        H,highway,1000,100,North,10,1400,Alder
    expect:
      developers: |
        developer,elective_cost,total_cost
        Alder,400,800
      projects: |
        project,total_cost
        A,300
        C,100

  - name: The owner elects
    why: >-
      25.7.12.7: North pays 1,400 - 1,000 = 400, and holds 10 x 50/100 = 5 TCCs for the LSEs (25.7.2.2).
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,owner,incremental_tccs,elective_cost,elected_by
        H,highway,1000,100,North,10,1400,North
    expect:
      owners: |
        owner,developers_cost,remainder_cost,elective_cost,owner_tccs
        North,500,500,400,5

  - name: An election at the same cost
    why: >-
      25.7.12.7: 1,000 - 1,000 = 0.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,owner,incremental_tccs,elective_cost,elected_by
        H,highway,1000,100,North,10,1000,B
    expect:
      elections: |
        upgrade,party,extra_cost
        H,B,0

  - name: An election lapses when its project drops out
    why: >-
      Without B, nobody owes the 400, and the upgrade is the one of 1,000. B had owed 100 + 400.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,owner,incremental_tccs,elective_cost,elected_by
        H,highway,1000,100,North,10,1400,B
    options: [--without, B]
    expect:
      reconciliation: |
        upgrade,cost,elective_cost
        H,1000,
      project_changes: |
        project,cost_before,cost_after
        B,500,0

  - name: A cheaper election is refused
    why: >-
      25.7.12.7 has no negative difference: 999.99 < 1,000.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,owner,incremental_tccs,elective_cost,elected_by
        H,highway,1000,100,North,10,999.99,B
    findings:
      - election-invalid upgrades!G2

  - name: An outsider may not elect
    why: >-
      25.7.12.7 names only the builder and contributing Developers.
    tables:
      upgrades: |
        upgrade,category,cost,size_mw,owner,incremental_tccs,elective_cost,elected_by
        H,highway,1000,100,North,10,1400,Zed
    findings:
      - election-invalid upgrades!H2

  - name: Two owners
    why: >-
      25.7.12.3.1: 500 x 75% = 375 and x 25% = 125; 5 TCCs give 3.75 and 1.25, so 4 and 1.
    tables:
      owner_shares: |
        upgrade,owner,share
        H,East,75%
        H,West,25%
    expect:
      owners: |
        owner,cost,developers_cost,owner_tccs
        East,750,375,4
        West,250,125,1
    only: [owners]

  - name: Owners must cover the whole upgrade
    why: >-
      75% + 24.9% = 99.9%.
    tables:
      owner_shares: |
        upgrade,owner,share
        H,East,75%
        H,West,24.9%
    findings:
      - owner-shares owner_shares!C2
