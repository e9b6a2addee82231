"""The styles of an OpenDocument spreadsheet, as far as they bear on what a cell means."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from .number_formats import number_format
from .sheet import Look, Run

OFFICE, TABLE, TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_LINES = (_STYLE + "text-line-through-style", _STYLE + "text-line-through-type")
_RAISED = re.compile(r"super|[1-9]")


class Styles:
    def __init__(self) -> None:
        self._properties: dict[str, dict[str, str]] = {}
        self._formats: dict[str, str] = {}
        """Each number style, in Excel's notation."""

    def add(self, styles: Iterable[Element]) -> None:
        for style in styles:
            name = style.get(_STYLE + "name", "")
            if style.tag == _STYLE + "style":
                inherited = self._properties.get(style.get(_STYLE + "parent-style-name", ""), {})
                own = {key: value for part in style.iter() for key, value in part.items()}
                if any(key in own for key in _LINES):
                    inherited = {key: value for key, value in inherited.items() if key not in _LINES}
                self._properties[name] = inherited | own
            elif style.tag in (_NUMBER + "number-style", _NUMBER + "currency-style", _NUMBER + "text-style"):
                # A format with sections is a style for its last one, which points to the others.
                first = style.find(_STYLE + "map")
                code = "".join(map(_notation, style)) or ";"
                self._formats[name] = code if first is None else self._formats.get(_applied(first), code)

    def hides(self, name: str) -> bool:
        return self._properties.get(name, {}).get(TABLE + "display") == "false"

    def look(self, name: str) -> Look:
        code = self._formats.get(self._properties.get(name, {}).get(_STYLE + "data-style-name", ""), "")
        return Look(number_format(code), bool(self.font(name, Run("")).struck))

    def font(self, name: str, outer: Run) -> Run:
        properties = self._properties.get(name, {})
        height = properties.get(_STYLE + "text-position")
        lines = [properties[key] for key in _LINES if key in properties]
        return Run(
            "",
            outer.raised if height is None else bool(_RAISED.match(height)),
            "none" not in lines if lines else outer.struck,
        )


def _applied(section: Element) -> str:
    return section.get(_STYLE + "apply-style-name", "")


def _notation(part: Element) -> str:
    if part.tag == _NUMBER + "text":
        return '"' + part.text.replace('"', "") + '"' if part.text else ""
    if part.tag.endswith(("number", "fraction")):
        return "#" + "," * (part.get(_NUMBER + "display-factor", "").partition(".")[0].count("0") // 3)
    return ""
