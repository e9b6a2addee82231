"""Later developers' payments for Headroom (OATT 25.7.2, 25.7.12.6)."""

from datetime import date

from ...core.apportion import apportion
from ...core.calendar import whole_years, years_after
from ...core.figure import Figure, cents, constant
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import MW, RATIO, USD
from ...running.command import Run
from . import readings, tccs
from .completion import settle
from .journal import CONSTRUCTION, OWN, RESERVED, Account
from .lses import charge_lses
from .state import HEADROOM_USER, IN_SERVICE, OPEN, OWNER, HeadroomUse, Party, State, refuse
from .tables import Depreciation, Event, Upgrade

LSES_OVERPAID = Code("lses-overpaid", "warning", "Headroom payments to the LSEs come to more than they funded.")
DEPRECIATION_RISES = Code("depreciation-rises", "warning", "More of the cost remains in a later year than an earlier.")
PAYMENT = "Headroom payment"
_SECTION = "OATT 25.7.12.6"


@rule(_SECTION, USD, readings.HEADROOM)
def headroom_payment(cost: Figure, remaining: Figure, used_mw: Figure, size_mw: Figure) -> Figure:
    """A later developer pays the depreciated cost of the MW that it takes."""
    return cents(cost * remaining * used_mw / size_mw)


@rule(_SECTION, USD, readings.EARLY_HEADROOM)
def headroom_obligation(current_estimate: Figure, used_mw: Figure, size_mw: Figure) -> Figure:
    """What it can expect to pay for Headroom on an upgrade that is not yet in service."""
    return cents(current_estimate * used_mw / size_mw)


def _size_mw(state: State) -> Figure:
    return state.upgrade.need(Upgrade.size_mw, "for Headroom")


def use(state: State, event: Event) -> None:
    state.require_stage(event, *OPEN, IN_SERVICE)
    name, mw = event.need(Event.party, "for 'headroom'"), event.need(Event.mw, "for 'headroom'")
    if state.stage in OPEN and state.shared_with_lses:
        message = "Until this Highway upgrade is in service, a new project shares its cost. Enter 'later developer'."
        refuse(event, Event.event, message)
    if state.headroom_closed or mw > state.unused_mw():
        left = "no Headroom" if state.headroom_closed else f"only {state.unused_mw()} of Headroom"
        refuse(event, Event.mw, f"'{state.name}' has {left} on {event.date}. Correct it.")
    if (user := state.parties.get(name.casefold())) is None:
        user = state.join(Party(name, HEADROOM_USER, mw, None))
    elif user.role == HEADROOM_USER and not user.default:
        user.mw = (user.mw + mw).named("MW used", _SECTION, MW)
    else:
        refuse(event, Event.party, f"'{name}' already has a share. Give the new request a name of its own.")
    state.take_mw(mw)
    if state.in_service:
        _pay(state, event, event, user, mw, _remaining(state, event, state.in_service))
        _close_if_used_up(state, event.date)
    else:
        state.early_uses.append((event, user, mw))
        user.allocation = headroom_obligation(state.estimate, user.mw, _size_mw(state))


def reprice_early_uses(state: State, event: Event) -> None:
    """After a new estimate."""
    for _, user, _ in state.early_uses:
        user.allocation = headroom_obligation(state.estimate, user.mw, _size_mw(state))


def settle_early_uses(state: State, event: Event) -> None:
    """On entry into service, what those users had paid or posted comes back, and they pay in its place."""
    for user in state.parties.values():
        if user.role == HEADROOM_USER:
            user.allocation = None
            settle(state, event, user, constant(0, USD), CONSTRUCTION, _SECTION)
    whole = constant(1, RATIO).named("remaining", _SECTION, readings=[readings.EARLY_HEADROOM])
    for taken, user, mw in state.early_uses:
        _pay(state, event, taken, user, mw, whole)
    if state.early_uses:
        _close_if_used_up(state, event.date)


def _schedule(run: Run) -> dict[tuple[str | None, int], Depreciation]:
    return {(row.upgrade, int(row.year.value)): row for row in run[Depreciation]}


def _remaining(state: State, event: Event, in_service: date) -> Figure:
    year, schedule = whole_years(in_service, event.date) + 1, state.run.once(_schedule)
    if not (row := schedule.get((state.name, year)) or schedule.get((None, year))):
        refuse(event, Event.date, f"This is year {year} in service, and depreciation has no row for it. Add one.")
    return row.remaining


def cost_only_falls(run: Run) -> None:
    schedule = _schedule(run)
    for (upgrade, year), row in schedule.items():
        if (before := schedule.get((upgrade, year - 1))) and row.remaining > before.remaining:
            message = f"This is above the {before.remaining} of year {year - 1}. Give the part that is not depreciated."
            row.report(DEPRECIATION_RISES, Depreciation.remaining, message)


def _pay(state: State, today: Event, taken: Event, user: Party, mw: Figure, remaining: Figure) -> None:
    cost, size = state.contributed, _size_mw(state)
    if not cost.value:
        refuse(taken, Event.event, f"Nobody who paid for '{state.name}' is left to be repaid. Remove this row.")
    if state.lse_funded and state.settings.headroom_cost == "as funded":
        assert state.lse_funding is not None and state.lse_mw is not None
        cost, size = state.lse_funding, state.lse_mw
    payment = headroom_payment(cost, remaining, mw, size)
    if state.lse_funded:
        _pay_lses(state, today, user, payment)
    else:
        source = state.own(user)
        # There is an entry for each payee of each user, so the exact parts are not made steps of their own.
        exact = {payee: payment * (paid / cost) for payee, paid in state.contributions.items()}
        for payee, part in apportion(exact, 2, PAYMENT, _SECTION).items():
            state.journal.move(today.date, PAYMENT, source, Account(payee, OWN), part.amount, _SECTION)
    if state.award is None:
        state.unawarded_uses.append(HeadroomUse(taken, user, payment))
    else:
        tccs.follow_headroom(state, today.date, HeadroomUse(taken, user, payment))


def _pay_lses(state: State, event: Event, user: Party, payment: Figure) -> None:
    owner, funded = Account(state.owner, OWN, OWNER), state.lse_funding
    state.journal.move(event.date, f"{PAYMENT} for the LSEs", state.own(user), owner, payment, "OATT 25.7.2.2")
    charge_lses(state, event, PAYMENT, owner, payment, _SECTION, credit=True)
    before, state.lses_repaid = state.lses_repaid, state.lses_repaid + payment.value
    # Each payment is rounded, so a few cents over say nothing.
    if funded is not None and before <= funded.value + 1 < state.lses_repaid:
        message = (
            f"With this the LSEs are repaid {constant(state.lses_repaid, USD)}, though they funded {funded}. To price "
            "Headroom on what they paid, set headroom_cost to 'as funded'."
        )
        event.report(LSES_OVERPAID, Event.mw, message)


def _close_if_used_up(state: State, day: date) -> None:
    if not state.unused_mw().value:
        close(state, day)


def closing_day(state: State, through: date) -> date | None:
    """When a developer-funded account closes of itself, if that is no later than `through`."""
    if state.in_service is None or state.lse_funded or state.headroom_closed:
        return None
    years = int(state.run.parameters["headroom_years"].value)
    return years_after(state.in_service, years) if whole_years(state.in_service, through) >= years else None


def close(state: State, day: date) -> None:
    state.headroom_closed = True
    tccs.end(state, day, "reserve ends with the Headroom", RESERVED)
