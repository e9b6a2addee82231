"""Finds a resource's CAF or Duration Adjustment Factor, and its class's default derating factor (MST 5.12.14)."""

import re
from collections import defaultdict
from fractions import Fraction

from ...core.calendar import Period
from ...core.figure import Figure, constant
from ...core.findings import Code, suggest
from ...core.names import listed
from ...core.rules import rule
from ...core.units import RATIO
from ...core.zones import areas_of
from ...running.command import Run
from ...tables.rows import AnyColumn, Row
from .readings import DURATION_FACTOR
from .tables import STORAGE, Aggregation, BtmResource, Caf, DefaultDerating, DurationFactor, Resource

FACTOR_MISSING = Code(
    "factor-missing", "error", "A resource has no CAF or derating factor, and none can be found for it."
)
FACTOR_DOUBTFUL = Code(
    "factor-doubtful", "warning", "A resource's duration does not fit its factor, or a derating factor is over a half."
)
_HOURS_IN_NAME = re.compile(r"(\d+)[ -]?(?:hour|hr)", re.IGNORECASE)
ByCase = dict[str | None, Figure]
"""A factor for each case of a Triggering Resource; under None if there is only one."""


class NoFactor(Exception):
    """The message says what to add."""


@rule("MST 5.12.14.2", RATIO, DURATION_FACTOR)
def duration_adjustment_factor(factor: Figure) -> Figure:
    """Before May 2024, only a resource with a limited duration has its ICAP adjusted."""
    return factor


class Factors:
    def __init__(self, run: Run) -> None:
        self._parameters = run.parameters
        self._cafs: dict[tuple[str, str], list[Caf]] = defaultdict(list)
        for row in run[Caf].ordered():
            self._cafs[row.class_name.casefold(), row.region].append(row)
        self._cases = {(row.capability_year, row.case) for row in run[Caf] if row.case}
        self._durations = {(row.duration_hours.value, row.capability_year): row for row in run[DurationFactor]}
        self._defaults = {row.class_name.casefold(): row.default_derating_factor for row in run[DefaultDerating]}
        self._in_force: dict[Period, Figure] = {}

    def cafs_apply(self, period: Period) -> Figure:
        if period not in self._in_force:
            self._in_force[period] = constant(period.first) >= self._parameters["caf_first_day"]
        return self._in_force[period]

    def of_class(self, class_name: str, zone: str, period: Period) -> ByCase:
        region = areas_of(zone)[-1]
        rows = [row for row in self._cafs[class_name.casefold(), region] if row.capability_year in (None, period.year)]
        if not rows:
            hint = suggest(class_name, {name for name, _ in self._cafs} - {class_name.casefold()})
            where = "Rest of State" if region == "NYCA" else region
            raise NoFactor(
                f"cafs has no class '{class_name}' in {where} for {period.year}. Add it, or enter the CAF.{hint}"
            )
        cafs = {row.case: row.caf for row in rows}
        # A resource that lacked a case would drop out of that case's totals.
        cases = {case for year, case in self._cases if year in (None, period.year)}
        if None not in cafs and (lacking := sorted(cases - cafs.keys())):
            raise NoFactor(f"cafs lacks case {listed(lacking)} for '{class_name}' in {period.year}. Add every case.")
        return cafs

    def adjustment(
        self, given: Figure | None, class_name: str | None, zone: str, period: Period, hours: Fraction | None
    ) -> ByCase:
        """The factor that turns ICAP into Adjusted ICAP. Raises `NoFactor`."""
        applies = self.cafs_apply(period)
        if not applies:
            if given is None and hours is not None:
                row = self._durations.get((hours, period.year), self._durations.get((hours, None)))
                if row is None:
                    raise NoFactor(
                        f"duration_factors has no row for {float(hours):g} hours in {period.year}. "
                        "Add it, or enter the factor."
                    )
                given = row.factor
            return {None: duration_adjustment_factor(constant(1, RATIO) if given is None else given).given(applies)}
        if given is not None:
            return {None: given}
        if class_name is None:
            raise NoFactor("A CAF is needed from May 2024. Enter it, or give a class that cafs lists.")
        return self.of_class(class_name, zone, period)

    def of_row(self, row: Resource | Aggregation) -> ByCase:
        """A row's own factor; failing that, the one for its class or, before May 2024, its duration."""
        if row.caf is not None:
            return self.adjustment(row.caf, None, row.zone, row.period, None)
        if self.cafs_apply(row.period):
            return self.adjustment(None, row.class_name, row.zone, row.period, None)
        hours = None if row.duration_hours is None else row.duration_hours.value
        return self.adjustment(None, None, row.zone, row.period, hours)

    def default_derating(self, class_name: str | None) -> Figure | None:
        return self._defaults.get((class_name or "").casefold())


def durations_fit_factors(run: Run) -> None:
    """The elected Energy Duration Limitation picks the factor (MST 5.12.14), and a class is often named for one."""

    def check(row: Resource | Aggregation) -> None:
        if row.caf is not None:
            return
        named, hours = _HOURS_IN_NAME.search(row.class_name or ""), row.duration_hours
        column = row.table_columns["duration_hours"]
        if constant(row.period.first) >= run.parameters["caf_first_day"]:
            if named and hours is not None and hours.value != int(named[1]):
                row.report(
                    FACTOR_DOUBTFUL, column, f"The CAF is that of its class, '{row.class_name}'. Correct either."
                )
        elif (
            hours is None
            and len(run[DurationFactor])
            and (named or (isinstance(row, Resource) and row.type == STORAGE))
        ):
            message = "Before May 2024 the factor goes by duration, and with none it is 100%. Enter the duration."
            row.report(FACTOR_DOUBTFUL, column, message)

    run[Resource].check(check)
    run[Aggregation].check(check)


def deratings_are_not_complements(run: Run) -> None:
    """Before CAFs, wind and solar had their whole discount in the derating factor, so those years are not tested."""

    def check(row: Row, column: AnyColumn, period: Period) -> None:
        factor = row.data.value(column, row.position)
        large = factor is not None and 0 < 1 - factor.value < factor.value
        if large and constant(period.first) >= run.parameters["caf_first_day"]:
            message = f"This takes away {factor} of the capacity. If it is what is left, enter {1 - factor}."
            row.report(FACTOR_DOUBTFUL, column, message)

    run[Resource].check(lambda row: check(row, Resource.derating_factor, row.period))
    run[Aggregation].check(lambda row: check(row, Aggregation.derating_factor, row.period))
    run[BtmResource].check(
        lambda row: check(row, BtmResource.eford, row.period),
        lambda row: check(row, BtmResource.nyca_derating_factor, row.period),
    )
