"""Settings and overrides: the `settings` table, then `--params`, then `--set`, then a scenario, each above the last."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np

from ..core import units
from ..core.errors import UsageError
from ..core.findings import Findings, Place, Refused, nearest, suggest
from ..core.frozen import frozen
from ..core.parameters import Parameter
from ..running.command import Command
from ..running.entry import Entry
from ..running.settings import Override, Setting
from ..running.summaries import SUMMARIES
from ..tables import codes
from ..tables.cells import Invalid, fold, text_of
from ..tables.data import BAD, BLANK, Data, Values
from ..tables.grid import Cell, Source
from ..tables.kinds import Day, Kind, Number, Style
from .wording import spellings
from .wording import units as stated_units
from .yaml_file import read_yaml


@frozen
class _Given:
    name: str
    cell: Cell
    style: Style
    place: Place


class Settings:
    """Gathers one command's settings and parameter overrides."""

    def __init__(self, command: Command, findings: Findings) -> None:
        declaration, parameters, self._others = command.settings, command.parameters, command.others
        self._declaration, self._parameters, self._findings = declaration, parameters, findings
        self._kinds: dict[str, Kind[Any]] = {name: _kind_of(parameter) for name, parameter in parameters.items()}
        self._kinds |= {name: column.kind for name, column in declaration.table_columns.items()}
        self._values: dict[str, tuple[object, Place]] = {}
        self._refused: set[str] = set()
        self._overrides: dict[str, Override] = {}

    def take_table(self, table: Data[Setting]) -> None:
        firsts: dict[str, tuple[str, Place]] = {}
        for row in table:
            written, value = table.stored(Setting.name, row.position), table.stored(Setting.value, row.position)
            if written is None:
                continue
            if name := self._known(written):
                cell, style = value or ("", Style())
                spelling, first = firsts.setdefault(name, (written, row.place(Setting.name)))
                if spelling != written:  # The same spelling twice is refused as a repeated key.
                    message = f"This row repeats {first}: both set {name}. Remove one."
                    row.report(codes.KEY_REPEATED, Setting.name, message)
                self._take(name, _Given(written, cell, style, row.place(Setting.value)), name in self._parameters)
            elif self._others and any(spellings.match(self._others.settings(other), written) for other in SUMMARIES):
                continue  # One workbook can serve several commands.
            elif near := nearest(fold(written), map(fold, self._kinds), 0.75):
                message = f"'{written}' is not a setting, and was not read. If it is {self._known(near)}, rename it."
                row.report(codes.SETTING_UNKNOWN, Setting.name, message)
            else:
                row.report(codes.SETTING_SKIPPED, Setting.name, f"'{written}' is not a setting of this command.")

    def take_file(self, path: Path) -> Source | None:
        """Read `--params`: a YAML mapping of names to values."""
        try:
            top, source = read_yaml(path, codes.PARAMS_INVALID)
            self.take_entries(top.mapping())
        except Refused as refusal:
            self._findings.extend(refusal.findings)
            return None
        return source

    def take_entries(self, entries: Mapping[str, Entry]) -> None:
        for written, entry in entries.items():
            if name := self._known(written):
                self._take(name, _Given(written, entry.setting(), Style(), entry.place), True)
            else:
                self._findings.add(entry.code.at(entry.place, self._unknown(written)))

    def take_options(self, options: Mapping[str, str]) -> None:
        """Read `--set`, and the options that stand for a setting. A fault in them is one of usage."""
        for written, text in options.items():
            if not (name := self._known(written)):
                raise UsageError(self._unknown(written))
            given = _Given(written, text, Style(), Place("command line"))
            try:
                if self._read(name, given) is None:
                    raise Invalid(codes.CELL_BLANK, "The value is blank. Give one.")
            except Invalid as problem:
                raise UsageError(f"{name}: {problem}") from None
            self._take(name, given, True)

    def _known(self, written: str) -> str | None:
        if found := spellings.match(self._declaration, written):
            return found[1]
        return next(
            (name for form in spellings.forms(written) for name in self._parameters if fold(name) == form), None
        )

    def _read(self, name: str, given: _Given) -> object:
        """A setting's name is its heading: it may state a unit, or say that the value is a percentage."""
        kind, style = self._kinds[name], given.style
        if given.name != name:
            if message := stated_units.conflict(given.name, name, kind):
                raise Invalid(codes.COLUMN_UNIT, message)
            style = replace(style, percent_heading=stated_units.says_percent(given.name))
        return kind.read(given.cell, style)

    def _unknown(self, written: str) -> str:
        hint = suggest(written, self._kinds) or f" The names are: {', '.join(self._kinds)}."
        return f"'{written}' is neither a setting nor a tariff parameter of this command.{hint}"

    def _take(self, name: str, given: _Given, overrides: bool) -> None:
        try:
            value = self._read(name, given)
        except Invalid as problem:
            self._findings.add(problem.code.at(given.place, f"{name}: {problem}"))
            self._refused.add(name)
            return
        replaces = name in self._parameters or self._values.get(name, (None,))[0] is not None
        if value is None and name in self._parameters:
            self._findings.add(codes.CELL_BLANK.at(given.place, f"{name} is blank. Give it a value, or remove it."))
            return
        self._values[name] = value, given.place
        if overrides:
            self._overrides[name] = Override(name, text_of(given.cell), str(given.place))
            if replaces:
                what = "tariff parameter" if name in self._parameters else "setting"
                self._findings.add(
                    codes.OVERRIDE.at(given.place, f"The {what} {name} is overridden: {text_of(given.cell)}.")
                )

    def overrides(self) -> list[Override]:
        return sorted(self._overrides.values(), key=lambda override: override.name)

    def parameter_values(self) -> dict[str, Fraction]:
        values = {name: value for name, (value, _) in self._values.items() if name in self._parameters}
        return {n: v if isinstance(v, Fraction) else Fraction(units.day_number(v)) for n, v in values.items()}  # type: ignore[arg-type]

    def data(self, table: Data[Setting], file: str) -> Data[Any]:
        """The settings as a table of one row. With no settings table, a missing one is reported against `file`."""
        data = Data(self._declaration, self._findings, row_numbers=np.ones(1, np.int32))
        absent = table.parts[0].place if table.parts else Place(file, table=Setting.table_name)
        for name, column in self._declaration.table_columns.items():
            value, data.places[name] = self._values.get(name, (None, absent))
            code = BAD if name in self._refused else BLANK if value is None else BAD + 1
            data.columns[name] = Values([None, None, value][: max(code, BAD) + 1], np.array([code], np.int32))
            if column.needed:
                data.require(column, np.zeros(1, np.intp), "for every run")
        return data


def _kind_of(parameter: Parameter) -> Kind[Any]:
    if parameter.unit is units.DATE:
        return Day()
    most = (1 if all(dated.value <= 1 for dated in parameter.values) else 5) if parameter.unit is units.RATIO else None
    return Number(parameter.unit, above=0 if parameter.positive else None, most=most)
