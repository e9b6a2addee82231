"""The inflation index, and a Unit Net CONE in another year's dollars (MST 23.4.5.7.4, 23.4.5.7.6.2)."""

from ...core.figure import Figure, constant
from ...core.rules import rule
from ...core.units import NUMBER, RATIO, USD_PER_KW_MONTH
from ...running.command import Run
from ...tables.rows import Column
from . import readings
from .codes import FORECAST_INCOMPLETE
from .floor_tables import PriceIndex
from .forecast_tables import Facility
from .settings import Settings

_INDEX, _RESTATEMENT = "MST 23.4.5.7.4", "MST 23.4.5.7.6.2"


def inflated(rate: Figure, years: int, section: str = _INDEX) -> Figure:
    """(1 + rate) to the power of a whole number of years, which may be negative."""
    factor = constant(1, NUMBER)
    for year in range(abs(years)):
        factor = 1 + rate if year == 0 else factor * (1 + rate)
    return (1 / factor if years < 0 else factor).named(f"inflation over {years} years", section, NUMBER)


@rule(_INDEX, RATIO)
def inflation_index(cpi_forecast: Figure, pce_forecast: Figure) -> Figure:
    """The index lies midway between the forecasters' ten-year medians for CPI and PCE inflation."""
    return (cpi_forecast + pce_forecast) / 2


def need_index(run: Run, why: str) -> Figure:
    """The inflation index, from the two forecasts or as given. `why` ends the sentence "It is needed ..."."""
    settings = run.settings(Settings)
    if settings.cpi_forecast is not None and settings.pce_forecast is not None:
        return inflation_index(settings.cpi_forecast, settings.pce_forecast)
    return settings.need(Settings.inflation_index, f"{why}, unless cpi_forecast and pce_forecast are given")


@rule(_RESTATEMENT, NUMBER)
def projected_price_index(last_published: Figure, inflation_rate: Figure, years: int) -> Figure:
    """Past its last published year, the price index rises by the latest Inflation Rate."""
    return last_published * inflated(inflation_rate, years, _RESTATEMENT)


@rule(_RESTATEMENT, USD_PER_KW_MONTH, readings.RESTATEMENT)
def restated_unit_net_cone(first_year: Figure, index_then: Figure, index_at_request: Figure) -> Figure:
    """The whole facility's Unit Net CONE follows the price index to the year of its request for more CRIS."""
    return first_year * index_at_request / index_then


def _price_index(run: Run, row: Facility, column: Column[Figure | None]) -> Figure:
    """The price index in the year that one of a facility's cells gives."""
    year = int(row.need(column, "to restate total_unit_net_cone").value)
    published = {int(one.year.value): one.price_index for one in run[PriceIndex]}
    if year in published:
        return published[year]
    if not published or year < (last := max(published)):
        message = f"price_indices has no row for {year}. Add it, or the last published year if that is earlier."
        row.refuse(FORECAST_INCOMPLETE, column, message)
    rate = run.settings(Settings).need(Settings.inflation_rate, f"for {year}, which is past price_indices")
    return projected_price_index(published[last], rate, year - last)


def total_unit_net_cone(run: Run, row: Facility) -> Figure:
    """The Unit Net CONE of a facility's Total Evaluated CRIS MW, in the dollars of the year of its request."""
    cone = row.need(Facility.total_unit_net_cone, "for these Additional CRIS MW")
    if row.total_cone_year is None or row.request_year is None or row.total_cone_year.equals(row.request_year):
        return cone
    then, now = (_price_index(run, row, column) for column in (Facility.total_cone_year, Facility.request_year))
    return restated_unit_net_cone(cone, then, now)
