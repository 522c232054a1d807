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

  - table: Table8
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
