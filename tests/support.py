"""What the tests share: running the command, writing small inputs, and recalculating in LibreOffice."""

import csv
import json
import re
import shutil
import subprocess
import zipfile
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import zip_longest
from pathlib import Path
from textwrap import dedent
from unittest.mock import patch

import pytest
import yaml
from python_calamine import CalamineWorkbook
from typer.main import get_command
from typer.testing import CliRunner

from nyrules.cli.main import app
from nyrules.engine.core.findings import Refused
from nyrules.engine.jobs import job, registry
from nyrules.engine.reading.runner import calculate
from nyrules.engine.running.command import Request
from nyrules.engine.tables.grid import Grid, Source, columns_of

ROOT = Path(__file__).resolve().parent.parent
SAMPLES = ROOT / "sample_inputs"


@dataclass
class Done:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out, parse_float=Decimal)

    @property
    def tables(self):
        assert self.code == 0, self.err
        return self.json["tables"]

    @property
    def findings(self):
        """Each finding as `code table!cell`."""
        return [f"{f['code']} {f['table'] or ''}!{f['cell'] or ''}" for f in self.json["findings"]]


_built = cache(get_command)


def nyrules(*arguments):
    """Run the command line in this process. Building it afresh would take as long as a small run."""
    with patch("typer.testing._get_command", _built):
        result = CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)
    return Done(result.exit_code, result.stdout, result.stderr)


def write_tables(folder, tables):
    """Write each table, given as CSV text, to `folder`. One given as None is left out."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in tables.items():
        if text is not None:
            (folder / f"{name}.csv").write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


def run_tables(command, folder, tables, *options):
    """Run a command with `--json` on tables given as CSV text. The workbook is `out.xlsx` in `folder`."""
    inputs = write_tables(folder / "in", tables)
    return nyrules(command, inputs, "--json", "--verbose", "-o", folder / "out.xlsx", *options)


def run_unwritten(command, folder, tables, *options):
    """The same without the workbook, which takes most of a small run's time: for tests of figures alone."""
    with patch.object(job, "write_results"):
        return run_tables(command, folder, tables, *options)


def load_cases(command="*"):
    """The worked cases, each with the tables that its file shares."""
    for path in sorted((ROOT / "tests" / "cases").glob(f"{command}/*.yaml")):
        document = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        for case in document["cases"]:
            tables = document.get("tables", {}) | case.get("tables", {})
            yield case | {"command": path.parent.name, "file": path.stem, "tables": tables}


def calculated(command, tables, options=()):
    """Calculate from tables in memory, each a list of rows, and write nothing. Returns the run, or the refusal."""
    grids = [Grid(f"{name}.csv", "", columns_of(rows)) for name, rows in tables.items()]
    command, settings, words = registry.load(command), {}, [str(word) for word in options]
    named = {f"--{name.replace('_', '-')}": column.name for name, column in command.settings.options().items()}
    for word, after in zip(words, [*words[1:], "--"], strict=False):
        if word == "--set":
            settings |= [after.split("=", 1)]
        elif word in named:
            earlier = [settings[named[word]]] if named[word] in settings else []
            settings[named[word]] = "; ".join([*earlier, "yes" if after.startswith("--") else after])
    try:
        return calculate(command, Request(options=settings, sources=[Source(g.file, "", [g], False) for g in grids]))
    except Refused as refusal:
        return refusal


def rows_of(tables):
    """Tables given as CSV text, as lists of rows."""
    return {name: list(csv.reader(dedent(text).strip("\n").splitlines())) for name, text in tables.items() if text}


def sheets(path):
    """The stored values of every sheet."""
    with CalamineWorkbook.from_path(str(path)) as book:
        return {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}


def convert(paths, suffix, folder):
    """Have LibreOffice open and save some files. Returns the new ones."""
    program = shutil.which("soffice")
    if not program:
        pytest.skip("LibreOffice is not installed")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    for start in range(0, len(paths), 100):  # It ignores files past about 250.
        command = [
            program,
            profile,
            "--headless",
            "--convert-to",
            suffix,
            "--outdir",
            folder,
            *paths[start : start + 100],
        ]
        subprocess.run(command, check=True, capture_output=True, timeout=600)
    return [folder / f"{path.stem}.{suffix}" for path in paths]


def _without_stored_values(source, target):
    """Copy a workbook, dropping the value stored with each formula. Returns how many there were."""
    count = 0
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            content, dropped = re.subn(rb"</f><v>[^<]*</v>", b"</f>", old.read(name))
            # Filters, print titles and charts bear on no value, and take most of LibreOffice's time.
            new.writestr(name, re.sub(rb"<(autoFilter|drawing) [^>]*/>|<definedNames>.*</definedNames>", b"", content))
            count += dropped
    return count


_EVERY_SHEET_AS_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,false,false,false,-1"
"""In UTF-8, with each value in full. LibreOffice takes ten times as long to save a workbook."""


def _agree(want, text):
    if isinstance(want, date):
        return text in (f"{want}", f"{want:%m/%d/%Y}")
    if isinstance(want, str):
        return text == want
    try:
        got = float(text[:-1]) / 100 if text.endswith("%") else float(text)
    except ValueError:
        return False
    return abs(got - want) <= max(1e-12 * abs(want), 1e-6)


def recalculation_faults(workbooks, folder):
    """Where LibreOffice, given only the formulas of result workbooks, does not reach the engine's figures."""
    stripped = [folder / f"stripped-{number}.xlsx" for number in range(len(workbooks))]
    assert sum(map(_without_stored_values, workbooks, stripped)) > 0
    faults = []
    convert(stripped, _EVERY_SHEET_AS_CSV, folder / "recalculated")
    for original, copy in zip(workbooks, stripped, strict=True):
        for name, rows in sheets(original).items():
            if not rows:
                continue
            with (folder / "recalculated" / f"{copy.stem}-{name}.csv").open(encoding="utf-8", newline="") as lines:
                theirs = [*csv.reader(lines), *[[]] * len(rows)]
            for number, (ours, other) in enumerate(zip(rows, theirs, strict=False), 1):
                for column, (want, got) in enumerate(zip_longest(ours, other, fillvalue=""), 1):
                    if not _agree(want, got):
                        faults.append(f"{original} {name} row {number} column {column}: {got!r}, not {want!r}")
    return faults


CLASS_YEAR = {
    "settings": "name,value\nclass_year,2021\n",
    "projects": "project,developer,zone,requested_cris_mw,nameplate_mw\n0276,Alder,C,200,200\nB,Birch,G,150,150\n",
    "upgrades": "upgrade,category,cost,size_mw\nU1,highway,12000000,300\n",
    "impacts": "project,upgrade,mw\n0276,U1,45.5\nB,U1,134.5\n",
    "lses": "lse,statewide_icap_mw\nNorth,12000\nSouth,24000\n",
}
"""A small Class Year: 0276 pays 12,000,000 × 45.5 ÷ 300 = 1,820,000, and B 5,380,000."""
