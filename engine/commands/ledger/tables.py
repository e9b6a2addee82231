"""The input tables of `ledger`. The first three are as the result of `allocate` has them."""

from typing import NamedTuple

from ...core.units import COUNT, MW, RATIO, USD
from ...tables.kinds import FACTOR, Choice, Day, DayOrToday, Flag, Name, Number
from ...tables.rows import Row, optional, required

_ALLOCATE = ("allocate",)


class Uses(NamedTuple):
    """The columns that a kind of event reads, besides its date, upgrade and sequence."""

    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()


USES = {
    "estimate": Uses(("amount",)),
    "later developer": Uses(("party", "mw")),
    "cash": Uses(("party",), ("amount",)),
    "security": Uses(("party",), ("amount",)),
    "index": Uses(("rate",), ("party",)),
    "interest": Uses((), ("rate", "amount", "party")),
    "retest": Uses(("party", "amount"), ("mw",)),
    "cspp": Uses(("amount",), ("built_share",)),
    "construction": Uses(),
    "in service": Uses(("amount",), ("owner_overrun",)),
    "award": Uses((), ("tccs",)),
    "auction": Uses(),
    "headroom": Uses(("party", "mw")),
    "accept": Uses(("party",)),
    "decline": Uses(("party",)),
    "terminate": Uses(("party",)),
    "transfer": Uses(("party",), ("tccs",)),
    "tcc value": Uses(("amount",)),
    "funding ends": Uses(),
    "expiry": Uses(),
}
EVENTS = tuple(USES)
"""In the order in which one day's events are taken. An auction on the day of an acceptance is not one after it."""


class Settings(Row, table="settings"):
    """None is needed."""

    as_of = optional(
        DayOrToday(), "The day to replay to, as `--as-of` gives it. Blank means that of the last event."
    ).as_option("DATE", "Replay to this date, or `today`.")


class Upgrade(Row, table="upgrades", key=("upgrade",), results_of=_ALLOCATE):
    """The upgrades, as the Class Year left them."""

    upgrade = required(Name(), "The upgrade.")
    cost = required(Number(USD), "The final Class Year estimate.")
    fully_allocated = required(
        Flag(), "Whether developers pay all of it. If not, it is a Highway below the 90% threshold."
    )
    category = optional(
        Choice("a category of facility", ("highway", "byway", "other interface")),
        "Only a Highway can be retested. Blank means highway.",
    )
    size_mw = optional(Number(MW, above=0), "The MW that it provides. Without it, there is no Headroom.")
    current_cost = optional(Number(USD), "The latest estimate before the first event. Blank means `cost`.")
    owner = optional(Name(), "The Transmission Owner that builds it.")
    incremental_tccs = optional(Number(COUNT), "The award expected.")


class Share(Row, table="shares", key=("upgrade", "project"), results_of=_ALLOCATE):
    """Each project's Project Cost Allocation on each upgrade."""

    upgrade = required(Name(), "The upgrade.", refers=(Upgrade.upgrade,))
    project = required(Name(), "The project.")
    developer = optional(Name(), "Its Developer, by which an event may name it if it has no other project there.")
    impact_mw = required(Number(MW, least=None), "The MW that it uses.")
    cost = required(Number(USD), "Its allocation.")


class Lse(Row, table="lse_totals", key=("lse",), results_of=_ALLOCATE):
    """The LSEs' weights. Without this table the LSEs are one party."""

    lse = required(Name(), "The LSE.")
    weight_mw = required(Number(MW), "Its statewide ICAP requirement less its locational ones.")


class Event(Row, table="events", aliases=("ledger_events",), key=("date", "upgrade", "event", "party", "sequence")):
    """What happened, and when. Each kind of event fills only the columns that it uses."""

    date = required(Day(), "The day.")
    upgrade = optional(
        Name(),
        "The upgrade. Blank means all of them, for `index`, `interest` and `auction`.",
        refers=(Upgrade.upgrade,),
    )
    event = required(Choice("an event", EVENTS), "What happened.", "kind")
    party = optional(Name(), "The project or developer concerned.")
    amount = optional(Number(USD, least=None), "The money. Blank for `cash` or `security` means all that is due.")
    mw = optional(Number(MW), "The MW of a later developer, a retest or a use of Headroom.")
    rate = optional(Number(RATIO, below=1), "The year's inflation for `index`, or the period's rate for `interest`.")
    owner_overrun = optional(Number(USD), "For `in service`: the overrun within the owner's control. Blank means none.")
    built_share = optional(FACTOR, "For `cspp`: the part of the upgrade that the project builds. Blank means all.")
    tccs = optional(Number(COUNT), "For `award`: the Incremental TCCs. Blank means those expected.")
    sequence = optional(Number(COUNT), "Orders a day's events, where the usual order is wrong or one comes twice.")


class Depreciation(Row, table="depreciation", key=("upgrade", "year")):
    """The depreciation schedule for Headroom payments."""

    year = required(Number(COUNT, least=1), "The year in service, from 1.")
    remaining = required(FACTOR, "The part of the cost that is not depreciated in that year.")
    upgrade = optional(Name(), "The upgrade. Blank means any that has no row of its own.", refers=(Upgrade.upgrade,))


TABLES = (Upgrade, Share, Lse, Event, Depreciation)
