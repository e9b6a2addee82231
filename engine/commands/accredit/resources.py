"""Accredits the rows of `resources`, and the Gold Book's units."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from ...core.calendar import Period
from ...core.figure import Figure, constant, total, verdict
from ...core.findings import Place
from ...core.names import counted
from ...core.units import MW
from ...running.command import Run
from ...tables.rows import AnyColumn, Unreadable
from . import capacity, notes
from .eford import Efords
from .factors import ByCase, Factors, NoFactor
from .gold_book import GoldBookUnit
from .tables import IN_SERVICE, STORAGE, BtmResource, CsrLimit, Resource, Settings

Accredited = tuple[dict[str, object], str]
"""A row of the `resources` result, and its note."""
_FIRM_CLASS = "firm fuel"
_GOLD_BOOK_STATES = {"I": "ineligible forced outage", "M": "mothball", "R": "retired"}


def out_of_service(status: str | None) -> Figure | None:
    """A `no` with its reason, if the state makes a resource ineligible."""
    if status in (None, IN_SERVICE):
        return None
    return constant(False).named("eligible", "MST 5.12.1", because=[verdict(f"its state is {status}")])


def qualifies(row: Resource | BtmResource, rating: AnyColumn, cris: AnyColumn, least: Figure) -> Figure:
    """The test of size and CRIS, with a warning at the cell that fails it."""
    test = capacity.eligible(row.figure(rating), least, row.figure(cris))
    if not test:
        column, why = (cris, "has no CRIS") if row.figure(rating) >= least else (rating, f"is rated below {least}")
        row.report(notes.INELIGIBLE, column, f"'{row.resource}' {why}, so it may sell nothing (MST 5.12.1).")
    return test


def ineligible(test: Figure) -> dict[str, object]:
    return {"eligible": test} | dict.fromkeys(
        ("icap_mw", "adjusted_icap_mw", "ucap_mw"), capacity.nothing_to_sell().given(test)
    )


def rated(icap: Figure, caf: Figure, derating: Figure) -> dict[str, Figure]:
    adjusted = capacity.adjusted_icap_mw(icap, caf)
    return {
        "icap_mw": icap,
        "caf": caf,
        "adjusted_icap_mw": adjusted,
        "derating_factor": derating,
        "ucap_mw": capacity.ucap_mw(adjusted, derating),
    }


class Resources:
    def __init__(self, run: Run) -> None:
        self.run, self.parameters, self.factors = run, run.parameters, run.once(Factors)
        self.rows = run[Resource].ordered()
        self.eligible = {row: self._eligible(row) for row in self.rows}
        self.icaps = {row: capacity.icap_mw(row.dmnc_mw, row.cris_mw) for row in self.rows if self.eligible[row]}
        self.limits = {(row.csr, row.period): row for row in run[CsrLimit]}
        members: dict[tuple[str, Period], list[Figure]] = defaultdict(list)
        for row, icap in self.icaps.items():
            if row.csr:
                members[row.csr, row.period].append(icap)
        self.csr_icaps = {
            key: total(icaps, MW).named("ICAP of the CSR", "MST 5.12.6.2") for key, icaps in members.items()
        }

    def accredit(self) -> Iterator[Accredited]:
        for row in self.rows:
            names = {
                "resource": row.resource,
                "period": row.period,
                "zone": row.zone,
                "retirement_date": row.retirement_date,
            }
            names |= {"dmnc_mw": row.dmnc_mw, "cris_mw": row.cris_mw}
            with suppress(Unreadable):
                if not self.eligible[row]:
                    if out_of_service(row.status) is None:
                        self._cafs(row)  # Only a resource that is out of service may go without a CAF.
                    yield names | ineligible(self.eligible[row]), ""
                    continue
                for case, values in self._cases(row).items():
                    yield names | {"case": case, "eligible": self.eligible[row], **values}, ""

    def _eligible(self, row: Resource) -> Figure:
        if (test := out_of_service(row.status)) is not None:
            return test
        least = self.parameters["least_mw" if row.type == "generator" else "least_storage_mw"]
        test = qualifies(row, Resource.dmnc_mw, Resource.cris_mw, least)
        if test and row.type is None and row.dmnc_mw < self.parameters["least_mw"]:
            message = (
                f"'{row.resource}' is eligible at this size only as {STORAGE}, which it was taken to be. Give its type."
            )
            row.report(notes.SIZE_DOUBTFUL, Resource.dmnc_mw, message)
        return test

    def _cafs(self, row: Resource) -> ByCase:
        hours = None if row.duration_hours is None else row.duration_hours.value
        try:
            return self.factors.adjustment(row.caf, row.class_name, row.zone, row.period, hours)
        except NoFactor as lack:
            row.refuse(notes.FACTOR_MISSING, Resource.caf, str(lack))

    def _cases(self, row: Resource) -> dict[str | None, dict[str, Figure]]:
        icap, derating = self.icaps[row], self._derating(row)
        cafs, firm = self._cafs(row), self._firm_cafs(row)
        if derating is None:
            raise Unreadable
        if row.csr:
            if (row.csr, row.period) not in self.limits:
                row.refuse(
                    notes.FACTOR_MISSING,
                    Resource.csr,
                    f"csr_limits has no row for '{row.csr}' in {row.period}. Add it.",
                )
            icap = capacity.within_csr_limit_mw(
                icap, self.limits[row.csr, row.period].injection_limit_mw, self.csr_icaps[row.csr, row.period]
            )
        cases = {}
        for case in sorted({*cafs, *firm} - {None}, key=str) or [None]:
            caf, firm_caf = cafs[case if case in cafs else None], firm.get(case, firm.get(None))
            cases[case] = values = self._limited(row, rated(icap, caf, derating))
            if firm_caf is not None and row.firm_mw is not None and icap.value:
                weighted = capacity.weighted_caf(row.firm_mw, firm_caf, icap, caf)
                cases[case] = self._limited(row, rated(icap, weighted, derating)) | {
                    "ucap_without_firm_mw": values["ucap_mw"]
                }
        return cases

    def _limited(self, row: Resource, values: dict[str, Figure]) -> dict[str, Figure]:
        if row.csr:
            values["ucap_mw"] = capacity.co_located_ucap_mw(
                values["ucap_mw"], self.limits[row.csr, row.period].availability
            )
        if row.edr_mw is not None and row.edr_availability is not None:
            values["ucap_mw"] = capacity.edr_ucap_mw(values["ucap_mw"], row.edr_mw, row.edr_availability)
        return values

    def _derating(self, row: Resource) -> Figure | None:
        if row.derating_factor is not None:
            return row.derating_factor
        if not row.returned and (eford := self.run.once(Efords).of(row.resource, row.period)) is not None:
            if row.type != STORAGE:
                return eford
            message = "Storage is derated by its availability, not by an EFORd (MST 5.12.6.2). Enter its factor."
            row.report(notes.FACTOR_MISSING, Resource.derating_factor, message)
            return None
        if (default := self.factors.default_derating(row.class_name)) is None:
            months = "" if row.returned or row.type == STORAGE else "its months in gads, or "
            message = f"There is no derating factor. Enter it, or give {months}its class in default_deratings."
            row.report(notes.FACTOR_MISSING, Resource.derating_factor, message)
            return None
        if not row.returned:
            why = verdict("it has no operating data")
            return default.named("default derating factor", "MST 5.12.6.2", readings=[notes.NEW_UNIT], because=[why])
        why = verdict(f"it returned {'with a new fuel' if row.returned == 'new fuel' else row.returned}")
        return default.named("default derating factor", "MST 5.12.6.2.1", because=[why])

    def _firm_cafs(self, row: Resource) -> ByCase:
        """Empty unless a firm fuel election stands."""
        if row.firm_mw is None or not row.firm_mw.value:
            return {}
        deadline = capacity.election_deadline(row.period, self.parameters)
        timely = row.figure(Resource.firm_election_date) <= deadline
        if not timely:
            message = (
                f"The deadline for {row.period} was {deadline}, so all of '{row.resource}' is non-firm (MST 5.12.15.1)."
            )
            row.report(notes.ELECTION_LATE, Resource.firm_election_date, message)
            return {}
        cafs: ByCase
        try:
            given = row.firm_caf
            cafs = self.factors.of_class(_FIRM_CLASS, row.zone, row.period) if given is None else {None: given}
        except NoFactor as lack:
            row.refuse(notes.FACTOR_MISSING, Resource.firm_caf, str(lack))
        return {case: caf.named("firm CAF", "MST 5.12.15.1", because=[timely]) for case, caf in cafs.items()}


def gold_book_units(run: Run) -> Iterator[Accredited]:
    """The book has no factors, so a unit gets UCAP only if `cafs` and `default_deratings` list its type."""
    factors, unknown = run.once(Factors), 0
    for unit in run[GoldBookUnit].ordered():
        period = run.settings(Settings).gold_book_period or Period(unit.year, False)
        dmnc = unit.need(GoldBookUnit.winter_mw, "for a winter") if period.winter else unit.summer_mw
        name = f"{unit.station} ({unit.line})" if unit.station else unit.line
        values = {"resource": name, "period": period, "zone": unit.zone, "dmnc_mw": dmnc, "cris_mw": unit.cris_mw}
        states = [_GOLD_BOOK_STATES[mark] for mark in re.findall(r"\(\s*([IMR])\s*\)", unit.notes or "")]
        test = out_of_service(states[0] if states else None)
        if test is None:
            test = capacity.eligible(
                dmnc, run.parameters["least_storage_mw" if unit.unit_type == "ES" else "least_mw"], unit.cris_mw
            )
        if not test or unit.cris_mw is None:
            unknown += bool(test)
            yield values | ({} if test else ineligible(test)), "The Gold Book lists no CRIS for it." * bool(test)
            continue
        icap, derating = capacity.icap_mw(dmnc, unit.cris_mw), factors.default_derating(unit.unit_type)
        try:
            cafs = factors.adjustment(None, unit.unit_type, unit.zone, period, None)
        except NoFactor:
            cafs = {}
        if derating is None or not cafs:
            unknown += 1
            yield values | {"eligible": test, "icap_mw": icap}, ""
            continue
        for case, caf in cafs.items():
            yield values | {"case": case, "eligible": test, **rated(icap, caf, derating)}, ""
    if unknown:
        fix = "List the unit types in default_deratings, and from May 2024 in cafs."
        message = f"UCAP is blank for {counted(unknown, 'Gold Book unit')} without factors or CRIS. {fix}"
        run.findings.add(notes.UCAP_UNKNOWN.at(Place(table=GoldBookUnit.table_name), message))
