"""What a Developer's statement of its projects' deliverability holds."""

from ...writing.html.parties import Belongs, Lines, PartyPages

PAGES = PartyPages(
    lines=(
        Lines(
            "Your projects",
            "projects",
            "project capacity_region requested_cris_mw deliverable_mw deliverable_with_upgrades decision cris_mw",
            {
                "requested_cris_mw": "CRIS requested",
                "deliverable_mw": "Deliverable without upgrades",
                "cris_mw": "CRIS with the upgrades chosen",
            },
            worked="deliverable_mw",
        ),
        Lines(
            "Your impact on each constraint", "project_impacts", "project constraint impact_mw deliverable_derated_mw"
        ),
        Lines("Your use of the upgrades chosen", "impacts", "project upgrade mw"),
    ),
    things=("project", "request"),
    owners=(
        Belongs("projects", "project", "developer"),
        Belongs("external_requests", "request", "entity", also=("project",)),
    ),
    labels=("name",),
)
