"""The words that the tables of `sanctions` choose among."""

from datetime import datetime, time

from ...tables.dates import has_time_of_day
from ...tables.grid import Cell
from ...tables.kinds import Moment, Style

BIDDING_SECTION = "MST 5.12.12.2"

INFORMATION, DOCUMENTATION, LOAD_REPORT = LATE_KINDS = "late information", "late documentation", "late load report"
BIDDING, SRE, CSR = HOURLY_KINDS = "bidding", "sre", "csr limit"
INCREMENTAL_TEST, STATUS_TEST, UNREPORTED_STATUS = "scr incremental test", "scr status test", "scr unreported status"
ENERGY_RECOVERY, SHORTFALL, SUPPLY_FAILURE = "scr energy recovery", "shortfall", "supply failure"
MONTHLY_KINDS = INCREMENTAL_TEST, STATUS_TEST, UNREPORTED_STATUS, ENERGY_RECOVERY, SHORTFALL, SUPPLY_FAILURE
CURTAILMENT, FIRM_FUEL = "curtailment", "firm fuel"
EVENT_KINDS = (*LATE_KINDS, *HOURLY_KINDS, *MONTHLY_KINDS)
CHARGE_KINDS = (*EVENT_KINDS, CURTAILMENT, FIRM_FUEL)

STORAGE, ENERGY_LIMITED, IMPORT = "storage", "energy limited", "import"
FIRING_TYPES = ("duct firing", "peak firing")
EXEMPT_TYPES = {"scr": "MST 5.12.11.1", "municipal": "MST 5.12.11.2", "wind": "MST 5.12.11.4", "solar": "MST 5.12.11.4"}
RESOURCE_TYPES = {
    "generator": (
        *("thermal", "fossil", "gas", "natural gas", "oil", "dual fuel", "coal", "nuclear", "hydro", "biomass"),
        *("steam", "steam turbine", "ST", "gas turbine", "GT", "combustion turbine", "CT", "peaker", "fuel cell"),
        *("combined cycle", "CC", "CCGT", "cogeneration", "BTM", "BTM:NG", "capacity limited", "CLR"),
    ),
    **dict.fromkeys(FIRING_TYPES, ()),
    "scr": ("special case resource",),
    "municipal": (),
    "wind": ("onshore wind", "offshore wind", "land-based wind"),
    "solar": ("PV", "solar PV", "photovoltaic"),
    STORAGE: ("esr", "energy storage", "energy storage resource", "battery", "battery storage", "BESS", "flywheel"),
    # Of the Intermittent Power Resources, MST 5.12.11.4 excuses only wind and solar from bidding.
    "run of river": (
        "run of river hydro",
        "limited control run of river",
        "limited control run of river hydro",
        "LCROR",
    ),
    "landfill gas": ("LFG",),
    ENERGY_LIMITED: ("energy limited resource", "ELR", "pumped storage", "pumped hydro"),
    "der aggregation": ("DER", "aggregation", "distributed energy resource"),
    IMPORT: ("external", "external generator", "control area system resource"),
}
WITHIN_CONTROL, NOT_ESTABLISHED, NOT_MAINTAINED = "within control", "not established", "not maintained"
WARN, NOT_BID, IGNORE = "warn", "not bid", "ignore"
WHOLE_DAY = time(23, 59, 59)


class End(Moment):
    accepts = "the last date, or the date and time at which it ends"

    def parse(self, cell: Cell, style: Style) -> datetime:
        moment = super().parse(cell, style)
        return moment if moment.time() != time() or has_time_of_day(cell) else datetime.combine(moment, WHOLE_DAY)
