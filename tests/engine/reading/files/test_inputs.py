import hashlib
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest

from nyrules.engine.core.findings import Findings
from nyrules.engine.reading.files import inputs
from nyrules.engine.reading.files.inputs import files_of, open_inputs

CSV = b"a,b\n1,2\n"
OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)
MIXED = {
    "b.CSV": CSV,
    "a.tsv": CSV,
    "empty.csv": b"",
    "~$a.csv": b"",
    ".a.csv": b"",
    "__MACOSX/a.csv": b"",
    "sub/c.csv": CSV,
    "book.xlsx": b"",
    "a.allocate.xlsx": b"",
}


def zipped(files: dict[str, bytes]) -> bytes:
    buffer = BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def flagged_as_encrypted(archive: bytes) -> bytes:
    flags = archive.index(b"PK\x01\x02") + 8
    return archive[:flags] + b"\x01" + archive[flags + 1 :]


def write(folder: Path, files: dict[str, bytes]) -> None:
    for name, data in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(data)


def opened(*paths: Path) -> tuple[list[tuple[str, bool]], list[tuple[str, str]]]:
    findings = Findings()
    sources = open_inputs(paths, findings)
    return [(source.name, source.named) for source in sources], [(f.code, f.place.file) for f in findings]


BAD = {
    "nothing": (b"", "file-empty"),
    "blanks": (b"\xef\xbb\xbf \n,,\n", "file-empty"),
    "pdf": (b"%PDF-1.7\n", "file-unsupported"),
    "html": (b"\n<html><table>", "file-unsupported"),
    "binary": (bytes(range(256)), "file-unsupported"),
    "cut zip": (zipped({"a.csv": CSV})[:40], "file-corrupt"),
    "cut xls": (OLE, "file-corrupt"),
    "bad xml": (zipped({"xl/workbook.xml": b"<"}), "file-corrupt"),
    "no csv": (zipped({"a.md": b"x"}), "file-empty"),
    "locked zip": (flagged_as_encrypted(zipped({"a.csv": CSV})), "file-encrypted"),
    "locked xlsx": (OLE + "EncryptedPackage".encode("utf-16-le"), "file-encrypted"),
    "locked ods": (zipped({"mimetype": b"spreadsheet", "META-INF/manifest.xml": b"encryption-data"}), "file-encrypted"),
}


@pytest.mark.parametrize("case", BAD)
def test_a_bad_file_gets_one_finding_and_the_rest_are_read(tmp_path: Path, case: str) -> None:
    data, code = BAD[case]
    write(tmp_path, {"bad.xlsx": data, "good.xls": CSV})
    assert opened(tmp_path / "bad.xlsx", tmp_path / "good.xls") == ([("good.xls", True)], [(code, "bad.xlsx")])


def test_missing_file_and_empty_folder(tmp_path: Path) -> None:
    assert [code for code, _ in opened(tmp_path, tmp_path / "no.csv")[1]] == ["file-empty", "file-missing"]


def test_folder(tmp_path: Path) -> None:
    write(tmp_path, MIXED)
    assert opened(tmp_path) == (
        [("a.tsv", False), ("b.CSV", False)],
        [("file-empty", "empty.csv"), ("file-skipped", "book.xlsx")],
    )
    assert [path.name for path in files_of([tmp_path])] == ["a.tsv", "b.CSV", "empty.csv"]


def test_zip(tmp_path: Path) -> None:
    write(tmp_path, {"z.zip": zipped(MIXED)})
    assert opened(tmp_path / "z.zip") == (
        [("z.zip/a.tsv", False), ("z.zip/b.CSV", False), ("z.zip/sub/c.csv", False)],
        [("file-empty", "z.zip/empty.csv"), ("file-skipped", "z.zip/book.xlsx")],
    )


@pytest.mark.parametrize(("limit", "value"), [("MAX_CSV_BYTES", 10), ("MAX_CSV_ROWS", 3)])
def test_limits_cover_a_whole_zip(tmp_path: Path, monkeypatch: pytest.MonkeyPatch, limit: str, value: int) -> None:
    monkeypatch.setattr(inputs, limit, value)
    write(tmp_path, {"z.zip": zipped({"a.csv": CSV, "b.csv": CSV})})
    assert opened(tmp_path / "z.zip") == ([], [("file-too-large", "z.zip")])


def test_repeats_are_read_once_and_namesakes_told_apart(tmp_path: Path) -> None:
    write(tmp_path, {"x/a.csv": CSV, "y/a.csv": CSV})
    assert opened(tmp_path / "x", tmp_path / "y", tmp_path / "y/../x/a.csv") == (
        [("x/a.csv", True), ("y/a.csv", False)],
        [("file-repeated", "a.csv")],
    )


@pytest.mark.parametrize("early", [False, True])
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_long_file_is_hashed_as_it_is_read(tmp_path: Path, monkeypatch, encoding: str, early: bool) -> None:
    """The other encoding shows only in the last row, so the file is read twice."""
    monkeypatch.setattr(inputs, "_STREAM_FROM_BYTES", 0)
    data = ("unit,mw\n" + "Alder,5\n" * 10_000 + "Café,6\n").encode(encoding)
    (path := tmp_path / "log.csv").write_bytes(data)
    with inputs.opened_early([path] * early):
        (source,) = open_inputs([path], findings := Findings())
    assert (source.sha256, source.grids[0].row(10_001)) == (hashlib.sha256(data).hexdigest(), ["Café", "6"])
    assert [one.code for one in findings] == ["encoding-assumed"] * (encoding != "utf-8")
