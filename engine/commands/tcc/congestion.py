"""What a TCC earns: the difference in the Congestion Component between its two points (OATT 19.2.1.2, 19.2.2.9)."""

from contextlib import suppress
from fractions import Fraction

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure, cents, total
from ...core.findings import Code, Place
from ...core.names import listed
from ...core.rules import rule
from ...core.units import USD, USD_PER_MW, show
from ...running.command import Run
from ...running.stages import each
from ...tables import hours
from ...tables.codes import VALUE_RANGE
from ...tables.grouping import Integers
from ...tables.rows import Unreadable
from .prices import Prices, Series
from .results import PathMonth, PathTotal
from .tables import SOLD, DayAheadPrice, Path

HOURS_UNMATCHED = Code(
    "hours-unmatched", "warning", "Some hours have a price at only one end of a path, and were left out."
)
PATH_UNPRICED = Code("path-unpriced", "warning", "The price files have no hour in which a path is held.")
MONTH_PARTIAL = Code("month-partial", "note", "The price files cover only a part of some months.")
HOURS_UNPRICED = Code("hours-unpriced", "warning", "The price files lack some of the hours in which a path is held.")
_SECTION = "OATT 19.2.2.9"


@rule(_SECTION, USD_PER_MW)
def congestion_per_mw(at_pow: Figure, at_poi: Figure) -> Figure:
    """One TCC earns the Congestion Component at its POW less that at its POI."""
    return at_pow - at_poi


@rule(_SECTION, USD)
def congestion_rent(per_mw: Figure, mw: Figure) -> Figure:
    """A path earns that for each of its MW."""
    return cents(per_mw * mw)


@each(Path)
def check_period(_: Run, path: Path) -> None:
    for column, day in ((Path.first_day, path.first_day), (Path.last_day, path.last_day)):
        if day and path.period and not path.period.first <= day <= path.period.last:
            path.report(VALUE_RANGE, column, f"{day} is not in {path.period}. Correct or clear either.")


def add_congestion(run: Run) -> None:
    partial: set[Month] = set()
    for path in run[Path].ordered():
        with suppress(Unreadable):
            partial |= _add_path(run, path, *(run.once(Prices).at(path, point) for point in (Path.poi, Path.pow)))
    if partial:
        months = listed([str(month) for month in sorted(partial)], most=12)
        message = f"The prices lack some or all hours of {months}. The column hours says how many were summed."
        run.findings.add(MONTH_PARTIAL.at(Place(table=DayAheadPrice.table_name), message))


def _add_path(run: Run, path: Path, poi: Series, pow: Series) -> set[Month]:
    """Returns the months that lack some hours."""
    prices, ends = run.once(Prices), np.concatenate([poi.slots[[0, -1]], pow.slots[[0, -1]]])
    first, last = hours.day(int(ends.min())), hours.day(int(ends.max()))
    first_day, last_day = path.days_held
    month, amounts, counted, partial = Month.of(max(first, first_day or first)), [], 0, set()
    while month <= Month.of(min(last, last_day or last)):
        span = max(month.first, first_day or month.first), min(month.last, last_day or month.last)
        source, sink = poi.between(*span), pow.between(*span)
        if len(lone := np.setxor1d(source.slots, sink.slots, assume_unique=True)):
            message = (
                f"Only one end has a price in {hours.described(lone.tolist())}, so those hours were left out. "
                "Add the other."
            )
            path.report(HOURS_UNMATCHED, Path.path, message)
            source, sink = source.only(sink.slots), sink.only(source.slots)
        count, held = len(source.slots), len(hours.slots_of(*span))
        if count:
            per_mw = congestion_per_mw(prices.summed(sink, month), prices.summed(source, month))
            amounts.append(congestion_rent(per_mw, -path.mw if path.side == SOLD else path.mw))
            row = PathMonth(
                path=path.path, month=month, hours=count, hours_held=held, per_mw=per_mw, amount=amounts[-1]
            )
            run.results.put(row, "Only a part of the month." * (count < held))
            counted += count
        if count < held:
            partial.add(month)
        month += 1
    amount = total(amounts, USD) if amounts else None
    if amount is None:
        message = "No hour in which this path is held has prices, so it has no value. Add them, or correct its days."
        path.report(PATH_UNPRICED, Path.path, message)
    gaps = amount is not None and _warn_of_gaps(path, np.union1d(poi.slots, pow.slots), amount.value / counted)
    run.results.put(
        PathTotal(path=path.path, poi=poi.name, pow=pow.name, mw=path.mw, hours=counted, amount=amount),
        "Only a part of the hours held." * gaps,
        section=_SECTION,
    )
    return partial


def _warn_of_gaps(path: Path, priced: Integers, hourly_usd: Fraction) -> bool:
    """Days that the path states must have prices. Without any, only holes in an evidently full run of prices count."""
    first_day, last_day = path.days_held
    start = hours.slot(first_day, 0) if first_day else int(priced[0])
    end = hours.slot(last_day, 23) if last_day else int(priced[-1])
    held = np.array(hours.slots_of(hours.day(start), hours.day(end)))
    held = held[(held >= start) & (held <= end)]
    missing = np.setdiff1d(held, priced, assume_unique=True)
    if not len(missing) or not (first_day or last_day or 2 * len(missing) <= len(held)):
        return False
    worth = show(Fraction(round(hourly_usd * len(missing))), USD)
    message = (
        f"The price files lack {len(missing):,} of the {len(held):,} hours held: {hours.described(missing.tolist())}. "
        f"The total leaves them out; at the average of the others they would earn {worth}. "
        "Add those days' files, or set first_day and last_day to the days that you want valued."
    )
    path.report(HOURS_UNPRICED, Path.path, message)
    return True
