"""What all parts of the result share."""

import ast
import inspect
from itertools import pairwise
from typing import Any, Literal, cast

from pydantic import BaseModel, ConfigDict, Field

from auditor.bundled import VERSION
from auditor.errors import describe

Severity = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")
Principle = Literal["transparency", "accuracy", "completeness", "consistency", "comparability"]


def _describe_fields(schema: dict[str, Any], model: type) -> None:
    """A field's docstring is its description. Pydantic's `use_attribute_docstrings` would parse them at each start."""
    for owner in (each for each in model.__mro__ if each.__module__.startswith("auditor.")):
        [definition] = ast.parse(inspect.getsource(owner)).body
        for pair in pairwise(cast(ast.ClassDef, definition).body):
            match pair:
                case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text))):
                    schema.get("properties", {}).get(name, {}).setdefault("description", inspect.cleandoc(text))


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, json_schema_extra=_describe_fields)


class Document(Record):
    """What every JSON document starts with."""

    model_config = ConfigDict(serialize_by_alias=True, validate_by_name=True)

    version: Literal[1] = Field(1, alias="schema")
    auditor_version: str = Field(default_factory=lambda: VERSION)
    """The release that made the document."""


class Cell(Record):
    file: str
    sheet: str
    cell: str


class InputFile(Record):
    file: str
    sha256: str


class Notice(Record):
    """Something about a file, not about the inventory: it could not be read, was passed over, or has a twin."""

    severity: Severity
    """An error means that input was not read, and gives exit status 2."""
    cause: str
    remedy: str = ""
    file: str = ""
    sheet: str = ""
    cell: str = ""
    party: str = ""
    """The Party that it concerns; empty if that is not known."""

    def __str__(self) -> str:
        return describe(self.cause, self.remedy, self.file, self.sheet, self.cell)
