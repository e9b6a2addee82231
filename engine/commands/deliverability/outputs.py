"""The result tables of `deliverability`."""

from ...core.results import Field, Output
from ...core.units import COUNT, FLAG, MW, TEXT, USD

_PROJECT = Field("project", TEXT, "The project, or the External CRIS request.")
_CONSTRAINT = Field("constraint", TEXT, "The interface or element.")
SHIFT = Field("shift", TEXT, "On a network, the upstream zones that were raised.")
REGION = Field("capacity_region", TEXT, "ROS, LHV, NYC or LI.")
CONTINGENCY = Field("contingency", TEXT, "On a network, the worst contingency. Blank means all lines in.")
_UPGRADE = Field("upgrade", TEXT, "The upgrade.")

PROJECTS = Output(
    "projects",
    "How much of each request is deliverable without upgrades.",
    1,
    (
        _PROJECT,
        Field("developer", TEXT, "The Developer."),
        REGION,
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
        SHIFT,
        REGION,
        CONTINGENCY,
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
        SHIFT,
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
OUTPUTS = (PROJECTS, CONSTRAINTS, PROJECT_IMPACTS, UPGRADES, IMPACTS, CHANGES)
