# Every numbered section of the tariff texts, in the tariff's order. The manual's coverage page is made from this.
# status: calculated; input (`what` names the table or column); procedure (nothing to calculate); or heading (no text
# of its own). MST 5.10 to 5.11.6 stand for both versions: the text before May 2024 has no number that the later lacks.

"MST 2.3": {status: calculated, commands: [accredit], what: "Definitions under C. The Capability Periods set the calendar, and each zone's SCR peak hours are picked from hourly loads. Energy market terms are not used."}
"MST 2.20": {status: input, commands: [requirements], what: "Definitions under T. Only the Triggering Resource is used, which `triggering_resources` names."}
"MST 5.10": {status: calculated, commands: [requirements], what: "The NYCA's peak forecast and its ICAP and UCAP requirements, under both the earlier and the later text."}
"MST 5.11": {status: heading, what: "What LSEs must hold."}
"MST 5.11.1": {status: calculated, commands: [requirements], what: "Each LSE's share of the NYCA requirement, its monthly obligation, and customers that move, arrive or leave. A departure's own month is shown apart, not prorated."}
"MST 5.11.2": {status: calculated, commands: [requirements], what: "An LSE's certified UCAP against what it owes."}
"MST 5.11.3": {status: calculated, commands: [requirements], what: "When a load shift moves the obligation, and the payment until then. Disputes and later corrections are not modelled."}
"MST 5.11.4": {status: calculated, commands: [requirements, adequacy], what: "Locality requirements and the UDR election, from the `lcr` in `areas`. `adequacy` estimates least-cost LCRs and transmission security limits."}
"MST 5.11.5": {status: calculated, commands: [requirements], what: "Locality requirements in UCAP terms, less Locality Exchange MW."}
"MST 5.11.6": {status: calculated, commands: [deliverability], what: "An estimate of the Locality Exchange Factor from shift factors. `requirements` takes the factor in `locality_exports`."}
"MST 5.11.7": {status: calculated, commands: [requirements, accredit, adequacy], what: "Two sets of market parameters for a year with a Triggering Resource. Not in the text before May 2024."}
"MST 5.11.7.1": {status: calculated, commands: [requirements, adequacy], what: "Cases 1A and 1B, for a resource that is in the IRM base case, and the months that each governs."}
"MST 5.11.7.2": {status: calculated, commands: [requirements, adequacy], what: "Cases 2A and 2B, for one that is not."}
"MST 5.11.7.3": {status: calculated, commands: [requirements], what: "The deadline for its notice of entry, and whether a notice counts."}
"MST 5.12": {status: heading, what: "What capacity suppliers must do."}
"MST 5.12.1": {status: calculated, commands: [accredit], what: "Eligibility by size, CRIS, outage state, and in-service and retirement dates. The other conditions are not checked."}
"MST 5.12.1.1": {status: procedure, what: "Giving the ISO basic facts and notice of entry. Lateness is charged under 5.12.12.1."}
"MST 5.12.1.2": {status: input, commands: [accredit], what: "Capability tests, whose results are `dmnc_mw` in `resources` and `dmgc_mw` in `btm_resources`."}
"MST 5.12.1.3": {status: procedure, what: "Coordinating maintenance."}
"MST 5.12.1.4": {status: procedure, what: "Telling the ISO when an outage should end."}
"MST 5.12.1.5": {status: procedure, what: "Introduces two duties to document sales. Lateness is charged under 5.12.12.1."}
"MST 5.12.1.5.1": {status: procedure, what: "Showing that no UCAP is sold twice."}
"MST 5.12.1.5.2": {status: procedure, what: "Showing that a shortfall has been covered."}
"MST 5.12.1.6": {status: input, commands: [sanctions], what: "The duty to bid day-ahead. Bids are `offered_mw` in `events`, beside `scheduled_mw` and `declared_outage_mw`."}
"MST 5.12.1.6.1": {status: input, commands: [sanctions], what: "A CSR's hourly limits, on the `csr limit` rows of `events`."}
"MST 5.12.1.7": {status: procedure, what: "Points to the operating data duty of 5.12.5."}
"MST 5.12.1.8": {status: procedure, what: "Giving notice of CRIS transfers."}
"MST 5.12.1.9": {status: procedure, what: "Following the ISO Procedures."}
"MST 5.12.1.10": {status: input, commands: [sanctions], what: "Answering an SRE call: `delivered_mw` and `excused_mw` on the `sre` rows of `events`."}
"MST 5.12.1.11": {status: procedure, what: "Eastern suppliers' duty to bid ten-minute reserve."}
"MST 5.12.1.11.1": {status: procedure, what: "Excuses units under contracts from 1999 or earlier from that duty."}
"MST 5.12.1.11.2": {status: procedure, what: "Excuses up to 533 MW of New York City steam units."}
"MST 5.12.1.11.3": {status: procedure, what: "Excuses units with legal or physical restrictions."}
"MST 5.12.1.12": {status: procedure, what: "The yearly choice to leave or regain BTM:NG status."}
"MST 5.12.1.13": {status: input, commands: [accredit], what: "Storage that lowers its rating to run longer enters the tested result as `dmnc_mw` in `resources`."}
"MST 5.12.1.14": {status: input, commands: [accredit, sanctions], what: "The duration elected, as `duration_hours` in `resources`."}
"MST 5.12.2": {status: procedure, what: "Says where the terms for External suppliers are defined."}
"MST 5.12.2.1": {status: procedure, what: "What an import must show about delivery and curtailment."}
"MST 5.12.2.2": {status: input, commands: [accredit, allocate], what: "Yearly import limits and rights, which the ISO sets: `import_limit_mw` in `import_limits`, and an import's `cris_mw` in `resources`."}
"MST 5.12.2.3": {status: calculated, commands: [accredit], what: "Turning the Chateauguay rights into External CRIS Rights."}
"MST 5.12.2.3.1": {status: procedure, what: "When the converted rights began."}
"MST 5.12.2.3.2": {status: calculated, commands: [accredit], what: "Whether a request came by the deadline."}
"MST 5.12.2.3.3": {status: calculated, commands: [accredit], what: "Checks each entity's requests against 1,090 MW."}
"MST 5.12.2.3.4": {status: calculated, commands: [accredit], what: "Proration by MW and years, repeated without requests that miss their minimum."}
"MST 5.12.2.3.5": {status: procedure, what: "Rights left unconverted lose their protection."}
"MST 5.12.2.4": {status: calculated, commands: [accredit], what: "The offer cap under a Non-Contract Commitment."}
"MST 5.12.2.4.1": {status: calculated, commands: [accredit], what: "Its first limb: 1.1 times the NYCA curve's price."}
"MST 5.12.2.4.2": {status: calculated, commands: [accredit], what: "Its second: the external price net of reservation costs."}
"MST 5.12.3": {status: procedure, what: "Scheduling and rescheduling outages."}
"MST 5.12.4": {status: procedure, what: "Certifying that capacity is not committed elsewhere."}
"MST 5.12.5": {status: input, commands: [accredit], what: "The duty to report operating data, which starts at `in_service_date` in `resources`."}
"MST 5.12.5.1": {status: input, commands: [accredit], what: "Generators' operating data, as monthly totals in `gads`."}
"MST 5.12.5.2": {status: procedure, what: "Monthly data from Control Area System Resources."}
"MST 5.12.5.3": {status: procedure, what: "Outage data from UDR projects."}
"MST 5.12.5.4": {status: procedure, what: "Outage data from EDR projects."}
"MST 5.12.5.5": {status: input, commands: [accredit], what: "A CSR's validated limit and its availability, in `csr_limits`."}
"MST 5.12.6": {status: heading, what: "How capacity is rated."}
"MST 5.12.6.1": {status: calculated, commands: [accredit], what: "A BTM:NG Resource's Net-ICAP."}
"MST 5.12.6.1.1": {status: calculated, commands: [accredit], what: "Its Adjusted DMGC, the least of three limits."}
"MST 5.12.6.1.2": {status: calculated, commands: [accredit], what: "Its Adjusted Host Load."}
"MST 5.12.6.1.2.1": {status: calculated, commands: [accredit], what: "Its Host Load from meter readings in the peak hours, and how long an estimate may serve."}
"MST 5.12.6.1.2.2": {status: calculated, commands: [accredit], what: "Adding the reserve margin to that load."}
"MST 5.12.6.2": {status: calculated, commands: [accredit], what: "UCAP and Net-UCAP. The EFORd formula and the CSR reduction are assumed. Storage, intermittent resources and Aggregations give their own `derating_factor`."}
"MST 5.12.6.2.1": {status: calculated, commands: [accredit], what: "The default derating factor for a unit that comes back modified or on a new fuel."}
"MST 5.12.6.2.2": {status: calculated, commands: [accredit], what: "The weighted CAF of a partly firm unit."}
"MST 5.12.6.3": {status: calculated, commands: [accredit], what: "A month without data, once the unit is in service, counts as a full forced outage. A unit with no data at all takes its class's default."}
"MST 5.12.6.4": {status: calculated, commands: [accredit], what: "Leaves transformer and network failures out of the EFORd."}
"MST 5.12.6.5": {status: calculated, commands: [accredit], what: "Limits UCAP over EDRs by the interface's availability."}
"MST 5.12.7": {status: calculated, commands: [sanctions], what: "The MW that a supplier must schedule, bid or declare out, from its `sales`, and any gap. Of a duration longer than the window, only the window's hours are judged."}
"MST 5.12.7.1": {status: calculated, commands: [sanctions], what: "Gaps in a CSR's injection and withdrawal limits."}
"MST 5.12.7.2": {status: calculated, commands: [sanctions], what: "When MW above the Normal Upper Operating Limit still count."}
"MST 5.12.7.2.1": {status: calculated, commands: [sanctions], what: "That allowance for duct firing."}
"MST 5.12.7.2.2": {status: calculated, commands: [sanctions], what: "That allowance for peak firing."}
"MST 5.12.8": {status: calculated, commands: [sanctions], what: "The capped shortfall of a new or uprated resource, and the rounding of the bidding obligation."}
"MST 5.12.9": {status: input, commands: [accredit], what: "A System Resource is a row of `resources`, with the ISO's `derating_factor`."}
"MST 5.12.10": {status: input, commands: [sanctions], what: "The ISO's curtailment of exports. A `curtailment_lbmp` in `events` marks such an hour."}
"MST 5.12.11": {status: heading, what: "Suppliers with rules of their own."}
"MST 5.12.11.1": {status: calculated, commands: [accredit, sanctions], what: "SCRs' energy payments and guarantees, the 75-day reporting limit, and their exemption from bidding."}
"MST 5.12.11.1.1": {status: calculated, commands: [accredit], what: "An SCR's ACL and the limit on its ICAP."}
"MST 5.12.11.1.2": {status: calculated, commands: [accredit], what: "Verifying a Provisional ACL, and any shortfall."}
"MST 5.12.11.1.3": {status: heading, what: "Reporting changes at an SCR."}
"MST 5.12.11.1.3.1": {status: calculated, commands: [accredit], what: "Whether Changes of Load in a zone reach the 5 MW that must be reported."}
"MST 5.12.11.1.3.2": {status: calculated, commands: [accredit], what: "The Net ACL after a Change of Status, and any shortfall. Whether a second test is due is not worked out."}
"MST 5.12.11.1.4": {status: procedure, what: "Leaves an SCR Aggregation's ACL to the ISO Procedures, with no formula."}
"MST 5.12.11.1.5": {status: calculated, commands: [accredit], what: "The thresholds for an Incremental ACL, and its verification. Whether a second test is due is not worked out."}
"MST 5.12.11.2": {status: calculated, commands: [accredit, sanctions], what: "The spare generation that a municipal utility may offer, and its exemption from bidding."}
"MST 5.12.11.3": {status: input, commands: [sanctions], what: "An Energy Limited Resource's run time, as `duration_hours` in `resources`."}
"MST 5.12.11.4": {status: input, commands: [accredit, sanctions], what: "Wind and solar claim up to nameplate as `dmnc_mw` in `resources`; their `type` exempts them from bidding."}
"MST 5.12.11.5": {status: input, commands: [sanctions], what: "Any other supplier's limited run time, as `duration_hours` in `resources`."}
"MST 5.12.12": {status: input, commands: [sanctions], what: "The ISO may charge less than the maximum: `imposed_amount` in `events` or `bills`."}
"MST 5.12.12.1": {status: calculated, commands: [sanctions], what: "Daily sanctions for late information, documents and load reports."}
"MST 5.12.12.2": {status: calculated, commands: [sanctions], what: "Charges for missed bids, CSR limits, curtailed hours, External and internal SRE calls, and SCR reports. An SRE charge does not reduce a monthly shortfall charge: both are given, with a warning."}
"MST 5.12.12.3": {status: calculated, commands: [sanctions], what: "The yearly reconciliation for firm fuel that was not provided."}
"MST 5.12.12.3.1": {status: calculated, commands: [sanctions], what: "The UCAP sold each month thanks to the election."}
"MST 5.12.12.3.2": {status: calculated, commands: [sanctions], what: "The revenue from those MW."}
"MST 5.12.12.3.3": {status: calculated, commands: [sanctions], what: "Which multiplier each of December, January and February carries."}
"MST 5.12.12.3.3.1": {status: calculated, commands: [sanctions], what: "1.5 for a fuel outage that the supplier could control."}
"MST 5.12.12.3.3.2": {status: calculated, commands: [sanctions], what: "1.0 for one that it could not."}
"MST 5.12.12.3.3.3": {status: calculated, commands: [sanctions], what: "1.0 all winter if no plan was set up."}
"MST 5.12.12.3.3.4": {status: calculated, commands: [sanctions], what: "1.0 from the month in which a plan lapsed."}
"MST 5.12.12.3.3.5": {status: calculated, commands: [sanctions], what: "Zero otherwise."}
"MST 5.12.12.3.4": {status: calculated, commands: [sanctions], what: "The average of the three months' multipliers."}
"MST 5.12.12.3.5": {status: calculated, commands: [sanctions], what: "Each month's amount."}
"MST 5.12.12.3.6": {status: calculated, commands: [sanctions], what: "The year's total."}
"MST 5.12.13": {status: heading, what: "Aggregations."}
"MST 5.12.13.1": {status: calculated, commands: [accredit], what: "The ICAP that may be declared for a former SCR or Generator. Monthly moves and notice dates are not checked."}
"MST 5.12.13.2": {status: calculated, commands: [accredit], what: "Stacking resources in time to meet a duration."}
"MST 5.12.13.2.1": {status: calculated, commands: [accredit], what: "Leaves out a resource that cannot run for an hour."}
"MST 5.12.13.2.2": {status: calculated, commands: [accredit], what: "Rounds durations down to whole hours."}
"MST 5.12.13.2.3": {status: calculated, commands: [accredit], what: "The MW that the stack holds throughout."}
"MST 5.12.14": {status: calculated, commands: [accredit], what: "Picks the CAF, or the Duration Adjustment Factor before May 2024, from those given. The duration elected is not tested."}
"MST 5.12.14.1": {status: heading, what: "Reserved."}
"MST 5.12.14.2": {status: calculated, commands: [accredit], what: "Adjusted ICAP."}
"MST 5.12.14.3": {status: calculated, commands: [adequacy, accredit], what: "Estimates of marginal CAFs on your own model, without fuel limits. The ISO's own go in `cafs` for `accredit`. The review of the Peak Load Window is not worked out: its windows go in `peak_load_windows` for `sanctions`."}
"MST 5.12.15": {status: input, commands: [accredit], what: "The firm fuel election, as `firm_mw` in `resources`."}
"MST 5.12.15.1": {status: calculated, commands: [accredit], what: "The election's deadline, and whether it was met."}
"MST 5.12.15.2": {status: input, commands: [sanctions], what: "The duty to keep a fuel plan and contracts. A failure is `plan` in `firm_fuel`."}
"MST 5.12.15.3": {status: procedure, what: "Telling the ISO that a plan is absent or has changed."}
"MST 5.12.15.4": {status: input, commands: [sanctions], what: "The ISO's findings that bring on the reconciliation: `outage` and `plan` in `firm_fuel`."}
"MST 5.12.15.5": {status: procedure, what: "Referrals to the Commission."}

"MST 23.4.5": {status: heading, what: "Capacity market mitigation."}
"MST 23.4.5.1": {status: procedure, what: "The ISO's duty to add measures when they are needed."}
"MST 23.4.5.2": {status: calculated, commands: [mitigation], what: "A Pivotal Supplier's offer cap, enforced in the auction. The reference level is assumed, or given in `iso_reference_levels`."}
"MST 23.4.5.3": {status: calculated, commands: [mitigation], what: "The deadlines for requesting and setting Going-Forward Costs, and their lapse after a year. The costs are given in `going_forward_costs`, and are taken as requested in time."}
"MST 23.4.5.4": {status: calculated, commands: [mitigation], what: "Mitigated UCAP that should have been offered and was not, where `resources` gives the UCAP."}
"MST 23.4.5.4.1": {status: calculated, commands: [mitigation], what: "Whether a party's exports count as withholding, under (a). A sale to a Host Load, under (b), is not tested: list one that the ISO cleared in `excused_sales`."}
"MST 23.4.5.4.2": {status: calculated, commands: [mitigation], what: "The penalties for not offering and for such exports. Their sharing among LSEs is assumed to be by load."}
"MST 23.4.5.4.3": {status: calculated, commands: [mitigation], what: "The deadline for asking that a sale to a Host Load be cleared. The ISO's answers are `projection_exempt` in `external_sales`, and `excused_sales`."}
"MST 23.4.5.5": {status: calculated, commands: [mitigation], what: "The UCAP that each group controls, from `offers`, `resources`, `control` and `affiliates`. The pivotal test is assumed, or the ISO's finding is given in `iso_pivotal`."}
"MST 23.4.5.6": {status: heading, what: "Physical withholding."}
"MST 23.4.5.6.1": {status: input, commands: [mitigation], what: "The audit of a retirement or derate. MW found to be withheld go in `withheld`."}
"MST 23.4.5.6.2": {status: procedure, what: "Which forced outages the following audits reach."}
"MST 23.4.5.6.2.1": {status: input, commands: [mitigation], what: "The audit of an outage reclassified as ineligible. MW found to be withheld go in `withheld`."}
"MST 23.4.5.6.2.2": {status: procedure, what: "When that audit is put off."}
"MST 23.4.5.6.2.3": {status: procedure, what: "Leaves its timetable to the ISO Procedures."}
"MST 23.4.5.6.2.4": {status: procedure, what: "What the ISO weighs in judging a decision not to repair."}
"MST 23.4.5.6.2.5": {status: procedure, what: "The ISO's time limits for ruling on Exceptional Circumstances and Catastrophic Failures."}
"MST 23.4.5.6.3": {status: calculated, commands: [mitigation], what: "The price test and penalty for physical withholding, for the months that `withheld` lists. Its sharing among LSEs is assumed to be by load."}
"MST 23.4.5.7": {status: calculated, commands: [mitigation], what: "Offer Floors: enforced in the auction, their yearly rise, and their end after twelve cleared months. The Inflation Rate is given."}
"MST 23.4.5.7.1": {status: calculated, commands: [mitigation], what: "Capacity under a floor that `offers` marks `sold_beforehand` fails the screen. LSEs' obligations are not checked against it."}
"MST 23.4.5.7.2": {status: calculated, commands: [mitigation], what: "Exemption tests (a) and (b), for one round of one Class Year. Unit Net CONE is given, and a Bifurcated Class Year is not modelled."}
"MST 23.4.5.7.2.1": {status: procedure, what: "When projects in a new zone get their determination."}
"MST 23.4.5.7.2.2": {status: procedure, what: "Indicative determinations for those projects."}
"MST 23.4.5.7.2.3": {status: input, commands: [mitigation], what: "The supply in a new zone's forecast, as `forecast_units` and `examined_facilities`."}
"MST 23.4.5.7.2.3.1": {status: input, commands: [mitigation], what: "Its Expected Retirements, as `ceases_on` in `forecast_units`."}
"MST 23.4.5.7.2.3.2": {status: input, commands: [mitigation], what: "Its load and SCRs, through `forecast_curves` and `scr_enrollment`."}
"MST 23.4.5.7.2.4": {status: calculated, commands: [mitigation], what: "Several projects enter the forecast from the cheapest up, as under 23.4.5.7.3.2. Posting the inputs is procedure."}
"MST 23.4.5.7.2.5": {status: procedure, what: "Consulting the market monitor and informing the project."}
"MST 23.4.5.7.2.6": {status: calculated, commands: [mitigation], what: "The default floor for a new zone's project that gave no data, as under 23.4.5.7.3.4."}
"MST 23.4.5.7.2.7": {status: calculated, commands: [mitigation], what: "Picks the Net CONE of the smallest zone that holds the project."}
"MST 23.4.5.7.3": {status: input, commands: [mitigation], what: "Which facilities are tested: the rows of `examined_facilities`."}
"MST 23.4.5.7.3.1": {status: heading, what: "Reserved."}
"MST 23.4.5.7.3.2": {status: calculated, commands: [mitigation], what: "The price forecast, with several facilities offered at their own floors and a lone one as a price taker. Those of an earlier part of a Bifurcated Class Year are given in `forecast_units`."}
"MST 23.4.5.7.3.3": {status: heading, what: "Left blank."}
"MST 23.4.5.7.3.3.1": {status: procedure, what: "Data from facilities that do not ask for CRIS."}
"MST 23.4.5.7.3.3.2": {status: procedure, what: "Preliminary determinations when upgrades need more study."}
"MST 23.4.5.7.3.3.3": {status: procedure, what: "Initial determinations in a split Class Year."}
"MST 23.4.5.7.3.3.4": {status: procedure, what: "When forecasts are issued and revised in other Class Years."}
"MST 23.4.5.7.3.3.5": {status: procedure, what: "Notice of the final determination."}
"MST 23.4.5.7.3.3.6": {status: procedure, what: "Consulting the market monitor."}
"MST 23.4.5.7.3.4": {status: calculated, commands: [mitigation], what: "The default floor for a facility that gave no notice or data."}
"MST 23.4.5.7.3.5": {status: procedure, what: "When a facility may be tested again."}
"MST 23.4.5.7.3.6": {status: heading, what: "Reserved."}
"MST 23.4.5.7.3.7": {status: calculated, commands: [mitigation], what: "Deflates or inflates a floor for early or late entry."}
"MST 23.4.5.7.3.8": {status: input, commands: [mitigation], what: "A UDR project's projected revenues, which are part of its `unit_net_cone` in `examined_facilities`."}
"MST 23.4.5.7.3.8.1": {status: procedure, what: "Principles for that projection, with no formula."}
"MST 23.4.5.7.3.8.2": {status: procedure, what: "Review and posting of the method."}
"MST 23.4.5.7.4": {status: calculated, commands: [mitigation], what: "The inflation index from the CPI and PCE forecasts, and Unit Net CONE over the study period."}
"MST 23.4.5.7.5": {status: calculated, commands: [mitigation], what: "SCRs' floors and exemptions, and the penalty for offering below them. The ISO's projected price is given. Loss of eligibility for missing data is not checked."}
"MST 23.4.5.7.6": {status: calculated, commands: [mitigation], what: "The two tests for Additional CRIS MW."}
"MST 23.4.5.7.6.1": {status: calculated, commands: [mitigation], what: "Which Unit Net CONE those MW are tested on."}
"MST 23.4.5.7.6.2": {status: calculated, commands: [mitigation], what: "Brings the whole facility's Unit Net CONE to the request's year, by `price_indices` and then the Inflation Rate."}
"MST 23.4.5.7.6.3": {status: calculated, commands: [mitigation], what: "Whether the CRIS already held has fully cleared."}
"MST 23.4.5.7.6.4": {status: calculated, commands: [mitigation], what: "Carries an earlier default floor over to the added MW."}
"MST 23.4.5.7.6.5": {status: calculated, commands: [mitigation], what: "The floor for the added MW, with its seasons from `floor_shape` in `forecast_curves`."}
"MST 23.4.5.7.6.6": {status: procedure, what: "Earlier determinations stand."}
"MST 23.4.5.7.6.7": {status: procedure, what: "Disclosing Unit Net CONE to a later supplier."}
"MST 23.4.5.7.6.8": {status: procedure, what: "Publishing the outcome."}
"MST 23.4.5.7.7": {status: calculated, commands: [mitigation], what: "The CRIS that is exempt because the facility already existed. For a partly exempt one, its exempt UCAP is given as `exempt_mw` in `floor_resources`."}
"MST 23.4.5.7.8": {status: calculated, commands: [mitigation], what: "The MW exempt because work began before the zone was proposed."}
"MST 23.4.5.7.9": {status: heading, what: "The Competitive Entry Exemption."}
"MST 23.4.5.7.9.1": {status: heading, what: "Who can have it."}
"MST 23.4.5.7.9.1.1": {status: calculated, commands: [mitigation], what: "Whether a request qualifies, by Class Year, affiliation and contracts."}
"MST 23.4.5.7.9.1.2": {status: input, commands: [mitigation], what: "Which contracts tie a project to a sponsor: `sponsor` in `contracts`."}
"MST 23.4.5.7.9.1.3": {status: calculated, commands: [mitigation], what: "Sets aside contracts of the eight allowed kinds. Each one's `kind` and `conditions_met` are given."}
"MST 23.4.5.7.9.1.4": {status: procedure, what: "The ISO's review of a request."}
"MST 23.4.5.7.9.2": {status: heading, what: "Certifications."}
"MST 23.4.5.7.9.2.1": {status: procedure, what: "The form to be signed."}
"MST 23.4.5.7.9.2.2": {status: procedure, what: "A further one on affiliates' cooperation."}
"MST 23.4.5.7.9.2.3": {status: procedure, what: "What the signers must know."}
"MST 23.4.5.7.9.2.4": {status: procedure, what: "When forms are filed."}
"MST 23.4.5.7.9.2.5": {status: procedure, what: "Reporting that a statement is no longer true."}
"MST 23.4.5.7.9.2.6": {status: procedure, what: "Unannounced failure to cooperate counts as a false filing."}
"MST 23.4.5.7.9.2.7": {status: input, commands: [mitigation], what: "A missed deadline for information, which brings the default floor: `information_refused` in `entry_requests`."}
"MST 23.4.5.7.9.3": {status: heading, what: "Timing."}
"MST 23.4.5.7.9.3.1": {status: procedure, what: "Forms due with the request and at entry."}
"MST 23.4.5.7.9.3.2": {status: calculated, commands: [mitigation], what: "Whether the request came in time."}
"MST 23.4.5.7.9.3.3": {status: calculated, commands: [mitigation], what: "Whether a withdrawal came within two business days, and the floor that follows."}
"MST 23.4.5.7.9.4": {status: heading, what: "Notices."}
"MST 23.4.5.7.9.4.1": {status: procedure, what: "Publishing requests and outcomes."}
"MST 23.4.5.7.9.4.2": {status: procedure, what: "The market monitor's report."}
"MST 23.4.5.7.9.5": {status: heading, what: "Revocation."}
"MST 23.4.5.7.9.5.1": {status: procedure, what: "Reporting false filings."}
"MST 23.4.5.7.9.5.2": {status: calculated, commands: [mitigation], what: "Checks the 30 days' notice, and starts the default floor after revocation."}
"MST 23.4.5.7.10": {status: procedure, what: "Publishing each determination."}
"MST 23.4.5.7.11": {status: calculated, commands: [mitigation], what: "A floor that is above the offer cap prevails."}
"MST 23.4.5.7.15": {status: calculated, commands: [mitigation], what: "Monthly spot prices over the study period. Energy revenues are not forecast."}
"MST 23.4.5.7.15.1": {status: input, commands: [mitigation], what: "Signs that a unit will return: `positive_indicators` in `forecast_units`."}
"MST 23.4.5.7.15.2": {status: input, commands: [mitigation], what: "Public information that is certain enough: `ceases_on`, `returns_on` and `continues_until` in `forecast_units`."}
"MST 23.4.5.7.15.3": {status: procedure, what: "Introduces the forecast's inputs, and leaves any others to the ISO."}
"MST 23.4.5.7.15.3.1": {status: calculated, commands: [mitigation], what: "Supply as existing and additional units, without excluded ones."}
"MST 23.4.5.7.15.3.2": {status: input, commands: [mitigation], what: "The load forecast, through `requirement_mw` in `forecast_curves`."}
"MST 23.4.5.7.15.3.3": {status: calculated, commands: [mitigation], what: "SCR enrollment averaged over three years."}
"MST 23.4.5.7.15.3.4": {status: calculated, commands: [mitigation], what: "Inflating a demand curve from the year in its `prices_of`."}
"MST 23.4.5.7.15.4": {status: calculated, commands: [mitigation], what: "Which units count as existing."}
"MST 23.4.5.7.15.5": {status: calculated, commands: [mitigation], what: "Which idle units count as returning."}
"MST 23.4.5.7.15.5.1": {status: calculated, commands: [mitigation], what: "Those that return on their value are offered at their Going-Forward Costs, which are given and not inflated."}
"MST 23.4.5.7.15.6": {status: calculated, commands: [mitigation], what: "Which units are left out."}
"MST 23.4.5.7.15.6.1": {status: calculated, commands: [mitigation], what: "Those whose CRIS has expired or moved."}
"MST 23.4.5.7.15.6.2": {status: calculated, commands: [mitigation], what: "Those that are idle and not returning."}
"MST 23.4.5.7.15.6.3": {status: calculated, commands: [mitigation], what: "Those that gave notice to deactivate."}
"MST 23.4.5.7.15.7": {status: calculated, commands: [mitigation], what: "Applies the exceptions ahead of the other rules."}
"MST 23.4.5.7.15.7.1": {status: calculated, commands: [mitigation], what: "Keeps an operating unit whose notice is not yet assessed."}
"MST 23.4.5.7.15.7.2": {status: calculated, commands: [mitigation], what: "Keeps a unit that is needed for reliability."}
"MST 23.4.5.7.15.7.3": {status: calculated, commands: [mitigation], what: "Drops a unit that is publicly known to be closing."}
"MST 23.4.5.7.15.7.4": {status: calculated, commands: [mitigation], what: "Counts a unit that is publicly known to be returning or staying."}
"MST 23.4.5.7.15.7.5": {status: input, commands: [mitigation], what: "Capability lost to a long derate, as its own row of `forecast_units` with that `status`."}
"MST 23.4.5.7.15.7.6": {status: input, commands: [mitigation], what: "Units that need no present value: `no_npv` in `forecast_units`."}
"MST 23.4.5.7.15.7.7": {status: calculated, commands: [mitigation], what: "Leaves units without CRIS out of the capacity forecast."}
"MST 23.4.5.7.15.8": {status: calculated, commands: [mitigation], what: "A unit's net present value, from given cash flows that do not respond to the forecast, and whether it is above zero."}
"MST 23.4.5.7.15.8.1": {status: input, commands: [mitigation], what: "Its costs and revenues in `unit_cash_flows`, and its `required_return` in `forecast_units`."}
"MST 23.4.5.7.15.8.2": {status: input, commands: [mitigation], what: "The years of `unit_cash_flows`, which must reach the study period's end."}
"MST 23.4.5.7.15.8.3": {status: procedure, what: "Which data the ISO may use or replace."}

"OATT 19.2": {status: heading, what: "TCCs awarded outside the auctions."}
"OATT 19.2.1": {status: input, commands: [tcc], what: "The old transmission agreements that can become Fixed Price TCCs, in `fixed_price_tccs`."}
"OATT 19.2.1.1": {status: calculated, commands: [tcc], what: "Eligibility, MW, start and term of a conversion or renewal. The feasible MW are an input."}
"OATT 19.2.1.1.1": {status: calculated, commands: [tcc], what: "The term and start of the ten-year elections for TCCs offered from November 2008. Their price is an input."}
"OATT 19.2.1.2": {status: calculated, commands: [tcc], what: "The fixed price, from past auctions and congestion."}
"OATT 19.2.1.3": {status: calculated, commands: [tcc], what: "Yearly payments, surrender, and TCCs that follow load. Sales and reconfigurations are not tracked."}
"OATT 19.2.1.4": {status: procedure, what: "The holder's duties on credit, deadlines and payment."}
"OATT 19.2.2": {status: heading, what: "Incremental TCCs."}
"OATT 19.2.2.1": {status: input, commands: [tcc], what: "Which Expansions can earn an award: `excluded` and `request_date` in `expansions`."}
"OATT 19.2.2.2": {status: calculated, commands: [tcc], what: "Only whether the request came before operation. Its studies, permits and security are not checked."}
"OATT 19.2.2.3": {status: calculated, commands: [deliverability], what: "An estimate of the TCCs that an Expansion makes feasible."}
"OATT 19.2.2.4": {status: input, commands: [tcc], what: "The TCCs that survive a partial outage, in `partial_outage_tccs`."}
"OATT 19.2.2.5": {status: calculated, commands: [deliverability], what: "An estimate of the award in whole MW. `tcc` takes the ISO's own in `incremental_tccs`."}
"OATT 19.2.2.5.1": {status: calculated, commands: [tcc], what: "A temporary award's first and last days."}
"OATT 19.2.2.5.2": {status: calculated, commands: [tcc], what: "When a final award takes effect, with the 90-day rule."}
"OATT 19.2.2.6": {status: calculated, commands: [tcc], what: "An award's duration, and the day from which it collects rent after late acceptance. The rent lost is not summed."}
"OATT 19.2.2.7": {status: procedure, what: "Incremental TCCs otherwise behave like any others."}
"OATT 19.2.2.8": {status: calculated, commands: [tcc], what: "Whether a sale by the award's holder is allowed. Resales by a buyer at auction and credit requirements are not checked."}
"OATT 19.2.2.9": {status: calculated, commands: [tcc], what: "Hourly outage charges for a whole Expansion, not divided among its owners, and the congestion rent behind them."}

"OATT 25.7": {status: heading, what: "Who pays for deliverability."}
"OATT 25.7.1": {status: calculated, commands: [allocate], what: "Shares upgrade costs among a Class Year's projects by impact."}
"OATT 25.7.2": {status: calculated, commands: [allocate, ledger], what: "The three kinds of facility, as `category` in `upgrades`, and the TCCs that follow who pays for them."}
"OATT 25.7.2.1": {status: calculated, commands: [allocate, ledger], what: "Byways: cost shares, whole TCCs, and their later moves with Headroom."}
"OATT 25.7.2.2": {status: calculated, commands: [allocate, ledger], what: "Highways: the same, with the owner holding the LSEs' TCCs."}
"OATT 25.7.2.3": {status: calculated, commands: [allocate], what: "Other Interfaces: cost shares by MW of degradation."}
"OATT 25.7.3": {status: calculated, commands: [allocate, deliverability], what: "Each project's Capacity Region, before and from Class Year 2012."}
"OATT 25.7.4": {status: calculated, commands: [allocate, deliverability], what: "Checks a CRIS request against nameplate, Net-ICAP and tenths of a MW. A project that no upgrade makes deliverable gets only its Deliverable MW."}
"OATT 25.7.5": {status: calculated, commands: [deliverability], what: "Projects answer only for the overload that they add in the same direction."}
"OATT 25.7.6": {status: calculated, commands: [allocate], what: "Summer and Winter CRIS, by the ERIS ratio through Winter 2017-18."}
"OATT 25.7.6.1": {status: calculated, commands: [allocate], what: "Winter CRIS from the temperature curve."}
"OATT 25.7.6.1.1": {status: calculated, commands: [allocate], what: "The ERIS cap and the rule without a curve, for CRIS held by December 2017."}
"OATT 25.7.6.1.2": {status: input, commands: [allocate], what: "The curve for later CRIS: `max_output_10f_mw` and `max_output_90f_mw` in `projects`."}
"OATT 25.7.6.2": {status: calculated, commands: [allocate], what: "Winter CRIS after an increase in Summer CRIS, whether the allocation or the Deliverable MW are accepted."}
"OATT 25.7.7": {status: procedure, what: "Who runs and approves the study."}
"OATT 25.7.7.1": {status: procedure, what: "Notice that upgrades need more study."}
"OATT 25.7.8": {status: heading, what: "The test for Highways and Byways."}
"OATT 25.7.8.1": {status: calculated, commands: [deliverability], what: "Whether each project is deliverable in its region at summer peak, as a screening estimate."}
"OATT 25.7.8.2": {status: input, commands: [deliverability], what: "The baseline system: the user's `zones` and `interfaces`, or a network case."}
"OATT 25.7.8.2.1": {status: calculated, commands: [deliverability], what: "Tests all projects together, a region at a time."}
"OATT 25.7.8.2.2": {status: calculated, commands: [deliverability], what: "External CRIS requests are tested without derating."}
"OATT 25.7.8.2.3": {status: calculated, commands: [deliverability], what: "Derates other requests, and puts Deliverable MW back in ICAP terms."}
"OATT 25.7.8.2.4": {status: calculated, commands: [deliverability], what: "Raises load by its forecast uncertainty."}
"OATT 25.7.8.2.5": {status: procedure, what: "The base case is prepared as for the ISO's planning studies."}
"OATT 25.7.8.2.6": {status: calculated, commands: [deliverability], what: "On a network only: DC flows under the contingencies given, against the ratings given. NYSRC's criteria are not checked."}
"OATT 25.7.8.2.7": {status: calculated, commands: [deliverability], what: "On a network only: monitors each line and transformer in New York. DC lines and series devices are named, not modelled."}
"OATT 25.7.8.2.8": {status: calculated, commands: [deliverability], what: "Takes the lowest of the thermal, voltage and stability limits."}
"OATT 25.7.8.2.9": {status: calculated, commands: [deliverability], what: "On a network only: cuts imports that are not marked firm, to relieve overloads."}
"OATT 25.7.8.2.10": {status: calculated, commands: [deliverability], what: "On a network: keeps the flows of capacity sold abroad in the base case."}
"OATT 25.7.8.2.11": {status: calculated, commands: [deliverability], what: "On a network: balances each region's supply and demand."}
"OATT 25.7.8.2.12": {status: calculated, commands: [deliverability], what: "On a network: adjusts PARs without causing new overloads."}
"OATT 25.7.8.2.13": {status: calculated, commands: [deliverability], what: "Shifts each upstream excess downstream and finds overloads: on the interfaces given, or on every element of a network. A project with no excess behind it is not limited."}
"OATT 25.7.8.2.14": {status: calculated, commands: [allocate, deliverability, adequacy], what: "The Highway no-harm test. `deliverability` estimates transfer capability on a network only, and takes both LOLEs as inputs; `adequacy` estimates an LOLE."}
"OATT 25.7.9": {status: calculated, commands: [allocate, deliverability], what: "The no-harm test for Other Interfaces, again after drop-outs, and the cost of restoring them."}
"OATT 25.7.10": {status: procedure, what: "Imports without UDRs or External CRIS Rights are tested in the ISO's yearly import process, not in the Class Year."}
"OATT 25.7.11": {status: procedure, what: "What External CRIS Rights spare their holder."}
"OATT 25.7.11.1": {status: calculated, commands: [allocate, deliverability], what: "Whether a commitment runs for five years or more."}
"OATT 25.7.11.1.1": {status: calculated, commands: [allocate], what: "That test for a Contract Commitment."}
"OATT 25.7.11.1.1.1": {status: calculated, commands: [allocate], what: "Whether it covers every summer month."}
"OATT 25.7.11.1.1.2": {status: calculated, commands: [allocate], what: "Whether its winter MW are within its summer MW."}
"OATT 25.7.11.1.1.3": {status: input, commands: [sanctions], what: "Monthly certification. MW not certified are `supply failure` rows of `events`."}
"OATT 25.7.11.1.2": {status: calculated, commands: [allocate], what: "The five-year test for a Non-Contract Commitment."}
"OATT 25.7.11.1.2.1": {status: calculated, commands: [allocate], what: "Whether it covers every summer month."}
"OATT 25.7.11.1.2.2": {status: calculated, commands: [allocate], what: "Whether its winter MW are within its summer MW."}
"OATT 25.7.11.1.2.3": {status: input, commands: [sanctions], what: "Monthly offers. MW not offered are `supply failure` rows of `events`."}
"OATT 25.7.11.1.2.4": {status: calculated, commands: [accredit], what: "The cap on those offers, under MST 5.12.2.4."}
"OATT 25.7.11.1.3": {status: calculated, commands: [sanctions], what: "The charge for a Supply Failure."}
"OATT 25.7.11.1.3.1": {status: calculated, commands: [sanctions], what: "Counts failures; the fourth ends the rights."}
"OATT 25.7.11.1.4": {status: procedure, what: "The two routes to External CRIS Rights."}
"OATT 25.7.11.1.4.1": {status: calculated, commands: [accredit], what: "Conversion of the Quebec rights, under MST 5.12.2.3."}
"OATT 25.7.11.1.4.2": {status: input, commands: [allocate], what: "Requests made in a Class Year, in `external_requests`."}
"OATT 25.7.11.1.4.2.1": {status: procedure, what: "How a request joins the Class Year."}
"OATT 25.7.11.1.4.2.2": {status: calculated, commands: [allocate, deliverability], what: "Cuts requests to the room left under the import limit, before they are studied or billed."}
"OATT 25.7.11.1.4.2.3": {status: calculated, commands: [allocate, deliverability], what: "A request's cost share and Deliverable MW."}
"OATT 25.7.11.1.4.2.4": {status: calculated, commands: [allocate, deliverability], what: "The three choices, as `decision`, and the CRIS, bills and TCCs that follow."}
"OATT 25.7.11.1.4.2.5": {status: procedure, what: "It funds upgrades as any project does."}
"OATT 25.7.11.1.4.2.6": {status: procedure, what: "The construction agreements that it must sign."}
"OATT 25.7.11.1.4.2.7": {status: procedure, what: "The contract and resource details that it must give."}
"OATT 25.7.11.1.4.2.8": {status: calculated, commands: [allocate], what: "The rights obtained, after its decision and the import limit."}
"OATT 25.7.12": {status: heading, what: "Paying for Highway upgrades."}
"OATT 25.7.12.1": {status: calculated, commands: [allocate], what: "From 90% usage, projects bear the whole cost."}
"OATT 25.7.12.2": {status: calculated, commands: [allocate, ledger], what: "Below that, each pays for its own MW; cash, interest and indexed Security follow, at rates that you give. Defaults, forfeits and sales are on assumed rules."}
"OATT 25.7.12.3": {status: input, commands: [ledger], what: "Payment or commitment, on which deliverability depends: `cash` and `security` rows of `events`."}
"OATT 25.7.12.3.1": {status: calculated, commands: [allocate, ledger], what: "The 60% trigger for construction, with what earlier Class Years paid."}
"OATT 25.7.12.3.2": {status: calculated, commands: [allocate, ledger], what: "The LSEs' shares of the rest as one capital sum, without an overrun that you say the owner must bear. The Schedule 12 charge is not worked out."}
"OATT 25.7.12.3.3": {status: calculated, commands: [ledger], what: "Funds applied to a planning project that replaces the upgrade, and refunds. The rest of that project's cost is not allocated."}
"OATT 25.7.12.4": {status: calculated, commands: [ledger], what: "What is returned after a retest, whose result you give, and any gap that it leaves unfunded."}
"OATT 25.7.12.5": {status: calculated, commands: [ledger], what: "Sharing out the TCCs once they take effect."}
"OATT 25.7.12.5.1": {status: calculated, commands: [ledger], what: "Sharing among the LSEs the value of the owner's TCCs, which you give. The Highway Facilities Charge is not worked out."}
"OATT 25.7.12.6": {status: calculated, commands: [ledger], what: "Headroom payments by later projects, on an assumed formula."}
"OATT 25.7.12.6.1": {status: calculated, commands: [ledger], what: "TCCs that pass from earlier developers, and when reserved ones start."}
"OATT 25.7.12.6.2": {status: calculated, commands: [ledger], what: "TCCs that pass from the owner when the LSEs are repaid."}
"OATT 25.7.12.7": {status: calculated, commands: [allocate, ledger], what: "The extra cost of choosing a larger upgrade, and its payment."}
