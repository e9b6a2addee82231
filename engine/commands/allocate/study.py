"""Takes the upgrades and impacts from a deliverability study, where the inputs are that study's."""

from collections.abc import Collection
from dataclasses import replace

from ...core.figure import Figure, derived
from ...core.findings import Code, Place
from ...core.names import listed, words
from ...running.command import Run
from ...tables.cells import fold
from ...tables.kinds import join_names
from ...tables.rows import Row
from ..shared.upstream import hand_over, run_upstream, take_result
from .tables import (
    Degradation,
    Deliverable,
    ExternalRequest,
    Impact,
    ImportLimit,
    Project,
    Settings,
    TransferLimit,
    Upgrade,
)

CASE_UNUSED = Code("case-unused", "warning", "A network case was given, but no study was run on it.")
NETWORK_CASES = (".raw", ".mat", ".m")
_STUDY = "deliverability"
_SHARED_TABLES = {fold(table.table_name) for table in (Project, ExternalRequest, ImportLimit)}


def is_a_study(run: Run) -> bool:
    own_tables = any(run[table].parts and not run[table].handed_over for table in (Upgrade, Impact))
    return (_STUDY, "zones") in run.others and not own_tables


def _studied(run: Run, gone: Collection[str], keeping: Collection[str] = ()) -> Run:
    """The study, with whatever this run changes in the tables and parameters that the two share."""
    theirs = run.command.others.load(_STUDY).parameters if run.command.others else {}
    shared = {one.name: one.shown for one in run.overrides if one.name in (*theirs, "class_year")}
    # An empty list is spelt out, or the study would take our setting `without` for its own.
    options = {
        "withdrawn": join_names(sorted(gone)) or ";",
        "keeping": join_names(sorted(keeping)) or ";",
        "compare": "no",
    }
    if scenario := run.request.scenario:
        edits = [edit for edit in scenario.edits if fold(edit.table.text()) in _SHARED_TABLES]
        scenario = replace(scenario, settings={}, edits=edits)
    return run_upstream(run, _STUDY, shared | options, scenario)


def _wanted(run: Run) -> list[type[Row]]:
    own_limits = len(run[TransferLimit]) and not run[TransferLimit].handed_over
    tables = (Upgrade, Impact, TransferLimit, Deliverable, *(() if own_limits else (Degradation,)))
    return [t for t in tables if run[t].handed_over or not len(run[t])]


def study_if_asked(run: Run) -> None:
    """Before the checks, which then see the study's tables as if they had been given."""
    if is_a_study(run):
        run.findings.stop_if_refused()
        done = _studied(run, run.settings(Settings).withdrawn or ())
        for table in _wanted(run):
            take_result(run, table, done)
    elif run.attachments:
        fix = "To study it, give the study's tables in place of upgrades and impacts."
        run.findings.add(CASE_UNUSED.at(Place(run.attachments[0].name), f"This network case was not used. {fix}"))


def restudied(run: Run, gone: Collection[str], keeping: Collection[str]) -> Run:
    """`run` with the upgrades and impacts of a new study, without `gone`, and with `keeping` at Deliverable MW.

    A workbook has room for the working of one study, so this one's figures only say how to repeat it.
    """
    again = replace(run, tables=dict(run.tables), upstream=[], _built={})
    found = {output.name: rows for output, rows in _studied(again, gone, keeping).results.tables.items()}
    cases = [f"{word} {listed(sorted(some))}" for word, some in (("without", gone), ("keeping", keeping)) if some]
    how = f"found by `nyrules deliverability` {', '.join(cases)}"
    for table in _wanted(run):
        rows = [
            {
                name: derived(one.value, one.unit, words(name), how) if isinstance(one, Figure) else one
                for name, one in row.values.items()
            }
            for row in found[table.table_name]
        ]
        hand_over(again, table, f"the result of {_STUDY}", rows)
    return again
