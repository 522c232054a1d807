"""Reading a questions.docx that comes back, whatever was done to it in Word.

Each line that the program wrote carries a hidden bookmark with its role, its question, its length and a digest. By
these the Party's text is told from ours. They hold no words, so nothing of a deleted question stays in the file.
"""

import re
import unicodedata
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from auditor.engine.result import Finding
from auditor.engine.statuses import OWN_TITLE, entry_digest
from auditor.facts import scope
from auditor.facts.categories import row_name
from auditor.readers.word import PARTY_MARK, Document, Line
from auditor.review.points import years_in
from auditor.wording import year_spans
from auditor.yaml_files import load_beside

ANSWER_LABEL, QUESTION_LABEL = "Answer", "Question"
# The roles of a line: of the letter as a whole, a place to fill in, a heading, the question, the answer, any other.
GENERAL, BLANK, IDENTITY, QUESTION, ANSWER, OTHER = "gfiqao"
_MARK = re.compile(r"_a([gftiqao])(\w{8})_(\w{8})_(\d+)_\d+")
_ID_MARK, _HEADING = re.compile(r"_i((?:[0-9a-f]{2})+)_\d+"), re.compile(r"Question \S+: .+")
_LONGEST_BOOKMARK = 40  # Word's own limit.
# Letters of earlier releases print the id below the title, whose role is t.
_IDENTITY = re.compile(r"(?:^|· )(?:([\d, -]+) · )?finding \d+ · id (.+)")
_FOOTER = re.compile(r"Questions: .* · page ?\d*")
LAST_LINE = "End of the questions. General remarks can go below this line."
_PATTERNS = {name: "|".join(patterns) for name, patterns in load_beside(__file__).items()}
_FAREWELLS = _PATTERNS["farewells"]
# A sentence of its own, or one that goes on with a name: "Respectfully, we disagree" is an answer.
_SIGN_OFF = re.compile(
    rf"(?:^|(?<=[.!?] ))[ \t]*(?i:{_FAREWELLS})(?:[,.!]?[ \t]*$|, (?=(?:the )?[A-ZÀ-ÞА-Я])(?!I )[^\n]{{1,100}}$)"
    r"|^(?:Veuillez agréer|Je vous prie d.agréer|Please accept,? .*the assurances)",
    re.MULTILINE,
)
Where = Literal["answer", "beside", "question", "changed"]
_LONGEST_SEARCHED = 3000
# How a letter without marks, such as one of format 1, begins its lines.
_UNMARKED = re.compile(_PATTERNS["within_a_question"])
_UNMARKED_GENERAL = re.compile(f"{_PATTERNS['around_the_questions']}|{re.escape(LAST_LINE)}")


@dataclass(frozen=True)
class Reply:
    """A passage that someone typed into a letter or a form."""

    text: str
    finding: str = ""
    """The id of the question that it stands with; empty if it stands with none, or if the id is lost."""
    years: tuple[int, ...] = ()
    year: int | None = None
    asked: str = ""
    where: Where = "beside"
    """In the place for the answer, or elsewhere; or it is our question or another of our lines, as it now reads."""
    author: str = ""
    at: str = ""
    heading: str = ""
    """The first two lines of its question, by which that is found if the id is lost."""


class Letter(NamedTuple):
    party: str
    heading: str
    replies: list[Reply]


class Mark(NamedTuple):
    role: str
    key: str
    digest: str
    length: int


def _marks(line: Line) -> list[Mark]:
    found = filter(None, map(_MARK.fullmatch, line.bookmarks))
    return [Mark(each[1], each[2], each[3], int(each[4])) for each in found]


def squeezed(text: str) -> str:
    """Without what an office program may change unasked."""
    plain = unicodedata.normalize("NFKC", text).replace("\N{MINUS SIGN}", "-")
    return "".join(sign for sign in plain if _counts(sign))


def _counts(sign: str) -> bool:
    return sign.isprintable() and not sign.isspace() and sign not in "|�"


def _essence(text: str) -> str:
    return "".join(filter(_counts, text))


def bookmark_name(role: str, finding: str, text: str, serial: int) -> str:
    essence = _essence(text)
    return f"_a{role}{entry_digest(finding) or '0' * 8}_{entry_digest(essence)}_{len(essence)}_{serial}"


def id_mark(finding: str, serial: int) -> str:
    """Empty for an id that is too long for a bookmark. Its question or row is then found by its number."""
    name = f"_i{finding.encode().hex()}_{serial}"
    return name if len(name) <= _LONGEST_BOOKMARK else ""


def ids_in(line: Line) -> list[str]:
    return [bytes.fromhex(each[1]).decode(errors="replace") for each in map(_ID_MARK.fullmatch, line.bookmarks) if each]


def template_mark(text: str) -> str:
    """For a line of the team's template. Digits do not count, because page numbers and dates change."""
    return "_h" + entry_digest(re.sub(r"\d", "", squeezed(text)))


def heading_lines(number: str, finding: Finding) -> tuple[str, str]:
    subject = row_name(finding.category, finding.item)
    title = subject or "The submission" if finding.title == OWN_TITLE else finding.title
    return f"Question {number}: {title}", " · ".join(filter(None, (subject, finding.gas, year_spans(finding.years))))


def party_of(document: Document) -> str:
    names = (name for line in document.lines for name in line.bookmarks if name.startswith(PARTY_MARK))
    return next(names, "").removeprefix(PARTY_MARK)


def notes_of(document: Document) -> dict[tuple[str, str], Reply]:
    return {key: Reply(note.text, author=note.author, at=note.at) for key, note in document.notes.items()}


def read_letter(document: Document) -> Letter:
    template = {name for line in document.lines for name in line.bookmarks}
    start = next((at for at, line in enumerate(document.lines) if _marks(line)), 0)
    lines = [line for at, line in enumerate(document.lines) if at >= start or template_mark(line.text) not in template]
    reader = _Reader(lines, notes_of(document))
    margins = dict.fromkeys(line.text for line in document.margins if template_mark(line.text) not in template)
    replies = reader.replies() + [Reply(text) for text in margins if not _FOOTER.fullmatch(text)]
    return Letter(party_of(document), reader.heading, [reply for reply in replies if reply.text])


def _insertion(text: str, mark: Mark) -> tuple[str, bool] | None:
    """The one stretch that was typed into a line of ours, and whether it stands at either end."""
    places = [place for place, sign in enumerate(text) if _counts(sign)]
    essence, extra = _essence(text), len(places) - mark.length
    for start in (mark.length, *range(mark.length if mark.length < _LONGEST_SEARCHED else 1)) if extra >= 0 else ():
        if entry_digest(essence[:start] + essence[start + extra :]) == mark.digest:
            typed = text[places[start] : places[start + extra - 1] + 1] if extra else ""
            return typed, start in (0, mark.length)
    return None


@dataclass
class _Block:
    """One question, and what was typed around it."""

    finding: str = ""
    years: tuple[int, ...] = ()
    year: int | None = None
    asked: str = ""
    heading: str = ""
    is_marked: bool = False
    has_answer_line: bool = False
    typed: list[Reply] = field(default_factory=list)

    def add(self, text: str, where: Where, line: Line) -> None:
        """Lines that follow each other make one passage."""
        last = self.typed[-1] if self.typed else None
        if last and last.where == where and where in ("answer", "beside") and line.author in ("", last.author):
            self.typed[-1] = replace(last, text=f"{last.text}\n{text}".strip())
        elif text:
            self.typed.append(Reply(text, where=where, author=line.author, at=line.at))

    def take_sign_off(self) -> list[Reply]:
        """A farewell ends the answer. What follows it is a name, an address or a postscript."""
        for place, reply in enumerate(self.typed):
            if reply.where == "answer" and (found := _SIGN_OFF.search(reply.text)):
                later = self.typed[place + 1 :]
                rest = [reply.text[found.start() :].strip(), *(each.text for each in later if each.where == "answer")]
                answer = replace(reply, text=reply.text[: found.start()].strip())
                self.typed[place:] = [answer, *(each for each in later if each.where != "answer")]
                return [replace(reply, text="\n".join(rest), where="beside")]
        return []


class _Reader:
    def __init__(self, lines: list[Line], notes: dict[tuple[str, str], Reply]) -> None:
        self.lines, self.notes, self.heading = lines, notes, ""
        self.marks = {mark.digest: mark for line in lines for mark in _marks(line)}
        self.questions = {mark.key for line in lines for mark in _marks(line) if mark.role not in (GENERAL, ANSWER)}
        self.ids = {entry_digest(finding): finding for line in lines for finding in ids_in(line)}
        self.heading_style = next((line.style for line in lines if _HEADING.fullmatch(line.text)), None)
        self.by_key: dict[str, _Block] = {}
        self.blocks = [block := _Block()]
        self.block = block
        self.remarks: list[tuple[_Block, Reply]] = []

    def replies(self) -> list[Reply]:
        filled = [line for line in self.lines if line.text or line.notes]
        for line, following in zip(filled, [*filled[1:], Line()], strict=False):
            self._read(line, following)
            if line.style == self.heading_style and _HEADING.fullmatch(line.text) and not self.block.heading:
                self.block.heading = f"{line.text}\n{following.text}"
                self.block.years = self.block.years or tuple(years_in(following.text.rpartition(" · ")[2]))
            self.remarks += [(self.block, self.notes.pop(note)) for note in line.notes if note in self.notes]
        sign_offs = [reply for block in self.blocks for reply in block.take_sign_off()]
        passages = [*((block, reply) for block in self.blocks for reply in block.typed), *self.remarks]
        # What is left of the notes has lost its anchor, or is a reply to a comment that Word anchors nowhere.
        return [
            replace(reply, **{name: getattr(block, name) for name in ("finding", "years", "year", "asked", "heading")})
            for block, reply in passages
        ] + [*sign_offs, *self.notes.values()]

    def _enter(self, key: str = "") -> None:
        """The block of that key; without one, a new block that belongs to no question."""
        if key not in self.by_key:
            self.blocks.append(_Block(self.ids.get(key, ""), is_marked=bool(key)))
        self.block = self.by_key.setdefault(key, self.blocks[-1]) if key else self.blocks[-1]

    def _enter_at(self, mark: Mark) -> Where:
        """An answer that was moved belongs to the question that it stands under. Returns how it then counts."""
        under = self.block
        is_moved = (
            (under.finding or under.heading) and under is not self.by_key.get(mark.key) and mark.key in self.questions
        )
        if mark.role == ANSWER and is_moved:
            # Below another answer, it may be meant for either question, so a person must look at it.
            return "beside" if any(reply.where == "answer" for reply in under.typed) else "answer"
        self._enter("" if mark.role in (GENERAL, BLANK) else mark.key)
        return "answer"

    def _read(self, line: Line, following: Line) -> None:
        # The reviewer fills in such a place before sending the letter.
        if not line.text or (any(each.role == BLANK for each in _marks(line)) and _UNMARKED_GENERAL.match(line.text)):
            return
        for each in _marks(line):
            if found := _insertion(line.text, each):
                return self._ours(line, each, *found)
        identity = _IDENTITY.search(line.text)
        # Pressing Enter can part a line from its bookmark, and so can pasting it elsewhere.
        if (mark := self.marks.get(entry_digest(_essence(line.text)))) and mark.role in (GENERAL, IDENTITY, QUESTION):
            return self._ours(line, mark, "", True)
        if mark and mark.role == OTHER and not self.block.has_answer_line:
            return None
        # A bookmark that was left behind on a line of the Party's has its own line close by.
        own = [each for each in _marks(line) if not _insertion(following.text, each)]
        if own and not identity:
            return self._changed(line, own[-1])
        if identity:
            return self._unmarked_identity(line, identity)
        return self._unmarked(line, following)

    def _ours(self, line: Line, mark: Mark, typed: str, is_at_end: bool) -> None:
        where = self._enter_at(mark)
        block, own = self.block, line.text.replace(typed, "", 1) if typed else line.text
        if mark.role == IDENTITY and (identity := _IDENTITY.search(own.strip())):
            block.finding, block.years = identity[2], tuple(years_in(identity[1] or ""))
        if mark.role == QUESTION:
            block.asked = _after_label(own)
        block.has_answer_line = mark.role == ANSWER
        if mark.role == ANSWER:
            block.add(typed, where, line)
        elif mark.role == QUESTION and typed and (not is_at_end or typed.endswith("?")):
            block.add(_after_label(line.text), "question", line)
        elif typed and is_at_end:
            block.add(typed, "beside", line)
        elif typed:
            block.add(line.text, "changed", line)

    def _changed(self, line: Line, mark: Mark) -> None:
        where = self._enter_at(mark)
        self.block.has_answer_line = mark.role == ANSWER
        if mark.role == QUESTION:
            self.block.asked = _after_label(line.text)
            self.block.add(self.block.asked, "question", line)
        else:
            self.block.add(line.text, where if mark.role == ANSWER else "changed", line)

    def _unmarked_identity(self, line: Line, identity: re.Match[str]) -> None:
        finding = identity[2]
        if generated := re.match(r"[0-9a-f]{12}\b|own-[0-9a-f]{8}\b", finding):
            finding = generated[0]
        key = entry_digest(finding)
        self._enter(key if key in self.by_key or any(mark.key == key for mark in self.marks.values()) else "")
        self.block.finding, self.block.years = finding, tuple(years_in(identity[1] or ""))
        self.block.has_answer_line = False
        if self.marks:
            self.block.add(line.text, "changed", line)
        else:
            self.block.add(identity[2].removeprefix(finding).strip(), "beside", line)

    def _unmarked(self, line: Line, following: Line) -> None:
        block, text = self.block, line.text
        is_title = bool(_IDENTITY.search(following.text)) and line.style.replace(" ", "").startswith("ListNumber")
        is_title |= not self.marks and line.style == self.heading_style and bool(_HEADING.fullmatch(text))
        is_title |= not self.marks and line.style.lower().startswith("heading") and text in scope.TITLES.values()
        if is_title or (not self.marks and (_UNMARKED_GENERAL.fullmatch(text) or line.style == "Subtitle")):
            self.heading = text if line.style == "Subtitle" else self.heading
            self._enter()
            return self.block.add(line.inserted, "beside", line)
        is_answer_line = text.startswith(f"{ANSWER_LABEL}:")
        is_new_question = text.startswith(f"{QUESTION_LABEL}:") or (
            line.style in ("ListNumber", self.heading_style)
            and following.text.startswith((f"{QUESTION_LABEL}:", f"{ANSWER_LABEL}:"))
        )
        has_answer = any(reply.where == "answer" for reply in block.typed)
        if block.has_answer_line and (is_new_question or (is_answer_line and has_answer)):
            # A question that someone added in Word, or one whose id was deleted.
            self._enter()
            block = self.block
        if not (block.finding or block.heading or block.is_marked):
            return block.add(text if text != f"{ANSWER_LABEL}:" else "", "beside", line)
        if is_answer_line:
            block.has_answer_line = True
            return block.add(_after_label(text), "answer", line)
        if block.has_answer_line or block.is_marked:
            return block.add(line.labelled, "answer" if block.has_answer_line else "beside", line)
        return self._of_format_1(line)

    def _of_format_1(self, line: Line) -> None:
        """A line between the id and the answer, which only its look and the tracked changes tell from ours."""
        block = self.block
        own = line.text.replace(line.inserted, "", 1).strip() if line.inserted else line.text
        block.add(line.inserted.strip(), "beside", line)
        if own.startswith(f"{QUESTION_LABEL}:"):
            block.asked = _after_label(own)
            block.add(block.asked, "question", Line())
        elif ours := _UNMARKED.match(own):
            block.year = block.year or (int(ours[2]) if (ours[2] or "").isdigit() else None)
        elif not block.heading.endswith(f"\n{own}"):
            block.add(own, "beside" if block.asked else "changed", Line())


def _after_label(text: str) -> str:
    return re.sub(rf"^({ANSWER_LABEL}|{QUESTION_LABEL}):", "", text).strip()
