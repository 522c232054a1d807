"""Facts with invented figures, from rows such as the rules' examples use."""

from auditor.comparison.build import compare
from auditor.readers import Reading
from tests.examples import example_facts


def compared(*rows, **options):
    return compare(Reading(example_facts(list(rows))), **options)


def by_code(comparison):
    return {party.party: party for party in comparison.parties}


def emission(party, category, gas):
    return next(each for each in party.emissions if (each.category, each.gas) == (category, gas))
