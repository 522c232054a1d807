"""A single year that does not belong in its series: last year's figure again, or one that leaves a smooth line."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from auditor.engine.filing import Entry, Filing
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported, cached_per_stage, thresholds
from auditor.facts import categories, tables
from auditor.facts.measures import GREENHOUSE_GASES, RECOVERY
from auditor.facts.resolve import DERIVED
from auditor.subjects.series.steps import ACTIVITY
from auditor.subjects.series.terms import Source, Terms, at_stake, sources
from auditor.wording import number

# Category, item, measure and gas.
Figure = tuple[str, str, str, str]
_FEWEST_YEARS = 8
# A series moves if this share of its years differ from the year before.
_MOVES = 0.7
_LONGEST_REPEAT = 3
# No series counts as smoother than this, as a share, so that rounding in a constant factor is no departure.
_LEAST_ROUGHNESS = 0.0003
_NEAR_YEARS = 6
_FACTOR_MOVES = 0.005
_DIGITS = 4
# What a departure leaves unexplained in the years beside it, as a share of it. A lasting step leaves a half.
_CLEAN, _NOT_A_STEP = 0.25, 0.42


@cached_per_stage
def _typed(stage: Reported, filing: Filing) -> dict[Figure, dict[int, Entry]]:
    """The long series of the figures that a person types: those that sum no others."""
    series: dict[Figure, dict[int, Entry]] = defaultdict(dict)
    undated = stage.figures.column("for_all_years")
    figures = filing.every("emissions", *ACTIVITY, *RECOVERY, under=categories.MAIN)
    for (year, category, item, measure, gas), entries in figures:
        entry, wanted = entries[0], measure != "emissions" or gas in GREENHOUSE_GASES
        if wanted and entry.amount > 0 and entry.table not in (tables.TRENDS, DERIVED) and not undated[entry.id]:
            series[category, item, measure, gas][year] = entry
    summed = {(categories.parent_row(category, item), *rest) for category, item, *rest in series}
    return {
        figure: dict(sorted(years.items()))
        for figure, years in series.items()
        if len(years) >= _FEWEST_YEARS and (figure[:2], *figure[2:]) not in summed
    }


def _over_threshold(stage: Reported, filing: Filing, year: int, size: float) -> float:
    share = size / thresholds(stage, filing)[year] if size else 0.0
    return math.inf if math.isnan(share) else share


@indicator(needs=f"a series of {_FEWEST_YEARS} years or more that moves in most of them")
def repeats_last_year(stage: Reported) -> Measured:
    """1 where a figure is the very same as the year before, in a series that otherwise moves; otherwise 0."""
    found = (
        repeat
        for filing in stage.filings
        for figure, years in _typed(stage, filing).items()
        for repeat in _repeats(stage, filing, figure, years)
    )
    defaults = {"first_year": 0, "usual_step": 0.0, "stake_over_threshold": 0.0, "to_the_end": False, "alone": False}
    return gathered(stage, found, defaults, directed=False)


def _repeats(stage: Reported, filing: Filing, figure: Figure, years: dict[int, Entry]) -> Iterator[Measurement]:
    moves = {year: abs(entry.amount - years[year - 1].amount) for year, entry in years.items() if year - 1 in years}
    moving = {year: move for year, move in moves.items() if move}
    if len(moving) < max(_MOVES * len(moves), _FEWEST_YEARS / 2):
        return
    latest = stage.span(filing)[1]
    if len(moving) == len(moves):
        yield Measurement(years[max(years)].id, 0.0)
    for year in moves.keys() - moving.keys():
        first = next(start for start in range(year, 0, -1) if moves.get(start) != 0)
        last = next(end for end in range(year, 10_000) if moves.get(end + 1) != 0)
        if last - first >= _LONGEST_REPEAT or not at_stake(filing, year, *figure):
            continue
        near = sorted(moving, key=lambda other: abs(other - year))[:_NEAR_YEARS]
        usual = median(moving[other] for other in near)
        # The true step is unknown. It may be as large as those around it.
        stake = max(usual, *(moving[other] for other in near[:2])) * at_stake(filing, year, *figure)
        fields = {
            "first_year": first,
            "usual_step": usual,
            "stake_over_threshold": _over_threshold(stage, filing, year, stake),
            "to_the_end": last == latest,
            "alone": _factor_moved(stage, filing, figure, year),
        }
        yield Measurement(years[year].id, 1.0, fields, cites=(years[first].id,))


def _factor_moved(stage: Reported, filing: Filing, figure: Figure, year: int) -> bool:
    """Whether the figure stayed while the one that it is in proportion to went on."""
    category, item, measure, gas = figure
    rows = (sources(stage, filing).get((category, item, name), {}) for name in ([gas] if gas else GREENHOUSE_GASES))
    factors = [(years[year - 1].factor, years[year].factor) for years in rows if year in years and year - 1 in years]
    return measure not in (*RECOVERY, "sludge_removed") and any(
        abs(one / other - 1) > _FACTOR_MOVES for one, other in factors
    )


@indicator(needs=f"a series of {_FEWEST_YEARS} years or more")
def departure_from_line(stage: Reported) -> Measured:
    """How far one year lies off the line of its neighbours, in multiples of the series' usual departure."""
    found = (each for filing in stage.filings for each in (*_of_sources(stage, filing), *_of_amounts(stage, filing)))
    defaults = {
        "series": "",
        "departure": 0.0,
        "usual": 0.0,
        "stake_over_threshold": 0.0,
        "swapped": "",
        "swaps": False,
        "is_clean": True,
        "is_end": False,
    }
    return gathered(stage, found, defaults)


def _of_sources(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """A factor is far steadier than its two terms, and so is the methane that landfills generate."""
    for source, years in sources(stage, filing).items():
        by_factor = all(terms.basis for terms in years.values())
        line = {year: terms.factor if by_factor else terms.generated for year, terms in years.items()}
        name = (
            "implied factor"
            if by_factor
            else "methane generated"
            if any(each.recovered for each in years.values())
            else "emission"
        )
        for year, departure, usual, is_clean in _departures(line):
            if (
                len({_states_recovery(filing, source, each) for each in (year - 1, year, year + 1) if each in years})
                > 1
            ):
                continue
            terms, gwp = years[year], filing.gwps.of(source[2])
            excess = terms.generated * (1 - math.exp(-departure))
            suspect, meant = _suspect(years, year, excess, math.exp(departure))
            is_basis = suspect is terms.basis
            stake = abs(terms.emitted.amount * math.expm1(departure) if is_basis else excess) * gwp
            fields = (
                _fields(stage, filing, line, year, departure, usual, stake)
                | {"series": name, "is_clean": is_clean}
                | _swap(suspect.amount, meant)
            )
            others = tuple(fact for fact in (terms.emitted.id, *terms.inputs) if fact != suspect.id)
            beside = tuple(years[other].emitted.id for other in (year - 1, year + 1) if other in years)
            effect = excess * gwp if suspect is terms.emitted else math.nan
            yield Measurement(suspect.id, abs(departure) / usual, fields, effect, others, beside)


def _states_recovery(filing: Filing, source: Source, year: int) -> bool:
    """Typed tables often give it for one year only, and that year's sum then stands out for no fault of its own."""
    category, item, gas = source
    return any(filing.entry(year, category, measure, item, gas) for measure in RECOVERY)


def _suspect(years: dict[int, Terms], year: int, excess: float, ratio: float) -> tuple[Entry, float]:
    """The cell whose own series is mended best by closing the gap, and what it would then hold."""
    terms, beside = years[year], [years[other] for other in (year - 1, year + 1) if other in years]
    options = [(terms.emitted, terms.emitted.amount - excess, [each.emitted for each in beside])]
    if terms.basis and all(each.basis for each in years.values()):
        options.append((terms.basis, terms.basis.amount * ratio, [each.basis for each in beside if each.basis]))
    for at, entry in enumerate(terms.recovered):
        same = [each.recovered[at] for each in beside if len(each.recovered) == len(terms.recovered)]
        options += [(entry, entry.amount - excess, same)] * bool(same)

    def gain(option: tuple[Entry, float, list[Entry]]) -> float:
        entry, meant, around = option
        expected = sum(each.amount for each in around) / len(around)
        return (
            (abs(entry.amount - expected) - abs(meant - expected)) / abs(entry.amount - meant)
            if 0 < meant != entry.amount
            else -math.inf
        )

    return max(options, key=gain)[:2]


def _of_amounts(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """The figures that no factor binds to the emissions of their year."""
    for figure, years in _typed(stage, filing).items():
        category, _, measure, _ = figure
        if measure == "sludge_removed" or (measure == "activity" and categories.is_under(category, "5.A")):
            line = {year: entry.amount for year, entry in years.items()}
            for year, departure, usual, is_clean in _departures(line):
                if year in (min(line), max(line)) and year not in stage.span(filing):
                    # A site that opens or closes takes part of a year's waste.
                    continue
                meant = line[year] * math.exp(-departure)
                stake = abs(line[year] - meant) * at_stake(filing, year, *figure)
                fields = (
                    _fields(stage, filing, line, year, departure, usual, stake)
                    | {"series": "amount", "is_clean": is_clean}
                    | _swap(line[year], meant)
                )
                beside = tuple(years[other].id for other in (year - 1, year + 1) if other in years)
                yield Measurement(years[year].id, abs(departure) / usual, fields, shows=beside)


def _fields(
    stage: Reported, filing: Filing, line: dict[int, float], year: int, departure: float, usual: float, stake: float
) -> dict[str, object]:
    return {
        "departure": math.expm1(departure),
        "usual": usual,
        "stake_over_threshold": _over_threshold(stage, filing, year, stake),
        "is_end": not (year - 1 in line and year + 1 in line),
    }


def _departures(line: dict[int, float]) -> Iterator[tuple[int, float, float, bool]]:
    """Each year off the line, its departure as a logarithm, the usual one, and whether it alone spoils the line.

    The last is a year that passes, so that a smooth series counts as judged.
    """
    logs = {year: math.log(amount) for year, amount in line.items() if 0 < amount < math.inf}
    off = {
        year: logs[year] - (logs[year - 1] + logs[year + 1]) / 2
        for year in logs
        if year - 1 in logs and year + 1 in logs
    }
    if len(off) < _FEWEST_YEARS - 2:
        return
    typical, ends = max(median(map(abs, off.values())), _LEAST_ROUGHNESS), (min(logs), max(logs))
    # A year's departure shows, halved and reversed, in the year on either side.
    for year in sorted({*off, *ends}):
        inwards = 1 if year == ends[0] else -1
        departure = off[year] if year in off else -2 * off.get(year + inwards, 0.0)
        if abs(departure) < 2 * typical:
            continue
        left = [abs(off[other] + departure / 2) for other in (year - 1, year + 1) if other in off]
        apart = sorted((other for other in off if abs(other - year) > 1), key=lambda other: abs(other - year))
        local = median(abs(off[other]) for other in apart[:_NEAR_YEARS]) if apart else 0.0
        usual = max((typical + local) / 2, _LEAST_ROUGHNESS)
        if year in off and max(left, default=0.0) <= abs(departure) * _NOT_A_STEP:
            yield year, departure, usual, max(left, default=0.0) <= abs(departure) * _CLEAN
        elif year not in off and abs(off.get(year + 2 * inwards, math.inf)) <= abs(departure) / 8:
            # Carrying a line on is less sure than filling it in.
            yield year, departure, 3 * usual, True
    yield next(iter(off)), 0.0, typical, True


def _swap(amount: float, meant: float) -> dict[str, object]:
    """The amount with two neighbouring digits in each other's place, if that brings it to the line."""
    mantissa, _, exponent = f"{amount:.9e}".partition("e")
    digits = mantissa.replace(".", "")
    for at, (one, other) in enumerate(pairwise(digits[:_DIGITS])):
        mended = float(f"0.{digits[:at]}{other}{one}{digits[at + 2 :]}e{int(exponent) + 1}")
        if one != other and abs(mended - meant) <= abs(amount - meant) / 5:
            return {"swaps": True, "swapped": number(mended, 5)}
    return {}
