"""Who answers for a resource (MST 5.12.8), when a row does not say."""

from collections import defaultdict
from collections.abc import Iterable

from ...core.calendar import Month
from ...core.findings import Code
from ...core.names import listed
from ...running.command import Run
from ...tables.codes import CELL_BLANK
from ...tables.rows import Row
from .resources import FACT_DIFFERS, Resources
from .sales import sales_by_month
from .tables import Resource, Sale, Settings

PARTY_UNKNOWN = Code("party-unknown", "warning", "Other resources have a party, but this one stands for itself.")


class Parties:
    def __init__(self, run: Run, named: Iterable[tuple[str | None, str | None]]) -> None:
        """`named` has each party and resource that stand together in a row of `events` or `firm_fuel`."""
        self._run, self._resources, self._sales = run, run.once(Resources), run.once(sales_by_month)
        self._spellings: dict[str, str] = {}
        self._in_rows: dict[str, set[str]] = defaultdict(set)
        for party, resource in named:
            if party:
                self._in_rows[(resource or "").casefold()].add(self._spelt(party))

    def _spelt(self, party: str) -> str:
        """One spelling of a name, whatever its capitals in each table."""
        return self._spellings.setdefault(party.casefold(), party)

    def of(self, row: Row, name: str | None, month: Month) -> str:
        """The party of a row about the resource `name`. A row that could be several parties', or none's, is refused."""
        column = row.table_columns["party"]
        if own := row.data.value(column, row.position):
            return self._spelt(own)
        sellers = {self._spelt(s.party) for s in self._sales.get(((name or "").casefold(), month), ()) if s.party}
        if len(sellers) == 1:
            return sellers.pop()
        if (resource := self._resources.of(name, month)) and resource.party:
            return self._spelt(resource.party)
        others = sellers or (self._in_rows.get(name.casefold(), set()) if name else set())
        if len(others) > 1:
            message = f"'{name}' is named with {listed(sorted(others), most=3)}."
            row.refuse(CELL_BLANK, column, f"{message} Enter the party that answers for it, here or in resources.")
        if party := next(iter(others), None) or self._run.settings(Settings).party:
            return self._spelt(party)
        if not name:
            row.refuse(
                CELL_BLANK, column, "This row has no party and no resource. Enter one, or give --set party=NAME."
            )
        if self._in_rows or self._run[Resource].has(Resource.party) or self._run[Sale].has(Sale.party):
            message = f"No table names the party of '{name}', so it stands for itself, and is in no other's total."
            row.report(PARTY_UNKNOWN, column, f"{message} Name it in resources, or give --set party=NAME.")
        return self._spelt(name)


def doubt_party(party: str, resource: Resource | None, sales: list[Sale]) -> None:
    """Warn at each cell that names another party than the one that is charged."""
    rows: list[Sale | Resource] = [*sales, resource] if resource else [*sales]
    for row in rows:
        if row.party and row.party.casefold() != party.casefold():
            message = f"'{row.resource}' is charged to {party}, not to {row.party}. Check which answers for it."
            row.report(FACT_DIFFERS, type(row).party, message)
