"""Whole runs on generated hourly tables: clocks, refusals, precision, repeatability and the progress bar."""

import os
import random
import subprocess
import sys
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

import pytest

from support import run_tables, write_tables

DAY = list(range(24))
SPRING, AUTUMN = [0, 1, *DAY[3:]], [0, 1, *DAY[1:]]
UNITS = "unit,area,mw,forced_outage_rate,profile,duration_hours\n"
PROGRAM = Path(sys.executable).with_name("nyrules")


def hourly(heading, hours, day, value):
    """`hours` holds the hours of each name."""
    return "\n".join([heading, *(f"{name},{day},{hour},{value}" for name in hours for hour in hours[name]), ""])


def two_areas(a=DAY, b=DAY, day=1, **more):
    return {
        "units": UNITS + "U1,A,150,0.1,,\nU2,B,150,0.1,,\n",
        "loads": hourly("area,day,hour,mw", {"A": a, "B": b}, day, 100),
        "interfaces": "from_area,to_area,limit_mw\nA,B,30\n",
    } | more


def refusals(tmp_path, tables):
    done = run_tables("adequacy", tmp_path, tables)
    assert done.code == 3
    return [text for text, f in zip(done.findings, done.json["findings"], strict=True) if f["severity"] == "error"]


@pytest.mark.parametrize(
    ("day", "hours"), [("2026-03-08", SPRING), ("2026-11-01", AUTUMN), ("2026-03-08", DAY), ("2026-11-01", DAY)]
)
def test_a_day_with_a_clock_change_counts_its_own_hours(tmp_path, day, hours):
    tables = {
        "units": UNITS + "U,A,150,0.1,,\nW,A,40,0,wind,\n",
        "loads": hourly("area,day,hour,mw", {"A": hours}, day, 100),
        "profiles": hourly("profile,day,hour,output", {"wind": hours}, day, 0.5),
    }
    system = run_tables("adequacy", tmp_path, tables).tables["adequacy"][-1]
    # One day in ten, 100 − 20 MW is short in every hour.
    assert [system[name] for name in ("lole_days", "lolh", "eue_mwh")] == [
        Decimal("0.1"),
        Decimal(len(hours)) / 10,
        8 * len(hours),
    ]


def test_storage_meets_the_repeated_hour_in_its_turn(tmp_path):
    rows = [f"A,2026-11-01,{hour},{ {2: 10, 10: 5, 11: 5}.get(at, 0) }" for at, hour in enumerate(AUTUMN)]
    tables = {"units": UNITS + "S,A,10,0,,1\n", "loads": "\n".join(["area,day,hour,mw", *rows])}
    # The second 01:00 empties it, so both later hours are short. Taken last, it would be the one short hour.
    assert run_tables("adequacy", tmp_path, tables).tables["adequacy"][-1]["lolh"] == 2


@pytest.mark.parametrize(
    ("tables", "finding"),
    [
        (two_areas(b=[*DAY[:5], *DAY[6:]]), "hours-missing loads!C31"),
        (two_areas(b=[*DAY, 7]), "key-repeated loads!C50"),
        (two_areas(AUTUMN, DAY, "2026-11-01"), "hours-missing loads!C28"),
        (two_areas(DAY, SPRING, "2026-03-08"), "hours-missing loads!C28"),
        (two_areas(SPRING, SPRING, "2026-03-09"), "hours-missing loads!C4"),
        (two_areas(AUTUMN, DAY, "2026-11-02"), "key-repeated loads!C4"),
        (two_areas([*AUTUMN, 1], AUTUMN, "2026-11-01"), "key-repeated loads!C27"),
        (
            two_areas(
                SPRING, SPRING, "2026-03-08", profiles=hourly("profile,day,hour,output", {"w": DAY}, "2026-03-08", 1)
            ),
            "value-range profiles!C4",
        ),
        (two_areas(profiles=hourly("profile,day,hour,output", {"w": DAY[:23]}, 1, 1)), "hours-missing profiles!C24"),
    ],
)
def test_gaps_and_repeats_are_refused_at_the_nearest_cell(tmp_path, tables, finding):
    assert finding in refusals(tmp_path, tables)


def test_a_missing_day_is_refused(tmp_path):
    tables = two_areas()
    tables["loads"] += hourly("", {"A": DAY, "B": DAY}, 3, 100).lstrip()
    assert refusals(tmp_path, tables) == ["hours-missing loads!C25", "hours-missing loads!C49"]


def test_a_fifteenth_area_is_refused(tmp_path):
    loads = hourly("area,day,hour,mw", dict.fromkeys("ABCDEFGHIJKLMNO", DAY), 1, 100)
    assert refusals(tmp_path, two_areas(loads=loads)) == [f"areas-too-many loads!A{2 + 14 * 24}"]


@pytest.mark.parametrize(
    ("settings", "advice"),
    [("precision,0.1%\nmost_days,5000", "most_days to about"), ("precision,90%\nmost_days,40", "needs 30")],
)
def test_a_precision_that_is_not_reached_gives_no_figure(tmp_path, settings, advice):
    tables = two_areas(settings=f"name,value\n{settings}\n")
    done = run_tables("adequacy", tmp_path, tables)
    assert "precision-unmet settings!B2" in done.findings
    assert advice in done.out and "days a year" not in done.out
    assert [[row[name] for name in ("lole_days", "lolh", "eue_mwh")] for row in done.tables["adequacy"]] == [
        [None] * 3
    ] * 3
    assert run_tables("adequacy", tmp_path / "strict", tables, "--strict").code == 5


def meshed(draw):
    """Eight areas with uneven figures, enough for BLAS to share its products among threads."""
    areas = "ABCDEFGH"
    units = [f"{area}{n},{area},{draw.uniform(20, 40):.3f},0.1,," for area in areas for n in range(5)]
    units += [f"{area} store,{area},7.3,0.03,,2.3" for area in areas[:3]]
    loads = [
        f"{area},{day},{hour},{draw.uniform(70, 150 if hour > 19 else 75):.3f}"
        for area in areas
        for day in (1, 2)
        for hour in DAY
    ]
    links = [f"{one},{other},{draw.uniform(1, 9):.2f}" for one in areas for other in areas if one < other]
    return {
        "units": UNITS + "\n".join(units),
        "loads": "\n".join(["area,day,hour,mw", *loads]),
        "interfaces": "\n".join(["from_area,to_area,limit_mw", *links]),
        "settings": "name,value\nprecision,10%\nmost_days,1234\n",
    }


def test_the_same_seed_gives_the_same_bytes_on_any_number_of_threads(tmp_path):
    inputs = write_tables(tmp_path / "in", meshed(random.Random(1)))

    def run(threads):
        limits = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), threads)
        command = [PROGRAM, "adequacy", inputs, "--json", "-o", tmp_path / "out.xlsx"]
        out = subprocess.run(command, env=os.environ | limits, capture_output=True, check=True).stdout
        return out, (tmp_path / "out.xlsx").read_bytes()

    first = run("1")
    assert b"1234" in first[0] and b"precision-unmet" not in first[0]
    assert run("4") == first


def test_the_seed_changes_the_figures_and_the_order_of_rows_does_not(tmp_path):
    def figures(name, tables, *options):
        rows = run_tables("adequacy", tmp_path / name, tables, *options).tables["adequacy"]
        return [(row["area"], row["lole_days"], row["eue_mwh"]) for row in rows]

    tables = meshed(random.Random(1))
    turned = {name: "\n".join([text.splitlines()[0], *text.splitlines()[:0:-1]]) for name, text in tables.items()}
    assert figures("turned", turned) == figures("given", tables) != figures("seeded", tables, "--set", "seed=2")


@pytest.mark.parametrize("quiet", [False, True])
def test_a_terminal_shows_a_progress_bar(tmp_path, quiet):
    pty = pytest.importorskip("pty")
    inputs = write_tables(tmp_path / "in", two_areas(settings="name,value\nprecision,0.7%\n"))
    screen, terminal = pty.openpty()
    command = [PROGRAM, "adequacy", inputs, "-o", tmp_path / "out.xlsx", *["--quiet"] * quiet]
    environment, shown = os.environ | {"TERM": "xterm", "PYTHONUTF8": "1"}, b""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=terminal, env=environment) as process:
        os.close(terminal)
        with suppress(OSError):  # Linux ends a pseudo-terminal with an error.
            while more := os.read(screen, 65536):
                shown += more
    os.close(screen)
    assert process.returncode == 0
    assert (b"Simulating" in shown and "━".encode() in shown) != quiet
