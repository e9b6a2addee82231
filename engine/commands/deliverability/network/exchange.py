"""The Locality Exchange Factor (MST 5.11.6)."""

import numpy as np

from ....core.figure import Figure
from ....core.rules import rule
from ....core.study import studied
from ....core.units import RATIO
from ....core.zones import AREA_ZONES
from ....running.command import Run
from ....tables.codes import VALUE_RANGE
from ..tables import Zone
from . import readings
from .baseline import Baseline
from .model import network as network_of
from .outages import components, without
from .outputs import ExchangeFactorRow
from .places import pro_rata
from .tables import Exchange

_REST_OF_STATE = list("ABCDEF")
_NO_FLOW = 1e-4


@rule("MST 5.11.6", RATIO, readings.EXCHANGE)
def exchange_factor(export_shift_factor: Figure, import_shift_factor: Figure) -> Figure:
    """The MW from Rest of State that can replace each MW that the Locality exports."""
    return export_shift_factor / import_shift_factor


def study(run: Run) -> None:
    network = run.once(network_of)
    places, case = network.places, network.case
    weights = np.where(
        places.inside, run.once(Baseline).ucap_mw if len(run[Zone]) else case.capacity_mw, case.dispatch_mw
    )
    for row in run[Exchange].ordered():
        abroad = places.named(row.control_area) & ~places.inside
        opened = [at for at in network.ties if not abroad[list(case.branches[at].ends)].any()]
        whole = case.connected & ~next(components(case, [opened], places.inside))
        sides = {
            "Rest of State": np.isin(places.zone, _REST_OF_STATE),
            row.area: np.isin(places.zone, list(AREA_ZONES[row.area])) & (row.area != "NYCA"),
            row.control_area: abroad,
        }
        ends = {name: pro_rata(weights, buses & whole) for name, buses in sides.items()}
        if bare := next((name for name, found in ends.items() if not found), None):
            message = (
                f"{bare} is no Locality, or has no generators joined to the rest by AC ties. Correct this row or buses."
            )
            row.report(VALUE_RANGE, Exchange.control_area if bare == row.control_area else Exchange.area, message)
            continue
        lost = [network.row[at] for at in opened]
        flows = network.with_interfaces(without(network.flows(list(ends.values())), network.across(lost), lost))
        rest, locality, neighbour = flows[
            len(network.elements) + [one.interface for one in network.interfaces].index(row.interface)
        ]
        if abs(rest - locality) < _NO_FLOW:
            row.report(
                VALUE_RANGE,
                Exchange.interface,
                f"No power crosses this from Rest of State to {row.area}. Choose another.",
            )
            continue
        out = studied(neighbour - locality, 6, RATIO, "export shift factor", f"from {row.area} to {row.control_area}")
        into = studied(rest - locality, 6, RATIO, "import shift factor", f"from Rest of State to {row.area}")
        factor = exchange_factor(out, into)
        run.results.put(
            ExchangeFactorRow(
                area=row.area,
                control_area=row.control_area,
                interface=row.interface,
                export_shift_factor=out,
                import_shift_factor=into,
                exchange_factor=factor,
            )
        )
        run.results.headlines.append((f"Locality Exchange Factor, {row.area} to {row.control_area}", factor))
