"""One upgrade as it stands on some day of the replay."""

from dataclasses import dataclass, field
from datetime import date
from typing import NoReturn

from ...core.figure import Figure, cents, constant, greater, total
from ...core.findings import suggest
from ...core.parameters import Parameters
from ...core.units import MW, USD
from ...tables.rows import AnyColumn
from . import notes
from .journal import CASH, OWN, SECURITY, Account, Journal
from .tables import Event, Share, Upgrade

FUNDING, TRIGGERED, BUILDING, IN_SERVICE, OVERTAKEN = (
    "funding",
    "triggered",
    "under construction",
    "in service",
    "overtaken",
)
DEVELOPER, LATER_DEVELOPER, HEADROOM_USER, OWNER, LSE = "developer", "later developer", "headroom user", "owner", "lse"


def refuse(event: Event, column: AnyColumn, message: str) -> NoReturn:
    event.refuse(notes.EVENT_IMPOSSIBLE, column, message)


def money(event: Event, why: str) -> Figure:
    """An event's amount, which may not be negative, in whole cents."""
    amount = event.need(Event.amount, why)
    if amount < 0:
        refuse(event, Event.amount, f"The amount of '{event.event}' cannot be negative. Correct it.")
    return whole_cents(amount)


def whole_cents(amount: Figure) -> Figure:
    return amount if (amount.value * 100).denominator == 1 else cents(amount)


def is_highway(upgrade: Upgrade) -> bool:
    return upgrade.category in (None, "highway")


def below_threshold(upgrade: Upgrade) -> bool:
    """Whether it is a Highway upgrade below the 90% threshold."""
    return not upgrade.fully_allocated and is_highway(upgrade)


@dataclass
class Party:
    name: str
    role: str
    mw: Figure
    allocation: Figure | None
    developer: str | None = None
    indexed: tuple[date, Event] | None = None
    """When its Security was first posted or last updated, and by which event."""
    paid: Figure | None = None
    """What it put into the construction."""
    from_reserve: Figure | None = None
    """Of the TCCs offered to it, those that had been reserved."""
    waiting: Figure | None = None
    """Reserved TCCs that it has accepted, and whose auction has not yet been held."""


@dataclass
class State:
    upgrade: Upgrade
    parameters: Parameters
    lse_weights: dict[str, Figure]
    estimate: Figure
    parties: dict[str, Party]
    journal: Journal = field(default_factory=Journal)
    stage: str = FUNDING
    trigger: tuple[date, Figure] | None = None
    in_service: date | None = None
    lse_funding: Figure | None = None
    funding_ended: bool = False
    headroom_closed: bool = False
    award: Figure | None = None
    scheduled: list[tuple[date, Party, Figure]] = field(default_factory=list)
    """Accepted TCCs, with the day on which they take effect."""

    @classmethod
    def opening(
        cls, upgrade: Upgrade, shares: list[Share], lse_weights: dict[str, Figure], parameters: Parameters
    ) -> "State":
        parties = (
            Party(row.project, DEVELOPER, row.impact_mw, whole_cents(row.cost), row.developer)
            for row in shares
            if row.impact_mw > 0
        )
        estimate = upgrade.cost if upgrade.current_cost is None else upgrade.current_cost
        return cls(upgrade, parameters, lse_weights, estimate, {party.name.casefold(): party for party in parties})

    @property
    def owner(self) -> str:
        return self.upgrade.owner or "Transmission Owner"

    @property
    def shared_with_lses(self) -> bool:
        return below_threshold(self.upgrade)

    @property
    def lse_funded(self) -> bool:
        return self.lse_funding is not None and bool(self.lse_funding.value)

    @property
    def funders(self) -> list[Party]:
        return [party for party in self.parties.values() if party.role != HEADROOM_USER]

    def party(self, event: Event) -> Party:
        name = event.need(Event.party, f"for '{event.event}'")
        found = [self.parties[name.casefold()]] if name.casefold() in self.parties else []
        found = found or [
            party for party in self.parties.values() if (party.developer or "").casefold() == name.casefold()
        ]
        if len(found) > 1:
            refuse(
                event,
                Event.party,
                f"'{name}' has several projects on this upgrade. Name one: {', '.join(p.name for p in found)}.",
            )
        if not found:
            hint = suggest(name, [party.name for party in self.parties.values()])
            refuse(
                event,
                Event.party,
                f"'{name}' has no share in '{self.upgrade.upgrade}' on {event.date}. Correct the name.{hint}",
            )
        return found[0]

    def require_stage(self, event: Event, *stages: str) -> None:
        if self.stage not in stages:
            refuse(
                event,
                Event.event,
                f"On {event.date} the upgrade's stage is '{self.stage}', so '{event.event}' cannot come then. "
                "Correct it.",
            )

    def balance(self, party: Party, pocket: str) -> Figure:
        return self.journal.balance(Account(party.name, pocket))

    def committed(self, party: Party) -> Figure:
        """What a party has paid or posted toward its allocation."""
        pockets = [figure for pocket in (CASH, SECURITY) if (figure := self.balance(party, pocket)).op != "constant"]
        return total(pockets, USD) if party.paid is None else party.paid

    def still_due(self, party: Party) -> Figure:
        if party.allocation is None or self.stage in (IN_SERVICE, OVERTAKEN):
            return constant(0, USD)
        return party.allocation - self.committed(party)

    def funded(self) -> Figure:
        return total(map(self.committed, self.funders), USD).named("paid or posted", "OATT 25.7.12.3.1")

    def unused_mw(self) -> Figure:
        if self.upgrade.size_mw is None:
            return constant(0, MW)
        used = total((party.mw for party in self.parties.values()), MW)
        return greater(self.upgrade.size_mw - used, 0).named("unused MW", "OATT 25.7.12.6")

    def own(self, party: Party) -> Account:
        return Account(party.name, OWN)
