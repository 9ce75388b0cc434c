"""Numbers and conditions that remember where they came from, and that may be unknown."""
