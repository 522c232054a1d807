"""The words that differ with who reads the audit. Rules write {the_party}, and templates {{ the_party }}."""

from auditor.bundled import COMPILER, REVIEWER
from auditor.yaml_files import load_beside

_WORDS: dict[str, list[str]] = load_beside(__file__)
ROLE_WORDS = {
    role: {name: pair[position] for name, pair in _WORDS.items()} for position, role in enumerate((REVIEWER, COMPILER))
}
