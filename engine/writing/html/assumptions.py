"""The readings that some figures rest on, in words."""

from collections.abc import Iterable
from typing import NamedTuple

from ...core.figure import Reading, Tariff
from ...core.names import title
from ...running.command import Run


class Assumptions(NamedTuple):
    assumed: list[str]
    read: list[str]
    """Where the tariff speaks, but could be taken another way."""


def in_words(reading: Reading) -> str:
    return reading.text.replace("`", "")


def assumptions(run: Run, readings: Iterable[Reading]) -> Assumptions:
    # An assumed parameter's reading is only its line of help, which means little without its name and value.
    openings = {
        reading: f"{title(figure.origin.label)} is {figure}. "
        for figure in run.parameters_used()
        for reading in figure.readings
        if isinstance(figure.origin, Tariff) and reading.text == figure.origin.help
    }
    told = Assumptions([], [])
    for reading in sorted(readings, key=lambda reading: (reading.name, reading.text)):
        (told.assumed if reading.assumed else told.read).append(openings.get(reading, "") + in_words(reading))
    return told
