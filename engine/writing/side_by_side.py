"""Sets the results of scenarios beside those of the base run."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..core import units
from ..core.figure import Figure
from ..core.names import counted, heading, title
from ..core.results import Output, Value, by_key, row_key
from ..running.command import Run
from ..running.scenario import BASE
from . import limits
from .listing import Item, Listing, Page, change

SCENARIOS_SHEET, _PREFIX = "Scenarios", "vs "
_ALL_UP_TO = 20_000
"""A longer comparison lists only the figures that move."""


def _item(value: Value) -> Item:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if value is None or isinstance(value, Figure) else str(value)


def _moves(items: Sequence[Item]) -> bool:
    return len({None if item is None else str(item) for item in items}) > 1


def _changes(items: Sequence[Item]) -> list[Item]:
    """Each scenario less the base. A blank is not a zero, so it gives no change."""
    base = items[0]
    if not isinstance(base, Figure) or base.unit in (units.TEXT, units.FLAG):
        return [None] * (len(items) - 1)
    unit = units.DAYS if base.unit is units.DATE else base.unit
    return [change(item.value - base.value, unit) if isinstance(item, Figure) else None for item in items[1:]]


def _columns(run: Run) -> list[str]:
    return [BASE, *run.scenarios, *(f"Change: {name}" for name in run.scenarios)]


def headlines(run: Run) -> dict[str, list[Item]]:
    """Each headline figure, in the base run and in each scenario."""
    each = [dict(one.results.headlines) for one in (run, *run.scenarios.values())]
    return {label: [one.get(label) for one in each] for label in dict.fromkeys(label for one in each for label in one)}


def _overview(run: Run) -> Listing:
    rows: list[Sequence[Item]] = []
    for label, items in headlines(run).items():
        symbol = next(item.unit.symbol for item in items if isinstance(item, Figure))
        rows.append([f"{label} ({symbol})" if symbol else label, *items, *_changes(items)])
    told = {name: one.request.scenario.changes for name, one in run.scenarios.items() if one.request.scenario}
    count = len(told)
    guide = [
        "Each sheet that starts with 'vs' sets one result table side by side, with the figures that move first.",
        "These are values, not formulas. The other sheets show the base run; --only NAME gives a scenario's working.",
    ]
    if warnings := sum(finding.severity == "warning" for finding in run.findings):
        guide.append(f"{counted(warnings, 'warning')}: see the Findings sheet.")
    levels = Listing(
        "",
        "",
        ["Figure", BASE, *told],
        [["none" if item is None else item for item in row[: count + 2]] for row in rows],
    )
    moves = Listing("", "", ["Figure", BASE, *told], [[row[0], None, *row[count + 2 :]] for row in rows])
    parts: list[tuple[str, list[str] | Listing]] = [
        ("Headline figures", levels),
        ("Change from the base", moves),
        ("What each scenario changes", [f"{name} — {'; '.join(changes)}" for name, changes in told.items()]),
        ("The other sheets", guide),
    ]
    page = Page(SCENARIOS_SHEET, f"{run.results.title}: {counted(count, 'scenario')}", parts)
    rows.append(["What the scenario changes", "Nothing", *map("\n".join, told.values()), *[None] * count])
    about = "The headline figures of each scenario. The sheets without 'vs' show the base run."
    return Listing(SCENARIOS_SHEET, about, ["Figure", *_columns(run)], rows, page=page)


def _compared(run: Run, output: Output) -> Listing:
    runs = run, *run.scenarios.values()
    each = [by_key((row_key(output, row), row) for row in one.results.tables[output]) for one in runs]
    keys = dict.fromkeys(key for rows in each for key in rows)
    # A table that is all key still shows which rows come and go.
    fields = output.fields[output.keys :] or output.fields[-1:]
    whole = len(keys) * len(fields) <= _ALL_UP_TO
    lines: list[Sequence[Item]] = []
    for key in keys:
        for field in fields:
            items = [_item(rows[key].values[field.name]) if key in rows else None for rows in each]
            if (moves := _moves(items)) or (whole and isinstance(items[0], Figure)):
                lines.append(
                    [*key[0], heading(field.name, field.unit), "yes" if moves else "no", *items, *_changes(items)]
                )
    lines.sort(key=lambda line: line[output.keys + 1] == "no")
    names = [title(field.name) for field in output.fields[: output.keys]]
    about = f"{'Each figure' if whole else 'The figures that move'} in {output.name}, for every scenario."
    name = (_PREFIX + output.name)[: limits.NAME_CHARACTERS]
    return Listing(name, about, [*names, "Figure", "Moves", *_columns(run)], lines, min(output.keys + 1, 3))


def listings(run: Run) -> Iterator[Listing]:
    """Nothing, unless the run has scenarios."""
    if run.scenarios:
        yield _overview(run)
        yield from (one for output in run.command.outputs if (one := _compared(run, output)).rows)


def csv_name(sheet: str) -> str:
    return f"{sheet.lower().replace(' ', '_')}.csv"


def csv_names(outputs: Sequence[Output]) -> list[str]:
    """Every file that `listings` could give."""
    return [
        csv_name(name[: limits.NAME_CHARACTERS]) for name in (SCENARIOS_SHEET, *(_PREFIX + one.name for one in outputs))
    ]


def is_ours(path: Path) -> bool:
    """Whether a file is a comparison that an earlier run wrote, and not the user's own of the same name."""
    try:
        with path.open(encoding="utf-8-sig", errors="replace") as file:
            headings = file.readline(100_000)
    except OSError:
        return False
    return (headings.startswith(f"Figure,{BASE},") or f",Figure,Moves,{BASE}," in headings) and "Change: " in headings
