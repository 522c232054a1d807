"""The sources that are not estimated or are included elsewhere, with the Party's reasons."""

from collections import defaultdict

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported
from auditor.facts.figures import ABSENT, has_key
from auditor.facts.records import Record
from auditor.subjects.keys.reasons import reason_for
from auditor.subjects.keys.rows import detailed_emissions, listed


class Unreported(Record):
    """The gases of one row that have the same key, NE or IE, and the same reason in the latest year."""

    category: str
    item: str
    gases: list[str]
    key: str
    reason: str
    """The Party's words in Table 9 or in a comment on the cell; empty if there are none."""


def unreported(stage: Reported, filing: Filing, year: int) -> list[Unreported]:
    rows, column = detailed_emissions(stage), stage.figures.column
    rows = rows[rows["filing"].eq(filing.number) & rows["year"].eq(year)]
    gases = defaultdict(list)
    for key in ("NE", "IE"):
        for cell in listed(rows[has_key(rows["keys"], key)]):
            words = []
            if (fact := reason_for(stage, cell._replace(keys=key)).fact) != ABSENT:
                at, category, item, gas = (column(name)[fact] for name in ("year", "category", "item", "gas"))
                allocation = filing.entry(at, category, "allocation", item, gas)
                words = [allocation.text if allocation else "", column("text")[fact]]
            gases[cell.category, cell.item, key, "\n".join(dict.fromkeys(filter(None, words)))].append(cell.gas)
    return [
        Unreported(category=code, item=item, gases=own, key=key, reason=reason)
        for (code, item, key, reason), own in gases.items()
    ]
