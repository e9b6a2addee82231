"""The result tables that only a network case gives."""

from ....core.figure import Figure
from ....core.results import Result, Shown, shown
from ....core.units import COUNT, DAYS_PER_YEAR, FLAG, MW, NUMBER, RATIO, TEXT
from ..outputs import CONTINGENCY, REGION, SHIFT

_LIMITING = "The element or interface that limits it."


class ShiftRow(Result, table="shifts"):
    """On a network, each shift from upstream to downstream, with the projects."""

    shift: Shown[str] = shown(TEXT, SHIFT)
    capacity_region: Shown[str] = shown(TEXT, REGION)
    excess_mw: Shown[Figure] = shown(MW, "Upstream derated CRIS less upstream load with LFU.")
    tested: Shown[bool] = shown(FLAG, "Whether there was an excess to shift.")
    limiting_element: Shown[str | None] = shown(TEXT, _LIMITING, default=None)
    contingency: Shown[str | None] = shown(TEXT, CONTINGENCY, default=None)
    loading: Shown[Figure | None] = shown(RATIO, "Its flow as a part of its limit.", default=None)


class AdjustmentRow(Result, table="adjustments", keys=2):
    """On a network, the PARs that moved and the imports that were cut, with the projects."""

    shift: Shown[str] = shown(TEXT, SHIFT)
    control: Shown[str] = shown(TEXT, "The PAR or import.")
    moved_degrees: Shown[Figure | None] = shown(
        NUMBER, "The change in the PAR's angle, with the sign that the case uses.", default=None
    )
    cut_mw: Shown[Figure | None] = shown(MW, "The MW by which the import was cut.", default=None)


class TransferLimitRow(Result, table="transfer_limits"):
    """On a network, transfer capability without and with the Class Year, as `allocate` takes it."""

    interface: Shown[str] = shown(TEXT, "The interface.")
    category: Shown[str] = shown(TEXT, "Highway or other interface.")
    atba_transfer_mw: Shown[Figure] = shown(MW, "Its transfer capability without the projects.")
    class_year_transfer_mw: Shown[Figure] = shown(MW, "And with them.")
    degradation_mw: Shown[Figure] = shown(MW, "What they take from it.")
    allowed_mw: Shown[Figure] = shown(MW, "The most that they may take.")
    atba_lole: Shown[Figure | None] = shown(DAYS_PER_YEAR, "As given.")
    class_year_lole: Shown[Figure | None] = shown(DAYS_PER_YEAR, "As given.")
    passes: Shown[Figure] = shown(FLAG, "Whether it passes the no-harm test.")
    limiting_element: Shown[str] = shown(TEXT, _LIMITING)
    contingency: Shown[str | None] = shown(TEXT, CONTINGENCY)
    upgrade: Shown[str | None] = shown(TEXT, "The first chosen upgrade that restores it.", default=None)


class DegradationRow(Result, table="degradations", keys=3):
    """On a network, what each project takes from an interface, so that `allocate` can test it again after drop-outs."""

    interface: Shown[str] = shown(TEXT, "The interface.")
    project: Shown[str] = shown(TEXT, "The project, or the External CRIS request.")
    limiting_element: Shown[str] = shown(
        TEXT, "An element and contingency that limit the transfer, or could after drop-outs."
    )
    mw: Shown[Figure] = shown(MW, "The transfer capability that it takes there; negative if it adds some.")
    margin_mw: Shown[Figure] = shown(MW, "How much more transfer that element allows than the interface has.")


class SplitRow(Result, table="untested_contingencies"):
    """The contingencies that split the network. A DC study cannot test them."""

    contingency: Shown[str] = shown(TEXT, "The contingency.")
    cuts_off: Shown[str] = shown(TEXT, "The buses that it cuts off.")


class ExchangeFactorRow(Result, table="exchange_factors", keys=2):
    """Locality Exchange Factors."""

    area: Shown[str] = shown(TEXT, "The Locality.")
    control_area: Shown[str] = shown(TEXT, "The neighbouring Control Area.")
    interface: Shown[str] = shown(TEXT, "The interface.")
    export_shift_factor: Shown[Figure] = shown(
        RATIO, "The interface's relief per MW from the Locality to the Control Area."
    )
    import_shift_factor: Shown[Figure] = shown(RATIO, "Its flow per MW from Rest of State to the Locality.")
    exchange_factor: Shown[Figure] = shown(RATIO, "Their ratio.")


class TccRow(Result, table="incremental_tccs", keys=3):
    """The Incremental TCCs that each Expansion makes feasible."""

    expansion: Shown[str] = shown(TEXT, "The Expansion.")
    poi: Shown[str] = shown(TEXT, "The Point of Injection.")
    pow: Shown[str] = shown(TEXT, "The Point of Withdrawal.")
    requested_mw: Shown[Figure] = shown(MW, "The most that was asked for.")
    summer_before_mw: Shown[Figure | None] = shown(
        MW, "What was feasible on this path, within the set, without the Expansion."
    )
    summer_after_mw: Shown[Figure | None] = shown(MW, "And with it. Blank means that nothing limits it.")
    summer_tccs: Shown[Figure] = shown(COUNT, "The whole TCCs for summer.")
    winter_tccs: Shown[Figure] = shown(COUNT, "And for winter.")
    limiting_element: Shown[str | None] = shown(TEXT, _LIMITING)
    contingency: Shown[str | None] = shown(TEXT, CONTINGENCY)


NETWORK_ROWS = (ShiftRow, AdjustmentRow, TransferLimitRow, SplitRow, ExchangeFactorRow, TccRow, DegradationRow)
