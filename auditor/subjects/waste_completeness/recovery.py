"""Methane recovery that is not reported, or no longer."""

import math
from collections.abc import Iterator
from itertools import product

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Entry, Filing, ids_of, is_positive, keys_of, shown
from auditor.engine.indicators import Measurement, indicator
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT
from auditor.facts.measures import RECOVERY
from auditor.subjects.cross_checks.biogas import TJ_PER_KT_CH4, unclaimed_biogas
from auditor.subjects.keys.reasons import reason_for_recovery

_COLUMNS = ("flared", "energy_recovery")
_KINDS = {"5.A.1": "managed landfills", "5.B.2": "digesters", "5.D.1": "wastewater", "5.D.2": "wastewater"}
_ROWS = ("5.A.1.a", "5.A.1.b", "5.A.1.c", "5.A.2", "5.A.3", "5.B.2.a", "5.B.2.b", "5.D.1", "5.D.2", "5.D.3")


def _recovery(filing: Filing, year: int, row: str) -> list[Entry]:
    return [entry for measure in _COLUMNS if (entry := filing.entry(year, row, measure, gas="CH4"))]


def _in_use(filing: Filing, year: int, row: str) -> Entry | None:
    """The cell which shows that the row has gas to recover. Digesters have, wherever their leaks are counted."""
    emitted = filing.entry(year, row, "emissions", gas="CH4")
    is_active = filing.positive(year, row, "activity") or "IE" in keys_of(emitted)
    return emitted if is_positive(emitted) or (categories.is_under(row, "5.B.2") and is_active) else None


class Explained(Fields):
    explained: bool = described("Whether Table 9 has an entry for the NE of the recovery.")


class NoRecovery(Explained):
    kind: str = described("The source: managed landfills, digesters or wastewater.")
    flaring: str = described("The entry for flaring.")
    used: str = described("The entry for energy recovery.")
    emitted: str = described("The entry for the CH4 emissions.")
    denied: bool = described("Whether neither entry for recovery is NE.")
    biogas: float = described("The TJ of biogas in Table 1.A(b), if no waste table recovers any for energy; else 0.")
    biogas_as_methane: float = described("The same in kt of CH4.")
    ever_biogas: bool = described("Whether any year has such biogas.")


@indicator(
    needs="the recovery columns of managed landfills, digesters or wastewater", starts_from=RECOVERY, fields=NoRecovery
)
def recovery_absent(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """1 where managed landfills or digesters give no recovery in any year, or that of wastewater is NE; otherwise 0."""
    return (each for source in _KINDS for each in _absent(stage, filing, source))


def _absent(stage: Reported, filing: Filing, source: str) -> Iterator[Measurement]:
    years = stage.figures.own_years(filing.number)
    # The gas of industrial plants is often counted with that of domestic ones.
    rows = (source, "5.D.1") if source == "5.D.2" else (source,)
    entries = [entry for year in years for row in rows for entry in _recovery(filing, year, row)]
    if numbers := [entry for entry in entries if is_positive(entry)]:
        yield Measurement(numbers[-1].id, 0.0)
        return
    for year in years:
        row = next((row for row in (*categories.children(source), source) if _in_use(filing, year, row)), source)
        emitted, entries = _in_use(filing, year, row), _recovery(filing, year, row)
        if emitted is None or len(entries) < len(_COLUMNS) or not any(entry.keys for entry in entries):
            continue
        keys = set().union(*map(keys_of, entries))
        # An IE is followed elsewhere. Many wastewater plants recover nothing.
        asks = "NE" in keys or (not keys & {"IE", "C"} and _KINDS[source] != "wastewater")
        flared, used = entries
        biogas, unclaimed = unclaimed_biogas(stage, filing).get(year, (None, 0.0))
        shows = ids_of(*_recovery(filing, year, source), biogas)
        is_for_recovery = "NE" in keys and is_positive(emitted)
        reason = reason_for_recovery(stage, filing.number, row, "NE") if is_for_recovery else ABSENT
        fields = NoRecovery(
            kind=_KINDS[source],
            flaring=shown(flared, "kt"),
            used=shown(used, "kt"),
            emitted=shown(emitted, "kt"),
            denied="NE" not in keys,
            biogas=unclaimed,
            biogas_as_methane=unclaimed / TJ_PER_KT_CH4,
            ever_biogas=bool(unclaimed_biogas(stage, filing)),
            explained=reason != ABSENT,
        )
        # Only at landfills does the recovery decide the emissions, however they are estimated.
        size = emitted.amount * filing.gwps.ch4 if source == "5.A.1" else math.nan
        yield Measurement(
            used.id, float(asks), fields, cites=(flared.id, emitted.id), shows=shows, explanation=reason, size=size
        )


class Ended(Explained):
    last: float = described("The last figure, in kt.")
    last_year: int = described("Its year.")


@indicator(needs="flaring or energy recovery in two or more years", starts_from=RECOVERY, fields=Ended)
def recovery_ended(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """1 where recovery was a number and is a key up to the latest year, while the row still emits; otherwise 0."""
    for row, measure in product(_ROWS, _COLUMNS):
        series = {year: filing.entries(year, row, measure, gas="CH4")[0] for year in filing.years(row, measure, "CH4")}
        last_year = max((year for year, entry in series.items() if is_positive(entry)), default=None)
        if last_year is None or len(series) < 2:
            continue
        last = series[last_year]
        yield Measurement(last.id, 0.0)
        for year, entry in series.items():
            emitted, keys = filing.positive(year, row, "emissions", gas="CH4"), keys_of(entry)
            if year > last_year and keys and not keys & {"IE", "C"} and emitted:
                # With NE, the emissions may well be net of the recovery.
                size = math.nan if "NE" in keys else min(last.amount, emitted.amount) * filing.gwps.ch4
                reason = reason_for_recovery(stage, filing.number, row, "NE") if "NE" in keys else ABSENT
                fields = Ended(last=last.amount, last_year=last_year, explained=reason != ABSENT)
                yield Measurement(entry.id, 1.0, fields, cites=(last.id, emitted.id), explanation=reason, size=size)
