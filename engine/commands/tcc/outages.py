"""Hourly outage charges on an Expansion with Incremental TCCs (OATT 19.2.2.9)."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress

from ...core.calendar import Month, clock_hours, is_daylight_time
from ...core.figure import Figure, cents, greater, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import USD
from ...running.command import Run
from ...running.stages import each
from ...tables import hours
from ...tables.codes import HOUR_INVALID, HOURS_MISSING, KEY_REPEATED, REFERENCE_UNKNOWN, VALUE_RANGE
from ...tables.rows import Unreadable
from . import readings
from .awards import Awards
from .prices import Prices
from .results import OutageHour, OutageMonth
from .tables import TEMPORARY, Award, Expansion, Outage, PartialOutageTcc, Settings

OUTAGE_UNCHARGED = Code("outage-uncharged", "warning", "An outage has hours for which no Incremental TCCs are given.")
OUTAGE_MIDNIGHT = Code("outage-midnight", "warning", "An outage ends at 00:00, which may stand for the whole day.")
OUTAGE_EARLY = Code("outage-early", "warning", "Partial Outage TCCs lowered a charge under a temporary award.")
_SECTION = "OATT 19.2.2.9"


@rule(_SECTION, USD)
def outage_charge(award_rent: Figure, partial_outage_rent: Figure | None) -> Figure:
    """The owner gives back the hour's rent on the whole award, less that on any TCCs made for this outage state."""
    return cents(award_rent if partial_outage_rent is None else award_rent - partial_outage_rent)


@each(Outage)
def check_hours(run: Run, outage: Outage) -> None:
    first, last = outage.first_hour, outage.last_hour
    for column, moment in ((Outage.first_hour, first), (Outage.last_hour, last)):
        if (moment.minute or moment.second) and (column, moment.minute) != (Outage.last_hour, 59):
            outage.report(VALUE_RANGE, column, "This is not on the hour. Give the hour beginning.")
        elif moment.hour not in clock_hours(moment.date()):
            outage.report(HOUR_INVALID, column, "The clocks skip this hour. Give the one before or after it.")
    # A workbook or a data frame adds 00:00 to a date that was typed alone.
    if (last.hour, last.minute) == (0, 0) and (first.hour == 0 or outage.place(Outage.last_hour).sheet):
        message = (
            f"Only the first hour of {last.date()} was charged. If the outage lasted all that day, give 23:00. "
            "If it ended with that hour, give 00:59."
        )
        outage.report(OUTAGE_MIDNIGHT, Outage.last_hour, message)


def _slots(outage: Outage) -> list[int]:
    first, last = outage.first_hour, outage.last_hour
    start, end = hours.slot(first.date(), first.hour) + first.fold, hours.slot(last.date(), last.hour) + 1
    return [slot for slot in hours.slots_of(first.date(), last.date()) if start <= slot <= end]


class Outages:
    def __init__(self, run: Run) -> None:
        self._run, self._prices, self._awards = run, run.once(Prices), run.once(Awards)
        self._states: dict[tuple[str, str | None], list[PartialOutageTcc]] = defaultdict(list)
        for row in run[PartialOutageTcc].ordered():
            self._states[row.expansion, row.state].append(row)
        self._months: dict[tuple[str, Month], list[Figure]] = defaultdict(list)
        self._covered: dict[str, int] = {}

    def add(self) -> None:
        expansions = self._run[Expansion].by(Expansion.expansion)
        for outage in self._run[Outage].ordered():
            if expansions[outage.expansion].outage_exempt:
                for column in (Outage.first_hour, Outage.last_hour, Outage.state):
                    outage.unused(column, "the owner is subject to OATT 20.2.5")
            else:
                with suppress(Unreadable):
                    self._add(outage)
        for (expansion, month), amounts in self._months.items():
            row = OutageMonth(expansion=expansion, month=month, hours=len(amounts), amount=total(amounts, USD))
            self._run.results.put(row, section=_SECTION)

    def _rent(self, paths: Sequence[Award | PartialOutageTcc], slot: int) -> Figure | None:
        """None if a price is missing."""
        winter, rents = Month.of(hours.day(slot)).period.winter, []
        for path in paths:
            poi, pow = (
                self._prices.hourly(self._prices.at(path, path.table_columns[end]), slot) for end in ("poi", "pow")
            )
            if poi is None or pow is None:
                return None
            rents.append((pow - poi) * (path.winter_tccs if winter else path.summer_tccs))
        return total(rents, USD)

    def _add(self, outage: Outage) -> None:
        slots, spared, missing = _slots(outage), self._states.get((outage.expansion, outage.state), []), []
        if outage.state and not spared:
            message = (
                f"'{outage.expansion}' has no partial_outage_tccs for '{outage.state}'. "
                "Add them, or clear this to charge in full."
            )
            outage.report(REFERENCE_UNKNOWN, Outage.state, message)
        if slots and slots[0] <= self._covered.get(outage.expansion, 0):
            outage.report(
                KEY_REPEATED,
                Outage.first_hour,
                "This hour is in the outage before too. An hour is charged once: correct either.",
            )
        self._covered[outage.expansion] = max([*slots, self._covered.get(outage.expansion, 0)])
        uncharged, early = [], False
        for slot in slots:
            day = hours.day(slot)
            if (term := self._awards.in_effect(outage.expansion, day)) is None or not term.paths:
                uncharged.append(slot)
                continue
            whole, partial = self._rent(term.paths, slot), self._rent(spared, slot)
            if whole is None or partial is None:
                missing.append(slot)
                continue
            early |= bool(spared) and term.paths[0].award == TEMPORARY
            amount = outage_charge(whole, partial if spared else None)
            if amount.value < 0:
                credited = self._run.settings(Settings).negative_outage == "credit"
                amount = (amount if credited else greater(amount, 0)).resting_on(readings.NEGATIVE_OUTAGE)
            if term.rent_from is None or day < term.rent_from:
                amount = amount.resting_on(readings.OUTAGE_UNACCEPTED)
            zone = "EDT" if is_daylight_time(day, hours.hour(slot), slot % 2) else "EST"
            name, hour, state = outage.expansion, hours.hour(slot), outage.state
            self._run.results.put(
                OutageHour(expansion=name, date=day, hour=hour, time_zone=zone, state=state, amount=amount)
            )
            self._months[outage.expansion, Month.of(day)].append(amount)
        if early:
            message = (
                "This state's TCCs were taken off a temporary award's, but they are created with the final award "
                "(OATT 19.2.2.4). If they did not exist yet, clear this for those hours."
            )
            outage.report(OUTAGE_EARLY, Outage.state, message)
        if uncharged:
            message = (
                f"incremental_tccs has no award in effect in {hours.described(uncharged)}, so nothing was charged "
                "then. Add the award, or correct the dates."
            )
            outage.report(OUTAGE_UNCHARGED, Outage.first_hour, message)
        if missing:
            outage.report(
                HOURS_MISSING,
                Outage.first_hour,
                f"The price files lack {hours.described(missing)}. Add those days' files.",
            )
