"""The app without a browser or a socket, and a workbook that stays open."""

import copy
import io
import re
import secrets
import shutil
import threading

import docx
import openpyxl

from auditor.app.server import _application
from auditor.app.workspace import Workspace
from auditor.readers.word import Line
from auditor.review.letters import ids_in
from tests.review.working import every_word, rows_of, set_cells


class App:
    """With one review, begun from `table`."""

    def __init__(self, root, table):
        self.root, self.table = root, table
        self.start()
        review, _ = self.workspace.begin([(table.name, io.BytesIO(table.read_bytes()))])
        assert review.current(120)
        self.name, self.folder = review.name, review.folder

    def start(self):
        self.workspace = Workspace(self.root)
        self.client = _application(self.workspace, threading.Event()).test_client()

    def copy_to(self, root):
        other = copy.copy(self)
        other.root, other.folder = shutil.copytree(self.root, root), root / self.name
        other.start()
        return other

    def restart(self):
        self.workspace.stop()
        self.start()

    @property
    def review(self):
        return self.workspace.review(self.name)

    def get(self, address):
        assert self.review.current(120), self.review.job.problem
        reply = self.client.get(f"/r/{self.name}/{address}", follow_redirects=True)
        assert reply.status_code == 200, re.findall(r"callout error.*", reply.text)
        return reply

    def post(self, address, **fields):
        assert self.review.current(120)
        reply = self.client.post(f"/r/{self.name}/{address}", data=fields)
        assert reply.status_code == 200, reply.text
        return reply.json["step"]

    def look(self):
        self.get("findings")
        return self.review.record.apply(self.review.snapshot.audit)

    def type(self, finding, slot, text, replaces=()):
        fields = {"finding": finding, "slot": slot, "text": text, "replaces": " ".join(replaces)}
        return self.post("text", id=f"{secrets.token_hex(6)}0001", **fields)

    def drop(self, name, content):
        step = self.post("files", files=(io.BytesIO(content), name))
        assert self.review.current(120)
        return step

    def undo(self, step):
        self.post("undo", step=" ".join(step))

    def documents(self):
        """Each document's words, by its name."""
        self.get("documents.zip")
        files = {name: (self.folder / name).read_bytes() for name in self.review.documents().written}
        return {name: every_word(data) if data[:2] == b"PK" else data.decode() for name, data in files.items()}

    def words_for_others(self):
        return " ".join(
            words for name, words in self.documents().items() if name not in ("findings.xlsx", "audit.json")
        )


class OpenWorkbook:
    """As in Excel, it is read once and saved many times."""

    def __init__(self, path, author="Ann"):
        self.path, self.book, self.author = path, openpyxl.load_workbook(path), author

    def rows(self):
        """By id, its sheet, number and cells."""
        sheets = (self.book[name] for name in ("Findings", "Other answers") if name in self.book)
        return {row["id"]: (sheet, n, row) for sheet in sheets for n, row in enumerate(rows_of(sheet), start=2)}

    def type(self, finding, /, **cells):
        """With None for `finding`, into the row without an id, which is added if there is none."""
        sheet, number, _ = self.rows().get(finding) or (self.book["Findings"], self.book["Findings"].max_row + 1, None)
        set_cells(sheet, number, cells)
        return self

    def delete(self, finding):
        sheet, number, _ = self.rows()[finding]
        sheet.delete_rows(number)
        return self

    def save(self, path=None):
        self.book.properties.lastModifiedBy = self.author
        self.book.save(path := path or self.path)
        return path


def reply_to(letter, answers):
    """The letter's bytes, with the answers typed under the questions of those ids."""
    document, finding = docx.Document(io.BytesIO(letter)), None
    for paragraph in document.paragraphs:
        finding = next(iter(ids_in(Line(bookmarks=paragraph._p.xpath("w:bookmarkStart/@w:name")))), finding)
        if paragraph.text.strip() == "Answer:" and finding in answers:
            paragraph.add_run(answers[finding])
    document.save(saved := io.BytesIO())
    return saved.getvalue()
