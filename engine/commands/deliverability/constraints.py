"""A limit that the Class Year meets, however it was found, and the overload that the projects answer for."""

from dataclasses import dataclass, field
from functools import cached_property

from ...core.figure import Figure, constant, greater, lesser, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import MW, RATIO
from .applicants import Applicant
from .outputs import ConstraintRow
from .readings import ADDED, ROOM
from .room import Limit, Settled, Stop
from .tables import Interface

UNTESTED = Code("untested", "warning", "Nothing tests a project or an interface, or a contingency loses nothing.")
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


@rule("OATT 25.7.8.2.13", RATIO, ROOM)
def part_that_fits(room_mw: Figure, impacts_mw: Figure) -> Figure:
    """Every project on a constraint keeps the same part of its request."""
    return lesser(room_mw / impacts_mw, 1)


@rule("OATT 25.7.8.2.13", MW, ROOM)
def share_of_room_mw(derated_mw: Figure, part: Figure) -> Figure:
    """A project keeps that part of its derated MW."""
    return derated_mw * part


@dataclass(eq=False)
class Constraint:
    name: str
    shift: str
    need_mw: Figure
    """The relief that would make every project on it deliverable."""
    room_mw: Figure
    """What the projects that load it may put on it without that relief, while those that unload it run in full."""
    impacts: dict[Applicant, Figure]
    """What each project that loads it puts on it."""
    counterflows: dict[Applicant, Figure] = field(default_factory=dict)
    """What each project that unloads it takes off it."""
    through: tuple[str, Figure] | None = None
    """For a transfer capability: the element that sets it, and the relief from each MW added to that one's limit."""
    is_other_interface: bool = False

    @cached_property
    def whole_mw(self) -> Figure:
        return total(self.impacts.values(), MW).named("impact of all projects", "OATT 25.7.8.2.1")

    @cached_property
    def shares(self) -> dict[Applicant, Figure]:
        """Each project's derated MW that would fit were this the only constraint; empty unless it binds."""
        if not (self.impacts and (binds := self.need_mw > 0)):
            return {}
        part = part_that_fits(self.room_mw, self.whole_mw).given(binds)
        return {one: share_of_room_mw(one.derated_mw, part) for one in self.impacts}

    def stop(self, settled: Settled) -> Stop | None:
        """As `Limit.stop`, for a constraint whose flow rises in step with each project's MW."""
        if not (rising := [one for one in self.shares if one not in settled]):
            return None
        left, rate = self.room_mw, total((self.impacts[one] for one in rising), MW)
        if taken := [mw * settled[one] / one.derated_mw for one, mw in self.impacts.items() if one in settled]:
            left -= total(taken, MW).named("taken by projects that stopped sooner", "OATT 25.7.8.2.13")
        for one, mw in self.counterflows.items():
            left -= mw * (1 - settled[one] / one.derated_mw) if one in settled else mw
            rate = rate if one in settled else rate - mw
        if left >= rate:
            return None
        part = part_that_fits(greater(left, 0), rate) if rate > 0 else constant(0, RATIO)
        return Stop(self.name, float(part.value), {one: share_of_room_mw(one.derated_mw, part) for one in rising})


@dataclass
class Tested:
    """What a test of the Class Year found: the constraints to relieve, and the limits that set Deliverable MW."""

    constraints: list[Constraint] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)


class Loading:
    """An interface's or an element's flows against its limit."""

    def __init__(self, base_flow_mw: Figure, flow_mw: Figure, limit_mw: Figure) -> None:
        self.base_flow_mw, self.flow_mw, self.limit_mw = base_flow_mw, flow_mw, limit_mw
        self.before_mw, self.after_mw = overload_mw(base_flow_mw, limit_mw), overload_mw(flow_mw, limit_mw)
        self.added_mw = added_overload_mw(self.after_mw, self.before_mw)

    def row(self, constraint: Constraint, region: str, contingency: str = "") -> ConstraintRow:
        kept_out = total((one.derated_mw - share for one, share in constraint.shares.items()), MW)
        return ConstraintRow(
            constraint=constraint.name,
            shift=constraint.shift or None,
            capacity_region=region,
            contingency=contingency or None,
            base_flow_mw=self.base_flow_mw,
            flow_mw=self.flow_mw,
            limit_mw=self.limit_mw,
            overload_mw=self.after_mw,
            existing_overload_mw=self.before_mw,
            added_overload_mw=self.added_mw,
            bottled_mw=kept_out.named("bottled MW", "OATT 25.7.8.2.13"),
        )
