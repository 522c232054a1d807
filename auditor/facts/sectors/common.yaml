# What all sectors share. `Sector`, in inventory.py, describes the entries of the other files here.

# In kt. Their GWPs are those of the library globalwarmingpotentials, which spells them without hyphens.
main_gases: [CO2, CH4, N2O]
fluorinated_gases:
  [HFC-23, HFC-32, HFC-41, HFC-43-10mee, HFC-125, HFC-134, HFC-134a, HFC-143, HFC-143a, HFC-152, HFC-152a, HFC-161,
   HFC-227ea, HFC-236cb, HFC-236ea, HFC-236fa, HFC-245ca, HFC-245fa, HFC-365mfc,
   CF4, C2F6, C3F8, C4F10, c-C4F8, C5F12, C6F14, C10F18, c-C3F6, SF6, NF3]
# These have no GWP of their own, and are reported in CO2 eq.
groups_of_gases: [HFCs, PFCs, Unspecified mix of HFCs, Unspecified mix of PFCs, Unspecified mix of HFCs and PFCs]
# In no total.
precursors: [NOx, CO, NMVOC, SO2, NH3]

# The factor in each unit that 1 kt of gas for one unit of activity (kt, TJ, kha, 1,000 head, or the Party's own) gives.
factor_scales:
  t/t: 1
  kg/kg: 1
  g/kg: 1000
  kg/t: 1000
  t/TJ: 1000
  kg/TJ: 1000000
  kg/head/yr: 1000
  kg/kt: 1000000
  kg/unit: 1000000
  t/unit: 1000
  "%": 100
  g/m2: 1
  kg/ha: 1000
  kg N2O/kg N: 1
  # 12/44. A gain of carbon is a removal.
  t C/t: 0.2727272727272727
  t C/ha: -0.2727272727272727
  # 28/44
  kg N2O-N/ha: 636.3636363636364
  kg N2O-N/kg N: 0.6363636363636364

# The categories that belong to none of the five sectors.
names: {"6": Other}
