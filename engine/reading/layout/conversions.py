"""Converts each number column from the unit that its heading, a row or column of units, or a title states."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from ...core.findings import Place
from ...core.units import MW, RATIO, Unit, decimal_text
from ...tables import codes
from ...tables.cells import fold, text_of
from ..piece import Piece
from ..wording import clocks, spellings, units
from .laid import Field, Laid

_UNIT_COLUMNS = ("unit", "units", "uom", "unitofmeasure")
Statement = tuple[str, str, Place]
"""What was written, the unit in it, and where."""


def convert_units(laid: Laid) -> None:
    for name in laid.numbers():
        unit = laid.found.headings.column(name).kind.unit
        own = list(_own(laid, name))
        percent = any(units.says_percent(text) for text, _, _ in own)
        titled = [(text, said, at) for text, at in laid.found.titles() if (said := units.in_title(text, unit))]
        sized = [one for one in own if units.names_a_size(one[1], unit)]
        if laid.found.ours or (sized and (unit.symbol != "$" or _is_mapped(laid, name))):
            titled = []
        scales = [(_scale(laid, name, unit, one), one) for one in (*own, *titled[:1])]
        telling = [(scale, one) for scale, one in scales if scale is not None and (scale != 1 or one in sized)]
        scale, first = telling[0] if telling else (Fraction(1), ("", "", laid.found.place))
        if other := next((one for size, one in telling if size != scale), None):
            message = f"'{other[0]}' and '{first[0]}' give {name} different units. Make them agree."
            laid.findings.add(codes.COLUMN_UNIT.at(other[2], message))
        elif not (sized or titled) and (stray := _said_elsewhere(laid, unit)):
            message = f"'{stray}', elsewhere on this sheet, may be meant for {name} too. Put its unit in its heading."
            laid.findings.add(codes.COLUMN_UNIT.at(laid.heading_place(name), message))
        elif scale != 1 and (bare := _unsized(laid, name, unit)):
            message = f"'{first[0]}' gives a unit, and this heading of the grid gives none. Give all of them one unit."
            laid.findings.add(codes.COLUMN_UNIT.at(bare, message))
        elif scale != 1:
            by = f"times {scale.numerator:,}" if scale > 1 else f"divided by {decimal_text(1 / scale, grouped=True)}"
            laid.said.append(f"'{first[0]}' was converted to {unit.symbol}: {name} is each value {by}.")
        if unit is MW and any(units.is_energy(one[1]) for _, one in scales):
            laid.energies.add(name)
        laid.fields[name] = replace(laid.fields[name], style=replace(laid.style, scale=scale, percent_heading=percent))
    _doubt_titles(laid)


def _doubt_titles(laid: Laid) -> None:
    """A heading outranks a title. But a title in kW, over nothing but MW, may be the one that is right."""
    found, headings = laid.found, laid.found.headings
    powers = [name for name in laid.numbers() if headings.column(name).kind.unit is MW]
    if found.ours or found.mapped or len(headings.taken) < headings.width or not powers:
        return
    if all((style := laid.fields[name].style) and style.scale == 1 for name in powers):
        for text, place in found.titles():
            if _states_another_size(text, MW):
                message = f"'{text}' was not followed, since the headings say MW. If it is right, put its unit in them."
                laid.findings.add(codes.UNIT_DOUBTFUL.at(place, message))
                return


def _said_elsewhere(laid: Laid, unit: Unit) -> str:
    """A unit other than ours that the rest of the sheet states, where the table is only a piece of it."""
    grid = laid.found.grid
    columns = grid.whole.columns if isinstance(grid, Piece) and grid.whole else []
    texts = (cell for column in columns for cell in column.cells if isinstance(cell, str))
    return next((text for text in texts if _states_another_size(text, unit)), "")


def _states_another_size(title: str, unit: Unit) -> bool:
    said = units.in_title(title, unit)
    return bool(said and units.scale(said, unit, True) not in (1, None))


def _unsized(laid: Laid, name: str, unit: Unit) -> Place | None:
    """The first of a grid's headings to state no unit, where another does. One scale serves the whole grid."""
    headings = laid.found.headings
    if not headings.across or name != headings.across.value or headings.units or _is_mapped(laid, name):
        return None
    bare = [at for at in headings.across.cells if not units.names_a_size(units.in_heading(headings.texts[at]), unit)]
    return laid.found.at(bare[0]) if 0 < len(bare) < len(headings.across.cells) else None


def _is_mapped(laid: Laid, name: str) -> bool:
    return bool(laid.found.mapped and name in laid.found.mapped.units)


def _own(laid: Laid, name: str) -> Iterator[Statement]:
    """What the column itself says. A map outranks the sheet."""
    found, headings, across = laid.found, laid.found.headings, laid.found.headings.across
    if found.mapped and name in found.mapped.units:
        text, place = found.mapped.units[name]
        yield text, text.casefold(), place
        return
    spread = across is not None and name == across.value
    positions = list(across.cells) if across and spread else [headings.found[name]] if name in headings.found else []
    for at in positions:
        text = headings.texts[at]
        stated = units.in_heading(text)
        if not spread or (across and text != text_of(across.cells[at]) and units.ANY_UNIT.search(stated)):
            yield text, stated, found.at(at)
        if headings.units and (below := headings.units[at]):
            yield f"{text} ({below.strip('()[]')})", below.casefold(), found.at(at, headings.row + 1)
    corner = units.in_heading(headings.texts[0]) if spread else ""
    if units.names_a_size(corner, MW) and not any(headings.found.get(other) == 0 for other in laid.numbers()):
        yield headings.texts[0], corner, found.at(0)
    if spread or name == spellings.usual_value(headings.table):
        for at, text in enumerate(headings.texts):
            if fold(text) in _UNIT_COLUMNS and at not in headings.taken:
                column = found.grid.columns[at]
                cells = Field(column.cells, column.codes[laid.rows], None)
                texts = dict.fromkeys(text_of(cells.cells[code]) for code in cells.used())
                yield from (
                    (one, one.casefold(), found.at(at)) for one in texts if units.ANY_UNIT.match(one.casefold())
                )


def _scale(laid: Laid, name: str, unit: Unit, statement: Statement) -> Fraction | None:
    text, stated, place = statement
    headings = laid.found.headings
    scale = units.scale(stated, unit, hourly=bool(clocks.clock_of(headings.table)))
    if scale is None and fold(text) in map(fold, (name, *headings.column(name).aliases)):
        return Fraction(1)
    is_title = any(place == at for _, at in laid.found.titles())
    if scale is None and is_title and unit is MW:
        return None
    if scale is None or (unit is not RATIO and not is_title and units.says_percent(text)):
        laid.findings.add(codes.COLUMN_UNIT.at(place, units.refusal(text, name, unit)))
        return None
    return scale
