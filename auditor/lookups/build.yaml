# What the activity data of each main category are.
5.A: The activity data are the waste landfilled in the year.
5.B: The table asks for the waste treated as dry matter.
5.C: The table asks for the waste burned as wet weight.
5.D: 'The activity data are the total organic product: BOD in domestic and COD in industrial wastewater.'
