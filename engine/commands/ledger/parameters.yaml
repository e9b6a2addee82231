construction_threshold: {as_in: allocate}
headroom_years:
  value: 10
  assumed: true
  unit: years
  section: OATT 25.8.7
  help: A developer-funded Headroom account closes this long after the upgrade enters service. We do not hold the text of 25.8.7.
highway_threshold: {as_in: allocate}
least_lse_weights_mw:
  value: 15000
  unit: MW
  section: OATT 25.7.12.3.2
  assumed: true
  help: LSEs whose weights come to less than this are taken to be only a part of the market.
