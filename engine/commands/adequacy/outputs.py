"""The result tables of `adequacy`."""

from ...core.calendar import Period
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, DAYS_PER_YEAR, HOURS, MW, MWH, RATIO, TEXT, USD, USD_PER_KW_MONTH, YEAR

_LOLE = "The expected number of days with a shortage in any hour."
_ERROR = "The standard error of that estimate."
_AREA, _PEAK = "The Locality, or NYCA.", "Its forecast peak load."
_CASE = "With a Triggering Resource, the case of MST 5.11.7."


class LossOfLoad(Result, table="adequacy"):
    """Loss of load in each area and in the system, for the model as it was given."""

    area: Shown[str] = shown(TEXT, "The area, or `system` for a shortage anywhere.")
    lole_days: Shown[Figure | None] = shown(DAYS_PER_YEAR, _LOLE, default=None)
    lole_error: Shown[Figure | None] = shown(DAYS_PER_YEAR, f"{_ERROR} It is zero for an exact result.", default=None)
    lolh: Shown[Figure | None] = shown(HOURS, "The expected number of hours with a shortage.", default=None)
    lolh_error: Shown[Figure | None] = shown(HOURS, _ERROR, default=None)
    eue_mwh: Shown[Figure | None] = shown(MWH, "The expected energy that is not served.", default=None)
    eue_error: Shown[Figure | None] = shown(MWH, _ERROR, default=None)
    method: Shown[str] = shown(TEXT, "exact or simulation.")
    days_simulated: Shown[Figure | None] = shown(COUNT, "The number of days drawn.", default=None)


class SecurityLimit(Result, table="security_limits", keys=2):
    """The least capacity that transmission security needs in each Locality."""

    area: Shown[str] = shown(TEXT, _AREA)
    case: Shown[str | None] = shown(TEXT, _CASE)
    peak_mw: Shown[Figure] = shown(MW, _PEAK)
    import_mw: Shown[Figure] = shown(MW, "The transmission capability into it.")
    available_mw: Shown[Figure] = shown(MW, "The capacity that must be available in it.")
    icap_mw: Shown[Figure] = shown(MW, "The Installed Capacity that gives that.")
    security_limit: Shown[Figure] = shown(RATIO, "That capacity as a part of the peak.")


class Requirement(Result, table="lcrs", keys=2):
    """The requirements that cost least, and what holds each where it is."""

    area: Shown[str] = shown(TEXT, _AREA)
    case: Shown[str | None] = shown(TEXT, _CASE)
    lcr: Shown[Figure | None] = shown(RATIO, "The LCR. Blank for the NYCA.")
    lcr_error: Shown[Figure | None] = shown(RATIO, _ERROR)
    icap_mw: Shown[Figure] = shown(MW, "The requirement.")
    binding: Shown[Figure] = shown(TEXT, "IRM, transmission security, LOLE, nesting, range, or cost if nothing binds.")
    price: Shown[Figure] = shown(USD_PER_KW_MONTH, "Its cost curve at the level of excess.")
    cost: Shown[Figure] = shown(USD, "A year's cost of its capacity outside any inner Locality.")


class CaseRow(Result, table="cases"):
    """The system at the LCRs."""

    case: Shown[str | None] = shown(TEXT, _CASE)
    most_lole: Shown[Figure] = shown(DAYS_PER_YEAR, "The LOLE that may not be passed.")
    lole_days: Shown[Figure] = shown(DAYS_PER_YEAR, _LOLE)
    lole_error: Shown[Figure] = shown(DAYS_PER_YEAR, _ERROR)
    cost: Shown[Figure] = shown(USD, "A year's cost of all capacity at the level of excess.")


class AreaRow(Result, table="areas", keys=3):
    """The IRM and LCRs, as `requirements` takes them."""

    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    area: Shown[str] = shown(TEXT, _AREA)
    case: Shown[str | None] = shown(TEXT, _CASE)
    peak_mw: Shown[Figure] = shown(MW, _PEAK)
    irm: Shown[Figure | None] = shown(RATIO, "The Installed Reserve Margin.")
    lcr: Shown[Figure | None] = shown(RATIO, "The LCR.")
    derating_factor: Shown[Figure | None] = shown(RATIO, "As given.")


class Caf(Result, table="cafs", keys=3):
    """Marginal Capacity Accreditation Factors, as `accredit` takes them."""

    class_name: Shown[str] = shown(TEXT, "The class.")
    region: Shown[str] = shown(TEXT, "ROS, G-J (without Zone J), NYC or LI.")
    case: Shown[str | None] = shown(TEXT, _CASE)
    capability_year: Shown[int | None] = shown(YEAR, "As given.")
    caf: Shown[Figure] = shown(RATIO, "The factor.")
    caf_error: Shown[Figure] = shown(RATIO, _ERROR)
    added_in: Shown[str] = shown(TEXT, "The area in which the unit was added.")


OUTPUTS = tuple(row.output for row in (LossOfLoad, SecurityLimit, Requirement, CaseRow, AreaRow, Caf))
