"""Whatever someone does to a sheet, each fact is unchanged or a notice names its place.

Only a row of the template is missed when it is deleted, and a figure that is typed over is a new figure.
"""

import copy
import csv
import os
import random
from functools import cache
from pathlib import Path

import pytest

from auditor.readers import read_source
from auditor.readers.grids import open_book
from auditor.readers.sources import Source
from tests.readers import forms
from tests.readers.exampleland import crf

SAMPLES = Path(__file__).parents[2] / "sample_submissions"
ROUNDS = int(os.environ.get("AUDITOR_EDITS", "21"))
NOTES = ["Note: ask about this", "checked", "(1) see the report", "5.A.2 looks high", "2. to do", "CH4 flaring?", "t"]
HEADINGS = ["my check", "in tonnes", "(t)", "Energy recovery, old", "Emissions CH4, previous", "Total", "CH4 2019"]
ADDED_BY_THE_PARTY = ("Solvents", "Clinical Waste", "Accidental fires", "Other (please specify)")
LISTS = ("Table7", "Table9")


@cache
def originals(name):
    if name == "crf":
        return crf()
    if name.endswith(".csv"):
        lines = (SAMPLES / name).read_text(encoding="utf-8").splitlines()
        return {"Data": [[number(cell) for cell in row] for row in csv.reader(lines[:40])]}
    book = open_book((SAMPLES / name).read_bytes())
    return {sheet.name: sheet.rows for sheet in book.sheets(book.names)}


def number(text):
    try:
        return float(text)
    except ValueError:
        return text


class Editor:
    def __init__(self, sheets, seed):
        self.random = random.Random(seed)
        self.name = self.random.choice(list(sheets))
        width = max(map(len, sheets[self.name]))
        self.rows = [row + [""] * (width - len(row)) for row in copy.deepcopy(sheets[self.name])]
        self.sheets, self.ranges, self.tolerance = sheets | {self.name: self.rows}, {}, 1e-12
        self.is_flat = self.name == "Data"
        starts = ("greenhouse", "key cat", "sources and", "party")
        self.top, self.left = next(
            (r, c) for r, c, text in forms.cells(self.rows) if str(text).lower().startswith(starts)
        )
        self.last = max(r for r, c, _ in forms.cells(self.rows) if c > self.left and "Doc" not in str(self.rows[r]))

    def row(self):
        return self.random.randint(self.top + 1, self.last)

    def column(self):
        return self.random.randrange(self.left + 1, len(self.rows[0]))

    def put_column(self, at, contents):
        for row, content in zip(self.rows, contents, strict=True):
            row.insert(at, content)

    def insert_column(self):
        source = self.column()
        contents = [12.5 if r > self.top and isinstance(row[source], float) else "" for r, row in enumerate(self.rows)]
        contents[self.top + self.random.randint(0, 0 if self.is_flat else 2)] = self.random.choice(HEADINGS)
        self.put_column(self.column(), contents)

    def copy_column(self):
        source = self.column()
        self.put_column(self.column(), [row[source] if r >= self.top else "" for r, row in enumerate(self.rows)])

    def delete_column(self):
        at = self.column()
        for row in self.rows[self.top :] if not self.is_flat else ():
            row[at:] = [*row[at + 1 :], ""]

    def insert_row(self):
        figures = [99.5 if isinstance(cell, float) else "" for cell in self.rows[self.row()]]
        figures[self.left] = self.random.choice(["Total", "Sum", "my estimate", ""])
        self.rows.insert(self.row(), figures)

    def copy_row(self):
        if self.name not in LISTS:
            self.rows.insert(self.row(), list(self.rows[self.row()]))

    def delete_row(self):
        at = self.row()
        if not self.is_flat and self.name not in LISTS and self.rows[at][self.left] not in ADDED_BY_THE_PARTY:
            del self.rows[at]

    def annotate_row(self):
        self.rows.insert(self.row(), [""] * self.left + [self.random.choice(NOTES)])

    def annotate_cell(self):
        empty = [(r, c) for r in range(self.top, self.last) for c in range(self.left, len(self.rows[0]))]
        for r, c in self.random.sample([(r, c) for r, c in empty if self.rows[r][c] == ""] or [(0, -1)], 1):
            self.rows[r][c] = self.rows[r][c] or self.random.choice(NOTES)

    def merge(self):
        """In a flat table, people merge cells that say the same."""
        r, c, (down, across) = self.row(), self.column(), self.random.choice([(1, 0), (0, 1)])
        if r + down <= self.last and c + across < len(self.rows[0]):
            if self.is_flat and self.rows[r][c] != self.rows[r + down][c + across]:
                return
            self.rows[r][c] = self.rows[r][c] or self.rows[r + down][c + across]
            self.rows[r + down][c + across] = ""
            self.ranges[self.name] = [(r, c, r + down, c + across)]

    def copy_sheet(self):
        changed = [[cell + 1 if isinstance(cell, float) and cell % 1 else cell for cell in row] for row in self.rows]
        self.sheets = {f"{self.name} (2)": changed} | self.sheets

    def round(self):
        decimals = self.random.randint(2, 6)
        self.rows[:] = [[round(cell, decimals) if isinstance(cell, float) else cell for cell in r] for r in self.rows]
        self.tolerance = 0.51 * 10**-decimals


def outcome(sheets, ranges):
    result = read_source(Source("edited.xlsx", lambda: forms.merged("xlsx", sheets, ranges), named=True))
    return {fact[:8]: fact for fact in result.facts}, [*result.notices, *filter(None, [result.if_alone])]


@cache
def unedited(name):
    facts, notices = outcome(originals(name), {})
    assert len(facts) > 30 and not notices
    return facts


EDITS = [
    *("insert_column", "copy_column", "delete_column", "insert_row", "copy_row", "delete_row"),
    *("annotate_row", "annotate_cell", "merge", "copy_sheet", "round"),
]
# These leave every figure where a reader can find it, so a notice is not enough.
HARMLESS = ("annotate_row", "copy_sheet", "round")
FILES = ["clean/XEX-CRT-2025-V1.0-2023.xlsx", "crf", "clean/parameters.csv", "tufts_era.csv"]


@pytest.mark.parametrize("edit", EDITS)
def test_each_fact_is_unchanged_or_named(edit):
    silent = []
    for seed in range(ROUNDS):
        name = FILES[(0, 0, 0, 1, 1, 2, 3)[seed % 7]]
        editor = Editor(originals(name), f"{edit} {seed}")
        getattr(editor, edit)()
        before, (after, notices) = unedited(name), outcome(editor.sheets, editor.ranges)
        is_named = any(notice.sheet == editor.name for notice in notices) and edit not in HARMLESS
        for key in before.keys() | after.keys():
            old, new = before.get(key), after.get(key)
            if old and new and new.content == pytest.approx(old.content, abs=editor.tolerance):
                continue
            # A rule names the cell of what has no place, or of words where a figure belongs.
            is_quoted = new and not old and (new.measure == "unrecognised" or new.text in NOTES)
            # Under "Other", and in the column "item", a user's row is as good as the Party's.
            is_own_row = new and not old and (new.item or ".ii." in new.category)
            is_item = editor.is_flat and any(fact.item in NOTES for fact in after.values())
            if not (is_quoted or is_own_row or is_item or (is_named and (old or new).sheet == editor.name)):
                silent.append((seed, name, editor.name, old and old[3:12], new and new[3:12], list(map(str, notices))))
                break
    assert not silent
