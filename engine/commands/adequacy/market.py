"""The security limits, LCRs and CAFs, case by case."""

from ...core.figure import Figure, lesser
from ...running.command import Run
from . import cafs
from .lcrs import Problem
from .localities import Case, add_security_limits, cases, peak_mw
from .market_tables import CostPoint, Locality, ResourceClass
from .model import Model
from .tables import Settings


def model_for(run: Run, model: Model, case: Case) -> Model:
    name = run.settings(Settings).triggering_resource
    return model.without(name) if name and not case.triggered else model


def study(run: Run, model: Model | None) -> None:
    """The security limits, LCRs and CAFs of each case."""
    peaks = {area: peak_mw(run, model, row) for area, row in run[Locality].by(Locality.area).items()}
    limits = {case: add_security_limits(run, case, peaks) for case in cases(run)}
    if model and len(run[CostPoint]):
        _at_lcrs(run, model, peaks, limits)
    elif model and len(run[ResourceClass]):
        _at_criterion(run, model)


def _at_lcrs(run: Run, model: Model, peaks: dict[str, Figure], limits: dict[Case, dict[str, Figure]]) -> None:
    target, solution = run.parameters["most_lole"], None
    for case, own in limits.items():
        if solution:  # The second case may not be less reliable than the first.
            section = "MST 5.11.7.2" if case.triggered else "MST 5.11.7.1"
            target = lesser(target, solution.lole).named("most LOLE", section)
        if not (solution := Problem(run, model_for(run, model, case), case, peaks, own).solve(target, solution)):
            if case.name or len(run[ResourceClass]):
                run.results.remarks.append("What rests on those LCRs is left out too.")
            return
        if len(run[ResourceClass]):
            cafs.study(run, case, solution.sampler, solution.added_mw)


def _at_criterion(run: Run, model: Model) -> None:
    sampler = None
    for case in cases(run):
        if not (found := cafs.at_criterion(run, model_for(run, model, case), sampler)):
            return
        sampler, added_mw = found
        cafs.study(run, case, sampler, added_mw)
