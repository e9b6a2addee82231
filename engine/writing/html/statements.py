"""A page for each party, with its own lines, working and totals."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ...core.figure import Figure, Reading, total
from ...core.results import Output, ResultRow, filled, row_key
from ...core.trace import Trace
from ...running.command import Run
from ..decimals import readable_places
from .assumptions import assumptions
from .discretion import WITHHELD, Discreet
from .names import Names
from .ownership import Holders, Ownership
from .page import render
from .parties import Lines, PartyPages
from .secrecy import Secrecy
from .statement_files import file_names
from .tables import Cell, Table, brief, cell, extent, table_of, text_of
from .workings import InFull, Workings

_MOST_ROWS = 1000
_ROWS_WORKED, _STEPS_WORKED = 12, 4


class _Own(NamedTuple):
    """One party's rows of one table."""

    lines: Lines
    output: Output
    rows: list[ResultRow]

    def figures(self, name: str) -> list[Figure]:
        return [value for row in self.rows if isinstance(value := row.values[name], Figure)]


def statement_pages(run: Run, trace: Trace, pages: PartyPages) -> dict[str, bytes]:
    """Each page by the name of its file."""
    ownership = Ownership(run, pages)
    outputs = {output.name: output for output in run.results.tables}
    parts: dict[str, dict[int, _Own]] = defaultdict(dict)
    shown: dict[Figure, set[str]] = defaultdict(set)
    for number, lines in enumerate(pages.lines):
        output, columns = outputs[lines.table], lines.columns.split()
        for row in run.results.tables[output]:
            holders = ownership.of_row(row.values, lines.party)
            for party in holders:
                parts[party].setdefault(number, _Own(lines, output, [])).rows.append(row)
            for name in columns:
                if isinstance(value := row.values[name], Figure):
                    shown[value] |= holders
    for number, lines in enumerate(pages.lines):
        if lines.table in pages.posted:
            for own in parts.values():
                own[number] = _Own(lines, outputs[lines.table], run.results.tables[outputs[lines.table]])
    held: dict[Figure, Holders] = {figure: frozenset(holders) for figure, holders in shown.items()}
    full, names = InFull(trace), Names(ownership)
    secrecy = Secrecy(ownership, names, held)
    return {
        file: _Statement(run, Discreet(party, full, secrecy, names), [*parts[party].values()]).page(
            ownership.spellings[party], file
        )
        for party, file in file_names(run.command.name, parts).items()
    }


@dataclass
class _Statement:
    run: Run
    teller: Discreet
    parts: list[_Own]

    def __post_init__(self) -> None:
        self.workings = Workings()
        self.numbering = partial(self.workings.number, teller=self.teller)
        self.totals: dict[tuple[Output, str], Figure] = {}
        self.told: set[Figure] = set()

    def page(self, party: str, file: str) -> bytes:
        run = self.run
        headlines = [(label, cell(one, brief(one), self.numbering)) for label, one in self._headlines()]
        # A table that only holds the party's totals has said all that it has in the headlines.
        tables = [self._table(own) for own in self.parts if own.lines.title]
        worked = [(own.lines.title, rows) for own in self.parts if own.lines.title and (rows := [*self._worked(own)])]
        workings = self.workings.data()
        return render(
            "statement.html",
            party=party,
            file=file,
            title=self.teller.text(run.results.title),
            command=run.command,
            headlines=headlines,
            has_warnings=run.findings.any("warning"),
            is_scenario=run.request.scenario is not None,
            is_overridden=any(one.name in run.command.parameters for one in run.overrides),
            tables=tables,
            worked=worked,
            rows_worked=_ROWS_WORKED,
            withheld=WITHHELD if WITHHELD in str(workings) else "",
            assumptions=assumptions(run, self._readings()),
            workings=workings,
        )

    def _total(self, own: _Own, name: str) -> Figure | None:
        figures = own.figures(name)
        if len(figures) < 2:
            return next(iter(figures), None)
        whole = total(figures, own.output.field(name).unit).named(f"total {name.replace('_', ' ')}")
        return self.totals.setdefault((own.output, name), whole)

    def _headlines(self) -> Iterator[tuple[str, Figure]]:
        for own in self.parts:
            for name, label in own.lines.leads.items():
                if "{" in label:
                    for row in own.rows[:_ROWS_WORKED]:
                        words = {key: "" if value is None else value for key, value in row.values.items()}
                        if isinstance(value := row.values[name], Figure):
                            yield self.teller.text(label.format_map(words).strip(" ,")), value
                elif (figure := self._total(own, name)) is not None:
                    yield label, figure

    def _table(self, own: _Own) -> Table:
        lines, rows = own.lines, own.rows[:_MOST_ROWS]
        fields = filled([own.output.field(name) for name in lines.columns.split()], rows)
        table = table_of(lines.title, own.output, fields, rows, self.numbering)
        for row in table.rows:
            for at, column in enumerate(table.columns):
                if column.look != "number":
                    row[at] = row[at]._replace(text=self.teller.text(row[at].text))
        table.extent = (
            extent(len(rows), len(own.rows)) and f"{extent(len(rows), len(own.rows))} Totals are of them all."
        )
        summed = [*lines.totals.split(), *(name for name, label in lines.leads.items() if "{" not in label)]
        if len(rows) > 1 and any(one.name in summed for one in fields):
            for one in fields:
                whole = self._total(own, one.name) if one.name in summed else None
                places = readable_places(one.unit, [row.values[one.name] for row in rows])
                table.total.append(cell(whole, text_of(whole, one.unit, places), self.numbering))
            table.total[0] = Cell("Total")
        if lines.notes:
            notes = [(row, note) for row in rows for note in row.notes if self.teller.text(note) == note]
            table.notes = [f"{self._name(own, row)}: {note}" for row, note in notes]
        return table

    def _name(self, own: _Own, row: ResultRow) -> str:
        """By its keys that are shown, so without the party."""
        keys = zip(own.output.fields, row_key(own.output, row), strict=False)
        return self.teller.text(" / ".join(key for one, key in keys if key and one.name in own.lines.columns.split()))

    def _worked(self, own: _Own) -> Iterator[tuple[str, list[tuple[str, str, str, str]]]]:
        """The last steps behind each line's main figure, written out so that they are there on paper too."""
        for row in own.rows[:_ROWS_WORKED] if own.lines.worked else ():
            main = row.values[own.lines.worked]
            queue = [main] if isinstance(main, Figure) else []
            steps: list[tuple[str, str, str, str]] = []
            for figure in queue:  # Each step adds its terms.
                label, source, working, terms = self.teller.account(figure)
                if figure in self.told or figure.op in ("input", "tariff") or len(steps) == _STEPS_WORKED:
                    continue
                self.told.add(figure)
                queue += terms
                if working not in ("", str(figure)):
                    steps.append((label[:1].upper() + label[1:], str(figure), working.replace("`", ""), source))
            if steps:
                yield self._name(own, row), steps

    def _readings(self) -> set[Reading]:
        columns = (own.figures(name) for own in self.parts for name in own.lines.columns.split())
        return {reading for figures in columns for figure in figures for reading in figure.readings}
