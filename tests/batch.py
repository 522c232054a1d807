"""Audit many small cases in one run, each as a Party of its own: a run costs far more than a case."""

from functools import cached_property

from auditor.audits import review
from auditor.readers.reading import Reading
from tests.examples import example_facts


class Batch:
    """Call it with a case's rows while the module loads. That gives a function, which gives the case's audit."""

    def __init__(self):
        self._rows = []
        self._cases = 0

    def __call__(self, *rows):
        self._cases += 1
        party = f"X{self._cases:02}"
        self._rows += [{"party": party} | row for row in rows]
        return lambda: self._audits[party]

    @cached_property
    def _audits(self):
        facts, previous = (example_facts(self._rows, role) for role in ("", "previous"))
        audits = review(Reading(facts), previous=None if previous.empty else Reading(previous))
        return {audit.party: audit for audit in audits}
