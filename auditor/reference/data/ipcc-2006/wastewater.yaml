# Defaults for wastewater. ../../editions.py describes the format.

# Bo, in kg CH4 per kg of BOD (domestic) or COD (industrial), ±30%.
capacity:
  domestic: {value: 0.6, low: 0.42, high: 0.78, efdb: 614961, source: 'volume 5, tables 6.2 and 6.7'}
  industrial: {value: 0.25, low: 0.175, high: 0.325, efdb: 614965, source: 'volume 5, section 6.2.3.2 and table 6.10'}

domestic_mcf:
  source: volume 5, table 6.3
  discharge: {value: 0.1, low: 0, high: 0.2, efdb: 614859}
  stagnant sewer: {value: 0.5, low: 0.4, high: 0.8, efdb: 614860}
  flowing sewer: {value: 0, low: 0, high: 0, efdb: 614861}
  aerobic plant: {value: 0, low: 0, high: 0.1, efdb: 614862}
  overloaded plant: {value: 0.3, low: 0.2, high: 0.4, efdb: 614863}
  sludge digester: {value: 0.8, low: 0.8, high: 1, efdb: 614864}
  anaerobic reactor: {value: 0.8, low: 0.8, high: 1, efdb: 614865}
  shallow lagoon: {value: 0.2, low: 0, high: 0.3, efdb: 614866}
  deep lagoon: {value: 0.8, low: 0.8, high: 1, efdb: 614867}
  septic tank: {value: 0.5, low: 0.5, high: 0.5, efdb: 614868}
  dry family latrine: {value: 0.1, low: 0.05, high: 0.15, efdb: 614869}
  dry communal latrine: {value: 0.5, low: 0.4, high: 0.6, efdb: 614870}
  wet latrine: {value: 0.7, low: 0.7, high: 1, efdb: 614871}
  emptied latrine: {value: 0.1, low: 0.1, high: 0.1, efdb: 614872}

industrial_mcf:
  source: volume 5, table 6.8
  discharge: {value: 0.1, low: 0, high: 0.2, efdb: 614966}
  aerobic plant: {value: 0, low: 0, high: 0.1, efdb: 614967}
  overloaded plant: {value: 0.3, low: 0.2, high: 0.4, efdb: 614968}
  sludge digester: {value: 0.8, low: 0.8, high: 1, efdb: 614969}
  anaerobic reactor: {value: 0.8, low: 0.8, high: 1, efdb: 614970}
  shallow lagoon: {value: 0.2, low: 0, high: 0.3, efdb: 614971}
  deep lagoon: {value: 0.8, low: 0.8, high: 1, efdb: 614972}

# g a person a day. `covers` holds codes of countries, which come first, and regions.
bod:
  source: volume 5, table 6.4
  Africa:
    {value: 37, low: 35, high: 45, efdb: 614873,
     covers: [Eastern Africa, Middle Africa, Northern Africa, Southern Africa, Western Africa]}
  Egypt: {value: 34, low: 27, high: 41, efdb: 614874, covers: [EGY]}
  Asia, the Middle East and Latin America:
    {value: 40, low: 35, high: 45, efdb: 614875,
     covers: [Eastern Asia, South-Central Asia, South-Eastern Asia, Western Asia, Central America, South America, Caribbean]}
  India: {value: 34, low: 27, high: 41, efdb: 614876, covers: [IND]}
  Palestine: {value: 50, low: 32, high: 68, efdb: 614877, covers: [PSE]}
  Japan: {value: 42, low: 40, high: 45, efdb: 614878, covers: [JPN]}
  Brazil: {value: 50, low: 45, high: 55, efdb: 614879, covers: [BRA]}
  Canada, Europe, Russia and Oceania:
    {value: 60, low: 50, high: 70, efdb: 614880,
     covers: [CAN, CYP, RUS, Eastern Europe, Northern Europe, Southern Europe, Western Europe, Australia and New Zealand, Other Oceania]}
  Denmark: {value: 62, low: 55, high: 68, efdb: 614881, covers: [DNK]}
  Germany: {value: 62, low: 55, high: 68, efdb: 614882, covers: [DEU]}
  Greece: {value: 57, low: 55, high: 60, efdb: 614883, covers: [GRC]}
  Italy: {value: 60, low: 49, high: 60, efdb: 614884, covers: [ITA]}
  Sweden: {value: 75, low: 68, high: 82, efdb: 614885, covers: [SWE]}
  Türkiye: {value: 38, low: 27, high: 50, efdb: 614886, covers: [TUR]}
  the United States: {value: 85, low: 50, high: 120, efdb: 614887, covers: [USA]}

organics:
  source: volume 5, equation 6.3
  industrial share of sewers: {value: 1.25, efdb: 614963}

# What multiplies the protein eaten. Non-consumed protein is that of a country without garbage disposals.
protein:
  source: volume 5, table 6.11
  protein_nitrogen_fraction: {value: 0.16, low: 0.15, high: 0.17, efdb: 615009}
  non_consumed_protein_factor: {value: 1.1, low: 1, high: 1.5, efdb: 615007}
  industrial_protein_factor: {value: 1.25, low: 1, high: 1.5, efdb: 615008}

n2o:
  source: volume 5, table 6.11
  # kg N2O-N per kg N.
  effluent: {value: 0.005, low: 0.0005, high: 0.25, efdb: 615004}
  # g N2O a person a year.
  plants by person: {value: 3.2, low: 2, high: 8, efdb: 615005}

# ../../values.py describes this table. The kind "effluent alone" is a factor without the N2O of plants.
references:
  source: volume 5, table 6.11
  # No more nitrogen can leave as N2O than the effluent holds.
  N2O: {under: 5.D, gas: N2O, default: n2o/effluent, range: n2o/effluent, limit: 1}
  CH4: {under: 5.D, gas: CH4, high: capacity/domestic, source: 'volume 5, table 6.2'}
  industrial CH4: {under: 5.D.2, gas: CH4, high: capacity/industrial, source: 'volume 5, section 6.2.3.2'}
  nitrogen in protein: {under: 5.D, measure: protein_nitrogen_fraction, range: protein/protein_nitrogen_fraction}
  industrial protein: {under: 5.D, measure: industrial_protein_factor, range: protein/industrial_protein_factor}
  non-consumed protein:
    {under: 5.D, measure: non_consumed_protein_factor, range: protein/non_consumed_protein_factor, low: 0.9,
     source: 'volume 5, table 6.11; the lower end is that of the 2019 Refinement'}
