"""Beams: bending, principal tension and detailing."""
