"""The words that differ with who reads the audit. Rules write {the_party}, and templates {{ the_party }}."""

from auditor.bundled import COMPILER, REVIEWER

# For a reviewer, and for a compiler. "Your inventory" takes the same verbs as "the Party".
_WORDS = {
    "the_party": ("the Party", "your inventory"),
    "party_s": ("the Party's", "your"),
    "ask_about": ("ask about", "check"),
    "the_review": ("the review", "the checks"),
}
ROLE_WORDS = {
    role: {name: pair[position] for name, pair in _WORDS.items()} for position, role in enumerate((REVIEWER, COMPILER))
}
