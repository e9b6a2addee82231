highway_threshold:
  value: 90%
  unit: ratio
  section: OATT 25.7.12.1
  help: From this usage of a Highway upgrade, the Class Year's projects pay all of its cost.
construction_threshold:
  value: 60%
  unit: ratio
  section: OATT 25.7.12.3.1
  help: The part of the current cost estimate that developers must cover before a Highway upgrade is built.
cris_step_mw:
  value: 0.1
  unit: MW
  section: OATT 25.7.4
  help: CRIS is requested in multiples of this.
four_regions_class_year:
  value: 2012
  unit: year
  section: OATT 25.7.3
  help: The first Class Year in which the Lower Hudson Valley is a Capacity Region.
eris_ratio_last_day:
  value: 2018-04-30
  unit: date
  section: OATT 25.7.6
  help: The end of Winter 2017-18, the last winter in which CRIS keeps its summer ratio to ERIS.
eris_cap_date:
  value: 2017-12-16
  unit: date
  section: OATT 25.7.6.1.1
  help: The temperature curve of a facility that had Summer CRIS on this day may not exceed its ERIS.
no_harm_mw:
  value: 25
  unit: MW
  section: OATT 25.7.8.2.14, 25.7.9
  help: The most that a Class Year may take from an interface's transfer capability.
no_harm_ratio:
  value: 2%
  unit: ratio
  section: OATT 25.7.8.2.14, 25.7.9
  help: The same limit as a part of the ATBA transfer capability; the lesser of the two applies.
no_harm_lole_rise:
  value: 0.01
  unit: days/year
  section: OATT 25.7.8.2.14
  help: A degraded Highway fails the test only if the NYCA LOLE also rises by this much or more.
award_period_years:
  value: 5
  unit: years
  section: OATT 25.7.11.1
  help: The shortest commitment that earns External CRIS Rights.
external_cris_class_year:
  value: 2010
  unit: year
  section: OATT 25.7.11.1.4.2
  help: The first Class Year that evaluates requests for External CRIS Rights.
least_statewide_icap_mw:
  value: 30000
  unit: MW
  section: OATT 25.7.12.3.2
  assumed: true
  help: LSEs whose statewide requirements come to less than this are taken to be only a part of the market.
