"""Whether an External Sale of Capacity is physical withholding, and its penalty (MST 23.4.5.4.1 to .3)."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

from ...core.calendar import Month
from ...core.figure import KW, Figure, all_of, any_of, cents, total
from ...core.findings import Code
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, USD, USD_PER_KW_MONTH
from ...core.zones import areas_of
from ...running.command import Run
from ...tables.codes import VALUE_INVALID
from . import readings
from .codes import FACTS_DISAGREE
from .holdings import CONTROL_UNKNOWN, added_mw
from .outputs import ExportTest
from .parties import GJ, Parties, mitigated_zones
from .penalties import MUST_OFFER, Comparison, Penalties, Penalty, margin, must_offer_penalty
from .pivotal import KeptOut, Structure
from .tables import EXPORT, ExternalSale, Withheld
from .withholding import charged_mw, mw_as_given

PERIOD_GAP = Code("comparison-period-gap", "warning", "An export has no row for a month inside its Comparison Period.")
_TEST = "MST 23.4.5.4.1"
_OF_A_SALE = (ExternalSale.party, ExternalSale.zone, ExternalSale.could_buy_out, ExternalSale.projection_exempt)


@rule(_TEST, USD_PER_KW_MONTH)
def average_revenue(revenues_and_mws: list[tuple[Figure, Figure]]) -> Figure:
    """Net revenue over the Comparison Period, for each kW-month sold."""
    earned = total((revenue * mw for revenue, mw in revenues_and_mws), USD_PER_KW_MONTH)
    return earned / total((mw for _, mw in revenues_and_mws), MW)


@rule(_TEST, None, readings.EXPORT_PENALTY)
def is_withheld(could_buy_out: Figure, margin: Figure, pivotal: Figure, exempt: Figure) -> Figure:
    """An export is withheld if a Pivotal Supplier could have bought out of it, and earned 15% and $2.00 more at
    home."""
    return all_of((could_buy_out, margin >= 0, pivotal, ~exempt))


@rule(MUST_OFFER, USD, readings.EXPORT_PENALTY, readings.PUT_BACK)
def export_penalty(multiplier: Figure, average_increase: Figure, mw: Figure) -> Figure:
    """Where the average price rose by 15% and $2.00, each month pays 1.5 times that average rise."""
    return cents(multiplier * average_increase * KW * mw)


@dataclass(eq=False)
class _Sale:
    rows: list[ExternalSale]
    """One for each month, in order."""

    @property
    def first(self) -> ExternalSale:
        return self.rows[0]

    @cached_property
    def away(self) -> Figure:
        return average_revenue([(row.external_revenue, row.mw) for row in self.rows])

    @cached_property
    def exempt(self) -> Figure:
        return any_of(r.figure(ExternalSale.projection_exempt) for r in self.rows if r.projection_exempt is not None)


def _sales(run: Run) -> list[_Sale]:
    rows: dict[str, list[ExternalSale]] = defaultdict(list)
    for row in run[ExternalSale].ordered():
        rows[row.sale].append(row)
    return [_Sale(months) for months in rows.values()]


def sales_hold_together(run: Run) -> None:
    """23.4.5.4.1 judges the Comparison Period as a whole, so what each month's row says of the sale counts."""
    run.once(_compare_months)


def _compare_months(run: Run) -> None:
    for sale in _sales(run):
        for earlier, row in pairwise(sale.rows):
            for column in _OF_A_SALE:
                ours, theirs = (run[ExternalSale].stored(column, one.position) or None for one in (row, sale.first))
                if ours != theirs:
                    message = (
                        f"This sale has another {column.name} in {sale.first.month}. Correct either, or name two sales."
                    )
                    row.report(VALUE_INVALID, column, message)
            if row.month != earlier.month + 1:
                message = (
                    f"This sale has no row for {earlier.month + 1}, so its averages leave that out. Add it, or name "
                    "two sales."
                )
                row.report(PERIOD_GAP, ExternalSale.month, message)


def add_exports(run: Run, structures: Mapping[Month, Structure]) -> None:
    sales, parties = _sales(run), run.once(Parties)
    own: dict[str, list[_Sale]] = defaultdict(list)
    for sale in sales:
        own[parties.group(sale.first.party)].append(sale)
    exporters = {group: _Exporter(run, group, its, structures) for group, its in own.items()}
    for sale in sales:
        exporters[parties.group(sale.first.party)].test(sale)
    for exporter in exporters.values():
        exporter.penalise()


def _rows_in(month: Month, sales: list[_Sale]) -> list[ExternalSale]:
    return [row for sale in sales for row in sale.rows if row.month == month]


class _Exporter:
    """A party and its affiliates, with all of their sales."""

    def __init__(self, run: Run, group: str, sales: list[_Sale], structures: Mapping[Month, Structure]) -> None:
        self._run, self._group, self._sales, self._structures = run, group, sales, structures
        self._withheld: dict[_Sale, str] = {}
        """With the zone in which each is tested."""

    def _margin(self, difference: Figure, base: Figure, section: str) -> Figure:
        parameters = self._run.parameters
        return margin(difference, base, parameters["export_ratio"], parameters["export_price"], section)

    def _put_back(self, area: str, rows: list[ExternalSale]) -> Comparison:
        mws = [KeptOut(row.zone, row.mw, row.resource) for row in rows]
        return Comparison.put_back(
            self._structures[rows[0].month], area, mws, [(zone, mw.value) for zone, mw, _ in mws]
        )

    def _mw(self, area: str, rows: list[ExternalSale]) -> Figure:
        """Some of a month's exports, and all else that the party controls in a zone."""
        structure = self._structures[rows[0].month]
        given = mw_as_given(structure, self._group, area, rows)
        return (
            charged_mw([row.mw for row in rows], structure.controlled_mw(area, self._group)) if given is None else given
        )

    def _pivotal_in(self, area: str, month: Month) -> Figure:
        structure = self._structures[month]
        if found := structure.pivotal.get((area, self._group)):
            return found
        rows = [row for row in _rows_in(month, self._sales) if area in areas_of(row.zone)]
        available = structure.available[area] + added_mw([row.mw for row in rows])
        if pivotal := structure.test(area, self._mw(area, rows), available)[1]:
            structure.doubt_level(area)
        return pivotal

    def _pivotal(self, sale: _Sale) -> dict[str, Figure]:
        """For each zone that holds the sale and has an auction throughout, the smallest last."""
        months = [row.month for row in sale.rows]
        return {
            area: any_of(self._pivotal_in(area, month) for month in months)
            for area in mitigated_zones(sale.first.zone)
            if all(area in self._structures[month].available for month in months)
        }

    def _at_home(self, sale: _Sale, area: str) -> Figure:
        """What a sale would have earned in the zone. The party would bring back those that earn least outside first."""
        back = [
            other
            for other in self._sales
            if other is sale or (other.first.could_buy_out and not other.exempt and other.away <= sale.away)
        ]
        revenues = [
            self._put_back(area, _rows_in(row.month, back)).prices[1] if row.zone_revenue is None else row.zone_revenue
            for row in sale.rows
        ]
        return average_revenue([(revenue, row.mw) for revenue, row in zip(revenues, sale.rows, strict=True)])

    def test(self, sale: _Sale) -> None:
        tests = self._pivotal(sale)
        area = next((area for area in reversed(tests) if tests[area]), [*tests][-1])
        home, buy_out = self._at_home(sale, area), sale.first.figure(ExternalSale.could_buy_out)
        passed = self._margin(home - sale.away, sale.away, _TEST)
        withheld = is_withheld(buy_out, passed, tests[area], sale.exempt)
        defences = {
            "It could not have bought out of the sale.": not buy_out,
            "It would not have earned enough more in the zone.": passed < 0,
            "The party is not pivotal.": not tests[area],
            "Its offers beat the ISO's projection.": sale.exempt,
        }
        row = ExportTest(
            sale=sale.first.sale,
            party=sale.first.party,
            zone_revenue=home,
            external_revenue=sale.away,
            margin=passed,
            pivotal=tests[area],
            withheld=withheld,
            reason=" ".join(text for text, holds in defences.items() if holds) or "All three conditions are met.",
        )
        self._run.results.put(row)
        if buy_out and passed >= 0 and not sale.exempt:
            self._doubt_control(sale)
        if withheld:
            self._withheld[sale] = area

    def _doubt_control(self, sale: _Sale) -> None:
        """A blank is worked out from the auction, which may not show the party at all."""
        for row in sale.rows:
            holdings = self._structures[row.month].holdings.values()
            if not any(self._group in one.controlled for one in holdings) and row.other_controlled_mw is None:
                message = (
                    f"{row.party} is not in the auction of {row.month}, so we took it to control nothing but its "
                    "exports. Check its name, or enter its other MW: 0 if it has none."
                )
                row.report(CONTROL_UNKNOWN, ExternalSale.other_controlled_mw, message)

    def penalise(self) -> None:
        """Sales whose months overlap are one violation."""
        violations: list[list[_Sale]] = []
        for sale in sorted(self._withheld, key=lambda sale: sale.first.month):
            if not violations or all(other.rows[-1].month < sale.first.month for other in violations[-1]):
                violations.append([])
            violations[-1].append(sale)
        for sales in violations:
            in_gj = all(self._pivotal(sale).get(GJ) for sale in sales)
            parts = [(self._withheld[sale], sale) for sale in sales]
            self._run.once(Penalties).assess(parts, self._charge, in_gj, sales[0].first.place(ExternalSale.zone))

    def _doubt_repeats(self, sales: list[ExternalSale]) -> None:
        """A finding that an export is withheld is easily entered in both tables."""
        for row, sale in product(self._run[Withheld], sales):
            alike = (row.month, row.zone) == (sale.month, sale.zone) and row.mw.equals(sale.mw)
            units = {name.casefold() for name in (row.resource, sale.resource) if name}
            if alike and len(units) < 2 and self._run.once(Parties).group(row.party) == self._group:
                message = f"The export '{sale.sale}' has the same MW, and both pay. If they are one, remove this row."
                row.report(FACTS_DISAGREE, Withheld.mw, message)

    def _charge(self, area: str, sales: list[_Sale]) -> list[Penalty]:
        monthly = [_rows_in(month, sales) for month in sorted({row.month for sale in sales for row in sale.rows})]
        comparisons, multiplier = (
            [self._put_back(area, rows) for rows in monthly],
            self._run.parameters["penalty_multiplier"],
        )
        without, with_them = (
            (total((one.prices[side] for one in comparisons), USD_PER_KW_MONTH) / len(monthly)).named(
                "average price", MUST_OFFER
            )
            for side in (0, 1)
        )
        passed, due = self._margin(without - with_them, with_them, MUST_OFFER), []
        for rows, comparison in zip(monthly, comparisons, strict=True):
            self._doubt_repeats(rows)
            party, mw = self._run.once(Parties).liable(row.party for row in rows), self._mw(area, rows)
            names = party, EXPORT, listed([row.sale for row in rows], most=3)
            if passed < 0:
                amount = must_offer_penalty(multiplier, comparison.increase, mw).resting_on(readings.EXPORT_PENALTY)
                due.append(Penalty(*names, comparison, mw, amount))
            else:
                amount = export_penalty(multiplier, without - with_them, mw).given(passed >= 0)
                due.append(
                    Penalty(*names, comparison, mw, amount, passed, "On the average prices of the Comparison Period.")
                )
        return due
