"""Amounts that the ISO imposed or billed, matched to our charges (MST 5.12.12)."""

from dataclasses import dataclass

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure, cents, constant, greater, lesser
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import USD
from ...running.command import Run
from ...tables.rows import AnyColumn
from .charges import Charge, Key, charge_date
from .log import Log
from .outputs import Difference
from .readings import WHOLE_AMOUNTS
from .sre import pays_daily
from .tables import Bill, Event
from .terms import BIDDING, FIRM_FUEL, LATE_KINDS, SRE

IMPOSED_INVALID = Code("imposed-invalid", "error", "An imposed amount is above the maximum, or is given twice.")
IMPOSED_UNMATCHED = Code("imposed-unmatched", "warning", "An imposed amount matches no charge.")
BILL_DIFFERS = Code("bill-differs", "warning", "A billed amount differs from our figure.")
SECTION = "MST 5.12.12"


@rule(SECTION, USD)
def imposed(amount: Figure) -> Figure:
    """The ISO may, at its discretion, impose less than the maximum."""
    return cents(amount)


@rule(SECTION, USD, WHOLE_AMOUNTS)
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


def _charge_of(log: Log, row: Event | Bill) -> Key:
    """The charge that a row's amounts are for."""
    if isinstance(row, Bill):
        party, kind = log.parties.of(row, row.resource, Month.of(row.date)), row.kind
    else:
        party, kind = log.series_of(row).party, log.kind(row)
        kind = BIDDING if kind == SRE and pays_daily(log, row) else kind
    if kind not in LATE_KINDS and isinstance(row, Bill):
        row.unused(Bill.item, "only late items are told apart by it")
    return Key(party, row.resource, kind, charge_date(kind, row.date), row.item if kind in LATE_KINDS else None)


def _entries(run: Run, name: str, elsewhere: set[Key]) -> dict[Key, _Entry]:
    """The amounts in one column of the events and the bills. A charge's rows may all repeat the same amount."""
    entries: dict[Key, _Entry] = {}
    log = run.once(Log)
    for data in (run[Event], run[Bill]):
        column = data.table.table_columns[name]
        for position in np.flatnonzero(data.filled(column)).tolist() if data.has(column) else ():
            row = data[position]
            assert isinstance(row, Event | Bill)
            key = _charge_of(log, row)
            if log.month and key.kind not in (*LATE_KINDS, FIRM_FUEL) and Month.of(row.date) != log.month:
                row.unused(column, f"its charge is not of {log.month}")
                continue
            entry = _Entry(key, row, column, row.figure(column))
            if (first := entries.setdefault(_folded(key), entry)).amount.value != entry.amount.value:
                message = (
                    f"The same charge has {first.amount} at {first.row.place(first.column)}. "
                    "Give its whole amount once."
                )
                row.report(IMPOSED_INVALID, column, message)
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
            entry.row.report(IMPOSED_INVALID, entry.column, message)
        amounts.append(imposed_in_month(entry.amount, span.earlier, charge.maximum) if span else imposed(entry.amount))
    for entry in entries.values():
        if entry.amount.value:
            message = (
                f"We find no such charge, so {entry.amount} was not used. Check its party, resource, kind and date."
            )
            entry.row.report(IMPOSED_UNMATCHED, entry.column, message)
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
                amount = whole.named("whole charge", SECTION, readings=[WHOLE_AMOUNTS])
                note = "Compared over all of its months."
        difference = cents(entry.amount - amount)
        key = charge.key if charge else entry.key
        row = Difference(**key.columns(), amount=amount, billed_amount=entry.amount, difference=difference)
        run.results.put(row, note, section=charge.section if charge else SECTION)
        if difference.value:
            entry.row.report(BILL_DIFFERS, entry.column, f"The bill is {entry.amount}, and our figure is {amount}.")
