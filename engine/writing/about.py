"""What a run rests on: the About sheet, and `about.csv`."""

from collections.abc import Iterator

from .. import __version__
from ..core.figure import Tariff
from ..core.readings import COMMON
from ..core.trace import Trace
from ..running.command import Run

FORMAT_VERSION = 1
"""Of the result workbook. Raise it only together with a reader for the versions before."""


def about_rows(run: Run, trace: Trace) -> Iterator[tuple[str, str, str]]:
    """Each row's part, item and detail."""
    yield "Run", "Command", run.command.name
    yield "Run", "Version", f"nyrules {__version__}"
    yield "Run", "Format version", str(FORMAT_VERSION)
    yield "Run", "Tariff text", run.command.tariff
    for remark in run.results.remarks:
        yield "Run", "Remark", remark
    for source in run.sources:
        yield "Inputs (SHA-256)", source.name, source.sha256
    for override in run.overrides:
        yield "Overrides", override.name, f"{override.shown} (given in {override.given_in})"
    if not run.overrides:
        yield "Overrides", "None", "No setting or tariff parameter was overridden."
    for figure in run.parameters_used():
        assert isinstance(figure.origin, Tariff)
        yield "Parameters used", figure.origin.label, f"{figure} ({parameter_source(figure.origin)})"
    for reading in sorted(trace.readings.union(COMMON[:2]), key=lambda reading: (not reading.assumed, reading.name)):
        yield "Readings used", reading.name, "Assumed. " * reading.assumed + reading.text


def parameter_source(origin: Tariff) -> str:
    overridden = origin.overridden and f"overridden, from {origin.overridden}"
    return "; ".join(filter(None, (origin.section, origin.dates, "assumed" * origin.assumed, overridden)))
