# How the app names each profile. Without one, it follows from the tables.
? ''
: Those of the tables' era
ipcc-2006: 2006 IPCC Guidelines
ipcc-2019: 2019 Refinement
tufts-2003: Ackerman, Moomaw and Taylor (2003)
