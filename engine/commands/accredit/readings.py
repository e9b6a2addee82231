"""How `accredit` reads the tariff where it is unclear or silent."""

from ...core.figure import Reading

ICAP = Reading("icap", "ICAP is the lesser of DMNC and CRIS.")
DURATION_FACTOR = Reading(
    "duration-factor",
    "Before May 2024, a resource's `caf` is taken as its Duration Adjustment Factor. "
    "Without that or a duration, it is 100%.",
)
FIRM_WEIGHT = Reading(
    "firm-weight",
    "The weights of a partly firm unit are its elected MW, up to its ICAP, and the rest of its ICAP.",
    assumed=True,
)
CSR_LIMIT = Reading(
    "csr-limit",
    "Where a CSR's Generators together exceed its injection limit, each one's ICAP is cut pro rata. Each one's UCAP is "
    "then reduced by the availability of the shared facilities.",
    assumed=True,
)
EFORD = Reading(
    "eford",
    "EFORd is NERC's, on the totals of the months: (f·FOH + fp·EFDH) ÷ (SH + f·FOH), with fp = SH ÷ AH and "
    "f = (1/r + 1/T) ÷ (1/r + 1/T + 1/D). f is 1 for a unit with no service hours, no reserve shutdown hours or no "
    "starts or outages at all.",
    assumed=True,
)
NEW_UNIT = Reading(
    "new-unit",
    "Months before a resource's in-service date take its class's default derating factor, each with a month's weight. "
    "One with no derating factor and no operating data at all takes the default alone.",
    assumed=True,
)
SIZE = Reading(
    "size",
    "The rating that must reach the smallest eligible size is the DMNC, the DMGC or an Aggregation's ICAP.",
    assumed=True,
)
MUNICIPAL_EXCESS = Reading(
    "municipal-excess",
    "NYPA's capacity lowers a municipal utility's requirement, but not below zero, so its excess is never more than "
    "its own generation.",
    assumed=True,
)
MISSING_MONTH = Reading(
    "missing-month",
    "A month with no operating data counts as one forced outage that lasts all of its hours.",
    assumed=True,
)
LIKE_MONTH = Reading(
    "like-month",
    "An ineligible month is replaced by the latest like month before the period that was not "
    "ineligible, even if that month is then counted twice.",
    assumed=True,
)
NET_UCAP = Reading(
    "net-ucap",
    "The NYCA derating factor converts the Adjusted Host Load to UCAP. "
    "No CAF applies, and Net-UCAP can fall below zero.",
)
MONTHLY_PEAK_HOURS = Reading(
    "monthly-peak-hours",
    "The Monthly SCR Load Zone Peak Hours, whose definition we do not hold, are chosen within a month as a "
    "period's are.",
    assumed=True,
)
ADJOINING_HOURS = Reading(
    "adjoining-hours",
    "Only hours inside the window count toward the eight left out next to events. Of two hours with the same load, "
    "the earlier ranks higher.",
    assumed=True,
)
PRIOR_MONTHS = Reading(
    "prior-months",
    "The ICAP that a 20% to 30% Incremental ACL may not exceed is that of the last month before it was first reported.",
    assumed=True,
)
SCR_UCAP = Reading(
    "scr-ucap",
    "An SCR's ICAP is its ACL less the load that it commits to stay below, and its UCAP is that times its performance "
    "factor and its CAF. A shortfall is the UCAP sold beyond what the Net or Verified ACL supports.",
    assumed=True,
)
NEW_METER = Reading(
    "new-meter",
    "Where a meter was installed too late for twenty of the peak hours, the Provisional ACL stands unverified.",
    assumed=True,
)
EVENT_HOURS = Reading(
    "event-hours",
    "Rows that touch or overlap are one event. "
    "A short event is paid for four hours from its start, on the reduction reported in each. "
    "An hour is paid only once, "
    "and the guarantee is worked out for each event as a whole.",
    assumed=True,
)
STACKING = Reading(
    "stacking",
    "A time-stacked resource runs once a day at its full MW, for consecutive whole hours. "
    "The Aggregation's capacity is "
    "the lowest hour of the best such schedule.",
    assumed=True,
)
QUEBEC_CAP = Reading(
    "quebec-cap",
    "No request is awarded more than it asked for, and what that frees is not shared out again.",
    assumed=True,
)
LIKE_PERIODS = Reading(
    "like-periods",
    "An EFORd is worked out for each of the two like Capability Periods, and the two are averaged.",
    assumed=True,
)
WHOLE_MONTHS = Reading(
    "whole-months",
    "A resource may sell only the months that lie wholly between its in-service date and its retirement date.",
    assumed=True,
)
