"""Which Capability Year the input describes, and which of its months."""

from collections import Counter
from collections.abc import Container, Iterator
from datetime import date

import numpy as np

from ...core.calendar import Month, Period
from ...core.findings import Code, Place
from ...running.command import Run
from ...running.selection import Selection, select
from ...tables.codes import CELL_BLANK
from ...tables.data import R
from ...tables.rows import AnyColumn, Unreadable
from ..accredit.scr_tables import Scr, ScrMonth
from ..accredit.tables import Aggregation, BtmResource
from ..requirements.tables import Area, LoadShift, LseLoad, Triggering
from ..sanctions.tables import Event, FirmFuel
from ..settlement.tables import Trade, months_of
from .tables import Curve, Invoice, Offer, Price, Resource, Sale, Settings

OTHER_YEAR = Code("year-other", "error", "A fact belongs to another Capability Year than the rest.")
PART_YEAR = Code("year-part", "warning", "Only one Capability Period is described, so the totals are not a year's.")

_WHAT_THERE_IS = (Area.period, Resource.period, Scr.period, BtmResource.period, Aggregation.period, Curve.month)
_OTHER_FACTS = (
    Offer.month,
    Trade.month,
    Price.month,
    Sale.month,
    Invoice.month,
    ScrMonth.month,
    FirmFuel.month,
    LseLoad.capability_year,
    LseLoad.month,
    Triggering.capability_year,
    LoadShift.date,
    Event.date,
)


def _period(when: Month | Period | date) -> Period:
    return when if isinstance(when, Period) else (when if isinstance(when, Month) else Month.of(when)).period


def _year(when: Month | Period | date | int) -> int:
    return when if isinstance(when, int) else _period(when).year


def _name(year: int) -> str:
    return f"{year}-{(year + 1) % 100:02d}"


def _values(run: Run, columns: tuple[AnyColumn, ...]) -> Iterator[Month | Period | date]:
    for column in columns:
        values = run[column.owner].values(column)
        yield from (values.distinct[code] for code in values.codes.tolist() if values.distinct[code] is not None)


def capability_year(run: Run) -> int:
    """The one that is set, else the one that most of the facts are for."""
    if (year := run.settings(Settings).capability_year) is not None:
        return year
    for columns in (_WHAT_THERE_IS, (Price.month, Trade.month, Offer.month)):
        if years := Counter(map(_year, _values(run, columns))):
            return max(sorted(years), key=lambda one: years[one])
    if not run.findings.any("error"):
        message = "Nothing says which Capability Year this is. Add the prices, or give --set capability_year=2026."
        run.findings.add(CELL_BLANK.at(run.settings(Settings).place(Settings.capability_year), message))
    raise Unreadable


def periods(run: Run) -> list[Period]:
    """The periods for which loads or resources are described."""
    year = run.once(capability_year)
    both = [Period(year, False), Period(year, True)]
    described = set(map(_period, _values(run, _WHAT_THERE_IS)))
    return (
        both if not run[Resource].filled(Resource.period).all() else [one for one in both if one in described] or both
    )


def months(run: Run) -> list[Month]:
    return [month for period in run.once(periods) for month in period.months]


def one_capability_year(run: Run) -> None:
    year, said = run.once(capability_year), run.settings(Settings).capability_year is not None
    for column in (*_WHAT_THERE_IS, *_OTHER_FACTS):
        if column is Price.month and said:
            continue
        data, keep = (
            run[column.owner],
            " To keep other years' prices here, set capability_year." * (column is Price.month),
        )

        def message(position: int, column: AnyColumn = column, keep: str = keep) -> str:
            other = _name(_year(run[column.owner].stored(column, position)))
            return f"This is in Capability Year {other}, but the run is for {_name(year)}. Correct or remove it.{keep}"

        others = np.flatnonzero(data.mapped(column, lambda when: _year(when) != year, False, bool))
        if column is Trade.month and len(others):
            others = others[~np.isin(others, _reaching_into(run, year))]
        data.report(OTHER_YEAR, column, others, message)


def _reaching_into(run: Run, year: int) -> list[int]:
    """The longer trades that cover some of the year, whenever they start."""
    found: list[int] = []

    def note(trade: Trade) -> None:
        if trade.last_month and any(month.period.year == year for month in trade.months()):
            found.append(trade.position)

    run[Trade].check(note)
    return found


def whole_year(run: Run) -> None:
    if len(described := run.once(periods)) == 1:
        data = next((run[one.owner] for one in _WHAT_THERE_IS if len(run[one.owner])), None)
        other = Period(described[0].year, not described[0].winter)
        message = f"Only {described[0]} is described, so the totals are for six months. Add the rows for {other}."
        run.findings.add(PART_YEAR.at(data.parts[0].place if data else Place(), message))


def by_month(
    run: Run, stage_table: type[R], month: AnyColumn, wanted: Container[Month], key: AnyColumn | None = None
) -> Selection[R]:
    """A table's rows for some months, with a row for a Capability Period repeated for each of its months.

    With a `key`, a month's own row replaces the period's row that has the same value there.
    """
    data = run[month.owner]
    rows = [(at, data.stored(month, at), key and data.stored(key, at)) for at in range(len(data))]
    own = {(when, name) for _, when, name in rows if key and isinstance(when, Month)}
    taken = [
        (at, one)
        for at, when, name in rows
        for one in months_of(when)
        if one in wanted and (isinstance(when, Month) or (one, name) not in own)
    ]
    return select(stage_table, (data, [at for at, _ in taken]), month=[one for _, one in taken])
