# The notation keys, and what each means.
C: confidential
FX: flexibility applied
IE: included elsewhere
NA: not applicable
NE: not estimated
'NO': not occurring
