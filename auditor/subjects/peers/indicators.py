"""A Party's figures against those of its peers."""

import math
from dataclasses import replace

from auditor.engine.filing import Filing, recovery
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Repaired
from auditor.subjects.peers import standings
from auditor.wording import number

_COLUMNS = {
    **dict.fromkeys(("own", "median", "lowest", "highest", "times_apart"), math.nan),
    **dict.fromkeys(("figure", "kind", "figure_unit", "comparison", "peer_years"), ""),
    "peers": 0,
    "gap_co2e": math.nan,
}


@indicator(needs=f"the same figure from {standings.FEWEST_PEERS} other Parties (--peers)")
def distance_from_peers(stage: Repaired) -> Measured:
    """The distance from the peers' median, in robust standard deviations on a log scale."""
    records = (
        _record(filing, standing)
        for filing in stage.filings
        for standing in standings.standings(stage, filing.number)
        if standing.has_enough_peers
    )
    measured = gathered(stage, records, _COLUMNS)
    rows = measured.rows
    # The peers' median is no estimate for this Party, so the gap to it sets a floor and is not reported as an effect.
    size = (rows["gap_co2e"] / stage.threshold(rows)).fillna(math.inf)
    return replace(measured, rows=rows.assign(gap_over_threshold=size))


def _record(filing: Filing, standing: standings.Standing) -> Measurement:
    yardstick, own = standing.yardstick, standing.own
    ratio = own.value / standing.median
    values, years = [peer.value for peer in standing.peers], {peer.year for peer in standing.peers}
    emission = filing.entry(own.year, yardstick.category, "emissions", gas=yardstick.gas or "CH4")
    gap = math.nan
    if emission and emission.is_number:
        gap = emission.amount * abs(1 - 1 / ratio) * filing.gwps.of(yardstick.gas or "CH4")
    behind = [*own.entries[1:], *filter(None, [emission])]
    if yardstick.kind == standings.PRINTED:
        basis = "effluent_nitrogen" if yardstick.unit.endswith("kg N") else "activity"
        behind += filing.entries(own.year, yardstick.category, basis)[:1]
        behind += recovery(filing, own.year, yardstick.category) if yardstick.gas == "CH4" else []
    fields = {
        "gap_co2e": gap,
        "own": own.value,
        "median": standing.median,
        "lowest": min(values),
        "highest": max(values),
        "times_apart": max(ratio, 1 / ratio),
        "figure": yardstick.name,
        "kind": yardstick.kind,
        "figure_unit": yardstick.unit,
        "comparison": f"{number(ratio, 2)} times" if ratio >= 1 else f"{number(100 * ratio, 2)}% of",
        "peers": len(values),
        "peer_years": str(min(years)) if len(years) == 1 else f"{min(years)} to {max(years)}",
    }
    return Measurement(own.entries[0].id, standing.score, fields, cites=tuple(entry.id for entry in behind))
