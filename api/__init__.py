"""nyrules from Python: one function per command. The names in `__all__` are the whole public surface.

Their types are in `__init__.pyi`, which `make generate` writes.
"""

from ..engine.core.errors import UsageError
from ..engine.core.findings import Refused
from ..engine.running.summaries import SUMMARIES
from ..engine.writing.atomic import OutputError
from ._frames import Tables
from ._functions import function_for

globals().update({name: function_for(name) for name in SUMMARIES})
__all__ = ["OutputError", "Refused", "Tables", "UsageError", *sorted(SUMMARIES)]
