"""The input tables of `mitigation` about suppliers' conduct. Those about Offer Floors are in `floor_tables`."""

from ...core.units import COUNT, MW, RATIO, USD_PER_KW_MONTH, YEAR
from ...tables.kinds import ZONE, CalendarMonth, CapabilityPeriod, CapabilityYear, Choice, Day, Flag, Name, Number
from ...tables.rows import Row, optional, required
from ..auction.tables import TABLES as AUCTION_TABLES
from ..shared.prices import CAPACITY_PRICE
from .floor_tables import FLOOR_TABLES

WITHHOLDING, NOT_OFFERED, EXPORT, BELOW_FLOOR = "physical withholding", "not offered", "export", "below floor"
_NET_REVENUE = Number(USD_PER_KW_MONTH, least=None)


class Settings(Row, table="settings"):
    """Needed only for buyer-side tests and Offer Floors."""

    class_year = optional(Number(YEAR, least=2001, most=2100), "The Class Year of the Examined Facilities.")
    inflation_index = optional(
        Number(RATIO, below=1),
        "The inflation index of 23.4.5.7.4. Blank takes the average of the CPI and PCE forecasts.",
    )
    inflation_rate = optional(
        Number(RATIO, below=1),
        "The Inflation Rate of 23.4.5.7, for years that `inflation_rates` or `price_indices` does not list.",
    )
    cpi_forecast = optional(
        Number(RATIO, below=1),
        "The Survey of Professional Forecasters' latest median for ten-year Headline CPI inflation.",
    )
    pce_forecast = optional(Number(RATIO, below=1), "The same for Headline PCE inflation.")


class Affiliate(Row, table="affiliates", key=("party",)):
    """Affiliated Entities. A party that is not listed stands alone."""

    party = required(Name(), "The party.")
    group = required(Name(), "A name that it shares with its affiliates.")


class Control(Row, table="control", key=("resource", "party")):
    """Control of a resource beyond that of the supplier that offers it, or that supplier's rebuttal of it."""

    resource = required(Name(), "The resource.")
    party = required(Name(), "Its owner, its Responsible Market Party, or another to which the ISO attributes Control.")
    mw = optional(Number(MW), "The UCAP attributed, or rebutted. Blank means all of it.")
    rebutted = optional(Flag(), "Whether the ISO found the presumption of Control rebutted. Blank means no.")


class GoingForwardCost(Row, table="going_forward_costs", key=("resource", "period")):
    """Going-Forward Costs, as the ISO determined them."""

    resource = required(Name(), "The resource.")
    period = required(CapabilityPeriod(), "The Capability Period.")
    going_forward_cost = required(CAPACITY_PRICE, "Its seasonally adjusted costs.", "price")
    requested = optional(Day(), "When an update was last requested. After a year they lapse. Blank means in time.")


class AuctionDates(Row, table="auction_dates", key=("month",)):
    """The ISO's calendar of spot auctions, from which deadlines are counted back."""

    month = required(CalendarMonth(), "The month whose capacity is sold.")
    offers_due = required(Day(), "The deadline for offers.")
    opens = optional(Day(), "When the auction opens. Blank leaves out the deadline for a sale to a Host Load.")


class ExcusedSale(Row, table="excused_sales", key=("month", "resource")):
    """UCAP that need not be offered: a sale outside the zone, or to a Host Load, that is not withholding."""

    month = required(CalendarMonth(), "The month.")
    resource = required(Name(), "The resource.")
    excused_mw = required(Number(MW), "The UCAP sold so.")


class Withheld(Row, table="withheld", key=("month", "party", "zone", "kind")):
    """UCAP that the ISO found to be withheld. These MW are not among the offers."""

    month = required(CalendarMonth(), "The month.")
    party = required(Name(), "The party.")
    zone = required(ZONE, "The Load Zone, from G to J.")
    mw = required(Number(MW), "The UCAP withheld.")
    other_controlled_mw = required(Number(MW), "All other MW under common Control in the Mitigated Capacity Zone.")
    kind = optional(
        Choice("a kind of withholding", (WITHHOLDING, NOT_OFFERED)),
        "A retirement, derate or reclassification (23.4.5.6.3), or Mitigated UCAP not offered (23.4.5.4.2). "
        "Blank means the first.",
    )


class ExternalSale(Row, table="external_sales", key=("sale", "month")):
    """External Sales of Capacity under review, with a row for each month of the Comparison Period."""

    sale = required(Name(), "The sale.")
    month = required(CalendarMonth(), "The month.")
    party = required(Name(), "The Responsible Market Party.")
    zone = required(ZONE, "The Generator's Load Zone, from G to J.")
    mw = required(Number(MW, above=0), "The External Sale UCAP that could have been bought out.")
    external_revenue = required(_NET_REVENUE, "The net revenue from selling it outside.")
    could_buy_out = required(Flag(), "Whether the party could have bought out of its obligation and qualified in time.")
    resource = optional(Name(), "The Generator, so that these MW are not also counted as available in the zone.")
    zone_revenue = optional(_NET_REVENUE, "The net revenue in the zone. Blank means the spot price with these MW in.")
    other_controlled_mw = optional(
        Number(MW), "All other UCAP under common Control in the smallest zone. Blank is worked out."
    )
    projection_exempt = optional(
        Flag(), "Whether its offers beat the ISO's price projection (23.4.5.4.3). Blank means no."
    )


class Scr(Row, table="scr_floors", key=("scr",)):
    """Special Case Resources in Mitigated Capacity Zones, and what sets their Offer Floors."""

    scr = required(Name(), "The SCR.")
    resource = required(Name(), "The PTID at which it is offered, as `offers` names it.", "ptid")
    zone = required(ZONE, "Its Load Zone, from G to J.")
    mw = required(Number(MW), "Its UCAP.")
    first_month = required(CalendarMonth(), "The month of its first offer.")
    rip_payment = required(CAPACITY_PRICE, "The least that its RIP pays it each month.")
    other_benefits = required(
        CAPACITY_PRICE, "Third parties' payments and benefits for its capacity, other than the State's."
    )
    accepted_months = required(
        Number(COUNT), "The months before those in `offers` in which it cleared at or above its floor."
    )
    state_benefits = optional(
        CAPACITY_PRICE, "Benefits under New York State programs, which count only in NYC. Blank means none."
    )
    state_benefits_exempt = optional(Flag(), "Whether a Commission order exempts those. Blank means no.")
    enrolled_before_zone = optional(
        Flag(), "Outside NYC: whether it was enrolled in the year in which its zone was proposed. Blank means no."
    )
    projected_price = optional(
        CAPACITY_PRICE, "The ISO's projected price for its first twelve months. Blank means none."
    )


class LseLoad(Row, table="lse_loads", key=("lse", "zone", "district", "capability_year")):
    """The LSEs among which withholding penalties are shared, as `requirements` takes them."""

    lse = required(Name(), "The LSE.")
    zone = required(ZONE, "The Load Zone.")
    load_mw = required(Number(MW), "Its load there.")
    district = optional(Name(), "The Transmission District.")
    capability_year = optional(CapabilityYear(), "The Capability Year. Blank means every year.")


TABLES = (
    *AUCTION_TABLES,
    Affiliate,
    Control,
    GoingForwardCost,
    AuctionDates,
    ExcusedSale,
    Withheld,
    ExternalSale,
    Scr,
    LseLoad,
    *FLOOR_TABLES,
)
