"""`adequacy`, from checked input to results."""

from ...core.figure import Figure
from ...core.results import Chart, View
from ...running.command import Command, Run
from . import checks, market, market_checks, market_outputs, market_tables, outputs, reliability
from .localities import cases
from .market_tables import Locality
from .model import build
from .tables import TABLES, Settings, Unit

_ESTIMATES = "These are estimates on your own model. They are not the ISO's figures."


def _check(run: Run) -> None:
    checks.check(run)
    market_checks.check(run)


def _headlines(run: Run) -> None:
    results = run.results
    system = results.tables[outputs.ADEQUACY][-1].values if results.tables[outputs.ADEQUACY] else {}
    labels = {
        "lole_days": "LOLE",
        "lole_error": "Its standard error",
        "lolh": "Loss-of-load hours a year",
        "eue_mwh": "Unserved energy a year",
    }
    for column, label in labels.items():
        if isinstance(figure := system.get(column), Figure) and (column != "lole_error" or figure.value):
            results.headlines.append((label, figure))


def _calculate(run: Run) -> None:
    results, first = run.results, cases(run)[0]
    results.title = "Resource adequacy estimates"
    results.remarks.append(_ESTIMATES)
    model = build(run) if len(run[Unit]) else None
    if model:
        reliability.study(run, market.model_for(run, model, first))
    market.study(run, model)
    _headlines(run)
    areas = View("Loss of load", outputs.ADEQUACY, ("area", "lole_days", "lole_error", "lolh", "eue_mwh"))
    results.views.append(areas)
    market.present(run)
    if model and len(model.areas) > 1 and results.figures(outputs.ADEQUACY, "lole_days"):
        results.charts.append(Chart("LOLE by area", areas, "area", ("lole_days",), "column"))


COMMAND = Command(
    name="adequacy",
    tariff="Follows MST 5.11.4, 5.11.7 and 5.12.14.3, which leave the method to ISO Procedures: ours is assumed.",
    settings=Settings,
    tables=(*TABLES, *market_tables.TABLES),
    needs=((Unit, Locality),),
    outputs=(outputs.ADEQUACY, *market_outputs.OUTPUTS),
    home=__file__,
    samples=("adequacy.xlsx",),
    check=_check,
    calculate=_calculate,
)
