"""The result tables of `deliverability`."""

from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, FLAG, MW, TEXT, USD

SHIFT = "On a network, the upstream zones that were raised."
REGION = "ROS, LHV, NYC or LI."
CONTINGENCY = "On a network, the worst contingency. Blank means all lines in."
_PROJECT = "The project, or the External CRIS request."
_CONSTRAINT = "The interface or element."


class ProjectRow(Result, table="projects"):
    """How much of each request is deliverable without upgrades."""

    project: Shown[str] = shown(TEXT, _PROJECT)
    developer: Shown[str] = shown(TEXT, "The Developer.")
    capacity_region: Shown[Figure] = shown(TEXT, REGION)
    requested_cris_mw: Shown[Figure] = shown(MW, "The CRIS requested, in ICAP terms.")
    derated_mw: Shown[Figure] = shown(MW, "The MW tested, after any cut to an import limit.")
    deliverable_mw: Shown[Figure] = shown(MW, "Its Deliverable MW, in ICAP terms.")
    undeliverable_mw: Shown[Figure] = shown(MW, "The rest of its request.")
    limited_by: Shown[str | None] = shown(TEXT, "The constraint, import limit or decision that stops it.")
    deliverable_with_upgrades: Shown[bool] = shown(FLAG, "Whether the chosen upgrades make all of it deliverable.")
    decision: Shown[str] = shown(TEXT, "accept, or deliverable if it keeps only its Deliverable MW.")
    cris_mw: Shown[Figure] = shown(MW, "The new CRIS that it gets, given its decision and the chosen upgrades.")


class ConstraintRow(Result, table="constraints", keys=2):
    """Each interface; on a network, each overloaded element and the most loaded one of every shift."""

    constraint: Shown[str] = shown(TEXT, _CONSTRAINT)
    shift: Shown[str | None] = shown(TEXT, SHIFT)
    capacity_region: Shown[str] = shown(TEXT, REGION)
    contingency: Shown[str | None] = shown(TEXT, CONTINGENCY)
    base_flow_mw: Shown[Figure] = shown(MW, "Its flow the same way without the projects, but for Deliverable MW kept.")
    flow_mw: Shown[Figure] = shown(MW, "Its flow with them.")
    limit_mw: Shown[Figure] = shown(MW, "Its lowest limit, or its emergency rating.")
    overload_mw: Shown[Figure] = shown(MW, "The flow above the limit.")
    existing_overload_mw: Shown[Figure] = shown(MW, "The overload without the projects.")
    added_overload_mw: Shown[Figure] = shown(MW, "The overload that the projects answer for.")
    bottled_mw: Shown[Figure] = shown(MW, "The projects' derated MW that it would keep out on its own.")


class ZoneRow(Result, table="zone_balances", keys=2):
    """Without a network, what each zone has to send before the projects."""

    zone: Shown[str] = shown(TEXT, "The Load Zone.")
    sub_zone: Shown[str | None] = shown(TEXT, "The part of it. Blank means all.")
    capacity_region: Shown[Figure] = shown(TEXT, REGION)
    derated_mw: Shown[Figure] = shown(MW, "Its existing CRIS, derated.")
    load_with_lfu_mw: Shown[Figure] = shown(MW, "Its load, with LFU.")
    excess_mw: Shown[Figure] = shown(MW, "The first less the second. It is negative in a load pocket.")


class ProjectImpactRow(Result, table="project_impacts", keys=3):
    """What each project puts on each constraint that the Class Year overloads or degrades too far."""

    project: Shown[str] = shown(TEXT, _PROJECT)
    constraint: Shown[str] = shown(TEXT, _CONSTRAINT)
    shift: Shown[str | None] = shown(TEXT, SHIFT)
    impact_mw: Shown[Figure] = shown(MW, "The flow that it adds, or the transfer capability that it takes.")
    deliverable_derated_mw: Shown[Figure] = shown(MW, "Its derated MW that would fit, were this the only constraint.")


class UpgradeRow(Result, table="upgrades"):
    """The cheapest set of candidates that makes the requests deliverable, as `allocate` takes it."""

    upgrade: Shown[str] = shown(TEXT, "The upgrade.")
    category: Shown[str] = shown(TEXT, "Highway, byway or other interface.")
    owner: Shown[str | None] = shown(TEXT, "The Transmission Owner.")
    cost: Shown[Figure] = shown(USD, "Its cost.")
    size_mw: Shown[Figure] = shown(MW, "The MW that it provides.")
    used_mw: Shown[Figure] = shown(MW, "The MW that the Class Year needs of it.")
    incremental_tccs: Shown[Figure | None] = shown(COUNT, "As given.")
    relieves: Shown[str] = shown(TEXT, "The overloaded constraints that it relieves.")
    funded_cost: Shown[Figure | None] = shown(USD, "As given.")
    funded_mw: Shown[Figure | None] = shown(MW, "As given.")


class ImpactRow(Result, table="impacts", keys=2):
    """Each project's use of each chosen upgrade, as `allocate` takes it."""

    project: Shown[str] = shown(TEXT, _PROJECT)
    upgrade: Shown[str] = shown(TEXT, "The upgrade.")
    mw: Shown[Figure] = shown(MW, "The MW used.")


class DeliverableRow(Result, table="deliverable"):
    """Each project's Deliverable MW, as `allocate` takes them."""

    project: Shown[str] = shown(TEXT, _PROJECT)
    deliverable_mw: Shown[Figure] = shown(MW, "Its Deliverable MW, in ICAP terms.")
    deliverable_with_upgrades: Shown[bool] = shown(FLAG, "If not, it gets only its Deliverable MW.")
    studied_mw: Shown[Figure] = shown(MW, "Its request after any cut to an import limit, which its impacts are for.")


class PassedOverRow(Result, table="not_chosen"):
    """The candidates that were not chosen."""

    candidate: Shown[str] = shown(TEXT, "The candidate.")
    category: Shown[str] = shown(TEXT, "As given.")
    owner: Shown[str | None] = shown(TEXT, "As given.")
    cost: Shown[Figure] = shown(USD, "As given.")
    size_mw: Shown[Figure] = shown(MW, "As given.")
    incremental_tccs: Shown[Figure | None] = shown(COUNT, "As given.")
    reason: Shown[str] = shown(TEXT, "Why it was not chosen.")


class ChangeRow(Result, table="changes", keys=2):
    """With `--without`: each project's Deliverable MW and each upgrade's cost, before and after."""

    kind: Shown[str] = shown(TEXT, "project or upgrade.")
    name: Shown[str] = shown(TEXT, "Its name.")
    deliverable_before_mw: Shown[Figure | None] = shown(MW, "With every project.", default=None)
    deliverable_after_mw: Shown[Figure | None] = shown(MW, "Without those that drop out. Blank for them.", default=None)
    cost_before: Shown[Figure | None] = shown(USD, "Blank if it is not chosen with every project.", default=None)
    cost_after: Shown[Figure | None] = shown(USD, "Blank if it is no longer chosen.", default=None)


ROWS = (
    ProjectRow,
    ConstraintRow,
    ProjectImpactRow,
    UpgradeRow,
    ImpactRow,
    ChangeRow,
    DeliverableRow,
    PassedOverRow,
    ZoneRow,
)
