"""How all outputs show an audit and its findings: their words, and a finding's small bar chart."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import takewhile
from typing import NamedTuple

from auditor.engine.result import Finding, RuleSummary
from auditor.engine.statuses import STATUSES, EarlierPoint, Post, UnmatchedAnswer
from auditor.facts import categories, measures
from auditor.facts.records import SEVERITIES, Cell
from auditor.result import Audit
from auditor.wording import counted, listing, number, year_spans

# What page one has room for beside the chart and the longest contents, and the characters in a line of it.
_FIRST_FINDINGS, _FIRST_LINES, _LINE = 5, 24, 108


def heading(audit: Audit) -> str:
    return f"{audit.party_name}, {audit.submission} submission" if audit.submission else audit.party_name


def counts(audit: Audit) -> dict[str, int]:
    return {severity: sum(f.severity == severity for f in audit.findings) for severity in SEVERITIES}


def tally(audit: Audit) -> str:
    text = ", ".join(counted(count, severity) for severity, count in counts(audit).items())
    closed = sum(finding.is_closed for finding in audit.findings)
    return f"{text} ({closed} resolved or accepted)" if closed else text


def statuses(audit: Audit) -> dict[str, int]:
    """How many findings have each status; empty until someone has set one."""
    found = Counter(finding.status for finding in audit.findings)
    return {status: found[status] for status in STATUSES if found[status]} if found.keys() - {"open"} else {}


def typed(value: str | float) -> str:
    """An entry of findings.xlsx as Excel showed it: a year or a ticket number gets no comma and no decimals."""
    return value if isinstance(value, str) else f"{value:.15g}"


def exchange(finding: Finding | UnmatchedAnswer) -> list[Post]:
    """The follow-ups and answers that stand: all of the thread that the Party may see, after the first question."""
    posts = [post for post in finding.thread if post.kind == "answer" or post.is_follow_up]
    if finding.answer and not finding.thread:
        return [Post(id="", kind="answer", text=finding.answer)]
    return list({(post.text, _round(post, posts)): post for post in posts if not post.replaced}.values())


def _round(post: Post, posts: list[Post]) -> int:
    return sum(other.is_follow_up for other in posts[: posts.index(post) + 1])


def this_round(finding: Finding | UnmatchedAnswer) -> tuple[str, str]:
    """The follow-ups that await an answer, and the answers since the last question. One of the two is empty."""
    posts = exchange(finding)
    last = [post.text for post in takewhile(lambda post: post.kind == posts[-1].kind, reversed(posts))]
    text = "\n\n".join(reversed(last))
    return (text, "") if posts and posts[-1].is_follow_up else ("", text)


def remarks(finding: Finding | UnmatchedAnswer) -> list[str]:
    """Private: for the terminal and findings.xlsx alone."""
    return list(dict.fromkeys(post.text for post in finding.thread if post.kind == "remark" and not post.replaced))


def signed(post: Post) -> str:
    source = ", ".join(filter(None, (post.author, post.at[:10])))
    return f"{post.text} ({source})" if source else post.text


def spoken(finding: Finding | UnmatchedAnswer) -> list[tuple[str, str]]:
    lines = [("Follow-up" if post.is_follow_up else "Answer", signed(post)) for post in exchange(finding)]
    return [*lines, ("Recommendation", finding.recommendation)] if finding.recommendation else lines


def standing(point: EarlierPoint) -> str:
    return f"{point.standing}, {counted(point.reviews, 'review')}"


def conversation(finding: Finding) -> list[tuple[str, str]]:
    """What people typed about a finding and those that it explains, each with a one-word label. Nothing private."""
    lines = [("Reopened", finding.reopened), *spoken(finding), ("Linked", link(finding))]
    lines += [("Added", f"{header}: {typed(value)}") for header, value in finding.added_columns.items()]
    for other in finding.consequences:
        below = " ".join(text for _, text in conversation(other))
        if below or other.status != "open":
            lines.append(
                ("Answer", f"On {other.rule} in {rows_of([other], finding)} ({other.status}): {below}".rstrip(": "))
            )
    return [(label, text) for label, text in lines if text]


def link(finding: Finding) -> str:
    if finding.responds_to:
        return f"This recalculation answers {listing(finding.responds_to)} of the earlier review."
    return finding.split_from and f"Its figures were {finding.status} together with those of id {finding.split_from}."


def address(cell: Cell) -> str:
    return f"{cell.sheet} {cell.cell}".strip()


def place(cell: Cell) -> str:
    return ", ".join(part for part in (cell.file, address(cell)) if part)


def by_file(cells: Iterable[Cell]) -> dict[str, str]:
    """For each file, its cells: "Table5.A B10, F10; Table5 C9"."""
    files: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for cell in dict.fromkeys(cells):
        files[cell.file][cell.sheet].append(cell.cell)
    return {
        file: "; ".join(f"{sheet} {', '.join(names)}".strip() for sheet, names in sheets.items())
        for file, sheets in files.items()
    }


def sources(cells: Iterable[Cell]) -> str:
    """Cells of one year in brief. A sheet's name says enough; a CSV file has none, so the file is named."""
    cells = list(cells)
    named = {cell.file for cell in cells if not cell.sheet.startswith(("Table", "Summary"))}
    return "; ".join(f"{file}, {names}" if file in named else names for file, names in by_file(cells).items())


def row_name(category: str, item: str = "") -> str:
    """ "5.A.1 Managed sites", and the name of a row that the Party added."""
    name = "National total" if category == categories.NATIONAL else f"{category} {categories.NAMES.get(category, '')}"
    return ": ".join(part for part in (name.strip(), item) if part)


def figure_name(finding: Finding) -> str:
    name = measures.label(finding.measure, finding.gas) if finding.measure in measures.MEASURES else "the figure"
    return name[:1].upper() + name[1:]


def rows_of(consequences: Iterable[Finding], cause: Finding) -> str:
    """Their categories, with the gas where it is not that of the cause. A bare "5" would read as a count."""
    gases = defaultdict(set)
    for other in sorted(consequences, key=lambda other: (other.category == "5", other.category)):
        gases["sector total" if other.category == "5" else other.category].add(other.gas)
    return ", ".join(
        name if found == {cause.gas} else f"{name} {'/'.join(sorted(found - {''}))}".strip()
        for name, found in gases.items()
    )


def effect(finding: Finding) -> str:
    """How much it matters, as a phrase; empty if the rule cannot tell."""
    if finding.effect_kt_co2e is None:
        return ""
    size = f"{number(finding.effect_kt_co2e, 3)} kt CO2 eq"
    direction = f"possible {finding.direction}" if finding.direction else ""
    significance = {True: "significant", False: "below the threshold of significance", None: ""}[finding.significant]
    ends = {"latest": finding.effect_latest_kt_co2e, "base": finding.effect_base_kt_co2e}
    others = [
        f"{number(kt, 3)} kt in the {end} year" for end, kt in ends.items() if kt not in (None, finding.effect_kt_co2e)
    ]
    return "; ".join([", ".join(part for part in (size, direction, significance) if part), *others])


def whereabouts(finding: Finding) -> str:
    category = "5 Waste" if finding.category == "5" else finding.category
    parts = (category, year_spans(finding.years), place(finding.cells[0]) if finding.cells else "")
    return " · ".join(part for part in (*parts, effect(finding)) if part)


def first_findings(audit: Audit, beside: Iterable[str] = ()) -> list[Finding]:
    """As many as fit on page one with the paragraphs `beside`. Notes get there only when there is nothing graver."""
    pending = [finding for finding in audit.findings if not finding.is_closed]
    pressing = [finding for finding in pending if finding.severity != "note"] or pending
    chosen: list[Finding] = []
    left = _FIRST_LINES - sum(_lines(paragraph) + 0.5 for paragraph in beside if paragraph)
    for finding in pressing[:_FIRST_FINDINGS]:
        left -= 1.6 + _lines(finding.message or finding.question) + 0.9 * _lines(whereabouts(finding), small=True)
        if chosen and left < 0:
            break
        chosen.append(finding)
    return chosen


def _lines(text: str, small: bool = False) -> int:
    return math.ceil(len(text) / (1.12 * _LINE if small else _LINE))


@dataclass(frozen=True)
class Checks:
    flagged: list[RuleSummary]
    passed: list[RuleSummary]
    not_run: dict[str, list[str]]
    """For each reason, the rules."""

    @property
    def not_run_count(self) -> int:
        return len({rule for rules in self.not_run.values() for rule in rules})


def checks(audit: Audit) -> Checks:
    """A rule that had no figure to look at has not passed."""
    not_run = defaultdict(list)
    for entry in audit.not_run:
        not_run[entry.reason].append(entry.rule)
    skipped = {entry.rule for entry in audit.not_run}
    ran = [rule for rule in audit.rules if rule.figures_checked and rule.rule not in skipped]
    flagged = [rule for rule in audit.rules if rule.figures_flagged]
    return Checks(flagged, [rule for rule in ran if not rule.figures_flagged], dict(not_run))


LEFT, RIGHT, TOP, BOTTOM = 100, 630, 10, 110


class Bar(NamedTuple):
    year: int
    value: float
    flagged: bool
    labelled: bool
    middle: float
    width: float
    top: float
    height: float


class Bars(NamedTuple):
    bars: list[Bar]
    levels: dict[float, float]
    """The height in the picture of zero and of the extremes."""


def bars(finding: Finding) -> Bars:
    points = sorted(finding.series, key=lambda point: point.year)
    first, last = points[0].year, points[-1].year
    low, high = min(0, *(p.value for p in points)), max(0, *(p.value for p in points))
    slot = min((RIGHT - LEFT) / (last - first + 1), 60)

    def level(value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * ((value - low) / (high - low) if high > low else 0), 1)

    def middle(year: int) -> float:
        return round(LEFT + slot * (year - first + 0.5), 1)

    labelled = [first, last]
    for point in points:
        is_round = point.year % 5 == 0 or len(points) <= 10
        if is_round and all(abs(point.year - year) * slot > 48 for year in labelled):
            labelled.append(point.year)
    drawn = [
        Bar(
            year=point.year,
            value=point.value,
            flagged=point.year in finding.years,
            labelled=point.year in labelled,
            middle=middle(point.year),
            width=round(slot * 0.72, 1),
            top=min(level(point.value), level(0)),
            # A hairline at least, so that a small figure differs from none.
            height=max(round(abs(level(point.value) - level(0)), 1), 0.8),
        )
        for point in points
    ]
    return Bars(drawn, {value: level(value) for value in (low, high, 0) if not 0 < abs(level(value) - level(0)) < 16})
