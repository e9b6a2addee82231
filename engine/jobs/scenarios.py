"""Reads a `--scenarios` file: named sets of changes to settings, parameters and input tables."""

from pathlib import Path

from ..reading.yaml_file import read_yaml
from ..running.entry import Entry
from ..running.scenario import BASE, Edit, Scenario
from ..tables import codes

_WAYS = ("value", "times", "plus")


def read_scenarios(path: Path) -> list[Scenario]:
    """Raises `Refused` at the line of the first fault."""
    top, source = read_yaml(path, codes.SCENARIO_INVALID)
    scenarios: dict[str, Scenario] = {}
    for entry in top.mapping(["scenarios"], ["scenarios"])["scenarios"].items():
        parts = entry.mapping(["name", "set", "without", "cells", "drop"], ["name"])
        name = parts["name"].filled()
        if name.casefold() in (BASE.casefold(), *scenarios):
            raise parts["name"].refusal(f"The name '{name}' is taken. Give each scenario one of its own, not {BASE}.")
        settings = parts["set"].mapping() if "set" in parts else {}
        if without := parts.get("without"):
            if not without.setting():
                raise without.refusal("without is blank. Name the projects that drop out, or remove it.")
            settings["without"] = without
        edits = [_edit(item, kind) for kind in ("cells", "drop") if kind in parts for item in parts[kind].items()]
        if not (settings or edits):
            raise entry.refusal(f"'{name}' changes nothing. Give it set, without, cells or drop.")
        scenarios[name.casefold()] = Scenario(name, settings, edits, source)
    if not scenarios:
        raise top.refusal("The list of scenarios is empty. Add one.")
    return list(scenarios.values())


def _edit(entry: Entry, kind: str) -> Edit:
    own = ["column"] if kind == "cells" else []
    parts = entry.mapping(["table", "row", "where", *own, *(_WAYS if own else ())], ["table", *own])
    chosen = (
        parts["table"],
        parts["row"].items() if "row" in parts else [],
        parts["where"].mapping() if "where" in parts else {},
    )
    # An empty choice would otherwise choose every row.
    for name, given in zip(("row", "where"), chosen[1:], strict=True):
        if name in parts and not given:
            raise parts[name].refusal(f"{name} is blank. Choose some rows, or remove it to choose them all.")
    if not own:
        return Edit(entry, *chosen)
    ways = [way for way in _WAYS if way in parts]
    if len(ways) != 1:
        raise entry.refusal("Give exactly one of value, times and plus.")
    return Edit(entry, *chosen, parts["column"], ways[0], parts[ways[0]])
