"""Matches a heading to a column, and a sheet's name to a table, however they are typed."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

from ...core.units import MW
from ...tables.cells import fold
from ...tables.hour_labels import label_of
from ...tables.kinds import Hour, Kind, Moment, Name, Number
from ...tables.rows import Row
from . import clocks, units, vocabulary
from .remember import remembered

Key = tuple[str, ...]
_SMALL = frozenset(("of", "the", "in", "mw", "mwh", "amount"))
_IDENTIFIERS = frozenset(("name", "id", "no", "number", "num", "code"))
_BARE_MW = ("mw",)


@remembered
def declared(table: type[Row]) -> dict[str, str]:
    """Each folded spelling of a heading, with its column. `Size` is `size_mw`, unless that could be another column."""
    exact = {fold(text): name for name, column in table.table_columns.items() for text in (*column.aliases, name)}
    bare = [(fold(re.sub(r"_mwh?$", "", name)), name) for name in table.table_columns]
    counts = Counter(spelling for spelling, _ in bare)
    return {spelling: name for spelling, name in bare if counts[spelling] == 1} | exact


@remembered
def forms(heading: str) -> tuple[str, ...]:
    """A heading folded as it stands, without its brackets, and without its unit."""
    lower = heading.casefold()
    unbracketed = units.BRACKETS.sub(" ", lower)
    unitless = re.sub(r"[\s_,]+(?:in )?(?:usd|dollars|mwh?|\$\S*)\s*$", "", units.PERCENT.sub(" ", unbracketed))
    return fold(lower), fold(unbracketed), fold(unitless)


@remembered
def match(table: type[Row], heading: str) -> tuple[int, str] | None:
    """The column that a heading names, and how loosely: 0 as it stands, more once its unit is left out.

    Each step is 2, and an alias adds 1.
    """
    spellings = declared(table)
    for loose, form in enumerate(forms(heading)):
        if name := spellings.get(form):
            return 2 * loose + (form != fold(name) and form in map(fold, table.table_columns[name].aliases)), name
    return None


def words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", clocks.spaced(text))


def _singular(word: str) -> str:
    return word.removesuffix("s") if len(word) > 3 and not word.endswith(("ss", "is")) else word


@remembered
def key(text: str) -> Key:
    """A heading's words in any order, without its unit. A unit alone is `mw`."""
    lower = clocks.spaced(text)
    inner = units.BRACKETS.sub(lambda found: f" {units.ANY_UNIT.sub(' ', found[1])} ", lower)
    kept = {_singular(word) for word in words(units.PERCENT.sub(" ", units.UNBRACKETED.sub(" ", inner)))} - _SMALL
    kept = {vocabulary.ABBREVIATIONS.get(word, word) for word in kept}
    return tuple(sorted(kept)) or (_BARE_MW if units.names_a_size(lower, MW) else ())


@remembered
def _known(table: type[Row]) -> dict[Key, dict[str, int]]:
    """Each key, with the columns that it may name and its rank among each one's words."""
    known: dict[Key, dict[str, int]] = defaultdict(dict)
    columns = table.table_columns
    for name, column in columns.items():
        for text in (name, *column.aliases):
            known[key(text)].setdefault(name, 0)
    own = set(known)
    shared = {name: vocabulary.COLUMNS.get(name, ()) for name in columns}
    if (clock := clocks.clock_of(table)) and clock.stamped:
        shared[clock.day] = (clock.day, *vocabulary.COLUMNS[clock.day])
    for name, texts in shared.items():
        # Where there is an `offered_mw`, a bid is not just any `mw`.
        for rank, text in enumerate(() if name == "mw" and "offered_mw" in columns else texts, 1):
            if key(text) not in own or name in vocabulary.EITHER_NAME:
                known[key(text)].setdefault(name, rank)
    if listed := next((one for one in table.table_key[:1] if one.needed and not one.refers), None):
        for text in vocabulary.ANY_NAME if isinstance(listed.kind, Name) else ():
            known[key(text)].setdefault(listed.name, 40)
    if _BARE_MW not in known:
        known[_BARE_MW] = {name: 50 for name, column in columns.items() if column.kind.unit is MW}
    if not columns.keys().isdisjoint(vocabulary.ICAP_OR_UCAP):
        for text in vocabulary.CAPACITY:
            known.setdefault(key(text), dict.fromkeys(vocabulary.ICAP_OR_UCAP, 50))
    return dict(known)


@remembered
def candidates(table: type[Row], heading: str) -> dict[str, int]:
    """The columns that a heading may name in other words than the table's own, each with a rank: 0 is the surest."""
    if not heading.strip("0123456789.,-: "):  # Most of what is searched for headings is numbers and dates.
        return {}
    columns, known, clock = table.table_columns, _known(table), clocks.clock_of(table)
    unbracketed = units.BRACKETS.sub(" ", heading)
    if label_of(unbracketed):
        return {}
    if clock and (rank := clocks.time_rank(words(unbracketed))) is not None:
        named = known.get(key(heading), {})
        if named.keys() <= {"last_hour"}:  # `End Hour` is the row's own, unless another column gives that.
            return {clock.time: rank} | named

    def of_kind(found: Iterable[str], *kinds: type) -> dict[str, int]:
        named = known.get(tuple(sorted(found)), {})
        return {name: rank for name, rank in named.items() if name not in columns or suits(columns[name].kind, kinds)}

    def suits(kind: Kind[object], kinds: tuple[type, ...]) -> bool:
        """`Offer ($/kW-month)` is a price, and `Offer (MW)` is not."""
        convertible = not isinstance(kind, Number) or units.scale(units.in_heading(heading), kind.unit, bool(clock))
        return isinstance(kind, kinds) and bool(convertible)

    kinds = (Number,) if units.UNBRACKETED.search(clocks.spaced(unbracketed)) else (object,)
    for text in (heading, unbracketed):
        bag = set(key(text))
        hours = {"hour" if word in ("he", "hb") else word for word in bag} - clocks.QUALIFIERS - {"estimated"}
        if found := of_kind(bag, *kinds) or of_kind(hours, Hour, Moment):
            return found
        if kinds == (object,) and (found := of_kind(bag - _IDENTIFIERS, Name)):
            # `Unit Name` before `Unit ID`: other sheets are likelier to use it.
            return {name: rank + ("name" not in bag) for name, rank in found.items()}
    return {}


def qualifiers(heading: str) -> set[str]:
    """The words in a heading's brackets, other than its unit."""
    inside = " ".join(units.BRACKETS.findall(heading.casefold()))
    return set(words(units.ANY_UNIT.sub(" ", re.sub(r"real[- ]time", "realtime", inside)))) - _SMALL


def mentions(text: str, phrases: Iterable[str]) -> bool:
    """Whether a name or title holds all the words of one of `phrases`."""
    return any(map(_held(text).issuperset, map(_held, phrases)))


@remembered
def _held(text: str) -> frozenset[str]:
    return frozenset(map(_singular, words(text)))


def is_any_schedule(text: str) -> bool:
    """Whether it speaks of schedules, and does not say that they are bilateral."""
    return mentions(text, vocabulary.SCHEDULES) and not mentions(
        text, ("bilateral", "self", "outage", "derate", "bid", "offer")
    )


def is_an_award(text: str) -> bool:
    return is_any_schedule(text) and mentions(text, vocabulary.DAY_AHEAD)


def table_words(table: type[Row]) -> tuple[str, ...]:
    return (table.table_name, *table.table_aliases, *vocabulary.SHEETS.get(table.table_name, ()))


def named_in(table: type[Row], among: Iterable[str], texts: Iterable[str]) -> str | None:
    """The one of some columns that some titles name, as `ICAP Sold` names `icap_mw`."""
    phrases = {
        name: [" ".join(one) for one, named in _known(table).items() if named.get(name, 50) < 50 and one != _BARE_MW]
        for name in among
    }
    named = {name for text in texts for name, known in phrases.items() if mentions(text, filter(None, known))}
    return named.pop() if len(named) == 1 else None


@remembered
def usual_value(table: type[Row]) -> str | None:
    """The number that a table is mainly about, if there is such a one."""
    numbers = {name: column for name, column in table.table_columns.items() if isinstance(column.kind, Number)}
    needed = [name for name, column in numbers.items() if column.needed] or [
        name for name in numbers if name in vocabulary.USUAL_VALUES or len(numbers) == 1
    ]
    return needed[0] if len(needed) == 1 else None
