"""The stages of a run that a command supplies: its checks, then its calculation."""

from collections.abc import Callable
from functools import partial, wraps

from ..core.findings import Place, Refused
from ..core.names import listed
from ..core.results import Results
from ..tables import codes
from ..tables.data import Data, R
from ..tables.rows import Row, Unreadable
from .command import Command, Request, Run
from .selection import Selection, select
from .unused import note_unused

Check = Callable[[Run], object]


def each(table: type[R]) -> Callable[[Callable[[Run, R], object]], Check]:
    """Make a check of one row a check of its whole table. A row with a refused cell that it needs is passed over."""

    def over_rows(check: Callable[[Run, R], object]) -> Check:
        return wraps(check)(lambda run: run[table].check(partial(check, run)))

    return over_rows


def checks(*listed: Check) -> Callable[[Run], None]:
    """A command's checks, in order. Each stands beside the rule that it guards, and none holds up the next."""

    def check(run: Run) -> None:
        for one in listed:
            _attempt(one, run)

    return check


def work_out(run: Run) -> None:
    """Calculate from input that has passed its checks. Raises `Refused`."""
    run.forget_checks()
    guarded(run.command.calculate, run)
    note_unused(run)


def stage_of(run: Run, command: Command) -> Run:
    """A run of `command` on `run`'s own tables and settings, with results of its own. Replace the tables that it
    declares differently, then give it to `work_out_stage`."""
    tables = {table: run.tables.get(table, Data(table, run.findings)) for table in command.tables}
    tables[command.settings] = select(command.settings, (run[run.command.settings], None)).as_shared()
    results = Results.of(command.outputs)
    return Run(command, [], tables, run.parameters, [], run.findings, results, run.request, set(), is_stage=True)


def work_out_stage(stage: Run) -> Results:
    """Check and calculate. Raises `Refused`."""
    before = [(data, data.consulted) for data in stage.tables.values()]
    for data, _ in before:
        data.consulted = set()
    guarded(stage.command.check, stage)
    stage.forget_checks()
    guarded(stage.command.calculate, stage)
    for data, cells in before:
        data.consulted |= cells
    for data, _ in before:
        if isinstance(data, Selection):
            data.pass_back()
    return stage.results


def require_table(run: Run, *tables: type[Row], why: str = "") -> bool:
    """Whether one of `tables` has rows. If none has, the input is refused."""
    if any(len(run[table]) for table in tables):
        return True
    name = listed([table.table_name for table in tables], "or")
    because = f" It is needed {why}." if why else ""
    if empty := next((part.place for table in tables for part in run[table].parts), None):
        run.findings.add(codes.TABLE_MISSING.at(empty, f"The {name} table has no rows.{because} Fill it in."))
    else:
        columns = ", ".join(name for name, column in tables[0].table_columns.items() if column.needed)
        fix = f"Add a sheet or CSV file called {tables[0].table_name}, with the columns {columns}."
        place = Place(inputs_name(run.request), table=tables[0].table_name)
        run.findings.add(codes.TABLE_MISSING.at(place, f"There is no {name} table.{because} {fix}"))
    return False


def inputs_name(request: Request) -> str:
    """Where to report what no input holds: the first file or folder given."""
    names = [*(path.name or str(path) for path in request.paths), *(source.name for source in request.sources)]
    return names[0] if names else ""


def guarded(stage: Check, run: Run) -> None:
    _attempt(stage, run)
    run.findings.stop_if_refused()


def _attempt(stage: Check, run: Run) -> None:
    try:
        stage(run)
    except Refused as refusal:
        run.findings.extend(refusal.findings)
    except Unreadable:
        if not run.findings.any("error"):
            raise
