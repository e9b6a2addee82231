"""What a resource sold in a month, as the Installed Capacity Equivalent that it must offer (MST 5.12.7, 5.12.8)."""

from collections import defaultdict
from fractions import Fraction

from ...core.calendar import Month
from ...core.figure import Figure, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import CELL_BLANK, VALUE_RANGE
from .charges import ROWS_ADDED
from .readings import ICAP_EQUIVALENT
from .resources import FACT_DIFFERS, Resources
from .tables import Resource, Sale

SALE_REPEATED = Code("sale-repeated", "warning", "Two rows of `sales` are the same in every cell, and both were added.")
UCAP_STEP_MW = Fraction(1, 10)
"""UCAP is traded in tenths of a MW, so the ICAP worked back from it is only that close."""
_NEGLIGIBLE_MW = Fraction(1, 1000)


def _months(sale: Sale) -> list[Month]:
    return [sale.month] if isinstance(sale.month, Month) else sale.month.months


def sales_by_month(run: Run) -> dict[tuple[str, Month], list[Sale]]:
    """By the resource's name in lower case."""
    found: dict[tuple[str, Month], list[Sale]] = defaultdict(list)

    def add(sale: Sale) -> None:
        for month in _months(sale):
            found[sale.resource.casefold(), month].append(sale)

    run[Sale].check(add)
    return dict(found)


@rule("MST 5.12.7", MW, ICAP_EQUIVALENT)
def icap_equivalent_mw(ucap_mw: Figure, caf: Figure, derating_factor: Figure) -> Figure:
    """The UCAP sold, with its accreditation and its derating undone."""
    return ucap_mw / (caf * (1 - derating_factor))


def sale_icap_mw(sale: Sale, resource: Resource | None) -> Figure:
    """A sale as ICAP. A cell that it needs and lacks is refused."""
    if sale.icap_mw is not None:
        return sale.icap_mw
    ucap_mw = sale.ucap_mw
    if ucap_mw is None:
        return sale.need(Sale.icap_mw, "unless ucap_mw is given")
    if not ucap_mw.value:
        return ucap_mw
    if resource is None:
        fix = f"Give '{sale.resource}' a caf and a derating_factor in resources, or enter icap_mw here."
        sale.refuse(CELL_BLANK, Sale.ucap_mw, f"This UCAP cannot be turned into ICAP. {fix}")
    why = "to turn the UCAP sold into ICAP"
    caf, derating_factor = resource.need(Resource.caf, why), resource.need(Resource.derating_factor, why)
    if not caf.value * (1 - derating_factor.value):
        message = f"The factors at {resource.place(Resource.caf)} leave it no UCAP to sell. Correct either."
        sale.refuse(VALUE_RANGE, Sale.ucap_mw, message)
    return icap_equivalent_mw(ucap_mw, caf, derating_factor)


def is_sold(sale: Sale) -> bool:
    mw = sale.ucap_mw if sale.icap_mw is None else sale.icap_mw
    return mw is not None and mw.value > 0


def can_be_icap(sales: list[Sale], resource: Resource | None) -> bool:
    """Whether `sold_icap_mw` has what it needs."""
    if all(sale.icap_mw is not None or not is_sold(sale) for sale in sales):
        return True
    return resource is not None and resource.caf is not None and resource.derating_factor is not None


def sold_icap_mw(sales: list[Sale], resource: Resource | None) -> Figure:
    """All of a month's sales together: the obligation is rounded down once, on their sum."""
    each_mw = [sale_icap_mw(sale, resource) for sale in sales]
    return each_mw[0] if len(each_mw) == 1 else total(each_mw, MW).named("ICAP sold", "MST 5.12.7")


def leeway_mw(sales: list[Sale], resource: Resource | None) -> Fraction:
    """How far another figure for the same ICAP may lie from that of these sales, through rounding alone."""
    given = [(sale, sale.ucap_mw) for sale in sales if sale.icap_mw is None]
    ratios = (sale_icap_mw(sale, resource).value / mw.value for sale, mw in given if mw is not None and mw.value)
    return UCAP_STEP_MW * sum(ratios) + _NEGLIGIBLE_MW


@each(Sale)
def check_amounts(run: Run, sale: Sale) -> None:
    icap_mw, ucap_mw = sale.icap_mw, sale.ucap_mw
    if ucap_mw is None:
        sale.need(Sale.icap_mw, "unless ucap_mw is given")
    resource = run.once(Resources).of(sale.resource, _months(sale)[0])
    if icap_mw is None or ucap_mw is None or resource is None or sale.data.handed_over:
        return
    if resource.caf is not None and resource.derating_factor is not None:
        expected_mw = icap_mw * resource.caf * (1 - resource.derating_factor)
        if abs(expected_mw.value - ucap_mw.value) > UCAP_STEP_MW:
            message = f"{icap_mw} of ICAP was used, but by the factors in resources that is {expected_mw} of UCAP."
            sale.report(FACT_DIFFERS, Sale.ucap_mw, f"{message} Check which is right.")


def check_repeats(run: Run) -> None:
    for first, *others in run.once(sales_by_month).values() if not run[Sale].handed_over else ():
        seen: dict[tuple[object, ...], Sale] = {}
        for sale in (first, *others) if others else ():
            cells = tuple(sale.data.stored(column, sale.position) for column in Sale.table_columns.values())
            if (twin := seen.setdefault(cells, sale)) is not sale:
                message = f"This row is the same as {twin.place(Sale.resource)}, and both were added."
                sale.report(
                    SALE_REPEATED, Sale.resource, f"{message} If it is one sale, remove one; if two, merge them."
                )
            elif sale is not first:
                sale.report(ROWS_ADDED, Sale.month, "This sale was added to the resource's others of the month.")
