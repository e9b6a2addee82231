"""What the rules hand to the results: charges, and checks that found nothing to charge."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple, TypedDict

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.findings import Code
from ...core.names import name_order
from .terms import FIRM_FUEL, MONTHLY_KINDS, SRE

ROWS_ADDED = Code("rows-added", "note", "Several rows for one resource and month were added together.")


class KeyColumns(TypedDict):
    party: str
    resource: str | None
    kind: str
    date: date
    item: str | None


class Key(NamedTuple):
    party: str
    resource: str | None
    kind: str
    date: date
    item: str | None = None

    def columns(self) -> KeyColumns:
        """For a result row that this key names."""
        party, resource, kind, day, item = self
        return {"party": party, "resource": resource, "kind": kind, "date": day, "item": item}

    def order(self) -> tuple[object, ...]:
        return (
            name_order(self.party),
            name_order(self.resource or ""),
            self.date,
            self.kind,
            name_order(self.item or ""),
        )


def charge_date(kind: str, day: date) -> date:
    """The date under which a charge for `day` is listed."""
    if kind == FIRM_FUEL:
        return date(Month.of(day).period.year, 5, 1)
    return day.replace(day=1) if kind in (SRE, *MONTHLY_KINDS) else day


class Span(NamedTuple):
    """The maximum of a charge that may run over several months, when only one month is billed."""

    earlier: Figure
    whole: Figure


@dataclass(slots=True)
class Charge:
    key: Key
    section: str
    maximum: Figure
    mw: Figure | None = None
    hour: int | None = None
    fixed: bool = False
    """Whether the tariff sets the amount, and does not leave it to the ISO up to a maximum."""
    note: str = ""
    span: Span | None = None


class Check(NamedTuple):
    key: Key
    section: str
    reason: str
    rows: int = 1
    compliant: int = 1
    note: str = ""
    met: str = ""
    """What to say in place of `reason` if the resource has no charge at all."""


@dataclass
class Assessment:
    charges: list[Charge] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    elsewhere: set[Key] = field(default_factory=set)
    """Late items and firm fuel years that belong to other months than the one billed."""

    def add(self, charge: Charge, otherwise: str, rows: int = 1) -> None:
        """Record a charge; or, if it comes to nothing, a check with the reason `otherwise`."""
        if charge.maximum.value:
            self.charges.append(charge)
        else:
            self.checks.append(Check(charge.key, charge.section, otherwise, rows, rows))
            if charge.span and charge.span.whole.value:
                self.elsewhere.add(charge.key)
