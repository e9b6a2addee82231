"""nyrules from Python: one function per command. The names in `__all__` are the whole public surface."""

from collections.abc import Sequence
from datetime import date
from typing import Unpack

from ..engine.core.errors import UsageError
from ..engine.core.findings import Refused
from ..engine.writing.atomic import OutputError
from ._frames import Input, Options, Tables, call

__all__ = [
    "OutputError",
    "Refused",
    "Tables",
    "UsageError",
    "accredit",
    "adequacy",
    "allocate",
    "auction",
    "deliverability",
    "ledger",
    "mitigation",
    "requirements",
    "sanctions",
    "tcc",
]


def allocate(*inputs: Input, without: str | Sequence[str] = (), **options: Unpack[Options]) -> Tables:
    """Share a Class Year's upgrade costs and TCCs (OATT 25.7). `without` names projects that drop out.

    Every function here takes its inputs and options alike:

    - each input is a path, a DataFrame (known by its headings), or a mapping of table names to DataFrames;
    - `settings` maps settings and tariff parameters to values, as `--set` does, and `params` is a file of them;
    - `output` is a workbook or folder to write; without it, nothing is written;
    - `scenarios` is a file of named changes, and `only` picks one of them, as on the command line;
    - `exact=True` gives numbers as `Decimal`, not `float`.

    Each raises `Refused` for bad input, `UsageError` for a bad option, and `OutputError` if it cannot write.
    """
    return call("allocate", inputs, {"without": without}, **options)


def sanctions(
    *inputs: Input, as_of: date | str | None = None, month: str | None = None, **options: Unpack[Options]
) -> Tables:
    """Work out sanctions and deficiency charges (MST 5.12.12).

    Outstanding items count through `as_of`, and `month` bills only that month's days.
    """
    return call("sanctions", inputs, {"as_of": as_of, "month": month}, **options)


def accredit(*inputs: Input, **options: Unpack[Options]) -> Tables:
    """Work out what each resource may sell (MST 5.12). The result is an input to `requirements`."""
    return call("accredit", inputs, {}, **options)


def requirements(*inputs: Input, **options: Unpack[Options]) -> Tables:
    """Work out what each load-serving entity must buy (MST 5.10, 5.11)."""
    return call("requirements", inputs, {}, **options)


def ledger(*inputs: Input, as_of: date | str | None = None, **options: Unpack[Options]) -> Tables:
    """Replay events on the result of `allocate`, through `as_of` (OATT 25.7.2, 25.7.12)."""
    return call("ledger", inputs, {"as_of": as_of}, **options)


def tcc(*inputs: Input, as_of: date | str | None = None, **options: Unpack[Options]) -> Tables:
    """Value congestion, Fixed Price TCCs and Incremental TCCs (OATT 19.2). Payments are judged on `as_of`."""
    return call("tcc", inputs, {"as_of": as_of}, **options)


def auction(*inputs: Input, **options: Unpack[Options]) -> Tables:
    """Clear the ICAP Spot Market Auction. Its `prices` are an input to `sanctions` and `requirements`."""
    return call("auction", inputs, {}, **options)


def mitigation(*inputs: Input, **options: Unpack[Options]) -> Tables:
    """Apply offer caps, Offer Floors and withholding penalties (MST 23.4.5)."""
    return call("mitigation", inputs, {}, **options)


def deliverability(*inputs: Input, without: str | Sequence[str] = (), **options: Unpack[Options]) -> Tables:
    """Screen a Class Year's deliverability (OATT 25.7.8). A network case is given by its path."""
    return call("deliverability", inputs, {"without": without}, **options)


def adequacy(*inputs: Input, **options: Unpack[Options]) -> Tables:
    """Estimate LOLE, LCRs and CAFs on a zonal model (MST 5.11.4, 5.12.14.3)."""
    return call("adequacy", inputs, {}, **options)
