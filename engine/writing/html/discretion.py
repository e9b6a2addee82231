"""Tells one party the working of its own figures, and nothing of another's."""

from fractions import Fraction

from ...core.figure import Derived, Figure, InputCell, Step, Tariff
from ...core.working import DEEPEST, LEAVES, Wording
from .names import Names
from .ownership import NOBODY
from .secrecy import ADDING, Secrecy, terms_of
from .workings import Account, InFull

WITHHELD = "[withheld]"
_TOTAL = "A total over several parties. Its terms are not shown."
_PARTLY_OTHERS = "Its terms are not shown, since some are other parties' figures."
_POSTED = "A figure for the whole market."
_CENT = Fraction(1, 100)


class Discreet(Wording):
    """A `Teller` for one party."""

    def __init__(self, party: str, full: InFull, secrecy: Secrecy, names: Names) -> None:
        super().__init__(full.trace.homes)
        self._party, self._full, self._secrecy, self._names = party, full, secrecy, names
        self._unrounded: set[Figure] = set()
        self._named: list[Figure] = []
        """The figures that the working in hand refers to."""
        self._own_only = False
        self._accounts: dict[Figure, Account] = {}

    def text(self, text: str) -> str:
        return self._names.hidden(text, self._party)

    def may_see(self, figure: Figure) -> bool:
        return figure in self._unrounded or self._secrecy.of(figure).open_to(self._party)

    def _is_told(self, term: Figure) -> bool:
        is_own = self._party in self._secrecy.of(term).holders or term in self._unrounded
        return self.may_see(term) and (is_own or not self._own_only or term.op in ("constant", "tariff"))

    def account(self, figure: Figure) -> Account:
        if figure not in self._accounts:
            self._accounts[figure] = self._account(figure)
        return self._accounts[figure]

    def _account(self, figure: Figure) -> Account:
        origin = figure.origin
        if isinstance(origin, Tariff):
            return self._full.account(figure)
        if isinstance(origin, InputCell):
            cell = origin.place.cell and f", cell {origin.place.cell}"
            return Account(self.text(origin.label), f"Input: {origin.table}{cell}")
        label, section = self.text(self._label(figure)), origin.section if isinstance(origin, Step) else ""
        if figure in self._secrecy.posted:
            return Account(label, section, _POSTED)
        if isinstance(origin, Derived):
            source = origin.table and f"Input: {origin.table}"
            how = self._secrecy.hows.get(figure, "" if origin.table else origin.how)
            return Account(label, source, _TOTAL if origin.table and self._is_total(figure) else self.text(how))
        self._trust_unrounded(figure)
        if self._is_closed(figure.args[0] if figure.op == "step" and self._is_inline(figure.args[0]) else figure):
            return Account(label, section, _TOTAL if self._is_total(figure) else _PARTLY_OTHERS)
        self._named, self._own_only = [], False
        working = self.working(figure)
        if WITHHELD in working:
            # Else the reader could solve for it: the cost of an upgrade and a share of it give the MW of both parties.
            self._named, self._own_only = [], True
            working = self.working(figure)
        # A working names only the first few terms of a long sum.
        terms = [*self._named, *filter(self._is_told, (t for t in self.summed(figure) if not self._is_inline(t)))]
        return Account(label, section, self.text(working), terms)

    def _label(self, figure: Figure) -> str:
        """A figure that several rows share is worked out in the first of them, which may be another party's."""
        label = self._full.label(figure)
        return label if self.text(label) == label else self._full.trace.label(figure)

    def _trust_unrounded(self, figure: Figure) -> None:
        """What the party's own figure is the rounding of is no secret from it, whatever that rests on."""
        pending = [figure]
        while pending:
            for term in terms_of(pending.pop()):
                secret = self._secrecy.of(term)
                is_anothers = secret.holders not in (frozenset(), NOBODY) and self._party not in secret.holders
                if term.args and not is_anothers and figure.unit.is_dollars and abs(term.value - figure.value) <= _CENT:
                    self._unrounded.add(term)
                    pending += [term] * self._is_inline(term)

    def _is_total(self, figure: Figure) -> bool:
        return bool(self._secrecy.of(figure).members)

    def _is_inline(self, figure: Figure) -> bool:
        return not (figure.op == "step" or figure.op in LEAVES or figure in self._placed)

    def _is_closed(self, figure: Figure) -> bool:
        """Whether it adds up another party's figure."""
        pending = [figure]
        while pending:
            if (one := pending.pop()).op in ADDING:
                for term in one.args:
                    holders = self._secrecy.of(term).holders
                    if self._is_inline(term) and term.op in ADDING:
                        pending.append(term)
                    elif holders and self._party not in holders and term not in self._unrounded:
                        return self._is_total(figure) or one.op == "sum"
        return False

    def _term(self, figure: Figure, needs: int) -> str:
        inline = self._is_inline(figure) and self._depth <= DEEPEST
        if inline and not self._is_closed(figure):
            return super()._term(figure, needs)
        if not self._is_told(figure):
            return WITHHELD
        if not inline and figure.op != "constant":
            self._named.append(figure)
        return f"{figure} (a total)" if inline else str(figure)

    def _reason(self, test: Figure) -> str:
        if not self.may_see(test):
            return "a test on figures that are withheld"
        if not self._is_inline(test) and test.op != "constant":
            self._named.append(test)
        return super()._reason(test)
