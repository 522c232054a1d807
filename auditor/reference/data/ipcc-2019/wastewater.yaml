# What the Refinement changes for wastewater. ../../editions.py describes the format.
# It has no MCF for overloaded plants, sludge digesters or emptied latrines, which keep that of 2006.

domestic_mcf:
  source: volume 5, table 6.3
  discharge: {value: 0.11, low: 0.004, high: 0.27}
  aerobic plant: {value: 0.03, low: 0.003, high: 0.09}
  septic tank: {value: 0.5, low: 0.4, high: 0.72}

industrial_mcf:
  source: volume 5, table 6.8
  discharge: {value: 0.11, low: 0.004, high: 0.27}

# Shares that treatment takes out. With this table, CH4 is summed by pathway, and treated effluent emits too.
removal:
  organics in plants: {value: 0.85, low: 0.8, high: 0.9, source: 'volume 5, table 6.6b'}
  septic tanks maintained: {value: 0.5, source: 'volume 5, equation 6.3c'}
  organics in maintained septic tanks: {value: 0.5, source: 'volume 5, equation 6.3c'}
  nitrogen in secondary plants: {value: 0.4, low: 0.35, high: 0.55, source: 'volume 5, table 6.10c'}
  nitrogen in tertiary plants: {value: 0.8, low: 0.45, high: 0.85, source: 'volume 5, table 6.10c'}

sludge:
  # kg BOD per kg of dry sludge, from aerobic plants with primary treatment.
  organics: {value: 0.8, low: 0.65, high: 0.95, source: 'volume 5, table 6.6a'}
  # As a share of dry matter.
  nitrogen: {value: 0.042, source: 'volume 5, table 2.4a'}

protein:
  household_products: {value: 1.1, source: 'volume 5, equation 6.10'}

# kg N2O-N per kg N: of that discharged, and of that which enters aerobic plants.
n2o:
  source: volume 5, table 6.8a
  effluent: {value: 0.005, low: 0.0005, high: 0.075}
  effluent into eutrophic water: {value: 0.019, low: 0.0041, high: 0.091}
  plants by nitrogen: {value: 0.016, low: 0.00016, high: 0.045}
  plants by person: null

references:
  source: volume 5, table 6.8a
  # With the plants, the defaults reach 0.005 + 0.016 / (1 - 0.8), where they remove most of the nitrogen.
  N2O with plants:
    {under: 5.D, gas: N2O, default: [n2o/effluent, 0.085], range: ipcc-2006/wastewater/n2o/effluent,
     edition: 2006 IPCC Guidelines, source: 'volume 5, table 6.11'}
  N2O of effluent:
    under: 5.D
    gas: N2O
    kind: effluent alone
    default: [n2o/effluent, n2o/effluent into eutrophic water]
    range: [n2o/effluent, n2o/effluent into eutrophic water]
