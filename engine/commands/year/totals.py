"""Adds up each party's months, and finds what is still open to the spot price."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from ...core.calendar import Month
from ...core.figure import KW, Figure, cents, total
from ...core.names import name_order
from ...core.results import Results
from ...core.rules import rule
from ...core.units import MW, USD
from ...core.zones import AREA_ZONES
from ...running.command import Run
from ..requirements.outputs import ShiftPayment
from ..sanctions.outputs import ChargeRow
from ..settlement.lse_costs import NO_DOLLARS, LseCost
from ..settlement.readings import SECTION
from .market import Market
from .outputs import MonthTotal, PartyArea, PartyMonth, SupplierRevenue, YearTotal
from .readings import OPEN
from .settlement import Settlement
from .span import months
from .tables import Price, Settings

IsOpen = Callable[[Month, str], bool]


@dataclass
class Account:
    """One party's rows for one month."""

    costs: list[LseCost] = field(default_factory=list)
    revenues: list[SupplierRevenue] = field(default_factory=list)
    shift_payments: list[Figure] = field(default_factory=list)
    charges: list[Figure] = field(default_factory=list)


Accounts = dict[str, dict[Month, Account]]


def accounts(market: Market, settlement: Settlement, sanctions: Results) -> Accounts:
    found: Accounts = defaultdict(lambda: defaultdict(Account))
    name = settlement.parties.name
    for month, costs in settlement.costs.items():
        for cost in costs:
            found[cost.lse][month].costs.append(cost)
        for _, revenue in settlement.revenues[month]:
            found[revenue.party][month].revenues.append(revenue)
    for payment in market.requirements.rows(ShiftPayment) if market.requirements else ():
        found[name(payment.to_lse)][Month.of(payment.date)].shift_payments.append(payment.amount)
        found[name(payment.from_lse)][Month.of(payment.date)].shift_payments.append(-payment.amount)
    for charge in sanctions.rows(ChargeRow):
        found[name(charge.party)][Month.of(charge.date)].charges.append(charge.amount)
    return {party: dict(sorted(found[party].items())) for party in sorted(found, key=name_order)}


def open_prices(run: Run, market: Market) -> IsOpen:
    marked = {(row.month, row.area): row.forecast for row in market.given}
    any_marked = any(marked.values())

    def is_open(month: Month, area: str) -> bool:
        if (said := marked.get((month, area))) is not None:
            return said
        if any_marked and (month, area) in marked:
            return False
        as_of = run.settings(Settings).as_of
        return as_of is None or month.first > as_of

    if not run[Price].has(Price.forecast) and run.settings(Settings).as_of is None:
        run.results.remarks.append("Every month is taken as open. To close past ones, give --as-of, or mark prices.")
    return is_open


def dollars(figures: Iterable[Figure]) -> Figure:
    """A sum. With one term it is that very figure, and with none a shared zero, which keeps large results small."""
    terms = [figure for figure in figures if figure is not NO_DOLLARS]
    return total(terms, USD) if len(terms) > 1 else terms[0] if terms else NO_DOLLARS


@rule(SECTION, USD)
def net(revenue: Figure, cost: Figure, sanctions: Figure) -> Figure:
    """What a party is left with; for an LSE, less than nothing."""
    return revenue - cost - sanctions


@rule(SECTION, USD, OPEN)
def net_per_price_step(open_mws: Sequence[Figure], step: Figure) -> Figure:
    """Each MW that is open to the spot price for a month moves with it."""
    return cents(step * KW * total(open_mws, MW))


def _month(party: str, month: Month, account: Account, is_open: IsOpen) -> PartyMonth:
    cost = dollars([*(row.cost for row in account.costs), *account.shift_payments])
    revenue, sanctions = dollars(row.revenue for row in account.revenues), dollars(account.charges)
    selling = [row.spot_mw for row in account.revenues if is_open(month, row.area)]
    buying = [-row.spot_mw for row in account.costs if is_open(month, row.area)]
    all_spot = not account.shift_payments and all(row.spot_cost is row.cost for row in account.costs)
    all_sold_spot = all(row.spot_revenue is row.revenue for row in account.revenues)
    return PartyMonth(
        party=party,
        month=month,
        cost=cost,
        revenue=revenue,
        sanctions=sanctions,
        net=net(revenue, cost, sanctions),
        spot_cost=cost if all_spot else dollars(row.spot_cost for row in account.costs),
        spot_revenue=revenue if all_sold_spot else dollars(row.spot_revenue for row in account.revenues),
        open_mw=total([*selling, *buying], MW).resting_on(OPEN) if selling or buying else None,
    )


def _add_areas(run: Run, party: str, own: Iterable[Account]) -> None:
    costs, revenues = [r for one in own for r in one.costs], [r for one in own for r in one.revenues]
    count = len(months(run))
    for area in AREA_ZONES:
        paid, earned = [row for row in costs if row.area == area], [row for row in revenues if row.area == area]
        if paid or earned:
            row = PartyArea(
                party=party,
                area=area,
                average_obligation_mw=total((row.obligation_mw for row in paid), MW) / count if paid else None,
                cost=dollars(row.cost for row in paid) if paid else None,
                average_sold_mw=total((row.sold_mw for row in earned), MW) / count if earned else None,
                revenue=dollars(row.revenue for row in earned) if earned else None,
            )
            run.results.put(row, section=SECTION)


def _sums(rows: Sequence[PartyMonth]) -> tuple[Figure, Figure, Figure]:
    return dollars(r.revenue for r in rows), dollars(r.cost for r in rows), dollars(r.sanctions for r in rows)


def add_totals(run: Run, shown: Accounts, is_open: IsOpen) -> None:
    by_month: dict[Month, list[PartyMonth]] = defaultdict(list)
    for party, own in shown.items():
        rows = [_month(party, month, account, is_open) for month, account in own.items()]
        for row in rows:
            run.results.put(row)
            by_month[row.month].append(row)
        _add_areas(run, party, own.values())
        earned = dollars(r.spot_revenue for one in own.values() for r in one.revenues if is_open(r.month, r.area))
        paid = dollars(r.spot_cost for one in own.values() for r in one.costs if is_open(r.month, r.area))
        open_mws = [row.open_mw for row in rows if row.open_mw is not None]
        revenue, cost, sanctions = _sums(rows)
        year = YearTotal(
            party=party,
            cost=cost,
            revenue=revenue,
            sanctions=sanctions,
            net=net(revenue, cost, sanctions),
            open_months=len(open_mws),
            open_net=(earned - paid).named("open net", SECTION, readings=[OPEN]),
            net_per_price_step=net_per_price_step(open_mws, run.parameters["price_step"]),
        )
        run.results.put(year)
    for month in sorted(by_month):
        revenue, cost, sanctions = _sums(by_month[month])
        run.results.put(
            MonthTotal(month=month, cost=cost, revenue=revenue, sanctions=sanctions, net=net(revenue, cost, sanctions))
        )
