"""Fixed Price TCCs through their term: yearly payments, surrender, and reassignment with load (OATT 19.2.1.3)."""

from datetime import date

from ...core.calendar import years_after
from ...core.figure import Figure, cents, constant, rounded_down
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW, USD
from ...running.command import Run
from ...tables.codes import KEY_REPEATED
from . import notes, outputs
from .tables import FixedPriceTcc, Payment, Reassignment, Settings

_SECTION = "OATT 19.2.1.3"


@rule(_SECTION, USD)
def annual_payment(price: Figure, mw: Figure) -> Figure:
    """The price is paid in equal amounts, one for each year of the term."""
    return cents(price * mw)


@rule(_SECTION)
def surrendered(due: Figure, paid_or_today: Figure, cure_days: Figure) -> Figure:
    """A payment not made within a week of its due date gives up that year and all later ones."""
    return paid_or_today - due > cure_days


@rule(_SECTION, MW)
def reassigned_mw(load_mw: Figure, total_load_mw: Figure, held_mw: Figure) -> Figure:
    """TCCs follow load in proportion, rounded down, so that less than one moves nothing."""
    return rounded_down(held_mw * load_mw / total_load_mw)


def _payments_of(run: Run, tcc: FixedPriceTcc) -> dict[tuple[int, str], Payment]:
    """By year and payer."""
    found: dict[tuple[int, str], Payment] = {}
    for row in (row for row in run[Payment].ordered() if row.tcc == tcc.tcc):
        if found.setdefault((int(row.year.value), (row.lse or tcc.lse).casefold()), row) is not row:
            message = f"A row with a blank lse already gives this payment by '{tcc.lse}'. Remove one of the two."
            row.report(KEY_REPEATED, Payment.lse, message)
    return found


class Holdings:
    """Replays one conversion's term, and adds its payments and reassignments to the results."""

    def __init__(self, run: Run, tcc: FixedPriceTcc, mw: Figure, start: date, price: Figure) -> None:
        self._run, self._tcc, self._price = run, tcc, price
        self._held, self._names = {tcc.lse.casefold(): mw}, {tcc.lse.casefold(): tcc.lse}
        self._lost: dict[str, Figure] = {}
        self._payments = _payments_of(run, tcc)
        self._moves = moves = [row for row in run[Reassignment].ordered() if row.tcc == tcc.tcc]
        years = int(tcc.term_years.value)
        for year in range(1, years + 1):
            first, following = years_after(start, year - 1), years_after(start, year)
            for move in (move for move in moves if move.date == first):
                self._reassign(move)
            for lse in sorted(self._held, key=name_order):
                self._pay(year, first, lse)
            for move in (move for move in moves if first < move.date < following):
                self._reassign(move)
        for move in (move for move in moves if not start <= move.date < years_after(start, years)):
            move.report(
                notes.TRANSFER_INVALID,
                Reassignment.date,
                f"This is outside the {years} years from {start}. Correct it.",
            )
        for row in self._payments.values():
            row.report(
                notes.TERMS_INVALID,
                Payment.year,
                f"'{row.lse or tcc.lse}' holds none of these TCCs in year {row.year}. Correct this row.",
            )

    @staticmethod
    def refuse_dealings(run: Run, tcc: FixedPriceTcc) -> None:
        """For a conversion that gave no TCCs."""
        for row in (row for row in run[Reassignment] if row.tcc == tcc.tcc):
            row.report(
                notes.TRANSFER_INVALID, Reassignment.tcc, f"'{tcc.tcc}' gave no TCCs to reassign. Remove this row."
            )
        for payment in _payments_of(run, tcc).values():
            payment.report(notes.TERMS_INVALID, Payment.tcc, f"'{tcc.tcc}' gave no TCCs to pay for. Remove this row.")

    def held_mw(self, lse: str) -> Figure:
        key = lse.casefold()
        return self._held[key] if key in self._held and key not in self._lost else constant(0, MW)

    def _pay(self, year: int, first: date, lse: str) -> None:
        row, settings = self._payments.pop((year, lse), None), self._run.settings(Settings)
        if not self._held[lse].value:
            return
        due = (
            row.figure(Payment.due)
            if row and row.due
            else constant(first).named("due", _SECTION, readings=[notes.PAYMENT_DUE])
        )
        paid = row.figure(Payment.paid) if row and row.paid and row.paid <= (settings.as_of or row.paid) else None
        judged = settings.figure(Settings.as_of) if paid is None and settings.as_of else paid
        if (
            lse not in self._lost
            and judged is not None
            and (missed := surrendered(due, judged, self._run.parameters["cure_days"]))
        ):
            self._lost[lse] = missed
            message = (
                f"'{self._names[lse]}' did not pay for year {year}, due {due}, in time. "
                "It loses that year and all later ones."
            )
            self._tcc.report(notes.SURRENDERED, FixedPriceTcc.tcc, message)
        if lse in self._lost:
            status, amount = "surrendered", constant(0, USD).named("amount", _SECTION, because=[self._lost[lse]])
        else:
            overdue = judged is not None and judged > due
            status = "paid" if paid is not None else "in cure period" if overdue else "scheduled"
            amount = annual_payment(self._price, self._held[lse])
        values = {"tcc": self._tcc.tcc, "year": year, "lse": self._names[lse], "due": due, "mw": self.held_mw(lse)}
        self._run.results.add(outputs.PAYMENTS, values | {"amount": amount, "status": status})

    def _reassign(self, move: Reassignment) -> None:
        loser, gainer = move.from_lse.casefold(), move.to_lse.casefold()
        held = self.held_mw(loser)
        if not held.value or gainer == loser or gainer in self._lost:
            why = (
                f"'{move.from_lse}' holds none of these TCCs then"
                if not held.value
                else f"'{move.to_lse}' cannot take them"
            )
            move.report(notes.TRANSFER_INVALID, Reassignment.from_lse, f"{why}. Correct this row.")
            return
        mw = reassigned_mw(move.load_mw, move.total_load_mw, held)
        if sum(other.date == move.date for other in self._moves) > 1:
            mw = mw.resting_on(notes.SAME_DAY)
        self._held[loser] = (held - mw).named("kept", _SECTION)
        self._held[gainer] = (self._held[gainer] + mw).named("held", _SECTION) if gainer in self._held else mw
        self._names.setdefault(gainer, move.to_lse)
        names = {"tcc": move.tcc, "date": move.date, "from_lse": move.from_lse, "to_lse": move.to_lse}
        self._run.results.add(outputs.REASSIGNED, names | {"mw": mw, "kept_mw": self._held[loser]})
