"""Whose each trade is: an LSE's load, or a supplier's resources."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from ...core.calendar import Month
from ...core.figure import Figure, lesser, total
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW
from ...core.zones import enclosing
from ...tables.codes import REFERENCE_UNKNOWN, VALUE_RANGE
from ..settlement.readings import SECTION, TRADES
from ..settlement.tables import BUY, SELL, Trade
from ..settlement.trades import Deal, deal_of, traded_mw, within
from .holdings import Holding, Holdings
from .readings import PRO_RATA

_Parts = dict[Holding, Figure]
_Room = Callable[[Holding], Figure | None]


def check_trade(trade: Trade, holdings: Holdings) -> None:
    if not (party := holdings.parties.find(trade.party)):
        trade.refuse(REFERENCE_UNKNOWN, Trade.party, holdings.parties.unknown(trade.party))
    if not trade.resource:
        return
    if not (owners := holdings.in_year(trade.resource)):
        for_load = " For a purchase toward load, leave it blank." if party in holdings.parties.lses else ""
        trade.refuse(REFERENCE_UNKNOWN, Trade.resource, holdings.unknown(trade.resource) + for_load)
    if party not in owners:
        message = f"This resource is {listed(list(owners))}'s. Correct it; for a purchase toward load, leave it blank."
        trade.refuse(REFERENCE_UNKNOWN, Trade.resource, message)
    if trade.side == SELL and trade.area not in (areas := owners[party].areas):
        message = f"'{trade.resource}' is not in {trade.area}. It can sell in {listed(areas, 'or')}."
        trade.refuse(VALUE_RANGE, Trade.area, message)


@rule(SECTION, MW, PRO_RATA)
def pro_rata_mw(traded_mw: Figure, own_mw: Figure, all_mw: Figure) -> Figure:
    """A trade that names no resource falls on the supplier's resources pro rata."""
    return traded_mw * own_mw / all_mw


def assign(month: Month, trades: Iterable[Trade], holdings: Holdings) -> dict[str, list[Deal]]:
    """Give each holding its part of a month's trades, and return each LSE's."""
    parties = holdings.parties
    for_load: dict[str, list[Deal]] = defaultdict(list)
    unnamed: dict[tuple[str, str], list[Deal]] = defaultdict(list)
    for trade in trades:
        party = parties.name(trade.party)
        if parties.is_for_load(trade):
            for_load[party].append(deal_of(trade, BUY))
        elif trade.resource:
            holdings.of(month, party, trade.resource).deals.append(deal_of(trade, SELL))
        else:
            unnamed[party, trade.area].append(deal_of(trade, SELL))
    by_party: dict[str, list[Holding]] = defaultdict(list)
    for holding in holdings.in_month(month) if unnamed else ():
        by_party[holding.party].append(holding)
    # A Locality's trades come first, since only the resources inside it can serve them.
    for (party, area), deals in sorted(unnamed.items(), key=lambda item: -len(enclosing(item[0][1]))):
        inside = [one for one in by_party[party] if area in one.areas] or holdings.out_of_service(month, party, area)
        if not inside and party not in parties.lses:
            message = f"{party} has no resource in {area}. Correct it, or name the resource."
            deals[0].trade.refuse(VALUE_RANGE, Trade.area, message)
        if resold := _spread(deals, inside, within(area, for_load.get(party, ()))):
            for_load[party] += resold
    return for_load


def _spread(deals: Sequence[Deal], inside: Sequence[Holding], for_load: Sequence[Deal]) -> list[Deal]:
    """Share a party's deals in an area among its resources there, and return the part that falls on its load.

    The deals are shared out together, so that cutting one into two rows changes nothing.
    """
    if not inside:
        return [deal._replace(mw=-deal.mw) for deal in deals]
    net_mw = deals[0].mw if len(deals) == 1 else traded_mw(deals).named("MW sold ahead", SECTION)
    if not net_mw.value:
        inside[0].deals += deals
        return []
    parts, resold_mw = _sale_parts(net_mw, inside, for_load) if net_mw > 0 else (_purchase_parts(-net_mw, inside), None)
    size_mw = net_mw if net_mw > 0 else -net_mw
    for holding, part_mw in parts.items():
        holding.deals += _part_of(deals, part_mw, size_mw)
    return [] if resold_mw is None else [one._replace(mw=-one.mw) for one in _part_of(deals, resold_mw, size_mw)]


def _part_of(deals: Sequence[Deal], part_mw: Figure, whole_mw: Figure) -> list[Deal]:
    if part_mw.value == whole_mw.value:
        return list(deals)
    return [deal._replace(mw=pro_rata_mw(deal.mw, part_mw, whole_mw)) for deal in deals]


def _presold_room_mw(holding: Holding) -> Figure | None:
    return None if holding.presold_mw is None else holding.presold_mw - holding.ahead_mw


def _saleable_room_mw(holding: Holding) -> Figure:
    return holding.saleable_mw - holding.ahead_mw


def _ucap_room_mw(holding: Holding) -> Figure | None:
    return None if holding.ucap_mw is None else holding.ucap_mw - holding.ahead_mw


def _sale_parts(mw: Figure, inside: Sequence[Holding], for_load: Sequence[Deal]) -> tuple[_Parts, Figure | None]:
    """Each resource's part of a sale, and the part that comes out of what the party bought for its load."""
    parts: _Parts = {}
    for room in (_presold_room_mw, _saleable_room_mw):
        mw = _fill(parts, mw, inside, room)
    resold_mw = None
    if mw > 0 and (bought_mw := traded_mw(for_load)) > 0:
        resold_mw = lesser(mw, bought_mw).named("MW bought for load and sold again", SECTION, readings=[TRADES])
        mw -= resold_mw
    _place_rest(parts, _fill(parts, mw, inside, _ucap_room_mw), inside)
    return parts, resold_mw


def _purchase_parts(mw: Figure, inside: Sequence[Holding]) -> _Parts:
    """A purchase first covers what was oversold."""
    parts: _Parts = {}
    mw = _fill(parts, mw, inside, lambda one: None if one.ucap_mw is None else one.ahead_mw - one.ucap_mw)
    _place_rest(parts, mw, inside)
    return parts


def _tiers(inside: Sequence[Holding]) -> Iterator[list[Holding]]:
    """First the resources in no smaller area, then those in the Localities inside."""
    for depth in sorted({len(one.areas) for one in inside}):
        yield [one for one in inside if len(one.areas) == depth]


def _fill(parts: _Parts, mw: Figure, inside: Sequence[Holding], room: _Room) -> Figure:
    """Add to each resource's part, as far as it has room. Returns the MW that are left."""
    for tier in _tiers(inside):
        if not mw.value:
            break
        rooms = {one: most - parts[one] if one in parts else most for one in tier if (most := room(one)) is not None}
        if rooms := {one: room_mw for one, room_mw in rooms.items() if room_mw > 0}:
            here_mw = lesser(mw, total(rooms.values(), MW))
            _add(parts, here_mw, rooms)
            mw -= here_mw
    return mw


def _place_rest(parts: _Parts, mw: Figure, inside: Sequence[Holding]) -> None:
    """What none has room for goes to the resources that are priced nearest to the trade's own area."""
    if mw.value:
        tier = next(_tiers(inside))
        _add(parts, mw, {one: one.saleable_mw for one in tier if one.saleable_mw > 0} or {tier[0]: mw})


def _add(parts: _Parts, mw: Figure, weights_mw: Mapping[Holding, Figure]) -> None:
    all_mw = total(weights_mw.values(), MW).named("UCAP that the trade falls on", SECTION)
    for holding, own_mw in weights_mw.items():
        part_mw = mw if len(weights_mw) == 1 else pro_rata_mw(mw, own_mw, all_mw)
        parts[holding] = parts[holding] + part_mw if holding in parts else part_mw
