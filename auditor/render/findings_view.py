"""How all outputs show an audit and its findings: their words, links and filters."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import accumulate, takewhile
from typing import Any

from auditor.bundled import COMPILER
from auditor.engine.result import Finding, RuleSummary
from auditor.engine.statuses import STATUSES, EarlierPoint, Post, UnmatchedAnswer
from auditor.facts import categories, scope
from auditor.facts.categories import row_name
from auditor.facts.inventory import SECTORS, of_all_sectors
from auditor.facts.records import SEVERITIES, Cell
from auditor.groups import by_key
from auditor.render.bars import bars as bars
from auditor.result import Audit
from auditor.review.numbers import numbers
from auditor.wording import capital, counted, listing, number, year_spans
from auditor.yaml_files import load_beside

# What page one has room for beside the chart and the usual contents, and the characters in a line of its widest font.
_FIRST_FINDINGS, _FIRST_LINES, _LINE = 5, 23, 95
_SECTOR_TOTALS = {sector.code: f"{sector.code} {capital(scope.NAMES[name])}" for name, sector in SECTORS.items()}
GONE = "No longer arises"
# By whether their sector was audited.
UNMATCHED = {True: "Answers whose finding is gone", False: "Work on sectors that were not checked"}


def heading(audit: Audit) -> str:
    return f"{audit.party_name}, {audit.submission} submission" if audit.submission else audit.party_name


def not_checked(audit: Audit) -> str:
    return f"Not checked: {scope.in_words(left)}." if (left := scope.unchecked(audit.sectors)) else ""


def how_to_check_the_rest(audit: Audit) -> str:
    """Empty if the input has nothing more."""
    left = [name for name in scope.unchecked(audit.sectors) if name not in audit.sectors_without_figures]
    return "To check the whole inventory, use --sector all, or choose the sectors in the app." if left else ""


def is_waste_alone(audit: Audit) -> bool:
    return audit.sectors == ["waste"]


def labels(audit: Audit) -> dict[str, str]:
    """By id, what a page calls each finding. Among several sectors, that is its review number."""
    if is_waste_alone(audit):
        return {finding.id: str(place) for place, finding in enumerate(audit.findings, start=1)}
    return numbers(audit)


def by_sector(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: scope.position(finding.sector))


def fate(gone: UnmatchedAnswer) -> str:
    return GONE if gone.is_checked else f"{gone.status.capitalize()}; not checked in this run"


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


def progress_of(audit: Audit) -> list[str]:
    """Where the review stands, by which one sees that a reply or last year's review has been taken in."""
    progress: dict[str, Mapping[Any, int]] = {
        "Statuses": statuses(audit),
        "Points of earlier reviews": Counter(point.standing for point in audit.earlier_review),
        "Kept from sectors that were not checked": Counter(
            each.status for each in audit.unmatched_answers if not each.is_checked
        ),
    }
    return [
        f"{label}: {', '.join(f'{count} {name}' for name, count in found.items())}."
        for label, found in progress.items()
        if found
    ]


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


def actions(finding: Finding | UnmatchedAnswer) -> list[str]:
    return list(dict.fromkeys(post.text for post in finding.thread if post.kind == "action" and not post.replaced))


def question_label(audit: Audit) -> str:
    return "To do" if audit.role == COMPILER else "Question"


def left_to_do(audit: Audit) -> str:
    """For a compiler who is about to sign."""
    left = Counter(finding.severity for finding in audit.findings if not finding.is_closed)
    named = listing(counted(left[severity], severity) for severity in SEVERITIES if left[severity])
    return f"Not yet resolved or accepted: {named}." if left else "No finding is left open."


def signed(post: Post) -> str:
    source = ", ".join(filter(None, (post.author, post.at[:10])))
    return f"{post.text} ({source})" if source else post.text


def spoken(finding: Finding | UnmatchedAnswer) -> list[tuple[str, str]]:
    lines = [("Follow-up" if post.is_follow_up else "Answer", signed(post)) for post in exchange(finding)]
    lines += [("Action", text) for text in actions(finding)]
    return [*lines, ("Recommendation", finding.recommendation)] if finding.recommendation else lines


def standing(point: EarlierPoint) -> str:
    return f"{point.standing}, {counted(point.reviews, 'review')}"


def conversation(finding: Finding) -> list[tuple[str, str]]:
    """What people typed about a finding and those that it explains, each with a one-word label. Nothing private."""
    lines = [("Reopened", finding.reopened), *spoken(finding), ("Linked", link(finding))]
    lines += [("Added", f"{header}: {typed(value)}") for header, value in finding.added_columns.items()]
    for other in finding.consequences:
        below = " ".join(text if label == "Answer" else f"{label}: {text}" for label, text in conversation(other))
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


def anchor(finding: Finding | UnmatchedAnswer) -> str:
    """By id, so that a link still holds after a rerun has changed the order."""
    return f"finding-{finding.id}"


def ids(finding: Finding) -> list[str]:
    """All that a link to it may hold: its id, those that it had, and those of the findings that it speaks for."""
    return [each for one in (finding, *finding.consequences) for each in (one.id, *one.former_ids)]


def all_cells(finding: Finding) -> list[str]:
    """Each cell that it or a consequence cites in any year, once: "Table5.D B22"."""
    family = (finding, *finding.consequences)
    places = [each.place for one in family for each in one.evidence]
    places += [each.place for one in family for each in one.explanations]
    return list(dict.fromkeys(map(address, (*(cell for one in family for cell in one.cells), *places))))


def all_years(finding: Finding) -> list[int]:
    return sorted({year for one in (finding, *finding.consequences) for year in one.years})


def covered(finding: Finding) -> list[str]:
    """The main categories under which a filter finds it."""
    return finding.covers or sorted(
        {categories.main_category(one.category) for one in (finding, *finding.consequences)}
    )


def filter_categories(audit: Audit) -> dict[str, str]:
    codes = sorted({code for finding in audit.findings for code in covered(finding) if code})
    names = {code: f"{code} Sector total" for code in _SECTOR_TOTALS}
    names |= {main: f"{main} Memo items" for main in map(categories.main_category, of_all_sectors("memo"))}
    if "energy" not in audit.sectors:
        names["1.A"] = "1.A Waste as fuel"
    return {code: names.get(code) or row_name(code) for code in codes}


def matters(finding: Finding) -> bool:
    """An error is to be corrected whatever its size, so the filter for significance keeps it."""
    return finding.severity == "error" or any(one.significant for one in (finding, *finding.consequences))


def sources(cells: Iterable[Cell]) -> str:
    """Cells of one year in brief. A sheet's name says enough; a CSV file has none, so the file is named."""
    cells = list(cells)
    named = {cell.file for cell in cells if not cell.sheet.startswith(("Table", "Summary"))}
    return "; ".join(f"{file}, {names}" if file in named else names for file, names in by_file(cells).items())


def rows_of(consequences: Iterable[Finding], cause: Finding) -> str:
    """Their categories, with the gas where it is not that of the cause. A bare "5" would read as a count."""
    gases = defaultdict(set)
    for other in sorted(consequences, key=lambda other: (other.category in _SECTOR_TOTALS, other.category)):
        gases["sector total" if other.category in _SECTOR_TOTALS else other.category].add(other.gas)
    return ", ".join(
        name if found == {cause.gas} else f"{name} {'/'.join(sorted(found - {''}))}".strip()
        for name, found in gases.items()
    )


def effect(finding: Finding) -> str:
    """How much it matters, as a phrase; empty if the rule cannot tell."""
    if finding.effect_kt_co2e is None:
        return ""
    size = f"{number(finding.effect_kt_co2e, 3)} kt CO2 eq"
    if finding.effect_conditional:
        size += " under the stated assumption"
    if finding.effect_at_own_limit:
        size += " (against a limit set by this tool)"
    direction = f"possible {finding.direction}" if finding.direction else ""
    below = "below the threshold of significance"
    if finding.threshold_kt_co2e is not None:
        below += f" of that year ({number(finding.threshold_kt_co2e, 3)} kt)"
    significance = {True: "significant", False: below, None: ""}[finding.significant]
    ends = {"latest": finding.effect_latest_kt_co2e, "base": finding.effect_base_kt_co2e}
    others = [
        f"{number(kt, 3)} kt in the {end} year" for end, kt in ends.items() if kt not in (None, finding.effect_kt_co2e)
    ]
    return "; ".join([", ".join(part for part in (size, direction, significance) if part), *others])


def code_of(finding: Finding) -> str:
    """A bare "5" would read as a count."""
    if finding.category == categories.NATIONAL:
        return row_name(finding.category)
    return _SECTOR_TOTALS.get(finding.category, finding.category)


def whereabouts(finding: Finding) -> str:
    parts = (code_of(finding), year_spans(finding.years), place(finding.cells[0]) if finding.cells else "")
    return " · ".join(part for part in (*parts, effect(finding)) if part)


def most_pressing(audit: Audit) -> list[Finding]:
    """Notes are among them only when there is nothing more severe, and minor points never."""
    pending = [finding for finding in audit.findings if not (finding.is_closed or finding.minor)]
    return [finding for finding in pending if finding.severity != "note"] or pending


def first_findings(audit: Audit, beside: Iterable[str] = ()) -> tuple[list[Finding], list[Finding]]:
    """Those that fit on page one with the paragraphs `beside`: in full, and then in a line each."""
    pressing = most_pressing(audit)
    further = (audit.recalculations, audit.peers, audit.earlier_review, audit.unmatched_answers, audit.unplaced_text)
    # The contents have two columns, and the usual ones leave a place for one more section.
    left = _FIRST_LINES - sum(map(bool, (*further, audit.corrections))) // 2.0
    left -= sum(_lines(paragraph) + 0.5 for paragraph in beside if paragraph)
    in_full: list[Finding] = []
    for finding in pressing[:_FIRST_FINDINGS]:
        height = 1.6 + _lines(finding.message or finding.question) + 0.9 * _lines(whereabouts(finding), small=True)
        if in_full and height > left:
            break
        in_full.append(finding)
        left -= height
    named = pressing[len(in_full) :]
    heights = accumulate(_lines(f"00. {each.title} {each.severity} {in_brief(each)}") for each in named)
    return in_full, [finding for finding, height in zip(named, heights, strict=True) if height <= left]


def in_brief(finding: Finding) -> str:
    size = "" if finding.effect_kt_co2e is None else f"{number(finding.effect_kt_co2e, 3)} kt CO2 eq"
    if finding.effect_conditional:
        size += " (conditional)"
    return " · ".join(filter(None, (code_of(finding), size)))


def the_rest(audit: Audit, first: list[Finding]) -> str:
    """So that the few findings of page one are not taken for all that is grave."""
    rest = [finding for finding in audit.findings if finding not in first]
    grave: Counter[str] = Counter(each.severity for each in rest if each.severity != "note" and not each.is_closed)
    among = listing(counted(grave[severity], severity) for severity in SEVERITIES if grave[severity])
    return counted(len(rest), "more finding follows", "more findings follow") + (
        f", including {among}" if among else ""
    )


def _lines(text: str, small: bool = False) -> int:
    return math.ceil(len(text) / (1.12 * _LINE if small else _LINE))


INPUTS: dict[str, list[str]] = load_beside(__file__)["inputs"]


@dataclass(frozen=True)
class Checks:
    flagged: list[RuleSummary]
    passed: list[RuleSummary]
    not_run: dict[str, list[str]]
    """For each reason, the rules."""
    names: dict[str, str]

    @property
    def not_run_count(self) -> int:
        return sum(map(len, self.not_run.values()))

    @property
    def most_useful_inputs(self) -> str:
        """The three that would let most further rules run, if most rules could not."""
        idle = {rule for reason, rules in self.not_run.items() if reason.startswith("Needs") for rule in rules}
        gains = Counter({name: len(idle.intersection(rules)) for name, rules in INPUTS.items()})
        best = [f"{name} (up to {counted(count, 'check')})" for name, count in gains.most_common(3) if count]
        return "; ".join(best) if len(idle) > len(self.passed) + len(self.flagged) else ""


def checks(audit: Audit) -> Checks:
    """A rule that had no figure to look at has not passed."""
    not_run = by_key((entry.reason, entry.rule) for entry in audit.not_run)
    skipped = {entry.rule for entry in audit.not_run}
    ran = [rule for rule in audit.rules if rule.figures_checked and rule.rule not in skipped]
    flagged = [rule for rule in audit.rules if rule.figures_flagged]
    names = {name: name for name in skipped} | {rule.rule: rule.checks or rule.title for rule in audit.rules}
    return Checks(flagged, [rule for rule in ran if not rule.figures_flagged], dict(not_run), names)
