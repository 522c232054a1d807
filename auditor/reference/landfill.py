"""IPCC defaults for landfills: carbon by material, MCF by kind of site, and the regional tables."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from statistics import fmean

from auditor.facts.measures import MATERIALS
from auditor.reference import editions
from auditor.reference.editions import Default, Edition
from auditor.reference.values import reference

_REGIONAL = ("generation", "fraction_landfilled", "regional_doc")


@dataclass(frozen=True)
class Region:
    name: str
    # The region of 2006 that it is, or is a part of.
    whole: str
    # Shares of wet weight, as printed: they may lack materials, and need not add up to 1.
    composition: dict[str, float]
    composition_source: str
    # In tonnes a person a year.
    generation: Default
    fraction_landfilled: Default
    doc: Default


def table(edition: Edition, name: str) -> dict[str, Default]:
    return edition.defaults("landfill", name)


def parameter(edition: Edition, measure: str, material: str = "") -> Default:
    return table(edition, f"{measure}_by_material").get(material) or table(edition, "parameters")[measure]


def doc_by_material(edition: Edition) -> dict[str, Default]:
    """DOC as a share of wet weight, for the materials that degrade."""
    return table(edition, "doc")


def mcf(edition: Edition, site: str, annex_i: bool = False) -> Default:
    for_annex_i = table(edition, "parameters").get("annex_i_mcf") if annex_i else None
    return for_annex_i or table(edition, "mcf")[edition.rows("landfill", "sites")[site]["default"]]


def mcf_span(edition: Edition, site: str) -> tuple[float, float]:
    """The lowest and highest default of the kinds of site that a category can hold."""
    values = [each.value for each in reference(edition, site, "mcf").defaults]
    return min(values), max(values)


def region_names() -> list[str]:
    """Those that a Party can name, under any edition."""
    return list(editions.edition("ipcc-2006").rows("landfill", "composition"))


@cache
def regions(edition: Edition) -> dict[str, Region]:
    return {name: _region(edition, name) for name in region_names()}


def region_of(edition: Edition, name: str, country: str = "") -> Region | None:
    """By its name in any case; or the part of it in which the country lies, where the edition splits it."""
    whole = next((found for found in regions(edition).values() if found.name.casefold() == name.casefold()), None)
    for part, row in edition.rows("landfill", "subregions").items():
        if whole and row["part_of"] == whole.name and country in row["countries"]:
            return _region(edition, part, whole.name)
    return whole


@cache
def mean_region(edition: Edition) -> Region:
    """For a Party of no known region, such as a fictional one."""
    known = regions(edition).values()
    columns = zip(*((region.generation, region.fraction_landfilled, region.doc) for region in known), strict=True)
    means = (Default(sources(column), fmean(default.value for default in column)) for column in columns)
    return Region(f"an unknown region (the mean of the {len(known)} regions)", "", {}, "", *means)


def sources(defaults: Iterable[Default]) -> str:
    return "; ".join(dict.fromkeys(default.source for default in defaults))


@cache
def _region(edition: Edition, *names: str) -> Region:
    """Each figure is that of the first name which has one."""
    compositions = edition.rows("landfill", "composition")
    row = next(compositions[name] for name in names if name in compositions)
    shares = {material: round(row[material] / 100, 3) for material in MATERIALS if material in row}
    tables = (table(edition, name) for name in _REGIONAL)
    figures = (next(filter(None, map(rows.get, names))) for rows in tables)
    return Region(names[0], names[-1], shares, row["source"], *figures)
