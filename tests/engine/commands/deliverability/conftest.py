"""Small networks, written as PSS/E RAW text or as a MATPOWER case, and a way to run a study on one."""

from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count

import numpy as np
import pytest
from scipy.io import savemat

import support
from nyrules.engine.running.command import Request
from support import run_tables


@dataclass(frozen=True)
class Grid:
    lines: dict
    """By `from-to` or `from-to #circuit`: a rating, or a dict of `mw`, `x`, `on`, and `angle` and `reach` for a PAR."""
    generators: dict = field(default_factory=dict)
    loads: dict = field(default_factory=dict)
    three_winding: tuple = ()
    """Its three buses. Each winding has a reactance of 0.05 and a rating of 120."""

    def but(self, lines=(), **changes):
        return replace(self, lines=self.lines | dict(lines), **changes)

    def _branches(self):
        for name, given in self.lines.items():
            ends, _, circuit = name.partition(" #")
            values = {"x": 0.1, "on": 1, "angle": None, "reach": 0}
            yield (
                *map(int, ends.split("-")),
                circuit or "1",
                values | (given if isinstance(given, dict) else {"mw": given}),
            )

    def _buses(self):
        buses = {bus for one in self._branches() for bus in one[:2]} | {
            *self.generators,
            *self.loads,
            *self.three_winding,
        }
        return {bus: 3 if bus == 1 else 2 if bus in self.generators else 1 for bus in sorted(buses)}

    def raw(self):
        lines, transformers = [], []
        for one, two, circuit, b in self._branches():
            if b["angle"] is None:
                lines.append(f"{one},{two},'{circuit}',0,{b['x']},0,{b['mw']},0,0,0,0,0,0,{b['on']},1,0,1,1")
                continue
            control = f"3,0,{b['reach']},{-b['reach']},50,40" if b["reach"] else "0,0,1.1,0.9,1.1,0.9"
            transformers += [f"{one},{two},0,'{circuit}',1,1,1,0,0,2,'PAR',{b['on']},1,1", f"0,{b['x']},100"]
            transformers += [f"1,0,{b['angle']},{b['mw']},0,0,{control},33,0,0,0,0", "1,0"]
        if self.three_winding:
            transformers += [
                "{},{},{},'1',1,1,1,0,0,2,'T3',1,1,1".format(*self.three_winding),
                "0,0.1,100," * 3 + "1,0",
            ]
            transformers += ["1,0,0,120,0,0,0,0,1.1,0.9,1.1,0.9,33,0,0,0,0"] * 3
        sections = [
            [f"{bus},'B{bus}',345,{kind},1,1,1,1,0" for bus, kind in self._buses().items()],
            [f"{bus},'1',1,1,1,{mw},0,0,0,0,0,1" for bus, mw in self.loads.items()],
            [],
            [f"{bus},'1',{mw},0,99,-99,1,0,100,0,0.2,0,0,1,1,100,{mw},0,1,1" for bus, mw in self.generators.items()],
            lines,
            transformers,
            *[[]] * 13,
        ]
        return "\n".join(
            ["0,100,33,0,1,60", "Invented", "", *(row for some in sections for row in (*some, "0")), "Q\n"]
        )

    def save_matpower(self, path, **more):
        case = {
            "bus": [
                [bus, kind, self.loads.get(bus, 0), 0, 0, 0, 1, 1, 0, 345, 1, 1.1, 0.9]
                for bus, kind in self._buses().items()
            ],
            "gen": [[bus, mw, 0, 99, -99, 1, 100, 1, mw, 0, *[0] * 11] for bus, mw in self.generators.items()],
            "branch": [
                [one, two, 0, b["x"], 0, b["mw"], 0, 0, b["angle"] is not None, b["angle"] or 0, b["on"], -360, 360]
                for one, two, _, b in self._branches()
            ],
        }
        matrices = {name: np.array(rows, float) for name, rows in (case | more).items()}
        savemat(path, {"mpc": {"version": "2", "baseMVA": 100.0, **matrices}})
        return path


@pytest.fixture
def triangle():
    """Equal reactances, so a third of what bus 1 sends to bus 3 goes by way of bus 2."""
    return Grid({"1-2": 150, "2-3": 300, "1-3": 300}, generators={1: 100, 3: 500}, loads={3: 400})


@pytest.fixture
def grid():
    return Grid


@pytest.fixture
def use_case(tmp_path, monkeypatch):
    """Gives a grid to every later `support.calculated`, which writes no workbook. None takes it away again."""
    pytest.importorskip("pypowsybl")

    def use(case):
        if isinstance(case, Grid):
            (tmp_path / "case.raw").write_text(case.raw())
            case = tmp_path / "case.raw"
        monkeypatch.setattr(support, "Request", partial(Request, paths=[case] if case else []))

    return use


@pytest.fixture
def study(tmp_path):
    """Runs a grid, or a case file. Unless the tables say otherwise, P adds 100 × 0.9 = 90 MW at bus 1 in zone A."""
    pytest.importorskip("pypowsybl")
    numbers = count()
    defaults = {
        "settings": "name,value\nclass_year,2021\n",
        "buses": "bus,zone\n1,A\n2,B\n3,C\n",
        "zones": "zone,ucdf,lfu\nA,0,0\nB,0,0\nC,0,0\nG,0,0\n",
        "projects": "project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,bus\nP,Alder,A,100,100,10%,1\n",
    }

    def run(case, *options, **tables):
        folder = tmp_path / str(next(numbers))
        folder.mkdir()
        if isinstance(case, Grid):
            (folder / "case.raw").write_text(case.raw())
            case = folder / "case.raw"
        return run_tables("deliverability", folder, defaults | tables, case, *options)

    return run
