"""Whatever is done in the app and in the folder's files, in whatever order, the review equals a simple model of it.

Each text is a token like T12T. For a longer run, set AUDITOR_SEEDS to a range, such as 100-140.
"""

import os
import random
import re

import pytest

from auditor.review.audiences import AUDIENCES, Audience, for_document
from tests.app.client import App, OpenWorkbook, reply_to
from tests.review.working import FAULTY, MCF, RECOVERY, by_rule, submission

FIRST, LAST = map(int, os.environ.get("AUDITOR_SEEDS", "0-1").split("-"))
STEPS = 30
DOC = "doc-out-of-range"
COLUMNS = {"answer": "answer", "private_remark": "remark", "recommendation": "recommendation", "question": "question"}


def tokens(text):
    return set(re.findall(r"T\d+T", str(text)))


def texts_of(finding):
    """The tokens that stand, each with its kind."""
    texts = [(post.kind, post.text) for post in finding.thread if not post.replaced]
    texts += [("recommendation", finding.recommendation), ("question", finding.question)]
    return {(kind, token) for kind, text in texts for token in tokens(text)}


class Session:
    """The steps, and the model. A fact is a finding, a kind and a token."""

    def __init__(self, folder, seed):
        self.chance, self.count, self.is_mended = random.Random(seed), 0, False
        self.app = App(folder / "reviews", submission(folder / "xex.csv", {2021: FAULTY | {"doc": 0.9}}))
        self.audit = self.tab = self.app.look()
        self.mcf, self.recovery, self.doc = (by_rule(self.audit, rule).id for rule in (MCF, RECOVERY, DOC))
        self.typed, self.written_over, self.private = set(), set(), set()
        self.replies, self.dropped, self.steps = [], [], []
        self.statuses, self.point, self.workbook = {self.doc: "open", self.mcf: "open"}, None, None
        self.write_documents()
        self.letter = (self.app.folder / "questions.docx").read_bytes()

    def token(self):
        self.count += 1
        return f"T{self.count}T"

    def in_workbook(self):
        rows = self.workbook.rows().items()
        cells = ((key, kind, row[column]) for key, (_, _, row) in rows for column, kind in COLUMNS.items())
        return {(key, kind, token) for key, kind, text in cells for token in tokens(text)}

    def expected(self):
        """What was typed or dropped, with the workbook's changes as last saved."""
        answers = {(self.recovery, "answer", token) for _, (_, held) in self.dropped for token in held}
        now = self.in_workbook()
        return ((self.typed | answers) - (self.as_written - now) | (now - self.as_written)) - self.written_over

    def check(self):
        self.audit = audit = self.app.look()
        cases = [*audit.findings, *(c for each in audit.findings for c in each.consequences), *audit.unmatched_answers]
        found = {(each.id, *text) for each in cases for text in texts_of(each)}
        ours = (self.mcf, self.recovery, self.doc)
        assert {(key if key in ours else None, *rest) for key, *rest in found} == {
            (key if key in ours else None, *rest) for key, *rest in self.expected()
        }
        statuses = dict.fromkeys(ours, "open") | {each.id: each.status for each in cases if each.id in ours}
        assert statuses == self.statuses | {self.recovery: "answered" if self.dropped else "open"}
        for name in (name for name, audience in AUDIENCES.items() if audience is not Audience.TEAM):
            shown = for_document(audit, name)
            assert not tokens([shown.model_dump_json(), shown.history]) & self.private, name

    def cell(self):
        """A follow-up has tests of its own, so a question is reworded only where none is asked."""
        column = self.chance.choice([*COLUMNS, "answer"])
        others = (self.mcf, self.doc) if column == "answer" else (self.mcf, self.doc, self.recovery)
        return self.doc if column == "question" else self.chance.choice(others), column

    def type_in_app(self):
        """In a tab that is up to date, or in one that shows the review as it once was."""
        key, column = self.cell()
        kind, token = COLUMNS[column], self.token()
        finding = next((each for each in self.chance.choice([self.audit, self.tab]).findings if each.id == key), None)
        if finding is None or (kind == "answer" and self.statuses[key] == "asked"):
            return
        replaces, over = finding.stamp.shown.get(kind, ()), {text for text in texts_of(finding) if text[0] == kind}
        if kind in ("answer", "remark"):
            posts = [post for post in finding.thread if post.kind == kind and not post.replaced]
            post = self.chance.choice([None, *posts])
            replaces, over = ([post.id], {(kind, each) for each in tokens(post.text)}) if post else ((), set())
        over = {(key, *text) for text in over}
        step = self.app.type(key, kind, token, replaces)
        is_plain = over <= self.expected() and not over & (self.in_workbook() - self.as_written)
        self.typed.add((key, kind, token))
        self.written_over |= over
        self.private |= {token} if kind == "remark" else set()
        self.steps = [*self.steps, (step, (key, kind, token), over)] if is_plain else []

    def undo(self):
        if self.steps:
            step, fact, over = self.steps.pop()
            self.app.undo(step)
            self.typed.remove(fact)
            self.written_over -= over
            self.tab = self.app.look()

    def open_a_tab(self):
        self.tab = self.audit

    def set_status(self):
        self.statuses[self.doc] = self.chance.choice(["open", "resolved", "accepted"])
        self.app.post("status", finding=self.doc, status=self.statuses[self.doc])

    def remark_on_a_removed_point(self):
        self.app.post("point", question="Who checked this?")
        point = next(each.id for each in self.app.look().findings if each.question == "Who checked this?")
        self.app.post("point/remove", finding=point)
        self.app.type(point, "remark", token := self.token())
        self.typed.add((point, "remark", token))
        self.private.add(token)

    def save_again(self):
        for _ in range(self.chance.randint(1, 3)):
            key, column = self.cell()
            if key not in (rows := self.workbook.rows()):
                continue
            answer, action, token = rows[key][2]["answer"], self.chance.random(), self.token()
            if action < 0.3 and answer and key != self.recovery:
                self.workbook.type(key, answer=None, private_remark=answer)
                self.private |= tokens(answer)
                self.steps = []
            elif action < 0.45:
                self.workbook.type(key, **{column: None})
            elif action < 0.6 and self.mcf in rows:
                self.statuses[self.mcf] = self.chance.choice(["open", "asked", "resolved"])
                self.workbook.type(self.mcf, status=self.statuses[self.mcf])
            else:
                self.workbook.type(key, **{column: token})
                self.private |= {token} if column == "private_remark" else set()
        self.workbook.save()

    def edit_own_row(self):
        if None in self.workbook.rows() and self.chance.random() < 0.3:
            self.workbook.delete(None).save()
        else:
            self.workbook.type(None, question=self.token(), private_remark=(remark := self.token())).save()
            self.private.add(remark)

    def conflict_copy(self):
        """A colleague has added a column's worth of work to the file as last saved, on another computer."""
        copy, token = OpenWorkbook(self.workbook.path, "Ben"), self.token()
        if not copy.rows()[self.recovery][2]["recommendation"]:
            copy.type(self.recovery, recommendation=token).save(self.app.folder / f"findings-PC{self.count}.xlsx")
            self.typed.add((self.recovery, "recommendation", token))

    def drop_reply(self):
        """A new one, which may repeat an earlier answer; or one that was dropped before."""
        if self.replies and self.chance.random() < 0.4:
            name, reply = self.chance.choice(self.replies)
        else:
            held = self.chance.choice([[self.token()], *(held for _, (_, held) in self.replies)])
            content = reply_to(self.letter, {self.recovery: held[0] + " " * len(self.replies)})
            name, reply = f"reply-{len(self.replies)}.docx", (content, held)
            self.replies.append((name, reply))
        self.dropped.append((self.app.drop(name, reply[0]), reply))

    def take_back(self):
        if self.dropped:
            self.app.undo(self.dropped.pop(self.chance.randrange(len(self.dropped)))[0])

    def resubmit(self):
        self.is_mended = not self.is_mended
        table = submission(self.app.table, {2021: FAULTY | {"doc": 0.9, "mcf": 1 if self.is_mended else 1.7}})
        self.app.drop(table.name, table.read_bytes())

    def restart(self):
        self.app.restart()

    def write_documents(self):
        """The workbook is closed, renewed and opened again."""
        if self.workbook:
            now = self.in_workbook()
            self.typed = self.typed - (self.as_written - now) | (now - self.as_written)
        assert not tokens(self.app.words_for_others()) & self.private
        self.workbook, self.steps = OpenWorkbook(self.app.folder / "findings.xlsx"), []
        self.as_written = self.in_workbook()


WEIGHTS = {
    **{"save_again": 9, "type_in_app": 6, "edit_own_row": 3, "drop_reply": 3, "take_back": 3, "undo": 2},
    **{"write_documents": 2, "open_a_tab": 1, "set_status": 1, "remark_on_a_removed_point": 1, "conflict_copy": 1},
    **{"resubmit": 1, "restart": 1},
}


@pytest.mark.parametrize("seed", range(FIRST, LAST + 1))
def test_the_review_equals_its_model_and_keeps_private_text_private(tmp_path, seed, quick_documents):
    session = Session(tmp_path, seed)
    for step in [*session.chance.choices(list(WEIGHTS), list(WEIGHTS.values()), k=STEPS), "write_documents"]:
        print(step)
        getattr(session, step)()
        session.check()
