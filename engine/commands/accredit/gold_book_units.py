"""Accredits the Gold Book's units."""

import re
from collections.abc import Iterator

from ...core.calendar import Period
from ...core.findings import Code, Place
from ...core.names import counted
from ...running.command import Run
from . import capacity
from .eligibility import out_of_service, sells_nothing
from .factors import Factors, NoFactor
from .gold_book import GoldBookUnit
from .outputs import Accreditation
from .resources import Accredited, rated
from .tables import Settings

UCAP_UNKNOWN = Code("ucap-unknown", "note", "Gold Book units have no factors, or no CRIS, so some results are blank.")
_STATES = {"I": "ineligible forced outage", "M": "mothball", "R": "retired"}


def gold_book_units(run: Run) -> Iterator[Accredited]:
    """The book has no factors, so a unit gets UCAP only if `cafs` and `default_deratings` list its type."""
    factors, unknown = run.once(Factors), 0
    for unit in run[GoldBookUnit].ordered():
        period = run.settings(Settings).gold_book_period or Period(unit.year, False)
        dmnc, cris = unit.capability_in(period), unit.cris_in(period)
        name = f"{unit.station} ({unit.line})" if unit.station else unit.line
        result = Accreditation(resource=name, period=period, zone=unit.zone, dmnc_mw=dmnc, cris_mw=cris)
        states = [_STATES[mark] for mark in re.findall(r"\(\s*([IMR])\s*\)", unit.notes or "")]
        if states:
            unit.unused(GoldBookUnit.unit_type, "the unit is not in service")
        else:
            unit.unused(GoldBookUnit.notes, "it does not mark the unit as ineligible, mothballed or retired")
        if (test := out_of_service(states[0] if states else None)) is None:
            least = run.parameters["least_storage_mw" if unit.unit_type == "ES" else "least_mw"]
            test = capacity.eligible(dmnc, least, cris)
        if not test:
            yield sells_nothing(result, test), ""
            continue
        if cris is None:
            unknown += 1
            yield result, "The Gold Book lists no CRIS for it."
            continue
        icap, derating = capacity.icap_mw(dmnc, cris), factors.default_derating(unit.unit_type)
        result.eligible, result.icap_mw = test, icap
        try:
            cafs = factors.adjustment(None, unit.unit_type, unit.zone, period, None)
        except NoFactor:
            cafs = {}
        if derating is None or not cafs:
            unknown += 1
            yield result, ""
            continue
        for case, caf in cafs.items():
            yield rated(result, case, icap, caf, derating), ""
    if unknown:
        fix = "List the unit types in default_deratings, and from May 2024 in cafs."
        message = f"UCAP is blank for {counted(unknown, 'Gold Book unit')} without factors or CRIS. {fix}"
        run.findings.add(UCAP_UNKNOWN.at(Place(table=GoldBookUnit.table_name), message))
