# The summary and sectoral tables of the 2006 IPCC Guidelines (volume 1, annex 8A.2), as the IPCC Inventory Software
# exports them. The keys are those of sector_tables.yaml. A table is known by the label of its first row, its `title`.

shared:
  sheet: ""
  era: IPCC-2006
  corner: categories$
  columns:
    - {heading: '^(emissions )?\(?(gg|kt)\)? nmvocs', measure: emissions, gas: NMVOC, unit: kt}
    - {heading: '^(emissions )?\(?(gg|kt)\)? (net )?{gas}', measure: emissions, unit: kt}
    - {heading: '^(emissions )?\((t|tonnes)\) (net )?{gas}', measure: emissions, unit: t}
    - {heading: '^(emissions )?\(?((gg|kt) co2 eq\S*|co2 equivalents? \((gg|kt)\))\)? (net )?{gas}', measure: emissions, unit: kt CO2 eq}
  # The rows that have no code of their own. `under` fits the code of the row, or of the last row that had one.
  steps:
    - {label: '(memo|information) items?|legend', is_heading: true}
    - {label: total national emissions.*, category: total, item: with LULUCF}
    - {label: international bunkers, category: 1.D.1}
    - {label: co2 from biomass combustion( for energy production)?, category: 1.D.3}
    - {label: co2 from biomass combustion captured, category: 1.D.4, item: From biomass combustion}
    - {label: biogenic co2, category: 1.D.4, item: Biogenic CO2}
    - {under: 1\.A\.3\.a\.i, label: 'indirect (?P<gas>n2o|co2).*', category: total, item: 'indirect {gas} of international aviation'}
    - {under: 1\.A\.3\.d\.i, label: 'indirect (?P<gas>n2o|co2).*', category: total, item: 'indirect {gas} of international navigation'}
    - {under: 1\.A\.5\.c, label: 'indirect (?P<gas>n2o|co2).*', category: total, item: 'indirect {gas} of multilateral operations'}
    - {under: 4\.B, label: composting, category: 5.B.1}
    - {under: 4\.B, label: anaerobic digestion.*, category: 5.B.2}

tables:
  - {table: Summary1, title: total national emissions}
  - {table: Table1, title: '1\W+energy'}
  - {table: Table2(I), title: '2\W+industrial processes'}
  - {table: Table3, title: '3\W+(afolu|agriculture, forestry)'}
  - {table: Table5, title: '4\W+waste'}
