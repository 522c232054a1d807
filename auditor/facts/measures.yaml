# The words of the facts table. `Measure`, in measures.py, describes the entries under `measures`.

materials: [food, garden, paper, wood, textile, nappies, sludge, plastics, glass, metal, rubber, other]
climates: [temperate dry, temperate wet, tropical dry, tropical wet]
# Where wastewater goes, as the `item` of a share.
pathways:
  [discharge, stagnant sewer, flowing sewer, aerobic plant, overloaded plant, sludge digester, anaerobic reactor,
   shallow lagoon, deep lagoon, septic tank, dry family latrine, dry communal latrine, wet latrine, emptied latrine]

# By measure, and by unit or main category: what a sentence calls the figure in place of the measure's label.
specific_labels:
  # The facts give a change of a carbon stock as CO2, with the other sign. Their own unit names the cell.
  emissions: {kt C: carbon stock change}
  ief: {t C/ha: carbon stock change per area}
  activity: {kha: area, 1.A: fuel consumption, 1000 head: number of animals, 5.A: waste amount, 5.B: waste amount,
             5.C: waste amount, 5.D: total organic product}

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
  report_emissions: {label: emissions in the inventory report, unit: kt, gas: CH4}
  report_emissions_co2e: {label: emissions in CO2 eq in the inventory report, unit: kt CO2 eq}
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

# Only the reporting tables give these. One without a unit keeps that of its cell.
of_reporting_tables:
  # A sum of the IPCC's tables that the CRT does not have, such as livestock.
  subtotal: {label: subtotal of emissions, unit: kt, gas: CH4}
  subtotal_co2e: {label: subtotal of emissions in CO2 eq, unit: kt CO2 eq}
  activity_description: {label: description of the activity data, is_text: true}
  recovered_biogenic: {label: capture of biogenic CO2, unit: kt}
  # Tables 1.A(b) to 1.D
  production: {label: production}
  imports: {label: imports}
  exports: {label: exports}
  bunkers: {label: international bunkers}
  stock_change: {label: stock change}
  apparent_consumption: {label: apparent consumption}
  conversion_factor: {label: conversion factor, unit: TJ/unit}
  apparent_energy: {label: apparent energy consumption, unit: TJ}
  apparent_energy_combusted: {label: apparent energy consumption without non-energy use, unit: TJ}
  carbon_factor: {label: carbon emission factor, unit: t C/TJ}
  carbon_content: {label: carbon content, unit: kt C}
  carbon_excluded: {label: carbon excluded, unit: kt C}
  net_carbon: {label: net carbon emissions, unit: kt C}
  fraction_oxidised: {label: fraction oxidised}
  reference_emissions: {label: emissions by the reference approach, unit: kt}
  energy_difference: {label: difference between the approaches in energy, unit: "%"}
  emissions_difference: {label: difference between the approaches in emissions, unit: "%"}
  non_energy_use: {label: non-energy use, unit: TJ}
  non_energy_carbon_factor: {label: carbon factor of non-energy use, unit: t C/TJ}
  co2_excluded: {label: CO2 excluded from the reference approach, unit: kt}
  excluded_share: {label: share of carbon excluded, unit: "%"}
  non_energy_emissions: {label: emissions reported from non-energy use, unit: kt}
  reported_under: {label: category of the emissions from non-energy use, is_text: true}
  co2_amount: {label: amount of CO2, unit: kt}
  domestic_share: {label: domestic share of the fuel, unit: "%"}
  international_share: {label: international share of the fuel, unit: "%"}
  # Tables 3.A to 3.F
  gross_energy: {label: gross energy intake, unit: MJ/head/day}
  methane_conversion_rate: {label: methane conversion rate (Ym), unit: "%"}
  animal_weight: {label: animal weight, unit: kg}
  feeding_situation: {label: feeding situation, is_text: true}
  milk_yield: {label: milk yield, unit: kg/day}
  work_hours: {label: hours of work, unit: h/day}
  pregnant_share: {label: share of pregnant animals, unit: "%"}
  digestibility: {label: digestibility of feed, unit: "%"}
  stated_gross_energy: {label: gross energy in the additional information, unit: MJ/head/day}
  climate_share: {label: allocation to the climate region, unit: "%"}
  animal_mass: {label: typical animal mass, unit: kg}
  volatile_solids: {label: excretion of volatile solids, unit: kg dm/head/day}
  methane_potential: {label: methane producing potential (Bo), unit: m3/kg VS}
  system_share: {label: allocation to the manure management system, unit: "%"}
  system_mcf: {label: MCF of the manure management system, unit: "%"}
  nitrogen_excretion_rate: {label: nitrogen excretion rate, unit: kg N/head/yr}
  nitrogen_excreted: {label: nitrogen excreted, unit: kt N}
  amendment_type: {label: type of organic amendments, is_text: true}
  organic_amendments: {label: organic amendments, unit: t/ha}
  frac_gasf: {label: FracGASF}
  frac_gasm: {label: FracGASM}
  frac_gasprp: {label: FracGASPRP}
  frac_leach: {label: FracLEACH}
  other_fraction: {label: other fraction}
  area_burned: {label: area burned, unit: kha}
  biomass_density: {label: biomass per area, unit: t dm/ha}
  combustion_factor: {label: combustion factor}
  nitrogen_fraction: {label: nitrogen fraction in biomass}
  crop_production: {label: crop production, unit: t}
  residue_ratio: {label: ratio of residue to crop}
  dry_matter_fraction: {label: dry matter fraction of residue}
  fraction_burned: {label: fraction burned}
  # Tables 4.1 to 4.G
  land_transition: {label: area in the land transition matrix, unit: kha}
  initial_area: {label: initial area, unit: kha}
  final_area: {label: final area, unit: kha}
  net_area_change: {label: net change of area, unit: kha}
  carbon_to_wood_products: {label: carbon transferred to harvested wood products, unit: kt C}
  carbon_gains: {label: carbon gains, unit: kt C}
  carbon_losses: {label: carbon losses, unit: kt C}
  carbon_stock_change: {label: change in carbon stock, unit: kt C}
  half_life: {label: half-life, unit: yr}
  emissions_with_disposal_sites: {label: emissions from wood products in use and in disposal sites, unit: kt}
  carbon_conversion_factor: {label: carbon per unit of product}
  # The summaries and Tables 6 to 10
  indirect_emissions: {label: indirect emissions, unit: kt}
  key_category_scope: {label: scope of the key category, is_text: true}
  key_category_threshold: {label: threshold for key categories, unit: fraction}
  recalculation: {label: recalculation, unit: kt CO2 eq}
  recalculation_share: {label: recalculation in per cent, unit: "%"}
  impact_without_lulucf: {label: impact of the recalculation on the total without LULUCF, unit: "%"}
  impact_with_lulucf: {label: impact of the recalculation on the total with LULUCF, unit: "%"}
  base_year_emissions: {label: emissions in the base year, unit: kt}
  base_year_emissions_co2e: {label: emissions in the base year in CO2 eq, unit: kt CO2 eq}
  change_from_base_year: {label: change from the base year, unit: "%"}
  trend_summary: {label: emissions in the summary of Table 10, unit: kt CO2 eq}
