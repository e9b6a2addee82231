"""The life of an upgrade's Incremental TCCs (OATT 25.7.2.1, 25.7.2.2, 25.7.12.5, 25.7.12.6)."""

from collections import defaultdict
from datetime import date

from ...core.apportion import apportion, pro_rata, whole_cents
from ...core.calendar import Month
from ...core.figure import Figure, constant, derived, lesser, rounded_up, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import COUNT, USD
from ..allocate.readings import TCC_ROUNDING
from . import readings
from .journal import ACCEPTED, AWARDED, HELD, OFFERED, RENTS, RESERVED, TERMINATED, Account
from .lses import charge_lses
from .state import HEADROOM_USER, IN_SERVICE, OWNER, HeadroomUse, Party, State, refuse
from .tables import Event

TCCS_SHORT = Code("tccs-short", "warning", "A Headroom payment earns more TCCs than are left to pass on.")
AUCTION_ABSENT = Code(
    "auction-absent", "warning", "Reserved TCCs have waited a whole Capability Period for an auction."
)
_SECTION, _TRANSFER, _VALUE = "OATT 25.7.2", "OATT 25.7.12.6.1", "OATT 25.7.12.5.1"
_FOLLOW = "TCCs follow Headroom"


@rule(_SECTION, COUNT, readings.RESERVED)
def reserved_tccs(given_up: Figure, first_share: Figure, headroom_mw: Figure, size_mw: Figure) -> Figure:
    """TCCs that a first developer declines or ends are kept back as far as later users of Headroom might need them."""
    return lesser(given_up, rounded_up(first_share * headroom_mw / size_mw))


@rule(_SECTION, COUNT)
def tcc_share(award: Figure, contribution: Figure, cost: Figure) -> Figure:
    """TCCs follow each party's contribution to the upgrade's cost."""
    return award * contribution / cost


def owners_account(state: State) -> Account:
    return Account(state.owner, HELD, OWNER)


def award(state: State, event: Event) -> None:
    state.require_stage(event, IN_SERVICE)
    count = state.upgrade.incremental_tccs if event.tccs is None else event.tccs
    if state.award is not None or not state.contributed.value:
        refuse(event, Event.event, "An upgrade that was paid for gets one award. Correct or remove this row.")
    state.award = event.need(Event.tccs, "for an award that `upgrades` does not give") if count is None else count
    for name, part in _whole_shares(state, state.award).items():
        target = owners_account(state) if name is None else Account(name, OFFERED)
        state.journal.move(event.date, "TCCs awarded", AWARDED, target, part, "OATT 25.7.12.5")
    for use in state.unawarded_uses:
        follow_headroom(state, event.date, use)


def _whole_shares(state: State, award: Figure) -> dict[str | None, Figure]:
    """Each project's part of the award; under None, the LSEs'."""
    groups: dict[str, dict[str, Figure]] = defaultdict(dict)
    for name, paid in state.contributions.items():
        groups[state.parties[name.casefold()].developer or name][name] = paid
    if shared_developer := len(groups) < len(state.contributions):
        award = award.named("award", _SECTION, readings=[TCC_ROUNDING])
    if not shared_developer or state.settings.tcc_rounding == "by project":
        groups = {name: {name: paid} for name, paid in state.contributions.items()}
    exact: dict[str | None, Figure] = {
        name: tcc_share(award, total(paid.values(), USD), state.contributed) for name, paid in groups.items()
    }
    if state.lse_funding is not None and state.lse_funded:
        exact[None] = tcc_share(award, state.lse_funding, state.contributed)
    shares: dict[str | None, Figure] = {}
    for group, part in apportion(exact, 0, "TCCs", _SECTION).items():
        if group is None:
            shares[None] = part.amount
        else:
            own = pro_rata(part.amount, groups[group], "TCCs", _SECTION)
            shares.update(own.items())
    return shares


def follow_headroom(state: State, day: date, use: HeadroomUse) -> None:
    """Take the TCCs that a Headroom payment earns from those that it was paid to."""
    if state.award is None or not state.award.value or not use.payment.value:
        return
    earned, target = _newly_earned(state, state.award, use), Account(use.user.name, OFFERED)
    before = state.journal.holds(target)
    if state.lse_funded:
        source = owners_account(state)
        state.journal.move(
            day, _FOLLOW, source, target, lesser(earned, state.journal.balance(source)), "OATT 25.7.12.6.2"
        )
    else:
        for payee, owed in _given_up(state, earned).items():
            _pass_on(state, day, payee, use.user, owed)
    if (passed := state.journal.holds(target) - before) < earned.value:
        message = f"The payment earns {earned} TCCs, but its payees have only {passed} to pass on. Ask the ISO."
        use.event.report(TCCS_SHORT, Event.mw, message)


def _newly_earned(state: State, award: Figure, use: HeadroomUse) -> Figure:
    """All of a user's payments are rounded together, so that two small ones earn as much as one large one."""
    user, cost, before = use.user, state.contributed, use.user.tccs_earned
    paid = user.headroom_paid
    user.headroom_paid = use.payment if paid is None else (paid + use.payment).named("Headroom paid", _SECTION)
    exact = tcc_share(award, lesser(user.headroom_paid, cost), cost).resting_on(readings.TRANSFER_DATE)
    user.tccs_earned = apportion({user.name: exact, None: award - exact}, 0, "TCCs earned", _SECTION)[user.name].amount
    return user.tccs_earned if before is None else user.tccs_earned - before


def _given_up(state: State, earned: Figure) -> dict[Party, Figure]:
    """Each payee's part of `earned`. What rounding spares or costs one is carried to the next payment, since otherwise
    the largest payee would give every odd TCC, and soon have none."""
    if not earned.value:
        return {}
    payees, rate = (
        [state.parties[name.casefold()] for name in state.contributions],
        earned.value / state.contributed.value,
    )
    for payee in payees:
        payee.tccs_to_pass += rate * state.contributions[payee.name].value
    owing = {payee.name: constant(payee.tccs_to_pass) for payee in payees if payee.tccs_to_pass > 0}
    parts, how = {}, f"its part of the {earned} earned, as it shares Headroom payments, with earlier rounding made good"
    for name, part in pro_rata(earned, owing, "TCCs given up", _SECTION).items():
        if part.value:
            (payee := state.parties[name.casefold()]).tccs_to_pass -= part.value
            given = derived(part.value, COUNT, "part", how, earned.readings)
            parts[payee] = lesser(given, earned).named("TCCs given up", _SECTION)
    return parts


def _pass_on(state: State, day: date, payee: Party, user: Party, owed: Figure) -> None:
    for pocket in (HELD, OFFERED, RESERVED):
        if owed.value and state.holds(payee, pocket):
            taken = lesser(owed, state.balance(payee, pocket))
            state.journal.move(day, _FOLLOW, Account(payee.name, pocket), Account(user.name, OFFERED), taken, _TRANSFER)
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
        if party.acceptance is None:
            party.acceptance = event
            state.acceptances.append((party, event))


def auction(state: State, event: Event) -> None:
    """Reserved TCCs take effect with the Capability Period that follows the next Centralized TCC Auction."""
    for party in state.parties.values():
        if party.waiting is not None:
            state.scheduled.append(((Month.of(event.date).period + 1).first, party, party.waiting))
            party.waiting = party.acceptance = None


def warn_of_missing_auction(state: State, day: date) -> None:
    """An auction comes before every Capability Period, so one that passes with none means that a row is missing."""
    while state.acceptances and (Month.of(state.acceptances[0][1].date).period + 2).first <= day:
        party, event = state.acceptances.popleft()
        if party.acceptance is event:
            message = (
                f"No 'auction' follows this by the end of the next Capability Period, so {party.waiting} reserved TCCs "
                f"of '{party.name}' are still pending then. Add the next Centralized TCC Auction."
            )
            event.report(AUCTION_ABSENT, Event.date, message)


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
        kept = reserved_tccs(count, tcc_share(state.award, party.paid, state.contributed), state.unused_mw(), size)
    source = Account(party.name, pocket)
    state.journal.move(event.date, f"TCCs {what}, and reserved", source, Account(party.name, RESERVED), kept, _SECTION)
    state.journal.move(event.date, f"TCCs {what}", source, TERMINATED, count - kept if kept.value else count, _SECTION)
    party.from_reserve = None if pocket == OFFERED else party.from_reserve


def transfer(state: State, event: Event) -> None:
    _holding(state, event, HELD)
    message = f"An upgrade's TCCs cannot be sold or transferred, and move only with Headroom ({_SECTION})."
    refuse(event, Event.event, f"{message} Remove this row, or enter the 'sale' of the project.")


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
        party.waiting = party.from_reserve = party.acceptance = None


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
