"""Shares a charge or a credit among the LSEs, of which the user may list only some (OATT 25.7.12.3.2)."""

from fractions import Fraction

from ...core.apportion import pro_rata
from ...core.figure import Figure, constant, total
from ...core.units import MW, RATIO
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import VALUE_RANGE
from ..allocate.lses import LSES_PARTIAL, NO_LSE_WEIGHT, SECTION
from .journal import OWN, Account
from .state import LSE, State
from .tables import Event, Lse, Settings

ALL_LSES, OTHER_LSES = "LSEs", "(other LSEs)"
_ROUNDED_SHARES = Fraction(1, 10**5)
"""What a share may be out by, once it has been written to a file."""


def _listed_mw(run: Run) -> Figure:
    return total((row.weight_mw for row in run[Lse].ordered()), MW).named("listed weights", SECTION)


def _listed_share(run: Run) -> Figure | None:
    """The part of the market that the rows say they are, if it is not all."""
    shares = [row.share for row in run[Lse].ordered() if row.share is not None]
    whole = total(shares, RATIO)
    return whole if len(shares) == len(run[Lse]) and 0 < whole.value < 1 - _ROUNDED_SHARES * len(shares) else None


def _weights(run: Run) -> dict[str, Figure]:
    """Ask for them through `run.once`, when the LSEs are first charged."""
    weights = {row.lse: row.weight_mw for row in run[Lse].ordered() if row.weight_mw.value}
    if not weights:
        if len(run[Lse]):
            message = f"Every LSE's weight is zero, so their part is shown as that of '{ALL_LSES}'. Check the weights."
            run[Lse][0].report(NO_LSE_WEIGHT, Lse.weight_mw, message)
        return {ALL_LSES: constant(1)}
    settings, listed = run.settings(Settings), _listed_mw(run)
    market = settings.all_lse_weights_mw
    if market is None and (share := _listed_share(run)) is not None:
        market = listed / share
    if market is not None:
        return weights | {OTHER_LSES: (market - listed).named("weight of the other LSEs", SECTION, MW)}
    if settings.whole_market is False or (
        not settings.whole_market and listed < run.parameters["least_lse_weights_mw"]
    ):
        message = (
            f"The LSEs listed weigh {listed}, only a part of the market, yet they are charged and credited all of the "
            "LSEs' part. List the rest, or set all_lse_weights_mw. If they are all, set whole_market to yes."
        )
        run[Lse][0].report(LSES_PARTIAL, Lse.weight_mw, message)
    return weights


def charge_lses(
    state: State, event: Event, what: str, other: Account, amount: Figure, section: str, credit: bool = False
) -> None:
    for name, part in pro_rata(amount, state.run.once(_weights), what, section).items() if amount.value else ():
        own = Account(name, OWN, LSE)
        state.journal.move(event.date, what, *((other, own) if credit else (own, other)), part, section)


@each(Settings)
def market_holds_those_listed(run: Run, settings: Settings) -> None:
    if settings.all_lse_weights_mw is not None and (listed := _listed_mw(run)) > settings.all_lse_weights_mw:
        message = f"The LSEs listed alone weigh {listed}. Give the weight of the whole market, with theirs."
        settings.report(VALUE_RANGE, Settings.all_lse_weights_mw, message)


def shares_follow_the_weights(run: Run) -> None:
    rows = [(row, row.share.value) for row in run[Lse] if row.share is not None]
    weight, whole = sum(row.weight_mw.value for row, _ in rows), min(sum(share for _, share in rows), 1)
    if rows and len(rows) < len(run[Lse]):
        next(row for row in run[Lse] if row.share is None).need(Lse.share, "since other LSEs have one")
    for row, share in rows if weight else ():
        if abs(share - whole * row.weight_mw.value / weight) > Fraction(1, 1000):
            message = "The shares are not in proportion to the weights, or pass 100%. Correct them, or clear them all."
            row.refuse(VALUE_RANGE, Lse.share, message)


CHECKS = (market_holds_those_listed, shares_follow_the_weights)
