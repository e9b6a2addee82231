"""`--readings`: runs again with each other fair reading that a result rests on, and lists what it moves."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from ..core import units
from ..core.figure import Figure, derived
from ..core.findings import NOWHERE, Code, Refused
from ..core.names import words
from ..core.results import Result, Results, Shown, View, by_key, row_key, shown
from ..reading.runner import calculate
from ..running.command import Run
from ..tables.rows import AnyColumn

UNTRIED = Code("reading-untried", "note", "Under another reading the input is refused, so its worth is not known.")
_CELLS_LISTED = 10
_FIRST = (units.USD, units.MW)
_STEPS = (units.RATIO, units.NUMBER)
"""Shares and factors only lead to dollars and MW, so they are listed only where none of those move."""
_NO_AMOUNT = (units.TEXT, units.DATE, units.YEAR)


class ReadingEffect(Result, table="reading_effects", keys=3):
    """With `--readings`: what each other reading would move. Dollars come first, then MW, each largest first."""

    reading: Shown[str] = shown(units.TEXT, "The reading, by the name of the setting that chooses it.")
    choice: Shown[str] = shown(units.TEXT, "The other way to read it.")
    figure: Shown[str] = shown(units.TEXT, f"A headline, or one of the {_CELLS_LISTED} largest other moves.")
    value: Shown[Figure | None] = shown(units.NUMBER, "The figure under that choice.", default=None)
    change: Shown[Figure | None] = shown(units.NUMBER, "That, less the figure in this result.", default=None)
    unit: Shown[str | None] = shown(units.TEXT, "The unit of both.", default=None)


@dataclass(frozen=True)
class _Effect:
    setting: AnyColumn
    choice: str
    figure: str
    unit: units.Unit
    value: Fraction | None
    change: Fraction | None

    @property
    def rank(self) -> tuple[bool, int, Fraction]:
        kind = _FIRST.index(self.unit) if self.unit in _FIRST else len(_FIRST)
        return not self.change, kind, -abs(self.change or Fraction())


def add_reading_effects(run: Run) -> None:
    effects = [effect for setting, choice in _other_choices(run) for effect in _effects(run, setting, choice)]
    results = run.results
    results.tables[ReadingEffect.output] = []
    for one in sorted(effects, key=lambda effect: effect.rank):
        how = f"from a second run, with --set {one.setting.name}={one.choice}"
        readings = filter(None, [one.setting.reading])
        value, change = (
            None if amount is None else derived(amount, units.NUMBER, label, how, readings)
            for label, amount in (("value", one.value), ("change", one.change))
        )
        unit = None if one.value is None else one.unit.symbol or one.unit.name
        results.put(
            ReadingEffect(
                reading=one.setting.name, choice=one.choice, figure=one.figure, value=value, change=change, unit=unit
            )
        )
    row = ReadingEffect
    results.views.append(
        View.of("Under other readings", row, row.reading, row.choice, row.figure, row.change, row.unit)
    )
    if not effects:
        results.remarks.append("This result rests on no reading for which another is offered.")


def _other_choices(run: Run) -> Iterator[tuple[AnyColumn, str]]:
    """A result rests on a reading if one of its rules asked which to take."""
    asked: dict[str, tuple[AnyColumn, str]] = {}
    for one in (run, *run.upstream):
        data = one[one.command.settings]
        for name, setting in data.table.table_columns.items():
            if setting.reading and (name, 0) in data.consulted:
                asked.setdefault(name, (setting, data.value(setting, 0)))
    for setting, taken in asked.values():
        yield from ((setting, choice) for choice in setting.kind.options if choice != taken)


def _effects(run: Run, setting: AnyColumn, choice: str) -> list[_Effect]:
    chosen = {setting.name: choice}
    own = chosen if setting.name in run.command.settings.table_columns else {}
    try:
        other = calculate(run.command, replace(run.request, options={**run.request.options, **own}, choices=chosen))
    except Refused as refusal:
        why = next(one.message for one in refusal.findings if one.severity == "error")
        run.findings.add(UNTRIED.at(NOWHERE, f"With {setting.name} = {choice} the input is refused: {why}"))
        return [_Effect(setting, choice, "not known: the input is refused", units.NUMBER, None, None)]

    def moved(before: dict[str, Figure], after: dict[str, Figure]) -> Iterator[_Effect]:
        for label, figure in (before | after).items():
            # A charge that is there under only one reading is worth all of itself. A price or a factor is not.
            if figure.unit not in _FIRST and not (label in before and label in after):
                continue
            old, new = (side[label].value if label in side else Fraction() for side in (before, after))
            if old != new and figure.unit not in _NO_AMOUNT:
                yield _Effect(setting, choice, label, figure.unit, new, new - old)

    headlines = list(moved(dict(run.results.headlines), dict(other.results.headlines)))
    cells = sorted(moved(_cells(run.results), _cells(other.results)), key=lambda effect: effect.rank)
    # One charge shows again in each total and statement that holds it. The first table tells it.
    told = {effect.change: effect for effect in reversed([*headlines, *cells])}
    cells = [effect for effect in cells if told[effect.change] is effect]
    if any(effect.unit in _FIRST for effect in (*headlines, *cells)):
        cells = [effect for effect in cells if effect.unit not in _STEPS]
    return [*headlines, *cells[:_CELLS_LISTED]] or [_Effect(setting, choice, "nothing", units.NUMBER, None, Fraction())]


def _cells(results: Results) -> dict[str, Figure]:
    found = {}
    for output, rows in results.tables.items():
        if output.paged:
            continue  # A statement restates other tables, on lines whose numbers shift when a charge comes or goes.
        for (key, turn), row in by_key((row_key(output, row), row) for row in rows).items():
            name = " / ".join(filter(None, key)) + f" ({turn})" * (turn > 1)
            for column, value in row.values.items():
                if isinstance(value, Figure):
                    found[f"{words(column)} of {name}, in {output.name}"] = value
    return found
