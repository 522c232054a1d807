"""Which categories and gases have a number and which a key, and the Party's reasons for NE and IE."""

from collections import defaultdict

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT, has_key
from auditor.facts.inventory import audited
from auditor.facts.records import Record
from auditor.subjects.keys.reasons import reason_for
from auditor.subjects.keys.rows import detailed_emissions, listed

_MEASURES = dict.fromkeys(("CO2", "CH4", "N2O", "SF6", "NF3"), "emissions")
_MEASURES |= dict.fromkeys(("HFCs", "PFCs", "Unspecified mix of HFCs and PFCs"), "emissions_co2e")


class Coverage(Record):
    """One category and gas in the latest year: a number or keys, and the method that the Party names."""

    category: str
    name: str
    gas: str
    year: int
    value: float | None
    """In kt of the gas; for a group of gases, in kt CO2 eq."""
    keys: str
    method: str = ""
    factor_type: str = ""
    key_category: bool | None = None


def completeness(filing: Filing, year: int) -> list[Coverage]:
    """The rows of the sectoral table below the total, with the method and key-category mark of their main category."""
    shown = [code for code in audited("names") if code.count(".") in (1, 2) and code not in audited("memo")]
    rows = []
    for category in shown:
        for gas, measure in _MEASURES.items():
            if entry := filing.entry(year, category, measure, gas=gas):
                method, factor = (filing.entry(year, category, name, gas=gas) for name in ("method", "factor_type"))
                mark = filing.entry(year, category, "key_category", gas=gas)
                rows.append(
                    Coverage(
                        category=category,
                        name=categories.NAMES[category],
                        gas=gas,
                        year=year,
                        value=entry.amount if entry.is_number else None,
                        keys=entry.keys or entry.text,
                        method=(method.text or method.keys) if method else "",
                        factor_type=(factor.text or factor.keys) if factor else "",
                        key_category=mark.text not in ("", "no") if mark else None,
                    )
                )
    return rows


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
