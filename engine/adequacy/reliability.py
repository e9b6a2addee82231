"""LOLE, loss-of-load hours and unserved energy of the model as it was given (MST 5.11.4(b))."""

import numpy as np

from ..core.figure import Reading
from ..core.study import studied
from ..core.units import COUNT, DAYS_PER_YEAR, HOURS, MWH
from ..sheets.command import Run
from . import convolution, notes, outputs
from .estimates import LEAST_EVENTS, Effort, Tally, more_days
from .hourly import Floats
from .model import Model
from .sampling import Sampler
from .shortage import TOLERANCE_MW, shed_mw
from .tables import SIMULATION, SYSTEM, Load, Settings

_SECTION = "MST 5.11.4"
_MEASURES = (
    ("lole_days", "lole_error", DAYS_PER_YEAR, "LOLE"),
    ("lolh", "lolh_error", HOURS, "loss-of-load hours"),
    ("eue_mwh", "eue_error", MWH, "unserved energy"),
)


def simulate(sampler: Sampler, effort: Effort) -> tuple[Tally, bool]:
    """The three measures of each area and, last, of the system; and whether the precision was reached."""
    model, events = sampler.model, 0
    tally = Tally((len(model.areas) + 1, len(_MEASURES)))
    for batch in sampler.batches(effort.most_days):
        days, lacking = sampler.tight(batch, np.zeros(len(model.areas)))
        shed = shed_mw(model.cuts, lacking, model.stores)
        shed = np.concatenate([shed, shed.sum(axis=2, keepdims=True)], axis=2)
        hours = (shed > TOLERANCE_MW / len(model.areas)).sum(axis=1)
        tally.add(
            np.stack([hours > 0, hours, shed.sum(axis=1)], axis=2) * days.weights[:, None, None], len(batch.cells)
        )
        events += int((hours[:, -1] > 0).sum())
        error, wanted = tally.error[-1, 0], effort.precision * tally.mean[-1, 0]
        if events >= LEAST_EVENTS and error <= wanted:
            return tally, True
        effort.show("Simulating", error, wanted, tally.days)
    return tally, False


def _add(run: Run, area: str, means: Floats, errors: Floats, days: int, how: str, readings: list[Reading]) -> None:
    row: dict[str, object] = {"area": area, "method": SIMULATION if days else "exact"}
    for (column, error_column, unit, label), mean, error in zip(_MEASURES, means, errors, strict=True):
        row[column] = studied(mean, 6, unit, label, how, *readings)
        row[error_column] = studied(error, 6, unit, "standard error", "from the spread of the days" if days else "none")
    row["days_simulated"] = studied(days, 0, COUNT, "days", "drawn until the precision was reached") if days else None
    unseen = "No day drawn was short here. The true figures may be above zero." * bool(days and not means[0])
    run.results.add(outputs.ADEQUACY, row, unseen, section=_SECTION)


def study(run: Run, model: Model) -> None:
    source, areas = run[Load].describe(np.arange(len(run[Load]))), [*model.areas, SYSTEM]
    if len(model.areas) == 1 and not model.stores and run.settings(Settings).method != SIMULATION:
        readings = [*model.readings, *[notes.GRID] * (not convolution.grid_mw(model)[1])]
        found, how = convolution.measures(model), f"convolution of {len(model.units):,} units against {source}"
        for area in areas:
            _add(run, area, found, found * 0, 0, how, readings)
        return
    effort = Effort.of(run)
    sampler = Sampler(model, effort.seed, np.zeros(len(model.areas)))
    if sampler.never_short:
        for area in areas:
            _add(run, area, np.zeros(3), np.zeros(3), 0, "the units that never fail cover every hour", model.readings)
        return
    tally, reached = simulate(sampler, effort)
    for area, means, errors in zip(areas, tally.mean, tally.error, strict=True):
        if reached:
            _add(
                run,
                area,
                means,
                errors,
                tally.days,
                f"simulation with seed {effort.seed} against {source}",
                model.readings,
            )
        else:
            run.results.add(outputs.ADEQUACY, {"area": area, "method": SIMULATION}, "The precision was not reached.")
    if not reached:
        lole, error = tally.mean[-1, 0], tally.error[-1, 0]
        seen = f"it stood near {lole:.2g} days a year, give or take {error:.2g}" if lole else "none of them was short"
        message = (
            f"The LOLE did not reach a precision of {effort.precision * 100:g}% in {tally.days:,} days, so it is not "
            f"reported: {seen}. {more_days(tally.days, error, effort.precision * lole)}"
        )
        run.findings.add(notes.IMPRECISE.at(run.settings(Settings).place(Settings.precision), message))
        run.results.remarks.append(message)
