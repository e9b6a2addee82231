import io
from decimal import Decimal

import pandas as pd
import pytest

from nyrules import api
from nyrules.engine.jobs import registry
from support import CLASS_YEAR, write_tables


@pytest.fixture
def frames():
    return {name: pd.read_csv(io.StringIO(text)) for name, text in CLASS_YEAR.items() if name != "settings"}


def test_every_command_has_a_documented_function():
    assert all(name in api.__all__ and getattr(api, name).__doc__ for name in registry.SUMMARIES)


def test_paths_and_frames_give_the_same_tables(frames, tmp_path):
    from_frames = api.allocate(frames, settings={"class_year": 2021})
    assert from_frames["shares"].set_index("project").cost.to_dict() == {"0276": 1_820_000, "B": 5_380_000}
    assert from_frames["shares"].equals(api.allocate(write_tables(tmp_path, CLASS_YEAR))["shares"])
    assert from_frames["shares"].equals(api.allocate(*frames.values(), settings={"class_year": 2021})["shares"])
    assert from_frames.findings.empty


def test_options(frames, tmp_path):
    tables = api.allocate(frames, without="B", settings={"class_year": 2021}, exact=True, output=tmp_path / "a.xlsx")
    assert tables["upgrades"].remainder_cost.tolist() == [Decimal("10180000.00")]
    assert (tmp_path / "a.xlsx").exists()


def test_bad_input_raises_with_its_cell(frames):
    frames["impacts"].loc[1, "mw"] = None
    with pytest.raises(api.Refused, match="impacts!C3: mw is blank"):
        api.allocate(frames, settings={"class_year": 2021})
    with pytest.raises(api.UsageError):
        api.allocate(frames, settings={"klass": 1})
