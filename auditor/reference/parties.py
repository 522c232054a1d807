"""Parties: their codes, names, regions and groups."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from auditor.reference.files import load_csv, load_yaml

EUROPEAN_UNION = ("EUA", "EUC")


@dataclass(frozen=True)
class Party:
    code: str
    name: str
    two_letters: str = ""
    region: str = ""
    climate_belt: str = ""
    annex_i: bool = False
    # The country whose UN figures apply: FRA for FRK.
    country: str = ""
    territories: tuple[str, ...] = ()


def party(code: str) -> Party:
    """The Party with this code. One that is not listed, such as a fictional one, has only its code for a name."""
    return _parties().get(code) or Party(code, code)


def is_known(code: str) -> bool:
    return code in _parties()


def find(text: str) -> str | None:
    """The code for a name, an alias, or a two- or three-letter code, in any case and with or without accents."""
    return spellings().get(_plain(text))


def european_union_members() -> list[str]:
    return list(_groups()["european_union"]["members"])


def unions(submission: int | None) -> list[list[str]]:
    """Each set of members that a filing of the European Union may cover, the likeliest first."""
    union = _groups()["european_union"]

    def members_before(year: int) -> list[str]:
        later = {code for joined, codes in union["joined"].items() if joined >= year for code in codes}
        return [code for code in (*union["members"], "GBR") if code not in later]

    if submission is None:
        return [[*union["members"], "GBR"], union["members"], *map(members_before, union["joined"])]
    if submission > union["last_submission_with_united_kingdom"]:
        return [union["members"]]
    # A filing from the year of an accession may count the new members or not.
    years = [submission, submission + 1]
    if submission <= union["last_submission_of_the_fifteen"]:
        return [members_before(year) for year in (*years, min(union["joined"]))]
    return [members_before(submission), union["members"]]


@cache
def spellings() -> dict[str, str]:
    return {
        _plain(spelling): code
        for code, entry in _parties().items()
        for spelling in (code, entry.name, entry.two_letters, *_groups()["aliases"].get(code, ()))
        if spelling
    }


def _plain(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", text).casefold())


@cache
def _groups() -> dict[str, Any]:
    return load_yaml("parties.yaml")


@cache
def _parties() -> dict[str, Party]:
    groups = _groups()

    def complete(code: str, **known: Any) -> Party:
        territories = tuple(groups["territories"].get(code, ()))
        return Party(code, annex_i=code in groups["annex_i"], country=code, territories=territories, **known)

    listed = {row["code"]: complete(**row) for row in load_csv("countries.csv")}
    for code, entry in groups["other_codes"].items():
        if like := listed.get(entry.get("like")):
            territories = (*like.territories, *entry.get("territories", ()))
            listed[code] = replace(like, code=code, name=entry["name"], two_letters="", territories=territories)
        else:
            listed[code] = complete(code, **entry)
    return listed
