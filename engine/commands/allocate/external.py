"""Requests for External CRIS Rights (OATT 25.7.11)."""

from collections.abc import Iterator, Mapping, Sequence

from ...core.apportion import apportion
from ...core.codes import OUTSIDE_DATES
from ...core.figure import Figure, all_of, constant, derived, greater, lesser, rounded, rounded_down, total, verdict
from ...core.findings import Code
from ...core.frozen import frozen
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import COUNT, MAX_PLACES, MW
from ...running.command import Run
from ...running.stages import each, require_table
from ...tables.codes import VALUE_RANGE
from .cris import check_step
from .readings import IMPORT_PRORATION
from .tables import ExternalRequest, Impact, ImportLimit, Settings

REQUEST_INVALID = Code("request-invalid", "error", "An External CRIS request cannot be studied as it is given.")
REQUEST_INELIGIBLE = Code("request-ineligible", "warning", "An External CRIS commitment falls short of the terms.")
IMPORT_LIMIT = Code("import-limit", "warning", "External CRIS requests were cut to an interface's import limit.")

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


@each(ExternalRequest)
def terms_are_met(run: Run, request: ExternalRequest) -> None:
    for column, met, asked in terms(request, run.parameters):
        if not met:
            message = f"'{request.request}' gets no rights: the tariff asks for {asked}."
            request.report(REQUEST_INELIGIBLE, ExternalRequest.table_columns[column], message)


def only_eligible_requests_have_impacts(run: Run) -> None:
    def eligible_if_charged(impact: Impact) -> None:
        request = requests.get(impact.project)
        if request and impact.mw > 0 and not eligible(request, run.parameters):
            fix = "Correct its commitment, or remove this row."
            impact.report(
                REQUEST_INVALID, Impact.project, f"'{impact.project}' is not eligible, so shares no cost. {fix}"
            )

    if requests := run[ExternalRequest].by(ExternalRequest.request):
        run[Impact].check(eligible_if_charged)


@each(ExternalRequest)
def requests_are_in_tenths(run: Run, request: ExternalRequest) -> None:
    for column in (ExternalRequest.summer_mw, ExternalRequest.winter_mw):
        check_step(run, request, column)


@each(ExternalRequest)
def months_fit_their_period(run: Run, request: ExternalRequest) -> None:
    for column, summer in ((ExternalRequest.summer_months, True), (ExternalRequest.winter_months, False)):
        months = request.data.value(column, request.position) or ()
        if strays := [month for month in months if (month in SUMMER_MONTHS) != summer]:
            request.report(VALUE_RANGE, column, f"{strays[0]} is in the other Capability Period. Remove it.")
    if request.winter_months:
        request.need(ExternalRequest.winter_mw, "with Specified Winter Months")
    elif request.winter_mw is not None and request.winter_mw > 0:
        request.need(ExternalRequest.winter_months, "with winter MW")


def requests_can_be_tested(run: Run) -> None:
    if not len(run[ExternalRequest]):
        return
    require_table(run, ImportLimit, why="to test the External CRIS requests")
    year, first = run.settings(Settings).class_year, run.parameters["external_cris_class_year"]
    if year is not None and year < first:
        message = f"External CRIS is studied from Class Year {first} (OATT 25.7.11.1.4.2). Remove the requests."
        run[ExternalRequest][0].report(OUTSIDE_DATES, ExternalRequest.request, message)


@rule(_LIMIT)
def external_region() -> Figure:
    """External capacity is tested for deliverability within Rest of State."""
    return verdict("ROS", "an External CRIS request")


@rule(_LIMIT, MW)
def committed_mw(limit: ImportLimit) -> Figure:
    """The earlier rights that count against an interface's import limit."""
    return total((mw for mw in (limit.awarded_mw, limit.grandfathered_mw, limit.etcnl_mw) if mw is not None), MW)


@each(ImportLimit)
def native_load_is_on_pjm(run: Run, limit: ImportLimit) -> None:
    if "pjm" in limit.interface.casefold():
        limit.need(ImportLimit.etcnl_mw, "on the PJM interface, as 0 if the limit reflects it")
    elif limit.etcnl_mw is not None and limit.etcnl_mw > 0:
        message = "This counts only on the PJM interface. Clear it, or put PJM in the interface's name."
        limit.report(REQUEST_INVALID, ImportLimit.etcnl_mw, message)


@rule(_LIMIT, MW, IMPORT_PRORATION)
def impact_of_rights_mw(impact_mw: Figure, rights_mw: Figure, studied_mw: Figure) -> Figure:
    """A request is billed only for the rights that it can be awarded."""
    return rounded(impact_mw * rights_mw / studied_mw, MAX_PLACES)


@rule(_LIMIT, MW, IMPORT_PRORATION)
def prorated_mw(requested_mw: Figure, room_mw: Figure, all_requested_mw: Figure) -> Figure:
    """Rights are awarded only as far as the Combined Total MW stays within the import limit."""
    return room_mw * requested_mw / all_requested_mw


@frozen
class Rights:
    request: ExternalRequest
    eligible: Figure
    summer_mw: Figure
    winter_mw: Figure | None


@frozen
class InterfaceRights:
    limit: ImportLimit
    committed_mw: Figure
    requested_mw: Figure
    combined_mw: Figure
    within_limit: Figure
    rights: list[Rights]


def _shared_out(asked_mw: Mapping[str, Figure], room_mw: Figure) -> dict[str, Figure]:
    if (whole := total(asked_mw.values(), MW).named("requested", _LIMIT)) <= room_mw:
        return {name: mw.named("summer rights", _LIMIT, readings=[IMPORT_PRORATION]) for name, mw in asked_mw.items()}
    exact = {name: prorated_mw(mw, room_mw, whole) for name, mw in asked_mw.items()}
    return {name: part.amount for name, part in apportion(exact, 1, "summer rights", _LIMIT).items()}


def award_rights(
    limit: ImportLimit,
    requests: Sequence[ExternalRequest],
    parameters: Parameters,
    held_mw: Mapping[str, Figure],
) -> InterfaceRights:
    """Share one interface among the requests on it. `held_mw` has the Deliverable MW that are kept, which go first."""
    passed = {request: eligible(request, parameters) for request in requests}
    asked = {one.request: held_mw.get(one.request, one.summer_mw) for one in requests if passed[one]}
    committed, requested = committed_mw(limit), total(asked.values(), MW).named("requested", _LIMIT)
    combined = (committed + requested).named("Combined Total MW", _LIMIT)
    within = (combined <= limit.import_limit_mw).named("within limit", _LIMIT)
    if within or not requested > 0:
        summer = {name: mw.named("summer rights", _LIMIT, because=[within]) for name, mw in asked.items()}
    else:
        room = rounded_down(greater(limit.import_limit_mw - committed, 0), 1).named("room", _LIMIT, because=[within])
        summer = _shared_out({name: mw for name, mw in asked.items() if name in held_mw}, room)
        room = room - total(summer.values(), MW) if summer else room
        summer |= _shared_out({name: mw for name, mw in asked.items() if name not in held_mw}, room)
    rights = []
    for request, ok in passed.items():
        mw = summer[request.request] if ok else constant(0, MW).named("summer rights", _LIMIT, because=[ok])
        winter = None if request.winter_mw is None else lesser(request.winter_mw, mw).named("winter rights", _LIMIT)
        rights.append(Rights(request, ok, mw, winter))
    return InterfaceRights(limit, committed, requested, combined, within, rights)


def warn_if_cut(awarded: InterfaceRights) -> None:
    if not awarded.within_limit and awarded.requested_mw > 0:
        message = (
            f"The Combined Total MW is {awarded.combined_mw}, so the requests were cut, and are billed only for what "
            "is left. If their impacts are already those of the cut MW, request those MW."
        )
        awarded.limit.report(IMPORT_LIMIT, ImportLimit.import_limit_mw, message)


CHECKS = (
    terms_are_met,
    only_eligible_requests_have_impacts,
    requests_are_in_tenths,
    months_fit_their_period,
    requests_can_be_tested,
    native_load_is_on_pjm,
)
