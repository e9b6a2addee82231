"""Hourly outage charges on an Expansion with Incremental TCCs (OATT 19.2.2.9)."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress

from ...core.calendar import Month, is_daylight_time
from ...core.figure import Figure, cents, total
from ...core.rules import rule
from ...core.units import USD
from ...running.command import Run
from ...tables import hours
from ...tables.codes import HOURS_MISSING, KEY_REPEATED, REFERENCE_UNKNOWN
from ...tables.rows import Unreadable
from . import notes, outputs
from .awards import Awards
from .prices import Prices
from .tables import Award, Expansion, Outage, PartialOutageTcc

_SECTION = "OATT 19.2.2.9"


@rule(_SECTION, USD)
def outage_charge(award_rent: Figure, partial_outage_rent: Figure | None) -> Figure:
    """The owner gives back the hour's rent on the whole award, less that on any TCCs made for this outage state."""
    return cents(award_rent if partial_outage_rent is None else award_rent - partial_outage_rent)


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
            if not expansions[outage.expansion].outage_exempt:
                with suppress(Unreadable):
                    self._add(outage)
        for (expansion, month), amounts in self._months.items():
            values = {"expansion": expansion, "month": month, "hours": len(amounts), "amount": total(amounts, USD)}
            self._run.results.add(outputs.OUTAGE_TOTALS, values, section=_SECTION)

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
        uncharged = []
        for slot in slots:
            day = hours.day(slot)
            if (term := self._awards.in_effect(outage.expansion, day)) is None or not term.paths:
                uncharged.append(slot)
                continue
            whole, partial = self._rent(term.paths, slot), self._rent(spared, slot)
            if whole is None or partial is None:
                missing.append(slot)
                continue
            amount = outage_charge(whole, partial if spared else None)
            amount = amount.resting_on(notes.NEGATIVE_OUTAGE) if amount.value < 0 else amount
            if term.rent_from is None or day < term.rent_from:
                amount = amount.resting_on(notes.OUTAGE_UNACCEPTED)
            zone = "EDT" if is_daylight_time(day, hours.hour(slot), slot % 2) else "EST"
            values = {
                "expansion": outage.expansion,
                "date": day,
                "hour": hours.hour(slot),
                "time_zone": zone,
                "state": outage.state,
            }
            self._run.results.add(outputs.OUTAGE_CHARGES, values | {"amount": amount})
            self._months[outage.expansion, Month.of(day)].append(amount)
        if uncharged:
            message = (
                f"incremental_tccs has no award in effect in {hours.described(uncharged)}, so nothing was charged "
                "then. Add the award, or correct the dates."
            )
            outage.report(notes.OUTAGE_UNCHARGED, Outage.first_hour, message)
        if missing:
            outage.report(
                HOURS_MISSING,
                Outage.first_hour,
                f"The price files lack {hours.described(missing)}. Add those days' files.",
            )
