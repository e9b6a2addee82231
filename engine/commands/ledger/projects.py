"""What can befall a project: a default, the forfeit of its Security, and its sale. OATT 25.7 leaves all three open."""

from collections import defaultdict

from ...core.figure import constant, lesser
from ...core.findings import Code, suggest
from ...core.units import MW
from . import elections
from .journal import CASH, FORFEITED, FROZEN, HELD, INTEREST, SECURITY, Account
from .readings import DEFAULT, SALE
from .state import EVENT_IMPOSSIBLE, HEADROOM_USER, NOBODY, OPEN, OTHERS, Party, Sale, State, money, refuse
from .tables import Event

PROJECT_SPLIT = Code("project-split", "warning", "A project is sold, or defaults, on only some of its upgrades.")
FORFEIT_ABSENT = Code("forfeit-absent", "warning", "All the funds of a project in default were returned to it.")
SECTION = "OATT 25.7.12.2"


def _project(state: State, event: Event) -> Party | None:
    """None where an event for all upgrades does not apply."""
    if not event.upgrade and not state.called(event.need(Event.party, f"for '{event.event}'")):
        return None
    if (party := state.party(event)).role in (OTHERS, NOBODY):
        refuse(event, Event.party, f"'{party.name}' is not a project. List the project in shares, and name it.")
    return party


def default(state: State, event: Event) -> None:
    if (not event.upgrade and state.stage not in OPEN) or not _project(state, event):
        return
    state.require_stage(event, *OPEN)
    party = state.party_in_good_standing(event)
    for pocket in (SECURITY, CASH, INTEREST):
        held = state.balance(party, pocket).named("held at the default", SECTION, readings=[DEFAULT])
        state.journal.move(
            event.date, "default", Account(party.name, pocket), Account(party.name, FROZEN), held, SECTION
        )
    state.take_mw(-party.mw)
    party.default, party.mw = event, constant(0, MW).named("MW after the default", SECTION, readings=[DEFAULT])
    if party.role == HEADROOM_USER:
        state.early_uses = [use for use in state.early_uses if use[1] is not party]
    elif not state.shared_with_lses:
        state.gap_cause = event


def forfeit(state: State, event: Event) -> None:
    state.require_stage(event, *OPEN)
    party = state.party(event)
    if not party.default or party.allocation is None:
        message = f"'{party.name}' is not in default on {event.date}. Add its 'default', or remove this row."
        refuse(event, Event.party, message)
    most = lesser(state.balance(party, FROZEN), party.allocation - state.committed(party))
    amount = most if event.amount is None else money(event, "")
    if party.role == HEADROOM_USER and amount.value:
        refuse(
            event, Event.amount, "A Headroom user funds no construction, so we have no rule for its forfeit. Enter 0."
        )
    party.forfeit_entered = True
    if amount > most or (event.amount is None and not most.value):
        refuse(event, Event.amount, f"'{party.name}' has only {most} left to forfeit on {event.date}. Correct it.")
    source, target = Account(party.name, FROZEN), Account(party.name, FORFEITED)
    state.journal.move(
        event.date, "forfeit", source, target, amount.named("forfeit", SECTION, readings=[DEFAULT]), SECTION
    )


def warn_unless_forfeited(state: State, party: Party) -> None:
    """For when the upgrade is settled."""
    if party.default and state.holds(party, FROZEN) and not party.forfeit_entered:
        message = (
            f"Nothing of the {state.balance(party, FROZEN)} that '{party.name}' had on '{state.name}' was forfeited, "
            "so it is returned. Add a 'forfeit', with 0 if that is right."
        )
        party.default.report(FORFEIT_ABSENT, Event.event, message)


def sale(state: State, event: Event) -> None:
    if not (party := _project(state, event)):
        return
    buyer = event.need(Event.buyer, "for 'sale'")
    if buyer.casefold() == (party.developer or "").casefold():
        refuse(event, Event.buyer, f"'{buyer}' already owns '{party.name}' on {event.date}. Correct it.")
    net_cost, due = state.journal.paid_out(state.own(party)), state.still_due(party)
    if (elected := state.elected) and elected.projects == [party]:
        net_cost += state.journal.paid_out(elections.account(elected))
        due += elections.still_due(state, elected)
    net_cost = net_cost.named("net cost at the sale", SECTION, readings=[SALE])
    held = state.balance(party, SECURITY), state.balance(party, HELD)
    state.sales.append(Sale(event, party.name, party.developer, net_cost, due, *held))
    party.developer = buyer


def each_applies_to_a_whole_project(states: list[State], events: list[Event]) -> None:
    """After the replay of `events`."""
    places: dict[str, list[tuple[State, Party]]] = defaultdict(list)
    applied: dict[int, set[str]] = defaultdict(set)
    for state in states:
        for name, party in state.parties.items():
            places[name].append((state, party))
            if party.default:
                applied[party.default.position].add(name)
        for sold in state.sales:
            applied[sold.event.position].add(sold.project.casefold())
    for event in (event for event in events if event.event in ("default", "sale")):
        if len(projects := applied[event.position]) != 1:
            name = event.party or ""
            hint = suggest(name, [found[0][1].name for found in places.values()]) * (name.casefold() not in places)
            problem = "has several projects. Name one." if projects else f"has no share to which this applies.{hint}"
            event.report(EVENT_IMPOSSIBLE, Event.party, f"On {event.date} '{event.party}' {problem}")
        elif event.upgrade:
            _warn_if_split(event, places[min(projects)])


def _warn_if_split(event: Event, places: list[tuple[State, Party]]) -> None:
    for state, party in places:
        if event.event == "sale":
            untouched = not any(one.project == party.name and one.event.date == event.date for one in state.sales)
        else:
            untouched = not party.default and state.stage in OPEN
        if untouched:
            message = f"'{party.name}' also has a share in '{state.name}', where this {event.event} is not entered."
            event.report(PROJECT_SPLIT, Event.upgrade, f"{message} Clear this cell, so that it applies to all.")
            return
