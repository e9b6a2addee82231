"""The readings of `sanctions`."""

from ...core.figure import Reading

MAXIMUM = Reading("maximum", "A sanction that the ISO may impose up to some amount is reported at that maximum.")
LATE_DAYS = Reading(
    "late-days",
    "Late days run from the day after the due date through the day of receipt. An item with no `received` counts "
    "through `as_of`. The sanction for 5.12.1.5 documentation starts on day 2 and never steps up.",
)
OBLIGATION = Reading(
    "obligation",
    "Shortfalls are measured against the bidding obligation: the ICAP, rounded down. Dividing a month's deficiency "
    "charge by its number of days gives the daily rate.",
)
NORMAL_LIMIT = Reading(
    "normal-limit",
    "A duct-firing or peak-firing unit that misses either condition of 5.12.7.2 in an hour loses the exemption for "
    "that hour, so none of its emergency-only MW count.",
    assumed=True,
)
BEST_HOURS = Reading(
    "best-hours",
    "A resource whose duration is shorter than the Peak Load Window is judged on its best run of consecutive hours in "
    "the window. One with a longer duration is sanctioned only for the window's hours. The daily rate is unchanged.",
    assumed=True,
)
OUTSIDE_WINDOW = Reading(
    "outside-window",
    "Storage with a duration must offer to withdraw outside the Peak Load Window (5.12.7), but is sanctioned only for "
    "hours inside it (5.12.12.2). A missed withdrawal bid gets a warning.",
)
ICAP_EQUIVALENT = Reading(
    "icap-equivalent",
    "The Installed Capacity Equivalent of the UCAP sold is that UCAP ÷ (CAF × (1 − derating factor)).",
    assumed=True,
)
SEVERAL_AREAS = Reading(
    "several-areas",
    "Where a resource's sales cleared in several areas, a row that names none takes their prices, weighted by the MW.",
    assumed=True,
)
ABSENT_HOURS = Reading(
    "absent-hours",
    "An absent hour, if it is charged or costed, is one in which nothing was offered. It owes the ICAP in `sales`, or "
    "else that of the last row before it.",
    assumed=True,
)
LISTED_HOURS = Reading(
    "listed-hours",
    "An outage or schedule in a row of its own adds to the bid in each hour from its first through its last, and in "
    "whole days if it names no hour. A listed outage is taken to have been declared to the ISO in time.",
    assumed=True,
)
INTERNAL_SRE = Reading(
    "internal-sre",
    "A supplier that is not External and misses an SRE hour pays the daily sanction on the MW neither delivered nor "
    "excused. The hour counts with its bidding hours, so a day is charged once.",
    assumed=True,
)
WITHDRAWAL = Reading(
    "withdrawal",
    "Storage that does not offer its withdrawal range is short by the MW missing, less any declared outage. That "
    "obligation is rounded down like the other, and in an hour that has both, the two shortfalls are added.",
    assumed=True,
)
CO_LOCATED = Reading(
    "co-located",
    "A CSR's shortfall is the larger gap in its injection or withdrawal limit, charged at the daily rate for the worst "
    "hour. In an hour in which its Generators also fall short, it is set against their sum, and the greater stays.",
    assumed=True,
)
CURTAILMENT = Reading(
    "curtailment", "A curtailed hour is charged its shortfall × the LBMP, or nothing if the LBMP is negative."
)
SRE_HOURS = Reading(
    "sre-hours",
    "N is the number of the resource's SRE hours in the month, including those that it met. Where it falls short in "
    "one, it is not also sanctioned for bidding or curtailment in that hour.",
)
ONE_AWARD_PERIOD = Reading(
    "one-award-period",
    "Without `award_periods`, all of a holder's Supply Failures are counted in one Award Period. "
    "A month is one instance.",
    assumed=True,
)
FIRM_FUEL = Reading(
    "firm-fuel",
    "Each of the twelve monthly amounts is rounded, then they are added. `plan` marks the month of the failure.",
)
FIRM_FUEL_MONTH = Reading(
    "firm-fuel-month",
    "With `month`, firm fuel is billed at that month's Monthly Firm Fuel Reconciliation Amount, so that twelve "
    "runs add up to the annual one.",
    assumed=True,
)
WHOLE_AMOUNTS = Reading(
    "whole-amounts",
    "An imposed or billed amount covers a whole late item or firm fuel year. With `month`, the imposed amount is used "
    "up by the earliest months first, and the bill is compared with the whole charge.",
    assumed=True,
)
