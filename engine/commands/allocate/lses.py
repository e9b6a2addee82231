"""The LSEs' funding of the rest of a Highway upgrade (OATT 25.7.12.3.2)."""

from ...core.apportion import Part, apportion
from ...core.figure import Figure, greater, total, where
from ...core.findings import Code, Place
from ...core.rules import rule
from ...core.units import MW, RATIO, USD
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import VALUE_RANGE
from .highways import latest_estimate
from .readings import LSE_ESTIMATE, LSE_WEIGHT
from .shares import Allocation
from .tables import Lse, Settings

WEIGHT_NEGATIVE = Code("weight-negative", "warning", "An LSE's locational requirements exceed its statewide one.")
GJ_BELOW_NYC = Code("gj-below-nyc", "warning", "An LSE's G-J requirement is less than its NYC one, which it includes.")
NO_LSE_WEIGHT = Code("no-lse-weight", "warning", "No LSE has any weight, so the LSEs' part cannot be split.")
LSES_PARTIAL = Code("lses-partial", "warning", "Some of the LSEs are charged the part of all of them.")
LSES_ABSENT = Code("lses-absent", "note", "Without an `lses` table, the LSEs' part is given only as a total.")
SECTION = "OATT 25.7.12.3.2"


def net_requirement_mw(lse: Lse, settings: Settings) -> Figure:
    nested = [mw for mw in (lse.gj_icap_mw, lse.nyc_icap_mw) if mw is not None]
    if len(nested) > 1 and settings.lse_weight == "nyc once":
        nested = [greater(*nested)]
    net = lse.statewide_icap_mw
    for locational in (*nested, lse.li_icap_mw):
        if locational is not None:
            net -= locational
    return net


@rule(SECTION, MW, LSE_WEIGHT)
def weight_mw(lse: Lse, settings: Settings) -> Figure:
    """An LSE counts for the capacity that it need not buy inside a Locality."""
    return greater(net_requirement_mw(lse, settings), 0)


@each(Lse)
def weight_is_not_negative(run: Run, lse: Lse) -> None:
    if (net := net_requirement_mw(lse, run.settings(Settings))) < 0:
        message = f"The locational requirements of '{lse.lse}' exceed its statewide one by {-net}. Its weight is zero."
        lse.report(WEIGHT_NEGATIVE, Lse.statewide_icap_mw, message)


@each(Lse)
def gj_includes_nyc(run: Run, lse: Lse) -> None:
    gj, nyc = lse.gj_icap_mw, lse.nyc_icap_mw
    if gj is not None and nyc is not None and gj > 0 and gj < nyc:
        message = f"G-J includes NYC, yet this is below the NYC requirement of {nyc}. If it is for G to I, add that."
        lse.report(GJ_BELOW_NYC, Lse.gj_icap_mw, message)


@rule(SECTION, USD, LSE_ESTIMATE)
def lse_share(remainder: Figure, weight_mw: Figure, all_weights_mw: Figure) -> Figure:
    """LSEs fund what developers do not, in proportion to their weights."""
    return remainder * weight_mw / all_weights_mw


@rule("OATT 25.7.12.2, 25.7.12.3.2", USD, LSE_ESTIMATE)
def remainder_at_latest_estimate(one: Allocation) -> Figure:
    """Developers' costs are fixed, so a change in the estimate falls on the LSEs."""
    change = latest_estimate(one.upgrade, one.cost) - one.cost
    return where(one.terms.in_full, 0, greater(one.remainder_cost + change, 0))


def current_remainder(one: Allocation) -> Figure:
    return one.remainder_cost if one.upgrade.current_cost is None else remainder_at_latest_estimate(one)


class LseWeights:
    def __init__(self, run: Run) -> None:
        settings = run.settings(Settings)
        self.weights = {lse.lse: weight_mw(lse, settings) for lse in run[Lse].ordered()}
        self.listed = total(self.weights.values(), MW).named("all weights", SECTION)
        market = settings.all_lse_weights_mw if self.weights else None
        self.total = self.listed if market is None else market

    def share(self, lse: str) -> Figure | None:
        return (self.weights[lse] / self.total).named("share", SECTION, RATIO) if self.total > 0 else None

    def split(self, amount: Figure) -> dict[str, Part]:
        """Each listed LSE's part. Empty if no LSE has any weight."""
        if not self.total > 0:
            return {}
        exact: dict[str | None, Figure] = {name: lse_share(amount, mw, self.total) for name, mw in self.weights.items()}
        exact[None] = lse_share(amount, self.total - self.listed, self.total)
        return {name: part for name, part in apportion(exact, 2, "cost", SECTION).items() if name is not None}


@each(Settings)
def market_holds_those_listed(run: Run, settings: Settings) -> None:
    if settings.all_lse_weights_mw is not None and (lses := LseWeights(run)).listed > lses.total:
        message = f"The LSEs listed alone weigh {lses.listed}. Give the weight of the whole market, with theirs."
        settings.report(VALUE_RANGE, Settings.all_lse_weights_mw, message)


def warn_unless_all_are_listed(run: Run, lses: LseWeights, remainder: Figure) -> None:
    """For a Class Year that leaves `remainder` to the LSEs."""
    if not lses.weights:
        message = "There is no lses table, so what developers do not pay on Highways is not split among LSEs."
        run.findings.add(LSES_ABSENT.at(Place(table=Lse.table_name), message))
    elif not lses.total > 0:
        message = "Every LSE's weight is zero, so their part is left unallocated. Check their requirements."
        run[Lse][0].report(NO_LSE_WEIGHT, Lse.statewide_icap_mw, message)
    elif lses.total is lses.listed and not (whole := run.settings(Settings).whole_market):
        statewide = total((lse.statewide_icap_mw for lse in run[Lse]), MW)
        if whole is False or statewide < run.parameters["least_statewide_icap_mw"]:
            message = (
                f"The LSEs listed have {statewide} of the statewide requirement, only a part of the market, yet they "
                f"are charged all of the LSEs' {remainder}. List the rest, or set all_lse_weights_mw to the NYCA "
                "requirement less those of G-J and Long Island. If they are all, set whole_market to yes."
            )
            run[Lse][0].report(LSES_PARTIAL, Lse.statewide_icap_mw, message)


CHECKS = (weight_is_not_negative, gj_includes_nyc, market_holds_those_listed)
