"""Reads the YAML files that users write (parameters, scenarios, jobs), keeping each value as typed and its line.

YAML's own typing would make 0.1 a float, 0276 an octal number and `no` a boolean.
"""

from hashlib import sha256
from pathlib import Path

import yaml

from ..core.findings import Code, Place, Refused
from ..running.entry import Entry
from ..tables.grid import Source


def read_yaml(path: Path, code: Code) -> tuple[Entry, Source]:
    """The file's top entry, and the file as an input to be hashed. Raises `Refused`."""
    try:
        content = path.read_bytes()
        root = yaml.compose(_decoded(content), yaml.SafeLoader)
    except OSError as problem:
        raise Refused(code.at(Place(str(path)), f"This cannot be read: {problem.strerror}. Check the name.")) from None
    except (yaml.YAMLError, RecursionError, UnicodeError) as problem:
        mark = getattr(problem, "problem_mark", None)
        reason = getattr(problem, "problem", None) or " ".join(str(problem).split())
        fix = "Indent with spaces, and put single quotes round a value that starts with * or holds a colon."
        place = Place(path.name, cell=f"line {mark.line + 1}" if mark else "")
        raise Refused(code.at(place, f"This is not valid YAML: {reason}. {fix}")) from None
    if root is None:
        raise Refused(code.at(Place(path.name), "The file is empty. It should hold lines such as `name: value`."))
    return Entry(root, path.name, code), Source(path.name, sha256(content).hexdigest(), [])


def _decoded(content: bytes) -> str:
    """Notepad saves as UTF-16 or as Windows-1252 if it is asked to."""
    if content[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252")
