"""Decides where results go, and that they replace no input."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..core.errors import OUTPUT, UsageError
from ..reading.files.inputs import files_of
from ..reading.files.listing import is_lock
from ..running.command import Command
from ..writing import side_by_side
from ..writing.deliver import ABOUT_CSV, FINDINGS_CSV, is_folder
from .readings import ReadingEffect


def default_output(command: str, inputs: Sequence[Path], scenario: str | None = None) -> Path:
    """`<first input's stem>.<command>.xlsx`, beside that input. One scenario's name goes before the command's."""
    first_input = next((path for path in inputs if not is_lock(path)), inputs[0])
    path = first_input.resolve() if first_input.name in ("", "..") else first_input
    own = "." + re.sub(r"\W+", "-", scenario.casefold()).strip("-")[:40] if scenario else ""
    return path.parent / f"{path.name if path.is_dir() else path.stem}{own}.{command}.xlsx"


def _same(one: Path, others: Iterable[Path]) -> bool:
    try:
        return one.exists() and any(other.exists() and one.samefile(other) for other in others)
    except OSError:  # Writing will meet the same fault, and say what it is.
        return False


def check_destination(command: Command, out: Path, inputs: Sequence[Path]) -> None:
    names = [*(f"{output.name}.csv" for output in (*command.outputs, ReadingEffect.output)), FINDINGS_CSV, ABOUT_CSV]
    check_place(out, [*names, *side_by_side.csv_names(command.outputs)], inputs)


def check_place(out: Path, csv_names: Sequence[str], inputs: Sequence[Path]) -> None:
    """Refuse an output that is neither a workbook nor a folder, or that would replace an input."""
    if not is_folder(out) and out.suffix.lower() != ".xlsx":
        raise UsageError(f"{out}: the output is a workbook ending in .xlsx, or a folder with no suffix for CSV files.")
    read = [*inputs, *files_of(inputs)]
    for target in [out, *(out / name for name in csv_names if is_folder(out))]:
        if _same(target, read):
            raise UsageError(
                f"{target} is an input, and results never replace one. Choose another place with ", OUTPUT, "."
            )
