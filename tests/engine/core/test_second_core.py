import _thread
import os
import sys
import time
from contextlib import contextmanager

import pytest

from nyrules.engine.core.second_core import SecondCore, in_thread
from nyrules.engine.writing import workbook
from support import CLASS_YEAR, run_tables

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux makes a copy")


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda process: {0, 1})


@contextmanager
def meanwhile(work, started):
    with SecondCore() as second:
        result = second.plan(work)
        if started:
            second.start()
        yield result


def test_a_result_comes_while_later_work_goes_on():
    with SecondCore() as second:
        first, _ = second.plan(os.getpid), second.plan(lambda: time.sleep(600))
        second.start()
        assert first() != os.getpid()


def test_the_work_is_done_elsewhere_only_if_it_is_started():
    with meanwhile(os.getpid, True) as there, meanwhile(os.getpid, False) as here:
        assert there() != here() == os.getpid()


def test_the_work_of_a_copy_that_fails_is_done_here():
    ours = os.getpid()
    with meanwhile(lambda: 1 / (os.getpid() == ours), True) as result:
        assert result() == 1
    with meanwhile(lambda: 1 / 0, True) as result, pytest.raises(ZeroDivisionError):
        result()


def test_the_work_is_done_here_if_no_copy_can_be_made(monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    with meanwhile(os.getpid, True) as result:
        assert result() == os.getpid()


def test_a_copy_does_not_outlive_a_run_that_fails(monkeypatch):
    children, fork = [], os.fork
    monkeypatch.setattr(os, "fork", lambda: children.append(fork()) or children[0])
    with pytest.raises(KeyError), meanwhile(lambda: time.sleep(600), True):
        raise KeyError
    with pytest.raises(ProcessLookupError):
        os.kill(children[0], 0)


def test_a_workbook_has_the_same_bytes_either_way(tmp_path, monkeypatch):
    run_tables("allocate", tmp_path, CLASS_YEAR)
    alone = (tmp_path / "out.xlsx").read_bytes()
    monkeypatch.setattr(workbook, "_MANY_FIGURES", 0)
    assert run_tables("allocate", tmp_path, CLASS_YEAR).code == 0
    assert (tmp_path / "out.xlsx").read_bytes() == alone


def test_work_is_done_here_if_its_thread_dies_as_it_starts(monkeypatch):
    monkeypatch.setattr(_thread, "start_new_thread", lambda *arguments: 0)
    assert in_thread(_thread.get_ident)() == _thread.get_ident()


def test_no_thread_is_started_under_a_cap_on_memory(monkeypatch):
    threads = []
    monkeypatch.setattr(_thread, "start_new_thread", lambda *arguments: threads.append(arguments))
    monkeypatch.setattr("resource.getrlimit", lambda kind: (10**9, 10**9))
    assert (in_thread(lambda: 7)(), threads) == (7, [])
