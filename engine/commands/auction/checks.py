"""The checks of curves and offers that need more than one cell. Those on offers work on whole columns."""

from fractions import Fraction
from typing import Any

import numpy as np

from ...core.calendar import Month
from ...core.units import MW, show
from ...core.zones import areas_of
from ...running.command import Run
from ...tables.codes import VALUE_RANGE
from ...tables.data import Data
from ...tables.grouping import Groups, combined, repeats
from ..shared.prices import doubt_large_prices
from . import notes
from .market import Markets
from .tables import Curve, CurveShape, Offer, Requirement, Resource

_ROUNDING_MW = Fraction(1, 10**6)
"""A result's UCAP is written to six decimals."""


def check_shapes(curves: Data[Any]) -> None:
    def maximum(curve: CurveShape) -> None:
        if curve.max_price < curve.reference_price:
            curve.report(
                VALUE_RANGE,
                CurveShape.max_price,
                f"The maximum is below the reference price of {curve.reference_price}. Correct either.",
            )

    def reference(curve: CurveShape) -> None:
        if not curve.reference_price.value:
            curve.report(
                VALUE_RANGE, CurveShape.reference_price, "A reference price of zero gives no slope. Enter the price."
            )

    curves.check(maximum, reference)
    curves.require_together(CurveShape.peaker_caf, CurveShape.peaker_derating_factor)
    doubt_large_prices(curves, CurveShape.reference_price, CurveShape.max_price)


def check_market(run: Run) -> None:
    curves, offers = run[Curve], run[Offer]
    check_shapes(curves)
    doubt_large_prices(offers, Offer.price)
    run[Resource].refuse_overlaps(Resource.case)
    listed, areas = set(), set()
    run[Requirement].check(lambda row: listed.add((row.month, row.area)))
    curves.check(lambda row: areas.add((row.month, row.area)))

    def requirement(curve: Curve) -> None:
        if curve.requirement_mw is None and (curve.month, curve.area) not in listed:
            curve.report(
                notes.CURVE_MISSING,
                Curve.requirement_mw,
                "There is no requirement. Enter it, or give the result of requirements.",
            )

    curves.check(requirement)
    if len(areas) == len(curves):
        _offers_have_curves(offers, areas)
    _one_seller(offers)
    if not len(offers) and not run.findings.any("error"):
        _cases_are_chosen(run)
    if not run.findings.any("error"):
        _within_ucap(run)
        cleared = run.once(Markets).months
        for curve in {curve.month: curve for curve in reversed(list(curves)) if curve.month not in cleared}.values():
            curve.report(
                notes.NO_OFFERS,
                Curve.month,
                f"{curve.month} has no offers, so it was not cleared. Add them, or remove its curves.",
            )


def _cases_are_chosen(run: Run) -> None:
    """Otherwise a resource that is accredited case by case would drop out of the supply unseen."""
    chosen = {row.month for row in run[Requirement] if row.case}
    open_months = {month.period: month for month in sorted({row.month for row in run[Curve]} - chosen, reverse=True)}
    for row in run[Resource]:
        if row.case and row.period in open_months:
            fix = "Give the result of requirements, or keep one case's rows and clear this column."
            row.report(notes.CASE_UNCHOSEN, Resource.case, f"No case is named for {open_months[row.period]}. {fix}")


def _offers_have_curves(offers: Data[Offer], areas: set[tuple[Month, str]]) -> None:
    alike = Groups(*offers.codes(Offer.month, Offer.zone))
    pairs = [(offers.stored(Offer.month, first), offers.stored(Offer.zone, first)) for first in alike.firsts.tolist()]
    bare = np.array(
        [bool(month and zone) and not any((month, area) in areas for area in areas_of(zone)) for month, zone in pairs],
        bool,
    )

    def message(position: int) -> str:
        month, zone = pairs[alike.ids[position]]
        return f"curves has no curve for {month} that covers zone {zone}. Add it, or correct the month."

    offers.report(notes.CURVE_MISSING, Offer.month, np.flatnonzero(bare[alike.ids]), message)


def _one_seller(offers: Data[Offer]) -> None:
    rows = np.flatnonzero(offers.filled(Offer.month) & offers.filled(Offer.resource))
    resources = Groups(*offers.codes(Offer.month, Offer.resource, rows=rows))
    firsts = rows[resources.firsts][resources.ids]
    for column in (Offer.supplier, Offer.zone):
        codes, filled = offers.values(column).codes, offers.filled(column)
        message = f"This resource has another {column.name} in another offer of the month. Correct either."
        offers.report(
            notes.OFFER_INVALID, column, rows[(codes[rows] != codes[firsts]) & filled[rows] & filled[firsts]], message
        )
    again, _ = repeats(combined(resources.ids, *offers.codes(Offer.mw, Offer.price, rows=rows)))
    message = "An earlier row is the same offer, and both were taken. If it was entered twice, remove one."
    offers.report(notes.OFFER_REPEATED, Offer.resource, rows[again], message)


def _within_ucap(run: Run) -> None:
    offers, markets = run[Offer], run.once(Markets)
    if not (len(run[Resource]) and len(offers)):
        return
    scale = offers.denominator(Offer.mw)
    for month, market in markets.months.items():
        accredited = {row.resource.casefold(): row for row in markets.resources(month)}
        groups = Groups(*offers.codes(Offer.resource, rows=market.rows))
        for first, scaled in zip(
            market.rows[groups.firsts].tolist(), groups.sums(markets.mws[market.rows]).tolist(), strict=True
        ):
            offer, mw = offers[first], Fraction(scaled, scale)
            resource = accredited.get(offer.resource.casefold())
            if resource is None:
                offer.report(
                    notes.RESOURCE_UNLISTED,
                    Offer.resource,
                    f"resources has no '{offer.resource}' for {month.period}, so its UCAP was not checked.",
                )
            elif mw > max(resource.ucap_mw.value, Fraction()) + _ROUNDING_MW:
                message = (
                    f"'{offer.resource}' offers {show(mw, MW)} in {month}, above its UCAP of {resource.ucap_mw}. "
                    "Lower its offers."
                )
                offer.report(notes.OFFER_INVALID, Offer.mw, message)
            elif resource.zone != offer.zone:
                offer.report(
                    notes.OFFER_INVALID, Offer.zone, f"resources has it in zone {resource.zone}. Correct either."
                )
