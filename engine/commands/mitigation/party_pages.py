"""What the statement of a supplier, an Examined Facility, or an LSE that shares in a penalty holds."""

from ...writing.html.parties import Belongs, Lines, PartyPages

PAGES = PartyPages(
    lines=(
        Lines(
            "Your penalties",
            "penalties",
            "month kind subject area price_without price_with mw amount",
            {"amount": "Penalties"},
            worked="amount",
        ),
        Lines(
            "Your shares of penalties paid",
            "penalty_shares",
            "month amount",
            {"amount": "Your share of penalties"},
            worked="amount",
            party="recipient",
        ),
        Lines("Whether you are a Pivotal Supplier", "pivotal", "month area controlled_mw pivotal"),
        Lines(
            "Your offers",
            "offer_screen",
            "month resource offer_cap highest_offer offer_floor below_floor_mw not_offered_mw complies",
        ),
        Lines(
            "Your external sales", "export_tests", "sale zone_revenue external_revenue margin withheld", worked="margin"
        ),
        Lines(
            "Your Examined Facilities",
            "determinations",
            "facility area summer_mw unit_net_cone exempt offer_floor",
            worked="offer_floor",
        ),
        Lines("Grandfathering", "grandfathered", "facility exempt_mw remaining_mw"),
        Lines("Competitive Entry Exemption", "competitive_entry", "facility outcome floor_from"),
        Lines(
            "Your Offer Floors",
            "offer_floors",
            "resource month offer_floor months_cleared released_mw",
            worked="offer_floor",
        ),
        Lines("Your Special Case Resources' Offer Floors", "scr_offer_floors", "scr offer_floor exempt"),
    ),
    things=("resource", "facility", "scr", "unit"),
    owners=(
        Belongs("offers", "resource", "supplier"),
        Belongs("resources", "resource", "party"),
        Belongs("control", "resource", "party"),
        Belongs("scr_floors", "scr", "resource"),
    ),
    parties=("party", "supplier", "lse", "recipient", "group"),
    labels=("sale", "contract", "decision"),
    posted={
        "auction_prices": "price price_as_given",
        "reference_levels": "reference_level",
        "forecast_prices": "price",
    },
)
