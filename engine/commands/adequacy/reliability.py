"""LOLE, loss-of-load hours and unserved energy of the model as it was given (MST 5.11.4(b))."""

import numpy as np

from ...core.figure import Reading
from ...core.frozen import frozen
from ...core.study import studied
from ...core.units import COUNT, DAYS_PER_YEAR, HOURS, MWH
from ...running.command import Run
from . import convolution, readings
from .estimates import IMPRECISE, LEAST_EVENTS, Effort, Tally, more_days
from .hourly import Floats
from .model import Model
from .outputs import LossOfLoad
from .sampling import Sampler
from .shortage import TOLERANCE_MW, shed_mw
from .tables import SIMULATION, SYSTEM, Load, Settings

_SECTION = "MST 5.11.4"
_MEASURES = ((DAYS_PER_YEAR, "LOLE"), (HOURS, "loss-of-load hours"), (MWH, "unserved energy"))


@frozen
class Estimate:
    means: Floats
    """By area, the system last, and by measure."""
    errors: Floats
    events: Floats
    """The days drawn that were short, by area."""
    days: int
    reached: bool


def _daily(model: Model, lacking: Floats) -> Floats:
    """The three measures of some days, by day, area (the system last) and measure."""
    shed = shed_mw(model.cuts, lacking, model.stores)
    shed = np.concatenate([shed, shed.sum(axis=2, keepdims=True)], axis=2)
    hours = (shed > TOLERANCE_MW / len(model.areas)).sum(axis=1)
    return np.stack([hours > 0, hours, shed.sum(axis=1)], axis=2)


def simulate(sampler: Sampler, effort: Effort) -> Estimate:
    """Draw days until the system's LOLE is precise enough, or no more are allowed."""
    model, reached = sampler.model, False
    tally, events = Tally((len(model.areas) + 1, len(_MEASURES))), np.zeros(len(model.areas) + 1)
    for batch in sampler.batches(effort.most_days):
        days, lacking = sampler.tight(batch, np.zeros(len(model.areas)))
        daily = _daily(model, lacking)
        tally.add(daily * days.weights[:, None, None], len(batch.cells))
        events += daily[:, :, 0].sum(axis=0)
        error, wanted = tally.error[-1, 0], effort.precision * tally.mean[-1, 0]
        if reached := bool(events[-1] >= LEAST_EVENTS and error <= wanted):
            break
        effort.show("Simulating", error, wanted, tally.days)
    return Estimate(tally.mean, tally.error, events, tally.days, reached)


def _rows(model: Model) -> dict[str, int]:
    """Each result row's name, and its place in an estimate. A lone area may itself be called the system."""
    return {area: at for at, area in enumerate(model.areas) if area.casefold() != SYSTEM} | {SYSTEM: -1}


def _measured(
    row: LossOfLoad, means: Floats, errors: Floats, how: str, why: str, rests_on: list[Reading]
) -> LossOfLoad:
    row.lole_days, row.lolh, row.eue_mwh = (
        studied(mean, 6, unit, label, how, *rests_on) for (unit, label), mean in zip(_MEASURES, means, strict=True)
    )
    row.lole_error, row.lolh_error, row.eue_error = (
        studied(error, 6, unit, "standard error", why) for (unit, _), error in zip(_MEASURES, errors, strict=True)
    )
    return row


def _add_exact(run: Run, model: Model, found: Floats, how: str, *more: Reading) -> None:
    found, none = np.broadcast_to(found, (len(model.areas) + 1, len(_MEASURES))), np.zeros(len(_MEASURES))
    for area, at in _rows(model).items():
        row, rests_on = LossOfLoad(area=area, method="exact"), [*model.readings, *more]
        run.results.put(_measured(row, found[at], none, how, "none, as nothing is drawn", rests_on), section=_SECTION)


def _caution(events: float) -> str:
    if not events:
        return "No day drawn was short here. The true figures may be above zero."
    return f"Only {events:.0f} of the days drawn were short here, so the errors are rough." * bool(
        events < LEAST_EVENTS
    )


def _add_estimate(run: Run, model: Model, found: Estimate, how: str) -> None:
    days = studied(found.days, 0, COUNT, "days", "drawn until the precision was reached")
    for area, at in _rows(model).items():
        row = LossOfLoad(area=area, method=SIMULATION, days_simulated=days)
        _measured(row, found.means[at], found.errors[at], how, "from the spread of the days", model.readings)
        run.results.put(row, _caution(found.events[at]), section=_SECTION)


def _withhold(run: Run, model: Model, found: Estimate, precision: float) -> None:
    """Say why there is no answer, with no figure that could be taken for one."""
    for area in _rows(model):
        run.results.put(LossOfLoad(area=area, method=SIMULATION), "The precision was not reached.")
    if found.events[-1] < LEAST_EVENTS:
        why = (
            f"{found.events[-1]:.0f} of them were short, and a standard error needs {LEAST_EVENTS}. "
            "Raise the setting most_days."
        )
    else:
        reached = found.errors[-1, 0] / found.means[-1, 0]
        why = f"It reached {reached * 100:.3g}%. {more_days(found.days, reached, precision)}"
    message = (
        f"The LOLE is not reported: it did not reach a precision of {precision * 100:g}% in {found.days:,} days. {why}"
    )
    run.findings.add(IMPRECISE.at(run.settings(Settings).place(Settings.precision), message))
    run.results.remarks.append(message)


def study(run: Run, model: Model) -> None:
    source = run[Load].describe(np.arange(len(run[Load])))
    may_be_exact = run.settings(Settings).method != SIMULATION
    if may_be_exact and not (model.cuts.joined.any() or model.stores):
        rounded = [readings.GRID] * (not convolution.grid_mw(model)[1])
        how = f"convolution of {len(model.units):,} units against {source}"
        _add_exact(run, model, convolution.measures(model), how, *rounded)
    elif may_be_exact and model.certain:
        totals = (_daily(model, model.net_loads - model.firm_mw) * model.weights[:, None, None]).sum(axis=0)
        _add_exact(run, model, totals, f"every day of {source}, as no outage is left to chance")
    else:
        effort = Effort.of(run)
        sampler = Sampler(model, effort.seed, np.zeros(len(model.areas)))
        if sampler.never_short:
            _add_exact(run, model, np.zeros(len(_MEASURES)), "the units that never fail cover every hour")
        elif (found := simulate(sampler, effort)).reached:
            _add_estimate(run, model, found, f"simulation with seed {effort.seed} against {source}")
        else:
            _withhold(run, model, found, effort.precision)
