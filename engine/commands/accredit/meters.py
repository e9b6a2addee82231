"""Hourly meter data, and the average of a resource's highest loads in some peak hours."""

from functools import cached_property
from itertools import pairwise

import numpy as np

from ...core.exact import ratio
from ...core.figure import Figure
from ...core.findings import Code, suggest
from ...core.units import MW
from ...running.command import Run
from ...tables import hours
from ...tables.codes import CELL_UNUSED, HOURS_MISSING
from ...tables.grouping import Positions
from ...tables.rows import AnyColumn, Row
from .peak_hours import PeakHours, Span, Unknown
from .scr_tables import Meter, Scr
from .tables import BtmResource

DEEMED_ZERO = Code("deemed-zero", "warning", "Missing or late SCR data was counted as zero, as the tariff says.")
METER_UNUSED = Code("meter-unused", "warning", "Meter rows name no SCR or BTM:NG Resource.")


class Meters:
    def __init__(self, run: Run) -> None:
        self._data = data = run[Meter]
        self._parameters = run.parameters
        rows = np.flatnonzero(data.filled(Meter.resource) & data.filled(Meter.date) & data.filled(Meter.hour))
        (resources,) = data.codes(Meter.resource)
        self._slots = hours.slots(data, rows, resources, Meter.date, Meter.hour, Meter.time_zone)
        data.refuse_repeats((Meter.resource, Meter.date, Meter.hour), rows, self._slots, at=Meter.hour)
        self._scale = data.denominator(Meter.load_mw, Meter.program_reduction_mw)
        self._loads = data.scaled(Meter.load_mw, self._scale)
        self._added_back = self._loads + data.scaled(Meter.program_reduction_mw, self._scale)
        rows = rows[np.lexsort((self._slots[rows], resources[rows]))]
        codes, names = resources[rows], data.values(Meter.resource).distinct
        starts = np.flatnonzero(np.diff(codes, prepend=-1)).tolist()
        self.rows: dict[str, Positions] = {
            names[codes.item(start)].casefold(): rows[start:end] for start, end in pairwise([*starts, len(rows)])
        }
        """Each resource's rows, in the order of time."""
        self._averaged = np.zeros(len(data), bool)

    @cached_property
    def needed(self) -> int:
        return int(self._parameters["averaged_hours"].value)

    def find(self, resource: str, slots: list[int]) -> tuple[Positions, list[int]]:
        """A resource's rows for some hours, and the hours for which it has none."""
        rows = self.rows.get(resource.casefold())
        if rows is None:
            return np.zeros(0, np.intp), slots
        have = self._slots[rows]
        if len(have) == len(slots) and have.tolist() == slots:  # Many RIPs give only the peak hours.
            return rows, []
        at = have.searchsorted(slots)
        found = have.take(at, mode="clip") == slots
        return rows[at[found]], [] if found.all() else np.array(slots)[~found].tolist()

    def covers(self, resource: str, span: Span) -> bool:
        """Whether a resource has any reading in a span."""
        if (rows := self.rows.get(resource.casefold())) is None:
            return False
        slots = self._slots[rows]
        return bool(((slots >= hours.slot(span.first, 0)) & (slots <= hours.slot(span.last, 23))).any())

    def note_unread(self) -> None:
        firsts = sorted(int(rows.min()) for name, rows in self.rows.items() if not self._averaged[rows].any())
        message = "This row and its resource's others change no figure: no ACL or Host Load is worked out from them."
        self._data.report(CELL_UNUSED, Meter.resource, np.array(firsts, np.intp), message)

    def highest_average(self, rows: Positions, span: str, add_back: bool) -> Figure:
        """The average of the highest twenty loads in `rows`; with `add_back`, before any program reductions."""
        self._averaged[rows] = True
        top = sorted((self._added_back if add_back else self._loads)[rows].tolist(), reverse=True)[: self.needed]
        how = f"the average of the highest {len(top)} loads in {len(rows)} peak hours of {span}"
        return self._data.reduced(
            ratio(sum(top), len(top) * self._scale), MW, "average of the highest loads", how, rows
        )


def metered_average(run: Run, row: Row, column: AnyColumn, resource: str, span: Span, zone: str | None) -> Figure:
    """The average from which a blank `column` is worked out. The tariff excuses no missing hour, so any is refused."""
    meters = run.once(Meters)
    try:
        rows, missing = meters.find(resource, run.once(PeakHours).of(span, zone))
    except Unknown as lack:
        row.refuse(HOURS_MISSING, column, f"{column.name} is blank. {lack}")
    if missing:
        message = (
            f"{column.name} is blank, and meter lacks peak hours of '{resource}': {hours.described(missing)}. Add them."
        )
        row.refuse(HOURS_MISSING, column, message)
    return meters.highest_average(rows, span.name, add_back=zone is not None)


def meters_have_resources(run: Run) -> None:
    named = [
        name for column in (Scr.resource, BtmResource.resource) for name in run[column.owner].values(column).present
    ]
    known, meters = {name.casefold() for name in named}, run.once(Meters)
    strays = sorted(int(rows.min()) for name, rows in meters.rows.items() if name not in known)

    def message(position: int) -> str:
        name = run[Meter].stored(Meter.resource, position)
        return f"'{name}' is in neither scrs nor btm_resources, so its rows were not used.{suggest(name, named[:2000])}"

    run[Meter].report(METER_UNUSED, Meter.resource, np.array(strays, np.intp), message)
