"""From what a row and a header say about a figure to its fact."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from auditor.errors import AuditorError
from auditor.facts.categories import NATIONAL, is_under
from auditor.facts.fact import Fact
from auditor.facts.keys import parse_keys
from auditor.facts.measures import MEASURES, RECOVERY, factor_unit
from auditor.readers import units
from auditor.readers.entries import Entry, read_entry
from auditor.readers.extracts import unescape
from auditor.readers.flat import fields, names
from auditor.readers.flat.names import Quantity
from auditor.readers.labels import show, squeezed

_TEXT_COLUMNS = ("table", "category", "item", "unit", "text", "file", "sheet", "cell", "typed", "typed_unit")
_GAS_IS_OPTIONAL = ("emissions_co2e", "explanation", "allocation", "comment")


def named_measure(text: str, row: Quantity) -> Quantity:
    """What a row's measure says, which must agree with the row's other cells."""
    if not text:
        raise AuditorError("The row names no measure.", "Fill in the measure in every row.")
    if not (own := names.quantity(text[:200])):
        remedy = "The documentation lists the measures."
        raise fields.unknown("measure", text, names.nearest_measure(text[:200]), remedy)
    _agreed("gas", own.gas, row.gas, same=False)
    _agreed("material", own.item, row.item, same=own.item == names.material(row.item))
    category = fields.category(own.category)[0]
    _agreed("category", category, row.category, same=is_under(category, row.category))
    return own


def completed(own: Quantity, row: Quantity) -> Quantity:
    """Join what a figure's header says with what its row says, and fill in the defaults."""
    unit = _agreed(
        "unit", own.unit, row.unit, units.factor(own.measure, own.unit) == units.factor(own.measure, row.unit)
    )
    measure = own.measure
    if measure == "emissions" and units.factor(measure, unit) is None and units.factor("emissions_co2e", unit):
        measure = "emissions_co2e"
    known = MEASURES[measure]
    if units.factor(measure, unit) is None:
        raise AuditorError(f'"{unit[:80]}" is no known unit of {known.label}.', units.remedy(measure, unit))
    category = fields.category(own.category)[0] or row.category or known.category
    category = NATIONAL if known.category == NATIONAL else category
    item = fields.item(own.item or row.item, measure)
    gas = own.gas or row.gas
    if known.gas and known.unit == "kt":
        gas = _agreed("gas", gas, names.gas_in(unit), gas == names.gas_in(unit))
    return Quantity(measure, category, item, gas_of(measure, category, gas), unit)


def entry(content: object, quantity: Quantity, decimal_mark: str) -> Entry:
    if MEASURES[quantity.measure].is_text and (text := fields.choice(show(content), quantity.measure)):
        return Entry(text=text, typed=show(content))
    if isinstance(content, str):
        fields.spelt_out(content)
    return read_entry(content, quantity.measure, quantity.unit, decimal_mark)


def extracted_fact(row: Sequence[object], columns: Mapping[str, int], decimal_mark: str) -> Fact:
    """A row of an extract, which is a fact already and keeps its own file, sheet and cell."""
    cells = {name: row[column] if column < len(row) else "" for name, column in columns.items()}
    words = {name: cell.strip() if isinstance(cell, str) else show(cell) for name, cell in cells.items()}
    texts = {name: unescape(words.get(name, "")) for name in _TEXT_COLUMNS}
    measure = words["measure"]
    if measure not in MEASURES:
        raise fields.unknown("measure", measure, names.nearest_measure(measure[:200]), "Extract the facts again.")
    if sum(map(bool, (words.get("value"), words.get("keys"), texts["text"]))) != 1:
        raise AuditorError("A row of an extract must hold just one of a value, keys and text.", "Correct the row.")
    if units.factor(measure, texts["unit"]) is None:
        raise fields.unknown(f"unit of {measure}", texts["unit"], MEASURES[measure].unit, "")
    fact = Fact(
        party=fields.party(words["party"]),
        submission=fields.submission(words.get("submission", "")),
        year=fields.year(words.get("year", "")),
        measure=measure,
        gas=fields.gas(words.get("gas", "")),
        value=None,
        **texts,
    )._replace(category=fields.category(texts["category"])[0] or MEASURES[measure].category)
    if chosen := fields.choice(fact.text or words.get("value") or words.get("keys", ""), measure):
        fact = fact._replace(text=chosen)
    elif words.get("value"):
        entry = read_entry(cells["value"], measure, fact.unit, decimal_mark)
        fact = fact._replace(value=entry.value, keys=entry.keys, text=entry.text)
    elif given := words.get("keys"):
        keys = parse_keys(given)
        fact = fact._replace(keys=keys, text="" if keys else given)
    gas = gas_of(measure, fact.category, fact.gas) if measure in ("emissions", *RECOVERY) else fact.gas
    return fact._replace(gas=gas, unit=MEASURES[measure].unit or fact.unit)


def gas_of(measure: str, category: str, given: str) -> str:
    usual = MEASURES[measure].gas
    if measure in RECOVERY and given not in ("", usual):
        raise AuditorError(f"Only {usual} is recovered, not {given}.", "Correct the gas.")
    if not usual:
        return given if measure in _GAS_IS_OPTIONAL else ""
    if given or measure in RECOVERY or is_under(category, "5.A"):
        return given or usual
    raise AuditorError(f"The row does not say which gas {category} is about.", 'Name it in a column "gas".')


def _agreed(what: str, first: str, second: str, same: bool) -> str:
    if first and second and not same and squeezed(first) != squeezed(second):
        raise AuditorError(f'The {what} is given both as "{first}" and as "{second}".', "Keep one.")
    return first or second


def in_printed_unit(entry: Entry, quantity: Quantity) -> tuple[Entry, str]:
    """A typed emission factor in the unit that its table prints, and that unit. The entry keeps what was typed."""
    printed = factor_unit(quantity.category, quantity.gas)
    if not (printed and quantity.unit) or entry.value is None:
        return entry, quantity.unit or printed
    if (ratio := units.factor_ratio(quantity.unit, printed)) is None:
        raise AuditorError(f'"{quantity.unit[:80]}" is no known unit of this factor.', f"Give it in {printed}.")
    return entry._replace(value=float(Decimal(repr(entry.value)) * ratio)), printed
