# Inputs that a first filing often lacks, each with the rules that it lets run. A rule stands once, under its main input.
# The report names the three that would let most of the remaining rules run.
inputs:
  the tonnage landfilled in each year, with the methane recovered:
    [landfilled-per-person, history-too-short, methane-above-carbon, decay-deviation, generation-falls-too-fast,
     methane-follows-tonnage, recovery-above-limit, recovery-high, recovery-fixed-share, recovery-dropped,
     landfill-year-unexplained, landfill-break-unexplained, landfill-methane-irregular, landfill-model-unexplained]
  the parameters of the landfill model (waste composition, DOC, DOCf, MCF, k and oxidation):
    [composition-sum, composition-implausible, doc-out-of-range, doc-composition-mismatch, docf-out-of-range,
     k-out-of-range, mcf-below-one, mcf-out-of-range, mcf-not-default, much-waste-at-low-mcf, oxidation-out-of-range,
     landfill-parameter-drift]
  the organic load of wastewater, with the sludge removed and the shares of the treatment pathways:
    [methane-above-capacity, wastewater-load, sludge-above-load, sludge-share-high, methane-above-load-left,
     wastewater-mcf-high, wastewater-methane-low, load-differs-from-default, pathway-shares-sum,
     methane-differs-from-pathways]
  the tonnages composted, digested and burned, with their emission factors:
    [ief-impossible, ief-out-of-range, factor-at-bound, factor-differs-from-default, wet-weight-as-dry,
     factor-of-another-row, composting-factors-low, burning-factor-far-below]
  the protein consumption and the nitrogen in the effluent: [protein-implausible, protein-jump, effluent-nitrogen-mismatch]
  the previous submission: [recalculation, baseline-differs]
