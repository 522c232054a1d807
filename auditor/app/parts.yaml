# What a file can be used as, and the choices for each kind of file.

roles:
  submission: The submission
  previous: The previous submission
  peers: Peers
  parameters: Parameters
  answers: Answers
  report: The inventory report
  rules: Rules
  population: Population
  statistics: Waste statistics
  unused: Not used

choices:
  workbooks: [submission, previous, peers]
  table: [submission, parameters, previous, peers]
  unread: []
