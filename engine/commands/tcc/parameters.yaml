first_start:
  value: 2008-11-01
  unit: date
  section: OATT 19.2.1.1
  help: Fixed Price TCCs for an ETA that ended before this day start on it.
short_term_years:
  value: 5
  unit: years
  section: OATT 19.2.1.1
  help: The shorter first term, and the term of its one renewal.
long_term_years:
  value: 10
  unit: years
  section: OATT 19.2.1.1
  help: The longer first term, which cannot be renewed.
nypa_renewal_years:
  value: 7
  unit: years
  section: OATT 19.2.1.1
  help: The renewal term of an LSE that certifies its NYPA purchases.
nypa_eta_year:
  value: 2013
  unit: year
  section: OATT 19.2.1.1
  help: The year in which such an LSE's ETA expires.
price_auctions:
  value: 4
  positive: true
  unit: count
  section: OATT 19.2.1.2
  help: The Centralized TCC Auctions whose prices are averaged.
price_periods:
  value: 4
  positive: true
  unit: count
  section: OATT 19.2.1.2
  help: The concluded Capability Periods whose congestion is averaged.
cure_days:
  value: 7
  unit: days
  section: OATT 19.2.1.3
  help: The time to cure a missed annual payment.
first_request:
  value: 2008-11-01
  unit: date
  section: OATT 19.2.2.1
  help: Requests for Incremental TCCs from this day on follow these rules.
late_operation_days:
  value: 90
  unit: days
  section: OATT 19.2.2.5.2
  help: With fewer days than this left in its period, an Expansion's final award waits for the next like period.
least_duration_years:
  value: 20
  unit: years
  section: OATT 19.2.2.6
  help: The shortest duration of Incremental TCCs.
most_duration_years:
  value: 50
  unit: years
  section: OATT 19.2.2.6
  help: The longest.
