title: 2019 Refinement
extends: ipcc-2006
