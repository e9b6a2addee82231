"""What an LSE's statement of the capacity that it must buy holds."""

from ...writing.html.parties import Belongs, Lines, PartyPages

PAGES = PartyPages(
    lines=(
        Lines(
            "UCAP to buy in an average month",
            "to_buy",
            "period nyca_mw gj_mw nyc_mw li_mw",
            {"nyca_mw": "UCAP to buy in an average month, {period}"},
        ),
        Lines(
            "Your share of each requirement",
            "lse_requirements",
            "period area case load_mw icap_mw ucap_mw",
            worked="ucap_mw",
        ),
        Lines(
            "Your obligation in each month",
            "obligations",
            "month area case obligation_mw certified_mw position_mw owed_mw",
        ),
        Lines(
            "What it costs",
            "lse_costs",
            "month area obligation_mw bought_mw spot_mw price cost",
            {"cost": "Cost of the UCAP"},
        ),
        Lines(
            "What you pay for load that you gained",
            "shift_payments",
            "date zone district paid_through monthly_cost amount",
            {"amount": "To pay for load shifts"},
            worked="amount",
            party="to_lse",
        ),
        Lines(
            "What you are paid for load that you lost",
            "shift_payments",
            "date zone district paid_through monthly_cost amount",
            {"amount": "To receive for load shifts"},
            worked="amount",
            party="from_lse",
        ),
    ),
    things=("resource",),
    owners=(Belongs("resources", "resource", "party"),),
    posted={"requirements": "peak_mw icap_mw derating_factor ucap_mw", "monthly_requirements": "icap_mw ucap_mw"},
)
