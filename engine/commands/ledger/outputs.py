"""The result tables of `ledger`."""

from ...core.results import Field, Output
from ...core.units import COUNT, DATE, MW, TEXT, USD

_UPGRADE, _PARTY = Field("upgrade", TEXT, "The upgrade."), Field("party", TEXT, "The project, owner or LSE.")
_NET_COST = Field("net_cost", USD, "All that it has paid, posted or been charged, less what has come back to it.")
_DUE = Field("still_due", USD, "The part of its allocation that it has neither paid nor posted.")
_HELD = Field("tccs_held", COUNT, "The Incremental TCCs in effect that it holds.")

STATUS = Output(
    "status",
    "Where each upgrade stands.",
    1,
    (
        _UPGRADE,
        Field("stage", TEXT, "funding, triggered, under construction, in service, or overtaken."),
        Field("estimate", USD, "The current estimate; once it is in service, the actual cost."),
        Field("funded", USD, "What developers have paid or posted."),
        Field("missing_to_trigger", USD, "What they must still add to reach 60%."),
        Field("trigger_date", DATE, "The day on which they did."),
        Field("in_service_date", DATE, "When it entered service."),
        Field("lse_funding", USD, "The actual cost that falls to the LSEs."),
        Field("headroom_mw", MW, "The MW left for later developers."),
        Field("tccs_reserved", COUNT, "TCCs reserved for them."),
        Field("tccs_terminated", COUNT, "TCCs ended for good."),
    ),
)
POSITIONS = Output(
    "positions",
    "Each party's position on each upgrade.",
    3,
    (
        _UPGRADE,
        _PARTY,
        Field("role", TEXT, "developer, later developer, headroom user, owner or lse."),
        Field("mw", MW, "The MW that it uses."),
        Field("allocation", USD, "Its cost allocation, after indexing and retests."),
        _DUE,
        Field("cash_held", USD, "Its cash that the owner holds."),
        Field("interest_held", USD, "The interest on that."),
        Field("security", USD, "Its Security."),
        Field("headroom_received", USD, "The Headroom payments that have come to it."),
        Field("tcc_value", USD, "For an LSE, the value of the owner's TCCs set against its charge."),
        _NET_COST,
        _HELD,
        Field("tccs_pending", COUNT, "TCCs that it has yet to accept, or that are yet to take effect."),
    ),
)
PARTIES = Output("parties", "The same over all upgrades.", 1, (_PARTY, _DUE, _NET_COST, _HELD))
JOURNAL = Output(
    "journal",
    "Every movement of dollars or TCCs, each from one account to another.",
    1,
    (
        Field("entry", COUNT, "Its number."),
        Field("date", DATE, "The day on which it takes effect."),
        _UPGRADE,
        Field("what", TEXT, "What it is."),
        Field("from_account", TEXT, "Where it comes from."),
        Field("to_account", TEXT, "Where it goes."),
        Field("amount", USD, "The dollars."),
        Field("tccs", COUNT, "Or the TCCs."),
    ),
)
BALANCES = Output(
    "balances",
    "Each account's balance. An upgrade's dollars add up to zero, and so do its TCCs.",
    2,
    (
        _UPGRADE,
        Field("account", TEXT, "The account."),
        Field("amount", USD, "Its dollars."),
        Field("tccs", COUNT, "Its TCCs."),
    ),
)

OUTPUTS = (STATUS, POSITIONS, PARTIES, JOURNAL, BALANCES)
