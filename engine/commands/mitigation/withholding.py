"""The penalties for physical withholding, and for Mitigated UCAP that is not offered (MST 23.4.5.6.3, 23.4.5.4.2)."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core.calendar import Month
from ...core.figure import KW, Figure, cents, greater, lesser, where
from ...core.findings import Code, Place
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, USD
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import KEY_REPEATED
from ..auction.resource_checks import ROUNDING_MW
from . import readings
from .codes import FACTS_DISAGREE
from .holdings import NO_MW, RESOURCE_UNNAMED, added_mw
from .parties import GJ, NYC, Parties, smallest_zone
from .penalties import PHYSICAL, Comparison, Penalties, Penalty, margin, must_offer_penalty
from .pivotal import KeptOut, Structure
from .settings import CONTINUES, Settings
from .tables import NOT_OFFERED, WITHHOLDING, ExternalSale, Withheld

PENALTY_CONTINUES = Code(
    "penalty-continues", "note", "A penalty lasts until the withholding is justified, but a later month has no row."
)


class Lot(NamedTuple):
    """MW that a group kept out of the auction."""

    group: str
    area: str
    """The smallest zone in which they are tested."""
    zone: str
    mw: Figure
    resource: str | None
    row: Withheld | None = None
    """None for MW that the screen found."""
    unseen: Fraction = Fraction()
    """The part of them that the zone's available UCAP leaves out."""


@rule(PHYSICAL, USD, readings.PUT_BACK, readings.RETEST)
def withholding_penalty(multiplier: Figure, increase: Figure, mw: Figure, margin: Figure) -> Figure:
    """If the price rose by 5% and $0.50, the party pays 1.5 times the rise on all that it withheld or controls."""
    return where(margin >= 0, cents(multiplier * increase * KW * mw), 0)


@rule(PHYSICAL, USD, readings.PUT_BACK)
def continuing_penalty(multiplier: Figure, increase: Figure, mw: Figure) -> Figure:
    """With `withholding_penalty` set to continue, a party whose withholding has passed the test pays on any rise."""
    return cents(multiplier * increase * KW * mw)


@rule(PHYSICAL, MW)
def charged_mw(withheld_mw: list[Figure], other_controlled_mw: Figure) -> Figure:
    """All the MW withheld, and the others under common Control once."""
    return added_mw(withheld_mw) + other_controlled_mw


def _first_rows(run: Run) -> dict[tuple[object, ...], int]:
    return {}


@each(Withheld)
def entered_once(run: Run, row: Withheld) -> None:
    key = row.month, row.party, row.zone, row.kind or WITHHOLDING, row.resource, row.decision
    first = run[Withheld][run.once(_first_rows).setdefault(key, row.position)]
    if first.kind != row.kind:
        row.report(KEY_REPEATED, Withheld.kind, f"A blank means {WITHHOLDING}, so this repeats a row. Join the two.")


def mw_as_given(structure: Structure, group: str, area: str, rows: Sequence[Withheld | ExternalSale]) -> Figure | None:
    """The MW that a penalty in a zone falls on, if the rows that lie there say what else the party controls."""
    given = [
        (row, mw) for row in rows if smallest_zone(row.zone) == area and (mw := row.other_controlled_mw) is not None
    ]
    if not given:
        return None
    withheld, (row, most) = [row.mw for row in rows], max(given, key=lambda one: one[1].value)
    column, mw = row.table_columns["other_controlled_mw"], charged_mw(withheld, most)
    if len({other.value for _, other in given}) > 1:
        if len({one.mw.value + other.value for one, other in given}) == 1:
            # Each row counts the MW of the other rows among its own other MW.
            mw = greater(row.mw + most, added_mw(withheld))
        else:
            message = (
                f"The rows of {group} for {structure.month} differ in this, so we took the greatest. Make them agree."
            )
            row.report(FACTS_DISAGREE, column, message)
    if (controlled := structure.controlled_mw(area, group)) > mw:
        message = (
            f"The auction shows {group} in Control of {controlled} in {area} in {structure.month}, but the penalty "
            f"falls on only {mw}. Correct this, or the offers."
        )
        row.report(FACTS_DISAGREE, column, message)
    elif (offered := structure.offered_mw(area, group)) > most + ROUNDING_MW:
        message = (
            f"{group} offers {offered} in {area} in {structure.month}, which is more than this. If the withheld MW are "
            "among those, they count twice: take them out of the offers. If not, correct this."
        )
        row.report(FACTS_DISAGREE, column, message)
    return mw


class Withholding:
    """Follows the parties through the months, which must come in order."""

    def __init__(self, run: Run) -> None:
        self._run, self._parties = run, run.once(Parties)
        self._findings: dict[Month, list[Lot]] = defaultdict(list)
        for row in run[Withheld].ordered():
            lot = Lot(self._parties.group(row.party), smallest_zone(row.zone), row.zone, row.mw, row.resource, row)
            self._findings[row.month].append(lot)
        self._passed: dict[tuple[str, str | None, str], Withheld] = {}
        """The decisions that have been penalised, by group, name and zone, each with its latest row."""

    def add(self, structure: Structure, unoffered: list[Lot]) -> None:
        violations: dict[tuple[str, str, str | None], list[Lot]] = defaultdict(list)
        for lot in _counted_once(structure, unoffered, self._findings[structure.month]):
            kind = (lot.row.kind or WITHHOLDING) if lot.row else NOT_OFFERED
            violations[lot.group, kind, lot.row.decision if lot.row else None].append(lot)
        for (group, decision, _), row in self._passed.items():
            if row.month + 1 == structure.month and (group, WITHHOLDING, decision) not in violations:
                message = (
                    f"The penalty lasts until this is justified (MST 23.4.5.6.3), but {structure.month} has no row."
                )
                row.report(PENALTY_CONTINUES, Withheld.month, message)
        for (group, kind, decision), lots in violations.items():
            rows = [lot.row for lot in lots if lot.row]
            in_gj = GJ in structure.levels and (len(rows) == len(lots) or bool(structure.pivotal.get((GJ, group))))
            charge = partial(self._charge, structure, kind, decision)
            place = rows[0].place(Withheld.zone) if rows else Place()
            for one in self._run.once(Penalties).assess([(lot.area, lot) for lot in lots], charge, in_gj, place):
                if kind == WITHHOLDING and one.amount.value:
                    self._passed[group, decision, one.comparison.area] = rows[0]

    def _charge(
        self, structure: Structure, kind: str, decision: str | None, area: str, lots: list[Lot]
    ) -> list[Penalty]:
        group, rows, parameters = lots[0].group, [lot.row for lot in lots if lot.row], self._run.parameters
        mws = [KeptOut(lot.zone, lot.mw, lot.resource) for lot in lots]
        new_mws = [(lot.zone, lot.mw.value * lot.unseen) for lot in lots]
        comparison = Comparison.put_back(structure, area, mws, new_mws)
        mw, party, subject = _mw(structure, group, area, lots), group, area
        if len(rows) == len(lots):
            zones = sorted({row.zone for row in rows})
            party = self._parties.liable(row.party for row in rows)
            subject = f"{decision}, " * bool(decision) + f"zone{'s' * (len(zones) > 1)} {listed(zones)}"
        terms = parameters["penalty_multiplier"], comparison.increase, mw
        if kind == NOT_OFFERED:
            return [Penalty(party, kind, subject, comparison, mw, must_offer_penalty(*terms))]
        least = parameters["withholding_ratio"], parameters["withholding_price"]
        passed = margin(comparison.increase, comparison.prices[1], *least, PHYSICAL)
        amount, note = withholding_penalty(*terms, passed), ""
        if passed < 0 and (group, decision, area) in self._passed:
            if self._run.settings(Settings).withholding_penalty == CONTINUES:
                amount, note = continuing_penalty(*terms), "It continues from an earlier month."
            else:
                note = f"It passed the test earlier, and would cost {continuing_penalty(*terms)} with no retest."
        return [Penalty(party, kind, subject, comparison, mw, amount, passed, note)]


def _mw(structure: Structure, group: str, area: str, lots: list[Lot]) -> Figure:
    """The MW that a penalty falls on."""
    rows, controlled = [lot.row for lot in lots if lot.row], structure.controlled_mw(area, group)
    if not rows:
        return controlled
    mw = mw_as_given(structure, group, area, rows)
    if mw is None:
        # The rows give NYC's MW, and the auction those in the rest of G-J.
        in_city = _mw(structure, group, NYC, [lot for lot in lots if lot.row])
        mw = (in_city + controlled - structure.controlled_mw(NYC, group)).named("charged", PHYSICAL, MW)
    return mw if len(rows) == len(lots) else greater(mw, controlled)


def _counted_once(structure: Structure, unoffered: list[Lot], found: list[Lot]) -> list[Lot]:
    """The findings, and the MW not offered less any that a finding with no resource must be about.

    Those are the MW that the auction shows under the party's Control beyond the finding's other controlled MW.
    """
    left, seen = [], dict[tuple[str, str], Fraction]()
    unnamed: dict[tuple[str, str], list[Withheld]] = defaultdict(list)
    for lot in found:
        if lot.row and lot.row.resource is None:
            unnamed[lot.group, lot.zone].append(lot.row)
    pooled: dict[tuple[str, str], list[Lot]] = defaultdict(list)
    for lot in unoffered:
        pooled[lot.group, lot.zone].append(lot)
    for (group, zone), lots in pooled.items():
        mw, same = added_mw([lot.mw for lot in lots]), NO_MW
        if rows := unnamed.get((group, zone)):
            others = greater(*(row.other_controlled_mw for row in rows))
            beyond = greater(structure.controlled_mw(smallest_zone(zone), group) - others, 0)
            same = lesser(beyond, added_mw([row.mw for row in rows]), mw)
            message = (
                f"{group} also left {mw} unoffered in zone {zone}. From other_controlled_mw we took {same} of those "
                "to be these. Name the unit in resource."
            )
            rows[0].report(RESOURCE_UNNAMED, Withheld.resource, message)
            seen[group, zone] = same.value / (sum(row.mw.value for row in rows) or 1)
        for lot in lots:
            if lot.mw > same:
                left.append(lot._replace(mw=lot.mw - same) if same.value else lot)
            same = greater(same - lot.mw, 0) if same.value else same
    for lot in found:
        if lot.row and lot.row.resource:
            holding = structure.holdings.get(lot.row.resource.casefold())
            left.append(lot._replace(unseen=Fraction(not (holding and holding.resource))))
        else:
            left.append(lot._replace(unseen=1 - seen.get((lot.group, lot.zone), Fraction())))
    return left
