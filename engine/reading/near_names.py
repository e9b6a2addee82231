"""Finds names that are probably one name spelled two ways, without comparing every pair."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

_WORD = re.compile(r"[^\W\d_]+|\d+")
_LEGAL_FORM = re.compile(r"(?: (?:l l c|llc|l p|lp|llp|inc|incorporated|corp|corporation|co|company|ltd|limited))+$")
_NUMERAL = re.compile(r"[ivxlc]+")
_SHORTEST, _SHORTEST_CHANGED, _LONGEST = 5, 7, 20
_MOST_PAIRS = 100


def near_pairs(names: Iterable[str]) -> list[tuple[str, str]]:
    """Each name that nearly matches an earlier one, with that one. Numbers and numerals tell names apart."""
    return list(islice(_pairs(names), _MOST_PAIRS))


def _pairs(names: Iterable[str]) -> Iterator[tuple[str, str]]:
    worded = {name: _words(name) for name in names}
    usual = _usual_spellings(dict.fromkeys(word for words in worded.values() for word in words))
    by_letters: dict[str, str] = {}
    by_words: dict[str, str] = {}
    for name, words in worded.items():
        one = by_letters.setdefault(_run_together(words), name)
        other = by_words.setdefault(" ".join(usual.get(word, word) for word in words), name) if usual else name
        if words and (first := one if one != name else other).casefold() != name.casefold():
            yield name, first


def _words(name: str) -> list[str]:
    text = " ".join(_WORD.findall(name.casefold().replace("&", " and ")))
    return _LEGAL_FORM.sub("", text.removeprefix("the ")).split()


def _run_together(words: list[str]) -> str:
    """`Blue Stem` is `Bluestem`, but `Unit 1-1` is not `Unit 11`."""
    return "".join(f"{word.lstrip('0')}." if word.isdecimal() else word for word in words)


def _usual_spellings(words: Iterable[str]) -> dict[str, str]:
    """Each word that is one slip from another: a letter left out or changed, or two swapped."""
    long = dict.fromkeys(
        w for w in words if _SHORTEST - 1 <= len(w) <= _LONGEST and w.isalpha() and not _NUMERAL.fullmatch(w)
    )
    usual: dict[str, str] = {}
    changed: dict[tuple[int, str], str] = defaultdict(str)
    for word in (word for word in long if len(word) >= _SHORTEST):
        # A first or last letter more often makes another name: Alder and Elder, UnitA and UnitB.
        for at in range(1, len(word) - 1):
            shorter, swapped = word[:at] + word[at + 1 :], word[:at] + word[at + 1] + word[at] + word[at + 2 :]
            like = changed.setdefault((at, shorter), word) if len(word) >= _SHORTEST_CHANGED else word
            for other in (shorter, swapped, like):
                if other != word and other in long:
                    usual[other] = usual[word] = usual.get(other) or usual.get(word) or word
    return usual
