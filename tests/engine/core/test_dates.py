from datetime import date
from fractions import Fraction

import pytest

from nyrules.engine.core.calendar import Month, clock_hours
from nyrules.engine.core.findings import Place, Refused
from nyrules.engine.core.parameters import Parameters, load


def test_capability_periods():
    months = [Month(2026, 4), Month(2026, 5), Month(2026, 10), Month(2026, 11), Month(2027, 1)]
    names = ["Winter 2025-26", "Summer 2026", "Summer 2026", "Winter 2026-27", "Winter 2026-27"]
    assert [str(month.period) for month in months] == names
    assert Month(2027, 1).period.last == date(2027, 4, 30)


def test_clock_changes():
    assert clock_hours(date(2026, 3, 8))[:3] == (0, 1, 3)
    assert clock_hours(date(2026, 11, 1))[:4] == (0, 1, 1, 2)
    assert clock_hours(date(2026, 7, 1)) == tuple(range(24))


def test_a_parameter_holds_only_between_its_dates(tmp_path):
    (tmp_path / "p.yaml").write_text(
        "rate: {unit: ratio, section: MST 1, help: A rate., assumed: true, values: ["
        "{value: 10%, from: 2020-05-01, through: 2024-04-30}, {value: 0.3, from: 2024-05-01}]}"
    )
    parameters = Parameters(load(tmp_path / "p.yaml"))
    assert parameters.on("rate", date(2024, 4, 30)).value == Fraction(1, 10)
    assert parameters.on("rate", date(2024, 5, 1)).value == Fraction(3, 10)
    assert [reading.assumed for reading in parameters.on("rate", date(2024, 5, 1)).readings] == [True]
    with pytest.raises(Refused) as refusal:
        parameters.on("rate", date(2020, 4, 30), Place(cell="B2"))
    assert [(f.code, f.place.cell) for f in refusal.value.findings] == [("outside-dates", "B2")]
