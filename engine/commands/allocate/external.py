"""Requests for External CRIS Rights (OATT 25.7.11)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...core.apportion import apportion
from ...core.figure import Figure, all_of, constant, derived, greater, lesser, rounded_down, total, verdict
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import COUNT, MW
from .notes import IMPORT_PRORATION
from .tables import ExternalRequest, ImportLimit

_LIMIT = "OATT 25.7.11.1.4.2.2"
SUMMER_MONTHS = ("May", "Jun", "Jul", "Aug", "Sep", "Oct")


def terms(request: ExternalRequest, parameters: Parameters) -> Iterator[tuple[str, Figure, str]]:
    """Each term of the commitment: the column that it concerns, whether it is met, and what it asks."""
    section = "OATT 25.7.11.1." + ("1" if request.commitment == "contract" else "2")
    least = parameters["award_period_years"]
    yield "award_years", request.award_years >= least, f"an Award Period of at least {least} ({section})"
    if request.summer_months is not None:
        months = derived(len(request.summer_months), COUNT, "summer months", ", ".join(request.summer_months))
        yield "summer_months", months >= len(SUMMER_MONTHS), f"every summer month ({section}.1)"
    if request.winter_mw is not None:
        yield "winter_mw", request.winter_mw <= request.summer_mw, f"winter MW no higher than summer MW ({section}.2)"


@rule("OATT 25.7.11.1")
def eligible(request: ExternalRequest, parameters: Parameters) -> Figure:
    """A commitment runs five years or more, covers every summer month, and is no larger in winter."""
    return all_of(met for _, met, _ in terms(request, parameters))


@rule(_LIMIT)
def external_region() -> Figure:
    """External capacity is tested for deliverability within Rest of State."""
    return verdict("ROS", "an External CRIS request")


@rule(_LIMIT, MW)
def committed_mw(limit: ImportLimit) -> Figure:
    """The earlier rights that count against an interface's import limit."""
    return total((mw for mw in (limit.awarded_mw, limit.grandfathered_mw, limit.etcnl_mw) if mw is not None), MW)


@rule(_LIMIT, MW, IMPORT_PRORATION)
def prorated_mw(requested_mw: Figure, room_mw: Figure, all_requested_mw: Figure) -> Figure:
    """Rights are awarded only as far as the Combined Total MW stays within the import limit."""
    return room_mw * requested_mw / all_requested_mw


@dataclass(frozen=True)
class Rights:
    request: ExternalRequest
    eligible: Figure
    summer_mw: Figure
    winter_mw: Figure | None


@dataclass(frozen=True)
class InterfaceRights:
    limit: ImportLimit
    committed_mw: Figure
    requested_mw: Figure
    combined_mw: Figure
    within_limit: Figure
    rights: list[Rights]


def award_rights(limit: ImportLimit, requests: Sequence[ExternalRequest], parameters: Parameters) -> InterfaceRights:
    """Share one interface among the requests on it."""
    passed = {request: eligible(request, parameters) for request in requests}
    asked = {request.request: request.summer_mw for request in requests if passed[request]}
    committed, requested = committed_mw(limit), total(asked.values(), MW).named("requested", _LIMIT)
    combined = (committed + requested).named("Combined Total MW", _LIMIT)
    within = (combined <= limit.import_limit_mw).named("within limit", _LIMIT)
    if within or not asked:
        summer = {name: mw.named("summer rights", _LIMIT, because=[within]) for name, mw in asked.items()}
    else:
        room = rounded_down(greater(limit.import_limit_mw - committed, 0), 1).named("room", _LIMIT, because=[within])
        exact = {name: prorated_mw(mw, room, requested) for name, mw in asked.items()}
        summer = {name: part.amount for name, part in apportion(exact, 1, "summer rights", _LIMIT).items()}
    rights = []
    for request, ok in passed.items():
        mw = summer[request.request] if ok else constant(0, MW).named("summer rights", _LIMIT, because=[ok])
        winter = None if request.winter_mw is None else lesser(request.winter_mw, mw).named("winter rights", _LIMIT)
        rights.append(Rights(request, ok, mw, winter))
    return InterfaceRights(limit, committed, requested, combined, within, rights)
