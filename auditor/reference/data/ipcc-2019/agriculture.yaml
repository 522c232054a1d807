# What the Refinement adds for agriculture. The figures of 2006 stay, for a Party may use either.

enteric:
  source: volume 4, table 10.11
  refined dairy cattle: {value: 138, kind: [dairy cattle, cattle]}
  refined other cattle: {value: 64, kind: [other cattle, cattle]}
  refined buffalo: {value: 85, kind: buffalo}
  productive sheep and goats: {value: 9, kind: [sheep, goats], source: 'volume 4, table 10.10'}

soils:
  source: volume 4, table 11.1
  refined EF1: {value: 0.01, low: 0.001, high: 0.018, kind: inputs}
  EF1 of synthetic fertiliser in wet climates: {value: 0.016, low: 0.013, high: 0.019, kind: inputs}
  EF1 in dry climates: {value: 0.005, low: 0, high: 0.011, kind: inputs}
  refined EF3 of cattle: {value: 0.004, low: 0, high: 0.014, kind: grazing}
  EF3 of cattle in dry climates: {value: 0.002, low: 0, high: 0.006, kind: grazing}
  EF4 in wet climates: {value: 0.014, low: 0.011, high: 0.017, kind: deposition, source: 'volume 4, table 11.3'}
  EF4 in dry climates: {value: 0.005, low: 0, high: 0.011, kind: deposition, source: 'volume 4, table 11.3'}
  refined EF5: {value: 0.011, low: 0, high: 0.02, kind: leaching, source: 'volume 4, table 11.3'}
fractions:
  source: volume 4, table 11.3
  refined FracGASF: {value: 0.11, low: 0.02, high: 0.33}
  refined FracGASM: {value: 0.21, low: 0, high: 0.31}
