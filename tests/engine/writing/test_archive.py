import _thread
import io
import random
from zipfile import ZipFile

import pytest

from nyrules.engine.writing import limits
from nyrules.engine.writing.archive import archive, started
from nyrules.engine.writing.atomic import OutputError

PARTS = {"empty": [b""], "a/whole.xml": [b"<a/>"], "pieces": [b"top", random.Random(1).randbytes(300_000), b"", b"end"]}


def packed():
    waiting = {name: [started(one) for one in pieces] for name, pieces in PARTS.items()}
    return archive({name: [wait() for wait in waits] for name, waits in waiting.items()})


def test_pieces_come_back_as_one_part():
    with ZipFile(io.BytesIO(packed())) as opened:  # It tests each part's CRC as it reads.
        assert {name: opened.read(name) for name in opened.namelist()} == {n: b"".join(p) for n, p in PARTS.items()}


def test_the_bytes_are_the_same_where_no_thread_can_start(monkeypatch):
    def refuse(*arguments):
        raise RuntimeError("can't start new thread")

    with_thread = packed()
    monkeypatch.setattr(_thread, "start_new_thread", refuse)
    assert packed() == with_thread


def test_a_part_that_is_too_large_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "PART_BYTES", 300_000)
    with pytest.raises(OutputError, match="more than Excel can open"):
        packed()
