"""The 60% trigger, and the start of construction (OATT 25.7.12.3.1)."""

from datetime import date

from ...core.figure import Figure
from ...core.findings import Code
from ..allocate.highways import build_triggered, missing_to_trigger
from .journal import COMMITTED
from .readings import TRIGGER_STANDS
from .state import BUILDING, FUNDING, TRIGGERED, State, refuse
from .tables import Event

TRIGGER_UNDONE = Code("trigger-undone", "warning", "Funding fell back below the 60% trigger before construction.")


def _terms(state: State) -> tuple[Figure, Figure, Figure]:
    """As in `allocate`, the test is of the Class Year's contribution before it was rounded."""
    funded = state.funded() if state.lost_in_rounding is None else state.funded() + state.lost_in_rounding
    return funded, state.estimate, state.run.parameters["construction_threshold"]


def missing(state: State) -> Figure:
    return missing_to_trigger(*_terms(state))


def _is_met(state: State) -> bool:
    """The same test with no working, since it is made after every event."""
    funded, lost = state.journal.all_hold(*COMMITTED), state.lost_in_rounding
    needed = state.estimate.value * state.run.parameters["construction_threshold"].value
    return funded > 0 and funded + (0 if lost is None else lost.value) >= needed


def after_event(state: State, event: Event) -> None:
    if state.stage == TRIGGERED:
        state.fell_short = None if _is_met(state) else state.fell_short or event


def at_end_of_day(state: State, day: date) -> None:
    if state.stage == TRIGGERED and state.fell_short and state.settings.trigger == "lapses":
        state.stage, state.trigger, state.fell_short = FUNDING, None, None
    if state.stage == FUNDING and state.shared_with_lses and _is_met(state):
        state.stage, state.trigger = TRIGGERED, (day, build_triggered(*_terms(state)).resting_on(TRIGGER_STANDS))


def warn_if_undone(state: State) -> None:
    """At the start of construction, or of an unbuilt upgrade at the end of the replay."""
    if state.stage == TRIGGERED and (cause := state.fell_short):
        message = (
            f"After this {cause.event}, '{state.name}' is {missing(state)} short of the 60% trigger that it had met: "
            f"developers have paid or posted {state.funded()} of {state.estimate}. The trigger is taken to stand, "
            "which leaves the rest to the LSEs. Ask the ISO, or set trigger to lapses."
        )
        cause.report(TRIGGER_UNDONE, Event.event, message)
    state.fell_short = None


def construction(state: State, event: Event) -> None:
    at_end_of_day(state, event.date)
    state.require_stage(event, FUNDING, TRIGGERED)
    if state.shared_with_lses and state.stage == FUNDING:
        message = f"The trigger is not met on {event.date}: {missing(state)} more is needed."
        refuse(event, Event.event, f"{message} Add the payments, or correct the date.")
    warn_if_undone(state)
    state.stage = BUILDING
