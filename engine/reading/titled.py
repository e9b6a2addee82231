"""What a sheet says only in its name or title: whose rows it holds."""

from itertools import groupby

from ..core.findings import Place
from ..tables.grid import Grid
from .fits import Fits, Tables, fit_of, is_a_look_alike, links
from .found import Found
from .wording import clocks, spellings, vocabulary


def with_series(found: Found, fits: Fits) -> Found:
    """A log with a sheet for each resource."""
    fit = found.headings
    clock, columns = clocks.clock_of(fit.table), fit.table.table_columns
    for name in vocabulary.SERIES if clock and clock.time in fit.given and not found.ours else ():
        if name in columns and name not in fit.given:
            _fix_by_title(found, name, fits)
    return found


def of_one_name(grid: Grid, tables: Tables, fits: Fits) -> Found | None:
    """A sheet of impacts for each upgrade, or for each project."""
    for table in (t for t in links(tables) if t not in fits.given and not is_a_look_alike(grid, t)):
        found = Found(grid, fit := fit_of(table, grid))
        lacks_a_name = len(fit.missing) == 1 and fit.column(fit.missing[0]).refers and len(fit.found) > 1
        if lacks_a_name and _fix_by_title(found, fit.missing[0], fits):
            return found
    return None


def _fix_by_title(found: Found, name: str, fits: Fits) -> bool:
    """The nearest row of titles that has a known name must have only one."""
    known = {f" {' '.join(spellings.words(one))} ": one for one in fits.names(found.headings.column(name))}
    for _, row in groupby(found.titles(), lambda title: title[1].cell.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ") or title[0]):
        named: dict[str, Place] = {}
        for text, place in row:
            held = [words for words in known if words in f" {' '.join(spellings.words(text))} "]
            named |= {known[one]: place for one in held if not any(one != other and one in other for other in held)}
        if len(named) == 1:
            found.headings.fixed[name] = next(iter(named.items()))
        if named:
            break
    return name in found.headings.fixed
