"""Turns the names used in code and JSON into the words that people read."""

from functools import cache, lru_cache

from .units import Unit

_CAPITALS = """acl btm caf cone cris csr cspp der dmgc dmnc edl edr eris eue icap irm iso lbmp lcr lfu li lole lolh lse
mw npv nyc nyca par poi pow ptid rip scr sre tcc ucap ucdf udr uol"""
_SPELLINGS = {word: word.upper() for word in _CAPITALS.split()}
_SPELLINGS |= {word + "s": spelling + "s" for word, spelling in _SPELLINGS.items()}
_SPELLINGS |= {"gj": "G-J", "kw": "kW", "mwh": "MWh", "eford": "EFORd", "10f": "10F", "90f": "90F", "atba": "ATBA"}


@cache
def words(name: str) -> str:
    """`requested_cris_mw` becomes `requested CRIS MW`."""
    return " ".join(_SPELLINGS.get(word, word) for word in name.split("_"))


def title(name: str) -> str:
    text = words(name)
    return text[:1].upper() + text[1:]


@cache
def heading(name: str, unit: Unit) -> str:
    """`requested_cris_mw` becomes `Requested CRIS (MW)`, which the reader takes back to the same name."""
    text = title(name)
    if not unit.symbol or text.casefold() == unit.symbol.casefold():
        return text
    if text.endswith(f" per {unit.symbol.partition('/')[2]}"):
        return f"{text} ({unit.symbol.partition('/')[0]})"
    return f"{text.removesuffix(' ' + unit.symbol)} ({unit.symbol})"


def first_few(items: list[str], most: int, count: int | None = None) -> list[str]:
    """The first `most` items, then how many more there are. Give `count` if `items` are only the first of them."""
    count = len(items) if count is None else count
    return [*items[:most], f"{count - most:,} more"] if count > most else items


def listed(items: list[str], last: str = "and", most: int | None = None) -> str:
    """`a, b and c`; or, of more than `most`, `a, b and 7 more`."""
    items = first_few(items, most) if most else items
    return f" {last} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


@lru_cache(maxsize=4096)
def name_order(name: str) -> tuple[str, str]:
    """The alphabetical order of results and tie-breaks; it does not depend on the locale."""
    return name.casefold(), name
