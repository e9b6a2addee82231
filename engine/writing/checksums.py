"""Sums over a block of cells, each taken alike here and by a spreadsheet formula.

A cell counts by its place, so that moving it changes the sum too.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.findings import column_letters
from ..core.frozen import frozen
from ..tables.coding import run_starts
from . import limits
from .book import Stored

MOST_LETTERS = 1000
PRIME, _STRIDE = 65_537, 40_503
"""Neighbouring rows get weights that are far apart, and each is between the prime and twice that."""
_LETTER_WEIGHTS = np.arange(1, MOST_LETTERS + 1, dtype=np.int64) ** 3 % 101 + 1
_WEIGHTS_UP_TO = np.concatenate([[0], _LETTER_WEIGHTS.cumsum()])
_LENGTH_WEIGHT, _SPACE = 4099, 32
_FEW = 100


class Column:
    """The filled cells of a column, from the top down."""

    def __init__(
        self,
        cells: Mapping[int, Stored],
        calculated: Collection[int] = (),
        filled: Sequence[Stored] = (),
        formulas: Sequence[str] = (),
    ) -> None:
        """`filled` has the cells that follow from the second row on, if any; `formulas`, theirs, if any have one."""
        own = sorted(cells)
        rows = np.concatenate([np.array(own, np.int64), np.arange(1, len(filled) + 1)])
        every = [*map(cells.__getitem__, own), *filled]
        values: NDArray[Any] = np.fromiter(every, object, len(every))
        is_text = np.full(len(every), str in (kinds := set(map(type, filled))))
        unknown = every if str in kinds and len(kinds) > 1 else every[: len(own)]
        is_text[: len(unknown)] = [type(value) is str for value in unknown]
        is_formula = np.zeros(len(every), bool)
        is_formula[: len(own)] = np.isin(own, list(calculated)) if calculated else False
        if any(formulas):
            is_formula[len(own) :] = all(formulas) or [*map(bool, formulas)]
        self.is_blank = np.zeros(len(every), bool)
        if "" in every if str in kinds else "" in unknown:
            self.is_blank[is_text] = values[is_text] == ""
        kept = is_formula | ~self.is_blank
        self.rows, self.values, self.is_blank = rows[kept], values[kept], self.is_blank[kept]
        self.is_text, self.is_formula = is_text[kept], is_formula[kept]


@frozen
class Checksum:
    """Rows and columns are counted from 0."""

    sheet: str
    test: str
    """numbers; texts; kinds, which tells numbers, texts and formulas apart; or empty."""
    top: int
    bottom: int
    left: int
    right: int
    letters: int = 0
    """How many characters of each text count, besides its length."""

    def _block(self, right: int, bottom: int) -> str:
        return f"'{self.sheet}'!{column_letters(self.left)}{self.top + 1}:{column_letters(right)}{bottom + 1}"

    def formula(self) -> str:
        cells = self._block(self.right, self.bottom)
        weights = f"(MOD(ROW({self._block(self.left, self.bottom)})*{_STRIDE},{PRIME})+{PRIME})"
        if self.test == "numbers":
            return f"SUMPRODUCT({cells},{weights})"
        if self.test == "texts":
            places = f"COLUMN($A${limits.ROWS}:${column_letters(self.letters - 1)}${limits.ROWS})"
            codes = f'(_xlfn.UNICODE(MID({cells},{places},1)&" ")-{_SPACE})*(MOD({places}^3,101)+1)'
            texts = f"ISTEXT({cells})*{weights}"
            return f"SUMPRODUCT({texts}*LEN({cells}))*{_LENGTH_WEIGHT}+SUMPRODUCT({texts}*{codes})"
        if self.test == "kinds":
            kinds = f'ISNUMBER({cells})+2*({cells}<>"")+4*_xlfn.ISFORMULA({cells})'
            return f"SUMPRODUCT(({kinds})*{weights}*COLUMN({self._block(self.right, self.top)}))"
        # Of columns that were never used, LibreOffice's COUNTA counts the last one that was.
        return f'SUMPRODUCT(--({cells}<>""))' if self.left else f"COUNTA({cells})"

    def terms(self, columns: Mapping[int, Column]) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
        """What `formula` adds up, cell by cell, and which of those cells hold formulas."""
        terms, formulas = [np.zeros(0)], [np.zeros(0, bool)]
        for index in sorted(columns.keys() & range(self.left, self.right + 1)):
            column = columns[index]
            part = slice(*column.rows.searchsorted((self.top, self.bottom + 1)))
            values, is_text, is_formula = column.values[part], column.is_text[part], column.is_formula[part]
            weights = (column.rows[part] + 1) * _STRIDE % PRIME + float(PRIME)
            if self.test == "numbers":
                terms.append((np.where(is_text, 0, values) if is_text.any() else values).astype(float) * weights)
            elif self.test == "texts":
                terms.append(self._codes(values if is_text.all() else np.where(is_text, values, "")) * weights)
            elif self.test == "kinds":
                terms.append((~is_text + 2 * ~column.is_blank[part] + 4 * is_formula) * weights * (index + 1))
            else:
                terms.append(np.ones(len(values)))
            formulas.append(is_formula)
        return np.concatenate(terms), np.concatenate(formulas)

    def _codes(self, texts: NDArray[Any]) -> NDArray[np.int64]:
        # The rows of a long column mostly repeat the one above.
        if len(texts) > _FEW and len(starts := run_starts(texts)) < len(texts) // 2:
            return np.repeat(self._codes(texts[starts]), np.diff(starts, append=len(texts)))
        lengths = np.fromiter(map(len, texts), np.int64, len(texts))
        letters = texts.astype(f"U{self.letters}").view(np.uint32).reshape(-1, self.letters)
        # A letter counts by how far its code is from a space's, and NumPy pads a short text with zeros.
        spaces = _SPACE * _WEIGHTS_UP_TO[np.minimum(lengths, self.letters)]
        weighed: NDArray[np.int64] = np.einsum("ij,j->i", letters, _LETTER_WEIGHTS[: self.letters]) - spaces
        return lengths * _LENGTH_WEIGHT + weighed
