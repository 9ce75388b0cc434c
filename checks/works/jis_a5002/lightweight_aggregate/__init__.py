"""Its checks on an aggregate."""
