"""What `resources` says of a resource in a month, and the checks of that table."""

from ...core.calendar import Month, Period
from ...core.findings import Code, nearest
from ...core.zones import EXTERNAL, areas_of
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import VALUE_RANGE
from .tables import Event, FirmFuel, Resource, Sale
from .terms import IMPORT

FACT_DIFFERS = Code("fact-differs", "warning", "A party, an ICAP or another fact is given twice, and the two differ.")
RESOURCE_UNUSED = Code(
    "resource-unused", "warning", "A row of `resources` or `sales` matches no event, but resembles one."
)
_MOST_COMPARED = 2000


class Resources:
    def __init__(self, run: Run) -> None:
        self._rows: dict[str, dict[Period | None, Resource]] = {}
        run[Resource].check(lambda row: self._rows.setdefault(row.resource.casefold(), {}).setdefault(row.period, row))

    def periods(self, name: str | None) -> dict[Period | None, Resource]:
        return self._rows.get((name or "").casefold(), {})

    def of(self, name: str | None, month: Month) -> Resource | None:
        rows = self.periods(name)
        return rows.get(month.period) or rows.get(None) if rows else None

    def all_in(self, month: Month) -> list[Resource]:
        return [row for name in self._rows if (row := self.of(name, month))]


def stated_external(resource: Resource | None) -> bool | None:
    """Whether `resources` calls it External; None if it does not say."""
    if resource is None:
        return None
    if resource.external is not None:
        return resource.external
    return True if resource.type == IMPORT else None if resource.zone is None else resource.zone == EXTERNAL


def area_of(resource: Resource | None, external: bool | None) -> str | None:
    """Where its capacity cleared, unless a sale or an event says otherwise."""
    if resource and (resource.area or resource.zone):
        return resource.area or areas_of(resource.zone or "")[-1]
    return "NYCA" if external else None


def check_periods(run: Run) -> None:
    run[Resource].refuse_overlaps(Resource.period)


@each(Resource)
def check_place(_: Run, resource: Resource) -> None:
    if resource.external is False and (resource.zone == EXTERNAL or resource.type == IMPORT):
        resource.report(VALUE_RANGE, Resource.external, "Its zone or type says that it is External. Correct either.")
    # Capacity that comes over a UDR lies outside New York, yet clears in a Locality.
    if resource.area and resource.zone not in (None, EXTERNAL) and resource.area not in areas_of(resource.zone or ""):
        message = f"{resource.area} was used, but Zone {resource.zone} is not in it. Correct either."
        resource.report(FACT_DIFFERS, Resource.area, message)


def check_spellings(run: Run) -> None:
    """A name that nearly matches leaves a resource to be judged without its type, duration or sales."""
    named = [*run[Event].values(Event.resource).present, *run[FirmFuel].values(FirmFuel.resource).present]
    folded = {name.casefold() for name in named}
    for data, column in ((run[Resource], Resource.resource), (run[Sale], Sale.resource)):
        listed = {name.casefold() for name in data.values(column).present}
        unlisted = [name for name in named if name.casefold() not in listed][:_MOST_COMPARED]
        for name, row in data.by(column).items() if unlisted else ():
            if name.casefold() not in folded and (near := nearest(name, unlisted, 0.85)):
                message = (
                    f"No event names '{name}', and '{near}' is not listed here. If they are one, spell them alike."
                )
                row.report(RESOURCE_UNUSED, column, message)
                for other in (other for other in row.table_columns.values() if other is not column):
                    row.unused(other, "no event names its resource")
