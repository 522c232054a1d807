"""The defaults of one edition of the IPCC's method."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from auditor.reference import landfill
from auditor.reference.landfill import Default


class Profile(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    name: str
    source: str
    docf: float
    methane_fraction: float
    oxidation: float
    # Replaces the MCF by kind of site for Annex I Parties.
    annex_i_mcf: float | None = None
    doc_table: Literal["doc", "doc_1996"]
    # Without it, the submission's own GWPs apply.
    gwp_report: str | None = None
    # What a Party writes under "method" when it used the mass balance.
    mass_balance_methods: list[str]

    def default(self, measure: str) -> Default:
        """DOCf, the methane fraction or the oxidation factor."""
        return Default(self.source, getattr(self, measure))

    def mcf(self, site: str, annex_i: bool) -> Default:
        if annex_i and self.annex_i_mcf is not None:
            return Default(self.source, self.annex_i_mcf)
        return landfill.mcf(site)

    def doc_by_material(self) -> dict[str, Default]:
        return landfill.doc_by_material(self.doc_table)
