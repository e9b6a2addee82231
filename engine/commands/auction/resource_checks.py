"""The checks of `resources`, and of the offers against it."""

from collections import defaultdict
from fractions import Fraction

from ...core.calendar import Month, Period
from ...core.findings import Code
from ...core.names import counted
from ...core.units import MW, show
from ...running.command import Run
from ...tables.codes import KEY_REPEATED
from ...tables.grouping import Groups
from .market import Market, Markets
from .tables import Curve, Offer, Requirement, Resource

CASE_UNCHOSEN = Code("case-unchosen", "error", "Resources are given by case, and a month names no case, or two.")
OFFER_INVALID = Code("offer-invalid", "error", "A resource offers more than its UCAP, or from two zones.")
RESOURCE_UNLISTED = Code(
    "resource-unlisted", "warning", "An offer's resource is not in `resources`, so its UCAP was not checked."
)
OTHERS_UNCHECKED = Code("others-unchecked", "note", "`resources` is a slice, so other suppliers' UCAP was not checked.")

ROUNDING_MW = Fraction(1, 10**6)
"""A result's UCAP is written to six decimals."""


def one_row_for_each_month(run: Run) -> None:
    earlier: dict[tuple[str, Period], list[Resource]] = defaultdict(list)

    def apart(row: Resource) -> None:
        for other in earlier[row.resource, row.period]:
            alike = None in (row.case, other.case) or row.case == other.case
            repeated = (row.case, row.first_month) == (other.case, other.first_month)  # The key refuses that.
            both = [month for month in row.period.months if alike and row.serves(month) and other.serves(month)]
            if both and not repeated:
                column = Resource.first_month if row.case == other.case else Resource.case
                message = f"Another row also covers '{row.resource}' in {both[0]}. Fill in {column.name} on both"
                (row if row.case or not other.case else other).report(
                    KEY_REPEATED, column, message + ", and last_month on the earlier" * (row.case == other.case) + "."
                )
        earlier[row.resource, row.period].append(row)

    run[Resource].check(apart)


def one_case_for_each_month(run: Run) -> None:
    cases: dict[Month, str] = {}
    for row in run[Requirement].ordered() if run[Resource].filled(Resource.case).any() else ():
        if row.case and (first := cases.setdefault(row.month, row.case)) != row.case:
            row.report(
                CASE_UNCHOSEN, Requirement.case, f"Another row names case {first} for {row.month}. Correct either."
            )


def cases_are_chosen(run: Run) -> None:
    """Otherwise a resource that is accredited case by case would drop out of the supply unseen."""
    chosen = {row.month for row in run[Requirement] if row.case}
    open_months = {month.period: month for month in sorted({row.month for row in run[Curve]} - chosen, reverse=True)}
    for row in run[Resource]:
        if row.case and row.period in open_months:
            fix = "Give the result of requirements, or keep one case's rows and clear this column."
            row.report(CASE_UNCHOSEN, Resource.case, f"No case is named for {open_months[row.period]}. {fix}")


def within_ucap(run: Run) -> None:
    offers, markets = run[Offer], run.once(Markets)
    if not (len(run[Resource]) and len(offers)):
        return
    scale = offers.denominator(Offer.mw)
    for month, market in markets.months.items():
        accredited = {row.resource.casefold(): row for row in markets.resources(month)}
        groups, unlisted = Groups(*offers.codes(Offer.resource, rows=market.rows)), {}
        for first, scaled in zip(
            market.rows[groups.firsts].tolist(), groups.sums(markets.mws[market.rows]).tolist(), strict=True
        ):
            offer, mw = offers[first], Fraction(scaled, scale)
            resource = accredited.get(offer.resource.casefold())
            if resource is None:
                unlisted[offer] = mw
            elif mw > max(resource.ucap_mw.value, Fraction()) + ROUNDING_MW:
                message = (
                    f"'{offer.resource}' offers {show(mw, MW)} in {month}, above its UCAP of {resource.ucap_mw}. "
                    "Lower its offers."
                )
                offer.report(OFFER_INVALID, Offer.mw, message)
            elif resource.zone != offer.zone:
                offer.report(OFFER_INVALID, Offer.zone, f"resources has it in zone {resource.zone}. Correct either.")
        if unlisted:
            _report_unlisted(run, market, unlisted)


def _of_others(run: Run, market: Market, unlisted: dict[Offer, Fraction]) -> list[Offer]:
    """A user who lists only its own resources beside the whole market's offers has made no mistake."""
    offers, markets = run[Offer], run.once(Markets)
    if sum(unlisted.values()) * 2 <= Fraction(sum(markets.mws[market.rows].tolist()), offers.denominator(Offer.mw)):
        return []
    names = {row.resource.casefold() for row in run[Resource]}
    sellers = {
        (offers.stored(Offer.supplier, at).casefold(), offers.stored(Offer.resource, at).casefold())
        for at in market.rows.tolist()
    }
    suppliers, offered = ({pair[side] for pair in sellers} for side in (0, 1))
    own, unplaced = {supplier for supplier, resource in sellers if resource in names}, set()
    for row in markets.resources(market.month):
        # One with no offer may be among these under another name: its owner's, or anyone's in its zone.
        if row.resource.casefold() not in offered:
            if (owner := (row.party or "").casefold()) in suppliers:
                own.add(owner)
            else:
                unplaced.add(row.zone)
    doubted = names | {resource for supplier, resource in sellers if supplier in own}
    return [one for one in unlisted if own and one.resource.casefold() not in doubted and one.zone not in unplaced]


def _report_unlisted(run: Run, market: Market, unlisted: dict[Offer, Fraction]) -> None:
    if others := _of_others(run, market, unlisted):
        count = counted(len(others), "resource")
        message = f"resources lacks {count} of other suppliers in {market.month}. We took their offers as given."
        others[0].report(OTHERS_UNCHECKED, Offer.resource, message)
    for offer in sorted(unlisted.keys() - others, key=lambda offer: offer.position):
        message = f"resources has no '{offer.resource}' in service in {market.month}, so its UCAP was not checked."
        offer.report(RESOURCE_UNLISTED, Offer.resource, message)
