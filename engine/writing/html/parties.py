"""How a command declares what a party's statement holds. A table or column that is not declared is never shown."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import field

from ...core.frozen import frozen

PARTY_COLUMNS = ("party", "developer", "lse", "from_lse", "to_lse", "supplier", "entity", "utility")


@frozen
class Lines:
    """The rows of a result table that are one party's."""

    title: str
    """Empty for a table that only gives headlines."""
    table: str
    columns: str
    """Separated by spaces. None may hold another party's figure, or a ratio that gives away a total."""
    leads: Mapping[str, str] = field(default_factory=dict)
    """The columns that head the statement, added up, with their labels. A label with a `{column}` gives one per row."""
    totals: str = ""
    """Further columns to add up."""
    worked: str = ""
    """The column whose working is written out, and so printed."""
    party: str = ""
    """The column that says whose a row is, where the row also names another party."""
    notes: bool = False
    """Whether the rows' notes speak only of their own party."""


@frozen
class Belongs:
    """Where to learn whose a project or resource is: in the result table of this name, and in the input table."""

    table: str
    name: str
    owner: str
    also: tuple[str, ...] = ()
    """Other columns in which it may be named."""


@frozen
class PartyPages:
    lines: tuple[Lines, ...]
    things: tuple[str, ...] = ()
    """The columns that name what a party owns. A thing that has no known owner stands for itself."""
    owners: tuple[Belongs, ...] = ()
    parties: tuple[str, ...] = PARTY_COLUMNS
    """The columns that name a party, in input and result tables alike."""
    labels: tuple[str, ...] = ()
    """Further columns whose text is private to the party of their row."""
    posted: Mapping[str, str] = field(default_factory=dict)
    """Result tables, with those of their columns that the ISO publishes. Their figures are shown, but not opened.

    `Lines` of such a table are in every statement.
    """
    also_named: Callable[[Mapping[str, object]], Iterable[str]] = lambda row: ()
    """The parties that a row names within other text, as a journal does in its accounts."""
