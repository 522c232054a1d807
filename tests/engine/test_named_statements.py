"""The statements that feed a computation, each against the sentences that stand beside it."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.engine.statements import _matches, stated_level
from auditor.reference.files import load_yaml

NAMED = load_yaml("statements.yaml")


def examples(side):
    return [(name, sentence) for name, entry in NAMED.items() for sentence in entry[side]]


@pytest.mark.parametrize(("name", "sentence"), examples("must_match"))
def test_a_sentence_that_makes_the_statement(name, sentence):
    assert _matches(name, sentence)
    if name == "level":
        assert stated_level(sentence) == pytest.approx(NAMED[name]["must_match"][sentence])


@pytest.mark.parametrize(("name", "sentence"), examples("must_not_match"))
def test_a_sentence_that_does_not(name, sentence):
    assert math.isnan(stated_level(sentence)) if name == "level" else not _matches(name, sentence)


@pytest.mark.parametrize("name", NAMED)
def test_each_statement_is_tried_with_a_negation(name):
    assert any(" not " in sentence for sentence in NAMED[name]["must_not_match"])


@given(
    st.integers(1, 10**9),
    st.integers(0, 4),
    st.sampled_from([(sign, mark) for sign in ("", ",", ".", " ", "\xa0", "'") for mark in ".," if sign != mark]),
)
def test_a_level_is_read_rightly_or_not_at_all(digits, decimals, signs):
    tonnes = digits / 10**decimals
    typed = f"{tonnes:,.{decimals}f}".translate(dict(zip(b",.", signs, strict=True)))
    level = stated_level(f"Emissions are about {typed} t CO2 eq.")
    if math.isnan(level):
        # Only a single comma or point before three digits has two readings.
        assert typed[-4] in ",." and (typed[:-4] + typed[-3:]).isdigit()
    else:
        assert level == pytest.approx(tonnes / 1000)
