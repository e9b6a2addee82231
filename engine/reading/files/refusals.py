"""The one-line refusals that several formats share."""

from collections.abc import Iterator
from contextlib import contextmanager

from ...core.findings import Place, Refused
from . import codes
from .limits import GB


def empty(name: str) -> Refused:
    return Refused(codes.FILE_EMPTY.at(Place(name), "The file is empty. Save or export it again, with its data."))


def corrupt(name: str) -> Refused:
    message = "The file is damaged or was cut short. Save, copy or download it again."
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
    except (Refused, ImportError, KeyboardInterrupt, SystemExit):
        raise
    except MemoryError as error:
        message = "There is not enough memory to read the file. Split it into smaller files."
        raise Refused(codes.FILE_TOO_LARGE.at(Place(name), message)) from error
    except PermissionError as error:
        raise inaccessible(name, error) from error
    except BaseException as error:  # A panic inside calamine is not an Exception.
        raise corrupt(name) from error
