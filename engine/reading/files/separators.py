"""Finds a CSV file's separator."""

import re
from collections import Counter

_SEPARATORS = "\t;|,"
"""The comma loses a tie, as it is the likeliest to stand inside a cell."""
_SAMPLE_BYTES = 8192
_SAMPLE_LINES = 60
_DECLARATION = re.compile(rb'"?sep=([\t -~])"?[,;\t ]*(?:\r\n|\r|\n)', re.I)
_QUOTED = re.compile(r'"(?<![^,;\t|\r\n =]")[^"]*(?:""[^"]*)*"')
_RIVAL = {
    "\t": re.compile(r"[;|]\S"),
    # A comma between digits or before a space belongs to a number or to prose.
    ";": re.compile(r"[\t|]|(?<!\d),\S|,[^\d\s]"),
    "|": re.compile(r"\t|;\S|(?<!\d),\S|,[^\d\s]"),
    ",": re.compile(r"[\t;|]"),
}


def take_separator(head: bytes) -> tuple[str, bytes]:
    """The separator, and the file's first block without any `sep=;` line, which Excel does not show as a row."""
    if declared := _DECLARATION.match(head):
        return declared[1].decode(), head[declared.end() :]
    lines = _QUOTED.sub("_", head[:_SAMPLE_BYTES].decode(errors="replace")).splitlines()
    sample = [line for line in lines if line.strip()][:_SAMPLE_LINES]
    scores = {separator: _score(separator, sample) for separator in _SEPARATORS}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] else ",", head


def _score(separator: str, lines: list[str]) -> int:
    """The most lines that split into equally many fields; those that leave no doubt count twice."""
    votes: Counter[int] = Counter()
    for line in lines:
        if count := line.count(separator):
            prose = line.count(separator + " ") == count
            votes[count] += 1 if prose or _RIVAL[separator].search(line) else 2
    return max(votes.values(), default=0)
