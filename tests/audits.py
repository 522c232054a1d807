"""Audit a few typed figures, written as a rule's example is."""

from auditor.audits import review
from auditor.readers.reading import Reading
from tests.examples import example_facts


def audit_of(*rows, **options):
    [audit] = review(Reading(example_facts(list(rows))), **options)
    return audit


def audits_of(cases, **options):
    """Audit the rows of each named case as a submission of its own; one run is much quicker than many."""
    numbered = dict(enumerate(cases, start=2000))
    rows = [row | {"submission": number} for number, name in numbered.items() for row in cases[name]]
    return {numbered[audit.submission]: audit for audit in review(Reading(example_facts(rows)), **options)}


def flattened(audit):
    return [found for finding in audit.findings for found in (finding, *finding.consequences)]


def findings(audit, rule):
    return [finding for finding in flattened(audit) if finding.rule == rule]


def serious(audit):
    return [finding for finding in audit.findings if finding.severity != "note"]
