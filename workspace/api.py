"""`Workspace`, through which the app, the command line and users' programs do everything."""

import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

# Imports cost more than most commands do, so each part is loaded when it is first used.
if TYPE_CHECKING:
    from ..checks.results import Run
    from .library import Library
    from .store import Projects


class Workspace:
    """A user's data folder: `home`, else `KONKYO_HOME`, else the platform's. It is made when first written to."""

    def __init__(self, home: str | os.PathLike[str] | None = None) -> None:
        chosen = home or os.environ.get("KONKYO_HOME")
        if not chosen:
            from platformdirs import user_data_dir

            chosen = user_data_dir("konkyo", appauthor=False)
        self.home = Path(chosen).expanduser().absolute()

    @cached_property
    def library(self) -> "Library":
        """The catalogue and the ingested documents."""
        from .library import Library

        return Library(self.home)

    @cached_property
    def projects(self) -> "Projects":
        """The saved projects and their runs."""
        from .store import Projects

        return Projects(self.home)

    def check(
        self, project: str | os.PathLike[str] | Mapping[str, Any], works: Sequence[str] = (), kind: str | None = None
    ) -> "Run":
        """Runs a file, or a mapping of the same shape as a project file. Bad input raises `KonkyoError`."""
        from ..checks.project import read_project, read_works
        from ..checks.runner import run_project
        from .project_files import load_project_file

        if isinstance(project, Mapping):
            return run_project(read_project(project, kind), read_works(works))
        path = Path(project)
        typed = load_project_file(path.name, path.read_bytes())
        return run_project(read_project(typed, kind, path.name), read_works(works))
