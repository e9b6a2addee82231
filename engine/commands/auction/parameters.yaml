sensitivity_mw:
  value: 100
  positive: true
  unit: MW
  section: MST 5.14.1
  help: The supply added and taken away to show how far a price would move.
