"""What is wrong or odd about a sheet's headings."""

from collections.abc import Iterator

from ..core.findings import Finding, nearest
from ..core.names import listed
from ..tables import codes
from ..tables.cells import fold
from ..tables.kinds import Number
from ..tables.result_sheets import SOURCE_HEADING
from .found import Found, Headings
from .headings import top_rows
from .layout.grids import STATISTIC, holds_numbers
from .wording import spellings, units, vocabulary

_COMMON_WORDS_TEXT = "total max min first last from to only other per hour day year month price cost rate"
_COMMON_WORDS = frozenset(_COMMON_WORDS_TEXT.split())


def faults(found: Found) -> Iterator[Finding]:
    headings, table = found.headings, found.headings.table
    ignored = {fold(text) for text in (*table.table_ignores, SOURCE_HEADING)}
    accounted_for = headings.taken | found.shared | headings.ambiguous.keys()
    skipped, meant = [], {}
    yield from _contradictions(found)
    yield from _ambiguities(found)
    if not (found.mapped or found.ours):
        yield from _other_numbers(found)
        yield from _unsaid_schedules(found)
    for position, text in enumerate(headings.texts):
        if not text or position in accounted_for:
            continue
        named = spellings.match(table, text)
        first = headings.found.get(named[1]) if named else None
        if named and first is not None and not found.mapped and named == spellings.match(table, headings.texts[first]):
            message = f"'{text}' and {found.at(first).cell} both head the column {named[1]}."
            yield codes.COLUMN_REPEATED.at(found.at(position), f"{message} Remove or rename one.")
        elif found.ours or fold(text) in ignored:
            continue
        elif (not named and spellings.is_an_award(text)) or (
            found.mapped
            or (named and first is not None and not headings.is_number(named[1]))
            or (named and headings.across and named[1] == headings.across.value)
        ):
            skipped.append(position)
        elif name := named[1] if named else _resembled(text, headings) or _may_be(found, position):
            meant[name] = position
            if name not in headings.missing:
                what = f"If it is {name}, rename it."
                if headings.across and name == headings.across.axis:
                    what = f"If it is part of the grid, head it with its {name} as the other sheets spell that."
                message = f"The column '{text}' is not one of ours, and was not read. {what}"
                yield codes.COLUMN_RESEMBLED.at(found.at(position), message)
        else:
            skipped.append(position)
    if skipped:
        names = ", ".join(f"'{headings.texts[position]}'" for position in skipped[:8]) + ", ..." * (len(skipped) > 8)
        yield codes.COLUMN_SKIPPED.at(found.at(skipped[0]), f"Not columns of {table.table_name}, so not read: {names}.")
    in_doubt = {name for names in headings.ambiguous.values() for name in names}
    for name in (name for name in headings.missing if name not in in_doubt):
        fix = f"If '{headings.texts[meant[name]]}' is it, rename it." if name in meant else "Add it."
        if found.mapped:
            fix = f"Give it under columns or constants, at {found.mapped.place}."
        message = f"The {table.table_name} table has no column {name}. {fix} ({table.table_columns[name].help})"
        yield codes.COLUMN_MISSING.at(found.at(meant.get(name, 0)), message)


def _contradictions(found: Found) -> Iterator[Finding]:
    """A qualifier that makes the number another one, as in `ICAP (UCAP terms)`."""
    headings = found.headings
    for name, position in () if found.mapped or found.ours else headings.found.items():
        text, own = headings.texts[position], set(name.split("_"))
        said = spellings.qualifiers(text) - own if headings.is_number(name) else set()
        against = [b for pair in vocabulary.OPPOSITES for a, b in (pair, pair[::-1]) if a & own]
        if words := said & vocabulary.NEVER.union(*against):
            message = f"'{text}' would be read as {name}, but says '{min(words)}'. Give {name} itself, or rename it."
            yield codes.COLUMN_AMBIGUOUS.at(found.at(position), message)


def _other_numbers(found: Found) -> Iterator[Finding]:
    """Shares, dollars and awards are kept in the same shape as impacts and bids, and only a title tells them apart."""
    headings, table = found.headings, found.headings.table
    if not (across := headings.across):
        return
    others = set(vocabulary.LOOK_ALIKES.get(table.table_name, ())) - set(vocabulary.IN_COMPANY_NAMES)
    ours = (*spellings.table_words(table), *(("mw",) if across.value == "mw" else ()))
    first = min(across.cells)
    band = [(t[first], found.at(first, row)) for row, t in headings.titles if row == headings.row - 1 and t[first]]
    above = [(text, found.at(at, row)) for row, texts in headings.titles for at, text in enumerate(texts) if text]
    # A title over a list of projects says nothing of the grid beside it.
    for text, place in band or ([] if found.shared else [*above, (headings.texts[0], found.at(0))]):
        said = [text, *(headings.texts[at] for at in across.cells), *headings.units]
        said += [] if band else [headings.texts[0], *(title for title, _ in found.titles())]
        if spellings.mentions(text, others) and not any(spellings.mentions(one, ours) for one in said):
            message = f"'{text}' suggests that this grid holds other numbers than {table.table_name}."
            yield codes.COLUMN_AMBIGUOUS.at(place, f"{message} If it does not, put '{table.table_name}' in that cell.")
            return


def _unsaid_schedules(found: Found) -> Iterator[Finding]:
    headings, name = found.headings, "scheduled_mw"
    spread = headings.across and headings.across.value == name
    unheaded = name in headings.found and spellings.key(headings.texts[headings.found[name]]) == ("mw",)
    if (spread or unheaded) and not any(spellings.mentions(text, ("bilateral", "self")) for text, _ in found.titles()):
        message = "These MW were taken for Bilateral Transactions, and added to the bids."
        fix = "If they are, put 'bilateral' in the name or title. Leave out day-ahead awards, which the bids hold."
        yield codes.COLUMN_RESEMBLED.at(found.place, f"{message} {fix}")


def _ambiguities(found: Found) -> Iterator[Finding]:
    headings = found.headings
    for position, names in headings.ambiguous.items():
        text, at = headings.texts[position], found.at(position)
        if headings.across and position in headings.across.cells:
            message = f"This grid could hold {listed(names, 'or')}. Put ICAP or UCAP in the sheet's name or title."
            yield codes.COLUMN_AMBIGUOUS.at(at, message)
        elif len(names) == 1 and names[0] in headings.found:
            message = f"'{text}' and '{headings.texts[headings.found[names[0]]]}' could each be {names[0]}."
            yield codes.COLUMN_AMBIGUOUS.at(at, f"{message} Head the right one {names[0]}, or say which in a map.")
        else:
            message = f"'{text}' could be {listed(names, 'or')}, so was not read. Head it with the one that it is."
            has_numbers = any(headings.is_number(name) for name in headings.given)
            needed = set(names) & set(headings.missing) or not (has_numbers or headings.table.table_key)
            yield (codes.COLUMN_AMBIGUOUS if needed else codes.COLUMN_RESEMBLED).at(at, message)


def _resembled(text: str, headings: Headings) -> str | None:
    known, folded = spellings.declared(headings.table), fold(units.BRACKETS.sub("", text))
    absent = {spelling: name for spelling, name in known.items() if name not in headings.given}
    inside = (s for s in absent if min(len(s), len(folded)) >= 4 and (s in folded or folded in s))
    near = nearest(folded, absent, 0.72) or next(inside, None) or nearest(folded, known, 0.8)
    kind = headings.column(known[near]).kind if near else None
    # A price is not MW, however alike they are spelt.
    is_money = "$" in units.in_heading(text) and isinstance(kind, Number) and not kind.unit.is_dollars
    return known[near] if near and not is_money else None


def _may_be(found: Found, position: int) -> str | None:
    """The absent column that an unread column of numbers shares a telling word with; or a grid's own."""
    headings, text = found.headings, found.headings.texts[position]
    words, stated = set(spellings.key(text)) - _COMMON_WORDS, units.in_heading(text)
    named = [
        name
        for name, column in headings.table.table_columns.items()
        if name not in headings.given
        and isinstance(column.kind, Number)
        and words.intersection(spellings.key(name))
        and stated
        and units.scale(stated, column.kind.unit) is not None
    ]
    if (across := headings.across) and not STATISTIC.fullmatch(text.casefold()):
        listed_in = [key.owner for column in headings.table.table_key for key in column.refers]
        describes = any(spellings.candidates(table, text) for table in listed_in)
        named = [across.axis] if not describes and (listed_in or position > min(across.cells)) else []
    below = (texts[position] for row, texts in top_rows(found.grid) if row > headings.row)
    return named[0] if named and holds_numbers(list(below)) else None
