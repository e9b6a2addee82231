"""A named set of changes to settings, parameters and input tables."""

from ..core.frozen import frozen
from ..tables.grid import Source
from .entry import Entry

BASE = "Base"
"""What the run without changes is called."""


@frozen
class Edit:
    """A change to some rows of a table. With no `column`, the rows are dropped."""

    entry: Entry
    table: Entry
    row: list[Entry]
    """The values of the row's key columns, in order."""
    where: dict[str, Entry]
    column: Entry | None = None
    way: str = ""
    operand: Entry | None = None

    def __str__(self) -> str:
        tests = " and ".join(f"{name} is {value.setting()}" for name, value in self.where.items())
        rows = " / ".join(part.text() for part in self.row)
        chosen = " ".join(filter(None, (self.table.text(), rows, tests and f"where {tests}")))
        if self.column is None or self.operand is None:
            return f"{chosen}: dropped"
        sign = {"value": "=", "times": "×", "plus": "+"}[self.way]
        return f"{chosen}: {self.column.text()} {sign} {self.operand.setting() or 'blank'}".replace(" + -", " − ")


@frozen
class Scenario:
    name: str
    settings: dict[str, Entry]
    edits: list[Edit]
    source: Source

    @property
    def changes(self) -> list[str]:
        return [*(f"{name} = {value.setting()}" for name, value in self.settings.items()), *map(str, self.edits)]
