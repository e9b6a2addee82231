import os

from nyrules.engine.core.solver import quietly


def test_only_what_is_written_inside_is_dropped(capfd):
    with quietly():
        os.write(1, b"solver")
    os.write(1, b"result")
    assert capfd.readouterr().out == "result"
