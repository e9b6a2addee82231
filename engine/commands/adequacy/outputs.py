"""The result table for loss of load."""

from ...core.results import Field, Output
from ...core.units import COUNT, DAYS_PER_YEAR, HOURS, MWH, TEXT

LOLE = Field("lole_days", DAYS_PER_YEAR, "The expected number of days with a shortage in any hour.")
ERROR = "The standard error of that estimate."

ADEQUACY = Output(
    "adequacy",
    "Loss of load in each area and in the system, for the model as it was given.",
    1,
    (
        Field("area", TEXT, "The area, or `system` for a shortage anywhere."),
        LOLE,
        Field("lole_error", DAYS_PER_YEAR, f"{ERROR} It is zero for an exact result."),
        Field("lolh", HOURS, "The expected number of hours with a shortage."),
        Field("lolh_error", HOURS, ERROR),
        Field("eue_mwh", MWH, "The expected energy that is not served."),
        Field("eue_error", MWH, ERROR),
        Field("method", TEXT, "exact or simulation."),
        Field("days_simulated", COUNT, "The number of days drawn."),
    ),
)
