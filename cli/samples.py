"""The samples that `template` copies as they are, since they are not workbooks."""

from importlib.resources import files
from pathlib import Path

from ..engine.sheets.output.atomic import OutputError, write_files
from ..engine.sheets.settings import UsageError

_SAMPLES = files("nyrules.sample_inputs")


def _write(contents: dict[Path, bytes], force: bool) -> None:
    if not force and (there := next((path for path in contents if path.exists()), None)):
        raise OutputError(f"{there} is already there, and may hold your work. Give another name with -o, or --force.")
    write_files(contents)


def write_network(folder: Path, force: bool) -> Path:
    """Write the sample network's tables and case into `folder`, and return the case."""
    if folder.suffix and not folder.is_dir():
        raise UsageError(f"{folder}: the sample network is several files. Give a folder, with no suffix.")
    names = sorted(one.name for one in (_SAMPLES / "network").iterdir() if one.name.endswith((".csv", ".raw")))
    _write({folder / name: (_SAMPLES / "network" / name).read_bytes() for name in names}, force)
    return folder / "grid.raw"


def write_scenarios(out: Path, force: bool) -> None:
    if out.suffix.lower() not in (".yaml", ".yml"):
        raise UsageError(f"{out}: a scenarios file is YAML. Give a name that ends in .yaml.")
    _write({out: (_SAMPLES / "scenarios.yaml").read_bytes()}, force)
