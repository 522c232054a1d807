"""What reading a set of paths gives."""

from dataclasses import dataclass, field

import pandas as pd

from auditor.facts.records import InputFile, Notice


@dataclass(frozen=True)
class Reading:
    facts: pd.DataFrame
    # The files that went into each submission. Parameter sheets and statistics stand under a submission of None.
    inputs: dict[tuple[str, int | None], list[InputFile]] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
