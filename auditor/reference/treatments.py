"""Tier 1 defaults for biological treatment, burning and wastewater."""

from functools import cache
from typing import Any

from auditor.reference.editions import Default
from auditor.reference.files import load_csv, load_yaml
from auditor.reference.papers import LIFECYCLE, LIFECYCLE_SOURCE

CARBON_SOURCE = f"IPCC 2006 Guidelines, as printed in {LIFECYCLE_SOURCE}, Table 5-3"


def factor(*names: str) -> Default:
    """The first of these factors that exists."""
    entry = next(table()["factors"][name] for name in names if name in table()["factors"])
    return Default(table()["sources"][entry["source"]], *entry["range"])


def fossil_carbon_by_material() -> dict[str, float]:
    """As a share of wet weight."""
    return {name: material["carbon"] * material["fossil"] for name, material in LIFECYCLE["materials"].items()}


@cache
def burned_composition(region: str) -> dict[str, float]:
    row = next(row for row in load_csv("burned_composition.csv") if row["region"] == region)
    return {material: float(share) for material, share in row.items() if material != "region"}


@cache
def table() -> dict[str, Any]:
    return load_yaml("treatments.yaml")
