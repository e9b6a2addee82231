"""The input tables of `adequacy`."""

import re
from datetime import date

from ...core.units import COUNT, HOURS, MW, RATIO
from ...tables import dates
from ...tables.cells import Invalid, text_of
from ...tables.grid import Cell
from ...tables.kinds import FACTOR, CapabilityYear, Choice, Day, Flag, Hour, Kind, Name, Number, Style
from ...tables.rows import Row, alternatives, optional, required
from .readings import COST

SYSTEM = "system"
SIMULATION = "simulation"
_IF_SIMULATED, FOR_LCRS = "only where days are simulated", "only for LCRs, once they are found"
_DAY_NUMBER = re.compile(r"\d{1,6}")


class DayOfYear(Kind[int | date]):
    accepts = "a day's number, counted from 1, or its date"

    def parse(self, cell: Cell, style: Style) -> int | date:
        if _DAY_NUMBER.fullmatch(text := re.sub(r"[.,]0+$", "", text_of(cell))):
            return int(text)
        try:
            return dates.read_date(text if isinstance(cell, float) else cell, None)
        except Invalid as problem:
            raise Invalid(problem.code, f"{problem} Or type the day's number, counted from 1.") from None


class Settings(Row, table="settings"):
    """How the study is run, one setting in each row. None is needed for the LOLE alone."""

    seed = optional(Number(COUNT, most=2**32), "The seed of the random numbers. Blank means 1.").counts(_IF_SIMULATED)
    precision = optional(
        Number(RATIO, above=0, most=1), "The standard error to reach, as a part of the system's LOLE. Blank means 2%."
    ).counts(_IF_SIMULATED)
    caf_precision = optional(
        Number(RATIO, above=0, most=1), "The standard error to reach on each CAF. Blank means 2%."
    ).counts(_IF_SIMULATED)
    most_days = optional(
        Number(COUNT, least=1), "The most days to simulate for one estimate. Blank means 10 million."
    ).counts(_IF_SIMULATED)
    method = optional(
        Choice("a method", (SIMULATION,)), "`simulation` simulates even what could be worked out exactly."
    ).counts("only for the LOLE of a model")
    capability_year = optional(CapabilityYear(), "The Capability Year. Needed for LCRs.").counts(
        "only for LCRs, CAFs and the units' dates"
    )
    irm = optional(Number(RATIO, below=1), "The Installed Reserve Margin, which is held. Needed for LCRs.").counts(
        FOR_LCRS
    )
    triggering_resource = optional(Name(), "The unit that is a Triggering Resource. Blank means none.")
    triggering_in_base_case = optional(
        Flag(), "With one: yes if the IRM study included it (Cases 1A and 1B), no if not (2A and 2B)."
    ).counts("only with a triggering_resource")
    whole_system = optional(
        Flag(), "Whether the model holds all the days, areas and units that matter. Blank judges by what it holds."
    ).counts("only where the model looks like a part")
    locality_price = alternatives(COST, "What a Locality's capacity is paid.", "own curve", "at least its parent's")


class Load(Row, table="loads"):
    """Each area's load in every hour of a run of days. Days outside the run are taken to have no risk."""

    area = required(Name(), "The area: a Load Zone, or any name.", "zone")
    day = required(DayOfYear(), "The day.", "date")
    hour = required(Hour(), "The hour beginning.")
    mw = required(Number(MW), "The forecast load.", "load mw", "load")


class Profile(Row, table="profiles"):
    """The hourly output of wind, solar and the like, for the same hours as the loads."""

    profile = required(Name(), "The profile's name.")
    day = required(DayOfYear(), "The day.", "date")
    hour = required(Hour(), "The hour beginning.")
    output = required(FACTOR, "The output as a part of the unit's MW.", "capacity factor")


DURATION = Number(HOURS, above=0, most=24)


class Unit(Row, table="units", key=("unit",)):
    """Generators, storage and firm imports."""

    unit = required(Name(), "The unit's name.").as_label()
    area = required(Name(), "Its area.", "zone", refers=(Load.area,))
    mw = required(Number(MW), "Its Installed Capacity.", "capacity mw", "icap mw")
    forced_outage_rate = required(FACTOR, "The chance that it is out on any day.", "eford", "efor")
    profile = optional(
        Name(), "For wind or solar, its profile. Blank means that it runs on call.", refers=(Profile.profile,)
    )
    duration_hours = optional(DURATION, "For storage or the like, the hours a day that it lasts. Blank means no limit.")
    count = optional(
        Number(COUNT), "How many units the row stands for. Any but 1 draws a warning.", "number of units", "unit count"
    ).as_check()
    in_service_date = optional(Day(), "If it enters service after `capability_year`, it is left out.").as_check()
    retirement_date = optional(Day(), "Its last day in service. If that is before the year, it is left out.").as_check()


class Interface(Row, table="interfaces", key=("from_area", "to_area")):
    """The limits between areas. Areas that no row joins cannot help each other directly."""

    from_area = required(Name(), "One area.", "from", refers=(Load.area,))
    to_area = required(Name(), "The other.", "to", refers=(Load.area,))
    limit_mw = required(Number(MW), "The most that can flow from the first to the second.")
    reverse_limit_mw = optional(
        Number(MW), "The most that can flow back. Blank means the same, unless another row says."
    )


class Uncertainty(Row, table="load_uncertainty", key=("level", "area"), aliases=("lfu",)):
    """Load Forecast Uncertainty: levels of load, of which one holds in all areas at once."""

    level = required(Name(), "The level's name or number.", "bin")
    probability = required(FACTOR, "Its probability. Those of the levels add up to 100%.")
    multiplier = required(Number(RATIO, above=0, most=2), "What it multiplies the forecast load by.")
    area = optional(Name(), "The area. Blank means every area that has no row of its own.", refers=(Load.area,))


TABLES = (Unit, Load, Profile, Interface, Uncertainty)
