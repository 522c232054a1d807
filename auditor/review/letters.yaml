# Patterns for the lines of a returned letter that are no answer.

farewells:
  - 'yours (?:sincerely|faithfully|truly)|(?:sincerely|respectfully|faithfully)(?: yours)?|best wishes'
  - '(?:with )?(?:(?:many )?thanks and )?(?:(?:best|kind|kindest|warm) )?regards'
  - '(?:bien |très )?cordialement|(?:meilleures|sincères) salutations|atentamente|(?:un )?saludos?(?: cordiales?)?'
  - 'mit freundlichen grü(?:ß|ss)en|(?:cordiali|distinti) saluti|с уважением'

# The letter's own lines, for a file that has lost its marks: those within a question, and those around the questions.
within_a_question:
  - '(Cells|Effect|Basis|Raised again|Answer so far): |The submission says in |Cell \| Year \| Figure \| Reported$'
  - '[^|]+ \| (\d{4}|all) \| [^|]+ \| [^|]*$'
around_the_questions:
  - 'Questions on (the [\w, ]+|all) sectors?|(Main|Further) questions|Minor points|No question is open\.'
  - 'The (review|check) of the reporting tables has raised .* (the same id|are welcome)\.'
  - '(Date|From|To|Reply by):\t(?s:.*)|(The questions come from checks with|Enclosure:) .*'
