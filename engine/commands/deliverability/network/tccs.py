"""The Incremental TCCs that an Expansion makes feasible beside the existing TCCs (OATT 19.2.2.3, 19.2.2.5)."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date

import numpy as np

from ....core.figure import Figure, total
from ....core.findings import Refused
from ....core.frozen import frozen
from ....core.names import listed, name_order
from ....core.study import studied
from ....core.units import COUNT, MW
from ....running.command import Run
from ....tables.cells import Invalid
from ....tables.codes import VALUE_RANGE
from ....tables.kinds import ZONE, Style
from ....tables.rows import AnyColumn
from . import codes, readings
from .case import Floats
from .feasibility import State, whole_tccs
from .model import Network
from .model import network as network_of
from .outputs import TccRow
from .places import pro_rata
from .reach import Reach
from .tables import ExistingTcc, ExpansionElement, TccRequest

_SECTION = "OATT 19.2.2.5"
Path = TccRequest | ExistingTcc


def _point(network: Network, row: Path, column: AnyColumn) -> dict[int, float]:
    places, text = network.places, row.data.value(column, row.position)
    try:
        buses = places.named(ZONE.parse(text, Style()))
    except Invalid:
        return {places.bus(row, column): 1.0}
    if not (found := pro_rata(network.case.load_mw, buses)):
        row.refuse(codes.BUS_UNKNOWN, column, f"The case has no load in {text}. Give a bus number.")
    return found


def _injection(network: Network, row: Path) -> dict[int, float]:
    source, sink = _point(network, row, type(row).poi), _point(network, row, type(row).pow)
    if source == sink:
        row.report(VALUE_RANGE, type(row).pow, "This is the same place as poi, so nothing would flow. Correct one.")
    return {bus: source.get(bus, 0) - sink.get(bus, 0) for bus in source | sink}


def _refuse_infeasible(run: Run, state: State, held: Floats, when: str) -> None:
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
        raise Refused(codes.INFEASIBLE.at((run[ExistingTcc].parts or run[TccRequest].parts)[0].place, message))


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


@frozen
class _Award:
    """One Expansion's award in one season. The multiples are of its whole requested set."""

    before: float
    after: float
    gained: float
    tccs: dict[TccRequest, float]
    element: str | None
    contingency: str | None
    flows: Floats


def _award(before: State, after: State, held: Floats, requests: Sequence[TccRequest]) -> _Award:
    network = after.network
    injections = [_injection(network, row) for row in requests]
    paths, mw = network.flows(injections), np.array([float(row.mw.value) for row in requests])
    buses, wanted = [bus for one in injections for bus in one], paths @ mw

    def feasible(state: State) -> tuple[float, Reach | None]:
        if state.cut_off[buses].any():  # Nothing reaches a bus before the Expansion that connects it.
            return 0.0, None
        found = state.reach(held, wanted)
        return max(found.multiple, 0) if found else np.inf, found

    (was, _), (now, found) = feasible(before), feasible(after)
    gained = 0.0 if np.isinf(was) else float(np.clip(now - was, 0, 1))
    # The award must be feasible whether or not the capability that was already there is ever sold.
    bases = [after.flows(held), after.flows(held + wanted * (was if gained else 0))]
    tccs = whole_tccs(after, bases, after.flows(paths), gained * mw)
    element, lost = (network.names[found.row], after.outages.names[found.state] or None) if found else (None, None)
    return _Award(was, now, gained, dict(zip(requests, tccs, strict=True)), element, lost, paths @ tccs)


def _existing(run: Run, network: Network, season: str) -> Floats:
    """The flows of the TCCs that are already held."""
    injected: defaultdict[int, float] = defaultdict(float)
    for row in (row for row in run[ExistingTcc].ordered() if row.season in (None, season)):
        for bus, share in _injection(network, row).items():
            injected[bus] += share * float(row.mw.value)
    return network.flows([injected])[:, 0]


def _awards(run: Run, network: Network, requests: Sequence[TccRequest], season: str) -> dict[str, _Award]:
    """Each Expansion is judged beside the awards of those that entered operation before it (OATT 19.2.2.5.2)."""
    expansions, held, awards = _in_order(run), _existing(run, network, season), {}
    absent = [row for some in expansions.values() for row in some]
    before = State.of(network, absent, season == "winter")
    for name in expansions:
        absent = [row for row in absent if row.expansion != name]
        after = State.of(network, absent, season == "winter")
        for state, word in ((before, "without"), (after, "with")):
            _refuse_infeasible(run, state, held, f"in {season} {word} {name}")
        if own := [row for row in requests if row.expansion == name]:
            awards[name] = _award(before, after, held, own)
            held = held + awards[name].flows
        before = after
    return awards


def study(run: Run) -> None:
    if not len(run[TccRequest]):
        return
    network, results = run.once(network_of), run.results
    for data in (run[TccRequest], run[ExistingTcc]):
        data.check(lambda row: _injection(network, row))
    run.findings.stop_if_refused()
    requests = run[TccRequest].ordered()
    summers, winters = (_awards(run, network, requests, season) for season in ("summer", "winter"))
    for row in requests:
        summer, winter, asked = summers[row.expansion], winters[row.expansion], float(row.mw.value)
        results.put(
            TccRow(
                expansion=row.expansion,
                poi=row.poi,
                pow=row.pow,
                requested_mw=row.mw,
                summer_before_mw=_feasible(summer.before * asked, "without"),
                summer_after_mw=_feasible(summer.after * asked, "with"),
                summer_tccs=_awarded(summer, row),
                winter_tccs=_awarded(winter, row),
                limiting_element=summer.element,
                contingency=summer.contingency,
            )
        )
    awarded = total((row.summer_tccs for row in results.rows(TccRow)), COUNT)
    if not len(run[ExistingTcc]):
        results.remarks.append("No existing_tccs were given, so the awards are judged as if no TCC were held.")
    results.headlines.append(("Incremental TCCs in summer", awarded))


def _awarded(award: _Award, row: TccRequest) -> Figure:
    how = f"{award.gained:.4%} of the request is new, in whole MW that stay feasible"
    return studied(award.tccs[row], 0, COUNT, "feasible TCCs", how, readings.FEASIBLE).named("award", _SECTION)


def _feasible(mw: float, word: str) -> Figure | None:
    if np.isinf(mw):
        return None
    return studied(
        mw, 3, MW, "feasible MW", f"the whole set grows in step, {word} the Expansion", readings.FEASIBLE
    ).named("estimate", "OATT 19.2.2.3")
