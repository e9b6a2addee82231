"""The report holds the results and their working, stands alone, and stays small."""

import re
import subprocess
import sys
from fractions import Fraction

import pytest
from markupsafe import Markup
from pages import Page, sample

from nyrules import api
from nyrules.engine.core import units
from nyrules.engine.core.figure import constant
from nyrules.engine.core.trace import Trace
from nyrules.engine.jobs import registry
from nyrules.engine.writing.html import charts
from nyrules.engine.writing.html.report import report_page
from support import CLASS_YEAR, calculated, nyrules, rows_of, write_tables

HOSTILE = "</script><img src=x onerror=alert(1)>&amp; {{ 7*7 }} <!-- \u202e'"


def report(tables, *options):
    run = calculated("allocate", rows_of(tables), options)
    return Page(report_page(run, Trace(run.results)))


@pytest.fixture
def inputs(tmp_path):
    return write_tables(tmp_path / "in", CLASS_YEAR)


@pytest.mark.parametrize("name", registry.SUMMARIES)
def test_every_sample_is_whole_small_and_alone(name):
    run, trace = sample(name)
    content = report_page(run, trace)
    page = Page(content)
    assert len(content) < 2_000_000
    assert page.title == run.results.title
    labels = [Markup(label).striptags() for label in re.findall("<dt>(.*?)</dt>", page.source)]
    assert labels[: len(run.results.headlines)] == [label for label, _ in run.results.headlines]
    links = [value for _, attributes in page.tags for key, value in attributes.items() if key in ("src", "href")]
    assert {link[1:] for link in links} <= {attributes.get("id") for _, attributes in page.tags}
    assert "default-src 'none'" in page.source
    assert not re.search(r"url\(|@import|https?:", page.source)
    assert max(page.figures.values()) < len(page.nodes)
    assert any(tag == "figure" for tag, _ in page.tags)


def test_a_bill_opens_down_to_cells_and_sections():
    steps = report(CLASS_YEAR).working("1,820,000.00")
    assert any(s[2] == "OATT 25.7.12.2" and s[3].startswith("$12,000,000.00 × 45.5 MW ÷ 300 MW") for s in steps)
    assert ("MW of 0276 / U1", "45.5 MW", "Input: impacts.csv C2", "") in steps


def test_text_stays_text():
    plain = report(CLASS_YEAR)
    page = report({name: text.replace("Alder", HOSTILE).replace("U1", HOSTILE) for name, text in CLASS_YEAR.items()})
    assert sorted(tag for tag, _ in page.tags) == sorted(tag for tag, _ in plain.tags)
    kept = HOSTILE.replace("\u202e", "\ufffd")
    assert ("td", kept) in page.texts
    assert any(kept in node[0] for node in page.nodes)


def test_one_bar_is_no_chart():
    captions = [text for tag, text in report(CLASS_YEAR).texts if tag == "figcaption"]
    assert len(captions) == 1  # Two developers, but one upgrade.


def test_bars_start_at_zero_and_losses_stack_the_other_way():
    sizes = [("a", [30, 45]), ("b", [-25, 10])]
    sizes = [(name, [constant(Fraction(value), units.MW) for value in values]) for name, values in sizes]
    drawing = charts.compared("stacked bar", "", [], units.MW, sizes)
    assert drawing.zero == 25
    assert [[(mark.start, mark.length) for mark in bar.marks] for bar in drawing.bars] == [
        [(25, 30), (55, 45)],
        [(0, 25), (25, 10)],
    ]


def test_a_large_result_shows_its_top_rows_and_says_so():
    count = 400
    projects = "".join(f"P{n},D{n},C,100,100\n" for n in range(1, count + 1))
    page = report(
        CLASS_YEAR
        | {
            "projects": "project,developer,zone,requested_cris_mw,nameplate_mw\n" + projects,
            "upgrades": "upgrade,category,cost\nU1,byway,12000000\n",
            "impacts": "project,upgrade,mw\n" + "".join(f"P{n},U1,{n / 10}\n" for n in range(1, count + 1)),
        }
    )
    cells = [text for tag, text in page.texts if tag == "td"]
    assert ("strong", "The largest 30 of 400 rows.") in page.texts
    assert cells[0] == "D400"
    assert "D1" not in cells


def test_in_place_of_the_workbook_or_beside_it_with_the_same_bytes(inputs, tmp_path):
    one, two = tmp_path / "one", tmp_path / "two"
    assert nyrules("allocate", inputs, "-o", one / "r.html").code == 0
    done = nyrules("allocate", inputs, "-o", two / "r.xlsx", "--html", two / "r.html")
    assert f"Wrote {two / 'r.html'}" in done.out
    api.allocate(inputs, html=tmp_path / "python.html")
    assert [[path.name for path in sorted(folder.iterdir())] for folder in (one, two)] == [
        ["r.html"],
        ["r.html", "r.xlsx"],
    ]
    assert (one / "r.html").read_bytes() == (two / "r.html").read_bytes() == (tmp_path / "python.html").read_bytes()


def test_scenarios_and_readings(inputs, tmp_path):
    scenarios = tmp_path / "what.yaml"
    scenarios.write_text("scenarios:\n- name: Dearer\n  cells: [{table: upgrades, column: cost, times: 2}]\n")
    assert nyrules("allocate", inputs, "--scenarios", scenarios, "--readings", "-o", tmp_path / "r.html").code == 0
    page = Page((tmp_path / "r.html").read_bytes())
    # Developers pay for 180 of the 300 MW.
    assert page.working("$14,400,000.00")[0][1] == "$14,400,000.00"
    assert {("td", "+$7,200,000.00"), ("th", "Dearer"), ("td", "$3,640,000.00")} <= set(page.texts)


def test_all_or_nothing_and_never_an_input(inputs, tmp_path):
    (tmp_path / "file").write_text("")
    done = nyrules("allocate", inputs, "-o", tmp_path / "r.xlsx", "--html", tmp_path / "file" / "r.html")
    assert (done.code != 0, "with --html." in done.err, (tmp_path / "r.xlsx").exists()) == (True, True, False)
    export = tmp_path / "export.html"
    export.write_text("<table></table>")
    for options in (["-o", export], ["--html", export]):
        assert "is an input" in nyrules("allocate", inputs, export, *options).err
    assert export.read_text() == "<table></table>"
    assert "ending in .html" in nyrules("allocate", inputs, "--html", tmp_path / "r.xlsx").err


def test_jinja_is_imported_only_for_a_page():
    code = "import sys, nyrules.engine.jobs.job, nyrules.cli.terminal, nyrules.engine.writing.workbook; "
    assert subprocess.run([sys.executable, "-c", code + "sys.exit('jinja2' in sys.modules)"], cwd="/").returncode == 0
