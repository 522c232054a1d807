# How a sentence names each term of a change in emissions.
activity: the activity data
factor: the implied emission factor
generation: the amount generated
recovery: recovery
