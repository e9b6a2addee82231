"""Locality Exchange Factors and Incremental TCCs, on networks small enough to work by hand."""

import pytest

NO_CLASS_YEAR = {"settings": None, "zones": None, "projects": None}
NEW = "expansion,from_bus,to_bus,circuit,earlier_rating_mw,operation_date\n"
ASKED = "expansion,poi,pow,mw\n"


def test_the_exchange_factor_uses_only_that_neighbours_ties(study, grid):
    # East: 1 → 2 splits 0.1 against 0.3, so 3/4 crosses; 2 → 8 splits 0.2 against 0.2, so 1/2 comes back. South has
    # equal reactances: 2/3 and 1/3.
    lines = {"1-2": 99, "1-8": 99, "2-8": {"mw": 99, "x": 0.2}, "1-9": 99, "2-9": 99}
    done = study(
        grid(lines, dict.fromkeys((1, 2, 8, 9), 100)),
        buses="bus,zone,control_area\n1,F,\n2,G,\n8,,East\n9,,South\n",
        interfaces="interface,upstream_zones\nValley,F\n",
        locality_exchanges="area,control_area,interface\nG-J,East,Valley\nG-J,South,Valley\n",
        **NO_CLASS_YEAR,
    )
    columns = "export_shift_factor", "import_shift_factor", "exchange_factor"
    found = [float(row[column]) for row in done.tables["exchange_factors"] for column in columns]
    assert found == pytest.approx([1 / 2, 3 / 4, 2 / 3, 1 / 3, 2 / 3, 1 / 2], abs=2e-6)


@pytest.fixture
def tccs(study, grid):
    """Two circuits of 100 MW join buses 1 and 2, so 100 MW survive the loss of one."""

    def run(lines, new, asked, **tables):
        case = grid({"1-2": 100, "1-2 #2": 100} | lines, {1: 100}, {1: 10, 2: 90})
        buses = "bus,zone\n1,A\n2,B\n"
        return study(
            case, buses=buses, expansion_elements=NEW + new, tcc_requests=ASKED + asked, **NO_CLASS_YEAR, **tables
        )

    return run


def awards(done):
    return [(row["summer_tccs"], row["winter_tccs"]) for row in done.tables["incremental_tccs"]]


def test_a_new_circuit_earns_only_what_was_not_there(tccs):
    # Beside 30 MW held, 70 were feasible and 170 are. In winter 120.7 become 241.4, and 120 are whole.
    ratings = "from_bus,to_bus,circuit,winter_mw\n" + "".join(f"1,2,{circuit},120.7\n" for circuit in "123")
    done = tccs({"1-2 #3": 100}, "X,1,2,3,,\n", "X,A,B,500\n", existing_tccs="poi,pow,mw\n1,2,30\n", ratings=ratings)
    (row,) = done.tables["incremental_tccs"]
    assert (row["summer_before_mw"], row["summer_after_mw"], awards(done)) == (70, 170, [(100, 120)])


def test_an_uprate_earns_at_most_the_request(tccs):
    uprate = {"1-2": 150.9, "1-2 #2": 150.9}, "X,1,2,1,100,\nX,1,2,2,100,\n"
    assert awards(tccs(*uprate, "X,1,2,500\n")) == [(50, 50)]
    assert awards(tccs(*uprate, "X,1,2,40\n")) == [(40, 40)]


@pytest.mark.parametrize(("day", "expected"), [("2026-05-01", [0, 40]), ("2026-07-01", [0, 100])])
def test_expansions_are_judged_in_order_of_operation(tccs, day, expected):
    # X's 40 MW circuit limits three to 80 and four to 120. After X, Y adds 120 − 80; before it, 200 − 100.
    done = tccs({"1-2 #3": 40, "1-2 #4": 100}, f"X,1,2,3,,{day}\nY,1,2,4,,2026-06-01\n", "X,1,2,500\nY,1,2,500\n")
    assert [summer for summer, _ in awards(done)] == expected


def test_rounding_a_counterflow_down_does_not_overload(tccs):
    # The set nets 99.5 on a new spur of 99.6. Rounded down it would net 300 − 200 = 100, so one more must go.
    assert awards(tccs({"2-3": 99.6}, "X,2,3,,,\n", "X,2,3,300.2\nX,3,2,200.7\n")) == [(299, 299), (200, 200)]


def test_a_bus_that_a_later_expansion_connects_earns_nothing(tccs):
    done = tccs({"1-2 #3": 100, "2-3": 100}, "X,1,2,3,,2026-05-01\nY,2,3,,,2026-06-01\n", "X,1,3,50\n")
    assert awards(done) == [(0, 0)]


def test_infeasible_existing_tccs_name_the_limits(tccs):
    done = tccs({"1-2 #3": 100}, "X,1,2,3,,\n", "X,1,2,5\n", existing_tccs="poi,pow,mw,season\n1,2,101,winter\n")
    assert (done.code, done.findings) == (3, ["infeasible existing_tccs!"])
    assert "in winter without X: they overload 1-2 (101.0 MW against 100.0 on loss of 1-2 #2)" in done.out


def test_a_path_must_go_somewhere_and_several_expansions_need_dates(tccs):
    assert tccs({"1-2 #3": 100}, "X,1,2,3,,\n", "X,2,B,5\n").findings == ["value-range tcc_requests!C2"]
    done = tccs({"1-2 #3": 100}, "X,1,2,3,,\nY,1,2,2,,2026-06-01\n", "X,1,2,5\n")
    assert (done.code, done.findings) == (3, ["cell-blank expansion_elements!F2"])
