"""Saved projects and their runs, in one SQLite file."""

from .projects import NEW, Projects, SavedProject
from .saved_runs import AnyFinding, AnyRun, AnySubject, SavedRun

__all__ = ["NEW", "AnyFinding", "AnyRun", "AnySubject", "Projects", "SavedProject", "SavedRun"]
