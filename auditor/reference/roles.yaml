# For a reviewer, and for a compiler. "Your inventory" takes the same verbs as "the Party".
the_party: [the Party, your inventory]
party_s: [the Party's, your]
ask_about: [ask about, check]
the_review: [the review, the checks]
