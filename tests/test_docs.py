"""The commands that the docs show work as shown, and the docs' links lead somewhere."""

import re
import shlex

import pytest

from support import ROOT, nyrules

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def shown_commands(page):
    return re.findall(r"^\$ nyrules (.*)$", page.read_text(encoding="utf-8"), re.MULTILINE)


@pytest.mark.parametrize("page", [page for page in PAGES if shown_commands(page)], ids=lambda page: page.name)
def test_shown_commands_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for command in shown_commands(page):
        done = nyrules(*shlex.split(command, comments=True))
        assert done.code == 0, f"{command}: {done.err}"


def test_links():
    links = [
        (page, link) for page in PAGES for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
