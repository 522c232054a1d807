"""A Party's figures against those of its peers."""

import math
from collections.abc import Iterator

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing, ids_of, recovery
from auditor.engine.indicators import Measurement, indicator
from auditor.engine.stages import Repaired
from auditor.facts.equations import equation
from auditor.subjects.peers import standings
from auditor.wording import number


class Peers(Fields):
    figure: str = described("What is compared, in words.")
    kind: str = described("Its kind: per person, printed factor or generation per tonne.")
    figure_unit: str = described("Its unit.")
    own: float = described("The Party's figure.")
    median: float = described("The median of the peers.")
    lowest: float = described("The lowest figure of a peer.")
    highest: float = described("The highest figure of a peer.")
    times_apart: float = described("The larger of the Party's figure and the median, over the smaller.")
    comparison: str = described("The Party's figure against the median, in words.")
    peers: int = described("The number of peers.")
    peer_years: str = described("The years of their figures.")


@indicator(needs=f"the same figure from {standings.FEWEST_PEERS} other Parties (--peers)", fields=Peers)
def distance_from_peers(stage: Repaired, filing: Filing) -> Iterator[Measurement]:
    """The distance from the peers' median, in robust standard deviations on a log scale."""
    return (_record(filing, each) for each in standings.standings(stage, filing.number) if each.has_enough_peers)


def _record(filing: Filing, standing: standings.Standing) -> Measurement:
    yardstick, own = standing.yardstick, standing.own
    ratio = own.value / standing.median
    values, years = [peer.value for peer in standing.peers], {peer.year for peer in standing.peers}
    emission = filing.entry(own.year, yardstick.category, "emissions", gas=yardstick.gas or "CH4")
    gap = (emission.amount if emission else math.nan) * abs(1 - 1 / ratio) * filing.gwps.of(yardstick.gas or "CH4")
    behind = [*own.entries[1:], emission]
    if yardstick.kind == standings.PRINTED:
        basis = equation(yardstick.category, yardstick.gas).activity
        behind += filing.entries(own.year, yardstick.category, basis)[:1]
        behind += recovery(filing, own.year, yardstick.category) if yardstick.gas == "CH4" else []
    fields = Peers(
        own=own.value,
        median=standing.median,
        lowest=min(values),
        highest=max(values),
        times_apart=max(ratio, 1 / ratio),
        figure=yardstick.name,
        kind=yardstick.kind,
        figure_unit=yardstick.unit,
        comparison=f"{number(ratio, 2)} times" if ratio >= 1 else f"{number(100 * ratio, 2)}% of",
        peers=len(values),
        peer_years=str(min(years)) if len(years) == 1 else f"{min(years)} to {max(years)}",
    )
    # The peers' median is no estimate for this Party, so the gap to it ranks the finding and is no effect.
    return Measurement(own.entries[0].id, standing.score, fields, cites=ids_of(*behind), size=gap)
