"""A sector of thousands of series has more unusual years than anyone can ask about. Only the weightiest are raised."""

from auditor.engine.flags import Flag, topics_of
from auditor.facts import categories
from auditor.facts.inventory import is_in_depth
from auditor.facts.records import SEVERITIES
from auditor.groups import grouped
from auditor.reference.priority import Grade

_GRADES: tuple[Grade, ...] = (*SEVERITIES, "minor")


def within_quotas(flags: list[Flag]) -> list[Flag]:
    if is_in_depth():
        return flags
    causes = sorted((flag for flag in flags if flag.quota and not flag.cause), key=_urgency, reverse=True)
    # Several tables print one figure, such as the number of cattle.
    numbers = [flag for flag in causes if flag.amount and flag.measure == "activity"]
    for first, *repeats in grouped(numbers, lambda flag: (flag.period, flag.rule.name, flag.amount)).values():
        for flag in repeats:
            flag.follow(first)
    dropped: set[Flag] = set()
    for (_, name), own in grouped(causes, lambda flag: (flag.filing, flag.quota)).items():
        if quota := own[0].stage.profile.priority.quotas.get(name):
            dropped.update(_left_over([flag for flag in own if not flag.cause], quota))
    return [flag for flag in flags if flag.root not in dropped]


def _urgency(flag: Flag) -> tuple[int, float]:
    """Age counts twice, for the years that are new in a submission have never been reviewed."""
    age = flag.stage.profile.priority.weight(flag.years_ago, flag.in_base_year, False)
    return flag.weight[0], flag.score * age * (1 + flag.in_latest_year)


def _left_over(flags: list[Flag], quota: dict[Grade, int]) -> list[Flag]:
    """Give each event its question and its grade, and return the flags of those that find no room."""
    room, left = dict(quota), []
    grades: dict[tuple, Grade | None] = {}
    # The question on each rule and row.
    last: dict[tuple, tuple] = {}
    for event in grouped(flags, topics_of(flags).__getitem__).values():
        lead, own = event[0], -event[0].weight[0]
        question = lead.rule.name, categories.branch(lead.category), lead.year
        if question not in grades and not lead.in_latest_year:
            question = last.get(lead.subject[1:4], question)
        if question not in grades:
            grades[question] = next((grade for grade in _GRADES[own:] if room.get(grade)), None)
            if taken := grades[question]:
                room[taken] -= 1
        if grades[question]:
            last.setdefault(lead.subject[1:4], question)
        # A small event adds nothing to the question about a large one.
        grade = None if lead.is_minor and grades[question] != "minor" else grades[question]
        for flag in event:
            flag.asked_with = question
            if grade is None:
                left.append(flag)
            elif own < _GRADES.index(grade):
                flag.severity, flag.is_minor = "note", flag.is_minor or grade == "minor"
    return left
