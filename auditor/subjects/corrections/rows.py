"""One gas of one row in one year: from the Party's emission back to what was generated, and forward as corrected.

generated = emitted / (1 - OX) + R
corrected = (generated, changed by the input - R) x (1 - OX)
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial
from math import isclose

from auditor.facts.equations import activity_item, equation
from auditor.facts.keys import WITHHELD
from auditor.facts.measures import RECOVERY
from auditor.methods.treatments import N2O_PER_NITROGEN
from auditor.subjects.corrections.change import (
    CAP,
    DOMESTIC,
    EVERYWHERE,
    LABELS,
    LANDFILLS,
    OF_RECOVERY,
    OF_THE_BOX,
    SHARE,
    WASTEWATER,
    ImpossibleError,
    InputChange,
    MissingInputError,
    Row,
)
from auditor.subjects.corrections.landfills import Landfills
from auditor.subjects.corrections.trial import GIVE_A_SHEET, Trial, named
from auditor.subjects.corrections.workings import Line, Term, apply
from auditor.wording import listing, number

# What a factor in the unit of its table is divided by, to give kt from kt.
_FACTOR_SCALE = {"5.B": 1000, "5.C": 1000}
_SAME_FACTOR = 0.005


@dataclass
class RowYear:
    trial: Trial
    landfills: Landfills
    line: Line
    row: Row
    gas: str
    year: int
    # Those that bear on this row, gas and year, by measure.
    changes: dict[str, InputChange]
    _inputs: dict[tuple[str, Row], tuple[Term | None, Term | None]] = field(default_factory=dict)

    def emissions(self) -> tuple[Term, Term]:
        """kt of the gas, as submitted and as corrected."""
        emitted = self.line.put("emitted", self._emitted(self.row))
        if change := self.changes.get("emissions"):
            return emitted, self.line.put("emitted corrected", self._shared(change, emitted, self._emitted))
        if not equation(self._main, self.gas).recovers:
            return emitted, self.line.put("emitted corrected", self._generation(emitted))
        recovered = self.line.put("recovered", self._recovery(self.row))
        self._note_hidden_recovery()
        oxidation = self.line.put("oxidation", self._oxidation) if self._main == LANDFILLS else None
        generated = self.line.put("generated", (emitted / (1 - oxidation) if oxidation else emitted) + recovered)
        corrected = self.line.put("generated corrected", self._generation(generated))
        taken = self.line.put("recovery corrected", self._corrected_recovery(recovered, generated, corrected))
        if taken.value > corrected.value * (1 + 1e-9):
            self._refuse_or_note(taken.value, corrected.value)
        left = apply("MAX", corrected - taken, 0.0)
        if oxidation and (change := self.changes.get("oxidation")):
            oxidation = self.trial.changed(self.line, change, self.year, oxidation)
        return emitted, self.line.put("emitted corrected", left * (1 - oxidation) if oxidation else left)

    @property
    def _main(self) -> str:
        return next(iter(self.trial.changes)).main

    @cached_property
    def _oxidation(self) -> float:
        return self.landfills.oxidation(self.row, self.year) if self._main == LANDFILLS else 0.0

    def _emitted(self, row: Row) -> float:
        return self.trial.submitted.number(self.year, row, "emissions", self.gas) or 0.0

    def _recovery(self, row: Row, kind: str = "") -> float:
        parts = self.trial.submitted.recovery(self.year, row, self.gas)
        return parts.get(kind, 0.0) if kind else sum(parts.values())

    def _generated(self, row: Row) -> float:
        return self._emitted(row) / (1 - self._oxidation) + self._recovery(row)

    def _note_hidden_recovery(self) -> None:
        entries = (self.trial.submitted.entry(self.year, self.row, name, self.gas) for name in RECOVERY)
        hiding = WITHHELD if self._recovery(self.row) else WITHHELD | {"IE"}
        if keys := sorted({key for entry in entries if entry for key in entry.keys.split(",")} & hiding):
            self.trial.note(f"Recovery given as {listing(keys)} for {{years}} is counted as zero.", self.year)

    def _refuse_or_note(self, recovered: float, generated: float) -> None:
        if self.changes.keys() & RECOVERY:
            raise ImpossibleError(
                f"Recovery of {number(recovered)} kt at {named(self.row)} in {self.year} is more than the "
                f"{number(generated)} kt of CH4 generated.",
                "Check the value and its unit.",
            )
        sentence = f"At {named(self.row)} the Party's recovery exceeds the corrected generation in {{years}}"
        self.trial.note(f"{sentence}, so emissions are 0. The two figures cannot both be correct.", self.year)

    def _generation(self, generated: Term) -> Term:
        if not next(iter(self.trial.changes)).is_of_waste:
            self.trial.note("Emissions change in proportion, in this row alone. Any recovery stays as reported.")
            return self._in_proportion(self._in_proportion(generated, "activity"), "ief")
        if self._main == LANDFILLS:
            generated = self._by_factor(generated) if "ief" in self.changes else generated
            generated = self.landfills.generated(self.line, self.row, self.year, generated)
            return self._in_proportion(generated, "methane_fraction")
        for measure in (*OF_THE_BOX, "oxidation"):
            generated = self._in_proportion(generated, measure)
        if "mcf" in self.changes:
            return self._by_mcf(generated)
        if "ief" in self.changes and not generated.value:
            return self._from_nothing()
        generated = self._by_factor(generated) if "ief" in self.changes else generated
        if not (change := self.changes.get(self._driver) or self.changes.get("sludge_removed")):
            return generated
        before, after = self._load(change.row)
        if before is None or after is None or before.value <= 0 or not generated.value:
            raise self._lacks_load(change, before)
        return generated * after / before

    @property
    def _driver(self) -> str:
        return "effluent_nitrogen" if (self._main, self.gas) == (WASTEWATER, "N2O") else "activity"

    def _activity(self, row: Row, measure: str) -> float | None:
        """The two columns for N2O in Table 5.D share their row's nitrogen."""
        own = self.trial.submitted.number(self.year, row, measure)
        if own is None and measure == "effluent_nitrogen" and row[1].endswith("effluent"):
            return self.trial.submitted.number(self.year, (row[0], row[1].rpartition(" > ")[0]), measure)
        return own

    def _input(self, measure: str, row: Row) -> tuple[Term | None, Term | None]:
        """As reported and as corrected."""
        if (measure, row) not in self._inputs:
            own, change = self._activity(row, measure), self.changes.get(measure)
            before = None if own is None else self.line.put(measure, own)
            after = self.trial.changed(self.line, change, self.year, before) if change else before
            self._inputs[measure, row] = before, after
        return self._inputs[measure, row]

    def _load(self, row: Row) -> tuple[Term | None, Term | None]:
        """What the emission is proportional to. In wastewater that is the load less the sludge (equation 6.1)."""
        before, after = self._input(self._driver, row)
        if (self._main, self.gas) != (WASTEWATER, "CH4") or after is None:
            return before, after
        sludge, corrected = self._input("sludge_removed", row)
        if corrected and corrected.value > after.value and self.changes.keys() & {"activity", "sludge_removed"}:
            raise ImpossibleError(
                f"Sludge of {number(corrected.value)} kt would be more than the organic product of {named(row)} in "
                f"{self.year}, {number(after.value)} kt.",
                "Check the value and its unit.",
            )
        return before - sludge if before and sludge else before, after - corrected if corrected else after

    def _lacks_load(self, change: InputChange, load: Term | None) -> MissingInputError:
        where = f"{named(change.row)} for {self.year}"
        if load is None:
            lacking = f"the Party's {LABELS[self._driver]} of {where}"
        else:
            lacking = f"an emission factor for {self.gas} of {where}, and the Party's figures imply none"
        if change.row == (WASTEWATER, ""):
            return MissingInputError(lacking, "Name 5.D.1 or 5.D.2, whose loads do not add up.")
        return MissingInputError(lacking, "Correct both the activity data and the factor (ief), in a row each.")

    def _in_proportion(self, generated: Term, measure: str) -> Term:
        if (change := self.changes.get(measure)) is None:
            return generated
        trial, (code, item) = self.trial, self.row
        if measure in EVERYWHERE:
            row, gas = (self.row, self.gas) if measure == "ief" else ((code, activity_item(item)), "")
            if not (own := trial.submitted.number(self.year, row, measure, gas)) and not change.is_relative:
                raise trial.lacks(change, self.year, "Correct the emissions themselves.")
        else:
            own = trial.submitted.inherited(self.year, self.row, measure)
        if own is None and (default := trial.submitted.defaults.get(measure)):
            own = default.value
            trial.note(f"The Party is assumed to have used the default {LABELS[measure]}, {own:g} ({default.source}).")
        if not own:
            if change.is_relative:
                return generated * trial.changes[change]
            raise trial.lacks(change, self.year, f"{GIVE_A_SHEET} Or correct the factor (ief).")
        if measure in OF_THE_BOX:
            trial.note(f"The nitrogen in effluent, and so N2O, is assumed to be proportional to the {LABELS[measure]}.")
        before = self.line.put(measure, own)
        return generated * trial.changed(self.line, change, self.year, before) / before

    def _yield(self, activity: Term, factor: Term) -> Term:
        if self._driver == "effluent_nitrogen":
            return activity * factor * 44 / 28
        return activity * factor / _FACTOR_SCALE[self._main] if self._main in _FACTOR_SCALE else activity * factor

    def _by_factor(self, generated: Term) -> Term:
        """The tables print a factor before recovery or after it. Either way, each tonne yields the difference more."""
        change, trial = self.changes["ief"], self.trial
        own = self._activity(change.row, self._driver)
        printed = trial.submitted.number(self.year, change.row, "ief", self.gas)
        if not own or own < 0 or change.row[1].endswith("plants"):
            if not printed:
                raise self._lacks_load(change, None)
            before = self.line.put("ief", printed)
            return generated * trial.changed(self.line, change, self.year, before) / before
        activity = self.line.put(self._driver, own)
        unit = own * (N2O_PER_NITROGEN if self._driver != "activity" else 1 / _FACTOR_SCALE.get(self._main, 1))
        emitted, parts = self._emitted(change.row), trial.submitted.recovery(self.year, change.row)
        gross = emitted + self._recovery(change.row)
        readings = [kt / unit for kt in (gross, emitted, *(emitted + part for part in parts.values()))]
        factor = next((each for each in readings if isclose(each, printed or 0, rel_tol=_SAME_FACTOR)), readings[0])
        before = self.line.put("ief", factor)
        more = self._yield(activity, trial.changed(self.line, change, self.year, before) - before)
        if self._oxidation:
            more = more / (1 - self._oxidation)
        whole = self._generated(change.row)
        return generated + (more if change.row == self.row or not whole else more * generated / whole)

    def _from_nothing(self) -> Term:
        """For a source that the Party has not estimated."""
        change = self.changes["ief"]
        if (load := self._load(change.row)[1]) is None:
            raise self._lacks_load(change, None)
        return self._yield(load, self.trial.changed(self.line, change, self.year, None))

    def _by_mcf(self, generated: Term) -> Term:
        change, trial = self.changes["mcf"], self.trial
        before, after = self._load(change.row)
        if after is None:
            raise self._lacks_load(change, None)
        capacity = trial.submitted.defaults[DOMESTIC if change.row[0] == DOMESTIC else "5.D.2"]
        trial.note(f"The capacity Bo is the default, {capacity.value:g} kg CH4 per kg ({capacity.source}).")
        most = self.line.put("capacity", capacity.value)
        implied = self.line.put("mcf", generated / (before * most)) if before and before.value > 0 else None
        return after * most * trial.changed(self.line, change, self.year, implied)

    def _corrected_recovery(self, recovered: Term, generated: Term, corrected: Term) -> Term:
        trial, parts = self.trial, self.trial.submitted.recovery(self.year, self.row)
        own_share = recovered.value / generated.value if generated.value else 0.0
        for change in (self.changes[name] for name in OF_RECOVERY if name in self.changes):
            measure = change.measure
            if measure in (SHARE, CAP):
                share = trial.changed(self.line, change, self.year, Term(own_share))
                recovered = corrected * share if measure == SHARE else apply("MIN", recovered, corrected * share)
                if measure == SHARE and share.value > own_share * (1 + 1e-9):
                    sentence = f"This raises recovery at {named(self.row)} in {{years}}; {CAP} would only lower it."
                    trial.note(sentence, self.year)
            elif measure == "recovered":
                recovered = self._shared(change, recovered, self._recovery)
            elif "recovered" in parts:
                raise trial.lacks(change, self.year, "Its tables have one figure for all recovery: correct recovered.")
            else:
                own = self.line.put(measure, parts.get(measure, 0.0))
                recovered = recovered - own + self._shared(change, own, partial(self._recovery, kind=measure))
        return recovered

    def _shared(self, change: InputChange, own: Term, amount: Callable[[Row], float]) -> Term:
        """This row's part of an amount that is given for a total: as the Party's, or else as generation, is shared."""
        whole = own if change.row == self.row else self.line.put("whole", amount(change.row))
        corrected = self.trial.changed(self.line, change, self.year, whole)
        if whole is own:
            return corrected
        if whole.value:
            return corrected * own / whole
        return corrected * (self._generated(self.row) / self._generated(change.row))
