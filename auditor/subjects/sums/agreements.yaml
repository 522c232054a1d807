# Figures that must agree between tables. The rules in agreements.yaml of the folder `rules` choose them by `matter`.
#
# left, right   Each has a `name` for sentences, and a `sum` of terms. A finding points at the first cell on the left.
#               In a name, {where} is that cell's row, {category} its category and {kind} the last step of its item.
#   table, rows   Where the term stands. `rows` is a pattern for the category and the item, with a space between. Rows with
#                 the same words in its brackets are added up, and are compared with their like on the other side.
#   of, times     The measures of each row, and a constant, that are multiplied.
#   units         The factor for each unit of the first measure. A row in any other unit is not judged.
#   years_before  The term is that of an earlier year.
#   none_if       The keys that say that there is none; by default NO and NA.
# must_be       What the left side must be: equal (the default), at most, at least, or reported at all.
# tolerance     The share of the right side by which it may miss that.
# may_be_none   The left side is also judged if it has only NO, NA or 0. C, FX and NE leave a side unjudged.
# unless_times  The two are not judged if the left is so many times the right, because another rule finds that.
# only_if       A third `sum`. Where the submission has it, the two sides are judged only if it is above zero.
# not_in_name   An ending of the first cell's item that does not hold for the whole sum.
# worth         The kt CO2 eq of a unit of difference, by which a finding is ranked: a number, `gas` for the GWP, or `row`
#               for the emissions that rest on the first cell.

# Words in brackets that mean the same on both sides.
same_as: {forest land: 4.A, cropland: 4.B, grassland: 4.C, wetlands: 4.D, settlements: 4.E, other land: 4.F}

agreements:
  approaches:
    matter: approaches
    left:
      name: the CO2 from {kind} by the reference approach
      sum: [{table: Table1.A(c), rows: &fuel_type '1\.A ((?:liquid|solid|gaseous) fuels|peat)', of: [reference_emissions]}]
    right:
      name: the CO2 by the sectoral approach
      sum: [{table: Table1.A(c), rows: *fuel_type, of: [emissions]}]
    unit: kt
    tolerance: 0.05
    worth: gas
    source: 2006 IPCC Guidelines, volume 2, section 6.8

  reference-approach-repeated:
    matter: reference approach
    left:
      name: the CO2 from {kind} in the table of the reference approach
      sum: [{table: Table1.A(b), rows: *fuel_type, of: [reference_emissions]}]
    right:
      name: the same figure in the comparison of the approaches
      sum: [{table: Table1.A(c), rows: *fuel_type, of: [reference_emissions]}]
    unit: kt
    tolerance: 0.001
    worth: gas
    source: The structure of the reporting tables

  bunkers:
    matter: bunkers
    left:
      name: the {kind} for international bunkers in the reference approach
      sum:
        - table: Table1.A(b)
          rows: '1\.A liquid fuels > (jet kerosene|gas/diesel oil|residual fuel oil)'
          of: [bunkers, conversion_factor]
    right:
      name: the same fuel in the table of international bunkers
      sum: [{table: Table1.D, rows: '1\.D\.1\.[ab] liquid fuels > ([^>]*)', of: [activity]}]
    unit: TJ
    # Gross and net calorific values of oil differ by 5%.
    tolerance: 0.1
    may_be_none: true
    # The CO2 of a TJ of diesel oil.
    worth: 0.0741
    source: 2006 IPCC Guidelines, volume 2, section 6.4.1 and table 1.4

  excluded-carbon:
    matter: reference approach
    left:
      name: the carbon in {kind} that is excluded from the reference approach
      sum: [{table: Table1.A(b), rows: *fuel_type, of: [carbon_excluded]}]
    right:
      name: the carbon excluded in the table of non-energy use
      sum: [{table: Table1.A(d), rows: *fuel_type, of: [carbon_excluded]}]
    unit: kt C
    tolerance: 0.05
    may_be_none: true
    worth: 3.667
    source: 2006 IPCC Guidelines, volume 2, section 6.6

  non-energy-emissions:
    matter: reference approach
    left:
      name: the CO2 that is reported from the non-energy use of {kind}
      sum: [{table: Table1.A(d), rows: &one_fuel '1\.A ((?:liquid|solid|gaseous) fuels > [^>]*)', of: [non_energy_emissions]}]
    right:
      name: the CO2 excluded from the reference approach for this use
      sum: [{table: Table1.A(d), rows: *one_fuel, of: [co2_excluded]}]
    unit: kt
    must_be: at most
    tolerance: 0.05
    worth: 1
    source: 2006 IPCC Guidelines, volume 2, section 6.6

  coal-mined:
    matter: coal
    left: &mined
      name: the coal mined in the table of fugitive emissions
      sum: [{table: Table1.B.1, rows: '1\.B\.1\.a', of: [activity]}]
    right: &produced
      name: the coal produced in the reference approach
      sum:
        - table: Table1.A(b)
          rows: &coal '1\.A solid fuels > (?:anthracite|coking coal|other bituminous coal|sub-bituminous coal|lignite)'
          of: [production]
          units: {t: 0.001, kt: 1, Gg: 1, Mt: 1000}
    unit: kt
    must_be: at most
    # Fugitive emissions rest on raw coal, which weighs more than the coal that is sold.
    tolerance: 0.5
    worth: row
    source: 2006 IPCC Guidelines, volume 2, section 4.1.3.3

  coal-not-mined:
    matter: coal
    left: *mined
    right: *produced
    unit: kt
    must_be: at least
    tolerance: 0.1
    worth: row
    source: 2006 IPCC Guidelines, volume 2, section 4.1.3.3

  coal-mined-by-energy:
    matter: coal
    left: *mined
    right:
      name: the coal produced in the reference approach, even at the lowest calorific value of lignite,
      # 1 / 5.5 TJ per kt.
      sum: [{table: Table1.A(b), rows: *coal, of: [production, conversion_factor], times: 0.1818}]
    unit: kt
    must_be: at most
    tolerance: 0.5
    worth: row
    source: 2006 IPCC Guidelines, volume 2, table 1.2

  capture:
    matter: capture
    left:
      name: the CO2 captured in the memo items of the energy sector
      sum: [{table: Table1, rows: '1\.D\.4', of: [emissions]}]
    right:
      name: the CO2 captured for storage in all sectors, in the table of transport and storage,
      sum: [{table: Table1.C, rows: '1\.C total amount captured for storage', of: [co2_amount]}]
    unit: kt
    tolerance: 0.05
    may_be_none: true
    worth: gas
    source: The structure of the reporting tables

  storage:
    matter: capture
    left:
      name: the CO2 exported, injected or leaked
      sum: [{table: Table1.C, rows: '1\.C total b', of: [co2_amount]}]
    right:
      name: the CO2 captured or imported for storage
      sum: [{table: Table1.C, rows: '1\.C total a', of: [co2_amount]}]
    unit: kt
    tolerance: 0.05
    may_be_none: true
    worth: gas
    source: The information items of Table 1.C

  disposal:
    matter: disposal
    left:
      name: the sum of emissions and recovery, both as positive amounts, for {where}
      sum:
        - {table: Table2(II).B-H, rows: &disposal '(2\..* > disposal)', of: [emissions], times: 1000}
        - {table: Table2(II).B-H, rows: *disposal, of: [recovered], times: 1000}
    right:
      name: the amount remaining in products at decommissioning
      sum: [{table: Table2(II).B-H, rows: '(2\.(?!.*Unspecified mix).* > disposal)', of: [activity], times: 1000}]
    unit: t
    must_be: at most
    tolerance: 0.02
    worth: gas
    source: 2006 IPCC Guidelines, volume 3, equation 7.14

  livestock-enteric:
    matter: livestock
    left:
      name: the population of {where} in the table of CH4 from manure
      # Categories only, because a Party may divide them differently in each table.
      sum: [{table: Table3.B(a), rows: &animals '3\.[AB]\.(1(?:\.[ab])?|2|3|4\.[a-f])', of: [activity]}]
    right:
      name: the population in the table of enteric fermentation
      sum: [{table: Table3.A, rows: *animals, of: [activity]}]
    unit: thousand head
    tolerance: 0.01
    worth: row
    source: 2006 IPCC Guidelines, volume 4, section 10.2

  livestock-manure:
    matter: livestock
    left:
      name: the population of {where} in the table of N2O from manure
      sum: [{table: Table3.B(b), rows: &with_poultry '3\.B\.(1(?:\.[ab])?|2|3|4\.[a-g])', of: [activity]}]
    right:
      name: the population in the table of CH4 from manure
      sum: [{table: Table3.B(a), rows: *with_poultry, of: [activity]}]
    unit: thousand head
    tolerance: 0.01
    worth: row
    source: 2006 IPCC Guidelines, volume 4, section 10.2

  enteric-factor:
    matter: enteric
    left:
      name: the implied factor for {where}
      sum: [{table: Table3.A, rows: '(.*)', of: [ief]}]
    right:
      name: the factor that follows from the gross energy intake and the methane conversion rate (Ym)
      # 365 days / 100% / 55.65 MJ per kg CH4.
      sum: [{table: Table3.A, rows: '(.*)', of: [gross_energy, methane_conversion_rate], times: 0.06559}]
    unit: kg CH4 per head
    # Both figures are averages over classes of animals.
    tolerance: 0.05
    # Ym was entered as a fraction.
    unless_times: 100
    worth: row
    source: 2006 IPCC Guidelines, volume 4, equation 10.21

  excretion:
    matter: nitrogen
    left:
      name: the nitrogen that is allocated to manure management systems and pasture for {where}
      sum: [{table: Table3.B(b), rows: '(.*)', of: [nitrogen_excreted]}]
    right:
      name: the population multiplied by its excretion rate
      sum: [{table: Table3.B(b), rows: '(.*)', of: [activity, nitrogen_excretion_rate], times: 0.001}]
    unit: kt N
    tolerance: 0.01
    # The CO2 eq of a kt N on soils, at 0.01 kg N2O-N/kg N.
    worth: &nitrogen 4.2
    source: 2006 IPCC Guidelines, volume 4, equation 10.25 and table 11.1

  grazing:
    matter: nitrogen
    left:
      name: the nitrogen from grazing animals in the table of agricultural soils
      sum: [{table: Table3.D, rows: '3\.D\.1\.c', of: [activity]}]
    right:
      name: the nitrogen excreted on pasture in the table of manure management
      sum: [{table: Table3.B(b), rows: '3\.B\.[1-4] pasture', of: [nitrogen_excreted]}]
    unit: kt N
    tolerance: 0.02
    may_be_none: true
    worth: *nitrogen
    source: 2006 IPCC Guidelines, volume 4, equation 11.5

  manure-applied:
    matter: nitrogen
    left:
      name: the nitrogen in manure that is applied to soils or volatilised
      sum:
        - {table: Table3.D, rows: '3\.D\.1\.b\.i', of: [activity]}
        - {table: Table3.B(b), rows: '3\.B\.5 atmospheric deposition', of: [activity]}
    right:
      name: the nitrogen in all manure management systems
      sum: [{table: Table3.B(b), rows: '3\.B manure systems > (?!pasture|burned).*', of: [activity]}]
    unit: kt N
    must_be: at most
    # Bedding adds nitrogen.
    tolerance: 0.15
    worth: row
    source: 2006 IPCC Guidelines, volume 4, equations 10.34 and 11.4

  total-area:
    matter: areas over time
    left:
      name: the total area of the country
      sum: [{table: Table4.1, rows: '4', of: [final_area]}]
    right:
      name: the total area of the year before
      sum: [{table: Table4.1, rows: '4', of: [final_area], years_before: 1}]
    unit: kha
    tolerance: 0.005
    # 1 t CO2 eq per ha, which this tool sets in order to rank differences of area.
    worth: &land 1
    source: 2006 IPCC Guidelines, volume 4, section 3.3

  initial-area:
    matter: areas over time
    left:
      name: the initial area of {kind}
      sum: [{table: Table4.1, rows: '4 (?!.*unmanaged)(.+)', of: [initial_area]}]
    right:
      name: its final area in the year before
      sum: [{table: Table4.1, rows: '4 (.+)', of: [final_area], years_before: 1}]
    unit: kha
    tolerance: 0.005
    worth: *land
    source: 2006 IPCC Guidelines, volume 4, section 3.3

  # A background table may include unmanaged land, or leave it out.
  managed-area:
    matter: areas
    left:
      name: the final area of {kind} in the land transition matrix
      sum: [{table: Table4.1, rows: '4 (forest land|cropland|grassland|wetlands|settlements)(?: \(managed\))?', of: [final_area]}]
    right: &land_use
      name: the area in the background table of this land use
      sum:
        - table: &land_tables [Table4.A, Table4.B, Table4.C, Table4.D, Table4.E, Table4.F]
          rows: '(4\.[A-F]) carbon stock change'
          of: [activity]
    unit: kha
    must_be: at most
    tolerance: 0.01
    worth: *land
    source: 2006 IPCC Guidelines, volume 4, section 3.3

  whole-area:
    matter: areas
    left:
      name: the final area of {kind} in the land transition matrix, with any unmanaged part,
      sum: [{table: Table4.1, rows: '4 ([a-z ]+?)(?: \(\w+\))?', of: [final_area]}]
    right: *land_use
    not_in_name: " (managed)"
    unit: kha
    must_be: at least
    tolerance: 0.01
    worth: *land
    source: 2006 IPCC Guidelines, volume 4, section 3.3

  mineralised-area:
    matter: areas
    left:
      name: the area with nitrogen mineralization in {category}
      sum: [{table: Table4(III), rows: '(4\.[A-F]\.[12]) mineralization > direct', of: [activity]}]
    right:
      name: the whole area of this category
      sum:
        - {table: *land_tables, rows: '(4\.[A-F]\.[12]) carbon stock change', of: [activity]}
    unit: kha
    must_be: at most
    tolerance: 0.05
    worth: *land
    source: The structure of the reporting tables

  organic-cropland:
    matter: organic soils
    left: &cultivated
      name: the area of cultivated organic soils in the agriculture sector
      sum: [{table: Table3.D, rows: '3\.D\.1\.f', of: [activity]}]
    right:
      name: the area of organic soils in cropland alone
      sum: [&cropland {table: Table4.B, rows: &organic '4\.[BC] carbon stock change > organic soils', of: [activity]}]
    unit: kha
    must_be: at least
    tolerance: 0.05
    may_be_none: true
    # The CO2 eq of a kha at 8 kg N2O-N/ha.
    worth: 3.3
    source: 2006 IPCC Guidelines, volume 4, equation 11.1 and table 11.1

  organic-soils:
    matter: organic soils
    left: *cultivated
    right:
      name: the area of organic soils in cropland and grassland
      sum: [*cropland, {table: Table4.C, rows: *organic, of: [activity]}]
    unit: kha
    must_be: at most
    tolerance: 0.05
    worth: 3.3
    source: 2006 IPCC Guidelines, volume 4, equation 11.1 and table 11.1

  # A figure that must be there if another is. Each `worth` is a rough level of the missing figure, set by this tool for
  # ranking alone.
  reference-approach-made:
    <<: &needed {matter: needed, must_be: reported, tolerance: 0, may_be_none: true}
    left:
      name: the CO2 from {kind} by the reference approach
      sum:
        - {table: Table1.A(c), rows: &main_fuel '1\.A ((?:liquid|solid|gaseous) fuels)', of: [reference_emissions],
           none_if: ["NO", NA, IE]}
    right:
      name: the CO2 by the sectoral approach
      sum: [{table: Table1.A(c), rows: *main_fuel, of: [emissions]}]
    unit: kt
    worth: gas
    source: 2006 IPCC Guidelines, volume 2, section 6.1

  leaks-of-gas:
    <<: *needed
    left:
      name: the fugitive emissions from natural gas
      sum: [{table: Table1.B.2, rows: '1\.B\.2\.b', of: [emissions]}]
    right:
      name: the amount of gaseous fuels that is burned
      sum: [{table: Table1.A(a), rows: '1\.A gaseous fuels', of: [activity]}]
    unit: TJ
    worth: 0.0002
    source: 2006 IPCC Guidelines, volume 2, table 4.2.4

  leaks-of-oil:
    <<: *needed
    left:
      name: the fugitive emissions from oil
      sum: [{table: Table1.B.2, rows: '1\.B\.2\.a', of: [emissions]}]
    right:
      name: the production of crude oil
      sum: [{table: Table1.A(b), rows: '1\.A liquid fuels > crude oil', of: [production, conversion_factor]}]
    unit: TJ
    worth: 0.0002
    source: 2006 IPCC Guidelines, volume 2, table 4.2.4

  gas-of-mines:
    <<: *needed
    left:
      name: the fugitive emissions from coal mining
      sum: [{table: Table1.B.1, rows: '1\.B\.1\.a', of: [emissions]}]
    right:
      name: the production of coal
      sum: [{table: Table1.A(b), rows: *coal, of: [production, conversion_factor]}]
    unit: TJ
    worth: 0.002
    source: 2006 IPCC Guidelines, volume 2, section 4.1

  firewood:
    <<: *needed
    left:
      name: the biomass that households burn, such as firewood and charcoal,
      sum: [{table: Table1.A(a), rows: '1\.A\.4\.b biomass', of: [activity]}]
    right:
      name: their consumption of other fuels
      sum: [{table: Table1.A(a), rows: '1\.A\.4\.b', of: [activity]}]
    unit: TJ
    worth: 0.0001
    source: 2006 IPCC Guidelines, volume 2, table 2.5

  # Of the equipment in table 7.9, only large plants may last longer than 20 years.
  end-of-life:
    <<: *needed
    left:
      name: the amount, emissions and recovery of {where}
      sum:
        - {table: Table2(II).B-H, rows: &retired '(2\.F\.1\.[a-f] HFC-\w+) > disposal', of: [emissions], times: 1000}
        - {table: Table2(II).B-H, rows: *retired, of: [recovered], times: 1000}
        - {table: Table2(II).B-H, rows: *retired, of: [activity], times: 1000}
    right:
      name: the amount that was in operating equipment 20 years earlier
      sum: [{table: Table2(II).B-H, rows: &in_use '(2\.F\.1\.[a-f] HFC-\w+) > stocks', of: [activity], times: 1000, years_before: 20}]
    only_if: {sum: [{table: Table2(II).B-H, rows: *in_use, of: [activity]}]}
    unit: t
    worth: gas
    source: 2006 IPCC Guidelines, volume 3, equation 7.14 and table 7.9

  losses-from-manure:
    <<: *needed
    left:
      name: the indirect N2O emissions from manure management
      sum: [{table: Table3.B(b), rows: '3\.B\.5 atmospheric deposition', of: [emissions]}]
    right:
      name: the nitrogen in manure management systems
      sum: [{table: Table3.B(b), rows: '3\.B manure systems > (?!pasture|burned).*', of: [activity]}]
    unit: kt N
    worth: 1
    source: 2006 IPCC Guidelines, volume 4, equation 10.27

  losses-from-soils:
    <<: *needed
    left:
      name: the indirect N2O emissions from atmospheric deposition
      sum: [{table: Table3.D, rows: '3\.D\.2\.a', of: [emissions]}]
    right:
      name: the nitrogen in inorganic fertilizers
      sum: [{table: Table3.D, rows: '3\.D\.1\.a', of: [activity]}]
    unit: kt N
    worth: 0.4
    source: 2006 IPCC Guidelines, volume 4, equation 11.9

  # The tables ask for that of cropland remaining cropland under agriculture.
  mineralisation:
    <<: *needed
    left:
      name: the N2O emissions from nitrogen mineralization in {category}
      sum: [{table: Table4(III), rows: '(4\.[A-F]\.2|4\.[ACE]\.1) mineralization > direct', of: [emissions]}]
    right:
      name: the net CO2 from the carbon that mineral soils lose there
      sum: [{table: *land_tables, rows: '(4\.[A-F]\.[12]) carbon stock change > mineral soils', of: [emissions]}]
    unit: kt
    # At a C:N ratio of 15, and 0.01 kg N2O-N/kg N.
    worth: 0.076
    source: 2006 IPCC Guidelines, volume 4, equation 11.8

  drained-soils:
    <<: *needed
    left:
      name: the carbon stock change in the organic soils of {category}
      sum: [{table: *land_tables, rows: &farmed '(4\.[BC]\.[12]) carbon stock change > organic soils', of: [emissions]}]
    right:
      name: the area of these soils
      sum: [{table: *land_tables, rows: *farmed, of: [activity]}]
    unit: kha
    # At 2.5 t C per ha.
    worth: 9
    source: 2006 IPCC Guidelines, volume 4, equation 2.26

  bunkers-go-on:
    <<: *needed
    left:
      name: the international bunker fuel of {category}
      sum: [{table: Table1.D, rows: &bunkered '(1\.D\.1\.[ab])', of: [activity]}]
    right:
      name: the amount of the year before
      sum: [{table: Table1.D, rows: *bunkered, of: [activity], years_before: 1}]
    unit: TJ
    worth: 0.0741
    source: 2006 IPCC Guidelines, volume 2, sections 3.5.1 and 3.6.1

  forest-fires:
    <<: *needed
    left:
      name: the emissions from wildfires in forest land remaining forest land
      sum: [{table: [Table4(IV), Table4(V)], rows: '4\.A\.1 biomass burning > wildfires', of: [emissions], none_if: [NA]}]
    right:
      name: the area of forest land
      sum: [{table: Table4.A, rows: '4\.A carbon stock change', of: [activity]}]
    unit: kha
    worth: 0.01
    source: 2006 IPCC Guidelines, volume 4, section 2.4
