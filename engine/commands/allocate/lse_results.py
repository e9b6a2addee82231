"""The result tables about LSEs. Every Highway has rows, so that the workbook can move one across its threshold."""

from collections import defaultdict

from ...core.figure import Figure, total
from ...core.results import Result, Shown, shown
from ...core.units import FLAG, MW, RATIO, TEXT, USD
from .class_year import ClassYear, if_built
from .highways import CONSTRUCTION
from .lses import SECTION, LseWeights, current_remainder, warn_unless_all_are_listed
from .upgrade_results import ADDED_CENT, OfUpgrade


class OfLse(Result):
    lse: Shown[str] = shown(TEXT, "The LSE.")


class LseShare(OfLse, OfUpgrade, table="lse_shares", keys=2):
    """Each LSE's part of each Highway upgrade: nothing where developers pay in full."""

    cost: Shown[Figure] = shown(USD, "Its part of the remainder.")
    indicative: Shown[Figure] = shown(FLAG, "Yes until the 60% trigger is met.")
    added_cent: Shown[Figure] = shown(USD, ADDED_CENT)
    current_cost: Shown[Figure] = shown(USD, "Its part at the latest estimate.")


class LseTotal(OfLse, table="lse_totals"):
    """Each LSE's weight and totals."""

    weight_mw: Shown[Figure] = shown(MW, "Its statewide requirement less its locational ones.")
    share: Shown[Figure | None] = shown(RATIO, "Its part of all the weights.")
    triggered_cost: Shown[Figure] = shown(USD, "Its cost on upgrades that are to be built.")
    indicative_cost: Shown[Figure] = shown(USD, "Its cost on upgrades that have not met the trigger.")
    total_cost: Shown[Figure] = shown(USD, "Both together.")
    current_cost: Shown[Figure] = shown(USD, "That total at the latest estimates.")


def add_lses(year: ClassYear, lses: LseWeights) -> dict[str, list[Figure]]:
    """Add the LSEs' shares and totals. Returns their shares of each upgrade."""
    results = year.run.results
    by_upgrade: dict[str, list[Figure]] = defaultdict(list)
    by_lse: dict[str, list[tuple[LseShare, Figure]]] = defaultdict(list)
    for one in year.highways:
        name, indicative = one.upgrade.upgrade, (~one.terms.triggered).named("indicative", CONSTRUCTION)
        parts, latest = lses.split(one.remainder_cost), current_remainder(one)
        current = parts if latest is one.remainder_cost else lses.split(latest)
        for lse, part in parts.items():
            row = LseShare(
                upgrade=name,
                lse=lse,
                cost=part.amount,
                indicative=indicative,
                added_cent=part.added,
                current_cost=current[lse].amount,
            )
            results.put(row, "Indicative until the upgrade is triggered." * bool(indicative))
            by_upgrade[name].append(part.amount)
            by_lse[lse].append((row, if_built(one, part.amount)))
    for lse, weight in lses.weights.items():
        whole = total((row.cost for row, _ in by_lse[lse]), USD).named("total cost", SECTION)
        firm = total((built for _, built in by_lse[lse]), USD).named("triggered cost", SECTION)
        results.put(
            LseTotal(
                lse=lse,
                weight_mw=weight,
                share=lses.share(lse),
                triggered_cost=firm,
                indicative_cost=whole - firm,
                total_cost=whole,
                current_cost=total((row.current_cost for row, _ in by_lse[lse]), USD).named("current cost", SECTION),
            )
        )
    if left := [one.remainder_cost for one in year.highways if one.lses_pay]:
        warn_unless_all_are_listed(year.run, lses, total(left, USD))
    return by_upgrade
