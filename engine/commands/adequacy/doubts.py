"""Cells that are valid one by one, but most likely mean something else than the model takes them for."""

import re

import numpy as np

from ...core.findings import Code
from ...core.zones import enclosing
from ...running.command import Run
from ...tables.cells import Invalid
from ...tables.kinds import ZONE, Style
from ...tables.rows import AnyColumn, Row
from .checks import at_area
from .localities import enclosing_areas, region_of
from .market_tables import AreaZone, CostPoint, Locality
from .model import Model
from .tables import Uncertainty, Unit

LIMIT_ABSENT = Code("limit-absent", "warning", "A unit or class named for wind, solar or storage is taken as on call.")
OUTAGES_HIGH = Code("outages-high", "warning", "The units are out more than they are in.")
LEVELS_OFF = Code("levels-off", "warning", "The levels of load average far from the forecast.")
LOAD_TWICE = Code("load-twice", "warning", "An area's load is the total of other areas' loads.")
UNIT_NOT_ONE = Code("unit-not-one", "warning", "A row of `units` is a total, or stands for several units.")
UNIT_IDLE = Code("unit-idle", "warning", "A unit that never runs counts toward a requirement.")
PRICES_YEARLY = Code("prices-yearly", "warning", "The cost curves look to be in $/kW-year.")
PEAKS_UNNESTED = Code("peaks-unnested", "warning", "An area's peak is below that of a Locality within it.")

_LIMITED = re.compile(r"(?<![a-z])(solar|pv|wind|storage|battery|batteries|bess|esr)(?![a-z])", re.IGNORECASE)
_TOTAL = re.compile(r"\b(sub)?totals?\b", re.IGNORECASE)
_MOST_OUTAGE_RATE, _LEVELS_APART, _TOTALS_APART = 0.5, 0.25, 0.005
_YEARLY_PRICE = 30
"""In $/kW-month. It is above the highest price of the NYCA's demand curve, and below a year's net cost of new entry."""


def doubt_the_model(run: Run, model: Model) -> None:
    rows = run[Unit].by(Unit.unit)
    for unit in model.units:
        if unit.on_call and unit.derated_mw:
            doubt_the_name(rows[unit.name], Unit.unit, unit.name, "to run on call in every hour")
        if unit.mw and not unit.derated_mw and len(run[CostPoint]):
            message = "This unit never runs, yet its MW count toward the requirements. If it is gone, remove its row."
            rows[unit.name].report(UNIT_IDLE, Unit.forced_outage_rate, message)
        _is_one_unit(rows[unit.name])
    _outage_rates(run, model)
    _levels(run, model)
    _totals(run, model)


def doubt_the_name(row: Row, column: AnyColumn, name: str, taken: str) -> None:
    """For a unit or a class that has no profile or duration."""
    if _LIMITED.search(name):
        message = f"This has no profile or duration_hours, so it is taken {taken}."
        row.report(LIMIT_ABSENT, column, f"{message} Give one or, if that is right, rename it.")


def _is_one_unit(row: Unit) -> None:
    if row.count is not None and row.count.value != 1:
        message = f"The row is taken as one unit of {row.mw}. Give each unit a row of its own, since they fail apart."
        row.report(UNIT_NOT_ONE, Unit.count, message)
    if _TOTAL.search(row.unit):
        row.report(
            UNIT_NOT_ONE, Unit.unit, f"This is taken as one more unit, of {row.mw}. If it is a total, remove it."
        )


def _outage_rates(run: Run, model: Model) -> None:
    """A rate of 100% is how a unit is switched off, so it says nothing."""
    units = [unit for unit in model.units if unit.on_call and 0 < unit.outage_rate < 1]
    mw = sum(float(unit.mw) for unit in units)
    if mw and (rate := 1 - sum(unit.derated_mw for unit in units) / mw) > _MOST_OUTAGE_RATE + 1e-9:
        worst = run[Unit].by(Unit.unit)[max(units, key=lambda unit: unit.outage_rate).name]
        message = f"The units that can fail are out {rate:.0%} of the time. Give outage rates, not availabilities."
        worst.report(OUTAGES_HIGH, Unit.forced_outage_rate, message)


def _levels(run: Run, model: Model) -> None:
    means = model.probabilities @ model.multipliers
    if abs((mean := float(means[np.abs(means - 1).argmax()])) - 1) > _LEVELS_APART:
        message = f"The levels average {mean:.0%} of the forecast. For a load 5% above it, give 105%."
        run[Uncertainty][0].report(LEVELS_OFF, Uncertainty.multiplier, message)


def _totals(run: Run, model: Model) -> None:
    """Load reports carry a total beside the zones."""
    for at, area in enumerate(model.areas):
        others = [one for one, name in enumerate(model.areas) if one != at and _may_hold(run, area, name)]
        own, rest = np.nan_to_num(model.loads[:, :, at]), np.nansum(model.loads[:, :, others], axis=2)
        if len(others) > 1 and own.any() and np.allclose(own, rest, rtol=_TOTALS_APART):
            message = f"In every hour '{area}' is the sum of {len(others)} other areas, so that load counts twice."
            at_area(run, area, LOAD_TWICE, f"{message} Remove the total's rows.")
        elif others and region_of(run, area) == "G-J" and rest.any() and (own >= rest).all():
            # Zones G to I have far less load than Zone J.
            message = f"'{area}' is taken as Zones G to I alone, yet its load is never below that of the areas in it."
            at_area(run, area, LOAD_TWICE, f"{message} Take theirs off or, if it is without them, name it for Zone G.")


def _may_hold(run: Run, total: str, area: str) -> bool:
    """Whether `total`, by its name, could be a total that `area` is a part of."""
    if total in run[AreaZone].by(AreaZone.area):
        return False
    if (around := enclosing_areas(run, total)) is None:
        return total.casefold().endswith("total")
    try:
        ZONE.parse(total, Style())
    except Invalid:
        return around[-1] in (enclosing_areas(run, area) or around[:1])
    return False


def doubt_the_market(run: Run) -> None:
    _peaks(run)
    cheapest = min(run[CostPoint], key=lambda point: point.price.value, default=None)
    if cheapest and cheapest.price > _YEARLY_PRICE:
        message = f"The lowest price is {cheapest.price}. If the prices are for a year, divide them by 12."
        cheapest.report(PRICES_YEARLY, CostPoint.price, message)


def _peaks(run: Run) -> None:
    given = {area: row for area, row in run[Locality].by(Locality.area).items() if row.peak_mw is not None}
    for area, row in given.items():
        for outer in (given[one] for one in enclosing(area)[:-1] if one in given):
            if outer.need(Locality.peak_mw, "") < row.need(Locality.peak_mw, ""):
                message = f"{outer.area} holds {area}, whose peak is {row.peak_mw}. Give the peak of all of its zones."
                outer.report(PEAKS_UNNESTED, Locality.peak_mw, message)
