"""Finds one result in a stored record, and lays out the tree behind it."""

from collections.abc import Iterator, Sequence

from ..core.errors import UsageError
from ..core.findings import suggest
from ..tables.cells import fold
from ..writing.stored import Node, Stored, StoredTable

_CHOICES_LISTED = 12


def _pick(what: str, written: str | None, choices: Sequence[str]) -> str:
    for choice in choices:
        # A heading as the workbook shows it ends in its unit.
        if written and fold(choice) in (fold(written), fold(written.partition("(")[0])):
            return choice
    opening = f"There is no {what} '{written}'.{suggest(written, choices)}" if written else f"Choose a --{what}."
    raise UsageError(f"{opening} The {what}s are: {', '.join(choices)}.")


def _row(name: str, table: StoredTable, written: Sequence[str], nodes: list[Node]) -> tuple[str, list[int | str]]:
    """The one row whose key holds all that was written; `#7` is row 7 of the sheet."""
    keys = [[nodes[cell].value if isinstance(cell, int) else cell for cell in row[: table.keys]] for row in table.rows]
    labels = [" / ".join(filter(None, key)) for key in keys]
    wanted = [text.casefold() for text in written]
    if len(wanted) == 1 and wanted[0][:1] == "#" and wanted[0][1:].isdecimal():
        matches = [position for position in range(len(keys)) if position + 2 == int(wanted[0][1:])]
    else:
        matches = [position for position, label in enumerate(labels) if label.casefold() == " / ".join(wanted)]
        matches = matches or [p for p, key in enumerate(keys) if set(wanted) <= {part.casefold() for part in key}]
    if len(matches) == 1:
        return labels[matches[0]], table.rows[matches[0]]
    asked = " / ".join(written)
    opening = f"{len(matches):,} rows of {name} fit" if matches else f"No row of {name} fits '{asked}'"
    shown = [f"'{labels[position]}'" for position in (matches or range(len(labels)))[:_CHOICES_LISTED]]
    fix = f"Give --row for each of {', '.join(table.columns[: table.keys])}, or --row '#N' for row N of the sheet."
    raise UsageError(f"{opening}.{'' if matches else suggest(asked, labels)} {fix} For example: {', '.join(shown)}.")


def explain(stored: Stored, table: str | None, row: Sequence[str], column: str | None) -> Iterator[str]:
    """The lines of the tree behind a result; without a column, behind each figure of its row."""
    name = _pick("table", table, [name for name, held in stored.tables.items() if held.rows])
    columns = stored.tables[name].columns
    label, cells = _row(name, stored.tables[name], row, stored.nodes)
    chosen = (
        [_pick("column", column, columns)]
        if column
        else [c for c, cell in zip(columns, cells, strict=True) if isinstance(cell, int)]
    )
    shown: set[int] = set()
    for heading in chosen:
        cell = cells[columns.index(heading)]
        yield f"{name}, {label}, {heading}"
        yield from (
            _tree(stored.nodes, cell, shown) if isinstance(cell, int) else [f"{cell or 'Blank'} (not calculated)"]
        )


def _tree(nodes: list[Node], root: int, shown: set[int]) -> Iterator[str]:
    # A loop, since a chain of steps can be longer than Python's stack.
    pending = [(root, "", "")]
    while pending:
        position, branch, indent = pending.pop()
        node = nodes[position]
        again = position in shown and bool(node.terms)
        shown.add(position)
        source = {"input": "input: ", "parameter": "parameter: "}.get(node.kind, "") + node.source
        yield f"{branch}{node.label} = {node.value}" + (f"  [{source}]" if source else "") + "  (as above)" * again
        if again:
            continue
        stem = indent + ("│  " if node.terms else "   ")
        if node.working and node.working != node.value:
            yield stem + node.working
        if node.readings:
            yield f"{stem}reading: {', '.join(node.readings)}"
        for count, term in enumerate(reversed(node.terms)):
            pending.append((term, indent + ("├─ " if count else "└─ "), indent + ("│  " if count else "   ")))
