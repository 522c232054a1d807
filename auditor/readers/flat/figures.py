"""From what a row and a header say about a figure to its fact."""

from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache

from auditor.errors import AuditorError
from auditor.facts.categories import NAMES, NATIONAL, SECTOR, is_under
from auditor.facts.fact import COLUMNS, Fact
from auditor.facts.keys import parse_keys
from auditor.facts.measures import MEASURES, RECOVERY, factor_unit
from auditor.readers import units
from auditor.readers.entries import Entry, read_entry
from auditor.readers.extracts import unescape
from auditor.readers.flat import fields, names
from auditor.readers.flat.names import Quantity
from auditor.readers.labels import show, squeezed

_VALUE = COLUMNS.index("value")
_GAS_IS_OPTIONAL = ("emissions_co2e", "report_emissions_co2e", "explanation", "allocation", "comment")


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
    if own.measure in ("composition", names.SITE) and units.is_mass(own.unit or row.unit):
        own = own._replace(measure="activity")
    elif own.measure == names.SITE and own.category and not (own.unit or row.unit):
        remedy = 'Add its unit, "(Gg)" or "(%)", or what it measures, such as "MCF".'
        raise AuditorError("The header names a type of site, but not what its figures are.", remedy)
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


def agreed_unit(in_header: str, in_row: str) -> str:
    size = units.factor("emissions", in_header)
    return _agreed("unit", in_row, in_header, size is not None and size == units.factor("emissions", in_row))


def entry(content: object, quantity: Quantity, decimal_mark: str) -> Entry:
    if MEASURES[quantity.measure].is_text and (text := fields.choice(show(content), quantity.measure)):
        return Entry(text=text, typed=show(content))
    if isinstance(content, str):
        fields.spelt_out(content)
    return read_entry(content, quantity.measure, quantity.unit, decimal_mark)


def extracted_fact(cells: Sequence[object], decimal_mark: str) -> Fact:
    """A row of an extract, in the order of its columns. It is a fact already, and keeps its file, sheet and cell."""
    words = [cell.strip() if isinstance(cell, str) else show(cell) for cell in cells]
    party, submission, year, table, category, item, measure, gas, typed_value, unit, keys, text, *place = words
    category, gas, kept_unit, unit = _figure(table, category, measure, gas, unit)
    value, text = None, unescape(text)
    if bool(typed_value) + bool(keys) + bool(text) != 1:
        raise AuditorError("A row of an extract must hold just one of a value, keys and text.", "Correct the row.")
    if MEASURES[measure].is_text and (chosen := fields.choice(text or typed_value or keys, measure)):
        keys, text = "", chosen
    elif typed_value:
        value, keys, text, *_ = read_entry(cells[_VALUE], measure, unit, decimal_mark)
    elif keys:
        keys, text = _keys_or_text(keys)
    filing = fields.party(party), fields.submission(submission), fields.year(year)
    figure = unescape(table), category, unescape(item), measure, gas
    return Fact._make((*filing, *figure, value, kept_unit, keys, text, *map(unescape, place)))


@lru_cache(maxsize=4096)
def _figure(table: str, category: str, measure: str, gas: str, unit: str) -> tuple[str, str, str, str]:
    """The category and gas of a row of an extract, the unit of its fact, and the unit of its value."""
    if measure not in MEASURES:
        raise fields.unknown("measure", measure, names.nearest_measure(measure[:200]), "Extract the facts again.")
    if table.startswith(("Table", "Summary")) and category in NAMES and not category.startswith(SECTOR):
        # The other sectors' tables have units of their own, recover any gas, and have a sector 6 that is not waste.
        return category, fields.gas(gas), unescape(unit), ""
    known = MEASURES[measure]
    if units.factor(measure, unit := unescape(unit)) is None:
        raise fields.unknown(f"unit of {measure}", unit, known.unit, "")
    category, gas = fields.category(unescape(category))[0] or known.category, fields.gas(gas)
    gas = gas_of(measure, category, gas) if measure in ("emissions", *RECOVERY) else gas
    return category, gas, known.unit or unit, unit


@lru_cache(maxsize=256)
def _keys_or_text(given: str) -> tuple[str, str]:
    return (keys, "") if (keys := parse_keys(given)) else ("", given)


def gas_of(measure: str, category: str, given: str) -> str:
    usual = MEASURES[measure].gas
    if measure in RECOVERY and given not in ("", usual) and not is_under(category, "1", "2"):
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
    if not printed or quantity.unit in ("", printed) or entry.value is None:
        return entry, quantity.unit or printed
    if (ratio := units.factor_ratio(quantity.unit, printed)) is None:
        raise AuditorError(f'"{quantity.unit[:80]}" is no known unit of this factor.', f"Give it in {printed}.")
    return entry._replace(value=float(Decimal(repr(entry.value)) * ratio)), printed
