"""A figure as a live Excel formula."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from itertools import accumulate

from ..core.exact import add_all, compare, divide, ratio
from ..core.figure import Figure, Verdict
from ..core.findings import column_letters
from ..core.units import DATE, FLAG, TEXT, day_of, decimal_text, scaled_half_up
from ..core.working import BINDING, DEEPEST, RIGHT_BINDING
from . import limits

STEPS_SHEET = "Steps"
_ATOM = 9
_FUNCTIONS = {"sum": "SUM", "min": "MIN", "max": "MAX", "and": "AND", "or": "OR", "not": "NOT", "if": "IF"}
_ARITHMETIC = frozenset("+-*/")
_VALUES = frozenset(("constant", "derived", "verdict", "input", "tariff"))
_COMPARISONS = ("<", "<=", ">", ">=", "=")
_LOGICAL = (*_COMPARISONS, "and", "or", "not", "if")
# A longer or deeper formula is worked out in parts. An operation adds up to three parts, and three levels of its own.
_MOST_TERMS, _MOST_CHARACTERS, _MOST_BRACKETS = (
    limits.ARGUMENTS - 55,
    limits.FORMULA_CHARACTERS // 5,
    limits.NESTING - 8,
)
_TRUSTED_DIGITS, _ROUNDDOWN_DIGITS = 13, 12


@cache
def _column_name(sheet: str, column: int, seen_from: str) -> str:
    letters = column_letters(column)
    return letters if sheet == seen_from else f"{sheet}!{letters}" if sheet.isalpha() else f"'{sheet}'!{letters}"


@dataclass(slots=True)
class Address:
    sheet: str
    row: int
    column: int

    def seen_from(self, sheet: str) -> str:
        return f"{_column_name(self.sheet, self.column, sheet)}{self.row + 1}"

    def link(self, down: int = 0, across: int = 0) -> str:
        """As a hyperlink names it. A link to a block brings all of the block into view."""
        end = f":{column_letters(self.column + across)}{self.row + down + 1}" if down or across else ""
        return f"'{self.sheet}'!{self.seen_from(self.sheet)}{end}"


class Formulas:
    def __init__(self, cells: dict[Figure, Address], spill: Callable[[Figure], Address]) -> None:
        """`cells` has every figure that is referred to; `spill` finds a cell for a part of an overlong formula."""
        self._cells, self._spill = cells, spill
        self._depth = 0

    def formula(self, figure: Figure, sheet: str, row: int, column: int) -> str:
        """The formula for a cell: the figure's working if that is its home, else a reference to its home.

        Empty where the cell holds a plain value.
        """
        home = self._cells.get(figure)
        if home and (home.row != row or home.column != column or home.sheet != sheet):
            return "=" + home.seen_from(sheet)
        while figure.op == "step" and figure.args[0] not in self._cells:
            figure = figure.args[0]
        if figure.op in _VALUES:
            return ""
        text = self._term(figure.args[0], sheet, 0) if figure.op == "step" else self._expand(figure, sheet)[0]
        # A yes or no is kept as 1 or 0, which a number format can show in words.
        return f"=IF({text},1,0)" if figure.unit is FLAG and figure.op in _LOGICAL else "=" + text

    def _term(self, figure: Figure, sheet: str, needs: int) -> str:
        if address := self._cells.get(figure):
            return f"{_column_name(address.sheet, address.column, sheet)}{address.row + 1}"
        if not figure.args:
            text, has = _literal(figure)
            return text if has >= needs else f"({text})"
        if self._depth < DEEPEST:
            self._depth += 1
            text, has = self._expand(figure, sheet)
            self._depth -= 1
            if len(text) <= _MOST_BRACKETS or _fits(text):
                return text if has >= needs else f"({text})"
        self._cells[figure] = self._spill(figure)
        return self._cells[figure].seen_from(sheet)

    def _expand(self, figure: Figure, sheet: str) -> tuple[str, int]:
        op, args = figure.op, figure.args
        if op in _ARITHMETIC:
            binding = BINDING[op]
            return f"{self._term(args[0], sheet, binding)}{op}{self._term(args[1], sheet, RIGHT_BINDING[op])}", binding
        if not args:
            return _literal(figure)
        if op in _COMPARISONS:
            return self._comparison(figure, sheet), BINDING[op]
        if op == "neg":
            return "-" + self._term(args[0], sheet, _ATOM), BINDING[op]
        if op in ("if", "not"):
            return f"{_FUNCTIONS[op]}({','.join([self._term(arg, sheet, 0) for arg in args])})", _ATOM
        if op in _FUNCTIONS:
            return self._list(figure, sheet), _ATOM
        if op in ("round", "floor", "ceil"):
            return self._rounding(figure, sheet)
        if op == "multiple":
            quotient = f"{self._term(args[0], sheet, 3)}/{(step := self._term(args[1], sheet, _ATOM))}"
            return f"{_whole(quotient, divide(args[0].value, args[1].value))}*{step}", 3
        return _literal(figure)

    def _comparison(self, figure: Figure, sheet: str) -> str:
        left, right = figure.args
        if compare(left.value, right.value) or left.unit is DATE or not (left.args or right.args):
            return self._term(left, sheet, 2) + figure.op + self._term(right, sheet, 2)
        # Exactly on a threshold, binary floating point could fall on either side of it.
        difference = self._term(left, sheet, 2) + (
            f"-{self._term(right, sheet, 3)}" if right.value or right.op != "constant" else ""
        )
        return f"ROUND({difference},{min(_guard_places(left.value), 9)}){figure.op}0"

    def _rounding(self, figure: Figure, sheet: str) -> tuple[str, int]:
        exact, places = figure.args[0], figure.args[1].value.numerator
        scale, (numerator, denominator) = 10**places, exact.value.as_integer_ratio()
        if figure.op == "round":
            text = self._term(exact, sheet, 0)
            # As above: exactly half must not come out as just under.
            if 2 * (numerator * scale % denominator) == denominator:
                text = f"ROUND({text},{max(min(_guard_places(exact.value), 9), places + 1)})"
            return f"ROUND({text},{places})", _ATOM
        if figure.op == "floor" and places:
            return self._rounded_down(exact, ratio(numerator * scale, denominator), places, sheet)
        sign = -1 if figure.op == "ceil" else 1
        scaled, minus = ratio(numerator * scale * sign, denominator), "-" * (sign < 0)
        text = (
            minus + self._term(exact, sheet, _ATOM if minus else 3 if places else 0) + (f"*{scale}" if places else "")
        )
        return minus + _whole(text, scaled) + (f"/{scale}" if places else ""), 3

    def _rounded_down(self, exact: Figure, scaled: Fraction, places: int, sheet: str) -> tuple[str, int]:
        """An apportioned amount. Its cell shows the pro rata itself, even if that has a step of its own."""
        exact = self._opened(exact)
        # LibreOffice's ROUNDDOWN first rounds to 12 digits, which could move a large amount's cent.
        kept = _ROUNDDOWN_DIGITS - _digits(scaled)
        if scaled.numerator < 0 or kept < 1 or not _is_harmless(scaled, kept):
            return f"{_whole(f'{self._term(exact, sheet, 3)}*{10**places}', scaled)}/{10**places}", 3
        text = self._term(exact, sheet, 0)
        if scaled.denominator == 1:  # A whole number of cents must not come out as just under.
            text = f"ROUND({text},{places + max(min(_guard_places(scaled), 6), 1)})"
        return f"ROUNDDOWN({text},{places})", _ATOM

    def _opened(self, figure: Figure) -> Figure:
        """The expression behind a step, or behind each branch of a choice."""
        while figure.op == "step" and (home := self._cells.get(figure)) and home.sheet == STEPS_SHEET:
            figure = figure.args[0]
        if figure.op != "if" or figure in self._cells:
            return figure
        return Figure(figure.value, figure.unit, "if", (figure.args[0], *map(self._opened, figure.args[1:])))

    def _list(self, figure: Figure, sheet: str) -> str:
        args = figure.args
        if len(args) == 1 or (len(args) == 2 and args[1] not in self._cells):  # They are in order, and make no range.
            return f"{_FUNCTIONS[figure.op]}({','.join([self._term(arg, sheet, 0) for arg in args])})"
        runs = self._runs(args)
        terms = [self._range(run, sheet) if len(run) > 1 else self._term(run[0], sheet, 0) for run in runs]
        if len(terms) > _MOST_TERMS or (len(terms) > 2 and sum(map(len, terms)) > _MOST_CHARACTERS):
            size = max(2, min(_MOST_TERMS // 2, len(terms) * _MOST_CHARACTERS // (2 * sum(map(len, terms)))))
            parts = [_part(figure, runs[start : start + size]) for start in range(0, len(runs), size)]
            for part in parts:
                self._cells[part] = self._spill(part)
            return self._list(Figure(figure.value, figure.unit, figure.op, tuple(parts)), sheet)
        return f"{_FUNCTIONS[figure.op]}({','.join(terms)})"

    def _runs(self, figures: Sequence[Figure]) -> list[list[Figure]]:
        """The figures, gathered wherever their cells follow each other down a column."""
        placed, unplaced = [], []
        for position, figure in enumerate(figures):
            if address := self._cells.get(figure):
                placed.append((address.sheet, address.column, address.row, position))
            else:
                unplaced.append([figure])
        runs: list[list[Figure]] = []
        expected = None
        for sheet, column, row, position in sorted(placed):
            if (sheet, column, row) == expected:
                runs[-1].append(figures[position])
            else:
                runs.append([figures[position]])
            expected = sheet, column, row + 1
        return runs + unplaced

    def _range(self, run: list[Figure], sheet: str) -> str:
        first, last = self._cells[run[0]], self._cells[run[-1]]
        return f"{first.seen_from(sheet)}:{last.seen_from(last.sheet)}"


def _fits(text: str) -> bool:
    if len(text) > _MOST_CHARACTERS:
        return False
    if text.count("(") <= _MOST_BRACKETS:
        return True
    return max(accumulate((letter == "(") - (letter == ")") for letter in text)) <= _MOST_BRACKETS


def _part(whole: Figure, runs: list[list[Figure]]) -> Figure:
    args = tuple(figure for run in runs for figure in run)
    values = [figure.value for figure in args]
    value = add_all(values) if whole.op == "sum" else min(values) if whole.op in ("min", "and") else max(values)
    return Figure(value, whole.unit, whole.op, args)


def _whole(text: str, value: Fraction) -> str:
    """Round a formula down to a whole number, past the noise of floating point."""
    guard = max(min(_guard_places(value), 6), 1)
    return f"INT(ROUND({text},{guard}))" if _is_harmless(value, guard) else f"INT({text})"


def _is_harmless(value: Fraction, places: int) -> bool:
    """Whether rounding `value` to `places` leaves it short of the next whole number."""
    numerator, denominator = value.as_integer_ratio()
    return bool(scaled_half_up(value, places) // 10**places == numerator // denominator)


def _digits(value: Fraction) -> int:
    numerator, denominator = value.as_integer_ratio()
    return len(str(abs(numerator) // denominator))


def _guard_places(value: Fraction) -> int:
    """The decimals of `value` that a spreadsheet's arithmetic can be trusted with."""
    return _TRUSTED_DIGITS - _digits(value)


@lru_cache(maxsize=256)
def _literal(figure: Figure) -> tuple[str, int]:
    value = figure.value
    if figure.unit is TEXT and isinstance(figure.origin, Verdict):
        text, size = figure.origin.text, limits.QUOTED_CHARACTERS // 2
        pieces = [text[start : start + size].replace('"', '""') for start in range(0, len(text) or 1, size)]
        return '"' + '"&"'.join(pieces) + '"', _ATOM
    if figure.unit is FLAG:
        return str(value), _ATOM
    if figure.unit is DATE:
        day = day_of(value)
        return f"DATE({day.year},{day.month},{day.day})", _ATOM
    numerator, denominator = value.as_integer_ratio()
    if 10**12 % denominator == 0:
        return decimal_text(value, 0, 12), _ATOM if numerator >= 0 else 2
    return f"{numerator}/{denominator}", 2
