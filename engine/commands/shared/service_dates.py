"""When a resource enters service and retires. Each is a fact of the resource, on whichever period's row it stands."""

from collections import defaultdict
from datetime import date
from typing import NamedTuple

from ...core.calendar import Month, Period
from ...core.figure import Figure
from ...core.findings import Code
from ...tables.data import Data, R
from ...tables.rows import AnyColumn, Row

DATES_DIFFER = Code("dates-differ", "warning", "A resource's rows disagree on when it enters service or retires.")


class Dated(NamedTuple):
    """A date, and the cell that gives it."""

    day: date
    row: Row
    column_name: str

    def column(self) -> AnyColumn:
        return self.row.table_columns[self.column_name]

    @property
    def figure(self) -> Figure:
        return self.row.figure(self.column())

    def report(self, code: Code, message: str) -> None:
        self.row.report(code, self.column(), message)


class Service(NamedTuple):
    start: Dated | None = None
    end: Dated | None = None

    def whole_months(self, period: Period) -> list[Month]:
        first, last = self.start.day if self.start else period.first, self.end.day if self.end else period.last
        return [month for month in period.months if first <= month.first and month.last <= last]


def service_dates(data: Data[R], name: AnyColumn, start: AnyColumn, end: AnyColumn) -> dict[int, Service]:
    """Each row's dates, by its position: its own, or else those of the resource's other rows."""
    dated: dict[str, list[Service]] = defaultdict(list)
    own: dict[int, Service] = {}
    for row in data.ordered():
        days = [(data.value(column, row.position), column) for column in (start, end)]
        own[row.position] = Service(*(day and Dated(day, row, column.name) for day, column in days))
        if any(own[row.position]):
            dated[data.stored(name, row.position).casefold()].append(own[row.position])
    for services in dated.values():
        for cells in zip(*services, strict=True):
            _doubt_differences([cell for cell in cells if cell])
    return {at: _completed(one, dated.get(data.stored(name, at).casefold(), [])) for at, one in own.items()}


def _completed(own: Service, others: list[Service]) -> Service:
    """A date that would come in the wrong order is that of another life, as when a retired unit is rebuilt."""
    start, end = own
    for other in reversed(others):
        if not start and other.start and not (end and end.day < other.start.day):
            start = other.start
        if not end and other.end and not (start and other.end.day < start.day):
            end = other.end
    return Service(start, end)


def _doubt_differences(cells: list[Dated]) -> None:
    for cell in (cell for cell in cells if cell.day != cells[0].day):
        cell.report(
            DATES_DIFFER, f"Another row of this resource has {cells[0].day}. Each went by its own: correct one."
        )
