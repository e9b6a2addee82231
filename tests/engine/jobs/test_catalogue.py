"""`nyrules rules` misses no section that is cited, and agrees with the coverage list."""

import pytest
from pages import sample

from nyrules.engine.core.figure import Step
from nyrules.engine.jobs import registry
from nyrules.engine.jobs.catalogue.rules import catalogue, coverage, sections, within
from support import nyrules

HELD = ("MST 5.10", "MST 5.11", "MST 5.12", "MST 23.4.5", "OATT 19.2", "OATT 25.7")


@pytest.fixture(scope="module")
def entries():
    return catalogue()


@pytest.mark.parametrize("name", registry.SUMMARIES)
def test_every_section_in_a_samples_results_is_listed(name, entries):
    _, trace = sample(name)
    figures = [*trace.homes, *(step.figure for step in trace.intermediates)]
    cited = {figure.origin.section for figure in figures if isinstance(figure.origin, Step)}
    cited |= {row.section for rows in trace.annotations.values() for row in rows}
    numbered = {section for text in cited if text for section in sections(text)}
    assert numbered
    assert numbered - {entry.section for entry in entries} == set()


def test_what_is_cited_is_covered(entries):
    """A heading may be cited for the whole of its parts, as a total does, if the command calculates one of them."""
    listed, faults = coverage(), []
    for entry in (entry for entry in entries if any(within(entry.section, text) for text in HELD)):
        status = listed[entry.section].status if entry.section in listed else "missing"
        parts = (one for name, one in listed.items() if within(name, entry.section))
        whole = any(one.status == "calculated" and entry.command in one.commands for one in parts)
        if status in ("missing", "procedure") or (status == "heading" and not whole):
            faults.append((entry.section, entry.command, status))
    assert faults == []


def test_a_section_gives_its_rules_parameters_and_readings():
    tables = nyrules("rules", "oatt 25.7.12", "--json").tables
    assert ("OATT 25.7.12.2", "allocate", "highway share") in {tuple(r.values())[:3] for r in tables["rules"]}
    assert {row["parameter"]: row["value"] for row in tables["parameters"]}["highway_threshold"] == "90%"
    assert {row["reading"]: row["assumed"] for row in tables["readings"]}["no-payer"] is True
    assert all(row["section"].startswith("OATT 25.7.12") for row in tables["rules"])


def test_a_number_is_not_taken_for_the_start_of_a_longer_one():
    assert within("MST 5.12.1.5", "5.12.1")
    assert not within("MST 5.12.12", "5.12.1")


def test_a_command_in_any_case_fits_the_terminal():
    done = nyrules("rules", "Sanctions")
    assert "Parameter: information_daily = $500.00/day." in done.out
    assert "(nyrules allocate)" not in done.out
    assert max(map(len, done.out.splitlines())) <= 80


def test_a_section_with_nothing_to_calculate_says_so():
    section = next(name for name, one in coverage().items() if one.status == "procedure")
    assert f"{section}  (procedure" in nyrules("rules", section).out


def test_an_unknown_section_is_wrong_usage():
    done = nyrules("rules", "alocate")
    assert (done.code, "Did you mean 'allocate'?" in done.err) == (2, True)
    assert nyrules("rules", "99.1").code == 2
