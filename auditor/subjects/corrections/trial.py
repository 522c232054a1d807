"""What the steps of one recomputation share."""

from dataclasses import dataclass, field

from auditor.facts.measures import FRACTION, MEASURES
from auditor.subjects.corrections.change import LABELS, ImpossibleError, InputChange, MissingInputError, Row
from auditor.subjects.corrections.result import Method
from auditor.subjects.corrections.submitted import Submitted
from auditor.subjects.corrections.workings import Line, Term, Workings
from auditor.wording import year_spans

GIVE_A_SHEET = "Ask for it, and give it in a parameter sheet."


def named(row: Row) -> str:
    return f"{row[0]} ({row[1]})" if row[1] else row[0]


@dataclass
class Trial:
    submitted: Submitted
    # Each with the cell that holds its value.
    changes: dict[InputChange, Term]
    workings: Workings
    method: Method = "direct"
    # The Party's value of each changed input, by year.
    replaced: dict[int, set[float]] = field(default_factory=dict)
    _notes: dict[str, set[int]] = field(default_factory=dict)

    def note(self, sentence: str, year: int | None = None) -> None:
        """Said once. The years for which it holds take the place of {years}."""
        self._notes.setdefault(sentence, set()).update([year] if year else ())

    @property
    def notes(self) -> list[str]:
        return [sentence.replace("{years}", year_spans(years)) for sentence, years in self._notes.items()]

    def changed(self, line: Line, change: InputChange, year: int, before: Term | None) -> Term:
        """Enter the corrected input beside the Party's."""
        if before is not None:
            self.replaced.setdefault(year, set()).add(before.value)
        value = self.changes[change]
        if change.is_relative:
            if before is None:
                raise self.lacks(change, year)
            value = before * value
        if value.value > 1 and change.measure in MEASURES and MEASURES[change.measure].unit == FRACTION:
            cause = f"The {LABELS[change.measure]} for {year} would be {value.value:.3g}, which is above 100%."
            raise ImpossibleError(cause, "Give a smaller value.")
        return line.put(f"{change.measure} corrected", value)

    def lacks(self, change: InputChange, year: int, remedy: str = GIVE_A_SHEET) -> MissingInputError:
        return MissingInputError(f"the Party's {LABELS[change.measure]} of {named(change.row)} for {year}", remedy)
