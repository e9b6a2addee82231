"""The names of statements' files, and which files in a folder are statements that we wrote."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

_NAME_BYTES, _HASH_DIGITS, _HEAD_BYTES = 60, 8, 1000


def file_names(command: str, parties: Iterable[str]) -> dict[str, str]:
    """`allocate-alder-wind-1a2b3c4d.html`, the same from month to month.

    The command in front keeps it from being a name that Windows reserves. The hash keeps apart names that differ only
    in capitals, accents or punctuation, or far from their start.
    """
    names: dict[str, str] = {}
    taken = set()
    for party in sorted(parties):
        words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", party).casefold())
        slug = "-".join(words).encode()[:_NAME_BYTES].decode(errors="ignore").strip("-")
        digest = hashlib.sha256(party.encode(errors="surrogatepass")).hexdigest()
        digest = digest if digest[:_HASH_DIGITS] in taken else digest[:_HASH_DIGITS]
        taken.add(digest)
        names[party] = unicodedata.normalize("NFC", "-".join(filter(None, (command, slug, digest)))) + ".html"
    return names


def is_ours(path: Path) -> bool:
    """Whether a file is a statement under the name that we gave it. A copy under another name is the user's."""
    mark = f'<meta name="nyrules-statement" content="{unicodedata.normalize("NFC", path.name)}">'
    try:
        if path.is_symlink() or not path.is_file():
            return False
        with path.open("rb") as file:
            return mark.encode(errors="replace") in file.read(_HEAD_BYTES)
    except OSError:
        return False


def earlier_statements(folder: Path, command: str) -> list[Path]:
    return sorted(filter(is_ours, folder.glob(f"{command}-*.html")))
