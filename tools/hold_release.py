"""`make hold-release`: keeps what this commit promises, and small files that it writes, in `tests/releases/`.

`tests/releases/test_releases.py` then holds every later commit to them.
"""

import inspect
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path
from typing import Any

import yaml
from typer.testing import CliRunner

from nyrules import api
from nyrules.cli.main import app
from nyrules.engine.jobs import registry
from nyrules.engine.jobs.exits import Exit

ROOT = Path(__file__).resolve().parent.parent
_SMALL = 100_000
"""In bytes. A command whose sample is larger is held by one of its worked cases."""


def _nyrules(*arguments: str) -> str:
    done = CliRunner().invoke(app, list(arguments), catch_exceptions=False)
    if done.exit_code not in (Exit.DONE, Exit.REFUSED, Exit.DIFFERENT):
        raise RuntimeError(f"nyrules {' '.join(arguments)}: {done.output}")
    return done.stdout


def _command_line() -> Iterator[str]:
    top = _nyrules("--help")
    names = re.findall(r"^  ([a-z]+)  ", top.partition("Commands:")[2], re.MULTILINE)
    for name, text in {"": top, **{name: _nyrules(name, "--help") for name in names}}.items():
        yield f"command {name}".strip()
        for flags, value in re.findall(r"^  (-[\w-]+(?:, -[\w-]+)*)( \S)?", text, re.MULTILINE):
            yield from (f"option {name or 'nyrules'} {flag}{' VALUE' * bool(value)}" for flag in flags.split(", "))
    yield from (f"exit {code.name} {code.value}" for code in Exit)


def _declarations() -> Iterator[str]:
    for command in map(registry.load, registry.SUMMARIES):
        yield from (f"parameter {command.name} {name}" for name in command.parameters)
        for table in (command.settings, *command.tables):
            yield from (f"input {command.name} {table.table_name} also called {name}" for name in table.table_aliases)
            for column in table.table_columns.values():
                start = f"input {command.name} {table.table_name}.{column.name}"
                yield start
                yield from (f"{start} also called {name}" for name in column.aliases)
                yield from (f"{start} takes {option}" for option in column.kind.options)
                yield from [f"{start} is required"] * column.needed
        for output in command.outputs:
            for position, field in enumerate(output.fields):
                role = " (key)" * (position < output.keys)
                yield f"result {command.name} {output.name}.{field.name} in {field.unit.name}{role}"


def _python() -> Iterator[str]:
    from nyrules.api._frames import Options

    for name in api.__all__:
        yield f"api {name}"
        if inspect.isfunction(function := getattr(api, name)):
            for argument in inspect.signature(function).parameters.values():
                names = Options.__annotations__ if argument.kind is argument.VAR_KEYWORD else [argument.name]
                yield from (f"api {name}({one})" for one in names)
    yield from (f"api Tables.{name}" for name in api.Tables.__annotations__)


def _keys(value: object, path: str) -> Iterator[str]:
    if isinstance(value, list):
        yield from (key for item in value for key in _keys(item, path))
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield f"json {path}.{key}"
            yield from _keys(inner, f"{path}.{key}") if key != "headlines" else ()


def _reports() -> Iterator[str]:
    """The keys of each kind of JSON report."""
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        _nyrules("template", "allocate", "--example", "-o", "a.xlsx")
        _nyrules("template", "scenarios", "-o", "s.yaml")
        _nyrules("allocate", "a.xlsx", "--set", "highway_threshold=65%", "-o", "b.xlsx")
        Path("jobs.yaml").write_text("jobs: [{command: allocate, inputs: a.xlsx, set: {highway_threshold: 0.65}}]")
        for line in (
            "allocate a.xlsx --scenarios s.yaml -o c.xlsx",
            "check allocate missing.xlsx",
            "diff b.xlsx c.xlsx",
            "batch jobs.yaml --workers 1",
            "rules 25.7.12",
        ):
            report: dict[str, Any] = json.loads(_nyrules(*line.split(), "--json"))
            for one in [report, *report.get("scenarios", ())] * (report["command"] == "allocate"):
                one["tables"] = None  # The declarations cover them.
            yield from _keys(report, report["command"])


def promises() -> list[str]:
    """Everything that a program can depend on, a line each."""
    return sorted({*_command_line(), *_declarations(), *_python(), *_reports()})


def _small_input(name: str) -> str:
    _nyrules("template", name, "--example", "-o", sample := f"{name}.xlsx")
    if Path(sample).stat().st_size < _SMALL:
        return sample
    document = yaml.safe_load(min((ROOT / "tests" / "cases" / name).glob("*.yaml")).read_text(encoding="utf-8"))
    Path(name).mkdir()
    for table, text in (document.get("tables", {}) | document["cases"][0].get("tables", {})).items():
        if text:
            Path(name, f"{table}.csv").write_text(text, encoding="utf-8")
    return name


def hold(folder: Path) -> None:
    (folder / "results").mkdir(parents=True)
    (folder / "promises.txt").write_text("\n".join(promises()) + "\n", encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        for name in registry.SUMMARIES:
            _nyrules(name, _small_input(name), "-o", os.fspath(folder / "results" / f"{name}.xlsx"))
        shutil.copy("allocate.xlsx", folder / "classyear.xlsx")
    with chdir(folder):
        _nyrules("template", "sanctions", "-o", "sanctions-template.xlsx")
        _nyrules("template", "scenarios", "-o", "scenarios.yaml")
        Path("params.yaml").write_text("highway_threshold: 65%\nwithout: [0911]\n")
        _nyrules("template", "batch", "-o", "batch")
        _nyrules("batch", "batch/jobs.yaml", "--report", "batch/report.json")
        shutil.rmtree("batch/out")


if __name__ == "__main__":
    commit = subprocess.check_output(["git", "rev-parse", "--short=7", "HEAD"], cwd=ROOT, text=True).strip()
    if subprocess.check_output(["git", "status", "--porcelain", "api", "cli", "engine", "sample_inputs"], cwd=ROOT):
        sys.exit("A release is a commit. Commit the changes first.")
    hold(ROOT / "tests" / "releases" / commit)
    print(f"Held {commit} in tests/releases/{commit}. Commit that folder.")
