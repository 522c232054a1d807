"""Try a figure, and keep it as a technical correction. The inputs stand in the address."""

from collections.abc import Mapping
from typing import NamedTuple

from flask import Blueprint, Response, abort, request, url_for

from auditor.app import web
from auditor.app.parameters import as_printed
from auditor.app.plot import plots
from auditor.facts import categories
from auditor.facts.figures import tuples
from auditor.facts.measures import FRACTION, GREENHOUSE_GASES, MEASURES
from auditor.result import Audit
from auditor.review import corrections, form
from auditor.review.corrections import correction_entry
from auditor.review.entries import new_entry
from auditor.subjects.corrections.change import INPUTS, LABELS, LANDFILLS, unit_of
from auditor.subjects.corrections.result import Correction
from auditor.subjects.corrections.submitted import Submitted
from auditor.wording import number, unit_in_words, year_spans

blueprint = Blueprint("figure", __name__, url_prefix=web.IN_REVIEW)
_WITH_A_GAS = ("ief", "emissions")


class Choices(NamedTuple):
    """What the form offers, given what is chosen above it."""

    cells: dict[str, str]
    rows: dict[str, str]
    measures: dict[str, str]
    gases: list[str]
    units: list[str]
    reported: str

    @property
    def meant(self) -> dict[str, str]:
        return self.cells | {"value": as_printed(self.cells["value"])}


@blueprint.get("/figure")
def show() -> Response:
    audit = web.review().record.apply(web.ready().audit)
    choices = _choices(audit, request.args)
    tried = corrections.try_correction(audit, choices.meant) if choices and choices.cells["value"] else None
    return web.page(
        "figure.html",
        audit=audit,
        choices=choices,
        tried=tried,
        for_all_years=_for_all_years(audit, tried) if tried else "",
        plots=plots(tried, audit.submitted_figures.near(tried.category)) if tried and tried.years else None,
        finding=next((each for each in audit.findings if each.id == request.args.get("id")), None),
        edited=next((each for each in audit.corrections if each.entry == request.args.get("replaces")), None),
        suggestions=[] if tried else web.ready().snapshot.suggestions,
        address_of=address_of,
    )


def address_of(correction: Correction) -> str:
    cells = {name: f"{value:.12g}" if isinstance(value, float) else value for name, value in correction.typed.items()}
    query: dict[str, str] = {name: cells[name] for name in ("value", "unit") if name in cells}
    query |= {"row": f"{correction.category}|{correction.item}", "measure": correction.measure, "gas": correction.gas}
    query |= {"years": year_spans(correction.input_years), "id": correction.id, "replaces": correction.entry}
    query |= {} if correction.entry else {"reason": correction.reason}
    return url_for("figure.show", **{name: value for name, value in query.items() if value != ""})  # type: ignore[arg-type]


def _for_all_years(audit: Audit, tried: Correction) -> str:
    """Its address, if it can be computed so. Some years of a landfill need a model of decay; all years need none."""
    if tried.years or tried.is_impossible or not tried.input_years:
        return ""
    wider = corrections.try_correction(audit, {**tried.typed, "years": ""})
    return address_of(wider.model_copy(update={"entry": request.args.get("replaces", "")})) if wider.years else ""


def _choices(audit: Audit, given: Mapping[str, str]) -> Choices | None:
    """A choice that does not fit those above it gives way to the first that does."""
    submitted = audit.submitted_figures
    with_numbers = {key[1:3] for key, entry in submitted.entries.items() if entry.is_number} & set(submitted.rows)
    for others in submitted.others.values():
        emitting = others[others["measure"].eq("emissions") & others["amount"].notna()]
        with_numbers.update(tuples(emitting.drop_duplicates(["category", "item"]), "category", "item"))
    own = [row for row in sorted({*submitted.rows, *with_numbers}) if categories.main_category(row[0]) in INPUTS]
    # A row of keys alone is offered too, for it may be the very thing that is missing.
    rows = {"|".join(row): categories.row_name(*row) + ("" if row in with_numbers else " (no figures)") for row in own}
    if not rows:
        return None
    category, _, item = given.get("row", "").partition("|")
    if categories.main_category(category) in INPUTS:
        rows.setdefault(f"{category}|{item}", categories.row_name(category, item))
    else:
        category, item = own[0]
    main, submitted = categories.main_category(category), submitted.near(category)
    default = "doc" if main == LANDFILLS else "ief"
    measure = given.get("measure", "") if given.get("measure") in INPUTS[main] else default
    emitted = {key[4] for key in submitted.entries if key[1:4] == (category, item, "emissions")}
    gases = [gas for gas in submitted.gwps if gas in emitted] or list(GREENHOUSE_GASES)
    gases = sorted(gases, key=lambda gas: gas != "CH4" and main in categories.MAIN) if measure in _WITH_A_GAS else []
    gas = given.get("gas", "") if given.get("gas") in gases else next(iter(gases), "")
    unit = unit_of(submitted, (category, item), measure, gas)
    units = [*filter(None, [unit]), *["%"] * (unit == FRACTION), "% change", "times"]
    units = units if measure in MEASURES else ["%", FRACTION]
    # An unusual unit may come with a correction from findings.xlsx.
    units += [given["unit"]] if given.get("value") and given.get("unit") not in (None, "", *units) else []
    cells = {"category": category, "item": item, "measure": measure, "gas": gas}
    cells |= {name: given.get(name, "").strip() for name in ("id", "years", "value", "reason")}
    cells["unit"] = given["unit"] if given.get("unit") in units else units[0]
    measures = {name: LABELS[name][0].upper() + LABELS[name][1:] for name in INPUTS[main]}
    return Choices(cells, rows, measures, gases, units, _reported(submitted, cells, unit))


def _reported(submitted: Submitted, cells: dict[str, str], unit: str) -> str:
    row = cells["category"], cells["item"]
    for year in reversed(submitted.years):
        for gas in dict.fromkeys((cells["gas"], "", "CH4")):
            if (entry := submitted.entry(year, row, cells["measure"], gas)) and (entry.is_number or entry.keys):
                amount = f"{number(entry.amount)} {unit_in_words(unit)}".removesuffix(f" {FRACTION}")
                return f"Reported for {year}: {amount if entry.is_number else entry.keys}"
    return ""


@blueprint.post("/corrections")
def keep() -> Response:
    record = web.review().record
    audit = record.apply(web.ready().audit)
    choices = _choices(audit, request.form) or abort(400)
    edited = None if "beside" in request.form else request.form.get("replaces")
    replaces = [each.entry for each in audit.corrections if each.entry == edited]
    record.append([entry := correction_entry(audit, choices.meant, web.author(), replaces)])
    kept = next((each for each in record.apply(web.ready().audit).corrections if each.entry == entry.id), None)
    go = address_of(kept) if kept else url_for(".show")
    return web.done(f"Kept as correction {kept.number if kept else ''}. It is in the documents.", [entry.id], go)


@blueprint.post("/corrections/remove")
def remove() -> Response:
    record, listed = web.review().record, form.CORRECTIONS
    standing = record.state(web.ready().audit).standing(listed.kind)
    digests = {each.id: listed.digest(each.value) for each in standing if isinstance(each.value, dict)}
    # One that was kept twice shows once.
    alike = tuple(key for key, digest in digests.items() if digest == digests.get(request.form["entry"]))
    record.append([entry := new_entry("drop", "", web.author(), replaces=alike or abort(404))])
    return web.done("The correction is removed.", [entry.id])
