"""A PSS/E RAW or MATPOWER case as pypowsybl reads it, and the DC shift factors that pypowsybl works out on it."""

import io
import logging
import math
import re
import tempfile
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ....core.errors import UsageError
from ....core.findings import Place, Refused
from ....core.frozen import frozen
from ....running.attachment import Attachment
from .codes import CASE_UNREADABLE
from .formats import matpower, raw
from .formats.prepared import BadCase, Prepared

Floats = NDArray[np.float64]
_UNLIMITED_MW = 9999
"""What cases give as the capacity of a generator whose capacity they do not know."""
_FACTORS_AT_ONCE = 250_000
"""pypowsybl holds an object for each factor, so asking for fewer at once bounds its memory."""
_LEG = re.compile(r"(T-(\d+)-(\d+)-(\d+)-(.*))-Leg\d")


def _library() -> Any:
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):  # It remarks on extras of its own.
            import pypowsybl
    except ImportError:
        raise UsageError('Reading a network case needs the grid extra: pip install "nyrules[grid]"') from None
    logging.getLogger("powsybl").setLevel(logging.CRITICAL)
    return pypowsybl


def _prepared(file: Attachment, wants_highest_rate: Callable[[], bool]) -> Prepared:
    suffix, content = Path(file.name).suffix.lower(), file.content.removeprefix(b"\xef\xbb\xbf")
    if suffix != ".raw":
        return matpower.from_text(content) if suffix == ".m" else matpower.from_mat(content)
    prepared = raw.from_raw(content, highest_rate=False)
    return raw.from_raw(content, highest_rate=True) if prepared.has_higher_rates and wants_highest_rate() else prepared


@frozen
class Branch:
    """A line, a transformer, or one winding of a three-winding transformer."""

    id: str
    ends: tuple[int, int]
    """Positions among the buses. Flow is counted from the first."""
    others: tuple[str, ...]
    """The numbers of the buses that name it together with its first."""
    circuit: str
    in_service: bool
    transformer: bool
    rating_mw: float | None
    angles: tuple[float, float, float] | None
    """A phase shifter's least, present and greatest angle, in degrees."""
    switch: bool
    """Whether it stands for a switching device."""


class Case:
    def __init__(self, file: Attachment, wants_highest_rate: Callable[[], bool]) -> None:
        """`wants_highest_rate` is asked only if a RAW file gives a choice."""
        self.name, self._pp = file.name, _library()
        try:
            prepared = _prepared(file, wants_highest_rate)
            self._network = self._load(prepared)
        except BadCase as problem:
            fix = "Correct it, or save it again as PSS/E RAW version 32, 33 or 35, or as a MATPOWER .m or .mat file."
            place = Place(file.name, cell=f"line {problem.line}" if problem.line else "")
            raise Refused(CASE_UNREADABLE.at(place, f"This network case cannot be read: {problem}. {fix}")) from None
        self.omissions, self._switches = prepared.omissions, prepared.switches
        self.decimals = 3 if prepared.has_ties else 6
        """The decimals to which its MW are sound. The reactance that a tie is given moves the later ones."""
        self.ignores_higher_rates = prepared.has_higher_rates and not wants_highest_rate()
        buses = self._network.get_bus_breaker_view_buses()
        self._ids: list[str] = list(buses.index)
        self._levels: list[str] = list(buses["voltage_level_id"])
        self._position = {bus: at for at, bus in enumerate(self._ids)}
        self.buses = [re.sub(r"^(B|BUS-)(?=\d+$)", "", bus) for bus in self._ids]
        """Each bus's number. The star point of a three-winding transformer has a name instead."""
        self.kv: Floats = self._network.get_voltage_levels()["nominal_v"][self._levels].to_numpy(float)
        self.connected: NDArray[np.bool_] = (
            (buses["connected_component"] == 0) & (buses["synchronous_component"] == 0)
        ).to_numpy()
        self.branches = self._branches()
        generators, loads = (
            self._network.get_generators(all_attributes=True),
            self._network.get_loads(all_attributes=True),
        )
        running = generators["target_p"] * generators["connected"]
        self.dispatch_mw = self._by_bus(generators, running.clip(lower=0))
        self.capacity_mw = self._by_bus(
            generators, generators["max_p"].where(generators["max_p"] < _UNLIMITED_MW, running).clip(lower=0)
        )
        self.capacity_unknown = self._by_bus(generators, generators["max_p"] >= _UNLIMITED_MW) > 0
        """The buses with a generator whose output stands in for its capacity."""
        self.load_mw = self._by_bus(loads, loads["p0"] * loads["connected"])
        # Every injection is given to `flows` instead.
        self._network.update_generators(id=list(generators.index), target_p=[0.0] * len(generators))
        self._network.update_loads(id=list(loads.index), p0=[0.0] * len(loads))
        self._probed: set[int] = set()

    def _load(self, prepared: Prepared) -> Any:
        with tempfile.TemporaryDirectory() as folder:  # pypowsybl goes by the name, and wants it plain.
            (path := Path(folder, f"case{prepared.suffix}")).write_bytes(prepared.content)
            try:
                network = self._pp.network.load(path, {"matpower.import.ignore-base-voltage": "false"})
                self._pp.network.replace_3_windings_transformers_with_3_2_windings_transformers(network)
            except self._pp.PyPowsyblError as problem:
                raise BadCase(" ".join(str(problem).replace(folder, "").split()).rstrip(".")) from None
        if not len(network.get_branches(attributes=[])):
            raise BadCase("it holds no lines")
        return network

    def _by_bus(self, table: Any, mw: Any) -> Floats:
        at = np.array([self._position[bus] for bus in table["bus_breaker_bus_id"]], np.intp)
        return np.bincount(at, mw.to_numpy(float), len(self._ids)).astype(float)

    def _branches(self) -> list[Branch]:
        table = self._network.get_branches(all_attributes=True)
        ends = {
            name: (self._position[one], self._position[two])
            for name, one, two in zip(
                table.index, table["bus_breaker_bus1_id"], table["bus_breaker_bus2_id"], strict=True
            )
        }
        ratings, angles, seen = self._ratings(ends), self._angles(), Counter[frozenset[int]]()
        branches = []
        for name, kind, on in zip(table.index, table["type"], table["connected1"] & table["connected2"], strict=True):
            seen[frozenset(ends[name])] += 1
            others: tuple[str, ...] = (self.buses[ends[name][1]],)
            circuit = name.split("-", 3)[-1] if name[:2] in ("L-", "T-") else str(seen[frozenset(ends[name])])
            if leg := _LEG.fullmatch(name):
                others, circuit = tuple(bus for bus in leg.groups()[1:4] if bus != self.buses[ends[name][0]]), leg[5]
            branches.append(
                Branch(
                    name,
                    ends[name],
                    others,
                    circuit.strip(),
                    bool(on),
                    kind != "LINE",
                    ratings.get(name),
                    angles.get(name),
                    (frozenset(self.buses[end] for end in ends[name]), circuit.strip()) in self._switches,
                )
            )
        return branches

    def _ratings(self, ends: dict[str, tuple[int, int]]) -> dict[str, float]:
        read = getattr(self._network, "get_loading_limits", None) or self._network.get_operational_limits  # Renamed.
        limits = read(all_attributes=True).reset_index()
        ratings: dict[str, float] = {}
        for name, side, kind, value in zip(*(limits[c] for c in ("element_id", "side", "type", "value")), strict=True):
            if name in ends and 0 < value < 1e12:
                mva = value * math.sqrt(3) * self.kv[ends[name][side == "TWO"]] / 1000 if kind == "CURRENT" else value
                ratings[name] = max(round(float(mva), 3), ratings.get(name, 0))
        return ratings

    def _angles(self) -> dict[str, tuple[float, float, float]]:
        taps = self._network.get_phase_tap_changers()["tap"]
        steps = -self._network.get_phase_tap_changer_steps()["alpha"]  # PSS/E and MATPOWER count the other way.
        return {name: (steps[name].min(), steps[name][tap], steps[name].max()) for name, tap in taps.items()}

    def flows(self, rows: Sequence[Branch], injections: Sequence[dict[int, float]]) -> Floats:
        """The flow on each of `rows` from each set of MW by bus. The slack bus takes up what a set does not balance."""
        if new := sorted({bus for one in injections for bus in one} - self._probed):
            zeros = [0.0] * len(new)
            levels, buses = [self._levels[bus] for bus in new], [self._ids[bus] for bus in new]
            self._network.create_loads(
                id=[f"probe {bus}" for bus in new], voltage_level_id=levels, bus_id=buses, p0=zeros, q0=zeros
            )
            self._probed.update(new)
        # pypowsybl scales a set to 1 MW, so what is injected and what is withdrawn go as two sets.
        parts = [
            (column, sign * sum(part.values()), part)
            for column, one in enumerate(injections)
            for sign in (1, -1)
            if (part := {f"probe {bus}": sign * mw for bus, mw in one.items() if sign * mw > 0})
        ]
        make = self._pp.sensitivity.create_zone_from_injections_and_shift_keys
        flows, step = np.zeros((len(rows), len(injections))), max(_FACTORS_AT_ONCE // max(len(rows), 1), 1)
        for first in range(0, len(parts) if rows else 0, step):
            some = parts[first : first + step]
            zones = [make(f"set {at}", list(part), list(part.values())) for at, (_, _, part) in enumerate(some)]
            factors = self._run(rows, [zone.id for zone in zones], zones).get_sensitivity_matrix().to_numpy()
            for (column, mw, _), factor in zip(some, np.nan_to_num(factors), strict=True):
                flows[:, column] += mw * factor
        return flows

    def fixed_flows(self, rows: Sequence[Branch], shifters: Sequence[Branch]) -> tuple[Floats, Floats]:
        """The flows that the case's phase shifts cause, and the flows per degree of each shifter."""
        self._add_tap_changers([branch.id for branch in shifters])
        # pypowsybl wants at least one variable, so a probe stands first.
        self.flows([], [{(bus := int(self.connected.argmax())): 1.0}])
        done = self._run(rows, [f"probe {bus}", *(branch.id for branch in shifters)], [])
        fixed, per_degree = done.get_reference_matrix().to_numpy()[0], done.get_sensitivity_matrix().to_numpy()[1:]
        return np.nan_to_num(fixed), -np.nan_to_num(per_degree.T)

    def _add_tap_changers(self, transformers: Sequence[str]) -> None:
        """A PAR at zero degrees is read as a plain transformer, whose angle pypowsybl will not vary."""
        import pandas as pd

        if plain := sorted(set(transformers) - set(self._network.get_phase_tap_changers().index)):
            ids = pd.Index(plain, name="id")
            changers = pd.DataFrame({"low_tap": 0, "tap": 0, "regulation_mode": "CURRENT_LIMITER"}, ids)
            steps = pd.DataFrame({"rho": 1.0, "alpha": 0.0, "r": 0.0, "x": 0.0, "g": 0.0, "b": 0.0}, ids)
            self._network.create_phase_tap_changers(changers, steps)

    def _run(self, rows: Sequence[Branch], variables: list[str], zones: list[Any]) -> Any:
        analysis = self._pp.sensitivity.create_dc_analysis()
        analysis.set_zones(zones)
        analysis.add_branch_flow_factor_matrix([branch.id for branch in rows], variables)
        try:
            return analysis.run(self._network, self._pp.loadflow.Parameters(distributed_slack=False))
        except self._pp.PyPowsyblError as problem:
            message = f"No DC power flow can be run on this case: {problem}. Check its reactances and its generators."
            raise Refused(CASE_UNREADABLE.at(Place(self.name), message)) from None
