"""What a party's statement of sanctions holds."""

from ...writing.html.parties import Belongs, Lines, PartyPages

PAGES = PartyPages(
    lines=(
        Lines("", "totals", "amount maximum", {"amount": "Total due", "maximum": "The most that the tariff allows"}),
        Lines(
            "Your charges",
            "charges",
            "resource kind date item hour mw basis maximum amount",
            totals="amount",
            worked="amount",
            notes=True,
        ),
        Lines(
            "Differences from your bills",
            "differences",
            "resource kind date item amount billed_amount difference",
            totals="difference",
        ),
        Lines(
            "Still outstanding", "outstanding", "resource kind date item days_late next_day_rate top_rate top_rate_from"
        ),
        Lines("Failures to supply", "supply_failures", "resource month instance rights_ended"),
        Lines(
            "Firm fuel, by month",
            "firm_fuel_months",
            "resource month base_differential_mw spot_price incremental_revenue amount",
        ),
        Lines(
            "Hours due that the log does not hold",
            "absent_hours",
            "resource month kind hours_due hours_absent charged further_cost",
        ),
    ),
    things=("resource",),
    owners=tuple(
        Belongs(table, "resource", "party")
        for table in ("charges", "compliant", "absent_hours", "resources", "sales", "events", "firm_fuel")
    ),
    labels=("item",),
)
