"""The part of the catalogue that `nyrules rules` was asked for."""

from ...core.errors import UsageError
from ...core.figure import Reading
from ...core.findings import suggest
from ...core.frozen import frozen
from ...core.units import show
from ...writing import plain
from .. import registry
from .declared import declared
from .rules import Coverage, Entry, catalogue, coverage, within


@frozen
class Selection:
    entries: list[Entry]
    others: dict[str, Coverage]
    """The sections asked for that no rule cites by their own number."""
    readings: dict[str, list[Reading]]
    """For a whole command, its readings that belong to no one section."""


def select(asked: str | None) -> Selection:
    """Raises `UsageError` if `asked` is neither a command nor a section of our texts."""
    entries, asked = catalogue(), asked and asked.strip().lower()
    if asked is None or asked in registry.SUMMARIES:
        entries = [entry for entry in entries if asked in (None, entry.command)]
        placed = {reading for entry in entries for reading in entry.readings}
        names = [name for name in registry.SUMMARIES if asked in (None, name)]
        loose = {name: [r for r in declared(registry.modules(name), Reading) if r not in placed] for name in names}
        return Selection(entries, {}, loose)
    entries = [entry for entry in entries if within(entry.section, asked)]
    cited = {entry.section for entry in entries}
    others = {name: one for name, one in coverage().items() if within(name, asked) and name not in cited}
    if not (entries or others):
        raise UsageError(
            f"'{asked}' is neither a command nor a section of the texts that nyrules follows: MST 5.10 to 5.12 and "
            f"23.4.5, and OATT 19.2 and 25.7.{suggest(asked, registry.SUMMARIES)}"
        )
    return Selection(entries, others, {})


def as_json(selection: Selection) -> dict[str, object]:
    rules, parameters, readings = [], [], []
    for entry in selection.entries:
        where: dict[str, object] = {"section": entry.section, "command": entry.command}
        rules += [where | {"rule": name, "summary": summary or None} for name, summary in entry.rules.items()]
        readings += [where | _reading(reading) for reading in sorted(entry.readings, key=lambda r: r.name)]
        for one in entry.parameters:
            for dated in one.values:
                dates = {"from": dated.first and str(dated.first), "through": dated.last and str(dated.last)}
                value = {"parameter": one.name, "value": show(dated.value, one.unit)}
                parameters.append(where | value | dates | {"assumed": one.assumed, "meaning": one.help})
    for command, loose in selection.readings.items():
        readings += [{"section": None, "command": command} | _reading(reading) for reading in loose]
    sections = [{"section": name} | vars(one) for name, one in selection.others.items()]
    tables = {"rules": rules, "parameters": parameters, "readings": readings, "other_sections": sections}
    return plain.report("rules", "ok", ()) | {"tables": tables}


def _reading(reading: Reading) -> dict[str, object]:
    return {"reading": reading.name, "assumed": reading.assumed, "text": reading.text}
