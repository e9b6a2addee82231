"""The result tables of `allocate`."""

from dataclasses import replace

from ...core.results import Field, Output
from ...core.units import COUNT, DAYS_PER_YEAR, FLAG, MW, RATIO, TEXT, USD, USD_PER_KW

_UPGRADE = Field("upgrade", TEXT, "The upgrade.")
_PROJECT = Field("project", TEXT, "The project, or the External CRIS request.")
_DEVELOPER = Field("developer", TEXT, "The Developer.")
_CATEGORY = Field("category", TEXT, "Highway, byway or other interface.")
_ADDED_CENT = Field("added_cent", USD, "The cent that apportionment added to the rounded-down cost, if any.")
_PAYER_TOTALS = (
    Field("requested_cris_mw", MW, "The Summer CRIS requested."),
    Field("allocated_cost", USD, "The sum of its shares."),
    Field("elective_cost", USD, "The extra cost of larger upgrades that it elected."),
    Field("total_cost", USD, "All that it pays."),
    Field("cost_per_kw", USD_PER_KW, "That total per kW of CRIS requested."),
    Field("incremental_tccs", COUNT, "The Incremental TCCs that it may accept."),
)

UPGRADES = Output(
    "upgrades",
    "Each upgrade's usage, who pays for it, and whether it is built.",
    1,
    (
        _UPGRADE,
        _CATEGORY,
        Field("owner", TEXT, "The Transmission Owner or Owners that build it."),
        Field("cost", USD, "The Class Year's estimate."),
        Field("current_cost", USD, "The latest estimate, if one was given."),
        Field("size_mw", MW, "The MW that it provides."),
        Field("used_mw", MW, "The sum of the positive impacts."),
        Field("usage", RATIO, "Used MW over size."),
        Field("fully_allocated", FLAG, "Whether the Class Year's projects pay all of the cost."),
        Field("developers_cost", USD, "What the projects pay."),
        Field("remainder_cost", USD, "The rest, which on a Highway falls to LSEs and later Developers."),
        Field("build_triggered", FLAG, "Whether enough is paid for it to be built."),
        Field("missing_to_trigger", USD, "What developers must still pay to reach 60%, rounded up to the cent."),
        Field("incremental_tccs", COUNT, "The award."),
        Field("owner_tccs", COUNT, "The TCCs that the owner holds for the LSEs."),
    ),
)
SHARES = Output(
    "shares",
    "Each project's cost and Incremental TCCs on each upgrade.",
    2,
    (
        _UPGRADE,
        _PROJECT,
        _DEVELOPER,
        Field("impact_mw", MW, "Its impact."),
        Field("cost", USD, "Its share of the cost."),
        Field("incremental_tccs", COUNT, "Its share of the award."),
        _ADDED_CENT,
        Field("added_tcc", COUNT, "The TCC that apportionment added to the rounded-down share, if any."),
    ),
)
PROJECTS = Output(
    "projects",
    "Each project's Capacity Region, CRIS values and total cost.",
    1,
    (
        _PROJECT,
        _DEVELOPER,
        Field("zone", TEXT, "Its Load Zone; blank for an External CRIS request."),
        Field("capacity_region", TEXT, "ROS, LHV, NYC or LI."),
        *_PAYER_TOTALS,
        Field("summer_cris_mw", MW, "Summer CRIS, with any held before, once the allocation is accepted."),
        Field("winter_cris_mw", MW, "Winter CRIS, likewise."),
    ),
)
DEVELOPERS = Output("developers", "Totals for each Developer.", 1, (_DEVELOPER, *_PAYER_TOTALS))
OWNERS = Output(
    "owners",
    "Totals for each Transmission Owner.",
    1,
    (
        Field("owner", TEXT, "The Transmission Owner; blank for upgrades that name none."),
        Field("cost", USD, "The cost of the upgrades that it builds."),
        Field("developers_cost", USD, "The part that projects pay."),
        Field("remainder_cost", USD, "The rest."),
        Field("elective_cost", USD, "The extra cost of larger upgrades that it elected, which it pays itself."),
        Field("owner_tccs", COUNT, "The TCCs that it holds for the LSEs."),
    ),
)
LSE_SHARES = Output(
    "lse_shares",
    "Each LSE's part of each Highway upgrade that developers do not pay for in full.",
    2,
    (
        _UPGRADE,
        Field("lse", TEXT, "The LSE."),
        Field("cost", USD, "Its part of the remainder."),
        Field("indicative", FLAG, "Yes until the 60% trigger is met."),
        _ADDED_CENT,
    ),
)
LSE_TOTALS = Output(
    "lse_totals",
    "Each LSE's weight and totals.",
    1,
    (
        Field("lse", TEXT, "The LSE."),
        Field("weight_mw", MW, "Its statewide requirement less its locational ones."),
        Field("share", RATIO, "Its part of all the weights."),
        Field("triggered_cost", USD, "Its cost on upgrades that are to be built."),
        Field("indicative_cost", USD, "Its cost on upgrades that have not met the trigger."),
        Field("total_cost", USD, "Both together."),
    ),
)
ELECTIONS = Output(
    "elections",
    "Larger upgrades that a party elected, and the extra cost that it bears.",
    1,
    (_UPGRADE, Field("party", TEXT, "The party that elected."), Field("extra_cost", USD, "What it pays for that.")),
)
RECONCILIATION = Output(
    "reconciliation",
    "Shows that each upgrade's parts add up to its cost and its TCC award.",
    1,
    (
        _UPGRADE,
        Field("cost", USD, "The cost of what is built, with any elective extra."),
        Field("projects_cost", USD, "The sum of its rows in `shares`."),
        Field("lses_cost", USD, "The sum of its rows in `lse_shares`."),
        Field("unallocated_cost", USD, "A remainder with no LSEs or projects to split it among."),
        Field("elective_cost", USD, "The elective extra."),
        Field("difference", USD, "The cost less those parts: zero."),
        Field("tcc_difference", COUNT, "The award less the projects', the owner's and unallocated TCCs: zero."),
    ),
)
NO_HARM = Output(
    "no_harm",
    "The no-harm test of each interface.",
    1,
    (
        Field("interface", TEXT, "The interface."),
        _CATEGORY,
        Field("degradation_mw", MW, "The transfer capability lost."),
        Field("allowed_mw", MW, "The most that may be lost."),
        Field("lole_rise", DAYS_PER_YEAR, "The rise in the NYCA LOLE, on a Highway."),
        Field("passes", FLAG, "Whether it passes."),
        Field("restore_mw", MW, "The transfer capability that the projects must restore."),
        Field("upgrade", TEXT, "The upgrade that does so."),
    ),
)
EXTERNAL_RIGHTS = Output(
    "external_rights",
    "The External CRIS Rights that each request can be awarded.",
    1,
    (
        Field("request", TEXT, "The request."),
        Field("entity", TEXT, "The entity."),
        Field("interface", TEXT, "The External Interface."),
        Field("eligible", FLAG, "Whether the commitment meets the terms."),
        Field("requested_mw", MW, "The summer MW requested."),
        Field("summer_mw", MW, "The most that the import limit allows."),
        Field("winter_mw", MW, "The same for the Specified Winter Months."),
    ),
)
IMPORT_ROOM = Output(
    "import_room",
    "Each External Interface's Combined Total MW against its import limit.",
    1,
    (
        Field("interface", TEXT, "The External Interface."),
        Field("import_limit_mw", MW, "Its import limit."),
        Field("committed_mw", MW, "Earlier rights and agreements."),
        Field("requested_mw", MW, "The eligible requests."),
        Field("combined_total_mw", MW, "Both together."),
        Field("within_limit", FLAG, "Whether that is within the limit."),
    ),
)
PROJECT_CHANGES = Output(
    "project_changes",
    "With `--without`: what each project pays before and after.",
    1,
    (
        _PROJECT,
        _DEVELOPER,
        Field("dropped", FLAG, "Whether it drops out."),
        Field("cost_before", USD, "Its total with every project in."),
        Field("cost_after", USD, "Its total once those drop out."),
        Field("change", USD, "After less before."),
    ),
)
UPGRADE_CHANGES = Output(
    "upgrade_changes",
    "With `--without`: each upgrade before and after, and the thresholds that it crosses.",
    1,
    (
        _UPGRADE,
        Field("usage_before", RATIO, "Usage with every project in."),
        Field("usage_after", RATIO, "Usage once those drop out."),
        Field("developers_cost_before", USD, "What the projects paid."),
        Field("developers_cost_after", USD, "What those left pay."),
        Field("triggered_before", FLAG, "Whether it was to be built."),
        Field("triggered_after", FLAG, "Whether it still is."),
        Field("crosses", TEXT, "The thresholds that it falls below."),
    ),
)
UPGRADES_BEFORE = replace(UPGRADES, name="upgrades_before", help="With `--without`: `upgrades` with every project in.")
SHARES_BEFORE = replace(SHARES, name="shares_before", help="With `--without`: `shares` with every project in.")

OUTPUTS = (
    UPGRADES,
    SHARES,
    PROJECTS,
    DEVELOPERS,
    OWNERS,
    LSE_SHARES,
    LSE_TOTALS,
    ELECTIONS,
    RECONCILIATION,
    NO_HARM,
    EXTERNAL_RIGHTS,
    IMPORT_ROOM,
    UPGRADES_BEFORE,
    SHARES_BEFORE,
    PROJECT_CHANGES,
    UPGRADE_CHANGES,
)
