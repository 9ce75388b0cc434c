"""The user's documents beside the catalogue: adding, reading, searching, auditing and querying them."""

from .library import Library

__all__ = ["Library"]
