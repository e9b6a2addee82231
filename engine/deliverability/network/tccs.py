"""The Incremental TCCs that an Expansion makes feasible beside the existing TCCs (OATT 19.2.2.3, 19.2.2.5)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, milp

from ...core.figure import Figure, total
from ...core.findings import Refused
from ...core.names import listed, name_order
from ...core.study import studied
from ...core.units import COUNT, MW
from ...sheets.cells import Invalid
from ...sheets.command import Run
from ...sheets.data import Unreadable
from ...sheets.kinds import ZONE, Style
from ...sheets.tables import AnyColumn
from . import notes, outputs
from .case import Floats
from .model import Network
from .model import network as network_of
from .outages import Outages, components, without
from .places import pro_rata
from .reach import Reach, reach
from .tables import ExistingTcc, ExpansionElement, TccRequest

_SECTION = "OATT 19.2.2.5"
_TOLERANCE_MW = 1e-6
Path = TccRequest | ExistingTcc


def _point(network: Network, row: Path, column: AnyColumn) -> dict[int, float]:
    places, text = network.places, row.data.value(column, row.position)
    try:
        buses = places.named(ZONE.parse(text, Style()))
    except Invalid:
        return {places.bus(row, column): 1.0}
    if not (found := pro_rata(network.case.load_mw, buses)):
        row.report(notes.BUS_UNKNOWN, column, f"The case has no load in {text}. Give a bus number.")
        raise Unreadable
    return found


def _injection(network: Network, row: Path) -> dict[int, float]:
    source, sink = _point(network, row, type(row).poi), _point(network, row, type(row).pow)
    return {bus: source.get(bus, 0) - sink.get(bus, 0) for bus in source | sink}


@dataclass
class _State:
    """The network without some Expansions, in one season."""

    network: Network
    lost: list[int]
    upper: Floats
    outages: Outages
    cut_off: NDArray[np.bool_]

    @classmethod
    def of(cls, network: Network, absent: Sequence[ExpansionElement], winter: bool) -> "_State":
        upper, lost = network.upper.copy(), []
        for at, rating in network.ratings.items():
            if winter and rating.winter_mw is not None and at in network.row and np.isfinite(upper[network.row[at]]):
                upper[network.row[at]] = float(rating.winter_mw.value)
        for row in absent:
            line = network.row[network.places.branch(row)[0]]
            earlier = row.earlier_winter_mw if winter and row.earlier_winter_mw is not None else row.earlier_rating_mw
            if earlier is None:
                lost.append(line)
            else:
                upper[line] = float(earlier.value)
        if not lost:
            return cls(network, lost, upper, network.outages, np.zeros(len(network.case.buses), bool))
        left = {name: rest for name, some in network.lost.items() if (rest := [r for r in some if r not in lost])}
        cut_off, *cuts = components(
            network.case, [[network.elements[r] for r in (*lost, *some)] for some in ([], *left.values())]
        )
        # A contingency that splits only this weaker network cannot be tested on it either.
        left = {name: some for (name, some), cut in zip(left.items(), cuts, strict=True) if not (cut & ~cut_off).any()}
        state = cls(network, lost, upper, network.outages, cut_off)
        across = network.across([row for some in left.values() for row in some])
        moved = list(state.flows(np.column_stack(list(across.values()))).T) if across else []
        state.outages = Outages(left, dict(zip(across, moved, strict=True)), len(upper), len(network.elements))
        return state

    def flows(self, flows: Floats) -> Floats:
        return self.network.with_interfaces(without(flows, self.network.across(self.lost), self.lost))

    def overloads(self, flows: Floats) -> list[tuple[int, int, float]]:
        """Each row that is over its limit, with its worst state and its flow then."""
        rows = self.network.monitored
        after = self.outages.after(flows, rows)
        states = np.abs(after).round(6).argmax(axis=1)
        mw = after[np.arange(len(rows)), states]
        over = np.flatnonzero(np.where(self.network.two_way[rows], np.abs(mw), mw) > self.upper[rows] + _TOLERANCE_MW)
        return [(int(rows[at]), int(states[at]), float(mw[at])) for at in over]

    def reach(self, held: Floats, wanted: Floats) -> Reach | None:
        return reach(self.network, self.outages, self.upper, self.flows(held), self.flows(wanted), _TOLERANCE_MW)


def _whole(state: _State, bases: Sequence[Floats], paths: Floats, most: Floats) -> Floats:
    """The most whole TCCs, up to `most` on each path, that are feasible on top of each of `bases`."""
    # Rounding one path down can overload an element that its counterflow relieved.
    award: Floats = np.floor(most + _TOLERANCE_MW)
    bounds, rows = Bounds(np.zeros(len(most)), award), []
    while over := [(base, *one) for base in bases for one in state.overloads(base + paths @ award)]:
        for base, row, at, mw in over:
            sign = np.sign(mw)
            room = max(state.upper[row] - sign * float(state.outages.at(base, row, at)), 0)
            rows.append(LinearConstraint(sign * state.outages.at(paths, row, at)[None, :], -np.inf, room))
        found = milp(-np.ones(len(most)), constraints=rows, integrality=np.ones(len(most), int), bounds=bounds)
        if found.x is None or (found.x.round() == award).all():
            return np.zeros(len(most))
        award = found.x.round()
    return award


def _refuse_infeasible(run: Run, state: _State, held: Floats, when: str) -> None:
    if over := state.overloads(state.flows(held)):
        limits = [
            f"{state.network.names[row]} ({abs(mw):,.1f} MW against {state.upper[row]:,.1f}"
            + f" on loss of {state.outages.names[at]}" * bool(at)
            + ")"
            for row, at, mw in over[:5]
        ]
        message = (
            f"The TCCs already held are not feasible {when}: they overload {listed(limits)}. "
            "Correct them or the ratings."
        )
        raise Refused(notes.INFEASIBLE.at((run[ExistingTcc].parts or run[TccRequest].parts)[0].place, message))


def _in_order(run: Run) -> dict[str, list[ExpansionElement]]:
    """The Expansions in the order in which they enter operation."""
    expansions: dict[str, list[ExpansionElement]] = {}
    for row in run[ExpansionElement].ordered():
        expansions.setdefault(row.expansion, []).append(row)

    def day(name: str) -> date:
        days = [row.operation_date for row in expansions[name] if row.operation_date]
        return max(
            days or [expansions[name][0].need(ExpansionElement.operation_date, "to put the Expansions in order")]
        )

    names = sorted(expansions, key=lambda name: (day(name), name_order(name))) if len(expansions) > 1 else expansions
    return {name: expansions[name] for name in names}


def study(run: Run) -> None:
    if not len(run[TccRequest]):
        return
    network = run.once(network_of)
    for data in (run[TccRequest], run[ExistingTcc]):
        data.check(lambda row: _injection(network, row))
    run.findings.stop_if_refused()
    requests, expansions = run[TccRequest].ordered(), _in_order(run)
    rows: list[dict[str, object]] = [
        {"expansion": r.expansion, "poi": r.poi, "pow": r.pow, "requested_mw": r.mw} for r in requests
    ]
    injections = [_injection(network, row) for row in requests]
    paths = network.flows(injections)
    for season in ("summer", "winter"):
        existing: dict[int, float] = {}
        for row in (row for row in run[ExistingTcc] if row.season in (None, season)):
            for bus, share in _injection(network, row).items():
                existing[bus] = existing.get(bus, 0) + share * float(row.mw.value)
        held = network.flows([existing])[:, 0]
        for number, name in enumerate(expansions):
            later = [
                [row for some in list(expansions.values())[first:] for row in some] for first in (number, number + 1)
            ]
            before, after = (_State.of(network, absent, season == "winter") for absent in later)
            own = [at for at, row in enumerate(requests) if row.expansion == name]
            for state, word in ((before, "without"), (after, "with")):
                _refuse_infeasible(run, state, held, f"in {season} {word} {name}")
            mw = np.array([float(requests[at].mw.value) for at in own])
            cut_off = any(before.cut_off[list(injections[at])].any() for at in own)
            was, now = (state.reach(held, paths[:, own] @ mw) for state in (before, after))
            first = 0.0 if cut_off else max(was.multiple, 0) if was else np.inf
            gained = 0.0 if np.isinf(first) else float(np.clip((now.multiple if now else np.inf) - first, 0, 1))
            bases = [after.flows(held), after.flows(held + paths[:, own] @ mw * (first if gained else 0))]
            award = _whole(after, bases, after.flows(paths[:, own]), gained * mw)
            held = held + paths[:, own] @ award
            for at, asked, tccs in zip(own, mw, award, strict=True):
                how = f"{gained:.4%} of the request is new, in whole MW that stay feasible"
                rows[at][f"{season}_tccs"] = studied(tccs, 0, COUNT, "feasible TCCs", how, notes.FEASIBLE).named(
                    "award", _SECTION
                )
                if season == "summer":
                    rows[at] |= {
                        "summer_before_mw": _feasible(first * asked, "without"),
                        "summer_after_mw": now and _feasible(now.multiple * asked, "with"),
                    }
                    rows[at] |= (
                        {
                            "limiting_element": network.names[now.row],
                            "contingency": after.outages.names[now.state] or None,
                        }
                        if now
                        else {}
                    )
    for values in rows:
        run.results.add(outputs.INCREMENTAL_TCCS, values)
    run.results.headlines.append(
        ("Incremental TCCs in summer", total(run.results.figures(outputs.INCREMENTAL_TCCS, "summer_tccs"), COUNT))
    )


def _feasible(mw: float, word: str) -> Figure | None:
    if np.isinf(mw):
        return None
    return studied(
        mw, 3, MW, "feasible MW", f"the whole set grows in step, {word} the Expansion", notes.FEASIBLE
    ).named("estimate", "OATT 19.2.2.3")
