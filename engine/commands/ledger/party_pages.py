"""What the statement of a Developer, an LSE or a Transmission Owner holds."""

import re
from collections.abc import Iterator, Mapping

from ...writing.html.parties import Belongs, Lines, PartyPages


def _account_holders(row: Mapping[str, object]) -> Iterator[str]:
    """A party's account is called `NAME: own funds` or `NAME as lse: own funds`, or the like."""
    for column in ("from_account", "to_account"):
        if party := str(row.get(column, "")).rpartition(": ")[0]:
            yield re.sub(r" as (lse|owner|elector)$", "", party)


PAGES = PartyPages(
    lines=(
        Lines(
            "",
            "parties",
            "party still_due net_cost tccs_held",
            {"net_cost": "Net cost", "still_due": "Still due", "tccs_held": "TCCs held"},
        ),
        Lines(
            "Your position in each upgrade",
            "positions",
            "upgrade party role mw allocation still_due headroom_received net_cost",
            totals="allocation still_due headroom_received net_cost",
            worked="net_cost",
        ),
        Lines(
            "What is held for you",
            "positions",
            "upgrade party cash_held interest_held security held_after_default forfeited "
            "tcc_value tccs_held tccs_pending",
        ),
        Lines("Your entries in the journal", "journal", "entry date upgrade what from_account to_account amount tccs"),
        *(
            Lines(f"Projects that you {did}", "project_sales", "date upgrade net_cost still_due security", party=side)
            for did, side in (("sold", "seller"), ("bought", "buyer"))
        ),
    ),
    also_named=_account_holders,
    things=("project",),
    # A project that has been sold is its latest Developer's. The seller sees only how it stood at the sale.
    owners=(Belongs("parties", "party", "developer", also=("project",)),),
    parties=("party", "developer", "lse", "seller", "buyer"),
)
