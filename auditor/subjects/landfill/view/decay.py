"""First-order decay, arranged for sentences and tables."""

from auditor.facts import measures
from auditor.groups import by_key
from auditor.subjects.landfill.result import Decay, DecayParameter
from auditor.wording import listing, year_spans
from auditor.yaml_files import load_beside

INPUTS = load_beside(__file__)["inputs"]


def caveats(decay: Decay) -> dict[str, list[int]]:
    """Each sentence once, with its years."""
    sentences = ((sentence, row.year) for row in decay.years for sentence in row.caveat.removesuffix(".").split(". "))
    return by_key((f"{sentence}.", year) for sentence, year in sentences if sentence)


def history(decay: Decay) -> list[str]:
    """A sentence for each origin of the deposits."""
    wording = {
        "sheet": "The amounts of waste for {} are taken from the parameter sheet.",
        "tables": "The amounts of waste for {} are taken from the reporting tables.",
        "backfilled": f"The amounts for {{}} are extrapolated from the first known amount, using {decay.backfill}.",
        "interpolated": "The amounts for {} are interpolated.",
        "carried on": "The amounts for {} are assumed to equal the last known amount.",
    }
    years = {origin: [row.year for row in decay.history if row.origin == origin] for origin in wording}
    return [wording[origin].format(year_spans(found)) for origin, found in years.items() if found]


def position(value: float | None, low: float | None, high: float | None) -> str:
    if value is None or low is None or high is None:
        return ""
    # Parties often sit exactly on a default or on the end of its range.
    slack = 1e-6 * abs(value)
    return "below" if value < low - slack else "above" if value > high + slack else "within"


def applies_to(parameter: DecayParameter) -> str:
    return "; ".join(filter(None, (listing(parameter.materials), listing(parameter.sites))))


def parameter_name(parameter: DecayParameter) -> str:
    unit = "" if parameter.unit == measures.FRACTION else f" ({parameter.unit})"
    return INPUTS[parameter.name] + unit


def parameter_groups(decay: Decay) -> list[list[DecayParameter]]:
    """The rows of a parameter that share their origin, so that it is printed once."""
    return list(by_key(((row.name, row.source), row) for row in decay.parameters).values())
