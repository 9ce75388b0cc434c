"""Notice 1355 of 2000: the calculation for a reinforced block fence."""
