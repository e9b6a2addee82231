"""The input tables of `allocate`."""

from ...core.units import COUNT, DAYS_PER_YEAR, MW, RATIO, USD, YEAR, YEARS
from ...tables.kinds import ZONE, CapabilityPeriod, Choice, Day, Flag, MonthsOfYear, Name, Names, Number
from ...tables.rows import Row, alternatives, optional, required
from .readings import LSE_WEIGHT, TCC_ROUNDING

HIGHWAY, BYWAY, OTHER_INTERFACE = "highway", "byway", "other interface"
_CATEGORIES = {HIGHWAY: ("highways",), BYWAY: ("byways",), OTHER_INTERFACE: ("other", "other interfaces")}
FLOW_ON = "flow on "
"""In `relieves`, it marks an overload, which no retest of an interface removes."""
ACCEPT, DELIVERABLE, WITHDRAW = "accept", "deliverable", "withdraw"
_DECISION = Choice(
    "a decision",
    {
        ACCEPT: ("accepts", "accepted"),
        DELIVERABLE: ("deliverable mw", "deliverable mws", "deliverable only", "accept deliverable mw"),
        WITHDRAW: ("withdraws", "withdrawn", "withdrew", "drop out"),
    },
)
KEEPING_HELP = "Projects or developers that keep only their Deliverable MW, as `--keeping` gives them."
KEEPING_OPTION_HELP = (
    "Show before and after this project, or this developer, keeps only its Deliverable MW. Repeatable."
)
_DECISION_HELP = "Whether it accepts its allocation, keeps only its Deliverable MW, or withdraws. Blank means accept."
_DELIVERABLE_HELP = "Its Deliverable MW: what needs no upgrade. Blank takes the study's, if one is given."
_MAX_COST_HELP = "The largest bill that it would accept. Blank means any."
_PROBABILITY_HELP = "The chance that it drops out, whatever the others do. Blank means that it stays."
_QUEUE_POSITION = (
    "project id",
    "queue position",
    "queue pos",
    "queue #",
    "queue number",
    "queue no",
    "queue id",
    "q #",
)
_UPGRADE = ("sdu", "upgrade id", "sdu name", "upgrade name")
_OWNER = ("transmission owner", "to", "cto", "connecting transmission owner")
_MAX_COST = ("maximum cost", "walk away cost", "walk away", "walk away price")
_PROBABILITY = ("dropout chance", "chance of dropping out", "probability of dropping out", "withdrawal probability")
_CHANCE = Number(RATIO, most=1)
_IF_KEPT = "only for a project that keeps just its Deliverable MW"
_IF_ACCEPTED = "only while its project accepts its allocation"
_IN_EXPOSURE = "only with `allocate --exposure`, for a project that accepts"
_BY_CHANCE = "only with --exposure, where a project has a dropout_probability"
_IF_LSES_PAY = "only where LSEs fund part of a Highway and all_lse_weights_mw is blank"
_BY_CURVE = "only for winters after 2017-18"
_FOR_HIGHWAYS = "only for a Highway, with both LOLEs"
_STUDY = ("deliverability",)


class Settings(Row, table="settings"):
    """Facts about the whole Class Year, one in each row."""

    class_year = optional(
        Number(YEAR, least=2001, most=2100), "The Class Year, which sets the Capacity Regions. Blank means four."
    ).as_check()
    winter_period = optional(
        CapabilityPeriod(), "The winter for which to give Winter CRIS. Blank means any winter after 2017-18."
    ).counts("only for the Winter CRIS of projects")
    without = optional(Names(), "Projects or developers that drop out, as `--without` gives them.").as_option(
        "PROJECT", "Show before and after this project, or this developer, drops out. Repeatable."
    )
    keeping = optional(Names(), KEEPING_HELP).as_option("PROJECT", KEEPING_OPTION_HELP)
    withdrawn = optional(Names(), "Projects that left in an earlier round. They are in no result, not even as before.")
    exposure = optional(Flag(), "Whether to find what each bill can become if others leave.").as_option(
        "", "Find the best and the worst that each bill can become if others leave."
    )
    most_dropouts = optional(
        Number(COUNT), "The most projects that leave, for the best and the worst. Blank means any number."
    ).counts("only with --exposure")
    rounds = optional(Flag(), "Whether to replay the decision rounds from each `max_cost`.").as_option(
        "", "Replay the decision rounds: projects leave when their bill is above their max_cost."
    )
    dropouts_keep = optional(
        Flag(), "Whether those that drop out keep their Deliverable MW. Blank means that they withdraw."
    ).counts("only with --exposure or --rounds")
    draws = optional(
        Number(COUNT, least=100, most=10**6), "How many Class Years to draw by chance. Blank means 20,000."
    ).counts(_BY_CHANCE)
    seed = optional(Number(COUNT, most=2**32), "The seed of those draws. Blank means 1.").counts(_BY_CHANCE)
    whole_market = optional(Flag(), "Whether `lses` lists every LSE. Blank judges by their total.").counts(_IF_LSES_PAY)
    all_lse_weights_mw = optional(
        Number(MW, above=0), "If `lses` lists only some: the NYCA ICAP requirement less those of G-J and Long Island."
    ).counts("only with an lses table")
    tcc_rounding = alternatives(TCC_ROUNDING, "For whom whole TCCs are rounded.", "by project", "by developer")
    lse_weight = alternatives(
        LSE_WEIGHT, "Whether an LSE's NYC requirement is taken off again beside its G-J one.", "nyc once", "nyc twice"
    )


class Project(
    Row,
    table="projects",
    key=("project",),
    aliases=("class_year_projects", "queue"),
    ignores=("ucdf", "sub_zone", "bus"),
    results_of=_STUDY,
):
    """The Class Year CRIS Projects."""

    project = required(Name(), "The project's queue position or name.", *_QUEUE_POSITION)
    name = optional(Name(), "Its name, where `project` is a number.", "project name").as_label()
    developer = required(
        Name(),
        "The Developer that pays for it.",
        "owner/developer",
        "developer name",
        "interconnection customer",
        "sponsor",
    )
    zone = required(ZONE, "The Load Zone in which it interconnects.", "load zone")
    requested_cris_mw = required(
        Number(MW),
        "The Summer CRIS requested, in tenths of a MW of ICAP.",
        "cris request",
        "cris requested",
        "requested mw",
        "requested summer cris",
        "summer cris request",
    )
    nameplate_mw = required(Number(MW, above=0), "Its nameplate capacity.", "nameplate capacity").as_check()
    max_output_10f_mw = optional(Number(MW), "Maximum net output at 10°F. Blank means no temperature curve.").counts(
        _BY_CURVE
    )
    max_output_90f_mw = optional(Number(MW, above=0), "Maximum net output at 90°F, from the same curve.").counts(
        _BY_CURVE
    )
    existing_cris_mw = optional(Number(MW), "Summer CRIS already held, if the request is for an increase.")
    btm_ng = optional(Flag(), "Whether it is a BTM:NG Resource. Blank means no, unless Net-ICAP is given.").as_check()
    net_icap_mw = optional(Number(MW, least=None), "A BTM:NG Resource's Net-ICAP, which limits its request.").as_check()
    summer_eris_mw = optional(Number(MW, above=0), "Summer ERIS. Needed for winters through 2017-18.").counts(
        "only for winters through 2017-18"
    )
    winter_eris_mw = optional(Number(MW), "Winter ERIS. Needed for those winters, and for the ERIS cap.")
    first_cris_date = optional(Day(), "When it first had Summer CRIS. Blank goes by the Class Year.").counts(
        "only with a temperature curve, after Winter 2017-18"
    )
    decision = optional(_DECISION, _DECISION_HELP)
    deliverable_mw = optional(Number(MW), _DELIVERABLE_HELP, "deliverable mws").counts(_IF_KEPT)
    max_cost = optional(Number(USD), _MAX_COST_HELP, *_MAX_COST).counts(_IF_ACCEPTED)
    dropout_probability = optional(_CHANCE, _PROBABILITY_HELP, *_PROBABILITY).counts(_IN_EXPOSURE)


class ImportLimit(Row, table="import_limits", key=("interface",), results_of=_STUDY):
    """The External Interfaces on which External CRIS Rights are requested. Enter 0 for what the limit reflects."""

    interface = required(Name(), "The External Interface.", "external interface")
    import_limit_mw = required(Number(MW), "Its import limit on the Class Year Start Date.")
    awarded_mw = required(Number(MW), "External CRIS Rights already awarded on it.")
    grandfathered_mw = required(Number(MW), "Grandfathered External Installed Capacity Agreements on it.")
    etcnl_mw = optional(Number(MW), "NYSEG's Existing Transmission Capacity for Native Load. Only for PJM.")


class ExternalRequest(
    Row,
    table="external_requests",
    key=("request",),
    ignores=("zone", "sub_zone", "bus"),
    results_of=_STUDY,
):
    """Requests for External CRIS Rights. A request shares upgrade costs like a project, under its own name."""

    request = required(Name(), "The request's queue position or name.")
    entity = required(Name(), "The entity that makes it.")
    interface = required(Name(), "The External Interface.", refers=(ImportLimit.interface,))
    commitment = required(
        Choice("a kind of commitment", ("contract", "non-contract")), "The kind of commitment. Both are tested alike."
    ).as_label()
    award_years = required(Number(YEARS, above=0), "The length of the Award Period.")
    summer_mw = required(Number(MW, above=0), "The MW committed in each summer month, in tenths of a MW.")
    summer_months = optional(MonthsOfYear(), "The summer months committed. Blank means all six.")
    winter_mw = optional(Number(MW), "The MW committed in each Specified Winter Month. Blank means no winter months.")
    winter_months = optional(MonthsOfYear(), "The Specified Winter Months.").as_check()
    decision = optional(_DECISION, _DECISION_HELP)
    deliverable_mw = optional(Number(MW), _DELIVERABLE_HELP, "deliverable mws").counts(_IF_KEPT)
    max_cost = optional(Number(USD), _MAX_COST_HELP, *_MAX_COST).counts(_IF_ACCEPTED)
    dropout_probability = optional(_CHANCE, _PROBABILITY_HELP, *_PROBABILITY).counts(_IN_EXPOSURE)


class Upgrade(
    Row, table="upgrades", key=("upgrade",), aliases=("sdus", "system_deliverability_upgrades"), results_of=_STUDY
):
    """The System Deliverability Upgrades that the study identified."""

    upgrade = required(Name(), "The upgrade's name.", *_UPGRADE)
    category = required(
        Choice("a category of facility", _CATEGORIES),
        "The category of the facility upgraded.",
        "type",
        "facility type",
        "sdu type",
        "upgrade type",
    )
    cost = required(
        Number(USD),
        "The Class Year's estimate of its cost.",
        "estimated cost",
        "total cost",
        "cost estimate",
        "sdu cost",
    )
    size_mw = optional(
        Number(MW, above=0), "The MW that it provides. Needed for a Highway.", "sdu size", "upgrade size"
    )
    current_cost = optional(
        Number(USD),
        "The latest estimate, for the 60% trigger and the LSEs. Blank means `cost`.",
        "latest estimate",
        "current estimate",
        "current cost estimate",
    )
    owner = optional(Name(), "The Transmission Owner that builds it.", *_OWNER).counts(
        "only for an upgrade with no rows in owner_shares"
    )
    incremental_tccs = optional(Number(COUNT), "The Incremental TCCs awarded. Blank means no award yet.", "tccs")
    elective_cost = optional(Number(USD), "The whole cost of a larger upgrade that a party elects to build instead.")
    elected_by = optional(Name(), "That party: a project or developer that pays toward the upgrade, or its owner.")
    funded_cost = optional(Number(USD), "What earlier Class Years paid or posted toward a Highway. Blank means none.")
    funded_mw = optional(Number(MW), "The MW that they paid for.").as_check()
    class_year_mw = optional(
        Number(MW), "The MW that the whole Class Year uses, if `impacts` lists only some. Blank means it lists all."
    )
    relieves = optional(
        Names(), "The interfaces and elements that it is for. If any has no no-harm test here, it never lapses."
    )


class Impact(
    Row,
    table="impacts",
    key=("project", "upgrade"),
    aliases=("impact_matrix", "sdu_impacts"),
    results_of=_STUDY,
    counts=_IF_ACCEPTED,
):
    """Each project's use of each upgrade. A pair that is not listed has no impact."""

    project = required(
        Name(),
        "The project or External CRIS request.",
        *_QUEUE_POSITION,
        refers=(Project.project, ExternalRequest.request),
    )
    upgrade = required(Name(), "The upgrade.", *_UPGRADE, refers=(Upgrade.upgrade,))
    mw = required(
        Number(MW, least=None),
        "The MW used; on an Other Interface, the MW of degradation.",
        "impact mw",
        "impact",
        "mw impact",
        "mw used",
    )


class Lse(Row, table="lses", key=("lse",), aliases=("load_serving_entities",), results_of=("requirements",)):
    """The Load Serving Entities that fund the rest of a Highway upgrade, with their ICAP requirements."""

    lse = required(Name(), "The LSE's name.", "load serving entity", "lse name")
    statewide_icap_mw = required(
        Number(MW),
        "Its share of the NYCA Minimum Installed Capacity Requirement.",
        "nyca icap mw",
        "statewide icap requirement",
        "nyca icap requirement",
    )
    gj_icap_mw = optional(
        Number(MW),
        "Its G-J Locality requirement. Blank means that it has none.",
        "gj icap requirement",
        "gj requirement",
    )
    nyc_icap_mw = optional(
        Number(MW),
        "Its New York City requirement. Blank means that it has none.",
        "nyc icap requirement",
        "nyc requirement",
    )
    li_icap_mw = optional(
        Number(MW),
        "Its Long Island requirement. Blank means that it has none.",
        "li icap requirement",
        "li requirement",
    )


class OwnerShare(Row, table="owner_shares", key=("upgrade", "owner")):
    """For an upgrade that crosses Transmission Districts, each owner's part. It replaces the upgrade's `owner`."""

    upgrade = required(Name(), "The upgrade.", refers=(Upgrade.upgrade,))
    owner = required(Name(), "A Transmission Owner that builds a part of it.", *_OWNER)
    share = required(Number(RATIO, above=0, most=1), "Its part of the cost. An upgrade's parts add up to 100%.")


class TransferLimit(Row, table="transfer_limits", key=("interface",), results_of=_STUDY):
    """Interfaces for the no-harm tests, without and with the Class Year's projects."""

    interface = required(Name(), "The interface.")
    category = required(
        Choice("a category of interface", {name: _CATEGORIES[name] for name in (HIGHWAY, OTHER_INTERFACE)}),
        "Its category.",
    )
    atba_transfer_mw = required(Number(MW), "Its transfer capability in the ATBA.")
    class_year_transfer_mw = required(Number(MW), "Its transfer capability with the projects, before upgrades.")
    atba_lole = optional(
        Number(DAYS_PER_YEAR), "The NYCA LOLE in the ATBA. Needed for a Highway degraded too far."
    ).counts(_FOR_HIGHWAYS)
    class_year_lole = optional(Number(DAYS_PER_YEAR), "The NYCA LOLE with this degradation.").counts(_FOR_HIGHWAYS)
    upgrade = optional(
        Name(),
        "The upgrade that restores it, if there is one. Any others name it in `relieves`.",
        refers=(Upgrade.upgrade,),
    )


class Deliverable(Row, table="deliverable", key=("project",), results_of=_STUDY):
    """What the deliverability study found for each project, as `deliverability` writes it."""

    project = required(
        Name(), "The project or External CRIS request.", refers=(Project.project, ExternalRequest.request)
    )
    deliverable_mw = required(Number(MW), "Its Deliverable MW.").as_check()
    deliverable_with_upgrades = required(Flag(), "Whether the upgrades make all of its request deliverable.").as_check()
    studied_mw = optional(Number(MW), "The MW that its impacts are for. Blank means all that it requests.").as_check()


class Degradation(
    Row,
    table="degradations",
    key=("interface", "project", "limiting_element"),
    results_of=_STUDY,
    counts="only when a project drops out or keeps less, where that can change a no-harm test",
):
    """What each project takes from an interface, for its test after drop-outs. Without it, the impacts stand in."""

    interface = required(Name(), "The interface.", refers=(TransferLimit.interface,))
    project = required(
        Name(), "The project or External CRIS request.", refers=(Project.project, ExternalRequest.request)
    )
    limiting_element = optional(Name(), "Where several elements hold the transfer down, which one.").as_label()
    mw = required(Number(MW, least=None), "The transfer capability that it takes; negative if it adds some.")
    margin_mw = optional(
        Number(MW, least=None), "The transfer that it allows, less class_year_transfer_mw. Blank means 0."
    )


TABLES = (
    *(Project, Upgrade, Impact, Lse, OwnerShare, TransferLimit),
    *(ExternalRequest, ImportLimit, Deliverable, Degradation),
)
