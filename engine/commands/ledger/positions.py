"""The result tables of `ledger`, from the upgrades as they stand."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...core.figure import Figure, constant, total
from ...core.names import name_order
from ...core.results import Results
from ...core.units import COUNT, MW, USD
from . import elections, trigger
from . import journal as pockets
from .completion import unfunded
from .headroom import PAYMENT
from .journal import Account
from .outputs import Balance, JournalEntry, PartyTotal, Position, ProjectSale, Status
from .state import ELECTOR, FUNDING, LSE, OVERTAKEN, OWNER, State

_SECTION = "OATT 25.7.12"


def sum_of(figures: Iterable[Figure | None]) -> Figure | None:
    """None if all of them are."""
    found = [figure for figure in figures if figure is not None]
    return total(found, found[0].unit) if found else None


def _dollars_or_tccs(account: Account, amount: Figure) -> tuple[Figure | None, Figure | None]:
    return (amount, None) if account.unit is USD else (None, amount)


def add_journal(results: Results, states: list[State]) -> None:
    entries = [(entry, name) for state in states for name in [state.name] for entry in state.journal.entries]
    labels = {account: str(account) for state in states for account in state.journal.accounts()}
    for number, (entry, upgrade) in enumerate(sorted(entries, key=lambda pair: pair[0].date), 1):
        amount, tccs = _dollars_or_tccs(entry.source, entry.amount)
        row = JournalEntry(
            entry=number,
            date=entry.date,
            upgrade=upgrade,
            what=entry.what,
            from_account=labels[entry.source],
            to_account=labels[entry.target],
            amount=amount,
            tccs=tccs,
        )
        results.put(row, section=entry.section)
    for state in states:
        for account in state.journal.accounts():
            amount, tccs = _dollars_or_tccs(account, state.journal.balance(account))
            results.put(
                Balance(upgrade=state.name, account=labels[account], amount=amount, tccs=tccs), section=_SECTION
            )


def add_status(results: Results, state: State) -> None:
    row = Status(
        upgrade=state.name,
        stage=state.stage,
        estimate=state.estimate,
        funded=state.funded(),
        in_service_date=state.in_service,
        lse_funding=state.lse_funding,
        unfunded=unfunded(state),
    )
    if state.trigger:
        day, met = state.trigger
        row.trigger_date = constant(day).named("trigger date", "OATT 25.7.12.3.1", because=[met])
    elif state.shared_with_lses and state.stage == FUNDING:
        row.missing_to_trigger = trigger.missing(state)
    if state.upgrade.size_mw is not None:
        row.headroom_mw = constant(0, MW) if state.headroom_closed or state.stage == OVERTAKEN else state.unused_mw()
    if state.award is not None:
        reserves = (account for account in state.journal.accounts() if account.pocket == pockets.RESERVED)
        row.tccs_reserved = total(map(state.journal.balance, reserves), COUNT)
        row.tccs_terminated = state.journal.balance(pockets.TERMINATED)
    results.put(row, "The Headroom account is closed." * state.headroom_closed)


def _positions(state: State) -> Iterator[tuple[Position, str]]:
    journal, accounts = state.journal, set(state.journal.accounts())

    def position(name: str, role: str, acting_as: str) -> Position:
        def held(pocket: str) -> Figure | None:
            return journal.balance(account) if (account := Account(name, pocket, acting_as)) in accounts else None

        own = Account(name, pockets.OWN, acting_as)
        return Position(
            upgrade=state.name,
            party=name,
            role=role,
            cash_held=held(pockets.CASH),
            interest_held=held(pockets.INTEREST),
            security=held(pockets.SECURITY),
            headroom_received=journal.received(own, PAYMENT),
            tcc_value=journal.received(own, "TCC value"),
            net_cost=journal.paid_out(own),
            tccs_held=held(pockets.HELD),
            tccs_pending=sum_of([held(pockets.OFFERED), held(pockets.ACCEPTED)]),
            held_after_default=held(pockets.FROZEN),
            forfeited=journal.received(Account(name, pockets.FORFEITED, acting_as), "forfeit"),
        )

    for party in sorted(state.parties.values(), key=lambda party: name_order(party.name)):
        row = position(party.name, party.role, "")
        row.mw, row.allocation, row.still_due = party.mw, party.allocation, state.still_due(party)
        row.developer = party.developer
        notes = [f"{count} TCCs take effect on {day}." for day, holder, count in state.scheduled if holder is party]
        notes += [f"{party.waiting} TCCs wait for the next Centralized TCC Auction."] * (party.waiting is not None)
        notes += [f"It defaulted on {party.default.date}."] if party.default else []
        yield row, " ".join(notes)
    if elected := state.elected:
        row = position(elected.name, ELECTOR, ELECTOR)
        row.allocation, row.still_due = elected.extra, elections.still_due(state, elected)
        row.developer = elected.projects[0].developer if len(elected.projects) == 1 else None
        yield row, "The extra cost of the larger upgrade that it elected."
    for role in (OWNER, LSE):
        for name in sorted({account.party for account in accounts if account.role == role}, key=name_order):
            joint = role == OWNER and len(elections.owners(state.upgrade)) > 1
            yield position(name, role, role), "Joint owners are shown together." * joint


def add_positions(results: Results, states: list[State]) -> None:
    by_party: dict[str, list[Position]] = defaultdict(list)
    for state in states:
        for row, note in _positions(state):
            results.put(row, note, section=_SECTION)
            by_party[row.party].append(row)
    for party in sorted(by_party, key=name_order):
        rows = by_party[party]
        totals = PartyTotal(
            party=party,
            still_due=sum_of(row.still_due for row in rows),
            net_cost=sum_of(row.net_cost for row in rows),
            tccs_held=sum_of(row.tccs_held for row in rows),
            developer="; ".join(dict.fromkeys(row.developer for row in rows if row.developer)) or None,
        )
        results.put(totals, section=_SECTION)


def add_sales(results: Results, states: list[State]) -> None:
    sales = [(sale, state) for state in states for sale in state.sales]
    for sale, state in sorted(sales, key=lambda pair: (name_order(pair[0].project), pair[0].event.date)):
        row = ProjectSale(
            project=sale.project,
            date=sale.event.date,
            upgrade=state.name,
            seller=sale.seller,
            buyer=sale.event.buyer,
            net_cost=sale.net_cost,
            still_due=sale.still_due,
            security=sale.security,
            tccs_held=sale.tccs_held,
        )
        results.put(row, section=_SECTION)
