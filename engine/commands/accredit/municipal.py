"""What a municipal utility may sell from its older generation (MST 5.12.11.2)."""

from ...core.figure import Figure, greater
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from . import readings
from .outputs import MunicipalExcess
from .tables import MunicipalUtility

_SECTION = "MST 5.12.11.2"


@rule(_SECTION, MW, readings.MUNICIPAL_EXCESS)
def net_requirement_mw(requirement_mw: Figure, nypa_mw: Figure) -> Figure:
    """Capacity from NYPA meets the utility's requirement first."""
    return greater(requirement_mw - nypa_mw, 0)


@rule(_SECTION, MW)
def municipal_excess_mw(generation_mw: Figure, net_requirement_mw: Figure) -> Figure:
    """The utility may offer the generation that it does not need for the rest."""
    return greater(generation_mw - net_requirement_mw, 0)


def add_municipal_excess(run: Run) -> None:
    for row in run[MunicipalUtility].ordered():
        net = net_requirement_mw(row.requirement_mw, row.nypa_mw)
        excess = municipal_excess_mw(row.generation_mw, net)
        run.results.put(
            MunicipalExcess(utility=row.utility, period=row.period, net_requirement_mw=net, excess_mw=excess)
        )
