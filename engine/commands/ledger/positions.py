"""The result tables of `ledger`, from the upgrades as they stand."""

from collections import defaultdict
from collections.abc import Iterator

from ...core.figure import Figure, constant, total
from ...core.names import name_order
from ...core.results import Results
from ...core.units import COUNT, MW, USD
from . import outputs
from .funding import missing_to_trigger
from .headroom import PAYMENT
from .journal import ACCEPTED, CASH, HELD, INTEREST, OFFERED, OWN, RESERVED, SECURITY, TERMINATED, Account
from .state import FUNDING, LSE, OVERTAKEN, OWNER, State

_SECTION = "OATT 25.7.12"


def add_journal(results: Results, states: list[State]) -> None:
    entries = sorted(
        ((entry, state) for state in states for entry in state.journal.entries), key=lambda pair: pair[0].date
    )
    for number, (entry, state) in enumerate(entries, 1):
        values = {"entry": number, "date": entry.date, "upgrade": state.upgrade.upgrade, "what": entry.what}
        values |= {
            "from_account": str(entry.source),
            "to_account": str(entry.target),
            _column(entry.source): entry.amount,
        }
        results.add(outputs.JOURNAL, values, section=entry.section)
    for state in states:
        for account in state.journal.accounts():
            values = {
                "upgrade": state.upgrade.upgrade,
                "account": str(account),
                _column(account): state.journal.balance(account),
            }
            results.add(outputs.BALANCES, values, section=_SECTION)


def _column(account: Account) -> str:
    return "amount" if account.unit is USD else "tccs"


def add_status(results: Results, state: State) -> None:
    funded, journal = state.funded(), state.journal
    values: dict[str, object] = {
        "upgrade": state.upgrade.upgrade,
        "stage": state.stage,
        "estimate": state.estimate,
        "funded": funded,
    }
    values |= {"in_service_date": state.in_service, "lse_funding": state.lse_funding}
    if state.trigger:
        values["trigger_date"] = constant(state.trigger[0]).named(
            "trigger date", "OATT 25.7.12.3.1", because=[state.trigger[1]]
        )
    elif state.shared_with_lses and state.stage == FUNDING:
        values["missing_to_trigger"] = missing_to_trigger(
            funded, state.estimate, state.parameters["construction_threshold"]
        )
    if state.upgrade.size_mw is not None:
        values["headroom_mw"] = (
            constant(0, MW) if state.headroom_closed or state.stage == OVERTAKEN else state.unused_mw()
        )
    if state.award is not None:
        reserved = (journal.balance(account) for account in journal.accounts() if account.pocket == RESERVED)
        values |= {"tccs_reserved": total(reserved, COUNT), "tccs_terminated": journal.balance(TERMINATED)}
    results.add(outputs.STATUS, values, "The Headroom account is closed." * state.headroom_closed)


def _positions(state: State) -> Iterator[tuple[dict[str, object], str]]:
    journal, accounts = state.journal, set(state.journal.accounts())

    def held(name: str, role: str, *pockets: str) -> Figure | None:
        found = [journal.balance(account) for pocket in pockets if (account := Account(name, pocket, role)) in accounts]
        return None if not found else found[0] if len(found) == 1 else total(found, found[0].unit)

    def common(name: str, role: str) -> dict[str, object]:
        own = Account(name, OWN, role)
        values = {"headroom_received": journal.received(own, PAYMENT), "tcc_value": journal.received(own, "TCC value")}
        return values | {"party": name, "net_cost": journal.paid_out(own), "tccs_held": held(name, role, HELD)}

    for party in sorted(state.parties.values(), key=lambda party: name_order(party.name)):
        values = common(party.name, "") | {
            "role": party.role,
            "mw": party.mw,
            "allocation": party.allocation,
            "still_due": state.still_due(party),
        }
        values |= {
            column: held(party.name, "", pocket)
            for column, pocket in (("cash_held", CASH), ("interest_held", INTEREST), ("security", SECURITY))
        }
        coming = [f"{count} TCCs take effect on {day}." for day, holder, count in state.scheduled if holder is party]
        coming += [f"{party.waiting} TCCs wait for the next Centralized TCC Auction."] * (party.waiting is not None)
        yield values | {"tccs_pending": held(party.name, "", OFFERED, ACCEPTED)}, " ".join(coming)
    for role in (OWNER, LSE):
        for name in sorted({account.party for account in accounts if account.role == role}, key=name_order):
            yield common(name, role) | {"role": role}, ""


def add_positions(results: Results, states: list[State]) -> None:
    sums: dict[str, dict[str, list[Figure]]] = defaultdict(lambda: defaultdict(list))
    for state in states:
        for values, note in _positions(state):
            results.add(outputs.POSITIONS, values | {"upgrade": state.upgrade.upgrade}, note, section=_SECTION)
            for column in ("still_due", "net_cost", "tccs_held"):
                if isinstance(figure := values.get(column), Figure):
                    sums[str(values["party"])][column].append(figure)
    for party in sorted(sums, key=name_order):
        totals = {column: total(figures, figures[0].unit) for column, figures in sums[party].items()}
        results.add(outputs.PARTIES, {"party": party, **totals}, section=_SECTION)
