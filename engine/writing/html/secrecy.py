"""Who may see each figure of a run, worked out from the cells that it rests on.

A figure is everyone's, or some parties' own, or a total over several. A total is kept from a party for whom it would
give away another's figure, as when there are only the two of them, and so is all that is worked out from that total.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...core import units
from ...core.figure import Derived, Figure, Step
from ...core.readings import LARGEST_REMAINDER
from .names import Names
from .ownership import NOBODY, Holders, Ownership

_NONE: Holders = frozenset()
ADDING = ("sum", "+", "-")
_AS_FIRST_TERM = ("step", "round", "floor", "ceil", "multiple", "neg")
_AMOUNTS = (units.MW, units.MWH, units.USD)
_ENOUGH_MEMBERS = 12


class Secret(NamedTuple):
    holders: Holders = _NONE
    """The only parties that may see it; empty if that is not limited."""
    barred: Holders = _NONE
    """The parties to whom it would give away another's figure."""
    members: frozenset[Holders] = frozenset()
    """Of a total: whose figures it adds up."""

    def open_to(self, party: str) -> bool:
        return (not self.holders or party in self.holders) and party not in self.barred


_PUBLIC = Secret()


def terms_of(figure: Figure) -> Sequence[Figure]:
    """Those that make its value."""
    if figure.op == "if":
        return [figure.args[1 if figure.args[0].value else 2]]
    return figure.args[:1] if figure.op in _AS_FIRST_TERM else figure.args


def _total(members: Iterable[Holders], barred: Holders) -> Secret:
    kept = frozenset(filter(None, members))
    if not kept:
        return Secret(_NONE, barred)
    if shared := frozenset.intersection(*kept):
        return Secret(shared, barred)
    if len(kept) > _ENOUGH_MEMBERS:
        # A running balance would carry them all from step to step. Fewer members can only bar more parties.
        kept = frozenset(sorted(kept, key=lambda one: (len(one), min(one)))[:_ENOUGH_MEMBERS])
    for party in frozenset().union(*kept):
        others = [member for member in kept if party not in member]
        if not others or frozenset.intersection(*others):
            barred |= {party}
    return Secret(_NONE, barred, kept)


class Secrecy:
    def __init__(self, ownership: Ownership, names: Names, shown: dict[Figure, Holders]) -> None:
        """`shown` has the figures in parties' own lines."""
        self._ownership, self._names, self._shown = ownership, names, shown
        self._cells = ownership.of_cells()
        self._known: dict[Figure, Secret] = {}
        self.hows: dict[Figure, str] = {}
        """How each value was taken from many rows, without the names of their files."""
        self.posted: set[Figure] = set()
        self._in_rows: dict[Figure, Holders] = defaultdict(frozenset)
        self._amounts: dict[object, Holders] = defaultdict(frozenset)
        for run in ownership.runs:
            for output, rows in run.results.tables.items():
                posted = ownership.pages.posted.get(output.name, "").split()
                for row in rows:
                    holders = ownership.of_row(row.values)
                    for name, value in row.values.items():
                        if isinstance(value, Figure) and name in posted:
                            self.posted.add(value)
                        elif isinstance(value, Figure) and holders:
                            self._in_rows[value] |= holders
                            self._amounts[value.unit, value.value] |= holders
        self._everyone = _total((frozenset([one]) for one in frozenset().union(*self._in_rows.values())), _NONE)

    def of(self, figure: Figure) -> Secret:
        # A loop, since a chain of steps can be longer than Python's stack.
        stack = [figure]
        while stack:
            top = stack[-1]
            if top in self._known:
                stack.pop()
            elif (given := self._given(top)) is not None:
                self._known[top] = given
            elif waiting := [term for term in terms_of(top) if term not in self._known]:
                stack += waiting
            else:
                self._known[top] = self._claimed(top, self._combined(top))
        return self._known[figure]

    def _given(self, figure: Figure) -> Secret | None:
        if figure.op in ("tariff", "constant") or figure in self.posted:
            return _PUBLIC
        shown = self._shown.get(figure, _NONE)
        if figure.op == "input":
            holders = self._cells.get(figure, shown or NOBODY)
            return Secret(holders and holders | shown)
        if shown:
            return Secret(shown)
        if isinstance(figure.origin, Derived):
            return self._derived(figure, figure.origin)
        return None

    def _derived(self, figure: Figure, origin: Derived) -> Secret:
        if origin.table and (found := self._ownership.of_rows(origin)):
            members, self.hows[figure] = found
            return _total(members, _NONE)
        if holders := self._in_rows.get(figure) or self._cells.get(figure):
            return Secret(holders)
        if LARGEST_REMAINDER in figure.readings:  # Only a spare cent.
            return _PUBLIC
        if figure.unit not in _AMOUNTS or not figure.value:
            return _PUBLIC
        # A study's MW may be anyone's: a party's own if they are in its results, and else a total over them all.
        holders = self._amounts.get((figure.unit, figure.value))
        return Secret(holders) if holders else self._everyone

    def _claimed(self, figure: Figure, secret: Secret) -> Secret:
        """What stands in a party's row, or bears its name, is its own even if it adds up what others paid it."""
        if secret.holders:
            return secret
        named = self._names.holders(figure.origin.label) if isinstance(figure.origin, Step) else _NONE
        holders = self._in_rows.get(figure) or named
        return Secret(holders, secret.barred) if holders else secret

    def _combined(self, figure: Figure) -> Secret:
        terms = terms_of(figure)
        secrets = [self._known[term] for term in terms]
        if len(secrets) == 1:
            return secrets[0]
        barred = _NONE.union(*(secret.barred for secret in secrets))
        if figure.op in ADDING:
            # A party that adds nothing is no cover for another.
            adding = [secret for term, secret in zip(terms, secrets, strict=True) if term.value] or secrets
            return _total((member for secret in adding for member in secret.members or [secret.holders]), barred)
        held = [secret.holders for secret in secrets if secret.holders]
        return Secret(frozenset.intersection(*held) or NOBODY if held else _NONE, barred)
