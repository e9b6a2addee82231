"""The input tables of `year`: those of its stages, with one declaration for each name that several of them use."""

from copy import copy

from ...core.units import MW, USD
from ...tables.kinds import (
    AREA,
    CASE,
    ZONE_OR_EXTERNAL,
    CalendarMonth,
    CapabilityPeriod,
    CapabilityYear,
    Flag,
    MonthOrPeriod,
    Name,
    Number,
)
from ...tables.rows import Row, optional, required
from ..accredit import tables as accredit
from ..accredit.external_tables import ExternalOffer, QuebecRequest
from ..auction import tables as auction
from ..requirements import tables as requirements
from ..sanctions import tables as sanctions
from ..settlement.tables import Trade
from ..shared.prices import CAPACITY_PRICE

_WHEN = "The month; or a Capability Period, for those of its months that have no row of their own."
_TO_ACCREDIT = "only where ucap_mw is blank"
_UNPRICED = "only in a month that has curves and no `prices`"
_AMOUNT = Number(USD, least=None)


def _with_columns_of(table: type[Row], *stages: type[Row], but: tuple[str, ...] = (), counts: str = "") -> None:
    """Give `table` each column of its stages' declarations that it does not declare itself."""
    for stage in stages:
        table.table_aliases = tuple(dict.fromkeys((*table.table_aliases, *stage.table_aliases)))
        for name, column in stage.table_columns.items():
            if own := table.table_columns.get(name):
                own.aliases = tuple(dict.fromkeys((*own.aliases, *column.aliases)))
            elif name not in but:
                own = table.table_columns[name] = copy(column)
                own.owner = table
                own.counts_when = ", and ".join(filter(None, (counts, column.counts_when)))


class Settings(Row, table="settings"):
    """None is needed."""

    party = optional(Name(), "The only party whose results are shown, as `--party` gives it.").as_option(
        "NAME", "Show only this party."
    )
    capability_year = optional(
        CapabilityYear(), "The year. Blank goes by the tables. Given, it lets `prices` hold other years too."
    ).as_check()
    whole_market = optional(
        Flag(), "Whether the loads and supply given are the whole market's. Blank means yes from 90%."
    ).counts("only with lse_loads or an auction")
    absent_hours = copy(sanctions.Settings.absent_hours)
    as_of = copy(sanctions.Settings.as_of)
    as_of.help = "Today, for the year: prices of later months are open, and outstanding items count through it."
    as_of.counts_when = "only for prices that are not marked `forecast`, outstanding items and absent hours"


class Resource(Row, table="resources", key=("resource", "period", "case")):
    """Generators, storage and imports: their UCAP, or what `accredit` works it out from, and what `sanctions` needs."""

    resource = required(Name(), "The resource.")
    party = optional(Name(), "Its supplier. Blank means that it stands for itself.")
    zone = required(ZONE_OR_EXTERNAL, "Its Load Zone; for a UDR, the zone that it delivers to.").counts(
        "only for a resource that sells"
    )
    period = optional(CapabilityPeriod(), "The Capability Period. Blank means both.")
    ucap_mw = optional(Number(MW), "The UCAP that it may sell, as the ISO set it. Blank is worked out.")
    icap_mw = optional(
        Number(MW), "The ICAP behind a given ucap_mw. Blank goes by `caf` and `derating_factor`."
    ).counts("only beside ucap_mw, to test bids or to work out an area's derating factor")
    dmnc_mw = optional(Number(MW), "Its DMNC. Needed unless ucap_mw is given.").counts(_TO_ACCREDIT)
    cris_mw = optional(Number(MW), "Its CRIS; for an import, its rights. Likewise.").counts(_TO_ACCREDIT)
    caf = copy(accredit.Resource.caf)
    derating_factor = copy(accredit.Resource.derating_factor)
    caf.counts_when = derating_factor.counts_when = "only to work out UCAP, or the ICAP that bids are tested against"
    in_service_date = copy(accredit.Resource.in_service_date)
    retirement_date = copy(accredit.Resource.retirement_date)
    area = optional(AREA, "Where it cleared, which should be the smallest area that holds its zone.").as_check()
    status = copy(accredit.Resource.status)
    type = copy(sanctions.Resource.type)
    type.counts_when = "only to work out UCAP, or to test bids"
    case = optional(CASE, "Beside ucap_mw: the Triggering Resource case that the row belongs to. Blank means both.")


class Price(
    Row,
    table="prices",
    key=("month", "area"),
    aliases=("price forecast", "forecast prices", "spot price forecast"),
    results_of=("auction",),
    counts="only in the year's months",
):
    """Spot prices: actual ones for past months, and your forecast for the rest."""

    month = required(MonthOrPeriod(), _WHEN)
    area = required(AREA, "The area.")
    price = required(CAPACITY_PRICE, "The clearing price of UCAP.").counts("only where a party has load or UCAP")
    forecast = optional(
        Flag(), "Whether the price is still open. Blank means no if any row says yes, else goes by `as_of`."
    ).counts("only where a party has load or UCAP")


class Curve(Row, table="curves", key=("month", "area"), counts=_UNPRICED):
    """The ICAP Demand Curves, for the months that the auction is to price. A blank requirement goes by `areas`."""

    month = required(MonthOrPeriod(), _WHEN)
    area = copy(auction.Curve.area)


class Offer(Row, table="offers", counts=_UNPRICED):
    """Offers of UCAP, with what was sold ahead. With none, every resource offers all of its UCAP at zero."""

    month = required(MonthOrPeriod(), "The month, or a Capability Period for its six months.")
    supplier = copy(auction.Offer.supplier)


class Sale(Row, table="sales", counts="only in a month that has `prices`"):
    """For a resource that did not sell all of its UCAP in a month: all that it did sell, ahead and in the auction."""

    resource = required(Name(), "The resource.")
    month = required(MonthOrPeriod(), "The month, or a Capability Period for its six months.")
    ucap_mw = optional(Number(MW), "The UCAP sold. A resource's rows for a month add up.")
    icap_mw = optional(Number(MW), "Or its Installed Capacity Equivalent.").counts("only where ucap_mw is blank")
    party = optional(Name(), "The seller, which must be the resource's party.", "supplier").as_check()
    area = optional(AREA, "Where it cleared. A sale outside its smallest area belongs in `trades` too.").as_check()


class Invoice(Row, table="invoices", key=("party", "month"), aliases=("invoiced",), counts="only for a party shown"):
    """What each party was invoiced or paid for a month, to be set against our figures. Fill what you have."""

    party = required(Name(), "The party.")
    month = required(CalendarMonth(), "The month.")
    cost = optional(_AMOUNT, "All that it paid for UCAP.")
    spot_cost = optional(_AMOUNT, "What it paid at the spot price.")
    revenue = optional(_AMOUNT, "All that it was paid for UCAP.")
    spot_revenue = optional(_AMOUNT, "What it was paid at the spot price.")
    sanctions = optional(_AMOUNT, "Its sanctions and deficiency charges.")


_with_columns_of(
    Settings,
    accredit.Settings,
    requirements.Settings,
    auction.Settings,
    sanctions.Settings,
    but=("lses_period", "chart_month", "month"),
)
_with_columns_of(Resource, sanctions.Resource, but=tuple(accredit.Resource.table_columns), counts="only to test bids")
_with_columns_of(Resource, accredit.Resource, counts=_TO_ACCREDIT)
_with_columns_of(Price, requirements.Price, sanctions.Price)
_with_columns_of(Curve, auction.Curve)
_with_columns_of(Offer, auction.Offer)
_with_columns_of(Sale, sanctions.Sale)

_NO_DOLLARS = (QuebecRequest, ExternalOffer, accredit.MunicipalUtility, auction.Requirement)
_FIRST = (Resource, requirements.LseLoad, requirements.Area, Price, Trade, Invoice, Sale, Curve, Offer)
_ALL = [one for one in (*_FIRST, *sanctions.TABLES, *requirements.TABLES, *accredit.TABLES) if one not in _NO_DOLLARS]
TABLES = tuple(dict.fromkeys(next(first for first in _ALL if first.table_name == one.table_name) for one in _ALL))
