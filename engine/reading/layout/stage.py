"""Takes one sheet through the layout stage, and says what was done to it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core.findings import Findings, column_letters
from ...core.names import listed
from ...tables import codes
from ...tables.cells import text_of
from ...tables.kinds import Number, Raw, Style
from ...tables.numbers import Decimals, decimal_mark
from ..body import Body
from ..found import Found
from ..wording import clocks, spellings
from .areas import merge_zones
from .conversions import convert_units
from .date_parts import join_dates
from .laid import Field, Laid
from .times import tell_time
from .unpivot import other_rows, unpivot


def lay_out(found: Found, findings: Findings) -> Laid:
    """The sheet's rows as its table has them, with a field for each column that it gives."""
    headings, mapped, style = found.headings, found.mapped, _style(found, findings)
    body = Body(found, style, findings)
    rows = body.rows(mapped.rows if mapped else None, other_rows(found) if headings.across else None)
    laid = Laid(replace(found, footnotes=body.footnotes), findings, style, rows)
    # A slice copies nothing, which matters at millions of rows.
    chosen = slice(rows[0], rows[-1] + 1) if len(rows) and rows[-1] - rows[0] + 1 == len(rows) else rows
    for name, position in headings.found.items():
        column = found.grid.columns[position]
        laid.fields[name] = Field(column.cells, column.codes[chosen], style)
    _say_headings(laid, body.filtered)
    join_dates(laid)
    if headings.across:
        unpivot(laid, headings.across)
    for name, (text, _) in headings.fixed.items():
        laid.fields[name] = Field([text], np.zeros(len(laid.rows), np.int32), style)
    for name, ours in mapped.values.items() if mapped else ():
        cells = [ours.get(text_of(cell).casefold(), cell) for cell in laid.fields[name].cells]
        laid.fields[name] = replace(laid.fields[name], cells=cells)
    convert_units(laid)
    tell_time(laid)
    merge_zones(laid)
    if laid.said and not found.ours:
        findings.add(codes.SHEET_LAYOUT.at(found.place, f"Read as {headings.table.table_name}. {' '.join(laid.said)}"))
    return laid


def _style(found: Found, findings: Findings) -> Style:
    headings = found.headings

    def numbers() -> Iterator[str]:
        named = (at for name, at in headings.found.items() if isinstance(headings.column(name).kind, Number | Raw))
        for position in (*named, *(headings.across.cells if headings.across else ())):
            yield from (cell for cell in found.grid.columns[position].cells if isinstance(cell, str))

    decimals = decimal_mark(numbers(), found.grid.separator)
    if decimals is Decimals.COMMA:
        findings.add(codes.DECIMAL_COMMA.at(found.place, "Numbers were read with a decimal comma: 1.200,5 is 1200.5."))
    return Style(decimals, epoch=found.grid.epoch)


def _say_headings(laid: Laid, filtered: int) -> None:
    """Every heading that is in other words than ours, or has a qualifier that we made nothing of."""
    headings, mapped = laid.found.headings, laid.found.mapped
    if mapped:
        laid.said.append(
            f"By {mapped.place}" + (f", whose filters left out {filtered:,} of its rows." if filtered else ".")
        )
    if laid.found.is_turned:
        laid.said.append(f"Its headings run down column {column_letters(headings.row)}, with a column for each entry.")
    clock = clocks.clock_of(headings.table)
    stamp = (
        headings.found.get(clock.day)
        if clock and headings.found.get(clock.day) == headings.found.get(clock.time)
        else None
    )
    pairs = [
        f"'{text}' is {'the time' if at == stamp else name}"
        for name, at in sorted(headings.found.items(), key=lambda item: item[1])
        if (text := headings.texts[at])
        and (name in headings.reworded or spellings.qualifiers(text) - clocks.QUALIFIERS - set(name.split("_")))
    ]
    if pairs := pairs + [f"{name} is '{text}' throughout" for name, (text, _) in headings.fixed.items()]:
        sentence = listed(list(dict.fromkeys(pairs)))
        laid.said.append(f"{sentence}." if sentence[0] == "'" else f"The {sentence}.")
