"""Headings, recognition, body rows, keys and references, on small tables declared here."""

from fractions import Fraction

import pytest

from nyrules.engine.core.findings import Findings
from nyrules.engine.core.units import MW, RATIO, USD
from nyrules.engine.reading.reader import cross_check, read_table
from nyrules.engine.reading.recognise import recognise
from nyrules.engine.tables.grid import Grid, Source, columns_of
from nyrules.engine.tables.kinds import Name, Number
from nyrules.engine.tables.rows import Row, optional, required
from support import CLASS_YEAR, run_tables


class Party(Row, table="parties", key=("party",)):
    party = required(Name(), "Who.")
    cost = required(Number(USD), "What it pays.")
    size_mw = optional(Number(MW), "Its size.")
    share = optional(Number(RATIO, most=1), "Its share.")


class Use(Row, table="uses"):
    party = required(Name(), "Who.", refers=(Party.party,))
    line = required(Name(), "What it uses.")
    mw = required(Number(MW), "How much.")


class Book:
    """Reads sheets given as text, with `|` between rows and `,` between cells."""

    def __init__(self, **sheets):
        grids = [Grid("in.xlsx", n, columns_of(row.split(",") for row in t.split("|"))) for n, t in sheets.items()]
        self.all = findings = Findings()
        found = recognise([Source("in.xlsx", "", grids)], (Party, Use), "test", findings).found
        self.tables = {t: read_table(t, [f for f in found if f.headings.table is t], findings) for t in (Party, Use)}
        cross_check(self.tables)
        self.findings = [f"{finding.code} {finding.place.cell}".strip() for finding in findings]

    def __getitem__(self, column):
        data = self.tables[column.owner]
        return [data.stored(column, position) for position in range(len(data))]


def test_titles_blank_columns_empty_rows_and_footnotes():
    book = Book(parties="Class Year 2021||,PARTY , Cost ($),Size [MW]|,A,$5,2||,B,6,|,Note: draft")
    assert (book[Party.cost], book[Party.size_mw], book.findings) == ([5, 6], [2, None], ["row-skipped B7"])


@pytest.mark.parametrize(
    ("unit", "cost"),
    [
        ("($M)", 1_100_000),
        ("$MM", 1_100_000),
        ("in millions", 1_100_000),
        ("(USDm)", 1_100_000),
        ("$000", 1100),
        ("($'000s)", 1100),
        ("($k)", 1100),
        ("(x1000)", 1100),
        ("($bn)", 1_100_000_000),
    ],
)
def test_money_is_converted_exactly_and_visibly(unit, cost):
    book = Book(parties=f"party,Cost {unit}|A,1.1")
    assert (book[Party.cost], book.findings) == ([cost], ["sheet-layout"])
    assert f"'Cost {unit}' was converted to $" in next(iter(book.all)).message


@pytest.mark.parametrize("unit", ["(EUR)", "($/kW)", "(%)", "MW", "($/year)", "(m)", "(cents)"])
def test_money_in_a_unit_that_cannot_be_converted_is_refused(unit):
    assert Book(parties=f"party,Cost {unit}|A,5").findings[0] == "column-unit B1"


@pytest.mark.parametrize(("heading", "mw"), [("Size (kW)", "0.0007"), ("size_kw", "0.0007"), ("Size [GW]", "700")])
def test_power_is_converted(heading, mw):
    assert Book(parties=f"party,cost,{heading}|A,5,0.7")[Party.size_mw] == [Fraction(mw)]


@pytest.mark.parametrize("heading", ["Size MWh", "Size (MVA)", "Size ($)"])
def test_power_in_a_unit_that_cannot_be_converted_is_refused(heading):
    assert Book(parties=f"party,cost,{heading}|A,5,1").findings[0] == "column-unit C1"


def test_a_cell_that_contradicts_its_headings_unit_is_refused():
    assert Book(parties="party,cost,Size (kW)|A,5,45 MW").findings[0] == "value-invalid C2"


def test_a_title_scales_the_columns_that_give_no_unit():
    assert Book(parties="All costs in $ millions|party,cost|A,5")[Party.cost] == [5_000_000]
    assert Book(parties="All costs in $ millions|party,Cost ($)|A,5").findings == ["column-unit A1"]
    assert Book(parties="Upgrades over $5M|party,cost|A,5").findings == []
    assert Book(parties="Sizes in kW|party,cost,size|A,5,1500")[Party.size_mw] == [Fraction("1.5")]
    assert Book(parties="Meters read in kW|party,cost,size_mw|A,5,1500")[Party.size_mw] == [1500]


def test_a_row_of_units_counts_as_part_of_the_headings():
    book = Book(parties="party,cost,size,share|-,$,(MW),%|A,5,1,40")
    assert (book[Party.share], book.findings) == ([Fraction("0.4")], ["row-skipped A2"])
    assert Book(parties="party,cost|,-|A,5").findings == ["row-skipped A2"]
    assert Book(parties="party,cost|,$M|A,5")[Party.cost] == [5_000_000]


@pytest.mark.parametrize(
    ("heading", "finding"),
    [("sise_mw", "column-resembled C1"), ("remarks", "column-skipped C1"), ("COST", "column-repeated C1")],
)
def test_further_columns(heading, finding):
    assert Book(parties=f"party,cost,{heading}|A,5,1").findings == [finding]


@pytest.mark.parametrize(
    ("rows", "parties", "findings"),
    [
        ("Total,3", "A B", ["row-skipped A4"]),
        (",3", "A B", ["row-skipped A4"]),
        ("Total cost (USD),9", "A B", ["row-doubtful A4"]),
        ("Total,9|C,4", "A B C", ["row-doubtful A4"]),
        ("Upstate subtotal,3|C,4|Total,4|Grand total,7", "A B C", [f"row-skipped A{row}" for row in (4, 6, 7)]),
        ("Total Energy,9", "A B Total Energy", []),
        ("Total Energy,3", "A B", ["row-doubtful A4"]),
        ("party,cost|C,3", "A B C", ["row-skipped A4"]),
    ],
)
def test_totals_and_repeated_headings(rows, parties, findings):
    book = Book(parties=f"party,cost|A,1|B,2|{rows}")
    assert (" ".join(book[Party.party]), book.findings) == (parties, findings)


def test_a_row_with_all_its_names_is_data_even_if_it_is_the_sum():
    assert Book(uses="party,line,mw|A,x,1|B,x,2|Total,x,3")[Use.mw] == [1, 2, 3]


def test_a_last_row_that_lacks_one_name_is_no_total():
    assert Book(uses="party,line,mw|A,x,1|B,x,2|C,,3").findings == ["cell-blank B4"]


def test_a_table_is_known_by_its_headings_and_strangers_are_passed_over():
    book = Book(Sheet1="party,cost|A,5", Notes="Ask the planners")
    assert (book[Party.cost], book.findings) == ([5], ["sheet-skipped"])


@pytest.mark.parametrize(("sheet", "mw"), [("uses 2", [1, 2]), ("uses (2)", [1]), ("uses_old", [1]), ("Other", [1])])
def test_continuations_are_joined_and_spare_copies_are_not(sheet, mw):
    book = Book(uses="party,line,mw|A,x,1", **{sheet: "party,line,mw|A,x,2"})
    assert (book[Use.mw], book.findings) == (mw, [] if len(mw) == 2 else ["table-resembled"])


def test_every_fault_is_reported_in_one_pass():
    book = Book(parties="party,cost,size|0276,,#N/A|B,1|B,2", uses="party,line,mw|276,x,1|b,x,2")
    assert book.findings == ["cell-blank B2", "cell-error C2", "key-repeated A4", "reference-unknown A2"]
    assert "Did you mean '0276'?" in list(book.all)[-1].message
    assert book[Use.party] == [None, "B"]


def test_repeated_findings_are_counted():
    findings = list(Book(uses="party,line,mw" + "|A,x,many" * 2200).all)
    assert [(one.place.cell, one.count) for one in findings] == [("C2", 2200)]
    assert findings[0].message.endswith("The same in 2,199 more places: C3, C4, C5, C6, C7, …")


def test_like_findings_are_listed_up_to_ten_and_survive_being_collected_again():
    findings = Book(uses="party,line,mw" + "".join(f"|A,x{n},many{n}" for n in range(30))).all
    assert [one.count for one in findings] == [1] * 9 + [21]
    findings.extend(list(findings))
    assert [one.place.cell for one in findings.each()] == [f"C{row}" for row in range(2, 32)]


def test_a_named_table_that_lacks_columns_is_not_taken_for_another(tmp_path):
    # With `upgrade` and `project` these would do for `impacts`, but they have more in common with `projects`.
    done = run_tables(
        "allocate", tmp_path, CLASS_YEAR | {"projects": "project,upgrade,mw,zone,developer\nP,U1,5,A,D\n"}
    )
    assert (done.code, {finding.split()[0] for finding in done.findings} >= {"column-ambiguous"}) == (3, True)


def test_another_commands_table_is_not_taken_for_one_of_ours(tmp_path):
    candidates = "upgrade,constraints,mw,cost,category\nU2,East,100,5,byway\n"
    done = run_tables("allocate", tmp_path, CLASS_YEAR | {"candidates": candidates})
    assert [row["upgrade"] for row in done.tables["upgrades"]] == ["U1"]
