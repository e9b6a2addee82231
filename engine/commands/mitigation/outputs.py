"""The result tables of `mitigation` about suppliers' conduct."""

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, DATE, FLAG, MW, RATIO, TEXT, USD
from ...core.units import USD_PER_KW_MONTH as PRICE
from .floor_outputs import FLOOR_OUTPUTS


class _Monthly(Result):
    month: Shown[Month] = shown(TEXT, "The month.")


class _InZone(_Monthly):
    area: Shown[str] = shown(TEXT, "The Mitigated Capacity Zone.")


class _OfPenalty(_Monthly):
    party: Shown[str] = shown(TEXT, "The party.")
    kind: Shown[str] = shown(TEXT, "physical withholding, not offered, export or below floor.")
    subject: Shown[str] = shown(TEXT, "The zones, or the sales.")


class PenaltyRow(_OfPenalty, table="penalties", keys=4):
    """Each penalty, with the prices behind it. One that misses its threshold is zero."""

    area: Shown[str] = shown(TEXT, "The Mitigated Capacity Zone.")
    price_without: Shown[Figure] = shown(
        PRICE, "The price as cleared: without the withheld MW, or without the SCRs' floors applied."
    )
    price_with: Shown[Figure] = shown(PRICE, "The price with them.")
    change: Shown[Figure | None] = shown(RATIO, "The difference, as a part of the second.")
    margin: Shown[Figure | None] = shown(
        PRICE, "How far the difference passes the higher of its two thresholds; negative if it falls short."
    )
    mw: Shown[Figure] = shown(MW, "The MW on which the penalty is charged.")
    amount: Shown[Figure] = shown(USD, "The penalty.")


class PenaltyShare(_OfPenalty, table="penalty_shares", keys=5):
    """Who receives each penalty."""

    recipient: Shown[str] = shown(TEXT, "The LSE or supplier.")
    amount: Shown[Figure] = shown(USD, "Its part.")
    added_cent: Shown[Figure] = shown(USD, "The cent that apportionment added, if any.")


class PenaltyTotal(Result, table="penalty_totals"):
    """What each party pays in all, with its affiliates."""

    party: Shown[str] = shown(TEXT, "The party, or its group.")
    amount: Shown[Figure] = shown(USD, "Its penalties.")


class AuctionPrice(_Monthly, table="auction_prices", keys=2):
    """Each auction's prices with caps and floors enforced, beside those of the offers as given."""

    area: Shown[str] = shown(TEXT, "The area.")
    price: Shown[Figure] = shown(PRICE, "The price on which penalties rest.")
    price_as_given: Shown[Figure] = shown(PRICE, "The price if no offer were moved to its cap or floor.")
    change: Shown[Figure] = shown(PRICE, "What enforcing them does to the price.")


class PivotalTest(_InZone, table="pivotal", keys=3):
    """The Pivotal Supplier test of each party, with its affiliates."""

    party: Shown[str] = shown(TEXT, "The party.")
    controlled_mw: Shown[Figure] = shown(MW, "The UCAP that it controls there.")
    size_margin_mw: Shown[Figure] = shown(MW, "That less the threshold.")
    needed_mw: Shown[Figure] = shown(MW, "How much of it the requirement needs; negative if none.")
    pivotal: Shown[Figure] = shown(FLAG, "Whether it is pivotal.")
    sold_beforehand_mw: Shown[Figure | None] = shown(
        MW, "What it sold there before the spot auction, if any. It still controls that."
    )


class ReferenceLevel(_InZone, table="reference_levels", keys=2):
    """The UCAP Offer Reference Levels."""

    available_mw: Shown[Figure] = shown(MW, "All available UCAP.")
    reference_level: Shown[Figure] = shown(PRICE, "The curve's price there.")


class Screened(_Monthly, table="offer_screen", keys=2):
    """Each resource that has a cap, a floor or a duty to offer, against its offers."""

    resource: Shown[str] = shown(TEXT, "The resource.")
    offer_cap: Shown[Figure | None] = shown(PRICE, "Its cap, if it is Mitigated UCAP.")
    highest_offer: Shown[Figure | None] = shown(PRICE, "Its dearest offer; of its Mitigated UCAP, if it has some.")
    cap_margin: Shown[Figure | None] = shown(PRICE, "The cap less that.")
    offer_floor: Shown[Figure | None] = shown(PRICE, "Its floor, if it has one; at a PTID, the highest.")
    below_floor_mw: Shown[Figure | None] = shown(MW, "The MW offered below a floor that applies to them.")
    not_offered_mw: Shown[Figure | None] = shown(MW, "Mitigated UCAP that was neither offered nor excused.")
    complies: Shown[Figure] = shown(FLAG, "Whether it meets them all.")
    reason: Shown[str] = shown(TEXT, "Why.")
    above_cap_mw: Shown[Figure | None] = shown(MW, "The Mitigated UCAP offered above the cap.")
    breach_mw: Shown[Figure] = shown(MW, "All the MW above the cap, below the floor or not offered.")


class ExportTest(Result, table="export_tests"):
    """Whether each External Sale of Capacity is physical withholding."""

    sale: Shown[str] = shown(TEXT, "The sale.")
    party: Shown[str] = shown(TEXT, "The party.")
    zone_revenue: Shown[Figure] = shown(PRICE, "Its average net revenue, had it been sold in the zone.")
    external_revenue: Shown[Figure] = shown(PRICE, "And outside.")
    margin: Shown[Figure] = shown(PRICE, "How far the difference passes the higher of 15% and $2.00.")
    pivotal: Shown[Figure] = shown(FLAG, "Whether the party is pivotal with all of its exports.")
    withheld: Shown[Figure] = shown(FLAG, "The determination.")
    reason: Shown[str] = shown(TEXT, "Why.")


class ScrFloor(Result, table="scr_offer_floors"):
    """Each SCR's Offer Floor."""

    scr: Shown[str] = shown(TEXT, "The SCR.")
    offer_floor: Shown[Figure] = shown(PRICE, "Its floor.")
    margin: Shown[Figure | None] = shown(PRICE, "The projected price less the floor.")
    exempt: Shown[Figure] = shown(FLAG, "Whether it is exempt.")
    accepted_months: Shown[Figure] = shown(
        COUNT, "The months cleared at or above the floor, through the last auction given."
    )
    reason: Shown[str] = shown(TEXT, "Why.")


class Deadlines(_Monthly, table="deadlines"):
    """The last days for requests and determinations before each spot auction."""

    cost_request_by: Shown[Figure] = shown(DATE, "For a party to ask for Going-Forward Costs, with its submission.")
    cost_determination_by: Shown[Figure] = shown(DATE, "For the ISO to set them.")
    host_load_request_by: Shown[Figure | None] = shown(
        DATE, "For a BTM:NG Resource to ask that a sale to its Host Load be cleared."
    )


_CONDUCT = (
    PenaltyRow,
    PenaltyTotal,
    PenaltyShare,
    Screened,
    AuctionPrice,
    PivotalTest,
    ReferenceLevel,
    ExportTest,
    ScrFloor,
    Deadlines,
)
OUTPUTS = (*(row.output for row in _CONDUCT), *FLOOR_OUTPUTS)
