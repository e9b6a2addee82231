"""The extra cost of a larger upgrade, which the party that elected it pays on top of the rest (OATT 25.7.12.7)."""

from ...core.apportion import whole_cents
from ...core.figure import Figure, constant
from ...core.findings import Code, suggest
from ...core.units import USD
from ...running.command import Run
from ..allocate.elections import Elector, elector
from ..allocate.readings import ELECTIVE
from .journal import ELECTIVE_WORK, OWN, Account
from .readings import EXTRA_PAID
from .state import ELECTOR, OPEN, Elected, State, refuse
from .tables import Election, Event, Share, Upgrade

EXTRA_ESTIMATED = Code("extra-estimated", "warning", "An elective extra is settled at its estimate.")
ELECTOR_UNKNOWN = Code("elector-unknown", "warning", "The party that elected is neither the owner nor in `shares`.")
ELECTION_LAPSED = Code("election-lapsed", "note", "An elective extra is no longer owed.")
_SECTION = "OATT 25.7.12.7"


def owners(upgrade: Upgrade) -> list[str]:
    """`allocate` lists joint owners in one cell."""
    return [name.strip() for name in upgrade.owner.split(";")] if upgrade.owner else []


def _elector(run: Run, row: Election) -> Elector:
    shares = [share for share in run[Share].ordered() if share.upgrade == row.upgrade and share.impact_mw > 0]
    payers = {share.project: share.developer or share.project for share in shares}
    builders = owners(run[Upgrade].by(Upgrade.upgrade)[row.upgrade])
    if not (found := elector(row.party, payers, builders)):
        message = f"'{row.party}' is charged the extra, yet is not the owner and has no share. Check the name."
        hint = suggest(row.party, [*payers, *payers.values(), *builders])
        row.report(ELECTOR_UNKNOWN, Election.party, message + hint)
    return found or Elector(row.party)


def open_election(state: State) -> None:
    if row := state.run[Election].by(Election.upgrade).get(state.name):
        who = _elector(state.run, row)
        named = [state.parties[who.project.casefold()]] if who.project else []
        projects = named or [one for one in state.parties.values() if who.developer and one.developer == who.developer]
        extra = whole_cents(row.extra_cost).named("elective extra", _SECTION, readings=[ELECTIVE, EXTRA_PAID])
        state.elected = Elected(who.project or who.name, projects, extra)


def account(elected: Elected) -> Account:
    return Account(elected.name, OWN, ELECTOR)


def still_due(state: State, elected: Elected) -> Figure:
    return elected.extra if state.stage in OPEN else constant(0, USD)


def lapse_if_nothing_is_owed(state: State, event: Event) -> None:
    """After a retest, a default or a planning-process project."""
    if not (elected := state.elected) or (event.event == "default" and state.stage not in OPEN):
        return
    left = elected.projects and not any(one.mw.value for one in elected.projects)
    if left or state.stage not in OPEN:
        message = (
            f"After this, '{elected.name}' no longer owes the elective extra of {elected.extra} on '{state.name}'."
        )
        event.report(ELECTION_LAPSED, Event.event, message)
        state.elected = None


def pay_extra(state: State, event: Event) -> None:
    """On entry into service."""
    if not (elected := state.elected):
        if event.extra_cost is not None and event.extra_cost.value:
            message = f"No election stands on '{state.name}', so nobody pays this. Add it to elections, or clear this."
            refuse(event, Event.extra_cost, message)
        return
    if event.extra_cost is None:
        message = (
            f"'{elected.name}' elected a larger upgrade, and is charged the estimated extra of {elected.extra} on top "
            "of this amount. Give the amount without the extra, and the actual extra as extra_cost."
        )
        event.report(EXTRA_ESTIMATED, Event.amount, message)
    paid = elected.extra if event.extra_cost is None else whole_cents(event.extra_cost)
    paid = paid.named("elective extra paid", _SECTION, readings=[ELECTIVE, EXTRA_PAID])
    state.journal.move(event.date, "elective extra", account(elected), ELECTIVE_WORK, paid, _SECTION)
