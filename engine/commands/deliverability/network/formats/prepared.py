"""A case file made ready for pypowsybl, with a list of whatever in it cannot be modelled."""

from dataclasses import dataclass, field

from .....core.frozen import frozen

LEAST_REACTANCE = 1e-7
"""Per unit. A tie with none has no flow of its own in a DC power flow, so could be neither monitored nor lost."""


class BadCase(Exception):
    """Why the file cannot be read, and if known the line."""

    def __init__(self, reason: str, line: int | None = None) -> None:
        super().__init__(reason)
        self.line = line


@frozen
class Omission:
    """Something in service that the study does not model."""

    what: str
    """It starts a sentence, and gives the MW."""
    fix: str
    line: int | None = None
    terminals: tuple[str, ...] = ()
    """For a DC line, its buses. An import at one of them stands for it."""


@dataclass
class Prepared:
    suffix: str
    content: bytes = b""
    omissions: list[Omission] = field(default_factory=list)
    switches: set[tuple[frozenset[str], str]] = field(default_factory=set)
    """The buses and circuit of each branch that stands for a switching device."""
    has_ties: bool = False
    """Whether some branch was given `LEAST_REACTANCE`."""
    has_higher_rates: bool = False
    """Whether some element of a RAW file has a rate B or C above its rate A."""


def dc_line(name: str, mw: float, buses: tuple[str, ...], line: int | None = None) -> Omission:
    what = f"The DC line {name} between buses {' and '.join(buses)}, set to {abs(mw):,.1f} MW,"
    return Omission(what, "Enter what it delivers in imports, at its bus, or take it out of service.", line, buses)


def stray(what: str, bus: str, line: int | None = None) -> Omission:
    return Omission(f"{what} at bus {bus}, which the case does not list,", "Add the bus, or remove it.", line)
