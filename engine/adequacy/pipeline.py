"""`adequacy`, from checked input to results."""

from ..core.figure import Figure, lesser
from ..core.results import Chart, View
from ..sheets.command import Command, Run
from . import cafs, notes, outputs, reliability
from .checks import check
from .estimates import Effort
from .lcrs import Problem
from .localities import Case, add_security_limits, cases, peak_mw
from .model import Model, build
from .sampling import Sampler
from .tables import TABLES, CostPoint, Locality, ResourceClass, Settings, Unit

_ESTIMATES = "These are estimates on your own model. They are not the ISO's figures."


def _model_for(run: Run, model: Model, case: Case) -> Model:
    name = run.settings(Settings).triggering_resource
    return model.without(name) if name and not case.triggered else model


def _parameters(run: Run, model: Model | None) -> None:
    """The security limits, LCRs and CAFs of each case."""
    peaks = {area: peak_mw(run, model, row) for area, row in run[Locality].by(Locality.area).items()}
    target, effort = run.parameters["most_lole"], Effort.of(run)
    like: Sampler | None = None
    for case, limits in [(case, add_security_limits(run, case, peaks)) for case in cases(run)]:
        if model is None:
            continue
        own = _model_for(run, model, case)
        if len(run[CostPoint]):
            if not (solution := Problem(run, own, case, peaks, limits).solve(target, like)):
                run.results.remarks += ["What rests on those LCRs is left out too."] * bool(
                    case.name or len(run[ResourceClass])
                )
                return
            added, like = solution.added_mw, solution.sampler
            # The second case may not be less reliable than the first.
            target = lesser(target, solution.lole).named("most LOLE", "MST 5.11.7") if solution.lole > 0 else target
        elif len(run[ResourceClass]):
            added = cafs.at_criterion(own, effort, float(target.value))
            like = Sampler(own, effort.seed, added, like)
        if len(run[ResourceClass]) and like:
            cafs.study(run, case, like, added)


def _headlines(run: Run) -> None:
    results = run.results
    system = results.tables[outputs.ADEQUACY][-1].values if results.tables[outputs.ADEQUACY] else {}
    labels = {
        "lole_days": "LOLE",
        "lole_error": "Its standard error",
        "lolh": "Loss-of-load hours a year",
        "eue_mwh": "Unserved energy a year",
    }
    for column, label in labels.items():
        if isinstance(figure := system.get(column), Figure) and (column != "lole_error" or figure.value):
            results.headlines.append((label, figure))
    for row in results.tables[outputs.LCRS]:
        if isinstance(lcr := row.values["lcr"], Figure):
            case = f", Case {row.values['case']}" * bool(row.values["case"])
            results.headlines.append((f"LCR of {row.values['area']}{case}", lcr))


def _calculate(run: Run) -> None:
    results, first = run.results, cases(run)[0]
    results.title = "Resource adequacy estimates"
    results.remarks.append(_ESTIMATES)
    model = build(run) if len(run[Unit]) else None
    if model:
        reliability.study(run, _model_for(run, model, first))
    _parameters(run, model)
    _headlines(run)
    case = ("case",) * bool(first.name)
    areas = View("Loss of load", outputs.ADEQUACY, ("area", "lole_days", "lole_error", "lolh", "eue_mwh"))
    results.views += [
        areas,
        View("Transmission security limits", outputs.SECURITY_LIMITS, ("area", *case, "icap_mw", "security_limit")),
        View("Requirements", outputs.LCRS, ("area", *case, "lcr", "lcr_error", "icap_mw", "binding")),
        View("Capacity Accreditation Factors", outputs.CAFS, ("class_name", "region", *case, "caf", "caf_error")),
    ]
    if model and len(model.areas) > 1 and results.figures(outputs.ADEQUACY, "lole_days"):
        results.charts.append(Chart("LOLE by area", areas, "area", ("lole_days",), "column"))


COMMAND = Command(
    name="adequacy",
    tariff="Follows MST 5.11.4, 5.11.7 and 5.12.14.3, which leave the method to ISO Procedures: ours is assumed.",
    settings=Settings,
    tables=TABLES,
    needs=((Unit, Locality),),
    outputs=outputs.OUTPUTS,
    notes=notes,
    samples=("adequacy.xlsx",),
    check=check,
    calculate=_calculate,
)
