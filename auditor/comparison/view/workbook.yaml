# The sheets of comparison.xlsx. A column is its header, then the field of a row in workbook.py and its format.
# `more` is the format of the columns that depend on the input. A sheet with a row for each Party starts with its code and name.
# A sheet `of_waste` is left out of a comparison without that sector.
formats:
  - &plain {}
  - &amount {width: 13, number_format: "#,##0.00"}
  - &fine {width: 13, number_format: "#,##0.000"}
  - &ratio {width: 13, number_format: "0.000"}
  - &share {width: 13, number_format: "0.0%"}
  - &prose {width: 60, wrap: true}

sheets:
  Summary:
    by_party: false
    columns:
      Subject: [subject, {width: 22}]
      Result: [text, {width: 120, wrap: true}]
  Parties:
    columns:
      Submission: [submission, *plain]
      Profile: [profile, *plain]
      Population, thousands: [population_thousands, *amount]
      Source: [population_source, {width: 40}]
  Completeness: {columns: {}, more: {width: 13}}
  Emissions:
    columns:
      Category: [category, *plain]
      Gas: [gas, *plain]
      Status: [status, *plain]
      Keys: [keys, *plain]
      kt: [kt, *fine]
      kg per capita: [kg_per_person, *fine]
      kg CO2 eq per capita: [kg_co2e_per_person, *fine]
      Cell: [cell, {width: 60}]
  Totals:
    columns:
      Category: [category, *plain]
      kt CO2 eq: [kt_co2e, *amount]
      kg CO2 eq per capita: [kg_co2e_per_person, *amount]
  Means:
    by_party: false
    columns:
      Category: [category, *plain]
      Gas: [gas, *plain]
      Reported: [reported, *plain]
      Zero: [zero, *plain]
      No data: [no_data, *plain]
      Mean of non-zero, kg per capita: [kg_per_person, *fine]
      Median: [median_kg_per_person, *fine]
      Mean, kg CO2 eq per capita: [kg_co2e_per_person, *fine]
      Share of the category: [share, *share]
  Sector trends:
    if_filled: true
    columns:
      Sector: [sector, {width: 38}]
      Base year: [base_year, *plain]
      Base year, kt CO2 eq: [base_kt_co2e, *amount]
      "{year}, kt CO2 eq": [kt_co2e, *amount]
      Ratio: [ratio, *amount]
      Ratio per capita: [ratio_per_person, *amount]
      Pattern: [pattern, {width: 18}]
  Implied factors:
    if_filled: true
    columns:
      Category: [category, *plain]
      Row: [item, {width: 40}]
      Gas: [gas, *plain]
      Factor: [value, {width: 13, number_format: General}]
      Unit: [unit, {width: 16}]
      Emissions, kt CO2 eq: [kt_co2e, *amount]
      Cell: [cell, {width: 60}]
  Methods:
    of_waste: true
    columns:
      Group for landfills: [method_group, {width: 18}]
    more: {width: 16}
  Method groups:
    of_waste: true
    by_party: false
    columns:
      Group: [name, {width: 24}]
      Parties: [count, *plain]
      Mean, kg CH4 per capita: [per_person, *amount]
      Mean, kg CH4 per tonne landfilled: [per_tonne, *amount]
      Which: [parties, *prose]
  Landfill methane:
    of_waste: true
    columns:
      Landfilled, kt: [landfilled_kt, *amount]
    more: *amount
    last_columns:
      As published: [published, *plain]
      Tonnage from defaults: [default_tonnage, *plain]
      Revised is a screening figure: [screening, *plain]
      Calculated lacks: [missing, {width: 30}]
      Caveat on Tier 1: [caveat, {width: 60}]
      Caveat on decay: [decay_caveat, {width: 60}]
      Recovery is unknown, wholly or in part: [lacks_recovery, {width: 20}]
  Carbon and repairs:
    of_waste: true
    columns:
      Origin of DOC: [origin, {width: 28}]
      DOC: [doc, *ratio]
      DOC low: [low, *ratio]
      DOC high: [high, *ratio]
      Loose fit: [loose_fit, *plain]
      Calculated low, kt CH4: [calculated_low_kt, *amount]
      Calculated high, kt CH4: [calculated_high_kt, *amount]
      Repairs: [repairs, *prose]
  Landfill means:
    of_waste: true
    by_party: false
    columns:
      Unit: [unit, {width: 28}]
      Estimate: [estimate, *plain]
      Parties: [parties, *plain]
      Mean: [mean, *amount]
      Median: [median, *amount]
      Standard deviation: [standard_deviation, *amount]
  Agreement:
    of_waste: true
    by_party: false
    columns:
      Unit: [unit, {width: 28}]
      "y": ["y", *plain]
      x: [x, *plain]
      Parties: [count, *plain]
      Slope: [slope, *ratio]
      Intercept: [intercept, *ratio]
      r squared: [r_squared, *ratio]
      Adjusted r squared: [adjusted_r_squared, *ratio]
      p: [p, *ratio]
      Within {tolerance:.0%}: [agreeing, *prose]
  Trends:
    of_waste: true
    columns:
      Base year: [base_year, *plain]
      Base year, kt CO2 eq: [base_kt_co2e, *amount]
      "{year}, kt CO2 eq": [kt_co2e, *amount]
      Ratio: [ratio, *amount]
      Ratio per capita: [ratio_per_person, *amount]
      Pattern: [pattern, {width: 18}]
    more: {width: 8, number_format: "0.000"}
  Recovery:
    of_waste: true
    columns:
      Flared, kt CH4: [flared_kt, *amount]
      For energy, kt CH4: [energy_kt, *amount]
      Recovered, kt CH4: [recovered_kt, *amount]
      Share of generation: [share, *share]
      Keys: [keys, *plain]
      Status: [status, {width: 14}]
  Incineration:
    of_waste: true
    columns:
      Reported: [reported, {width: 16}]
      Partly elsewhere: [partly_elsewhere, *plain]
      Municipal waste: [municipal_keys, *plain]
      Table 9: [allocation, {width: 30}]
      Burned, kt: [burned_kt, *amount]
      kg CO2 eq per capita: [kg_co2e_per_person, *amount]
  Parties by rule: {columns: {}, more: {width: 14}}
  Findings:
    columns:
      Severity: [severity, *plain]
      Rule: [rule, {width: 28}]
      Category: [category, *plain]
      Years: [years, {width: 14, wrap: true}]
      Message: [message, {width: 70, wrap: true}]
      Question: [question, {width: 50, wrap: true}]
      Effect, kt CO2 eq: [effect_kt_co2e, *amount]
      Cell: [cell, {width: 40, wrap: true}]
      Id: [id, {width: 14}]
