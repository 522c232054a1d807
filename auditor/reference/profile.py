"""An edition of the IPCC's defaults, and how a profile applies it."""

from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict

from auditor.reference import editions, landfill
from auditor.reference.editions import Default, Edition
from auditor.reference.priority import Priority


class Profile(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    name: str
    edition: Annotated[Edition, BeforeValidator(editions.edition)]
    priority: Priority
    # Without it, the submission's own GWPs apply.
    gwp_report: str | None = None
    # What a Party writes under "method" when it used the mass balance.
    mass_balance_methods: list[str] = ["mass balance"]
    # As in the Good Practice Guidance of 2000, which knows no delay.
    decay_from_year_of_deposit: bool = False
    # Whether Tier 1 may take a DOC that the tables imply, where none is stated.
    implies_carbon: bool = True
    # Whether the cap on recovery already holds for "calculated". Otherwise it is one of the repairs.
    caps_calculated: bool = False

    def default(self, measure: str, material: str = "") -> Default:
        """DOCf, the methane fraction, the oxidation factor or the delay."""
        return landfill.parameter(self.edition, measure, material)

    def mcf(self, site: str, annex_i: bool) -> Default:
        return landfill.mcf(self.edition, site, annex_i)

    def doc_by_material(self) -> dict[str, Default]:
        return landfill.doc_by_material(self.edition)
