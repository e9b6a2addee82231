"""The input tables of `mitigation` about suppliers' conduct. Those of the buyer side have their own modules."""

from ...core.units import COUNT, MW, USD_PER_KW_MONTH
from ...tables.kinds import AREA, ZONE, CalendarMonth, CapabilityPeriod, CapabilityYear, Choice, Day, Flag, Name, Number
from ...tables.rows import Row, optional, required
from ..auction.tables import TABLES as AUCTION_TABLES
from ..shared.prices import CAPACITY_PRICE
from .floor_tables import FLOOR_TABLES
from .forecast_tables import FORECAST_TABLES
from .settings import Settings as Settings  # The list of commands looks for it here.

WITHHOLDING, NOT_OFFERED, EXPORT, BELOW_FLOOR = "physical withholding", "not offered", "export", "below floor"
_AUCTIONED = "only in a month that has an auction for its zone"
_SHARED = "only where a penalty of its year moved the price of its area"
_NET_REVENUE = Number(USD_PER_KW_MONTH, least=None)


class Affiliate(Row, table="affiliates", key=("party",)):
    """Affiliated Entities. A party that is not listed stands alone."""

    party = required(Name(), "The party.")
    group = required(Name(), "A name that it shares with its affiliates. That may be a party of a larger group.")


class Control(
    Row, table="control", key=("resource", "party"), counts="only for a resource in zones G to J that is in an auction"
):
    """Control of a resource beyond that of the supplier that offers it, or that supplier's rebuttal of it."""

    resource = required(Name(), "The resource.")
    party = required(Name(), "Its owner, its Responsible Market Party, or another to which the ISO attributes Control.")
    mw = optional(Number(MW), "The UCAP attributed, or rebutted. Blank means all of it.")
    rebutted = optional(Flag(), "Whether the ISO found the presumption of Control rebutted. Blank means no.")


class GoingForwardCost(
    Row,
    table="going_forward_costs",
    key=("resource", "period"),
    counts="only for Mitigated UCAP, in a month of its period",
):
    """Going-Forward Costs, as the ISO determined them."""

    resource = required(Name(), "The resource.")
    period = required(CapabilityPeriod(), "The Capability Period.")
    going_forward_cost = required(CAPACITY_PRICE, "Its seasonally adjusted costs.", "price").counts(
        "only for Mitigated UCAP, in a month of its period before it lapses"
    )
    requested = optional(
        Day(), "When an update was last requested. After a year they lapse. Blank means in time."
    ).counts("only for Mitigated UCAP, in a month of its period")


class AuctionDates(Row, table="auction_dates", key=("month",)):
    """The ISO's calendar of spot auctions, from which deadlines are counted back."""

    month = required(CalendarMonth(), "The month whose capacity is sold.")
    offers_due = required(Day(), "The deadline for offers.")
    opens = optional(Day(), "When the auction opens. Blank leaves out the deadline for a sale to a Host Load.")


class ExcusedSale(
    Row,
    table="excused_sales",
    key=("month", "resource"),
    counts="only in a month that has an auction, where resources gives the UCAP",
):
    """UCAP that need not be offered: a sale outside the zone, or to a Host Load, that is not withholding."""

    month = required(CalendarMonth(), "The month.")
    resource = required(Name(), "The resource.")
    excused_mw = required(Number(MW), "The UCAP sold so.")


class Withheld(Row, table="withheld", key=("month", "party", "zone", "kind", "resource", "decision")):
    """UCAP that the ISO found to be withheld. These MW are not among the offers. The rows of a party and its
    affiliates for one month and kind are one violation, unless `decision` tells them apart."""

    month = required(CalendarMonth(), "The month.")
    party = required(Name(), "The party.")
    zone = required(ZONE, "The Load Zone, from G to J.")
    mw = required(Number(MW), "The UCAP withheld.")
    other_controlled_mw = required(
        Number(MW),
        "The MW under common Control in the smallest Mitigated Capacity Zone, besides all that are withheld.",
    )
    kind = optional(
        Choice("a kind of withholding", (WITHHOLDING, NOT_OFFERED)),
        "A retirement, derate or reclassification (23.4.5.6.3), or Mitigated UCAP not offered (23.4.5.4.2). "
        "Blank means the first.",
    )
    resource = optional(Name(), "The unit, so that these MW are not charged again as not offered.")
    decision = optional(Name(), "A name for the retirement or derate, where a party has several in a month.")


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
    ).counts("only for a penalty in the smallest zone, or where the party is not pivotal without its exports")
    projection_exempt = optional(
        Flag(), "Whether its offers beat the ISO's price projection (23.4.5.4.3). Blank means no."
    )


class Scr(Row, table="scr_floors", key=("scr",)):
    """Special Case Resources in Mitigated Capacity Zones, and what sets their Offer Floors."""

    scr = required(Name(), "The SCR.")
    resource = required(Name(), "The PTID at which it is offered, as `offers` names it.", "ptid")
    zone = required(ZONE, "Its Load Zone, from G to J.")
    mw = required(Number(MW), "Its UCAP.").counts(
        "only where its PTID is offered at several prices while its floor applies"
    )
    first_month = required(CalendarMonth(), "The month of its first offer.").counts(
        "only against its PTID's offers, while its floor applies"
    )
    rip_payment = required(CAPACITY_PRICE, "The least that its RIP pays it each month.")
    other_benefits = required(
        CAPACITY_PRICE, "Third parties' payments and benefits for its capacity, other than the State's."
    )
    accepted_months = required(
        Number(COUNT), "The months before those in `offers` in which it cleared at or above its floor."
    )
    state_benefits = optional(
        CAPACITY_PRICE, "Benefits under New York State programs, which count only in NYC. Blank means none."
    ).counts("only in NYC")
    state_benefits_exempt = optional(Flag(), "Whether a Commission order exempts those. Blank means no.").counts(
        "only for state_benefits in NYC"
    )
    enrolled_before_zone = optional(
        Flag(), "Outside NYC: whether it was enrolled in the year in which its zone was proposed. Blank means no."
    ).counts("only outside NYC")
    projected_price = optional(
        CAPACITY_PRICE, "The ISO's projected price for its first twelve months. Blank means none."
    )


class LseLoad(
    Row, table="lse_loads", key=("lse", "zone", "district", "capability_year"), adds=("load_mw",), counts=_SHARED
):
    """The LSEs among which withholding penalties are shared, as `requirements` takes them."""

    lse = required(Name(), "The LSE.")
    zone = required(ZONE, "The Load Zone.")
    load_mw = required(Number(MW), "Its load there.")
    district = optional(Name(), "The Transmission District.").as_label()
    capability_year = optional(CapabilityYear(), "The Capability Year. Blank means every year.")


class AreaLoad(Row, table="area_loads", key=("area", "capability_year"), counts=_SHARED):
    """All the load of an area, for a user who lists only some of its LSEs."""

    area = required(AREA, "The area.")
    total_load_mw = required(Number(MW, above=0), "The load of all of its LSEs, measured as `lse_loads` is.")
    capability_year = optional(CapabilityYear(), "The Capability Year. Blank means every year.")


class PostedPrice(Row, table="posted_prices", key=("month", "area"), counts="only in a month that has curves"):
    """The prices that the spot auction had. With these, `offers` need hold only your own."""

    month = required(CalendarMonth(), "The month.")
    area = required(AREA, "The area. Each one that has a curve needs a row.")
    clearing_price = required(CAPACITY_PRICE, "Its Market-Clearing Price.")
    cleared_mw = optional(
        Number(MW), "The UCAP that cleared there. Blank takes the curve's MW at that price."
    ).as_check()


class IsoLevel(Row, table="iso_reference_levels", key=("month", "area"), counts=_AUCTIONED):
    """The UCAP Offer Reference Levels as the ISO gave them, in place of ours."""

    month = required(CalendarMonth(), "The month.")
    area = required(AREA, "NYC or G-J.")
    reference_level = required(CAPACITY_PRICE, "The level.")


class IsoPivotal(Row, table="iso_pivotal", key=("month", "area", "party"), counts=_AUCTIONED):
    """The ISO's Pivotal Supplier findings, in place of our test."""

    month = required(CalendarMonth(), "The month.")
    area = required(AREA, "NYC or G-J.")
    party = required(Name(), "The party, or its group of affiliates.")
    pivotal = required(Flag(), "Whether it is pivotal there.")


TABLES = (
    *AUCTION_TABLES,
    PostedPrice,
    IsoLevel,
    IsoPivotal,
    Affiliate,
    Control,
    GoingForwardCost,
    AuctionDates,
    ExcusedSale,
    Withheld,
    ExternalSale,
    Scr,
    LseLoad,
    AreaLoad,
    *FORECAST_TABLES,
    *FLOOR_TABLES,
)
