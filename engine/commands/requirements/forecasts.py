"""Peak load forecasts from the districts (MST 5.10)."""

from collections.abc import Iterable
from typing import TypeVar

from ...core.figure import Figure, total
from ...core.rules import rule
from ...core.units import MW
from ...core.zones import areas_of
from ...running.command import Run
from .outputs import DistrictForecast
from .readings import LOCALITY_PEAK
from .tables import District, LseLoad

Yearly = TypeVar("Yearly", District, LseLoad)


@rule("MST 5.10", MW)
def forecast_mw(adjusted_actual_load_mw: Figure, growth: Figure) -> Figure:
    """A district's forecast is last summer's Adjusted Actual Load, grown by its region's factor."""
    return adjusted_actual_load_mw * (1 + growth)


@rule("MST 5.10", MW)
def nyca_peak_mw(forecasts_mw: list[Figure]) -> Figure:
    """The NYCA Peak Load Forecast is the districts' forecasts together."""
    return total(forecasts_mw, MW)


@rule("MST 5.11.4", MW, LOCALITY_PEAK)
def locality_peak_mw(forecasts_mw: list[Figure]) -> Figure:
    """A Locality's peak, where none is given, is the forecasts in its zones together."""
    return total(forecasts_mw, MW)


def in_year(rows: Iterable[Yearly], year: int) -> list[Yearly]:
    return [row for row in rows if row.capability_year in (None, year)]


class Forecasts:
    def __init__(self, run: Run) -> None:
        self.rows = run[District].ordered()
        self._forecasts = {
            row: forecast_mw(row.adjusted_actual_load_mw if row.iso_load_mw is None else row.iso_load_mw, row.growth)
            for row in self.rows
        }

    def of(self, row: District) -> Figure:
        return self._forecasts[row]

    def peak_mw(self, area: str, year: int) -> Figure | None:
        """None if the districts cannot give it."""
        rows = in_year(self.rows, year)
        if area == "NYCA":
            return nyca_peak_mw([self.of(row) for row in rows]) if rows else None
        inside = [self.of(row) for row in rows if row.zone and area in areas_of(row.zone)]
        return locality_peak_mw(inside) if inside and all(row.zone for row in rows) else None

    def district_mw(self, district: str, year: int) -> Figure | None:
        rows = [row for row in in_year(self.rows, year) if row.district == district]
        return total(map(self.of, rows), MW).named(f"forecast of {district}", "MST 5.10") if rows else None


def add_forecasts(run: Run) -> None:
    forecasts = run.once(Forecasts)
    for row in forecasts.rows:
        run.results.put(
            DistrictForecast(
                district=row.district, zone=row.zone, capability_year=row.capability_year, forecast_mw=forecasts.of(row)
            ),
            "From the ISO's measure." * (row.iso_load_mw is not None),
        )
