"""Who may obtain Fixed Price TCCs, how many, and for which years (OATT 19.2.1.1)."""

from collections import defaultdict
from contextlib import suppress
from datetime import date, timedelta
from typing import NoReturn

from ...core.calendar import Month, years_after
from ...core.figure import Figure, constant, derived, lesser, total
from ...core.findings import Code, suggest
from ...core.names import listed
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import DATE, MW, day_of
from ...running.command import Run
from ...tables.codes import REFERENCE_UNKNOWN
from ...tables.rows import AnyColumn, Unreadable
from .fixed_price import doubt_priced_on, price_of
from .holdings import Holdings, annual_payment, payments_of
from .prices import path_key
from .reassignments import Reassignments
from .results import FixedPrice
from .tables import (
    LATE_ELECTION,
    NEXT_PERIOD,
    NOT_ELIGIBLE,
    TERMS_INVALID,
    TRANSFER_INVALID,
    FixedPriceTcc,
    Payment,
    Reassignment,
)

ETA_EXCEEDED = Code("eta-exceeded", "warning", "Several conversions of what seems one ETA add up to more than its MW.")
_SECTION = "OATT 19.2.1.1"


@rule(_SECTION)
def may_convert(tcc: FixedPriceTcc) -> Figure:
    """The ETA must be one listed in Table 1A, and the notice must come before the ISO's deadline."""
    is_listed = tcc.figure(FixedPriceTcc.listed)
    if tcc.notice_date is None:
        return is_listed
    return is_listed & (tcc.figure(FixedPriceTcc.notice_date) < tcc.figure(FixedPriceTcc.notice_deadline))


@rule(_SECTION, MW)
def converted_mw(*limits_mw: Figure | None) -> Figure:
    """An LSE gets what it elects, up to the ETA's MW, the load that it certifies, and what is feasible."""
    return lesser(*(mw for mw in limits_mw if mw is not None))


@rule(_SECTION, DATE)
def first_day(tcc: FixedPriceTcc, parameters: Parameters) -> Figure:
    """The term starts on 1 November 2008 for an ETA that ended earlier; else the next day or the next period."""
    end, earliest = tcc.figure(FixedPriceTcc.eta_end), parameters["first_start"]
    if tcc.election == LATE_ELECTION:
        return constant(tcc.need(FixedPriceTcc.election_period, "for a late election").first)
    if end < earliest:
        return earliest
    if tcc.starts == NEXT_PERIOD:
        return derived(
            (Month.of(tcc.eta_end).period + 1).first, DATE, "start of the next period", f"the first after {end}"
        )
    return end + 1


def _refuse(tcc: FixedPriceTcc, column: AnyColumn, message: str) -> NoReturn:
    tcc.refuse(TERMS_INVALID, column, message)


def _check_term(tcc: FixedPriceTcc, first: FixedPriceTcc | None, parameters: Parameters) -> None:
    short, long = parameters["short_term_years"], parameters["long_term_years"]
    if tcc.nypa and tcc.eta_end.year != (year := parameters["nypa_eta_year"]).value:
        _refuse(
            tcc,
            FixedPriceTcc.nypa,
            f"The NYPA terms are for an ETA that expires in {year}. Clear this, or correct eta_end.",
        )
    if first is not None:
        if first.renews or first.term_years.value != short.value:
            _refuse(tcc, FixedPriceTcc.renews, f"Only a first term of {short} can be renewed, once. Remove this row.")
        if path_key(first.poi, first.pow) != path_key(tcc.poi, tcc.pow):
            _refuse(tcc, FixedPriceTcc.poi, f"A renewal keeps the path, from {first.poi} to {first.pow}. Correct it.")
        if tcc.eta_end != first.eta_end:
            tcc.unused(FixedPriceTcc.eta_end, "a renewal starts when its first term ends")
        offered = [parameters["nypa_renewal_years"] if first.nypa else short]
    elif tcc.election:
        if tcc.figure(FixedPriceTcc.eta_end) >= parameters["first_start"]:
            _refuse(
                tcc,
                FixedPriceTcc.election,
                "This election is only for TCCs that could have started in November 2008. Clear it.",
            )
        tcc.need(FixedPriceTcc.price, "for this election: the price first offered")
        late = tcc.election_period if tcc.election == LATE_ELECTION else None
        if late and late.first <= day_of(parameters["first_start"].value):
            message = f"A late election starts in a period after {parameters['first_start']}. Correct it."
            _refuse(tcc, FixedPriceTcc.election_period, message)
        offered = [long]
    else:
        offered = [short] if tcc.nypa else [short, long]
    if tcc.term_years.value not in [years.value for years in offered]:
        _refuse(
            tcc,
            FixedPriceTcc.term_years,
            f"The term here can be {listed([str(years) for years in offered], 'or')}. Correct it.",
        )


class Conversions:
    def __init__(self, run: Run) -> None:
        self._run, self._parameters = run, run.parameters
        self._rows = {row.tcc.casefold(): row for row in run[FixedPriceTcc].ordered()}
        self._moves = Reassignments(run)
        self._renewals: dict[tuple[str, str], FixedPriceTcc] = {}
        self._results: dict[str, FixedPrice] = {}

    def add(self) -> None:
        rows, starts = sorted(self._rows.values(), key=lambda row: row.renews is not None), []
        for tcc in rows:
            with suppress(Unreadable):
                starts.append((self._start(tcc), tcc))
        # In the order of time, since a renewal is of the TCCs that are held when the first term ends.
        for start, tcc in sorted(starts, key=lambda pair: pair[0].value):
            self._moves.replay_before(day_of(start.value))
            with suppress(Unreadable):
                self._add(tcc, start)
        self._moves.close()
        for tcc in (row for row in rows if row.tcc in self._results):
            self._run.results.put(self._results[tcc.tcc])
            if tcc.tcc in self._moves.holdings:
                self._moves.holdings[tcc.tcc].close()
        self._check_etas([row for row in rows if row.tcc in self._moves.holdings and not row.renews])

    def _first_term(self, tcc: FixedPriceTcc) -> FixedPriceTcc | None:
        if tcc.renews and tcc.renews.casefold() not in self._rows:
            hint = suggest(tcc.renews, [row.tcc for row in self._rows.values()])
            tcc.refuse(
                REFERENCE_UNKNOWN,
                FixedPriceTcc.renews,
                f"'{tcc.renews}' is not in fixed_price_tccs. Add the first term.{hint}",
            )
        return self._rows[tcc.renews.casefold()] if tcc.renews else None

    def _start(self, tcc: FixedPriceTcc) -> Figure:
        first = self._first_term(tcc)
        _check_term(tcc, first, self._parameters)
        start = first_day(first or tcc, self._parameters)
        if first is None:
            return start
        if (other := self._renewals.setdefault((first.tcc, tcc.lse.casefold()), tcc)) is not tcc:
            message = f"'{tcc.lse}' already renews these TCCs as '{other.tcc}'. Remove one of the two."
            _refuse(tcc, FixedPriceTcc.renews, message)
        return derived(_after(start, first), DATE, "first day", f"{first.term_years} years after {start}")

    def _add(self, tcc: FixedPriceTcc, start: Figure) -> None:
        first, eligible, renewable = self._first_term(tcc), may_convert(tcc), None
        if first is not None:
            earlier = self._moves.holdings.get(first.tcc)
            renewable = earlier.held_mw(tcc.lse) if earlier else constant(0, MW)
            eligible = (eligible & (renewable > 0)).named("may renew", "OATT 19.2.1.3")
        row = FixedPrice(tcc=tcc.tcc, lse=tcc.lse, eligible=eligible, mw=constant(0, MW), poi=tcc.poi, pow=tcc.pow)
        self._results[tcc.tcc] = row
        if not eligible:
            self._turn_down(tcc)
            return
        row.mw = mw = converted_mw(tcc.requested_mw, tcc.eta_mw, tcc.certified_mw, tcc.feasible_mw, renewable)
        if mw < tcc.requested_mw:
            tcc.report(NOT_ELIGIBLE, FixedPriceTcc.requested_mw, f"Only {mw} of this can be converted ({_SECTION}).")
        price = price_of(self._run, tcc)
        doubt_priced_on(tcc, day_of(start.value))
        row.price, row.congestion_average, row.auction_average = price
        end = _after(start, tcc) - timedelta(days=1)
        row.first_day, row.last_day = start, derived(end, DATE, "last day", f"{tcc.term_years} years from {start}")
        row.annual_payment = annual_payment(price.price, mw)
        self._moves.holdings[tcc.tcc] = Holdings(self._run, tcc, mw, day_of(start.value), price.price)

    def _turn_down(self, tcc: FixedPriceTcc) -> None:
        tcc.report(NOT_ELIGIBLE, FixedPriceTcc.tcc, f"'{tcc.lse}' {_why_not(tcc)}, so it gets no Fixed Price TCCs.")
        for column in (FixedPriceTcc.eta_end, FixedPriceTcc.starts, FixedPriceTcc.election_period):
            tcc.unused(column, "the LSE gets no Fixed Price TCCs")
        for move in (row for row in self._run[Reassignment] if row.tcc == tcc.tcc):
            move.report(TRANSFER_INVALID, Reassignment.tcc, f"'{tcc.tcc}' gave no TCCs to reassign. Remove this row.")
        for payment in payments_of(self._run, tcc).values():
            payment.report(TERMS_INVALID, Payment.tcc, f"'{tcc.tcc}' gave no TCCs to pay for. Remove this row.")

    def _check_etas(self, converted: list[FixedPriceTcc]) -> None:
        """Rows that each take all of an ETA are so many ETAs. Rows that take a part may be parts of one."""
        etas: dict[object, list[FixedPriceTcc]] = defaultdict(list)
        for tcc in converted:
            if self._results[tcc.tcc].mw < tcc.eta_mw:
                etas[tcc.lse, path_key(tcc.poi, tcc.pow), tcc.eta_end, tcc.eta_mw.value].append(tcc)
        for rows in etas.values():
            if (mw := total([self._results[tcc.tcc].mw for tcc in rows], MW)) > rows[0].eta_mw:
                message = (
                    f"{listed([repr(tcc.tcc) for tcc in rows])} convert {mw} in all. If they are of one ETA, "
                    f"only {rows[0].eta_mw} may be ({_SECTION}): correct them."
                )
                rows[-1].report(ETA_EXCEEDED, FixedPriceTcc.requested_mw, message)


def _why_not(tcc: FixedPriceTcc) -> str:
    if not tcc.listed:
        return "has no listed ETA"
    return "holds none to renew" if may_convert(tcc) else "gave notice too late"


def _after(start: Figure, tcc: FixedPriceTcc) -> date:
    return years_after(day_of(start.value), int(tcc.term_years.value))
