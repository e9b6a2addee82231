"""The name of each calculating command, and what it is for. Importing this loads none of them."""

SUMMARIES = {
    "allocate": "Share a Class Year's deliverability upgrade costs and TCCs.",
    "sanctions": "Work out sanctions and deficiency charges.",
    "accredit": "Work out what each resource may sell.",
    "requirements": "Work out what each load-serving entity must buy.",
    "ledger": "Replay an upgrade's funding, Headroom and TCCs.",
    "tcc": "Value congestion, Fixed Price and Incremental TCCs.",
    "auction": "Clear the spot auction on its demand curves.",
    "mitigation": "Apply offer caps, Offer Floors and withholding penalties.",
    "deliverability": "Screen a Class Year's deliverability, and choose upgrades.",
    "adequacy": "Estimate LOLE, locational requirements and CAFs.",
    "year": "Work out a Capability Year in dollars: costs, revenues and sanctions.",
}
