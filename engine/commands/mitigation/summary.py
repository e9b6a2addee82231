"""What a reader of `mitigation` came for: who pays what, which offers fail, and who has a floor."""

from ...core.figure import constant, total
from ...core.results import Chart, Results, View
from ...core.units import COUNT, MW, USD
from .floor_outputs import Determined, EntryOutcome, GrandfatheredCris, MonthlyFloor
from .outputs import AuctionPrice, Deadlines, ExportTest, PenaltyRow, PenaltyTotal, ReferenceLevel, Screened, ScrFloor


def summarise(results: Results) -> None:
    results.title = "Capacity market mitigation"
    _penalties(results)
    _offers(results)
    _floors(results)
    days = Deadlines.cost_request_by, Deadlines.cost_determination_by, Deadlines.host_load_request_by
    results.views.append(View.of("Deadlines", Deadlines, Deadlines.month, *days))


def _penalties(results: Results) -> None:
    penalties, row = results.rows(PenaltyRow), PenaltyRow
    if penalties or results.tables[ReferenceLevel.output]:
        results.headlines.append(("Penalties", total((one.amount for one in penalties), USD)))
    if sum(one.amount.value > 0 for one in results.rows(PenaltyTotal)) > 1:
        totals = View.of("Who pays", PenaltyTotal, PenaltyTotal.party, PenaltyTotal.amount, largest=PenaltyTotal.amount)
        results.views.append(totals)
        results.charts.append(Chart("Penalties by party", totals, "party", ("amount",)))
    columns = row.month, row.party, row.kind, row.mw, row.amount
    results.views += [
        View.of("Penalties", row, *columns, largest=row.amount),
        View.of("Exports", ExportTest, ExportTest.sale, ExportTest.margin, ExportTest.withheld, ExportTest.reason),
    ]


def _offers(results: Results) -> None:
    screened, row = results.rows(Screened), Screened
    failing = sum(not one.complies for one in screened)
    if screened:
        results.headlines.append(("Resource-months that fail the offer screen", constant(failing, COUNT)))
    if failing:
        columns = row.month, row.resource, row.breach_mw, row.reason
        results.views.append(View.of("Offers, the largest breach first", row, *columns, largest=row.breach_mw))
    if any(one.change.value for one in results.rows(AuctionPrice)):
        price = AuctionPrice
        prices = price.month, price.area, price.price, price.price_as_given
        results.views.append(View.of("Prices with caps and floors enforced", price, *prices, largest=price.change))
    level = ReferenceLevel
    results.views.append(
        View.of("Reference levels", level, level.month, level.area, level.available_mw, level.reference_level)
    )


def _floors(results: Results) -> None:
    facilities, row = results.rows(Determined), Determined
    if facilities:
        floored = [one.summer_mw for one in facilities if not one.exempt]
        results.headlines.append(("Examined Facilities with an Offer Floor", constant(len(floored), COUNT)))
        results.headlines.append(("Their UCAP in summer", total(floored, MW)))
    view = View.of(
        "Buyer-side determinations",
        row,
        row.facility,
        row.exempt,
        row.offer_floor,
        row.margin_a,
        row.margin_b,
        row.cleared_mw,
    ).calling(margin_a="Margin in test (a)", margin_b="Margin in test (b)")
    results.views.append(view)
    if sum(one.margin_a is not None for one in facilities) > 1:
        title = "Margins in tests (a) and (b): above zero is exempt"
        results.charts.append(Chart(title, view, "facility", ("margin_a", "margin_b")))
    if latest := {one.resource: one.released_mw for one in results.rows(MonthlyFloor)}:
        results.headlines.append(("UCAP released from Offer Floors", total(latest.values(), MW)))
    floor, entry, old, scr = MonthlyFloor, EntryOutcome, GrandfatheredCris, ScrFloor
    results.views += [
        View.of(
            "Offer Floors",
            floor,
            floor.resource,
            floor.month,
            floor.offer_floor,
            floor.months_cleared,
            floor.released_mw,
        ),
        View.of("SCR Offer Floors", scr, scr.scr, scr.offer_floor, scr.accepted_months, scr.reason),
        View.of("Competitive entry", entry, entry.facility, entry.outcome, entry.reason),
        View.of("Grandfathering", old, old.facility, old.exempt_mw, old.remaining_mw),
    ]
    if any(results.tables[table.output] for table in (row, floor, entry, old, scr)):
        results.remarks.append(
            "The buyer-side text that we follow predates the May 2022 exclusion of clean resources. "
            "Mark a facility that the exclusion covers as excluded."
        )
