"""Everything in service in a case file is modelled, or named with its MW.

In each case bus 1 sends 100 MW and P's 100 to bus 3. With the first circuit of 1-3 lost, half goes by way of bus 2,
where 2-3 is rated 75. So 150 MW can leave, and 50 of P's are deliverable.
"""

import numpy as np
import pytest
from scipy.io import savemat

from nyrules.engine.commands.deliverability.network.formats.records import SECTIONS
from nyrules.engine.commands.deliverability.outputs import ProjectRow
from support import calculated, rows_of

TABLES = {
    "zones": "zone,ucdf,lfu\nA,0,0\nC,0,0\n",
    "buses": "bus,zone\n1,A\n2,A\n3,C\n",
    "projects": "project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,bus\nP,Alder,A,100,100,0,1\n",
    "contingencies": "contingency,from_bus,to_bus,circuit\nOne,1,3,1\n",
}
LINES = [(1, 2, 1, 0.05, "500,0,0"), (2, 3, 1, 0.05, "75,0,0"), (1, 3, 1, 0.1, "500,0,0"), (1, 3, 2, 0.1, "500,0,0")]
BUSES = ["1,'HERON',230,3,1,1,1,1,0", "2,'MIDDLE',230,1,1,1,1,1,0", "3,'TOWN',230,2,1,1,1,1,0"]
LOADS = ["1,'1',1,1,1,100,0,0,0,0,0,1,1", "3,'1',1,1,1,400,0,0,0,0,0,1,1"]
TERMINALS = ["1,1,'M','1'", "1,1,'L','1'", "1,1,'B',3,'1'", "1,1,'B',3,'2'", "1,2,'B',2,'1'"]
MATRICES = {
    "bus": [[n, kind, mw, 0, 0, 0, 1, 1, 0, 230, 1, 1.1, 0.9] for n, kind, mw in ((1, 3, 100), (2, 1, 0), (3, 2, 400))],
    "gen": [[bus, mw, 0, 99, -99, 1, 100, 1, mw, 0] for bus, mw in ((1, 200), (3, 400))],
    "branch": [[a, b, 0, x, 0, int(rates.split(",")[0]), 0, 0, 0, 0, 1, -360, 360] for a, b, _, x, rates in LINES],
}


def raw(version=35, lines=LINES, **sections):
    new = version == 35
    given = {
        "bus": BUSES,
        "load": LOADS,
        "generator": [
            f"{bus},'1',{mw},0,99,-99,1,0,{'0,' * new}100,0,0.2,0,0,1,1,100,{mw},0,{'0,' * new}1,1"
            for bus, mw in ((1, 200), (3, 400))
        ],
        "branch": [
            f"{a},{b},'{circuit}',0,{x},0," + "''," * new + f"{rates},{'0,' * (13 if new else 4)}1,1,0,1,1"
            for a, b, circuit, x, rates in lines
        ],
    }
    rows = [
        row
        for name in SECTIONS[version]
        for row in (*sections.get(name.lower().replace(" ", "_").replace("-", "_"), given.get(name, ())), "0 / END")
    ]
    return "\n".join([f"0,100,{version},0,1,60", "Invented", "", *rows, "Q", ""])


def substation(closed, terminals=TERMINALS):
    nodes = ["1,'N1',1,1,1,0", "2,'N2',1,1,1,0"]
    return ["1,'YARD',0,0,0.1", *nodes, "0", f"1,2,'1','BRK',2,{closed},1,0.0001,0,0,0", "0", *terminals, "0"]


def m_file(**changes):
    blocks = (
        f"mpc.{name} = [ % it's a table\n" + "".join("\t".join(map(str, row)) + ";\n" for row in rows) + "];\n"
        for name, rows in (MATRICES | changes).items()
    )
    return "function mpc = heron\n% mpc.bus = [1];\nmpc.version = '2';\nmpc.baseMVA = 100;\n" + "".join(blocks)


@pytest.fixture
def read(use_case, tmp_path):
    def run(text, *options, name="case.raw", **tables):
        if text is not None:
            (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        use_case(tmp_path / name)
        return calculated("deliverability", rows_of(TABLES | tables), options)

    return run


def deliverable(done):
    return done.results.rows(ProjectRow)[0].deliverable_mw.value


def messages(done, severity="warning"):
    return [f"{one.place.cell or None}: {one.message}" for one in done.findings if one.severity == severity]


def with_rates(rates):
    return [(*line[:4], rates) if line[:2] == (2, 3) else line for line in LINES]


RAW_CASES = {
    "version 32": (raw(32), 50),
    "an apostrophe": (raw(33).replace("MIDDLE", "O'HARA ~1"), 50),
    "a slash, a comma and an accent": (raw(33).replace("MIDDLE", "É/W, 2"), 50),
    "spaces for commas": (raw(33).replace("MIDDLE", "O'HARA 1").replace(",", "  "), 50),
    "Windows, with headings": (("@!IC,SBASE\n" + raw()).replace("\n", "\r\n").encode("utf-16"), 50),
    "an early end": (raw(33).partition("0 / END\n" * 14)[0] + "0\nQ\n", 50),
    "a metered end": (raw(33).replace("2,3,'1'", "2,-3,'1'"), 50),
    "only rate C": (raw(33, with_rates("0,0,75")), 50),
    # Each takes 20 MW off what bus 1 sends, or adds them.
    "current and admittance loads": (raw(load=["1,'1',1,1,1,100,0,15,0,5,0,1,1", LOADS[1]]), 70),
    "a load's own generation": (raw(load=["1,'1',1,1,1,100,0,0,0,0,0,1,1,0,20,0,1,''", LOADS[1]]), 30),
    "a shunt that draws MW": (raw(33, fixed_shunt=["1,'1',1,20,50"]), 70),
    "a closed breaker in a substation": (raw(substation=substation(1)), 50),
    "an open one, which opens 1-2": (raw(substation=substation(0)), 100),
    # With no impedance in 1-2, two thirds go by way of bus 2: 75 × 3 ÷ 2 − 100.
    "a bus tie": (raw(lines=LINES[1:], switching_device=["1,2,'@1',0.0001" + ",0" * 12 + ",1,1,1,2,'TIE'"]), 12.5),
    "an open bus tie": (raw(switching_device=["1,2,'1',0.0001" + ",0" * 12 + ",0,1,1,2,'TIE'"]), 50),
    "a line with no impedance": (raw(33, [(1, 2, 1, 0, "500,0,0"), *LINES[1:]]), 12.5),
    "a shunt FACTS device": (raw(33, facts=["'SVC',2,0,1,0,0"]), 50),
}


@pytest.mark.parametrize("name", RAW_CASES)
def test_what_a_raw_file_holds_is_modelled(read, name):
    done = read(RAW_CASES[name][0])
    assert (deliverable(done), messages(done)) == (RAW_CASES[name][1], [])


def test_a_bus_tie_can_be_monitored_and_lost(read):
    # Losing 1-3 #1 puts two thirds of 200 on the tie, rated 100. Losing the tie puts 100 on each circuit of 1-3.
    case = raw(lines=with_rates("500,0,0")[1:], switching_device=["1,2,'1',0.0001,100" + ",0" * 11 + ",1,1,1,2,'TIE'"])
    assert deliverable(read(case)) == 50
    done = read(
        case,
        contingencies="contingency,from_bus,to_bus\nTie,1,2\n",
        ratings="from_bus,to_bus,circuit,rating\n1,2,,900\n1,3,2,80\n",
    )
    assert deliverable(done) == 60


def test_a_higher_rate_is_a_reading(read):
    case = raw(33, with_rates("75,80,90"))
    assert [deliverable(read(case, *options)) for options in ([], ["--set", "raw_rating=highest"])] == [50, 80]


DC_LINE = ["'LINK',1,5,120,500", "1,2,90,5", "3,2,90,5"]
LEFT_OUT = {
    "DC line 'LINK' between buses 1 and 3, set to 120.0 MW": {"two_terminal_dc": DC_LINE},
    "set to 200.0 MW": {"two_terminal_dc": ["'AMPS',2,5,400,500", *DC_LINE[1:]]},
    "set to 66.0 MW": {"vsc_dc": ["'CABLE',1,1", "1,1,1,300", "3,2,1,-66"]},
    "set to 90.0 MW": {"multi_terminal_dc": ["'STAR',2,0,0,1,1", "1" + ",0" * 11 + ",450", "3" + ",0" * 11 + ",-90"]},
    "series device 'UPFC' of 35.0 MW": {"facts": ["'UPFC',1,2,1,35,0"]},
    "induction machine of 12.0 MW at bus 2": {"induction_machine": ["2,'1',1,1,2,1,1,1,1,1,15,230,1,12"]},
    "device 'BOX' at bus 2": {"gne": ["'BOX','MODEL',1,2,2,0,0", "1,1,2", "5,6"]},
    "correction of transformer 3-4, rated 61.0 MW": {
        "bus": [*BUSES, "4,'SPUR',230,1,1,1,1,1,0"],
        "transformer": [
            "3,4,0,'1',1,1,1,0,0,2,'T',1,1,1",
            "0,0.1,100",
            "1,0,0,61" + ",0" * 14 + ",1.1,0.9,1.1,0.9,33,1",
            "1,0",
        ],
        "impedance_correction": ["1,-30,1.1,0,-20,1,0", "0,1,0,30,1.1,0,0,0,0"],
        "system_wide": ["GENERAL, THRSHZ=0.0001", 'RATING, 1, "RATE1 ", "RATING SET 1"'],
    },
    "branch of 44.0 MW at bus 9": {"lines": [*LINES, (1, 9, 1, 0.1, "44,0,0")]},
    "load of 33.0 MW at bus 9": {"load": [*LOADS, "9,'1',1,1,1,33,0"]},
    "33.0 MW of load": {"bus": [*BUSES, "9,'FAR',230,1,1,1,1,1,0"], "load": [*LOADS, "9,'1',1,1,1,33,0"]},
    "parts 100.0 MW": {"substation": substation(0, [t.replace("1,1,'L'", "1,2,'L'") for t in TERMINALS])},
}


@pytest.mark.parametrize("words", LEFT_OUT)
def test_what_is_not_modelled_is_named_with_its_mw(read, words):
    (message,) = messages(done := read(raw(**LEFT_OUT[words])))
    assert (words in message, deliverable(done)) == (True, 50), message


def test_an_import_stands_for_a_dc_line_and_an_idle_one_needs_none(read):
    assert messages(read(raw(two_terminal_dc=DC_LINE), imports="name,bus,zone,mw,firm\nLink,3,C,120,yes\n")) == []
    assert messages(read(raw(two_terminal_dc=["'LINK',0,5,120,500", *DC_LINE[1:]]))) == []


@pytest.mark.parametrize(
    "text",
    [
        m_file(),
        m_file().replace("\t", ", ").replace("\n", "\r\n").replace(", 99, ", ", ... more\r\n Inf, "),
        m_file().replace("mpc.", "").replace(";\n", "\n").replace("\t230\t", "\t0\t"),
        m_file() + "%{\nmpc.bus(1, 3) = 0;\n%}\nmpc.bus_name = {\n'A; bus = 1';\n};\nerror('never run');\n",
        m_file(branch=[[*row[:5], 0, 0, row[5], *row[8:]] for row in MATRICES["branch"]]),
    ],
    ids=["plain", "commas and continued lines", "first format, no kV", "comments and names", "only rate C"],
)
def test_a_matpower_text_is_read_as_data(read, text):
    done = read(text, name="case.m")
    assert (deliverable(done), messages(done)) == (50, [])


@pytest.mark.parametrize(
    ("name", "text", "start"),
    [
        ("case.m", m_file() + "mpc.bus(:, 3) = mpc.bus(:, 3) / 1e3;\n", "line 20: "),
        ("case.m", m_file().replace("\t0.05\t", "\t1/20\t"), "line 15: "),
        ("case.m", m_file().replace("\t0.9;", ";", 1), "line 7: "),
        ("case.m", m_file(gen=[]), "None: This network case cannot be read: it has no gen"),
        ("case.raw", raw(33).replace(",0.05,", ",O.O5,"), "line 15: "),
        ("case.raw", raw(33).replace(",33,", ",30,"), "None: This network case cannot be read: it is version 30"),
    ],
    ids=["code", "a sum", "a short row", "no generators", "a letter", "an old version"],
)
def test_a_fault_in_a_case_is_refused_at_its_line(read, name, text, start):
    (message,) = messages(read(text, name=name), "error")
    assert message.startswith(start), message


@pytest.mark.parametrize("structure", ["mpc", "heron", None])
def test_a_mat_file_needs_no_version_and_no_name(read, tmp_path, structure):
    case = {name: np.array(rows, float) for name, rows in MATRICES.items()} | {"baseMVA": 100.0}
    savemat(tmp_path / "case.mat", {structure: case} if structure else case)
    assert deliverable(read(None, name="case.mat")) == 50


def test_what_matpower_holds_beside_lines_is_modelled_or_named(read):
    bus = [[*MATRICES["bus"][0][:4], 20, *MATRICES["bus"][0][5:]], *MATRICES["bus"][1:]]
    done = read(
        m_file(bus=bus, dcline=[[1, 3, 1, 55]], gen=[*MATRICES["gen"], [9, *MATRICES["gen"][0][1:]]]), name="c.m"
    )
    assert deliverable(done) == 70
    assert [("55.0 MW" in one, "200.0 MW at bus 9" in one) for one in messages(done)] == [(True, False), (False, True)]
