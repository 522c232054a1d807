# What the Refinement changes for burning. It leaves chapter 4 as it is. ../../editions.py describes the format.

oxidised:
  source: volume 5, table 5.2
  open burning: {value: 0.71}
