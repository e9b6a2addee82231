"""Transfer capability without and with the Class Year, for the no-harm tests (OATT 25.7.8.2.14, 25.7.9)."""

from collections.abc import Iterator

import numpy as np

from ....core.figure import Figure, greater, total
from ....core.findings import Code
from ....core.results import Results
from ....core.study import studied
from ....core.units import MW, RATIO
from ....running.command import Run
from ...allocate.no_harm import NoHarm, no_harm
from ...allocate.tables import HIGHWAY, OTHER_INTERFACE
from ..applicants import Applicant, Round, applicants
from ..constraints import UNTESTED, Constraint
from ..tables import Interface
from . import readings
from .baseline import Baseline
from .case import Floats
from .degradations import degradations, taken_mw
from .outputs import TransferLimitRow
from .places import pro_rata
from .reach import first_met, multiples
from .relief import TOLERANCE_MW

LOLE_NEEDED = Code("lole-needed", "warning", "A Highway is degraded so far that its no-harm test needs the LOLEs.")
_NO_HARM = "no-harm test"


class _Capability:
    """The flow on the interface in `row` at which a transfer across it meets each limit, and the first of them."""

    def __init__(self, run: Run, row: int, transfer: Floats, base: Floats) -> None:
        self.network = network = run.once(Baseline).network
        least = float(run.parameters["least_shift_factor"].value)
        upper = np.where(network.two_way | (np.arange(len(base)) == row), network.upper, np.inf)
        reached = multiples(network, network.outages, upper, base, transfer, least)
        self.first = first_met(network, reached) if transfer[row] >= least else None
        self.mw = base[row] + reached * max(transfer[row], least)
        """By monitored row and state."""

    def figure(self, label: str) -> Figure:
        assert self.first
        lost = self.network.outages.names[self.first.state]
        how = f"limited by {self.network.names[self.first.row]}" + f" on loss of {lost}" * bool(lost)
        return studied(max(self.mw.min(), 0), 3, MW, f"{label} transfer capability", how, readings.TRANSFER)


def study(run: Run, round: Round, results: Results) -> Iterator[Constraint]:
    baseline = run.once(Baseline)
    network, base = baseline.network, baseline.flows(*baseline.balanced())
    added = {one: _added(baseline, one) for one in (*round.asking, *round.held)}
    rows = enumerate(network.interfaces, len(network.elements))
    wanted = {row: one for row, one in rows if one.category in (HIGHWAY, OTHER_INTERFACE)}
    transfers = network.flows([_transfer(baseline, one) for one in wanted.values()])
    for (row, interface), transfer in zip(wanted.items(), transfers.T, strict=True):
        before, after = (_Capability(run, row, transfer, flows) for flows in (base, sum(added.values(), base)))
        if not (before.first and after.first):
            fix = "Check its zones and its elements' direction."
            message = f"No transfer across it meets a limit, so it has no no-harm test. {fix}"
            interface.report(UNTESTED, Interface.upstream_zones, message)
            continue
        atba, class_year = before.figure("ATBA"), after.figure("Class Year")
        if not atba.value:
            message = (
                f"{network.names[before.first.row]} is over its limit before any transfer, so this has no capability "
                "to lose and its no-harm test shows nothing. Check that rating."
            )
            interface.report(UNTESTED, Interface.interface, message)
        test = _test(run, round, interface, atba, class_year)
        highway = interface.category == HIGHWAY
        results.put(
            TransferLimitRow(
                interface=interface.interface,
                category=str(interface.category),
                atba_transfer_mw=atba,
                class_year_transfer_mw=class_year,
                degradation_mw=test.degradation_mw,
                allowed_mw=test.allowed_mw,
                passes=test.passes,
                atba_lole=interface.atba_lole if highway else None,
                class_year_lole=interface.class_year_lole if highway else None,
                limiting_element=network.names[after.first.row],
                contingency=network.outages.names[after.first.state] or None,
            )
        )
        for degradation in degradations(network, row, transfer, added, float(atba.value), after.mw):
            results.put(degradation)
        if not test.passes:
            asking = {one: added[one] for one in round.asking}
            yield from _Harm(interface, row, transfer, after, test, asking).constraints(atba)


def _added(baseline: Baseline, one: Applicant) -> Floats:
    """What a project changes, as it displaces its region's generators."""
    mw, keys = float(one.derated_mw.value), baseline.keys(baseline.region_of(one.row.zone))
    return baseline.moved({baseline.bus(one): mw}, baseline.share(keys, -mw))


def _transfer(baseline: Baseline, interface: Interface) -> dict[int, float]:
    """1 MW from an interface's upstream side to the rest of New York; nothing if either side is empty."""
    places = baseline.places
    weights, upstream = np.where(places.inside, baseline.ucap_mw, places.case.dispatch_mw), places.upstream(interface)
    # A side with no generators takes the transfer on its loads.
    source, sink = (
        pro_rata(weights, side) or pro_rata(baseline.load_mw, side) for side in (upstream, places.inside & ~upstream)
    )
    return source | {bus: -share for bus, share in sink.items()} if source and sink else {}


def _test(run: Run, round: Round, interface: Interface, atba_mw: Figure, class_year_mw: Figure) -> NoHarm:
    category, transfers = str(interface.category), (atba_mw, class_year_mw)
    before, after = (interface.atba_lole, interface.class_year_lole) if category == HIGHWAY else (None, None)
    test = no_harm(category, transfers, None if before is None or after is None else (before, after), run.parameters)
    if category == HIGHWAY and not test.passes:
        taken = f"The projects take {test.degradation_mw} from this Highway."
        if test.lole_rise is None:
            interface.report(LOLE_NEEDED, Interface.atba_lole, f"{taken} Give both LOLEs: allocate needs them too.")
        elif len(round.asking) < len(applicants(run)):
            message = f"{taken} It fails on this LOLE, yet some have left or keep less. Check that it is for the rest."
            interface.report(LOLE_NEEDED, Interface.class_year_lole, message)
    return test


class _Harm:
    """A failed test. Each limit that holds the capability below the ATBA's is a constraint to relieve."""

    def __init__(
        self,
        interface: Interface,
        row: int,
        transfer: Floats,
        capability: _Capability,
        test: NoHarm,
        added: dict[Applicant, Floats],
    ) -> None:
        self.interface, self.row, self.transfer, self.test, self.added = interface, row, transfer, test, added
        self.network, self.capability_mw = capability.network, capability.mw
        self.section = "OATT 25.7.8.2.14" if interface.category == HIGHWAY else "OATT 25.7.9"

    def constraints(self, atba_mw: Figure) -> Iterator[Constraint]:
        short = float(atba_mw.value) - self.capability_mw
        most = short.max(axis=1)
        order = sorted(np.flatnonzero(most > 2 * TOLERANCE_MW), key=lambda at: -most[at].round(6))
        for at in order:
            yield self._constraint(int(self.network.monitored[at]), short[at], first=at == order[0])

    def _constraint(self, limit: int, short_mw: Floats, first: bool) -> Constraint:
        network, name, state = self.network, self.interface.interface, int(short_mw.round(6).argmax())
        element = network.names[limit]
        rates = network.outages.in_every_state(self.transfer[:, None], limit)[:, 0] / self.transfer[self.row]
        flows = np.array([*self.added.values()]).reshape(-1, len(self.transfer)).T
        taken = dict(zip(self.added, taken_mw(network, self.row, self.transfer, flows, limit)[state], strict=True))
        how = f"the transfer capability of {name} that it takes, as {element} limits it"
        impacts, counterflows = (
            {
                one: studied(sign * mw, 3, MW, "degradation", how, readings.HARM)
                for one, mw in taken.items()
                if sign * mw > TOLERANCE_MW
            }
            for sign in (1, -1)
        )
        need = studied(short_mw[state], 3, MW, "capability to restore", f"as {element} limits it", readings.HARM)
        room = greater(total(impacts.values(), MW) - need + self.test.allowed_mw, 0)
        element_mw = (np.maximum(short_mw, 0) * np.abs(rates)).max()
        worth = studied(short_mw[state] / element_mw, 9, RATIO, "capability per MW", f"added to the limit of {element}")
        return Constraint(
            name,
            _NO_HARM if first else f"{_NO_HARM}, at {element}",
            need.named("restore", self.section, because=[~self.test.passes]),
            room.named("room", self.section, readings=[readings.HARM]),
            impacts,
            counterflows,
            (element, worth),
            self.interface.category == OTHER_INTERFACE,
        )
