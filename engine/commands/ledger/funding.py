"""Before construction: cash, Security, new estimates, later developers, retests and the trigger (OATT 25.7.12.2 to
.4)."""

from datetime import date

from ...core.figure import Figure, cents, constant, greater, lesser, rounded_up
from ...core.rules import rule
from ...core.units import MW, USD
from . import notes
from .journal import BANK, CASH, INTEREST, SECURITY, Account
from .state import BUILDING, FUNDING, LATER_DEVELOPER, TRIGGERED, Party, State, is_highway, money, refuse
from .tables import Event

_FUNDING, _RETEST = "OATT 25.7.12.2", "OATT 25.7.12.4"
_OPEN = (FUNDING, TRIGGERED, BUILDING)


@rule(_FUNDING, USD)
def later_share(current_estimate: Figure, mw: Figure, size_mw: Figure) -> Figure:
    """A later developer pays for its MW at the estimate of its day; earlier shares stay as they were."""
    return cents(current_estimate * mw / size_mw)


@rule(_FUNDING, USD, notes.INDEXING)
def indexation(security: Figure, rate: Figure) -> Figure:
    """What is secured and not paid grows each year with construction prices."""
    return cents(security * rate)


@rule(_FUNDING, USD, notes.INTEREST)
def interest_earned(balance: Figure, rate: Figure) -> Figure:
    """Cash is held in an account that bears interest."""
    return cents(balance * rate)


@rule(_RETEST, USD)
def retested_allocation(allocation: Figure, retested: Figure) -> Figure:
    """A retest can lower a developer's cost, but never raise it."""
    return lesser(allocation, retested)


@rule("OATT 25.7.12.3.1", None, notes.TRIGGER_STANDS)
def trigger_met(funded: Figure, current_estimate: Figure, threshold: Figure) -> Figure:
    """The upgrade is built once developers have paid or posted 60% of its most current estimate."""
    return funded >= current_estimate * threshold


@rule("OATT 25.7.12.3.1", USD)
def missing_to_trigger(funded: Figure, current_estimate: Figure, threshold: Figure) -> Figure:
    """The least further payment that would meet the trigger."""
    return rounded_up(greater(current_estimate * threshold - funded, 0), 2)


def estimate(state: State, event: Event) -> None:
    state.require_stage(event, *_OPEN)
    state.estimate = money(event, "for a new estimate")


def later_developer(state: State, event: Event) -> None:
    state.require_stage(event, *_OPEN)
    name, mw, size = (
        event.need(Event.party, "for a later developer"),
        event.need(Event.mw, "for a later developer"),
        state.upgrade.size_mw,
    )
    if not state.shared_with_lses or size is None:
        refuse(
            event,
            Event.event,
            "The first developers pay for all of this upgrade. "
            "Enter a later one's use as 'headroom', once it is built.",
        )
    if name.casefold() in state.parties:
        refuse(event, Event.party, f"'{name}' already has a share. Give the new request a name of its own.")
    if mw > state.unused_mw():
        refuse(event, Event.mw, f"Only {state.unused_mw()} of the upgrade are unused on {event.date}. Correct it.")
    state.parties[name.casefold()] = Party(name, LATER_DEVELOPER, mw, later_share(state.estimate, mw, size))


def pay(state: State, event: Event) -> None:
    state.require_stage(event, *_OPEN)
    party = state.party(event)
    due = state.still_due(party)
    amount = due if event.amount is None else money(event, "")
    if amount > due or not due.value:
        refuse(event, Event.amount, f"'{party.name}' owes only {due} on {event.date}. Correct it.")
    pocket, what = (CASH, "cash paid") if event.event == "cash" else (SECURITY, "Security posted")
    state.journal.move(event.date, what, state.own(party), Account(party.name, pocket), amount, _FUNDING)
    if pocket == SECURITY and party.indexed is None:
        party.indexed = event.date, event


def _concerned(state: State, event: Event) -> list[Party]:
    """An event for all upgrades passes over those to which it does not apply."""
    if event.upgrade:
        state.require_stage(event, *_OPEN)
    return [state.party(event)] if event.party else state.funders if state.stage in _OPEN else []


def index(state: State, event: Event) -> None:
    rate = event.need(Event.rate, "for 'index'")
    if not state.shared_with_lses:
        if event.upgrade:
            refuse(
                event,
                Event.event,
                "Security is indexed only on a Highway upgrade below the 90% threshold. Remove this row.",
            )
        return
    for party in _concerned(state, event):
        if party.allocation is not None and (security := state.balance(party, SECURITY)).value:
            if party.indexed and party.indexed[0] == event.date and party.indexed[1].event == "index":
                refuse(event, Event.event, f"Another row indexes the Security of '{party.name}' that day. Remove one.")
            rise = indexation(security, rate)
            state.journal.move(
                event.date, "Security indexed", state.own(party), Account(party.name, SECURITY), rise, _FUNDING
            )
            party.allocation, party.indexed = (
                (party.allocation + rise).named("allocation", _FUNDING),
                (event.date, event),
            )


def interest(state: State, event: Event) -> None:
    for party in _concerned(state, event):
        held = state.balance(party, CASH) + state.balance(party, INTEREST)
        if event.amount is not None and not (event.party and held.value):
            refuse(
                event,
                Event.amount,
                "An amount of interest is for one party that has cash held. Name it, or give a rate.",
            )
        earned = (
            interest_earned(held, event.need(Event.rate, "for 'interest' with no amount"))
            if event.amount is None
            else money(event, "")
        )
        state.journal.move(event.date, "interest", BANK, Account(party.name, INTEREST), earned, _FUNDING)


def retest(state: State, event: Event) -> None:
    state.require_stage(event, FUNDING, TRIGGERED)
    party, retested = state.party(event), money(event, "for a retest, as 0 if it is deliverable without the upgrade")
    if not is_highway(state.upgrade) or party.allocation is None:
        refuse(event, Event.event, f"Only a Highway upgrade can be retested ({_RETEST}). Remove this row.")
    if retested > party.allocation:
        event.report(
            notes.RETEST_HIGHER, Event.amount, f"This is above the allocation of {party.allocation}, which stands."
        )
        return
    before, party.allocation = party.allocation, retested_allocation(party.allocation, retested)
    in_proportion = party.mw * party.allocation / before if before.value else party.mw
    party.mw = (in_proportion if event.mw is None else lesser(event.mw, party.mw)).named(
        "MW after the retest", _RETEST, MW
    )
    excess = greater(state.committed(party) - party.allocation, 0).named("paid or posted beyond it", _RETEST)
    released, cash = lesser(excess, state.balance(party, SECURITY)), state.balance(party, CASH)
    returned = excess - released
    earned = (
        cents(state.balance(party, INTEREST) * returned / cash).resting_on(notes.INTEREST)
        if cash.value
        else constant(0, USD)
    )
    for what, pocket, amount in (
        ("Security released", SECURITY, released),
        ("cash returned", CASH, returned),
        ("interest returned", INTEREST, earned),
    ):
        state.journal.move(event.date, what, Account(party.name, pocket), state.own(party), amount, _RETEST)


def note_trigger(state: State, day: date) -> None:
    if state.stage == FUNDING and state.shared_with_lses:
        funded = state.funded()
        if funded.value and (met := trigger_met(funded, state.estimate, state.parameters["construction_threshold"])):
            state.stage, state.trigger = TRIGGERED, (day, met)


def construction(state: State, event: Event) -> None:
    note_trigger(state, event.date)
    state.require_stage(event, FUNDING, TRIGGERED)
    if state.shared_with_lses and state.stage == FUNDING:
        missing = missing_to_trigger(state.funded(), state.estimate, state.parameters["construction_threshold"])
        refuse(
            event,
            Event.event,
            f"The trigger is not met on {event.date}: {missing} more is needed. Add the payments, or correct the date.",
        )
    state.stage = BUILDING
