"""`make generate`: writes `templates/` and `docs/reference/` from the declarations, and renews
the notes and drop-downs of the sample workbooks."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from types import ModuleType
from typing import TypeVar

from nyrules.engine import commands
from nyrules.engine.catalogue.rules import coverage
from nyrules.engine.core import codes as core_codes
from nyrules.engine.core.figure import Reading
from nyrules.engine.core.findings import Code
from nyrules.engine.core.readings import COMMON
from nyrules.engine.sheets import codes as table_codes
from nyrules.engine.sheets.command import Command
from nyrules.engine.sheets.files import codes as file_codes
from nyrules.engine.sheets.job import example
from nyrules.engine.sheets.output.template import template

ROOT = Path(__file__).resolve().parent.parent
_GENERATED = "<!-- Generated from the declarations by `make generate`. -->\n"
T = TypeVar("T")


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def _declared(module: ModuleType, kind: type[T]) -> list[T]:
    return [value for value in vars(module).values() if isinstance(value, kind)]


def _reference(command: Command) -> Iterator[str]:
    yield f"# `{command.name}`: tables and parameters\n"
    yield f"{command.summary} For what it calculates, see [the command's page](../{command.name}.md).\n"
    yield "## Input tables\n"
    for table in (command.settings, *command.tables):
        key = ", ".join(f"`{column.name}`" for column in table.table_key)
        yield f"### `{table.table_name}`\n\n{table.table_help}" + (key and f" Key: {key}.") + "\n"
        columns = table.table_columns.values()
        rows = ([f"`{c.name}`", "yes" * c.needed, c.kind.accepts, c.help, ", ".join(c.aliases)] for c in columns)
        yield _table(("Name", "Required", "Takes", "Meaning", "Also called"), rows)
    yield "## Result tables\n\nEach also has the columns `section`, `working` and `notes`. Bold columns name a row.\n"
    for output in command.outputs:
        yield f"### `{output.name}`\n\n{output.help}\n"
        bold = ("**" * (position < output.keys) for position in range(len(output.fields)))
        rows = ([f"{b}`{f.name}`{b}", f.unit.name, f.help] for b, f in zip(bold, output.fields, strict=True))
        yield _table(("Column", "Unit", "Meaning"), rows)
    yield "## Tariff parameters\n\nOverride one with `--set NAME=VALUE`.\n"
    parameters = []
    for parameter in command.parameters.values():
        parameters.append(
            [
                f"`{parameter.name}`",
                parameter.shown,
                parameter.section,
                "**Assumed.** " * parameter.assumed + parameter.help,
            ]
        )
    yield _table(("Name", "Value", "Section", "Meaning"), parameters)


def _readings(loaded: list[Command]) -> Iterator[str]:
    yield "# Readings\n"
    yield (
        "Where the tariff is ambiguous, nyrules reads it as below. **Assumed** marks a rule that the texts we follow "
        "do not state. A result that rests on a reading names it in its `notes`, and the About sheet gives its text.\n"
    )
    for name, readings in [
        ("Every command", list(COMMON)),
        *((f"`{c.name}`", _declared(c.notes, Reading)) for c in loaded),
    ]:
        yield f"## {name}\n"
        yield _table(("Name", "Reading"), ([f"`{r.name}`", "**Assumed.** " * r.assumed + r.text] for r in readings))


def _findings(loaded: list[Command]) -> Iterator[str]:
    yield "# Finding codes\n"
    yield "An error refuses the input. A warning gives exit code 5 under `--strict`. A note only informs.\n"
    groups = [("Files", [file_codes]), ("Tables and runs", [table_codes, core_codes])]
    for name, modules in [*groups, *((f"`{command.name}`", [command.notes]) for command in loaded)]:
        codes = [code for module in modules for code in _declared(module, Code)]
        yield f"## {name}\n"
        yield _table(("Code", "Severity", "Meaning"), ([f"`{c.name}`", c.severity, c.meaning] for c in codes))


def _coverage() -> Iterator[str]:
    yield "# Tariff coverage\n"
    yield (
        "Every numbered section of the texts that nyrules follows. A section is **calculated**, taken as an **input** "
        "(the ISO's judgment, or a fact), **procedure** with nothing to calculate, or only a **heading**. "
        "`nyrules rules SECTION` prints a section's rules, parameters and assumptions.\n"
    )
    for text, entries in groupby(coverage().items(), key=lambda item: ".".join(item[0].split(".")[:2])):
        yield f"## {text}\n"
        rows = (
            [section.split()[1], one.status, ", ".join(f"[`{c}`](../{c}.md)" for c in one.commands), one.what]
            for section, one in entries
        )
        yield _table(("Section", "Status", "Command", "Covers"), rows)


def generated() -> dict[Path, bytes]:
    loaded = [commands.load(name) for name in commands.SUMMARIES]
    pages = {command.name: _reference(command) for command in loaded}
    pages |= {"readings": _readings(loaded), "findings": _findings(loaded), "coverage": _coverage()}
    files = {
        ROOT / "docs" / "reference" / f"{name}.md": "\n".join([_GENERATED, *parts]).encode()
        for name, parts in pages.items()
    }
    files |= {ROOT / "sample_inputs" / c.samples[0]: example(c) for c in loaded if c.samples[0].endswith(".xlsx")}
    return files | {ROOT / "templates" / f"{command.name}.xlsx": template([command]) for command in loaded}


if __name__ == "__main__":
    for path, content in generated().items():
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)
