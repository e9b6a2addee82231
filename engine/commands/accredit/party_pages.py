"""What a supplier's statement of the capacity that it may sell holds."""

from ...writing.html.parties import Belongs, Lines, PartyPages

PAGES = PartyPages(
    lines=(
        Lines("", "to_sell", "ucap_mw", {"ucap_mw": "UCAP that you may sell, {period}, {case}"}),
        Lines(
            "Your resources",
            "resources",
            "resource period case zone eligible icap_mw caf derating_factor ucap_mw",
            worked="ucap_mw",
            notes=True,
        ),
        Lines(
            "Your Special Case Resources", "scrs", "resource period case zone acl_mw icap_mw ucap_mw", worked="ucap_mw"
        ),
        Lines(
            "Your Special Case Resources, by month",
            "scr_months",
            "resource month case net_acl_mw icap_mw ucap_mw shortfall_mw",
        ),
        Lines(
            "Your energy payments",
            "energy_payments",
            "resource date first_hour kind energy_mwh lbmp_payment guarantee amount",
            {"amount": "Energy payments"},
            worked="amount",
        ),
        Lines("Your changes of load", "load_changes", "zone month reduction_mw must_report"),
        Lines("Your awards from Quebec", "quebec_awards", "request summer_mw winter_mw", worked="summer_mw"),
        Lines("Your excess capacity", "municipal_excess", "period net_requirement_mw excess_mw", worked="excess_mw"),
    ),
    things=("resource", "aggregation", "der"),
    owners=(Belongs("resources", "resource", "party", also=("aggregation",)), Belongs("scrs", "resource", "party")),
    labels=("request",),
)
