"""Methane from wastewater at Tier 1, from the shares of its pathways."""

from collections.abc import Mapping
from dataclasses import dataclass

from auditor.engine.filing import Entry, Filing
from auditor.facts.measures import PATHWAYS
from auditor.methods import treatments as method
from auditor.reference import treatments as defaults
from auditor.reference.editions import Default, Edition
from auditor.reference.landfill import sources
from auditor.subjects.treatments.result import Treatment
from auditor.subjects.treatments.tables import Tables, changed, estimated
from auditor.subjects.wastewater import box
from auditor.wording import listing

SHARES = "the shares of the treatment pathways, or their mean MCF"
ORGANICS = "the total organic product"
SHARES_RULE = "pathway-shares-sum"
_AEROBIC = ("aerobic plant", "overloaded plant")
_ANAEROBIC = ("sludge digester", "anaerobic reactor", "shallow lagoon", "deep lagoon")
_COLLECTED = ("stagnant sewer", "flowing sewer", *_AEROBIC, *_ANAEROBIC)


@dataclass(frozen=True)
class Load:
    """The organics of each pathway, and what is taken out of all of them, in kt."""

    organics: Mapping[str, float]
    sludge: float
    recovered: float


def given_shares(tables: Tables, code: str) -> dict[str, Entry]:
    if not tables.stage.figures.has_any("pathway_share"):
        return {}
    return {name: entry for name in PATHWAYS for entry in tables.numbers([code], "pathway_share", item=name)}


def methane(tables: Tables, code: str) -> Treatment:
    """By the Party's mean MCF, else by its pathways, else as a range."""
    kind, row = box.KINDS[code], tables.row(code, "CH4", [code])
    capacity = defaults.wastewater(tables.edition, "capacity")[kind]
    mcfs = defaults.wastewater(tables.edition, f"{kind}_mcf")
    sludge, recovered = tables.amount([code], "sludge_removed") or 0.0, tables.recovered(code)
    shares = {name: tables.stage.as_meant(entry) for name, entry in given_shares(tables, code).items()}
    mcf, lacking = tables.amount([code], "mcf"), _lacking(tables, shares, mcfs)
    if mcf is not None and mcf <= 1:
        return estimated(
            changed(row, remark=f"The reported mean MCF is {mcf:g}."),
            capacity,
            "kg/kg",
            lambda organics, most: method.wastewater_methane(organics, sludge, most, mcf, recovered),
            ORGANICS,
        )
    row = changed(row, factor=capacity.value, factor_unit="kg/kg", source=capacity.source)
    if not lacking:
        return _by_pathways(tables, row, {name: share for name, share in shares.items() if share}, sludge, recovered)
    if row.activity_kt is None:
        return changed(row, missing=[ORGANICS, lacking])
    lowest, highest = (end(default.value for default in mcfs.values()) for end in (min, max))
    low, high, most = (
        method.wastewater_methane(row.activity_kt, sludge, capacity.value, end, taken)
        for end, taken in ((lowest, recovered), (highest, recovered), (1.0, 0.0))
    )
    remark = f"The range is for an MCF of {lowest:g} to {highest:g}."
    if row.submitted is not None and most:
        remark += f" Emissions and recovery imply an MCF of {(row.submitted + recovered) / most:.2f}."
    return changed(row, low=low, high=high, missing=[lacking], remark=remark)


def _lacking(tables: Tables, shares: dict[str, float], mcfs: Mapping[str, Default]) -> str:
    if not shares:
        return SHARES
    if unknown := [name for name, share in shares.items() if share and name not in mcfs]:
        return f"an MCF for the pathway {listing(unknown)}, which has no default for this wastewater"
    low, high = tables.stage.rules[SHARES_RULE].passing_range()
    adds_up = min(shares.values()) >= 0 and (low or 0) < sum(shares.values()) <= (high or 1)
    return "" if adds_up else "shares of the treatment pathways that add up to 100%"


def _by_pathways(
    tables: Tables, row: Treatment, shares: dict[str, float], sludge: float, recovered: float
) -> Treatment:
    edition, kind = tables.edition, box.KINDS[row.category]
    capacity, mcfs = defaults.wastewater(edition, "capacity")[kind], defaults.wastewater(edition, f"{kind}_mcf")
    organics, remark = _organics(tables, row, shares)
    if not organics:
        return changed(row, missing=[ORGANICS])
    load, total = Load(organics, sludge, recovered), sum(organics.values())
    removal = defaults.wastewater(edition, "removal") if row.category == box.DOMESTIC else {}

    def emitted(end: str) -> float:
        most, mcf = getattr(capacity, end), {name: getattr(default, end) for name, default in mcfs.items()}
        if removal:
            return _summed_by_pathway(edition, load, most, mcf)
        mean = sum(share * mcf[name] for name, share in shares.items())
        return method.wastewater_methane(total, sludge, most, mean, recovered)

    mean_mcf = sum(share * mcfs[name].value for name, share in shares.items())
    remark += f"The inventory's pathways give a mean MCF of {mean_mcf:.3g}."
    if removal:
        remark += (
            " Emissions from treated effluent are included, and only recovery at anaerobic pathways is subtracted."
        )
    return changed(
        row,
        activity_kt=total,
        factor=capacity.value * mean_mcf,
        source=sources([capacity, *(mcfs[name] for name in shares)]),
        estimate=emitted("value"),
        low=emitted("low"),
        high=emitted("high"),
        remark=remark,
    )


def _organics(tables: Tables, row: Treatment, shares: dict[str, float]) -> tuple[dict[str, float], str]:
    """By pathway: the Party's total, or for domestic wastewater that of equation 6.3."""
    if row.activity_kt is not None:
        return {name: row.activity_kt * share for name, share in shares.items()}, ""
    own, people = box.given(tables, "bod"), box.people(tables)
    regional = default_bod(tables.edition, tables.filing)
    bod = Default("the inventory's", own.amount) if own else regional and regional[1]
    if row.category != box.DOMESTIC or not bod or not people > 0:
        return {}, ""
    correction = defaults.wastewater(tables.edition, "organics")["industrial share of sewers"].value
    organics = {
        name: method.organics_in_wastewater(people * share, bod.value, correction if name in _COLLECTED else 1.0)
        for name, share in shares.items()
    }
    return (
        organics,
        f"The load is derived from the population, at {bod.value:g} g of BOD per capita per day ({bod.source}). ",
    )


def default_bod(edition: Edition, filing: Filing) -> tuple[str, Default] | None:
    return defaults.bod(edition, filing.party.code, filing.region.whole if filing.region else "")


def _summed_by_pathway(edition: Edition, load: Load, capacity: float, mcf: Mapping[str, float]) -> float:
    """Equations 6.1 and 6.3b to 6.3d of 2019. Table 5.D has one figure for sludge, which is taken as the plants'."""
    removal = {name: default.value for name, default in defaults.wastewater(edition, "removal").items()}
    aerobic, anaerobic = (sum(load.organics.get(name, 0.0) for name in group) for group in (_AEROBIC, _ANAEROBIC))
    sludge = {name: load.sludge * load.organics[name] / aerobic for name in _AEROBIC if load.organics.get(name)}
    sludge["septic tank"] = method.septic_sludge(
        load.organics.get("septic tank", 0.0),
        removal["septic tanks maintained"],
        removal["organics in maintained septic tanks"],
    )
    generated = {
        name: method.wastewater_methane(organics, sludge.get(name, 0.0), capacity, mcf[name], 0.0)
        for name, organics in load.organics.items()
    }
    effluent = method.left_after_treatment(aerobic + anaerobic, 1.0, removal["organics in plants"])
    recovered = min(load.recovered, sum(generated.get(name, 0.0) for name in _ANAEROBIC))
    return sum(generated.values()) + effluent * capacity * mcf["discharge"] - recovered
