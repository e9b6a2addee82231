"""The result tables that `year` adds to those of its stages."""

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, MW, TEXT, USD, USD_PER_KW_MONTH


class _OfParty(Result):
    party: Shown[str] = shown(TEXT, "The party.")


class _InMonth(Result):
    month: Shown[Month] = shown(TEXT, "The month.")


class _Dollars(Result):
    cost: Shown[Figure] = shown(USD, "What is paid for UCAP, with any payments for load shifts.")
    revenue: Shown[Figure] = shown(USD, "What is earned from UCAP.")
    sanctions: Shown[Figure] = shown(USD, "Sanctions and deficiency charges.")
    net: Shown[Figure] = shown(USD, "Revenue, less cost and sanctions.")


class YearTotal(_Dollars, _OfParty, table="year_totals"):
    """Each party's year, and what is still open to the spot price."""

    open_months: Shown[int] = shown(COUNT, "Its months with a price that is still a forecast.")
    open_net: Shown[Figure] = shown(USD, "The part of the net that is settled at those prices.")
    net_per_price_step: Shown[Figure] = shown(USD, "How the net moves if each of them is $1/kW-month higher.")


class _PartyInMonth(_InMonth, _OfParty):
    pass


class PartyMonth(_Dollars, _PartyInMonth, table="party_months", keys=2):
    """Each party's dollars, month by month."""

    spot_cost: Shown[Figure] = shown(USD, "The part of the cost that is settled at the spot price.")
    spot_revenue: Shown[Figure] = shown(USD, "Likewise of the revenue.")
    open_mw: Shown[Figure | None] = shown(MW, "What it sells at a price that is still open, less what it buys.")


class PartyArea(_OfParty, table="party_areas", keys=2):
    """Each party's year in each area."""

    area: Shown[str] = shown(TEXT, "The area whose price applies.")
    average_obligation_mw: Shown[Figure | None] = shown(MW, "Its layer of obligation, in an average month.")
    cost: Shown[Figure | None] = shown(USD, "What that costs.")
    average_sold_mw: Shown[Figure | None] = shown(MW, "The UCAP that it sells, in an average month.")
    revenue: Shown[Figure | None] = shown(USD, "What that earns.")


class MonthTotal(_Dollars, _InMonth, table="month_totals"):
    """The parties shown, together, in each month."""


class SupplierRevenue(_InMonth, table="supplier_revenues", keys=3):
    """What each resource sells and earns in each month."""

    party: Shown[str] = shown(TEXT, "The supplier.")
    resource: Shown[str] = shown(TEXT, "The resource.")
    ucap_mw: Shown[Figure | None] = shown(MW, "The UCAP that it may sell. Blank if only its offers are known.")
    sold_mw: Shown[Figure] = shown(MW, "All that it sold, ahead and in the spot auction.")
    price: Shown[Figure] = shown(USD_PER_KW_MONTH, "The spot price.")
    revenue: Shown[Figure] = shown(USD, "The trades and the spot MW together.")
    area: Shown[str] = shown(TEXT, "The smallest area that holds it, whose price it gets.")
    sold_ahead_mw: Shown[Figure] = shown(MW, "What it sold ahead, less what it bought back.")
    spot_mw: Shown[Figure] = shown(MW, "What it sold at the spot price.")
    spot_revenue: Shown[Figure] = shown(USD, "What that earns.")
    shortfall_mw: Shown[Figure | None] = shown(MW, "What it sold beyond its UCAP, if anything.")


class Reconciliation(_InMonth, table="reconciliation"):
    """For each month that the auction prices: what the LSEs pay against what the suppliers earn."""

    lses_cost: Shown[Figure] = shown(USD, "What all the listed LSEs pay.")
    suppliers_revenue: Shown[Figure] = shown(USD, "What all the suppliers earn.")
    difference: Shown[Figure] = shown(USD, "The first less the second. In a whole market it is zero.")
    unlisted_load_cost: Shown[Figure] = shown(USD, "What the load that is not listed would pay.")
    unmatched_trades: Shown[Figure] = shown(USD, "The rest of the gap, which comes from trades that lack a side.")


class InvoiceDifference(_PartyInMonth, table="invoice_differences", keys=3):
    """Each invoiced amount against our figure."""

    item: Shown[str] = shown(TEXT, "The column of `invoices`.")
    amount: Shown[Figure] = shown(USD, "Our figure.")
    invoiced_amount: Shown[Figure] = shown(USD, "The invoice's.")
    difference: Shown[Figure] = shown(USD, "The invoice less our figure.")
