"""The whole market's hourly log, beside the plain pandas script that an analyst would write instead."""

from collections.abc import Iterator
from pathlib import Path

from harness import Arguments, memory, nyrules, once, python, ratio, side_by_side

HERE = Path(__file__).parent


def measure(scratch: Path) -> Iterator[bool]:
    def rivals(resources: int, suffix: str) -> tuple[Arguments, Arguments]:
        log = scratch / f"month{resources}{suffix}"
        once(python(HERE / "make_month.py", str(resources), log))
        return nyrules("sanctions", log), python(HERE / "plain_pandas.py", log, scratch / "plain.xlsx")

    market, plain = side_by_side(*rivals(700, ".csv"), runs=7)
    yield ratio("CSV, 700 resources, against plain pandas", market.seconds, plain.seconds, 0.8)
    ours, plain = side_by_side(*rivals(700, ".parquet"), runs=7)
    yield ratio("Parquet, 700 resources, against plain pandas", ours.seconds, plain.seconds, 1)
    ours, plain = side_by_side(*rivals(100, ".xlsx"), runs=3)
    yield ratio("xlsx, 100 resources, against plain pandas", ours.seconds, plain.seconds, 0.5)
    large, plain = side_by_side(*rivals(7000, ".csv"), runs=3)
    yield ratio("CSV, 7,000 resources, against plain pandas", large.seconds, plain.seconds, 1)
    yield ratio("CSV, 7,000 resources against 700", large.seconds, market.seconds, 12)
    yield memory("CSV, 7,000 resources", large, 450)
