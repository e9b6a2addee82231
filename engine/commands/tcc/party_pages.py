"""What the statement of an LSE or an Expander holds. A path names no holder, so its rent is in no statement."""

from ...writing.html.parties import Belongs, Lines, PartyPages

PAGES = PartyPages(
    lines=(
        Lines(
            "Your Fixed Price TCCs",
            "fixed_prices",
            "tcc poi pow mw first_day last_day price annual_payment",
            worked="annual_payment",
        ),
        Lines(
            "Your payments",
            "payments",
            "tcc year due mw status amount",
            {"amount": "Fixed Price payments, all years"},
            worked="amount",
        ),
        Lines("TCCs reassigned to you", "reassigned", "date mw", party="to_lse"),
        Lines("TCCs reassigned from you", "reassigned", "tcc date mw kept_mw", party="from_lse"),
        Lines("Your Incremental TCCs", "awards", "expansion award poi pow summer_tccs winter_tccs first_day last_day"),
        Lines(
            "Your outage charges",
            "outage_totals",
            "expansion month hours amount",
            {"amount": "Outage charges"},
            worked="amount",
        ),
    ),
    things=("tcc", "expansion"),
    owners=(
        *(Belongs(table, "tcc", "lse") for table in ("fixed_price_tccs", "payments")),
        Belongs("expansions", "expansion", "expander"),
    ),
    parties=("lse", "from_lse", "to_lse", "expander", "seller", "buyer"),
)
