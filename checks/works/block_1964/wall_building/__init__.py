"""The checks of a reinforced block building, by article."""
