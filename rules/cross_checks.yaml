recovery-exceeds-biogas:
  title: More methane is recovered for energy than the energy tables show as biogas
  checks: Methane recovered for energy, compared with the biogas in the energy tables
  indicator: recovery_over_biogas
  chart: {of: value, unit: "%", title: "Energy in the methane recovered, as a share of the gas biomass burned"}
  at_most: 1.1
  likelihood: possible
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, sections 3.2.3 and 6.2.2.6
  quotes: [biogas + energy, recover + energy sector, landfill gas + energy]
  why: >-
    Recovery is the largest deduction in the sector, and the energy tables are the only independent check of it. Gas
    biomass also includes biogas from manure and crops, so it should be larger than the recovery. An effect is estimated
    only if the recovery also exceeds all biomass in Table 1.A(a).
  remedy: Reconcile the recovery with the energy balance, and report landfill and sludge gas as gas biomass.
  source: >-
    Tables 1.A(a) and 1.A(b) of the reporting tables, and the calorific value of biogas, 50.4 TJ per kt (2006 IPCC
    Guidelines, volume 2, Table 1.2, as quoted by others). The margin of 10% is set by this tool.
  message: >-
    For {year}, the CH4 recovered for energy in {sources} is {claim_says}. However, the consumption of gas biomass
    (biogas) in Table 1.A(b) is {burned}.
  question: >-
    The CH4 recovered for energy in {sources} is {claim_says} in {year}. Where do the energy tables report this gas for
    {years}? Is some of it reported as another fuel, missing from the energy balance, or flared?
  cases:
    - when: {rest: {at_least: 0}}
      remark: Without {lead_source}, the recovery is {rest} TJ.
    - when: {sectoral: has room}
      remark: Table 1.A(a) reports {biomass} of biomass of all kinds, which may include this gas.
    - when: {sectoral: too small}
      remark: The recovery also exceeds the {biomass} of biomass of all kinds in Table 1.A(a).
  fails:
    - {energy_recovery: 100}
    - {item: gas biomass, fuel_consumption: NO}
  passes:
    - {energy_recovery: 100}
    - {item: gas biomass, fuel_consumption: 6000}

biogas-out-of-line:
  title: Biogas in the energy tables is unusually low in one year
  checks: Time series of biogas in the energy tables
  indicator: biogas_dip
  at_most: 0
  likelihood: possible
  principle: consistency
  basis: quality-control
  why: >-
    If gas biomass is much lower in one year, but the methane recovered from waste is not lower, the entry in the energy
    table is probably wrong. Table 1.A(b) is not included in any total, so emissions are not affected.
  remedy: Correct the entry in Table 1.A(b).
  source: Table 1.A(b) of the reporting tables. The limit of half the neighbouring years is set by this tool.
  message: >-
    Gas biomass in Table 1.A(b) is {claim_says} in {year}, against {check_says}. The waste tables alone report
    {recovered} TJ of methane recovered for energy in {year}.
  question: >-
    Gas biomass in Table 1.A(b) is {claim_says} in {year}, against {check_says}. Please confirm this value, or explain
    the difference.
  fails:
    - {year: [1998, 1999, 2000], energy_recovery: 100}
    - {year: [1998, 1999, 2000], item: gas biomass, fuel_consumption: [6000, 620, 6400]}
  passes: {year: [1998, 1999, 2000], energy_recovery: 100, fuel_consumption: {gas biomass: 6000}}

biogas-without-digestion:
  title: Biogas is used, but no emissions from anaerobic digestion are reported
  checks: Reporting of anaerobic digestion where biogas is used
  indicator: biogas_left_over
  chart: {of: value, unit: "%", title: "Share of the gas biomass that recovery from waste does not supply"}
  at_most: 0.5
  likelihood: possible
  principle: completeness
  basis: completeness; 2006 IPCC Guidelines, volume 5, section 4.2
  why: Biogas that landfills and wastewater do not supply comes from digesters, and digesters leak methane.
  remedy: >-
    Estimate 5.B.2, or explain that the digesters treat only manure and crops and where their emissions are reported.
  source: >-
    Table 1.A(b) of the reporting tables, and the default leakage in the 2006 IPCC Guidelines, volume 5, section 4.1.
    The limit of half the biogas is set by this tool.
  message: >-
    For {year}, gas biomass in Table 1.A(b) is {burned}, and recovery from waste supplies {recovered} TJ of it. However,
    the CH4 emissions of {where} are {claim_says}. If waste digesters supply the rest and 5% of their gas leaks (the
    IPCC default), emissions would be {leakage} kt CO2 eq higher.
  question: >-
    Gas biomass in Table 1.A(b) is {burned} in {year}, and recovery from waste supplies {recovered} TJ of it. What
    is the source of the remaining biogas in {years}? Does it come from digesters of waste or sewage sludge, or only
    from digesters of manure or crops?
  cases:
    - when: {all_counted: false}
      likelihood: unlikely
      remark: No amount of energy recovery is reported for {uncounted}, so the rest may also come from there.
  fails:
    - {category: 5.B.2, emissions: NE}
    - {item: gas biomass, fuel_consumption: 1000}
  passes:
    - {category: 5.B.2, emissions: 1}
    - {item: gas biomass, fuel_consumption: 1000}

included-nowhere:
  title: A figure is reported as included elsewhere (IE), but the category named has no estimate
  checks: Allocation of figures that are reported as included elsewhere (IE)
  indicator: nothing_at_destination
  at_most: 0
  likelihood: possible
  principle: completeness
  basis: notation-keys
  once_for: [gases, measures, rows]
  why: >-
    If the category that Table 9 names is empty, the emissions may be missing from every total. Waste that is burned for
    energy belongs in the row for other fossil fuels, and its biogenic part in the row for biomass.
  remedy: >-
    Correct the allocation in Table 9, or the notation key. If the source occurs and has not been estimated, estimate
    it.
  source: Table 9 of the reporting tables, "Sources and sinks reported elsewhere".
  message: >-
    For {year}, the entry for the {what} of {where} is {claim_says}. According to Table 9, it is included in {named}.
    However, no number is reported there ({check_says}).
  question: >-
    In which cell is the figure for the {what} of {row} included for {years}? If the activity did not occur, please use
    the notation key NO.
  cases:
    # Biogenic CO2 is in no total, and a wrong row within one category leaves its total unchanged.
    - {when: {under: [5.C.1.a, 5.C.2.a]}, likelihood: remote}
    - {when: {stays_in_category: true}, likelihood: remote}
  fails:
    - {category: 5.C.1.b, gas: CO2, emissions: IE}
    - {category: 5.C.1.b, item: IE 1, gas: CO2, explanation: Included in 1.A.1.a}
    - {category: 1.A.1.a, item: other fossil fuels, gas: CO2, emissions: NO}
  passes:
    - {category: 5.C.1.b, gas: CO2, emissions: IE}
    - {category: 5.C.1.b, item: IE 1, gas: CO2, explanation: Included in 1.A.1.a}
    - {category: 1.A.1.a, item: other fossil fuels, gas: CO2, emissions: 250}

trend-table-mismatch:
  title: The trend table differs from the table for the year
  checks: Agreement between the trend table (Table 10) and the tables of each year
  indicator: trend_table_gap
  at_most: 0.000001
  likelihood: likely
  principle: consistency
  basis: quality-control
  arithmetic: true
  once_for: [gases, measures, rows]
  why: >-
    Table 10 repeats each year's totals. Where it differs, the workbooks may be of different versions of the
    inventory. This tool uses the tables of each year.
  remedy: Export all years again from one version of the inventory.
  source: Table 10 of the reporting tables.
  message: For {year}, Table 10 gives {claim_says} for the {what} of {where}, but {check} gives {check_says}.
  question: >-
    For {year}, Table 10 gives {claim_says} for the {what} of {row}, and {check} gives {check_says}. Which table is
    correct for {years}? Were the workbooks exported from different versions of the inventory?
  cases:
    - when: {other_file: true}
      remark: The two figures are in different workbooks.
  fails: {table: [Table5, Table10], emissions: [100, 110]}
  passes: {table: [Table5, Table10], emissions: [100, 100]}

waste-fuel-factor:
  title: The CO2 factor of waste incinerated with energy recovery is outside the expected range
  checks: CO2 factor of waste incinerated with energy recovery
  indicator: waste_fuel_factor
  chart: {of: value, unit: "t/TJ", title: "CO2 factor of the {part} part of the waste burned for energy"}
  at_least: 50
  at_most: 185
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 1, section 6.7.1; 2006 IPCC Guidelines, volume 5, section 5.8.2
  once_for: [rows]
  brief: "{value:,.1f} t/TJ"
  quotes: [biogenic + incinerat, fossil + municipal + waste, biogenic + other fossil]
  why: >-
    The information item of Table 1.A(a) is the only place that shows the waste incinerated with energy recovery. If its
    energy is divided incorrectly between the fossil part and the biomass part, the CO2 may also be divided incorrectly.
  remedy: Split the energy and the carbon of the waste by the same composition.
  source: The information item of Table 1.A(a). The ranges are set by this tool, around the factors of real submissions.
  message: >-
    For {year}, Table 1.A(a) reports {claim_says} of CO2 from {check_says} for the {part} part of the waste incinerated
    with energy recovery. That is {value:,.1f} t/TJ, outside the range of {low} to {high} t/TJ set by this tool.
  question: >-
    Table 1.A(a) implies {value:,.1f} t CO2/TJ for the {part} part of the waste incinerated with energy recovery in
    {year}. How were the energy and the CO2 divided into a fossil part and a biomass part for {years}?
  cases:
    - {when: {part: biomass}, at_least: 70, at_most: 130}
    - when: {is_unsplit: true, value: {below: 50}}
      remedy: Report the fossil and the biomass part of the energy separately.
      likelihood: remote
      remark: The biomass part is reported as {biomass_keys}, so the energy reported may cover both parts.
      question: Can the energy of the waste incinerated in {years} be split into its fossil and its biomass part?
  fails: {category: 1.A, item: waste incinerated as biomass, gas: CO2, fuel_consumption: 1000, emissions: 290}
  passes: {category: 1.A, item: waste incinerated as biomass, gas: CO2, fuel_consumption: 1000, emissions: 100}

waste-fuel-split:
  title: Low fossil share in the waste incinerated with energy recovery
  checks: Fossil share of waste incinerated with energy recovery
  indicator: waste_fuel_fossil_share
  chart: {of: value, unit: "%", title: "Fossil share of the energy in the waste burned"}
  at_least: 0.2
  likelihood: unlikely
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, sections 5.5 and 5.8.2
  explains_in_any_year: [waste-fuel-factor]
  quotes: [biogenic + incinerat, fossil + municipal + waste]
  why: >-
    Much of the energy in mixed waste comes from plastics. A small fossil share suggests that fossil CO2 is missing, or
    that other biomass is counted as waste. Where 5.C.1 is IE, the information item of Table 1.A(a) is the only record
    of incineration.
  remedy: Report in the information item the waste that is incinerated with energy recovery, and only that.
  source: >-
    The information item of Table 1.A(a). The limit is set by this tool; most real submissions give 40% or more for
    recent years.
  message: >-
    For {year}, Table 1.A(a) gives {claim_says} for the fossil part of the waste incinerated with energy recovery, and
    {check_says} for its biomass part. If both cover the same plants, the fossil share is {value:.1%}, below the limit of
    {limit:.0%} set by this tool.
  question: >-
    Which waste does the information item of Table 1.A(a) cover for {years}, and how was its fossil share of {value:.1%}
    in {year} derived? Under which fuels are its emissions reported?
  cases:
    - when: {is_included: true}
      likelihood: possible
      remark: Incineration (5.C.1) is reported as IE (included elsewhere).
  fails: {fuel_consumption: {waste incinerated as biomass: 9000, waste incinerated as fossil fuel: 700}}
  passes: {fuel_consumption: {waste incinerated as biomass: 9000, waste incinerated as fossil fuel: 8000}}

sludge-inconsistent:
  title: Sludge is applied to soils or incinerated, but no amount removed from wastewater is reported
  checks: Sludge removed from wastewater, compared with sludge applied to soils or incinerated
  indicator: sludge_from_nowhere
  at_most: 0
  likelihood: remote
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, section 6.2.2.6
  why: >-
    Sludge that is applied to soils or incinerated has been removed from wastewater. If it is not deducted there, it may
    be counted twice.
  remedy: Report the sludge removed, or explain in the documentation box how the method allows for it.
  source: Tables 3.D, 5.C and 5.D of the reporting tables.
  message: For {year}, {uses}. However, the sludge removed from wastewater is reported as {claim_says}.
  question: >-
    For {year}, {uses}. How much sludge was removed from wastewater in {years}? If the method for 5.D does not use this
    figure, how does it avoid counting the emissions from this sludge twice?
  fails: {sludge_removed: NO, nitrogen_applied: 12}
  passes: {sludge_removed: 300, nitrogen_applied: 12}

sludge-without-destination:
  title: Sludge is removed, but none is applied to soils or incinerated
  checks: Destination of the sludge removed from wastewater
  indicator: sludge_to_nowhere
  at_most: 0
  likelihood: unlikely
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, section 6.2.2.6
  quotes: [sludge + landfill, sludge + incinerat, sludge + compost, sludge + dispos, sludge + soil]
  why: >-
    Sludge that is deducted from wastewater causes emissions where it is treated or disposed of. The tables do not show
    how much of it is landfilled or composted.
  remedy: Report the sludge in the category that receives it, and state this in the documentation box.
  source: Tables 3.D, 5.C and 5.D of the reporting tables.
  message: >-
    For {year}, sludge removed is {claim_says}, but sludge applied to soils in Table 3.D is {check_says}, and sludge
    incinerated in Table 5.C is {burning}.
  question: >-
    For {year}, sludge removed is {claim_says}. How was the sludge of {years} treated or disposed of, and in which
    category are its emissions reported? If it is landfilled or composted, is it included in the activity data of 5.A or
    5.B?
  fails: {sludge_removed: 300, nitrogen_applied: NO}
  passes: {sludge_removed: 300, nitrogen_applied: 12}

burning-overlap:
  title: The burning of crop residues may be counted in two sectors
  checks: Double counting of burned crop residues in the waste and agriculture sectors
  indicator: burned_in_both_sectors
  at_most: 0
  likelihood: remote
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 5.1
  once_for: [rows]
  quotes: [agricultur, crop, prun, straw]
  why: Residues that are burned in the field belong in 3.F. If 5.C also includes them, they are counted twice.
  remedy: State in the inventory report which residues each category covers.
  source: Tables 3.F and 5.C of the reporting tables.
  message: >-
    For {year}, {where} reports {claim_says} of waste burned, and Table 3.F reports {check_says} of crop residues burned
    in the field.
  question: >-
    Are the residues in {row} different from those in 3.F for {years}, such as prunings or straw that are removed
    from the field before they are burned?
  cases:
    - when: {is_named: false}
      remark: The row does not state the type of waste.
      explains: [row-unnamed]
      question: >-
        Which waste does {row} cover in {years}? If it includes crop residues, are they different from those in 3.F,
        such as prunings or straw that are removed from the field before they are burned?
  fails:
    - {category: 5.C.2.a.ii, item: agricultural waste, activity: 800}
    - {category: 3.F.1, activity: 200}
  passes:
    - {category: 5.C.2.a.ii, item: agricultural waste, activity: 800}
    - {category: 3.F.1, activity: NO}

carbon-stock-inconsistent:
  title: The memo items on carbon stored in landfills are inconsistent
  checks: Consistency of the memo items on carbon stored in landfills
  indicator: stored_carbon_gap
  chart: {title: "Memo item {where}"}
  at_most: 0.01
  likelihood: unlikely
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, section 3.4 and equation 3A1.19
  once_for: [rows]
  why: >-
    Carbon in long-term storage does not decay, so the stock can only grow, and it grows by the annual change. Wood
    products are a part of that change. The memo items are not included in any total, but they come from the same model
    as the landfill methane.
  remedy: >-
    Report the accumulated stock in 5.F.1, the annual change in 5.F.2 and the part of it from wood and paper in 5.F.3,
    all in the same unit.
  source: >-
    The memo items of Table 5, and the 2006 IPCC Guidelines, volume 5, equation 3A1.19. The tolerances are set by this
    tool.
  message: For {year}, {claim} is {claim_says}, but {check} is {check_says}.
  question: >-
    For {year}, {claim} is {claim_says}, but {check} is {check_says}. How were the memo items on stored carbon derived
    for {years}? Is the annual change reported in place of the accumulated amount, or are some items given as carbon and
    others as CO2?
  cases:
    - when: {test: fall}
      at_most: 0.001
      likelihood: possible
      remark: Carbon in long-term storage does not decay, so the amount cannot fall.
    - when: {test: step}
      remedy: Make the annual change agree with the growth of the stock, or explain the difference.
      at_most: 0.1
      remark: The two should be equal.
      question: >-
        Why does the stored carbon not grow by its annual change in {years}? Did the sites or the territory covered
        change, or are the two items in different units?
    - {when: {test: part}, likelihood: remote, remark: A part cannot be larger than the total.}
    # Default inputs know nothing of inert waste or of a ban on organic waste, so only a large excess counts.
    - {when: {test: model}, at_most: 3, remark: The waste of that year is unlikely to contain so much carbon.}
  fails: {category: 5.F.1, gas: CO2, year: [1999, 2000], emissions: [5000, 4500]}
  passes: {category: 5.F.1, gas: CO2, year: [1999, 2000], emissions: [5000, 5200]}

stored-carbon-collapses:
  title: Large decrease in the carbon stored per tonne of waste landfilled
  checks: Carbon stored per tonne of waste landfilled
  indicator: stored_carbon_a_tonne
  chart: {of: own, unit: "kg per tonne", title: "Annual change in stored carbon, per tonne of waste landfilled"}
  at_least: 0.1
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.4 and equation 3A1.19
  quotes: [inert, pre-treat, pretreat, mechanical]
  why: >-
    The carbon stored is a fixed part of the degradable organic carbon (DOC) deposited, so it shows which DOC the
    landfill model uses. Treated waste contains less DOC, but still some. DOC that is left out lowers the methane of all
    later years.
  remedy: Include the DOC of all waste that is landfilled, including residues from treatment, or correct the memo item.
  source: The memo items of Table 5, and the inventory's own earlier years. The limit of one tenth is set by this tool.
  message: >-
    For {year}, {claim} is {claim_says} from {check_says} of waste. That is {own} kg per tonne, against about {usual} kg
    per tonne in {earlier_years}.
  question: >-
    Which DOC does the landfill model use for the waste of {years}? Which analyses support the fall in stored carbon
    from about {usual} to {own} kg per tonne in {year}?
  fails:
    - {category: 5.A, year: [1995, 1996, 1997, 1998, 1999, 2000], activity: 1000}
    - {category: 5.F.2, gas: CO2, year: [1995, 1996, 1997, 1998, 1999, 2000], emissions: [90, 91, 92, 90, 88, 1]}
  passes:
    - {category: 5.A, year: [1995, 1996, 1997, 1998, 1999, 2000], activity: 1000}
    - {category: 5.F.2, gas: CO2, year: [1995, 1996, 1997, 1998, 1999, 2000], emissions: [90, 91, 92, 90, 88, 60]}

share-looks-assumed:
  title: Recovery or sludge removal is exactly the same share in several years
  checks: Variation between years in the shares of recovery and of sludge
  indicator: years_with_same_share
  chart: {of: share, unit: "%", title: "The share of {of} that is {share_of}, {where}"}
  at_most: 2
  likelihood: possible
  principle: accuracy
  basis: data-reported; 2006 IPCC Guidelines, volume 5, sections 3.2.3 and 6.2.1
  once_for: [measures, rows]
  why: >-
    The share of a measured amount varies from year to year. An assumed deduction may be too large, and it hides real
    changes. The tables do not show what the amount should be, so no effect is estimated.
  remedy: Base the amount on records from the sites, or document the assumption.
  source: Tables 5.A, 5.B and 5.D of the reporting tables. The three years and the six digits are set by this tool.
  message: >-
    For {where}, {share_of} is {share:.2%} of {of} in each of {value:.0f} years. The share is identical to six digits.
    For {year}, the entry for the {what} is {amount} kt.
  question: >-
    In {row}, {share_of} is {share:.2%} of {of} in {years}. Is one of the two figures calculated from the other? If so,
    what is the basis of this share?
  cases:
    - when: {under: 5.B.2}
      likelihood: unlikely
      remark: For digesters, a fixed rate of leakage gives this pattern.
  fails: {year: [1998, 1999, 2000], emissions: [5, 6, 8], flared: [95, 114, 152]}
  passes: {year: [1998, 1999, 2000], emissions: [5, 6, 8], flared: [95, 110, 160]}

row-unnamed:
  title: A row marked "please specify" has emissions, but the type of waste is not specified
  checks: Type of waste in the rows marked "please specify"
  indicator: row_without_name
  at_most: 0
  likelihood: possible
  principle: transparency
  basis: data-reported
  once_for: [gases, rows]
  why: >-
    Without the type of waste, it is not possible to assess the emission factor, or to see whether another sector counts
    the same waste.
  remedy: Add a row that names the waste.
  source: The rows "Other (please specify)" of the reporting tables
  message: For {year}, {reported} of {gas} are reported for {where}, but the type of waste is not specified.
  question: Which types of waste does {row} cover in {years}?
  fails: {table: Table5.C, category: 5.C.2.a.ii, emissions: 2.4}
  passes: {table: Table5.C, category: 5.C.2.a.ii, item: ["", Prunings], emissions: [2.4, 2.4]}
