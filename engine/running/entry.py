"""A value in a YAML file that a user wrote, as typed and with its line."""

from collections.abc import Collection

import yaml

from ..core.findings import Code, Place, Refused, suggest
from ..core.frozen import frozen
from ..core.names import listed
from ..tables.cells import Invalid, fold
from ..tables.kinds import Flag, Style, join_names


@frozen
class Entry:
    """A value in a file. Asking for it in a shape that it does not have raises `Refused`, with its line."""

    node: yaml.Node
    file: str
    code: Code

    @property
    def place(self) -> Place:
        return Place(self.file, cell=f"line {self.node.start_mark.line + 1}")

    def refusal(self, message: str) -> Refused:
        return Refused(self.code.at(self.place, message))

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.node, yaml.MappingNode)

    def text(self) -> str:
        if not isinstance(self.node, yaml.ScalarNode):
            raise self.refusal("One value is expected here. Put it in quotes if it holds a colon, comma or bracket.")
        return "" if self.node.tag.endswith(":null") else str(self.node.value)

    def filled(self) -> str:
        if not (text := self.text().strip()):
            raise self.refusal("This is blank. Give it a value, or remove it.")
        return text

    def flag(self) -> bool:
        try:
            return bool(Flag().read(self.filled(), Style()))
        except Invalid as problem:
            raise self.refusal(str(problem)) from None

    def items(self) -> list["Entry"]:
        """The entries of a list. One value alone stands for a list of one."""
        nodes = self.node.value if isinstance(self.node, yaml.SequenceNode) else [self.node]
        return [Entry(node, self.file, self.code) for node in nodes]

    def setting(self) -> str:
        """A value or a list of them, as `--set` would spell it."""
        if isinstance(self.node, yaml.SequenceNode):
            return join_names(item.text() for item in self.items())
        return self.text()

    def mapping(self, known: Collection[str] = (), needed: Collection[str] = ()) -> dict[str, "Entry"]:
        """The entries by name. If `known` is given, no other name is allowed."""
        if not self.is_mapping:
            raise self.refusal(f"Lines such as `{next(iter(known), 'name')}: value` are expected here.")
        entries: dict[str, Entry] = {}
        for key_node, node in self.node.value:
            key = Entry(key_node, self.file, self.code)
            name = key.filled()
            if name[0].isdigit() and node.tag.endswith(":null"):  # What YAML makes of {value: 9,000}.
                raise key.refusal("A comma ends a value here. Put a number that has commas in quotes.")
            if fold(name) in map(fold, entries):
                raise key.refusal(f"{name} is given a second time. Remove one.")
            if known and name not in known:
                raise key.refusal(f"'{name}' is not known here. Use {listed(list(known), 'or')}.{suggest(name, known)}")
            entries[name] = Entry(node, self.file, self.code)
        if missing := [name for name in needed if name not in entries]:
            raise self.refusal(f"This has no {listed(missing, 'or')}. Add that.")
        return entries
