"""What the app keeps: the facts of a file, and the versions of a text."""

import gzip
import hashlib
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pandas.testing import assert_frame_equal

import auditor
from auditor.readers import parse_cache, read_paths, read_source
from auditor.readers.merge import merge
from auditor.review import edits
from auditor.review.record import ReviewRecord
from tests.app.using import SAMPLES, standing


def cached(paths, folder):
    files = [parse_cache.Given(path, path.name, hashlib.sha256(path.read_bytes()).hexdigest(), "") for path in paths]
    return merge([each for file in parse_cache.read_cached(files, folder, lambda *_: None) for each in file], [])


def test_kept_facts_equal_those_read_and_only_a_damaged_one_is_read_again(tmp_path, monkeypatch):
    paths = sorted((SAMPLES / "faulty").iterdir())
    cached(paths, tmp_path)
    kept = sorted(tmp_path.iterdir())
    assert len(kept) == len(paths) and all(json.loads(gzip.decompress(path.read_bytes()))["facts"] for path in kept)
    kept[0].write_bytes(kept[0].read_bytes()[:-20])
    fresh, read = read_paths(paths), set()
    monkeypatch.setattr(
        "auditor.readers.read_source", lambda file, *more: read.add(file.name) or read_source(file, *more)
    )
    again = cached(paths, tmp_path)
    assert len(read) == 1
    assert_frame_equal(again.facts, fresh.facts, check_exact=True)
    assert (again.inputs, again.notices) == (fresh.inputs, fresh.notices)


@pytest.fixture(scope="module")
def audit():
    return auditor.audit(SAMPLES / "faulty").audits[0]


@settings(max_examples=15)
@given(st.lists(st.integers(1, 4), min_size=1, max_size=6))
def test_versions_in_any_order_and_twice_leave_the_latest_as_one_step(audit, tmp_path_factory, versions):
    record = ReviewRecord(folder := tmp_path_factory.mktemp("typed"))
    for version in versions:
        typed = edits.Typed(f"{'a' * 12}{version:04x}", audit.findings[0].id, "answer", f"version {version}", ())
        step = edits.save_typed(record, audit, typed, "")
    assert [post.text for post in record.apply(audit).findings[0].thread] == [f"version {max(versions)}"]
    edits.take_back(record, step, "")
    assert standing(folder, "answer") == []
    edits.restore(record, step, "")
    assert standing(folder, "answer") == [f"version {max(versions)}"]


def test_text_whose_finding_has_gone_is_kept(audit, tmp_path):
    edits.save_typed(record := ReviewRecord(tmp_path), audit, edits.Typed("b" * 16, "gone", "answer", "Mine", ()), "")
    assert [each.answer for each in record.apply(audit).unmatched_answers] == ["Mine"]
