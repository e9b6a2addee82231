"""The checks of the zonal model that need more than one cell."""

from fractions import Fraction

import numpy as np

from ...core.findings import Code
from ...core.names import listed
from ...core.units import RATIO, show
from ...running.command import Run
from ...running.stages import require_table
from ...tables.codes import KEY_REPEATED, REFERENCE_UNKNOWN, VALUE_RANGE
from ...tables.rows import Row
from .cuts import MOST_AREAS
from .model import hourly_tables
from .service import dates_are_in_order
from .tables import SYSTEM, Interface, Load, Profile, Uncertainty, Unit

AREAS_MANY = Code("areas-too-many", "error", "The model has more areas than can be simulated.")
ISOLATED = Code("area-isolated", "warning", "An area is joined to no other.")
_ROUNDED_PROBABILITIES = Fraction(1, 1000)


def units_go_with_loads(run: Run) -> None:
    if len(run[Unit]) or len(run[Load]):
        require_model(run)
    check_profiles(run, Unit)


def require_model(run: Run) -> None:
    require_table(run, Unit, why="for the model")
    require_table(run, Load, why="for the model")


def check_profiles(run: Run, table: type[Row]) -> None:
    """For a table with the columns `profile` and `duration_hours`."""
    data, columns = run[table], table.table_columns
    if data.has(columns["profile"]):
        require_table(run, Profile, why=f"for the profiles that {table.table_name} names")
    both = np.flatnonzero(data.filled(columns["profile"]) & data.filled(columns["duration_hours"]))
    message = "Give a profile or a duration, not both. Enter a hybrid as two rows."
    data.report(VALUE_RANGE, columns["duration_hours"], both, message)


def area_names(run: Run) -> list[str]:
    names: list[str] = run[Load].values(Load.area).present
    return names


def at_area(run: Run, area: str, code: Code, message: str) -> None:
    run[Load].report(code, Load.area, np.flatnonzero(run[Load].where(Load.area, area))[:1], message)


def loads_can_be_simulated(run: Run) -> None:
    areas = area_names(run)
    for area in (area for area in areas if area.casefold() == SYSTEM and len(areas) > 1):
        at_area(run, area, VALUE_RANGE, "The results use this name for all areas together. Rename the area.")
    if len(areas) > MOST_AREAS:
        message = (
            f"This is area {MOST_AREAS + 1} of {len(areas)}, and at most {MOST_AREAS} can be simulated. Merge some."
        )
        at_area(run, areas[MOST_AREAS], AREAS_MANY, message)
    if areas:
        run.once(hourly_tables)  # Refuses a missing or repeated hour.


def interfaces_join_the_areas(run: Run) -> None:
    rows = {(row.from_area, row.to_area): row for row in run[Interface]}
    for (one, other), row in rows.items():
        if one == other:
            row.report(VALUE_RANGE, Interface.to_area, "An interface joins two different areas. Correct one.")
        elif (other, one) in rows and row.reverse_limit_mw is not None:
            row.report(
                KEY_REPEATED, Interface.reverse_limit_mw, "Another row gives the limit in that direction. Clear one."
            )
    for area in area_names(run) if len(area_names(run)) > 1 else ():
        if not any(area in pair for pair in rows):
            at_area(
                run,
                area,
                ISOLATED,
                f"No interface reaches '{area}', so it stands alone. If it does not, add one.",
            )


def levels_are_complete(run: Run) -> None:
    firsts: dict[str, Uncertainty] = {}
    for row in run[Uncertainty]:
        if (first := firsts.setdefault(row.level, row)).probability.value != row.probability.value:
            message = (
                f"Level {row.level} has the probability {first.probability} at {first.place(Uncertainty.probability)}."
            )
            row.report(VALUE_RANGE, Uncertainty.probability, f"{message} A level has one probability in every area.")
    for level, first in firsts.items():
        given = {row.area for row in run[Uncertainty] if row.level == level}
        if None not in given and (bare := [area for area in area_names(run) if area not in given]):
            first.report(
                REFERENCE_UNKNOWN,
                Uncertainty.area,
                f"Level {level} has no row for {listed(bare)}. Add one with a blank area.",
            )
    if (
        firsts
        and abs((whole := sum((row.probability.value for row in firsts.values()), Fraction())) - 1)
        > _ROUNDED_PROBABILITIES
    ):
        first.report(
            VALUE_RANGE,
            Uncertainty.probability,
            f"The levels' probabilities add up to {show(whole, RATIO)}. Make it 100%.",
        )


CHECKS = (
    units_go_with_loads,
    dates_are_in_order,
    loads_can_be_simulated,
    interfaces_join_the_areas,
    levels_are_complete,
)
