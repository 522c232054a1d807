"""Which categories and gases have a number, and which a key."""

from auditor.engine.filing import Filing
from auditor.facts import categories
from auditor.facts.inventory import audited
from auditor.facts.records import Record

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
