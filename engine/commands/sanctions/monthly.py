"""Charges by the month: RIP sanctions, shortfalls and Supply Failures (MST 5.12.8, 5.12.12.2; OATT 25.7.11.1.3)."""

from collections import defaultdict
from collections.abc import Iterable

from ...core.figure import KW, Figure, cents, greater, lesser, total
from ...core.rules import rule
from ...core.units import MW, USD
from ...running.command import Run
from . import notes, tables
from .charges import BIDDING_SECTION, Assessment, Charge, Key, charge_date
from .log import Log, key_of
from .pricing import Prices
from .tables import Event

SHORTFALL_SECTION, FAILURE_SECTION = "MST 5.12.8", "OATT 25.7.11.1.3"


@rule(BIDDING_SECTION, USD, notes.MAXIMUM)
def scr_test_sanction(multiplier: Figure, price: Figure, mw: Figure) -> Figure:
    """An unreported second test costs a multiple of the price, on the increase sold or the Change of Status."""
    return cents(multiplier * price * KW * mw)


@rule(BIDDING_SECTION, MW)
def unreported_mw(acl_mw: Figure, max_load_mw: Figure) -> Figure:
    """How far the month's highest load fell below the enrolled ACL."""
    return greater(acl_mw - max_load_mw, 0)


@rule(BIDDING_SECTION, USD, notes.MAXIMUM)
def unreported_status_sanction(multiplier: Figure, price: Figure, mw: Figure) -> Figure:
    """An unreported Change of Status costs half the price on those MW, on top of any shortfall charge."""
    return cents(multiplier * price * KW * mw)


@rule(BIDDING_SECTION, USD, notes.MAXIMUM)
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
def shortfall_charge(multiplier: Figure, price: Figure, mw: Figure) -> Figure:
    """A month's shortfall costs a multiple of the spot price."""
    return cents(multiplier * price * KW * mw)


@rule(FAILURE_SECTION, USD)
def supply_failure_charge(multiplier: Figure, price: Figure, mw: Figure) -> Figure:
    """External CRIS MW that were not offered or certified cost a multiple of the spot price."""
    return cents(multiplier * price * KW * mw)


# Each kind's rule, multiplier and section.
_CHARGES = {
    tables.INCREMENTAL_TEST: (scr_test_sanction, "scr_test_multiplier", BIDDING_SECTION),
    tables.STATUS_TEST: (scr_test_sanction, "scr_test_multiplier", BIDDING_SECTION),
    tables.UNREPORTED_STATUS: (unreported_status_sanction, "scr_status_multiplier", BIDDING_SECTION),
    tables.SHORTFALL: (shortfall_charge, "shortfall_multiplier", SHORTFALL_SECTION),
    tables.SUPPLY_FAILURE: (supply_failure_charge, "supply_failure_multiplier", FAILURE_SECTION),
}


def charged_mw(event: Event) -> Figure:
    """The MW that a row is charged on. A cell that it needs and lacks is refused."""
    why = f"for the kind {event.kind}"
    if event.kind == tables.UNREPORTED_STATUS:
        return unreported_mw(event.need(Event.acl_mw, why), event.need(Event.max_load_mw, why))
    if event.kind != tables.SHORTFALL:
        return event.need(Event.mw, why)
    if event.mw is None and event.verified_ucap_mw is not None:
        mw = unverified_mw(event.need(Event.supplied_ucap_mw, "with verified_ucap_mw"), event.verified_ucap_mw)
    else:
        mw = event.need(Event.mw, why)
    if event.previous_ucap_mw is None:
        return mw
    return capped_shortfall_mw(mw, event.need(Event.supplied_ucap_mw, "with previous_ucap_mw"), event.previous_ucap_mw)


def by_month(events: Iterable[Event]) -> dict[Key, list[Event]]:
    """Rows under the key of their monthly charge, in order."""
    months = defaultdict(list)
    for event in sorted(events, key=lambda event: (key_of(event).order(), event.item or "")):
        months[key_of(event, day=charge_date(event.kind, event.date))].append(event)
    return months


def assess(run: Run, assessment: Assessment) -> None:
    log = run.once(Log)
    missed_sre = {charge.key for charge in assessment.charges if charge.key.kind == tables.SRE}
    for key, events in by_month(log.events[position] for position in log.billed(*tables.MONTHLY_KINDS)).items():
        if len(events) > 1:
            events[1].report(
                notes.ROWS_ADDED, Event.date, f"{len(events)} rows of this month were added into one charge."
            )
        if key.kind == tables.ENERGY_RECOVERY:
            amount = energy_recovery([event.need(Event.energy_payment, "") for event in events])
            assessment.add(Charge(key, BIDDING_SECTION, amount), "No payments to recover.", len(events))
            continue
        apply, multiplier, section = _CHARGES[key.kind]
        mw = charged_mw(events[0]) if len(events) == 1 else total(map(charged_mw, events), MW)
        amount = apply(run.parameters[multiplier], run.once(Prices).of(events[0]), mw)
        charge = Charge(key, section, amount, mw, fixed=section != BIDDING_SECTION)
        assessment.add(charge, "The spot price is zero." if mw.value else "No MW to charge.", len(events))
        if key.kind == tables.SHORTFALL and amount.value and key._replace(kind=tables.SRE) in missed_sre:
            charge.note = (
                "If this shortfall is the same failure as the SRE one, only the SRE charge applies to those hours."
            )
            events[0].report(notes.SRE_OVERLAP, Event.kind, f"{charge.note} Both are charged here: reduce it if so.")
