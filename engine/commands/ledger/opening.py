"""Where each upgrade stands before the first event: the Class Year's result, of which the user may hold a slice."""

from collections import defaultdict
from datetime import date
from fractions import Fraction

from ...core.apportion import whole_cents
from ...core.figure import Figure, constant, total
from ...core.findings import Code
from ...core.units import MW, USD
from ...running.command import Run
from ...running.stages import each, require_table
from ..allocate.highways import FUNDING_INVALID, developers_contribution, reaches_threshold
from .journal import PAID_BEFORE, Account
from .readings import OTHERS_PAID
from .state import DEVELOPER, OTHERS, Party, State, below_threshold, is_highway
from .tables import Share, Upgrade

SHARES_MISMATCH = Code(
    "shares-mismatch", "error", "An upgrade's shares do not fit its cost, or one has a cost but no MW."
)
THRESHOLD_MISMATCH = Code("threshold-mismatch", "warning", "A Highway's `fully_allocated` does not fit its usage.")
SHARE_DISPROPORTIONATE = Code("share-disproportionate", "warning", "A share of a Highway does not fit its MW.")
FUNDED_MW_GUESSED = Code("funded-mw-guessed", "warning", "Earlier Class Years' MW were taken from their dollars.")
OTHERS_TAKEN_AS_PAID = Code("others-paid", "note", "Developers that `shares` does not list are taken to have paid.")

EARLIER, UNLISTED = "(earlier Class Years)", "(unlisted projects)"
_SECTION, _AS_IT_IS = "OATT 25.7.12.2", "Give allocate's result as it is."
_CENT = Fraction(1, 100)
_ROUNDED = Fraction(1, 50)
"""The part by which a share may be out, where a report has rounded its MW or its dollars."""


def _shares_by_upgrade(run: Run) -> dict[str, list[Share]]:
    shares, named = defaultdict(list), run[Share].filled(Share.upgrade)
    for share in run[Share].ordered():
        if named[share.position]:
            shares[share.upgrade].append(share)
    return shares


def _users(run: Run, upgrade: Upgrade) -> list[Share]:
    return [share for share in run.once(_shares_by_upgrade)[upgrade.upgrade] if share.impact_mw > 0]


def _listed_cost(run: Run, upgrade: Upgrade) -> Figure:
    return total((whole_cents(share.cost) for share in run.once(_shares_by_upgrade)[upgrade.upgrade]), USD)


def _class_year_cost(run: Run, upgrade: Upgrade) -> Figure:
    return _listed_cost(run, upgrade) if upgrade.developers_cost is None else whole_cents(upgrade.developers_cost)


def _funded_cost(upgrade: Upgrade) -> Figure:
    return constant(0, USD) if upgrade.funded_cost is None else whole_cents(upgrade.funded_cost)


def _class_year_mw(run: Run, upgrade: Upgrade) -> Figure:
    if _class_year_cost(run, upgrade) > _listed_cost(run, upgrade):
        return upgrade.need(Upgrade.used_mw, "since `shares` lists only a part of developers_cost")
    return total((share.impact_mw for share in _users(run, upgrade)), MW)


def opening_state(run: Run, upgrade: Upgrade, day: date) -> State:
    """`day` is that of the first event."""
    state = State(run, upgrade, upgrade.cost if upgrade.current_cost is None else upgrade.current_cost, None)
    for share in run.once(_shares_by_upgrade)[upgrade.upgrade]:
        if share.impact_mw > 0:
            state.join(Party(share.project, DEVELOPER, share.impact_mw, whole_cents(share.cost), share.developer))
    used, paid = _class_year_mw(run, upgrade), _class_year_cost(run, upgrade)
    if (unlisted := paid - _listed_cost(run, upgrade)) > 0:
        mw = used - total((party.mw for party in state.parties.values()), MW)
        _join_as_paid(state, day, UNLISTED, mw, unlisted)
        message = (
            f"shares lists all but {unlisted} of this. The rest is taken as paid, by '{UNLISTED}'. To follow those "
            "projects' own payments, list them."
        )
        upgrade.report(OTHERS_TAKEN_AS_PAID, Upgrade.developers_cost, message)
    if (funded := _funded_cost(upgrade)) > 0:
        _join_as_paid(state, day, EARLIER, _funded_mw(upgrade, funded), funded)
    if (size := upgrade.size_mw) is not None:
        state.spare_mw = size - total((party.mw for party in state.parties.values()), MW)
        lost = developers_contribution(whole_cents(upgrade.cost), used, size) - paid
        state.lost_in_rounding = lost.named("lost in rounding", _SECTION) if 0 < lost.value < _CENT else None
    return state


def _join_as_paid(state: State, day: date, name: str, mw: Figure, cost: Figure) -> None:
    cost = cost.named("paid by others", _SECTION, readings=[OTHERS_PAID])
    party = state.join(Party(name, OTHERS, mw, cost))
    state.journal.move(day, "brought forward", state.own(party), Account(name, PAID_BEFORE), cost, _SECTION)


def _funded_mw(upgrade: Upgrade, funded: Figure) -> Figure:
    if upgrade.funded_mw is not None or upgrade.size_mw is None:
        return constant(0, MW) if upgrade.funded_mw is None else upgrade.funded_mw
    mw = (upgrade.size_mw * (funded / upgrade.cost)).named("MW of earlier Class Years", _SECTION, MW)
    message = (
        f"No funded_mw is given, so this is taken to have paid for {mw}, in proportion to the cost. If the estimate "
        "has changed since, the Headroom is wrong. Give funded_mw."
    )
    upgrade.report(FUNDED_MW_GUESSED, Upgrade.funded_cost, message)
    return mw


def has_shares(run: Run) -> None:
    require_table(run, Share, why="from the result of allocate")


@each(Share)
def pays_for_its_use(run: Run, share: Share) -> None:
    if share.cost > 0 and share.impact_mw <= 0:
        share.report(SHARES_MISMATCH, Share.impact_mw, f"A project with a cost must use some MW. {_AS_IT_IS}")


@each(Upgrade)
def shares_add_up(run: Run, upgrade: Upgrade) -> None:
    if below_threshold(upgrade):
        upgrade.need(Upgrade.size_mw, "for a Highway below the threshold")
    listed, paid = _listed_cost(run, upgrade), _class_year_cost(run, upgrade)
    if listed > paid:
        message = f"Its shares come to {listed}, which is more than this. {_AS_IT_IS}"
        upgrade.refuse(SHARES_MISMATCH, Upgrade.developers_cost, message)
    # Only a Highway is paid for in part. Any other upgrade is paid in full, or not needed.
    in_full = upgrade.fully_allocated or (paid > 0 and not is_highway(upgrade))
    cost, paid = whole_cents(upgrade.cost), paid + _funded_cost(upgrade)
    if paid > cost or (in_full and paid < cost):
        what = "Its shares and earlier funding" if _funded_cost(upgrade) > 0 else "Its shares"
        slice_ = " If you list only some projects, give the Class Year's developers_cost and used_mw." * bool(
            paid < cost
        )
        message = f"{what} come to {paid}, which does not fit this cost. {_AS_IT_IS}{slice_}"
        upgrade.refuse(SHARES_MISMATCH, Upgrade.cost, message)
    if (mw := total((share.impact_mw for share in _users(run, upgrade)), MW)) > _class_year_mw(run, upgrade):
        upgrade.report(SHARES_MISMATCH, Upgrade.used_mw, f"Its shares alone use {mw}. {_AS_IT_IS}")


@each(Upgrade)
def earlier_funding_fits(run: Run, upgrade: Upgrade) -> None:
    if _funded_cost(upgrade) > 0 and not is_highway(upgrade):
        message = "Only a Highway is funded over several Class Years (OATT 25.7.12.2). Clear this."
        upgrade.report(FUNDING_INVALID, Upgrade.funded_cost, message)
    if upgrade.funded_mw is not None and upgrade.size_mw is not None and upgrade.funded_mw > upgrade.size_mw:
        message = f"This is above the upgrade's size of {upgrade.size_mw}. Correct either."
        upgrade.report(FUNDING_INVALID, Upgrade.funded_mw, message)


@each(Upgrade)
def usage_fits_the_threshold(run: Run, upgrade: Upgrade) -> None:
    known_highway = upgrade.category == "highway" or below_threshold(upgrade)
    if not known_highway or upgrade.size_mw is None or _funded_cost(upgrade) > 0:
        return
    usage, threshold = _class_year_mw(run, upgrade) / upgrade.size_mw, run.parameters["highway_threshold"]
    if bool(reaches_threshold(usage, threshold)) != upgrade.fully_allocated:
        message = (
            f"Its projects use {usage} of this Highway, and pay for all of it from {threshold} (OATT 25.7.12.1). This "
            "cell says otherwise, and is followed. Correct it, or the MW."
        )
        upgrade.report(THRESHOLD_MISMATCH, Upgrade.fully_allocated, message)


@each(Upgrade)
def costs_follow_the_mw(run: Run, upgrade: Upgrade) -> None:
    if not below_threshold(upgrade) or upgrade.size_mw is None or _funded_cost(upgrade) > 0:
        return
    for share in _users(run, upgrade):
        expected = developers_contribution(upgrade.cost, share.impact_mw, upgrade.size_mw)
        if share.cost.value and abs(share.cost.value - expected.value) > expected.value * _ROUNDED + _CENT:
            message = (
                f"{share.impact_mw} of this Highway's {upgrade.size_mw} cost {expected} ({_SECTION}). This cell says "
                "otherwise, and is followed. Correct either, and enter later changes as events."
            )
            share.report(SHARE_DISPROPORTIONATE, Share.cost, message)


CHECKS = (
    has_shares,
    pays_for_its_use,
    shares_add_up,
    earlier_funding_fits,
    usage_fits_the_threshold,
    costs_follow_the_mw,
)
