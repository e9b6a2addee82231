"""What the terminal and the Summary sheet show first: the LCRs and CAFs if they were asked for, then the LOLE."""

from ...core.results import Chart, Results, View
from .outputs import Caf, CaseRow, LossOfLoad, Requirement, SecurityLimit


def _in_case(label: str, case: str | None) -> str:
    return f"{label}, Case {case}" if case else label


def add_headlines(results: Results) -> None:
    lines = [(_in_case(f"LCR of {row.area}", row.case), row.lcr) for row in results.rows(Requirement)]
    lines += [
        (_in_case("A year's cost of capacity at those LCRs", row.case), row.cost) for row in results.rows(CaseRow)
    ]
    if not lines:
        limits = results.rows(SecurityLimit)
        lines += [(_in_case(f"Security limit of {row.area}", row.case), row.security_limit) for row in limits]
    for system in results.rows(LossOfLoad)[-1:]:
        error = system.lole_error
        lines += [
            ("LOLE", system.lole_days),
            ("Its standard error", error if error is not None and error.value else None),
            ("Loss-of-load hours a year", system.lolh),
            ("Unserved energy a year", system.eue_mwh),
        ]
    results.headlines += [(label, figure) for label, figure in lines if figure is not None]


def add_views(results: Results, by_case: bool) -> None:
    need, caf, limit, loss = Requirement, Caf, SecurityLimit, LossOfLoad
    case = [need.case] * by_case
    lcrs = View.of("Requirements", need, need.area, *case, need.lcr, need.lcr_error, need.icap_mw, need.binding)
    cafs = View.of("Capacity Accreditation Factors", caf, caf.class_name, caf.region, *case, caf.caf, caf.caf_error)
    limits = View.of("Transmission security limits", limit, limit.area, *case, limit.icap_mw, limit.security_limit)
    measures = loss.lole_days, loss.lole_error, loss.lolh, loss.eue_mwh
    areas = View.of("Loss of load", loss, loss.area, *measures).calling(lole_days="LOLE")
    results.views += [lcrs, cafs, limits, areas]
    if len(results.rows(Caf)) > 1:
        names = ("class_name", "region", *("case",) * by_case)
        results.charts.append(Chart("CAF by class and region", cafs, names, ("caf",)))
    # The last row is the system's, which repeats a lone area's.
    if sum(row.lole_days is not None and bool(row.lole_days.value) for row in results.rows(LossOfLoad)[:-1]) > 1:
        results.charts.append(Chart("LOLE by area", areas, "area", ("lole_days",), "column"))
