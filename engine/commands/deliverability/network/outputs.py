"""The result tables that only a network case gives."""

from ....core.results import Field, Output
from ....core.units import COUNT, DAYS_PER_YEAR, FLAG, MW, NUMBER, RATIO, TEXT
from ..outputs import CONTINGENCY, REGION, SHIFT

_INTERFACE = Field("interface", TEXT, "The interface.")
_LIMITING = Field("limiting_element", TEXT, "The element or interface that limits it.")

SHIFTS = Output(
    "shifts",
    "On a network, each shift from upstream to downstream, with the projects.",
    1,
    (
        SHIFT,
        REGION,
        Field("excess_mw", MW, "Upstream derated CRIS less upstream load with LFU."),
        Field("tested", FLAG, "Whether there was an excess to shift."),
        _LIMITING,
        CONTINGENCY,
        Field("loading", RATIO, "Its flow as a part of its limit."),
    ),
)
ADJUSTMENTS = Output(
    "adjustments",
    "On a network, the PARs that moved and the imports that were cut, with the projects.",
    2,
    (
        SHIFT,
        Field("control", TEXT, "The PAR or import."),
        Field("moved_degrees", NUMBER, "The change in the PAR's angle, with the sign that the case uses."),
        Field("cut_mw", MW, "The MW by which the import was cut."),
    ),
)
TRANSFER_LIMITS = Output(
    "transfer_limits",
    "On a network, transfer capability without and with the Class Year, as `allocate` takes it.",
    1,
    (
        _INTERFACE,
        Field("category", TEXT, "Highway or other interface."),
        Field("atba_transfer_mw", MW, "Its transfer capability without the projects."),
        Field("class_year_transfer_mw", MW, "And with them."),
        Field("degradation_mw", MW, "What they take from it."),
        Field("allowed_mw", MW, "The most that they may take."),
        Field("atba_lole", DAYS_PER_YEAR, "As given."),
        Field("class_year_lole", DAYS_PER_YEAR, "As given."),
        Field("passes", FLAG, "Whether it passes the no-harm test."),
        _LIMITING,
        CONTINGENCY,
        Field("upgrade", TEXT, "The first chosen upgrade that restores it."),
    ),
)
SPLITS = Output(
    "untested_contingencies",
    "The contingencies that split the network. A DC study cannot test them.",
    1,
    (Field("contingency", TEXT, "The contingency."), Field("cuts_off", TEXT, "The buses that it cuts off.")),
)
EXCHANGE_FACTORS = Output(
    "exchange_factors",
    "Locality Exchange Factors.",
    2,
    (
        Field("area", TEXT, "The Locality."),
        Field("control_area", TEXT, "The neighbouring Control Area."),
        _INTERFACE,
        Field("export_shift_factor", RATIO, "The interface's relief per MW from the Locality to the Control Area."),
        Field("import_shift_factor", RATIO, "Its flow per MW from Rest of State to the Locality."),
        Field("exchange_factor", RATIO, "Their ratio."),
    ),
)
INCREMENTAL_TCCS = Output(
    "incremental_tccs",
    "The Incremental TCCs that each Expansion makes feasible.",
    3,
    (
        Field("expansion", TEXT, "The Expansion."),
        Field("poi", TEXT, "The Point of Injection."),
        Field("pow", TEXT, "The Point of Withdrawal."),
        Field("requested_mw", MW, "The most that was asked for."),
        Field("summer_before_mw", MW, "What was feasible on this path, within the set, without the Expansion."),
        Field("summer_after_mw", MW, "And with it. Blank means that nothing limits it."),
        Field("summer_tccs", COUNT, "The whole TCCs for summer."),
        Field("winter_tccs", COUNT, "And for winter."),
        _LIMITING,
        CONTINGENCY,
    ),
)
NETWORK_OUTPUTS = (SHIFTS, ADJUSTMENTS, TRANSFER_LIMITS, SPLITS, EXCHANGE_FACTORS, INCREMENTAL_TCCS)
