"""What has become of the recommendations and questions of earlier reviews."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from auditor.engine.result import Finding
from auditor.engine.statuses import EarlierPoint, Entry, Seen, Standing, entry_digest
from auditor.facts import categories, scope
from auditor.facts.inventory import of_all_sectors, sector_of
from auditor.readers.labels import plain
from auditor.review.following import COMPARISONS, RECALCULATION, family, figure_in
from auditor.review.numbers import given
from auditor.review.points import years_in
from auditor.review.state import Case, State, as_text
from auditor.wording import number, year_spans

if TYPE_CHECKING:
    from auditor.result import Audit
    from auditor.subjects.recalculations.result import Recalculation

_ORDER = ("persisting", "changed", "not checked", "resolved")
_SECTORS = of_all_sectors("code")
_VERDICT = "Give your verdict in the app or in findings.xlsx."


@dataclass
class _Point:
    key: str
    fields: dict[str, Any]
    raised_in: set[int]
    seen: Seen | None = None
    finding: Finding | None = None
    typed: dict[str, Any] = field(default_factory=dict)


def earlier_points(state: State) -> list[EarlierPoint]:
    points = {case.key: point for case in list(state.cases.values()) if (point := _of_case(case))}
    for entry in state.standing("earlier"):
        _add_typed(state, entry, points)
    stood: dict[str, dict[int, str]] = {}
    for entry in state.standing("standing"):
        if isinstance(entry.value, dict) and _is_earlier(entry.value["submission"], state.audit):
            stood.setdefault(entry.name, {})[entry.value["submission"]] = entry.value["standing"]
    judged = []
    for point in points.values():
        past = stood.get(point.key, {})
        point.raised_in |= {year for year, standing in past.items() if standing in ("persisting", "changed")}
        # What an earlier review found resolved is listed again only if it has come back.
        if not past or past[max(past)] != "resolved" or (point.finding and _has_moved(state, point)):
            judged.append(_judged(state, point))
    return sorted(judged, key=lambda point: (_ORDER.index(point.standing), not point.recommendation))


def _is_earlier(submission: int | None, audit: Audit) -> bool:
    return submission is not None and audit.submission is not None and submission < audit.submission


def _has_moved(state: State, point: _Point) -> bool:
    """Whether its finding is here for other reasons than that a reviewer has overruled it."""
    return bool(point.seen and point.finding and state.findings.change(point.seen, point.finding)[0])


def _of_case(case: Case) -> _Point | None:
    """A finding that an earlier review took up, and did not accept."""
    before = [entry for entry in case.entries if entry.seen and _is_earlier(entry.seen.submission, case.state.audit)]
    sightings = [entry.seen for entry in before if entry.seen]
    kinds = {entry.kind for entry in before if entry.value != ""}
    is_recommended = any(kind in kinds and case.text(kind) for kind in ("recommendation", "review_number"))
    status = next((entry.value for entry in reversed(before) if entry.kind == "status"), "open")
    if not sightings or not case.holds_work or (case.is_own and not case.is_point):
        return None
    seen = sightings[-1]
    if not is_recommended and (status in ("open", "accepted") or seen.rule == RECALCULATION):
        return None
    if not is_recommended and case.is_own and status == "resolved":
        return None
    own = {name: case.text(f"point:{name}") for name in ("category", "gas", "years", "message")}
    fields = {
        "id": next((name for name, each in case.state.points().items() if each is case), case.key),
        "review_number": case.text("review_number") or (_number_given(case) if is_recommended else ""),
        "sector": case.sector,
        "category": own["category"] or seen.category,
        "gas": own["gas"] or seen.gas,
        "years": years_in(own["years"]) or seen.basis.years,
        "recommendation": case.text("recommendation"),
        "question": case.text("question") or seen.question,
        "then": own["message"] or seen.message,
    }
    first = min(each.submission for each in sightings if each.submission)
    key = f"{sightings[0].id} {sightings[0].year}"
    if case.is_own:
        return _Point(key, fields, {first})
    return _Point(key, fields, {first}, seen, case.finding or _alike(case.state, seen))


def _number_given(case: Case) -> str:
    numbers = given(case.state.entries.values())
    names = (*(seen.id for seen in case.sightings), case.text("point:id"))
    return next((numbers[name]["number"] for name in names if name in numbers), "")


def _alike(state: State, seen: Seen) -> Finding | None:
    """Rows are renamed and regrouped between submissions, above all from the CRF to the CRT."""
    for finding in state.findings.by_id.values():
        if (finding.rule, finding.gas) != (seen.rule, seen.gas) or seen.measure not in ("", finding.measure):
            continue
        is_other_event = set(finding.years) <= set(seen.years_beside)
        overlaps = not set(seen.basis.years).isdisjoint(finding.years)
        if overlaps and not is_other_event and categories.are_related(finding.category, seen.category):
            return finding
    return None


def _add_typed(state: State, entry: Entry, points: dict[str, _Point]) -> None:
    """A row of the sheet: a recommendation from before the record, or a word on one that the record holds."""
    row = entry.value if isinstance(entry.value, dict) else {}
    text = {name: as_text(row.get(name, "")) for name in ("id", "review_number", "category", "gas", "recommendation")}
    years, raised_in = (years_in(as_text(row.get(name, ""))) for name in ("years", "raised_in"))
    seen = Seen.model_validate(row["seen"]) if "seen" in row else None
    case = state.case_of(seen) if seen else state.named(text["id"])
    point = points.get(case.key) if case else None
    if point is None or point.typed:
        key = entry_digest(text["review_number"] + text["recommendation"])
        point = points[entry.id] = _Point(key, {"category": ""}, set(), finding=case.finding if case else None)
        point.seen = seen if seen and _is_earlier(seen.submission, state.audit) else None
    point.fields |= {name: value for name, value in (text | {"years": years}).items() if value} | {"entry": entry.id}
    point.raised_in |= set(raised_in)
    point.typed = row


def _judged(state: State, point: _Point) -> EarlierPoint:
    audit, finding = state.audit, point.finding
    standing, reason = _standing(state, point)
    verdict = plain(point.typed.get("verdict", "")) if point.typed.get("submission") == audit.submission else ""
    fields = {"id": "", "sector": sector_of(point.fields["category"])} | point.fields
    moved = _recalculated(audit, fields) if (verdict or standing) != "persisting" else []
    is_answered = (verdict or standing) in ("resolved", "changed") and (point.seen is None or point.seen.has_effect)
    return EarlierPoint.model_validate(
        fields
        | {
            "key": point.key,
            "raised_in": sorted(point.raised_in),
            "reviews": max(len(point.raised_in), 1) + ((verdict or standing) in ("persisting", "changed")),
            "standing": verdict or standing,
            "reason": "The reviewer's verdict." if verdict else reason,
            "verdict": verdict,
            "now": finding.message if finding else "",
            "recalculation": _in_words(moved, point.seen.year if point.seen else None),
            "recalculation_ids": _answers(state, fields) if is_answered else [],
        }
    )


def _standing(state: State, point: _Point) -> tuple[Standing, str]:
    seen, finding = point.seen, point.finding
    if finding and seen:
        altered, new = state.findings.change(seen, finding)
        more = f" It now also affects {year_spans(new)}." if new else ""
        if ended := set(seen.basis.years) - set(finding.years):
            more += f" It does not arise for {year_spans(ended)}."
        if not altered:
            return "persisting", f"The finding arises again, with the same figures.{more}"
        now = figure_in(finding, seen.year)
        moved = (
            f" For {seen.year}, {seen.figure} has become {now}." if seen.figure and now not in ("", seen.figure) else ""
        )
        return "changed", f"The finding arises again, but {altered}.{moved}{more}"
    if finding:
        return "persisting", "The finding that it names arises."
    if seen is None:
        return "not checked", f"No rule checks it. {_VERDICT}"
    if obstacle := _obstacle(state.audit, seen):
        return "not checked", f"{obstacle} {_VERDICT}"
    return "resolved", "The rule ran, and the finding no longer arises."


def _obstacle(audit: Audit, seen: Seen) -> str:
    """A finding that these files could not have shown is not thereby mended."""
    if not scope.is_checked(seen.sector, audit.sectors, seen.audited):
        return f"This run covers only {scope.in_words(audit.sectors)}."
    for skipped in (each for each in audit.not_run if each.rule == seen.rule):
        return f"Its rule did not run. {skipped.reason}"
    if seen.rule in COMPARISONS[:2]:
        return "It is about an earlier recalculation, which these files do not show."
    if seen.rule not in {rule.rule for rule in audit.rules}:
        return f"Its rule, {seen.rule}, is not in force."
    years = set(audit.years)
    if seen.lead and seen.lead.sheet.startswith("Table10"):
        years |= {point.year for trend in audit.trends for point in trend.points}
    if seen.basis.years and years.isdisjoint(seen.basis.years):
        return f"The input has no tables for {year_spans(seen.basis.years)}."
    # A step also ends when the year before it is mended.
    around = {year - back for year in seen.basis.years for back in (0, 1)}
    compared = audit.recalculations.figures if audit.recalculations and seen.measure == "emissions" else []
    near = [each for each in compared if each.gas == seen.gas and categories.is_under(seen.category, each.category)]
    nearest = max((each.category for each in near), key=len, default="")
    own = [each for each in near if each.category == nearest and each.year in around]
    if (
        around
        and {each.year for each in own} == around
        and all(each.latest and not each.effect_kt_co2e for each in own)
    ):
        return "The finding does not arise from these files, but the emissions behind it are as before."
    return ""


def _concerns(fields: dict[str, Any], category: str, gas: str, years: Iterable[int]) -> bool:
    own = fields["category"]
    if not own or not {own, category}.isdisjoint(_SECTORS):
        return False
    in_years = not fields.get("years") or not set(fields["years"]).isdisjoint(years)
    return in_years and categories.are_related(own, category) and fields.get("gas", "") in ("", gas)


def _recalculated(audit: Audit, fields: dict[str, Any]) -> list[Recalculation]:
    figures = audit.recalculations.figures if audit.recalculations else []
    return [each for each in figures if each.effect_kt_co2e and _concerns(fields, each.category, each.gas, [each.year])]


def _in_words(moved: list[Recalculation], year: int | None) -> str:
    if not moved:
        return ""
    each = max(moved, key=lambda each: (each.year == year, len(each.category), abs(each.effect_kt_co2e)))
    before, after = each.previous_keys or number(each.previous), each.latest_keys or number(each.latest)
    return f"{each.gas} of {each.category} for {each.year} was recalculated from {before} to {after} kt."


def _answers(state: State, fields: dict[str, Any]) -> list[str]:
    """A finding that also asks about another row or gas is still asked."""
    return [
        finding.id
        for finding in state.findings.heads
        if finding.rule == RECALCULATION
        and all(
            _concerns(fields, row.category, row.gas, row.years)
            for row in family(finding)
            if row is finding or row.category not in _SECTORS
        )
    ]
