"""One upgrade as it stands on some day of the replay."""

from collections import deque
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import NamedTuple, NoReturn

from ...core.apportion import whole_cents
from ...core.figure import Figure, constant, greater, total
from ...core.findings import Code, suggest
from ...core.names import listed
from ...core.units import MW, USD
from ...running.command import Run
from ...tables.rows import AnyColumn
from .journal import COMMITTED, OWN, Account, Journal
from .readings import UNFUNDED
from .tables import Event, Settings, Upgrade

EVENT_IMPOSSIBLE = Code("event-impossible", "error", "An event cannot have happened, given those before it.")
COST_FAR = Code(
    "cost-far", "warning", "An upgrade's cost is below a fifth of the estimate before it, or above five times."
)
_FAR_APART = 5

FUNDING, TRIGGERED, BUILDING = OPEN = "funding", "triggered", "under construction"
IN_SERVICE, OVERTAKEN = "in service", "overtaken"
DEVELOPER, LATER_DEVELOPER, HEADROOM_USER, OWNER, LSE = "developer", "later developer", "headroom user", "owner", "lse"
ELECTOR = "elector"
OTHERS, NOBODY = "other developers", "unfunded"
"""The roles of those that only stand in for parties: the unlisted, and whoever will fill a gap."""


def refuse(event: Event, column: AnyColumn, message: str) -> NoReturn:
    event.refuse(EVENT_IMPOSSIBLE, column, message)


def money(event: Event, why: str) -> Figure:
    """An event's amount, which may not be negative, in whole cents."""
    amount = event.need(Event.amount, why)
    if amount < 0:
        refuse(event, Event.amount, f"The amount of '{event.event}' cannot be negative. Correct it.")
    return whole_cents(amount)


def new_cost(state: "State", event: Event, why: str) -> Figure:
    """An estimate or the actual cost, which is doubted if it looks to be in other units than the one before."""
    cost, before = money(event, why), state.estimate.value
    if not before / _FAR_APART <= cost.value <= before * _FAR_APART:
        message = f"The estimate of '{state.name}' was {state.estimate}. Give the whole upgrade's cost, in dollars."
        event.report(COST_FAR, Event.amount, message)
    return cost


def is_highway(upgrade: Upgrade) -> bool:
    return upgrade.category in (None, "highway")


def below_threshold(upgrade: Upgrade) -> bool:
    """Whether it is a Highway upgrade below the 90% threshold."""
    return not upgrade.fully_allocated and is_highway(upgrade)


@dataclass(eq=False)
class Party:
    name: str
    role: str
    mw: Figure
    allocation: Figure | None
    developer: str | None = None
    indexed: Event | None = None
    """The event by which its Security was first posted or last updated."""
    credited: date | None = None
    """When its cash last earned interest at a rate."""
    default: Event | None = None
    forfeit_entered: bool = False
    paid: Figure | None = None
    """What it put into the construction."""
    headroom_paid: Figure | None = None
    """Its Headroom payments so far, as far as they have earned TCCs."""
    tccs_earned: Figure | None = None
    """By those payments."""
    tccs_to_pass: Fraction = Fraction()
    """Its exact part of the TCCs that Headroom users have earned, less the whole ones that it was asked for."""
    from_reserve: Figure | None = None
    """Of the TCCs offered to it, those that had been reserved."""
    waiting: Figure | None = None
    """Reserved TCCs that it has accepted, and whose auction has not yet been held."""
    acceptance: Event | None = None
    """The first event by which it accepted those."""


class HeadroomUse(NamedTuple):
    event: Event
    user: Party
    payment: Figure


class Elected(NamedTuple):
    """A larger upgrade, and who pays the extra."""

    name: str
    projects: list[Party]
    """Those of its projects that pay toward the upgrade. An owner has none."""
    extra: Figure


class Sale(NamedTuple):
    """A project's position when it changed hands."""

    event: Event
    project: str
    seller: str | None
    net_cost: Figure
    still_due: Figure
    security: Figure
    tccs_held: Figure


@dataclass(eq=False)
class State:
    run: Run
    upgrade: Upgrade
    estimate: Figure
    spare_mw: Figure | None
    """Its size less what the parties use. It changes only through `take_mw`."""
    parties: dict[str, Party] = field(default_factory=dict)
    journal: Journal = field(default_factory=Journal)
    stage: str = FUNDING
    lost_in_rounding: Figure | None = None
    """The part of a cent by which the Class Year's shares fall short of their exact sum."""
    trigger: tuple[date, Figure] | None = None
    fell_short: Event | None = None
    """The event that took the funding back below the trigger, while it stays there."""
    postings: deque[tuple[Party, Event]] = field(default_factory=deque)
    """Each posting or update of Security whose year has not yet run out, in order of time."""
    gap_cause: Event | None = None
    """The last retest or default that left a part with nobody to pay it."""
    in_service: date | None = None
    contributions: dict[str, Figure] = field(default_factory=dict)
    """Once it is in service, what each developer that earns TCCs and Headroom payments put in."""
    contributed: Figure = field(default_factory=lambda: constant(0, USD))
    """Those and the LSEs' funding together."""
    lse_funding: Figure | None = None
    lse_mw: Figure | None = None
    """The MW that were unused when the LSEs funded it."""
    lses_repaid: Fraction = Fraction()
    funding_ended: bool = False
    early_uses: list[tuple[Event, Party, Figure]] = field(default_factory=list)
    """The MW of Headroom taken before it is in service."""
    unawarded_uses: list[HeadroomUse] = field(default_factory=list)
    """Headroom payments made before the award."""
    headroom_closed: bool = False
    award: Figure | None = None
    acceptances: deque[tuple[Party, Event]] = field(default_factory=deque)
    """Each acceptance of reserved TCCs whose auction is not yet overdue, in order of time."""
    scheduled: list[tuple[date, Party, Figure]] = field(default_factory=list)
    """Accepted TCCs, with the day on which they take effect."""
    sales: list[Sale] = field(default_factory=list)
    elected: Elected | None = None

    @property
    def name(self) -> str:
        return self.upgrade.upgrade

    @property
    def settings(self) -> Settings:
        return self.run.settings(Settings)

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
        return [party for party in self.parties.values() if party.role not in (HEADROOM_USER, NOBODY)]

    def join(self, party: Party) -> Party:
        self.parties[party.name.casefold()] = party
        return party

    def called(self, name: str) -> list[Party]:
        """The project of that name or, failing that, those of the developer."""
        if (folded := name.casefold()) in self.parties:
            return [self.parties[folded]]
        return [party for party in self.parties.values() if (party.developer or "").casefold() == folded]

    def party(self, event: Event) -> Party:
        found = self.called(name := event.need(Event.party, f"for '{event.event}'"))
        if len(found) > 1:
            names = ", ".join(party.name for party in found)
            refuse(event, Event.party, f"'{name}' has several projects on this upgrade. Name one: {names}.")
        if not found:
            holders = [party.name for party in self.parties.values()]
            hint = suggest(name, holders) or f" Those with a share: {listed(holders) or 'none'}."
            hint += " If it joins by a 'headroom' of the same day, number both rows in sequence."
            refuse(
                event, Event.party, f"'{name}' has no share in '{self.name}' on {event.date}. Correct the name.{hint}"
            )
        return found[0]

    def party_in_good_standing(self, event: Event) -> Party:
        if (party := self.party(event)).default:
            message = f"'{party.name}' defaulted on {party.default.date}, so '{event.event}' cannot follow."
            refuse(event, Event.party, f"{message} Correct or remove either row.")
        return party

    def require_stage(self, event: Event, *stages: str) -> None:
        if self.stage not in stages:
            message = f"On {event.date} the upgrade's stage is '{self.stage}', so '{event.event}' cannot come then."
            refuse(event, Event.event, f"{message} Correct it.")

    def balance(self, party: Party, pocket: str) -> Figure:
        return self.journal.balance(Account(party.name, pocket))

    def holds(self, party: Party, pocket: str) -> Fraction:
        return self.journal.holds(Account(party.name, pocket))

    def funds(self, party: Party, *pockets: str) -> Figure:
        return total((figure for one in pockets if (figure := self.balance(party, one)).op != "constant"), USD)

    def committed(self, party: Party) -> Figure:
        """What a party has paid or posted toward its allocation."""
        return self.funds(party, *COMMITTED) if party.paid is None else party.paid

    def still_due(self, party: Party) -> Figure:
        if party.allocation is None or party.default or self.stage not in OPEN:
            return constant(0, USD)
        due = party.allocation - self.committed(party)
        return due if due >= 0 else greater(due, 0)  # An estimate can fall after a Headroom user has paid.

    def funded(self) -> Figure:
        return total(map(self.committed, self.funders), USD).named("paid or posted", "OATT 25.7.12.3.1")

    def gap(self) -> Figure:
        """Of an upgrade that developers fund in full, the part of its Class Year cost that none of them owes."""
        owed = (
            self.committed(one) if one.default or one.allocation is None else one.allocation for one in self.funders
        )
        gap = whole_cents(self.upgrade.cost) - total(owed, USD)
        return gap.named("left by retests and defaults", "OATT 25.7.12.4", readings=[UNFUNDED])

    def take_mw(self, mw: Figure) -> None:
        if self.spare_mw is not None:
            self.spare_mw = (self.spare_mw - mw).named("spare MW", "OATT 25.7.12.6")

    def unused_mw(self) -> Figure:
        if self.spare_mw is None:
            return constant(0, MW)
        return greater(self.spare_mw, 0).named("unused MW", "OATT 25.7.12.6")

    def own(self, party: Party) -> Account:
        return Account(party.name, OWN)
