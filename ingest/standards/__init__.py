"""Standards, their commentaries and papers, as plain text or Markdown."""

from .assembly import read_known_standard, read_unseen_standard

__all__ = ["read_known_standard", "read_unseen_standard"]
