"""Makes hours of readings that come every 5, 10, 15 or 30 minutes."""

import math
from fractions import Fraction
from typing import Any

import numpy as np

from ...core.units import MW, RATIO
from ...tables import codes
from ...tables.grouping import Groups, Integers, Positions, combined, repeats
from ...tables.hour_labels import HOUR
from ..wording.clocks import Clock
from .laid import Field, Laid
from .stamps import Stamps

_STEPS = (5, 10, 15, 30)


def step_of(laid: Laid, clock: Clock, stamps: Stamps) -> int:
    """The minutes between readings. A bid is for a whole hour, and an average price would misprice its MW."""
    headings = laid.found.headings
    if clock.stamped or not headings.column(clock.time).needed:
        return HOUR
    if any(headings.column(name).kind.unit not in (MW, RATIO) for name in laid.numbers()):
        return HOUR
    minutes = [one.minutes % HOUR for one in stamps.good()]
    # One slip among hourly rows is a slip.
    usual = {minute for minute in set(minutes) if 30 * minutes.count(minute) >= len(minutes)}
    step = math.gcd(HOUR, *usual)
    return step if step in _STEPS and 3 * sum(map(bool, minutes)) >= len(minutes) else HOUR


def to_hours(laid: Laid, clock: Clock, stamps: Stamps, step: int) -> None:
    """Each hour keeps the cell of its first reading, or of one that is faulty."""
    ids: dict[object, int] = {}
    hour = stamps.each(lambda one: ids.setdefault((one.day, one.minutes // HOUR, bool(one.second)), len(ids)))
    untimed = hour < 0
    hour[untimed] = len(ids) + np.arange(untimed.sum())
    groups = Groups(laid.series(clock.time, clock.day, clock.zone), hour)
    again, _ = repeats(combined(groups.ids, stamps.each(lambda one: one.minutes % HOUR, 0)))
    laid.report(codes.KEY_REPEATED, clock.time, again, "An earlier row has this reading. Remove or correct one.")
    count, chosen = HOUR // step, groups.firsts.copy()
    for name in laid.numbers():
        laid.fields[name] = _combined(laid, name, groups, 1 if name in laid.energies else count, chosen)
    whole = (groups.sizes() >= count) | untimed[groups.firsts]
    message = f"This hour lacks some of its {count} readings, and was left out. Add them."
    laid.report(codes.HOUR_PARTIAL, clock.time, np.sort(groups.firsts[~whole]), message)
    laid.keep(kept := np.sort(chosen[whole]))
    stamps.codes = stamps.codes[kept]
    laid.readings = count
    how = "sum of the energy in" if laid.energies else "average of"
    laid.said.append(f"Each hour is the {how} its {count} readings, and is traced to the first of them.")


def _combined(laid: Laid, name: str, groups: Groups, divisor: int, chosen: Positions) -> Field:
    field, column = laid.fields[name], laid.found.headings.column(name)
    values: list[Any] = [field.value(code, column.kind) for code in range(len(field.cells))]
    numbers = np.array([isinstance(value, Fraction) for value in values], bool)
    scale = math.lcm(*(value.denominator for value in values if isinstance(value, Fraction)))
    whole = [int(value * scale) if isinstance(value, Fraction) else 0 for value in values]
    scaled: Integers = np.array(whole, np.int64 if max(map(abs, whole)) < 2**53 else object)
    sums, inverse = np.unique(groups.sums(scaled[field.codes]), return_inverse=True)
    row_codes = (len(values) + inverse.astype(np.int32))[groups.ids]
    faulty = ~numbers & np.array([value is not None or column.needed for value in values], bool)
    as_given = faulty[field.codes] | (groups.sums(numbers[field.codes].astype(np.int64)) == 0)[groups.ids]
    row_codes[as_given] = field.codes[as_given]
    at_fault = np.flatnonzero(faulty[field.codes])
    chosen[groups.ids[at_fault]] = at_fault
    return Field([*values, *(Fraction(total, scale * divisor) for total in sums.tolist())], row_codes, None)
