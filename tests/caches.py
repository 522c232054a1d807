"""Many tests read, audit and draw the same submission. Each of these steps is done once for the same input.

A test that uses `monkeypatch` may change how a step works, so it runs without the caches.
"""

import hashlib
import pickle
import secrets
from contextlib import suppress
from functools import wraps
from pathlib import Path

import pandas as pd

from auditor import audits, readers
from auditor.documents import audit_files
from auditor.subjects.landfill import sheet
from auditor.subjects.landfill.view import sheet as sheet_view

# Smaller files are read more quickly than they are stored.
_WORTH_STORING_BYTES = 10_000
# Where the results are stored, for all processes of one run. None switches every cache off.
folder = None


def digest(*parts):
    return hashlib.sha256(b"\0".join(part if isinstance(part, bytes) else repr(part).encode() for part in parts))


def stored(path, make):
    """What `make` gives, from whichever process of the run asked for it first."""
    if path.exists():
        return pickle.loads(path.read_bytes())
    result = make()
    (draft := path.with_name(secrets.token_hex(8))).write_bytes(pickle.dumps(result))
    # Windows refuses if another process has stored it too, and is reading it.
    with suppress(PermissionError):
        draft.replace(path)
    return result


def cached(function, key_of):
    """`key_of` takes the function's arguments, and gives None for a call that must be made."""

    @wraps(function)
    def from_cache(*arguments, **options):
        if folder is None or (key := key_of(*arguments, **options)) is None:
            return function(*arguments, **options)
        name = digest(function.__module__, function.__name__, *key).hexdigest()[:32]
        return stored(folder / name, lambda: function(*arguments, **options))

    return from_cache


def of_file(data, *arguments, **options):
    return (data, arguments, options) if len(data) >= _WORTH_STORING_BYTES else None


def of_facts(facts, *arguments):
    return pd.util.hash_pandas_object(facts).to_numpy().tobytes(), arguments


def of_reading(reading):
    return reading and digest(*of_facts(reading.facts, reading.inputs, reading.notices)).hexdigest()


def of_review(reading, profile=None, rule_files=(), on_verdicts=None, outside=None, previous=None, peers=None, **more):
    # A caller's own function wants to see the rules run.
    sectors = tuple(more.pop("sectors", ("waste",)))
    if more or on_verdicts:
        return None
    if not isinstance(rule_files, list | tuple) or not all(Path(path).is_file() for path in rule_files):
        return None
    rules = tuple((Path(path).name, Path(path).read_bytes()) for path in rule_files)
    return profile, rules, sectors, *map(of_reading, (reading, outside, previous, peers))


def of_charts(audit):
    """No chart shows what people typed about the findings."""
    typed = {"findings", "unmatched_answers", "answer_files", "unplaced_text", "earlier_review", "notices"}
    return audit.model_dump_json(exclude=typed), [finding.id for finding in audit.findings]


def install():
    """Before any test module imports these functions."""
    readers._read = cached(readers._read, of_file)
    audits.review = cached(audits.review, of_review)
    sheet.parameter_sheets = audit_files.parameter_sheets = cached(sheet.parameter_sheets, of_facts)
    sheet_view.template_workbook = cached(sheet_view.template_workbook, lambda sheets: sheets)
    for view in audit_files._CHARTS:
        view.draw = cached(view.draw, of_charts)
