"""Lists what is implemented under each tariff section, from the code itself.

A rule is a function under `@rule`, or a step that a function names with its section. The second kind exists only
while a command runs, so it is found in the source.
"""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from types import ModuleType

import yaml

from ...core.figure import Reading
from ...core.frozen import frozen
from ...core.names import words
from ...core.parameters import Parameter
from ...core.rules import RULES
from .. import registry

_CITATION = re.compile(r"(MST|OATT) (\d[\d.]*\d|\d)")
_ONLY_CITES = re.compile(r"(?:MST|OATT) \d(?:[\d.,;… ]|\(\w+\)|MST|OATT)*")
_NUMBER = re.compile(r"(?:(MST|OATT) )?(\d+(?:\.\d+)+)")


@dataclass
class Entry:
    """What one command does under one section."""

    section: str
    command: str
    rules: dict[str, str] = field(default_factory=dict)
    """Each rule's name and summary."""
    parameters: list[Parameter] = field(default_factory=list)
    readings: set[Reading] = field(default_factory=set)


@frozen
class Coverage:
    status: str
    what: str
    commands: list[str] = field(default_factory=list)


@cache
def coverage() -> dict[str, Coverage]:
    """Every numbered section of our tariff texts."""
    text = Path(__file__).with_name("coverage.yaml").read_text(encoding="utf-8")
    entries = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return {section: Coverage(**entry) for section, entry in entries.items()}


def sections(cited: str) -> list[str]:
    """`OATT 25.7.1, 25.7.2(a)` gives `OATT 25.7.1` and `OATT 25.7.2`. What cites no section is left as it is."""
    found, tariff = [], ""
    for named, number in _NUMBER.findall(cited):
        tariff = named or tariff
        found += [f"{tariff} {number}"] * bool(tariff)
    return found or [cited]


def order(section: str) -> tuple[bool, str, list[int]]:
    match = _CITATION.match(section)
    return (False, match[1], [*map(int, match[2].split("."))]) if match else (True, section, [])


def within(section: str, asked: str) -> bool:
    """Whether `section` is `asked` or a part of it. The tariff's name may be left out of `asked`."""
    match = re.search(r"(?:(MST|OATT)\D*)?(\d+(?:\.\d+)*)", asked.upper())
    tariff, _, number = section.partition(" ")
    return bool(match and match[1] in (None, tariff) and f"{number}.".startswith(f"{match[2]}."))


def catalogue() -> list[Entry]:
    """In the order of the tariffs."""
    entries: dict[tuple[str, str], Entry] = {}

    def under(cited: str, command: str) -> Iterator[Entry]:
        return (entries.setdefault((one, command), Entry(one, command)) for one in sections(cited))

    for command in registry.SUMMARIES:
        modules = registry.modules(command)
        names = {module.__name__ for module in modules}
        ruled = [(r.section, words(r.name), r.summary, set(r.readings)) for r in RULES if r.module in names]
        for cited, name, summary, readings in [*ruled, *(step for module in modules for step in _steps(module))]:
            for entry in under(cited, command):
                entry.rules.setdefault(name, summary)
                entry.readings |= readings
        for cited, name, summary in (one for module in modules for one in _citations(module)):
            for entry in under(cited, command):
                if not entry.rules:
                    entry.rules[name] = summary
        for parameter in registry.load(command).parameters.values():
            for entry in under(parameter.section, command):
                entry.parameters.append(parameter)
    return sorted(entries.values(), key=lambda entry: (order(entry.section), entry.command))


def _value(node: ast.AST, names: dict[str, object]) -> object:
    """What a constant, a module's name, or a text made of them stands for."""
    match node:
        case ast.Constant(value):
            return value
        case ast.Name(name):
            return names.get(name)
        case ast.Attribute(owner, name):
            return getattr(module, name, None) if isinstance(module := _value(owner, names), ModuleType) else None
        case ast.FormattedValue(inner):
            return _value(inner, names)
        case ast.JoinedStr(parts):
            return "".join(text if isinstance(text := _value(part, names), str) else "…" for part in parts)
    return None


def _steps(module: ModuleType) -> Iterator[tuple[str, str, str, set[Reading]]]:
    """Each `.named(label, section)` in a module's functions: its section, label, summary and readings."""
    for function in (node for node in ast.walk(_tree(module)) if isinstance(node, ast.FunctionDef)):
        inner = list(ast.walk(function))
        values = [_value(node, vars(module)) for node in inner]
        cited = list(dict.fromkeys(value for value in values if isinstance(value, str) and _CITATION.match(value)))
        for call in inner:
            match call:
                case ast.Call(ast.Attribute(_, "named"), [label, section, *_]):
                    name, own = _value(label, vars(module)), _value(section, vars(module))
                    readings = {r for node in ast.walk(call) if isinstance(r := _value(node, vars(module)), Reading)}
                    # A section held in a variable is one of those that the function cites.
                    for one in [own] if isinstance(own, str) and _CITATION.match(own) else cited:
                        yield (
                            one,
                            _plain(name) if isinstance(name, str) else words(function.name.strip("_")),
                            "",
                            readings,
                        )


def _plain(label: str) -> str:
    """A step's label, less the names that a run puts at its end."""
    return re.sub(r"(?: (?:of|in|by|zone|…))* …$", "", label)


def _citations(module: ModuleType) -> Iterator[tuple[str, str, str]]:
    """Every section that a module cites, as a result row or a table of cases may, with what the module is for."""
    for node in ast.walk(_tree(module)):
        if isinstance(node, ast.Constant | ast.JoinedStr) and _ONLY_CITES.fullmatch(
            text := str(_value(node, vars(module)))
        ):
            # Where a run fills in the paragraph, it is any of those that are calculated.
            start = text.removesuffix("…")
            parts = [name for name, one in coverage().items() if name.startswith(start) and one.status == "calculated"]
            yield (
                "; ".join(parts) if text.endswith(".…") else text,
                words(module.__name__.rpartition(".")[2]),
                " ".join((module.__doc__ or "").split("\n\n")[0].split()),
            )


@cache
def _tree(module: ModuleType) -> ast.Module:
    return ast.parse(Path(str(module.__file__)).read_text(encoding="utf-8"))
