"""The security limits, LCRs and CAFs, case by case."""

from ..core.figure import Figure, lesser
from ..core.results import View
from ..sheets.command import Run
from . import cafs
from . import market_outputs as outputs
from .estimates import Effort
from .lcrs import Problem
from .localities import Case, add_security_limits, cases, peak_mw
from .market_tables import CostPoint, Locality, ResourceClass
from .model import Model
from .sampling import Sampler
from .tables import Settings


def model_for(run: Run, model: Model, case: Case) -> Model:
    name = run.settings(Settings).triggering_resource
    return model.without(name) if name and not case.triggered else model


def study(run: Run, model: Model | None) -> None:
    """The security limits, LCRs and CAFs of each case."""
    peaks = {area: peak_mw(run, model, row) for area, row in run[Locality].by(Locality.area).items()}
    target, effort = run.parameters["most_lole"], Effort.of(run)
    like: Sampler | None = None
    for case, limits in [(case, add_security_limits(run, case, peaks)) for case in cases(run)]:
        if model is None:
            continue
        own = model_for(run, model, case)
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


def present(run: Run) -> None:
    results = run.results
    for row in results.tables[outputs.LCRS]:
        if isinstance(lcr := row.values["lcr"], Figure):
            case = f", Case {row.values['case']}" * bool(row.values["case"])
            results.headlines.append((f"LCR of {row.values['area']}{case}", lcr))
    case = ("case",) * bool(cases(run)[0].name)
    results.views += [
        View("Transmission security limits", outputs.SECURITY_LIMITS, ("area", *case, "icap_mw", "security_limit")),
        View("Requirements", outputs.LCRS, ("area", *case, "lcr", "lcr_error", "icap_mw", "binding")),
        View("Capacity Accreditation Factors", outputs.CAFS, ("class_name", "region", *case, "caf", "caf_error")),
    ]
