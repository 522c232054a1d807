# The words of each row of the waste tables, without its code or number, as a pattern for `labels.plain` text.
"5": '(total )?waste'
5.A: 'solid waste disposal( on land)?'
5.A.1: 'managed waste disposal (sites|on land)'
5.A.1.a: anaerobic
5.A.1.b: 'semi-? ?aerobic'
5.A.1.c: 'active-? ?aeration'
5.A.2: unmanaged waste disposal sites
5.A.2.a: '(unmanaged\W+)?deep\b.*'
5.A.2.b: '(unmanaged\W+)?shallow\b.*'
5.A.3: 'uncategori[sz]ed waste disposal sites|other( ?\(.*\))?'
5.B: biological treatment of solid waste
5.B.1: composting
5.B.1.a: 'municipal solid wastes?'
5.B.1.b: &other 'other( ?\(.*\))?'
5.B.2: anaerobic digestion at biogas facilities
5.B.2.a: 'municipal solid wastes?'
5.B.2.b: *other
5.C: incineration and open burning of waste
5.C.1: waste incineration
5.C.1.a: biogenic
5.C.1.a.i: 'municipal solid wastes?'
5.C.1.a.ii: *other
5.C.1.a.ii.1: 'industrial solid wastes?'
5.C.1.a.ii.2: 'hazardous wastes?'
5.C.1.a.ii.3: 'clinical wastes?'
5.C.1.a.ii.4: sewage sludge
5.C.1.a.ii.5: *other
5.C.1.b: 'non-? ?biogenic'
5.C.1.b.i: 'municipal solid wastes?'
5.C.1.b.ii: *other
5.C.1.b.ii.1: 'industrial solid wastes?'
5.C.1.b.ii.2: 'hazardous wastes?'
5.C.1.b.ii.3: 'clinical wastes?'
5.C.1.b.ii.4: sewage sludge
5.C.1.b.ii.5: 'fossil liquid wastes?'
5.C.1.b.ii.6: *other
5.C.2: open burning of waste
5.C.2.a: biogenic
5.C.2.a.i: 'municipal solid wastes?'
5.C.2.a.ii: *other
5.C.2.b: 'non-? ?biogenic'
5.C.2.b.i: 'municipal solid wastes?'
5.C.2.b.ii: *other
5.D: 'waste-? ?water (treatment and discharge|handling)'
5.D.1: 'domestic (and commercial )?waste-? ?water'
5.D.2: 'industrial waste-? ?water'
5.D.3: *other
5.E: *other
5.F.1: long-term storage of c in waste disposal sites
5.F.2: annual change in total long-term c storage
5.F.3: annual change in total long-term c storage in hwp waste
