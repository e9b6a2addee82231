"""A figure's working in words: `$12,000,000.00 × 45.5 MW ÷ 300 MW`."""

from collections.abc import Container
from functools import cache

from .figure import Derived, Figure, Verdict
from .names import first_few, listed
from .units import Unit

_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "÷", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "="}
BINDING = {"+": 2, "-": 2, "sum": 2, "*": 3, "/": 3, "neg": 3} | dict.fromkeys(("<", "<=", ">", ">=", "="), 1)
"""How tightly an arithmetic operation holds its terms."""
_OPPOSITES = {"<": "≥", "<=": ">", ">": "≤", ">=": "<", "=": "≠"}
_TESTS = frozenset((*_OPPOSITES, "and", "or", "not"))
_ROUNDING = {"round": "rounded", "floor": "rounded down", "ceil": "rounded up"}
_ATOM = 9
TERMS_SHOWN = 8
DEEPEST = 100
"""An expression is followed this far down, which Python's stack can hold."""
LEAVES = frozenset(("input", "tariff", "derived", "constant"))
_UNEXPANDED = LEAVES | {"step"}
RIGHT_BINDING = {op: binding + (op not in "+*") for op, binding in BINDING.items()}
"""What an operation's right-hand term must reach to need no brackets."""


class Wording:
    """Writes workings. A step, or a figure in `placed`, is referred to by its value and never expanded again."""

    def __init__(self, placed: Container[Figure]) -> None:
        self._placed = placed
        self._depth = 0

    def working(self, figure: Figure) -> str:
        """How `figure` itself was reached."""
        if figure.op == "step":
            body = figure.args[0]
            text = self._term(body, 0)
        elif isinstance(figure.origin, Derived):
            return figure.origin.how
        else:
            body, text = figure, self._expand(figure)[0]
        if body.op in _TESTS and text != str(body):
            text = f"whether {text}"
        if body is not figure and len(figure.args) > 1:
            return f"{text}, since {listed([self._reason(reason) for reason in figure.args[1:]])}"
        return text

    def summed(self, figure: Figure) -> tuple[Figure, ...]:
        """The terms of the sum that a figure is, or is the rounding of."""
        body = figure.args[0] if figure.op == "step" else figure
        while body.op in _ROUNDING and (body is figure or body not in self._placed):
            body = body.args[0]
        return body.args if body.op == "sum" and (body is figure or body not in self._placed) else ()

    def _reason(self, test: Figure) -> str:
        """A test's outcome as a true statement."""
        while test.op == "step" and test.args[0].op in ("step", *_OPPOSITES):
            test = test.args[0]
        if test.op == "step" or test.op in LEAVES:
            return f"{getattr(test.origin, 'label', 'the test')} is {test}"
        if test.op in _OPPOSITES and not test.value:
            return f"{self._term(test.args[0], 2)} {_OPPOSITES[test.op]} {self._term(test.args[1], 2)}"
        if test.op == "not":
            return self._reason(test.args[0])
        if test.op in ("and", "or"):
            return listed([self._reason(term) for term in test.args if term.value == test.value][:TERMS_SHOWN])
        return self._expand(test)[0]

    def _term(self, figure: Figure, needs: int) -> str:
        if figure.op in _UNEXPANDED:
            return figure.shown or str(figure)
        text, has = self._unbracketed(figure)
        return text if has >= needs else f"({text})"

    def _unbracketed(self, figure: Figure) -> tuple[str, int]:
        if figure.op in _UNEXPANDED or figure in self._placed or self._depth > DEEPEST:
            return figure.shown or str(figure), _ATOM
        self._depth += 1
        found = self._expand(figure)
        self._depth -= 1
        return found

    def _terms(self, figures: tuple[Figure, ...], needs: int) -> list[str]:
        return first_few([self._term(figure, needs) for figure in figures[:TERMS_SHOWN]], TERMS_SHOWN, len(figures))

    def _expand(self, figure: Figure) -> tuple[str, int]:
        op, args = figure.op, figure.args
        if op in _SIGNS:
            binding = BINDING[op]
            return f"{self._term(args[0], binding)} {_SIGNS[op]} {self._term(args[1], RIGHT_BINDING[op])}", binding
        if op in _ROUNDING:
            precision = _precision(args[1].value.numerator, figure.unit)
            return f"{self._term(args[0], 1)}, {_ROUNDING[op]} to {precision}", 0
        if op in LEAVES:
            return str(figure), _ATOM
        if op == "sum" and len(args) == 1:
            text, has = self._unbracketed(args[0])
            return (text, has) if has >= BINDING[op] else (f"({text})", _ATOM)
        if op == "sum":
            return " + ".join(self._terms(args, 2)), BINDING[op] if args else _ATOM
        if op == "neg":
            return "−" + self._term(args[0], _ATOM), BINDING[op]
        if op in ("min", "max") and len(args) == 2:
            word = "lesser" if op == "min" else "greater"
            return f"{word} of {self._term(args[0], 1)} and {self._term(args[1], 1)}", 0
        if op in ("min", "max"):
            word = "least" if op == "min" else "greatest"
            return (f"{word} of {listed(self._terms(args, 1))}", 0) if len(args) > 1 else (self._term(args[0], 1), 1)
        if op in ("and", "or"):
            return f" {op} ".join(self._terms(args, 1)), 0
        if op == "not":
            return "not " + self._term(args[0], _ATOM), 1
        if op == "if":
            return f"{self._term(args[1 if args[0] else 2], 1)}, since {self._reason(args[0])}", 0
        if op == "multiple":
            return f"{self._term(args[0], 1)}, rounded down to {self._term(args[1], 1)}", 0
        assert isinstance(figure.origin, Verdict)
        why = _filled(figure.origin.why, [self._term(arg, 1) for arg in args])
        return (f"{figure.text}: {why}", 0) if why else (figure.text, _ATOM)


def _filled(text: str, terms: list[str]) -> str:
    """`text` with its first `{}`s replaced. Not `str.format`, since the text may hold a user's braces."""
    first, *rest = text.split("{}", len(terms))
    return first + "".join(term + after for term, after in zip(terms, rest, strict=False))


@cache
def _precision(places: int, unit: Unit) -> str:
    if places == 2 and unit.is_dollars:
        return "the cent"
    return f"0.{'1':0>{places}}" if places else "a whole number"
