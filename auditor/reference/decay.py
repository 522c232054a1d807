"""IPCC defaults for first-order decay: k by climate and material, and the ranges of the other inputs."""

from collections import Counter
from functools import cache

from auditor.reference import landfill
from auditor.reference.editions import Default, Edition
from auditor.reference.files import load_csv
from auditor.reference.landfill import Region

BULK = ""


def decay_rate(edition: Edition, material: str, *zones: str) -> Default:
    """k for the first climate zone, with a range that spans all of them."""
    row = edition.rows("landfill", "decays_like").get(material, {}).get("row", material)
    tables = (landfill.table(edition, f"k {zone}") for zone in zones)
    rates = [table.get(row, table["bulk"]) for table in tables]
    ends = [end for rate in rates for end in (rate.low, rate.high) if end is not None]
    return Default(rates[0].source, rates[0].value, min(ends), max(ends))


def spread(edition: Edition, name: str) -> float:
    """The 95% range of an input, plus or minus, as a share of its value; 0 if the edition gives none."""
    found = landfill.table(edition, "spreads").get(name)
    return found.value if found else 0.0


@cache
def mcf_nearest(edition: Edition, site: str, value: float) -> Default:
    """The default, with its range, of the kind of site that an MCF stands for; between equals, the row's own."""
    kinds = (landfill.mcf(edition, site), *landfill.table(edition, "mcf").values())
    return min(kinds, key=lambda default: abs(default.value - value))


def doc_of_mixed_waste(edition: Edition, region: Region) -> Default:
    """A region's DOC, with the range that it has when each of its materials is at an end of its own."""
    carbon = doc_ranges(edition)
    central, low, high = (
        sum(region.composition.get(material, 0.0) * getattr(default, end) for material, default in carbon.items())
        for end in ("value", "low", "high")
    )
    doc = region.doc.value
    return Default(region.doc.source, doc, doc * low / central, doc * high / central)


@cache
def doc_across_regions(edition: Edition) -> Default:
    """The mean, lowest and highest of the regions' DOC."""
    mean, values = landfill.mean_region(edition).doc, [one.doc.value for one in landfill.regions(edition).values()]
    return Default(mean.source, mean.value, min(values), max(values))


@cache
def doc_ranges(edition: Edition) -> dict[str, Default]:
    """DOC by material, from the nearest edition that gives it a range."""
    own = {material: found for material, found in landfill.doc_by_material(edition).items() if found.high}
    return (doc_ranges(edition.extends) if edition.extends else {}) | own


@cache
def climate_belt_of(region: str) -> str:
    """Temperate or tropical, whichever most of the region's countries are; empty if none is known."""
    belts = Counter(row["climate_belt"] for row in load_csv("countries.csv") if row["region"] == region)
    return next((belt for belt, _ in belts.most_common() if belt), "")
