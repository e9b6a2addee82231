"""The samples that `template` copies as they are, since they are not workbooks."""

from importlib.resources import files
from pathlib import Path

from ..engine.core.errors import UsageError
from ..engine.writing.atomic import refuse_existing, write_files

_SAMPLES = files("nyrules.sample_inputs")


def _write(contents: dict[Path, bytes], force: bool) -> None:
    if not force:
        refuse_existing(contents)
    write_files(contents)


def _inputs(sample: str, folder: Path) -> dict[Path, bytes]:
    """The input files of a sample's folder, as they would lie in `folder`."""
    names = sorted(one.name for one in (_SAMPLES / sample).iterdir() if one.name.endswith((".csv", ".raw")))
    return {folder / name: (_SAMPLES / sample / name).read_bytes() for name in names}


def _check_folder(folder: Path) -> None:
    if folder.suffix and not folder.is_dir():
        raise UsageError(f"{folder}: this sample is several files. Give a folder, with no suffix.")


def write_batch(folder: Path, force: bool) -> Path:
    """Write the sample jobs file and its inputs into `folder`, and return the jobs file."""
    _check_folder(folder)
    _write({folder / "jobs.yaml": (_SAMPLES / "jobs.yaml").read_bytes()} | _inputs("chain", folder / "chain"), force)
    return folder / "jobs.yaml"


def write_network(folder: Path, force: bool) -> Path:
    """Write the sample network's tables and case into `folder`, and return the case."""
    _check_folder(folder)
    _write(_inputs("network", folder), force)
    return folder / "grid.raw"


def write_scenarios(out: Path, force: bool) -> None:
    if out.suffix.lower() not in (".yaml", ".yml"):
        raise UsageError(f"{out}: a scenarios file is YAML. Give a name that ends in .yaml.")
    _write({out: (_SAMPLES / "scenarios.yaml").read_bytes()}, force)


def write_workbook(sample: str, out: Path, force: bool) -> None:
    if out.suffix.lower() != ".xlsx":
        raise UsageError(f"{out}: this sample is a workbook. Give a name that ends in .xlsx.")
    _write({out: (_SAMPLES / sample).read_bytes()}, force)
