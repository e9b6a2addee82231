"""Runs strict mypy. It cannot follow the `package-dir` mapping, so it gets a copy laid out as installed."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for folder in ("api", "cli", "engine"):
            shutil.copytree(
                ROOT / folder, Path(scratch, "nyrules", folder), ignore=shutil.ignore_patterns("__pycache__")
            )
        scripts = [str(path) for folder in ("tools", "benchmarks") for path in sorted((ROOT / folder).glob("*.py"))]
        command = [
            sys.executable,
            "-m",
            "mypy",
            "--strict",
            "--explicit-package-bases",
            str(Path(scratch, "nyrules")),
            *scripts,
        ]
        search = os.pathsep.join([scratch, str(ROOT / "benchmarks")])
        sys.exit(subprocess.run(command, cwd=ROOT, env=os.environ | {"MYPYPATH": search}, check=False).returncode)
