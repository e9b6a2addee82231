"""What the statement of a Developer or an LSE holds."""

from ...writing.html.parties import Belongs, Lines, PartyPages

PAGES = PartyPages(
    lines=(
        Lines(
            "",
            "developers",
            "total_cost requested_cris_mw cost_per_kw incremental_tccs",
            {
                "total_cost": "Total cost",
                "requested_cris_mw": "CRIS requested",
                "cost_per_kw": "Cost per kW",
                "incremental_tccs": "Incremental TCCs",
            },
        ),
        Lines(
            "Your projects",
            "projects",
            "project name zone requested_cris_mw summer_cris_mw winter_cris_mw elective_cost total_cost",
            totals="elective_cost total_cost",
        ),
        Lines(
            "Your shares of upgrades",
            "shares",
            "upgrade project impact_mw incremental_tccs cost",
            totals="incremental_tccs cost",
            worked="cost",
        ),
        Lines(
            "Larger upgrades that you elected",
            "elections",
            "upgrade extra_cost",
            totals="extra_cost",
            worked="extra_cost",
        ),
        Lines("External CRIS", "external_rights", "request interface eligible requested_mw summer_mw winter_mw"),
        Lines(
            "",
            "lse_totals",
            "total_cost triggered_cost indicative_cost current_cost weight_mw",
            {
                "total_cost": "Total cost as an LSE",
                "triggered_cost": "Of that, for upgrades to be built",
                "indicative_cost": "Of that, only indicative",
                "current_cost": "Total at the latest estimates",
                "weight_mw": "ICAP by which you share",
            },
        ),
        Lines(
            "Your shares as an LSE",
            "lse_shares",
            "upgrade indicative cost current_cost",
            totals="cost current_cost",
            worked="cost",
            notes=True,
        ),
    ),
    things=("project", "request"),
    owners=(
        Belongs("projects", "project", "developer", also=("party",)),
        Belongs("external_requests", "request", "entity", also=("project", "party")),
    ),
    labels=("name",),
)
