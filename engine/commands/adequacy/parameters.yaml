most_lole:
  value: 0.1
  positive: true
  unit: days/year
  section: MST 5.11.4(b)
  help: The loss of load expectation that the LCRs must keep to.
lcr_step:
  value: 0.1%
  assumed: true
  positive: true
  unit: ratio
  section: MST 5.11.4
  help: LCRs are sought in multiples of this.
caf_increment_mw:
  value: 100
  assumed: true
  positive: true
  unit: MW
  section: MST 5.12.14.3
  help: The size of the unit whose marginal contribution gives a CAF.
