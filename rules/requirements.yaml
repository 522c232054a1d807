above-national-total:
  title: One category exceeds the national total
  checks: Emissions of each category, compared with the national total
  indicator: share_of_national_total
  at_most: 1
  likelihood: certain
  principle: accuracy
  basis: quality-control
  once_for: [gases, measures, rows]
  explains:
    [year-on-year-jump, year-out-of-line, base-year-drop, steep-recent-trend,
     wastewater-methane-high, peer-outlier, emissions-per-capita-implausible]
  why: >-
    The national total without LULUCF is the sum of these categories, so none of them can exceed it. The usual cause is
    a figure in tonnes, or in CO2 eq, in a cell that asks for kt of the gas.
  remedy: Check the unit of the emissions, and that the national total is in kt CO2 eq and leaves out LULUCF.
  source: The definition of the national total
  message: >-
    The {what} of {where} are {reported} in {year}. That is {value:,.1f} times the national total without LULUCF
    ({co2e} against {total} kt CO2 eq).
  question: >-
    The {what} of {row} exceed the national total without LULUCF in {years}. Please confirm both figures and their
    units.
  fails: {emissions: 4200, national_total: 2500}
  passes: {emissions: 4.2, national_total: 2500}

emissions-per-capita-implausible:
  title: Emissions per capita are implausibly high
  checks: Emissions of each category per capita
  indicator: emissions_per_capita
  at_most: 100
  likelihood: likely
  principle: accuracy
  basis: quality-control
  once_for: [gases, measures, rows]
  explains: [year-on-year-jump, year-out-of-line, base-year-drop, wastewater-methane-high]
  why: >-
    This check needs neither activity data nor a second year. It finds a figure in tonnes in a cell that asks for kt,
    also where the national total includes the same mistake.
  remedy: Check the unit and the decimal point.
  source: The limit of 100 t CO2 eq per capita is set by this tool.
  message: >-
    The {what} of {where} are {reported} in {year}, or {value:,.0f} t CO2 eq per capita. The limit set by this tool is
    {limit} t.
  question: Please confirm the {what} of {row} for {years}, and their unit.
  fails: {emissions: 50000}
  passes: {emissions: 50}

gwp-not-prescribed:
  title: The GWPs are not those of the Fifth Assessment Report
  checks: Use of the prescribed GWPs
  indicator: gwp_of_another_report
  at_most: 0
  likelihood: certain
  principle: comparability
  basis: metrics
  stands_alone: true
  why: >-
    Under the Paris Agreement, all Parties convert to CO2 eq with the 100-year GWPs of the IPCC Fifth Assessment Report.
    A flat table that names no tables is held to them from the submission of 2025 on, or of 2024 for an Annex I Party.
    If it names no submission either, the submission is taken to be two years after its latest year.
  remedy: Convert all years with 28 for CH4 and 265 for N2O.
  source: Decision 18/CMA.1, annex, paragraph 37, and decision 5/CMA.3, paragraph 25
  message: >-
    The {source} are {reported} in {year}, which implies a GWP of {implied}. The prescribed GWP is {wanted}, which gives
    {converted} kt CO2 eq. Other categories may be affected too.
  question: >-
    Which GWPs were used for {years}? Please provide the emissions in CO2 eq with those of the IPCC Fifth Assessment
    Report.
  fails: {submission: 2025, gas: CH4, emissions: 20.1, emissions_co2e: 502.5}
  passes: {submission: 2025, gas: CH4, emissions: 20.1, emissions_co2e: 562.8}

gwp-inconsistent:
  title: A figure in CO2 eq does not follow the GWPs of the other figures
  checks: Conversion of each gas to CO2 eq
  indicator: gwp_unlike_the_rest
  at_most: 0
  likelihood: likely
  principle: consistency
  basis: quality-control
  why: All gases and years must be converted with the GWPs of one assessment report, or their sums and trends mislead.
  remedy: Correct the mass or the figure in CO2 eq, and use one set of GWPs throughout.
  source: The 100-year GWPs of the IPCC's second to sixth assessment reports
  message: >-
    The {source} are {reported} in {year}, which implies a GWP of {implied}. The expected GWP is {wanted}, which gives
    {converted} kt CO2 eq.
  question: Which GWPs were used for {years}? Please confirm the {source}, in kt and in CO2 eq.
  fails: {year: [2000, 2001, 2002], gas: CH4, emissions: 20.1, emissions_co2e: [422.1, 422.1, 502.5]}
  passes: {year: [2000, 2001, 2002], gas: CH4, emissions: 20.1, emissions_co2e: 422.1}

required-years-missing:
  title: Required years are missing
  checks: Coverage of the required years
  indicator: required_years_absent
  at_most: 0
  likelihood: possible
  principle: completeness
  basis: years-reported
  stands_alone: true
  why: >-
    The time series must cover every year from 1990 to two years before the submission. A developing country that needs
    flexibility may start in 2020 and end three years before it, and must add the reference year of its NDC, which this
    tool does not know. Of workbooks, the trend tables are judged, so it does no harm to give only some of them.
  remedy: Add the missing years. If they are in the submission, give their files too.
  source: Decision 18/CMA.1, annex, paragraphs 57 and 58
  message: >-
    The files give no emissions for {missing}. The time series must cover at least {required}. The cell that is cited is
    one of the latest year.
  question: Please provide the emissions for {missing}, or explain why they are not reported.
  fails: {party: KEN, submission: 2025, year: [2015, 2020], emissions: [50, 55]}
  passes: {party: KEN, submission: 2025, year: [2020, 2021, 2022], emissions: [50, 51, 52]}

flexibility-applied:
  title: Flexibility is applied, and needs an explanation
  checks: Explanation of the flexibility that is applied
  indicator: flexibility_signs
  at_most: 0
  likelihood: unlikely
  principle: transparency
  basis: flexibility-explained
  stands_alone: true
  quotes: [flexib, capacity + constraint]
  why: >-
    A developing country decides for itself whether it needs flexibility, and the review does not question that. It
    must say which provisions it applies, which capacity constraints it has, and when it expects to improve. This tool
    asks for that once, and asks nothing about the cells that hold FX.
  remedy: >-
    State each provision, the capacity constraint and the estimated time frame for improvement in the inventory report,
    and refer to them in the documentation box.
  source: Decision 18/CMA.1, annex, paragraph 6
  message: "The submission appears to apply flexibility: {applied}. The decision to do so is not reviewed."
  question: >-
    Where does the submission state the provisions to which flexibility is applied, the capacity constraints, and the
    estimated time frames for improvement?
  fails: {party: KEN, submission: 2025, year: [2020, 2021, 2022], emissions: [50, 51, 52]}
  passes: {party: KEN, submission: 1990, era: CRT, year: 1990, emissions: 50}
