# One carries 500 + 100 + 50 = 650, which is 100 over. Two carries 500 + 150 + 150 = 800, which is 60 over.
tables:
  settings: |
    name,value
    class_year,2021
  zones: |
    zone,cris_mw,ucdf,load_mw,lfu
    A,1000,0,500,0
    B,100,0,100,0
    F,2000,0,2500,0
  interfaces: |
    interface,upstream_zones,limit_mw
    One,A,550
    Two,A-B,740
  projects: |
    project,developer,zone,requested_cris_mw,nameplate_mw,ucdf
    P,Alder,A,100,100,0
    Q,Birch,A,50,50,0
    R,Cedar,B,150,150,0
  candidates: |
    candidate,constraints,mw,cost,category
    Small,One,40,3000000,byway
    Medium,One,85,5000000,highway
    Large,One,500,9000000,highway
    Second,Two,60,2000000,byway
    Free,Two,1,0,byway
cases:
  - name: Two small upgrades beat the one that is cheapest per MW
    why: >
      Small and Medium give 125 MW for $8m, against Large's $9m. They carry 100 × 40 ÷ 125 = 32 and 68, shared 2 to 1.
      Second is exactly enough and is shared 100 to 50 to 150. Free is not needed.
    expect:
      upgrades: |
        upgrade,cost,size_mw,used_mw,relieves
        Small,3000000,40,32,One
        Medium,5000000,85,68,One
        Second,2000000,60,60,Two
      impacts: |
        project,upgrade,mw
        P,Small,21.333333
        Q,Small,10.666667
        P,Medium,45.333333
        Q,Medium,22.666667
        P,Second,20
        Q,Second,10
        R,Second,30
    only: [upgrades, impacts]

  - name: One upgrade serves two constraints, and alternatives exclude each other
    why: >
      Left and Right would do for $2, but are alternatives. Short misses by 0.000001 MW. Both is used for the greater
      need, 100. P claims the greater of 66.67 and 20, Q of 33.33 and 10, and R 30: 130 in all, scaled to 100.
    tables:
      candidates: |
        candidate,constraints,mw,cost,category,alternative
        Left,One,100,1,byway,Route
        Right,Two,60,1,byway,Route
        Short,One; Two,59.999999,30,byway,
        Both,one; two,100,50,highway,
    expect:
      upgrades: |
        upgrade,used_mw,relieves
        Both,100,One; Two
      impacts: |
        project,upgrade,mw
        P,Both,51.282051
        Q,Both,25.641026
        R,Both,23.076923
    only: [upgrades, impacts]

  - name: When a project drops out, the upgrades are chosen again
    why: >
      Without Q, One is 50 over, which Medium covers alone, and Two is 10 over. P had a third of its request and now has
      half. One holds P and Q to 50 of Two's 240 MW of room, so all of R fits.
    options: [--without, q]
    expect:
      changes: |
        kind,name,deliverable_before_mw,deliverable_after_mw,cost_before,cost_after
        project,P,33.3,50,,
        project,Q,16.6,,,
        project,R,150,150,,
        upgrade,Small,,,3000000,
        upgrade,Medium,,,5000000,5000000
        upgrade,Second,,,2000000,2000000
      impacts: |
        project,upgrade,mw
        P,Medium,50
        P,Second,4
        R,Second,6
    only: [changes, impacts]

  - name: Projects that no candidate makes deliverable keep their Deliverable MW, and pay nothing
    why: >
      25.7.4. One needs 100 and is offered 99.9, so P and Q keep a third: 33.3 and 16.6. Beside those, R puts Two at
      500 + 49.9 + 150, which is 59.9 over, and pays for that alone.
    tables:
      interfaces: |
        interface,upstream_zones,limit_mw
        One,A,550
        Two,A-B,640
      candidates: |
        candidate,constraints,mw,cost,category
        Short,One,99.9,1,byway
        Second,Two,60,2,byway
        Double,Two,200,3,byway
    expect:
      upgrades: |
        upgrade,used_mw
        Second,59.9
      impacts: |
        project,upgrade,mw
        R,Second,59.9
      projects: |
        project,deliverable_mw,deliverable_with_upgrades,cris_mw
        P,33.3,no,33.3
        Q,16.6,no,16.6
        R,90,yes,150
      deliverable: |
        project,deliverable_mw,deliverable_with_upgrades
        P,33.3,no
        R,90,yes
    only: [upgrades, impacts]
    findings: [unrelieved candidates!]

  - name: Needs that can be met only one at a time
    why: Each constraint has one candidate, and only one of the two may be built.
    tables:
      candidates: |
        candidate,constraints,mw,cost,category,alternative
        Left,One,100,1,byway,Route
        Right,Two,60,1,byway,Route
    expect:
      upgrades: ""
    only: [upgrades]
    findings: [unrelieved candidates!]

  - name: Unknown names
    why: There is no interface Three and no project Z.
    tables:
      settings: |
        name,value
        class_year,2021
        without,Z
      candidates: |
        candidate,constraints,mw,cost,category
        Third,Three,100,1,byway
    findings: [reference-unknown candidates!B2, reference-unknown settings!B3]

  - name: MW that an earlier Class Year uses are not there for this one
    why: 25.7.12.6. One needs 100. Taken has 120 − 30 = 90 to spare, too few; Shared has 200 − 100.
    tables:
      candidates: |
        candidate,constraints,mw,cost,category,funded_cost,funded_mw
        Taken,One; Two,120,4,highway,1,30
        Shared,One; Two,200,6,highway,3,100
    expect:
      upgrades: |
        upgrade,size_mw,used_mw,funded_cost,funded_mw
        Shared,200,100,3,100
    only: [upgrades]
