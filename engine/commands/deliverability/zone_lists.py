"""A cell that lists zones: `A B`, `A, B`, `A-F`, NYISO's names, or the names of sub-zones."""

import re

from ...core.zones import ZONE_NAMES
from ...tables.cells import fold, text_of
from ...tables.grid import Cell
from ...tables.kinds import ZONE_SPELLINGS, Kind, Style

_LETTERS = "".join(ZONE_NAMES)
_ZONES = {fold(text): zone for zone, spellings in ZONE_SPELLINGS.items() for text in (zone, *spellings)}


class ZoneList(Kind[tuple[str, ...]]):
    accepts = "zones or sub-zones, as A B, A-F or Astoria; Greenwood"

    def parse(self, cell: Cell, style: Style) -> tuple[str, ...]:
        return names_in(text_of(cell))


def names_in(text: str) -> tuple[str, ...]:
    parts = filter(None, map(str.strip, re.split(r"[;,+&]", text)))
    return tuple(dict.fromkeys(name for part in parts for name in _names(part)))


def _names(part: str) -> list[str]:
    if zone := _ZONES.get(fold(part)):
        return [zone]
    if span := re.fullmatch(r"(?:zones? +)?([A-K]) *[-–] *([A-K])", part, re.IGNORECASE):
        first, last = sorted(_LETTERS.index(end.upper()) for end in span.groups())
        return list(_LETTERS[first : last + 1])
    if re.fullmatch("[A-K]+", part) and list(part) == sorted(set(part)):
        return list(part)
    zones = [_ZONES.get(fold(word), "") for word in re.split(r"[\s/]+", re.sub(r"(?i)^zones? +", "", part))]
    return zones if all(zones) else [part]
