"""The IPCC's defaults by edition. docs/architecture.md describes their files."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from auditor.reference.files import exists, load_yaml, yaml_names

Row = dict[str, Any]
_CITATION = ("edition", "source")


@dataclass(frozen=True)
class Default:
    source: str
    value: float
    low: float | None = None
    high: float | None = None

    @property
    def edition(self) -> str:
        """The title that the source starts with."""
        return self.source.partition(",")[0]


@dataclass(frozen=True)
class Edition:
    name: str
    title: str
    extends: "Edition | None" = None

    @property
    def subjects(self) -> list[str]:
        own = [name for name in yaml_names(self.name) if name != "edition"]
        return sorted({*own, *(self.extends.subjects if self.extends else ())})

    def rows(self, subject: str, table: str) -> dict[str, Row]:
        """Each with a `source` that starts with the edition it is from. Callers must not change them."""
        return _rows(self, subject, table)

    def defaults(self, subject: str, table: str) -> dict[str, Default]:
        """For a table whose rows have a `value`, and perhaps `low` and `high`."""
        return _defaults(self, subject, table)


@cache
def edition(name: str) -> Edition:
    stated = load_yaml(f"{name}/edition.yaml")
    return Edition(name, stated["title"], edition(stated["extends"]) if "extends" in stated else None)


@cache
def _rows(of: Edition, subject: str, table: str) -> dict[str, Row]:
    rows = dict(of.extends.rows(subject, table)) if of.extends else {}
    own = _file(f"{of.name}/{subject}.yaml").get(table, {})
    for name, row in own.items():
        if row is None:
            del rows[name]
        elif name not in _CITATION:
            cited = {"edition": of.title} | own | row
            rows[name] = row | {"source": f"{cited['edition']}, {cited['source']}"}
    return rows


@cache
def _defaults(of: Edition, subject: str, table: str) -> dict[str, Default]:
    return {
        name: Default(row["source"], row["value"], row.get("low"), row.get("high"))
        for name, row in of.rows(subject, table).items()
    }


@cache
def _file(name: str) -> dict[str, Any]:
    return load_yaml(name) if exists(name) else {}
