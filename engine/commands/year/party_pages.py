"""What a party's statement of its Capability Year holds."""

from ...writing.html.parties import Belongs, Lines, PartyPages

PAGES = PartyPages(
    lines=(
        Lines(
            "",
            "year_totals",
            "net cost revenue sanctions",
            {"net": "Net", "cost": "Cost of UCAP", "revenue": "Revenue from UCAP", "sanctions": "Sanctions"},
        ),
        Lines(
            "Month by month", "party_months", "month cost revenue sanctions net", totals="cost revenue sanctions net"
        ),
        Lines(
            "What your UCAP costs",
            "lse_costs",
            "month area obligation_mw bought_mw spot_mw price cost",
            totals="cost",
            worked="cost",
        ),
        Lines(
            "What your resources earn",
            "supplier_revenues",
            "month resource ucap_mw sold_ahead_mw spot_mw price spot_revenue revenue",
            totals="spot_revenue revenue",
            worked="revenue",
        ),
        Lines(
            "Your charges",
            "charges",
            "resource kind date item hour mw amount",
            totals="amount",
            worked="amount",
            notes=True,
        ),
        Lines(
            "What you pay for load that you gained", "shift_payments", "date zone paid_through amount", party="to_lse"
        ),
        Lines(
            "What you are paid for load that you lost",
            "shift_payments",
            "date zone paid_through amount",
            party="from_lse",
        ),
        Lines("Your energy payments", "energy_payments", "resource date kind energy_mwh amount", totals="amount"),
        Lines("Differences from your invoices", "invoice_differences", "month item amount invoiced_amount difference"),
    ),
    things=("resource", "aggregation", "der"),
    owners=tuple(
        Belongs(table, "resource", "party", also=("aggregation",))
        for table in ("supplier_revenues", "resources", "scrs", "charges")
    ),
    posted={"prices": "price requirement_mw", "requirements": "peak_mw icap_mw derating_factor ucap_mw"},
)
