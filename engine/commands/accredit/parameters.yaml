caf_first_day:
  value: 2024-05-01
  unit: date
  section: MST 5.12.14.3
  help: From this day Capacity Accreditation Factors replace Duration Adjustment Factors.
least_mw:
  value: 1
  unit: MW
  section: MST 5.12.1
  help: The smallest rating of a generator that can be a supplier.
least_storage_mw:
  value: 0.1
  unit: MW
  section: MST 5.12.1
  help: The same for storage and for an Aggregation.
firm_fuel_first_deadline:
  value: 2025-11-01
  from: 2026-05-01
  unit: date
  section: MST 5.12.15.1
  help: The last day to elect firm fuel for Capability Year 2026. For later years it is 1 August of the year before.
like_periods:
  value: 2
  positive: true
  unit: count
  section: MST 5.12.6.2
  help: The latest like Capability Periods whose months give an EFORd.
ineligible_outage_first_day:
  value: 2015-05-01
  unit: date
  section: MST 5.12.6.2
  help: A month is replaced only if its ineligible outage state began on this day or later.
peak_hours:
  value: 40
  positive: true
  unit: count
  section: MST 2.3, 5.12.6.1.2.1
  help: The NYCA peak hours from which an ACL or a Host Load is taken.
averaged_hours:
  value: 20
  positive: true
  unit: count
  section: MST 5.12.6.1.2.1, 5.12.11.1.1
  help: The highest loads among them that are averaged.
estimated_host_load_years:
  value: 3
  unit: count
  section: MST 5.12.6.1.2.1
  help: The most Capability Years for which a Host Load may be an estimate.
adjacent_hours:
  value: 8
  from: 2014-05-01
  unit: count
  section: MST 2.3
  help: The most hours just before or after events that are left out of a period's peak hours.
provisional_periods:
  value: 3
  unit: count
  section: MST 5.12.11.1.2
  help: The most consecutive Capability Periods with a Provisional ACL.
incremental_least:
  value: 20%
  from: 2014-05-01
  unit: ratio
  section: MST 5.12.11.1.5
  help: The smallest load increase, as a part of the ACL, that can be an Incremental ACL.
incremental_for_icap:
  value: 30%
  from: 2014-05-01
  unit: ratio
  section: MST 5.12.11.1.5
  help: The smallest that can also raise the SCR's ICAP.
verified_months:
  value: 2
  positive: true
  unit: count
  section: MST 5.12.11.1.5
  help: The highest Monthly ACLs that are averaged to verify an Incremental ACL.
load_change_report_mw:
  value: 5
  unit: MW
  section: MST 5.12.11.1.3.1
  help: From this total in a Load Zone, a RIP must report its SCRs' Changes of Load.
minimum_payment_hours:
  value: 4
  unit: hours
  section: MST 5.12.11.1
  help: The fewest hours for which an event is paid.
performance_report_days:
  value: 75
  unit: days
  section: MST 5.12.11.1
  help: Performance reported later than this after an event counts as zero.
quebec_limit_mw:
  value: 1090
  unit: MW
  section: MST 5.12.2.3
  help: The grandfathered rights over Chateauguay that could be converted.
quebec_least_years:
  value: 5
  unit: years
  section: MST 5.12.2.3
  help: The shortest commitment, as OATT 25.7.11.1 sets it.
quebec_most_years:
  value: 20
  positive: true
  unit: years
  section: MST 5.12.2.3.4
  help: The longest commitment that counts in the proration.
quebec_deadline:
  value: 2010-02-01
  unit: date
  section: MST 5.12.2.3.2
  help: Requests were due by 5 p.m. on this day.
offer_cap_multiplier:
  value: 1.1
  unit: number
  section: MST 5.12.2.4.1
  help: The multiple of the NYCA demand curve's price in the External CRIS offer cap.
acl_first_hour:
  values:
    - {value: 13, from: 2011-11-01, through: 2014-04-30}
    - {value: 11, from: 2014-05-01}
  unit: count
  section: MST 2.3
  help: The first hour beginning that can be an SCR Load Zone Peak Hour.
acl_last_hour:
  values:
    - {value: 18, from: 2011-11-01, through: 2014-04-30}
    - {value: 19, from: 2014-05-01}
  unit: count
  section: MST 2.3
  help: The last.
