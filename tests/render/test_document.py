import json
from pathlib import Path

import jsonschema
import pytest

from auditor.render.json_files import json_schema, to_json
from auditor.result import AuditDocument
from tests.render import examples

PUBLISHED = Path(__file__).parents[2] / "docs" / "audit.schema.json"


def test_the_published_schema_is_current():
    renew = "run: python -m auditor.render.json_files > docs/audit.schema.json"
    assert json.loads(PUBLISHED.read_text(encoding="utf-8")) == json.loads(json_schema(AuditDocument)), renew


def test_a_document_follows_the_schema_and_reads_back():
    document = AuditDocument(audits=[examples.audit()])
    data = json.loads(to_json(document))
    assert data["schema"] == 1
    assert AuditDocument.model_validate(data) == document
    jsonschema.validate(data, json.loads(json_schema(AuditDocument)))
    data["audits"][0]["findings"][0]["severity"] = "grave"
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(data, json.loads(json_schema(AuditDocument)))
