"""Charges by the month: RIP sanctions, shortfalls and Supply Failures (MST 5.12.8, 5.12.12.2; OATT 25.7.11.1.3)."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction

from ...core.figure import KW, Figure, cents, greater, lesser, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import MW, USD
from ...running.command import Run
from ...tables.rows import AnyColumn, Unreadable
from . import readings, terms
from .charges import ROWS_ADDED, Assessment, Charge, Key, charge_date
from .log import Log
from .pricing import Prices
from .resources import FACT_DIFFERS
from .tables import Event
from .terms import BIDDING_SECTION

SRE_OVERLAP = Code("sre-overlap", "warning", "A resource has an SRE charge and a shortfall charge in one month.")
CAP_SPLIT = Code(
    "cap-split", "warning", "Several rows of one resource and month give the UCAP that caps its shortfall."
)
SHORTFALL_SECTION, FAILURE_SECTION = "MST 5.12.8", "OATT 25.7.11.1.3"
Parts = list[tuple[Figure, Figure]]
"""The price and the MW of each area in which the capacity cleared."""


def _multiple_of_price(multiplier: Figure, parts: Parts) -> Figure:
    amounts = [multiplier * price * KW * mw for price, mw in parts]
    return cents(amounts[0] if len(amounts) == 1 else total(amounts, USD))


@rule(BIDDING_SECTION, USD, readings.MAXIMUM)
def scr_test_sanction(multiplier: Figure, parts: Parts) -> Figure:
    """An unreported second test costs a multiple of the price, on the increase sold or the Change of Status."""
    return _multiple_of_price(multiplier, parts)


@rule(BIDDING_SECTION, MW)
def unreported_mw(acl_mw: Figure, max_load_mw: Figure) -> Figure:
    """How far the month's highest load fell below the enrolled ACL."""
    return greater(acl_mw - max_load_mw, 0)


@rule(BIDDING_SECTION, USD, readings.MAXIMUM)
def unreported_status_sanction(multiplier: Figure, parts: Parts) -> Figure:
    """An unreported Change of Status costs half the price on those MW, on top of any shortfall charge."""
    return _multiple_of_price(multiplier, parts)


@rule(BIDDING_SECTION, USD, readings.MAXIMUM)
def energy_recovery(payments: list[Figure]) -> Figure:
    """The ISO may take back a month's energy payments for an SCR whose ACL was set to zero for lack of data."""
    return cents(total(payments, USD))


@rule(SHORTFALL_SECTION, MW)
def unverified_mw(supplied_mw: Figure, verified_mw: Figure) -> Figure:
    """The UCAP supplied that the in-period test did not bear out."""
    return greater(supplied_mw - verified_mw, 0)


@rule(SHORTFALL_SECTION, MW)
def capped_shortfall_mw(shortfall_mw: Figure, supplied_mw: Figure, previous_mw: Figure) -> Figure:
    """A new or uprated resource is charged for no more than it supplied above its previous UCAP."""
    return lesser(shortfall_mw, greater(supplied_mw - previous_mw, 0))


@rule(SHORTFALL_SECTION, USD)
def shortfall_charge(multiplier: Figure, parts: Parts) -> Figure:
    """A month's shortfall costs a multiple of the spot price."""
    return _multiple_of_price(multiplier, parts)


@rule(FAILURE_SECTION, USD)
def supply_failure_charge(multiplier: Figure, parts: Parts) -> Figure:
    """External CRIS MW that were not offered or certified cost a multiple of the spot price."""
    return _multiple_of_price(multiplier, parts)


# Each kind's rule, multiplier and section.
_CHARGES = {
    terms.INCREMENTAL_TEST: (scr_test_sanction, "scr_test_multiplier", BIDDING_SECTION),
    terms.STATUS_TEST: (scr_test_sanction, "scr_test_multiplier", BIDDING_SECTION),
    terms.UNREPORTED_STATUS: (unreported_status_sanction, "scr_status_multiplier", BIDDING_SECTION),
    terms.SHORTFALL: (shortfall_charge, "shortfall_multiplier", SHORTFALL_SECTION),
    terms.SUPPLY_FAILURE: (supply_failure_charge, "supply_failure_multiplier", FAILURE_SECTION),
}


def _together(figures: list[Figure]) -> Figure:
    return figures[0] if len(figures) == 1 else total(figures, MW)


def _shortfall_mw(events: list[Event]) -> Figure:
    """Rows that fill the same cells are added up before the test and the cap, which are the resource's."""

    def summed(column: AnyColumn, why: str) -> Figure:
        return _together([event.need(column, why) for event in events])

    first = events[0]
    if first.mw is None and first.verified_ucap_mw is not None:
        mw = unverified_mw(summed(Event.supplied_ucap_mw, "with verified_ucap_mw"), summed(Event.verified_ucap_mw, ""))
    else:
        mw = summed(Event.mw, "for the kind shortfall")
    if first.previous_ucap_mw is None:
        return mw
    supplied_mw = summed(Event.supplied_ucap_mw, "with previous_ucap_mw")
    return capped_shortfall_mw(mw, supplied_mw, summed(Event.previous_ucap_mw, ""))


def charged_mw(events: list[Event]) -> Figure:
    """The MW that some rows of one kind, resource and month are charged on."""
    if events[0].kind == terms.UNREPORTED_STATUS:
        return _together([unreported_mw(e.need(Event.acl_mw, ""), e.need(Event.max_load_mw, "")) for e in events])
    if events[0].kind != terms.SHORTFALL:
        return _together([event.need(Event.mw, "") for event in events])
    alike: dict[object, list[Event]] = defaultdict(list)
    for event in events:
        # Rows that name no resource may each be another's.
        alike[event.resource or event.position, event.mw is None, event.previous_ucap_mw is None].append(event)
    return _together([_shortfall_mw(rows) for rows in alike.values()])


def by_month(log: Log, events: Iterable[Event]) -> dict[Key, list[Event]]:
    """Rows under the key of their monthly charge, in order."""
    months = defaultdict(list)
    for event in sorted(events, key=lambda event: (log.key(event).order(), event.item or "", event.area or "")):
        months[log.key(event, charge_date(log.kind(event), event.date))].append(event)
    return months


def _parts(run: Run, events: list[Event]) -> Parts:
    prices = run.once(Prices)
    by_price: dict[Fraction, list[Event]] = defaultdict(list)
    for event in events:
        by_price[prices.of(event).value].append(event)
    return [(prices.of(rows[0]), charged_mw(rows)) for rows in by_price.values()]


def assess(run: Run, assessment: Assessment) -> None:
    log = run.once(Log)
    missed_sre = {charge.key for charge in assessment.charges if charge.key.kind == terms.SRE}
    for key, events in by_month(log, log.each(log.billed(*terms.MONTHLY_KINDS))).items():
        if len(events) > 1:
            events[1].report(ROWS_ADDED, Event.date, f"{len(events)} rows of this month were added into one charge.")
        if key.kind == terms.ENERGY_RECOVERY:
            amount = energy_recovery([event.need(Event.energy_payment, "") for event in events])
            assessment.add(Charge(key, BIDDING_SECTION, amount), "No payments to recover.", len(events))
            continue
        apply, multiplier, section = _CHARGES[key.kind]
        parts = _parts(run, events)
        amount, mw = apply(run.parameters[multiplier], parts), _together([mw for _, mw in parts])
        charge = Charge(key, section, amount, mw, fixed=section != BIDDING_SECTION)
        assessment.add(charge, "The spot price is zero." if mw.value else "No MW to charge.", len(events))
        if key.kind == terms.SHORTFALL and amount.value and key._replace(kind=terms.SRE) in missed_sre:
            charge.note = (
                "If this shortfall is the same failure as the SRE one, only the SRE charge applies to those hours."
            )
            events[0].report(SRE_OVERLAP, Event.kind, f"{charge.note} Both are charged here: reduce it if so.")


def check_shortfalls(run: Run) -> None:
    log = run.once(Log)
    capped: dict[object, Event] = {}
    for event in log.each(log.rows(terms.SHORTFALL)):
        with suppress(Unreadable):
            _shortfall_mw([event])
            _doubt_stated_mw(event)
            if (
                event.resource
                and event.previous_ucap_mw is not None
                and capped.setdefault(log.series_of(event), event) is not event
            ):
                message = "This was added to the resource's other rows of the month, as supplied_ucap_mw was."
                event.report(CAP_SPLIT, Event.previous_ucap_mw, f"{message} If each repeats the whole, merge the rows.")


def _doubt_stated_mw(event: Event) -> None:
    mw, supplied_mw, verified_mw = event.mw, event.supplied_ucap_mw, event.verified_ucap_mw
    if mw is None:
        return
    if supplied_mw is None or verified_mw is None:
        event.unused(Event.verified_ucap_mw, "mw gives the shortfall")
        if event.previous_ucap_mw is None:
            event.unused(Event.supplied_ucap_mw, "mw gives the shortfall, and there is no previous_ucap_mw to cap it")
    elif (unverified := unverified_mw(supplied_mw, verified_mw)).value != mw.value:
        message = f"{mw} was used, but the UCAP supplied less that verified is {unverified}. Check which is right."
        event.report(FACT_DIFFERS, Event.mw, message)
