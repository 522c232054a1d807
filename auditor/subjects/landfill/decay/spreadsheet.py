"""What the IPCC's spreadsheet should give: first-order decay on its own inputs alone, with no slip undone."""

from typing import NamedTuple

import numpy as np

from auditor.engine.filing import Filing
from auditor.engine.stages import Repaired
from auditor.facts import tables
from auditor.subjects.landfill.decay import origins
from auditor.subjects.landfill.decay.history import history
from auditor.subjects.landfill.decay.model import Model
from auditor.subjects.landfill.decay.parameters import Missing, Parameters
from auditor.subjects.landfill.inputs import DECAY, DEFAULT, Inputs
from auditor.subjects.landfill.recovery import Recovery
from auditor.subjects.landfill.sites import KINDS, LANDFILLS


class Expected(NamedTuple):
    by_material: dict[str, float]
    # Negative where recovery exceeds generation, as in the spreadsheet.
    emitted: float


def expected(stage: Repaired, filing: Filing) -> dict[int, Expected]:
    """By year; empty without a spreadsheet, or if another file has displaced one of its inputs."""
    if not (years := filing.years(LANDFILLS, "model_emissions", "CH4")):
        return {}
    file = filing.entries(years[0], LANDFILLS, "model_emissions", gas="CH4")[0].file
    deposits_typed = (
        one for key, entries in filing.with_supplied.every("activity") if key[1] in KINDS for one in entries
    )
    if any(one.table == tables.FLAT and one.file != file for one in deposits_typed):
        return {}
    alone = filing.with_supplied.only(np.flatnonzero(stage.figures.column("file") == file))
    inputs = Inputs(stage.reported.repaired({}), alone, DECAY)
    try:
        deposits = history(inputs, years[-1])
        if deposits is None or deposits.filled.any():
            return {}
        parameters = Parameters(inputs, deposits)
    except Missing:
        return {}
    if any(row.origin == DEFAULT and row.name != "delay_months" for row in origins.table(deposits, parameters)):
        return {}
    ruled_out = origins.ruled_out(deposits, parameters)
    if not (years := [year for year in years if year in deposits.years and year not in ruled_out]):
        return {}
    run, found = Model(deposits, parameters, dict.fromkeys(years, Recovery("none"))).central, {}
    for at, year in enumerate(years):
        generated = dict(zip(parameters.materials, run.by_material[0, :, at].tolist(), strict=True))
        recovered = alone.entry(year, LANDFILLS, "recovered", gas="CH4")
        escaping = sum(generated.values()) - (recovered.amount if recovered and recovered.is_number else 0.0)
        found[year] = Expected(generated, escaping * (1 - float(run.oxidation[0, at])))
    return found
