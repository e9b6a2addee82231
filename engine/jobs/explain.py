"""Finds one result in a stored record, and lays out the tree behind it."""

import re
from collections.abc import Iterator, Sequence

from ..core.errors import UsageError
from ..core.findings import suggest
from ..tables.cells import fold
from ..writing.stored import Node, Stored, StoredTable

_CHOICES_LISTED = 12
_TERMS_LISTED = 12
_MOST_LINES = 200
"""With no depth asked for, a tree is cut to about this many lines."""


def _pick(what: str, written: str | None, choices: Sequence[str]) -> str:
    for choice in choices:
        # A heading as the workbook shows it ends in its unit.
        if written and fold(choice) in (fold(written), fold(written.partition("(")[0])):
            return choice
    opening = f"There is no {what} '{written}'.{suggest(written, choices)}" if written else f"Choose a --{what}."
    raise UsageError(f"{opening} The {what}s are: {', '.join(choices)}.")


def _key(table: StoredTable, row: list[int | str], nodes: list[Node]) -> list[str]:
    return [nodes[cell].value if isinstance(cell, int) else cell for cell in row[: table.keys]]


def _with_row_names(stored: Stored, own_row: list[int | str]) -> list[Node]:
    """The nodes, with each figure of another result row named by that row: `cost of U1`, where it was `cost`."""
    nodes, named = stored.nodes.copy(), set(own_row)
    for table in stored.tables.values():
        for row in table.rows:
            name = " / ".join(filter(None, _key(table, row, nodes)))
            for cell in row:
                if name and isinstance(cell, int) and cell not in named and nodes[cell].kind in ("step", "derived"):
                    named.add(cell)
                    nodes[cell] = nodes[cell]._replace(label=f"{nodes[cell].label} of {name}")
    return nodes


def _row(name: str, table: StoredTable, written: Sequence[str], nodes: list[Node]) -> tuple[str, list[int | str]]:
    """The one row whose key holds all that was written; `#7` is row 7 of the sheet."""
    keys = [_key(table, row, nodes) for row in table.rows]
    labels = [" / ".join(filter(None, key)) for key in keys]
    # Windows' Command Prompt passes single quotes on.
    known = {part for key in keys for part in key}
    wanted = [(text if text in known else re.sub(r"^'(.*)'$", r"\1", text)).casefold() for text in written]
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
    fix = f'Give --row for each of {", ".join(table.columns[: table.keys])}, or --row "#N" for row N of the sheet.'
    raise UsageError(f"{opening}.{'' if matches else suggest(asked, labels)} {fix} For example: {', '.join(shown)}.")


def explain(stored: Stored, table: str | None, row: Sequence[str], column: str | None, depth: int | None) -> list[str]:
    """The lines of the tree behind a result; without a column, behind each figure of its row.

    `depth` is the number of levels below each figure, and 0 means all. With none, as many are shown as stay short.
    """
    name = _pick("table", table, [name for name, held in stored.tables.items() if held.rows])
    columns = stored.tables[name].columns
    label, cells = _row(name, stored.tables[name], row, stored.nodes)
    nodes = _with_row_names(stored, cells)
    chosen = (
        [_pick("column", column, columns)]
        if column
        else [c for c, cell in zip(columns, cells, strict=True) if isinstance(cell, int)]
    )
    roots = {f"{name}, {label}, {heading}": cells[columns.index(heading)] for heading in chosen}
    if depth is not None:
        return _Trees(nodes, depth or len(nodes), len(nodes)).lines(roots)
    lines = (trees := _Trees(nodes, 1, _TERMS_LISTED)).lines(roots)
    while trees.cut:
        deeper = (trees := _Trees(nodes, trees.depth + 1, _TERMS_LISTED)).lines(roots)
        if len(deeper) > _MOST_LINES:
            break
        lines = deeper
    return lines


class _Trees:
    def __init__(self, nodes: list[Node], depth: int, most_terms: int) -> None:
        self.nodes, self.depth, self.most_terms = nodes, depth, most_terms
        self.shown: set[int] = set()
        self.cut = self.shortened = False

    def lines(self, roots: dict[str, int | str]) -> list[str]:
        lines = []
        for title, cell in roots.items():
            lines += [title, *(self._tree(cell) if isinstance(cell, int) else [f"{cell or 'Blank'} (not calculated)"])]
        more = f"A … marks more working. --depth {self.depth + 1} shows a further level, and --depth 0 all of it."
        return lines + [more] * (self.cut or self.shortened)

    def _tree(self, root: int) -> Iterator[str]:
        # A loop, since a chain of steps can be longer than Python's stack.
        pending: list[tuple[int | str, str, str, int]] = [(root, "", "", 0)]
        while pending:
            position, branch, indent, level = pending.pop()
            if isinstance(position, str):
                yield branch + position
                continue
            node = self.nodes[position]
            again = position in self.shown and bool(node.terms)
            cut = level == self.depth and bool(node.terms) and not again
            source = {"input": "input: ", "parameter": "parameter: "}.get(node.kind, "") + node.source
            marks = f"  [{source}]" * bool(source) + "  (as above)" * again + "  …" * cut
            yield f"{branch}{node.label} = {node.value}{marks}"
            self.cut |= cut
            if again or cut:
                continue
            self.shown.add(position)
            stem = indent + ("│  " if node.terms else "   ")
            if node.working and node.working != node.value:
                yield stem + node.working
            if node.readings:
                yield f"{stem}reading: {', '.join(node.readings)}"
            terms: list[int | str] = [*node.terms[: self.most_terms]]
            if rest := len(node.terms) - len(terms):
                terms, self.shortened = [*terms, f"… {rest:,} more"], True
            for count, term in enumerate(reversed(terms)):
                branches = ("├─ ", "│  ") if count else ("└─ ", "   ")
                pending.append((term, indent + branches[0], indent + branches[1], level + 1))
