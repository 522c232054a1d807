"""The Party's landfill model, as inferred from its tables."""

from auditor.facts.records import Record


class Span(Record):
    value: float
    low: float
    high: float


class FittedPart(Record):
    """A part of the waste that decays at one rate."""

    k: float
    potential: float
    """kg CH4 that a tonne of all the waste yields through this part, at an MCF of 1."""
    stock: float
    """kt CH4 that the waste of earlier years has yet to yield at the start of the first year."""


class FittedYear(Record):
    """In kt. What the Party does not give, or the fit cannot, is null."""

    year: int
    deposit: float
    """What the model runs on: the waste times its MCF, and times its DOC over the mean where the Party gives DOC."""
    submitted: float | None
    recovered: float | None
    oxidation: float
    generated: float
    emitted: float | None
    residual: float | None
    """The generation that the submitted figures imply, over the model's, less 1."""
    set_aside: bool
    """The year does not set the model's level: it is odd, or lies beyond a break."""


class FittedModel(Record):
    error: float
    """The root mean square of the residuals, as a share of generation, of a fit that sets no year aside."""
    error_of_rest: float
    """The same for this model, without the odd years and breaks."""
    fits: bool
    """Whether that is within the limit of landfill-model-unexplained. If not, the parameters mean little."""
    parts: list[FittedPart]
    delay_months: float
    oxidation_origin: str
    """One of: reported, fitted, default."""
    mcf: float | None
    """The mean over the waste; null, like the potentials, for sites that took none in these years."""
    potential: Span | None
    """kg CH4 that a tonne yields over its life, at that MCF. The range is that of the models that fit about as well."""
    ipcc_edition: str = ""
    """The edition of the regional DOC behind `ipcc_potential`."""
    ipcc_potential: Span | None
    """From the regions' DOC, with the default DOCf and methane fraction, at that MCF."""
    k: Span
    """The mean over the parts, weighted by their methane."""
    ipcc_k: Span
    """For bulk waste in the Party's climate."""
    told_apart: bool
    """False where a high potential with slow decay fits as well as a low one with fast decay."""
    years: list[FittedYear]


class FittedSite(Record):
    site: str
    emitting: list[int]
    """The years in which it emits."""
    model: FittedModel | None = None
    reason: str = ""
    """Why there is no model."""


class Fitted(Record):
    reason: str = ""
    """Why no type of site could be tried."""
    sites: list[FittedSite] = []

    def emitted(self, year: int) -> float | None:
        """Of all landfills; None unless every type of site that emits in the year has a figure."""
        amounts = [
            next((row.emitted for row in site.model.years if row.year == year), None) if site.model else None
            for site in self.sites
            if year in site.emitting
        ]
        return sum(filter(None, amounts), 0.0) if amounts and None not in amounts else None
