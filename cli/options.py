"""The options that commands share."""

from pathlib import Path
from typing import Annotated

import typer

Inputs = Annotated[
    list[Path],
    typer.Argument(
        metavar="INPUT...",
        help="Workbooks, CSV or Parquet files, or folders or zips of those files.",
        show_default=False,
        readable=False,
    ),
]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="OUT",
        help="A workbook (.xlsx), a report (.html), or a folder for CSV files. Default: beside the first input.",
        readable=False,
    ),
]
Json = Annotated[bool, typer.Option("--json", help="Print the results and findings as JSON, in place of the summary.")]
Quiet = Annotated[bool, typer.Option("--quiet", "-q", help="Print only findings.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 5 if there are warnings.")]
Set = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Override a setting or a tariff parameter. Repeatable."),
]
Params = Annotated[
    Path | None, typer.Option("--params", metavar="FILE", help="A YAML file of such overrides.", readable=False)
]
Scenarios = Annotated[
    Path | None,
    typer.Option(
        "--scenarios", metavar="FILE", help="A YAML file of named changes, to run side by side.", readable=False
    ),
]
Only = Annotated[
    str | None, typer.Option("--only", metavar="NAME", help="Run this scenario alone, with its full working.")
]
Map = Annotated[
    Path | None,
    typer.Option("--map", metavar="FILE", help="A YAML file that says how to read your sheets.", readable=False),
]
Html = Annotated[
    Path | None, typer.Option("--html", metavar="FILE", help="Also write the report as a web page.", readable=False)
]
Statements = Annotated[
    Path | None,
    typer.Option("--statements", metavar="DIR", help="Also write a statement for each party.", readable=False),
]
Readings = Annotated[bool, typer.Option("--readings", help="Show what each other fair reading would move.")]
Verbose = Annotated[bool, typer.Option("--verbose", help="Show the traceback of a bug.")]


def assignments(texts: list[str] | None) -> dict[str, str]:
    pairs = [text.partition("=") for text in texts or ()]
    for name, equals, _ in pairs:
        if not equals:
            raise typer.BadParameter(f"'{name}' has no value. Write it as NAME=VALUE.", param_hint="--set")
    return {name.strip(): value for name, _, value in pairs}
