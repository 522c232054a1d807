# The groups in which the changes after a new file are listed.

groups:
  earlier: Points of earlier reviews
  answered: Answers that came
  gone: Findings that are gone
  new: New findings
  altered: Findings that changed
  typed: Recommendations, questions and remarks that changed
  status: Statuses that changed
  unplaced: Text that belongs to no question
