"""`ledger`, from input to results."""

import numpy as np

from ...core.figure import cents, total
from ...core.findings import Place
from ...core.names import counted
from ...core.results import Chart, View
from ...core.units import USD
from ...running.command import Command, Run
from ...running.stages import require_table
from ...tables.data import Data
from . import notes, outputs
from .positions import add_journal, add_positions, add_status
from .replay import replay
from .state import State, below_threshold
from .tables import TABLES, USES, Event, Settings, Share, Upgrade

_FOR_ALL_UPGRADES = ("index", "interest", "auction")


def _states(run: Run) -> list[State]:
    as_of = run.settings(Settings).as_of or max(event.date for event in run[Event])
    run.results.title = f"Upgrade ledger as of {as_of}"
    if later := sum(event.date > as_of for event in run[Event]):
        run.findings.add(
            notes.EVENTS_LATER.at(
                Place(table=Event.table_name), f"{counted(later, 'event')} after {as_of} not replayed."
            )
        )
    return replay(run, as_of)


def _check_columns(events: Data[Event]) -> None:
    """A value that its event would not read is refused: `decline` with 3 TCCs would otherwise decline them all."""
    columns = (Event.party, Event.amount, Event.mw, Event.rate, Event.owner_overrun, Event.built_share, Event.tccs)
    for kind, uses in USES.items():
        rows = events.where(Event.event, kind)
        for column in columns:
            if column.name in uses.needs:
                events.require(column, np.flatnonzero(rows), f"for '{kind}'")
            elif column.name not in uses.takes:
                message = f"'{kind}' takes no {column.name}. Clear this cell, or correct the event."
                events.report(notes.EVENT_COLUMN, column, np.flatnonzero(rows & events.filled(column)), message)
    both = events.where(Event.event, "interest") & events.filled(Event.amount) & events.filled(Event.rate)
    events.report(notes.EVENT_COLUMN, Event.rate, np.flatnonzero(both), "Give an amount or a rate. Clear one.")
    nothing = events.where(Event.event, "later developer", "headroom") & events.where(Event.mw, 0)
    events.report(notes.EVENT_IMPOSSIBLE, Event.mw, np.flatnonzero(nothing), "No MW are used. Enter more than 0.")


def _pays_for_its_use(share: Share) -> None:
    if share.cost > 0 and share.impact_mw <= 0:
        message = "A project with a cost must use some MW. Give allocate's result as it is."
        share.report(notes.SHARES_MISMATCH, Share.impact_mw, message)


def _check(run: Run) -> None:
    events = run[Event]
    require_table(run, Share, why="from the result of allocate")
    specific = events.filled(Event.event) & (
        ~events.where(Event.event, *_FOR_ALL_UPGRADES) | events.filled(Event.party)
    )
    events.require(Event.upgrade, np.flatnonzero(specific), "for this event")
    _check_columns(events)
    run[Share].check(_pays_for_its_use)

    def adds_up(upgrade: Upgrade) -> None:
        if below_threshold(upgrade):
            upgrade.need(Upgrade.size_mw, "for a Highway below the threshold")
        shares = total((share.cost for share in run[Share] if share.upgrade == upgrade.upgrade), USD)
        if shares > cents(upgrade.cost) or (upgrade.fully_allocated and shares < cents(upgrade.cost)):
            upgrade.report(
                notes.SHARES_MISMATCH,
                Upgrade.cost,
                f"Its shares come to {shares}, which does not fit this cost. Give allocate's result as it is.",
            )

    run[Upgrade].check(adds_up)


def _calculate(run: Run) -> None:
    results, states = run.results, _states(run)
    run.findings.stop_if_refused()
    for state in states:
        add_status(results, state)
    add_positions(results, states)
    add_journal(results, states)
    for label, output, column in (
        ("Paid or posted by developers", outputs.STATUS, "funded"),
        ("Still due from them", outputs.PARTIES, "still_due"),
        ("Still missing to trigger construction", outputs.STATUS, "missing_to_trigger"),
        ("Funded by LSEs", outputs.STATUS, "lse_funding"),
        ("All accounts together, which must be zero", outputs.BALANCES, "amount"),
    ):
        if figures := results.figures(output, column):
            results.headlines.append((label, cents(total(figures, USD))))
    upgrades = View("Upgrades", outputs.STATUS, ("upgrade", "stage", "estimate", "funded", "trigger_date"))
    results.views += [
        upgrades,
        View("Parties", outputs.PARTIES, ("party", "net_cost", "still_due", "tccs_held"), "net_cost"),
    ]
    results.charts.append(
        Chart("Cost, and what developers have paid or posted", upgrades, "upgrade", ("estimate", "funded"))
    )


COMMAND = Command(
    name="ledger",
    tariff="Follows OATT Attachment S 25.7.2 and 25.7.12 as written for Class Years. Its Headroom formula is assumed.",
    settings=Settings,
    tables=TABLES,
    needs=((Upgrade,), (Event,)),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("upgrades.xlsx",),
    check=_check,
    calculate=_calculate,
    refuses_late=True,
)
