# The words of the parameter sheet.

# The sheet About: each label, with its paragraphs.
how_to:
  what to fill in:
  - 'The yellow cells: whatever your own model uses. Leave the rest empty.'
  defaults:
  - The columns default, low and high are for comparison. The audit never takes them for your figures.
  orange:
  - A value turns orange outside low and high. It may be right; be ready to say why.
  grey cells:
  - Copied from your files; the sheet Copied says from where. Unchanged, they are not read.
  - Type over one to see its effect here. To correct it, correct the file that it came from.
  all years:
  - The sheet Parameters is for what never changes. A figure for a year on another sheet comes first.
  year by year:
  - Deposits, Materials, Sites, Methane and Population have the years down. Paste your series there.
  periods:
  - Type a period such as 1971-1990 over a year, and leave the other rows of that period empty.
  gaps:
  - A parameter holds until the next year that gives it, and deposits are interpolated. The report says so.
  IPCC spreadsheet:
  - If you keep your model in the IPCC's waste spreadsheet, give that file instead of this one.
  types of site:
  - 5.A is all landfills. For one type, add a row with its code, such as 5.A.1.a, or a column.
  Result:
  - 'The Tier 1 mass balance follows as you type: (W × MCF × DOC × DOCf × F × 16/12 − R) × (1 − OX).'
  - It books all future methane in the year of deposit, so it will differ from a decay model such as yours.
  - It sums the types of site on the sheet Tier 1, and repairs no slip. Until you give a DOC or a composition, it
    takes the DOC that the tables implied when this file was made, if they implied one.
  then:
  - 'Save, close, and give this file beside the workbooks: auditor audit WORKBOOKS THIS-FILE --out out'

# The column meaning, by measure.
meanings:
  doc: 'DOC, degradable organic carbon: how much carbon the waste holds that can rot, as a share of its wet weight.
    0.15 is 150 kg in a tonne. Not DOCf. Leave it empty to have it worked out from the composition.'
  docf: 'DOCf: the share of that carbon (DOC) which does rot in a landfill. The rest stays buried. Not DOC.'
  methane_fraction: 'F: the share of methane in the landfill gas, by volume.'
  oxidation: 'OX: the share of the escaping methane that the cover soil oxidises.'
  k: 'k: how fast the mixed waste decays. It is 0.693 divided by the half-life in years. Its default depends on the
    climate: the column source lists all four.'
  delay_months: Months from deposit until the waste starts to give methane.
  climate: The climate zone, which sets the default for k.
  activity: Waste landfilled in the year, wet weight
  mcf: 'MCF: the share of the waste that rots without air'
  flared: Methane flared, as a positive number
  energy_recovery: Methane used for energy, as a positive number
  recovered: Methane flared or used for energy, together
  emissions: Methane emitted, as in your inventory
  population: 'Population, in thousands: 5,000 for five million people'
  urban_population: Urban population, in thousands
  waste_generation_rate: Municipal waste generated, per capita per day (not per year)
  fraction_landfilled: Share of the municipal waste that is landfilled
  fraction_incinerated: Share of the municipal waste that is incinerated
  fraction_recycled: Share of the municipal waste that is recycled
  bod: BOD in domestic wastewater, per capita per day. Needed only where Table 5.D gives no organic product.
  region: The IPCC region, for the defaults. Needed only for a Party that auditor does not know.
  annex_i: Whether it is an Annex I Party. Needed only for a Party that auditor does not know.

# The same for a row that names a material or a pathway, which takes the place of {}.
by_material:
  composition: Share of {} in the landfilled waste, by wet weight
  pathway_share: 'Share of the wastewater''s organic load that goes this way: {}. A category''s shares add up to 1'
  doc: DOC of {} alone, if you have your own figure
  k: k of {} alone, if you have your own figure

plain_materials:
  food: food waste
  garden: garden waste
  other: other, inert waste
