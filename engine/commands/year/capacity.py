"""The accreditation stage: each resource's UCAP in each period, as given or as `accredit` works it out."""

from ...core.calendar import Period
from ...core.results import Results
from ...core.zones import areas_of
from ...running.command import Run
from ...running.selection import select
from ...running.stages import each, stage_of, work_out_stage
from ...tables.codes import VALUE_RANGE
from ..accredit import tables as accredit
from ..accredit.outputs import Accreditation
from ..accredit.pipeline import COMMAND as ACCREDIT
from ..accredit.scr_tables import Scr
from ..sanctions.resources import FACT_DIFFERS
from ..shared.service_dates import Service, service_dates
from .span import periods
from .tables import Resource

NAMED_IN = (Resource.resource, Scr.resource, accredit.BtmResource.resource, accredit.Aggregation.aggregation)


def _rows_by_period(run: Run) -> list[tuple[Resource, Period]]:
    return [(row, period) for row in run[Resource] for period in ([row.period] if row.period else run.once(periods))]


def _elsewhere(run: Run) -> set[str]:
    return {name.casefold() for one in NAMED_IN[1:] for name in run[one.owner].values(one).present}


def _is_to_accredit(run: Run, row: Resource) -> bool:
    """A row for an SCR, a BTM:NG Resource or an Aggregation only gives `sanctions` its facts."""
    return row.ucap_mw is None and (row.dmnc_mw is not None or row.resource.casefold() not in run.once(_elsewhere))


@each(Resource)
def ucap_is_given_or_can_be_worked_out(run: Run, row: Resource) -> None:
    if _is_to_accredit(run, row):
        for column in (Resource.dmnc_mw, Resource.cris_mw):
            row.need(column, "unless ucap_mw is given")
        if row.case:
            row.report(VALUE_RANGE, Resource.case, "A case goes only beside ucap_mw. Give the CAFs by case in cafs.")
    elif row.ucap_mw is not None and row.resource.casefold() in run.once(_elsewhere):
        message = "Another table works out this resource's UCAP, which would count twice. Clear it here or there."
        row.report(VALUE_RANGE, Resource.ucap_mw, message)


@each(Resource)
def facts_agree(_: Run, row: Resource) -> None:
    if row.area and row.area != (own := areas_of(row.zone)[-1]):
        message = (
            f"Its revenue goes by its zone, and so by the price of {own}, not of {row.area}. For a UDR, give the zone "
            "that it delivers to. Give a sale in another area in trades, and clear this."
        )
        row.report(FACT_DIFFERS, Resource.area, message)
    for column, most_mw in (("dmnc_mw", row.dmnc_mw), ("cris_mw", row.cris_mw)):
        if row.ucap_mw is not None and most_mw is not None and row.ucap_mw > most_mw:
            row.report(FACT_DIFFERS, Resource.ucap_mw, f"This was used, but is above its {column}. Check both.")


def rows_do_not_overlap(run: Run) -> None:
    for column in (Resource.period, Resource.case):
        run[Resource].refuse_overlaps(column)
    run[Resource].refuse_disorder(Resource.in_service_date, Resource.retirement_date)


def accredited(run: Run) -> Results:
    """`accredit`'s results, to which the resources whose UCAP is given are added."""
    rows = _rows_by_period(run)
    own = [(row, period) for row, period in rows if _is_to_accredit(run, row)]
    stage = stage_of(run, ACCREDIT)
    stage.tables[accredit.Resource] = select(
        accredit.Resource,
        (run[Resource], [row.position for row, _ in own]),
        period=[period for _, period in own],
        type=[row.type and (row.type if row.type == accredit.STORAGE else "generator") for row, _ in own],
    ).as_shared()
    results = work_out_stage(stage) if any(len(stage[table]) for table in ACCREDIT.needs[0]) else stage.results
    given = [(row, period) for row, period in rows if row.ucap_mw is not None]
    dates = _service_dates(run) if given else {}
    for row, period in given:
        results.put(_as_given(row, period, dates[row.position]), "Its UCAP is as given.")
    return results


def _service_dates(run: Run) -> dict[int, Service]:
    return service_dates(run[Resource], Resource.resource, Resource.in_service_date, Resource.retirement_date)


def _as_given(row: Resource, period: Period, service: Service) -> Accreditation:
    served, ucap_mw = service.whole_months(period), row.need(Resource.ucap_mw, "")
    if not served or row.status not in (None, accredit.IN_SERVICE):
        ucap_mw = (0 * ucap_mw).named("UCAP while out of service", "MST 5.12.1")
    return Accreditation(
        resource=row.resource,
        period=period,
        case=row.case,
        zone=row.zone,
        icap_mw=row.icap_mw,
        caf=row.caf,
        derating_factor=row.derating_factor,
        ucap_mw=ucap_mw,
        party=row.party,
        in_service_date=service.start.day if service.start else None,
        retirement_date=service.end.day if service.end else None,
        first_month=served[0] if served and served[0] != period.months[0] else None,
        last_month=served[-1] if served and served[-1] != period.months[-1] else None,
    )
