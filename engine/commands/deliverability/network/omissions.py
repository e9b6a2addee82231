"""Names whatever is in service in the case but is not in the study."""

import numpy as np

from ....core.findings import Code, Place
from ....core.names import listed
from ....running.command import Run
from .case import Case
from .tables import Import

NOT_MODELLED = Code("not-modelled", "warning", "Something in service in the network case is not in the study.")
AS_IMPORT = Code("dc-line-imported", "note", "A row of `imports` stands for a DC line of the case.")


def report_omissions(run: Run, case: Case) -> None:
    imported = {row.bus for row in run[Import]}
    for one in case.omissions:
        place = Place(case.name, cell=f"line {one.line}" if one.line else "")
        if buses := sorted(imported.intersection(one.terminals)):
            run.findings.add(AS_IMPORT.at(place, f"{one.what} is left out for the imports at bus {listed(buses)}."))
        else:
            run.findings.add(NOT_MODELLED.at(place, f"{one.what} is not modelled. {one.fix}"))
    if len(apart := np.flatnonzero(~case.connected & ((case.load_mw != 0) | (case.dispatch_mw > 0)))):
        message = (
            f"{case.load_mw[apart].sum():,.1f} MW of load and {case.dispatch_mw[apart].sum():,.1f} MW of generation "
            f"are not modelled: no AC line joins bus {listed([case.buses[at] for at in apart], 'or', most=8)} to the "
            "main network. Connect them, or take them out of service."
        )
        run.findings.add(NOT_MODELLED.at(Place(case.name), message))
