"""The readings and finding codes of `sanctions`."""

from ...core.figure import Reading
from ...core.findings import Code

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
WITHDRAWAL = Reading(
    "withdrawal",
    "Storage that does not offer its withdrawal range is short by the MW missing, also outside the Peak Load Window. "
    "That obligation is rounded down like the other, and in an hour that has both, the two shortfalls are added.",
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

PRICE_MISSING = Code("price-missing", "error", "A row has no spot price, and the `prices` table gives none for it.")
PRICE_CONFLICT = Code("price-conflict", "error", "One resource has two spot prices in a month.")
WINDOW_MISSING = Code("window-missing", "error", "A resource with a duration has no Peak Load Window for a day.")
MONTHS_MISSING = Code(
    "months-missing", "error", "A firm fuel amount is due, and some of its twelve months are missing."
)
IMPOSED_INVALID = Code("imposed-invalid", "error", "An imposed amount is above the maximum, or is given twice.")
AWARD_PERIOD = Code("award-period", "error", "Award Periods overlap, or a Supply Failure lies in none of them.")
PRICE_DIFFERS = Code("price-differs", "warning", "A row's spot price, which was used, differs from the `prices` table.")
RESOURCE_UNUSED = Code("resource-unused", "warning", "A row of `resources` matches no event, but resembles one.")
RESOURCE_SHARED = Code("resource-shared", "warning", "Two parties have rows for the same resource and hour.")
STORAGE_UNLISTED = Code(
    "storage-unlisted", "warning", "A bid has withdrawal MW, but `resources` does not list the resource as storage."
)
RECEIVED_LATER = Code(
    "received-later", "warning", "An item was received after `as_of`, and counts through its receipt."
)
SRE_OVERLAP = Code("sre-overlap", "warning", "A resource has an SRE charge and a shortfall charge in one month.")
SRE_EXCUSED = Code("sre-excused", "warning", "More MW are excused in an SRE hour than were owed.")
SRE_INTERNAL = Code(
    "sre-internal", "warning", "The SRE formula is for External suppliers, and this one is marked internal."
)
RIGHTS_ENDED = Code("rights-ended", "warning", "Supply Failures have ended a holder's External CRIS Rights.")
FIRM_FUEL_DOUBT = Code(
    "firm-fuel-doubt", "warning", "A firm fuel entry has no effect, or more was sold than qualified."
)
BILL_DIFFERS = Code("bill-differs", "warning", "A billed amount differs from our figure.")
IMPOSED_UNMATCHED = Code("imposed-unmatched", "warning", "An imposed amount matches no charge.")
ROWS_ADDED = Code("rows-added", "note", "Several rows for one resource, kind and month were added into one charge.")
OTHER_MONTHS = Code("other-months", "note", "Rows of other months than `month` were not billed.")
