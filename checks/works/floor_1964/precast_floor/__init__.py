"""Its checks on a precast floor."""
