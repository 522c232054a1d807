"""What a case file gives when it is run."""

from typing import Literal

from auditor.facts.records import InputFile, Notice, Record


class Quantity(Record):
    unit: str
    values: list[float | None]
    """One for each of the run's years; None where it has no meaning."""


class Scenario(Record):
    name: str
    description: str = ""
    quantities: dict[str, Quantity]

    def __getitem__(self, quantity: str) -> list[float | None]:
        return self.quantities[quantity].values

    def last(self, quantity: str) -> float:
        """The figure of the last year, or 0 if the scenario has none."""
        return (self[quantity][-1] or 0.0) if quantity in self.quantities else 0.0


class Setting(Record):
    name: str
    value: str
    origin: str


class ModelRun(Record):
    model: Literal["uk-national", "eu-outlook", "lifecycle", "submission"]
    title: str = ""
    description: str = ""
    years: list[int]
    scenarios: list[Scenario]
    """The first is the one that the others are compared with."""
    settings: list[Setting] = []
    notes: list[str] = []
    """What the reader must know about this run: a limit that was reached, or a gap that was filled."""
    inputs: list[InputFile] = []
    notices: list[Notice] = []

    @property
    def base(self) -> Scenario:
        return self.scenarios[0]

    def by_year(self, scenario: Scenario, quantity: str) -> dict[int, float | None]:
        return dict(zip(self.years, scenario[quantity], strict=True))


class UkRun(ModelRun):
    streams: dict[str, list[str]]
    """The variants of each stream of waste that has any."""
    base_variants: list[str]
    variants: dict[str, str]
    """What a variant stands for, where the case says so."""
    combinations: dict[str, list[str]]
    """For each scenario that combines variants, its variant of each of those streams."""
    comparison: dict[int, float] = {}


class EquationFit(Record):
    equation: str
    chosen: bool
    problem: str = ""
    """Why it could not be fitted."""
    coefficients: dict[str, float] = {}
    r_squared: float | None = None
    durbin_watson: float | None = None
    held_out_error: float | None = None
    """The mean absolute error, as a share, on the last observations when they are left out of the fit."""
    projected: float | None = None
    """kt in the last year."""


class OutlookRun(ModelRun):
    observed: dict[int, float]
    fits: list[EquationFit]
    held_out_years: int
    reference_year: int
    targets: dict[int, float]


class SubmissionRun(ModelRun):
    party: str
    from_submitted: bool
    """Generation was scaled so that the base case is the submitted emission."""
    methane_gwp: float
    screening: bool
    """The decay rests on defaults."""
    last_reported_year: int
