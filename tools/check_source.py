"""Runs strict mypy and import-linter. Neither follows the `package-dir` mapping, so they get a copy laid out as
installed."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
COPY = ROOT / ".mypy_cache" / "installed"

if __name__ == "__main__":
    shutil.rmtree(COPY, ignore_errors=True)
    for folder in ("api", "cli", "engine"):
        shutil.copytree(ROOT / folder, COPY / "nyrules" / folder, ignore=shutil.ignore_patterns("__pycache__"))
    scripts = [str(path) for folder in ("tools", "benchmarks") for path in sorted((ROOT / folder).glob("*.py"))]
    environment = os.environ | {"MYPYPATH": f"{COPY}{os.pathsep}{ROOT / 'benchmarks'}", "PYTHONPATH": str(COPY)}
    checks = (
        [sys.executable, "-m", "mypy", "--strict", "--explicit-package-bases", str(COPY / "nyrules"), *scripts],
        [str(Path(sys.executable).with_name("lint-imports")), "--no-cache", "--no-logo"],
    )
    sys.exit(max(subprocess.call(check, cwd=ROOT, env=environment) for check in checks))
