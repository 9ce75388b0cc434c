"""Its checks on a whole building."""
