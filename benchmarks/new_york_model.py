"""`new_york_model.py FOLDER [FIRST_DAY LAST_DAY]` writes an invented 11-zone model for `adequacy`.

The sample is its days 190 to 217, which hold most of its risk.
"""

import sys
from pathlib import Path

import numpy as np
from harness import write_csv

# Each zone's peak load, and the MW of its units that run on call, its wind, its solar and its storage.
ZONES = {
    "A": (2450, 3950, 250, 50, 0),
    "B": (1950, 750, 0, 100, 0),
    "C": (2750, 5950, 400, 100, 200),
    "D": (650, 1950, 350, 0, 0),
    "E": (1350, 500, 350, 100, 0),
    "F": (2350, 4650, 0, 150, 0),
    "G": (2150, 4700, 0, 0, 0),
    "H": (650, 100, 0, 0, 0),
    "I": (1400, 0, 0, 0, 0),
    "J": (11000, 8650, 0, 0, 350),
    "K": (5050, 5400, 100, 50, 150),
}
INTERFACES = (
    "A,B,2100,2000 B,C,1500,2600 C,E,5600,2000 D,E,2650,1600 E,F,3900,2000 E,G,2600,1600 F,G,5400,2000 "
    "G,H,7000,2000 H,I,8400,2000 I,J,4400,2000 I,K,1300,500 J,K,250,500"
)
LEVELS = "1,0.0062,1.11 2,0.0606,1.078 3,0.2417,1.04 4,0.383,1 5,0.2417,0.955 6,0.0606,0.91 7,0.0062,0.87"
LOCALITIES = "NYCA,,,200,9% G-J,4400,6.5%,200,7% NYC,3100,5.5%,200,6% LI,350,8.5%,200,9%"
CURVES = (
    "NYCA,36000,4.6 NYCA,42000,5.4 G-J,11000,5.6 G-J,16000,7.2 NYC,7500,11.8 NYC,10500,14.6 LI,4500,5.9 LI,6500,10.4"
)
SIZES = (620, 480, 350, 260, 180, 120, 90, 50)


def write(folder: Path, first: int = 1, last: int = 365) -> None:
    rng = np.random.default_rng(2026)
    days, hours = np.arange(1, 366)[:, None], np.arange(24)
    heat = np.convolve(rng.normal(size=367), [0.5, 0.7, 0.5], "valid")[:, None]
    summer = np.exp(-(((days - 203) / 42) ** 2))
    shape = (0.66 + summer * (0.22 + 0.055 * heat)) * (0.62 + 0.38 * np.exp(-((abs(hours - 16.3) / 8) ** 2.8)))
    shape /= shape.max()
    solar = np.sin(np.pi * (hours - 5) / 15).clip(0) ** 2 * rng.uniform(0.5, 0.85, (365, 1))
    wind = (rng.beta(1.4, 4.2, (365, 1)) * (1 + 0.25 * np.cos(2 * np.pi * hours / 24))).clip(0, 1)
    cells = [(day, hour) for day in range(first, last + 1) for hour in range(24)]
    loads: list[str] = []
    units: list[str] = []
    for zone, (peak, left, wind_mw, solar_mw, storage_mw) in ZONES.items():
        own = peak * shape * rng.normal(1, 0.008, (365, 1))
        loads += [f"{zone},{day},{hour},{own[day - 1, hour]:.0f}" for day, hour in cells]
        while left:
            mw = min(int(rng.choice(SIZES)), left)
            units.append(f"{zone} unit {len(units) + 1},{zone},{mw},{rng.uniform(0.03, 0.11):.3f},,")
            left -= mw
        others = (("wind", wind_mw, "wind,"), ("solar", solar_mw, "solar,"), ("storage", storage_mw, ",4"))
        units += [f"{zone} {kind},{zone},{mw},0.02,{rest}" for kind, mw, rest in others if mw]
    shapes = {"solar": solar, "wind": wind}
    profiles = [f"{name},{day},{hour},{one[day - 1, hour]:.3f}" for name, one in shapes.items() for day, hour in cells]
    for name, heading, rows in (
        ("settings", "name,value", ["precision,5%", "caf_precision,5%", "capability_year,2026", "irm,24.4%"]),
        ("units", "unit,area,mw,forced_outage_rate,profile,duration_hours", units),
        ("loads", "area,day,hour,mw", loads),
        ("profiles", "profile,day,hour,output", profiles),
        ("interfaces", "from_area,to_area,limit_mw,reverse_limit_mw", INTERFACES.split()),
        ("load_uncertainty", "level,probability,multiplier", LEVELS.split()),
        ("localities", "area,import_mw,unavailability,level_of_excess_mw,derating_factor", LOCALITIES.split()),
        ("cost_curves", "area,icap_mw,price", CURVES.split()),
        (
            "classes",
            "class_name,profile,duration_hours",
            ["Storage 2h,,2", "Storage 4h,,4", "Solar,solar,", "Wind,wind,"],
        ),
    ):
        write_csv(folder / f"{name}.csv", heading, rows)


if __name__ == "__main__":
    write(Path(sys.argv[1]), *map(int, sys.argv[2:]))
