# How a message names each input that is missing.
activity: the amount of waste landfilled
mcf: the MCF
doc: DOC or the waste composition
population: the population
waste_generation_rate: the waste generation rate
fraction_landfilled: the share landfilled
