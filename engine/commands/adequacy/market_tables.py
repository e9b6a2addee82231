"""The input tables for security limits, LCRs and CAFs."""

from ...core.units import MW, RATIO, USD_PER_KW_MONTH
from ...tables.kinds import AREA, FACTOR, ZONE, Name, Number
from ...tables.rows import Row, optional, required
from .tables import DURATION, FOR_LCRS, Load, Profile


class AreaZone(Row, table="area_zones", key=("area",), counts="only for LCRs, CAFs and a peak taken from the loads"):
    """For LCRs and CAFs: the Load Zone of each area whose name is not one."""

    area = required(Name(), "The area.", refers=(Load.area,))
    zone = required(ZONE, "A Load Zone of its Capacity Region.", "load zone")


class Locality(Row, table="localities", key=("area",)):
    """The Localities whose limits and LCRs are wanted and, for LCRs, the NYCA."""

    area = required(AREA, "The Locality, or NYCA.", "locality")
    peak_mw = optional(Number(MW, above=0), "Its forecast peak load. Blank takes the peak of its hourly loads.")
    import_mw = optional(
        Number(MW), "The N-1-1 transmission capability into it. Blank means no security limit.", "import capability mw"
    ).counts("only in a case that triggered_import_mw does not cover")
    unavailability = optional(
        Number(RATIO, below=1), "The part of its capacity that is unavailable. Needed with `import_mw`."
    )
    triggered_import_mw = optional(
        Number(MW), "`import_mw` with the Triggering Resource. Blank means the same."
    ).counts("only with a triggering_resource")
    level_of_excess_mw = optional(Number(MW), "The prescribed level of excess. Needed for LCRs.").counts(FOR_LCRS)
    derating_factor = optional(FACTOR, "Passed on to `requirements`. Blank leaves it to be worked out there.").counts(
        FOR_LCRS
    )


class CostPoint(Row, table="cost_curves", key=("area", "icap_mw")):
    """The cost of capacity in each area, as points on a curve. With this table the LCRs are worked out."""

    area = required(AREA, "The Locality, or NYCA.", "locality")
    icap_mw = required(Number(MW), "The Installed Capacity in it.")
    price = required(Number(USD_PER_KW_MONTH), "The net cost of new entry at that capacity.", "net cone")


class ResourceClass(
    Row, table="classes", key=("class_name", "region"), counts="only once the system stands at the criterion"
):
    """The Capacity Accreditation Resource Classes whose CAFs are wanted."""

    class_name = required(Name(), "The class.", "class").as_label()
    region = optional(AREA, "ROS, G-J (without Zone J), NYC or LI. Blank means each that the model has.")
    profile = optional(Name(), "Its profile. Blank means that it runs on call.", refers=(Profile.profile,))
    duration_hours = optional(DURATION, "The hours a day that it lasts. Blank means no limit.")
    area = optional(Name(), "Where to add it. Blank means the region's area of highest load.", refers=(Load.area,))


TABLES = (AreaZone, Locality, CostPoint, ResourceClass)
