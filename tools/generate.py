"""`make generate`: writes `templates/` and `docs/reference/` from the declarations, and renews
the notes and drop-downs of the sample workbooks."""

from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from itertools import groupby
from pathlib import Path
from pkgutil import walk_packages
from types import ModuleType

from nyrules import engine
from nyrules.engine.core.figure import Reading
from nyrules.engine.core.findings import Code
from nyrules.engine.jobs import registry
from nyrules.engine.jobs.catalogue.declared import declared
from nyrules.engine.jobs.catalogue.rules import coverage
from nyrules.engine.jobs.job import example
from nyrules.engine.jobs.readings import ReadingEffect
from nyrules.engine.running.command import Command
from nyrules.engine.tables import kinds
from nyrules.engine.writing.template import template

ROOT = Path(__file__).resolve().parent.parent
_GENERATED = "<!-- Generated from the declarations by `make generate`. -->\n"


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def _groups() -> Iterator[tuple[str, list[ModuleType]]]:
    """The foundation's modules, then each command's."""
    own = tuple(f"{engine.__name__}.commands.{name}" for name in registry.SUMMARIES)
    every = (one.name for one in walk_packages(engine.__path__, f"{engine.__name__}."))
    yield "Every command", [import_module(name) for name in every if not name.startswith(own)]
    yield from ((f"`{name}`", registry.modules(name)) for name in registry.SUMMARIES)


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
    for output in (*command.outputs, ReadingEffect.output):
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


def _readings() -> Iterator[str]:
    yield "# Readings\n"
    yield (
        "Where the tariff is ambiguous, nyrules reads it as below. **Assumed** marks a rule that the texts we follow "
        "do not state. A result that rests on a reading names it in its `notes`, and the About sheet gives its text.\n"
    )
    for name, modules in _groups():
        readings = declared(modules, Reading)
        yield f"## {name}\n"
        yield _table(("Name", "Reading"), ([f"`{r.name}`", "**Assumed.** " * r.assumed + r.text] for r in readings))


def _findings() -> Iterator[str]:
    yield "# Finding codes\n"
    yield "An error refuses the input. A warning gives exit code 5 under `--strict`. A note only informs.\n"
    for name, modules in _groups():
        codes = declared(modules, Code)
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


def _api_types() -> Iterator[str]:
    yield "# Generated from the declarations by `make generate`.\n"
    yield "from collections.abc import Sequence\nfrom datetime import date\nfrom typing import Unpack\n"
    yield "from ..engine.core.errors import UsageError as UsageError"
    yield "from ..engine.core.findings import Refused as Refused"
    yield "from ..engine.writing.atomic import OutputError as OutputError"
    yield "from ._frames import Input, Options\nfrom ._frames import Tables as Tables\n"
    yield "__all__: list[str]\n"
    types = {kinds.Names: "str | Sequence[str]", kinds.Flag: "bool", kinds.Day: "date | str", kinds.Number: "float"}
    for command in registry.SUMMARIES:
        yield f"def {command}(\n    *inputs: Input,"
        for name, setting in registry.settings(command).options().items():
            takes = next((text for kind, text in types.items() if isinstance(setting.kind, kind)), "str")
            yield f"    {name}: {takes} | None = None,"
        yield "    **options: Unpack[Options],\n) -> Tables: ..."


def generated() -> dict[Path, bytes]:
    loaded = [registry.load(name) for name in registry.SUMMARIES]
    pages = {command.name: _reference(command) for command in loaded}
    pages |= {"readings": _readings(), "findings": _findings(), "coverage": _coverage()}
    files = {
        ROOT / "docs" / "reference" / f"{name}.md": "\n".join([_GENERATED, *parts]).encode()
        for name, parts in pages.items()
    }
    files[ROOT / "api" / "__init__.pyi"] = "\n".join([*_api_types(), ""]).encode()
    files |= {ROOT / "sample_inputs" / c.samples[0]: example(c) for c in loaded if c.samples[0].endswith(".xlsx")}
    return files | {ROOT / "templates" / f"{command.name}.xlsx": template([command]) for command in loaded}


if __name__ == "__main__":
    for path, content in generated().items():
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)
