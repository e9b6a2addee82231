"""`accredit`, from checked input to results."""

from collections import defaultdict

from ...core.calendar import Period
from ...core.figure import Figure, total
from ...core.names import name_order
from ...core.results import Chart, Results, View
from ...core.units import MW, USD
from ...core.zones import AREA_ZONES, EXTERNAL, areas_of
from ...running.command import Command, Run
from ..shared.hourly_load import PEAKS, HourlyLoad, add_peaks
from . import outputs
from .aggregations import aggregations
from .btm import btm_resources
from .checks import check
from .energy_payments import add_energy_payments
from .external import add_offer_caps, add_quebec_awards
from .gold_book import GoldBookUnit
from .municipal import add_municipal_excess
from .peak_hours import add_lists_for_next_year
from .resources import Resources, gold_book_units
from .scr_tables import Scr
from .scrs import add_scrs
from .tables import TABLES, Aggregation, BtmResource, ExternalOffer, MunicipalUtility, QuebecRequest, Resource, Settings

_RATINGS = ("dmnc_mw", "cris_mw")
_SUMMED = (*_RATINGS, "icap_mw", "adjusted_icap_mw", "ucap_mw")


def _calculate(run: Run) -> None:
    rows = [*Resources(run).accredit(), *btm_resources(run), *aggregations(run), *gold_book_units(run)]
    rows.sort(key=lambda row: (row[0]["period"], name_order(str(row[0]["resource"]))))
    for values, note in rows:
        run.results.add(outputs.RESOURCES, values, note)
    add_scrs(run)
    add_energy_payments(run)
    add_quebec_awards(run)
    add_offer_caps(run)
    add_municipal_excess(run)
    add_peaks(run)
    if not len(run[Scr]):
        add_lists_for_next_year(run)
    _add_totals(run.results)
    _summarise(run.results)


def _add_totals(results: Results) -> None:
    periods: dict[Period, list[dict[str, object]]] = defaultdict(list)
    for row in results.tables[outputs.RESOURCES]:
        period = row.values["period"]
        assert isinstance(period, Period)
        periods[period] += [dict(row.values)] if row.values["zone"] != EXTERNAL else []
    for period, rows in periods.items():
        cases: list[str | None] = [*sorted({str(row["case"]) for row in rows if row["case"]})]
        for case in cases or [None]:
            for area in AREA_ZONES:
                inside = [row for row in rows if row["case"] in (None, case) and area in areas_of(str(row["zone"]))]
                columns = {
                    name: [value for row in inside if isinstance(value := row[name], Figure)] for name in _SUMMED
                }
                # A sum of ICAP or UCAP that left some eligible units out would look like the whole.
                sums = {
                    name: total(mws, MW) for name, mws in columns.items() if len(mws) == len(inside) or name in _RATINGS
                }
                if inside:
                    names = {"period": period, "area": area, "case": case, "resources": len(inside)}
                    results.add(outputs.TOTALS, names | sums, section="MST 5.12.6")


def _summarise(results: Results) -> None:
    results.title = "Capacity accreditation"
    for row in [row.values for row in results.tables[outputs.TOTALS] if row.values["area"] == "NYCA"][-8:]:
        name, figure = ("UCAP", row["ucap_mw"]) if row["ucap_mw"] is not None else ("ICAP", row["icap_mw"])
        if isinstance(figure, Figure):
            label = f"{name} in the NYCA, {row['period']}" + (f", case {row['case']}" if row["case"] else "")
            results.headlines.append((label, figure))
    for label, output, column, unit in (
        ("SCR shortfalls, summed over months", outputs.EVENTS, "mw", MW),
        ("SCR energy payments", outputs.ENERGY_PAYMENTS, "amount", USD),
    ):
        if figures := results.figures(output, column):
            results.headlines.append((label, total(figures, unit)))
    case = ("case",) if any(row.values["case"] for row in results.tables[outputs.TOTALS]) else ()
    areas = View("Areas", outputs.TOTALS, ("period", "area", *case, "dmnc_mw", "cris_mw", "icap_mw", "ucap_mw"))
    results.views += [
        areas,
        View("Resources", outputs.RESOURCES, ("resource", "period", *case, "icap_mw", "caf", "ucap_mw"), "icap_mw"),
        View(
            "Special Case Resources",
            outputs.SCRS,
            ("resource", "period", "acl_mw", "verified_acl_mw", "ucap_mw"),
            "acl_mw",
        ),
        View("Peak hours", PEAKS, ("period", "among", "date", "hour", "load_mw")),
        View("Quebec conversion", outputs.QUEBEC, ("entity", "request", "summer_mw", "winter_mw")),
        View("External CRIS offer caps", outputs.OFFER_CAPS, ("month", "resource", "offer_cap")),
        View("Municipal generation", outputs.MUNICIPAL, ("utility", "period", "net_requirement_mw", "excess_mw")),
    ]
    results.charts.append(
        Chart("ICAP and UCAP by area", areas, ("period", "area", *case), ("icap_mw", "ucap_mw"), "column")
    )


COMMAND = Command(
    name="accredit",
    tariff="Follows MST 5.12 and the definitions in 2.3, as revised for the firm fuel rules of Capability Year 2026.",
    settings=Settings,
    tables=TABLES,
    needs=(
        (
            Resource,
            BtmResource,
            Aggregation,
            Scr,
            GoldBookUnit,
            HourlyLoad,
            QuebecRequest,
            ExternalOffer,
            MunicipalUtility,
        ),
    ),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("capabilityyear.xlsx",),
    check=check,
    calculate=_calculate,
    refuses_late=True,
)
