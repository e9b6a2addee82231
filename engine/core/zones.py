"""The eleven Load Zones, and the nested areas of the capacity market."""

ZONE_NAMES = {
    "A": ("WEST",),
    "B": ("GENESE", "Genesee"),
    "C": ("CENTRL", "Central"),
    "D": ("NORTH",),
    "E": ("MHK VL", "Mohawk Valley"),
    "F": ("CAPITL", "Capital"),
    "G": ("HUD VL", "Hudson Valley"),
    "H": ("MILLWD", "Millwood"),
    "I": ("DUNWOD", "Dunwoodie"),
    "J": ("N.Y.C.", "New York City"),
    "K": ("LONGIL", "Long Island", "LI"),
}
"""Each zone's letter, with NYISO's name for it first."""

AREA_ZONES = {"NYCA": "ABCDEFGHIJK", "G-J": "GHIJ", "NYC": "J", "LI": "K"}
AREA_NAMES = {
    "NYCA": ("statewide", "ROS", "Rest of State"),
    "G-J": ("GHIJ", "Zones G-J", "G-J Locality", "LHV", "Lower Hudson Valley"),
    "NYC": ("J", "Zone J", "New York City"),
    "LI": ("K", "Zone K", "Long Island", "LONGIL"),
}
AREA_PARTS = {"G-J": ("GHI", "G-I", "Zones GHI", "Zones G-I")}
"""Names for the zones of an area that lie outside its Localities. They have its price, but not all its MW."""
PARENT_AREA = {"G-J": "NYCA", "NYC": "G-J", "LI": "NYCA"}


EXTERNAL = "external"


def enclosing(area: str) -> list[str]:
    """An area and those around it, outermost first."""
    return [*(enclosing(PARENT_AREA[area]) if area in PARENT_AREA else ()), area]


def areas_of(zone: str) -> list[str]:
    """The areas that hold a zone, outermost first. Anything outside New York counts only toward the NYCA."""
    return [area for area, zones in AREA_ZONES.items() if area == "NYCA" or zone in tuple(zones)]
