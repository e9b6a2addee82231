"""The result tables that gather the charges: the list, totals, statements, and what was compliant."""

from collections import defaultdict
from collections.abc import Callable
from typing import TypedDict, TypeVar

from ...core.calendar import Month
from ...core.figure import Figure, total
from ...core.names import name_order
from ...core.results import Results
from ...core.units import USD
from .bills import SECTION
from .charges import Charge, Check, Key
from .outputs import ChargeRow, Compliant, KindTotal, ResourceTotal, StatementLine, Total
from .terms import BIDDING, CHARGE_KINDS, CSR, CURTAILMENT, FIRM_FUEL, LATE_KINDS, MONTHLY_KINDS, SRE

T = TypeVar("T")
Line = tuple[Charge, Figure]
"""A charge, and what is due on it."""


class _Sums(TypedDict):
    charges: int
    maximum: Figure
    amount: Figure


def add_charges(results: Results, lines: list[Line]) -> None:
    for charge, amount in lines:
        lowered = amount is not charge.maximum
        row = ChargeRow(
            **charge.key.columns(),
            amount=amount,
            basis="imposed" if lowered else "fixed" if charge.fixed else "maximum",
            maximum=charge.maximum if lowered else None,
            mw=charge.mw,
            hour=charge.hour,
        )
        results.put(row, charge.note, section=charge.section)


def _sums(lines: list[Line]) -> _Sums:
    amounts, most = [amount for _, amount in lines], [charge.maximum for charge, _ in lines]
    due = total(amounts, USD)
    return {"charges": len(lines), "maximum": due if most == amounts else total(most, USD), "amount": due}


def _sections(lines: list[Line]) -> str:
    return "; ".join(sorted({charge.section for charge, _ in lines})) or SECTION


def _grouped(lines: list[Line], by: Callable[[Key], T]) -> dict[T, list[Line]]:
    groups: dict[T, list[Line]] = defaultdict(list)
    for line in lines:
        groups[by(line[0].key)].append(line)
    return groups


def add_totals(results: Results, lines: list[Line], parties: set[str]) -> None:
    """`parties` are those to list even if they owe nothing."""
    by_kind, by_party = _grouped(lines, lambda key: key.kind), _grouped(lines, lambda key: key.party)
    for kind in sorted(by_kind, key=CHARGE_KINDS.index):
        results.put(KindTotal(kind=kind, **_sums(by_kind[kind])), section=_sections(by_kind[kind]))
    for (party, resource), own in _grouped(lines, lambda key: (key.party, key.resource)).items():
        days = len({charge.key.date for charge, _ in own if charge.key.kind in (BIDDING, CSR, CURTAILMENT)})
        results.put(
            ResourceTotal(party=party, resource=resource, **_sums(own), days_short=days), section=_sections(own)
        )
    for party in sorted({*parties, *by_party}, key=name_order):
        own = by_party[party]
        results.put(row := Total(party=party, **_sums(own)), section=_sections(own))
        for number, (charge, amount) in enumerate(own, 1):
            line = StatementLine(party=party, line=number, description=_described(charge), amount=amount)
            results.put(line, section=charge.section)
        last = StatementLine(party=party, line=len(own) + 1, description="Total due", total_due=row.amount)
        results.put(last, section=SECTION)


def _described(charge: Charge) -> str:
    key = charge.key
    if key.kind in LATE_KINDS:
        when = f"due {key.date}"
    elif key.kind == FIRM_FUEL:
        when = f"Capability Year {key.date.year}"
    else:
        when = str(Month.of(key.date) if key.kind in (SRE, *MONTHLY_KINDS) else key.date)
    return ", ".join(filter(None, (key.resource, key.kind, key.item, when)))


def add_checks(results: Results, checks: list[Check], charges: list[Charge]) -> None:
    fined = {(charge.key.party, charge.key.resource) for charge in charges}
    for check in sorted(checks, key=lambda check: check.key.order()):
        reason = check.met if check.met and (check.key.party, check.key.resource) not in fined else check.reason
        row = Compliant(**check.key.columns(), rows_checked=check.rows, rows_compliant=check.compliant, reason=reason)
        results.put(row, check.note, section=check.section)
