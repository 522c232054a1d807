# The defaults of the Tufts review. ../../editions.py describes the format.

parameters:
  source: as printed in Ackerman, Moomaw and Taylor (2003), Box 2
  docf: {value: 0.77}
  methane_fraction: {value: 0.5}
  oxidation: {value: 0}
  # In place of the MCF by kind of site.
  annex_i_mcf: {value: 1}

doc:
  source: as printed in Ackerman, Moomaw and Taylor (2003), Box 2
  food: {value: 0.15}
  garden: {value: 0.17}
  paper: {value: 0.40}
  wood: {value: 0.30}
  textile: {value: 0.40}
  nappies: null
  sludge: null

# The profile tufts-2003 is a fixed yardstick, so the two tables below hold its results still.
spreads: {composition: null, doc: null, recovered: null}

generation:
  edition: 2006 IPCC Guidelines
  source: waste spreadsheet, sheet Defaults (table 2.1 has 0.37)
  Eastern Asia: {value: 0.55}

references:
  source: volume 5, table 3.1
  # Up to the default for poorly managed sites.
  aerobic MCF: {under: [5.A.1.b, 5.A.1.c], measure: mcf, high: 0.7, edition: 2019 Refinement}
