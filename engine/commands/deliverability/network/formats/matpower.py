"""A MATPOWER case, from a .mat file or from the text of a .m file, which is read as data and never run."""

import io
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.io import loadmat, savemat

from .prepared import LEAST_REACTANCE, BadCase, Prepared, dc_line, stray

Matrix = NDArray[np.float64]
_LEAST_COLUMNS = {"baseMVA": 1, "bus": 13, "gen": 10, "branch": 11, "dcline": 4}
_BUS_LOAD, _BUS_SHUNT, _GEN_STATUS, _GEN_MOST = 2, 4, 7, 8
_REACTANCE, _RATES, _BRANCH_STATUS = 3, slice(5, 8), 10
_LARGE = 1e9
_COMMENT_OR_TEXT = re.compile(
    r"""^[ \t]*%\{[ \t]*$[\s\S]*?^[ \t]*%\}[ \t]*$|[%#].*|(?<![\w\])}.'])'(?:[^'\n]|'')*'|"[^"\n]*"|\.\.\..*""", re.M
)
_ASSIGNMENT = re.compile(r"(?:^|[;,])[ \t]*(?:\w+\.)?(baseMVA|bus|gen|branch|dcline)[ \t]*(=(?!=)|\()", re.M)
_LITERAL = re.compile(r"\s*(?:\[([^\]]*)\]|([^;\n\[]+?))[ \t]*(?=;|$)", re.M)
_SAVE = "Run it in MATPOWER and save the result with savecase"


def from_text(content: bytes) -> Prepared:
    text = re.sub(r"\r\n?", "\n", content.decode("latin-1"))
    # Comments and strings go, but their lines stay, so that a message can name one. `\0` marks a continued line.
    text = _COMMENT_OR_TEXT.sub(lambda found: "\0" if found[0].startswith("...") else "\n" * found[0].count("\n"), text)
    matrices: dict[str, Matrix] = {}
    for found in _ASSIGNMENT.finditer(text):
        name, line = found[1], text.count("\n", 0, found.start(1)) + 1
        if found[2] == "(" or name in matrices or not (literal := _LITERAL.match(text, found.end())):
            raise BadCase(f"{name} is worked out by code, which is never run. {_SAVE}", line)
        start = literal.start(literal.lastindex or 0)
        matrices[name] = _numbers(name, literal[literal.lastindex or 0], text.count("\n", 0, start) + 1)
    return _prepared(matrices)


def _numbers(name: str, body: str, first_line: int) -> Matrix:
    rows: list[list[float]] = []
    carried = ""
    for line, text in enumerate(body.split("\n"), first_line):
        if text.endswith("\0"):
            carried += f"{text[:-1]} "
            continue
        for words in filter(None, (part.replace(",", " ").split() for part in (carried + text).split(";"))):
            try:
                rows.append([float(word) for word in words])
            except ValueError:
                raise BadCase(f"{name} holds more than plain numbers, and code is never run. {_SAVE}", line) from None
            if len(words) != len(rows[0]):
                raise BadCase(f"this row of {name} has {len(words)} numbers, and its first {len(rows[0])}", line)
        carried = ""
    return np.array(rows, float)


def from_mat(content: bytes) -> Prepared:
    try:
        file: Any = io.BytesIO(content)  # The stubs do not know that SciPy takes an open file.
        found: dict[str, Any] = dict(loadmat(file, simplify_cells=True))
        # A case is a structure, usually called mpc; in the first version of the format, loose matrices.
        cases = (one for one in (found.get("mpc"), *found.values()) if isinstance(one, dict) and "bus" in one)
        case = next(cases, found)
        matrices = {name: np.array(case[name], float, ndmin=2) for name in _LEAST_COLUMNS if name in case}
    except NotImplementedError:
        raise BadCase("it is in MATLAB's 7.3 format. Save it with -v7") from None
    except Exception:  # SciPy has no one error for a damaged file.
        raise BadCase("it is damaged, or is not a MATLAB file") from None
    return _prepared(matrices)


def _prepared(matrices: dict[str, Matrix]) -> Prepared:
    matrices = {name: rows for name, rows in matrices.items() if rows.size}
    for name, columns in _LEAST_COLUMNS.items():
        if name not in matrices and name != "dcline":
            raise BadCase(f"it has no {name}")
        if name in matrices and (matrices[name].shape[1] < columns or np.isnan(matrices[name][:, :columns]).any()):
            raise BadCase(f"{name} needs {columns} numbers in each row")
    bus, gen, branch = (
        np.nan_to_num(matrices[name], posinf=_LARGE, neginf=-_LARGE) for name in ("bus", "gen", "branch")
    )
    prepared, listed = Prepared(".mat"), set(bus[:, 0])
    for row in (row for row in matrices.get("dcline", ()) if row[2]):
        prepared.omissions.append(dc_line("in dcline", row[3], (f"{row[0]:.0f}", f"{row[1]:.0f}")))
    for row in (row for row in gen if row[0] not in listed and row[_GEN_STATUS] > 0):
        prepared.omissions.append(stray(f"A generator of {row[_GEN_MOST]:,.1f} MW", f"{row[0]:.0f}"))
    for row in (row for row in branch if row[_BRANCH_STATUS]):
        what = f"The branch {row[0]:.0f}-{row[1]:.0f}, rated {row[_RATES].max():,.1f} MW,"
        prepared.omissions += [stray(what, f"{end:.0f}") for end in row[:2] if end not in listed]
    gen, branch = gen[np.isin(gen[:, 0], bus[:, 0])], branch[np.isin(branch[:, :2], bus[:, 0]).all(axis=1)]
    bus[:, _BUS_LOAD] += bus[:, _BUS_SHUNT]
    bus[:, _BUS_SHUNT] = 0
    # pypowsybl reads rates B and C only after a rate A.
    branch[:, _RATES] = np.outer(branch[:, _RATES].max(axis=1, initial=0), [1, 0, 0])
    prepared.has_ties = not branch[:, _REACTANCE].all()
    branch[branch[:, _REACTANCE] == 0, _REACTANCE] = LEAST_REACTANCE
    case = {"version": "2", "baseMVA": matrices["baseMVA"], "bus": bus[:, :13]}
    case |= {"gen": _widened(gen[:, :10], 21), "branch": _widened(branch[:, :11], 13)}
    file: Any = io.BytesIO()
    savemat(file, {"mpc": case})
    prepared.content = file.getvalue()
    return prepared


def _widened(matrix: Matrix, columns: int) -> Matrix:
    return np.pad(matrix, ((0, 0), (0, columns - matrix.shape[1])))
