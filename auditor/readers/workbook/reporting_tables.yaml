# The layouts of the reporting tables. One description serves the CRF and the CRT.
# The keys are the fields of Layout, Column, Field and LabelledRow in layout.py, which says what each means.
# reporting_tables.py lists the names that `rows` and `required` take.

# The waste tables, which are read to the last cell.
waste:
  - table: Table5
    sheet: table5
    title: 'table ?5 sectoral report for waste'
    category: "5"
    rows: outline
    headings: &headings "(net )?co2|ch4|n2o|nox|co|nmvoc|so[2x]|nh3|total( ghg emissions)?\
      |activity( data)?( and( other)? related information)?|annual waste( at the swds| amount treated)?|at the swds\
      |mcf|doc ?f|amount of wastes?|total organic product|sludge removed|n in effluent\
      |implied( emission factors?)?|emissions|plants|effluent\
      |recovery|flaring|(amount of )?ch4 flared|(amount of ch4 for )?energy recovery"
    columns:
      - {heading: '^total', measure: emissions_co2e, unit: kt CO2 eq, required: always, greyed: &memo [5.F.1, 5.F.2, 5.F.3], eras: [CRT]}
      - heading: '^(net )?co2\b'
        measure: emissions
        gas: CO2
        unit: kt
        required: always
        greyed: [5.B, 5.D]
        greyed_in_crt: [5.A]
      - {heading: '^ch4\b', measure: emissions, gas: CH4, unit: kt, required: always, greyed: *memo}
      - {heading: '^n2o\b', measure: emissions, gas: N2O, unit: kt, required: always, greyed: [5.A, 5.F.1, 5.F.2, 5.F.3]}
      - {heading: '^nox\b', measure: emissions, gas: NOx, unit: kt, eras: [CRF, CRT]}
      - {heading: '^co\b', measure: emissions, gas: CO, unit: kt, eras: [CRF, CRT]}
      - {heading: '^nmvoc\b', measure: emissions, gas: NMVOC, unit: kt, eras: [CRF, CRT]}
      - {heading: '^nh3\b', measure: emissions, gas: NH3, unit: kt, eras: [any]}
      - {heading: '^so[2x]\b', measure: emissions, gas: SO2, unit: kt, eras: [CRF, CRT]}

  - table: Table5.A
    sheet: table5a
    title: 'table ?5\.? ?a\b.*waste'
    category: 5.A
    rows: outline
    headings: *headings
    columns:
      - {heading: '\bmcf\b', measure: mcf, unit: fraction, required: kinds of site}
      - {heading: '\bdoc ?f\b', measure: docf, unit: "%", required: kinds of site, eras: [CRF]}
      - {heading: annual waste, measure: activity, unit: kt, required: always}
      - {heading: 'implied.*\bch4\b', measure: ief, gas: CH4, unit: t/t}
      - {heading: 'implied.*\bco2\b', measure: ief, gas: CO2, unit: t/t, eras: [CRF]}
      - {heading: 'flar(ed|ing)', measure: flared, gas: CH4, unit: kt, required: standard rows}
      - {heading: energy recovery, measure: energy_recovery, gas: CH4, unit: kt, required: standard rows}
      - {heading: 'emissions.*\bch4\b', measure: emissions, gas: CH4, unit: kt, required: always}
      - {heading: 'emissions.*\bco2\b', measure: emissions, gas: CO2, unit: kt, required: always, eras: [CRF]}

  - table: Table5.B
    sheet: table5b
    title: 'table ?5\.? ?b\b.*waste'
    category: 5.B
    rows: outline
    headings: *headings
    columns:
      - {heading: annual waste, measure: activity, unit: kt dm, required: always}
      - {heading: 'implied.*\bch4\b', measure: ief, gas: CH4, unit: g/kg}
      - {heading: 'implied.*\bn2o\b', measure: ief, gas: N2O, unit: g/kg}
      - {heading: 'flar(ed|ing)', measure: flared, gas: CH4, unit: kt, required: always, greyed_in_crt: [5.B.1]}
      - {heading: energy recovery, measure: energy_recovery, gas: CH4, unit: kt, required: always, greyed: [5.B.1]}
      - {heading: 'emissions.*\bch4\b', measure: emissions, gas: CH4, unit: kt, required: always}
      - {heading: 'emissions.*\bn2o\b', measure: emissions, gas: N2O, unit: kt, required: always}

  - table: Table5.C
    sheet: table5c
    title: 'table ?5\.? ?c\b.*waste'
    category: 5.C
    rows: outline
    headings: *headings
    columns:
      - {heading: amount of waste, measure: activity, unit: kt wet weight, required: always}
      - {heading: 'implied.*\b{gas}\b', measure: ief, unit: kg/t}
      - {heading: 'emissions.*\b{gas}\b', measure: emissions, unit: kt, required: always}

  - table: Table5.D
    sheet: table5d
    title: 'table ?5\.? ?d\b.*waste'
    category: 5.D
    rows: outline
    headings: *headings
    columns:
      - {heading: n in effluent, measure: effluent_nitrogen, unit: kt N/yr, required: always}
      - {heading: sludge removed, measure: sludge_removed, unit: kt DC/yr, required: always}
      - {heading: total organic product, measure: activity, unit: kt DC/yr, required: always}
      - {heading: 'implied.*\bch4\b', measure: ief, gas: CH4, unit: kg/kg}
      - {heading: 'implied.*\bn2o\b', measure: ief, gas: N2O, unit: kg N2O-N/kg N}
      - {heading: 'flar(ed|ing)', measure: flared, gas: CH4, unit: kt, required: always}
      - {heading: energy recovery, measure: energy_recovery, gas: CH4, unit: kt, required: always}
      - {heading: 'n2o.*plants', measure: emissions, gas: N2O, unit: kt, required: always, part: plants, eras: [CRT]}
      - {heading: 'n2o.*effluent', measure: emissions, gas: N2O, unit: kt, required: always, part: effluent, eras: [CRT]}
      - {heading: 'emissions.*\bch4\b', measure: emissions, gas: CH4, unit: kt, required: always}
      - {heading: 'emissions.*\bn2o\b', measure: emissions, gas: N2O, unit: kt, required: always, eras: [CRF]}
    fields:
      - {label: 'population( \(.*\))?$', measure: population, category: 5.D, unit: 1000s}
      - {label: 'protein consumption( \(.*\))?$', measure: protein, category: 5.D, unit: kg/person/yr}
      - {label: fraction of nitrogen in protein, measure: protein_nitrogen_fraction, category: 5.D, unit: fraction}
      - {label: 'f ?non-con$', measure: non_consumed_protein_factor, category: 5.D, unit: factor}
      - {label: 'f ?ind-com$', measure: industrial_protein_factor, category: 5.D, unit: factor}
      - {label: 't ?plant$', measure: modern_plant_share, category: 5.D, unit: "%"}

# The waste tables of the 1996 Guidelines, filed under the names of today's.
waste_of_1996:
  - table: Table5
    sheet: table6
    title: 'table ?6 sectoral report for waste'
    category: "5"
    rows: sector of 1996
    columns:
      - {heading: '^(net )?{gas}\b', measure: emissions, unit: kt}
      - {heading: '^nox\b', measure: emissions, gas: NOx, unit: kt, eras: [any]}
      - {heading: '^co\b', measure: emissions, gas: CO, unit: kt, eras: [any]}
      - {heading: '^nmvoc\b', measure: emissions, gas: NMVOC, unit: kt, eras: [any]}
      - {heading: '^so[2x]\b', measure: emissions, gas: SO2, unit: kt, eras: [any]}

  - table: Table5.A
    sheet: table6ac?
    title: &table_6a 'table ?6\.? ?a\b.*waste'
    category: 5.A
    rows: landfills of 1996
    columns:
      - {heading: '\bmcf\b', measure: mcf, unit: fraction}
      # The mass is what Ackerman, Moomaw and Taylor (2003) call the DOC quantity. The CRF of 2015 renamed the percentage DOCf.
      - {heading: 'doc degraded.*%', measure: docf, unit: "%", eras: [any], measure_if_mass: doc_quantity}
      - {heading: doc degraded, measure: doc_quantity, unit: Gg, eras: [any]}
      - {heading: annual msw, measure: activity, unit: Gg}
      - {heading: recovery, measure: recovered, gas: CH4, unit: Gg}
      - {heading: 'implied.*\bch4\b', measure: ief, gas: CH4, unit: t/t}
      - {heading: 'implied.*\bco2\b', measure: ief, gas: CO2, unit: t/t}
      - {heading: 'emissions.*\bch4\b', measure: emissions, gas: CH4, unit: kt}
      - {heading: 'emissions.*\bco2\b', measure: emissions, gas: CO2, unit: kt}
    fields:
      - {label: total population, measure: population, category: 5.A, unit: 1000s}
      - {label: urban population, measure: urban_population, category: 5.A, unit: 1000s}
      - {label: waste generation rate, measure: waste_generation_rate, category: 5.A, unit: kg/capita/day}
      - {label: fraction of msw disposed, measure: fraction_landfilled, category: 5.A, unit: fraction}
      - {label: fraction of doc in msw, measure: doc, category: 5.A, unit: fraction}
      - {label: ch4 oxidation factor, measure: oxidation, category: 5.A, unit: fraction}
      - {label: ch4 fraction in landfill gas, measure: methane_fraction, category: 5.A, unit: fraction}
      - {label: ch4 generation rate constant, measure: k, category: 5.A, unit: 1/yr}
      - {label: time lag considered, measure: delay_months, category: 5.A, unit: yr}
      # Only the earlier versions have these.
      - {label: 'fraction of wastes? incinerated', measure: fraction_incinerated, category: 5.A, unit: fraction, is_printed: false}
      - {label: 'fraction of wastes? recycled', measure: fraction_recycled, category: 5.A, unit: fraction, is_printed: false}
      - {label: '\W*paper\b', measure: composition, category: 5.A, unit: "%", item: paper, is_printed: false}
      - {label: '\W*food\b', measure: composition, category: 5.A, unit: "%", item: food, is_printed: false}
      - {label: '\W*garden\b', measure: composition, category: 5.A, unit: "%", item: garden, is_printed: false}
      - {label: '\W*wood\b', measure: composition, category: 5.A, unit: "%", item: wood, is_printed: false}
      - {label: '\W*plastics\b', measure: composition, category: 5.A, unit: "%", item: plastics, is_printed: false}
      - {label: '\W*glass\b', measure: composition, category: 5.A, unit: "%", item: glass, is_printed: false}
      - {label: '\W*metal\b', measure: composition, category: 5.A, unit: "%", item: metal, is_printed: false}
      - {label: '\W*textiles?\b', measure: composition, category: 5.A, unit: "%", item: textile, is_printed: false}
      - {label: '\W*other\b', measure: composition, category: 5.A, unit: "%", item: other, is_printed: false}

  - table: Table5.C
    sheet: table6ac?
    title: *table_6a
    is_lower_table: true
    category: 5.C
    rows: with items
    labelled_rows:
      - {label: waste incineration, category: 5.C.1}
      - {label: '(a\. )?biogenic', category: 5.C.1.a}
      - {label: '(b\. )?(other \()?non-? ?biogenic', category: 5.C.1.b}
    columns:
      - {heading: 'amount of (incinerated )?waste', measure: activity, unit: Gg}
      - {heading: 'implied.*\b{gas}\b', measure: ief, unit: kg/t}
      - {heading: 'emissions.*\b{gas}\b', measure: emissions, unit: kt}

  - table: Table5.D
    sheet: table6b(s1)?
    title: &table_6b 'table ?6\.? ?b\b.*waste'
    category: 5.D
    rows: with items
    labelled_rows:
      - {label: '(1\.? )?industrial waste', category: 5.D.2}
      - {label: '(2\.? )?domestic and commercial', category: 5.D.1}
      - {label: '(3\.? )?other \(', category: 5.D.3}
    columns:
      - {heading: total organic product, measure: activity, unit: kt DC/yr}
      - {heading: recovery, measure: recovered, gas: CH4, unit: Gg}
      - {heading: 'implied.*\bch4\b', measure: ief, gas: CH4, unit: kg/kg}
      - {heading: 'implied.*\bn2o\b', measure: ief, gas: N2O, unit: kg/kg}
      - {heading: 'emissions.*\bch4\b', measure: emissions, gas: CH4, unit: kt}
      - {heading: 'emissions.*\bn2o\b', measure: emissions, gas: N2O, unit: kt}

  - table: Table5.D
    sheet: table6b(s1)?
    title: *table_6b
    is_lower_table: true
    category: 5.D
    labelled_rows: [{label: n2o from human sewage, category: 5.D.1, item: human sewage}]
    columns:
      - {heading: population, measure: population, unit: 1000s, category: 5.D}
      - {heading: protein consumption, measure: protein, unit: kg/person/yr, category: 5.D}
      - {heading: n fraction, measure: protein_nitrogen_fraction, category: 5.D}
      - {heading: 'implied.*\bn2o\b', measure: ief, gas: N2O, unit: kg N2O-N/kg N}
      - {heading: 'emissions.*\bn2o\b', measure: emissions, gas: N2O, unit: kt}

  # It has no columns, so lists.py keeps each entry as text.
  - {table: Table5.D, sheet: table6bs2, title: *table_6b, category: 5.D, corner: additional information}

# These serve the tables of the 1996 Guidelines too.
summaries:
  - table: Summary2
    sheet: summary2
    rows: sector
    columns:
      - {heading: '^total', measure: emissions_co2e, unit: kt CO2 eq}
      - {heading: '^{gas}\b', measure: emissions_co2e, unit: kt CO2 eq}
    fields:
      - label: &national_total 'total co2 equivalent emissions without (lulucf|land.use)'
        measure: national_total
        category: total
        unit: kt CO2 eq

  - table: Summary3
    sheet: 'summary3(s2)?'
    rows: sector
    columns:
      - {heading: '^{gas}\b.*method', measure: method}
      - {heading: '^{gas}\b.*emission factor', measure: factor_type}

# From these an audit takes only a few rows.
others:
  # lists.py reads these two.
  - {table: Table7, sheet: table7, corner: key categories of emissions}
  - {table: Table9, sheet: table9, corner: sources and sinks not estimated}

  - &recalculations
    table: Table8
    sheet: 'table8(s[13])?'
    rows: sector
    columns:
      - {heading: '^{gas}\b.*previous submission', measure: previous_co2e, unit: kt CO2 eq}
      - {heading: '^{gas}\b.*latest submission', measure: emissions_co2e, unit: kt CO2 eq}

  - table: Table10
    sheet: table10s1
    rows: sector
    labelled_rows:
      - &stored_carbon {label: '(5\.f\.1\.? )?long-term storage of c in waste disposal sites', category: 5.F.1}
      - {label: *national_total, category: total, measure: national_total, is_printed: true}
    by_year: true
    columns: [{heading: "", measure: emissions_co2e, unit: kt CO2 eq}]

  - &trend_of_a_gas
    table: Table10
    sheet: table10s2
    rows: sector
    labelled_rows: [*stored_carbon]
    by_year: true
    columns: [{heading: "", measure: emissions, gas: CO2, unit: kt}]
  - {<<: *trend_of_a_gas, sheet: table10s3, columns: [{heading: "", measure: emissions, gas: CH4, unit: kt}]}
  - {<<: *trend_of_a_gas, sheet: table10s4, columns: [{heading: "", measure: emissions, gas: N2O, unit: kt}]}

  - table: Table1.A(a)
    sheet: 'table1aas[1-4]'
    rows: fuels
    columns:
      - {heading: 'implied|captured|ncv'}
      - {heading: consumption, measure: fuel_consumption, unit: TJ}
      - {heading: '^emissions.*\b{gas}\b', measure: emissions, unit: kt}

  - table: Table1.A(b)
    sheet: table1ab
    corner: fuel types
    label_columns: 3
    labelled_rows: [{label: gas biomass, category: 1.A, item: gas biomass}]
    columns:
      - {heading: 'apparent.*consumption.*\(tj\)', measure: fuel_consumption, unit: TJ}
      - {heading: ncv, measure: calorific_basis}

  - table: Table3.D
    sheet: table3d
    labelled_rows: [{label: '(\S+ )?sewage sludge applied to soils', category: 3.D.1.b.ii}]
    columns:
      - {heading: 'value.*\bkg n/y', measure: nitrogen_applied, unit: kg N/yr}
      - {heading: 'value.*\bt n/y', measure: nitrogen_applied, unit: t N/yr}
      - {heading: 'value.*\bkt n/y', measure: nitrogen_applied, unit: kt N/yr}

  - table: Table3.F
    sheet: table3f
    labelled_rows:
      - {label: '(3\.f\.)?1\.? cereals', category: 3.F.1}
      - {label: '(3\.f\.)?2\.? pulses', category: 3.F.2}
      - {label: '(3\.f\.)?3\.? tubers', category: 3.F.3}
      - {label: '(3\.f\.)?4\.? sugar cane', category: 3.F.4}
      - {label: '(3\.f\.)?5\.? other', category: 3.F.5}
    columns: [{heading: total biomass burned, measure: activity, unit: kt dm}]

others_of_1996:
  - {<<: *recalculations, sheet: table8as2}
  # A trend table goes on in further sheets, ten years to each.
  - {<<: *trend_of_a_gas, sheet: 'table10s1\d?'}
  - {<<: *trend_of_a_gas, sheet: 'table10s2\d?', columns: [{heading: "", measure: emissions, gas: CH4, unit: kt}]}
  - {<<: *trend_of_a_gas, sheet: 'table10s3\d?', columns: [{heading: "", measure: emissions, gas: N2O, unit: kt}]}
  - {<<: *trend_of_a_gas, sheet: 'table10s5\d?', columns: [{heading: "", measure: emissions_co2e, unit: kt CO2 eq}]}
