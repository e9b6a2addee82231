"""One party's resource in one month, with what `resources` and `sales` say of it."""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from ...core.calendar import Month
from ...core.figure import Figure
from .charges import Key
from .resources import stated_external
from .sales import is_sold, sold_icap_mw
from .tables import Resource, Sale
from .terms import EXEMPT_TYPES, STORAGE


@dataclass(eq=False)
class Series:
    """What the tariff tests, however many rows tell of it."""

    party: str
    name: str | None
    month: Month
    resource: Resource | None
    sales: list[Sale] = field(default_factory=list)
    flags: set[bool] = field(default_factory=set)
    """What its rows say in `external`."""
    has_rows: bool = True
    """Whether `events` or `firm_fuel` names it, and not only `sales`."""

    @cached_property
    def sold_mw(self) -> Figure:
        """The Installed Capacity Equivalent of its sales."""
        return sold_icap_mw(self.sales, self.resource)

    @property
    def external(self) -> bool | None:
        """For a row that does not say: what its other rows say, else `resources`. None if nothing does."""
        return next(iter(self.flags)) if len(self.flags) == 1 else stated_external(self.resource)

    @property
    def exemption(self) -> str | None:
        """The section that excuses it from bidding, if one does."""
        return EXEMPT_TYPES.get(self.resource.type or "") if self.resource else None

    @property
    def has_duration(self) -> bool:
        return self.resource is not None and self.resource.duration_hours is not None

    @property
    def is_storage(self) -> bool:
        return self.resource is not None and self.resource.type == STORAGE

    @property
    def has_own_hours(self) -> bool:
        """Whether its duty is other than an ordinary generator's."""
        return self.resource is not None and (self.has_duration or self.is_storage)

    @property
    def must_bid(self) -> bool:
        """Whether its sales show that it had to."""
        return any(map(is_sold, self.sales)) and not self.exemption

    def key(self, kind: str, day: date, item: str | None = None) -> Key:
        return Key(self.party, self.name, kind, day, item)
