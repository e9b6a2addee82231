"""The result tables that gather the charges: the list, totals, statements, and what was compliant."""

from collections import defaultdict

from ...core.calendar import Month
from ...core.figure import Figure, total
from ...core.names import name_order
from ...core.results import Output, Results
from ...core.units import USD
from . import outputs
from .bills import SECTION
from .charges import Charge, Check
from .tables import CHARGE_KINDS, FIRM_FUEL, LATE_KINDS, MONTHLY_KINDS, SRE

Line = tuple[Charge, Figure]
"""A charge, and what is due on it."""


def add_charges(results: Results, lines: list[Line]) -> None:
    for charge, amount in lines:
        lowered = amount is not charge.maximum
        values = charge.key._asdict()
        values["amount"], values["basis"] = amount, "imposed" if lowered else "fixed" if charge.fixed else "maximum"
        values["maximum"], values["mw"], values["hour"] = charge.maximum if lowered else None, charge.mw, charge.hour
        results.add(outputs.CHARGES, values, charge.note, section=charge.section)


def _add_total(results: Results, output: Output, name: str, lines: list[Line]) -> Figure:
    due = total((amount for _, amount in lines), USD)
    lowered = any(amount is not charge.maximum for charge, amount in lines)
    maximum = total((charge.maximum for charge, _ in lines), USD) if lowered else due
    values = {output.fields[0].name: name, "charges": len(lines), "maximum": maximum, "amount": due}
    results.add(output, values, section="; ".join(sorted({charge.section for charge, _ in lines})) or SECTION)
    return due


def add_totals(results: Results, lines: list[Line], parties: set[str]) -> None:
    by_party: dict[str, list[Line]] = defaultdict(list)
    by_kind: dict[str, list[Line]] = defaultdict(list)
    for line in lines:
        by_party[line[0].key.party].append(line)
        by_kind[line[0].key.kind].append(line)
    for kind in sorted(by_kind, key=CHARGE_KINDS.index):
        _add_total(results, outputs.KIND_TOTALS, kind, by_kind[kind])
    for party in sorted(parties, key=name_order):
        due = _add_total(results, outputs.TOTALS, party, by_party[party])
        for number, (charge, amount) in enumerate(by_party[party], 1):
            values = {"party": party, "line": number, "description": _described(charge), "amount": amount}
            results.add(outputs.STATEMENTS, values, section=charge.section)
        values = {"party": party, "line": len(by_party[party]) + 1, "description": "Total due", "total_due": due}
        results.add(outputs.STATEMENTS, values, section=SECTION)


def _described(charge: Charge) -> str:
    key = charge.key
    if key.kind in LATE_KINDS:
        when = f"due {key.date}"
    elif key.kind == FIRM_FUEL:
        when = f"Capability Year {key.date.year}"
    else:
        when = str(Month.of(key.date) if key.kind in (SRE, *MONTHLY_KINDS) else key.date)
    return ", ".join(filter(None, (key.resource, key.kind, key.item, when)))


def add_checks(results: Results, checks: list[Check]) -> None:
    for check in sorted(checks, key=lambda check: check.key.order()):
        values = {"rows_checked": check.rows, "rows_compliant": check.compliant, "reason": check.reason}
        results.add(outputs.COMPLIANT, check.key._asdict() | values, check.note, section=check.section)
