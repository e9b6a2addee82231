"""The periods and areas that a run covers, and the checks that keep the other tables within them."""

from collections import defaultdict
from fractions import Fraction

from ...core.calendar import Period
from ...core.findings import Code
from ...core.zones import areas_of, enclosing
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import VALUE_RANGE
from ...tables.rows import AnyColumn, Row
from .tables import Area, Export, Settings, UdrElection

AREA_INVALID = Code(
    "area-invalid", "error", "A row of `areas` cannot be worked out, or another table names one that is not there."
)
AREA_DOUBTFUL = Code(
    "area-doubtful",
    "warning",
    "A yearly fact differs between a year's two periods, or a derating factor is over a half.",
)
EXPORT_UNLISTED = Code("export-unlisted", "warning", "An export from NYC is not listed for G-J, in which it also lies.")


class Areas:
    def __init__(self, run: Run) -> None:
        self.rows: dict[tuple[Period, str], list[Area]] = defaultdict(list)
        run[Area].check(lambda row: self.rows[row.period, row.area].append(row))
        self.all_read = sum(map(len, self.rows.values())) == len(run[Area])
        """While a row's period or area is refused, nothing can be called missing."""
        self.periods = {period for period, _ in self.rows}

    def require(self, period: Period, row: Row, column: AnyColumn, fix: str = "Add it, or remove this row.") -> None:
        if self.all_read and period not in self.periods:
            row.report(AREA_INVALID, column, f"areas has no row for {period}. {fix}")


@each(Area)
def margin_is_given(run: Run, row: Area) -> None:
    if row.area == "NYCA":
        row.need(Area.irm, "for the NYCA")
    else:
        row.need(Area.lcr, "for a Locality")


@each(Area)
def winter_keeps_the_years_facts(run: Run, row: Area) -> None:
    """Only the translation to UCAP changes for the winter (MST 5.11.1)."""
    summers = run.once(Areas).rows.get((row.period + -1, row.area), []) if row.period.winter else []
    for summer in (one for one in summers if one.case == row.case):
        for column in (Area.peak_mw, Area.irm if row.area == "NYCA" else Area.lcr):
            then, now = (one.data.value(column, one.position) for one in (summer, row))
            if then is not None and now is not None and then.value != now.value:
                message = f"{column.name} is set for a whole Capability Year, and {summer.period} has {then}."
                row.report(AREA_DOUBTFUL, column, f"{message} Correct either.")


@each(Area)
def derating_is_not_its_complement(run: Run, row: Area) -> None:
    for column, factor in (
        (Area.derating_factor, row.derating_factor),
        (Area.may_derating_factor, row.may_derating_factor),
    ):
        if factor is not None and factor > Fraction(1, 2):
            message = f"{factor} looks like the translation ratio. If it is, enter {1 - factor}."
            row.report(AREA_DOUBTFUL, column, message)


@each(Area)
def may_figures_have_an_election(run: Run, row: Area) -> None:
    for column, value in ((Area.may_lcr, row.may_lcr), (Area.may_derating_factor, row.may_derating_factor)):
        if value is not None and not any(
            one.capability_year == row.period.year and row.area in areas_of(one.zone)[1:] for one in run[UdrElection]
        ):
            message = f"udr_elections has no election for {row.area} in {row.period.year}. Add it, or clear this."
            row.report(AREA_INVALID, column, message)


@each(Export)
def export_leaves_a_locality(run: Run, row: Export) -> None:
    areas = run.once(Areas)
    if row.area == "NYCA" or (areas.all_read and (row.period, row.area) not in areas.rows):
        row.report(AREA_INVALID, Export.area, f"areas has no Locality {row.area} in {row.period}. Correct either.")


@each(Export)
def export_is_listed_for_each_locality(run: Run, row: Export) -> None:
    """A Generator in NYC lies in G-J too, which has an exchange factor of its own (MST 5.11.6)."""
    for outer in enclosing(row.area)[1:-1]:
        listed = any((one.period, one.area, one.resource) == (row.period, outer, row.resource) for one in run[Export])
        if (row.period, outer) in run.once(Areas).rows and not listed:
            message = f"{row.area} lies in {outer}, whose requirement was not lowered for this export."
            row.report(EXPORT_UNLISTED, Export.area, f"{message} Add a row for {outer} with its factor, or with 0.")


@each(UdrElection)
def election_is_for_a_locality(run: Run, row: UdrElection) -> None:
    if not areas_of(row.zone)[1:]:
        message = f"Zone {row.zone} is in no Locality. Give the zone that the line delivers to."
        row.report(VALUE_RANGE, UdrElection.zone, message)


@each(Settings)
def lses_period_is_listed(run: Run, row: Settings) -> None:
    if row.lses_period:
        run.once(Areas).require(row.lses_period, row, Settings.lses_period, "Name a period that it has.")
