"""Double entry: dollars and TCCs only ever move from one account to another, so none is made or lost."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from ...core.apportion import apportion
from ...core.figure import Figure, constant, total
from ...core.units import COUNT, USD, Unit

OWN, CASH, INTEREST, SECURITY = "own funds", "cash held", "interest held", "Security"
OFFERED, ACCEPTED, HELD, RESERVED = "TCCs offered", "TCCs accepted", "TCCs held", "TCCs reserved"
_TCC_POCKETS = (OFFERED, ACCEPTED, HELD, RESERVED, "TCCs awarded", "TCCs terminated")


class Account(NamedTuple):
    party: str
    """Empty for an account of the upgrade itself, or of the world outside."""
    pocket: str
    role: str = ""
    """Tells a party's accounts as an owner or an LSE from those as a developer."""

    @property
    def unit(self) -> Unit:
        return COUNT if self.pocket in _TCC_POCKETS else USD

    def __str__(self) -> str:
        return f"{self.party}{self.role and f' as {self.role}'}: {self.pocket}" if self.party else self.pocket


CONSTRUCTION, CSPP_PROJECT = Account("", "construction"), Account("", "planning-process project")
BANK, RENTS = Account("", "interest earned"), Account("", "congestion rents")
AWARDED, TERMINATED = Account("", "TCCs awarded"), Account("", "TCCs terminated")


@dataclass(frozen=True, slots=True)
class Entry:
    date: date
    what: str
    source: Account
    target: Account
    amount: Figure
    section: str


class Journal:
    """One upgrade's entries."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self._sides: dict[Account, tuple[list[Entry], list[Entry]]] = defaultdict(lambda: ([], []))

    def move(self, day: date, what: str, source: Account, target: Account, amount: Figure, section: str) -> None:
        assert source.unit is target.unit
        if amount.value:
            self.entries.append(entry := Entry(day, what, source, target, amount, section))
            self._sides[target][0].append(entry)
            self._sides[source][1].append(entry)

    def accounts(self) -> list[Account]:
        return sorted({account for entry in self.entries for account in (entry.source, entry.target)})

    def balance(self, account: Account) -> Figure:
        return _net(*self._sides[account], account.unit)

    def paid_out(self, account: Account) -> Figure:
        """The balance with its sign turned."""
        ins, outs = self._sides[account]
        return _net(outs, ins, account.unit)

    def received(self, account: Account, what: str) -> Figure | None:
        amounts = [entry.amount for entry in self._sides[account][0] if entry.what == what]
        return total(amounts, account.unit) if amounts else None


def _net(added: list[Entry], taken: list[Entry], unit: Unit) -> Figure:
    plus, minus = (total((entry.amount for entry in side), unit) for side in (added, taken))
    return plus if not taken else plus - minus if added else -minus


def pro_rata(whole: Figure, weights: Mapping[str, Figure], label: str, section: str) -> dict[str, Figure]:
    """Whole cents or TCCs shared by weight, adding up. A name with no weight is left out."""
    weights = {name: weight for name, weight in weights.items() if weight.value}
    if len(weights) < 2 or not whole.value:
        return dict.fromkeys(weights, whole if whole.value else constant(0, whole.unit))
    weights = {
        name: weight.named(f"weight of {name}", section) if weight.op in ("sum", "+", "-") else weight
        for name, weight in weights.items()
    }
    together = total(weights.values(), next(iter(weights.values())).unit).named("all weights", section)
    exact = {
        name: (whole * weight / together).named(f"exact {label}", section, whole.unit)
        for name, weight in weights.items()
    }
    return {name: part.amount for name, part in apportion(exact, whole.unit.places, label, section).items()}
