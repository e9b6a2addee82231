"""What a sheet says about its times, and where that leaves them in doubt."""

from dataclasses import replace
from datetime import date

from ...core.calendar import is_daylight_time, new_york
from ...tables import codes
from ...tables.cells import text_of
from ...tables.hour_labels import DAY, HOUR, label_of
from ...tables.kinds import Hour
from ..wording import clocks
from ..wording.clocks import Clock, Timing
from .laid import Field, Laid
from .stamps import Stamps

_ENDS = (
    "If they are hours ending, head the column 'Hour ending'. Change no value: typing 0 for 24 would shift each hour."
)


def stated_timing(laid: Laid, clock: Clock) -> Timing:
    """What the sheet says of its rows' times. The nearer statement outranks the further."""
    said = _stated(laid, clock.time, True) | replace(_stated(laid, clock.day, False), ending=None)
    return _of_grid(laid, clock, said | _zone_column(laid, clock) | _titled(laid))


def _stated(laid: Laid, name: str, of_row: bool) -> Timing:
    """What a map, the column's heading or the row of units says."""
    headings, mapped = laid.found.headings, laid.found.mapped
    said = clocks.timing(mapped.units[name][0], True) if mapped and name in mapped.units else Timing()
    at = headings.found.get(name, 0 if headings.across and name == headings.across.axis else None)
    if at is not None:
        said |= clocks.timing(
            f"{headings.texts[at]} {headings.units[at] if headings.units else ''}", of_row and name in headings.found
        )
    return said


def _titled(laid: Laid) -> Timing:
    said = Timing()
    for text, _ in () if laid.found.ours else laid.found.titles():
        said |= clocks.titled(text)
    return said


def _zone_column(laid: Laid, clock: Clock) -> Timing:
    """A time zone column that says the same in every row may say what a heading would."""
    if not (zones := laid.fields.get(clock.zone or "")):
        return Timing()
    said = {clocks.timing(text_of(zones.cells[code])) for code in zones.used()}
    if len(said) > 1 or not (only := said.pop()).zone:
        return Timing()
    del laid.fields[str(clock.zone)]
    return only


def lone_time(laid: Laid, name: str, field: Field) -> Field:
    """A time that is not the row's own, such as a window's first hour."""
    said, is_hour = _stated(laid, name, False), isinstance(laid.found.headings.column(name).kind, Hour)
    if "hour" in name:
        said |= Timing(_titled(laid).ending)
    zone = None if said.zone is new_york() else said.zone
    if said.foreign or (zone and is_hour):
        message = f"{name} is read on New York's clock. Convert the values and the heading."
        laid.findings.add(codes.COLUMN_UNIT.at(laid.heading_place(name), message))
    elif said.ending or zone:
        laid.said.append(f"{name} was converted from {'hour ending' if said.ending else zone}.")
    return replace(field, style=replace(laid.style, ending=bool(said.ending), zone=zone))


def _of_grid(laid: Laid, clock: Clock, said: Timing) -> Timing:
    """A whole day's columns show what they are: 1 to 24 are hours ending, and 0 to 23 hours beginning."""
    across = laid.found.headings.across
    if not across or across.axis != clock.time or said.ending is not None:
        return said
    labels = [label for cell in across.cells.values() if (label := label_of(cell))]
    if own := {label.ending for label in labels} - {None}:
        return replace(said, ending=own.pop()) if len(own) == 1 else said
    minutes = [label.minutes for label in labels]
    if 0 in minutes or DAY in minutes:
        return replace(said, ending=minutes[0] != 0)
    message = "These headings could be hours beginning or hours ending. Write them as HB7 or HE8."
    laid.findings.add(codes.COLUMN_AMBIGUOUS.at(laid.heading_place(clock.time), message))
    return said


def time_doubt(stamps: Stamps, said: Timing, step: int) -> str:
    """Why the times cannot be placed without a guess."""
    good = stamps.good()
    local = [one for one in good if not one.zone and isinstance(one.day, date)]
    if said.foreign:
        return f"These times are in {said.foreign}. Give them on New York's clock, in UTC, or with their offsets."
    summer = said.seasonal == "EDT"
    if said.seasonal and any(is_daylight_time(one.day, hour, 0) != summer for one in local for hour in (0, 23)):
        return (
            f"{said.seasonal} could mean a fixed offset or New York's clock, which differ on these days. "
            f"Write UTC-{5 - summer} for the one, or EPT for the other."
        )
    if not (unsaid := [one for one in good if one.ending is None]) or said.ending:
        return ""
    minutes = {one.minutes for one in unsaid}
    if DAY in minutes and 0 not in minutes:
        return f"These hours run to 24, but hours beginning run from 0 to 23. {_ENDS}"
    if not local or any(not one.on_clock for one in local):
        return ""
    first, last = (pick(local, key=lambda one: (one.day, one.minutes)) for pick in (min, max))
    whole_days = (last.minutes + step) % DAY == first.minutes and last.day > first.day and len(local) >= 23
    if said.ending is None and not said.zone and whole_days and first.minutes == step:
        return (
            f"These times run from {first.text} to {last.text}, so each may end its interval. "
            "Head the column 'Interval ending' or 'Interval beginning'."
        )
    behind = HOUR * (5 - is_daylight_time(first.day, 0, 0))
    if not said.zone and first.minutes == behind and last.minutes + step in (4 * HOUR, 5 * HOUR) and len(local) >= 23:
        return (
            f"These times run from {first.text} to {last.text}, as New York's days do in UTC. "
            "Add (UTC) to the heading, or (EPT) if they are on New York's clock."
        )
    return ""
