"""Transfer capability without and with the Class Year, for the no-harm tests (OATT 25.7.8.2.14, 25.7.9)."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...allocate.no_harm import no_harm
from ...allocate.tables import HIGHWAY, OTHER_INTERFACE
from ...core.figure import total
from ...core.results import Results
from ...core.study import studied
from ...core.units import MW
from ...sheets.command import Run
from ..applicants import Applicant
from ..constraints import Constraint
from ..tables import Interface
from . import notes, outputs
from .baseline import Baseline
from .places import pro_rata
from .reach import reach
from .relief import TOLERANCE_MW

_NO_HARM = "no-harm test"


def study(run: Run, tested: Sequence[Applicant], results: Results) -> Iterator[Constraint]:
    baseline = run.once(Baseline)
    network, places = baseline.network, baseline.places
    wanted = {
        row: one
        for row, one in enumerate(network.interfaces, len(network.elements))
        if one.category in (HIGHWAY, OTHER_INTERFACE)
    }
    weights = np.where(places.inside, baseline.ucap_mw, network.case.dispatch_mw)
    sides = [side for one in wanted.values() for side in (places.upstream(one), places.inside & ~places.upstream(one))]
    # A side with no generators takes the transfer on its loads.
    ends = [pro_rata(weights, side) or pro_rata(baseline.load_mw, side) for side in sides]
    columns, base = network.flows(ends), baseline.flows(*baseline.balanced())
    added = np.zeros((len(base), len(tested)))
    for at, one in enumerate(tested):
        mw, keys = float(one.derated_mw.value), baseline.keys(baseline.region_of(one.row.zone))
        added[:, at] = baseline.moved({baseline.bus(one): mw}, baseline.share(keys, -mw))
    least = float(run.parameters["least_shift_factor"].value)
    for number, (row, interface) in enumerate(wanted.items()):
        transfer = columns[:, 2 * number] - columns[:, 2 * number + 1]
        upper = np.where(network.two_way | (np.arange(len(base)) == row), network.upper, np.inf)
        states = base, base + added.sum(axis=1)
        first, second = (reach(network, network.outages, upper, flows, transfer, least) for flows in states)
        if not (first and second and ends[2 * number] and ends[2 * number + 1] and transfer[row] >= least):
            message = (
                "No transfer across it meets a limit, so it has no no-harm test. "
                "Check its zones and its elements' direction."
            )
            interface.report(notes.UNTESTED, Interface.upstream_zones, message)
            continue
        capabilities = []
        for flows, found, label in zip(states, (first, second), ("ATBA", "Class Year"), strict=True):
            how = " ".join(
                filter(
                    None,
                    (
                        f"limited by {network.names[found.row]}",
                        (lost := network.outages.names[found.state]) and f"on loss of {lost}",
                    ),
                )
            )
            mw = max(flows[row] + found.multiple * transfer[row], 0)
            capabilities.append(studied(mw, 3, MW, f"{label} transfer capability", how, notes.TRANSFER))
        loles = (
            None
            if interface.atba_lole is None or interface.class_year_lole is None
            else (interface.atba_lole, interface.class_year_lole)
        )
        test = no_harm(str(interface.category), (capabilities[0], capabilities[1]), loles, run.parameters)
        if interface.category == HIGHWAY and not (loles or test.passes):
            message = (
                f"The projects take {test.degradation_mw} from this Highway. Give both LOLEs: allocate needs them too."
            )
            interface.report(notes.LOLE_NEEDED, Interface.atba_lole, message)
        values = {
            "interface": interface.interface,
            "category": interface.category,
            "atba_transfer_mw": capabilities[0],
            "class_year_transfer_mw": capabilities[1],
            "degradation_mw": test.degradation_mw,
            "allowed_mw": test.allowed_mw,
            "passes": test.passes,
            "atba_lole": interface.atba_lole,
            "class_year_lole": interface.class_year_lole,
            "limiting_element": network.names[second.row],
            "contingency": network.outages.names[second.state] or None,
        }
        results.add(outputs.TRANSFER_LIMITS, values)
        if test.passes:
            continue
        # What each project's flow on the limiting element costs the interface, less what it sends across itself.
        rate = float(network.outages.at(transfer, second.row, second.state))
        taken = network.outages.at(added, second.row, second.state) * transfer[row] / rate - added[row]
        how = f"the transfer capability of {interface.interface} that it takes"
        impacts = {
            one: studied(mw, 3, MW, "degradation", how, notes.HARM)
            for one, mw in zip(tested, taken, strict=True)
            if mw > TOLERANCE_MW
        }
        section = "OATT 25.7.8.2.14" if interface.category == HIGHWAY else "OATT 25.7.9"
        room = (total(impacts.values(), MW) - test.degradation_mw + test.allowed_mw).named(
            "room", section, readings=[notes.HARM]
        )
        yield Constraint(interface.interface, _NO_HARM, test.restore_mw, room, impacts)
