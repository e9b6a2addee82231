"""Each resource in the Mitigated Capacity Zones in one month: what it has, and who controls it (MST 23.4.5.5)."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from ...core.calendar import Month
from ...core.figure import Figure, constant, greater, lesser, total
from ...core.findings import Code
from ...core.names import listed
from ...core.units import MW
from ...running.command import Run
from ...tables.rows import AnyColumn, Row
from ..auction.market import Market, Markets
from ..auction.resource_checks import ROUNDING_MW
from ..auction.tables import Offer, Resource
from .codes import FACTS_DISAGREE
from .floor_tables import FloorResource
from .parties import Parties, mitigated_zones
from .tables import Control, ExcusedSale, ExternalSale, Withheld

CONTROL_UNKNOWN = Code(
    "control-unknown", "warning", "Nothing says who controls some unoffered UCAP, or what else an exporter controls."
)
CONTROL_CONVEYED = Code("control-conveyed", "note", "Control was rebutted, and nothing says who has it now.")
RESOURCE_UNNAMED = Code(
    "resource-unnamed",
    "warning",
    "An export or a finding names no resource, and may or may not be UCAP left unoffered.",
)
NO_MW = constant(0, MW)


def added_mw(mws: list[Figure]) -> Figure:
    return mws[0] if len(mws) == 1 else total(mws, MW)


@dataclass(eq=False)
class Holding:
    name: str
    zone: str
    offers: list[Offer] = field(default_factory=list)
    """The cheapest first."""
    sellers: dict[str, list[Offer]] = field(default_factory=dict)
    """The same, by the group that makes them."""
    resource: Resource | None = None
    sold_outside: list[Figure] = field(default_factory=list)
    found_withheld: list[Figure] = field(default_factory=list)
    """The MW of it that `withheld` charges for."""
    controlled: dict[str, Figure] = field(default_factory=dict)
    """The MW that each group controls."""

    @cached_property
    def offered_mw(self) -> Figure:
        return added_mw([offer.mw for offer in self.offers])

    def offered_by(self, group: str) -> Figure:
        return added_mw([offer.mw for offer in self.sellers.get(group, ())])

    @property
    def accredited_mw(self) -> Figure | None:
        """Its UCAP less what it sold outside the zone, if its UCAP is known."""
        if self.resource is None or not self.sold_outside:
            return self.resource.ucap_mw if self.resource else None
        left = greater(self.resource.ucap_mw - added_mw(self.sold_outside), 0)
        return left.named("UCAP left in the zone", "MST 23.4.5.4")

    @property
    def available_mw(self) -> Figure:
        accredited = self.accredited_mw
        return self.offered_mw if accredited is None or accredited < self.offered_mw else accredited

    @property
    def spare_mw(self) -> Figure:
        """What no offer, sale or finding accounts for."""
        return self.available_mw - added_mw([self.offered_mw, *self.found_withheld])


def holdings_of(run: Run, market: Market) -> dict[str, Holding]:
    """By their names in lower case, in that order."""
    markets, parties, holdings = run.once(Markets), run.once(Parties), dict[str, Holding]()
    inside = markets.offers.mapped(Offer.zone, lambda zone: bool(mitigated_zones(zone)), False, bool)
    offers = (markets.offers[at] for at in market.rows[inside[market.rows]])
    for offer in sorted(offers, key=lambda offer: (offer.asked.value, not offer.sold_beforehand, offer.mw.value)):
        holding = holdings.setdefault(offer.resource.casefold(), Holding(offer.resource, offer.zone))
        holding.offers.append(offer)
        holding.sellers.setdefault(parties.group(offer.supplier), []).append(offer)
    for row in markets.resources(market.month):
        if mitigated_zones(row.zone) and row.ucap_mw > 0:
            holdings.setdefault(row.resource.casefold(), Holding(row.resource, row.zone)).resource = row
    holdings, controls = dict(sorted(holdings.items())), run.once(_controls)
    _set_aside(run, market.month, holdings)
    for sale in run[ExternalSale].ordered():
        if sale.month == market.month and sale.resource is None:
            group = parties.group(sale.party)
            here = (holding for name, holding in holdings.items() if holding.zone == sale.zone)
            _match_export(sale, [h for h in here if group in _control(h, controls[h.name.casefold()], parties)])
    for name, holding in holdings.items():
        holding.controlled = _control(holding, controls[name], parties)
        _check_control(holding, controls[name], market.month)
    _check_named_parties(run, market.month, holdings)
    return holdings


def _controls(run: Run) -> dict[str, list[Control]]:
    controls = defaultdict(list)
    for row in run[Control].ordered():
        controls[row.resource.casefold()].append(row)
    return controls


def _control(holding: Holding, rows: list[Control], parties: Parties) -> dict[str, Figure]:
    """Control is presumed of a resource's owner and its only seller, and of each of several sellers for its offers."""
    available, lone = holding.available_mw, len(holding.sellers) == 1
    held = {group: available if lone else holding.offered_by(group) for group in holding.sellers}
    if holding.resource and holding.resource.party:
        held[parties.group(holding.resource.party)] = available
    attributed: dict[str, list[Figure]] = defaultdict(list)
    rebutted: dict[str, list[Figure]] = defaultdict(list)
    for row in rows:
        (rebutted if row.rebutted else attributed)[parties.group(row.party)].append(
            available if row.mw is None else row.mw
        )
        if row.rebutted and held and parties.group(row.party) not in held:
            message = (
                f"'{row.party}' neither offers nor owns this resource, so it has no Control to rebut. Check the name."
            )
            row.report(FACTS_DISAGREE, Control.party, message)
    for group in rebutted.keys() & held.keys():
        # A rebuttal undoes the presumption, and not what the ISO attributes to an affiliate.
        attributed[group].append(greater(held.pop(group) - added_mw(rebutted[group]), 0))
    for group, mws in attributed.items():
        mw = lesser(added_mw(mws), available)
        if mw > held.get(group, NO_MW):
            held[group] = mw
    return held


def _check_control(holding: Holding, rows: list[Control], month: Month) -> None:
    if holding.offered_mw.value and not any(mw.value for mw in holding.controlled.values()):
        message = (
            f"Nobody is left in Control of '{holding.name}', so it has no cap. Add a row for the party that has it."
        )
        rows[0].report(CONTROL_CONVEYED, Control.resource, message)
    claimed = total((greater(mw - holding.offered_by(group), 0) for group, mw in holding.controlled.items()), MW)
    unknown = holding.spare_mw - claimed
    if holding.resource and len(holding.sellers) != 1 and unknown > ROUNDING_MW:
        message = (
            f"{unknown} of '{holding.name}' have no offer in {month}, and we cannot tell who had to offer them. "
            "Add the offer, or name the owner in party or in control."
        )
        holding.resource.report(CONTROL_UNKNOWN, Resource.resource, message)


def _check_named_parties(run: Run, month: Month, holdings: dict[str, Holding]) -> None:
    """Under another name, a party would lose the rest of its MW, and with them its pivotal status and its penalty."""
    rows: list[ExternalSale | Withheld] = [*run[ExternalSale], *run[Withheld]]
    for row in rows:
        holding = holdings.get(row.resource.casefold()) if row.month == month and row.resource else None
        if holding and holding.controlled and run.once(Parties).group(row.party) not in holding.controlled:
            message = (
                f"The auction shows '{holding.name}' under the Control of {listed(sorted(holding.controlled))}. "
                f"Correct the name, or add '{row.party}' to affiliates or to control."
            )
            row.report(FACTS_DISAGREE, row.table_columns["party"], message)


def _set_aside(run: Run, month: Month, holdings: dict[str, Holding]) -> None:
    """Take from each resource the MW that it sold outside the zone, or that the ISO found it withheld."""
    named: list[tuple[ExcusedSale | ExternalSale | Withheld, AnyColumn]] = [
        *((row, ExcusedSale.excused_mw) for row in run[ExcusedSale].ordered()),
        *((row, ExternalSale.mw) for row in run[ExternalSale].ordered()),
        *((row, Withheld.mw) for row in run[Withheld].ordered()),
    ]
    floored = {name.casefold() for name in run[FloorResource].values(FloorResource.resource).present}
    for row, column in named:
        if row.month == month and row.resource and (holding := holdings.get(row.resource.casefold())):
            if not isinstance(row, ExcusedSale) and row.zone != holding.zone:
                message = f"'{holding.name}' is in zone {holding.zone} in the auction. Correct either."
                row.report(FACTS_DISAGREE, row.table_columns["zone"], message)
            if holding.resource:
                _fits(row, column, holding, month)
                (holding.found_withheld if isinstance(row, Withheld) else holding.sold_outside).append(
                    row.figure(column)
                )
        elif row.month == month and isinstance(row, Withheld) and (row.resource or "").casefold() not in floored:
            row.unused(Withheld.resource, "the auction has no such resource, as after a retirement")


def _fits(row: Row, column: AnyColumn, holding: Holding, month: Month) -> None:
    if row.figure(column) > holding.spare_mw + ROUNDING_MW:
        message = (
            f"Only {greater(holding.spare_mw, 0)} of '{holding.name}' are not already offered or sold in {month}, so "
            "some MW count twice. Correct this, its offers or its UCAP."
        )
        row.report(FACTS_DISAGREE, column, message)


def _match_export(sale: ExternalSale, own: list[Holding]) -> None:
    """An export that names no Generator comes from what its party left unoffered in that Load Zone."""
    left = sale.mw
    for holding in sorted(own, key=lambda holding: -holding.spare_mw.value):
        if (mw := lesser(left, holding.spare_mw)) > ROUNDING_MW:
            holding.sold_outside.append(mw)
            left -= mw
            message = (
                f"We took {mw} of this sale to come from '{holding.name}', which leaves them unoffered in "
                f"{sale.month}. Name its Generator in resource."
            )
            sale.report(RESOURCE_UNNAMED, ExternalSale.resource, message)
    if left > ROUNDING_MW and sale.other_controlled_mw is None and any(holding.resource for holding in own):
        message = (
            f"The resources of {sale.party} leave no room for {left} of this sale in {sale.month}, so we took those "
            "to come from another unit. Name its Generator in resource, and leave these MW out of the offers."
        )
        sale.report(RESOURCE_UNNAMED, ExternalSale.resource, message)
