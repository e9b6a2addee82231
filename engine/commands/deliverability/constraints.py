"""A limit that the Class Year meets, however it was found, and the Deliverable MW that it leaves."""

from dataclasses import dataclass, field

from ...core.figure import Figure, greater, lesser, rounded_down_to, total
from ...core.rules import rule
from ...core.units import MW
from .applicants import Applicant
from .notes import ADDED, ROOM
from .tables import Interface

LIMITS = (Interface.limit_mw, Interface.voltage_limit_mw, Interface.stability_limit_mw)


@rule("OATT 25.7.8.2.8", MW)
def lowest_limit_mw(*limits_mw: Figure) -> Figure:
    """A voltage or stability limit below the thermal one stands in for it."""
    return lesser(*limits_mw) if len(limits_mw) > 1 else limits_mw[0]


def limit_of(interface: Interface) -> Figure | None:
    given = [limit for column in LIMITS if (limit := interface.data.value(column, interface.position)) is not None]
    return lowest_limit_mw(*given) if given else None


@rule("OATT 25.7.8.2.13", MW)
def overload_mw(flow_mw: Figure, limit_mw: Figure) -> Figure:
    """The flow above the limit."""
    return greater(flow_mw - limit_mw, 0)


@rule("OATT 25.7.5", MW, ADDED)
def added_overload_mw(overload_mw: Figure, existing_overload_mw: Figure) -> Figure:
    """Projects need not cure what the existing system already overloads."""
    return greater(overload_mw - existing_overload_mw, 0)


@rule("OATT 25.7.8.2.13", MW, ROOM)
def share_of_room_mw(derated_mw: Figure, room_mw: Figure, impacts_mw: Figure) -> Figure:
    """Every project on a constraint keeps the same part of its derated MW."""
    return derated_mw * lesser(room_mw / impacts_mw, 1)


@rule("OATT 25.7.8.2.3", MW, ROOM)
def deliverable_mw(least_share_mw: Figure, ucdf: Figure | None, step_mw: Figure) -> Figure:
    """What fits is put back in ICAP terms with the factor that derated it."""
    icap_mw = least_share_mw if ucdf is None else least_share_mw / (1 - ucdf)
    return rounded_down_to(icap_mw, step_mw) if step_mw > 0 else icap_mw


@dataclass(eq=False)
class Constraint:
    name: str
    shift: str
    need_mw: Figure
    """The relief that would make every project on it deliverable."""
    room_mw: Figure
    """What the projects may put on it without that relief."""
    impacts: dict[Applicant, Figure]
    """What each project puts on it. None is zero."""
    shares: dict[Applicant, Figure] = field(init=False)
    """Each project's derated MW that fit; empty unless the constraint binds."""

    def __post_init__(self) -> None:
        self.whole_mw = total(self.impacts.values(), MW).named("impact of all projects", "OATT 25.7.8.2.1")
        binding = self.impacts if (test := self.need_mw > 0) else {}
        self.shares = {
            one: share_of_room_mw(one.derated_mw, self.room_mw, self.whole_mw).given(test) for one in binding
        }

    @property
    def bottled_mw(self) -> Figure:
        kept_out = total((one.derated_mw - share for one, share in self.shares.items()), MW)
        return kept_out.named("bottled MW", "OATT 25.7.8.2.13")


def flow_figures(base_flow_mw: Figure, flow_mw: Figure, limit_mw: Figure) -> dict[str, Figure]:
    """The figures of a row of `constraints`."""
    before, after = overload_mw(base_flow_mw, limit_mw), overload_mw(flow_mw, limit_mw)
    flows = {"base_flow_mw": base_flow_mw, "flow_mw": flow_mw, "limit_mw": limit_mw}
    return flows | {
        "overload_mw": after,
        "existing_overload_mw": before,
        "added_overload_mw": added_overload_mw(after, before),
    }
