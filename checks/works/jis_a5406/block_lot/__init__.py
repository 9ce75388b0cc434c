"""Its checks on a lot of blocks."""
