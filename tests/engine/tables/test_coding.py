"""The passes over long columns, against plain Python, with stretches so short that every test crosses several."""

import random
from collections import Counter

import numpy as np
import pytest

from nyrules.engine.tables import coding
from nyrules.engine.tables.grouping import Groups, any_repeated


@pytest.fixture(autouse=True)
def short_stretches(monkeypatch):
    monkeypatch.setattr(coding, "STRETCH_ROWS", 16)


def column(seed, rows=100):
    dice, values = random.Random(seed), []
    while len(values) < rows:
        values += [dice.randrange(120)] * dice.choice([1, 1, 30] if seed % 2 else [1])
    return values[:rows]


@pytest.mark.parametrize("seed", range(4))
def test_codes_are_picked_and_counted(seed):
    values = column(seed)
    codes = np.array(values, coding.code_type(120, len(values)))
    assert coding.picked(np.arange(120) * 1000, codes).tolist() == [1000 * value for value in values]
    assert coding.tally(codes, 120).tolist() == [Counter(values)[code] for code in range(120)]
    assert coding.in_use(codes, 120) == sorted(set(values))


@pytest.mark.parametrize("count", [127, 128, 32_767, 32_768])
def test_a_code_type_has_room_for_one_more(count):
    assert np.iinfo(coding.code_type(count, 100)).max >= count


@pytest.mark.parametrize("seed", range(4))
def test_groups_of_narrow_keys(seed):
    one, other = column(seed), column(seed + 10)
    keys = list(zip(one, other, strict=True))
    rows = [[at for at, own in enumerate(keys) if own == key] for key in sorted(set(keys))]
    groups = Groups(np.array(one, np.int8), np.array(other, np.int8))
    assert [members.tolist() for members in groups.members()] == rows
    assert groups.sizes().tolist() == [len(own) for own in rows]
    assert groups.spread(groups.firsts).tolist() == [keys.index(key) for key in keys]


def test_a_repeat_is_found_wherever_it_lies():
    series, hours = np.divmod(np.arange(50), 7)
    assert not any_repeated(series, hours)
    assert not any_repeated(series[::-1], hours[::-1])
    for at in range(50):
        assert any_repeated(np.insert(series, at, series[at]), np.insert(hours, at, hours[at]))
        assert any_repeated(np.append(series, series[at]), np.append(hours, hours[at]))
