"""First-order decay over the Party's deposit history, with its range and its workings."""

from auditor.engine.stages import Repaired, cached_per_stage
from auditor.methods import uncertainty
from auditor.subjects.landfill.decay import origins
from auditor.subjects.landfill.decay.history import History, history
from auditor.subjects.landfill.decay.model import UNCERTAIN, Model
from auditor.subjects.landfill.decay.parameters import Missing, Parameters
from auditor.subjects.landfill.decay.yearly import Years
from auditor.subjects.landfill.inputs import DECAY, DEFAULT, Inputs
from auditor.subjects.landfill.recovery import recoveries
from auditor.subjects.landfill.result import Decay, DecayYear, Deposit, Stream, Swing
from auditor.subjects.landfill.sites import submitted

_OWN = ("sheet", "tables")


@cached_per_stage
def decay(stage: Repaired, filing_number: int) -> Decay:
    """Its `years` hold one row for each reported emission."""
    inputs = Inputs(stage, stage.filings[filing_number], DECAY)
    emissions = submitted(inputs.filing)
    try:
        deposits = history(inputs, max(emissions, default=0))
        if deposits is None:
            raise Missing("an amount of waste landfilled that is above zero in at least one year")
        parameters = Parameters(inputs, deposits)
    except Missing as lack:
        return Decay(missing=[str(lack)], years=[DecayYear(year=year, submitted=kt) for year, kt in emissions.items()])
    own_years = [year for year, origin in zip(deposits.years, deposits.origins, strict=True) if origin in _OWN]
    wanted = list(emissions) or own_years
    modelled = [year for year in wanted if year in deposits.years] or own_years
    recovery = recoveries(inputs.filing, modelled)
    model = Model(deposits, parameters, recovery)
    results = Years(inputs, model, parameters.materials, emissions, recovery, origins.ruled_out(deposits, parameters))
    years = [results.row(year) if year in recovery else _too_early(year, emissions[year]) for year in wanted]
    table = origins.table(deposits, parameters)
    latest = next((row.year for row in reversed(years) if row.emitted is not None), None)
    filled_in = origins.filled_in(deposits, parameters, table, years) + origins.held_shares(inputs.filing, deposits)
    return Decay(
        form="good practice" if parameters.good_practice else "2006",
        screening=any(row.filled_share for row in years)
        or any(row.origin == DEFAULT and row.name != "delay_months" for row in table)
        or any(changes for _, changes in origins.lent(deposits, parameters).values()),
        exact=not filled_in,
        filled_in=filled_in,
        history=_deposits(deposits),
        backfill=deposits.backfill,
        half_life_years=model.half_life,
        parameters=table,
        streams=_streams(deposits, parameters),
        years=years,
        draws=uncertainty.DRAWS,
        tornado_year=latest,
        tornado=[] if latest is None else _tornado(model, latest),
    )


def _too_early(year: int, reported: float) -> DecayYear:
    return DecayYear(year=year, submitted=reported, caveat="No estimate is made before the first year with waste data.")


def _deposits(deposits: History) -> list[Deposit]:
    return [
        Deposit(year=year, landfilled_kt=None if year in deposits.impossible else kt, origin=origin)
        for year, kt, origin in zip(deposits.years, deposits.waste.sum(axis=0).tolist(), deposits.origins, strict=True)
    ]


def _streams(deposits: History, parameters: Parameters) -> list[Stream]:
    def inputs(site: int, material: int) -> dict[str, list[float]]:
        return {"activity": deposits.waste[site].tolist()} | {
            name: found.central[site, min(material, len(found.materials) - 1)].tolist()
            for name, found in parameters.quantities.items()
        }

    return [
        Stream(site=code, material=name, inputs=inputs(site, material))
        for site, code in enumerate(deposits.sites)
        for material, name in enumerate(parameters.materials)
    ]


def _tornado(model: Model, year: int) -> list[Swing]:
    emitted = model.run(uncertainty.one_at_a_time(len(UNCERTAIN))).emitted[:, model.years.index(year)]
    swings = [
        Swing(name=name, at_low=low, at_high=high)
        for name, low, high in zip(UNCERTAIN, *emitted.reshape(2, -1).tolist(), strict=True)
        if low != high
    ]
    return sorted(swings, key=lambda swing: abs(swing.at_high - swing.at_low), reverse=True)
