"""What a supplier's statement of its awards holds."""

from ...writing.html.parties import Belongs, Lines, PartyPages

PAGES = PartyPages(
    lines=(
        Lines("Your revenue", "revenues", "month mw amount", {"amount": "Paid for your cleared UCAP"}, worked="amount"),
        Lines("Your awards", "awards", "month resource area outcome sold_beforehand_mw mw"),
        Lines("Clearing prices", "prices", "month area price"),
    ),
    things=("resource",),
    owners=(Belongs("offers", "resource", "supplier"), Belongs("resources", "resource", "party")),
    posted={"prices": "price requirement_mw"},
)
