"""The review of Ackerman, Moomaw and Taylor (2003), on any Parties and for any year."""
