"""The XML of a sheet's rows, put together a column at a time, so that most cells cost no step of Python."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from .book import Stored

Strip = str | Sequence[str]
"""A part of every row: the same in all, or each row's own."""
NO_CONTENT = "/>"
_TEXT = ' t="inlineStr"><is><t xml:space="preserve">', "</t></is></c>"
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _all_escaped(texts: Sequence[str]) -> Sequence[str]:
    together = "".join(texts)
    return [*map(escaped, texts)] if "&" in together or "<" in together or ">" in together else texts


def is_plain(encoded: bytes) -> bool:
    """Whether some UTF-8 is sure to hold no control character, no `_x` escape and nothing from U+F000 up."""
    codes = np.frombuffer(encoded, np.uint8)
    if codes.min(initial=0x20) < 0x20 or codes.max(initial=0) >= 0xEF or b"\x7f" in encoded or b"\xc2" in encoded:
        return False
    # One byte is found a hundred times as fast as two.
    return b"_" not in encoded or not (codes[np.flatnonzero(codes[:-1] == ord("_")) + 1] == ord("x")).any()


def encoded(xml: str) -> bytes:
    """Rows in UTF-8, with a workbook's own escapes for what XML cannot hold. Few need the pattern, which is slow."""
    plain = xml.encode()
    return plain if is_plain(plain) else _UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", xml).encode()


def content(value: Stored, formula: str = "") -> str:
    """A cell's XML, from after its place and style."""
    if formula:
        if type(value) is str:
            return f' t="str"><f>{escaped(formula[1:])}</f><v>{escaped(value)}</v></c>'
        return f"><f>{escaped(formula[1:])}</f><v>{value!r}</v></c>"
    if type(value) is str:
        return escaped(value).join(_TEXT) if value else NO_CONTENT
    return f"><v>{value!r}</v></c>"


def contents(values: Sequence[Stored], formulas: Sequence[str], shared: Mapping[Stored, str]) -> list[Strip]:
    """`content` for a column. `shared` has that of the texts which the workbook holds once."""
    kinds = set(map(type, values))
    if any(formulas):
        if str in kinds or not all(formulas):
            return [[*map(content, values, formulas)]]
        return ["><f>", _all_escaped([one[1:] for one in formulas]), "</f><v>", [*map(repr, values)], "</v></c>"]
    if kinds == {str} and not shared and all(values):
        return [_TEXT[0], _all_escaped(values), _TEXT[1]]  # type: ignore[arg-type]
    known = {value: shared.get(value) or content(value) for value in dict.fromkeys(values)}
    return [*known.values()] if len(known) == 1 else [[*map(known.__getitem__, values)]]


def woven(strips: Sequence[Strip], rows: int) -> str:
    """So many rows, each made of its part of every strip."""
    merged: list[Strip] = []
    for strip in strips:
        if merged and isinstance(strip, str) and isinstance(last := merged[-1], str):
            merged[-1] = last + strip
        else:
            merged.append(strip)
    parts = [strip if isinstance(strip, str) else "" for strip in merged] * rows
    for at, strip in enumerate(merged):
        if not isinstance(strip, str):
            parts[at :: len(merged)] = strip
    return "".join(parts)
