"""Whether an External Sale of Capacity is physical withholding, and its penalty (MST 23.4.5.4.1 to .3)."""

from collections import defaultdict
from collections.abc import Mapping

from ...core.calendar import Month
from ...core.figure import KW, Figure, all_of, any_of, cents, constant, total
from ...core.rules import rule
from ...core.units import MW, USD, USD_PER_KW_MONTH
from ...running.command import Run
from . import notes, outputs
from .penalties import MUST_OFFER, Comparison, Penalties, Penalty, margin
from .pivotal import Parties, Structure, mitigated_zones
from .tables import EXPORT, ExternalSale

_TEST = "MST 23.4.5.4.1"


@rule(_TEST, USD_PER_KW_MONTH)
def average_revenue(revenues_and_mws: list[tuple[Figure, Figure]]) -> Figure:
    """Net revenue over the Comparison Period, for each kW-month sold."""
    return total((revenue * mw for revenue, mw in revenues_and_mws), USD_PER_KW_MONTH) / total(
        (mw for _, mw in revenues_and_mws), MW
    )


@rule(_TEST, None, notes.EXPORT_PENALTY)
def is_withheld(could_buy_out: Figure, margin: Figure, pivotal: Figure, exempt: Figure) -> Figure:
    """An export is withheld if a Pivotal Supplier could have bought out of it, and earned 15% and $2.00 more at
    home."""
    return all_of((could_buy_out, margin >= 0, pivotal, ~exempt))


@rule(MUST_OFFER, USD, notes.EXPORT_PENALTY, notes.PUT_BACK)
def export_penalty(multiplier: Figure, average_increase: Figure, mw: Figure) -> Figure:
    """Where the average price rose by 15% and $2.00, each month pays 1.5 times that average rise."""
    return cents(multiplier * average_increase * KW * mw)


def add_exports(run: Run, structures: Mapping[Month, Structure]) -> None:
    sales: dict[str, list[ExternalSale]] = defaultdict(list)
    for row in run[ExternalSale].ordered():
        sales[row.sale].append(row)
    for rows in sales.values():
        _Sale(run, rows, structures).add()


class _Sale:
    def __init__(self, run: Run, rows: list[ExternalSale], structures: Mapping[Month, Structure]) -> None:
        self.run, self.rows, self.structures, self.penalties = run, rows, structures, run.once(Penalties)
        self.group, self.zones = run.once(Parties).group(rows[0].party), mitigated_zones(rows[0].zone)
        cleared = [area for area in self.zones if all(area in structures[row.month].available for row in rows)]
        tests = {area: any_of(self._pivotal(row, area) for row in rows) for area in cleared}
        self.area = next((area for area in reversed(cleared) if tests[area]), self.zones[-1])
        self.pivotal = tests[self.area]
        self.comparisons: list[Comparison] = [
            self.penalties.put_back(structures[r.month].market, self.area, [(r.zone, r.mw)]) for r in rows
        ]

    def _margin(self, difference: Figure, base: Figure, section: str) -> Figure:
        return margin(
            difference, base, self.run.parameters["export_ratio"], self.run.parameters["export_price"], section
        )

    def _others_mw(self, row: ExternalSale, area: str) -> Figure:
        if row.other_controlled_mw is not None and area == self.zones[-1]:
            return row.other_controlled_mw
        return self.structures[row.month].controlled.get((area, self.group), constant(0, MW))

    def _pivotal(self, row: ExternalSale, area: str) -> Figure:
        structure = self.structures[row.month]
        return structure.test(area, self._others_mw(row, area) + row.mw, structure.available[area] + row.mw)[1]

    def add(self) -> None:
        rows = self.rows
        at_home = [
            c.prices[1] if row.zone_revenue is None else row.zone_revenue
            for row, c in zip(rows, self.comparisons, strict=True)
        ]
        home = average_revenue([(revenue, row.mw) for revenue, row in zip(at_home, rows, strict=True)])
        away = average_revenue([(row.external_revenue, row.mw) for row in rows])
        passed, pivotal = self._margin(home - away, away, _TEST), self.pivotal
        buy_out = rows[0].figure(ExternalSale.could_buy_out)
        exempt = any_of(row.figure(ExternalSale.projection_exempt) for row in rows if row.projection_exempt is not None)
        withheld = is_withheld(buy_out, passed, pivotal, exempt)
        defences = {
            "It could not have bought out of the sale.": not buy_out,
            "It would not have earned enough more in the zone.": passed < 0,
            "The party is not pivotal.": not pivotal,
            "Its offers beat the ISO's projection.": exempt,
        }
        reason = " ".join(text for text, holds in defences.items() if holds) or "All three conditions are met."
        values = {
            "sale": rows[0].sale,
            "party": rows[0].party,
            "zone_revenue": home,
            "external_revenue": away,
            "margin": passed,
        }
        self.run.results.add(
            outputs.EXPORT_TESTS, values | {"pivotal": pivotal, "withheld": withheld, "reason": reason}
        )
        if withheld:
            self._penalise()

    def _penalise(self) -> None:
        without, with_them = (
            (total((one.prices[side] for one in self.comparisons), USD_PER_KW_MONTH) / len(self.rows)).named(
                "average price", MUST_OFFER
            )
            for side in (0, 1)
        )
        passed = self._margin(without - with_them, with_them, MUST_OFFER)
        for row, comparison in zip(self.rows, self.comparisons, strict=True):
            mw = row.mw + self._others_mw(row, self.area)
            if passed < 0:
                self.penalties.not_offered(row.party, row.sale, comparison, mw, EXPORT)
                continue
            amount = export_penalty(self.run.parameters["penalty_multiplier"], without - with_them, mw).given(
                passed >= 0
            )
            note = "On the average prices of the Comparison Period."
            self.penalties.found.append(Penalty(row.party, EXPORT, row.sale, comparison, mw, amount, passed, note))
