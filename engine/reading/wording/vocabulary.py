"""The words that people use for our tables and columns, in every command.

A table's own names and aliases come first. These count only where those leave a heading or a sheet unexplained. Word
order, plurals and units do not matter. Of two headings that name one column, the one listed first here is taken.
"""


def _lists(words: dict[str, str]) -> dict[str, tuple[str, ...]]:
    return {name: tuple(text.split(", ")) for name, text in words.items()}


def _requirement(area: str) -> str:
    return ", ".join(f"{area} {icap}{word}" for icap in ("", "icap ") for word in ("req", "reqt", "requirement"))


SHEETS = _lists(
    {
        "settings": "assumptions, parameters",
        "projects": "queue, class year members, developers",
        "upgrades": "sdu, sdus, upgrade costs, cost estimates",
        "impacts": "matrix, usage, contributions",
        "lses": "load serving entities",
        "events": "bid, offer, dam, late items",
        "sales": "sold, awards, positions, obligations",
        "prices": "spot, clearing, mcp, auction results",
        "resources": "unit, generator, fleet, asset, plant, portfolio",
        "units": "generator, fleet, resource, plant",
        "peak_load_windows": "window, plw",
        "bills": "invoice",
        "meter": "metered, metering, readings, interval data",
        "hourly_loads": "zonal load, integrated load",
        "loads": "demand",
        "profiles": "shape",
        "scrs": "special case resources, enrollment",
        "gads": "outage data",
        "cafs": "accreditation factors",
        "areas": "localities",
        "lse_loads": "customer load, peak load contribution",
        "curves": "demand curve",
        "offers": "bid, supply, offer stack",
        "monthly_requirements": "requirement",
        "trades": "deal, bilateral, transaction",
    }
)
"""A sheet's name need only hold one of these, or the table's own name: `July Bid Log`."""
LOOK_ALIKES = _lists(
    {
        "impacts": "share, percent, pct, allocation, cost, bill, factor, dfax, ptdf",
        "events": "rt, rtm, real time, ham, output, generation, actual, meter, metered, lbmp, price, award, cleared",
        "meter": "forecast, baseline, cbl",
        "sales": "revenue",
        "prices": "strip, monthly auction, forward, forecast, lbmp, energy, reference",
    }
)
"""The names of sheets that have a table's shape but other numbers."""

IN_COMPANY_NAMES = ("generation", "energy")
"""Of those words, the ones that say nothing in a title."""

_QUEUE = "queue, queue position, queue pos, q"
_PARTY = "market participant, participant, mp, company, organization, owner"
COLUMNS = _lists(
    {
        "project": f"{_QUEUE}, project name, facility",
        "name": f"project name, {_QUEUE}",
        "developer": "owner developer, interconnection customer, applicant, sponsor, company, owner",
        "upgrade": "sdu, system deliverability upgrade, facility",
        "owner": "to, transmission owner, connecting to, cto, utility",
        "party": f"supplier, seller, {_PARTY}",
        "supplier": f"seller, party, {_PARTY}",
        "lse": "load serving entity, utility, esco, company",
        "resource": "unit, generator, gen, asset, plant, facility, site, station, meter, ptid",
        "unit": "resource, generator, gen, asset, plant",
        "facility": "project, resource, unit",
        "category": "type, upgrade type, sdu type, highway byway, kind, class, classification",
        "kind": "event type, event, type, category",
        "type": "resource type, unit type, technology",
        "zone": "load zone, nyiso zone, z, locality, area",
        "area": "locality, capacity area, capacity zone, capacity region, zone, load zone, region",
        "date": "market day, market date, operating day, operating date, trade date, delivery date, delivery day, "
        "flow date, bid date, opr dt, oper day, read date, day, outage date, start date, from date, outage start",
        "last_date": "end date, outage end, last day, to date, until, through, end",
        "day": "market day, operating day, operating date",
        "month": "delivery month, auction month, obligation month, capability month, obligation procurement period",
        "period": "capability period, season",
        "time_zone": "tz",
        "first_hour": "start hour, from hour, window start, start, from",
        "last_hour": "end hour, to hour, window end, to",
        "cost": "cost estimate, estimated cost, estimate, sdu cost, upgrade cost, total cost, capital cost",
        "current_cost": "latest cost, latest estimate, current estimate, updated cost, revised cost",
        "size_mw": "capacity, capability, upgrade size, sdu size, added capacity, transfer capability, "
        "added, increase, rating, mw",
        "requested_cris_mw": "cris, cris request, requested",
        "nameplate_mw": "nameplate capacity, nameplate rating, name plate",
        "mw": "quantity, bid, offer, offered, volume, contribution, usage, used",
        "offered_mw": "bid, offer, dam bid, da bid, dam offer, da offer, day ahead bid, day ahead offer, "
        "bid quantity, offer quantity, da, dam",
        "scheduled_mw": "schedule, bilateral, bilateral schedule, self scheduled, self schedule",
        "declared_outage_mw": "declared, outage, derate, declared derate, declared unavailable, unavailable, out",
        "icap_mw": "icap sold, icap sale, icap equivalent, icap obligation, icap position, icap award, "
        "installed capacity",
        "ucap_mw": "ucap sold, ucap sale, ucap obligation, ucap position, ucap award, unforced capacity",
        "statewide_icap_mw": f"nyca icap, nyca, statewide, {_requirement('nyca')}, {_requirement('statewide')}",
        "gj_icap_mw": f"g j, g j icap, ghij, {_requirement('g j')}",
        "nyc_icap_mw": f"nyc, {_requirement('nyc')}",
        "li_icap_mw": f"li, long island, {_requirement('li')}",
        "sold_mw": "ucap sold",
        "load_mw": "demand, metered load, metered demand, reading, usage, consumption, peak load",
        "peak_mw": "peak load, peak forecast, forecast peak, peak load forecast",
        "price": "spot, clearing price, spot clearing price, mcp, capacity price, offer price, bid price, offer, bid",
        "spot_price": "spot, clearing price, mcp",
        "reference_price": "reference point, ref price",
        "max_price": "price cap, maximum clearing price",
        "zero_crossing": "zero crossing point, zcp",
        "duration_hours": "duration, energy duration, energy duration limitation, duration limit, edl",
        "derating_factor": "derate factor, eford",
        "forced_outage_rate": "outage rate",
        "caf": "capacity accreditation factor, accreditation factor",
        "irm": "installed reserve margin, reserve margin",
        "lcr": "locational capacity requirement",
        "lfu": "load forecast uncertainty",
        "acl_mw": "average coincident load",
        "path": "tcc, tcc id, contract",
        "poi": "source, point of injection",
        "pow": "sink, point of withdrawal",
        "in_service_date": "in service, cod, commercial operation date",
        "billed_amount": "invoiced, invoice amount",
    }
)

ABBREVIATIONS = {
    "est": "estimated",
    "req": "requested",
    "np": "nameplate",
    "sched": "scheduled",
    "unavail": "unavailable",
    "qty": "quantity",
    "op": "operating",
    "hr": "hour",
    "hrs": "hour",
    "proj": "project",
    "dev": "developer",
}
ANY_NAME = ("name", "description", "id")
"""Headings for whatever a list is a list of."""

EITHER_NAME = ("project", "name")
"""Of a project's number and its name, whichever a sheet has is what it is known by."""

ICAP_OR_UCAP = ("icap_mw", "ucap_mw")
CAPACITY = ("sold", "capacity", "capacity sold", "sale", "award", "obligation")
"""Headings that could be either. Only the sheet's name or title can settle which."""

OPPOSITES = (
    ({"icap"}, {"ucap"}),
    ({"summer"}, {"winter"}),
    ({"cris"}, {"eris"}),
    ({"offered"}, {"rt", "rtm", "ham", "realtime"}),
)
"""A heading that is qualified by a word of one side cannot stand for a column named by a word of the other."""
NEVER = {"cumulative", "ytd", "delta"}
"""Qualifiers under which a number is not the row's own amount."""

SPAN_ENDS = ("last_date", "last_hour")
"""In a table of hours, only a list beside the log has these. In the log itself, `Hour End` is the row's own time."""
LISTED = {"declared_outage_mw": ("outage", "derate"), "scheduled_mw": ("bilateral", "schedule")}
"""What such a list is called, by the column that its `MW` then is."""
SCHEDULES = ("schedule", "scheduled")
"""A sheet so called may hold Bilateral Transactions, which add to the bid, or awards, which it already holds."""
DAY_AHEAD = ("dam", "da", "day ahead")
"""A schedule so called is an award."""
FLEETS = ("resources", "units")
"""The tables whose words are part of many a resource's name."""

SERIES = ("resource", "unit")
"""The columns that say whose hours or months a log holds."""
USUAL_VALUES = ("offered_mw", "price")
"""What a table of many optional numbers is taken to hold, where a sheet of it gives only one and does not say."""
