"""Turns a node of the library into HTML: its printed text where that is held, and else the catalogue's words."""
