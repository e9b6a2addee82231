"""The input tables of `deliverability`."""

from ...core.units import COUNT, DAYS_PER_YEAR, MW, NUMBER, RATIO, USD, YEAR
from ...tables.kinds import ZONE, Choice, Flag, Name, Names, Number
from ...tables.rows import Row, alternatives, optional, required
from ..allocate import tables as class_year
from ..allocate.tables import HIGHWAY, KEEPING_HELP, KEEPING_OPTION_HELP, OTHER_INTERFACE, ImportLimit
from .readings import EARLIER_OVERLOAD, KEPT, RAW_RATING, RESTORING_HIGHWAY
from .zone_lists import ZoneList

UCDF = Number(RATIO, below=1)
_SUB_ZONE = "Its sub-zone, if its zone is split in `zones`. On a network its bus tells."
_BUS = "The number of its bus. Needed on a network."
_ON_A_NETWORK = "only on a network"
_IN_NO_HARM = "only on a network, in the no-harm test of a Highway"
_SUB_ZONE_COUNTS = "only without a network, or for a request whose bus is outside New York"
SAME_CONTINGENCY, FIRST_STUDY, HIGHEST_RATE = "same contingency", "first study", "highest"


class Settings(Row, table="settings"):
    """Facts about the whole study, one in each row."""

    class_year = optional(Number(YEAR, least=2001, most=2100), "The Class Year. Blank means four Capacity Regions.")
    withdrawn = optional(
        Names(), "Projects or developers that drop out, as `--without` gives them.", "without"
    ).as_option("PROJECT", "Show before and after this project, or this developer, drops out. Repeatable.", "without")
    keeping = optional(Names(), KEEPING_HELP).as_option("PROJECT", KEEPING_OPTION_HELP)
    least_kv = optional(
        Number(NUMBER), "An element with an end below this kV is not monitored. Blank means all are."
    ).counts(f"{_ON_A_NETWORK}, for an element that `ratings` does not mark")
    default_rating_mw = optional(
        Number(MW, above=0),
        "The rating of a monitored element that has none. Blank means that such an element is refused.",
    ).counts(f"{_ON_A_NETWORK}, for an element with no rating")
    compare = optional(
        Flag(), "Whether `--without` and `--keeping` also study every project, for `changes`. Blank means yes."
    ).counts("only with --without")
    deliverable_mw_from = alternatives(
        KEPT,
        "The study whose Deliverable MW a project keeps: after others withdraw, or before.",
        "last study",
        FIRST_STUDY,
    ).counts("only where one project keeps its Deliverable MW and another withdraws")
    earlier_overload = alternatives(
        EARLIER_OVERLOAD,
        "Which of an element's earlier overloads excuses a project.",
        "any contingency",
        SAME_CONTINGENCY,
    ).counts(f"{_ON_A_NETWORK}, for an element that was overloaded before")
    raw_rating = alternatives(
        RAW_RATING, "Which of a RAW file's first three rates is the emergency rating.", "rate a", HIGHEST_RATE
    ).counts("only for a RAW file with a rate B or C above its rate A")
    restoring_highway = alternatives(
        RESTORING_HIGHWAY,
        "The category of a Highway upgrade that restores an Other Interface.",
        HIGHWAY,
        OTHER_INTERFACE,
    ).counts("only where such an upgrade is chosen")


class Zone(Row, table="zones", key=("zone", "sub_zone")):
    """The existing system at the summer peak. A zone that is not listed has no capacity and no load."""

    zone = required(ZONE, "The Load Zone.", "load zone")
    sub_zone = optional(Name(), "A part of the zone. Blank means all of it.", "subzone", "load pocket")
    cris_mw = optional(Number(MW), "Its existing CRIS, with firm imports. On a network, blank takes the case's.")
    ucdf = required(UCDF, "The UCAP Deration Factor of that CRIS: 5% leaves 95%.", "derating factor")
    load_mw = optional(Number(MW), "Its peak load. On a network, blank takes the case's.", "peak load")
    lfu = required(Number(RATIO, most=1), "The Load Forecast Uncertainty, which is added to the load.")


class Interface(Row, table="interfaces", key=("interface",)):
    """Interfaces and their limits. The lowest limit that is given applies."""

    interface = required(Name(), "The interface.")
    upstream_zones = required(
        ZoneList(), "What lies on its sending side. On a network, also a control area.", "upstream"
    )
    limit_mw = optional(
        Number(MW), "Its thermal limit. On a network the elements' ratings give one.", "thermal limit mw"
    )
    voltage_limit_mw = optional(Number(MW), "Its voltage limit in the ATBA. Blank means none.")
    stability_limit_mw = optional(Number(MW), "Its stability limit in the ATBA. Blank means none.")
    category = optional(
        Choice("a category of interface", {HIGHWAY: ("highways",), OTHER_INTERFACE: ("other",), "byway": ("byways",)}),
        "On a network, a highway or an other interface gets the no-harm test. Blank means no such test.",
    ).counts(f"{_ON_A_NETWORK}, which the no-harm tests need")
    atba_lole = optional(Number(DAYS_PER_YEAR), "The NYCA LOLE in the ATBA, for a Highway's no-harm test.").counts(
        _IN_NO_HARM
    )
    class_year_lole = optional(Number(DAYS_PER_YEAR), "The NYCA LOLE with this Highway degraded.").counts(_IN_NO_HARM)


class Project(class_year.Project, table="projects", key=("project",), aliases=class_year.Project.table_aliases):
    """The Class Year CRIS Projects, as `allocate` takes them, with their derating and place."""

    ucdf = required(UCDF, "Its UCAP Deration Factor: the region's average, or its own type's if it is intermittent.")
    sub_zone = optional(Name(), _SUB_ZONE, "subzone").counts(_SUB_ZONE_COUNTS)
    bus = optional(Name(), _BUS, "bus number").counts(_ON_A_NETWORK)


class ExternalRequest(class_year.ExternalRequest, table="external_requests", key=("request",)):
    """Requests for External CRIS Rights, as `allocate` takes them, with where they enter. They are not derated."""

    zone = required(ZONE, "The Rest of State zone in which its interface ends.")
    sub_zone = optional(Name(), _SUB_ZONE, "subzone").counts(_SUB_ZONE_COUNTS)
    bus = optional(
        Name(), "The number of the bus, inside or outside New York, at which it injects. Needed on a network."
    ).counts(_ON_A_NETWORK)


class Candidate(Row, table="candidates", key=("candidate",), aliases=("candidate_upgrades",)):
    """Upgrades to choose from. Each raises the limit of the constraints that it names."""

    # Under the heading `upgrade`, `allocate` would take these rows for upgrades that were chosen.
    candidate = required(Name(), "The upgrade's name.", "upgrade")
    constraints = required(
        Names(), "The interfaces or elements that it relieves.", "constraint", "interface", "element"
    )
    mw = required(Number(MW, above=0), "The MW that it adds to each.", "size mw", "relief mw")
    cost = required(Number(USD), "Its estimated cost.")
    category = required(class_year.Upgrade.category.kind, "The category of the facility upgraded.")
    owner = optional(Name(), "The Transmission Owner that builds it.", "transmission owner")
    incremental_tccs = optional(Number(COUNT), "The Incremental TCCs that it would earn, for `allocate`.")
    alternative = optional(Name(), "Of the candidates that share a name here, at most one is built.")
    funded_cost = optional(Number(USD), "What earlier Class Years paid or posted toward it, for `allocate`.").counts(
        "only if it is chosen"
    )
    funded_mw = optional(Number(MW), "The MW of it that they use, which this Class Year cannot.")


TABLES = (Zone, Interface, Project, ExternalRequest, ImportLimit, Candidate)
