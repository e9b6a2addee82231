"""The `settings` table, and the overrides that a run records."""

from collections.abc import Mapping

from ..core.frozen import frozen
from ..tables.kinds import Name, Raw, join_names
from ..tables.rows import Row, optional, required


class Setting(
    Row,
    table="settings",
    key=("name",),
    ignores=("help", "note", "notes", "description"),
    results_of=("deliverability",),
):
    """One setting in each row."""

    name = required(Name(), "The setting's name.", "setting", "parameter", "key")
    value = optional(Raw(), "Its value.")


@frozen
class Override:
    name: str
    shown: str
    given_in: str


def as_options(values: Mapping[str, object]) -> dict[str, str]:
    """Values as `--set` would spell them. One that is None or an empty list was not given."""
    lists = {name: value if isinstance(value, list | tuple | set) else [value] for name, value in values.items()}
    given = {name: [str(item) for item in items if item is not None] for name, items in lists.items()}
    return {name: join_names(items) for name, items in given.items() if items}
