"""The information item of Table 1.A(a): waste that is incinerated with energy recovery."""

from collections.abc import Iterator

from auditor.engine.fields import described
from auditor.engine.filing import Filing, ids_of, keys_of
from auditor.engine.stages import Reported
from auditor.facts.measures import WASTE_AS_BIOMASS, WASTE_AS_FOSSIL_FUEL
from auditor.subjects.cross_checks.pairs import Pair, Sides, pair, paired, side

_PARTS = {WASTE_AS_BIOMASS: "biomass", WASTE_AS_FOSSIL_FUEL: "fossil"}


class Part(Sides):
    part: str = described("The part of the waste: fossil or biomass.")
    biomass_keys: str = described("NE or IE, if that stands for the energy of the biomass part.")
    is_unsplit: bool = described("Whether one of those keys does.")


@paired(
    needs="the energy and the CO2 of the information item on waste in Table 1.A(a)",
    starts_from=("fuel_consumption",),
    fields=Part,
)
def waste_fuel_factor(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """The CO2 of the waste that is incinerated with energy recovery, in t for each TJ."""
    for item, part in _PARTS.items():
        for year in filing.years("1.A", "emissions", "CO2", item):
            emitted = filing.positive(year, "1.A", "emissions", item, "CO2")
            if emitted and (energy := filing.positive(year, "1.A", "fuel_consumption", item)):
                claim = side(f"CO2 of the {part} part of the waste", emitted, "kt")
                check, factor = side("Its energy", energy, "TJ"), 1e3 * emitted.amount / energy.amount
                keys = keys_of(filing.entry(year, "1.A", "fuel_consumption", WASTE_AS_BIOMASS)) & {"NE", "IE"}
                fields = Part(part=part, biomass_keys=",".join(sorted(keys)), is_unsplit=bool(keys))
                yield pair(year, claim, check, factor, fields, size=emitted.amount)


class Included(Sides):
    is_included: bool = described("Whether the CO2 of incineration in 5.C.1 is IE.")


@paired(
    needs="the energy of both parts of the information item on waste in Table 1.A(a)",
    starts_from=("fuel_consumption",),
    fields=Included,
)
def waste_fuel_fossil_share(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """The fossil part's share in the energy of the waste that is incinerated with energy recovery."""
    for year in filing.years("1.A", "fuel_consumption", item=WASTE_AS_FOSSIL_FUEL):
        biomass, fossil = (filing.positive(year, "1.A", "fuel_consumption", item) for item in _PARTS)
        if biomass and fossil:
            other = filing.entry(year, "1.A.1.a", "fuel_consumption", "other fossil fuels")
            burned = filing.entry(year, "5.C.1", "emissions", gas="CO2")
            claim, check = side("The fossil part of the waste", fossil, "TJ"), side("Its biomass part", biomass, "TJ")
            share, shows = fossil.amount / (fossil.amount + biomass.amount), ids_of(other, burned)
            yield pair(year, claim, check, share, Included(is_included="IE" in keys_of(burned)), shows=shows)
