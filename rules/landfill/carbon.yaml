composition-sum:
  title: Waste composition does not add up to 100%
  checks: Sum of the waste composition
  indicator: composition_total
  chart: {of: value, unit: "%", title: "Shares of the materials, added up"}
  at_least: 0.98
  at_most: 1.02
  likelihood: likely
  principle: consistency
  basis: quality-control; 2006 IPCC Guidelines, volume 5, section 2.3.1 and equation 3.7
  explains: [doc-composition-mismatch]
  why: >-
    A missing material lowers the DOC, because the estimates treat the remainder as inert. Ackerman, Moomaw and Taylor
    (2003) found that three Parties gave fractions in place of percentages.
  remedy: Give every material, with the inert remainder as "other", in the unit that the column names.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3; the 2% allows for rounding
  message: The waste composition for {year} adds up to {value:.1%}. Its largest share is given as {reported}.
  question: >-
    The waste composition for {year} adds up to {value:.1%}. Please provide the full composition of the landfilled waste
    for {years}, with its unit.
  cases:
    - {when: {value: {above: 1}}, likelihood: certain, repair: true}
    - when: {slip: percent}
      remark: Percentages may have been entered in place of fractions.
    - when: {slip: fractions}
      likelihood: certain
      repair: true
      remark: Fractions may have been entered in place of percentages.
  fails: {unit: "%", composition: {food: 0.3, paper: 0.3, other: 0.4}}
  passes: {unit: "%", composition: {food: 30, paper: 30, other: 40}}

composition-implausible:
  title: The share of food or paper is far from the regional default
  checks: Shares of food and paper, compared with the regional defaults
  indicator: share_over_regional
  where: {item: [food, paper]}
  at_least: 0.333
  at_most: 3
  likelihood: possible
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, Table 2.3 and section 3.8
  explains: [doc-composition-mismatch]
  why: >-
    Food and paper contain most of the degradable carbon. Ackerman, Moomaw and Taylor (2003) questioned shares of 1.4%
    for food and 8.18% for paper.
  remedy: Check the figure against the waste analysis, and cite that analysis.
  source: 2006 IPCC Guidelines, volume 5, Table 2.3; the factor of three is set by this tool, and takes in both cases of Ackerman, Moomaw and Taylor (2003)
  message: The share of {item} in {year} is {reported}. The default for {region} is {regional:.0%} ({default_source}).
  question: >-
    The share of {item} is {reported} in {year}, against a regional default of {regional:.0%}. On which waste analysis
    is the share for {years} based?
  fails: {composition: {food: 0.014, paper: 0.3, other: 0.686}}
  passes: {composition: {food: 0.25, paper: 0.3, other: 0.45}}

doc-out-of-range:
  title: Degradable organic carbon (DOC) is outside the expected range
  checks: Degradable organic carbon (DOC) of the waste
  indicator: doc_at_site
  where: {item: ""}
  at_least: 0.077
  at_most: 0.28
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, section 2.3 and equation 3.7
  quotes: [DOC]
  why: >-
    Methane is proportional to DOC. The IPCC regional values for municipal waste range from 0.077 to 0.28, and the
    values for industrial waste from 0.01 to 0.43. In its revised estimate of landfill methane, this tool replaces the
    reported DOC only if the value is not possible for the waste at such sites. The effect is estimated with the nearest
    regional default. If the Party states that the cell for DOCf contains DOC, that value is also checked, but no effect
    is estimated for it.
  remedy: Derive DOC from the waste composition, as a share of wet weight. Do not confuse it with DOCf.
  source: >-
    2006 IPCC Guidelines, volume 5, Tables 2.3 to 2.5, and its waste spreadsheet for the most that industrial waste
    holds, 0.54; 2019 Refinement, volume 5, Table 2.3, whose composition for Middle Africa gives 0.0777
  message: >-
    DOC for {where} in {year} is {reported}, outside the range of {low} to {high} for municipal waste. For industrial
    waste, the 2006 IPCC Guidelines (Table 2.5) give up to 0.43, which is the value for wood.
  question: >-
    DOC for {row} is {reported} in {year}. Which waste do these sites receive, and how was the DOC for {years} derived?
    Please provide the waste composition that was used.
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
      remark: No wet waste contains so much degradable carbon.
  fails: {doc: 0.5}
  passes: {doc: 0.078}

material-doc-out-of-range:
  title: The DOC of a material is outside the IPCC range
  checks: DOC of each material
  indicator: carbon_share_of_material
  where: {measure: doc, value: {at_most: 1}}
  needs: DOC by material, from the parameter sheet
  at_least: range_low
  at_most: range_high
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, Table 2.4 and section 3.8
  why: >-
    National values should be compared with the defaults. Each range extends from the lowest value for wet waste to the
    highest value for dry waste.
  remedy: Check the figure against the waste analysis, and cite that analysis.
  source: 2006 IPCC Guidelines, volume 5, Table 2.4, section 2.3.2 for sludge, and its waste spreadsheet for mixed wastes; the least for bulk municipal waste is that of Middle Africa in the 2019 Refinement, Table 2.3
  message: >-
    The DOC of {item} is {reported}. This is outside the range of {low} to {high}, which covers wet and dry waste in the
    2006 IPCC Guidelines.
  question: On which analysis is the DOC of {item} ({reported}) based?
  fails: {doc: {paper: 0.04}}
  passes: {doc: {paper: 0.4}}

material-docf-out-of-range:
  title: The DOCf of a material is outside the IPCC range
  checks: DOCf of each material
  indicator: carbon_share_of_material
  where: {measure: docf, value: {at_most: 1}}
  needs: DOCf by material, from the parameter sheet
  at_least: range_low
  at_most: range_high
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, section 3.2.3
  why: >-
    Methane is proportional to DOCf. Each range includes the default of the 2006 IPCC Guidelines for all waste, and the
    default of the 2019 Refinement for the material.
  remedy: Use the default for the material, or cite the measurements. Do not confuse it with DOC.
  source: 2006 IPCC Guidelines, volume 5, Table 3.5; 2019 Refinement, volume 5, Tables 3.0 and 3.5
  message: >-
    The DOCf of {item} is {reported}. This is outside the range of {low} to {high}, which covers the IPCC values of 2006
    and 2019.
  question: On which measurements is the DOCf of {item} ({reported}) based?
  fails: {docf: {food: 0.15}}
  passes: {docf: {food: 0.7, wood: 0.1}}

doc-composition-mismatch:
  title: DOC does not agree with the waste composition
  checks: DOC, compared with the waste composition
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
  question: >-
    DOC is {reported} in {year}, but the waste composition gives {expected:.3f}. Which carbon contents were used to
    derive the DOC for {years}?
  cases:
    - when: {borrowed: true, under: [5.A.2, 5.A.3]}
      likelihood: unlikely
      remark: That composition is for all landfills, and these sites may receive different waste.
  fails: {doc: 0.1, composition: {food: 0.3, paper: 0.3, other: 0.4}}
  passes: {doc: 0.17, composition: {food: 0.3, paper: 0.3, other: 0.4}}

doc-quantity-mismatch:
  title: The mass of DOC does not agree with the amount landfilled
  checks: Mass of DOC, compared with the amount landfilled
  indicator: doc_mass_over_expected
  chart: {beside: expected, beside_title: "Tonnage × DOC"}
  at_least: 0.8
  at_most: 1.2
  likelihood: likely
  principle: consistency
  basis: quality-control; 2006 IPCC Guidelines, volume 5, equation 3.2
  why: >-
    The mass of DOC landfilled is the amount of waste multiplied by DOC. Ackerman, Moomaw and Taylor (2003) found that
    only four Parties were within 20% of this product.
  remedy: Multiply the tonnage landfilled by DOC, and enter the result in kt.
  source: Ackerman, Moomaw and Taylor (2003), Box 1 and section II.D.3
  message: The mass of DOC landfilled in {year} is {reported}, but the amount landfilled × DOC gives {expected} kt.
  question: >-
    The mass of DOC landfilled is {reported} in {year}, but the amount landfilled × DOC gives {expected} kt. How was the
    mass of DOC for {years} derived?
  fails: {activity: 1000, doc: 0.15, doc_quantity: 15}
  passes: {activity: 1000, doc: 0.15, doc_quantity: 150}

docf-out-of-range:
  title: The fraction of DOC that decomposes (DOCf) is outside the expected range
  checks: Fraction of DOC that decomposes (DOCf)
  indicator: docf_at_site
  where: {item: ""}
  at_least: 0.4
  at_most: 0.6
  likelihood: possible
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, section 3.2.3
  once_for: [rows]
  explains: [fraction-as-percent]
  quotes: [DOC, wood, 2019 Refinement]
  why: >-
    Methane is proportional to DOCf, the fraction of the degradable organic carbon (DOC) that decomposes. The two names
    are easily confused. A value that the 2019 Refinement allows is usually not an error. However, a value that is as
    low as a typical DOC, and applies to most of the waste, may be a DOC in the wrong cell. The effect is estimated with
    the default. No effect is estimated for a figure that could be a DOC.
  remedy: Report the DOCf that the model uses; give DOC in the documentation box.
  source: 2006 IPCC Guidelines, volume 5, Table 3.5; 2019 Refinement, volume 5, Table 3.0
  message: >-
    DOCf for {where} in {year} is {reported}, outside the range of {low} to {high} ({low:.0%} to {high:.0%}). The
    default for bulk waste is {default} ({default_source}).
  question: >-
    DOCf for {row} is reported as {reported} in {year}. Which DOCf and which DOC does the landfill model use for
    {years}? Please give the source of the DOCf.
  cases:
    - when: {value: {at_least: 0.1, at_most: 0.7}, like_doc: false, declared_doc: false}
      likelihood: remote
      remark: The 2019 Refinement (Table 3.0) allows a DOCf by type of waste, from 0.1 for wood to 0.7 for food.
    - {when: {like_doc: true, edition: ipcc-2019}, at_least: 0.4, at_most: 0.6}
    - when: {like_doc: true, weighted: false}
      repair: true
      likelihood: likely
      remark: >-
        Only waste that is mostly wood has so low a DOCf. DOC, the degradable carbon content of the waste, may have been
        entered in the cell for DOCf.
    - when: {declared_doc: true}
      remedy: Enter DOCf in its cell, in place of DOC.
      likelihood: likely
      remark: >-
        The inventory states that this cell contains DOC (see the quoted text). This tool therefore uses the figure as
        DOC in its own estimate.
      question: >-
        The cell for the DOCf of {row} appears to contain DOC ({reported} in {year}). Which DOCf does the landfill model
        use for {years}? Please report that value in the cell.
    - {when: {value: {above: 1}}, likelihood: certain}
    - {when: {meant: {above: 1}}, likelihood: certain, repair: true}
    - {when: {value: {at_most: 0}}, likelihood: certain, repair: true, explains: [decay-deviation]}
  fails: {docf: 0.15}
  passes: {docf: 0.5}
