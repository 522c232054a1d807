"""One figure of every Party and year that is loaded, as in the UNFCCC's Locator."""
