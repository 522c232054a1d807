"""Print the rule catalogue of the manual."""

from auditor.bundled import profile_names
from auditor.engine.catalogue import explained
from auditor.engine.rulebook import DEFAULT_PROFILE, load_rulebook

_HEAD = """# Rule catalogue

Generated from the rules by `python -m scripts.make_catalogue > docs/rule-catalogue.md`.
[Rules](rules.md) says how to retune them, switch them off or add your own.
"""


def markdown() -> str:
    books = {name: load_rulebook(name).rules for name in profile_names()}
    rules = dict(sorted(books.pop(DEFAULT_PROFILE).items()))
    lines = [_HEAD, "| Rule | Severity | Finds |", "|---|---|---|"]
    lines += [f"| [{name}](#{name}) | {rule.usual_severity()} | {rule.title} |" for name, rule in rules.items()]
    for name, rule in rules.items():
        parts = explained(rule)
        lines += [
            "",
            f"## {name}",
            "",
            f"{rule.title}.",
            "",
            *(_item(head, text) for head, text in parts.items() if text),
        ]
        for profile, book in books.items():
            changed = {head: text for head, text in explained(book[name]).items() if text != parts[head]}
            lines += [f"- **Under `{profile}`**", *(f"  {_item(*part)}" for part in changed.items())] * bool(changed)
    return "\n".join(lines) + "\n"


def _item(heading: str, text: str) -> str:
    return f"- **{heading}:** " + (f"`{text}`" if heading.endswith(" on") else text)


if __name__ == "__main__":
    print(markdown(), end="")
