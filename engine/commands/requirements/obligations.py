"""What each LSE must buy: its share, its obligation after the spot auction, and its position (MST 5.11.1, 5.11.2)."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from ...core.calendar import Month, Period
from ...core.figure import Figure, total
from ...core.findings import Code, suggest
from ...core.names import name_order
from ...core.results import Results
from ...core.rules import rule
from ...core.units import MW, RATIO, show
from ...core.zones import enclosing
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import REFERENCE_UNKNOWN
from ..settlement.tables import months_of
from .areas import Areas
from .loads import Loads
from .minimums import Minimum
from .outputs import CLEARED, EXCESS, MINIMUM, Lse, LseRequirement, Obligation
from .tables import Certified, LoadShift, LseLoad, Price

CLEARED_DOUBTFUL = Code(
    "cleared-doubtful", "warning", "The MW cleared in an area contradict its excess, or are far from its requirement."
)
_POSTED_TO = Fraction(1, 1000)
"""An excess is posted to a tenth of a percent or better."""
_LEAST_EXCESS, _MOST_EXCESS = Fraction(-1, 5), Fraction(1, 2)
"""Rest of State alone is two fifths short of the NYCA's, and no demand curve buys half as much again."""


@rule("MST 5.11.1", MW)
def lse_requirement_mw(share: Figure, requirement_mw: Figure) -> Figure:
    """An LSE's part of an area's minimum requirement."""
    return requirement_mw * share


@rule("MST 5.11.1", MW)
def cleared_mw(requirement_mw: Figure, excess: Figure) -> Figure:
    """The demand curve buys the requirement and an excess, and the LSEs owe both."""
    return requirement_mw * (1 + excess)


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
    icaps: dict[str, dict[str, Figure]] = defaultdict(dict)
    for lse, area, mw, share in _shares(minimums, loads):
        minimum = minimums[area]
        icaps[lse][area], ucap = (lse_requirement_mw(share, whole) for whole in (minimum.icap_mw, minimum.ucap_mw))
        results.put(
            LseRequirement(
                period=period,
                lse=lse,
                area=area,
                case=minimum.row.case,
                load_mw=mw,
                share=share,
                icap_mw=icaps[lse][area],
                ucap_mw=ucap,
            )
        )
    for lse in sorted(icaps, key=name_order) if listed and "NYCA" in minimums else ():
        gj, nyc, li = map(icaps[lse].get, ("G-J", "NYC", "LI"))
        results.put(
            Lse(
                lse=lse,
                statewide_icap_mw=icaps[lse]["NYCA"],
                gj_icap_mw=gj,
                nyc_icap_mw=nyc,
                li_icap_mw=li,
                period=period,
            )
        )


class AllLses(NamedTuple):
    """What all the LSEs owe in an area in one month, and what that is taken from."""

    mw: Figure
    basis: str


class Obligations:
    def __init__(self, run: Run) -> None:
        self._results = run.results
        periods_first = sorted(run[Price], key=lambda row: isinstance(row.month, Month))
        self.prices = {(month, row.area): row for row in periods_first for month in months_of(row.month)}
        self._certified: dict[tuple[Month, str], list[Certified]] = defaultdict(list)
        for row in run[Certified].ordered():
            self._certified[row.month, row.lse.casefold()].append(row)
        self._totals: dict[tuple[Month, str], AllLses] = {}

    def all_lses(self, month: Month, minimum: Minimum) -> AllLses:
        if (key := (month, minimum.row.area)) not in self._totals:
            row, required = self.prices.get(key), minimum.ucap_mw
            if row and row.cleared_mw is not None:
                _doubt_cleared_mw(row, row.cleared_mw, required)
                self._totals[key] = AllLses(row.cleared_mw, CLEARED)
            elif row and row.excess is not None:
                self._totals[key] = AllLses(cleared_mw(required, row.excess), EXCESS)
            else:
                self._totals[key] = AllLses(required, MINIMUM)
        return self._totals[key]

    def add(self, month: Month, minimums: Mapping[str, Minimum], loads: Loads) -> None:
        for lse, area, mw, share in _shares(minimums, loads):
            whole, requirement = self.all_lses(month, minimums[area]), lse_requirement_mw(share, minimums[area].ucap_mw)
            owed = requirement if whole.basis == MINIMUM else obligation_mw(share, whole.mw)
            certified = self._certified.get((month, lse.casefold()))
            held = total((r.ucap_mw for r in certified if area in enclosing(r.area)), MW) if certified else None
            row = Obligation(
                month=month,
                lse=lse,
                area=area,
                share=share,
                requirement_mw=requirement,
                obligation_mw=None if whole.basis == MINIMUM else owed,
                certified_mw=held,
                position_mw=None if held is None else position_mw(held, owed),
                owed_mw=owed,
                basis=whole.basis,
                case=minimums[area].row.case,
                load_mw=mw,
            )
            note = "The position is against the requirement, as the auction's total is not given."
            self._results.put(row, note if certified and whole.basis == MINIMUM else "")


def _doubt_cleared_mw(row: Price, cleared: Figure, required: Figure) -> None:
    excess = cleared.value / required.value - 1 if required.value else Fraction()
    given = row.excess
    differs = given is not None and abs(excess - given.value) > _POSTED_TO
    if differs or not _LEAST_EXCESS <= excess <= _MOST_EXCESS:
        message = f"This is an excess of {show(excess, RATIO, 2)} over the requirement of {show(required.value, MW, 1)}"
        fix = f", not {given}. It was used: check areas." if differs else ". Give all LSEs' MW, Localities included."
        row.report(CLEARED_DOUBTFUL, Price.cleared_mw, message + fix)


def _lses(run: Run) -> dict[str, str]:
    names = [*run[LseLoad].values(LseLoad.lse).present, *run[LoadShift].values(LoadShift.to_lse).present]
    return {name.casefold(): name for name in names}


@each(Certified)
def certified_by_a_known_lse(run: Run, row: Certified) -> None:
    if (lses := run.once(_lses)) and row.lse.casefold() not in lses:
        hint = suggest(row.lse, lses.values())
        message = f"lse '{row.lse}' serves no load in lse_loads or load_shifts. Correct it.{hint}"
        row.report(REFERENCE_UNKNOWN, Certified.lse, message)


@each(Certified)
def certified_in_a_listed_period(run: Run, row: Certified) -> None:
    areas = run.once(Areas)
    areas.require(row.month.period, row, Certified.month)
    if row.area != "NYCA" and not any((row.month.period, one) in areas.rows for one in enclosing(row.area)[1:]):
        row.unused(Certified.area, f"areas has no {row.area}, so this counts only in the NYCA")
