"""Where a Party's factors and figures per person stand among those of other Parties."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.engine.describe import place
from auditor.engine.filing import Entry, Filing, recovery
from auditor.engine.flags import Flag
from auditor.engine.stages import Repaired, Reported, cached_per_stage
from auditor.facts.inventory import audited
from auditor.facts.records import Notice
from auditor.reference import parties
from auditor.subjects import population
from auditor.subjects.peers.result import PeerComparison, PeerValue

FEWEST_PEERS = 5
MOST_YEARS_APART = 10
# Turns the median absolute deviation of a normal distribution into its standard deviation.
_MAD_TO_SIGMA = 1.4826
# Peers that share a default have no spread at all.
_LEAST_SPREAD = math.log(1.1)
_KG_PER_PERSON = 1000

PER_PERSON, PRINTED, PER_TONNE = "per person", "printed factor", "generation per tonne"


@dataclass(frozen=True)
class Yardstick:
    kind: str
    category: str
    unit: str
    measure: str = "emissions"
    gas: str = ""
    # In place of a gas.
    label: str = ""

    @property
    def name(self) -> str:
        kind = {PER_PERSON: "per capita", PRINTED: "factor", PER_TONNE: "generated per tonne"}.get(self.kind, self.kind)
        return f"{self.gas or self.label} {kind}"


@dataclass(frozen=True)
class Observation:
    party: str
    year: int
    value: float
    # The figure itself first.
    entries: tuple[Entry, ...]


@dataclass(frozen=True)
class Standing:
    yardstick: Yardstick
    own: Observation
    peers: list[Observation]

    @property
    def has_enough_peers(self) -> bool:
        return len(self.peers) >= FEWEST_PEERS

    @cached_property
    def median(self) -> float:
        return math.exp(np.median(self._logs))

    @property
    def score(self) -> float:
        """The distance from the median, in robust standard deviations of the logarithms."""
        spread = _MAD_TO_SIGMA * float(np.median(np.abs(self._logs - math.log(self.median))))
        return math.log(self.own.value / self.median) / max(spread, _LEAST_SPREAD)

    @cached_property
    def _logs(self) -> np.ndarray:
        return np.log([peer.value for peer in self.peers])


@cached_per_stage
def standings(stage: Repaired, filing_number: int) -> list[Standing]:
    """For the latest year that has its own tables."""
    if stage.peers is None:
        return []
    filing = stage.filings[filing_number]
    year = (stage.figures.own_years(filing_number) or filing.all_years)[-1]
    groups = peer_filings(stage.peers, filing).values()
    found = []
    for yardstick in (Yardstick(**entry) for entry in audited("compared_with_peers")):
        if own := _observe(stage, filing, yardstick, year):
            nearest = (_nearest(stage.peers, group, yardstick, year) for group in groups)
            found.append(Standing(yardstick, own, [peer for peer in nearest if peer]))
    return found


def peer_filings(peers: Reported, filing: Filing) -> dict[str, list[Filing]]:
    """By country, so that each counts once: never the Party itself, and never the EU beside a member."""
    own, groups = _country(filing), defaultdict(list)
    for other in peers.filings:
        groups[_country(other)].append(other)
    groups.pop(own, None)
    union = parties.EUROPEAN_UNION[0]
    if own == union:
        return {country: group for country, group in groups.items() if country not in _members([filing])}
    if union in groups and not _members(groups[union]).isdisjoint([own, *groups]):
        del groups[union]
    return dict(groups)


def _country(filing: Filing) -> str:
    party = filing.party
    return parties.EUROPEAN_UNION[0] if party.code in parties.EUROPEAN_UNION else party.country or party.code


def _members(unions: Iterable[Filing]) -> set[str]:
    with_britain = any("GBR" in parties.unions(union.submission)[0] for union in unions)
    return {*parties.european_union_members(), *["GBR"] * with_britain}


def _nearest(peers: Reported, group: list[Filing], yardstick: Yardstick, year: int) -> Observation | None:
    """The nearest year, the later of two as near, and of that the latest submission."""
    years = range(year - MOST_YEARS_APART, year + MOST_YEARS_APART + 1)
    latest_first = sorted(group, key=lambda filing: (-(filing.submission or 0), filing.party.code))
    for other_year in sorted(years, key=lambda other: (abs(other - year), -other)):
        for filing in latest_first:
            if found := _observe(peers, filing, yardstick, other_year):
                return found
            # A Party that gives a key for the year has no such source, whatever it had in other years.
            entry = filing.entry(other_year, yardstick.category, yardstick.measure, gas=yardstick.gas)
            if entry and entry.keys:
                return None
    return None


def _observe(stage: Reported, filing: Filing, yardstick: Yardstick, year: int) -> Observation | None:
    if not (entry := filing.positive(year, yardstick.category, yardstick.measure, gas=yardstick.gas)):
        return None
    value, others = entry.amount, []
    if yardstick.kind == PER_PERSON:
        # The reference comes first, because no rule has judged the figure that a peer gives.
        people = population.reference(stage, filing, year)
        value *= _KG_PER_PERSON / (people if people > 0 else population.as_filed(stage, filing, year))
    elif yardstick.kind == PER_TONNE:
        if not (waste := filing.positive(year, yardstick.category, "activity")):
            return None
        recovered = recovery(filing, year, yardstick.category)
        value = 1000 * (value + sum(each.amount for each in recovered)) / waste.amount
        others = [waste, *recovered]
    return Observation(filing.party.code, year, value, (entry, *others)) if 0 < value < math.inf else None


def build(stage: Repaired, filing: Filing, flags: Iterable[Flag]) -> list[PeerComparison]:
    others = stage.peers
    if others is None:
        return []
    outliers = {flag.figure for flag in flags if flag.rule.indicator == "distance_from_peers"}
    return [
        PeerComparison(
            category=standing.yardstick.category,
            figure=standing.yardstick.name,
            unit=standing.yardstick.unit,
            own=_value(stage, standing.own),
            peers=sorted((_value(others, peer) for peer in standing.peers), key=lambda peer: peer.value),
            median=standing.median if standing.has_enough_peers else None,
            score=standing.score if standing.has_enough_peers else None,
            outlier=standing.own.entries[0].id in outliers,
        )
        for standing in standings(stage, filing.number)
    ]


def _value(stage: Reported, found: Observation) -> PeerValue:
    figures = stage.figures
    cells = [place(figures, fact) for entry in found.entries for fact in figures.printed(entry.id)]
    return PeerValue(party=found.party, year=found.year, value=found.value, cells=cells)


def notices(stage: Repaired, filing: Filing) -> list[Notice]:
    """Says so when --peers was given and nothing could be compared."""
    if stage.peers is None or any(each.has_enough_peers for each in standings(stage, filing.number)):
        return []
    count = len(peer_filings(stage.peers, filing))
    cause = (
        f"{filing.party.name} was not compared with its peers: that takes {FEWEST_PEERS} other Parties with the "
        f"same figure, at most {MOST_YEARS_APART} years away. Other Parties in --peers: {count}."
    )
    remedy = "Give more Parties' workbooks, or a download from the UNFCCC Data Interface."
    return [Notice(severity="warning", cause=cause, remedy=remedy, party=filing.party.code)]
