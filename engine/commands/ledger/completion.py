"""How an upgrade is paid for in the end: at its actual cost, or by a planning-process project (OATT 25.7.12.3)."""

from collections.abc import Mapping

from ...core.figure import Figure, cents, constant, greater, lesser, total
from ...core.rules import rule
from ...core.units import USD
from . import funding, notes
from .journal import CASH, CONSTRUCTION, CSPP_PROJECT, INTEREST, OWN, SECURITY, Account, pro_rata
from .state import (
    BUILDING,
    FUNDING,
    IN_SERVICE,
    LSE,
    OVERTAKEN,
    OWNER,
    TRIGGERED,
    Party,
    State,
    money,
    refuse,
    whole_cents,
)
from .tables import Event

_ACTUAL, _CSPP = "OATT 25.7.12.3.2", "OATT 25.7.12.3.3"


@rule(_ACTUAL, USD, notes.OVERRUN)
def owner_overrun(unfunded: Figure, lse_estimate: Figure, within_control: Figure) -> Figure:
    """LSEs do not pay more than their share of the Class Year estimate for causes within the owner's control."""
    return cents(lesser(within_control, greater(unfunded - lse_estimate, 0)))


@rule(_ACTUAL, USD)
def lse_funding(unfunded: Figure, owner_overrun: Figure) -> Figure:
    """LSEs fund the actual cost above what developers paid."""
    return unfunded - owner_overrun


@rule(_CSPP, USD, notes.CSPP)
def cspp_offset(usable: list[Figure], project_cost: Figure) -> Figure:
    """Developers' funds go to the project that overtakes their upgrade, up to its cost."""
    return lesser(total(usable, USD), project_cost)


def _draw(state: State, event: Event, party: Party, amount: Figure, target: Account, section: str) -> None:
    """Spend `amount` of a party's funds, cash first, and return the rest."""
    for pocket in (CASH, SECURITY, INTEREST):
        if (held := state.balance(party, pocket)).value:
            spent, source = lesser(amount, held), Account(party.name, pocket)
            state.journal.move(event.date, f"{pocket} spent", source, target, spent, section)
            state.journal.move(event.date, f"{pocket} returned", source, state.own(party), held - spent, section)
            amount = amount - spent


def charge_lses(
    state: State, event: Event, what: str, other: Account, amount: Figure, section: str, credit: bool = False
) -> None:
    for name, part in pro_rata(amount, state.lse_weights, what, section).items():
        own = Account(name, OWN, LSE)
        state.journal.move(event.date, what, *((other, own) if credit else (own, other)), part, section)


def in_service(state: State, event: Event) -> None:
    if state.stage != BUILDING:
        funding.construction(state, event)
    actual = money(event, "for 'in service': the actual cost")
    for party in state.funders:
        if (due := state.still_due(party)).value:
            refuse(
                event,
                Event.date,
                f"'{party.name}' still owes {due}. Add its cash or Security, or a retest, before this.",
            )
    funds = {
        p.name: total((state.balance(p, pocket) for pocket in (CASH, SECURITY, INTEREST)), USD) for p in state.funders
    }
    collected = total(funds.values(), USD).named("developers' funds", _ACTUAL)
    if not collected.value and not state.shared_with_lses:
        refuse(event, Event.event, "No developer pays for this upgrade, so it is not built. Remove this row.")
    spent = (
        funds
        if collected <= actual
        else pro_rata(actual.named("actual cost", _ACTUAL, readings=[notes.TRUE_UP]), funds, "spent", _ACTUAL)
    )
    for party in state.funders:
        party.paid = spent.get(party.name, constant(0, USD)).named(f"paid by {party.name}", _ACTUAL)
        _draw(state, event, party, party.paid, CONSTRUCTION, _ACTUAL)
    _fund_the_rest(state, event, greater(actual - collected, 0).named("unfunded", _ACTUAL), funds)
    state.stage, state.in_service, state.estimate = IN_SERVICE, event.date, actual


def _fund_the_rest(state: State, event: Event, unfunded: Figure, funds: Mapping[str, Figure]) -> None:
    within = constant(0, USD) if event.owner_overrun is None else whole_cents(event.owner_overrun)
    size = state.upgrade.size_mw
    if state.shared_with_lses and size is not None:
        overrun = (
            within
            if not within.value
            else owner_overrun(unfunded, state.upgrade.cost * state.unused_mw() / size, within)
        )
        state.lse_funding = lse_funding(unfunded, overrun)
        charge_lses(state, event, "LSE funding", CONSTRUCTION, state.lse_funding, _ACTUAL)
    else:
        overrun = lesser(within, unfunded)
        rest = (unfunded - overrun).named("developers' overrun", "OATT 25.7.2", readings=[notes.TRUE_UP])
        for name, part in pro_rata(rest, funds, "overrun", "OATT 25.7.2").items():
            party = state.parties[name.casefold()]
            state.journal.move(event.date, "overrun", state.own(party), CONSTRUCTION, part, "OATT 25.7.2")
            party.paid = part if party.paid is None else party.paid + part
    state.journal.move(event.date, "owner's overrun", Account(state.owner, OWN, OWNER), CONSTRUCTION, overrun, _ACTUAL)


def cspp(state: State, event: Event) -> None:
    state.require_stage(event, FUNDING, TRIGGERED)
    if not state.shared_with_lses:
        refuse(
            event,
            Event.event,
            f"Only a Highway upgrade below the 90% threshold can be overtaken ({_CSPP}). Remove this row.",
        )
    # No one has paid or posted more than its allocation, so leaving the interest out keeps each within its cap.
    usable = {party.name: state.committed(party) for party in state.funders}
    if event.built_share is not None:
        usable = {name: cents(funds * event.built_share) for name, funds in usable.items()}
    offset = cspp_offset(list(usable.values()), money(event, "for 'cspp': that project's cost"))
    parts = pro_rata(offset, usable, "offset", _CSPP)
    for party in state.funders:
        party.paid = parts.get(party.name, constant(0, USD))
        _draw(state, event, party, party.paid, CSPP_PROJECT, _CSPP)
    state.stage = OVERTAKEN
