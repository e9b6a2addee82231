"""The failures that are not findings about an input."""

from collections.abc import Callable

from .frozen import frozen


@frozen
class OptionName:
    """An option that a message names. A jobs file and the command line each spell it their own way."""

    key: str
    flag: str


OUTPUT = OptionName("output", "-o")
ONLY = OptionName("only", "--only")
SCENARIOS = OptionName("scenarios", "--scenarios")
HTML = OptionName("html", "--html")
STATEMENTS = OptionName("statements", "--statements")


class NamesOptions(Exception):
    """A message in parts, as `("Choose another place with ", OUTPUT, ".")`. It reads as on the command line."""

    def __init__(self, *parts: str | OptionName) -> None:
        self.parts = parts
        super().__init__(self.worded(lambda option: option.flag))

    def worded(self, spell: Callable[[OptionName], str]) -> str:
        return "".join(part if isinstance(part, str) else spell(part) for part in self.parts)


class UsageError(NamesOptions, ValueError):
    """An option or argument cannot be used, whatever the input holds."""
