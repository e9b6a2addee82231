"""The input tables that go with a network case."""

from ....core.units import MW, NUMBER
from ....tables.kinds import AREA, ZONE, ZONE_OR_EXTERNAL, Choice, Day, Flag, Name, Number
from ....tables.rows import Row, optional, required
from ..tables import UCDF, Interface

_WITH_ZONES, _WITH_REQUESTS = "only with `zones`", "only with `tcc_requests`"
_POINT = "A bus number, or a Load Zone, which stands for its buses in proportion to their load."


class Bus(Row, table="buses", key=("bus",)):
    """Where the buses of the network case lie. A bus that is not listed is outside New York."""

    bus = required(Name(), "The bus number.", "bus number", "idx")
    zone = optional(ZONE_OR_EXTERNAL, "Its Load Zone. Blank or `external` means outside New York.", "load zone")
    sub_zone = optional(
        Name(), "Its sub-zone, which is tested on its own. Blank means the rest of the zone.", "subzone"
    ).counts("only for a bus in New York")
    control_area = optional(Name(), "For a bus outside New York, its Control Area.", "area").counts(
        "only for a bus outside New York"
    )


class Element(Row, table="elements"):
    """A line or transformer of the case. Two buses of a three-winding transformer name its winding at `from_bus`."""

    from_bus = required(Name(), "The bus at one end.", "from")
    to_bus = required(Name(), "The bus at the other.", "to")
    circuit = optional(Name(), "Its circuit ID; in a MATPOWER case, 1, 2 and so on. Blank if there is only one.", "ckt")


_ENDS = ("from_bus", "to_bus", "circuit")


class Rating(Element, table="ratings", key=_ENDS):
    """Emergency ratings. An element that is not listed has its rating in the case."""

    emergency_mw = optional(
        Number(MW, above=0), "Its summer emergency rating. Blank takes the case's.", "rating mw", "rating", "limit mw"
    ).counts("only for a monitored element")
    winter_mw = optional(
        Number(MW, above=0), "Its winter rating, for Incremental TCCs. Blank means the summer one."
    ).counts("only for Incremental TCCs, on a monitored element")
    monitored = optional(Flag(), "Blank means yes if it has an end in New York and is not below `least_kv`.")
    element = optional(Name(), "A name for it in the results. Blank gives its buses, as 12-15.", "name").as_label()


class InterfaceElement(Element, table="interface_elements", key=("interface", *_ENDS)):
    """An interface's elements, from the sending side. One with none here has all that leave its upstream zones."""

    interface = required(Name(), "The interface.", refers=(Interface.interface,))


class Contingency(Element, table="contingencies", key=("contingency", *_ENDS)):
    """The outages to test. Without this table, each monitored element is taken out in turn."""

    contingency = required(Name(), "Its name. Rows with one name trip together.")


class Par(Element, table="pars", key=_ENDS, counts=_WITH_ZONES):
    """The phase angle regulators that may move. Each is a transformer in the case."""

    max_angle = optional(
        Number(NUMBER, most=90), "The degrees that it can reach either way. Blank takes the case's range."
    )
    schedule_mw = optional(
        Number(MW, least=None), "For a tie, the flow that it holds from `from_bus`. Blank means its baseline flow."
    )


class Generator(Row, table="generators", key=("generator",), counts=_WITH_ZONES):
    """Existing CRIS by bus. In a zone that has rows here, they replace the case's generators."""

    generator = required(Name(), "The facility.").as_label()
    bus = required(Name(), "The number of its bus.", "bus number")
    cris_mw = required(Number(MW), "Its CRIS, whatever its outage state.")
    ucdf = optional(UCDF, "Its own UCAP Deration Factor, if it is intermittent. Blank means its zone's.")
    export_bus = optional(Name(), "If it sells its capacity out of New York, the bus outside that takes it.")


class Import(Row, table="imports", key=("name",), counts=_WITH_ZONES):
    """Imports in the baseline. The case's own interchange is not used."""

    name = required(Name(), "The import.", "import").as_label()
    bus = required(Name(), "The number of the bus that sends it; for a DC tie, the bus that receives it.", "bus number")
    zone = required(ZONE, "A zone of the Capacity Region that it serves.")
    mw = required(Number(MW), "Its MW.")
    firm = required(Flag(), "Whether it is one of the rights in OATT 25.7.8.2.9, which are never cut.")


class Exchange(Row, table="locality_exchanges", key=("area", "control_area")):
    """The Locality Exchange Factors to work out."""

    area = required(AREA, "The Import Constrained Locality.", "locality")
    control_area = required(Name(), "The neighbouring Control Area.", refers=(Bus.control_area,))
    interface = required(Name(), "The interface into the Locality.", refers=(Interface.interface,))


class ExpansionElement(Element, table="expansion_elements", key=_ENDS, counts=_WITH_REQUESTS):
    """What each Expansion adds or uprates. The case holds the network with every Expansion."""

    expansion = required(Name(), "The Expansion.")
    earlier_rating_mw = optional(Number(MW, above=0), "For an uprate, its rating before. Blank means that it is new.")
    earlier_winter_mw = optional(Number(MW, above=0), "Its winter rating before. Blank means the summer one.").counts(
        _WITH_REQUESTS
    )
    operation_date = optional(Day(), "When the Expansion enters operation. Needed if there are several.").counts(
        "only where there are several Expansions"
    )


class TccRequest(Row, table="tcc_requests", key=("expansion", "poi", "pow")):
    """The Incremental TCCs that each Expansion asks for. They are judged as one set."""

    expansion = required(Name(), "The Expansion.", refers=(ExpansionElement.expansion,))
    poi = required(Name(), f"The Point of Injection. {_POINT}")
    pow = required(Name(), "The Point of Withdrawal, likewise.")
    mw = required(Number(MW, above=0), "The most that is asked for.")


class ExistingTcc(Row, table="existing_tccs", counts=_WITH_REQUESTS):
    """The TCCs and grandfathered rights that must stay feasible."""

    poi = required(Name(), f"The Point of Injection. {_POINT}")
    pow = required(Name(), "The Point of Withdrawal, likewise.")
    mw = required(Number(MW), "Its MW.")
    season = optional(Choice("a season", ("summer", "winter")), "When it holds. Blank means both.")


NETWORK_TABLES = (
    Bus,
    Rating,
    InterfaceElement,
    Contingency,
    Par,
    Generator,
    Import,
    Exchange,
    ExpansionElement,
    TccRequest,
    ExistingTcc,
)
