"""The switches inside the substations of a version 35 RAW file, and what they do to its buses."""

from collections import defaultdict
from collections.abc import Iterator

from .prepared import BadCase, Omission, Prepared
from .records import Line, Raw, Record

_LINES = ("B", "2")
"""The kinds of terminal that belong to a line and to a two-winding transformer."""
_MW = {"L": ("load", 5), "M": ("generator", 17)}
_SHUNTS = ("F", "S")


def apply_switching(
    raw: Raw, prepared: Prepared, branch_status: int, transformer_status: int
) -> Iterator[tuple[tuple[str, str], str]]:
    """Open each line that its switches cut off, and list any other split. Yields the closed ties between two buses."""
    for record in raw.sections.get("substation", ()):
        nodes, switches, terminals = _lists(record)
        bus_of = {line.text(0): line.bus(2) for line in nodes}
        section_of = {node: node for node in bus_of}
        live = {line.text(0) for line in nodes if line.value(3, 1)}
        for line in switches:
            one, other = line.text(0), line.text(1)
            if not {one, other} <= bus_of.keys():
                raise BadCase("this switch joins a node that its substation does not list", line.number)
            if not (line.value(5, 1) and {one, other} <= live):
                continue
            if bus_of[one] != bus_of[other]:
                yield (bus_of[one], bus_of[other]), line.text(2, "1")
            else:
                old, new = section_of[one], section_of[other]
                section_of = {node: new if section == old else section for node, section in section_of.items()}
        sections: dict[str, dict[str | None, list[Line]]] = defaultdict(lambda: defaultdict(list))
        for line in (line for line in terminals if line.text(2) not in _SHUNTS):
            sections[line.bus(0)][section_of.get(line.text(1))].append(line)
        for bus, parts in sections.items():
            for part in sorted(parts.values(), key=len, reverse=True)[1:]:
                if len(part) == 1 and part[0].text(2) in _LINES:
                    _open(raw, part[0], branch_status if part[0].text(2) == "B" else transformer_status)
                elif len(part) > 1 or part[0].text(2) not in _MW or _mw(raw, part[0]):
                    mw, others = sum(_mw(raw, one) for one in part), sum(one.text(2) not in _MW for one in part)
                    what = (
                        f"The split of bus {bus} by open switches, which parts {mw:,.1f} MW of load and generation "
                        f"and {others} other terminals from the rest,"
                    )
                    fix = "Give each section of the bus a number of its own."
                    prepared.omissions.append(Omission(what, fix, record[0].number))


def _lists(record: Record) -> list[list[Line]]:
    lists: list[list[Line]] = [[]]
    for line in record[1:-1]:
        if line.ends_a_section:
            lists.append([])
        else:
            lists[-1].append(line)
    return lists


def _open(raw: Raw, terminal: Line, status: int) -> None:
    section, circuit = ("branch", 2) if terminal.text(2) == "B" else ("transformer", 3)
    ends = {terminal.bus(0), terminal.bus(3)}
    for line in raw.firsts(section):
        if {line.bus(0), line.bus(1)} == ends and line.text(circuit, "1") == terminal.text(4, "1"):
            line.put(status, 0)


def _mw(raw: Raw, terminal: Line) -> float:
    """A load that is in service, or a generator's capacity."""
    if terminal.text(2) not in _MW:
        return 0
    section, at = _MW[terminal.text(2)]
    own = (
        one for one in raw.firsts(section) if (one.bus(0), one.text(1, "1")) == (terminal.bus(0), terminal.text(3, "1"))
    )
    return sum(abs(one.value(at)) for one in own if one.value(2 if section == "load" else 15, 1))
