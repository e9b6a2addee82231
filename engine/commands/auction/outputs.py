"""The result tables of `auction`."""

from ...core.results import Field, Output
from ...core.units import COUNT, MW, RATIO, TEXT, USD, USD_PER_KW_MONTH

_MONTH, _AREA = Field("month", TEXT, "The month."), Field("area", TEXT, "NYCA, G-J, NYC or LI.")
_SUPPLIER = Field("supplier", TEXT, "The supplier.")

PRICES = Output(
    "prices",
    "Each area's clearing price, as `sanctions` and `requirements` take it.",
    2,
    (
        _MONTH,
        _AREA,
        Field("price", USD_PER_KW_MONTH, "The Market-Clearing Price of UCAP."),
        Field("cleared_mw", MW, "The UCAP cleared inside the area."),
        Field("requirement_mw", MW, "The minimum requirement."),
        Field("excess", RATIO, "How far the cleared MW exceed it."),
        Field("set_by", TEXT, "The demand curve, its maximum, a marginal offer, or the area around it."),
        Field(
            "change_with_more",
            USD_PER_KW_MONTH,
            "How the price would move with 100 MW more supply at zero in the area.",
        ),
        Field("change_with_less", USD_PER_KW_MONTH, "And with 100 MW less."),
    ),
)
AWARDS = Output(
    "awards",
    "What each resource sells.",
    2,
    (
        _MONTH,
        Field("resource", TEXT, "The resource."),
        _SUPPLIER,
        Field("area", TEXT, "The area whose price it gets."),
        Field("mw", MW, "The UCAP awarded."),
        Field("outcome", TEXT, "cleared, marginal, partly cleared or not cleared."),
    ),
)
REVENUES = Output(
    "revenues",
    "What each supplier earns at the clearing prices.",
    2,
    (_MONTH, _SUPPLIER, Field("mw", MW, "The UCAP awarded."), Field("amount", USD, "That at each area's price.")),
)
UCAP_CURVES = Output(
    "ucap_curves",
    "The demand curves in UCAP terms.",
    2,
    (
        _MONTH,
        _AREA,
        Field("ucap_reference_price", USD_PER_KW_MONTH, "The price at the requirement."),
        Field("ucap_max_price", USD_PER_KW_MONTH, "The highest price."),
        Field("zero_crossing_mw", MW, "Where the price reaches zero."),
    ),
)
CHART_POINTS = Output(
    "chart_points",
    "The points of the Summary's charts, around where supply meets demand.",
    3,
    (
        _AREA,
        Field("line", TEXT, "Supply, demand, or the clearing point."),
        Field("point", COUNT, "Its order."),
        Field("mw", MW, "The UCAP."),
        Field("price", USD_PER_KW_MONTH, "The price."),
    ),
)

OUTPUTS = (PRICES, AWARDS, REVENUES, UCAP_CURVES, CHART_POINTS)
