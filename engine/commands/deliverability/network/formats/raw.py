"""A PSS/E RAW case. What pypowsybl would pass over is turned into lines and loads, or else listed as left out."""

from collections.abc import Iterator

from .prepared import LEAST_REACTANCE, Omission, Prepared, dc_line, stray
from .records import Line, Raw, Record
from .substations import apply_switching

_MODELLED = ("bus", "load", "generator", "branch", "transformer")
_NO_REACTANCE = 1e-4
"""What PSS/E gives a switching device by default, and solves as no impedance at all."""
_LOAD_MW, _OTHER_LOAD_MW, _OWN_GENERATION_MW, _OWN_GENERATION_ON = 5, (7, 9), 14, 16


class _Fields:
    """Where a version puts the fields that moved."""

    def __init__(self, version: int) -> None:
        newer = version == 35
        self.branch_rate, self.branch_status = (7, 23) if newer else (6, 13)
        self.generator_status, self.generator_most = (15, 17) if newer else (14, 16)
        self.correction_table = 23 if newer else 13
        self.winding_rate, self.transformer_status = 3, 11


def from_raw(content: bytes, highest_rate: bool) -> Prepared:
    raw, prepared = Raw(content), Prepared(".raw")
    fields = _Fields(raw.version)
    _gather_loads(raw)
    for line in raw.firsts("switching device"):
        rates = [line.value(at) for at in (4, 5, 6)]
        _add_switch(
            raw, prepared, (line.bus(0), line.bus(1)), line.text(2, "1"), line.value(3), rates, line.value(16, 1)
        )
    for ends, circuit in apply_switching(raw, prepared, fields.branch_status, fields.transformer_status):
        _add_switch(raw, prepared, ends, circuit, 0, [0, 0, 0], 1)
    for line in raw.firsts("branch"):
        line.put(1, line.bus(1))
        prepared.has_ties |= not line.value(4)
        line.put(4, line.value(4) or LEAST_REACTANCE)
        prepared.has_higher_rates |= _choose_rate(line, fields.branch_rate, highest_rate)
    for record in raw.sections["transformer"]:
        for winding in record[2:] if len(record) == 5 else record[2:3]:
            prepared.has_higher_rates |= _choose_rate(winding, fields.winding_rate, highest_rate)
            if winding.value(fields.correction_table) and record[0].value(fields.transformer_status, 1):
                name, mw = f"{record[0].bus(0)}-{record[0].bus(1)}", winding.value(fields.winding_rate)
                what = f"The impedance correction of transformer {name}, rated {mw:,.1f} MW,"
                fix = "Put the corrected impedance in its record, and clear its table number."
                prepared.omissions.append(Omission(what, fix, winding.number))
    prepared.omissions += [*_without_strays(raw, fields), *_dc_lines(raw), *_other_devices(raw)]
    prepared.content = raw.written(_MODELLED)
    return prepared


def _gather_loads(raw: Raw) -> None:
    """pypowsybl takes only a load's constant power. At nominal voltage its other parts, and a shunt's MW, add to it."""
    for line in raw.firsts("load"):
        own = line.value(_OWN_GENERATION_MW) * bool(line.value(_OWN_GENERATION_ON)) if raw.version == 35 else 0
        line.put(_LOAD_MW, sum(line.value(at) for at in (_LOAD_MW, *_OTHER_LOAD_MW)) - own)
        del line.fields[_OTHER_LOAD_MW[0] :]
    for count, line in enumerate(line for line in raw.firsts("fixed shunt") if line.value(3)):
        fields = [line.bus(0), f"'G{count}'", line.text(2, "1"), "1", "1", line.text(3), "0"]
        raw.sections["load"].append([Line(line.number, fields)])


def _add_switch(
    raw: Raw, prepared: Prepared, ends: tuple[str, str], circuit: str, x: float, rates: list[float], closed: float
) -> None:
    """A switching device between two buses is a short line. Only version 35 has them."""
    while (frozenset(ends), circuit) in prepared.switches or (frozenset(ends), circuit) in raw.circuits:
        circuit = f"@{circuit}"
    prepared.switches.add((frozenset(ends), circuit))
    x = x if abs(x) > _NO_REACTANCE else 0
    values = [*ends, f"'{circuit}'", 0, x, 0, "''", *rates, *[0] * 13, int(closed != 0), 1, 0, 1, 1]
    raw.sections["branch"].append([Line(None, [str(value) for value in values])])


def _choose_rate(line: Line, at: int, highest: bool) -> bool:
    """Put the rating in rate A, which is all that pypowsybl reads. Returns whether there was a higher one to choose."""
    first, most = line.value(at), max(line.value(at + step) for step in range(3))
    if most > first and (highest or not first):
        line.put(at, most)
    return 0 < first < most


def _without_strays(raw: Raw, fields: _Fields) -> Iterator[Omission]:
    """Take out the records that name a bus which the case does not list."""
    buses = {line.bus(0) for line in raw.firsts("bus")}
    for section, ends, status, (row, mw) in (
        ("load", (0,), 2, (0, _LOAD_MW)),
        ("generator", (0,), fields.generator_status, (0, fields.generator_most)),
        ("branch", (0, 1), fields.branch_status, (0, fields.branch_rate)),
        ("transformer", (0, 1, 2), fields.transformer_status, (2, fields.winding_rate)),
    ):
        kept: list[Record] = []
        for record in raw.sections[section]:
            if not (unknown := sorted({record[0].bus(at) for at in ends} - buses - {"0"})):
                kept.append(record)
            elif record[0].value(status, 1):
                yield stray(f"A {section} of {record[row].value(mw):,.1f} MW", unknown[0], record[0].number)
        raw.sections[section] = kept


def _dc_lines(raw: Raw) -> Iterator[Omission]:
    for first, *ends in raw.sections["two-terminal DC"]:
        if mode := first.value(1):  # In the second mode it is set in amperes, at a voltage in kV.
            mw = first.value(3) * (first.value(4) / 1000 if mode == 2 else 1)
            yield dc_line(f"'{first.text(0)}'", mw, tuple(end.bus(0) for end in ends), first.number)
    for first, *ends in raw.sections["VSC DC"]:
        if first.value(1, 1):
            mw = sum(end.value(3) for end in ends if end.value(1) == 2)
            yield dc_line(f"'{first.text(0)}'", mw, tuple(end.bus(0) for end in ends), first.number)
    for first, *rest in raw.sections["multi-terminal DC"]:
        if first.value(4):
            ends = rest[: int(first.value(1))]
            # The converter that holds the voltage is set in kV.
            mw = max((abs(end.value(12)) for end in ends if end.bus(0) != first.bus(5)), default=0)
            yield dc_line(f"'{first.text(0)}'", mw, tuple(end.bus(0) for end in ends), first.number)


def _other_devices(raw: Raw) -> Iterator[Omission]:
    """Shunt devices move no MW, so a DC study loses nothing by them."""
    for line in (line for line in raw.firsts("FACTS") if line.value(2) and line.value(3, 1)):
        what = f"The series device '{line.text(0)}' of {line.value(4):,.1f} MW from bus {line.bus(1)} to {line.bus(2)}"
        yield Omission(what, "Enter it in the case as a line or a PAR.", line.number)
    for line in (line for line in raw.firsts("induction machine") if line.value(2, 1)):
        what = f"The induction machine of {line.value(13):,.1f} MW at bus {line.bus(0)}"
        yield Omission(what, "Enter it in the case as a load or a generator.", line.number)
    for first, second, *_ in raw.sections["GNE"]:
        if second.value(0, 1):
            what = f"The device '{first.text(0)}' at bus {first.bus(3)}, whose MW only its own model knows,"
            yield Omission(what, "Enter it in the case as a load, a generator or a line.", first.number)
