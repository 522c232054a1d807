"""What a reviewer expects to find, and the tables do not give."""

import re
from collections.abc import Iterator
from itertools import permutations, product
from typing import NamedTuple

from auditor.engine.filing import Entry, Filing, is_positive, keys_of, shown
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported, cached_per_stage, thresholds
from auditor.engine.statements import Statement, said
from auditor.facts import categories, tables
from auditor.facts.keys import NOTHING
from auditor.reference.parties import EUROPEAN_UNION
from auditor.subjects.keys.rows import Emission, detailed_emissions, listed


@indicator(needs="a number for emissions, in a row with activity data or an MCF")
def key_behind_emissions(stage: Reported) -> Measured:
    """1 where emissions are a number, and their activity data or MCF is NE, NA or IE; otherwise 0."""
    rows = detailed_emissions(stage)
    cells = listed(rows[(rows["amount"] > 0) & rows["table"].ne(tables.SECTORAL)])
    # The gas that weighs most speaks for a row.
    cells.sort(key=lambda cell: cell.amount * stage.filings[cell.filing].gwps.of(cell.gas))
    found = {each.fact: each for cell in cells for each in _behind(stage, cell)}
    defaults = {"emitted": 0.0, "emitted_gas": "", "matters": False, "goes_on": False, "last_year": 0, "last": ""}
    return gathered(stage, found.values(), defaults | {"co_discharge": 0.0})


def _behind(stage: Reported, cell: Emission) -> Iterator[Measurement]:
    filing = stage.filings[cell.filing]
    is_landfill = cell.category.startswith("5.A")
    if cell.of_plants or (
        cell.gas == "CO2" and (is_landfill or categories.is_under(cell.category, *categories.BIOGENIC))
    ):
        return
    # A closed site takes no waste, and NO elsewhere is a plain contradiction.
    wanted = {cell.activity_measure: {"NE"} if is_landfill else {"NE", "NA", "IE"}}
    if is_landfill and filing.party.code not in EUROPEAN_UNION:
        wanted["mcf"] = {"NE", "NA", "IE", "NO"}
    for measure, keys in wanted.items():
        entry = filing.entry(cell.year, cell.category, measure, cell.row)
        if entry and keys_of(entry) & keys and "C" not in keys_of(entry):
            yield Measurement(entry.id, 1.0, _circumstances(stage, cell, measure, keys), cites=(cell.id,))
        elif entry:
            yield Measurement(entry.id, 0.0)


def _circumstances(stage: Reported, cell: Emission, measure: str, keys: set[str]) -> dict[str, object]:
    filing = stage.filings[cell.filing]
    latest = filing.entry(stage.span(filing)[1], cell.category, measure, cell.row)
    fields: dict[str, object] = {
        "emitted": cell.amount,
        "emitted_gas": cell.gas,
        "matters": _ever_matters(stage, filing, cell.category, cell.item, cell.gas),
        "goes_on": bool(keys_of(latest) & keys),
    }
    for year in reversed([year for year in filing.all_years if year < cell.year]):
        entry = filing.entry(year, cell.category, measure, cell.row)
        if entry and is_positive(entry):
            fields |= {"last_year": year, "last": shown(entry, "" if measure == "mcf" else "kt")}
            break
    factor = filing.entry(cell.year, "5.D", "industrial_protein_factor")
    if factor and is_positive(factor) and (cell.source, cell.gas) == ("5.D.2", "N2O"):
        fields["co_discharge"] = factor.amount
    return fields


@cached_per_stage
def _ever_matters(stage: Reported, filing: Filing, category: str, item: str, gas: str) -> bool:
    """Whether the emissions exceed the threshold in any year. Without one, nothing shows them to be small."""
    for year, threshold in thresholds(stage, filing).items():
        entry = filing.entry(year, category, "emissions", item, gas)
        if entry and entry.is_number and not entry.amount * filing.gwps.of(gas) <= threshold:
            return True
    return False


class _Source(NamedTuple):
    name: str
    # It is absent if the methane of all these rows is NO. The finding points at the first.
    rows: tuple[str, ...]
    # The phrases by which the Party's text would speak of it.
    phrases: tuple[str, ...] = ()
    # Poorer countries may well lack it.
    annex_i_only: bool = False


_USUAL_SOURCES = (
    _Source("unmanaged landfills", ("5.A.2", "5.A.3"), ("unmanaged", "dump", "illegal + landfill", "uncontrolled")),
    _Source("composting", ("5.B.1",), ("compost",), annex_i_only=True),
    _Source(
        "incineration of industrial, hazardous or clinical waste or of sludge",
        ("5.C.1.b.ii", "5.C.1.a.ii"),
        tuple(
            f"{waste} + incinerat" for waste in ("sludge", "clinical", "medical", "hospital", "hazardous", "industrial")
        ),
        annex_i_only=True,
    ),
    _Source("domestic wastewater", ("5.D.1",)),
    _Source("industrial wastewater", ("5.D.2",)),
)
_EMIT_METHANE = ("5.A.1", "5.A.2", "5.B.1", "5.B.2", "5.C.1", "5.C.2", "5.D.1", "5.D.2")
# A sentence that denies the source, or says that another row holds it.
_ACCOUNTED_FOR = re.compile(
    r"\bno (\w+ ){0,2}(unmanaged|dump|illegal|compost|incinerat)|not? (occur|exist|practi[cs]ed|incinerated|allowed)"
    r"|no longer|\bbann|prohibit|energy|(included|reported) (in|under)",
    re.IGNORECASE,
)


@indicator(needs="the rows of Tables 5.A to 5.D")
def usual_source_absent(stage: Reported) -> Measured:
    """1 where a source that nearly every Party has is NO in all years; otherwise 0."""
    found = (each for filing in stage.filings for source in _USUAL_SOURCES for each in _absent(stage, filing, source))
    words = dict.fromkeys(("usual_source", "sentence", "sentence_at", "landfill_methane"), "")
    return gathered(stage, found, words | {"spoken_of": False})


def _absent(stage: Reported, filing: Filing, source: _Source) -> Iterator[Measurement]:
    own_years = stage.figures.own_years(filing.number)
    years = [year for year in own_years if filing.entry(year, source.rows[0], "emissions", gas="CH4")]
    if not years or (source.annex_i_only and not filing.party.annex_i):
        return

    def cells(year: int) -> list[Entry]:
        figures = (("activity", ""), ("emissions", "CH4"), ("emissions", "CO2"))
        entries = (filing.entry(year, row, measure, gas=gas) for row in source.rows for measure, gas in figures)
        return [entry for entry in entries if entry]

    def says_none(entry: Entry) -> bool:
        return bool(entry.keys) and keys_of(entry) <= NOTHING

    if not all(says_none(entry) for year in years for entry in cells(year)):
        yield Measurement(cells(years[-1])[0].id, 0.0)
        return
    fields: dict[str, object] = {"usual_source": source.name}
    if sentence := _spoken_of(stage, filing, source):
        place = " ".join(stage.figures.column(name)[sentence.fact] for name in ("sheet", "cell"))
        fields |= {"spoken_of": True, "sentence": sentence.text, "sentence_at": place.strip()}
    for year in years:
        (first, *others), managed = cells(year), filing.entry(year, "5.A.1", "emissions", gas="CH4")
        cited = tuple(entry.id for entry in others)
        if not categories.is_under(source.rows[0], "5.A"):
            yield Measurement(first.id, 1.0, fields, cites=cited)
        elif managed and is_positive(managed):
            methane = {"landfill_methane": shown(managed, "kt")}
            yield Measurement(first.id, 1.0, fields | methane, cites=cited, shows=(managed.id,))


def _spoken_of(stage: Reported, filing: Filing, source: _Source) -> Statement | None:
    """A sentence that takes the source for granted, unless another on its rows accounts for it."""
    sentences = said(stage, filing, source.phrases)
    denied = [each for each in sentences if _ACCOUNTED_FOR.search(each.text)]
    if any(each.concerns(source.rows[0]) for each in denied):
        return None
    return next((each for each in sentences if each not in denied), None)


@indicator(needs="the rows of Tables 5.A to 5.D")
def source_all_not_applicable(stage: Reported) -> Measured:
    """1 where both the activity data and the CH4 of a source that emits methane are NA; otherwise 0."""
    rows = stage.figures.select("emissions", gas="CH4", derived=True)
    rows = rows[rows["category"].isin(_EMIT_METHANE) & rows["item"].eq("")]
    rows = stage.figures.beside(rows, "waste", "activity")
    return Measured(rows, value=rows["keys"].eq("NA") & rows["waste_keys"].eq("NA"))


@indicator(needs="landfill methane, and the memo items of Table 5")
def stored_carbon_absent(stage: Reported) -> Measured:
    """1 where landfills emit and a memo item on stored carbon is NE, NO or NA; otherwise 0."""

    def measurements(filing: Filing) -> Iterator[Measurement]:
        for year in stage.figures.own_years(filing.number):
            emitted = filing.entry(year, "5.A", "emissions", gas="CH4")
            for category in categories.MEMO if emitted and is_positive(emitted) else ():
                if memo := filing.entry(year, category, "emissions", gas="CO2"):
                    # A year without deposits adds nothing to the store.
                    adds = category == categories.MEMO[0] or is_positive(filing.entry(year, "5.A", "activity"))
                    absent = adds and bool(memo.keys) and keys_of(memo) <= {"NE", *NOTHING}
                    yield Measurement(memo.id, float(absent))

    return gathered(stage, (each for filing in stage.filings for each in measurements(filing)), {})


@indicator(needs="a tonnage of municipal waste in Table 5.C", starts_from=("activity",))
def municipal_part_absent(stage: Reported) -> Measured:
    """1 where one part of burned municipal waste, biogenic or not, is a number and the other NO; otherwise 0."""

    def measurements(filing: Filing) -> Iterator[Measurement]:
        for year, practice in product(stage.figures.own_years(filing.number), categories.children("5.C")):
            for code, other_code in permutations((f"{practice}.a.i", f"{practice}.b.i")):
                own, other = filing.entry(year, code, "activity"), filing.entry(year, other_code, "activity")
                if own and other and is_positive(other):
                    emitted = filing.entry(year, code, "emissions", gas="CO2")
                    absent = bool(own.keys) and keys_of(own) <= NOTHING and not is_positive(emitted)
                    fields = {"other": other.amount, "other_row": other_code}
                    yield Measurement(own.id, float(absent), fields, cites=(other.id,))

    found = (each for filing in stage.filings for each in measurements(filing))
    return gathered(stage, found, {"other": 0.0, "other_row": ""})


@indicator(needs="fossil CO2 from open burning, and a national total", starts_from=("activity",))
def open_burning_without_biogenic(stage: Reported) -> Measured:
    """Where no biogenic waste is burned in the open, the fossil CO2 of open burning over the threshold; otherwise 0."""

    def measurements(filing: Filing) -> Iterator[Measurement]:
        for year in stage.figures.own_years(filing.number):
            own, burned = (filing.entry(year, code, "activity") for code in ("5.C.2.a", "5.C.2.b"))
            emitted = filing.entry(year, "5.C.2.b", "emissions", gas="CO2")
            if own and burned and emitted and is_positive(burned) and is_positive(emitted):
                # Municipal waste is the matter of `municipal_part_absent`.
                is_municipal = is_positive(filing.entry(year, "5.C.2.b.i", "activity"))
                absent = bool(own.keys) and keys_of(own) <= NOTHING and not is_municipal
                size = absent * emitted.amount / thresholds(stage, filing)[year]
                fields = {"burned": burned.amount, "emitted": emitted.amount}
                yield Measurement(own.id, size, fields, cites=(burned.id, emitted.id))

    found = (each for filing in stage.filings for each in measurements(filing))
    return gathered(stage, found, {"burned": 0.0, "emitted": 0.0})
