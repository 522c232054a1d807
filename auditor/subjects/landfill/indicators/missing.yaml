# The parameters of a landfill, as a question names them, and the measures that give each.
the DOC or waste composition: [doc, composition]
DOCf: [docf]
the decay rate (k): [k]
the oxidation factor: [oxidation]
the methane fraction (F): [methane_fraction]
