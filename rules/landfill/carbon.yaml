composition-sum:
  title: Waste composition does not add up to 100%
  indicator: composition_total
  at_least: 0.98
  at_most: 1.02
  severity: warning
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, section 2.3.1 and equation 3.7
  explains: [doc-composition-mismatch]
  why: A missing material lowers DOC. In the Tufts review, three Parties gave fractions where percentages were asked for.
  remedy: Give every material, with the inert rest as "other", in the unit that the column names.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3; the 2% allows for rounding
  message: The waste composition for {year} adds up to {value:.1%}; its largest share is given as {reported}.
  question: Please provide the full composition of landfilled waste for {years}, with its unit.
  cases:
    - when: {value: {above: 1}}
      severity: error
      repair: true
    - when: {slip: percent}
      remark: It looks like percentages entered where fractions are asked for.
    - when: {slip: fractions}
      severity: error
      repair: true
      remark: It looks like fractions entered where percentages are asked for.
    - when: {slip: "", value: {below: 1}}
      remark: The rest is taken as inert.
  fails: {unit: "%", composition: {food: 0.3, paper: 0.3, other: 0.4}}
  passes: {unit: "%", composition: {food: 30, paper: 30, other: 40}}

composition-implausible:
  title: Share of food or paper far from the region's
  indicator: share_over_regional
  where: {item: [food, paper]}
  at_least: 0.333
  at_most: 3
  severity: warning
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, Table 2.3 and section 3.8
  explains: [doc-composition-mismatch]
  why: Food and paper carry most of the degradable carbon. The Tufts review questioned 1.4% food and 8.18% paper.
  remedy: Check the figure against the waste analysis, and cite that analysis.
  source: Ackerman, Moomaw and Taylor (2003), section II.D.3; a factor of three takes in both of its cases
  message: The share of {item} in {year} is {share:.2%}, entered as {reported}, against a default of {regional:.0%} for {region}.
  question: Which waste analysis does the share of {item} for {years} come from?
  fails: {composition: {food: 0.014, paper: 0.3, other: 0.686}}
  passes: {composition: {food: 0.25, paper: 0.3, other: 0.45}}

doc-out-of-range:
  title: DOC out of range
  indicator: doc
  where: {item: ""}
  at_least: 0.08
  at_most: 0.28
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 2.3 and equation 3.7
  repair: true
  spoils_cell: true
  why: Methane is proportional to DOC. The IPCC's regional defaults for municipal waste reach 0.28, and its lowest value for food waste is 0.08.
  remedy: Derive DOC from the waste composition, as a share of wet weight. Do not confuse it with DOCf.
  source: IPCC 2006 Guidelines, as printed in Havránek, Appendix 2
  message: DOC for {where} in {year} is {reported}, outside the range of {low} to {high} for municipal waste.
  question: How was DOC for {years} derived? Please provide the waste composition behind it.
  cases:
    - when: {value: {at_most: 0}}
      severity: error
      remark: Waste without degradable carbon would give no methane at all.
    - when: {value: {above: 0.54}}
      severity: error
      remark: No waste in the IPCC's table, not even pure wood, holds that much degradable carbon.
  fails: {doc: 0.5}
  passes: {doc: 0.17}

doc-composition-mismatch:
  title: DOC does not follow from the composition
  indicator: doc_over_composition
  at_least: 0.8
  at_most: 1.2
  severity: warning
  principle: consistency
  basis: 2006 IPCC Guidelines, volume 5, equation 3.7
  repair: true
  why: DOC is the sum of each material's share times its carbon content, so the two must agree.
  remedy: Recompute DOC from the composition, or give the carbon contents that were used.
  source: Ackerman, Moomaw and Taylor (2003), Box 2 and section II.D.3
  message: DOC for {year} is {reported}, but the waste composition gives {composed:.3f} ({gap:+.0%}).
  question: Which carbon contents were used to derive DOC for {years} from the composition?
  fails: {doc: 0.1, composition: {food: 0.3, paper: 0.3, other: 0.4}}
  passes: {doc: 0.17, composition: {food: 0.3, paper: 0.3, other: 0.4}}

doc-quantity-mismatch:
  title: Mass of DOC does not follow from the tonnage
  indicator: doc_mass_over_expected
  at_least: 0.8
  at_most: 1.2
  severity: warning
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
  indicator: docf
  where: {item: ""}
  at_least: 0.4
  at_most: 0.7
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3
  repair: true
  once_for: [rows]
  explains: [fraction-as-percent]
  why: Methane is proportional to DOCf, the share of the degradable carbon that decomposes. The default is 0.5, and the name is easily confused with DOC.
  remedy: Report the DOCf that the model uses; give DOC in the documentation box.
  source: Default of the IPCC 2006 Guidelines, as printed in Havránek, Appendix 2; the range for bulk waste is auditor's own
  message: DOCf for {where} in {year} is {reported}, outside the range of {low} to {high} ({low:.0%} to {high:.0%}).
  question: Which DOCf and which DOC does the landfill model use for {years}?
  cases:
    - when: {value: {at_least: 0.08, at_most: 0.28}}
      remark: It looks like DOC, the carbon content of the waste, entered in the cell for DOCf.
    - when: {value: {above: 1}}
      severity: error
    - {when: {value: {at_most: 0}}, severity: error, explains: [decay-deviation]}
  fails: {docf: 0.15}
  passes: {docf: 0.5}
