pivotal_nyc_mw:
  value: 500
  assumed: true
  unit: MW
  section: MST 23.2.1
  help: The least UCAP that a Pivotal Supplier controls in New York City. We do not hold the text of 23.2.1.
pivotal_gj_mw:
  value: 650
  assumed: true
  unit: MW
  section: MST 23.2.1
  help: The same in the G-J Locality.
cost_request_business_days:
  value: 50
  unit: days
  section: MST 23.4.5.3
  help: The business days before offers are due by which Going-Forward Costs must be requested.
cost_determination_days:
  value: 7
  unit: days
  section: MST 23.4.5.3
  help: The days before offers are due by which the ISO sets them.
host_load_request_business_days:
  value: 15
  unit: days
  section: MST 23.4.5.4.3
  help: The business days before the auction opens by which a BTM:NG Resource must ask about a sale to its Host Load.
penalty_multiplier:
  value: 1.5
  unit: number
  section: MST 23.4.5.4.2, 23.4.5.6.3, 23.4.5.7.5
  help: The multiple of the price difference in each penalty.
export_ratio:
  value: 15%
  unit: ratio
  section: MST 23.4.5.4.1, 23.4.5.4.2
  help: How much more an export could have earned in the zone, or raised its price, to count.
export_price:
  value: 2
  unit: $/kW-month
  section: MST 23.4.5.4.1, 23.4.5.4.2
  help: The least such difference.
withholding_ratio:
  value: 5%
  unit: ratio
  section: MST 23.4.5.6.3
  help: The price increase from which physical withholding is penalised.
withholding_price:
  value: 0.5
  unit: $/kW-month
  section: MST 23.4.5.6.3
  help: The least such increase.
scr_ratio:
  value: 5%
  unit: ratio
  section: MST 23.4.5.7.5
  help: The price decrease from which SCR offers below their floors are penalised.
scr_price:
  value: 0.5
  unit: $/kW-month
  section: MST 23.4.5.7.5
  help: The least such decrease.
default_floor_ratio:
  value: 75%
  unit: ratio
  section: MST 23.4.5.7.2
  help: The part of Mitigation Net CONE in test (a) and in the Offer Floor.
study_start_years:
  value: 3
  unit: count
  section: MST 23.4.5.7.2
  help: The years from the Class Year to the Starting Capability Period.
release_months:
  value: 12
  positive: true
  unit: count
  section: MST 23.4.5.7, 23.4.5.7.5
  help: The cleared months after which an Offer Floor ends.
scr_enrollment_years:
  value: 3
  positive: true
  unit: count
  section: MST 23.4.5.7.15.3.3
  help: The prior Capability Years over which SCR enrollment is averaged.
full_cris_ratio:
  value: 95%
  unit: ratio
  section: MST 23.4.5.7.6.1
  help: The part of its capability at 93°F that a facility must hold as CRIS for its Additional CRIS MW to be costed alone.
nyc_existing_date:
  value: 2008-03-07
  unit: date
  section: MST 23.4.5.7.7
  help: A New York City supplier that existed by this day has no Offer Floor.
zone_existing_date:
  value: 2012-06-29
  unit: date
  section: MST 23.4.5.7.7
  help: The same for grandfathered CRIS in another Mitigated Capacity Zone.
grandfathered_extra_mw:
  value: 2
  unit: MW
  section: MST 23.4.5.7.7
  help: The further CRIS that such a facility may add and stay exempt.
entry_after_class_year:
  value: 2012
  unit: year
  section: MST 23.4.5.7.9.1.1
  help: The Competitive Entry Exemption is for Class Years after this.
withdrawal_business_days:
  value: 2
  unit: days
  section: MST 23.4.5.7.9.3.3
  help: The business days in which to report a non-qualifying contract and withdraw.
revocation_notice_days:
  value: 30
  unit: days
  section: MST 23.4.5.7.9.5.2
  help: The notice that the ISO gives before it revokes the exemption.
