"""The commands that the docs show work as shown, and the docs' links lead somewhere."""

import re
import shlex

import pytest

from support import ROOT, nyrules

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def shown_commands(page):
    """Each command, with the lines of output that are shown below it."""
    return re.findall(r"^\$ nyrules (.*)\n((?:(?!\$ |```).*\n)*)", page.read_text(encoding="utf-8"), re.MULTILINE)


@pytest.mark.parametrize("page", [page for page in PAGES if shown_commands(page)], ids=lambda page: page.name)
def test_shown_commands_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in re.findall(r"```yaml\n# (\S+\.yaml)\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL):
        (tmp_path / name).write_text(text, encoding="utf-8")
    for command, output in shown_commands(page):
        done = nyrules(*shlex.split(command, comments=True))
        assert done.code == int(command.partition("# exits with ")[2] or 0), f"{command}: {done.err}"
        assert [line for line in output.splitlines() if line not in done.out.splitlines()] == []


def test_links():
    links = [
        (page, link) for page in PAGES for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
