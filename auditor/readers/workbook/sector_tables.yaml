# The layouts of the tables of energy, IPPU, agriculture and LULUCF, and of the tables of all sectors.
# One description serves the CRF and the CRT. The keys are the fields of SectorLayout (sector_layouts.py), Step
# (outline.py) and Column (layout.py). In a pattern, {gas} stands for the name of any gas.

# How the header may write a unit, reduced to letters and digits. Any other unit is written as it is named.
spellings:
  kt: 'kt(co2)?'
  t: 't(yr)?|metrict'
  kt CO2 eq: '(kt)?co2eq(uivalents?)?(kt)?'
  "%": percent
  kg/t: 'kgt(dm)?'
  1000 head: 1000s
  kg/head/yr: 'kg(ch4|n2o)headyr'
  kg: 'kg(head|animal)?'
  m3/kg VS: m3ch4kgvs
  kg N: 'kgny(ea)?r'
  t N: 'tny(ea)?r'
  kt N: 'ktny(ea)?r'
  kg N2O/kg N: kgn2onkgn
  10^9 m2: 109m2yr
  kha: 'kha(yr)?'
  t C/t: tco2ct
  kg/ha: 'kg(co2|ch4)ha'
  t/unit: tactivitydataunit
  kg N2O-N/kg N: kgn2onkgn
  m3: m3
  TJ/unit: 'tjunit1?'

# The unit in which a figure is kept, and what it is multiplied and divided by. A measure's own unit is not converted.
conversions:
  t: [kt, 1, 1000]
  Mt: [kt, 1000, 1]
  t CO2 eq: [kt CO2 eq, 1, 1000]
  PJ: [TJ, 1000, 1]
  kg N: [kt N, 1, 1000000]
  t N: [kt N, 1, 1000]
  ha: [kha, 1, 1000]
  t C: [kt C, 1, 1000]
  # A gain of carbon is a removal of CO2.
  kt C: [kt, -44, 12]

# The item of a row of Table 7, by a pattern for its label.
key_category_items:
  '.*indirect co2': indirect CO2
  '1\.a.* - ((liquid|solid|gaseous|other fossil) fuels|peat|biomass)': '\1'
  '4\.[a-f]': carbon stock change
  '4\(i\)': nitrogen inputs
  '4\(ii\)': drainage and rewetting
  '4\(iii\)': mineralization
  '4\(i?v\).*burning': biomass burning
  '4\(iv\)': indirect N2O

# Rows that several tables have.
steps:
  fuels:
    - {label: '(liquid fuels|solid fuels|gaseous fuels|peat|biomass)( \(excluding.*)?', item: '\1'}
    - {label: 'other fossil fuels( \(please specify\))?', item: other fossil fuels, is_open: true}
    - label: '((aviation )?gasoline|jet kerosene|(gas/)?diesel oil|residual fuel oil|liquefied petroleum gases)( \(lpg\))?'
      item: 'liquid fuels > \1'
    - {label: 'other liquid f?fuels( \(please specify\))?', item: liquid fuels > other liquid fuels, is_open: true}
  fuels of the reference approach:
    - {label: '(primary|secondary) fuels|((liquid|solid|gaseous) )?fossil', is_heading: true}
    - {label: total, category: 1.A}
    - {label: '(liquid|solid|gaseous) fossil totals', item: '\1 fuels'}
    - {label: 'other (liquid|solid|gaseous) fossil( \(please specify\))?', item: '\1 fuels > other \1 fuels', is_open: true}
    - label: "(crude oil|orimulsion|natural gas liquids|gasoline|(jet|other) kerosene|(shale|gas/diesel|residual fuel|other) oil\
        |liquefied petroleum gases|ethane|naphtha|bitumen|lubricants|petroleum coke|refinery feedstocks)( \\(lpg\\))?"
      item: 'liquid fuels > \1'
    - label: "(anthracite|(coking|other bituminous|sub-bituminous) coal|lignite|oil shale and tar sand|bkb and patent fuel\
        |coke oven/gas coke|coal tar)"
      item: 'solid fuels > \1'
    - {label: 'natural gas \(dry\)', item: gaseous fuels > natural gas}
    - {label: 'waste \(non-biomass fraction\)', item: waste}
    - {label: other fossil fuels totals, item: other fossil fuels}
    - {label: 'other fossil fuels( \(please specify\))?', item: other fossil fuels > other, is_open: true}
    - {label: peat, item: peat}
    - {label: biomass total, item: biomass}
    - {label: '((solid|liquid|gas) biomass|other non-fossil fuels).*', item: 'biomass > \1'}
  memo items:
    - {label: international bunkers, category: 1.D.1}
    - {label: '(international )?aviation( \(.*)?', category: 1.D.1.a}
    - {label: '(international )?navigation( \(.*)?|marine', category: 1.D.1.b}
    - {label: multilateral operations, category: 1.D.2}
    - {label: co2 emissions from biomass, category: 1.D.3}
    - {label: co2 captured, category: 1.D.4}
    - {label: for domestic storage, category: 1.D.4.a}
    - {label: for storage in other countries, category: 1.D.4.b}
    - {label: long-term storage of c in waste disposal sites, category: 5.F.1}
  national rows:
    - {label: indirect n2o, category: total, item: indirect N2O}
    - {label: indirect co2, category: total, item: indirect CO2}
    - {label: 'total.*(without (lulucf|land).*with indirect|indirect.*without).*', category: total, item: 'without LULUCF, with indirect CO2'}
    - {label: 'total.*indirect.*', category: total, item: 'with LULUCF, with indirect CO2'}
    - {label: '(total.*|{gas} emissions )(without|excluding).*', category: total, item: without LULUCF}
    - {label: '(total.*|{gas} emissions )(with|including).*', category: total, item: with LULUCF}
  gases:
    - {label: '{gas}', item: '{gas}'}
  cattle:
    - {label: 'option [abc]\b.*', is_heading: true}
    - {under: &cattle '3\.[AB]\.1', label: '(mature dairy|other mature|growing) cattle', item: 'option B > \1 cattle'}
    - {under: *cattle, label: '3\.[ab]\.1\.a\.? other', item: option B}
    - {under: *cattle, label: 'other \(.*', item: option B > other, is_open: true}
  rice:
    - {label: 'intermittently flooded single aeration', category: 3.C.1.b.i}
    - {label: 'intermittently flooded multiple aeration', category: 3.C.1.b.ii}
    - {label: 'rain-?fed', category: 3.C.2}
    - {label: 'water depth > ?100 cm', category: 3.C.3.b}
    - {label: upland rice, category: 3.C, item: upland rice}
    - {label: total, category: 3.C, item: total harvested area}

# Headings that several tables have.
headings:
  system: "(?P<part>anaerobic lagoon|liquid system|daily spread|solid storage( and dry lot)?|pit storage|dry lot|deep bedding\
    |pasture|composting|digesters|burned|other)"
  pathway: (?P<part>atmospheric deposition|leaching and run-off)

# The step of an item, where it differs from the heading.
synonyms: {other: other systems}

energy:
  - table: Table1
    sheet: 'table1(s[12])?'
    root: "1"
    steps: [memo items]
    columns: &by_gas
      - {heading: '^total (?!hfcs|pfcs)', measure: emissions, unit: kt CO2 eq}
      - {heading: '^(net |total )?{gas}', measure: emissions, unit: kt|kt CO2 eq|t}

  - &fuel_combustion
    table: Table1.A(a)
    sheet: 'table1aas[1-3]'
    root: 1.A
    steps: [fuels]
    columns:
      - {heading: ncv, measure: calorific_basis}
      - {heading: captured, measure: recovered, gas: CO2, unit: kt}
      - {heading: consumption, measure: activity, unit: TJ}
      - {heading: '^implied.* {gas}', measure: ief, unit: t/TJ|kg/TJ}
      - &emissions {heading: '^emissions.* {gas}', measure: emissions, unit: kt|t}
  - <<: *fuel_combustion
    sheet: table1aas4
    steps:
      - {label: 'waste incineration with energy recovery.*', category: 1.A}
      - {under: '1\.A$', label: '(biomass|fossil fuel)s?', item: 'waste incinerated as \1'}
      - fuels

  - table: Table1.A(b)
    sheet: table1ab
    corner: fuel type
    label_columns: 3
    label_is_last: true
    root: 1.A
    steps: [fuels of the reference approach]
    columns:
      - {heading: ^unit, measure: own unit}
      - {heading: '^(production|imports|exports)', measure: '\1', unit: own}
      - {heading: bunkers, measure: bunkers, unit: own}
      - {heading: stock change, measure: stock_change, unit: own}
      - {heading: 'apparent consumption$', measure: apparent_consumption, unit: own}
      - {heading: apparent consumption, measure: apparent_energy, unit: TJ}
      - {heading: conversion factor, measure: conversion_factor, unit: TJ/unit}
      - {heading: ncv, measure: calorific_basis}
      - {heading: carbon emission factor, measure: carbon_factor, unit: t C/TJ}
      - {heading: carbon content, measure: carbon_content, unit: kt C|kt}
      - {heading: carbon stored, measure: carbon_excluded, unit: kt C}
      - {heading: net carbon, measure: net_carbon, unit: kt C}
      - {heading: fraction of carbon, measure: fraction_oxidised}
      - {heading: actual co2, measure: reference_emissions, gas: CO2, unit: kt}

  - table: Table1.A(c)
    sheet: table1ac
    corner: fuel type
    root: 1.A
    steps: [{label: total, category: 1.A}, fuels]
    columns:
      - {heading: '^reference.*excluding', measure: apparent_energy_combusted, unit: PJ}
      - {heading: '^reference.*energy', measure: apparent_energy, unit: PJ}
      - {heading: '^reference.*co2', measure: reference_emissions, gas: CO2, unit: kt}
      - {heading: '^sectoral.*energy', measure: activity, unit: PJ}
      - {heading: '^sectoral.*co2', measure: emissions, gas: CO2, unit: kt}
      - {heading: '^difference.*energy', measure: energy_difference, unit: "%"}
      - {heading: '^difference.*co2', measure: emissions_difference, gas: CO2, unit: "%"}

  - table: Table1.A(d)
    sheet: table1ad
    corner: fuel type
    label_columns: 3
    label_is_last: true
    root: 1.A
    steps: [fuels of the reference approach]
    columns:
      - {heading: fuel quantity, measure: non_energy_use, unit: TJ}
      - {heading: carbon emission factor, measure: non_energy_carbon_factor, unit: t C/TJ}
      - {heading: carbon fraction, measure: excluded_share, unit: "%"}
      - {heading: co2 excluded, measure: co2_excluded, unit: kt}
      - {heading: carbon excluded, measure: carbon_excluded, unit: kt C}
      - {heading: reported under, measure: reported_under}
      - {heading: co2 emissions, measure: non_energy_emissions, gas: CO2, unit: kt}

  - table: Table1.B.1
    sheet: table1b1
    root: 1.B.1
    columns:
      - {heading: amount of fuel, measure: activity, unit: Mt|kt}
      - {heading: '^implied.* {gas}', measure: ief, unit: kg/t}
      - &recovered {heading: '^(?=.*(recovery|captured)).*?\b{gas}', measure: recovered, unit: kt|t}
      - *emissions

  - table: Table1.B.2
    sheet: table1b2
    root: 1.B.2
    columns:
      - &description {heading: description, measure: activity_description}
      - {heading: '^activity.* unit', measure: own unit}
      - {heading: value, measure: activity, unit: own}
      - {heading: '^implied.* {gas}', measure: ief, unit: kg/unit}
      - *recovered
      - *emissions

  - table: Table1.C
    sheet: table1c
    root: 1.C
    label_columns: 3
    steps:
      - label: '(total|difference|co2 injected).*'
        category: 1.C
        item: '\g<0>'
        measures: {emissions: co2_amount, activity: co2_amount}
    columns:
      - {heading: ^activity, measure: activity, unit: kt}
      - {heading: '^implied.* {gas}', measure: ief, unit: kg/kt}
      - *emissions

  - <<: *fuel_combustion
    table: Table1.D
    sheet: table1d
    root: 1.D.1
    steps: [memo items, fuels]
    columns:
      - {heading: consumption, measure: activity, unit: TJ}
      - {heading: '^implied.* {gas}', measure: ief, unit: t/TJ|kg/TJ}
      - *emissions
  - table: Table1.D
    sheet: table1d
    corner: 'fuel( consumption)?$'
    is_side_table: true
    root: 1.D.1
    steps: [memo items]
    columns: [{heading: '(domestic|international)', measure: '\1_share', unit: "%"}]

ippu:
  - {table: Table2(I), sheet: 'table2i(s[12])?', root: "2", columns: *by_gas}

  - table: Table2(I).A-H
    sheet: 'table2iah(s[12])?'
    root: "2"
    columns:
      - *description
      - {heading: ^activity, measure: activity, unit: kt|t}
      - {heading: '^implied.* {gas}', measure: ief, unit: t/t}
      - {heading: biogenic, measure: recovered_biogenic, gas: CO2, unit: kt}
      - *recovered
      - *emissions

  - table: Table2(II)
    sheet: table2ii
    root: "2"
    steps: [{label: total emissions, category: "2", starts_section: true, units: {emissions: kt CO2 eq}}]
    columns: *by_gas

  - &fluorinated_gases
    table: Table2(II).B-H
    sheet: table2iibhs1
    root: "2"
    steps: [gases]
    columns:
      - &gas {heading: '^gas\b', measure: own gas}
      - *description
      - {heading: ^activity, measure: activity, unit: t}
      - {heading: ^implied, measure: ief, unit: kg/t}
      - {heading: recovery, measure: recovered, unit: t}
      - {heading: ^emissions, measure: emissions, unit: t}
  - <<: *fluorinated_gases
    sheet: table2iibhs2
    columns:
      - *gas
      - {heading: filled into, measure: activity, unit: t, part: manufacturing}
      - {heading: in operating, measure: activity, unit: t, part: stocks}
      - {heading: remaining in, measure: activity, unit: t, part: disposal}
      - {heading: '(?P<part>manufacturing|disposal) (loss )?factor', measure: ief, unit: "%"}
      - {heading: product life factor, measure: ief, unit: "%", part: stocks}
      - {heading: 'from (?P<part>manufacturing|stocks|disposal)', measure: emissions, unit: t}
      - {heading: recovery, measure: recovered, unit: t, part: disposal}

agriculture:
  - table: Table3
    sheet: 'table3(s[12])?'
    root: "3"
    steps: [{label: 'i\. livestock', category: "3", item: livestock}, cattle]
    columns: *by_gas

  - table: Table3.A
    sheet: 'table3a(s1)?'
    root: 3.A
    steps: [cattle]
    columns:
      - &population {heading: population, measure: activity, unit: 1000 head}
      - {heading: gross energy, measure: gross_energy, unit: MJ/head/day}
      - {heading: conversion rate, measure: methane_conversion_rate, unit: "%"}
      - &per_head {heading: '^implied.* {gas}', measure: ief, unit: kg/head/yr}
      - *emissions
  - table: Table3.A
    sheet: 'table3a(s2)?'
    corner: disaggregated list of animals
    is_side_table: true
    root: 3.A
    steps:
      - {label: weight, measure: animal_weight}
      - {label: 'feeding situation.*', measure: feeding_situation}
      - {label: milk yield, measure: milk_yield}
      - {label: work, measure: work_hours}
      - {label: pregnant, measure: pregnant_share}
      - {label: digestibility of feed, measure: digestibility}
      - {label: gross energy, measure: stated_gross_energy}
    columns: &named_columns [{heading: '(?P<name>.+)', measure: of the row}]

  - table: Table3.B(a)
    sheet: 'table3ba(s1)?'
    root: 3.B
    steps: [cattle]
    columns:
      - *population
      - {heading: 'allocation.* (?P<part>cool|temperate|warm)', measure: climate_share, unit: "%"}
      - &mass {heading: typical animal mass, measure: animal_mass, unit: kg}
      - {heading: daily excretion, measure: volatile_solids, unit: kg dm/head/day}
      - {heading: producing potential, measure: methane_potential, unit: m3/kg VS}
      - *per_head
      - *emissions
  - table: Table3.B(a)
    sheet: 'table3ba(s2)?'
    corner: climate region
    is_side_table: true
    is_manure_matrix: true
    root: 3.B
    columns: [{heading: '^(manure.*\(b\) )?{system}', measure: of the row}]

  - table: Table3.B(b)
    sheet: table3bb
    root: 3.B
    steps:
      - {label: 'total n handled.*', category: 3.B, item: manure systems, measures: {nitrogen_excreted: activity}}
      - {label: 'ief direct n2o.*', category: 3.B, item: manure systems, measures: {nitrogen_excreted: ief}, gas: N2O, units: {ief: kg N2O-N/kg N}}
      - {label: '.*direct n2o emissions per mms.*', category: 3.B, item: manure systems, measures: {nitrogen_excreted: emissions}, gas: N2O, units: {emissions: kt}}
      - cattle
    columns:
      - *population
      - *mass
      - {heading: excretion rate, measure: nitrogen_excretion_rate, unit: kg N/head/yr}
      - {heading: 'per manure management system.*?\) {system}', measure: nitrogen_excreted, unit: kg N}
      - {heading: total n excreted, measure: nitrogen_excreted, unit: kg N}
      - {heading: n volatili, measure: activity, unit: kg N, part: atmospheric deposition}
      - {heading: n lost, measure: activity, unit: kg N, part: leaching and run-off}
      # Under the same heading, the CRF prints N2O and the CRT its nitrogen.
      - {heading: '^implied.*{pathway}', measure: ief, gas: N2O, unit: kg N2O/kg N, eras: [CRF]}
      - {heading: '^implied.*{pathway}', measure: ief, gas: N2O, unit: kg N2O-N/kg N, eras: [CRT]}
      - {heading: '^implied.* direct', measure: ief, gas: N2O, unit: kg/head/yr}
      - {heading: '^emissions.*( direct|{pathway})', measure: emissions, gas: N2O, unit: kt}

  - table: Table3.C
    sheet: table3c
    root: 3.C
    steps: [rice]
    columns:
      - {heading: harvested area, measure: activity, unit: 10^9 m2}
      - {heading: 'amendments.* type', measure: amendment_type}
      - {heading: amendments, measure: organic_amendments, unit: t/ha}
      - {heading: '^implied.* {gas}', measure: ief, unit: g/m2}
      - *emissions

  - table: Table3.D
    sheet: table3d
    root: 3.D
    steps: [{label: 'cultivation of organic soils.*', category: 3.D.1.f, units: {activity: ha, ief: kg N2O-N/ha}}]
    columns: &nitrogen
      - {heading: description, measure: ""}
      - {heading: value, measure: activity, unit: t N|kg N|kt N}
      - {heading: ^implied, measure: ief, gas: N2O, unit: kg N2O-N/kg N}
      - *emissions
  - table: Table3.D
    sheet: table3d
    corner: 'fraction \(a\)'
    label_columns: 2
    is_side_table: true
    root: 3.D
    steps: [{label: 'frac ?(gasf|gasm|gasprp|leach).*', measure: 'frac_\1'}, {label: 'other fractions.*', is_heading: true}]
    columns: [{heading: value, measure: other_fraction}, {heading: description, measure: ""}]

  - table: Table3.E
    sheet: table3e
    root: 3.E
    steps: [{label: 'forest land \(specify.*', category: 3.E.1}, {label: 'grassland \(specify.*', category: 3.E.2}]
    columns: &burning
      - {heading: '\barea\b', measure: area_burned, unit: kha}
      - {heading: biomass (density|available), measure: biomass_density, unit: t dm/ha}
      - {heading: fraction of savanna, measure: fraction_burned}
      - {heading: combustion factor, measure: combustion_factor}
      - {heading: biomass burned, measure: activity, unit: kt dm}
      - {heading: nitrogen fraction, measure: nitrogen_fraction}
      - {heading: '^implied.* {gas}', measure: ief, unit: kg/t}
      - *emissions

  - {table: Table3.F, sheet: table3f, root: 3.F, columns: *burning}
  - table: Table3.F
    sheet: table3f
    corner: additional information
    is_side_table: true
    root: 3.F
    steps:
      - {label: 'crop production.*', measure: crop_production}
      - {label: 'residue/ ?crop ratio', measure: residue_ratio}
      - {label: 'dry matter.*', measure: dry_matter_fraction}
      - {label: fraction burned in fields, measure: fraction_burned}
      - {label: 'fraction oxidi[sz]ed', measure: fraction_oxidised}
    columns: *named_columns

  - table: Table3.G-J
    sheet: 'table3g[ij]'
    root: "3"
    steps: [{label: 'limestone caco3', category: 3.G.1}, {label: 'dolomite camg.*', category: 3.G.2}]
    columns:
      - {heading: amount applied, measure: activity, unit: t|kt}
      - {heading: ^implied, measure: ief, gas: CO2, unit: t C/t}
      - *emissions

lulucf:
  - table: Table4
    sheet: table4
    root: "4"
    steps: [{label: '.*natural disturbances.*', category: "4", item: natural disturbances}]
    columns: *by_gas

  - table: Table4.1
    sheet: table41
    corner: 'to:'
    root: "4"
    steps:
      - {label: final area, measure: final_area}
      - {label: net change, measure: net_area_change}
      - {label: '.*(land|settlements).*', item: '\g<0>'}
    columns:
      - {heading: initial area, measure: initial_area, unit: kha}
      - {heading: '(?P<part>.*(land|settlements)s?( \((un)?managed\))?)', measure: land_transition, unit: kha}

  - &land
    table: Table4.A
    sheet: table4a
    root: 4.A
    item: carbon stock change
    label_columns: 2
    columns:
      - &subdivision {heading: 'subdivi?sion', measure: ""}
      - {heading: total area, measure: activity, unit: kha}
      - {heading: area of mineral soil, measure: activity, unit: kha, part: mineral soils}
      - {heading: area of organic soil, measure: activity, unit: kha, part: organic soils}
      - {heading: transferred to hwp, measure: carbon_to_wood_products, unit: kt C}
      - {heading: '^implied.* (?P<part>gains|losses)', measure: ief, gas: CO2, unit: t C/ha, part: living biomass}
      - heading: '^implied.* (?P<part>living biomass|dead wood|litter|dead organic matter|(mineral|organic) soils)'
        measure: ief
        gas: CO2
        unit: t C/ha
      - {heading: 'stock change in.* (?P<part>gains|losses)', measure: emissions, gas: CO2, unit: kt C, part: living biomass}
      - heading: 'stock change in.*? (?P<part>living biomass|dead wood|litter|dead organic matter|(mineral|organic) soils)'
        measure: emissions
        gas: CO2
        unit: kt C
      - {heading: net co2 emissions, measure: emissions, gas: CO2, unit: kt}
  - {<<: *land, table: Table4.B, sheet: table4b, root: 4.B}
  - {<<: *land, table: Table4.C, sheet: table4c, root: 4.C}
  - {<<: *land, table: Table4.D, sheet: table4d, root: 4.D}
  - {<<: *land, table: Table4.E, sheet: table4e, root: 4.E}
  - {<<: *land, table: Table4.F, sheet: table4f, root: 4.F}

  - table: Table4(I)
    sheet: table4i
    root: "4"
    item: nitrogen inputs
    steps:
      - {label: 'direct and indirect n2o emissions.*', category: "4"}
      - {label: '((in)?organic) n fertili[sz]ers', item: '\1 fertilizers'}
    columns:
      - {heading: '^activity.*(value|nitrogen input)', measure: activity, unit: t N|kg N, part: direct}
      - {heading: '^activity.*volatili', measure: activity, unit: t N, part: atmospheric deposition}
      - {heading: '^activity.*lost', measure: activity, unit: t N, part: leaching and run-off}
      - {heading: '^implied.*n-input', measure: ief, gas: N2O, unit: kg N2O-N/kg N, part: direct}
      - {heading: '^implied.*volatili', measure: ief, gas: N2O, unit: kg N2O-N/kg N, part: atmospheric deposition}
      - &leaching {heading: '^implied.*lost', measure: ief, gas: N2O, unit: kg N2O-N/kg N, part: leaching and run-off}
      - &all_pathways {heading: total emissions, measure: emissions, gas: N2O, unit: kt}
      - {heading: atmospheric deposition, measure: emissions, gas: N2O, unit: kt, part: atmospheric deposition}
      - &leached {heading: indirect emissions, measure: emissions, gas: N2O, unit: kt, part: leaching and run-off}
      - &direct {heading: '^(n2o )?emissions', measure: emissions, gas: N2O, unit: kt, part: direct}
  # The CRT has no such table. It gives these emissions by land use, in Tables 4(I) and 4(III).
  - table: Table4(I)
    sheet: table4iv
    era: CRF
    root: "4"
    item: indirect N2O
    steps: [{label: '(?:nitrogen )?(atmospheric deposition|leaching and run-off)', item: '\1'}]
    columns: *nitrogen

  - table: Table4(II)
    sheet: table4ii
    root: "4"
    item: drainage and rewetting
    label_columns: 2
    steps:
      - {label: 'total (organic|mineral) soils', item: '\1 soils'}
      - {label: '(drained|rewetted) (organic|mineral) soils', item: '\2 soils > \1', is_open: true}
      - {under: '4\.[A-H].*', label: 'other \(please specify\)', item: other, depth: 1, is_open: true, has_groups: true, is_unnumbered: true}
      - {label: 'd\.[123] (peat extraction lands|flooded lands|other wetlands).*', category: 4.D, item: '\1', is_open: true}
    columns:
      - *subdivision
      - {heading: ^activity, measure: activity, unit: kha}
      - {heading: '^implied.* {gas}', measure: ief, unit: kg/ha|kg N2O-N/ha}
      - *emissions

  - table: Table4(III)
    sheet: table4iii
    root: "4"
    item: mineralization
    # Table 4.D gives these codes to other rows.
    steps: [{label: '(forest land|cropland|grassland|settlements|other land) converted to wetlands', item: 'from \1'}]
    columns:
      - {heading: n mineralised, measure: activity, unit: t N, part: leaching and run-off}
      - {heading: ^activity, measure: activity, unit: kha, part: direct}
      - *leaching
      - {heading: ^implied, measure: ief, gas: N2O, unit: kg N2O-N/ha, part: direct}
      - *all_pathways
      - *leached
      - *direct

  - &biomass_burning
    table: Table4(IV)
    sheet: table4iv
    era: CRT
    root: "4"
    item: biomass burning
    label_columns: 2
    steps: [{label: '(controlled burning|wildfires)', item: '\1', is_open: true}]
    columns:
      - *subdivision
      - *description
      - {heading: '^activity.* unit', measure: own unit}
      - {heading: values, measure: activity, unit: own}
      - {heading: '^implied.* {gas}', measure: ief, unit: t/unit}
      - *emissions
  - {<<: *biomass_burning, sheet: table4v, era: CRF}

  - table: Table4.G
    sheet: table4gs1
    root: 4.G
    steps:
      - {label: 'approach [abc].*', is_heading: true}
      - {label: 'hwp produced and (consumed domestically|exported).*', category: 4.G, item: '\1', starts_section: true}
      - {label: 'total.*', category: 4.G}
      - {under: '4\.G$', label: hwp in swds, category: 4.G, item: in solid waste disposal sites}
    columns:
      - {heading: '(gains|losses)', measure: 'carbon_\1', unit: kt C|t C}
      - {heading: half-life, measure: half_life, unit: yr}
      - {heading: annual change in stock, measure: carbon_stock_change, unit: kt C}
      - {heading: annual domestic harvest, measure: production, unit: kt C}
      - {heading: 'annual (imports|exports)', measure: '\1', unit: kt C}
      - {heading: 'iu ?\+ ?swds', measure: emissions_with_disposal_sites, gas: CO2, unit: kt}
      - {heading: 'net (co2 )?emissions', measure: emissions, gas: CO2, unit: kt}
  - table: Table4.Gs2
    sheet: table4gs2
    corner: hwp activity data
    root: 4.G
    by_year: true
    steps: [{label: '(?P<year>(19|20)\d\d)'}]
    columns:
      - {heading: '^sawnwood (production|imports|exports)', category: 4.G.1.a, measure: '\1', unit: &amounts m3|1000 m3|t|kt}
      - {heading: '^wood panels (production|imports|exports)', category: 4.G.1.b, measure: '\1', unit: *amounts}
      - {heading: '^paper.* (production|imports|exports)', category: 4.G.2, measure: '\1', unit: *amounts}
      - {heading: '^(?P<part>.*) (production|imports|exports)', category: 4.G.3, measure: '\2'}
  - table: Table4.Gs2
    sheet: table4gs2
    corner: factors used to convert
    is_side_table: true
    by_year: true
    root: 4.G
    columns: [{heading: "", measure: carbon_conversion_factor}]

# These are read whole, as soon as any sector but waste is chosen.
general:
  - table: Summary1
    sheet: 'summary1(as[123])?'
    steps:
      - {label: fuel combustion reference approach, category: 1.A, measure: reference_emissions}
      - {label: sectoral approach, category: 1.A}
      - memo items
      - national rows
    columns: *by_gas

  - table: Summary2
    sheet: summary2
    steps: &summary [memo items, national rows]
    columns:
      - {heading: ^total, measure: emissions, unit: kt CO2 eq}
      - {heading: '^{gas}', measure: emissions, unit: kt CO2 eq}

  - table: Summary3
    sheet: 'summary3(s[12])?'
    columns:
      - {heading: '^{gas}.*method', measure: method}
      - {heading: '^{gas}.*emission factor', measure: factor_type}

  - table: Table6
    sheet: table6
    corner: greenhouse gas
    steps: [{label: lulucf, category: "4"}]
    columns:
      - {heading: '^source emissions {gas}', measure: emissions, unit: kt}
      - {heading: '^indirect emissions {gas}', measure: indirect_emissions, unit: kt}

  # lists.py reads these two.
  - {table: Table7, sheet: table7, corner: key categories of emissions}
  - {table: Table9, sheet: table9, corner: sources and sinks not estimated}

  - &recalculations
    table: Table8
    sheet: 'table8(s[1-4])?'
    steps: [{label: total actual emissions, category: "2"}, memo items, national rows]
    columns:
      - {heading: '^({gas} )?previous submission', measure: previous_co2e, unit: kt CO2 eq}
      - {heading: '^({gas} )?latest submission', measure: emissions, unit: kt CO2 eq}
      - {heading: '^({gas} )?difference.*%', measure: recalculation_share, unit: "%"}
      - {heading: '^({gas} )?difference', measure: recalculation, unit: kt CO2 eq}
      - {heading: '^{gas} impact.*(without|excluding)', measure: impact_without_lulucf, unit: "%"}
      - {heading: '^{gas} impact', measure: impact_with_lulucf, unit: "%"}
  - {<<: *recalculations, corner: 'total co2 equivalent emissions with\b', is_side_table: true, starts_with_row: true}

  - &trends
    table: Table10
    sheet: table10s1
    by_year: true
    steps: *summary
    columns: &years
      - {heading: '^(?P<year>(19|20)\d\d)\b', measure: emissions, unit: kt CO2 eq|kt|t}
      - {heading: ^base year, measure: base_year_emissions, unit: kt CO2 eq|kt|t}
      - {heading: '^change', measure: change_from_base_year, unit: "%"}
      - {heading: ^reference year, measure: ""}
  - {<<: *trends, sheet: table10s2, gas: CO2}
  - {<<: *trends, sheet: table10s3, gas: CH4}
  - {<<: *trends, sheet: table10s4, gas: N2O}
  - <<: *trends
    sheet: table10s5
    steps:
      - {label: '(emissions of )?{gas} ?-.*co2 eq.*', category: total, units: {emissions: kt CO2 eq, base_year_emissions: kt CO2 eq}}
      - {label: '{gas}', category: total}
  - <<: *trends
    sheet: table10s6
    corner: greenhouse gas
    steps: [{label: '{gas}', category: total}, national rows]
    columns:
      - {heading: '^(?P<year>(19|20)\d\d)\b', measure: trend_summary, unit: kt CO2 eq}
      # The other sheets give the same.
      - {heading: '^(base year|change|reference year)', measure: ""}
