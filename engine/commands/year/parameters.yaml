# Its stages' parameters are its own too.
price_step:
  value: 1
  unit: $/kW-month
  section: MST 5.14 (not held)
  positive: true
  help: The rise in every open spot price whose effect is shown.
