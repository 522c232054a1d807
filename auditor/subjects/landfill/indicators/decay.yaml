# Each field that gives a methane potential, and its name in the estimate.
potential: implied
modelled_potential: modelled
ipcc_low: ipcc_low
ipcc_high: ipcc_high
