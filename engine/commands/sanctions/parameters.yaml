information_first_day:
  value: 3
  unit: days
  section: MST 5.12.12.1
  help: The first late day on which a supplier's missing information is sanctioned.
information_daily:
  value: 500
  unit: $/day
  section: MST 5.12.12.1
  help: The least daily maximum from that day.
information_per_mw:
  value: 5
  unit: $/MW-day
  section: MST 5.12.12.1
  help: The daily maximum per MW of ICAP from that day, where it is more.
information_higher_day:
  value: 10
  unit: days
  section: MST 5.12.12.1
  help: The late day from which the higher rates apply.
information_higher_daily:
  value: 1000
  unit: $/day
  section: MST 5.12.12.1
  help: The least daily maximum from that day.
information_higher_per_mw:
  value: 10
  unit: $/MW-day
  section: MST 5.12.12.1
  help: The daily maximum per MW of ICAP from that day, where it is more.
documentation_first_day:
  value: 2
  unit: days
  section: MST 5.12.12.1
  help: The first late day on which missing 5.12.1.5 documentation is sanctioned.
documentation_daily:
  value: 500
  unit: $/day
  section: MST 5.12.12.1
  help: The least daily maximum for it.
documentation_per_mw:
  value: 5
  unit: $/MW-day
  section: MST 5.12.12.1
  help: The daily maximum for it per MW of ICAP, where that is more.
load_report_first_day:
  value: 3
  unit: days
  section: MST 5.12.12.1
  help: The first late day on which a Transmission Owner's load report is sanctioned.
load_report_daily:
  value: 5000
  unit: $/day
  section: MST 5.12.12.1
  help: The daily maximum from that day.
load_report_higher_day:
  value: 10
  unit: days
  section: MST 5.12.12.1
  help: The late day from which the higher rate applies.
load_report_higher_daily:
  value: 10000
  unit: $/day
  section: MST 5.12.12.1
  help: The daily maximum from that day.
deficiency_multiplier:
  value: 1.5
  unit: number
  section: MST 5.12.12.2
  help: The most that the deficiency charge for bidding can be, as a multiple of the spot price.
internal_step_mw:
  value: 0.1
  positive: true
  unit: MW
  section: MST 5.12.8, 5.12.12.2
  help: A supplier's bidding obligation is rounded down to this.
external_step_mw:
  value: 1
  positive: true
  unit: MW
  section: MST 5.12.8, 5.12.12.2
  help: An External supplier's is rounded down to this.
normal_limit_first_day:
  value: 2025-05-01
  unit: date
  section: MST 5.12.7
  help: From this day, only MW bid within the Normal Upper Operating Limit count.
sre_multiplier:
  value: 1.5
  unit: number
  section: MST 5.12.12.2
  help: The multiple of the spot price in the SRE deficiency charge.
scr_test_multiplier:
  value: 1.5
  unit: number
  section: MST 5.12.12.2
  help: The most that an unreported second test costs, as a multiple of the spot price.
scr_status_multiplier:
  value: 0.5
  unit: number
  section: MST 5.12.12.2
  help: The same for an unreported SCR Change of Status.
shortfall_multiplier:
  value: 1.5
  assumed: true
  unit: number
  section: MST 5.14.2
  help: A shortfall is charged at this multiple of the spot price. We do not hold the text of 5.14.2.
supply_failure_multiplier:
  value: 1.5
  unit: number
  section: OATT 25.7.11.1.3
  help: The multiple of the spot price that a Supply Failure costs.
terminating_failure:
  value: 4
  unit: count
  section: OATT 25.7.11.1.3.1
  help: The Supply Failure in an Award Period that ends the External CRIS Rights.
firm_fuel_sanction_multiplier:
  value: 1.5
  from: 2026-05-01
  unit: number
  section: MST 5.12.12.3.3.1
  help: For a winter month with a fuel outage within the supplier's control.
settlement_adjustment_multiplier:
  value: 1
  from: 2026-05-01
  unit: number
  section: MST 5.12.12.3.3.2
  help: For a winter month with only other fuel outages, or without an operating plan.
