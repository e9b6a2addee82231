"""Load Zones that are given where a table has a row for each area. A zone has its area's price, but not its MW."""

import numpy as np

from ...core.units import MW
from ...core.zones import AREA_NAMES
from ...tables import codes
from ...tables.cells import fold, text_of
from ...tables.kinds import AREA, Name
from .laid import Laid

_WHOLE_AREAS = {fold(text) for area, names in AREA_NAMES.items() for text in (area, *names)}


def merge_zones(laid: Laid) -> None:
    """Zones of one area that agree become one row. Those that differ are left to be refused as repeats."""
    headings, keys = laid.found.headings, laid.found.headings.table.table_key
    name = next((key.name for key in keys if key.kind is AREA and key.name in laid.fields), None)
    if name is None or any(isinstance(key.kind, Name) for key in keys):
        return
    field = laid.fields[name]
    texts = {code: text_of(field.cells[code]) for code in field.used()}
    zones = [
        c for c, text in texts.items() if field.value(c, AREA) in ("NYCA", "G-J") and fold(text) not in _WHOLE_AREAS
    ]
    if not zones:
        return
    if any(headings.column(one).kind.unit is MW for one in laid.numbers()):
        for code in zones:
            area = field.value(code, AREA)
            message = f"'{texts[code]}' is only a part of {area}, but its MW were taken for the whole. Give {area}'s."
            laid.report(codes.ZONE_FOR_AREA, name, np.flatnonzero(field.codes == code)[:1], message)
        return
    firsts: dict[tuple[object, ...], int] = {}
    for position in range(len(laid.rows)):
        row = tuple(one.value(one.codes[position], headings.column(n).kind) for n, one in laid.fields.items())
        firsts.setdefault(row, position)
    laid.keep(np.array(list(firsts.values()), np.intp))
    laid.said.append("Each Load Zone stands for the smallest capacity area that holds it.")
