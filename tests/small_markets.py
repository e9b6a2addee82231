"""A small invented system whose LOLE can be enumerated: Zone A, with Zones J and K each joined only to it."""

from math import comb

import numpy as np

PEAKS = {"A": 1000, "J": 800, "K": 500}
UNITS = {"A": (14, 100), "J": (10, 80), "K": (10, 55)}
"""How many there are, and their MW."""
LIMITS = {"J": 260, "K": 130}
RATE, IRM = 0.06, 0.22
DAYS = np.linspace(0.8, 1, 41)
"""Each day's peak, as a part of the year's."""
HOURS = np.array([0.6] * 12 + [0.94, 0.97, 0.99, 1, 0.995, 0.98, 0.95] + [0.6] * 5)


def csv(heading, rows):
    return "\n".join([heading, *(",".join(map(str, row)) for row in rows)]) + "\n"


def model(areas="AJK"):
    units = [(f"{area}{n}", area, UNITS[area][1], RATE) for area in areas for n in range(UNITS[area][0])]
    loads = [
        (area, day, hour, f"{PEAKS[area] * peak * part:.4f}")
        for area in areas
        for day, peak in enumerate(DAYS, 1)
        for hour, part in enumerate(HOURS)
    ]
    joins = [("A", area, LIMITS[area]) for area in areas[1:]]
    return {
        "units": csv("unit,area,mw,forced_outage_rate", units),
        "loads": csv("area,day,hour,mw", loads),
        "interfaces": csv("from_area,to_area,limit_mw", joins) if joins else None,
    }


def market(**settings):
    settings = {"capability_year": 2026, "irm": IRM, "precision": "4%"} | settings
    return model() | {
        "settings": csv("name,value", settings.items()),
        "localities": "area,level_of_excess_mw,derating_factor\nNYCA,0,6%\nNYC,0,6%\nLI,0,6%\n",
        "cost_curves": "area,icap_mw,price\nNYCA,0,5\nNYC,0,12\nLI,0,8\n",
    }


def states(area, fewer=0):
    """The MW that may be available in an area, and the chance of each."""
    count, mw = UNITS[area][0] - fewer, UNITS[area][1]
    chances = [comb(count, up) * (1 - RATE) ** up * RATE ** (count - up) for up in range(count + 1)]
    return mw * np.arange(count + 1.0), np.array(chances)


def exact_lole(nyc, li, fewer_in_j=0):
    """At two LCRs. Every area peaks in the same hour, so only that hour matters."""
    required = {"J": nyc * PEAKS["J"], "K": li * PEAKS["K"]}
    required["A"] = (1 + IRM) * sum(PEAKS.values()) - sum(required.values())
    spare, chances = {}, {}
    for area in PEAKS:
        mw, chances[area] = states(area, fewer_in_j * (area == "J"))
        spare[area] = mw + (required[area] - mw[-1]) * (1 - RATE) - PEAKS[area] * DAYS[:, None]
    a, j, k = spare["A"][:, :, None, None], spare["J"][:, None, :, None], spare["K"][:, None, None, :]
    pooled = a + np.minimum(j, LIMITS["J"]) + np.minimum(k, LIMITS["K"])
    short = (pooled < -1e-4) | (j + LIMITS["J"] < -1e-4) | (k + LIMITS["K"] < -1e-4)
    return float((short @ chances["K"] @ chances["J"] @ chances["A"]).sum())
