"""The checks of `resources`, and of the offers against it."""

from collections import defaultdict
from fractions import Fraction

from ...core.calendar import Period
from ...core.findings import Code
from ...core.names import counted
from ...core.units import MW, show
from ...running.command import Run
from ...tables.codes import KEY_REPEATED
from ...tables.grouping import Groups
from .market import Market, Markets
from .tables import Curve, Offer, Requirement, Resource

CASE_UNCHOSEN = Code("case-unchosen", "error", "Resources are given by case, and nothing says which governs a month.")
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


def _report_unlisted(run: Run, market: Market, unlisted: dict[Offer, Fraction]) -> None:
    """A user who lists only its own resources beside the whole market's offers has made no mistake."""
    offers, month = run[Offer], market.month
    names = {row.resource.casefold() for row in run[Resource]}
    sellers = {(offers.stored(Offer.supplier, at), offers.stored(Offer.resource, at)) for at in market.rows.tolist()}
    own = {supplier.casefold() for supplier, resource in sellers if resource.casefold() in names}
    own |= {party.casefold() for party in run[Resource].values(Resource.party).present}
    doubted = names | {resource.casefold() for supplier, resource in sellers if supplier.casefold() in own}
    # One that has no offer, and whose owner makes none, may be among these under another name.
    offered, suppliers = ({pair[side].casefold() for pair in sellers} for side in (1, 0))
    idle = (row for row in run.once(Markets).resources(month) if row.resource.casefold() not in offered)
    idle_zones = {row.zone for row in idle if (row.party or "").casefold() not in suppliers}
    all_mw = Fraction(sum(run.once(Markets).mws[market.rows].tolist()), offers.denominator(Offer.mw))
    is_slice = own and sum(unlisted.values()) > all_mw / 2
    others = []
    for offer in unlisted:
        if is_slice and offer.resource.casefold() not in doubted and offer.zone not in idle_zones:
            others.append(offer)
        else:
            message = f"resources has no '{offer.resource}' in service in {month}, so its UCAP was not checked."
            offer.report(RESOURCE_UNLISTED, Offer.resource, message)
    if others:
        count = counted(len(others), "resource")
        message = f"resources lacks {count} of other suppliers in {month}. We took their offers as given."
        others[0].report(OTHERS_UNCHECKED, Offer.resource, message)
