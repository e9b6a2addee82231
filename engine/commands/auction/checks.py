"""The checks of curves and offers that need more than one cell. Those on offers work on whole columns."""

from collections.abc import Container
from typing import Any

import numpy as np

from ...core.calendar import Month
from ...core.findings import Code
from ...core.zones import areas_of
from ...running.command import Run
from ...tables.codes import VALUE_RANGE
from ...tables.data import Data
from ...tables.grouping import Groups, combined, repeats
from ...tables.rows import AnyColumn
from ..shared.prices import doubt_large_prices
from .market import Markets
from .resource_checks import (
    OFFER_INVALID,
    cases_are_chosen,
    one_case_for_each_month,
    one_row_for_each_month,
    within_ucap,
)
from .tables import PRICE_NEEDED, Curve, CurveShape, Offer, Requirement, Resource
from .whole_market import areas_have_curves, resources_are_offered

CURVE_MISSING = Code(
    "curve-missing", "error", "A month has offers but no demand curve that covers them, or a curve has no requirement."
)
OFFER_REPEATED = Code("offer-repeated", "warning", "Two offers are alike in every way, and both were taken.")
TERMS_MIXED = Code("terms-mixed", "warning", "Of one auction's curves, only some have the peaker's factors.")
NO_OFFERS = Code("no-offers", "warning", "A month has a demand curve and no offers, so it was not cleared.")


def check_shapes(curves: Data[Any], when: AnyColumn) -> None:
    """`when` is the column of the month or period."""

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
    caf, derating = curves.filled(CurveShape.peaker_caf), curves.filled(CurveShape.peaker_derating_factor)
    auctions = curves.values(when).codes
    mixed = ~caf & ~derating & np.isin(auctions, auctions[caf & derating])
    message = (
        "Another curve of this auction has the peaker's factors, but we took these prices to be in UCAP terms. Enter "
        "the factors, or 1 and 0 if they are."
    )
    curves.report(TERMS_MIXED, CurveShape.peaker_caf, np.flatnonzero(mixed), message)


def check_market(run: Run, priced: Container[Month] = ()) -> None:
    """The months in `priced` have their prices from elsewhere, and need no offers."""
    curves, offers = run[Curve], run[Offer]
    check_shapes(curves, Curve.month)
    offers.require(Offer.price, np.flatnonzero(~offers.where(Offer.sold_beforehand, True)), PRICE_NEEDED)
    doubt_large_prices(offers, Offer.price)
    run.once(one_row_for_each_month)
    run[Resource].refuse_disorder(Resource.first_month, Resource.last_month)
    listed, areas = dict[tuple[Month, str], Requirement](), set()
    run[Requirement].check(lambda row: listed.setdefault((row.month, row.area), row))
    curves.check(lambda row: areas.add((row.month, row.area)))

    def requirement(curve: Curve) -> None:
        if curve.requirement_mw is None and (curve.month, curve.area) not in listed:
            curve.report(
                CURVE_MISSING,
                Curve.requirement_mw,
                "There is no requirement. Enter it, or give the result of requirements.",
            )

    def agrees(curve: Curve) -> None:
        other = listed.get((curve.month, curve.area))
        if other and curve.requirement_mw is not None and not other.ucap_mw.equals(curve.requirement_mw):
            other.unused(Requirement.ucap_mw, f"curves gives {curve.requirement_mw} for that month and area")

    curves.check(requirement, agrees)
    if len(areas) == len(curves):
        _offers_have_curves(offers, areas)
    _offers_of_a_resource(offers)
    _sold_at_a_price(offers)
    if not run.findings.any("error"):
        one_case_for_each_month(run)
    if not len(offers) and not run.findings.any("error"):
        cases_are_chosen(run)
    if not run.findings.any("error"):
        run.once(within_ucap)  # As limits on the offers, the resources' cells count.
        areas_have_curves(run)
        resources_are_offered(run)
        cleared = run.once(Markets).months
        for curve in {curve.month: curve for curve in reversed(list(curves)) if curve.month not in cleared}.values():
            if curve.month not in priced:
                curve.report(
                    NO_OFFERS,
                    Curve.month,
                    f"{curve.month} has no offers, so it was not cleared. Add them, or remove its curves.",
                )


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

    offers.report(CURVE_MISSING, Offer.month, np.flatnonzero(bare[alike.ids]), message)


def _offers_of_a_resource(offers: Data[Offer]) -> None:
    rows = np.flatnonzero(offers.filled(Offer.month) & offers.filled(Offer.resource))
    resources = Groups(*offers.codes(Offer.month, Offer.resource, rows=rows))
    firsts = rows[resources.firsts][resources.ids]
    zones, filled = offers.values(Offer.zone).codes, offers.filled(Offer.zone)
    moved = rows[(zones[rows] != zones[firsts]) & filled[rows] & filled[firsts]]
    message = "This resource has another zone in another offer of the month. Correct either."
    offers.report(OFFER_INVALID, Offer.zone, moved, message)
    alike = offers.codes(Offer.supplier, Offer.mw, Offer.price, Offer.sold_beforehand, rows=rows)
    again, _ = repeats(combined(resources.ids, *alike))
    message = "An earlier row is the same offer, and both were taken. If it was entered twice, remove one."
    offers.report(OFFER_REPEATED, Offer.resource, rows[again], message)


def _sold_at_a_price(offers: Data[Offer]) -> None:
    priced = offers.where(Offer.sold_beforehand, True) & offers.mapped(Offer.price, bool, False, bool)
    offers.unused(Offer.price, np.flatnonzero(priced), "capacity sold beforehand counts at any spot price")
