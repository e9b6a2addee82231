"""The grandfathering exemptions and the Competitive Entry Exemption (MST 23.4.5.7.7 to 23.4.5.7.9)."""

from collections import defaultdict

from ...core.calendar import business_day_from
from ...core.figure import Figure, constant, derived, greater, lesser, where
from ...core.frozen import frozen
from ...core.names import listed
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import COUNT, MW
from ...running.command import Run
from ...running.stages import each
from ..shared.hourly_load import HOLIDAYS
from .codes import DATES_INVALID, FACTS_DISAGREE
from .floor_outputs import EntryOutcome, GrandfatheredCris
from .floor_tables import ALLOWED_CONTRACTS, CONDITIONAL_CONTRACTS, Contract, EntryRequest, Grandfathered

EXEMPT, DENIED, REVOKED = "exempt", "denied", "revoked"
ENTRY_SECTION = "MST 23.4.5.7.9"


@rule("MST 23.4.5.7.7", MW)
def in_city_exempt_mw(cris_mw: Figure, days_before: Figure) -> Figure:
    """A New York City supplier that existed by 7 March 2008 has no floor."""
    return where(days_before >= 0, cris_mw, 0)


@rule("MST 23.4.5.7.7", MW)
def grandfathered_exempt_mw(cris_mw: Figure, grandfathered_mw: Figure, extra_mw: Figure, days_before: Figure) -> Figure:
    """Elsewhere, one that existed by 29 June 2012 is exempt for its grandfathered CRIS and 2 MW more."""
    return where(days_before >= 0, lesser(cris_mw, grandfathered_mw + extra_mw), 0)


@rule("MST 23.4.5.7.8", MW)
def new_zone_exempt_mw(cris_mw: Figure, qualified_mw: Figure, demonstrated: Figure, days_before: Figure) -> Figure:
    """A project that was under construction, and had its rights, before its zone was proposed is exempt for those
    MW."""
    return where(demonstrated & (days_before > 0), lesser(cris_mw, qualified_mw), 0)


def _grandfathered(row: Grandfathered, parameters: Parameters) -> tuple[Figure, Figure | None, str]:
    """The exempt MW, the margin in days, and the reason."""
    ways: list[tuple[Figure, Figure | None, str]] = []
    if row.existing_date and row.zone == "J":
        days = parameters["nyc_existing_date"] - row.figure(Grandfathered.existing_date)
        ways.append(
            (
                in_city_exempt_mw(row.cris_mw, days),
                days,
                f"an existing NYC facility by {parameters['nyc_existing_date']}",
            )
        )
    elif row.existing_date and row.grandfathered_cris_mw is not None:
        days = parameters["zone_existing_date"] - row.figure(Grandfathered.existing_date)
        mw = grandfathered_exempt_mw(row.cris_mw, row.grandfathered_cris_mw, parameters["grandfathered_extra_mw"], days)
        ways.append((mw, days, f"an existing facility with grandfathered CRIS by {parameters['zone_existing_date']}"))
    if row.zone_filing_date and row.zone != "J" and row.qualified_mw is not None:
        ready = greater(row.figure(Grandfathered.construction_date), row.figure(Grandfathered.qualified_date))
        days = row.figure(Grandfathered.zone_filing_date) - ready
        mw = new_zone_exempt_mw(row.cris_mw, row.qualified_mw, row.figure(Grandfathered.demonstrated), days)
        ways.append((mw, days, "shown to be under construction, with its rights, before its zone was proposed"))
    if not ways:
        return constant(0, MW), None, "No ground for an exemption is given."
    mw, margin, ground = max(ways, key=lambda way: way[0].value)
    return mw, margin, f"It was {ground}." if mw.value else f"It was not {ground}, or has no such MW."


@each(Grandfathered)
def grandfathered_mw_is_given(run: Run, row: Grandfathered) -> None:
    if row.existing_date and row.zone != "J" and row.grandfathered_cris_mw is None:
        if row.figure(Grandfathered.existing_date) <= run.parameters["zone_existing_date"]:
            message = (
                "It existed in time, but we exempted no MW for that. Give its grandfathered_cris_mw, if it has any."
            )
            row.report(FACTS_DISAGREE, Grandfathered.existing_date, message)
        else:
            row.unused(Grandfathered.existing_date, "outside NYC it needs grandfathered_cris_mw")


def add_grandfathered(run: Run) -> dict[str, Figure]:
    """Returns, for each facility by its name in lower case, whether all of its CRIS is exempt."""
    wholly = {}
    for row in run[Grandfathered].ordered():
        mw, days, reason = _grandfathered(row, run.parameters)
        run.results.put(
            GrandfatheredCris(
                facility=row.facility, exempt_mw=mw, remaining_mw=row.cris_mw - mw, margin_days=days, reason=reason
            )
        )
        wholly[row.facility.casefold()] = (mw >= row.cris_mw) & (mw > 0)
    return wholly


def _non_qualifying(contract: Contract, request: EntryRequest) -> bool:
    """A contract with a sponsor before the Entry Date counts, unless it is wholly of an allowed kind."""
    if not contract.sponsor or (contract.date and request.entry_date and contract.date >= request.entry_date):
        return False
    allowed = contract.kind in ALLOWED_CONTRACTS and (
        contract.kind not in CONDITIONAL_CONTRACTS or contract.conditions_met
    )
    return not allowed or bool(contract.other_provision)


@frozen
class Entry:
    request: EntryRequest
    outcome: str
    reason: str


def _barred(request: EntryRequest, parameters: Parameters) -> str:
    if not request.class_year > parameters["entry_after_class_year"]:
        return f"Its Class Year is not after {parameters['entry_after_class_year']}."
    if request.request_date and request.request_deadline and request.request_date > request.request_deadline:
        return f"Its request came {(request.request_date - request.request_deadline).days} days late."
    return "It is a Non-Qualifying Entry Sponsor, or an Affiliate of one." * request.sponsor_affiliate


def _decide(request: EntryRequest, contracts: list[Contract], parameters: Parameters) -> Entry:
    names = listed([contract.contract for contract in contracts])
    if request.revoked_date:
        request.unused(EntryRequest.withdrawn_date, "the exemption was revoked")
        return Entry(request, REVOKED, f"The exemption was revoked on {request.revoked_date}.")
    if request.withdrawn_date:
        days, signed = int(parameters["withdrawal_business_days"].value), [c.date for c in contracts if c.date]
        late = signed and request.withdrawn_date > business_day_from(min(signed), days)
        reason = (
            f"It reported {names} too late to withdraw, so its certification was untrue."
            if late
            else "It withdrew its request."
        )
        return Entry(request, "ineligible" if late else "withdrawn", reason)
    if request.information_refused:
        return Entry(request, "ineligible", "It did not provide information by the deadline.")
    if reason := _barred(request, parameters) or (names and f"It has a non-qualifying contract: {names}."):
        return Entry(request, DENIED, reason)
    return Entry(request, EXEMPT, "It has no non-qualifying contractual relationship.")


def add_competitive_entry(run: Run) -> dict[str, Entry]:
    """Returns each request's outcome, by the facility's name in lower case."""
    contracts: dict[str, list[Contract]] = defaultdict(list)
    for contract in run[Contract].ordered():
        contracts[contract.facility].append(contract)
    entries = {}
    for request in run[EntryRequest].ordered():
        bad = [contract for contract in contracts[request.facility] if _non_qualifying(contract, request)]
        entry = entries[request.facility.casefold()] = _decide(request, bad, run.parameters)
        count = derived(
            len(bad), COUNT, "non-qualifying contracts", f"of the {len(contracts[request.facility])} listed"
        )
        count = count.resting_on(HOLIDAYS) if request.withdrawn_date else count
        outcome = EntryOutcome(
            facility=request.facility,
            outcome=entry.outcome,
            non_qualifying_contracts=count,
            floor_from=request.revoked_date,
            reason=entry.reason,
        )
        run.results.put(outcome, section=ENTRY_SECTION)
    return entries


def check_revocation(request: EntryRequest, parameters: Parameters) -> None:
    if request.revoked_date and not request.commission_ordered:
        notice = request.need(EntryRequest.revocation_notice_date, "for a revocation that the Commission did not order")
        if (request.revoked_date - notice).days < (days := parameters["revocation_notice_days"]).value:
            request.report(
                DATES_INVALID,
                EntryRequest.revoked_date,
                f"The ISO must wait {days} from its notice. Correct either date.",
            )
