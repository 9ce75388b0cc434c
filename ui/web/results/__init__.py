"""A run on a page, fresh or saved: its verdict, its subjects, and each finding beside its grounds."""

from .page import downloads, file_name, show_run
from .shown import Actions, Shown

__all__ = ["Actions", "Shown", "downloads", "file_name", "show_run"]
