"""`adequacy`, from checked input to results."""

from ...running.command import Command, Run
from ...running.stages import checks
from . import checks as model_checks
from . import doubts, market, market_checks, market_tables, reliability, summary
from .localities import cases
from .market_tables import Locality
from .model import build
from .outputs import OUTPUTS
from .slices import compare_with_the_whole
from .tables import TABLES, Interface, Settings, Unit

_ESTIMATES = "These are estimates on your own model. They are not the ISO's figures."


def _calculate(run: Run) -> None:
    results, first = run.results, cases(run)[0]
    results.title = "Resource adequacy estimates"
    results.remarks.append(_ESTIMATES)
    model = build(run) if len(run[Unit]) else None
    if model:
        compare_with_the_whole(run, model)
        doubts.doubt_the_model(run, model)
        reliability.study(run, market.model_for(run, model, first))
    doubts.doubt_the_market(run)
    market.study(run, model)
    summary.add_headlines(results)
    summary.add_views(results, by_case=bool(first.name))


COMMAND = Command(
    name="adequacy",
    tariff="Follows MST 5.11.4, 5.11.7 and 5.12.14.3, which leave the method to ISO Procedures: ours is assumed.",
    settings=Settings,
    tables=(*TABLES, *market_tables.TABLES),
    needs=((Unit, Locality),),
    altered_by=(Interface,),
    outputs=OUTPUTS,
    home=__file__,
    samples=("adequacy.xlsx",),
    check=checks(*model_checks.CHECKS, *market_checks.CHECKS),
    calculate=_calculate,
)
