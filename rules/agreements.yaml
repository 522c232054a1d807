# Figures that must agree between tables. The figures, tolerances and sources are listed in agreements.yaml of the
# subject sums, and each rule here takes the entries of one matter.
approaches-differ:
  <<: &agreement
    indicator: disagreement
    at_most: tolerance
    needs: numbers for both of the figures that it compares
    principle: consistency
    basis: quality-control
    chart: {of: left, title: "The figure for {where}", unit: "{shared_unit}", beside: right, beside_title: "The other figure"}
    brief: "{left} {shared_unit} ({left_cells}) against {right} ({right_cells}) in {year}"
    message: >-
      In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
      ({right_cells}).
  title: The reference and sectoral approaches differ by more than 5%
  checks: CO2 from each type of fuel, by the reference and the sectoral approach
  sectors: [energy]
  where: {matter: approaches}
  once_for: [tables]
  quota: checks
  likelihood: unlikely
  quotes: [reference approach, sectoral approach, two approaches]
  why: >-
    The reference approach estimates CO2 from the supply of fuels, and so tests the sectoral approach. The two typically
    differ by 5% or less. A larger gap may mean that fuel is missing or is counted twice.
  remedy: >-
    Account for the difference, for example by statistical differences, losses and non-energy use, and explain it in the
    documentation box of Table 1.A(c).
  source: 2006 IPCC Guidelines, volume 2, section 6.8
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). The difference is {value:.1%}. Please explain the differences of more than 5% in {years}, and
    confirm that no fuel is missing or counted twice.
  fails:
    - {table: Table1.A(c), category: 1.A, item: solid fuels, gas: CO2, reference_emissions: 1100, emissions: 1000}
  passes:
    - {table: Table1.A(c), category: 1.A, item: solid fuels, gas: CO2, reference_emissions: 1040, emissions: 1000}

bunkers-differ:
  <<: *agreement
  title: Two tables give different amounts of international bunker fuel
  checks: Bunker fuels in Tables 1.A(b) and 1.D
  sectors: [energy]
  where: {matter: bunkers}
  likelihood: likely
  once_for: [tables]
  quotes: [bunker]
  why: >-
    The reference approach subtracts the same bunker fuels that Table 1.D reports. If the two differ, fuel may be
    misallocated between domestic and international transport.
  remedy: Use the same amounts of bunker fuel in both tables.
  source: 2006 IPCC Guidelines, volume 2, section 6.4.1; the limit of 10% is set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Which figure is correct for {years}, and is the difference reported as domestic use?
  fails:
    - {table: Table1.A(b), category: 1.A, item: liquid fuels > jet kerosene, bunkers: 20, conversion_factor: 44}
    - {table: Table1.D, category: 1.D.1.a, item: liquid fuels > jet kerosene, activity: 2200}
  passes:
    - {table: Table1.A(b), category: 1.A, item: liquid fuels > jet kerosene, bunkers: 50, conversion_factor: 44}
    - {table: Table1.D, category: 1.D.1.a, item: liquid fuels > jet kerosene, activity: 2200}

reference-approach-inconsistent:
  <<: *agreement
  title: The tables of the reference approach and of non-energy use disagree
  checks: Table 1.A(b), compared with Tables 1.A(c) and 1.A(d)
  sectors: [energy]
  where: {matter: reference approach}
  likelihood: suspect
  once_for: [tables]
  quota: checks
  quotes: [non-energy, carbon excluded, carbon stored]
  why: >-
    Table 1.A(b) excludes the carbon that Table 1.A(d) reports as non-energy use, and Table 1.A(c) repeats its result.
  remedy: Use the same figures in the three tables.
  source: 2006 IPCC Guidelines, volume 2, section 6.6; the limit of 5% for excluded carbon is set by this tool
  message: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). This can happen if a fuel is classified differently in the two tables.
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Please explain the difference in {years}, or correct the figures.
  fails:
    - {table: [Table1.A(b), Table1.A(d)], category: 1.A, item: solid fuels, carbon_excluded: [200, 400]}
  passes:
    - {table: [Table1.A(b), Table1.A(d)], category: 1.A, item: solid fuels, carbon_excluded: [400, 400]}

coal-production-differs:
  <<: *agreement
  title: Two tables give different amounts of coal production
  checks: Coal production in Tables 1.B.1 and 1.A(b)
  sectors: [energy]
  where: {matter: coal}
  likelihood: possible
  once_for: [tables]
  quotes: [raw coal, saleable, coal production]
  why: >-
    Fugitive emissions rest on the raw coal that is mined. That is somewhat more than the coal that the reference
    approach reports as produced, but not less, and not far more.
  remedy: Check the unit, and count the coal only once for mining and post-mining.
  source: 2006 IPCC Guidelines, volume 2, section 4.1.3.3; the limits of 10% less and 50% more are set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Please explain the difference in {years}, and state from which amount the emissions were
    calculated.
  fails:
    - {table: Table1.B.1, category: 1.B.1.a, activity: 5000}
    - {table: Table1.A(b), category: 1.A, item: solid fuels > lignite, production: 2500, unit: kt}
  passes:
    - {table: Table1.B.1, category: 1.B.1.a, activity: 3000}
    - {table: Table1.A(b), category: 1.A, item: solid fuels > lignite, production: 2500, unit: kt}

captured-co2-unbalanced:
  <<: *agreement
  title: The amounts of CO2 captured and stored do not agree
  checks: CO2 captured, compared with CO2 stored, exported or leaked
  sectors: [energy]
  where: {matter: capture}
  likelihood: possible
  once_for: [tables]
  quotes: [enhanced oil, EOR, injected, captured]
  why: >-
    Captured CO2 is subtracted from emissions only if it is stored. What is captured or imported must therefore be
    injected, exported or reported as a leak.
  remedy: Account for all captured CO2 in Table 1.C, and report any that is not stored as an emission.
  source: The information items of Table 1.C; the limit of 5% is set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Please account for the difference in {years}, and confirm that any CO2 which was not stored is
    reported as an emission.
  fails:
    - {table: Table1.C, category: 1.C, gas: CO2, co2_amount: {total a: 1000, total b: 400}}
  passes:
    - {table: Table1.C, category: 1.C, gas: CO2, co2_amount: {total a: 1000, total b: 990}}

disposal-exceeds-amount:
  <<: *agreement
  title: More F-gas is emitted and recovered at disposal than was in the products
  checks: F-gas emissions and recovery at disposal, compared with the amount at decommissioning
  sectors: [ippu]
  where: {matter: disposal}
  likelihood: likely
  once_for: [tables]
  quota: checks
  quotes: [decommission, recover]
  why: >-
    The gas that remains in products at decommissioning is either recovered or emitted, so the two together cannot
    exceed it.
  remedy: Derive the emissions from disposal and the recovery from the same amount at decommissioning.
  source: 2006 IPCC Guidelines, volume 3, equation 7.14; the limit of 2% is set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Which of these figures should be corrected for {years}?
  fails:
    - {table: Table2(II).B-H, category: 2.F.1.f, item: HFC-125 > disposal, gas: HFC-125, activity: 1, emissions: 0.6,
       recovered: 0.5}
  passes:
    - {table: Table2(II).B-H, category: 2.F.1.f, item: HFC-125 > disposal, gas: HFC-125, activity: 1, emissions: 0.6,
       recovered: 0.4}

livestock-numbers-differ:
  <<: *agreement
  title: Two tables give different numbers of livestock
  checks: Livestock numbers in Tables 3.A, 3.B(a) and 3.B(b)
  sectors: [agriculture]
  where: {matter: livestock}
  likelihood: likely
  once_for: [tables]
  why: Enteric fermentation and manure management are estimated from one characterization of the livestock.
  remedy: Use the same livestock numbers in all three tables.
  source: 2006 IPCC Guidelines, volume 4, section 10.2; the limit of 1% is set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Which population is correct for {years}?
  fails:
    - {table: [Table3.B(a), Table3.A], category: [3.B.1.a, 3.A.1.a], activity: [900, 1000]}
  passes:
    - {table: [Table3.B(a), Table3.A], category: [3.B.1.a, 3.A.1.a], activity: [1000, 1000]}

enteric-factor-inconsistent:
  <<: *agreement
  title: The factor for enteric fermentation does not follow from energy intake and Ym
  checks: The factor for enteric fermentation, compared with gross energy intake and Ym
  sectors: [agriculture]
  where: {matter: enteric, is_european_union: false}
  likelihood: possible
  once_for: [tables]
  quotes: [Ym, gross energy]
  why: >-
    At Tier 2, the factor is the gross energy intake multiplied by the methane conversion rate (Ym), for 365 days and at
    55.65 MJ per kg of CH4.
  remedy: Report the intake and Ym from which the emissions were calculated, as averages over the same animals.
  source: 2006 IPCC Guidelines, volume 4, equation 10.21; the limit of 5% is set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Please explain the difference in {years}, and provide the intake and Ym that were used.
  fails:
    - {table: Table3.A, category: 3.A.1.a, gross_energy: 300, methane_conversion_rate: 6.5, ief: 100}
  passes:
    - {table: Table3.A, category: 3.A.1.a, gross_energy: 300, methane_conversion_rate: 6.5, ief: 128}

manure-nitrogen-unbalanced:
  <<: *agreement
  title: The amounts of manure nitrogen do not agree
  checks: Nitrogen excreted, compared with that in manure systems, on pasture and on soils
  sectors: [agriculture]
  where: {matter: nitrogen, is_european_union: false}
  likelihood: possible
  once_for: [tables]
  quotes: [excret]
  why: >-
    All the nitrogen that livestock excrete goes to a manure management system or to pasture. Soils receive the nitrogen
    on pasture, and what is left in the systems after losses. Nitrogen that is lost between the tables causes no N2O in
    the inventory.
  remedy: Follow the nitrogen from excretion to soils in one balance, and report it in Tables 3.B(b) and 3.D.
  source: >-
    2006 IPCC Guidelines, volume 4, equations 10.25, 10.34 and 11.5; the limits of 1% for excretion, 2% for pasture and
    15% for applied manure are set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Please account for the difference in {years}.
  fails:
    - {table: Table3.B(b), category: 3.B.1.a, activity: 1000, nitrogen_excretion_rate: 100, nitrogen_excreted: 90}
  passes:
    - {table: Table3.B(b), category: 3.B.1.a, activity: 1000, nitrogen_excretion_rate: 100, nitrogen_excreted: 100}

land-area-discontinuous:
  <<: *agreement
  title: Land areas do not carry over from one year to the next
  checks: The total area, and initial areas compared with the final areas of the year before
  sectors: [lulucf]
  where: {matter: areas over time}
  likelihood: likely
  once_for: [tables]
  quotes: [initial area, final area, total area]
  why: >-
    Each year begins with the areas with which the year before ended, and the area of the country stays the same.
    Otherwise, changes of area appear as false changes in carbon stocks.
  remedy: Derive the land transition matrices of all years from one consistent series of areas.
  source: 2006 IPCC Guidelines, volume 4, section 3.3; the limit of 0.5% is set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Please explain the difference in {years}, and state whether it affects the changes in carbon
    stocks.
  fails:
    - {table: Table4.1, category: 4, item: cropland, year: [2000, 2001], final_area: 5000, initial_area: [4990, 5200]}
  passes:
    - {table: Table4.1, category: 4, item: cropland, year: [2000, 2001], final_area: 5000, initial_area: [4990, 5000]}

land-areas-differ:
  <<: *agreement
  title: Two tables give different areas of land
  checks: Areas in Tables 4.A to 4.F, compared with Tables 4.1 and 4(III)
  sectors: [lulucf]
  where: {matter: areas}
  likelihood: suspect
  once_for: [tables]
  quotes: [land area, total area]
  why: >-
    The land transition matrix and the background tables describe the same land. If their areas differ, land may be left
    out of the estimates or counted twice.
  remedy: Use one representation of land for all tables.
  source: >-
    2006 IPCC Guidelines, volume 4, section 3.3; the limits of 1%, and of 5% for Table 4(III), are set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Which area is correct for {years}, and from which were the emissions and removals calculated?
  fails:
    - {table: Table4.1, category: 4, item: cropland, final_area: 5000}
    - {table: Table4.B, category: 4.B, item: carbon stock change, activity: 4000}
  passes:
    - {table: Table4.1, category: 4, item: cropland, final_area: 5000}
    - {table: Table4.B, category: 4.B, item: carbon stock change, activity: 5000}

organic-soils-differ:
  <<: *agreement
  title: Agriculture and LULUCF give different areas of organic soils
  checks: Cultivated organic soils in Table 3.D, compared with Tables 4.B and 4.C
  sectors: [general]
  where: {matter: organic soils}
  likelihood: suspect
  once_for: [tables]
  quotes: [organic soil, histosol]
  why: >-
    The drained organic soils of cropland and grassland emit both CO2 and N2O. The area in Table 3.D should therefore
    include that of cropland, and not exceed that of cropland and grassland together.
  remedy: Use the same areas of drained organic soils in both sectors, or explain which soils are not drained.
  source: 2006 IPCC Guidelines, volume 4, equation 11.1; the limit of 5% is set by this tool
  question: >-
    In {year}, {left_name} is {left} {shared_unit} ({left_cells}), but {right_name} is {right} {shared_unit}
    ({right_cells}). Please explain which areas account for the difference in {years}.
  fails:
    - {table: Table3.D, category: 3.D.1.f, activity: 100}
    - {table: Table4.B, category: 4.B, item: carbon stock change > organic soils, activity: 200}
  passes:
    - {table: Table3.D, category: 3.D.1.f, activity: 200}
    - {table: Table4.B, category: 4.B, item: carbon stock change > organic soils, activity: 200}

figure-missing:
  <<: *agreement
  title: A figure is expected, but none is reported
  checks: Sources that must occur, given other figures
  sectors: [energy, ippu, agriculture, lulucf]
  where: {matter: needed}
  likelihood: unlikely
  principle: completeness
  basis: completeness
  chart: {of: right, title: "The related figure for {where}", unit: "{shared_unit}"}
  once_for: [tables]
  quota: checks
  why: >-
    Some sources go with an activity that the Party reports: gas leaks where it is piped, refrigerators reach the end
    of their life, and soils that lose carbon release nitrogen. NO and NA say that there is nothing to estimate.
  remedy: Estimate the source. Use IE if it is included elsewhere, and NE if it is not estimated.
  source: >-
    2006 IPCC Guidelines, volume 2, sections 3.5, 3.6, 4.1, 4.2 and 6.1; volume 3, table 7.9; and volume 4,
    section 2.4 and equations 2.26, 10.27, 11.8 and 11.9
  brief: "{reported} ({left_cells}) beside {right} {shared_unit} ({right_cells}) in {year}"
  message: >-
    In {year}, the entry for {left_name} is {reported} ({left_cells}). However, {right_name} is {right} {shared_unit}
    ({right_cells}).
  question: >-
    In {year}, the entry for {left_name} is {reported} ({left_cells}), although {right_name} is {right} {shared_unit}
    ({right_cells}). Please provide an estimate for {years}, state where it is included, or explain why none is needed.
  fails:
    - {table: Table1.A(a), category: 1.A, item: gaseous fuels, activity: 100000}
    - {table: Table1.B.2, category: 1.B.2.b, gas: CH4, emissions: "NO"}
  passes:
    - {table: Table1.A(a), category: 1.A, item: gaseous fuels, activity: 100000}
    - {table: Table1.B.2, category: 1.B.2.b, gas: CH4, emissions: 3}
