"""`mitigation`, from checked input to results."""

from ...core.figure import constant, total
from ...core.results import Chart, Output, Results, View
from ...core.units import COUNT, USD
from ...running.command import Command, Run
from ..auction.market import Markets
from ..auction.tables import Curve
from . import floor_outputs, outputs
from .buyer_side import add_determinations
from .checks import check
from .deadlines import add_deadlines
from .exemptions import add_competitive_entry, add_grandfathered
from .exports import add_exports
from .floor_tables import EntryRequest, Facility, FloorResource, Grandfathered
from .offer_floors import OfferFloors
from .penalties import Penalties
from .pivotal import Structure
from .scr_floors import ScrFloors
from .screen import screen_month
from .tables import TABLES, AuctionDates, Scr, Settings


def _calculate(run: Run) -> None:
    entries = add_competitive_entry(run)
    run.once(OfferFloors).add(add_determinations(run, add_grandfathered(run), entries), entries)
    run.findings.stop_if_refused()
    structures = {month: Structure(run, market) for month, market in run.once(Markets).months.items()}
    for structure in structures.values():
        screen_month(run, structure)
    run.once(ScrFloors).add_results()
    add_exports(run, structures)
    run.once(Penalties).add_withheld()
    run.once(Penalties).add_results()
    add_deadlines(run)
    _summarise(run.results)


def _count(results: Results, label: str, output: Output, column: str, wanted: bool) -> None:
    if flags := results.figures(output, column):
        results.headlines.append((label, constant(sum(bool(flag) is wanted for flag in flags), COUNT)))


def _summarise(results: Results) -> None:
    results.title = "Capacity market mitigation"
    if results.tables[outputs.REFERENCE_LEVELS] or results.tables[outputs.PENALTIES]:
        results.headlines.append(("Penalties", total(results.figures(outputs.PENALTIES, "amount"), USD)))
    _count(results, "Resource-months that fail the offer screen", outputs.SCREEN, "complies", False)
    _count(results, "Examined Facilities with an Offer Floor", floor_outputs.DETERMINATIONS, "exempt", False)
    floors = (
        floor_outputs.DETERMINATIONS,
        floor_outputs.OFFER_FLOORS,
        outputs.SCR_FLOORS,
        floor_outputs.GRANDFATHERED,
        floor_outputs.COMPETITIVE_ENTRY,
    )
    if any(results.tables[output] for output in floors):
        results.remarks.append(
            "The buyer-side text that we follow predates the May 2022 exclusion of clean resources. "
            "Mark a facility that the exclusion covers as excluded."
        )
    penalties = View(
        "Penalties", outputs.PENALTIES, ("month", "party", "kind", "price_without", "price_with", "amount")
    )
    facilities = View(
        "Buyer-side determinations",
        floor_outputs.DETERMINATIONS,
        ("facility", "margin_a", "margin_b", "exempt", "offer_floor"),
    )
    results.views += [
        penalties,
        View("Reference levels", outputs.REFERENCE_LEVELS, ("month", "area", "available_mw", "reference_level")),
        View("Exports", outputs.EXPORT_TESTS, ("sale", "margin", "withheld", "reason")),
        facilities,
        View("Competitive entry", floor_outputs.COMPETITIVE_ENTRY, ("facility", "outcome", "reason")),
        View("Grandfathering", floor_outputs.GRANDFATHERED, ("facility", "exempt_mw", "remaining_mw")),
        View(
            "Deadlines",
            outputs.DEADLINES,
            ("month", "cost_request_by", "cost_determination_by", "host_load_request_by"),
        ),
    ]
    results.charts += [
        Chart(
            "Prices as cleared, and as they would have been",
            penalties,
            ("month", "party"),
            ("price_without", "price_with"),
            "column",
        ),
        Chart("Margins in tests (a) and (b): above zero is exempt", facilities, "facility", ("margin_a", "margin_b")),
    ]


COMMAND = Command(
    name="mitigation",
    tariff="Follows MST 23.4.5 from before the May 2022 exclusions. The auction and the terms of 23.2.1 are assumed.",
    settings=Settings,
    tables=TABLES,
    needs=((Curve, Facility, Grandfathered, EntryRequest, FloorResource, Scr, AuctionDates),),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("mitigation.xlsx",),
    check=check,
    calculate=_calculate,
    refuses_late=True,
)
