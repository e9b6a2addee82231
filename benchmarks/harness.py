"""Times whole processes side by side, and reports each figure against its target."""

import compileall
import io
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZipFile

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "6f6ccbd"
"""The commit that some targets are set against."""
Arguments = Sequence[str | Path]


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float
    """Peak resident memory; 0 on Windows, which does not report it."""


def nyrules(*arguments: str | Path) -> Arguments:
    return [Path(sys.executable).with_name("nyrules"), *arguments]


def python(*arguments: str | Path) -> Arguments:
    return [sys.executable, *arguments]


def release(scratch: Path, *arguments: str | Path) -> Arguments:
    """`nyrules` as it was at `RELEASE`, taken from this clone's history and run with the same Python and libraries."""
    start = scratch / "release" / "start.py"
    if not start.exists():
        folders = "api", "cli", "engine", "sample_inputs"
        taken = subprocess.run(["git", "archive", "--format=zip", RELEASE, *folders], cwd=ROOT, capture_output=True)
        if taken.returncode:
            raise SystemExit(f"This clone lacks commit {RELEASE}. Fetch its whole history: git fetch --unshallow")
        # A script's own folder is searched first, so this package hides the one that is installed.
        package = start.with_name("nyrules")
        ZipFile(io.BytesIO(taken.stdout)).extractall(package)
        (package / "__init__.py").touch()
        compileall.compile_dir(package, quiet=1)
        start.write_text("from nyrules.cli.main import main\n\nmain()\n", encoding="utf-8")
    return python(start, *arguments)


def once(command: Arguments) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    kilobytes = 0.0
    if sys.platform == "win32":
        process.wait()
    else:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    if process.returncode:
        raise SystemExit(f"Exit code {process.returncode} from {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - start, kilobytes / 1024)


def side_by_side(*commands: Arguments, runs: int = 5) -> list[Cost]:
    """Each command's median time and peak memory. They take turns, after one run each to warm the caches."""
    rounds = [[once(command) for command in commands] for _ in range(runs + 1)][1:]
    return [
        Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
        for costs in zip(*rounds, strict=True)
    ]


def verdict(met: bool, text: str) -> bool:
    print("met   " if met else "MISSED", text)
    return met


def ratio(what: str, ours: float, baseline: float, most: float, unit: str = "s") -> bool:
    figures = f"{ours:.2f} {unit} / {baseline:.2f} {unit} = {ours / baseline:.2f}"
    return verdict(ours / baseline <= most, f"{what}: {figures} (at most {most:g})")


def memory(what: str, cost: Cost, most: float) -> bool:
    return verdict(
        cost.megabytes <= most, f"{what}: {cost.megabytes:.0f} MB in {cost.seconds:.2f} s (at most {most:g})"
    )


def write_csv(path: Path, heading: str, rows: Sequence[str]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join([heading, *rows, ""]), encoding="utf-8")
