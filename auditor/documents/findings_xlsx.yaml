# The widths of the columns of findings.xlsx, and its sheet of help.

widths: {number: 10, id: 14, severity: 10, category: 11, years: 11, message: 46, question: 36, status: 10, answer: 40,
  auditor_remark: 26, effect_kt_co2e: 17, significant: 13, cells: 90, rule: 26, item: 22, gas: 7, also_explains: 30, rule_basis: 46,
  party: 8, fingerprint: 14, follow_up: 30, private_remark: 30, thread: 50, recommendation: 44, issue_type: 14, review_number: 17,
  raised_in: 12, verdict: 12, standing: 12, reviews: 10, reason: 36, then: 46, now: 46, recalculation: 36, text: 90, file: 30,
  who: 18, when: 17, finding: 16, kind: 18, state: 10, details: 20, so_far: 40, action: 40, draft_number: 15, draft_recommendation: 44,
  inventory_sector: 18, report_passages: 120}

how_to:
- [not for the Party, 'This file holds the whole review, with private remarks and every text that was ever deleted. Give
    it to colleagues only. For the Party, there are questions.docx and questions.xlsx in the same folder.']
- [status, 'open: not yet dealt with. asked: sent to the Party. answered: the Party has replied.']
- ['', 'resolved: the point is settled. accepted: the figure stands, for the reason in the answer.']
- ['', 'Resolved and accepted findings no longer fail the check, until their figures change or more years are hit.']
- [auditor_remark, It marks the minor points. They are left out of the questions unless you take them up.]
- [answer, 'The Party''s reply, or your own reason.']
- [question, You may reword it. Your wording goes into questions.docx and the reports.]
- [follow_up, 'A further question, once there is an answer. The column thread then shows the rounds so far.']
- [private_remark, 'For the review team. It enters no report, and no file for the Party.']
- [recommendation, 'Your wording for review-findings.docx, in place of the draft beside it; likewise issue_type and review_number.
    Next year''s audit follows it up.']
- [action, 'For a compiler: what was done about the finding. It goes into qaqc-record.docx.']
- [corrections, 'In the sheet Corrections, give a category, the input to change (measure), the years, a value with its
    unit, and a reason. After the next run, the sheets beside it show the effect, as live formulas.']
- [earlier reviews, 'Type recommendations from before this record into the sheet Earlier recommendations, a row each.
    raised_in takes the years of the submissions, id may name a finding, and verdict overrules the standing.']
- [your own points, 'Add a row below the last: leave its id empty and write a message or a question.']
- [your own columns, 'Add any. You may also sort, filter and move columns. Keep the columns id and fingerprint.']
- [bringing it back, 'Save, close, and run the same audit again. For a copy kept elsewhere, add --answers FILE.']
