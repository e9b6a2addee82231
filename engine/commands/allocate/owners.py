"""The Transmission Owners that build each upgrade (OATT 25.7.12.3.1)."""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction

from ...core.apportion import pro_rata
from ...core.figure import Figure, constant
from ...core.findings import Code
from ...core.units import RATIO, show
from ...running.command import Run
from .readings import SEVERAL_OWNERS
from .tables import OwnerShare, Upgrade

OWNER_SHARES = Code("owner-shares", "error", "The owners' parts of an upgrade do not add up to 100%.")
SECTION = "OATT 25.7.12.3.1"


def _rows_by_upgrade(run: Run) -> dict[str, list[OwnerShare]]:
    rows, named = defaultdict(list), run[OwnerShare].filled(OwnerShare.upgrade)
    for row in run[OwnerShare].ordered():
        if named[row.position]:
            rows[row.upgrade].append(row)
    return rows


def owners_of(run: Run, upgrade: Upgrade) -> dict[str, Figure]:
    """Each owner's part. The name is empty where none is given."""
    parts = {row.owner: row.share for row in run.once(_rows_by_upgrade).get(upgrade.upgrade, ())}
    return parts or {upgrade.owner or "": constant(1, RATIO)}


def among_owners(amount: Figure, parts: Mapping[str, Figure], label: str) -> dict[str, Figure]:
    split = pro_rata(amount, parts, label, SECTION)
    return split if len(split) == 1 else {owner: part.resting_on(SEVERAL_OWNERS) for owner, part in split.items()}


def parts_make_a_whole(run: Run) -> None:
    def add_up(first: OwnerShare) -> None:
        rows = run.once(_rows_by_upgrade)[first.upgrade]
        whole = sum((row.share.value for row in rows), Fraction())
        # Three thirds, as a spreadsheet stores them, fall just short of one.
        if first.position == min(row.position for row in rows) and abs(whole - 1) > Fraction(1, 10**12):
            message = f"The parts of '{first.upgrade}' add up to {show(whole, RATIO, 12)}. Make them add up to 100%."
            first.report(OWNER_SHARES, OwnerShare.share, message)

    run[OwnerShare].check(add_up)


CHECKS = (parts_make_a_whole,)
