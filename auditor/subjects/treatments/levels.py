"""Implied factors against the IPCC's defaults. Each effect is that of putting the default in the factor's place."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import pandas as pd

from auditor.engine.filing import recovery
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported, cached_per_stage, thresholds
from auditor.facts import categories
from auditor.facts.categories import is_under
from auditor.methods.treatments import N2O_PER_NITROGEN, fossil_co2_factor
from auditor.reference import treatments as defaults
from auditor.reference.editions import Default, Edition
from auditor.subjects.treatments.rows import (
    COMPOSTING,
    DIGESTION,
    FACTOR_FIELDS,
    INCINERATION,
    MUNICIPAL,
    OPEN_BURNING,
    SLUDGE,
    Factor,
    comparable_factors,
    declared_factors,
    factors,
    says_wet,
    twin,
)
from auditor.wording import listing, number, span

_STARTS = ("ief", "activity", "effluent_nitrogen")
_NAMES = {COMPOSTING: "composting", DIGESTION: "digestion", INCINERATION: "incineration", OPEN_BURNING: "open burning"}
# Two factors this near are one default, rounded differently.
_SAME = 0.005
_EXACT = 1e-4
# Within this many times of each other, the factors of two years are one level.
_ALIKE = 2
_NEAR_DEFAULT = 0.75
_WET_RULE, _LOW_RULE = "wet-weight-as-dry", "composting-factors-low"


class Expected(NamedTuple):
    """The defaults that a row could have taken, in its table's unit."""

    low: float
    high: float
    source: str


def _treatment(category: str) -> str:
    return _NAMES.get(category[:5], "")


def _biological(stage: Reported, basis: str, factor: Factor) -> Default | None:
    return defaults.solid(stage.profile.edition, f"biological_{basis}").get(
        f"{_treatment(factor.category)} {factor.gas}"
    )


def _effect(stage: Reported, factor: Factor, own: float, default: float) -> float:
    """kt CO2 eq too much, if the default is right."""
    if factor.gas == "CO2" and is_under(factor.category, *categories.BIOGENIC):
        return math.nan
    per_unit = N2O_PER_NITROGEN if is_under(factor.category, "5.D") else 1e-3
    return (own - default) * factor.base * per_unit * stage.filings[factor.filing].gwps.of(factor.gas)


def _net(factor: Factor) -> float:
    """In 5.B the printed factor counts recovered methane, and the default does not."""
    is_gross = factor.gas == "CH4" and factor.recovery > 0 and factor.emitted >= 0
    return factor.factor * factor.emitted / (factor.emitted + factor.recovery) if is_gross else factor.factor


@cached_per_stage
def _biological_rows(stage: Reported) -> dict[tuple, list[Factor]]:
    """By filing, year, category and item: the factors that have a default."""
    rows = defaultdict(list)
    for factor in factors(stage):
        if factor.category.startswith("5.B.") and _biological(stage, "wet", factor):
            rows[factor.filing, factor.year, factor.category, factor.item].append(factor)
    return rows


def _widest_rows(stage: Reported) -> Iterator[tuple[list[Factor], tuple[int, ...]]]:
    """Composting and digestion as a whole, where that has a factor, with the factors of the rows below."""
    rows = _biological_rows(stage)
    below: dict[tuple, list[int]] = defaultdict(list)
    for (filing, year, *row), own in rows.items():
        above = [place for each in categories.rows_above(*row) if (place := (filing, year, *each)) in rows]
        below[above[-1] if above else (filing, year, *row)] += [factor.id for factor in own if above]
    return ((rows[place], tuple(ids)) for place, ids in below.items())


def _against_defaults(stage: Reported, row: Iterable[Factor], basis: str) -> float:
    pairs = ((each, _biological(stage, basis, each)) for each in row)
    return sum(_effect(stage, each, _net(each), default.value) for each, default in pairs if default)


def _is_wet(stage: Reported, factor: Factor) -> bool:
    return says_wet(stage, stage.filings[factor.filing], factor.category[:5])


def _from_wet_default(stage: Reported, factor: Factor) -> float:
    wet = _biological(stage, "wet", factor)
    return min(abs(own / wet.value - 1) for own in (factor.factor, _net(factor))) if wet else math.nan


@indicator(needs="an emission factor for composting or digestion", starts_from=_STARTS)
def distance_from_wet_default(stage: Reported) -> Measured:
    """How far a factor of 5.B is from the IPCC's default for wet waste, as a share of that default."""
    found = {
        factor.id: (
            _from_wet_default(stage, factor),
            math.nan if _is_wet(stage, factor) else _against_defaults(stage, row, "dry"),
            _is_wet(stage, factor),
            *(default.value for basis in ("wet", "dry") if (default := _biological(stage, basis, factor))),
        )
        for row in _biological_rows(stage).values()
        for factor in row
    }
    rows = comparable_factors(stage)
    rows = rows[rows["id"].isin(found)]
    own = pd.DataFrame(map(found.get, rows["id"]), rows.index, ["value", "effect", "said", "wet", "dry"], dtype=float)
    others = {factor.id: _other_gas(stage, factor, row) for row in _biological_rows(stage).values() for factor in row}
    other_gas = rows["id"].map(others).astype(object)
    rows = rows.assign(wet=own["wet"], dry=own["dry"], says_wet=own["said"] > 0)
    rows = rows.assign(other_gas=other_gas, has_other_gas=other_gas.ne(""))
    return Measured(rows, value=own["value"], effect=own["effect"])


def _other_gas(stage: Reported, factor: Factor, row: list[Factor]) -> str:
    """A factor that is part of the row's effect, and that no finding on the wet default names."""
    for other in row:
        dry = _biological(stage, "dry", other)
        if other is not factor and dry and not _is_wet_default(stage, [other]):
            return f"{other.gas} factor is {number(other.factor)}, against {number(dry.value)} for dry matter"
    return ""


def _is_wet_default(stage: Reported, row: list[Factor]) -> bool:
    rule = stage.rules[_WET_RULE]
    return rule.enabled and any(_from_wet_default(stage, factor) <= (rule.low or 0) for factor in row)


def _lowest_share(stage: Reported, row: list[Factor]) -> float:
    return min(each.factor / dry.value for each in row if (dry := _biological(stage, "dry", each)))


@indicator(needs="an emission factor for composting", starts_from=_STARTS)
def composting_over_default(stage: Reported) -> Measured:
    """The lower of composting's CH4 and N2O factors, as a share of its default for dry matter."""

    def measured(row: list[Factor], below: tuple[int, ...]) -> Measurement:
        first, filing = row[0], stage.filings[row[0].filing]
        pairs = [(each, dry) for each in row if (dry := _biological(stage, "dry", each))]
        lowest = min(pairs, key=lambda pair: pair[0].factor / pair[1].value)[0]
        # A gas at or near its default raises no question.
        pairs = [(each, dry) for each, dry in pairs if each is lowest or each.factor < _NEAR_DEFAULT * dry.value]
        low = [each for each, _ in pairs]
        basis = "wet" if _is_wet(stage, first) else "dry"
        size = abs(_against_defaults(stage, row, "dry")) / thresholds(stage, filing)[first.year]
        return first.measured(
            _lowest_share(stage, row),
            _against_defaults(stage, low, basis),
            (*(each.id for each in row[1:]), *below),
            gas="",
            says_wet=basis == "wet",
            over_threshold=math.inf if math.isnan(size) else size,
            factors=listing(f"{number(each.factor, 3)} g {each.gas}" for each in low),
            gases=len(low),
            if_wet=-_against_defaults(stage, low, "wet"),
            dry=listing(number(dry.value) for _, dry in pairs),
            wet=listing(number(wet.value) for each in low if (wet := _biological(stage, "wet", each))),
            below_range=any(each.factor < (dry.low or 0) for each, dry in pairs),
            declared=declared_factors(filing, first.year, first.category, lowest.gas),
        )

    found = (
        measured(sorted(row, key=lambda factor: factor.gas), below)
        for row, below in _widest_rows(stage)
        if is_under(row[0].category, COMPOSTING) and not _is_wet_default(stage, row)
    )
    texts = dict.fromkeys(("factors", "dry", "wet", "declared"), "")
    flags = dict.fromkeys(("below_range", "says_wet"), False)
    sizes = {"over_threshold": math.nan, "if_wet": math.nan, "gases": 0}
    result = gathered(stage, found, FACTOR_FIELDS | texts | flags | sizes)
    return replace(result, directed=_is_declared_default(result))


def _is_declared_default(found: Measured) -> pd.Series:
    """A national factor may rightly differ, so only a declared default shows an estimate to be too high or too low."""
    return found.rows["declared"].eq("default")


def _burning_defaults(edition: Edition, factor: Factor) -> Expected | None:
    """Only for the kinds of waste that the Guidelines give a factor for."""
    name = _treatment(factor.category)
    wet, dry = (defaults.solid(edition, f"burning_{basis}") for basis in ("wet", "dry"))
    if factor.gas == "CO2":
        carbon = defaults.solid(edition, "fossil_carbon").get(factor.waste)
        # For hazardous waste they give a range alone.
        if not carbon or not carbon.value or carbon.high or not is_under(factor.category, "5.C.1.b"):
            return None
        co2 = fossil_co2_factor(carbon.value, defaults.solid(edition, "oxidised")[name].value)
        return Expected(co2, co2, carbon.source)
    options = {
        ("open burning", "CH4", MUNICIPAL): [wet["open burning CH4"]],
        ("incineration", "N2O", MUNICIPAL): [wet[f"incineration N2O municipal{kind}"] for kind in ("", " in batches")],
        ("incineration", "N2O", "industrial"): [wet["incineration N2O"]],
        ("incineration", "N2O", SLUDGE): [wet["incineration N2O sludge"], dry["incineration N2O sludge"]]
        + [wet["incineration N2O industrial sludge"]] * (not factor.category.endswith(".4")),
    }.get((name, factor.gas, factor.waste))
    if options is None:
        return None
    values = [option.value / 1e3 for option in options]
    return Expected(min(values), max(values), options[0].source)


def _most_under_refinement(factor: Factor) -> float:
    """The highest N2O factor that the defaults of 2019 give: plants that remove most nitrogen, or eutrophic water."""
    n2o, removal = (defaults.wastewater(defaults.refinement(), table) for table in ("n2o", "removal"))
    if factor.effluent_alone:
        return n2o["effluent into eutrophic water"].value
    return n2o["effluent"].value + n2o["plants by nitrogen"].value / (1 - removal["nitrogen in tertiary plants"].value)


def _with_defaults(stage: Reported) -> Iterator[tuple[Factor, list[float], Expected, tuple[int, ...]]]:
    """Each factor that no narrower rule asks about, with the ways to read it, its defaults, and the rows below it."""
    edition, low_rule = stage.profile.edition, stage.rules[_LOW_RULE]
    for row, below in _widest_rows(stage):
        is_low = is_under(row[0].category, COMPOSTING) and _lowest_share(stage, row) <= (low_rule.low or 0)
        for factor in [] if (is_low and low_rule.enabled) or _is_wet_default(stage, row) else row:
            if dry := _biological(stage, "dry", factor):
                yield factor, [factor.factor, _net(factor)], Expected(dry.value, dry.value, dry.source), below
    effluent, known = defaults.wastewater(edition, "n2o")["effluent"], {}
    for factor in factors(stage):
        if factor.category.startswith("5.C."):
            kind = factor.category, factor.gas, factor.waste
            if kind not in known:
                known[kind] = _burning_defaults(edition, factor)
            if expected := known[kind]:
                yield factor, [factor.factor, *_with_biogenic_tonnage(stage, factor)], expected, ()
        elif factor.gas == "N2O" and is_under(factor.category, "5.D"):
            high = _most_under_refinement(factor) if edition == defaults.refinement() else effluent.value
            yield factor, [factor.factor], Expected(effluent.value, high, effluent.source), ()


def _with_biogenic_tonnage(stage: Reported, factor: Factor) -> Iterator[float]:
    """The default for fossil carbon is that of the whole waste, which many Parties split between two rows."""
    category, item = twin((factor.category, factor.item))
    other = stage.filings[factor.filing].entry(factor.year, category, "activity", item)
    if factor.gas == "CO2" and category != factor.category and other and other.amount > 0 and factor.base > 0:
        yield factor.factor * factor.base / (factor.base + other.amount)


def _is_isolated(stage: Reported, factor: Factor, alike: float = _ALIKE) -> bool:
    """Whether it is unlike the years beside it. That is a step in the series, and no level."""
    filing = stage.filings[factor.filing]
    own, *beside = (
        filing.entry(factor.year + step, factor.category, "ief", factor.item, factor.gas) for step in (0, -1, 1)
    )
    ratios = [each.amount / own.amount for each in beside if own and own.amount > 0 and each and each.is_number]
    return bool(ratios) and not any(1 / alike < ratio < alike for ratio in ratios)


@indicator(needs="an emission factor for which the IPCC has a default", starts_from=_STARTS)
def distance_from_default(stage: Reported) -> Measured:
    """How far a factor is above (or, negative, below) the nearest default for its row, as a share of that default."""

    def measured(factor: Factor, readings: list[float], expected: Expected, below: tuple[int, ...]) -> Measurement:
        nearest = [(own, min(max(own, expected.low), expected.high)) for own in readings]
        own, default = min(nearest, key=lambda pair: abs(pair[0] / pair[1] - 1))
        # Between two readings lies one that meets the default.
        if min(readings) < expected.low and max(readings) > expected.high and factor.gas == "CO2":
            default = own
        is_effluent = is_under(factor.category, "5.D")
        return factor.measured(
            own / default - 1,
            _effect(stage, factor, own, default) * (factor.factor / own if factor.gas == "CO2" else 1),
            below,
            default=default,
            default_source=expected.source,
            compared=own,
            says_wet=factor.category.startswith("5.B.") and _is_wet(stage, factor),
            is_isolated=_is_isolated(stage, factor),
            is_adjusted=own != factor.factor,
            effluent_alone=factor.effluent_alone,
            fits_refinement=is_effluent and default < own <= _most_under_refinement(factor) * (1 + _SAME),
            declared=declared_factors(stage.filings[factor.filing], factor.year, factor.category, factor.gas),
        )

    texts = dict.fromkeys(("default_source", "declared"), "")
    flags = dict.fromkeys(("says_wet", "is_isolated", "is_adjusted", "effluent_alone", "fits_refinement"), False)
    found = (measured(*each) for each in _with_defaults(stage))
    result = gathered(stage, found, FACTOR_FIELDS | texts | flags | {"compared": math.nan, "default": math.nan})
    return replace(result, directed=_is_declared_default(result) & ~result.rows["fits_refinement"])


@indicator(needs="a factor for N2O from burning, or for CH4 from open burning", starts_from=_STARTS)
def burning_over_default(stage: Reported) -> Measured:
    """A factor of 5.C as a share of its default. The CH4 of incineration is left out, for its default may be 0."""
    edition = stage.profile.edition

    def measured() -> Iterator[Measurement]:
        for factor in factors(stage):
            name = _treatment(factor.category)
            if factor.waste and factor.gas != "CO2" and (name, factor.gas) != ("incineration", "CH4"):
                default = defaults.burning_factor(edition, name, factor.gas, factor.waste)
                kg = (default or defaults.solid(edition, "burning_dry")[f"{name} {factor.gas}"]).value / 1e3
                effect = _effect(stage, factor, factor.factor, kg) if default else math.nan
                basis = "" if default else " of dry matter"
                yield factor.measured(factor.factor / kg, effect, default=kg, times=kg / factor.factor, basis_of=basis)

    return gathered(stage, measured(), FACTOR_FIELDS | {"default": math.nan, "times": math.nan, "basis_of": ""})


def _misplaced_defaults(edition: Edition) -> dict[tuple[str, str], list[tuple[float, str, float, float]]]:
    """By treatment and gas: a default that belongs elsewhere, to what, and the span of the row's own."""
    biological = defaults.solid(edition, "biological_dry")
    wet, dry = (defaults.solid(edition, f"burning_{basis}") for basis in ("wet", "dry"))
    composting, digestion = (biological[f"{name} CH4"].value for name in ("composting", "digestion"))
    in_the_open, furnace = wet["open burning CH4"].value / 1e3, wet["incineration CH4"]
    stoker, batch = furnace.value / 1e3, (furnace.high or 0) / 1e3
    sludge = wet["incineration N2O sludge"].value / 1e3
    return {
        ("composting", "CH4"): [(digestion, "digestion", composting, composting)],
        ("digestion", "CH4"): [(composting, "composting", digestion, digestion)],
        ("incineration", "CH4"): [(in_the_open, "open burning", stoker, batch)],
        ("open burning", "CH4"): [(own, "an incinerator", in_the_open, in_the_open) for own in (stoker, batch)],
        ("incineration", "N2O"): [(dry["incineration N2O sludge"].value / 1e3, "dry sludge", sludge, sludge)],
        ("open burning", "N2O"): [(dry["open burning N2O"].value / 1e3, "dry matter", math.nan, math.nan)],
    }


@indicator(needs="an emission factor in 5.B or 5.C", starts_from=_STARTS)
def distance_from_misplaced_default(stage: Reported) -> Measured:
    """How far a factor is from the default of another treatment or of dry waste, as a share of that default."""
    options = _misplaced_defaults(stage.profile.edition)

    def measured() -> Iterator[Measurement]:
        for factor in factors(stage):
            if others := options.get((_treatment(factor.category), factor.gas)):
                other, owner, low, high = min(others, key=lambda option: abs(factor.factor / option[0] - 1))
                effect = _effect(stage, factor, factor.factor, high if other > high else low)
                own = "" if math.isnan(low) else number(low) if low == high else span(low, high)
                distance = abs(factor.factor / other - 1)
                # A factor that drifts meets a default by chance.
                if distance > _SAME or not _is_isolated(stage, factor, 1 + _EXACT):
                    yield factor.measured(distance, effect, owner=owner, default=own)

    return gathered(stage, measured(), FACTOR_FIELDS | {"owner": "", "default": ""})


@indicator(needs="a CO2 factor for sludge that is burned", starts_from=_STARTS)
def carbon_in_sludge(stage: Reported) -> Measured:
    """The carbon that sludge must hold to give its CO2, as a share of its reported weight."""
    sludge = (each for each in factors(stage) if (each.waste, each.gas) == (SLUDGE, "CO2"))
    found = (each.measured(each.factor / fossil_co2_factor(1.0, 1.0), math.nan) for each in sludge)
    return gathered(stage, found, FACTOR_FIELDS)


@indicator(needs="a CH4 factor and recovery for digestion", starts_from=_STARTS)
def gross_from_digestion_default(stage: Reported) -> Measured:
    """How far digestion's CH4 before recovery is from a default, which is for after it, as a share of that default."""

    def measured(factor: Factor) -> Measurement:
        filing = stage.filings[factor.filing]
        options = (default.value for basis in ("dry", "wet") if (default := _biological(stage, basis, factor)))
        return factor.measured(
            min(abs(factor.factor / default - 1) for default in options),
            -factor.recovery * filing.gwps.ch4,
            tuple(entry.id for entry in recovery(filing, factor.year, factor.category)),
            emitted=factor.emitted,
            recovery=factor.recovery,
        )

    rows = (factor for row in _biological_rows(stage).values() for factor in row)
    # Recovery too small to tell the two factors apart shows nothing.
    found = (
        measured(factor)
        for factor in rows
        if is_under(factor.category, DIGESTION) and _net(factor) < factor.factor * (1 - 2 * _SAME)
    )
    return gathered(stage, found, FACTOR_FIELDS | {"emitted": math.nan, "recovery": math.nan})
