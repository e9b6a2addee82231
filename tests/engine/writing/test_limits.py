"""Every formula and sheet stays within what Excel opens."""

import re
from fractions import Fraction
from itertools import accumulate
from pathlib import Path

import openpyxl
import pytest

from nyrules.engine.core.figure import constant, derived, greater, total, verdict, where
from nyrules.engine.core.units import USD
from nyrules.engine.core.working import Wording
from nyrules.engine.writing import limits
from nyrules.engine.writing.book import Book
from nyrules.engine.writing.formulas import Address, Formulas
from support import CLASS_YEAR, nyrules, run_tables


def assert_fits(formula):
    bare = re.sub(r'"[^"]*"', "", formula)
    assert len(formula) <= 8192
    assert max(accumulate((letter == "(") - (letter == ")") for letter in bare)) <= 64
    assert all(len(text) <= 255 for text in re.findall(r'"([^"]*)"', formula))
    assert all(arguments.count(",") < 255 for arguments in re.findall(r"\(([^()]*)\)", bare))


def test_a_long_ledger(tmp_path):
    assert nyrules("ledger", Path(__file__).with_name("long_ledger"), "-o", tmp_path / "out.xlsx").code == 0
    book = openpyxl.load_workbook(tmp_path / "out.xlsx", read_only=True)
    formulas = [cell for sheet in book for row in sheet.values for cell in row if str(cell).startswith("=")]
    assert len(formulas) > 100
    for formula in formulas:
        assert_fits(formula)


def cells_between(match):
    return ",".join(f"A{row}" for row in range(int(match[1]), int(match[2]) + 1))


def fold(step):
    def build(leaves):
        figure = leaves[0]
        for leaf in leaves[1:]:
            figure = step(figure, leaf)
        return figure

    return build


@pytest.mark.parametrize(
    ("count", "build"),
    [
        (300, fold(lambda left, leaf: left + leaf * leaf * leaf - leaf * leaf)),
        (150, fold(lambda left, leaf: greater(leaf, left))),
        (150, fold(lambda left, leaf: leaf - left)),
        (3000, lambda leaves: total(leaves, USD) + total(leaves[1:], USD) * 2),
    ],
    ids=["long", "nested", "bracketed", "scattered"],
)
def test_a_formula_is_worked_out_in_parts_that_give_its_value(count, build):
    leaves = [derived(number, USD, "leaf", "") for number in range(1, count + 1)]
    cells = {leaf: Address("Inputs", 2 * row, 0) for row, leaf in enumerate(leaves)}
    values, parts = {cell.seen_from(""): leaf.value for leaf, cell in cells.items()}, [build(leaves)]

    def spill(part):
        parts.append(part)
        return Address("Steps", len(parts) - 1, 0)

    formulas, texts = Formulas(cells, spill), {}
    for row, part in enumerate(parts):
        texts[f"A{row + 1}"] = formulas.formula(part, "Steps", row, 0)
        assert_fits(texts[f"A{row + 1}"])

    assert Wording(cells).working(parts[0])

    def value(cell):
        if cell not in values:
            listed = re.sub(r"A(\d+):A(\d+)", cells_between, texts[cell][1:])
            code = re.sub(r"(Inputs!)?A\d+", r"value('\g<0>')", listed)
            values[cell] = eval(code, {"value": value, "SUM": lambda *terms: sum(terms), "MAX": max})
        return values[cell]

    assert len(parts) > 1 and value("A1") == parts[0].value


def test_a_long_text_in_a_formula_is_joined_from_pieces():
    choice = where(constant(Fraction(1)) > 0, verdict("word " * 200), verdict("no"))
    formula = Formulas({}, None).formula(choice, "Steps", 1, 0)
    assert_fits(formula)
    assert "word " * 200 in formula.replace('"&"', "")


def test_names_and_texts_are_cut_to_fit():
    book = Book("")
    names = [book.sheet("deliverability incremental_tccs_" + end).name for end in "ab"]
    assert names == ["deliverability incremental_tccs", "deliverability incremental_tc 2"]
    assert limits.cut("🌞" * 20_000) == "🌞" * 16_383 + "…"


def test_too_many_rows_are_refused_on_every_kind_of_sheet(tmp_path, monkeypatch):
    run_tables("allocate", tmp_path, CLASS_YEAR)
    (tmp_path / "s.yaml").write_text("scenarios: [{name: more, cells: [{table: impacts, column: mw, plus: 1}]}]")
    scenarios = "allocate", tmp_path / "in", "--scenarios", tmp_path / "s.yaml"
    assert nyrules(*scenarios, "--only", "more", "-o", tmp_path / "more.xlsx").code == 0
    monkeypatch.setattr(limits, "ROWS", 3)
    for arguments in (scenarios, ("diff", tmp_path / "out.xlsx", tmp_path / "more.xlsx")):
        done = nyrules(*arguments, "-o", tmp_path / "long.xlsx")
        assert (done.code, "more than Excel can open" in " ".join(done.err.split())) == (4, True)
    assert not (tmp_path / "long.xlsx").exists()
