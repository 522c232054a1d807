"""The GWPs that a submission uses, read off its own figures in CO2 eq."""

from collections import Counter, defaultdict

from auditor.facts import tables
from auditor.facts.figures import Figures, half_units
from auditor.facts.inventory import audited
from auditor.reference.gwp import REPORTS, Gwps, gwps
from auditor.reference.profile import Profile

_BY_ERA = {tables.CRT: "AR5", tables.CRF: "AR4", tables.CRF_1996: "SAR", tables.IPCC: "AR5", "": "AR5"}
# So many figures must agree before a factor that no prescribed report gives is believed.
_AGREEING = 3


def implied_factors(figures: Figures) -> dict[int, dict[str, Counter[float]]]:
    """For each filing and gas, how often each ratio of CO2 eq to mass occurs."""
    rows = figures.select("emissions_co2e", gas=("CH4", "N2O", "SF6", ""), under=audited("code"))
    # Downloads give only totals.
    rows = figures.beside(
        rows[rows["gas"].ne("") | rows["category"].isin(audited("methane_only"))], "co2", "emissions", gas="CO2"
    )
    co2e = rows["amount"] - rows["co2"].where(rows["gas"].eq("")).fillna(0.0)
    gas = rows["gas"].replace("", "CH4")
    mass = figures.beside(rows, "mass", "emissions", gas=gas)["mass"]
    counts: dict[int, dict[str, Counter[float]]] = defaultdict(lambda: defaultdict(Counter))
    factors = (co2e / mass.where(mass > 0)).round(1)
    rounding = factors * half_units(mass.to_numpy()).clip(max=0.05) / mass
    for filing, name, factor, half in zip(rows["filing"], gas, factors, rounding, strict=True):
        # A rounded mass may fit one report, or say nothing because it fits several.
        fitting = {each.of(name) for each in map(gwps, REPORTS) if abs(each.of(name) - factor) <= half + 0.05}
        if factor > 0 and len(fitting) <= 1:
            counts[filing][name][fitting.pop() if fitting else factor] += 1
    return counts


def gwps_in_use(factors: dict[str, Counter[float]], era: str, profile: Profile) -> tuple[Gwps, str]:
    """The GWPs and their source. The most frequent ratio counts, so that a mistyped cell cannot decide."""

    def votes(known: Gwps) -> list[int]:
        """Methane decides, but a small industry may emit none."""
        return [factors.get(gas, Counter())[known.of(gas)] for gas in ("CH4", "N2O", "SF6")]

    found = max(map(gwps, REPORTS), key=votes)
    own = {gas: ratios.most_common(1)[0] for gas, ratios in factors.items() if gas != "SF6"}
    other = {gas: factor for gas, (factor, count) in own.items() if count >= _AGREEING and factor != found.of(gas)}
    if other:
        source = "the submission's own figures in CO2 eq, which follow none of the reports that the UNFCCC prescribes"
        return Gwps("", other.get("CH4", found.ch4), other.get("N2O", found.n2o)), source
    if any(votes(found)):
        return found, f"{found.source}, as the submission's own figures in CO2 eq imply"
    assumed = gwps(profile.gwp_report or _BY_ERA[era])
    return assumed, f"{assumed.source}, assumed, because the figures in CO2 eq do not show them"
