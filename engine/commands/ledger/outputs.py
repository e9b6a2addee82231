"""The result tables of `ledger`."""

import datetime

from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, DATE, MW, TEXT, USD

_UPGRADE, _PARTY = "The upgrade.", "The project, owner or LSE."
_NET_COST = "All that it has paid, posted or been charged, less what has come back to it."
_DUE = "The part of its allocation that it has neither paid nor posted."
_HELD = "The Incremental TCCs in effect that it holds."
_DEVELOPER = "A project's Developer, after any sale."


class Status(Result, table="status"):
    """Where each upgrade stands."""

    upgrade: Shown[str] = shown(TEXT, _UPGRADE)
    stage: Shown[str] = shown(TEXT, "funding, triggered, under construction, in service, or overtaken.")
    estimate: Shown[Figure] = shown(USD, "The current estimate; once it is in service, the actual cost.")
    funded: Shown[Figure] = shown(USD, "What developers have paid or posted.")
    missing_to_trigger: Shown[Figure | None] = shown(USD, "What they must still add to reach 60%.", default=None)
    trigger_date: Shown[Figure | None] = shown(DATE, "The day on which they did.", default=None)
    in_service_date: Shown[datetime.date | None] = shown(DATE, "When it entered service.")
    lse_funding: Shown[Figure | None] = shown(USD, "The actual cost that falls to the LSEs.")
    headroom_mw: Shown[Figure | None] = shown(MW, "The MW left for later developers.", default=None)
    tccs_reserved: Shown[Figure | None] = shown(COUNT, "TCCs reserved for them.", default=None)
    tccs_terminated: Shown[Figure | None] = shown(COUNT, "TCCs ended for good.", default=None)
    unfunded: Shown[Figure | None] = shown(USD, "The cost that retests and defaults have left with no payer.")


class Position(Result, table="positions", keys=3):
    """Each party's position on each upgrade."""

    upgrade: Shown[str] = shown(TEXT, _UPGRADE)
    party: Shown[str] = shown(TEXT, _PARTY)
    role: Shown[str] = shown(
        TEXT, "developer, later developer, headroom user, elector, owner, lse, other developers or unfunded."
    )
    mw: Shown[Figure | None] = shown(MW, "The MW that it uses.", default=None)
    allocation: Shown[Figure | None] = shown(
        USD, "Its cost allocation, after indexing and retests; or what it will owe for unbuilt Headroom.", default=None
    )
    still_due: Shown[Figure | None] = shown(USD, _DUE, default=None)
    cash_held: Shown[Figure | None] = shown(USD, "Its cash that the owner holds.")
    interest_held: Shown[Figure | None] = shown(USD, "The interest on that.")
    security: Shown[Figure | None] = shown(USD, "Its Security.")
    headroom_received: Shown[Figure | None] = shown(USD, "The Headroom payments that have come to it.")
    tcc_value: Shown[Figure | None] = shown(USD, "For an LSE, the value of the owner's TCCs set against its charge.")
    net_cost: Shown[Figure] = shown(USD, _NET_COST)
    tccs_held: Shown[Figure | None] = shown(COUNT, _HELD)
    tccs_pending: Shown[Figure | None] = shown(COUNT, "TCCs that it has yet to accept, or that are yet to take effect.")
    developer: Shown[str | None] = shown(TEXT, _DEVELOPER, default=None)
    held_after_default: Shown[Figure | None] = shown(USD, "Its funds that are neither forfeited nor returned.")
    forfeited: Shown[Figure | None] = shown(USD, "What it has forfeited.")


class PartyTotal(Result, table="parties"):
    """The same over all upgrades."""

    party: Shown[str] = shown(TEXT, _PARTY)
    still_due: Shown[Figure | None] = shown(USD, _DUE)
    net_cost: Shown[Figure | None] = shown(USD, _NET_COST)
    tccs_held: Shown[Figure | None] = shown(COUNT, _HELD)
    developer: Shown[str | None] = shown(TEXT, _DEVELOPER)


class ProjectSale(Result, table="project_sales", keys=3):
    """Each project's position on each upgrade when it was sold, all of which passes to the buyer."""

    project: Shown[str] = shown(TEXT, "The project.")
    date: Shown[datetime.date] = shown(DATE, "The day of the sale.")
    upgrade: Shown[str] = shown(TEXT, _UPGRADE)
    seller: Shown[str | None] = shown(TEXT, "Its Developer until then.")
    buyer: Shown[str | None] = shown(TEXT, "Its Developer from then.")
    net_cost: Shown[Figure] = shown(USD, _NET_COST)
    still_due: Shown[Figure] = shown(USD, _DUE)
    security: Shown[Figure] = shown(USD, "Of its net cost, the Security then posted.")
    tccs_held: Shown[Figure] = shown(COUNT, _HELD)


class JournalEntry(Result, table="journal"):
    """Every movement of dollars or TCCs, each from one account to another."""

    entry: Shown[int] = shown(COUNT, "Its number.")
    date: Shown[datetime.date] = shown(DATE, "The day on which it takes effect.")
    upgrade: Shown[str] = shown(TEXT, _UPGRADE)
    what: Shown[str] = shown(TEXT, "What it is.")
    from_account: Shown[str] = shown(TEXT, "Where it comes from.")
    to_account: Shown[str] = shown(TEXT, "Where it goes.")
    amount: Shown[Figure | None] = shown(USD, "The dollars.")
    tccs: Shown[Figure | None] = shown(COUNT, "Or the TCCs.")


class Balance(Result, table="balances", keys=2):
    """Each account's balance. An upgrade's dollars add up to zero, and so do its TCCs."""

    upgrade: Shown[str] = shown(TEXT, _UPGRADE)
    account: Shown[str] = shown(TEXT, "The account.")
    amount: Shown[Figure | None] = shown(USD, "Its dollars.")
    tccs: Shown[Figure | None] = shown(COUNT, "Its TCCs.")


OUTPUTS = tuple(row.output for row in (Status, Position, PartyTotal, JournalEntry, Balance, ProjectSale))
