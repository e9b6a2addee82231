"""What each LSE must buy: its share, its obligation after the spot auction, and its position (MST 5.11.1, 5.11.2)."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from ...core.calendar import Month, Period
from ...core.figure import Figure, total
from ...core.names import name_order
from ...core.results import Results
from ...core.rules import rule
from ...core.units import MW
from ...core.zones import enclosing
from ...running.command import Run
from . import outputs
from .loads import Loads
from .minimums import Minimum
from .tables import Certified, Price

_LSES_COLUMNS = {"NYCA": "statewide_icap_mw", "G-J": "gj_icap_mw", "NYC": "nyc_icap_mw", "LI": "li_icap_mw"}


@rule("MST 5.11.1", MW)
def lse_requirement_mw(share: Figure, requirement_mw: Figure) -> Figure:
    """An LSE's part of an area's minimum requirement."""
    return requirement_mw * share


@rule("MST 5.11.1", MW)
def obligation_mw(share: Figure, cleared_mw: Figure) -> Figure:
    """Once the spot auction has set the total, the LSE owes the same share of that."""
    return cleared_mw * share


@rule("MST 5.11.2", MW)
def position_mw(certified_mw: Figure, owed_mw: Figure) -> Figure:
    """What an LSE has certified beyond what it owes; a negative position is what it must still buy."""
    return certified_mw - owed_mw


def _shares(minimums: Mapping[str, Minimum], loads: Loads) -> Iterator[tuple[str, str, Figure, Figure]]:
    """Each LSE and area in which it has a share, with its load there and that share."""
    for lse in loads.by_area["NYCA"]:
        for area, minimum in minimums.items():
            mw = loads.by_area[area].get(lse)
            if mw is not None and (share := loads.share(mw, area, minimum.peak_mw)) is not None:
                yield lse, area, mw, share


def add_shares(results: Results, period: Period, minimums: Mapping[str, Minimum], loads: Loads, listed: bool) -> None:
    """Add the LSEs' requirements for one period and case; if `listed`, also as the `lses` table."""
    icaps: dict[str, dict[str, object]] = defaultdict(dict)
    for lse, area, mw, share in _shares(minimums, loads):
        minimum = minimums[area]
        icap, ucap = (lse_requirement_mw(share, whole) for whole in (minimum.icap_mw, minimum.ucap_mw))
        names = {"period": period, "lse": lse, "area": area, "case": minimum.row.case}
        results.add(outputs.LSE_REQUIREMENTS, names | {"load_mw": mw, "share": share, "icap_mw": icap, "ucap_mw": ucap})
        icaps[lse][_LSES_COLUMNS[area]] = icap
    if listed and "NYCA" in minimums:
        for lse in sorted(icaps, key=name_order):
            results.add(outputs.LSES, {"lse": lse, "period": period, **icaps[lse]})


class Obligations:
    def __init__(self, run: Run) -> None:
        self._results = run.results
        self.prices = {(row.month, row.area): row for row in run[Price]}
        self._certified: dict[tuple[Month, str], list[Certified]] = defaultdict(list)
        for row in run[Certified].ordered():
            self._certified[row.month, row.lse.casefold()].append(row)

    def cleared_mw(self, month: Month, area: str) -> Figure | None:
        row = self.prices.get((month, area))
        return row.cleared_mw if row else None

    def add(self, month: Month, minimums: Mapping[str, Minimum], loads: Loads) -> None:
        for lse, area, _, share in _shares(minimums, loads):
            certified = self._certified.get((month, lse.casefold()))
            cleared, requirement = self.cleared_mw(month, area), lse_requirement_mw(share, minimums[area].ucap_mw)
            owed = None if cleared is None else obligation_mw(share, cleared)
            values = {
                "month": month,
                "lse": lse,
                "area": area,
                "share": share,
                "requirement_mw": requirement,
                "obligation_mw": owed,
            }
            if certified:
                held = total((row.ucap_mw for row in certified if area in enclosing(row.area)), MW)
                values |= {
                    "certified_mw": held,
                    "position_mw": position_mw(held, requirement if owed is None else owed),
                }
            note = "The position is against the requirement, as the auction's total is not given."
            self._results.add(outputs.OBLIGATIONS, values, note if certified and owed is None else "")
