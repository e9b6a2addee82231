"""Customers who change LSE, arrive or leave: whether they can have, and when the obligation follows (MST 5.11.3)."""

from collections.abc import Callable, Mapping
from itertools import groupby
from typing import NamedTuple

from ...core.calendar import Month
from ...core.figure import Figure, lesser
from ...core.findings import Code, nearest, suggest
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import KEY_REPEATED, VALUE_RANGE
from .areas import Areas
from .tables import NEXT_MONTH, LoadShift, Settings

SHIFT_INVALID = Code("shift-invalid", "error", "A load shift moves more than the LSE has, or cannot be priced.")
OTHER_LSE = Code("other-lse", "note", "A load shift names an LSE whose own load is not listed.")
LSE_DOUBTFUL = Code("lse-doubtful", "warning", "Such an LSE's name is nearly that of one whose load is listed.")
AUCTION_LATE = Code(
    "auction-late", "warning", "A shift's next Monthly Auction is over a month away, and is paid up to."
)
_MISSPELT = 0.85
"""How alike two names must be for one to be a slip, and not another company."""


class Account(NamedTuple):
    """One LSE's customers in one zone of one district."""

    lse: str
    zone: str
    district: str | None


class Move(NamedTuple):
    """What a shift adds to an account, or takes from it."""

    shift: LoadShift
    account: Account
    mw: Figure
    gained: bool

    def after(self, had: Figure | None) -> Figure:
        if had is None:
            return self.mw if self.gained else -self.mw
        return had + self.mw if self.gained else had - self.mw


def moves_in(run: Run, shift: LoadShift) -> Month:
    """The first month in which a shift is in the obligations. The gaining LSE pays the losing one until then."""
    month = Month.of(shift.date)
    auction = shift.next_auction_date if shift.from_lse and shift.to_lse else None
    paid_through = min(Month.of(auction), Month(month.period.year + 1, 4)) if auction else month
    if paid_through > month and run.settings(Settings).shift_moves == NEXT_MONTH:
        paid_through = month
    return paid_through + 1


def moves_of(
    shifts: list[LoadShift], opening: Mapping[Account, Figure], is_slice: Callable[[LoadShift], bool]
) -> list[Move]:
    """Replay shifts, given in order of date. One that cannot have happened is refused, with `Unreadable`.

    In a slice of the market, an LSE whose load is not listed may lose customers of whom we know nothing.
    """
    accounts, moves = dict(opening), list[Move]()
    listed = {account.lse.casefold(): account.lse for account in opening}
    spelling = dict(listed)

    def account_of(lse: str, shift: LoadShift) -> Account:
        return Account(spelling.setdefault(lse.casefold(), lse), shift.zone, shift.district)

    def record(move: Move) -> None:
        moves.append(move)
        accounts[move.account] = move.after(accounts.get(move.account))

    for _, group in groupby(shifts, lambda shift: shift.date):
        # A day's gains come before its losses, so that the order of its rows changes nothing.
        today = list(group)
        served = {(account.zone, account.district) for account, mw in accounts.items() if mw.value}
        served |= {(shift.zone, shift.district) for shift in today if not shift.from_lse}
        for shift in today:
            _note_others(shift, listed, is_slice(shift))
            outsider = is_slice(shift) and (shift.from_lse or "").casefold() not in listed
            if shift.to_lse and (outsider or (shift.zone, shift.district) in served):
                record(Move(shift, account_of(shift.to_lse, shift), shift.load_mw, True))
        for shift, loser in ((shift, shift.from_lse) for shift in today if shift.from_lse):
            had = accounts.get(account := account_of(loser, shift))
            if had is not None and had >= shift.load_mw:
                record(Move(shift, account, shift.load_mw, False))
            elif loser.casefold() in listed or not is_slice(shift):
                where = f"zone {shift.zone}" + (f" of {shift.district}" if shift.district else ", with no district,")
                there = [one.district for one in accounts if one[:2] == account[:2] and one.district]
                fix = f"Its district there is {' or '.join(there)}." if had is None and there else "Correct this row."
                message = f"'{loser}' has {'no load' if had is None else had} in {where} on that day. {fix}"
                shift.refuse(SHIFT_INVALID, LoadShift.load_mw, message)
            elif had is not None:
                record(Move(shift, account, lesser(had, shift.load_mw), False))
    return moves


def _note_others(shift: LoadShift, listed: Mapping[str, str], in_slice: bool) -> None:
    for column, lse in ((LoadShift.from_lse, shift.from_lse), (LoadShift.to_lse, shift.to_lse)):
        if lse and lse.casefold() not in listed:
            near = suggest(lse, listed.values()) if nearest(lse, listed.values(), _MISSPELT) else ""
            message = f"'{lse}' is not in lse_loads, so its figures are only for the load that shifts to it.{near}"
            if near or in_slice:
                shift.report(LSE_DOUBTFUL if near else OTHER_LSE, column, message)


@each(LoadShift)
def shift_is_in_a_listed_year(run: Run, row: LoadShift) -> None:
    areas, period = run.once(Areas), Month.of(row.date).period
    if period.year not in {one.year for one in areas.periods}:
        areas.require(period, row, LoadShift.date)
    elif row.next_auction_date:
        areas.require(period, row, LoadShift.date, "Add it for the payment, or clear next_auction_date.")


@each(LoadShift)
def shift_has_two_sides(run: Run, row: LoadShift) -> None:
    if not row.to_lse:
        row.need(LoadShift.from_lse, "where to_lse is blank")
    elif row.to_lse.casefold() == (row.from_lse or "").casefold():
        row.report(KEY_REPEATED, LoadShift.to_lse, "The gaining LSE is the losing one. Correct either.")


@each(LoadShift)
def auction_follows_shift(run: Run, row: LoadShift) -> None:
    if row.rebate is not None and row.from_lse and row.to_lse:
        row.need(LoadShift.next_auction_date, "for the payment that the rebate reduces")
    if (auction := row.next_auction_date) and auction < row.date:
        message = "This is before the shift. Give the first auction after it."
        row.report(VALUE_RANGE, LoadShift.next_auction_date, message)
    elif auction and Month.of(auction) > Month.of(row.date) + 1:
        message = "An auction is held every month, so the next is no later than the month after the shift. Check this."
        row.report(AUCTION_LATE, LoadShift.next_auction_date, message)
