# Grandfathering and the Competitive Entry Exemption (MST 23.4.5.7.7 to 23.4.5.7.9).
cases:
  - name: Grandfathering on each side of each date
    why: >-
      NYC: on or before 7 March 2008. Elsewhere: by 29 June 2012, for 100 + 2 MW. In a new zone, construction and CRIS
      both come before the filing, and are shown in time. A wholly exempt Examined Facility needs no test.
    tables:
      grandfathering: |
        facility,zone,cris_mw,existing_date,grandfathered_cris_mw,zone_filing_date,construction_date,qualified_date,qualified_mw,demonstrated
        City,J,100,2008-03-07,,,,,,
        City late,J,100,2008-03-08,,,,,,
        Valley,G,102,2012-06-29,100,,,,,
        Valley uprated,G,102.1,2012-06-29,100,,,,,
        Valley late,G,100,2012-06-30,100,,,,,
        Begun,H,100,,,2013-03-31,2013-03-30,2012-01-01,80,yes
        Begun late,H,100,,,2013-03-31,2012-01-01,2013-03-31,80,yes
        Not shown,H,100,,,2013-03-31,2013-03-30,2012-01-01,80,no
        Begun in NYC,J,100,,,2013-03-31,2013-03-30,2012-01-01,80,yes
      examined_facilities: |
        facility,zone,summer_mw,winter_mw
        Valley,G,90,95
    expect:
      grandfathered: |
        facility,exempt_mw,remaining_mw,margin_days
        City,100,0,0
        City late,0,100,-1
        Valley,102,0,0
        Valley uprated,102,0.1,0
        Valley late,0,100,-1
        Begun,80,20,1
        Begun late,0,100,0
        Not shown,0,100,1
        Begun in NYC,0,100,
      determinations: |
        facility,exempt,offer_floor
        Valley,yes,

  - name: Competitive entry, withdrawal and revocation
    why: >-
      Allowed contracts, those with others and those from the Entry Date do not count. A lease below market value does,
      as does an allowed contract with a further provision. Two business days from Thursday 3 June 2021 end on Monday
      the 7th. A withdrawal brings 75% × 20 = 15 though the facility's cost is 5. So does a revocation on 15 June 2024,
      30 days after notice, from July.
    tables:
      settings: |
        name,value
        class_year,2021
      net_cones: |
        area,mitigation_net_cone
        NYC,20
      examined_facilities: |
        facility,zone,summer_mw,winter_mw,unit_net_cone
        Prompt,J,1,1,5
        Revoked,J,1,1,5
        Clean,J,1,1,
      floor_resources: |
        resource,first_month
        Revoked,2024-05
      entry_requests: |
        facility,class_year,sponsor_affiliate,request_date,request_deadline,entry_date,withdrawn_date,information_refused,revocation_notice_date,revoked_date,commission_ordered
        Clean,2013,no,2013-03-01,2013-03-01,2016-05-01,,,,,
        Old,2012,no,,,,,,,,
        Late,2021,no,2021-03-02,2021-03-01,,,,,,
        Affiliate,2021,yes,,,,,,,,
        Sponsored,2021,no,,,2024-05-01,,,,,
        Prompt,2021,no,,,,2021-06-07,,,,
        Slow,2021,no,,,,2021-06-08,,,,
        Silent,2021,no,,,,,yes,,,
        Revoked,2021,no,,,,,,2024-05-16,2024-06-15,
        Ordered,2021,no,,,,,,,2024-06-15,yes
      contracts: |
        facility,contract,sponsor,kind,date,conditions_met,other_provision
        Clean,Interconnection,yes,interconnection,,,
        Clean,Lease,yes,real property,,yes,
        Clean,Hedge,no,other,,,
        Clean,Later sale,yes,other,2016-05-01,,
        Sponsored,Lease,yes,real property,,no,
        Sponsored,Easement,yes,easement,,,yes
        Sponsored,Sale,yes,other,2024-04-30,,
        Prompt,Sale,yes,other,2021-06-03,,
        Slow,Sale,yes,other,2021-06-03,,
    expect:
      competitive_entry: |
        facility,outcome,non_qualifying_contracts,floor_from
        Clean,exempt,0,
        Old,denied,0,
        Late,denied,0,
        Affiliate,denied,0,
        Sponsored,denied,3,
        Prompt,withdrawn,1,
        Slow,ineligible,1,
        Silent,ineligible,0,
        Revoked,revoked,0,2024-06-15
        Ordered,revoked,0,2024-06-15
      determinations: |
        facility,exempt,offer_floor
        Prompt,no,15
        Revoked,no,15
        Clean,yes,
      offer_floors: |
        resource,month,offer_floor
        Revoked,2024-07,15
    only:
      - offer_floors
    findings: [facts-disagree entry_requests!B2]

  - name: A revocation comes after 29 days
    why: >-
      23.4.5.7.9.5.2 asks for 30.
    tables:
      entry_requests: |
        facility,class_year,sponsor_affiliate,revocation_notice_date,revoked_date
        Alder,2021,no,2024-05-17,2024-06-15
    findings:
      - dates-invalid entry_requests!E2
