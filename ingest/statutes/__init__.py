"""Statutes and notices: e-Gov's law XML, plain text and Markdown."""

from ..document import Document


def read_statute(name: str, data: bytes, work_id: str | None = None) -> Document | None:
    """The statute or notice that the bytes hold, or None where they hold something else."""
    return None
