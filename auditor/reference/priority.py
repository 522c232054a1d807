"""How likely a finding is an error, how large and how recent give its severity and its place in the order."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from auditor.facts.records import Severity

Likelihood = Literal["certain", "likely", "suspect", "possible", "unlikely"]


class Grades(BaseModel):
    """The weighted size, in thresholds of significance, from which a finding has each severity."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    severity_from: dict[Severity, float]
    # For the order alone.
    weight: float


class Priority(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    likelihoods: dict[Likelihood, Grades]
    # By the most years before the latest. The base year counts as the latest.
    age_weights: dict[int, float]
    conditional_weight: float
    unknown_size: float
    unknown_size_in_order: float

    def weight(self, years_ago: int, is_conditional: bool) -> float:
        of_age = max(weight for years, weight in self.age_weights.items() if years_ago <= years)
        return of_age * (self.conditional_weight if is_conditional else 1.0)

    def severity(self, likelihood: Likelihood, size: float | None, weight: float) -> Severity | None:
        """None if the finding is too small to be raised."""
        weighted = weight * (self.unknown_size if size is None else size)
        grades = self.likelihoods[likelihood].severity_from
        return next((severity for severity, least in grades.items() if weighted >= least), None)

    def score(self, likelihood: Likelihood, size: float | None, weight: float) -> float:
        """Among findings of one severity, the higher comes first."""
        return self.likelihoods[likelihood].weight * weight * (self.unknown_size_in_order if size is None else size)
