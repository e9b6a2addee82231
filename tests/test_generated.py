"""The committed templates and reference pages are what the declarations give."""

import runpy

from support import ROOT, sheets


def test_generated_files_are_current(tmp_path):
    for path, content in runpy.run_path(str(ROOT / "tools" / "generate.py"))["generated"]().items():
        if path.suffix != ".xlsx":
            assert path.read_text(encoding="utf-8") == content.decode(), f"{path.name} is stale: run `make generate`"
        else:
            (tmp_path / path.name).write_bytes(content)
            assert sheets(path) == sheets(tmp_path / path.name), f"{path.name} is stale: run `make generate`"
