"""Amounts that the ISO imposed or billed, matched to our charges (MST 5.12.12)."""

from dataclasses import dataclass

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure, cents, constant, greater, lesser
from ...core.rules import rule
from ...core.units import USD
from ...running.command import Run
from ...tables.rows import AnyColumn
from . import notes, outputs
from .charges import Charge, Key, charge_date
from .log import Log
from .tables import FIRM_FUEL, LATE_KINDS, Bill, Event

SECTION = "MST 5.12.12"


@rule(SECTION, USD)
def imposed(amount: Figure) -> Figure:
    """The ISO may, at its discretion, impose less than the maximum."""
    return cents(amount)


@rule(SECTION, USD, notes.WHOLE_AMOUNTS)
def imposed_in_month(amount: Figure, earlier_months: Figure, this_month: Figure) -> Figure:
    """A month bills what the earlier months left of an imposed amount, up to its own maximum."""
    return cents(lesser(greater(amount - earlier_months, 0), this_month))


@dataclass(frozen=True)
class _Entry:
    key: Key
    row: Event | Bill
    column: AnyColumn
    amount: Figure


def _folded(key: Key) -> Key:
    return Key(
        key.party.casefold(),
        key.resource and key.resource.casefold(),
        key.kind,
        key.date,
        key.item and key.item.casefold(),
    )


def _entries(run: Run, name: str, elsewhere: set[Key]) -> dict[Key, _Entry]:
    """The amounts in one column of the events and the bills. A charge's rows may all repeat the same amount."""
    entries: dict[Key, _Entry] = {}
    month = run.once(Log).month
    for data in (run[Event], run[Bill]):
        column = data.table.table_columns[name]
        for position in np.flatnonzero(data.filled(column)).tolist():
            row = data[position]
            assert isinstance(row, Event | Bill)
            if month and row.kind not in (*LATE_KINDS, FIRM_FUEL) and Month.of(row.date) != month:
                continue
            key = Key(
                row.party,
                row.resource,
                row.kind,
                charge_date(row.kind, row.date),
                row.item if row.kind in LATE_KINDS else None,
            )
            entry = _Entry(key, row, column, row.figure(column))
            if (first := entries.setdefault(_folded(key), entry)).amount.value != entry.amount.value:
                message = (
                    f"The same charge has {first.amount} at {first.row.place(first.column)}. "
                    "Give its whole amount once."
                )
                row.report(notes.IMPOSED_INVALID, column, message)
    for key in elsewhere:
        entries.pop(_folded(key), None)
    return entries


def amounts_due(run: Run, charges: list[Charge], elsewhere: set[Key]) -> list[Figure]:
    """Each charge's imposed amount, or else its maximum."""
    entries, amounts = _entries(run, Bill.imposed_amount.name, elsewhere), []
    for charge in charges:
        entry = entries.pop(_folded(charge.key), None) if entries else None
        if entry is None:
            amounts.append(charge.maximum)
            continue
        span = charge.span
        if entry.amount > (most := span.whole if span else charge.maximum):
            message = (
                f"{entry.amount} is above the maximum of {most}. If it is what was billed, enter it as billed_amount."
            )
            entry.row.report(notes.IMPOSED_INVALID, entry.column, message)
        amounts.append(imposed_in_month(entry.amount, span.earlier, charge.maximum) if span else imposed(entry.amount))
    for entry in entries.values():
        if entry.amount.value:
            message = "We find no such charge, so this amount was not used. Check its party, resource, kind and date."
            entry.row.report(notes.IMPOSED_UNMATCHED, entry.column, message)
    return amounts


def compare(run: Run, charges: list[Charge], amounts: list[Figure], elsewhere: set[Key]) -> None:
    """Set each billed amount against our figure."""
    entries = _entries(run, Bill.billed_amount.name, elsewhere)
    ours = (
        {_folded(charge.key): (charge, amount) for charge, amount in zip(charges, amounts, strict=True)}
        if entries
        else {}
    )
    lowered = _entries(run, Bill.imposed_amount.name, elsewhere) if any(c.span for c, _ in ours.values()) else {}
    for folded, entry in sorted(entries.items(), key=lambda pair: pair[0].order()):
        charge, amount = ours.get(folded, (None, constant(0, USD)))
        note = "" if charge else "We find no such charge."
        if charge and charge.span:
            whole = imposed(lowered[folded].amount) if folded in lowered else charge.span.whole
            if whole.value != amount.value:
                amount = whole.named("whole charge", SECTION, readings=[notes.WHOLE_AMOUNTS])
                note = "Compared over all of its months."
        difference = cents(entry.amount - amount)
        values = (charge.key if charge else entry.key)._asdict() | {"amount": amount, "billed_amount": entry.amount}
        run.results.add(
            outputs.DIFFERENCES,
            values | {"difference": difference},
            note,
            section=charge.section if charge else SECTION,
        )
        if difference.value:
            entry.row.report(
                notes.BILL_DIFFERS, entry.column, f"The bill is {entry.amount}, and our figure is {amount}."
            )
