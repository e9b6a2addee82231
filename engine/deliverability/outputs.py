"""The result tables of `deliverability`."""

from ..core.results import Field, Output
from ..core.units import COUNT, DAYS_PER_YEAR, FLAG, MW, NUMBER, RATIO, TEXT, USD

_PROJECT = Field("project", TEXT, "The project, or the External CRIS request.")
_CONSTRAINT = Field("constraint", TEXT, "The interface or element.")
_SHIFT = Field("shift", TEXT, "On a network, the upstream zones that were raised.")
_REGION = Field("capacity_region", TEXT, "ROS, LHV, NYC or LI.")
_CONTINGENCY = Field("contingency", TEXT, "On a network, the worst contingency. Blank means all lines in.")
_UPGRADE = Field("upgrade", TEXT, "The upgrade.")
_INTERFACE = Field("interface", TEXT, "The interface.")
_LIMITING = Field("limiting_element", TEXT, "The element or interface that limits it.")

PROJECTS = Output(
    "projects",
    "How much of each request is deliverable without upgrades.",
    1,
    (
        _PROJECT,
        Field("developer", TEXT, "The Developer."),
        _REGION,
        Field("requested_cris_mw", MW, "The CRIS requested, in ICAP terms."),
        Field("derated_mw", MW, "The MW tested."),
        Field("deliverable_mw", MW, "Its Deliverable MW, in ICAP terms."),
        Field("undeliverable_mw", MW, "The rest of its request."),
        Field("limited_by", TEXT, "The constraint that leaves it least."),
        Field("deliverable_with_upgrades", FLAG, "Whether the chosen upgrades make all of it deliverable."),
    ),
)
CONSTRAINTS = Output(
    "constraints",
    "Each interface; on a network, each overloaded element and the most loaded one of every shift.",
    2,
    (
        _CONSTRAINT,
        _SHIFT,
        _REGION,
        _CONTINGENCY,
        Field("base_flow_mw", MW, "Its flow without the projects."),
        Field("flow_mw", MW, "Its flow with them."),
        Field("limit_mw", MW, "Its lowest limit, or its emergency rating."),
        Field("overload_mw", MW, "The flow above the limit."),
        Field("existing_overload_mw", MW, "The overload without the projects."),
        Field("added_overload_mw", MW, "The overload that the projects answer for."),
        Field("bottled_mw", MW, "The projects' derated MW that it keeps out."),
    ),
)
PROJECT_IMPACTS = Output(
    "project_impacts",
    "What each project puts on each constraint that the Class Year overloads or degrades too far.",
    3,
    (
        _PROJECT,
        _CONSTRAINT,
        _SHIFT,
        Field("impact_mw", MW, "The flow that it adds, or the transfer capability that it takes."),
        Field("deliverable_derated_mw", MW, "Its derated MW that fit."),
    ),
)
UPGRADES = Output(
    "upgrades",
    "The cheapest set of candidates that makes the requests deliverable, as `allocate` takes it.",
    1,
    (
        _UPGRADE,
        Field("category", TEXT, "Highway, byway or other interface."),
        Field("owner", TEXT, "The Transmission Owner."),
        Field("cost", USD, "Its cost."),
        Field("size_mw", MW, "The MW that it provides."),
        Field("used_mw", MW, "The MW that the Class Year needs of it."),
        Field("incremental_tccs", COUNT, "As given."),
        Field("relieves", TEXT, "The overloaded constraints that it relieves."),
    ),
)
IMPACTS = Output(
    "impacts",
    "Each project's use of each chosen upgrade, as `allocate` takes it.",
    2,
    (_PROJECT, _UPGRADE, Field("mw", MW, "The MW used.")),
)
CHANGES = Output(
    "changes",
    "With `--without`: each project's Deliverable MW and each upgrade's cost, before and after.",
    2,
    (
        Field("kind", TEXT, "project or upgrade."),
        Field("name", TEXT, "Its name."),
        Field("deliverable_before_mw", MW, "With every project."),
        Field("deliverable_after_mw", MW, "Without those that drop out. Blank for them."),
        Field("cost_before", USD, "Blank if it is not chosen with every project."),
        Field("cost_after", USD, "Blank if it is no longer chosen."),
    ),
)
SHIFTS = Output(
    "shifts",
    "On a network, each shift from upstream to downstream, with the projects.",
    1,
    (
        _SHIFT,
        _REGION,
        Field("excess_mw", MW, "Upstream derated CRIS less upstream load with LFU."),
        Field("tested", FLAG, "Whether there was an excess to shift."),
        _LIMITING,
        _CONTINGENCY,
        Field("loading", RATIO, "Its flow as a part of its limit."),
    ),
)
ADJUSTMENTS = Output(
    "adjustments",
    "On a network, the PARs that moved and the imports that were cut, with the projects.",
    2,
    (
        _SHIFT,
        Field("control", TEXT, "The PAR or import."),
        Field("moved_degrees", NUMBER, "How far the PAR moved from its angle in the case."),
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
        _CONTINGENCY,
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
        _CONTINGENCY,
    ),
)
OUTPUTS = (
    PROJECTS,
    CONSTRAINTS,
    PROJECT_IMPACTS,
    UPGRADES,
    IMPACTS,
    CHANGES,
    SHIFTS,
    ADJUSTMENTS,
    TRANSFER_LIMITS,
    SPLITS,
    EXCHANGE_FACTORS,
    INCREMENTAL_TCCS,
)
