"""One cause, one finding: decide which flags follow from which."""

import math
from collections import Counter

import numpy as np

from auditor.engine.flags import Flag
from auditor.facts import categories
from auditor.facts.figures import ABSENT, Figures
from auditor.facts.inventory import is_in_depth
from auditor.facts.measures import BLANK
from auditor.facts.records import SEVERITIES
from auditor.groups import grouped

# The share of a finding's effect that its cause must have.
_LARGE_ENOUGH = 0.5
# The logarithm by which an odd figure differs from those of the years beside it.
_ODD = 0.1


def attribute(flags: list[Flag], vouched: Counter[int], figures: Figures) -> None:
    """Set each flag's `cause`. `vouched` counts the sums and factors that hold, for each fact in them."""
    for flag in flags:
        flag.cause = None
    spoiled = _spoiled_cells(flags, vouched, figures)
    for flag in flags:
        for fact in () if flag.rule.stands_alone else flag.facts:
            if (cause := spoiled.get(fact)) and _spoils(cause, fact, flag, figures):
                flag.follow(cause)
    for same_year in grouped(flags, lambda flag: flag.period).values():
        by_weight = sorted(same_year, key=lambda flag: flag.weight, reverse=True)
        by_rule = grouped(by_weight, lambda flag: flag.rule.name)
        for same_rule in by_rule.values():
            _let_details_speak(same_rule)
        for cause in by_weight:
            for name in cause.explains:
                for flag in by_rule.get(name, ()):
                    # A doubt does not explain a cell that is wrong for certain.
                    if (
                        _concern_the_same(cause, flag)
                        and (cause.spoils_cell or not flag.spoils_cell)
                        and _outweighs(cause, flag)
                    ):
                        flag.follow(cause)
    _join_matters(flags)
    for flag in flags:
        # A broken identity proves wrong what another rule could only doubt.
        if flag.rule.arithmetic and flag.severity == "error" and flag.root.severity != "error":
            flag.root.severity = "error"
            flag.root.remarks.append("The sums or factors that use this cell do not hold.")


def _join_matters(flags: list[Flag]) -> None:
    """One matter is one finding, whatever its years. A finding hides none that is more severe."""
    by_rule = grouped(flags, lambda flag: (flag.filing, categories.main_category(flag.category), flag.rule.name))
    for cause in sorted(flags, key=lambda flag: flag.weight, reverse=True):
        for name in cause.rule.explains_in_any_year:
            likes = by_rule.get((cause.filing, categories.main_category(cause.category), name), [])
            likes = [flag for flag in likes if _concern_the_same(cause, flag)]
            if cause.cause is None and all(
                SEVERITIES.index(cause.severity) <= SEVERITIES.index(flag.severity) for flag in likes
            ):
                for flag in likes:
                    flag.follow(cause)


def _outweighs(cause: Flag, flag: Flag) -> bool:
    """A cause must be large enough, and a note must not hide a warning."""
    if cause.severity == "note" and flag.severity != "note":
        return False
    size = np.fmax(cause.stated_size, abs(cause.effect))
    return cause.severity == "error" or not size < _LARGE_ENOUGH * flag.stated_size


def _spoils(cause: Flag, fact: int, flag: Flag, figures: Figures) -> bool:
    """Whether a wrong cell accounts for a flag that cites it."""
    if flag.rule.arithmetic:
        return True
    # A cell that was left empty accounts for nothing but its own emptiness.
    is_blank = figures.column("text")[fact] == BLANK
    return (not is_blank or flag.facts == [fact]) and _outweighs(cause, flag)


def _spoiled_cells(flags: list[Flag], vouched: Counter[int], figures: Figures) -> dict[int, Flag]:
    """The facts that are wrong, each with the flag that says so best."""
    spoiled: dict[int, Flag] = {}
    # Between equals, the flag that knows the right figure has named the cause.
    for flag in sorted(flags, key=lambda flag: (SEVERITIES.index(flag.severity), math.isnan(flag.corrected))):
        if flag.spoils_cell:
            spoiled.setdefault(flag.facts[0], flag)
    doubted = {flag.facts[0] for flag in flags if not flag.rule.arithmetic}
    broken = [flag for flag in flags if flag.rule.arithmetic and spoiled.keys().isdisjoint(flag.facts)]
    if not broken:
        return spoiled
    ids = np.unique([fact for flag in broken for fact in flag.facts])
    oddness = dict(zip(ids.tolist(), _oddness(figures, ids).tolist(), strict=True))
    numbers = set(ids[~np.isnan(figures.take("amount", ids, np.nan))].tolist())
    for remaining in grouped(broken, lambda flag: flag.period).values():
        while remaining:
            suspect = _likeliest(remaining, vouched, doubted, oddness, numbers)
            involved = [flag for flag in remaining if suspect in flag.facts]
            head = min(involved, key=lambda flag: (SEVERITIES.index(flag.severity), flag.facts[0] != suspect))
            head.suspect = suspect if suspect != head.facts[0] else None
            spoiled[suspect] = head
            remaining = [flag for flag in remaining if suspect not in flag.facts]
    return spoiled


def _likeliest(
    broken: list[Flag], vouched: Counter[int], doubted: set[int], oddness: dict[int, float], numbers: set[int]
) -> int:
    """The fact that is in the most identities that fail and the fewest that hold."""
    failures = Counter(fact for flag in broken for fact in flag.facts)
    subjects = {flag.facts[0] for flag in broken}
    # Every sum has terms that are keys; it takes a second failure, or a number in the years around, to doubt one.
    # Outside waste, a gap is as often a row that the table lacks, so a number too must stand out from its years.
    least_oddness, always_suspect = (0.0, numbers | doubted) if is_in_depth() else (_ODD, set())
    suspects = [
        fact
        for fact, count in failures.items()
        if count > 1 or fact in subjects or oddness[fact] > least_oddness or fact in always_suspect
    ]
    return max(
        suspects, key=lambda fact: (failures[fact] - vouched[fact], oddness[fact], fact in doubted, fact in subjects)
    )


@np.errstate(all="ignore")
def _oddness(figures: Figures, facts: np.ndarray) -> np.ndarray:
    """How far a cell is from itself in the years beside it, as a logarithm; a key among numbers is infinitely far."""
    rows, own = figures.rows(facts), figures.take("amount", facts, np.nan)
    ids = np.array([figures.same_figure(rows, own_table=True, year=rows["year"] + step) for step in (-1, 1)])
    beside = figures.take("amount", ids.ravel(), 0.0).reshape(ids.shape).sum(axis=0) / (ids != ABSENT).sum(axis=0)
    distance = np.where(np.isnan(own), np.inf, np.nan_to_num(np.abs(np.log(np.abs(own / beside)))))
    return np.where(np.isnan(beside), 0.0, distance)


def _let_details_speak(flags: list[Flag]) -> None:
    """The most detailed row speaks for those that sum it. Identities at two levels are two faults."""
    if flags[0].rule.arithmetic or len(flags) == 1:
        return
    by_row = grouped(flags, lambda flag: flag.subject[2:])
    for detail in flags:
        category, item, measure, gas = detail.subject[2:]
        while above := categories.parent_row(category, item):
            category, item = above
            for total in by_row.get((*above, measure, gas), ()):
                is_most_of_it = total.severity != "error" and detail.size > _LARGE_ENOUGH * total.size > 0
                if (
                    total.arises_below
                    or is_most_of_it
                    or SEVERITIES.index(detail.severity) <= SEVERITIES.index(total.severity)
                ):
                    total.follow(detail)


def _concern_the_same(cause: Flag, flag: Flag) -> bool:
    gases = {cause.gas, flag.gas} - {""}
    # A wrong total is carried upwards only.
    relation = categories.is_under if cause.rule.arithmetic else categories.are_related
    related = relation(cause.category, flag.category)
    return cause.facts[0] in flag.facts or (related and len(gases) <= 1)
