"""Runs a command on paths or DataFrames, and gives its tables as DataFrames."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TypedDict

import pandas as pd

from ..engine.core import units
from ..engine.core.results import Output
from ..engine.core.trace import Trace
from ..engine.jobs import registry
from ..engine.jobs.job import run_job
from ..engine.jobs.options import request_for, shared_settings
from ..engine.reading.files.frames import frame_source
from ..engine.running.command import Run
from ..engine.running.settings import as_options
from ..engine.tables.grid import Source
from ..engine.writing import plain

Location = str | PathLike[str]
Input = Location | pd.DataFrame | Mapping[str, pd.DataFrame]


class Options(TypedDict, total=False):
    settings: Mapping[str, object] | None
    params: Location | None
    output: Location | None
    exact: bool
    scenarios: Location | None
    only: str | None
    map: Location | None
    html: Location | None
    statements: Location | None
    readings: bool


class Tables(dict[str, pd.DataFrame]):
    """The result tables by name, with the columns that `--json` gives."""

    findings: pd.DataFrame
    """The warnings and notes."""
    remarks: list[str]
    scenarios: dict[str, "Tables"]
    """The tables of each scenario, by its name."""


def call(
    name: str,
    inputs: Sequence[Input],
    own: Mapping[str, object],
    settings: Mapping[str, object] | None = None,
    params: Location | None = None,
    output: Location | None = None,
    exact: bool = False,
    scenarios: Location | None = None,
    only: str | None = None,
    **shared: object,
) -> Tables:
    paths = [Path(item) for item in inputs if isinstance(item, str | PathLike)]
    request = request_for(paths, as_options(settings or {}) | as_options(own) | shared_settings(**shared))
    request = replace(request, params=Path(params) if params else None, sources=list(_sources(inputs)))
    request = replace(request, scenarios=Path(scenarios) if scenarios else None, only=only)
    run, trace = run_job(registry.load(name), request, Path(output) if output else None)
    return _tables(run, trace, exact)


def _tables(run: Run, trace: Trace, exact: bool) -> Tables:
    tables = Tables({table.name: _frame(trace, table, exact) for table in run.results.tables})
    tables.findings = pd.DataFrame(map(plain.finding_record, run.findings), columns=list(plain.FINDING_COLUMNS))
    tables.remarks = run.results.remarks
    tables.scenarios = {name: _tables(one, Trace(one.results), exact) for name, one in run.scenarios.items()}
    return tables


def _sources(inputs: Sequence[Input]) -> Iterator[Source]:
    for position, item in enumerate(inputs, 1):
        if isinstance(item, pd.DataFrame):
            yield frame_source(f"input {position}", item)
        elif isinstance(item, Mapping):
            for name, frame in item.items():
                # Like a folder: the tables of another command's result are not all for this one.
                yield replace(frame_source(name, frame), named=not isinstance(item, Tables))
        elif not isinstance(item, str | PathLike):
            raise TypeError(f"An input is a path, a DataFrame or a mapping of DataFrames, not {type(item).__name__}.")


def _frame(trace: Trace, output: Output, exact: bool) -> pd.DataFrame:
    frame = pd.DataFrame(plain.records(trace, output), columns=plain.columns_of(output))
    for field in output.fields:
        column = frame[field.name]
        if field.unit is units.FLAG:
            frame[field.name] = column.astype("boolean")
        elif field.unit is units.DATE:
            frame[field.name] = pd.to_datetime(column)
        elif field.unit is not units.TEXT and not exact:
            numbers = column.astype("float64")
            frame[field.name] = numbers.astype("Int64") if field.unit in (units.COUNT, units.YEAR) else numbers
    return frame
