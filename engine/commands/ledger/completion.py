"""How an upgrade is paid for in the end: at its actual cost, or by a planning-process project (OATT 25.7.12.3)."""

from ...core.apportion import pro_rata, whole_cents
from ...core.figure import Figure, cents, constant, greater, lesser, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import MW, USD
from . import readings, trigger
from .funding import note_absent_interest
from .journal import COMMITTED, CONSTRUCTION, CSPP_PROJECT, FROZEN, INTEREST, OWN, Account
from .lses import charge_lses
from .projects import warn_unless_forfeited
from .state import (
    BUILDING,
    FUNDING,
    IN_SERVICE,
    NOBODY,
    OPEN,
    OVERTAKEN,
    OWNER,
    TRIGGERED,
    Party,
    State,
    money,
    new_cost,
    refuse,
)
from .tables import Event, Upgrade

COST_UNFUNDED = Code("cost-unfunded", "warning", "A retest or a default leaves a part of an upgrade with no payer.")
OVERRUN_ABSORBED = Code("overrun-absorbed", "note", "The owner bears less than the overrun within its control.")
DUES_UNPAID = Code("dues-unpaid", "warning", "An upgrade is overtaken before all developers have paid or posted.")
UNFUNDED = "(unfunded)"
_ACTUAL, _CSPP, _IN_FULL = "OATT 25.7.12.3.2", "OATT 25.7.12.3.3", "OATT 25.7.2"


@rule(_ACTUAL, USD, readings.OVERRUN)
def owner_overrun(unfunded: Figure, lse_estimate: Figure, within_control: Figure) -> Figure:
    """LSEs do not pay more than their share of the Class Year estimate for causes within the owner's control."""
    return cents(lesser(within_control, greater(unfunded - lse_estimate, 0)))


@rule(_ACTUAL, USD)
def lse_funding(unfunded: Figure, owner_overrun: Figure) -> Figure:
    """LSEs fund the actual cost above what developers paid."""
    return unfunded - owner_overrun


@rule(_CSPP, USD, readings.CSPP)
def cspp_offset(usable: list[Figure], project_cost: Figure) -> Figure:
    """Developers' funds go to the project that overtakes their upgrade, up to its cost."""
    return lesser(total(usable, USD), project_cost)


def settle(state: State, event: Event, party: Party, amount: Figure, target: Account, section: str) -> None:
    """Spend `amount` of a party's funds, cash first, and return the rest."""
    warn_unless_forfeited(state, party)
    for pocket in (*COMMITTED, INTEREST, FROZEN):
        if state.holds(party, pocket):
            held = state.balance(party, pocket)
            spent, source = lesser(amount, held), Account(party.name, pocket)
            state.journal.move(event.date, f"{pocket} spent", source, target, spent, section)
            state.journal.move(event.date, f"{pocket} returned", source, state.own(party), held - spent, section)
            amount = amount - spent


def in_service(state: State, event: Event) -> None:
    if state.stage != BUILDING:
        trigger.construction(state, event)
    actual = new_cost(state, event, "for 'in service': the actual cost")
    within = constant(0, USD) if event.owner_overrun is None else whole_cents(event.owner_overrun)
    if within > actual:
        refuse(
            event, Event.owner_overrun, f"This is a part of the actual cost, yet above its {actual}. Correct either."
        )
    for party in state.funders:
        if (due := state.still_due(party)).value:
            message = (
                f"'{party.name}' still owes {due}. Add its cash or Security, a retest or its default, before this."
            )
            refuse(event, Event.date, message)
    note_absent_interest(state, event, state.funders)
    funds = {p.name: state.funds(p, *COMMITTED, INTEREST).named(f"funds of {p.name}", _ACTUAL) for p in state.funders}
    if not state.shared_with_lses and not any(one.value for one in funds.values()):
        refuse(event, Event.event, "No developer pays for this upgrade, so it is not built. Remove this row.")
    if state.gap_cause and (gap := state.gap()).value:
        funds[UNFUNDED] = gap
    collected = total(funds.values(), USD).named("developers' funds", _ACTUAL)
    spent = funds
    if collected > actual:
        spent = pro_rata(actual.named("actual cost", _ACTUAL, readings=[readings.TRUE_UP]), funds, "spent", _ACTUAL)
    for party in state.funders:
        party.paid = spent[party.name].named(f"paid by {party.name}", _ACTUAL)
        settle(state, event, party, party.paid, CONSTRUCTION, _ACTUAL)
    if UNFUNDED in spent:
        _charge(state, event, UNFUNDED, "left unfunded", spent[UNFUNDED])
    rest = greater(actual - collected, 0).named("cost beyond those funds", _ACTUAL)
    if state.shared_with_lses:
        overrun = _lses_fund(state, event, rest, within)
    else:
        overrun = _developers_fund(state, event, rest, within, funds)
    if overrun < within:
        message = f"The owner bears {overrun} of this. The rest takes nobody above its share of the estimate."
        event.report(OVERRUN_ABSORBED, Event.owner_overrun, message)
    state.journal.move(event.date, "owner's overrun", Account(state.owner, OWN, OWNER), CONSTRUCTION, overrun, _ACTUAL)
    state.stage, state.in_service, state.estimate = IN_SERVICE, event.date, actual
    paid = {one.name: one.paid for one in state.parties.values() if one.paid is not None and not one.default}
    state.contributions = {name: amount for name, amount in paid.items() if amount.value}
    lses = [] if state.lse_funding is None else [state.lse_funding]
    state.contributed = total([*state.contributions.values(), *lses], USD).named("cost contributed", _IN_FULL)


def _lses_fund(state: State, event: Event, rest: Figure, within: Figure) -> Figure:
    """Returns what the owner bears."""
    size, state.lse_mw = state.upgrade.need(Upgrade.size_mw, "for a Highway"), state.unused_mw()
    overrun = owner_overrun(rest, state.upgrade.cost * state.lse_mw / size, within) if within.value else within
    state.lse_funding = lse_funding(rest, overrun)
    charge_lses(state, event, "LSE funding", CONSTRUCTION, state.lse_funding, _ACTUAL)
    return overrun


def _developers_fund(state: State, event: Event, rest: Figure, within: Figure, funds: dict[str, Figure]) -> Figure:
    """Returns what the owner bears."""
    overrun = lesser(within, rest)
    shared = (rest - overrun).named("developers' overrun", _IN_FULL, readings=[readings.TRUE_UP])
    for name, part in pro_rata(shared, funds, "overrun", _IN_FULL).items():
        if part.value:
            in_default = name != UNFUNDED and state.parties[name.casefold()].default
            _charge(state, event, UNFUNDED if in_default else name, "overrun", part)
    return overrun


def _charge(state: State, event: Event, name: str, what: str, amount: Figure) -> None:
    party = state.parties.get(name.casefold()) or state.join(Party(name, NOBODY, constant(0, MW), None))
    state.journal.move(event.date, what, state.own(party), CONSTRUCTION, amount, _IN_FULL)
    party.paid = (amount if party.paid is None else party.paid + amount).named(f"paid by {name}", _IN_FULL)


def unfunded(state: State) -> Figure | None:
    """What nobody owes: of the estimate or, once it is in service, of the actual cost less Headroom payments."""
    if state.stage in OPEN:
        return state.gap() if state.gap_cause else None
    return state.journal.paid_out(state.own(nobody)) if (nobody := state.parties.get(UNFUNDED)) else None


def warn_if_unfunded(state: State) -> None:
    if (cause := state.gap_cause) and (gap := unfunded(state)) is not None and gap.value:
        message = (
            f"After this {cause.event}, {gap} of '{state.name}' has no payer. It is charged to no other developer, and "
            "is shown as unfunded. Ask the ISO who bears it."
        )
        cause.report(COST_UNFUNDED, Event.event, message)


def cspp(state: State, event: Event) -> None:
    state.require_stage(event, FUNDING, TRIGGERED)
    if not state.shared_with_lses:
        refuse(
            event,
            Event.event,
            f"Only a Highway upgrade below the 90% threshold can be overtaken ({_CSPP}). Remove this row.",
        )
    if (due := total(map(state.still_due, state.funders), USD)).value:
        message = f"Developers still owe {due}, and only what they have paid or posted is applied. Add any payments."
        event.report(DUES_UNPAID, Event.event, message)
    note_absent_interest(state, event, state.funders)
    # No one has paid or posted more than its allocation, so leaving the interest out keeps each within its cap.
    usable = {p.name: state.committed(p).named(f"funds of {p.name}", _CSPP) for p in state.funders}
    if event.built_share is not None:
        usable = {name: cents(funds * event.built_share) for name, funds in usable.items()}
    offset = cspp_offset(list(usable.values()), money(event, "for 'cspp': that project's cost"))
    parts = pro_rata(offset, usable, "offset", _CSPP) if offset.value else {}
    for party in state.funders:
        party.paid = parts.get(party.name, constant(0, USD))
        settle(state, event, party, party.paid, CSPP_PROJECT, _CSPP)
    state.stage = OVERTAKEN
