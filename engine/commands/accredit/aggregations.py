"""Aggregations: what may be declared for each resource, and what they can sustain together (MST 5.12.13)."""

from collections import defaultdict
from collections.abc import Iterator

from ...core.calendar import Period
from ...core.figure import Figure, lesser, total
from ...core.rules import rule
from ...core.units import MW, show
from ...running.command import Run
from ...tables.codes import REFERENCE_UNKNOWN
from . import capacity, notes, outputs
from .factors import Factors, NoFactor
from .resources import Accredited, ineligible, rated
from .stacking import best_stack
from .tables import Aggregation, Der


@rule("MST 5.12.13.1", MW)
def declared_mw(der: Der) -> Figure:
    """A former SCR brings no more than its upper limit of ICAP, and a former Generator its DMNC or CRIS."""
    limits = {"scr": [der.scr_limit_mw], "generator": [der.dmnc_mw, der.cris_mw]}.get(der.entered_as or "", [])
    given = [limit for limit in limits if limit is not None]
    return lesser(der.mw, *given) if given else der.mw


@rule("MST 5.12.13.2.3", MW, notes.STACKING)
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
        values = {"resource": row.aggregation, "period": row.period, "zone": row.zone}
        test = capacity.eligible(icap, run.parameters["least_storage_mw"], None)
        if not test:
            row.report(
                notes.INELIGIBLE,
                Aggregation.aggregation,
                f"'{row.aggregation}' sustains only {icap}, so it may sell nothing.",
            )
            yield values | ineligible(test), ""
            continue
        hours = None if row.duration_hours is None else row.duration_hours.value
        try:
            for case, caf in run.once(Factors).adjustment(row.caf, row.class_name, row.zone, row.period, hours).items():
                yield (
                    values | {"case": case, "eligible": test, **rated(icap, caf, row.derating_factor)},
                    "An Aggregation: see the ders table.",
                )
        except NoFactor as lack:
            row.report(notes.FACTOR_MISSING, Aggregation.caf, str(lack))
    for (name, period), (der, *_) in members.items():
        der.report(
            REFERENCE_UNKNOWN, Der.period, f"aggregations has no row for '{name}' in {period}. Add it, or correct this."
        )


def _icap(run: Run, row: Aggregation, ders: list[Der]) -> Figure:
    declared = [declared_mw(der) for der in ders]
    results = [
        {"aggregation": row.aggregation, "period": row.period, "der": der.der, "declared_mw": mw}
        for der, mw in zip(ders, declared, strict=True)
    ]
    if row.duration_hours is None:
        for values in results:
            run.results.add(outputs.DERS, values)
        return aggregation_icap_mw(declared)
    hours = int(row.duration_hours.value)
    durations = [min(int(der.need(Der.duration_hours, "in a stacked Aggregation").value), hours) for der in ders]
    stack = best_stack([(mw.value, duration) for mw, duration in zip(declared, durations, strict=True)], hours)
    hourly: list[list[Figure]] = [[] for _ in range(hours)]
    for values, mw, start, duration in zip(results, declared, stack.starts, durations, strict=True):
        note = "It cannot run a whole hour, so it is not stacked." * (not duration)
        run.results.add(outputs.DERS, values | {"first_hour": start + 1 if duration else None, "hours": duration}, note)
        for hour in range(start, start + duration):
            hourly[hour].append(mw)
    icap = sustained_mw([total(mws, MW).named(f"hour {hour}", "MST 5.12.13.2.2") for hour, mws in enumerate(hourly, 1)])
    if stack.bound_mw is not None and stack.bound_mw > icap.value:
        message = (
            f"This schedule sustains {icap}. The search stopped before it could rule out up to "
            f"{show(stack.bound_mw, MW)}."
        )
        row.report(notes.STACK_UNPROVEN, Aggregation.duration_hours, message)
    return icap
