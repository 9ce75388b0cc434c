"""`Workspace`, through which the app, the command line and users' programs do everything."""

import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

# Imports cost more than most commands do, so each part is loaded when it is first used.
if TYPE_CHECKING:
    from ..checks.project import Project
    from ..checks.results import Run
    from ..ontology.text import Language
    from .library import Library
    from .store import Projects

Forces = str | os.PathLike[str] | tuple[str, bytes]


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

    def read(
        self,
        file: str | os.PathLike[str],
        data: bytes | None = None,
        kind: str | None = None,
        columns: Mapping[str, str] | None = None,
        forces: Forces | None = None,
    ) -> "Project":
        """Reads a project, table or model from a path, or from an upload's name and `data`. Bad input raises `KonkyoError`.

        The result's `columns` tell how a table was read, and `columns` corrects that: `{"C": "height:cm", "備考": ""}`.
        `forces` is the table of member forces for an ST-Bridge model: a path, or an upload's name and bytes.
        """
        from .importers import read_bytes, read_file

        name, data = read_file(Path(file)) if data is None else (str(file), data)
        table = forces if forces is None or isinstance(forces, tuple) else read_file(Path(forces))
        return read_bytes(name, data, kind, columns, table)

    def check(
        self,
        project: "str | os.PathLike[str] | Mapping[str, Any] | Project",
        works: Sequence[str] = (),
        kind: str | None = None,
        columns: Mapping[str, str] | None = None,
        forces: Forces | None = None,
    ) -> "Run":
        """Runs a file, what `read` gave, or a mapping in the shape of a project file. Bad input raises `KonkyoError`."""
        from ..checks.project import read_works
        from ..checks.runner import run_project

        chosen = read_works(works)
        return run_project(self._project(project, kind, columns, forces), chosen)

    def compare_topic(self, topic: str) -> dict[str, Any]:
        """What each work requires on a topic, oldest first and in the same units."""
        from .comparing import compare_topic

        return compare_topic(topic)

    def compare_works(
        self, project: "str | os.PathLike[str] | Mapping[str, Any] | Project", kind: str | None = None
    ) -> dict[str, Any]:
        """Each subject's verdict under every work that has rules for it, and the topics on which they differ."""
        from .comparing import compare_subjects

        return compare_subjects(self._project(project, kind))

    def _project(
        self,
        project: "str | os.PathLike[str] | Mapping[str, Any] | Project",
        kind: str | None,
        columns: Mapping[str, str] | None = None,
        forces: Forces | None = None,
    ) -> "Project":
        from ..checks.project import Project, read_project
        from ..ontology.errors import KonkyoError

        if forces is not None and isinstance(project, Mapping | Project):
            raise KonkyoError(
                "応力の表は、モデルのファイルと一緒に渡してください。", "pass the forces together with the model's file"
            )
        if isinstance(project, Mapping):
            return read_project(project, kind)
        return project if isinstance(project, Project) else self.read(project, None, kind, columns, forces)

    def template(self, kind: str, file_format: str = "xlsx", language: "Language" = "ja") -> bytes:
        """A blank table for a kind that fits in one row, as `xlsx` or `csv`."""
        from .importers.templates import write_template

        return write_template(kind, file_format, language)

    def forces_template(
        self,
        model: str | os.PathLike[str],
        data: bytes | None = None,
        file_format: str = "xlsx",
        language: "Language" = "ja",
    ) -> bytes:
        """A blank table of forces that lists the members of an ST-Bridge model, as `xlsx` or `csv`."""
        from .importers import read_file, write_forces_template

        name, data = read_file(Path(model)) if data is None else (str(model), data)
        return write_forces_template(name, data, file_format, language)
