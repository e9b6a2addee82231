from nyrules.engine.core.figure import derived, where
from nyrules.engine.core.results import Field, Output, ResultRow, Results
from nyrules.engine.core.trace import Trace
from nyrules.engine.core.units import TEXT, USD

BILLS = Output("bills", "", 1, (Field("party", TEXT, ""), Field("amount", USD, "")))


def test_a_working_follows_the_branch_that_applies_and_the_other_still_gets_a_step():
    cost, fee = derived(10, USD, "cost", ""), derived(3, USD, "fee", "")
    half, spare = (cost / 2).named("half", "OATT 1"), (fee * 2).named("spare", "OATT 2")
    whole = where(cost > 99, spare, cost).named("whole", "OATT 3")
    amount = where(cost > 5, half, whole).named("amount", "OATT 4")
    results = Results({BILLS: [ResultRow({"party": "A", "amount": amount})]})
    trace = Trace(results)
    assert trace.precedents(amount) == [cost, half]
    (annotation,) = trace.annotations[BILLS]
    assert annotation.section == "OATT 1, 4" and "whole" not in annotation.working
    steps = {trace.label(step.figure): step.row for step in trace.intermediates}
    assert steps == {"cost": "A", "half": "A"} | dict.fromkeys(("whole", "fee", "spare"), "A (not applied)")
