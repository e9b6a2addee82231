"""The finding codes that several of `mitigation`'s rules share. The others stand beside their checks."""

from ...core.findings import Code

ZONE_UNMITIGATED = Code(
    "zone-unmitigated", "error", "A zone is in no Mitigated Capacity Zone, or that zone has no auction in the month."
)
NAME_UNUSED = Code("name-unused", "warning", "A resource or party matches none in the auction.")
FACTS_DISAGREE = Code(
    "facts-disagree", "warning", "Two inputs about one party, resource or facility cannot both be right."
)
HISTORY_GAP = Code("history-gap", "note", "Months that are not given could have released MW from an Offer Floor.")
FORECAST_INCOMPLETE = Code(
    "forecast-incomplete",
    "error",
    "The forecast or a floor lacks a curve, a year, a rate, a price index or a Net CONE.",
)
DATES_INVALID = Code(
    "dates-invalid",
    "error",
    "An auction, a revocation, a cash flow or a cleared month has a date that the tariff does not allow.",
)
