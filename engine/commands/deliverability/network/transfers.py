"""Transfer capability without and with the Class Year, for the no-harm tests (OATT 25.7.8.2.14, 25.7.9)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ....core.figure import Figure, greater, total
from ....core.results import Results
from ....core.study import studied
from ....core.units import MW
from ....running.command import Run
from ...allocate.no_harm import NoHarm, no_harm
from ...allocate.tables import HIGHWAY, OTHER_INTERFACE
from ..applicants import Applicant
from ..constraints import Constraint
from ..tables import Interface
from . import notes, outputs
from .baseline import Baseline
from .case import Floats
from .model import Network
from .places import pro_rata
from .reach import Reach, reach
from .relief import TOLERANCE_MW

_NO_HARM = "no-harm test"


@dataclass(frozen=True)
class _Flows:
    base: Floats
    """With every region serving its own load."""
    added: dict[Applicant, Floats]
    """What each project changes, as it displaces its region's generators."""

    @classmethod
    def of(cls, baseline: Baseline, tested: Sequence[Applicant]) -> "_Flows":
        added = {}
        for one in tested:
            mw, keys = float(one.derated_mw.value), baseline.keys(baseline.region_of(one.row.zone))
            added[one] = baseline.moved({baseline.bus(one): mw}, baseline.share(keys, -mw))
        return cls(baseline.flows(*baseline.balanced()), added)


def study(run: Run, tested: Sequence[Applicant], results: Results) -> Iterator[Constraint]:
    baseline = run.once(Baseline)
    network, flows = baseline.network, _Flows.of(baseline, tested)
    rows = enumerate(network.interfaces, len(network.elements))
    wanted = {row: one for row, one in rows if one.category in (HIGHWAY, OTHER_INTERFACE)}
    transfers = network.flows([_transfer(baseline, one) for one in wanted.values()])
    for (row, interface), transfer in zip(wanted.items(), transfers.T, strict=True):
        atba, class_year = (
            _capability(run, network, row, transfer, base, label)
            for base, label in ((flows.base, "ATBA"), (sum(flows.added.values(), flows.base), "Class Year"))
        )
        if not (atba and class_year):
            fix = "Check its zones and its elements' direction."
            message = f"No transfer across it meets a limit, so it has no no-harm test. {fix}"
            interface.report(notes.UNTESTED, Interface.upstream_zones, message)
            continue
        if not atba[0].value:
            message = (
                f"{network.names[atba[1].row]} is over its limit before any transfer, so this has no capability to "
                "lose and its no-harm test shows nothing. Check that rating."
            )
            interface.report(notes.UNTESTED, Interface.interface, message)
        test = _test(run, interface, atba[0], class_year[0])
        _add_row(results, network, interface, atba[0], *class_year, test)
        if not test.passes:
            yield _constraint(interface, test, _taken_mw(network, row, transfer, class_year[1], flows))


def _transfer(baseline: Baseline, interface: Interface) -> dict[int, float]:
    """1 MW from an interface's upstream side to the rest of New York; nothing if either side is empty."""
    places = baseline.places
    weights, upstream = np.where(places.inside, baseline.ucap_mw, places.case.dispatch_mw), places.upstream(interface)
    # A side with no generators takes the transfer on its loads.
    source, sink = (
        pro_rata(weights, side) or pro_rata(baseline.load_mw, side) for side in (upstream, places.inside & ~upstream)
    )
    return source | {bus: -share for bus, share in sink.items()} if source and sink else {}


def _capability(
    run: Run, network: Network, row: int, transfer: Floats, base: Floats, label: str
) -> tuple[Figure, Reach] | None:
    """The flow on the interface in `row` when the transfer first meets a limit, and that limit."""
    least = float(run.parameters["least_shift_factor"].value)
    upper = np.where(network.two_way | (np.arange(len(base)) == row), network.upper, np.inf)
    if transfer[row] < least or not (found := reach(network, network.outages, upper, base, transfer, least)):
        return None
    lost = network.outages.names[found.state]
    how = f"limited by {network.names[found.row]}" + f" on loss of {lost}" * bool(lost)
    mw = max(base[row] + found.multiple * transfer[row], 0)
    return studied(mw, 3, MW, f"{label} transfer capability", how, notes.TRANSFER), found


def _test(run: Run, interface: Interface, atba_mw: Figure, class_year_mw: Figure) -> NoHarm:
    before, after = interface.atba_lole, interface.class_year_lole
    loles = None if before is None or after is None else (before, after)
    test = no_harm(str(interface.category), (atba_mw, class_year_mw), loles, run.parameters)
    if interface.category == HIGHWAY and not (loles or test.passes):
        message = (
            f"The projects take {test.degradation_mw} from this Highway. Give both LOLEs: allocate needs them too."
        )
        interface.report(notes.LOLE_NEEDED, Interface.atba_lole, message)
    return test


def _add_row(
    results: Results,
    network: Network,
    interface: Interface,
    atba_mw: Figure,
    class_year_mw: Figure,
    limit: Reach,
    test: NoHarm,
) -> None:
    values = {
        "interface": interface.interface,
        "category": interface.category,
        "atba_transfer_mw": atba_mw,
        "class_year_transfer_mw": class_year_mw,
        "degradation_mw": test.degradation_mw,
        "allowed_mw": test.allowed_mw,
        "passes": test.passes,
        "atba_lole": interface.atba_lole,
        "class_year_lole": interface.class_year_lole,
        "limiting_element": network.names[limit.row],
        "contingency": network.outages.names[limit.state] or None,
    }
    results.add(outputs.TRANSFER_LIMITS, values)


def _taken_mw(network: Network, row: int, transfer: Floats, limit: Reach, flows: _Flows) -> dict[Applicant, float]:
    """What each project's flow on the limiting element costs the interface, less what it sends across itself."""

    def on_limit(some: Floats) -> float:
        return float(network.outages.at(some, limit.row, limit.state))

    cost = transfer[row] / on_limit(transfer)
    return {one: on_limit(added) * cost - added[row] for one, added in flows.added.items()}


def _constraint(interface: Interface, test: NoHarm, taken_mw: dict[Applicant, float]) -> Constraint:
    how = f"the transfer capability of {interface.interface} that it takes"
    impacts = {
        one: studied(mw, 3, MW, "degradation", how, notes.HARM) for one, mw in taken_mw.items() if mw > TOLERANCE_MW
    }
    section = "OATT 25.7.8.2.14" if interface.category == HIGHWAY else "OATT 25.7.9"
    room = greater(total(impacts.values(), MW) - test.degradation_mw + test.allowed_mw, 0)
    return Constraint(
        interface.interface, _NO_HARM, test.restore_mw, room.named("room", section, readings=[notes.HARM]), impacts
    )
