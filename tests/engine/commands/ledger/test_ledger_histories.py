"""What must hold for any history. The journal is added up again here, apart from the engine's own balances."""

from collections import Counter
from datetime import date, timedelta
from decimal import Decimal
from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st

from support import run_unwritten

COLUMNS = ("date", "upgrade", "event", "party", "amount", "mw", "rate", "owner_overrun", "built_share", "tccs")
SOURCES = ("own funds", "interest earned", "congestion rents", "TCCs awarded")
"""The only accounts that may be overdrawn: they stand for the world outside."""


def dollars(rng, least, most):
    return Decimal(rng.randint(least * 100, most * 100)) / 100


def story(rng, highway):
    """One upgrade's possible events in order. A, B and C have 70 of its 100 MW."""
    for party in "ABC":
        yield {"event": rng.choice(["cash", "security"]), "party": party, "amount": dollars(rng, 1, 9000)}
        yield {"event": rng.choice(["cash", "security"]), "party": party}
    for _ in range(rng.randint(0, 3)):
        yield {"event": rng.choice(["index", "interest"][not highway :]), "rate": rng.randint(1, 90) / 1000}
    yield {"event": "estimate", "amount": dollars(rng, 80_000, 150_000)}
    if highway:
        yield {"event": "later developer", "party": "D", "mw": rng.randint(1, 9)}
        yield {"event": rng.choice(["cash", "security"]), "party": "D"}
        yield {"event": "retest", "party": "C", "amount": rng.choice([0, dollars(rng, 0, 15_000)])}
        if rng.random() < 0.25:
            yield {"event": "cspp", "amount": dollars(rng, 1, 150_000), "built_share": rng.choice(["", 0.37])}
            return
    actual = dollars(rng, 50_000, 160_000)
    yield {"event": "in service", "amount": actual, "owner_overrun": dollars(rng, 0, 20_000)}
    yield {"event": "award", "tccs": rng.randint(100, 300)}
    choices = {party: rng.choice(["accept", "decline"]) for party in "AB"}
    yield from ({"event": choice, "party": party} for party, choice in choices.items())
    if highway and actual > 125_000:
        yield {"event": "tcc value", "amount": dollars(rng, -500, 5000)}
    for user in "XY":
        yield {"event": "headroom", "party": user, "mw": rng.randint(6, 10)}
        if not highway or (user == "X" and actual > 125_000):  # Otherwise the owner may have had none to pass on.
            yield {"event": rng.choice(["accept", "decline"]), "party": user}
        yield {"event": "auction"}
        if user == "X" and choices["A"] == "accept" and rng.random() < 0.5:
            yield {"event": "terminate", "party": "A"}
    if rng.random() < 0.3:
        yield {"event": "expiry"}


def history(rng):
    events = []
    for upgrade in ("Highway", "Byway"):
        day = date(2024, 1, 1)
        for event in story(rng, upgrade == "Highway"):
            day += timedelta(rng.randint(1, 300))
            events.append(event | {"date": day, "upgrade": upgrade})
    shares = [
        f"{upgrade},{party},{mw},{mw * 1000}"
        for upgrade in ("Highway", "Byway")
        for party, mw in zip("ABC", (37, 22, 11), strict=True)
    ]
    return events, {
        "upgrades": [
            "upgrade,category,cost,fully_allocated,size_mw",
            "Highway,highway,100000,no,100",
            "Byway,byway,70000,yes,100",
        ],
        "shares": ["upgrade,project,impact_mw,cost", *shares],
        "lse_totals": ["lse,weight_mw", "North,7", "South,7", "West,3"],
        "depreciation": ["year,remaining", *(f"{year},{1 - year / 50:.2f}" for year in range(1, 12))],
        "events": [",".join(COLUMNS), *(",".join(str(event.get(c, "")) for c in COLUMNS) for event in events)],
    }


def ledger(folder, tables, as_of):
    texts = {name: "\n".join(rows) for name, rows in tables.items()}
    return run_unwritten("ledger", folder, texts, "--as-of", as_of).tables


def figures(tables):
    """The results without the working, which may name input rows and give a step in an earlier table."""
    return {name: [row | {"working": ""} for row in rows] for name, rows in tables.items()}


@settings(max_examples=25)
@given(st.integers(0, 10**6))
def test_any_history(tmp_path_factory, seed):
    rng, folder = Random(seed), tmp_path_factory.mktemp("history")
    events, tables = history(rng)
    result = ledger(folder, tables, "2060-01-01")

    balances = Counter()
    for entry in result["journal"]:
        moved = entry["tccs"] if entry["amount"] is None else entry["amount"]
        balances[entry["upgrade"], entry["from_account"]] -= moved
        balances[entry["upgrade"], entry["to_account"]] += moved
        for account in (entry["from_account"], entry["to_account"]):
            assert account.endswith(SOURCES) or balances[entry["upgrade"], account] >= 0, entry
    assert {(r["upgrade"], r["account"]): r["amount"] or r["tccs"] or 0 for r in result["balances"]} == dict(balances)

    for status in result["status"]:
        upgrade = status["upgrade"]
        own = [event for event in events if event["upgrade"] == upgrade]
        positions = [row for row in result["positions"] if row["upgrade"] == upgrade]

        def entered(kind, column, own=own):
            return sum(event[column] for event in own if event["event"] == kind)

        def held(*columns, positions=positions):
            return sum(row[column] or 0 for row in positions for column in columns)

        # Parties, the bank and congestion rents together paid for exactly what was built.
        spent = entered("in service", "amount") + balances[upgrade, "planning-process project"]
        assert held("net_cost") - balances[upgrade, "interest earned"] + entered("tcc value", "amount") == spent
        assert balances[upgrade, "planning-process project"] <= entered("cspp", "amount")
        assert held("cash_held", "interest_held", "security") == 0
        out_of_use = (status["tccs_reserved"] or 0) + (status["tccs_terminated"] or 0)
        assert held("tccs_held", "tccs_pending") + out_of_use == entered("award", "tccs")

    day = str(date.fromisoformat(rng.choice(result["journal"])["date"]) - timedelta(rng.randint(0, 1)))
    earlier = figures(ledger(folder, tables, day)).get("journal", [])
    assert earlier == figures(result)["journal"][: sum(entry["date"] <= day for entry in result["journal"])]

    shuffled = {name: [rows[0], *rng.sample(rows[1:], len(rows) - 1)] for name, rows in tables.items()}
    assert figures(ledger(folder, shuffled, "2060-01-01")) == figures(result)
