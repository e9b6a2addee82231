"""Before an upgrade is settled: cash, Security, new estimates, later developers and retests (OATT 25.7.12.2, .4)."""

from datetime import date

from ...core.calendar import years_after
from ...core.figure import Figure, cents, constant, greater, lesser
from ...core.findings import Code
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, USD
from . import readings
from .journal import BANK, CASH, INTEREST, SECURITY, Account
from .state import (
    FUNDING,
    HEADROOM_USER,
    LATER_DEVELOPER,
    OPEN,
    OTHERS,
    TRIGGERED,
    Party,
    State,
    is_highway,
    money,
    new_cost,
    refuse,
)
from .tables import Event

INDEX_OVERDUE = Code("index-overdue", "warning", "Security has gone more than a year without its update for inflation.")
INTEREST_TWICE = Code("interest-twice", "warning", "Two rows give the same cash interest at a rate on one day.")
RETEST_HIGHER = Code("retest-higher", "note", "A retest found a higher cost, which does not apply.")
FUNDS_REPLACED = Code("funds-replaced", "note", "A payment beyond what was due replaced Security, or the reverse.")
INTEREST_ABSENT = Code("interest-absent", "note", "Cash is spent or returned with no interest entered for it.")
_FUNDING, _RETEST = "OATT 25.7.12.2", "OATT 25.7.12.4"
_PAID = {CASH: "cash paid", SECURITY: "Security posted"}
_GIVEN_BACK = {CASH: "cash returned", SECURITY: "Security released", INTEREST: "interest returned"}


@rule(_FUNDING, USD)
def later_share(current_estimate: Figure, mw: Figure, size_mw: Figure) -> Figure:
    """A later developer pays for its MW at the estimate of its day; earlier shares stay as they were."""
    return cents(current_estimate * mw / size_mw)


@rule(_FUNDING, USD, readings.INDEXING)
def indexation(security: Figure, rate: Figure) -> Figure:
    """What is secured and not paid grows each year with construction prices."""
    return cents(security * rate)


@rule(_FUNDING, USD, readings.INTEREST)
def interest_earned(balance: Figure, rate: Figure) -> Figure:
    """Cash is held in an account that bears interest."""
    return cents(balance * rate)


@rule(_RETEST, USD)
def retested_allocation(allocation: Figure, retested: Figure) -> Figure:
    """A retest can lower a developer's cost, but never raise it."""
    return lesser(allocation, retested)


def estimate(state: State, event: Event) -> None:
    state.require_stage(event, *OPEN)
    state.estimate = new_cost(state, event, "for a new estimate")


def later_developer(state: State, event: Event) -> None:
    state.require_stage(event, *OPEN)
    name, mw = event.need(Event.party, "for a later developer"), event.need(Event.mw, "for a later developer")
    if not state.shared_with_lses or (size := state.upgrade.size_mw) is None:
        refuse(event, Event.event, "The first developers pay for all of this upgrade. Enter a later use as 'headroom'.")
    if name.casefold() in state.parties:
        refuse(event, Event.party, f"'{name}' already has a share. Give the new request a name of its own.")
    if mw > state.unused_mw():
        refuse(event, Event.mw, f"Only {state.unused_mw()} of the upgrade are unused on {event.date}. Correct it.")
    state.join(Party(name, LATER_DEVELOPER, mw, later_share(state.estimate, mw, size)))
    state.take_mw(mw)


def pay(state: State, event: Event) -> None:
    """A Developer chooses cash or Security, so what it gives of one beyond its due replaces the other."""
    state.require_stage(event, *OPEN)
    party = state.party_in_good_standing(event)
    pocket, other = (CASH, SECURITY) if event.event == "cash" else (SECURITY, CASH)
    due, held = state.still_due(party), state.balance(party, other)
    amount = money(event, "") if event.amount is not None else due if due.value else held
    if amount > due + held or not (due + held).value:
        replaces = f", and has {held} in {other.removesuffix(' held')} to replace" * bool(held.value)
        extra = " Leave out the elective extra: it is paid at 'in service'." * bool(state.elected)
        refuse(event, Event.amount, f"'{party.name}' owes only {due} on {event.date}{replaces}. Correct it.{extra}")
    state.journal.move(event.date, _PAID[pocket], state.own(party), Account(party.name, pocket), amount, _FUNDING)
    if amount > due:
        replaced = (amount - due).named("replaced", _FUNDING)
        _give_back(state, event, party, other, replaced, _FUNDING)
        message = f"'{party.name}' owed {due}, so {replaced} of this replaces its {other.removesuffix(' held')}."
        event.report(FUNDS_REPLACED, Event.event, message)
    if not state.holds(party, SECURITY):
        party.indexed = None
    elif party.indexed is None and pocket == SECURITY:
        _start_year(state, party, event)


def _give_back(state: State, event: Event, party: Party, pocket: str, amount: Figure, section: str) -> None:
    state.journal.move(event.date, _GIVEN_BACK[pocket], Account(party.name, pocket), state.own(party), amount, section)


def _concerned(state: State, event: Event) -> list[Party]:
    """An event for all upgrades passes over those to which it does not apply."""
    if event.upgrade:
        state.require_stage(event, *OPEN)
    if event.party:
        return [state.party_in_good_standing(event)]
    return list(state.parties.values()) if state.stage in OPEN else []


def index(state: State, event: Event) -> None:
    if not state.shared_with_lses:
        if event.upgrade:
            message = "Security is indexed only on a Highway upgrade below the 90% threshold. Remove this row."
            refuse(event, Event.event, message)
        return
    for party in _concerned(state, event):
        if party.allocation is not None and state.holds(party, SECURITY):
            if party.indexed and party.indexed.date == event.date and party.indexed.event == "index":
                refuse(event, Event.event, f"Another row indexes the Security of '{party.name}' that day. Remove one.")
            rise = indexation(state.balance(party, SECURITY), event.need(Event.rate, "for 'index'"))
            state.journal.move(
                event.date, "Security indexed", state.own(party), Account(party.name, SECURITY), rise, _FUNDING
            )
            party.allocation = (party.allocation + rise).named("allocation", _FUNDING)
            _start_year(state, party, event)


def _start_year(state: State, party: Party, event: Event) -> None:
    if state.shared_with_lses:
        party.indexed = event
        state.postings.append((party, event))


def warn_of_stale_security(state: State, day: date) -> None:
    while state.postings and years_after(state.postings[0][1].date, 1) < day:
        party, event = state.postings.popleft()
        if party.indexed is event and state.holds(party, SECURITY):
            message = f"The Security of '{party.name}' on '{state.name}' was not updated within a year of {event.date}."
            event.report(INDEX_OVERDUE, Event.date, f"{message} Add each year's 'index'.")
            party.indexed = None  # One warning for each gap.


def interest(state: State, event: Event) -> None:
    parties = [one for one in _concerned(state, event) if state.holds(one, CASH) or state.holds(one, INTEREST)]
    if event.amount is not None and not (event.party and parties):
        refuse(
            event, Event.amount, "An amount of interest is for one party that has cash held. Name it, or give a rate."
        )
    for party in parties:
        if event.amount is None:
            held = state.balance(party, CASH) + state.balance(party, INTEREST)
            earned = interest_earned(held, event.need(Event.rate, "for 'interest' with no amount"))
            if party.credited == event.date:
                message = f"Another row gives '{party.name}' interest on '{state.name}' that day, and both count."
                event.report(INTEREST_TWICE, Event.rate, f"{message} Remove one, if they are for the same period.")
            party.credited = event.date
        else:
            earned = money(event, "")
        state.journal.move(event.date, "interest", BANK, Account(party.name, INTEREST), earned, _FUNDING)


def note_absent_interest(state: State, event: Event, parties: list[Party]) -> None:
    """For when their cash is spent or returned."""
    if bare := [one.name for one in parties if state.holds(one, CASH) and not state.holds(one, INTEREST)]:
        message = f"No interest is entered for the cash of {listed(bare)} on '{state.name}', so none is counted."
        event.report(INTEREST_ABSENT, Event.event, f"{message} Add any 'interest' before this.")


def retest(state: State, event: Event) -> None:
    state.require_stage(event, FUNDING, TRIGGERED)
    party = state.party_in_good_standing(event)
    retested = money(event, "for a retest, as 0 if it is deliverable without the upgrade")
    if not is_highway(state.upgrade) or party.allocation is None or party.role in (HEADROOM_USER, OTHERS):
        message = f"Only a listed project's share of a Highway upgrade can be retested ({_RETEST}). Remove this row."
        refuse(event, Event.event, message)
    if event.mw is not None and bool(event.mw > 0) != bool(retested > 0):
        refuse(event, Event.mw, "A project uses some MW if it has a cost, and none if it has not. Correct either.")
    if retested > party.allocation:
        event.report(RETEST_HIGHER, Event.amount, f"This is above the allocation of {party.allocation}, which stands.")
        event.unused(Event.mw, "the allocation stands")
        return
    before, party.allocation = party.allocation, retested_allocation(party.allocation, retested)
    if party.allocation < before and not state.shared_with_lses:
        state.gap_cause = event
    if event.mw is not None and event.mw > party.mw:
        event.unused(Event.mw, f"a retest cannot raise the project's {party.mw}")
    in_proportion = party.mw * party.allocation / before if before.value else party.mw
    mw = (in_proportion if event.mw is None else lesser(event.mw, party.mw)).named("MW after the retest", _RETEST, MW)
    state.take_mw(mw - party.mw)
    party.mw = mw
    excess = greater(state.committed(party) - party.allocation, 0).named("paid or posted beyond it", _RETEST)
    released, cash = lesser(excess, state.balance(party, SECURITY)), state.balance(party, CASH)
    returned, earned = excess - released, state.balance(party, INTEREST)
    if returned.value:
        note_absent_interest(state, event, [party])
    if cash.value:
        earned = cents(earned * returned / cash).resting_on(readings.INTEREST)
    elif retested.value:  # Interest on cash that Security replaced goes back only when nothing is owed.
        earned = constant(0, USD)
    for pocket, amount in ((SECURITY, released), (CASH, returned), (INTEREST, earned)):
        _give_back(state, event, party, pocket, amount, _RETEST)
