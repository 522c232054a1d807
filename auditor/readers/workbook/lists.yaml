# The words by which each column of Table 9 is found.
gas: ghg
sector: sector
category: source/sink category
allocation: allocation used
reason: explanation
