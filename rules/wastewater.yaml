methane-above-capacity:
  title: Methane from wastewater exceeds the maximum producing capacity
  checks: Methane from wastewater, compared with the maximum producing capacity
  indicator: methane_per_organic_load
  chart: {of: value, unit: "kg/kg", title: "CH4 emitted and recovered per kg of organic product, {where}"}
  at_most: capacity
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, equations 6.2 and 6.5
  explains: [methane-above-load-left, wastewater-mcf-high, wastewater-recovery-high, peer-outlier]
  explains_in_any_year: [wastewater-recovery-high]
  why: >-
    The maximum CH4 producing capacity is 0.6 kg per kg of biochemical oxygen demand (BOD), or 0.25 kg per kg of
    chemical oxygen demand (COD). Domestic wastewater is reported as BOD, and industrial wastewater as COD.
  remedy: Check that the organic product covers all the wastewater behind the emissions and the recovery.
  source: 2006 IPCC Guidelines, volume 5, Table 6.2 and section 6.2.3.2
  message: >-
    The {what} of {where} in {year} are {reported}. Including recovery, {gross} kt of CH4 are generated from {load} kt
    of total organic product. This is {value:.3g} kg/kg, above the maximum producing capacity of {limit} kg/kg.
  question: >-
    In {year}, {where} generates {gross} kt of CH4 from {load} kt of total organic product. This is {value:.3g} kg/kg,
    above the maximum producing capacity of {limit} kg/kg in the 2006 IPCC Guidelines. Does the organic product for
    {years} include the load of the plants that recover methane? Is it given as BOD or as COD?
  fails: {category: 5.D.2, activity: 100, emissions: 5, energy_recovery: 47}
  passes: {category: 5.D.2, activity: 100, emissions: 5, energy_recovery: 10}

wastewater-load:
  title: The organic load per capita is far from the IPCC defaults
  checks: Organic load of domestic wastewater per capita
  indicator: organic_load_a_head
  chart: {of: value, unit: "g per capita per day", title: "Organic product, {where}"}
  at_least: 20
  at_most: 150
  likelihood: possible
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, Table 6.4 and section 6.2.2.6
  why: >-
    The 2006 IPCC defaults range from 27 to 120 g of BOD per capita per day. Industrial discharge to sewers can increase
    the load by up to 25%.
  remedy: Report the load of the whole population as kt of BOD, or state what the figure covers.
  source: 2006 IPCC Guidelines, volume 5, Table 6.4, which this tool widens by a quarter each way
  explains: [load-differs-from-default, wastewater-methane-low]
  message: >-
    The total organic product of {where} in {year} is {reported}, or {value:,.0f} g per capita per day. This is outside
    the range of {low} to {high} g, which this tool derives from the IPCC defaults.
  question: >-
    The total organic product of domestic wastewater is {value:,.0f} g per capita per day in {year}. Is it given as BOD
    or as COD for {years}? Which part of the population, and which industrial or commercial load, does it include?
  cases:
    - {when: {value: {above: 150, at_most: 360}}, likelihood: unlikely, remark: "It may be COD, which is about twice the BOD."}
  fails: {category: 5.D.1, activity: 1750}
  passes: {category: 5.D.1, activity: 175}

protein-implausible:
  title: Protein consumption per capita is outside the expected range
  checks: Protein consumption per capita
  indicator: protein
  at_least: 10
  at_most: 55
  likelihood: likely
  principle: accuracy
  basis: quality-control; 2006 IPCC Guidelines, volume 5, equation 6.8
  why: Effluent N2O is proportional to protein consumption. The range is 27 to 150 g per capita per day.
  remedy: Enter kg per capita per year. To convert grams per day, multiply by 0.365.
  source: The range is set by this tool. Sound submissions give 28 to 43 kg per year.
  message: >-
    Protein consumption in {year} is {reported}, outside the range of {low} to {high} kg per capita per year (set by
    this tool).
  question: >-
    Protein consumption is {reported} in {year}. Please confirm the value and its unit for {years}. Which value was used
    to estimate the N2O emissions?
  explains: [protein-jump, effluent-nitrogen-mismatch]
  cases:
    - when: {value: {above: 55, at_most: 150}}
      sized: false
      remark: Grams per day may have been entered in a cell that asks for kg per year.
  fails: {protein: 85}
  passes: {protein: 35}

protein-factor-out-of-range:
  title: A parameter for nitrogen in effluent is outside the expected range
  checks: Parameters for nitrogen in effluent
  indicator: protein_factor
  at_least: range_low
  at_most: range_high
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 6.11
  why: >-
    N2O from effluent is proportional to each of these parameters. Protein contains 16% nitrogen. The other two factors
    add non-consumed protein and industrial protein.
  remedy: >-
    Enter the nitrogen in protein as a fraction. Enter the factors for non-consumed protein (FNON-CON) and industrial
    protein (FIND-COM) as multipliers, where 1 means that nothing is added.
  source: 2006 IPCC Guidelines, volume 5, Table 6.11; the 2019 Refinement lets the factor for non-consumed protein go down to 0.9
  explains: [effluent-nitrogen-mismatch]
  message: The {what} in {year} is {reported}, outside the range of {low} to {high}.
  question: >-
    The {what} is {reported} in {year}. Please confirm the value for {years}. Which value was used to estimate the N2O
    emissions?
  fails: {protein_nitrogen_fraction: 0.016}
  passes: {protein_nitrogen_fraction: 0.16}

sludge-above-load:
  title: The sludge removed exceeds the total organic product of the wastewater
  checks: Sludge removed, compared with the total organic product
  indicator: sludge_over_load
  chart: {beside: load, beside_title: "Total organic product"}
  at_most: 1
  likelihood: certain
  principle: accuracy
  basis: quality-control; 2006 IPCC Guidelines, volume 5, equations 6.1 and 6.4
  why: >-
    Sludge removed is the part of the organic product that leaves with the sludge, in the same unit. It is not the mass
    of the sludge.
  remedy: >-
    Report the BOD or COD in the sludge. Equation 6.3b of the 2019 Refinement converts the dry mass of sludge to BOD.
  source: Conservation of mass
  message: Sludge removed from {where} in {year} is {reported}, more than the total organic product of {load} kt.
  question: >-
    For {year}, {row} reports {reported} of sludge removed from a total organic product of {load} kt. Is this the mass
    of the sludge rather than its organic component? Which figure was used to estimate the CH4 emissions for {years}?
  fails: {category: 5.D.1, activity: 100, sludge_removed: 130}
  passes: {category: 5.D.1, activity: 100, sludge_removed: 40}

sludge-share-high:
  title: Most of the organic load is removed as sludge
  checks: Share of the organic load that is removed as sludge
  indicator: sludge_over_load
  where: {is_european_union: false, value: {at_most: 1}}
  at_most: 0.7
  likelihood: remote
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, sections 6.2.1 and 6.2.2.6
  why: Sludge causes emissions where it is stored, digested or disposed of. Table 5.D does not show its destination.
  remedy: >-
    Report how much sludge goes to each type of treatment or disposal, and in which category its emissions are included.
  source: The limit is set by this tool.
  message: >-
    Sludge removed from {where} in {year} is {reported}, or {value:.0%} of the organic product of {load} kt. The
    screening limit of this tool is {limit:.0%}.
  question: >-
    In {year}, {value:.0%} of the organic load of {row} is removed as sludge. How was this share determined for
    {years}? Which categories include the emissions from treating and disposing of the sludge?
  fails: {category: 5.D.1, activity: 100, sludge_removed: 74}
  passes: {category: 5.D.1, activity: 100, sludge_removed: 40}

methane-above-load-left:
  title: Methane exceeds what the organic load can produce after sludge removal
  checks: Methane from wastewater, compared with the organic load after sludge removal
  indicator: methane_over_load_left
  chart: {of: gross, unit: "kt", title: "CH4 emitted and recovered, {where}", beside: most, beside_title: "Maximum from the remaining load"}
  at_most: 1
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, equations 6.1 and 6.4
  explains: [wastewater-recovery-high, sludge-share-high]
  why: Sludge that is removed produces no methane in this category, unless the inventory reports its digestion here.
  remedy: Report as removed only the sludge that leaves the category, and subtract it before applying the factor.
  source: 2006 IPCC Guidelines, volume 5, Table 6.2 and section 6.2.3.2, with all of the load left taken as anaerobic
  message: >-
    In {year}, {where} generates {gross} kt of CH4, including recovery. Of the {load} kt of total organic product,
    {sludge} kt are removed as sludge. The remainder can produce at most {most} kt of CH4.
  question: >-
    In {year}, {row} generates {gross} kt of CH4, but the organic product that remains after sludge removal can produce
    at most {most} kt. Was the sludge subtracted for {years}, and is the methane from its digestion included in this
    category?
  fails: {category: 5.D.1, activity: 100, sludge_removed: 95, emissions: 6}
  passes: {category: 5.D.1, activity: 100, sludge_removed: 40, emissions: 6}

wastewater-mcf-high:
  title: The implied MCF of domestic wastewater is above the highest IPCC default
  checks: Upper limit of the implied MCF of domestic wastewater
  indicator: domestic_mcf_with_recovery
  chart: {of: value, unit: "fraction", title: "Mean MCF that the figures imply, {where}"}
  where: {value: {at_most: 1}}
  at_most: 0.8
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 6.1 and 6.2, and Table 6.3
  explains: [wastewater-recovery-high, sludge-share-high, wastewater-methane-high]
  quotes: [MCF, sludge + digest]
  why: >-
    No treatment or discharge pathway has a default methane correction factor (MCF) above 0.8, and no country treats all
    its wastewater in anaerobic reactors. Often the gas from digested sludge is counted although the sludge is also
    deducted. A value above 1 is checked by the rule methane-above-load-left.
  remedy: Report as removed only the sludge that leaves the category, and give the share and the MCF of each pathway.
  source: 2006 IPCC Guidelines, volume 5, Tables 6.2 and 6.3
  message: >-
    In {year}, {where} generates {gross} kt of CH4, including recovery, from {left} kt of organic product after sludge
    removal. This implies a mean methane correction factor (MCF) of {value:.2f}. The highest IPCC default is {limit}.
    Methane from digested sludge can explain such a value, if that sludge is also deducted from the load.
  question: >-
    Which treatment and discharge pathways give a mean MCF of {value:.2f} for {row} in {year}? Does the methane for
    {years} include the methane from digested sludge, and is that sludge also deducted from the load?
  fails: {category: 5.D.1, activity: 100, sludge_removed: 70, emissions: 7, flared: 10}
  passes: {category: 5.D.1, activity: 100, sludge_removed: 70, emissions: 7}

wastewater-recovery-high:
  title: Most methane from wastewater is recovered
  checks: Share of methane from wastewater that is recovered
  indicator: treatment_recovery_share
  chart: {of: value, unit: "%", title: "Share of the methane generated that is recovered, {where}"}
  needs: CH4 emitted and recovered in wastewater
  where: {under: 5.D, is_european_union: false}
  at_most: 0.75
  likelihood: unlikely
  explains_in_any_year: [factor-drift]
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, sections 6.2.2.4, 6.2.2.6 and 6.2.3.4
  once_for: [notes]
  why: >-
    Only digesters and covered reactors capture gas; septic tanks, lagoons and sewers do not. Where recovery is nearly
    all that is generated, the emissions are a small difference between two large figures.
  remedy: >-
    Deduct only recovery that facilities have metered, and leave out the gas of other waste that is digested with the
    sludge.
  source: The limits of 75%, and of 80% and 90% above which an error is more likely, are set by this tool. The Guidelines set none.
  message: >-
    In {year}, {where} flares or uses {recovery} kt of CH4 and emits {emitted} kt, so {value:.0%} of the methane
    generated is recovered.
  question: >-
    Recovery in {row} is {recovery} kt of CH4 in {year}, or {value:.0%} of the {gross} kt generated. Is the recovery for
    {years} metered at the facilities? Does the methane generated include the digestion of sludge, and does the recovery
    include gas from other feedstock?
  brief: "{value:.0%} in {year}"
  quotes: [recover, flar, biogas]
  cases:
    - {when: {value: {above: 0.9}}, likelihood: possible}
    - {when: {value: {below: 0.8}}, likelihood: remote}
    - when: {effect_conditional: true}
      remark: >-
        If recovery were {limit:.0%} (a screening limit of this tool; the Guidelines set none), emissions would be
        {higher_or_lower}.
    - when: {holds_sibling: true}
      remark: Recovery in {sibling} is IE, so this figure may include it.
  fails: {category: 5.D.1, emissions: 5, energy_recovery: 95}
  passes: {category: 5.D.1, emissions: 50, energy_recovery: 50}

wastewater-methane-high:
  title: High methane emissions per capita from domestic wastewater
  checks: Methane emissions per capita from domestic wastewater
  indicator: domestic_methane_a_head
  chart: {of: value, unit: "kg per capita", title: "CH4 emissions, {where}"}
  at_most: 3
  likelihood: unlikely
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, section 6.2.2.6
  explains: [peer-outlier]
  why: >-
    Emissions of this size require a large share of septic tanks, latrines or lagoons. Table 5.D does not show these
    shares.
  remedy: Give the share and the MCF of each pathway in the inventory report.
  source: The limit is set by this tool. At the default of 60 g of BOD per day, it is a mean MCF of 0.23 without recovery.
  message: >-
    The CH4 emissions from domestic wastewater are {reported} in {year}, or {value:.1f} kg per capita. If they were
    {limit} kg per capita (a screening limit of this tool), emissions would be {higher_or_lower}.
  question: >-
    Domestic wastewater emits {value:.1f} kg of CH4 per capita in {year}. Please give the share and the MCF of each
    treatment and discharge pathway for {years}.
  quotes: [MCF, pathway]
  cases:
    - {when: {mcf: {above: 0}}, remark: "The emissions, organic load, sludge and recovery imply a mean methane correction factor (MCF) of {mcf:.2f}."}
  fails: {category: 5.D.1, emissions: 32}
  passes: {category: 5.D.1, emissions: 8}

wastewater-methane-low:
  title: Very low methane emissions from domestic wastewater
  checks: Lower limit of the implied MCF of domestic wastewater
  indicator: domestic_mcf_over_least
  chart: {of: mcf, unit: "fraction", title: "Mean MCF that the figures imply, {where}", beside: least, beside_title: "Lowest expected value"}
  at_least: 0.75
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 6.3 and section 6.2.2.6
  explains: [peer-outlier]
  explains_in_any_year: [factor-jump, year-on-year-jump]
  why: >-
    The 2006 IPCC Guidelines allow an MCF of 0 only for flowing sewers and well-managed aerobic plants, whose sludge may
    still emit. Every other common pathway has an MCF of 0.1 or more.
  remedy: >-
    Show that the plants are well managed. Estimate the emissions from their sludge, and from the wastewater that is not
    treated in these plants.
  source: >-
    Table 6.3 of the 2006 IPCC Guidelines, volume 5, for untreated discharge, and of the 2019 Refinement for aerobic
    plants. The margin of 25% is set by this tool.
  message: >-
    CH4 from domestic wastewater in {year} is {reported}, from {load} kt of organic product. This implies a mean methane
    correction factor (MCF) of {mcf:.3f}. The lowest mean MCF that this tool expects is {least:.3f}. This minimum
    assumes an MCF of 0.03 for aerobic plants (2019 Refinement), and that all other wastewater is discharged untreated.
    With a mean MCF of {least:.3f}, emissions would be {higher_or_lower}.
  question: >-
    CH4 from domestic wastewater ({reported} in {year}, from {load} kt of organic product) implies a mean MCF of
    {mcf:.3f}. Which MCFs were applied for {years}? If the MCF of the treatment plants is 0, which evidence shows that
    they are well managed, and where is the methane from their sludge reported?
  quotes: [MCF, aerobic, well managed, sludge]
  cases:
    - {when: {share: {at_least: 0}}, remark: "Modern plants serve {share:.0%} of the population."}
  fails: {category: 5.D.1, activity: 175, emissions: 0.5}
  passes: {category: 5.D.1, activity: 175, emissions: 8}

load-differs-from-default:
  title: The organic load per capita is outside the IPCC range for the country
  checks: Organic load per capita, compared with the IPCC default for the country
  indicator: organic_load_over_default
  chart: {of: own, unit: "g per capita per day", title: "Organic product, {where}"}
  where: {is_european_union: false}
  at_least: 0.95
  at_most: 1.05
  likelihood: unlikely
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, Table 6.4 and section 6.2.2.6
  why: >-
    Methane is proportional to the organic load. The Guidelines ask Parties to compare a national value for BOD with the
    default, and to explain the difference.
  remedy: Document the BOD per capita, and any industrial or tourist load that is added to it.
  source: 2006 IPCC Guidelines, volume 5, Table 6.4 and equation 6.3. The margin of 5% is set by this tool.
  message: >-
    The total organic product of {where} in {year} is {reported}, or {own:.1f} g per capita per day. The 2006 IPCC
    Guidelines give {least} to {most} g of BOD for {place}, and up to {with_industry} g if industrial discharge to
    sewers is included.
  question: >-
    The total organic product of domestic wastewater is {own:.1f} g per capita per day in {year}, against {least} to
    {with_industry} g from the IPCC defaults. Which BOD per capita was used for {years}, and which sources of wastewater
    does the load cover?
  quotes: [BOD, COD, TOW, organic]
  fails: {category: 5.D.1, activity: 300}
  passes: {category: 5.D.1, activity: 200}

effluent-nitrogen-mismatch:
  title: Nitrogen in effluent does not agree with the parameters in Table 5.D
  checks: Nitrogen in effluent, compared with population and protein consumption
  indicator: effluent_nitrogen_gap
  chart: {beside: expected, beside_title: "From population, protein and factors"}
  where: {is_european_union: false}
  at_least: -0.1
  at_most: 0.1
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, equation 6.8
  why: >-
    Table 5.D contains every term of equation 6.8 except the nitrogen in sludge, and this tool allows for that term. It
    also allows for nitrogen removed in treatment plants, under the 2019 Refinement and where the inventory reports N2O
    from the plants.
  remedy: Enter the parameters that the estimate uses, and state in the documentation box what is removed or measured.
  source: >-
    2006 IPCC Guidelines, volume 5, equation 6.8; 2019 Refinement, Tables 2.4a, 6.6a and 6.10c for sludge and removal.
    The margins of 10%, and of 25% above which an error is more likely, are set by this tool.
  message: >-
    Nitrogen in the effluent of {where} is {reported} in {year}. The population, protein consumption and factors in the
    same table give {expected} kt.
  question: >-
    Nitrogen in effluent is {reported} in {year}, but the population, protein consumption and factors in Table 5.D give
    {expected} kt (2006 IPCC Guidelines, volume 5, equation 6.8). Please explain the difference for {years}.
  quotes: [effluent, influent, nitrogen]
  cases:
    - {when: {value: {at_least: -0.25, at_most: 0.25}}, likelihood: unlikely}
    - {when: {value: {below: 0}, sludge: {above: 0}}, remark: "Sludge may account for {sludge:.3g} kt of the difference, based on {sludge_source}."}
    - when: {fits_refinement: true}
      remedy: Document the nitrogen that is removed in treatment, and the method by which it is estimated.
      remark: Nitrogen removal in treatment plants, which the 2019 Refinement deducts, could explain the difference.
      question: >-
        Nitrogen in effluent is {reported} in {year}, but the population, protein consumption and factors in Table 5.D
        give {expected} kt (2006 IPCC Guidelines, volume 5, equation 6.8). Was nitrogen deducted for {years}, either in
        sludge or as removal in treatment plants (2019 Refinement)? Please provide the amounts, and state where the N2O
        from the plants is reported.
  fails: {category: 5.D.1, population: 8000, protein: 35, effluent_nitrogen: 120}
  passes: {category: 5.D.1, population: 8000, protein: 35, effluent_nitrogen: 60}

industrial-nitrogen-nowhere:
  title: N2O from industrial wastewater is reported as IE, but domestic wastewater does not appear to include it
  checks: Coverage of industrial nitrogen that is reported as included elsewhere (IE)
  indicator: industrial_nitrogen_left_out
  at_most: 0
  likelihood: unlikely
  principle: completeness
  basis: notation-keys; 2006 IPCC Guidelines, volume 5, equation 6.8
  quotes: [industrial + N2O, industrial + nitrogen, co-discharge]
  why: >-
    Industrial nitrogen is included in 5.D.1 through the factor for co-discharged protein (FIND-COM). A factor of 1 adds
    no nitrogen.
  remedy: Apply a factor for co-discharged protein, or explain how the nitrogen of 5.D.1 covers industry.
  source: 2006 IPCC Guidelines, volume 5, equation 6.8, whose default is 1.25
  message: The {what} of {where} in {year} are {reported}, but the factor for industrial protein (FIND-COM) is {factor}.
  question: >-
    The {what} of {row} are reported as {reported} for {years}, but the factor for industrial protein (FIND-COM) is
    {factor}, which adds no nitrogen. If these emissions are included in 5.D.1, how is the industrial nitrogen accounted
    for?
  fails: [{category: 5.D.2, gas: N2O, emissions: IE}, {industrial_protein_factor: 1}]
  passes: [{category: 5.D.2, gas: N2O, emissions: IE}, {industrial_protein_factor: 1.25}]

modern-plants-absent:
  title: A developed country Party reports no modern treatment plants
  checks: Reporting of the share of modern treatment plants
  indicator: modern_plants_absent
  where: {annex_i: true, is_european_union: false}
  needs: the share of modern plants in Table 5.D, from an Annex I Party
  at_most: 0
  likelihood: remote
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, equation 6.9
  quotes: [TPLANT, nitrification]
  why: In developed countries, centralised plants serve most of the population. Plants that remove nitrogen emit N2O.
  remedy: Give the share of the population that such plants serve, and estimate their N2O.
  source: The box of Table 5.D
  message: The share of modern, centralised treatment plants (TPLANT) in {year} is {reported}.
  question: >-
    Were there any treatment plants with nitrification and denitrification in {year}? If so, what share of the
    population did they serve, and where is their N2O reported?
  fails: {modern_plant_share: NO}
  passes: {modern_plant_share: 0.6}

plant-n2o-out-of-range:
  title: N2O from treatment plants is outside the ranges of the 2006 IPCC Guidelines and the 2019 Refinement
  checks: N2O from wastewater treatment plants per person served
  indicator: plant_n2o_a_head
  chart: {of: value, unit: "g per person served", title: "N2O from plants, {category}"}
  at_most: 770
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 6.11; 2019 Refinement, volume 5, Table 6.8a
  why: >-
    The 2006 IPCC Guidelines give 2 to 8 g per person served. The 2019 Refinement gives 0.00016 to 0.045 kg N2O-N per kg
    of nitrogen that enters the plants. Its default gives about fifty times as much N2O as the 2006 default. A Party may
    follow either edition.
  remedy: Check the unit, and that the factor is applied to the population or the nitrogen of the plants alone.
  source: >-
    The range of the 2019 Refinement, volume 5, Table 6.8a, on 4 to 10.9 kg of nitrogen per capita. This tool sets those
    two figures, for 25 kg of protein alone and for 45 kg with all its factors.
  message: >-
    N2O from the treatment plants in {where} is {reported} in {year}, or {value:.3g} g per person served. If it were
    {limit} g (a limit that this tool derives from the IPCC ranges), emissions would be {higher_or_lower}.
  question: >-
    N2O from domestic wastewater plants is {value:.3g} g per person served in {year}. Which edition of the Guidelines
    and which factor were used for {years}?
  cases:
    - {when: {share_known: true}, at_least: 1, at_most: 770}
  fails: {category: 5.D.1, item: plants, gas: N2O, emissions: 25}
  passes: {category: 5.D.1, item: plants, gas: N2O, emissions: 0.03}

pathway-shares-sum:
  title: The shares of the wastewater pathways do not add up to 100%
  checks: Sum of the shares of the wastewater pathways
  indicator: pathway_total
  chart: {of: value, unit: "%", title: "Shares of the pathways added up, {where}"}
  at_least: 0.98
  at_most: 1.02
  likelihood: likely
  principle: completeness
  basis: quality-control; 2006 IPCC Guidelines, volume 5, section 6.2.2.6
  why: >-
    All wastewater follows a treatment or discharge pathway, so a sum below 100% means that a pathway is missing. This
    tool makes no Tier 1 estimate from such shares.
  remedy: Give a share for every pathway, untreated discharge included.
  source: 2006 IPCC Guidelines, volume 5, section 6.2.2.6; the 2% allow for rounding
  message: The shares of the pathways of {where} add up to {value:.0%} in {year}.
  question: >-
    The shares of the treatment and discharge pathways of {row} add up to {value:.0%} in {year}. Please give the share
    of every pathway for {years}.
  fails: {pathway_share: {aerobic plant: 0.6, septic tank: 0.2}}
  passes: {pathway_share: {aerobic plant: 0.8, septic tank: 0.2}}

methane-differs-from-pathways:
  title: Methane from wastewater differs from a Tier 1 estimate based on its pathways
  checks: Methane from wastewater, compared with a Tier 1 estimate from its pathways
  indicator: methane_outside_pathway_range
  chart: {beside: estimate, beside_title: "Tier 1 on the pathways"}
  at_most: 0
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 6.1 to 6.5 and section 6.2.2.6
  explains: [peer-outlier]
  why: >-
    The Guidelines ask for this cross-check. The range combines the lowest, or the highest, values of the producing
    capacity and of every MCF.
  remedy: Check the shares, the load and the recovery, or document the national MCFs.
  source: 2006 IPCC Guidelines, volume 5, Tables 6.2, 6.3, 6.7, 6.8 and 6.10, or the MCFs of the 2019 Refinement under its profile
  message: >-
    CH4 from {where} in {year} is {reported}. A Tier 1 estimate from the reported pathways gives {estimate} kt, with a
    range of {least} to {most} kt.
  question: >-
    CH4 from {row} is {reported} in {year}, but the reported pathways and the IPCC defaults give {estimate} kt. Which
    MCFs were applied for {years}, and from which edition of the Guidelines?
  fails: {category: 5.D.1, activity: 100, emissions: 2, pathway_share: {septic tank: 1}}
  passes: {category: 5.D.1, activity: 100, emissions: 30, pathway_share: {septic tank: 1}}
