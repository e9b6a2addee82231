"""The peak hours from which ACLs and Host Loads are taken (MST 2.3, 5.12.6.1.2.1)."""

from collections import defaultdict
from contextlib import suppress
from datetime import date

from ...core.calendar import Month, Period
from ...core.findings import Code, Place
from ...core.frozen import frozen
from ...core.zones import ZONE_NAMES
from ...running.command import Run
from ...tables import hours
from ...tables.codes import HOUR_INVALID
from ..shared.hourly_load import SystemLoad
from . import readings
from .scr_outputs import PeakHour
from .scr_tables import EDRP, HOST_LIST, MONTH_LIST, PERIOD_LIST, PostedHour, ScrEvent

POSTED_HOURS = Code("posted-hours", "error", "A posted list of peak hours has too many or too few.")
NO_CALLS = Code("no-calls", "note", "SCR peak hours were worked out without a list of events and tests.")


@frozen
class Span:
    """The days from which one list of peak hours is taken."""

    list: str
    name: str
    first: date
    last: date
    rules_of: date
    """The day whose hour window and exclusions apply."""

    @classmethod
    def of_period(cls, period: Period, enrolled: Period) -> "Span":
        return cls(PERIOD_LIST, str(period), period.first, period.last, enrolled.first)

    @classmethod
    def of_month(cls, month: Month) -> "Span":
        return cls(MONTH_LIST, str(month), month.first, month.last, month.first)

    @classmethod
    def for_host_load(cls, period: Period) -> "Span":
        """The summer before the Capability Year, and the winter before that."""
        summer = Period(period.year - 1, False)
        return cls(HOST_LIST, f"{summer + -1} and {summer}", (summer + -1).first, summer.last, summer.last)


class Unknown(Exception):
    """The peak hours cannot be told from what was given. The message says what is missing."""


def called_hours(event: ScrEvent) -> list[int]:
    first, last = hours.slot(event.date, event.first_hour), hours.slot(event.date, event.last_hour)
    return [slot for slot in hours.slots_of(event.date, event.date) if first <= slot <= last + 1]


class PeakHours:
    def __init__(self, run: Run) -> None:
        self._run, self._parameters = run, run.parameters
        self._known: dict[tuple[Span, str | None], list[int] | Unknown] = {}
        self._listed: dict[tuple[str, str, str | None], list[int]] = {}
        self._events: dict[str, list[ScrEvent]] = defaultdict(list)
        for event in run[ScrEvent]:
            self._events[event.zone].append(event)

    def of(self, span: Span, zone: str | None) -> list[int]:
        """The hours' slots, in the order of time. Raises `Unknown`."""
        if (span, zone) not in self._known:
            try:
                self._known[span, zone] = sorted(self._posted(span, zone) or self._worked_out(span, zone))
            except Unknown as lack:
                self._known[span, zone] = lack
        if isinstance(known := self._known[span, zone], Unknown):
            raise Unknown(str(known))
        return known

    def _count(self) -> int:
        return int(self._parameters["peak_hours"].value)

    def _window(self, span: Span) -> range:
        """The hours beginning that can be SCR peak hours."""
        first, last = (self._parameters.on(name, span.rules_of).value for name in ("acl_first_hour", "acl_last_hour"))
        return range(int(first), int(last) + 1)

    def _posted(self, span: Span, zone: str | None) -> set[int]:
        rows = [row for row in self._run[PostedHour] if row.list == span.list and span.first <= row.date <= span.last]
        rows = [row for row in rows if row.zone == zone] or [row for row in rows if row.zone is None]
        if rows and len(rows) != self._count():
            message = f"The {span.list} list for {span.name} has {len(rows)} hours, not {self._count()}. Correct it."
            rows[0].report(POSTED_HOURS, PostedHour.date, message)
        for row in rows if zone else ():
            if row.hour not in (window := self._window(span)):
                message = (
                    f"SCR peak hours begin from {window.start} to {window.stop - 1} (MST 2.3). "
                    "Give the hour beginning, not the hour ending."
                )
                row.report(HOUR_INVALID, PostedHour.hour, message)
        return {hours.slot(row.date, row.hour) for row in rows}

    def _worked_out(self, span: Span, zone: str | None) -> list[int]:
        load, slots = self._run.once(SystemLoad), list(hours.slots_of(span.first, span.last))
        if zone:
            window = self._window(span)
            slots = [slot for slot in slots if hours.hour(slot) in window]
        if missing := [slot for slot in slots if slot not in load.scaled]:
            lacks = "" if len(missing) == len(slots) else f" hourly_loads lacks {hours.described(missing)}."
            raise Unknown(
                f"The peak hours of {span.name} are not known.{lacks} Give its hourly_loads, or posted_peak_hours."
            )
        if zone and not any(span.first <= event.date <= span.last for event in self._events[zone]):
            message = f"Where scr_events has no call of a zone in {span.name}, no SCR peak hour was left out (MST 2.3)."
            self._run.findings.add(NO_CALLS.at(Place(table=ScrEvent.table_name), message))
        left_out = self._left_out(span, zone, set(slots)) if zone else set()
        top = load.ranked([slot for slot in slots if slot not in left_out])[: self._count()]
        if len(top) < self._count():
            raise Unknown(f"Only {len(top)} hours of {span.name} can be peak hours. Check scr_events and any --set.")
        self._list(span, zone, top, f"Left out for calls: {hours.described(sorted(left_out))}." if left_out else "")
        return top

    def _list(self, span: Span, zone: str | None, top: list[int], note: str) -> None:
        """One period's hours verify its own Provisional ACLs and set the next year's, so may be asked for twice."""
        listed = self._listed.setdefault((span.list, span.name, zone), top)
        if listed is not top and listed == top:
            return
        name = span.name if listed is top else f"{span.name}, for {Month.of(span.rules_of).period}"
        load, rests_on = self._run.once(SystemLoad), [readings.MONTHLY_PEAK_HOURS] if span.list == MONTH_LIST else []
        rests_on += [readings.ADJOINING_HOURS] if zone and self._events[zone] else []
        section = "MST 2.3" if zone else "MST 5.12.6.1.2.1"
        for rank, slot in enumerate(top, 1):
            row = PeakHour(
                list=span.list,
                span=name,
                zone=zone,
                rank=rank,
                date=hours.day(slot),
                hour=hours.hour(slot),
                nyca_load_mw=load.figure(slot, *rests_on),
            )
            self._run.results.put(row, note if rank == 1 else "", section=section)

    def _left_out(self, span: Span, zone: str, candidates: set[int]) -> set[int]:
        """A zone's event, test and EDRP hours; from Summer 2014, also the eight highest next to an event or test."""
        called, adjacent = set[int](), set[int]()
        for event in self._events[zone]:
            called.update(called_hours(event))
            if event.kind != EDRP:
                adjacent.update(hours.slot(event.date, hour) for hour in (event.first_hour - 1, event.last_hour + 1))
        if not self._parameters.holds("adjacent_hours", span.rules_of):
            return called & candidates
        most = int(self._parameters.on("adjacent_hours", span.rules_of).value)
        return (called & candidates).union(
            self._run.once(SystemLoad).ranked(list((adjacent & candidates) - called))[:most]
        )


def add_lists_for_next_year(run: Run) -> None:
    """With no SCRs to ask for them, give every zone's hours for each period that the hourly loads cover."""
    for period in sorted({Month.of(hours.day(slot)).period for slot in run.once(SystemLoad).scaled}):
        for zone in ZONE_NAMES if run.parameters.holds("acl_first_hour", (period + 2).first) else ():
            with suppress(Unknown):
                run.once(PeakHours).of(Span.of_period(period, period + 2), zone)
