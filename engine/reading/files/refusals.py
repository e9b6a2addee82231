"""The one-line refusals that several formats share."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ...core.findings import Place, Refused
from . import codes
from .limits import GB

_NO_MEMORY = re.compile(
    r"out of memory|allocate memory|bad_alloc|pointer is null|start new thread|launch worker thread|map segment", re.I
)


def empty(name: str) -> Refused:
    return Refused(codes.FILE_EMPTY.at(Place(name), "The file is empty. Save or export it again, with its data."))


def corrupt(name: str, sign: str = "") -> Refused:
    message = f"The file is damaged or was cut short. {sign}".strip() + " Save, copy or download it again."
    return Refused(codes.FILE_CORRUPT.at(Place(name), message))


def encrypted(name: str) -> Refused:
    message = "The file is encrypted with a password. Save a copy without the password, and give that."
    return Refused(codes.FILE_ENCRYPTED.at(Place(name), message))


def unsupported(name: str, what: str) -> Refused:
    message = f"This is {what}, which cannot be read. Save the table as an .xlsx workbook or a CSV file."
    return Refused(codes.FILE_UNSUPPORTED.at(Place(name), message))


def too_large(name: str, what: str) -> Refused:
    message = f"The file is too large: it has more than {what}, which is the limit. Split it into smaller files."
    return Refused(codes.FILE_TOO_LARGE.at(Place(name), message))


def out_of_memory(name: str) -> Refused:
    message = "The memory ran out. Nothing is wrong with the input: allow the job more memory, or give it fewer rows."
    return Refused(codes.OUT_OF_MEMORY.at(Place(name), message))


def lacks_memory(error: BaseException) -> bool:
    """Parsers, threads and the loading of a library each have their own way of saying so."""
    if isinstance(error, MemoryError) or _NO_MEMORY.search(str(error)):
        return True
    return error.__cause__ is not None and lacks_memory(error.__cause__)


def inaccessible(name: str, error: OSError) -> Refused:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return Refused(codes.FILE_MISSING.at(Place(name), "There is no such file or folder. Check the path."))
    message = f"It cannot be read ({error.strerror}). Check its permissions, and close any program that has it open."
    return Refused(codes.FILE_UNREADABLE.at(Place(name), message))


def check_bytes(name: str, size: int, limit: int) -> None:
    if size > limit:
        raise too_large(name, f"{limit / GB:g} GB of data")


@contextmanager
def refusing_damage(name: str) -> Iterator[None]:
    """Turn whatever a parser raises on a damaged file into a refusal; they raise almost every kind of error."""
    try:
        yield
    except (Refused, KeyboardInterrupt, SystemExit):
        raise
    except PermissionError as error:
        raise inaccessible(name, error) from error
    except BaseException as error:  # A panic inside calamine is not an Exception.
        if lacks_memory(error):
            raise out_of_memory(name) from error
        if isinstance(error, ImportError):
            raise
        raise corrupt(name) from error
