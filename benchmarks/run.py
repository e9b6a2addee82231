"""`run.py [NAME...]` runs each `bench_NAME.py` here, and exits with 1 if a target is missed."""

import compileall
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from harness import ROOT

if __name__ == "__main__":
    names = sys.argv[1:] or [
        path.stem.removeprefix("bench_") for path in sorted(Path(__file__).parent.glob("bench_*.py"))
    ]
    for folder in ("cli", "engine"):  # As pip does when it installs the package.
        compileall.compile_dir(ROOT / folder, quiet=1)
    met: list[bool] = []
    for name in names:
        print(name)
        with tempfile.TemporaryDirectory() as scratch:
            met += import_module(f"bench_{name}").measure(Path(scratch))
    sys.exit(not all(met))
