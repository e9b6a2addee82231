"""The input tables of `ledger`. The first four are as the result of `allocate` has them."""

from typing import NamedTuple

from ...core.units import COUNT, MW, RATIO, USD
from ...tables.kinds import FACTOR, Choice, Day, DayOrToday, Flag, Name, Number
from ...tables.rows import Row, alternatives, optional, required
from ..allocate.readings import TCC_ROUNDING
from .readings import HEADROOM, TRIGGER_STANDS

_ALLOCATE = ("allocate",)
_IF_LSES_PAY = "only once LSEs have funded a part of an upgrade"


class Uses(NamedTuple):
    """The columns that a kind of event reads, besides its date, upgrade and sequence."""

    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()
    everywhere: bool = False
    """Whether a blank upgrade means every one to which it applies."""


USES = {
    "estimate": Uses(("amount",)),
    "later developer": Uses(("party", "mw")),
    "sale": Uses(("party", "buyer"), everywhere=True),
    "cash": Uses(("party",), ("amount",)),
    "security": Uses(("party",), ("amount",)),
    "index": Uses(("rate",), ("party",), everywhere=True),
    "interest": Uses((), ("rate", "amount", "party"), everywhere=True),
    "retest": Uses(("party", "amount"), ("mw",)),
    "default": Uses(("party",), everywhere=True),
    "forfeit": Uses(("party",), ("amount",)),
    "cspp": Uses(("amount",), ("built_share",)),
    "construction": Uses(),
    "in service": Uses(("amount",), ("owner_overrun", "extra_cost")),
    "award": Uses((), ("tccs",)),
    "auction": Uses(everywhere=True),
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
    whole_market = optional(Flag(), "Whether `lse_totals` lists every LSE. Blank judges by their total.").counts(
        f"{_IF_LSES_PAY}, and their shares add up to 100%"
    )
    all_lse_weights_mw = optional(
        Number(MW, above=0), "The weight of all the market's LSEs. Blank means that which `lse_totals` implies."
    ).counts(_IF_LSES_PAY)
    trigger = alternatives(TRIGGER_STANDS, "What a met trigger does if funding falls below it.", "stands", "lapses")
    headroom_cost = alternatives(
        HEADROOM,
        "What Headroom that LSEs funded cost: its MW's part of the upgrade's cost, or what they paid.",
        "by mw",
        "as funded",
    )
    tcc_rounding = alternatives(TCC_ROUNDING, "For whom an award is rounded.", "by project", "by developer")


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
    ).as_check()
    size_mw = optional(Number(MW, above=0), "The MW that it provides. Without it, there is no Headroom.")
    current_cost = optional(Number(USD), "The latest estimate before the first event. Blank means `cost`.")
    owner = optional(Name(), "The Transmission Owner that builds it.").as_label()
    incremental_tccs = optional(Number(COUNT), "The award expected.").counts("only for an `award` with no tccs")
    developers_cost = optional(
        Number(USD), "What the whole Class Year pays, if `shares` lists only some of it. Blank means it lists all."
    )
    used_mw = optional(Number(MW), "The MW that the whole Class Year uses.").counts("only if `shares` lists a part")
    funded_cost = optional(Number(USD), "What earlier Class Years paid or posted. Blank means none.")
    funded_mw = optional(Number(MW), "The MW that they paid for. Blank means in proportion to the cost.").counts(
        "only with funded_cost"
    )


class Share(Row, table="shares", key=("upgrade", "project"), results_of=_ALLOCATE):
    """Each project's Project Cost Allocation on each upgrade."""

    upgrade = required(Name(), "The upgrade.", refers=(Upgrade.upgrade,))
    project = required(Name(), "The project.")
    developer = optional(
        Name(), "Its Developer, by which an event may name it if it has no other project there."
    ).as_label()
    impact_mw = required(Number(MW, least=None), "The MW that it uses.")
    cost = required(Number(USD), "Its allocation.")


class Lse(Row, table="lse_totals", key=("lse",), results_of=_ALLOCATE, counts=_IF_LSES_PAY):
    """The LSEs' weights. Without this table the LSEs are one party."""

    lse = required(Name(), "The LSE.")
    weight_mw = required(Number(MW), "Its statewide ICAP requirement less its locational ones.")
    share = optional(FACTOR, "Its part of the whole market's weight. Blank means that all LSEs are listed.").as_check()


class Election(Row, table="elections", key=("upgrade",), results_of=_ALLOCATE):
    """Larger upgrades that a party elected."""

    upgrade = required(Name(), "The upgrade.", refers=(Upgrade.upgrade,))
    party = required(Name(), "The project, developer or owner that elected.")
    extra_cost = required(Number(USD), "The estimate of what it pays for that.")


class Event(
    Row,
    table="events",
    aliases=("ledger_events",),
    key=("date", "upgrade", "event", "party", "sequence"),
    counts="only up to `as_of`, and where an upgrade has something for it to act on",
):
    """What happened, and when. Each kind of event fills only the columns that it uses."""

    date = required(Day(), "The day.")
    upgrade = optional(
        Name(),
        "The upgrade. Blank means all of them, for `index`, `interest`, `auction`, `default` and `sale`.",
        refers=(Upgrade.upgrade,),
    )
    event = required(Choice("an event", EVENTS), "What happened.", "kind")
    party = optional(Name(), "The project or developer concerned.")
    amount = optional(
        Number(USD, least=None), "The money. Blank means all that is due or, for `forfeit`, all that is held."
    )
    mw = optional(Number(MW), "The MW of a later developer, a retest or a use of Headroom.")
    rate = optional(Number(RATIO, below=1), "The year's inflation for `index`, or the period's rate for `interest`.")
    owner_overrun = optional(Number(USD), "For `in service`: the overrun within the owner's control. Blank means none.")
    built_share = optional(FACTOR, "For `cspp`: the part of the upgrade that the project builds. Blank means all.")
    tccs = optional(Number(COUNT), "For `award`: the Incremental TCCs. Blank means those expected.")
    sequence = optional(
        Number(COUNT), "Orders a day's events, where the usual order is wrong or one comes twice."
    ).as_label()
    buyer = optional(Name(), "For `sale`: the project's new Developer.")
    extra_cost = optional(
        Number(USD),
        "For `in service`: an elective extra's actual cost, on top of the amount. Blank means its estimate.",
    )


class Depreciation(Row, table="depreciation", key=("upgrade", "year"), counts="only if Headroom is taken in its year"):
    """The depreciation schedule for Headroom payments."""

    year = required(Number(COUNT, least=1), "The year in service, from 1.")
    remaining = required(FACTOR, "The part of the cost that is not depreciated in that year.")
    upgrade = optional(Name(), "The upgrade. Blank means any that has no row of its own.", refers=(Upgrade.upgrade,))


TABLES = (Upgrade, Share, Lse, Election, Event, Depreciation)
