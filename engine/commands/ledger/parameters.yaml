construction_threshold: {as_in: allocate}
headroom_years:
  value: 10
  assumed: true
  unit: years
  section: OATT 25.8.7
  help: A developer-funded Headroom account closes this long after the upgrade enters service. We do not hold the text of 25.8.7.
