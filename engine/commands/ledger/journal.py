"""Double entry: dollars and TCCs only ever move from one account to another, so none is made or lost."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from ...core.figure import Figure, total
from ...core.frozen import frozen
from ...core.units import COUNT, USD, Unit

OWN, CASH, INTEREST, SECURITY = "own funds", "cash held", "interest held", "Security"
PAID_BEFORE, FROZEN, FORFEITED = "paid or posted before", "held after default", "forfeited"
COMMITTED = (CASH, SECURITY, PAID_BEFORE, FORFEITED)
"""The pockets that count as paid or posted."""
OFFERED, ACCEPTED, HELD, RESERVED = "TCCs offered", "TCCs accepted", "TCCs held", "TCCs reserved"
_TCC_POCKETS = (OFFERED, ACCEPTED, HELD, RESERVED, "TCCs awarded", "TCCs terminated")
_MOST_TERMS = 24


class Account(NamedTuple):
    party: str
    """Empty for an account of the upgrade itself, or of the world outside."""
    pocket: str
    role: str = ""
    """Tells a party's accounts as an owner, an LSE or an elector from those as a developer."""

    @property
    def unit(self) -> Unit:
        return COUNT if self.pocket in _TCC_POCKETS else USD

    def __str__(self) -> str:
        return f"{self.party}{self.role and f' as {self.role}'}: {self.pocket}" if self.party else self.pocket


CONSTRUCTION, CSPP_PROJECT = Account("", "construction"), Account("", "planning-process project")
ELECTIVE_WORK = Account("", "elective construction")
BANK, RENTS = Account("", "interest earned"), Account("", "congestion rents")
AWARDED, TERMINATED = Account("", "TCCs awarded"), Account("", "TCCs terminated")


@frozen
class Entry:
    date: date
    what: str
    source: Account
    target: Account
    amount: Figure
    section: str


@dataclass(slots=True)
class _Page:
    """One account's entries since its balance was last brought forward."""

    ins: list[Figure] = field(default_factory=list)
    outs: list[Figure] = field(default_factory=list)
    value: Fraction = Fraction()


class Journal:
    """One upgrade's entries."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self._pages: dict[Account, _Page] = defaultdict(_Page)
        self._received: dict[tuple[Account, str], list[Figure]] = defaultdict(list)
        self._pockets: dict[str, Fraction] = defaultdict(Fraction)

    def move(self, day: date, what: str, source: Account, target: Account, amount: Figure, section: str) -> None:
        assert source.unit is target.unit
        if amount.value:
            self.entries.append(Entry(day, what, source, target, amount, section))
            self._pages[target].ins.append(amount)
            self._pages[source].outs.append(amount)
            self._received[target, what].append(amount)
            for account, change in ((target, amount.value), (source, -amount.value)):
                self._pages[account].value += change
                self._pockets[account.pocket] += change

    def accounts(self) -> list[Account]:
        return sorted(self._pages)

    def holds(self, account: Account) -> Fraction:
        """The balance with no working, for a test."""
        return self._pages[account].value if account in self._pages else Fraction()

    def all_hold(self, *pockets: str) -> Fraction:
        """The same over all parties."""
        return sum((self._pockets[pocket] for pocket in pockets), Fraction())

    def balance(self, account: Account) -> Figure:
        """A long account is brought forward, so that asking after each entry does not add up all of them again."""
        page = self._pages.get(account) or _Page()
        net = _net(page.ins, page.outs, account.unit)
        if len(page.ins) + len(page.outs) > _MOST_TERMS:
            net = net.named("balance brought forward")
            page.ins, page.outs = [net], []
        return net

    def paid_out(self, account: Account) -> Figure:
        """The balance with its sign turned."""
        page = self._pages.get(account) or _Page()
        return _net(page.outs, page.ins, account.unit)

    def received(self, account: Account, what: str) -> Figure | None:
        amounts = self._received.get((account, what))
        return total(amounts, account.unit) if amounts else None


def _net(added: list[Figure], taken: list[Figure], unit: Unit) -> Figure:
    plus, minus = total(added, unit), total(taken, unit)
    return plus if not taken else plus - minus if added else -minus
