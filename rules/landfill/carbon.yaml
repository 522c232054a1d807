composition-sum:
  title: Waste composition does not add up to 100%
  indicator: composition_total
  chart: {of: value, unit: "%", title: "Shares of the materials, added up"}
  at_least: 0.98
  at_most: 1.02
  likelihood: likely
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, section 2.3.1 and equation 3.7
  explains: [doc-composition-mismatch]
  why: >-
    A missing material lowers DOC, for the estimates take the rest as inert. In the Tufts review, three Parties gave fractions
    where percentages were asked for.
  remedy: Give every material, with the inert rest as "other", in the unit that the column names.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3; the 2% allows for rounding
  message: The waste composition for {year} adds up to {value:.1%}. Its largest share is given as {reported}.
  question: Please provide the full composition of landfilled waste for {years}, with its unit.
  cases:
    - {when: {value: {above: 1}}, likelihood: certain, repair: true}
    - when: {slip: percent}
      remark: It looks like percentages entered where fractions are asked for.
    - when: {slip: fractions}
      likelihood: certain
      repair: true
      remark: It looks like fractions entered where percentages are asked for.
  fails: {unit: "%", composition: {food: 0.3, paper: 0.3, other: 0.4}}
  passes: {unit: "%", composition: {food: 30, paper: 30, other: 40}}

composition-implausible:
  title: Share of food or paper far from the regional default
  indicator: share_over_regional
  where: {item: [food, paper]}
  at_least: 0.333
  at_most: 3
  likelihood: possible
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, Table 2.3 and section 3.8
  explains: [doc-composition-mismatch]
  why: Food and paper carry most of the degradable carbon. The Tufts review questioned 1.4% food and 8.18% paper.
  remedy: Check the figure against the waste analysis, and cite that analysis.
  source: 2006 IPCC Guidelines, volume 5, Table 2.3; the factor of three is set by this tool, and takes in both cases of Ackerman, Moomaw and Taylor (2003)
  message: The share of {item} in {year} is {reported}. The default for {region} is {regional:.0%} ({default_source}).
  question: Which waste analysis does the share of {item} for {years} come from?
  fails: {composition: {food: 0.014, paper: 0.3, other: 0.686}}
  passes: {composition: {food: 0.25, paper: 0.3, other: 0.45}}

doc-out-of-range:
  title: DOC out of range
  indicator: doc_at_site
  where: {item: ""}
  at_least: 0.077
  at_most: 0.28
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 2.3 and equation 3.7
  quotes: [DOC]
  why: >-
    Methane is proportional to DOC. The IPCC's regional values for municipal waste run from 0.077 to 0.28. Industrial waste
    runs from 0.01 to 0.43, so only a DOC that no such waste has is replaced. The effect is the difference that the nearest
    regional default would make. A DOC that is declared in the cell for DOCf is judged too, and has no effect.
  remedy: Derive DOC from the waste composition, as a share of wet weight. Do not confuse it with DOCf.
  source: >-
    2006 IPCC Guidelines, volume 5, Tables 2.3 to 2.5, and its waste spreadsheet for the most that industrial waste holds, 0.54;
    2019 Refinement, volume 5, Table 2.3, whose composition for Middle Africa gives 0.0777
  message: >-
    DOC for {where} in {year} is {reported}, outside the range of {low} to {high} for municipal waste. For industrial waste,
    the 2006 IPCC Guidelines (Table 2.5) give up to 0.43, which is the value for wood.
  question: Which waste does {category} hold in {years}, and how was its DOC derived? Please provide the composition behind it.
  cases:
    # Sites for one kind of industrial waste are reported in these rows, and Table 2.5 has these defaults for them.
    - {when: {under: [5.A.2, 5.A.3], value: {at_least: 0.01, at_most: 0.46}}, likelihood: unlikely}
    - {when: {under: [5.A.2, 5.A.3], value: [0.01, 0.04, 0.4, 0.43]}, skip: true}
    - when: {category: ["5", 5.A, 5.A.1, 5.A.1.a, 5.A.1.b, 5.A.1.c], value: {above: 0.46}}
      likelihood: likely
      repair: true
      spoils_cell: true
    - when: {value: {at_most: 0}}
      likelihood: certain
      repair: true
      spoils_cell: true
      remark: Waste without degradable carbon would give no methane at all.
    - when: {value: {above: 0.54}}
      likelihood: certain
      repair: true
      spoils_cell: true
      remark: No wet waste holds that much degradable carbon.
  fails: {doc: 0.5}
  passes: {doc: 0.078}

material-doc-out-of-range:
  title: A material's DOC is outside the IPCC's range
  indicator: carbon_share_of_material
  where: {measure: doc, value: {at_most: 1}}
  needs: DOC by material, from the parameter sheet
  at_least: range_low
  at_most: range_high
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 2.4 and section 3.8
  why: National values are to be checked against the defaults. Each range runs from the lowest for wet waste to the highest for dry.
  remedy: Check the figure against the waste analysis, and cite that analysis.
  source: 2006 IPCC Guidelines, volume 5, Table 2.4, section 2.3.2 for sludge, and its waste spreadsheet for mixed wastes; the least for bulk municipal waste is that of Middle Africa in the 2019 Refinement, Table 2.3
  message: The DOC of {item} is {reported}. This is outside the range of {low} to {high}, which covers wet and dry waste in the 2006 IPCC Guidelines.
  question: Which analysis does the DOC of {item} come from?
  fails: {doc: {paper: 0.04}}
  passes: {doc: {paper: 0.4}}

material-docf-out-of-range:
  title: A material's DOCf is outside the IPCC's range
  indicator: carbon_share_of_material
  where: {measure: docf, value: {at_most: 1}}
  needs: DOCf by material, from the parameter sheet
  at_least: range_low
  at_most: range_high
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3
  why: Methane is proportional to DOCf. Each range takes in the default of 2006 for all waste, and that of 2019 for the material.
  remedy: Use the default for the material, or cite the measurements. Do not confuse it with DOC.
  source: 2006 IPCC Guidelines, volume 5, Table 3.5; 2019 Refinement, volume 5, Tables 3.0 and 3.5
  message: The DOCf of {item} is {reported}. This is outside the range of {low} to {high}, which covers the IPCC's values of 2006 and 2019.
  question: Which measurements does the DOCf of {item} come from?
  fails: {docf: {food: 0.15}}
  passes: {docf: {food: 0.7, wood: 0.1}}

doc-composition-mismatch:
  title: DOC does not follow from the composition
  indicator: doc_over_composition
  chart: {beside: expected, beside_title: "From the composition"}
  at_least: 0.8
  at_most: 1.2
  likelihood: possible
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, equation 3.7
  why: DOC is the sum of each material's share times its carbon content, so the two must agree.
  remedy: Recompute DOC from the composition, or give the carbon contents that were used.
  source: 2006 IPCC Guidelines, volume 5, equation 3.7; the 20% is the range of the default DOC in Table 3.5
  message: DOC for {year} is {reported}, but the waste composition gives {expected:.3f}.
  question: Which carbon contents were used to derive DOC for {years} from the composition?
  cases:
    - when: {borrowed: true, under: [5.A.2, 5.A.3]}
      likelihood: unlikely
      remark: That is the composition for all landfills, and these sites may take other waste.
  fails: {doc: 0.1, composition: {food: 0.3, paper: 0.3, other: 0.4}}
  passes: {doc: 0.17, composition: {food: 0.3, paper: 0.3, other: 0.4}}

doc-quantity-mismatch:
  title: Mass of DOC does not follow from the tonnage
  indicator: doc_mass_over_expected
  chart: {beside: expected, beside_title: "Tonnage × DOC"}
  at_least: 0.8
  at_most: 1.2
  likelihood: likely
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, equation 3.2
  why: The mass of DOC landfilled is the tonnage times DOC. In the Tufts review only four Parties came within 20% of it.
  remedy: Multiply the tonnage landfilled by DOC, and enter the result in kt.
  source: Ackerman, Moomaw and Taylor (2003), Box 1 and section II.D.3
  message: The mass of DOC landfilled in {year} is {reported}, but tonnage × DOC gives {expected} kt.
  question: How was the mass of DOC for {years} derived?
  fails: {activity: 1000, doc: 0.15, doc_quantity: 15}
  passes: {activity: 1000, doc: 0.15, doc_quantity: 150}

docf-out-of-range:
  title: DOCf out of range
  indicator: docf_at_site
  where: {item: ""}
  at_least: 0.4
  at_most: 0.6
  likelihood: possible
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3
  once_for: [rows]
  explains: [fraction-as-percent]
  quotes: [DOC, wood, 2019 Refinement]
  why: >-
    Methane is proportional to DOCf, the share of the degradable carbon that decomposes, and the name is easily confused with
    DOC. A value that the 2019 Refinement allows is unlikely to be an error, unless it is as low as a DOC and stands for most
    of the waste. The effect is the difference that the default would make. A figure that could be a DOC has no effect.
  remedy: Report the DOCf that the model uses; give DOC in the documentation box.
  source: 2006 IPCC Guidelines, volume 5, Table 3.5; 2019 Refinement, volume 5, Table 3.0
  message: >-
    DOCf for {where} in {year} is {reported}, outside the range of {low} to {high} ({low:.0%} to {high:.0%}). The default for
    bulk waste is {default} ({default_source}).
  question: Which DOCf and which DOC does the landfill model use for {category} in {years}? Please give the reason for this DOCf and its source.
  cases:
    - when: {value: {at_least: 0.1, at_most: 0.7}, like_doc: false, declared_doc: false}
      likelihood: unlikely
      remark: The 2019 Refinement (Table 3.0) allows a DOCf by type of waste, from 0.1 for wood to 0.7 for food.
    - {when: {like_doc: true, edition: ipcc-2019}, at_least: 0.4, at_most: 0.6}
    - when: {like_doc: true}
      likelihood: likely
      remark: Only waste that is mostly wood has so low a DOCf. It looks like DOC, the carbon content of the waste, entered in the cell for DOCf.
    - {when: {like_doc: true, weighted: false}, likelihood: likely, repair: true}
    - when: {declared_doc: true}
      likelihood: likely
      remark: In view of the sentence that is quoted, the recomputation takes the figure as DOC.
      question: Which DOCf does the landfill model use for {category} in {years}? Please enter it in the cell for DOCf, in place of DOC.
    - {when: {value: {above: 1}}, likelihood: certain}
    - {when: {meant: {above: 1}}, likelihood: certain, repair: true}
    - {when: {value: {at_most: 0}}, likelihood: certain, repair: true, explains: [decay-deviation]}
  fails: {docf: 0.15}
  passes: {docf: 0.5}
