"""Rectangular sections in eccentric compression and tension."""
