"""Finds the names of parties, of what they own, and of input files, in any text."""

import re
from collections.abc import Iterator
from functools import cache

from .ownership import NOBODY, Holders, Ownership

ANOTHER = "[another party]"
_ALSO_A_WORD = re.compile(r"[\d\W]+|.{1,2}")
_BEFORE_A_NAME = re.compile(r"(\b(of|by|to|from|for|with|without|and)|[/,;:]) $|'$")
_AFTER_A_NAME = re.compile(r"$|'|[,;:.)]( |$)| (/|and|as) ")
_WORD = re.compile(r"[^\W_]+|\S")


class Names:
    def __init__(self, ownership: Ownership) -> None:
        files = {source.name.casefold(): NOBODY for run in ownership.runs for source in run.sources}
        self._holders = files | {name: frozenset(holders) for name, holders in ownership.names.items() if holders}
        self._by_first_word: dict[str, list[str]] = {}
        for name in sorted(self._holders, key=len, reverse=True):
            if first := _WORD.search(name):
                self._by_first_word.setdefault(first[0], []).append(name)
        self._found = cache(lambda text: list(self._find(text)))

    def holders(self, text: str) -> Holders:
        """The parties that a text speaks of."""
        return frozenset().union(*(holders for _, _, holders in self._found(text)))

    def hidden(self, text: str, party: str) -> str:
        """`text` without any name that is not this party's."""
        for start, end, holders in reversed(self._found(text)):
            if party not in holders:
                text = text[:start] + ANOTHER + text[end:]
        return text

    def _find(self, text: str) -> Iterator[tuple[int, int, Holders]]:
        """At each place the longest name, so that `Alder` is not found in `Alder Solar`."""
        folded = text.casefold()
        # Folding can lengthen a text, as it does ß.
        places = [*(at for at, letter in enumerate(text) for _ in letter.casefold()), len(text)]
        end = 0
        for word in _WORD.finditer(folded):
            start = word.start()
            for name in self._by_first_word.get(word[0], ()) if start >= end else ():
                if folded.startswith(name, start) and _stands_alone(name, folded, start):
                    end = start + len(name)
                    yield places[start], places[end], self._holders[name]
                    break


def _stands_alone(name: str, text: str, start: int) -> bool:
    end = start + len(name)
    if _ALSO_A_WORD.fullmatch(name):  # A project called 12 or A must not take every 12 and A with it.
        opens = _BEFORE_A_NAME.search(text[:start]) if start else end < len(text)
        return bool(opens and _AFTER_A_NAME.match(text, end))
    return not (name[-1].isalnum() and text[end : end + 1].isalnum())
