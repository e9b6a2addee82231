"""`ledger`, from input to results."""

from ...core.figure import cents
from ...core.findings import Code, Place
from ...core.names import counted
from ...core.results import Chart, Results, View
from ...running.command import Command, Run
from ...running.stages import checks
from . import headroom, lses, opening
from .outputs import OUTPUTS, Balance, PartyTotal, Position, ProjectSale, Status
from .positions import add_journal, add_positions, add_sales, add_status, sum_of
from .replay import events_fill_their_columns, replay
from .state import ELECTOR
from .tables import TABLES, Event, Settings, Share, Upgrade

EVENTS_LATER = Code("events-later", "note", "Events after `as_of` were not replayed.")


def _calculate(run: Run) -> None:
    results, as_of = run.results, run.settings(Settings).as_of or max(event.date for event in run[Event])
    results.title = f"Upgrade ledger as of {as_of}"
    if later := sum(event.date > as_of for event in run[Event]):
        message = f"{counted(later, 'event')} after {as_of} not replayed."
        run.findings.add(EVENTS_LATER.at(Place(table=Event.table_name), message))
    states = replay(run, as_of)
    for state in states:
        add_status(results, state)
    add_positions(results, states)
    add_sales(results, states)
    add_journal(results, states)
    _add_headlines(results)
    _add_views(results)


def _add_headlines(results: Results) -> None:
    upgrades, positions = results.rows(Status), results.rows(Position)
    electors = [row for row in positions if row.role == ELECTOR]
    sums = {
        "Paid or posted by developers": sum_of(row.funded for row in upgrades),
        "Still due from them": sum_of(row.still_due for row in positions if row.role != ELECTOR),
        "Elective extras, on top of these": sum_of(one for row in electors for one in (row.net_cost, row.still_due)),
        "Still missing to trigger construction": sum_of(row.missing_to_trigger for row in upgrades),
        "Funded by LSEs": sum_of(row.lse_funding for row in upgrades),
        "Left unfunded by retests and defaults": sum_of(row.unfunded for row in upgrades),
        "Repaid for Headroom": sum_of(row.headroom_received for row in positions),
        "All accounts together, which must be zero": sum_of(row.amount for row in results.rows(Balance)),
    }
    results.headlines += [(label, cents(figure)) for label, figure in sums.items() if figure is not None]


def _add_views(results: Results) -> None:
    party, status, sale = PartyTotal, Status, ProjectSale
    standing = party.party, party.developer, party.net_cost, party.still_due, party.tccs_held
    parties = View.of("What each party has paid and still owes", party, *standing, largest=party.net_cost)
    progress = status.upgrade, status.stage, status.estimate, status.funded, status.headroom_mw
    upgrades = View.of("Upgrades", status, *progress, status.trigger_date)
    sales = View.of("Projects sold", sale, sale.project, sale.date, sale.upgrade, sale.buyer, sale.net_cost)
    results.views += [parties, upgrades, sales]
    charts = (
        Chart("Each party's net cost", parties, ("party", "developer"), ("net_cost",)),
        Chart("Cost, and what developers have paid or posted", upgrades, "upgrade", ("estimate", "funded")),
    )
    results.charts += [chart for chart in charts if len(results.tables[chart.view.output]) > 1]


COMMAND = Command(
    name="ledger",
    tariff="Follows OATT Attachment S 25.7.2 and 25.7.12 as written for Class Years. Its Headroom formula is assumed.",
    settings=Settings,
    tables=TABLES,
    needs=((Upgrade,), (Event,)),
    depends_on=(Share,),
    outputs=OUTPUTS,
    home=__file__,
    samples=("upgrades.xlsx",),
    check=checks(
        *opening.CHECKS,
        *lses.CHECKS,
        events_fill_their_columns,
        headroom.cost_only_falls,
    ),
    calculate=_calculate,
    refuses_late=True,
)
