"""The life of an upgrade's Incremental TCCs (OATT 25.7.2.1, 25.7.2.2, 25.7.12.5, 25.7.12.6)."""

from collections.abc import Mapping
from datetime import date

from ...core.apportion import apportion
from ...core.calendar import Month
from ...core.figure import Figure, constant, lesser, rounded_up, total
from ...core.rules import rule
from ...core.units import COUNT, USD
from . import notes
from .completion import charge_lses
from .journal import ACCEPTED, AWARDED, HELD, OFFERED, RENTS, RESERVED, TERMINATED, Account, pro_rata
from .state import HEADROOM_USER, IN_SERVICE, OWNER, Party, State, refuse, whole_cents
from .tables import Event

_SECTION, _TRANSFER, _VALUE = "OATT 25.7.2", "OATT 25.7.12.6.1", "OATT 25.7.12.5.1"


@rule(_SECTION, COUNT, notes.RESERVED)
def reserved_tccs(given_up: Figure, first_share: Figure, headroom_mw: Figure, size_mw: Figure) -> Figure:
    """TCCs that a first developer declines or ends are kept back as far as later users of Headroom might need them."""
    return lesser(given_up, rounded_up(first_share * headroom_mw / size_mw))


@rule(_SECTION, COUNT)
def tcc_share(award: Figure, contribution: Figure, cost: Figure) -> Figure:
    """TCCs follow each party's contribution to the upgrade's cost."""
    return award * contribution / cost


def owners_account(state: State) -> Account:
    return Account(state.owner, HELD, OWNER)


def _contributions(state: State) -> dict[str | None, Figure]:
    """What each developer put in; under None, the LSEs."""
    paid: dict[str | None, Figure] = {p.name: p.paid for p in state.funders if p.paid is not None and p.paid.value}
    return paid | ({None: state.lse_funding} if state.lse_funding is not None and state.lse_funded else {})


def _contributed(state: State) -> Figure:
    return total(_contributions(state).values(), USD).named("cost contributed", _SECTION)


def award(state: State, event: Event) -> None:
    state.require_stage(event, IN_SERVICE)
    count = state.upgrade.incremental_tccs if event.tccs is None else event.tccs
    contributions = _contributions(state)
    if state.award is not None or not contributions or any(p.role == HEADROOM_USER for p in state.parties.values()):
        refuse(
            event,
            Event.event,
            "An upgrade that was paid for gets one award, before any Headroom is used. Correct or remove this row.",
        )
    state.award = event.need(Event.tccs, "for an award that `upgrades` does not give") if count is None else count
    cost = _contributed(state)
    exact = {name: tcc_share(state.award, paid, cost) for name, paid in contributions.items()}
    for name, part in apportion(exact, 0, "TCCs", _SECTION).items():
        target = owners_account(state) if name is None else Account(name, OFFERED)
        state.journal.move(event.date, "TCCs awarded", AWARDED, target, part.amount, "OATT 25.7.12.5")


def offer_to_headroom_user(
    state: State, event: Event, user: Party, payment: Figure, received: Mapping[str, Figure]
) -> None:
    """Take the TCCs that a Headroom payment earns from those that it was paid to."""
    if state.award is None or not payment.value:
        return
    cost = _contributed(state)
    exact = tcc_share(state.award, lesser(payment, cost), cost).resting_on(notes.TRANSFER_DATE)
    earned = apportion({user.name: exact, None: state.award - exact}, 0, "TCCs earned", _SECTION)[user.name].amount
    before = state.balance(user, OFFERED).value
    _pass_on(state, event, user, earned, received)
    if (passed := state.balance(user, OFFERED).value - before) < earned.value:
        message = f"The payment earns {earned} TCCs, but its payees have only {passed} to pass on. Ask the ISO."
        event.report(notes.TCCS_SHORT, Event.mw, message)


def _pass_on(state: State, event: Event, user: Party, earned: Figure, received: Mapping[str, Figure]) -> None:
    target = Account(user.name, OFFERED)
    if state.lse_funded:
        source = owners_account(state)
        state.journal.move(
            event.date,
            "TCCs follow Headroom",
            source,
            target,
            lesser(earned, state.journal.balance(source)),
            "OATT 25.7.12.6.2",
        )
        return
    for name, owed in pro_rata(earned, received, "TCCs given up", _SECTION).items():
        for pocket in (HELD, OFFERED, RESERVED):
            if (taken := lesser(owed, state.journal.balance(Account(name, pocket)))).value:
                state.journal.move(event.date, "TCCs follow Headroom", Account(name, pocket), target, taken, _TRANSFER)
                owed = owed - taken
                if pocket == RESERVED:
                    user.from_reserve = taken if user.from_reserve is None else user.from_reserve + taken


def _holding(state: State, event: Event, pocket: str) -> tuple[Party, Figure]:
    party = state.party(event)
    count = state.balance(party, pocket)
    if not count.value:
        refuse(
            event,
            Event.party,
            f"'{party.name}' has no {pocket} on {event.date}, so none to {event.event}. Correct or remove this row.",
        )
    return party, count


def accept(state: State, event: Event) -> None:
    party, count = _holding(state, event, OFFERED)
    offered, later = Account(party.name, OFFERED), party.from_reserve
    state.journal.move(
        event.date,
        "TCCs accepted",
        offered,
        Account(party.name, HELD),
        count if later is None else count - later,
        _SECTION,
    )
    if later is not None:
        state.journal.move(
            event.date, "reserved TCCs accepted", offered, Account(party.name, ACCEPTED), later, _TRANSFER
        )
        party.waiting, party.from_reserve = later if party.waiting is None else party.waiting + later, None


def auction(state: State, event: Event) -> None:
    """Reserved TCCs take effect with the Capability Period that follows the next Centralized TCC Auction."""
    for party in state.parties.values():
        if party.waiting is not None:
            state.scheduled.append(((Month.of(event.date).period + 1).first, party, party.waiting))
            party.waiting = None


def take_effect(state: State, through: date) -> None:
    for day, party, count in (one for one in state.scheduled if one[0] <= through):
        state.journal.move(
            day, "reserved TCCs take effect", Account(party.name, ACCEPTED), Account(party.name, HELD), count, _TRANSFER
        )
    state.scheduled = [one for one in state.scheduled if one[0] > through]


def give_up(state: State, event: Event) -> None:
    pocket, what = (OFFERED, "declined") if event.event == "decline" else (HELD, "terminated")
    party, count = _holding(state, event, pocket)
    kept, size = constant(0, COUNT), state.upgrade.size_mw
    if party.role != HEADROOM_USER and not (state.lse_funded or state.headroom_closed) and size is not None:
        assert state.award is not None and party.paid is not None
        # Later users draw on its share of the award, however few of those TCCs it still has.
        kept = reserved_tccs(count, tcc_share(state.award, party.paid, _contributed(state)), state.unused_mw(), size)
    source = Account(party.name, pocket)
    state.journal.move(event.date, f"TCCs {what}, and reserved", source, Account(party.name, RESERVED), kept, _SECTION)
    state.journal.move(event.date, f"TCCs {what}", source, TERMINATED, count - kept if kept.value else count, _SECTION)
    party.from_reserve = None if pocket == OFFERED else party.from_reserve


def transfer(state: State, event: Event) -> None:
    _holding(state, event, HELD)
    refuse(
        event,
        Event.event,
        f"An upgrade's TCCs cannot be sold or transferred, and move only with Headroom ({_SECTION}). Remove this row.",
    )


def end(state: State, day: date, what: str, *pockets: str) -> None:
    for account in state.journal.accounts():
        if account.pocket in pockets:
            state.journal.move(day, what, account, TERMINATED, state.journal.balance(account), _SECTION)


def expiry(state: State, event: Event) -> None:
    if state.award is None or not state.award.value:
        refuse(event, Event.event, "No TCCs are in effect then. Correct or remove this row.")
    end(state, event.date, "TCCs expired", OFFERED, ACCEPTED, HELD, RESERVED)
    state.award, state.scheduled = constant(0, COUNT), []
    for party in state.parties.values():
        party.waiting = party.from_reserve = None


def value(state: State, event: Event) -> None:
    if state.funding_ended or not state.journal.balance(owners_account(state)).value:
        refuse(
            event,
            Event.event,
            f"The owner holds no TCCs for LSEs that still fund the upgrade then ({_VALUE}). "
            "Correct or remove this row.",
        )
    charge_lses(
        state, event, "TCC value", RENTS, whole_cents(event.need(Event.amount, "for 'tcc value'")), _VALUE, credit=True
    )


def funding_ends(state: State, event: Event) -> None:
    if state.funding_ended or not state.lse_funded:
        refuse(event, Event.event, "No LSEs fund this upgrade then. Correct or remove this row.")
    state.funding_ended = True
