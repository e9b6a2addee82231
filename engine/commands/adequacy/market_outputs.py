"""The result tables for security limits, LCRs and CAFs."""

from ...core.results import Field, Output
from ...core.units import DAYS_PER_YEAR, MW, RATIO, TEXT, USD, USD_PER_KW_MONTH, YEAR
from .outputs import ERROR, LOLE

_AREA = Field("area", TEXT, "The Locality, or NYCA.")
_CASE = Field("case", TEXT, "With a Triggering Resource, the case of MST 5.11.7.")
_PEAK = Field("peak_mw", MW, "Its forecast peak load.")

SECURITY_LIMITS = Output(
    "security_limits",
    "The least capacity that transmission security needs in each Locality.",
    2,
    (
        _AREA,
        _CASE,
        _PEAK,
        Field("import_mw", MW, "The transmission capability into it."),
        Field("available_mw", MW, "The capacity that must be available in it."),
        Field("icap_mw", MW, "The Installed Capacity that gives that."),
        Field("security_limit", RATIO, "That capacity as a part of the peak."),
    ),
)
LCRS = Output(
    "lcrs",
    "The requirements that cost least, and what holds each where it is.",
    2,
    (
        _AREA,
        _CASE,
        Field("lcr", RATIO, "The LCR. Blank for the NYCA."),
        Field("lcr_error", RATIO, ERROR),
        Field("icap_mw", MW, "The requirement."),
        Field("binding", TEXT, "IRM, transmission security, LOLE, nesting, range, or cost if nothing binds."),
        Field("price", USD_PER_KW_MONTH, "Its cost curve at the level of excess."),
        Field("cost", USD, "A year's cost of its capacity outside any inner Locality."),
    ),
)
CASES = Output(
    "cases",
    "The system at the LCRs.",
    1,
    (
        _CASE,
        Field("most_lole", DAYS_PER_YEAR, "The LOLE that may not be passed."),
        LOLE,
        Field("lole_error", DAYS_PER_YEAR, ERROR),
        Field("cost", USD, "A year's cost of all capacity at the level of excess."),
    ),
)
AREAS = Output(
    "areas",
    "The IRM and LCRs, as `requirements` takes them.",
    3,
    (
        Field("period", TEXT, "The Capability Period."),
        _AREA,
        _CASE,
        _PEAK,
        Field("irm", RATIO, "The Installed Reserve Margin."),
        Field("lcr", RATIO, "The LCR."),
        Field("derating_factor", RATIO, "As given."),
    ),
)
CAFS = Output(
    "cafs",
    "Marginal Capacity Accreditation Factors, as `accredit` takes them.",
    3,
    (
        Field("class_name", TEXT, "The class."),
        Field("region", TEXT, "ROS, G-J (without Zone J), NYC or LI."),
        _CASE,
        Field("capability_year", YEAR, "As given."),
        Field("caf", RATIO, "The factor."),
        Field("caf_error", RATIO, ERROR),
        Field("added_in", TEXT, "The area in which the unit was added."),
    ),
)
OUTPUTS = (SECURITY_LIMITS, LCRS, CASES, AREAS, CAFS)
