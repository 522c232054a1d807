"""Inputs on which the Party's words, or an effect without a basis, once gave a wrong result."""

from pathlib import Path

import pytest

import auditor
from tests.audits import findings


def only(name, rule):
    [audit] = auditor.audit(Path(__file__).parent / "data" / f"{name}.csv").audits
    [found] = findings(audit, rule)
    return found


def test_an_unrelated_sentence_does_not_explain_an_ie():
    found = only("unrelated-sentence", "key-unexplained")
    assert (found.severity, found.explanations) == ("warning", [])


def test_a_level_with_spaced_thousands_is_read():
    found = only("spaced-thousands", "not-estimated")
    assert (found.severity, found.effect_kt_co2e) == ("warning", pytest.approx(85))


def test_an_assumed_share_of_recovery_at_digesters_has_no_effect():
    assert only("digestion-step", "share-looks-assumed").effect_kt_co2e is None


def test_closed_vessels_are_no_closure():
    assert only("closed-vessels", "not-estimated").effect_kt_co2e == pytest.approx(50 * 28)
