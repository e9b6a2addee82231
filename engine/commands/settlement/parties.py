"""The LSEs and suppliers whose trades are settled."""

from collections.abc import Iterable

from ...core.findings import suggest
from .tables import BUY, Trade


class Parties:
    """Every LSE and supplier, under one spelling."""

    def __init__(self, lses: Iterable[str], suppliers: Iterable[str]) -> None:
        self._names: dict[str, str] = {}
        self.lses, self.suppliers = set(map(self.name, lses)), set(map(self.name, suppliers))

    def name(self, written: str) -> str:
        return self._names.setdefault(written.casefold(), written)

    def find(self, written: str) -> str | None:
        return self._names.get(written.casefold())

    def unknown(self, written: str) -> str:
        hint = suggest(written, self._names.values())
        return f"'{written}' has neither load in lse_loads nor a resource. Correct the name, or add it there.{hint}"

    def is_for_load(self, trade: Trade) -> bool:
        """A party with both load and resources buys for its load, and sells from its resources."""
        party = self.find(trade.party)
        return not trade.resource and party in self.lses and (trade.side == BUY or party not in self.suppliers)
