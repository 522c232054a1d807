"""A full-text index of a report's paragraphs and tables. It lives in memory, so no copy of the text is left."""

import re
import sqlite3
import threading
import unicodedata
from collections.abc import Iterable, Sequence

from auditor.facts import categories
from auditor.readers.report import words
from auditor.readers.report.blocks import Block


def any_of(phrases: Iterable[str]) -> str:
    """In the query language of FTS5. Only words are kept, so no text can act as an operator."""
    plain = (" ".join(re.findall(r"\w+", unicodedata.normalize("NFKC", phrase))) for phrase in phrases)
    return "(" + " OR ".join(f'"{phrase}"' for phrase in dict.fromkeys(plain)) + ")"


def category_word(code: str) -> str:
    return "c" + code.replace(".", "x")


class Index:
    def __init__(self, blocks: Sequence[Block]) -> None:
        self._lock, self._database = threading.Lock(), sqlite3.connect(":memory:", check_same_thread=False)
        self._database.execute("CREATE VIRTUAL TABLE blocks USING fts5(text, category, tokenize='porter unicode61')")
        # By block, the category of its section and those that it names.
        self.categories: list[set[str]] = []
        for at, block in enumerate(blocks):
            text = unicodedata.normalize("NFKC", f"{block.caption} {block.text}")
            named = {code for _, code in words.categories_in(text, block.category)}
            self.categories.append(named | {block.category} - {""})
            above = {category_word(code) for own in self.categories[-1] for code in categories.lineage(own)}
            row = at, text, " ".join(sorted(above))
            self._database.execute("INSERT INTO blocks(rowid, text, category) VALUES (?, ?, ?)", row)

    def find(self, query: str, most: int) -> list[tuple[int, float]]:
        """The blocks that fit best, each with its BM25 score."""
        sql = "SELECT rowid, -bm25(blocks, 1, 0) AS score FROM blocks(?) ORDER BY score DESC, rowid LIMIT ?"
        with self._lock:
            return self._database.execute(sql, (query, most)).fetchall()
