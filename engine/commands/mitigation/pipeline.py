"""`mitigation`, from checked input to results."""

from ...running.command import Command, Run
from ..auction.tables import Curve
from .buyer_side import add_determinations
from .checks import check
from .deadlines import add_deadlines
from .exemptions import add_competitive_entry, add_grandfathered
from .exports import add_exports
from .floor_tables import EntryRequest, FloorResource, Grandfathered
from .forecast_tables import Facility
from .offer_floors import OfferFloors
from .outputs import OUTPUTS
from .penalties import Penalties
from .pivotal import Structure
from .scr_floors import ScrFloors
from .screen import Screen
from .settings import Settings
from .shares import add_shares
from .spot import Spot, auction_markets
from .summary import summarise
from .tables import TABLES, Affiliate, AuctionDates, GoingForwardCost, Scr
from .untested_zones import report_untested_zones
from .withholding import Withholding


def _calculate(run: Run) -> None:
    entries = add_competitive_entry(run)
    floors = OfferFloors(run, add_determinations(run, add_grandfathered(run), entries), entries)
    run.findings.stop_if_refused()
    # In order of time, since what clears in one month can end a floor in the next.
    structures = {
        month: _auction(run, Spot(run, market), floors) for month, market in run.once(auction_markets).items()
    }
    floors.add_results()
    run.once(ScrFloors).add_results()
    add_exports(run, structures)
    add_shares(run, run.once(Penalties).add_results())
    add_deadlines(run)
    summarise(run.results)


def _auction(run: Run, spot: Spot, floors: OfferFloors) -> Structure:
    """Screen a month's offers, clear them within their bounds, and charge for what that shows."""
    structure = Structure(run, spot, floors)
    screen = Screen(run, structure, floors)
    for holding in structure.holdings.values():
        screen.add(holding)
    report_untested_zones(run, structure)
    spot.enforce(screen.moves)
    spot.add_results()
    floors.record(spot, structure.holdings)
    run.once(ScrFloors).settle(spot)
    run.once(Withholding).add(structure, screen.unoffered)
    return structure


COMMAND = Command(
    name="mitigation",
    tariff="Follows MST 23.4.5 from before the May 2022 exclusions. The auction and the terms of 23.2.1 are assumed.",
    settings=Settings,
    tables=TABLES,
    needs=((Curve, Facility, Grandfathered, EntryRequest, FloorResource, Scr, AuctionDates),),
    altered_by=(Affiliate, GoingForwardCost),
    outputs=OUTPUTS,
    home=__file__,
    samples=("mitigation.xlsx",),
    check=check,
    calculate=_calculate,
    refuses_late=True,
)
