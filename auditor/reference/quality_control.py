"""The general QC procedures of the 2006 IPCC Guidelines, and the one that each rule serves."""

from fnmatch import fnmatchcase
from functools import cache
from typing import NamedTuple

from auditor.reference.files import load_yaml

SOURCE = "2006 IPCC Guidelines, volume 1, table 6.1"


class Procedure(NamedTuple):
    name: str
    title: str
    left: str
    rules: tuple[str, ...]
    principles: tuple[str, ...]


@cache
def procedures() -> tuple[Procedure, ...]:
    return tuple(
        Procedure(name, each["title"], each["left"], tuple(each.get("rules", ())), tuple(each.get("principles", ())))
        for name, each in load_yaml("quality_control.yaml").items()
    )


def procedure_of(rule: str, principle: str) -> Procedure:
    named = [each for each in procedures() if rule in each.rules]
    named += [each for each in procedures() if any(fnmatchcase(rule, pattern) for pattern in each.rules)]
    return next(iter(named), None) or next(each for each in procedures() if principle in each.principles)
