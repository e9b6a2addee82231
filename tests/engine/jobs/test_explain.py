from nyrules.engine.jobs.explain import explain
from nyrules.engine.writing.stored import Node, Stored, StoredTable
from support import CLASS_YEAR, nyrules, run_tables


def stored(levels, width):
    """A figure with `width` terms, each of which has as many, `levels` deep."""
    count = sum(width**level for level in range(levels + 1))
    terms = ([term for term in range(n * width + 1, (n + 1) * width + 1) if term < count] for n in range(count))
    nodes = [Node("step", f"n{n}", "1", "", "", own, []) for n, own in enumerate(terms)]
    return Stored("ledger", nodes, {"t": StoredTable(1, ["party", "cost"], [["A", 0]])})


def test_a_short_tree_is_whole():
    lines = explain(stored(3, 2), "t", ["A"], None, None)
    assert len(lines) == 1 + 15 and not any("…" in line for line in lines)


def test_a_large_tree_is_cut_at_the_deepest_level_that_stays_short():
    lines = explain(stored(6, 4), "t", ["A"], None, None)
    assert len(lines) == 1 + (1 + 4 + 16 + 64) + 1 and "--depth 4" in lines[-1]


def test_a_long_sum_shows_its_first_terms():
    assert explain(stored(1, 500), "t", ["A"], None, None)[-2] == "└─ … 488 more"


def test_depth_sets_the_levels_and_zero_is_all():
    assert len(explain(stored(6, 4), "t", ["A"], None, 1)) == 1 + 5 + 1
    assert len(explain(stored(6, 4), "t", ["A"], None, 0)) == 1 + 5461


def test_a_term_from_another_row_is_named_by_it(tmp_path):
    run_tables("allocate", tmp_path, CLASS_YEAR)
    done = nyrules("explain", tmp_path / "out.xlsx", "--table", "projects", "--row", "0276", "--column", "total_cost")
    assert "\ntotal cost = $1,820,000.00" in done.out and "cost of U1 / 0276 = $1,820,000.00" in done.out
