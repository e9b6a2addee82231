"""External CRIS: the conversion of the Quebec rights, and the offer cap (MST 5.12.2.3, 5.12.2.4)."""

from collections import defaultdict
from datetime import datetime, time

from ...core.figure import Figure, constant, greater, lesser, total
from ...core.findings import Code
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import MW, NUMBER, USD_PER_KW_MONTH, day_of
from ...running.command import Run
from ...tables.codes import VALUE_RANGE
from . import readings
from .external_tables import ExternalOffer, QuebecRequest
from .outputs import OfferCap, QuebecAward

REQUEST_DROPPED = Code(
    "request-dropped", "warning", "A Quebec conversion request was late or too short, and gets nothing."
)
OWN_REQUESTS = Code("own-requests", "note", "The Quebec rights were shared among one entity's requests alone.")
_PRORATION = "MST 5.12.2.3.4"
_CLOSING_TIME = time(17)
Season = dict[QuebecRequest, tuple[Figure, Figure]]
"""Each request's MW and Specified Minimum."""


@rule(_PRORATION, NUMBER)
def weight(mw: Figure, years: Figure, most_years: Figure) -> Figure:
    """A request weighs its MW times its length, counting twenty years at most."""
    return mw * lesser(years, most_years)


@rule(_PRORATION, MW, readings.QUEBEC_CAP)
def prorated_mw(limit_mw: Figure, weight: Figure, all_weights: Figure, requested_mw: Figure) -> Figure:
    """When the requests exceed the limit, it is shared by weight."""
    return lesser(limit_mw * weight / all_weights, requested_mw)


@rule("MST 5.12.2.4", USD_PER_KW_MONTH)
def offer_cap(
    multiplier: Figure, curve_price: Figure, external_price: Figure | None, reservation_cost: Figure | None
) -> Figure:
    """The higher of 1.1 times the NYCA curve's price, and the price abroad less the cost of getting there."""
    own = multiplier * curve_price
    return (
        own if external_price is None or reservation_cost is None else greater(own, external_price - reservation_cost)
    )


def _convert(requests: Season, parameters: Parameters) -> dict[QuebecRequest, Figure]:
    """Prorate; drop every request that then falls below its minimum; and repeat among the rest."""
    limit, left = parameters["quebec_limit_mw"], dict(requests)
    awards: dict[QuebecRequest, Figure] = {}
    weights = {row: weight(mw, row.years, parameters["quebec_most_years"]) for row, (mw, _) in requests.items()}
    while left:
        fits = total((mw for mw, _ in left.values()), MW).named("MW requested", _PRORATION) <= limit
        if fits:
            return awards | {row: mw.named("award", _PRORATION, because=[fits]) for row, (mw, _) in left.items()}
        whole = total((weights[row] for row in left), NUMBER).named("all weights", _PRORATION)
        shares = {row: prorated_mw(limit, weights[row], whole, mw) for row, (mw, _) in left.items()}
        short = {row: test for row, share in shares.items() if (test := share < left[row][1])}
        if not short:
            return awards | shares
        awards |= {row: constant(0, MW).named("award", _PRORATION, because=[test]) for row, test in short.items()}
        left = {row: terms for row, terms in left.items() if row not in short}
    return awards


def _stands(row: QuebecRequest, parameters: Parameters) -> bool:
    deadline = datetime.combine(day_of(parameters["quebec_deadline"].value), _CLOSING_TIME)
    if row.received and row.received > deadline:
        row.report(
            REQUEST_DROPPED,
            QuebecRequest.received,
            f"Requests were due by {deadline:%Y-%m-%d %H:%M}, so this one gets nothing.",
        )
    elif row.years < (least := parameters["quebec_least_years"]):
        row.report(
            REQUEST_DROPPED, QuebecRequest.years, f"A commitment runs at least {least}, so this one gets nothing."
        )
    else:
        return True
    return False


def add_quebec_awards(run: Run) -> None:
    rows = run[QuebecRequest].ordered()
    standing = [row for row in rows if _stands(row, run.parameters)]
    summer = _convert({row: (row.summer_mw, row.summer_minimum_mw) for row in standing}, run.parameters) if rows else {}
    terms = {row: (row.winter_mw, row.winter_minimum_mw) for row in standing}
    asked = {row: (mw, least) for row, (mw, least) in terms.items() if mw is not None and least is not None}
    winter = _convert(asked, run.parameters) if asked else {}
    if len({row.entity for row in rows}) == 1:
        message = "These are taken as all the requests. Any other entity's would share the same limit."
        rows[0].report(OWN_REQUESTS, QuebecRequest.entity, message)
    nothing = constant(0, MW)
    for row in rows:
        award = QuebecAward(
            entity=row.entity,
            request=row.request,
            summer_mw=summer.get(row, nothing),
            winter_mw=None if row.winter_mw is None else winter.get(row, nothing),
        )
        run.results.put(award, "" if row in summer else "It does not meet the terms.", section=_PRORATION)


def add_offer_caps(run: Run) -> None:
    for row in run[ExternalOffer].ordered():
        cap = offer_cap(
            run.parameters["offer_cap_multiplier"], row.curve_price, row.external_price, row.reservation_cost
        )
        run.results.put(OfferCap(month=row.month, resource=row.resource, offer_cap=cap))


def requests_are_within_limits(run: Run) -> None:
    asked: dict[str, list[Figure]] = defaultdict(list)

    def within_limit(row: QuebecRequest) -> None:
        asked[row.entity].append(row.summer_mw)
        if (mw := total(asked[row.entity], MW)) > (limit := run.parameters["quebec_limit_mw"]):
            row.report(
                VALUE_RANGE,
                QuebecRequest.summer_mw,
                f"'{row.entity}' asks for {mw} in all, above {limit} (MST 5.12.2.3.3). Lower it.",
            )

    def summer(row: QuebecRequest) -> None:
        if row.summer_minimum_mw > row.summer_mw:
            row.report(VALUE_RANGE, QuebecRequest.summer_minimum_mw, "The minimum exceeds the request. Correct either.")

    def winter(row: QuebecRequest) -> None:
        if row.winter_minimum_mw is not None and row.winter_minimum_mw.value:
            row.need(QuebecRequest.winter_mw, "with a winter minimum")
        if row.winter_mw is not None and row.winter_mw > row.summer_mw:
            row.report(
                VALUE_RANGE, QuebecRequest.winter_mw, "Winter MW may not exceed summer MW (OATT 25.7.11.1). Lower it."
            )
        elif row.winter_mw is not None and row.need(QuebecRequest.winter_minimum_mw, "with winter MW") > row.winter_mw:
            row.report(VALUE_RANGE, QuebecRequest.winter_minimum_mw, "The minimum exceeds the request. Correct either.")

    run[QuebecRequest].check(within_limit, summer, winter)
