"""Aggregations: what may be declared for each resource, and what they can sustain together (MST 5.12.13)."""

from collections import defaultdict
from collections.abc import Iterator

from ...core.calendar import Period
from ...core.figure import Figure, lesser, total
from ...core.findings import Code
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, show
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import REFERENCE_UNKNOWN
from . import capacity, readings
from .eligibility import INELIGIBLE, sells_nothing
from .factors import FACTOR_MISSING, Factors, NoFactor
from .outputs import Accreditation, Declaration
from .resources import Accredited, doubt_ucap_above_icap, rated
from .stacking import best_stack
from .tables import Aggregation, Der

UNSTACKED = Code("unstacked", "warning", "An Aggregation has no duration, although its resources have.")
STACK_UNPROVEN = Code(
    "stack-unproven", "warning", "A time-stacked schedule is feasible, but not proven to be the best."
)


@rule("MST 5.12.13.1", MW)
def declared_mw(der: Der) -> Figure:
    """A former SCR brings no more than its upper limit of ICAP, and a former Generator its DMNC or CRIS."""
    limits = [der.dmnc_mw, der.cris_mw] if der.entered_as == "generator" else [der.scr_limit_mw]
    given = [limit for limit in limits if limit is not None]
    return lesser(der.mw, *given) if given else der.mw


@rule("MST 5.12.13.2.3", MW, readings.STACKING)
def sustained_mw(hourly_mw: list[Figure]) -> Figure:
    """A time-stacked Aggregation qualifies for what it holds through every hour of its run."""
    return lesser(*hourly_mw)


@rule("MST 5.12.13.1", MW)
def aggregation_icap_mw(declared_mw: list[Figure]) -> Figure:
    """Without stacking, an Aggregation has the ICAP of its resources together."""
    return total(declared_mw, MW)


def aggregations(run: Run) -> Iterator[Accredited]:
    members: dict[tuple[str, Period], list[Der]] = defaultdict(list)
    for der in run[Der].ordered():
        members[der.aggregation, der.period].append(der)
    for row in run[Aggregation].ordered():
        icap = _icap(run, row, members.pop((row.aggregation, row.period), []))
        test = capacity.eligible(icap, run.parameters["least_storage_mw"], None)
        result = Accreditation(
            resource=row.aggregation, period=row.period, zone=row.zone, eligible=test, party=row.party
        )
        if not test:
            row.report(
                INELIGIBLE,
                Aggregation.aggregation,
                f"'{row.aggregation}' sustains only {icap}, so it may sell nothing.",
            )
            yield sells_nothing(result, test), ""
            continue
        try:
            for case, caf in run.once(Factors).of_row(row).items():
                doubt_ucap_above_icap(row, Aggregation.derating_factor, caf, row.derating_factor)
                yield rated(result, case, icap, caf, row.derating_factor), "An Aggregation: see the ders table."
        except NoFactor as lack:
            row.report(FACTOR_MISSING, Aggregation.caf, str(lack))
    for (name, period), (der, *_) in members.items():
        der.report(
            REFERENCE_UNKNOWN, Der.period, f"aggregations has no row for '{name}' in {period}. Add it, or correct this."
        )


def _icap(run: Run, row: Aggregation, ders: list[Der]) -> Figure:
    declared = [declared_mw(der) for der in ders]
    results = [
        Declaration(aggregation=row.aggregation, period=row.period, der=der.der, declared_mw=mw)
        for der, mw in zip(ders, declared, strict=True)
    ]
    if row.duration_hours is None:
        if limited := [f"'{der.der}'" for der in ders if der.duration_hours is not None and der.duration_hours < 24]:
            message = (
                f"The run time of {listed(limited, most=3)} is limited, but with no duration here all the MW were "
                "added up. Enter the Energy Duration Limitation that the Aggregation elects (MST 5.12.1.14)."
            )
            row.report(UNSTACKED, Aggregation.duration_hours, message)
        for result in results:
            run.results.put(result)
        return aggregation_icap_mw(declared)
    hours = int(row.duration_hours.value)
    durations = [min(int(der.need(Der.duration_hours, "in a stacked Aggregation").value), hours) for der in ders]
    stack = best_stack([(mw.value, duration) for mw, duration in zip(declared, durations, strict=True)], hours)
    hourly: list[list[Figure]] = [[] for _ in range(hours)]
    for result, mw, start, duration in zip(results, declared, stack.starts, durations, strict=True):
        note = "It cannot run a whole hour, so it is not stacked." * (not duration)
        result.first_hour, result.hours = start + 1 if duration else None, duration
        run.results.put(result, note)
        for hour in range(start, start + duration):
            hourly[hour].append(mw)
    icap = sustained_mw([total(mws, MW).named(f"hour {hour}", "MST 5.12.13.2.2") for hour, mws in enumerate(hourly, 1)])
    if stack.bound_mw is not None and stack.bound_mw > icap.value:
        message = (
            f"This schedule sustains {icap}. The search stopped before it could rule out up to "
            f"{show(stack.bound_mw, MW)}."
        )
        row.report(STACK_UNPROVEN, Aggregation.duration_hours, message)
    return icap


def stacked_ders_have_durations(run: Run) -> None:
    stacked: set[tuple[str, Period]] = set()
    run[Aggregation].check(
        lambda row: None if row.duration_hours is None else stacked.add((row.aggregation, row.period))
    )
    run[Der].check(
        lambda der: (
            (der.aggregation, der.period) in stacked and der.need(Der.duration_hours, "in a stacked Aggregation")
        )
    )


@each(Der)
def former_resource_has_its_limits(run: Run, der: Der) -> None:
    if any(limit is not None for limit in (der.scr_limit_mw, der.dmnc_mw, der.cris_mw)):
        der.need(Der.entered_as, "for scr_limit_mw, dmnc_mw or cris_mw to limit the DER")
    if der.entered_as == "generator":
        der.need(Der.dmnc_mw, "for a former Generator")
        der.need(Der.cris_mw, "for a former Generator")
    elif der.entered_as == "scr":
        der.need(Der.scr_limit_mw, "for a former SCR (clear entered_as if no limit was calculated)")
