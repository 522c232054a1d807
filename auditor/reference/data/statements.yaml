# The few statements of a Party that feed a computation. Any other sentence is only quoted.
#
# Each sentence is read alone, in any case: what `ignore` matches is taken out, and `pattern` must match in the rest.
# Both are regular expressions. The sentences under `must_match` and `must_not_match` run as tests.

doc-in-docf-cell:
  meaning: The cell for DOCf holds DOC. The tables have no cell for DOC, and the two names are alike.
  # A denial, unless it is the "not" of "DOC, not DOCf".
  ignore: '.*(?:(?<!, )(?<!and )\bnot\b|\b(?:no|never|neither|cannot)\b|n[''’]t\b).*'
  pattern: "\\bDOCs?\\b(?![ _(]*f\\b)(?:(?!\\bnot\\b).)*?\
    (?:instead of|in place of|rather than|(?:,|and) not|\\bunder|\\bin the (?:column|cell)s?(?: for| of)?) (?:the )?DOC[ _(]*f\\b\
    |\\bDOC[ _(]*f\\b(?:(?!\\bnot\\b).)*?\
    \\b(?:holds?|contains?|shows?|refers? to|(?:is|are) (?:in fact|actually)) (?:the )?DOCs?\\b(?![ _(]*f\\b)"
  must_match:
    - DOC is reported instead of DOCf
    - The values are DOC, not DOCf.
    - The DOCf column contains the DOC of mixed waste.
    - DOC is entered in the cell for DOCf.
  must_not_match:
    - DOCf is reported instead of DOC.
    - DOC is not reported instead of DOCf.
    - DOC is never reported in place of DOCf.
    - It is not true that DOC is reported instead of DOCf.
    - The DOCf column doesn't contain DOC.
    - The values are DOCf, not DOC.
    - DOC and DOCf are country-specific.

wet-weight:
  meaning: An amount of waste is wet weight, where the table asks for dry matter.
  # A clause with a denial, and a sentence that speaks of both bases.
  ignore: '.*(?<!not )\bdry\b.*|[^,;]*(?:\b(?:not|no|never|neither|cannot|instead of|rather than)\b|n[''’]t\b)[^,;]*'
  pattern: '\b(?:wet[\s-]+(?:weight|basis|mass|matter)|fresh[\s-]+(?:weight|matter))'
  must_match:
    - The amounts are given in wet weight.
    - Activity data are on a wet-weight basis.
    - The tonnage is fresh matter, not dry matter.
  must_not_match:
    - The amounts are not given in wet weight.
    - Wet weight isn't used.
    - The tonnage is dry matter, not wet weight.
    - Wet weight was converted to dry matter.
    - Wet waste is collected separately.

dry-weight:
  meaning: An amount of waste is dry matter, where the IPCC's defaults are for wet weight.
  ignore: '.*(?<!not )\bwet\b.*|[^,;]*(?:\b(?:not|no|never|neither|cannot|instead of|rather than)\b|n[''’]t\b)[^,;]*'
  pattern: '\bdry[\s-]+(?:weight|basis|mass|matter)'
  must_match:
    - The amounts are given in dry weight.
    - Activity data are on a dry-matter basis.
    - The tonnage is dry matter, not wet weight.
  must_not_match:
    - The amounts are not given in dry weight.
    - Dry matter isn't used.
    - The tonnage is wet weight, not dry matter.
    - Dry matter was converted to wet weight.
    - The sites lie in a dry climate.

level:
  meaning: The likely level of a source that is not estimated. The examples give it in kt CO2 eq.
  # What follows a denial or names a bound is no level.
  ignore: '(?:\b(?:threshold|limit|below|under|above|over|than|exceed\w*|between|up to|at (?:most|least)|per ?cent|not|no|never|cannot)\b|n[''’]t\b|[%<>≤≥]).*'
  pattern: '(?P<amount>\d(?:[\d.,''’\s/^x×*·e+–-]|to\b)*?)\s*(?P<unit>kt|Gg|kilotonnes|t|tonnes)\b\W*(?:of )?CO[2₂]'
  must_match:
    The estimate is 52.0 kt CO₂-e.: 52
    The estimate is 17.3kt CO2 eq.: 17.3
    The estimate is 17,3 Gg CO2 eq.: 17.3
    The estimate is 0.040 kt CO2 eq.: 0.04
    Emissions are about 85 000 t CO2 eq.: 85
    "Emissions are about 85\u202F000 tonnes of CO2 eq.": 85
    Emissions are about 85'000 t CO2 eq.: 85
    Emissions are 8.5e3 t CO2 eq.: 8.5
    Emissions are 1,250,000 t CO2 eq.: 1250
    Emissions are 1 250.500 t CO2 eq.: 1.2505
    Emissions are 1.250,5 t CO2 eq.: 1.2505
    Emissions are 1,250.5 t CO2 eq.: 1.2505
    About 40 t CO2 eq, below the threshold of 39 kt CO2 eq.: 0.04
  must_not_match:
    - Emissions are not 85 kt CO2 eq.
    - Emissions do not exceed 85 kt CO2 eq.
    - Below 0.05% of the total and 500 kt CO2 eq.
    - The threshold is 39 kt CO2 eq.
    - About 3 kt CH4.
    # These can be read in two ways.
    - Some 2,900 t CO2 eq.
    - Some 2.900 t CO2 eq.
    - An estimate of 17. 3kt CO2-e.
    - In 2020 850 t CO2 eq were emitted.
    - Emissions are 10-20 kt CO2 eq.
    - Emissions are 10 to 20 kt CO2 eq.
    - They were 10 kt CO2 eq at first, and are 30 kt CO2 eq today.
