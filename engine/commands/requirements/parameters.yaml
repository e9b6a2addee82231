icap_ratio_first_day:
  value: 2024-05-01
  unit: date
  section: MST 5.10, 5.11.5
  help: From this day the translation to UCAP divides by ICAP, and before it by Adjusted ICAP.
notice_months:
  value: 2
  unit: count
  section: MST 5.11.7.3
  help: A Triggering Resource gives notice in the month this many months before its first.
notice_day:
  value: 10
  positive: true
  unit: count
  section: MST 5.11.7.3
  help: The last day for that notice, unless its first month is May or November.
iso_notice_business_days:
  value: 5
  unit: days
  section: MST 5.11.7.1, 5.11.7.2
  help: The business days within which the ISO announces a change of case.
whole_market_from:
  value: 0.9
  unit: ratio
  section: MST 5.11.4
  assumed: true
  help: The part of an area or district that the loads or resources listed must reach to be taken for all of it.
