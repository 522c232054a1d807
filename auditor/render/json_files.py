"""A result as JSON, and its schema. `python -m auditor.render.json_files` prints that of the audit document."""

import json

from auditor.facts.records import Record
from auditor.result import AuditDocument


def to_json(document: Record) -> bytes:
    # Escaped to ASCII: that survives any Windows pipe, and no control character reaches a terminal.
    # By way of pydantic's own JSON, which writes null for a figure that is not finite.
    return (json.dumps(json.loads(document.model_dump_json()), indent=1) + "\n").encode()


def json_schema(kind: type[Record]) -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return json.dumps(schema | kind.model_json_schema(mode="serialization"), indent=1) + "\n"


if __name__ == "__main__":
    print(json_schema(AuditDocument), end="")
