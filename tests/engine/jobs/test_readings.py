"""`--readings` says what each other fair reading would move."""

from nyrules import api
from support import load_cases, nyrules, run_tables, write_tables

# 100.09 MW must be bid as 100. Measured from 100.09, the 90 MW bid is 0.09 MW shorter: 1.5 × $6 × 90 ÷ 30 = $27.
EVENTS = {"events": "resource,date,hour,icap_mw,offered_mw,spot_price\nRidge,2026-06-10,15,100.09,90,6\n"}


def test_each_alternative_that_the_result_rests_on_is_priced(tmp_path):
    done = run_tables("sanctions", tmp_path, EVENTS, "--readings")
    effects = done.tables["reading_effects"]
    assert done.tables["totals"][0]["amount"] == 3000
    first = next(row for row in effects if row["figure"] == "Total due")
    assert (first["reading"], first["choice"], first["value"], first["change"]) == (
        "shortfall_from",
        "unrounded",
        3027,
        27,
    )
    assert [row["unit"] for row in effects] == sorted((row["unit"] for row in effects), key="$".__ne__)
    # No late item or storage is here, so their readings are not tried.
    assert {row["reading"] for row in effects} == {"shortfall_from"}


def test_a_choice_that_is_taken_is_compared_with_ours(tmp_path):
    done = run_tables("sanctions", tmp_path, EVENTS, "--set", "shortfall_from=unrounded", "--set", "readings=yes")
    assert {(row["choice"], row["change"]) for row in done.tables["reading_effects"] if row["unit"] == "$"} == {
        ("rounded", -27)
    }


def test_the_table_is_there_only_when_asked_for(tmp_path):
    inputs = write_tables(tmp_path / "in", EVENTS)
    assert "reading_effects" not in api.sanctions(inputs)
    assert len(api.sanctions(inputs, readings=True)["reading_effects"]) > 0
    assert nyrules("sanctions", inputs, "--set", "readings=perhaps").code == 2


def test_a_statements_lines_are_not_compared_by_their_numbers(tmp_path):
    # This reading takes a charge away, so the statement's total moves up a line. It has not changed by all of itself.
    case = next(one for one in load_cases("sanctions") if "withdrawal_outside_window" in str(one.get("options")))
    done = run_tables("sanctions", tmp_path, case["tables"], *case["options"], "--readings")
    dollars = [row for row in done.tables["reading_effects"] if row["unit"] == "$"]
    total = max(abs(row["change"]) for row in dollars if row["figure"] == "Total due")
    assert max(abs(row["change"]) for row in dollars) == total
