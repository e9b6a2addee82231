"""The pages in a real browser, opened from files as their readers open them."""

import os
import shutil

import pytest
from browser import DESKTOP, PHONE, browser
from pages import sample, statements

from nyrules.engine.core.trace import Trace
from nyrules.engine.writing.html.report import report_page
from support import CLASS_YEAR, calculated, rows_of

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM or os.name == "nt", reason="Chromium is not installed")
NAME = "<img src=x onerror=alert(1)>" + "W" * 120
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
IS_OPEN = "document.querySelector('dialog').open"


def test_pages_fit_load_nothing_and_work_by_keyboard(tmp_path):
    """One test, so that a parallel run starts one browser."""
    # With a warning, the link to it would take the first Tab.
    projects = CLASS_YEAR["projects"].replace("Alder", NAME).replace("100,100", "150,150")
    run = calculated("allocate", rows_of(CLASS_YEAR | {"projects": projects}))
    pages = {name: report_page(*sample(name)) for name in ("auction", "year")}
    pages |= {"statement": statements(run)[NAME].source.encode(), "report": report_page(run, Trace(run.results))}
    with browser(CHROMIUM, tmp_path / "profile") as tab:
        for name, content in pages.items():
            (path := tmp_path / f"{name}.html").write_bytes(content)
            tab.open(path, PHONE)
            tab.value("document.querySelectorAll('details').forEach(one => one.open = true)")
            for size in (PHONE, DESKTOP):
                tab.resize(size)
                assert tab.value(OVERFLOW) == 0, (name, size)
            assert [sent["request"]["url"] for sent in tab.heard("Network.requestWillBeSent")] == [path.as_uri()]
            assert tab.heard("Log.entryAdded", "Runtime.exceptionThrown") == []
        for size in (PHONE, DESKTOP):
            tab.open(path, size)
            follow_a_working(tab)
        assert tab.pdf().startswith(b"%PDF")


def follow_a_working(tab):
    tab.press("Tab", "Enter")
    assert tab.value(IS_OPEN)
    tab.press("Escape")
    assert (tab.value(IS_OPEN), tab.value("document.activeElement.textContent")) == (False, "$12,000,000.00")
    tab.value("[...document.querySelectorAll('td button')].find(one => one.textContent == '5,380,000.00').focus()")
    tab.press("ArrowDown", "Enter")
    assert tab.value("document.querySelector('dialog h2').textContent") == f"{NAME}: Total cost ($)"
    for _ in range(30):
        if "Input: impacts.csv C2" in (shown := tab.value("document.querySelector('dialog').innerText")):
            break
        tab.press("Tab")
        if tab.value("document.activeElement.matches('details:not([open]) > summary')"):
            tab.press("Enter")
    assert all(text in shown for text in ("OATT 25.7.12.2", "$12,000,000.00 × 45.5 MW ÷ 300 MW", "impacts.csv C2"))
    assert tab.value("document.images.length") == 0
    assert tab.value("(one => one.scrollWidth - one.clientWidth)(document.querySelector('dialog'))") == 0
