# Patterns for the template's own text around a table, which is not the Party's.

notes:
  - '\(\w{1,2}\)|notes?\b|•|\.$|additional information|(f ?non-con|f ?ind-com|t ?plant|msw|swds) ?[=:-]'
  - 'description$|value$|composition of landfilled waste'
instructions:
  - 'parties (should|that use|using|are encouraged)|if estimates are reported|regarding the estimates for n2o'
  - 'provide (a reference|in this)|\([a-c]\) (in relation to )?(the|a) (population|composition|amount)'
  - 'if estimates are based on gcv|if (some )?derived gases'
