"""The sample jobs file, with its inputs."""

from importlib.resources import files
from pathlib import Path

from ..sheets.output.atomic import OutputError, write_files
from ..sheets.settings import UsageError

_JOBS, _INPUTS = "jobs.yaml", "chain"


def write_sample(folder: Path, force: bool) -> Path:
    """Write the sample into `folder`, and return the jobs file."""
    if folder.suffix and not folder.is_dir():
        raise UsageError(f"{folder}: the sample of batch is several files. Give a folder, with no suffix.")
    samples = files("nyrules.sample_inputs")
    inputs = sorted(one.name for one in (samples / _INPUTS).iterdir() if one.name.endswith(".csv"))
    contents = {folder / _JOBS: (samples / _JOBS).read_bytes()}
    contents |= {folder / _INPUTS / name: (samples / _INPUTS / name).read_bytes() for name in inputs}
    if not force and (there := next((path for path in contents if path.exists()), None)):
        raise OutputError(f"{there} is already there, and may hold your work. Give another folder with -o, or --force.")
    write_files(contents)
    return folder / _JOBS
