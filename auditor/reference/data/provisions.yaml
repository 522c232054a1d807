# What a Party is held to, by the tables that it filed. A rule's `basis` names these, beside any section of the Guidelines.
# The CRT falls under decisions 18/CMA.1 and 5/CMA.3. The reporting guidelines of the CRF (decision 24/CP.19) were not at
# hand, so the CRF cites its review guidelines (decision 13/CP.20) and the 2006 IPCC Guidelines.
# `shall` says whether the paragraphs of the CRT require it, so that a review recommends and does not merely encourage.
# The comments say which words decide it.
methods:  # 21: "shall use methods from the IPCC guidelines"; 22: "shall transparently explain" national ones
  shall: true
  CRT: decision 18/CMA.1, annex, paragraphs 21 and 22
  CRF: decision 13/CP.20, annex, paragraph 75(b)
key-categories:  # A higher tier is a "should" (21), but a Party that uses tier 1 "shall clearly document why" (23).
  shall: true
  CRT: decision 18/CMA.1, annex, paragraphs 21 and 23
  CRF: decision 13/CP.20, annex, paragraphs 73 and 75(b)
key-category-analysis:  # "shall identify" and "shall describe" them
  shall: true
  CRT: decision 18/CMA.1, annex, paragraphs 25 and 41
  CRF: decision 13/CP.20, annex, paragraphs 68(k) and 75(b)
time-series:  # "should use the same methods", and "should use" splicing techniques
  shall: false
  CRT: decision 18/CMA.1, annex, paragraphs 26 and 27
  CRF: decision 13/CP.20, annex, paragraph 69(a) and (d)
recalculations:  # "shall perform" and "shall report" them
  shall: true
  CRT: decision 18/CMA.1, annex, paragraphs 28 and 43
  CRF: decision 13/CP.20, annex, paragraphs 68(i) and 76(b)
completeness:  # 47: "shall report estimates ... for all categories". Paragraph 30 is only a "should".
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 47
  CRF: decision 13/CP.20, annex, paragraph 75(d)
notation-keys:  # "shall use notation keys ..., indicating the reasons"
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 31
  CRF: decision 13/CP.20, annex, paragraph 68(d); 2006 IPCC Guidelines, volume 1, section 8.2.5
insignificance:  # "should ... explain the reasons", "may use" NE, and "should ... derive a likely level"
  shall: false
  CRT: decision 18/CMA.1, annex, paragraphs 30 and 32
  CRF: decision 13/CP.20, annex, paragraphs 75(d) and 82
insignificance-total:  # The aggregate "shall remain below 0.1 per cent".
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 32
  CRF: decision 13/CP.20, annex, paragraph 82
once-estimated:  # "shall report them in subsequent submissions"
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 33
  CRF: decision 13/CP.20, annex, paragraphs 68(e) and 75(d)
quality-control:  # "shall implement" the general procedures. Those for one category are a "should", and are not meant here.
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 35; 2006 IPCC Guidelines, volume 1, section 6.6
  CRF: 2006 IPCC Guidelines, volume 1, section 6.6
methods-reported:  # "shall report methods used"
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 39
  CRF: decision 13/CP.20, annex, paragraph 68(f)
data-reported:  # "shall provide information on ... emission factors and activity data"
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 40
  CRF: decision 13/CP.20, annex, paragraphs 68(d) and 75(b)
reporting-tables:  # "shall report estimates ... using the common reporting tables"
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 47; decision 5/CMA.3, annex I
  CRF: decision 13/CP.20, annex, paragraph 81(c)
flexibility:  # Developing country Parties "may" use FX.
  shall: false
  CRT: decision 5/CMA.3, paragraph 5
  CRF: decision 5/CMA.3, paragraph 5
flexibility-explained:  # "shall clearly indicate the provision", and clarify constraints and time frames
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 6; decision 5/CMA.3, paragraph 5
  CRF: decision 18/CMA.1, annex, paragraph 6
metrics:  # "shall use" the GWPs of the Fifth Assessment Report
  shall: true
  CRT: decision 18/CMA.1, annex, paragraph 37; decision 5/CMA.3, paragraph 25
  CRF: decision 18/CMA.1, annex, paragraph 37
years-reported:  # "shall report a consistent annual time series"; the latest year "shall be no more than two years prior"
  shall: true
  CRT: decision 18/CMA.1, annex, paragraphs 57 and 58
  CRF: decision 18/CMA.1, annex, paragraphs 57 and 58
