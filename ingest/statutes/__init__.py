"""Statutes and notices: e-Gov's law XML, plain text and Markdown."""

from .reading import read_statute

__all__ = ["read_statute"]
