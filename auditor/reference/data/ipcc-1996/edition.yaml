title: 1996 IPCC Guidelines
# Only what Ackerman, Moomaw and Taylor (2003) print of it is here. The rest is of 2006, and is labelled so.
extends: ipcc-2006
