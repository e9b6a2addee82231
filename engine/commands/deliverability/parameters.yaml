cris_step_mw: {as_in: allocate}
four_regions_class_year: {as_in: allocate}
award_period_years: {as_in: allocate}
external_cris_class_year: {as_in: allocate}
no_harm_mw: {as_in: allocate}
no_harm_ratio: {as_in: allocate}
no_harm_lole_rise: {as_in: allocate}
least_shift_factor:
  value: 2%
  assumed: true
  positive: true
  unit: ratio
  section: OATT 25.7.8.2.13
  help: On a network, a project or a transfer that puts less than this part of its MW on an element is not held to it.
