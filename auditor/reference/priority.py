"""How likely a finding is an error, how large and how recent give its severity and its place in the order."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

Likelihood = Literal["certain", "likely", "suspect", "possible", "unlikely", "remote"]
# A minor point is a note that is left out of the letter.
Grade = Literal["error", "warning", "note", "minor"]


class Grades(BaseModel):
    """The weighted size, in thresholds of significance, from which a finding has each severity."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    severity_from: dict[Grade, float]
    # For the order alone.
    weight: float
    # Below this size, unweighted, a finding is at most a note.
    least_warning: float = 0.0


class Priority(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    likelihoods: dict[Likelihood, Grades]
    # By the most years before the latest.
    age_weights: dict[int, float]
    base_year_weight: float
    conditional_weight: float
    unknown_size: float
    # For the order alone.
    no_effect_weight: float
    key_category_weight: float
    # Outside waste.
    most_warnings: int
    quotas: dict[str, dict[Grade, int]]
    oldest_warnings: dict[str, int] = {}
    smallest_warnings: dict[str, float] = {}

    def weight(self, years_ago: int, in_base_year: bool, is_conditional: bool) -> float:
        of_age = [weight for years, weight in self.age_weights.items() if years_ago <= years]
        weight = max(*of_age, self.base_year_weight if in_base_year else 0.0)
        return weight * self.conditional_weight if is_conditional else weight

    def grade(self, likelihood: Likelihood, size: float, weighted_size: float) -> Grade | None:
        """None if the finding is too small to be raised."""
        grades = self.likelihoods[likelihood]
        grade = next((grade for grade, least in grades.severity_from.items() if weighted_size >= least), None)
        return "note" if grade == "warning" and size < grades.least_warning else grade

    def may_warn(self, quota: str, years_ago: int, size: float) -> bool:
        """Whether a finding outside waste is recent and large enough for a warning. One without a size is not."""
        return years_ago <= self.oldest_warnings.get(quota, years_ago) and size >= self.smallest_warnings.get(quota, 0)

    def score(self, likelihood: Likelihood, weighted_size: float, has_effect: bool) -> float:
        """Among findings of one grade, the higher comes first."""
        return self.likelihoods[likelihood].weight * weighted_size * (1.0 if has_effect else self.no_effect_weight)
