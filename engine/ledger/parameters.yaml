construction_threshold:
  value: 60%
  unit: ratio
  section: OATT 25.7.12.3.1
  help: The part of the current estimate that developers must pay or post before a Highway upgrade is built.
headroom_years:
  value: 10
  assumed: true
  unit: years
  section: OATT 25.8.7
  help: A developer-funded Headroom account closes this long after the upgrade enters service. We do not hold the text of 25.8.7.
