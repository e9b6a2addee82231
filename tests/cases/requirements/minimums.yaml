tables:
  areas: |
    period,area,peak_mw,irm,lcr,derating_factor,may_lcr
    Summer 2026,NYCA,1000,20%,,,
    Summer 2026,NYC,500,,80%,,
  resources: |
    resource,zone,period,icap_mw,ucap_mw
    Up,A,Summer 2026,500,400
    City,J,Summer 2026,300,240
    Cable,J,Summer 2026,200,200
cases:
  - name: The published figures
    why: >
      5.10: 31,542 × 1.22 = 38,481.24, × 0.8679 = 33,397.868196 (the NYSRC gives 38,481 and 33,397). 31,469 × 1.244 =
      39,147.436, × 0.87 = 34,058.26932 (39,148 and 34,059). 5.11.5: 11,004.6 × 0.785 = 8,638.611, × 0.9482 =
      8,191.13095 (NYISO gives 8,191.1).
    tables:
      resources: null
      areas: |
        period,area,peak_mw,irm,lcr,derating_factor
        Summer 2024,NYCA,31542,22.0%,,13.21%
        Summer 2025,NYCA,31469,24.4%,,13.00%
        Summer 2025,NYC,11004.6,,78.5%,5.18%
    expect:
      requirements: |
        period,area,icap_mw,ucap_mw
        Summer 2024,NYCA,38481.24,33397.868196
        Summer 2025,NYCA,39147.436,34058.26932
        Summer 2025,NYC,8638.611,8191.13095
    only: [requirements]
  - name: Forecasts, and the translation on each side of May 2024
    why: >
      5.10: 500 × 1.02 = 510, and the ISO's 500 in place of 450, × 0.98 = 490; 1,000 × 1.2 = 1,200. Winter 2023-24
      divides by Adjusted ICAP: 720 ÷ 800 × 1,200 = 1,080. Summer 2024 divides by ICAP, without the import or the unit
      that retires on 31 October, but with the one of 1 November: (720 + 180) ÷ (1,000 + 200) × 1,200 = 900. LI is
      490 × 100% × 180 ÷ 200 = 441. So few zones and resources get warnings.
    tables:
      districts: |
        district,zone,adjusted_actual_load_mw,growth,iso_load_mw
        North,A,500,2%,
        Island,K,450,-2%,500
      areas: |
        period,area,irm,lcr
        Winter 2023-24,NYCA,20%,
        Summer 2024,NYCA,20%,
        Summer 2024,LI,,100%
      resources: |
        resource,zone,period,icap_mw,adjusted_icap_mw,ucap_mw,retirement_date
        Up,A,Winter 2023-24,1000,800,720,
        Up,A,Summer 2024,1000,800,720,
        Going,K,Summer 2024,100,100,10,2024-10-31
        Staying,K,Summer 2024,200,190,180,2024-11-01
        Import,External,Summer 2024,300,300,300,
    expect:
      district_forecasts: |
        district,forecast_mw
        North,510
        Island,490
      requirements: |
        period,area,peak_mw,icap_mw,derating_factor,ucap_mw,notes
        Winter 2023-24,NYCA,1000,1200,0.1,1080,
        Summer 2024,NYCA,1000,1200,0.25,900,retiring: Going.
        Summer 2024,LI,490,490,0.1,441,
    findings: [part-of-area areas!A2, part-of-area areas!A3, part-of-area areas!A4]
  - name: Locality Exchange MW and a UDR election
    why: >
      5.11.5: the least of CRIS, DMNC and notice is 20, 30 and 50 in turn; half of 100 is 50. NYC is (400 − 50) ×
      440 ÷ 500 = 308. In May, without 100 of the cable's MW, it is (500 × 0.7 − 50) × 340 ÷ 400 = 255. The NYCA is
      1,200 × 840 ÷ 1,000 = 1,008 in every month.
    tables:
      areas: |
        period,area,peak_mw,irm,lcr,may_lcr
        Summer 2026,NYCA,1000,20%,,
        Summer 2026,NYC,500,,80%,70%
      locality_exports: |
        period,area,resource,cris_mw,dmnc_mw,notice_mw,exchange_factor
        Summer 2026,NYC,X,20,90,90,0.5
        Summer 2026,NYC,Y,90,30,90,0.5
        Summer 2026,NYC,Z,90,90,50,0.5
      udr_elections: &election |
        capability_year,resource,zone,mw
        2026,Cable,J,100
    expect:
      requirements: |
        period,area,icap_mw,exchange_mw,ucap_mw
        Summer 2026,NYC,400,50,308
      monthly_requirements: |
        month,area,icap_mw,ucap_mw
        2026-05,NYC,350,255
        2026-06,NYC,400,308
        2026-05,NYCA,1200,1008
  - name: An election needs May's LCR
    why: 5.11.4 has the ISO set that figure.
    tables: {udr_elections: *election}
    findings: [cell-blank areas!G3]
  - name: May's LCR needs an election
    why: Without one, 5.11.4 treats all months alike, and the figure would go unused.
    tables:
      areas: |
        period,area,peak_mw,lcr,may_lcr
        Summer 2026,NYC,500,80%,70%
    findings: [area-invalid areas!E2]
  - name: An elected resource must lie in the Locality
    why: Up is in zone A, so leaving it out of NYC's ratio would change nothing.
    tables:
      areas: |
        period,area,peak_mw,lcr,may_lcr
        Summer 2026,NYC,500,80%,70%
      udr_elections: |
        capability_year,resource,zone,mw
        2026,Up,J,100
    findings: [area-invalid udr_elections!B2]
  - name: No peak and no districts
    why: A blank is not zero.
    tables:
      areas: |
        period,area,peak_mw,irm
        Summer 2026,NYCA,,20%
    findings: [area-invalid areas!C2]
  - name: UCAP above ICAP, or no resources, gives no derating factor
    why: The NYCA's ratio would be 500 ÷ 400, and NYC's 0 ÷ 0.
    tables:
      resources: |
        resource,zone,period,icap_mw,ucap_mw
        Up,A,Summer 2026,400,500
    findings: [area-invalid areas!F2, area-invalid areas!F3]
  - name: The peak hour among the hourly loads
    why: 5.10. Tuesday 14 July is a business day, and its eleven zones come to 11 × 100.
    tables:
      areas: null
      resources: null
      hourly_loads: |
        time_stamp,zone,load_mw
        2026-07-14 17:00,A,100
        2026-07-14 17:00,B,100
        2026-07-14 17:00,C,100
        2026-07-14 17:00,D,100
        2026-07-14 17:00,E,100
        2026-07-14 17:00,F,100
        2026-07-14 17:00,G,100
        2026-07-14 17:00,H,100
        2026-07-14 17:00,I,100
        2026-07-14 17:00,J,100
        2026-07-14 17:00,K,100
    expect:
      peaks: |
        among,hour,load_mw
        July and August business days,17,1100
  - name: A winter peak, and a translation ratio in place of a derating factor
    why: 5.10 sets one peak for the year. 800 × 1.2 × 0.1 stands, with a warning for each.
    tables:
      resources: null
      areas: |
        period,area,peak_mw,irm,derating_factor
        Summer 2026,NYCA,1000,20%,0.1
        Winter 2026-27,NYCA,800,20%,0.9
    expect:
      requirements: |
        period,ucap_mw
        Winter 2026-27,96
    findings: [area-doubtful areas!C3, area-doubtful areas!E3]
