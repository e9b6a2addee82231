"""What a command declares, and what its rules are given."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol, TypeVar, cast

from ..core import parameters
from ..core.figure import Figure
from ..core.findings import Findings
from ..core.frozen import frozen
from ..core.parameters import Parameter, Parameters
from ..core.results import Output, Results
from ..tables.data import Data, R
from ..tables.grid import Source
from ..tables.rows import Row
from .attachment import Attachment
from .scenario import Scenario
from .settings import Override
from .summaries import SUMMARIES

T = TypeVar("T")


class Progress(Protocol):
    def __call__(self, stage: str, done: float | None = None) -> None:
        """`done` is the part of the stage that is behind, if that is known."""


def silent(stage: str, done: float | None = None) -> None:
    """The progress of a run that nobody watches."""


class Commands(Protocol):
    """All the commands, by name. One workbook can serve several, and one command can draw on another."""

    def tables(self, name: str) -> tuple[type[Row], ...]: ...

    def settings(self, name: str) -> type[Row]: ...

    def load(self, name: str) -> "Command": ...


@dataclass(frozen=True, eq=False)
class Command:
    name: str
    tariff: str
    """Which texts the command follows, in a sentence for the results and the docs."""
    settings: type[Row]
    tables: tuple[type[Row], ...]
    needs: tuple[tuple[type[Row], ...], ...]
    """One table of each group must be given, with at least one row."""
    outputs: tuple[Output, ...]
    home: str
    """The `__file__` of its pipeline. Its `parameters.yaml` lies beside that."""
    samples: tuple[str, ...]
    """The files of the example, in `sample_inputs`."""
    check: Callable[["Run"], None]
    """Adds the findings that need more than one cell. It runs even when some cells were refused."""
    calculate: Callable[["Run"], None]
    """Fills in the results. It runs only on input without errors."""
    depends_on: tuple[type[Row], ...] = ()
    """The tables without which it still runs, but its main figures are empty or zero."""
    altered_by: tuple[type[Row], ...] = ()
    """Tables that change its figures, but that most runs can do without."""
    refuses_late: bool = False
    """Whether some faults in the input show only while calculating, so that `nyrules check` must go that far."""
    attachments: tuple[str, ...] = ()
    """The suffixes of inputs that are not tables, which the command reads itself."""
    stages: tuple["Command", ...] = ()
    """The commands that it runs as its own stages. Their tariff parameters are its own too."""
    others: Commands | None = None
    """Filled in by the list of commands, which lies above this layer."""

    @property
    def summary(self) -> str:
        return SUMMARIES[self.name]

    @property
    def parameters(self) -> dict[str, Parameter]:
        own = parameters.load(Path(self.home).with_name("parameters.yaml"))
        return own | {name: one for stage in self.stages for name, one in stage.parameters.items()}


@frozen
class Request:
    """What the user asked for."""

    paths: Sequence[Path] = ()
    options: Mapping[str, str] = field(default_factory=dict)
    """`--set`, and the options that stand for a setting."""
    params: Path | None = None
    sources: Sequence[Source] = ()
    """Tables that are already in memory."""
    progress: Progress = silent
    scenarios: Path | None = None
    only: str | None = None
    """The name of the one scenario to run, in place of the base run."""
    scenario: Scenario | None = None
    """The changes that this very run makes."""
    map: Path | None = None
    """The file that says how to read the inputs' sheets and headings."""
    html: Path | None = None
    """Where to write the report, as well as the output."""
    statements: Path | None = None
    """The folder for a statement for each party."""
    readings: bool = False
    """Whether to work out what each other reading would move."""
    choices: Mapping[str, str] = field(default_factory=dict)
    """The reading that is being tried, for the commands that this one draws on."""
    opened: dict[tuple[Path, ...], tuple[list[Source], Findings]] | None = None
    """If the inputs will be read again, as for a scenario: the files already opened, and what was found in them."""


@dataclass(eq=False)
class Run:
    """One use of a command: its inputs as read, and its results and findings so far."""

    command: Command
    sources: list[Source]
    tables: dict[type[Row], Data[Any]]
    parameters: Parameters
    overrides: list[Override]
    findings: Findings
    results: Results
    request: Request
    others: set[tuple[str, str]]
    """Other commands' tables among the inputs, each as the command's name and the table's."""

    attachments: list[Attachment] = field(default_factory=list)
    scenarios: dict[str, "Run"] = field(default_factory=dict)
    is_stage: bool = False
    """Whether it is a stage of another command's run, which then settles and sums up."""
    upstream: list["Run"] = field(default_factory=list)
    """The runs of other commands whose figures this one carries on from."""
    _built: dict[object, Any] = field(default_factory=dict)
    _indexed: dict[Data[Any], set[str | tuple[str, int]]] = field(default_factory=dict)
    """The cells that went into what `once` built. They count, even if a check was the first to ask for it."""

    def forget_checks(self) -> None:
        """Before calculating: that a cell was validated does not mean that it counts."""
        for data in self.tables.values():
            data.consulted = self._indexed.setdefault(data, set())

    def parameters_used(self) -> list[Figure]:
        return list(dict.fromkeys(figure for run in (self, *self.upstream) for figure in run.parameters.used()))

    def once(self, build: Callable[["Run"], T]) -> T:
        """What `build` makes of this run, made only once: for an index that the checks and the rules both need."""
        if build not in self._built:
            before = [(data, data.consulted) for data in self.tables.values()]
            for data, _ in before:
                data.consulted = self._indexed.setdefault(data, set())
            try:
                self._built[build] = build(self)
            finally:
                for data, cells in before:
                    data.consulted = cells
        return cast(T, self._built[build])

    def __getitem__(self, table: type[R]) -> Data[R]:
        return self.tables[table]

    def settings(self, declaration: type[R]) -> R:
        return self[declaration][0]
