# The words of the facts table. `Measure`, in measures.py, describes the entries under `measures`.

materials: [food, garden, paper, wood, textile, nappies, sludge, plastics, glass, metal, rubber, other]
climates: [temperate dry, temperate wet, tropical dry, tropical wet]
# Where wastewater goes, as the `item` of a share.
pathways:
  [discharge, stagnant sewer, flowing sewer, aerobic plant, overloaded plant, sludge digester, anaerobic reactor,
   shallow lagoon, deep lagoon, septic tank, dry family latrine, dry communal latrine, wet latrine, emptied latrine]

measures:
  emissions: {label: emissions, unit: kt, gas: CH4}
  emissions_co2e: {label: emissions in CO2 eq, unit: kt CO2 eq}
  # Waste landfilled, treated (dry) or burned (wet); in 5.D the total organic product.
  activity: {label: activity data, unit: kt}
  # Keeps its printed unit.
  ief: {label: implied emission factor, gas: CH4}
  flared: {label: flaring, unit: kt, gas: CH4}
  energy_recovery: {label: recovery for energy, unit: kt, gas: CH4}
  # Flaring and energy recovery as one figure, as the tables of the 1996 Guidelines have it.
  recovered: {label: recovery, unit: kt, gas: CH4}
  mcf: {label: MCF, unit: fraction}
  docf: {label: DOCf, unit: fraction}
  doc: {label: DOC, unit: fraction}
  doc_quantity: {label: mass of DOC landfilled, unit: kt}
  oxidation: {label: oxidation factor, unit: fraction}
  methane_fraction: {label: methane fraction of landfill gas, unit: fraction}
  k: {label: decay rate k, unit: 1/yr}
  delay_months: {label: delay, unit: months}
  composition: {label: waste composition, unit: fraction}
  site_share: {label: share of the type of site, unit: fraction}
  # The results of the IPCC's waste spreadsheet. Where nothing else gives landfill emissions, they are the Party's.
  model_emissions: {label: emissions in the IPCC spreadsheet, unit: kt, gas: CH4}
  model_generated: {label: generation in the IPCC spreadsheet, unit: kt, gas: CH4}
  population: {label: population, unit: thousands}
  urban_population: {label: urban population, unit: thousands}
  waste_generation_rate: {label: waste generation rate, unit: kg/person/day}
  fraction_landfilled: {label: share landfilled, unit: fraction}
  fraction_incinerated: {label: share incinerated, unit: fraction}
  fraction_recycled: {label: share recycled, unit: fraction}
  flare_capacity: {label: flare capacity, unit: m3/h}
  engine_capacity: {label: engine capacity, unit: m3/h}
  climate: {label: climate zone, is_text: true}
  method: {label: method, gas: CH4, is_text: true}
  factor_type: {label: type of emission factor, gas: CH4, is_text: true}
  # Table 5.D
  sludge_removed: {label: sludge removed, unit: kt, category: 5.D.1}
  effluent_nitrogen: {label: nitrogen in effluent, unit: kt, category: 5.D.1}
  protein: {label: protein consumption, unit: kg/person/yr, category: 5.D}
  protein_nitrogen_fraction: {label: fraction of nitrogen in protein, unit: fraction, category: 5.D}
  non_consumed_protein_factor: {label: factor for non-consumed protein, unit: factor, category: 5.D}
  industrial_protein_factor: {label: factor for industrial protein, unit: factor, category: 5.D}
  modern_plant_share: {label: share of modern treatment plants, unit: fraction, category: 5.D}
  # What Table 5.D lacks for equations 6.1 to 6.3
  pathway_share: {label: share of the wastewater pathway, unit: fraction, category: 5.D.1}
  bod: {label: BOD per capita, unit: g/person/day, category: 5.D.1}
  # The rest of the workbook
  era: {label: reporting tables, category: "5", is_text: true}
  national_total: {label: national total without LULUCF, unit: kt CO2 eq, category: total}
  key_category: {label: key category, gas: CH4, is_text: true}
  explanation: {label: explanation in Table 9, category: "5", is_text: true}
  allocation: {label: allocation used by the Party, category: "5", is_text: true}
  documentation: {label: documentation box, category: "5", is_text: true}
  additional_information: {label: additional information of Table 6.B, category: 5.D, is_text: true}
  comment: {label: cell comment, category: "5", is_text: true}
  unrecognised: {label: unrecognised content, category: "5", is_text: true}
  unread: {label: part of a table that was not read, category: "5", is_text: true}
  previous_co2e: {label: emissions in the previous submission, unit: kt CO2 eq, gas: CH4}
  fuel_consumption: {label: fuel consumption, unit: TJ, category: 1.A}
  calorific_basis: {label: net or gross calorific value, category: 1.A, is_text: true}
  nitrogen_applied: {label: nitrogen applied to soils, unit: kt, category: 3.D.1.b.ii}
  # From outside the submission
  reference_population: {label: reference population, unit: thousands, category: total}
  landfilled_statistics: {label: "municipal waste landfilled, by the statistics", unit: kt}
  party_name: {label: name of the Party, category: total, is_text: true}
  region: {label: IPCC region, category: total, is_text: true}
  annex_i: {label: Annex I Party, category: total, is_text: true}
  # Half of the 95% confidence interval. No rule judges them.
  activity_uncertainty: {label: uncertainty of the activity data, unit: fraction, gas: CH4}
  factor_uncertainty: {label: uncertainty of the emission factor, unit: fraction, gas: CH4}
  # A study's results whose inputs it does not print. The comparison shows them as published.
  published_submitted_per_person: {label: published submitted landfill methane a person, unit: kg/person}
  published_submitted_per_tonne: {label: published submitted landfill methane a tonne, unit: kg/t}
  published_calculated_per_person: {label: published calculated landfill methane a person, unit: kg/person}
  published_calculated_per_tonne: {label: published calculated landfill methane a tonne, unit: kg/t}
  published_revised_per_person: {label: published revised landfill methane a person, unit: kg/person}
  published_revised_per_tonne: {label: published revised landfill methane a tonne, unit: kg/t}
  published_trend: {label: published ratio of emissions a person to the base year, unit: factor, category: "5"}
