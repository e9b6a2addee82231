"""The LSEs' funding of the rest of a Highway upgrade (OATT 25.7.12.3.2)."""

from collections.abc import Iterable

from ...core.apportion import Part, apportion
from ...core.figure import Figure, greater, total
from ...core.rules import rule
from ...core.units import MW, RATIO, USD
from .notes import LSE_ESTIMATE, LSE_WEIGHT
from .tables import Lse

SECTION = "OATT 25.7.12.3.2"


def net_requirement_mw(lse: Lse) -> Figure:
    net = lse.statewide_icap_mw
    for locational in (lse.nyc_icap_mw if lse.gj_icap_mw is None else lse.gj_icap_mw, lse.li_icap_mw):
        if locational is not None:
            net -= locational
    return net


@rule(SECTION, MW, LSE_WEIGHT)
def weight_mw(lse: Lse) -> Figure:
    """An LSE counts for the capacity that it need not buy inside a Locality."""
    return greater(net_requirement_mw(lse), 0)


@rule(SECTION, USD, LSE_ESTIMATE)
def lse_share(remainder: Figure, weight_mw: Figure, all_weights_mw: Figure) -> Figure:
    """LSEs fund what developers do not, in proportion to their weights."""
    return remainder * weight_mw / all_weights_mw


class LseWeights:
    def __init__(self, lses: Iterable[Lse]) -> None:
        self.weights = {lse.lse: weight_mw(lse) for lse in lses}
        self.total = total(self.weights.values(), MW).named("all weights", SECTION)

    def share(self, lse: str) -> Figure | None:
        return (self.weights[lse] / self.total).named("share", SECTION, RATIO) if self.total > 0 else None

    def split(self, amount: Figure) -> dict[str, Part]:
        """Empty if no LSE has any weight."""
        if not self.total > 0:
            return {}
        exact = {lse: lse_share(amount, weight, self.total) for lse, weight in self.weights.items()}
        return apportion(exact, 2, "cost", SECTION)
