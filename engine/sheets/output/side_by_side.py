"""Sets the results of scenarios beside those of the base run."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ...core import units
from ...core.figure import Figure
from ...core.names import heading, title
from ...core.results import Output, ResultRow, Value, row_key
from ..command import Run
from ..scenarios import BASE
from .listing import Item, Listing, number

SCENARIOS_SHEET, _PREFIX = "Scenarios", "vs "
_LONGEST_NAME = 31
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
    return [number(item.value - base.value, unit) if isinstance(item, Figure) else None for item in items[1:]]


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
    changes = ["\n".join(one.request.scenario.changes) for one in run.scenarios.values() if one.request.scenario]
    rows.append(["What the scenario changes", "Nothing", *changes, *[None] * len(changes)])
    about = "The headline figures of each scenario. The sheets without 'vs' show the base run."
    return Listing(SCENARIOS_SHEET, about, ["Figure", *_columns(run)], rows)


def _keyed(run: Run, output: Output) -> dict[tuple[tuple[str, ...], int], ResultRow]:
    seen: Counter[tuple[str, ...]] = Counter()
    rows = {}
    for row in run.results.tables[output]:
        key = tuple(row_key(output, row))
        seen[key] += 1
        rows[key, seen[key]] = row
    return rows


def _compared(run: Run, output: Output) -> Listing:
    each = [_keyed(one, output) for one in (run, *run.scenarios.values())]
    keys = dict.fromkeys(key for rows in each for key in rows)
    fields = output.fields[output.keys :]
    whole = len(keys) * len(fields) <= _ALL_UP_TO
    lines: list[Sequence[Item]] = []
    for key in keys:
        for field in fields:
            items = [_item(rows[key].values[field.name]) if key in rows else None for rows in each]
            if (moves := _moves(items)) or (whole and isinstance(items[0], Figure)):
                lines.append(
                    [*key[0], heading(field.name, field.unit), "yes" if moves else "no", *items, *_changes(items)]
                )
    names = [title(field.name) for field in output.fields[: output.keys]]
    about = f"{'Each figure' if whole else 'The figures that move'} in {output.name}, for every scenario."
    name = (_PREFIX + output.name)[:_LONGEST_NAME]
    return Listing(name, about, [*names, "Figure", "Moves", *_columns(run)], lines, min(output.keys + 1, 3))


def listings(run: Run) -> Iterator[Listing]:
    """Nothing, unless the run has scenarios."""
    if run.scenarios:
        yield _overview(run)
        yield from (one for output in run.results.tables if (one := _compared(run, output)).rows)


def csv_name(sheet: str) -> str:
    return f"{sheet.lower().replace(' ', '_')}.csv"


def csv_names(outputs: Sequence[Output]) -> list[str]:
    """Every file that `listings` could give."""
    return [csv_name(name[:_LONGEST_NAME]) for name in (SCENARIOS_SHEET, *(_PREFIX + one.name for one in outputs))]
