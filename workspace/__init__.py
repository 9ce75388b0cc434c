"""The user's data: projects, runs and the library of documents. `Workspace` is the Python API."""

from ..ontology.errors import InputError, KonkyoError
from .api import Workspace

__all__ = ["InputError", "KonkyoError", "Workspace"]
