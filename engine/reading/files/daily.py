"""Reads a run of NYISO's daily price files as one grid, since a year of them costs far more in files than in rows.

This is only a short cut. If there is anything at all to say about such a grid, the files are read again one by one.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from io import BytesIO
from itertools import accumulate
from typing import Any

import numpy as np

from ...core.findings import Findings, Refused
from ...tables.data import Data
from ...tables.grid import Source
from .csv_file import read_csv

_POSTED_NAME = re.compile(r"(.*/)?\d{8}(damlbmp_(?:zone|gen)\.csv)")
_POSTED_HEADINGS = re.compile(rb'"?Time Stamp"?,"?Name"?,[ -~]*\r?\n(?="?\d\d/\d\d/\d{4} )')
"""Its rows give their own dates, so nothing is taken from its name."""
_LONE_RETURN = re.compile(rb"\r(?!\n)")
_MOST_BYTES = 1 << 25


@dataclass(slots=True)
class _Run:
    alike: tuple[object, ...]
    """The folder, the report and the headings, which all its files share."""
    texts: list[bytes]
    sources: list[Source] = field(default_factory=list)
    heights: list[int] = field(default_factory=list)
    """Of each file, without its headings."""
    size: int = 0


class DailyFiles:
    def __init__(self) -> None:
        self._runs: list[_Run] = []
        self.rows = 0

    def take(self, source: Source, data: bytes) -> bool:
        """Whether this is such a file. If so, its rows will be in the grid of the first source of its run."""
        name, headings = _POSTED_NAME.fullmatch(source.name), _POSTED_HEADINGS.match(data)
        body = data[headings.end() :].rstrip(b"\r\n") if name and headings else b""
        if not (name and headings and body) or _LONE_RETURN.search(body):
            return False
        alike = *name.groups(), headings[0]
        if not (self._runs and (last := self._runs[-1]).texts and last.alike == alike and last.size < _MOST_BYTES):
            self.end_run()
            self._runs.append(_Run(alike, [headings[0]]))
        run = self._runs[-1]
        run.texts += body, b"\n"
        run.sources.append(source)
        run.heights.append(body.count(b"\n") + 1)
        run.size += len(body)
        self.rows += run.heights[-1]
        return True

    def end_run(self) -> None:
        """Before any other file, so that the rows keep their order, and after the last."""
        if not (self._runs and (run := self._runs[-1]).texts):
            return
        text, run.texts, said = b"".join(run.texts), [], Findings()
        with suppress(Refused):
            grid = read_csv(run.sources[0].name, BytesIO(text), said)
            if not (said.each() or grid.widths) and grid.height == 1 + sum(run.heights):
                run.sources[0].grids = [grid]
                for source in run.sources[1:]:
                    source.named = False  # A file that the user named must hold a table itself.

    def give_back(self, tables: Iterable[Data[Any]], findings: Findings) -> bool:
        """Give each row its own file and number again. False if some run was not read whole and without a remark."""
        spoken_of = {finding.place.file for finding in findings.each()}
        parts = [(data, part) for data in tables for part in data.parts]
        for run in self._runs:
            first, count = run.sources[0].name, sum(run.heights)
            own = [(data, part) for data, part in parts if part.place.file == first]
            if len(own) != 1 or any(source.name in spoken_of for source in run.sources):
                return False
            ((data, part),) = own
            numbers = data.row_numbers[part.start : part.start + count]
            if part.spread or part.fixed or not np.array_equal(numbers, np.arange(2, 2 + count)):
                return False
            starts = list(accumulate(run.heights[:-1], initial=0))
            numbers -= np.repeat(np.array(starts, np.int32), run.heights)
            at = data.parts.index(part)
            data.parts[at : at + 1] = [
                replace(part, place=replace(part.place, file=source.name), start=part.start + start)
                for source, start in zip(run.sources, starts, strict=True)
            ]
        return True
