"""Ids, units, the catalogue and the graph vocabulary."""
