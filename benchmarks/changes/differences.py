"""How two results differ: findings one by one, and everything else by its path in the JSON."""

import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

TOLERANCE = 1e-9
# The fields that say which row of a list this is, as far as a row has them.
KEYS = (
    *("party", "submission", "rule", "year", "category", "item", "waste", "measure", "gas", "name", "materials"),
    *("sites", "place", "file", "sheet", "cell", "cause"),
)
UNORDERED = {"rules", "not_run", "cross_checks", "notices", "inputs", "answer_files", "unmatched_answers"}
WIDTH = 160

Row = dict[str, Any]


@dataclass(frozen=True)
class Change:
    path: str
    where: str
    old: Any
    new: Any
    kind: str = "changed"

    @property
    def size(self) -> float:
        """Relative to the larger figure; 0 for anything but two figures."""
        if is_number(self.old) and is_number(self.new):
            return abs(self.new - self.old) / max(abs(self.old), abs(self.new))
        return 0

    def __str__(self) -> str:
        if self.kind in ("came", "went"):
            return shown(self.new if self.kind == "came" else self.old)
        old, new = text(self.old), text(self.new)
        # Long texts are shown from shortly before they part.
        shared = next((n for n, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), 0)
        start = max(shared - 40, 0) if max(len(old), len(new)) > WIDTH else 0
        return f"{cut(old, start)} -> {cut(new, start)}" + (f" ({self.size:.2g} relative)" if self.size else "")


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def text(value: Any) -> str:
    return f"{value:.12g}" if isinstance(value, float) else json.dumps(value, ensure_ascii=False)


def cut(words: str, start: int = 0) -> str:
    return "..." * bool(start) + words[start : start + WIDTH] + "..." * (len(words) > start + WIDTH)


def shown(value: Any) -> str:
    return cut(text(value))


def label(value: Any) -> str:
    parts = list(value.values()) if isinstance(value, dict) else value
    if isinstance(parts, list):
        return " ".join(filter(None, map(label, parts)))
    return "" if value is None else str(value)


def keyed(rows: list[Row], keys: list[str]) -> dict[str, Row]:
    """Rows with the same key are told apart by their order."""
    seen: Counter[str] = Counter()
    found = {}
    for row in rows:
        key = label([row[name] for name in keys])
        seen[key] += 1
        found[key if seen[key] == 1 else f"{key} #{seen[key]}"] = row
    return found


def moved(old: list[str], new: list[str]) -> list[str]:
    """The keys that changed places, as opposed to those that others pushed along."""
    common = set(old) & set(new)
    old, new = ([key for key in side if key in common] for side in (old, new))
    if old == new:
        return []
    blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
    stayed = {key for start, _, size in blocks for key in old[start : start + size]}
    return [key for key in new if key not in stayed]


def flattened(findings: list[Row], parent: Row | None = None) -> Iterator[Row]:
    for finding in findings:
        consequences = finding.get("consequences", [])
        yield finding | {
            "consequences": [f"{each['rule']} {each['id']}" for each in consequences],
            "follows_from": parent and f"{parent['rule']} {parent['id']}",
        }
        yield from flattened(consequences, finding)


def heading(finding: Row) -> str:
    return f"{label([finding.get(name) for name in ('rule', 'category', 'item', 'measure', 'gas')])} [{finding['id']}]"


def description(finding: Row) -> str:
    facts = [f"{name} {shown(finding[name])}" for name in ("years", "effect_kt_co2e", "follows_from") if finding[name]]
    return f"{', '.join([finding['severity'], *facts, *map(label, finding['cells'][:1])])}\n      {finding['message']}"


def grouped(changes: list[Change]) -> list[str]:
    """A line for each path, with the largest change."""
    groups = defaultdict(list)
    for change in changes:
        groups[change.path, change.kind].append(change)
    lines = []
    for (path, kind), group in groups.items():
        largest = max(group, key=lambda change: change.size)
        count = f"{len(group)} {kind}, {'most' if largest.size else 'first'}" if len(group) > 1 else kind
        lines.append(f"{path}: {count}{f' at{largest.where}' if largest.where else ''}: {largest}")
    return lines


class Differences:
    def __init__(self) -> None:
        # Each is (came, went or changed; the rule; the words).
        self.findings: list[tuple[str, str, str]] = []
        self.figures: list[Change] = []
        self.fields: set[str] = set()
        self.runs: list[str] = []

    def add(self, run: str, old: Row, new: Row) -> None:
        before = len(self.findings) + len(self.figures)
        self.figures += self._changes(old, new, "", f" {run}")
        if len(self.findings) + len(self.figures) > before:
            self.runs.append(run)

    def tally(self) -> str:
        count = Counter(kind for kind, _, _ in self.findings)
        return (
            f"{count['came']} findings came, {count['went']} went, {count['changed']} changed; "
            f"{len(self.figures)} other values moved; {len(self.fields)} fields are on one side only"
        )

    def lines(self, limit: int = 0) -> list[str]:
        """Empty if nothing changed."""
        by_rule = Counter((rule, kind) for kind, rule, _ in self.findings)
        # One of each rule before a second of any, so that the limit hides repeats first.
        turns = {key: iter(range(count)) for key, count in by_rule.items()}
        in_turn = sorted(self.findings, key=lambda entry: next(turns[entry[1], entry[0]]))
        sections = {
            "Findings": [words for _, _, words in (in_turn if 0 < limit < len(in_turn) else self.findings)],
            "Findings by rule": [f"{rule}: {count} {kind}" for (rule, kind), count in sorted(by_rule.items())],
            "Other values": grouped(self.figures),
            "Fields on one side only": sorted(self.fields),
            "Runs that differ": [", ".join(self.runs)] if self.runs else [],
        }
        lines = []
        for title, entries in sections.items():
            if entries:
                lines += [title, *(f"  {entry}" for entry in entries[: limit or None])]
                if 0 < limit < len(entries):
                    lines.append(f"  ... and {len(entries) - limit} more, which --limit 0 shows")
                lines.append("")
        return lines

    def _changes(self, old: Any, new: Any, path: str, where: str) -> Iterator[Change]:
        if isinstance(old, dict) and isinstance(new, dict):
            for name in old | new:
                inner = f"{path}.{name}".lstrip(".")
                if name not in old or name not in new:
                    self.fields.add(f"{inner}: {'added' if name in new else 'REMOVED'}")
                elif inner == "audits.findings":
                    self._findings(old[name], new[name], where)
                else:
                    yield from self._changes(old[name], new[name], inner, where)
        elif isinstance(old, list) and isinstance(new, list):
            yield from self._lists(old, new, path, where)
        elif is_number(old) and is_number(new):
            if not math.isclose(old, new, rel_tol=TOLERANCE):
                yield Change(path, where, old, new)
        elif old != new or type(old) is not type(new):
            yield Change(path, where, old, new)

    def _lists(self, old: list[Any], new: list[Any], path: str, where: str) -> Iterator[Change]:
        if not all(isinstance(row, dict) for row in (*old, *new)):
            if len(old) != len(new) or any(
                any(self._changes(*pair, path, where)) for pair in zip(old, new, strict=True)
            ):
                yield Change(path, where, old, new)
            return
        keys = [key for key in KEYS if all(key in row for row in (*old, *new))]
        before, after = keyed(old, keys), keyed(new, keys)
        for key in before | after:
            here = f"{where} {key}".rstrip()
            if key in before and key in after:
                yield from self._changes(before[key], after[key], path, here)
            else:
                yield Change(path, here, before.get(key), after.get(key), "came" if key in after else "went")
        if path.rpartition(".")[2] not in UNORDERED and moved(list(before), list(after)):
            yield Change(path, where, list(before), list(after), "reordered")

    def _findings(self, old: list[Row], new: list[Row], where: str) -> None:
        before, after = (keyed(list(flattened(side)), ["id"]) for side in (old, new))
        ranks = [[key for key, finding in side.items() if not finding["follows_from"]] for side in (before, after)]
        reordered = moved(*ranks)
        for key, finding in (before | after).items():
            if key in before and key in after:
                kind, details = "changed", grouped(list(self._changes(before[key], finding, "finding", "")))
                if key in reordered:
                    details.append(f"rank: {ranks[0].index(key) + 1} -> {ranks[1].index(key) + 1}")
            else:
                kind, details = "came" if key in after else "went", [description(finding)]
            if details:
                lines = [f"{kind}{where}: {heading(finding)}", *(line.removeprefix("finding.") for line in details)]
                self.findings.append((kind, finding["rule"], "\n      ".join(lines)))
