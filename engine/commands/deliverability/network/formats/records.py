"""Cuts a PSS/E RAW file into sections, records and fields, and writes them out again."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from .prepared import BadCase

_V32 = (
    *("bus", "load", "fixed shunt", "generator", "branch", "transformer", "area", "two-terminal DC", "VSC DC"),
    *("impedance correction", "multi-terminal DC", "multi-section line", "zone", "inter-area transfer", "owner"),
    *("FACTS", "switched shunt", "GNE"),
)
SECTIONS = {
    32: _V32,
    33: (*_V32, "induction machine"),
    35: ("system-wide", *_V32[:5], "switching device", *_V32[5:], "induction machine", "substation"),
}
# A name may hold an apostrophe, so a quote closes it only where a field can end.
_FIELD = re.compile(r"""\s*('.*?'(?=\s*(?:[,/]|$))|'[^']*'|"[^"]*"|[^\s,/]*)\s*(,?)""")
_SPACED_FIELD = re.compile(r"""\s*('.*?'(?=[\s/]|$)|"[^"]*"|[^\s/]*)\s*()""")


@dataclass
class Line:
    number: int | None
    fields: list[str]

    @classmethod
    def of(cls, number: int, text: str) -> "Line":
        pattern = _FIELD if "," in re.sub(r"'[^']*'|/.*", "", text) else _SPACED_FIELD
        fields, at = [], 0
        while (found := pattern.match(text, at)) and (found[1] or found[2]):
            word, at = found[1], found.end()
            fields.append("'" + re.sub("['\"/]", " ", word[1:-1]) + "'" if word.startswith(("'", '"')) else word)
        return cls(number, fields)

    def text(self, at: int, default: str = "") -> str:
        return (self.fields[at].strip("' ") if at < len(self.fields) else "") or default

    def value(self, at: int, default: float = 0) -> float:
        try:
            if math.isfinite(value := float(self.text(at) or default)):
                return value
        except ValueError:
            pass
        raise BadCase(f"field {at + 1} is '{self.text(at)}', where a number belongs", self.number)

    def bus(self, at: int) -> str:
        """A minus sign only marks the metered end."""
        return str(abs(int(self.value(at))))

    def put(self, at: int, value: object) -> None:
        self.fields += [""] * (at + 1 - len(self.fields))
        self.fields[at] = str(value)

    @property
    def ends_a_section(self) -> bool:
        """A line of an impedance correction table may start with a zero too, but goes on with numbers."""
        return self.fields[:1] == ["0"] and not re.match(r"[-+.\d]", self.text(1))


Record = list[Line]


class Raw:
    def __init__(self, content: bytes) -> None:
        text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "latin-1", "replace")
        texts = [(n, one) for n, one in enumerate(re.split(r"\r\n?|\n", text), 1) if not one.startswith("@!")]
        self.heading = Line.of(*texts[0]) if texts else Line(None, [])
        if (version := self.heading.text(2).partition(".")[0]) not in map(str, SECTIONS):
            raise BadCase(f"it is version {version}" if version.isdecimal() else "its first line gives no version")
        self.version = int(version)
        lines = [line for number, one in texts[3:] if (line := Line.of(number, one)).fields]
        last = next((at for at, line in enumerate(lines) if line.fields[0].upper() == "Q"), None)
        self._lines = iter(lines[:last])
        self._may_end = last is not None
        self.sections = {name: list(self._records(name)) for name in SECTIONS[self.version]}
        self.circuits = {(frozenset((one.bus(0), one.bus(1))), one.text(2, "1")) for one in self.firsts("branch")}

    def _records(self, section: str) -> Iterator[Record]:
        for line in self._lines:
            if line.ends_a_section:
                return
            yield [line, *self._rest(section, line)]
        if not self._may_end and section in _V32[:6]:
            raise BadCase(f"it is cut short in its {section} data")

    def _rest(self, section: str, first: Line) -> Iterator[Line]:
        """The further lines of a record. A substation's are three lists, each with its end."""
        if section == "substation":
            ends = 0
            while ends < 3:
                yield (line := self._next(first))
                ends += line.ends_a_section
            return
        if section == "transformer":
            more = 4 if first.value(2) else 3
        elif section == "multi-terminal DC":
            more = int(first.value(1) + first.value(2) + first.value(3))
        elif section == "GNE":
            terminals = int(first.value(2, 1))
            more = 1 + sum(math.ceil(first.value(3 + terminals + at) / 10) for at in range(3))
        else:
            more = 2 if section in ("two-terminal DC", "VSC DC") else 0
        yield from (self._next(first) for _ in range(more))

    def _next(self, first: Line) -> Line:
        if (line := next(self._lines, None)) is None:
            raise BadCase("it is cut short in this record", first.number)
        return line

    def firsts(self, section: str) -> list[Line]:
        return [record[0] for record in self.sections.get(section, ())]

    def written(self, kept: tuple[str, ...]) -> bytes:
        """The file with every section but `kept` empty."""
        lines = [",".join(self.heading.fields), "", ""]
        for name, records in self.sections.items():
            lines += [",".join(line.fields) for record in records if name in kept for line in record]
            lines.append("0")
        return "\n".join([*lines, "Q", ""]).encode("ascii", "replace")
