"""`highs_auction.py FOLDER OUT` clears the auctions of a folder's curves.csv and offers.csv on a general solver.

It shares no code with the engine, so it is both the benchmark's baseline and the tests' oracle. A Locality pays the
greater of two prices and not their sum, which no single objective gives. So each area's welfare is maximised in turn,
from the innermost outward, keeping at least what each area inside it bought.
"""

import csv
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

import highspy
import numpy as np
from numpy.typing import NDArray

Record = Mapping[str, str]
Floats = NDArray[np.float64]
_ZONES = {"NYC": {"J"}, "LI": {"K"}, "G-J": set("GHIJ"), "NYCA": {*"ABCDEFGHIJK", "external"}}


class Demand:
    def __init__(self, curve: Record) -> None:
        requirement, self.most = float(curve["requirement_mw"]), float(curve["max_price"])
        self.zero = requirement * float(curve["zero_crossing"])
        self.slope = float(curve["reference_price"]) / (self.zero - requirement)

    def price(self, mw: float) -> float:
        return min(self.most, max(self.slope * (self.zero - mw), 0))


def _maximise_welfare(demand: Demand, mws: Floats, prices: Floats, floors: Sequence[tuple[Floats, float]]) -> Floats:
    """The awards. The columns are the offers, then what is bought on the curve's flat part and on its slope."""
    count, knee = len(mws), max(demand.zero - demand.most / demand.slope, 0)
    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("qp_regularization_value", 0.0)  # The default moves prices by a fraction of a cent.
    # Offers at zero all clear, though past the zero crossing they add no welfare.
    solver.addVars(count + 2, np.r_[mws * (prices == 0), 0, 0], np.r_[mws, knee, demand.zero - knee])
    columns = np.arange(count + 2, dtype=np.int32)
    solver.changeColsCost(count + 2, columns, np.r_[prices, -demand.most, -demand.price(knee)])
    solver.addRow(0, highspy.kHighsInf, count + 2, columns, np.r_[np.ones(count), -1, -1])
    for inside, least in floors:
        solver.addRow(least, highspy.kHighsInf, count, columns[:count], inside)
    starts = np.r_[np.zeros(count + 2), 1].astype(np.int32)
    solver.passHessian(count + 2, 1, 1, starts, columns[-1:], np.array([demand.slope]))
    solver.run()
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        raise RuntimeError(f"HiGHS ended with {solver.getModelStatus()}")
    return np.array(solver.getSolution().col_value[:count])


def clear(curves: Sequence[Record], offers: Sequence[Record]) -> tuple[dict[str, float], Floats]:
    """One month's prices, and each offer's award. The NYCA must have a curve."""
    demands = {curve["area"]: Demand(curve) for curve in curves}
    mws, prices = (np.array([float(offer[name]) for offer in offers]) for name in ("mw", "price"))
    inside = {
        area: np.array([offer["zone"] in zones for offer in offers])
        for area, zones in _ZONES.items()
        if area in demands
    }
    bought: dict[str, float] = {}
    for area, here in inside.items():
        floors = [(inside[inner][here] * 1.0, mw) for inner, mw in bought.items() if _ZONES[inner] < _ZONES[area]]
        awards = _maximise_welfare(demands[area], mws[here], prices[here], floors)
        bought[area] = awards.sum()
    own = {area: demands[area].price(awards[here].sum()) for area, here in inside.items()}
    return {area: max(own[outer] for outer in own if _ZONES[area] <= _ZONES[outer]) for area in own}, awards


def main(folder: Path, out: Path) -> None:
    tables = [
        list(csv.DictReader((folder / f"{name}.csv").read_text("utf-8").splitlines())) for name in ("curves", "offers")
    ]
    out.mkdir(exist_ok=True)
    prices, awards = ["month,area,price"], ["month,resource,mw"]
    for month in sorted({row["month"] for row in tables[0]}):
        curves, offers = ([row for row in table if row["month"] == month] for table in tables)
        by_area, mws = clear(curves, offers)
        prices += [f"{month},{area},{price}" for area, price in by_area.items()]
        awards += [f"{month},{offer['resource']},{mw}" for offer, mw in zip(offers, mws, strict=True)]
    (out / "prices.csv").write_text("\n".join(prices), "utf-8")
    (out / "awards.csv").write_text("\n".join(awards), "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
