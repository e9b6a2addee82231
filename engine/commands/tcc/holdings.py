"""One conversion's Fixed Price TCCs through their term: who holds them, yearly payments, surrender (OATT 19.2.1.3)."""

from datetime import date

from ...core.calendar import years_after
from ...core.figure import Figure, cents, constant
from ...core.findings import Code
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW, USD
from ...running.command import Run
from ...tables.codes import KEY_REPEATED
from . import readings
from .results import YearlyPayment
from .tables import TERMS_INVALID, FixedPriceTcc, Payment, Settings

SURRENDERED = Code("surrendered", "warning", "A missed payment has surrendered Fixed Price TCCs.")
_SECTION = "OATT 19.2.1.3"


@rule(_SECTION, USD)
def annual_payment(price: Figure, mw: Figure) -> Figure:
    """The price is paid in equal amounts, one for each year of the term."""
    return cents(price * mw)


@rule(_SECTION)
def surrendered(due: Figure, paid_or_today: Figure, cure_days: Figure) -> Figure:
    """A payment not made within a week of its due date gives up that year and all later ones."""
    return paid_or_today - due > cure_days


def payments_of(run: Run, tcc: FixedPriceTcc) -> dict[tuple[int, str], Payment]:
    """By year and payer."""
    found: dict[tuple[int, str], Payment] = {}
    for row in (row for row in run[Payment].ordered() if row.tcc == tcc.tcc):
        if found.setdefault((int(row.year.value), (row.lse or tcc.lse).casefold()), row) is not row:
            message = f"A row with a blank lse already gives this payment by '{tcc.lse}'. Remove one of the two."
            row.report(KEY_REPEATED, Payment.lse, message)
    return found


class Holdings:
    """It goes forward in time only: `pay_before` each day on which TCCs move, and `close` at the end."""

    def __init__(self, run: Run, tcc: FixedPriceTcc, mw: Figure, start: date, price: Figure) -> None:
        self._run, self.tcc, self._price, self.start = run, tcc, price, start
        self.end = years_after(start, int(tcc.term_years.value))
        """The day after the last."""
        self._held, self._names = {tcc.lse.casefold(): mw}, {tcc.lse.casefold(): tcc.lse}
        self._lost: dict[str, Figure] = {}
        self._given, self._years_paid = payments_of(run, tcc), 0
        self._payments: list[YearlyPayment] = []

    def held_mw(self, lse: str) -> Figure:
        key = lse.casefold()
        return self._held[key] if key in self._held and key not in self._lost else constant(0, MW)

    def has_surrendered(self, lse: str) -> bool:
        return lse.casefold() in self._lost

    def take(self, lse: str, mw: Figure) -> None:
        self._held[lse.casefold()] = (self.held_mw(lse) - mw).named("kept", _SECTION)

    def give(self, lse: str, mw: Figure) -> None:
        key = lse.casefold()
        self._held[key] = (self._held[key] + mw).named("held", _SECTION) if key in self._held else mw
        self._names.setdefault(key, lse)

    def pay_before(self, day: date) -> None:
        while (first := years_after(self.start, self._years_paid)) < min(day, self.end):
            self._years_paid += 1
            for lse in sorted(self._held, key=name_order):
                if self._held[lse].value:
                    self._pay(self._years_paid, first, lse)

    def close(self) -> None:
        self.pay_before(self.end)
        for payment in self._payments:
            self._run.results.put(payment)
        for row in self._given.values():
            message = f"'{row.lse or self.tcc.lse}' holds none of these TCCs in year {row.year}. Correct this row."
            row.report(TERMS_INVALID, Payment.year, message)

    def _pay(self, year: int, first: date, lse: str) -> None:
        row, settings = self._given.pop((year, lse), None), self._run.settings(Settings)
        due = (
            row.figure(Payment.due)
            if row and row.due
            else constant(first).named("due", _SECTION, readings=[readings.PAYMENT_DUE])
        )
        paid = row.figure(Payment.paid) if row and row.paid and row.paid <= (settings.as_of or row.paid) else None
        judged = settings.figure(Settings.as_of) if paid is None and settings.as_of else paid
        if row and lse in self._lost:
            row.unused(Payment.paid, "the TCCs were surrendered in an earlier year")
        elif row and paid is None:
            row.unused(Payment.paid, "it is after as_of")
        if (
            lse not in self._lost
            and judged is not None
            and (missed := surrendered(due, judged, self._run.parameters["cure_days"]))
        ):
            self._lost[lse] = missed
            self._report_surrender(lse, year, due, listed=row is not None)
        if lse in self._lost:
            status, amount = "surrendered", constant(0, USD).named("amount", _SECTION, because=[self._lost[lse]])
        else:
            overdue = judged is not None and judged > due
            status = "paid" if paid is not None else "in cure period" if overdue else "scheduled"
            amount = annual_payment(self._price, self._held[lse])
        name, mw = self._names[lse], self.held_mw(lse)
        self._payments.append(
            YearlyPayment(tcc=self.tcc.tcc, year=year, lse=name, due=due, mw=mw, amount=amount, status=status)
        )

    def _report_surrender(self, lse: str, year: int, due: Figure, listed: bool) -> None:
        name, loss = self._names[lse], "It loses that year and all later ones."
        message = (
            f"'{name}' did not pay for year {year}, due {due}, in time. {loss}"
            if listed
            else f"tcc_payments has no row for year {year} of '{name}', due {due}, so it was taken as unpaid. {loss} "
            "If it was paid, add the row."
        )
        self.tcc.report(SURRENDERED, FixedPriceTcc.tcc, message)
