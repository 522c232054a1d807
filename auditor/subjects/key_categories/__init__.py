"""Key categories and uncertainty, both by Approach 1 and on the same rows."""
