"""Single details, and the constants of a concrete."""
