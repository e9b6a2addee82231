"""Finds the spot price where the capacity cleared: on the row, else in `prices` by month and area (MST 5.12.12.2)."""

from collections import defaultdict
from contextlib import suppress

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure, total
from ...core.findings import Code
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, USD_PER_KW_MONTH
from ...core.zones import enclosing
from ...running.command import Run
from ...running.stages import each
from ...tables.grouping import Groups, Positions
from ...tables.rows import Unreadable
from ..shared.prices import doubt_large_prices
from .log import Log
from .readings import SEVERAL_AREAS
from .resources import FACT_DIFFERS, area_of
from .sales import is_sold, sale_icap_mw
from .series import Series
from .tables import Event, FirmFuel, Price, Sale
from .terms import BIDDING_SECTION, CSR, ENERGY_RECOVERY, MONTHLY_KINDS, SRE

PRICE_MISSING = Code("price-missing", "error", "A row has no spot price, and the `prices` table gives none for it.")
PRICE_CONFLICT = Code("price-conflict", "error", "One resource has two spot prices for the same capacity in a month.")
PRICE_DIFFERS = Code("price-differs", "warning", "A row's spot price, which was used, differs from the `prices` table.")
Priced = Event | FirmFuel
Problem = tuple[Code, str]


@rule(BIDDING_SECTION, USD_PER_KW_MONTH, SEVERAL_AREAS)
def weighted_price(prices_and_mw: list[tuple[Figure, Figure]]) -> Figure:
    """Each sale's price counts by its MW."""
    weighted = total((price * mw for price, mw in prices_and_mw), USD_PER_KW_MONTH)
    return weighted / total((mw for _, mw in prices_and_mw), MW)


class Prices:
    def __init__(self, run: Run) -> None:
        self._log = run.once(Log)
        self._table: dict[tuple[Month, str | None], Price] = {}
        self._weighted: dict[Series, Figure] = {}
        self._usual: dict[tuple[Series, object], tuple[Figure, Priced]] = {}
        self.by_area: set[Series] = set()
        """The series for which `prices` has given a price, to be used or to be compared."""
        run[Price].check(lambda row: self._table.setdefault((row.month, row.area), row))

    def areas(self, series: Series, row: Priced | None = None) -> dict[str | None, list[Sale]]:
        """Where a row's capacity cleared, with the sales there. None stands for an area that nothing gives."""
        if row is not None and row.area:
            return {row.area: []}
        external = self._log.external(row) if isinstance(row, Event) else series.external
        sold: dict[str | None, list[Sale]] = defaultdict(list)
        for sale in filter(is_sold, series.sales):
            sold[sale.area or area_of(series.resource, external)].append(sale)
        unsold = next((sale.area for sale in series.sales if sale.area), None)
        return sold or {unsold or area_of(series.resource, external): []}

    def listed(self, series: Series, row: Priced | None = None) -> Figure | None:
        """The price that `prices` gives."""
        areas = self.areas(series, row) if self._table else {}
        if not areas or any((series.month, area) not in self._table for area in areas):
            return None
        self.by_area.add(series)
        prices = {area: self._table[series.month, area].price for area in areas}
        if len(prices) == 1:
            return next(iter(prices.values()))
        if series not in self._weighted:
            self._weighted[series] = weighted_price(
                [(prices[area], sale_icap_mw(sale, series.resource)) for area in areas for sale in areas[area]]
            )
        return self._weighted[series]

    def of(self, row: Priced) -> Figure:
        """The price of a row that has been checked."""
        if (price := row.spot_price) is None:
            price = self.listed(self._log.series_of(row), row)
        assert price is not None
        return price

    def why_missing(self, series: Series, row: Priced | None = None) -> str:
        enter = "Enter spot_price in $/kW-month, or give" if row else "Give"
        if not self._table:
            return f"There is no spot price. {enter} a prices table."
        if None in (areas := self.areas(series, row)):
            return f"There is no spot price. {enter} the resource's zone or area, in resources or here."
        lacking = listed([area for area in areas if area and (series.month, area) not in self._table])
        return f"There is no spot price: prices has none for {lacking} in {series.month}. {enter} it there."

    def problem(self, row: Priced, hourly: bool = False) -> Problem | None:
        """What is wrong with a row's price. The first one met for some capacity is taken to be right."""
        series = self._log.series_of(row)
        listed, own = self.listed(series, row), row.spot_price
        if (price := listed if own is None else own) is None:
            return PRICE_MISSING, self.why_missing(series, row)
        # A monthly charge can be cut by area. An hour is the whole resource's.
        for capacity in (frozenset(self.areas(series, row)), *["its hours"] * hourly):
            usual, where = self._usual.setdefault((series, capacity), (price, row))
            if price is not usual and price.value != usual.value:
                other = f"{usual} at {where.place(type(where).spot_price)}"
                fix = "Correct either; or, if it cleared in two areas, name them in sales or on monthly rows."
                return PRICE_CONFLICT, f"This row's price is {price}, but the resource has {other}. {fix}"
        if listed is not None and listed.value != price.value:
            return PRICE_DIFFERS, f"{price} was used, but prices has {listed}. Check which is right."
        return None


def _doubt_area(series: Series, row: Priced | Sale) -> None:
    """Capacity can clear in its own area or one around it, and a row's area should be one of its sales'."""
    if not row.area:
        return
    home, sold = area_of(series.resource, None), sorted({sale.area for sale in series.sales if sale.area})
    if home and row.area not in enclosing(home):
        where = f"resources puts '{series.name}' in {home}"
    elif sold and row.area not in sold and all(sale.area for sale in series.sales):
        where = f"its sales cleared in {listed(sold)}"
    else:
        return
    row.report(FACT_DIFFERS, type(row).area, f"{row.area} was used, but {where}. Check which is right.")


def _check_rows(run: Run, rows: Positions, hourly: bool) -> None:
    """Rows that must have the same price are looked at once."""
    events, log = run[Event], run.once(Log)
    columns = (column for column in (Event.spot_price, Event.area, Event.external) if events.has(column))
    alike = Groups(log.ids_of(rows), *events.codes(*columns, rows=rows))
    firsts = rows[alike.firsts]
    problems: dict[Code, dict[int, str]] = defaultdict(dict)
    # The commonest price of a series comes first, so that the odd row out is the one named.
    for group in np.lexsort((firsts, -alike.sizes())).tolist():
        with suppress(Unreadable):
            event = events[firsts[group]]
            _doubt_area(log.series_of(event), event)
            if problem := run.once(Prices).problem(event, hourly):
                problems[problem[0]][group] = problem[1]
    for code, messages in problems.items():

        def worded(position: int, messages: dict[int, str] = messages) -> str:
            return messages[int(alike.ids[np.searchsorted(rows, position)])]

        events.report(code, Event.spot_price, rows[np.isin(alike.ids, list(messages))], worded)


def check_events(run: Run) -> None:
    log = run.once(Log)
    bids, others = log.bids, log.billed(SRE, CSR)
    _check_rows(run, np.sort(np.concatenate([bids, others])) if len(others) else bids, hourly=True)
    _check_rows(run, log.billed(*(kind for kind in MONTHLY_KINDS if kind != ENERGY_RECOVERY)), hourly=False)


@each(FirmFuel)
def check_firm_fuel(run: Run, row: FirmFuel) -> None:
    _doubt_area(run.once(Log).series_of(row), row)
    if problem := run.once(Prices).problem(row):
        row.report(problem[0], FirmFuel.spot_price, problem[1])


def check_sales(run: Run) -> None:
    for series in run.once(Log).series:
        for sale in series.sales:
            _doubt_area(series, sale)


def check_sizes(run: Run) -> None:
    for table, column in ((Event, Event.spot_price), (FirmFuel, FirmFuel.spot_price), (Price, Price.price)):
        doubt_large_prices(run.tables[table], column)
