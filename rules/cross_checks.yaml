recovery-exceeds-biogas:
  title: More methane is recovered for energy than the energy tables show as biogas
  indicator: recovery_over_biogas
  chart: {of: value, unit: "%", title: "Energy in the methane recovered, as a share of the gas biomass burned"}
  at_most: 1.1
  likelihood: possible
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, sections 3.2.3 and 6.2.2.6
  quotes: [biogas + energy, recover + energy sector, landfill gas + energy]
  why: >-
    Recovery is the largest deduction in the sector, and the energy tables are the only independent test of it. Gas
    biomass includes biogas from manure and crops, so it should be the larger of the two. The finding has an effect only
    if the recovery also exceeds all biomass in Table 1.A(a).
  remedy: Reconcile the recovery with the energy balance, and report landfill and sludge gas as gas biomass.
  source: >-
    Tables 1.A(a) and 1.A(b) of the reporting tables, and the calorific value of biogas, 50.4 TJ per kt (2006 IPCC
    Guidelines, volume 2, Table 1.2, as quoted by others). The margin of 10% is set by this tool.
  message: >-
    For {year}, the CH4 recovered for energy in {sources} is {claim_says}, but gas biomass in Table 1.A(b) is {burned}.
  question: >-
    Where do the energy tables show the methane recovered in {sources} for {years} ({claim_says} in {year}), and is it
    metered? Is some of it reported as another fuel, missing from the energy balance, or flared?
  cases:
    - when: {rest: {at_least: 0}}
      remark: Without {lead_source}, the recovery is {rest} TJ, which the gas biomass could cover.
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
  title: Biogas in the energy tables drops for one year
  indicator: biogas_dip
  at_most: 0
  likelihood: possible
  principle: consistency
  basis: quality-control
  why: >-
    If gas biomass drops for one year and the recovery from waste does not, the cell of the energy table is probably
    wrong. The reference approach is not included in any total, so there is no effect.
  remedy: Correct the entry in Table 1.A(b).
  source: Table 1.A(b) of the reporting tables. The limit of half the neighbouring years is set by this tool.
  message: >-
    Gas biomass in Table 1.A(b) is {claim_says} in {year}, against {check_says}. The waste tables alone recover
    {recovered} TJ for energy in {year}.
  question: >-
    Please confirm the {claim_says} of gas biomass in Table 1.A(b) for {year}, or explain the difference from
    {check_says}.
  fails:
    - {year: [1998, 1999, 2000], energy_recovery: 100}
    - {year: [1998, 1999, 2000], item: gas biomass, fuel_consumption: [6000, 620, 6400]}
  passes: {year: [1998, 1999, 2000], energy_recovery: 100, fuel_consumption: {gas biomass: 6000}}

biogas-without-digestion:
  title: Biogas is burned, but no digestion is reported
  indicator: biogas_left_over
  chart: {of: value, unit: "%", title: "Share of the gas biomass that recovery from waste does not supply"}
  at_most: 0.5
  likelihood: possible
  principle: completeness
  basis: completeness; 2006 IPCC Guidelines, volume 5, section 4.2
  why: Biogas that landfills and wastewater do not supply comes from digesters, and digesters leak methane.
  remedy: Estimate 5.B.2, or say that the digesters take only manure and crops and where their emissions stand.
  source: >-
    Table 1.A(b) of the reporting tables, and the default leakage in the 2006 IPCC Guidelines, volume 5, section 4.1.
    The limit of half the biogas is set by this tool.
  message: >-
    For {year}, gas biomass in Table 1.A(b) is {burned}, and recovery from waste supplies {recovered} TJ of it. However,
    the CH4 emissions of {where} are {claim_says}. If waste digesters supply the rest and leak the default of 5%,
    emissions would be {leakage} kt CO2 eq higher.
  question: >-
    Where does the other biogas of {years} come from? Is it from digesters of waste or sewage sludge, or only from
    digesters of manure or crops, whose emissions belong to agriculture?
  cases:
    - when: {all_counted: false}
      likelihood: unlikely
      remark: Energy recovery has no number in {uncounted}, which may also supply the rest.
  fails:
    - {category: 5.B.2, emissions: NE}
    - {item: gas biomass, fuel_consumption: 1000}
  passes:
    - {category: 5.B.2, emissions: 1}
    - {item: gas biomass, fuel_consumption: 1000}

included-nowhere:
  title: A figure that is included elsewhere (IE) points to a category without a number
  indicator: nothing_at_destination
  at_most: 0
  likelihood: possible
  principle: completeness
  basis: notation-keys
  once_for: [gases, measures, rows]
  why: >-
    If the category that Table 9 names is empty, the emissions may be missing from every total. Waste that is burned for
    energy belongs in the row for other fossil fuels, and its biogenic part in the row for biomass.
  remedy: Correct the allocation in Table 9, or the notation key; if the source existed and has no estimate, make one.
  source: Table 9 of the reporting tables, "Sources and sinks reported elsewhere".
  message: >-
    For {year}, the entry for {what} in {where} is {claim_says}, and Table 9 points to {named}. No number is reported
    there ({check_says}).
  question: Which cell includes the {what} of {category} for {years}? If the activity did not occur, the key should be NO.
  cases:
    # Biogenic CO2 is in no total, and a wrong row within one category leaves its total unchanged.
    - {when: {under: [5.C.1.a, 5.C.2.a]}, likelihood: unlikely}
    - {when: {stays_in_category: true}, likelihood: unlikely}
  fails:
    - {category: 5.C.1.b, gas: CO2, emissions: IE}
    - {category: 5.C.1.b, item: IE 1, gas: CO2, explanation: Included in 1.A.1.a}
    - {category: 1.A.1.a, item: other fossil fuels, gas: CO2, emissions: NO}
  passes:
    - {category: 5.C.1.b, gas: CO2, emissions: IE}
    - {category: 5.C.1.b, item: IE 1, gas: CO2, explanation: Included in 1.A.1.a}
    - {category: 1.A.1.a, item: other fossil fuels, gas: CO2, emissions: 250}

trend-table-mismatch:
  title: The trend table disagrees with the year's own table
  indicator: trend_table_gap
  at_most: 0.000001
  likelihood: likely
  principle: consistency
  basis: quality-control
  arithmetic: true
  once_for: [gases, measures, rows]
  why: >-
    Table 10 repeats each year's totals. Where it differs, the workbooks may be of different versions of the
    inventory. The audit uses the year's own tables.
  remedy: Export all years again from one version of the inventory.
  source: Table 10 of the reporting tables.
  message: For {year}, Table 10 gives {claim_says} for the {what} of {where}, but {check} gives {check_says}.
  question: Which figure is right for {years}? Were the workbooks exported from different versions of the inventory?
  cases:
    - when: {other_file: true}
      remark: The two stand in different workbooks.
  fails: {table: [Table5, Table10], emissions: [100, 110]}
  passes: {table: [Table5, Table10], emissions: [100, 100]}

waste-fuel-factor:
  title: Waste burned as fuel has an unlikely CO2 factor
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
    The information item is the only place that shows the waste which incinerators with energy recovery burn. If its
    energy is split wrongly between the fossil and the biomass part, the CO2 may be too.
  remedy: Split the energy and the carbon of the waste by the same composition.
  source: The information item of Table 1.A(a). The ranges are set by this tool, around the factors of real submissions.
  message: >-
    For {year}, Table 1.A(a) reports {claim_says} of CO2 from {check_says} for the {part} part of the waste incinerated
    with energy recovery. That is {value:,.1f} t/TJ, outside the range of {low} to {high} t/TJ set by this tool.
  question: >-
    How were the energy and the CO2 of this waste split into a fossil and a biomass part for {years}, given
    {value:,.1f} t/TJ for the {part} part in {year}?
  cases:
    - {when: {part: biomass}, at_least: 70, at_most: 130}
    - when: {is_unsplit: true, value: {below: 50}}
      likelihood: unlikely
      remark: The biomass part is {biomass_keys}, so the energy may be that of the whole waste.
      question: Can the energy of the waste incinerated in {years} be split into its fossil and its biomass part?
  fails: {category: 1.A, item: waste incinerated as biomass, gas: CO2, fuel_consumption: 1000, emissions: 290}
  passes: {category: 1.A, item: waste incinerated as biomass, gas: CO2, fuel_consumption: 1000, emissions: 100}

waste-fuel-split:
  title: Little of the waste burned as fuel is fossil
  indicator: waste_fuel_fossil_share
  chart: {of: value, unit: "%", title: "Fossil share of the energy in the waste burned"}
  at_least: 0.2
  likelihood: unlikely
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, sections 5.5 and 5.8.2
  quotes: [biogenic + incinerat, fossil + municipal + waste]
  why: >-
    Plastics give mixed waste much of its energy. A small fossil part means that fossil CO2 is missing, or that the item
    counts other biomass as waste. Where 5.C.1 is IE, the item is the only record of incineration.
  remedy: Report in the information item the waste that is incinerated with energy recovery, and only that.
  source: >-
    The information item of Table 1.A(a). The limit is set by this tool; most real submissions give 40% or more for
    recent years.
  message: >-
    For {year}, Table 1.A(a) gives {claim_says} for the fossil part of the waste incinerated with energy recovery, and
    {check_says} for its biomass part. So only {value:.1%} is fossil, below the limit of {limit:.0%} set by this tool.
  question: >-
    Which waste does the information item of Table 1.A(a) cover for {years}, and how was its fossil part of {value:.1%}
    in {year} derived? Which fuel rows hold its emissions?
  cases:
    - when: {is_included: true}
      likelihood: possible
      remark: Incineration in 5.C.1 is IE.
  fails: {fuel_consumption: {waste incinerated as biomass: 9000, waste incinerated as fossil fuel: 700}}
  passes: {fuel_consumption: {waste incinerated as biomass: 9000, waste incinerated as fossil fuel: 8000}}

sludge-inconsistent:
  title: Sludge is applied to soils or incinerated, but none is removed from wastewater
  indicator: sludge_from_nowhere
  at_most: 0
  likelihood: unlikely
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, section 6.2.2.6
  why: Sludge that is spread on fields or burned has left the wastewater. If it is not deducted there, it may be counted twice.
  remedy: Report the sludge removed, or say in the documentation box how the method allows for it.
  source: Tables 3.D, 5.C and 5.D of the reporting tables.
  message: For {year}, {uses}. However, sludge removed is {claim_says}.
  question: >-
    How much sludge was removed from wastewater in {years}? If the method for 5.D uses no such figure, are its factors
    net of the sludge whose emissions are reported elsewhere?
  fails: {sludge_removed: NO, nitrogen_applied: 12}
  passes: {sludge_removed: 300, nitrogen_applied: 12}

sludge-without-destination:
  title: Sludge is removed, but none is applied to soils or incinerated
  indicator: sludge_to_nowhere
  at_most: 0
  likelihood: remote
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, section 6.2.2.6
  quotes: [sludge + landfill, sludge + incinerat, sludge + compost, sludge + dispos, sludge + soil]
  why: Sludge that is deducted from wastewater emits where it goes. The tables do not show what is landfilled or composted.
  remedy: Report the sludge where it goes, and say so in the documentation box.
  source: Tables 3.D, 5.C and 5.D of the reporting tables.
  message: >-
    For {year}, sludge removed is {claim_says}, but sludge applied to soils in Table 3.D is {check_says}, and sludge
    incinerated in Table 5.C is {burning}.
  question: >-
    Where did the sludge removed in {years} go ({claim_says} in {year}), and which category holds its emissions? If it
    is landfilled or composted, is it in the activity data of 5.A or 5.B?
  fails: {sludge_removed: 300, nitrogen_applied: NO}
  passes: {sludge_removed: 300, nitrogen_applied: 12}

burning-overlap:
  title: Crop residues may be burned in two sectors
  indicator: burned_in_both_sectors
  at_most: 0
  likelihood: unlikely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 5.1
  once_for: [rows]
  quotes: [agricultur, crop, prun, straw]
  why: Residues that are burned in the field belong in 3.F. If 5.C holds them too, they are counted twice.
  remedy: Say in the inventory report which residues each category covers.
  source: Tables 3.F and 5.C of the reporting tables.
  message: >-
    For {year}, {where} reports {claim_says} of waste burned, and Table 3.F reports {check_says} of crop residues burned
    in the field.
  question: >-
    Are the residues in {category} different from those in 3.F for {years}, such as prunings or straw that are removed
    from the field before they are burned?
  cases:
    - when: {is_named: false}
      remark: The row does not say what waste it holds.
      explains: [row-unnamed]
      question: >-
        What waste does {category} cover in {years}? If it holds crop residues, are they different ones from those in 3.F,
        such as prunings or straw that are taken off the field before they are burned?
  fails:
    - {category: 5.C.2.a.ii, item: agricultural waste, activity: 800}
    - {category: 3.F.1, activity: 200}
  passes:
    - {category: 5.C.2.a.ii, item: agricultural waste, activity: 800}
    - {category: 3.F.1, activity: NO}

carbon-stock-inconsistent:
  title: The carbon stored in landfills does not add up
  indicator: stored_carbon_gap
  chart: {title: "Memo item {where}"}
  at_most: 0.01
  likelihood: unlikely
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, section 3.4 and equation 3A1.19
  once_for: [rows]
  why: >-
    Long-term storage is the carbon that never decays, so it can only grow, by its annual change, of which wood
    products are a part. The memo items are in no total, but they come from the same model as the landfill methane.
  remedy: Report the accumulated store in 5.F.1, the year's addition in 5.F.2 and its wood and paper in 5.F.3, in one unit.
  source: >-
    The memo items of Table 5, and the 2006 IPCC Guidelines, volume 5, equation 3A1.19. The tolerances are set by this
    tool.
  message: For {year}, {claim} is {claim_says}, but {check} is {check_says}.
  question: >-
    How were the memo items on stored carbon derived for {years}? Is each year's addition reported in place of the
    accumulated amount, or are carbon and CO2 mixed?
  cases:
    - when: {test: fall}
      at_most: 0.001
      likelihood: possible
      remark: Carbon in long-term storage does not decay, so the amount cannot fall.
    - when: {test: step}
      at_most: 0.1
      remark: The two should be equal.
      question: >-
        Why does the stored carbon not grow by its annual change in {years}? Did the sites or the territory covered
        change, or are the two items in different units?
    - {when: {test: part}, remark: The part exceeds the whole.}
    # Default inputs know nothing of inert waste or of a ban on organic waste, so only a large excess counts.
    - {when: {test: model}, at_most: 3, remark: The waste of that year can hardly hold so much carbon.}
  fails: {category: 5.F.1, gas: CO2, year: [1999, 2000], emissions: [5000, 4500]}
  passes: {category: 5.F.1, gas: CO2, year: [1999, 2000], emissions: [5000, 5200]}

stored-carbon-collapses:
  title: Almost no carbon is stored per tonne of waste landfilled
  indicator: stored_carbon_a_tonne
  chart: {of: own, unit: "kg per tonne", title: "Annual change in stored carbon, per tonne of waste landfilled"}
  at_least: 0.1
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.4 and equation 3A1.19
  quotes: [inert, pre-treat, pretreat, mechanical]
  why: >-
    The carbon stored is a fixed part of the degradable carbon deposited, so it shows the DOC that the inventory's model
    uses. Treated waste holds less, but not none, and DOC that is left out lowers the methane of all later years.
  remedy: Include the DOC of all waste that is landfilled, treated residues too, or correct the memo item.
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
  title: Recovery or sludge is the same share year after year
  indicator: years_with_same_share
  chart: {of: share, unit: "%", title: "The share of {of} that is {share_of}, {where}"}
  at_most: 2
  likelihood: possible
  principle: accuracy
  basis: data-reported; 2006 IPCC Guidelines, volume 5, sections 3.2.3 and 6.2.1
  once_for: [measures, rows]
  why: >-
    A metered amount never keeps its share to six digits. An assumed deduction may be too large, and it hides real
    changes. Nothing shows what the amount should be, so the finding has no effect.
  remedy: Base the amount on records from the sites, or document the assumption.
  source: Tables 5.A, 5.B and 5.D of the reporting tables. The three years and the six digits are set by this tool.
  message: >-
    For {where}, {share_of} is {share:.2%} of {of} in {value:.0f} years, the same to six digits. For {year}, the {what}
    is {amount} kt.
  question: >-
    Is the {share_of} in {category} measured for {years}, or an assumed share? If it is assumed, or if the total is
    derived from it, what is the basis of the share?
  cases:
    - when: {under: 5.B.2}
      likelihood: unlikely
      remark: For digesters, a fixed rate of leakage gives this pattern.
  fails: {year: [1998, 1999, 2000], emissions: [5, 6, 8], flared: [95, 114, 152]}
  passes: {year: [1998, 1999, 2000], emissions: [5, 6, 8], flared: [95, 110, 160]}

row-unnamed:
  title: A row marked "please specify" holds emissions and no name
  indicator: row_without_name
  at_most: 0
  likelihood: possible
  principle: transparency
  basis: data-reported
  once_for: [gases, rows]
  why: Without a name, nobody can judge the factor, or see whether another sector counts the same waste.
  remedy: Add a row that names the waste.
  source: The rows "Other (please specify)" of the reporting tables
  message: For {year}, {where} emits {reported} of {gas}, and no row says what waste that is.
  question: What waste does {category} cover in {years}?
  fails: {table: Table5.C, category: 5.C.2.a.ii, emissions: 2.4}
  passes: {table: Table5.C, category: 5.C.2.a.ii, item: ["", Prunings], emissions: [2.4, 2.4]}
