"""`deliverability`, from checked input to results."""

from ...core.names import listed
from ...core.results import Results
from ...running.command import Command, Run
from . import class_year, decisions, summary
from .applicants import report_cuts
from .checks import check
from .network.outputs import NETWORK_ROWS, SplitRow
from .network.tables import NETWORK_TABLES, Exchange, TccRequest
from .outputs import ROWS, ChangeRow, ProjectRow, UpgradeRow
from .tables import TABLES, Candidate, Interface, Project, Settings, Zone
from .unused import note_unused_cells

_SCREENING = "This is a screening study on your own data. It is not the ISO's Class Year Deliverability Study."


def _add_changes(results: Results, before: Results) -> None:
    was, now = ({row.project: row.deliverable_mw for row in one.rows(ProjectRow)} for one in (before, results))
    for name in was | now:
        results.put(
            ChangeRow(
                kind="project", name=name, deliverable_before_mw=was.get(name), deliverable_after_mw=now.get(name)
            )
        )
    was, now = ({row.upgrade: row.cost for row in one.rows(UpgradeRow)} for one in (before, results))
    for name in was | now:
        results.put(ChangeRow(kind="upgrade", name=name, cost_before=was.get(name), cost_after=now.get(name)))


def _class_year(run: Run) -> None:
    results, settings = run.results, run.settings(Settings)
    if settings.class_year is None:
        results.title = "Deliverability screening"
    else:
        results.title = f"Class Year {settings.class_year} deliverability screening"
    withdrawn = decisions.withdrawn(run)
    dropped = [name for name in decisions.dropped(run) if name not in withdrawn]
    keeping = decisions.keeping(run)
    round = decisions.after_decisions(run, [*withdrawn, *dropped], keeping)
    report_cuts(round.asking)
    class_year.study(run, round, results)
    summary.add_headlines(run)
    if withdrawn:
        results.remarks.append(f"Left out, since they withdraw: {listed(withdrawn)}.")
    cases = [f"Without {listed(dropped)}"] * bool(dropped) + [f"With {listed(keeping)} at Deliverable MW"] * bool(
        keeping
    )
    if cases:
        results.remarks.append(
            f"{'. '.join(cases)}: every test was made and the upgrades were chosen again. Only the new ones go "
            "on to allocate, so for the earlier bills allocate a study with every project."
        )
    if cases and settings.compare is not False:
        before = Results.of(run.command.outputs)
        class_year.study(run, decisions.after_decisions(run, withdrawn), before, " with every project in")
        _add_changes(results, before)
        results.headlines += [("Their cost with every project", summary.cost(before))] * bool(len(run[Candidate]))
    note_unused_cells(run, withdrawn if not dropped or settings.compare is not False else [*withdrawn, *dropped])


def _calculate(run: Run) -> None:
    results = run.results
    results.title = "Network screening"
    results.remarks.append(_SCREENING)
    if len(run[Zone]):
        _class_year(run)
    if run.attachments:
        from .network import exchange, tccs
        from .network.model import network

        for name, buses in run.once(network).splits.items():
            results.put(SplitRow(contingency=name, cuts_off=buses))
        exchange.study(run)
        tccs.study(run)
    summary.add_views(run)


COMMAND = Command(
    name="deliverability",
    tariff="Follows OATT Attachment S 25.7.8 as written for Class Years, with MST 5.11.6 and OATT 19.2.2.",
    settings=Settings,
    tables=(*TABLES, *NETWORK_TABLES),
    needs=((Zone, Exchange, TccRequest),),
    depends_on=(Project, Interface),
    outputs=tuple(row.output for row in (*ROWS, *NETWORK_ROWS)),
    home=__file__,
    samples=("deliverability.xlsx",),
    check=check,
    calculate=_calculate,
    attachments=(".raw", ".mat", ".m"),
)
