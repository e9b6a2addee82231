"""`@frozen`: a dataclass that is never changed, and is equal to any other with the same fields.

`dataclass(frozen=True)` compiles six methods for each class, which every run pays for as it starts, and its instances
are slow to build. Here only `__init__` is compiled, and it is mypy that refuses a change.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    cls.__doc__ = cls.__doc__ or cls.__name__  # Or one would be made from its signature, slowly.
    made: Any = dataclass(cls, repr=False, eq=False)
    key = attrgetter(*(one.name for one in fields(made) if one.compare))

    def equals(self: Any, other: object) -> Any:
        return self is other or (key(self) == key(other) if type(other) is type(self) else NotImplemented)

    made.__eq__, made.__hash__, made.__repr__ = equals, lambda self: hash(key(self)), _shown
    return cls


def _shown(self: Any) -> str:
    return f"{type(self).__name__}({', '.join(f'{one.name}={getattr(self, one.name)!r}' for one in fields(self))})"
