"""What a review is made from: its files and options. They are settings in its record, so each can be undone."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from auditor.app.parameters import is_pasted
from auditor.app.uploads import Upload
from auditor.bundled import REVIEWER
from auditor.engine.statuses import Entry, Value
from auditor.facts.inventory import chosen_sectors
from auditor.facts.records import Record
from auditor.review.entries import new_entry
from auditor.review.state import fates
from auditor.wording import counted, listing

DROP, ROLE, OPTION, PARAMETER, CHANGES, OFFER = "drop", "role", "option", "parameter", "changes", "offer"
ATTACHED, SECTORS = "+", "sectors"
# The Party of the tables that name none.
COUNTRY = "country"


class Drop(Record):
    """The files that came together."""

    id: str
    at: str
    files: tuple[Upload, ...]
    subject: str = ""
    """What the review was of when they came, which they do not change."""


@dataclass(frozen=True)
class Recipe:
    drops: tuple[Drop, ...] = ()
    roles: dict[str, str] = field(default_factory=dict)
    """Those that someone chose, by the key of the part, the latest choice last."""
    options: dict[str, str] = field(default_factory=dict)
    parameters: dict[str, str] = field(default_factory=dict)

    @property
    def role(self) -> str:
        return self.options.get("role", REVIEWER)

    @property
    def sectors(self) -> tuple[str, ...]:
        return chosen_sectors(self.options.get(SECTORS, "").split())

    @property
    def how_read(self) -> tuple[tuple[str, ...], str]:
        return self.sectors, self.options.get(COUNTRY, "")

    @property
    def subject(self) -> str:
        """The Party and submission, such as XEX-2025. Empty while the first files decide."""
        return self.options.get("party") or next((drop.subject for drop in reversed(self.drops) if drop.subject), "")

    @property
    def typed(self) -> str:
        """What it holds that is no copy of a file, in words."""
        pasted = [file for drop in self.drops for file in drop.files if is_pasted(file.name)]
        kinds = {"typed parameter": self.parameters, "pasted table": pasted}
        return listing(counted(len(held), kind) for kind, held in kinds.items() if held)


def setting(group: str, name: str, value: Value, author: str) -> Entry:
    return new_entry("setting", value, author, name=f"{group}/{name}")


def choose_sectors(recipe: Recipe, names: Iterable[str], author: str) -> list[Entry]:
    """No entry if these are the recipe's sectors already."""
    sectors = chosen_sectors(list(names))
    return [] if sectors == recipe.sectors else [setting(OPTION, SECTORS, " ".join(sectors), author)]


def attached(entry: Entry, to: Entry) -> Entry:
    """An entry that is undone and restored with the other, and that History does not list."""
    return entry.model_copy(update={"id": to.id + ATTACHED})


def drop_of(files: Iterable[Upload], author: str, subject: str = "") -> Entry:
    return setting(DROP, "files", {"files": [file.model_dump() for file in files], "subject": subject}, author)


def settings(entries: list[Entry], group: str) -> list[Entry]:
    undone = fates(entries)[0]
    return [each for each in entries if each.slot.startswith(f"setting:{group}/") and each.id not in undone]


def recipe_of(entries: list[Entry]) -> Recipe:
    def latest(group: str) -> dict[str, str]:
        values: dict[str, str] = {}
        for entry in settings(entries, group):
            values.pop(name := entry.name.partition("/")[2], None)
            values |= {name: entry.value} if entry.value and isinstance(entry.value, str) else {}
        return values

    drops = []
    for entry in settings(entries, DROP):
        with suppress(ValueError, TypeError):
            drops.append(Drop.model_validate({"id": entry.id, "at": entry.at, **entry.value}))  # type: ignore[dict-item]
    return Recipe(tuple(drops), latest(ROLE), latest(OPTION), latest(PARAMETER))
