# Defaults for land use. ../../editions.py describes the format.

# kg N2O-N per ha. The rows of the reporting tables do not say which climate they are in.
drained_forest:
  source: volume 4, table 11.1
  nutrient-rich: {value: 0.6, low: 0.16, high: 2.4}
  nutrient-poor: {value: 0.1, low: 0.02, high: 0.3}
  tropical: {value: 8, low: 0, high: 24}

# t C lost per ha. These chapters were not at hand, so the figures are from the Emission Factor Database.
organic_soils:
  source: volume 4, table 5.6
  cold cropland: {value: 1, kind: cropland, efdb: 510996}
  tropical cropland: {value: 20, kind: cropland, efdb: 510998}
  cold grassland: {value: 0.25, kind: grassland, efdb: 511037, source: 'volume 4, table 6.3'}
  tropical grassland: {value: 5, kind: grassland, efdb: 511039, source: 'volume 4, table 6.3'}

# g per kg of dry matter: the lowest and the highest figure of each gas.
burning_co2:
  source: volume 4, table 2.5
  residues: {value: 1515}
  grassland: {value: 1613}
burning_ch4:
  source: volume 4, table 2.5
  grassland: {value: 2.3}
  tropical forest: {value: 6.8}
burning_n2o:
  source: volume 4, table 2.5
  residues: {value: 0.07}
  other forest: {value: 0.26}
# t of dry matter per ha.
fuel_burned:
  source: volume 4, table 2.4
  savanna grassland: {value: 2.1}
  primary tropical forest: {value: 119.6}

# ../../values.py describes the next two tables.
kinds:
  source: volume 4, chapters 2 and 11
  drained: {kind: drained, under: 4.A, named: ^drainage and rewetting > organic soils > drained}
  inputs: {kind: inputs, under: "4", named: ^nitrogen inputs.* > direct$}
  burning: {kind: burning, under: "4", named: ^biomass burning > }
  # Parties often put the loss of several rows into one of them, so only the total is compared.
  cropland: {kind: cropland, category: 4.B, named: ^carbon stock change > organic soils$}
  grassland: {kind: grassland, category: 4.C, named: ^carbon stock change > organic soils$}

references:
  source: volume 4, table 2.5
  drained forest: {under: 4.A, gas: N2O, kind: drained, default: drained_forest/*, spread: 0, source: 'volume 4, table 11.1'}
  nitrogen inputs:
    {under: "4", gas: N2O, kind: inputs, default: ipcc-2019/agriculture/soils/kind, spread: 0,
     source: 'volume 4, table 11.1, and that of the 2019 Refinement'}
  # The Wetlands Supplement of 2013, which many Parties use, has other figures.
  organic soils:
    {under: [4.B, 4.C], gas: CO2, default: organic_soils/kind, spread: 0, indicative: true,
     source: 'volume 4, tables 5.6 and 6.3'}
  # A Party gives the area that burned, or the dry matter.
  burning: {under: "4", kind: burning, spread: 0, indicative: true, scale: 0.000001}
  CO2 of dry matter: {under: "4", kind: burning, gas: CO2, unit: t/kg dm, default: burning_co2/*}
  CH4 of dry matter: {under: "4", kind: burning, gas: CH4, unit: t/kg dm, default: burning_ch4/*}
  N2O of dry matter: {under: "4", kind: burning, gas: N2O, unit: t/kg dm, default: burning_n2o/*}
  area burned: {under: "4", kind: burning, unit: t/ha, spread: 0, scale: 0.001, source: 'volume 4, tables 2.4 and 2.5'}
  CO2 of an area: {under: "4", kind: burning, gas: CO2, unit: t/ha, default: {of: [burning_co2/*, fuel_burned/*]}}
  CH4 of an area: {under: "4", kind: burning, gas: CH4, unit: t/ha, default: {of: [burning_ch4/*, fuel_burned/*]}}
  N2O of an area: {under: "4", kind: burning, gas: N2O, unit: t/ha, default: {of: [burning_n2o/*, fuel_burned/*]}}
