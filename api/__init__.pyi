# Generated from the declarations by `make generate`.

from collections.abc import Sequence
from datetime import date
from typing import Unpack

from ..engine.core.errors import UsageError as UsageError
from ..engine.core.findings import Refused as Refused
from ..engine.writing.atomic import OutputError as OutputError
from ._frames import Input, Options
from ._frames import Tables as Tables

__all__: list[str]

def allocate(
    *inputs: Input,
    without: str | Sequence[str] | None = None,
    keeping: str | Sequence[str] | None = None,
    exposure: bool | None = None,
    rounds: bool | None = None,
    **options: Unpack[Options],
) -> Tables: ...
def sanctions(
    *inputs: Input,
    as_of: date | str | None = None,
    month: str | None = None,
    **options: Unpack[Options],
) -> Tables: ...
def accredit(
    *inputs: Input,
    **options: Unpack[Options],
) -> Tables: ...
def requirements(
    *inputs: Input,
    **options: Unpack[Options],
) -> Tables: ...
def ledger(
    *inputs: Input,
    as_of: date | str | None = None,
    **options: Unpack[Options],
) -> Tables: ...
def tcc(
    *inputs: Input,
    as_of: date | str | None = None,
    **options: Unpack[Options],
) -> Tables: ...
def auction(
    *inputs: Input,
    **options: Unpack[Options],
) -> Tables: ...
def mitigation(
    *inputs: Input,
    **options: Unpack[Options],
) -> Tables: ...
def deliverability(
    *inputs: Input,
    without: str | Sequence[str] | None = None,
    keeping: str | Sequence[str] | None = None,
    **options: Unpack[Options],
) -> Tables: ...
def adequacy(
    *inputs: Input,
    **options: Unpack[Options],
) -> Tables: ...
def year(
    *inputs: Input,
    party: str | None = None,
    as_of: date | str | None = None,
    **options: Unpack[Options],
) -> Tables: ...
