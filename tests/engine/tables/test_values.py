"""Numbers, dates and the other kinds of value, as people type them."""

from datetime import date, datetime
from fractions import Fraction

import pytest

from nyrules.engine.core.units import COUNT, MW, RATIO, USD
from nyrules.engine.tables import kinds
from nyrules.engine.tables.cells import Invalid
from nyrules.engine.tables.grid import Broken, Merged, Padded, Percent
from nyrules.engine.tables.kinds import ZONE, Day, Number, Style
from nyrules.engine.tables.numbers import Decimals, decimal_mark

MONEY, POWER, SHARE = Number(USD, least=None), Number(MW), Number(RATIO, most=1)


@pytest.mark.parametrize(
    ("kind", "cell", "value"),
    [
        (MONEY, "$1,200.50", Fraction("1200.5")),
        (MONEY, "(500)", -500),
        (MONEY, "−1 200", -1200),
        (MONEY, " $ -   ", 0),
        (MONEY, "2.5E+06", 2_500_000),
        (MONEY, 0.1 + 0.2, Fraction("0.3")),
        (POWER, "45 MW", 45),
        (POWER, " ", None),
        (POWER, "N/A", None),
        (SHARE, "24.4%", Fraction("0.244")),
        (SHARE, Percent(0.244), Fraction("0.244")),
        (Day(), "7/4/26", date(2026, 7, 4)),
        (Day(), "Tuesday, July 14th, 2026", date(2026, 7, 14)),
        (Day(), "14-Jul-26", date(2026, 7, 14)),
        (Day(), "14.07.2026", date(2026, 7, 14)),
        (Day(), "2026-07-14T00:00:00Z", date(2026, 7, 14)),
        (kinds.Moment(), "2026-07-14T18:00Z", datetime(2026, 7, 14, 14)),
        (kinds.Hour(), "12 AM", 0),
        (kinds.Hour(), "HB 17", 17),
        (kinds.MonthsOfYear(), "Dec-Feb", ("Dec", "Jan", "Feb")),
        (kinds.Name(), Padded(276.0, "0276"), "0276"),
        (kinds.Name(), '="0276"', "0276"),
        (kinds.Name(), Merged("Alder\u00a0 Wind"), "Alder Wind"),
        (kinds.Names(), "a; b\\;c", ("a", "b;c")),
        (kinds.Flag(), "FALSE", False),
        (ZONE, "CENTRL", "C"),
        (ZONE, "n.y.c.", "J"),
    ],
)
def test_reads(kind, cell, value):
    assert kind.read(cell, Style()) == value


@pytest.mark.parametrize(
    ("kind", "cell", "code"),
    [
        (MONEY, "$1.2M", "value-invalid"),
        (MONEY, "12,5", "value-ambiguous"),
        (MONEY, "-", "value-ambiguous"),
        (MONEY, "#REF!", "cell-error"),
        (MONEY, Broken(), "cell-uncalculated"),
        (MONEY, Merged(5.0), "value-ambiguous"),
        (POWER, "45 kW", "value-invalid"),
        (POWER, "-1", "value-range"),
        (Number(COUNT), "1.5", "value-invalid"),
        (SHARE, "24.4", "value-range"),
        (Day(), "14/07/2026", "value-invalid"),
        (Day(), "04.07.2026", "value-ambiguous"),
        (kinds.Hour(), "24", "value-range"),
        (kinds.CapabilityPeriod(), "Winter 2026", "value-ambiguous"),
        (kinds.Name(), date(2026, 3, 1), "value-invalid"),
    ],
)
def test_refuses(kind, cell, code):
    with pytest.raises(Invalid) as refusal:
        kind.read(cell, Style())
    assert refusal.value.code.name == code


def test_months_and_periods():
    assert {str(kinds.CalendarMonth().read(text, Style())) for text in ("Jul-26", "7/2026", "202607")} == {"2026-07"}
    assert str(kinds.CapabilityPeriod().read("winter 2026/2027", Style())) == "Winter 2026-27"


def test_day_numbers_follow_the_workbook_epoch():
    assert Day().read(46217.0, Style(epoch=date(1899, 12, 30))) == date(2026, 7, 14)
    assert Day().read(44755.0, Style(epoch=date(1904, 1, 1))) == date(2026, 7, 14)


def test_the_file_settles_its_decimal_mark():
    assert MONEY.read("1.200", Style(decimal_mark(["1.200", "3,5"], ";"))) == 1200
    assert MONEY.read("1.200", Style(decimal_mark(["1.200", "3.5"], ";"))) == Fraction("1.2")
    assert decimal_mark(["1.200"], ";") is Decimals.UNKNOWN
    with pytest.raises(Invalid, match="could be"):
        MONEY.read("1.200", Style(Decimals.UNKNOWN))
