"""The rows of the parameter sheet that give the wastewater estimate its inputs."""

from collections.abc import Iterator

from auditor.engine.filing import Filing
from auditor.reference.editions import Edition
from auditor.reference.treatments import wastewater
from auditor.subjects.wastewater.box import DOMESTIC, KINDS
from auditor.subjects.wastewater.pathways import default_bod

MEASURES = ("bod", "pathway_share")


def rows(edition: Edition) -> Iterator[tuple[str, str, str]]:
    """Measure, category and item."""
    yield "bod", DOMESTIC, ""
    for code, kind in KINDS.items():
        yield from (("pathway_share", code, name) for name in wastewater(edition, f"{kind}_mcf"))


def guide(
    filing: Filing, edition: Edition, measure: str, code: str, pathway: str
) -> tuple[str, float | None, float | None, float | None]:
    """A source, a default and its range. A share has no default, so its source names the MCF that goes with it."""
    if measure == "bod" and (found := default_bod(edition, filing)):
        place, bod = found
        return f"Default for {place}. {bod.source}", bod.value, bod.low, bod.high
    mcf = wastewater(edition, f"{KINDS.get(code)}_mcf").get(pathway)
    return f"Its MCF is {mcf.value:g}. {mcf.source}" if mcf else "", None, None, None
