"""The deficiency charge for External suppliers that miss a Supplemental Resource Evaluation (MST 5.12.12.2)."""

import numpy as np

from ...core.figure import KW, Figure, cents, greater, total
from ...core.rules import rule
from ...core.units import COUNT, MW, USD
from ...running.command import Run
from ...tables.grouping import Groups, Positions
from .charges import BIDDING_SECTION, Assessment, Charge, Check, charge_date
from .log import Log, key_of
from .notes import SRE_HOURS
from .pricing import Prices
from .tables import SRE, Event


@rule(BIDDING_SECTION, MW)
def sre_shortfall_mw(icap_mw: Figure, excused_mw: Figure | None, delivered_mw: Figure) -> Figure:
    """What an hour's delivery lacks, after the MW that are excused. A surplus offsets no other hour."""
    return greater((icap_mw if excused_mw is None else icap_mw - excused_mw) - delivered_mw, 0)


@rule(BIDDING_SECTION, MW, SRE_HOURS)
def average_shortfall_mw(shortfalls_mw: list[Figure], hours: Figure) -> Figure:
    """The shortfalls are spread over all of the month's SRE hours."""
    return total(shortfalls_mw, MW) / hours


@rule(BIDDING_SECTION, USD)
def sre_charge(multiplier: Figure, price: Figure, average_shortfall_mw: Figure) -> Figure:
    """A month's charge is a multiple of the spot price on the average shortfall."""
    return cents(multiplier * price * KW * average_shortfall_mw)


def assess(run: Run, assessment: Assessment) -> Positions:
    """Add each resource's monthly charge. Returns the rows with a shortfall, which displace other sanctions."""
    log, events = run.once(Log), run[Event]
    missed: list[int] = []
    rows = log.billed(SRE)
    for members in Groups(log.series.ids[rows]).members():
        month = rows[members][np.argsort(log.slots[rows[members]])]
        hours = [events[position] for position in month]
        gaps = [
            sre_shortfall_mw(h.need(Event.icap_mw, ""), h.excused_mw, h.need(Event.delivered_mw, "")) for h in hours
        ]
        short = {hour.position: gap for hour, gap in zip(hours, gaps, strict=True) if gap.value}
        key = key_of(hours[0], day=charge_date(SRE, hours[0].date))
        if len(short) < len(hours):
            reason, note = "Delivered or excused in full.", events.describe(month)
            assessment.checks.append(Check(key, BIDDING_SECTION, reason, len(hours), len(hours) - len(short), note))
        if short:
            mw = average_shortfall_mw(
                list(short.values()), events.reduced(len(hours), COUNT, "SRE hours", "counted", month)
            )
            amount = sre_charge(run.parameters["sre_multiplier"], run.once(Prices).of(events[next(iter(short))]), mw)
            assessment.charges += [Charge(key, BIDDING_SECTION, amount, mw, fixed=True)] if amount.value else []
            missed += short
    return np.array(missed, np.intp)
