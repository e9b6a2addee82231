"""The result tables of `auction`."""

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, MW, RATIO, TEXT, USD, USD_PER_KW_MONTH


class _InMonth(Result):
    month: Shown[Month] = shown(TEXT, "The month.")


class _InArea(_InMonth):
    area: Shown[str] = shown(TEXT, "NYCA, G-J, NYC or LI.")


class Price(_InArea, table="prices", keys=2):
    """Each area's clearing price, as `sanctions` and `requirements` take it."""

    price: Shown[Figure] = shown(USD_PER_KW_MONTH, "The Market-Clearing Price of UCAP.")
    cleared_mw: Shown[Figure] = shown(MW, "The UCAP cleared inside the area, with what was sold beforehand.")
    requirement_mw: Shown[Figure] = shown(MW, "The minimum requirement.")
    excess: Shown[Figure] = shown(RATIO, "How far the cleared MW exceed it.")
    set_by: Shown[str] = shown(TEXT, "The demand curve, its maximum, a marginal offer, or the area around it.")
    change_with_more: Shown[Figure] = shown(
        USD_PER_KW_MONTH, "How the price would move with 100 MW more supply at zero in the area."
    )
    change_with_less: Shown[Figure] = shown(USD_PER_KW_MONTH, "And with 100 MW less.")


class Award(_InMonth, table="awards", keys=2):
    """What each resource sells. One that several suppliers offer has a row for each."""

    resource: Shown[str] = shown(TEXT, "The resource.")
    supplier: Shown[str] = shown(TEXT, "The supplier.")
    area: Shown[str] = shown(TEXT, "The area whose price it gets.")
    mw: Shown[Figure] = shown(MW, "The UCAP awarded, with what was sold beforehand.")
    outcome: Shown[str] = shown(TEXT, "cleared, marginal, partly cleared or not cleared.")
    sold_beforehand_mw: Shown[Figure | None] = shown(MW, "The part that was sold beforehand, if any.")


class Revenue(_InMonth, table="revenues", keys=2):
    """What each supplier earns at the clearing prices."""

    supplier: Shown[str] = shown(TEXT, "The supplier.")
    mw: Shown[Figure] = shown(MW, "The UCAP that it sold in this auction.")
    amount: Shown[Figure] = shown(USD, "That at each area's price.")


class UcapCurve(_InArea, table="ucap_curves", keys=2):
    """The demand curves in UCAP terms."""

    ucap_reference_price: Shown[Figure] = shown(USD_PER_KW_MONTH, "The price at the requirement.")
    ucap_max_price: Shown[Figure] = shown(USD_PER_KW_MONTH, "The highest price.")
    zero_crossing_mw: Shown[Figure] = shown(MW, "Where the price reaches zero.")


class ChartPoint(Result, table="chart_points", keys=3):
    """The points of the Summary's charts, around where supply meets demand."""

    area: Shown[str] = shown(TEXT, "NYCA, G-J, NYC or LI.")
    line: Shown[str] = shown(TEXT, "Supply, demand, or the clearing point.")
    point: Shown[int] = shown(COUNT, "Its order.")
    mw: Shown[Figure] = shown(MW, "The UCAP.")
    price: Shown[Figure] = shown(USD_PER_KW_MONTH, "The price.")


OUTPUTS = tuple(row.output for row in (Price, Award, Revenue, UcapCurve, ChartPoint))
