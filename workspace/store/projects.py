"""What can be done with saved projects. Each call is one transaction."""

import builtins
import unicodedata
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple
from uuid import uuid4

from sqlalchemy import Connection, Row, delete, func, insert, literal, or_, select, update

from ...ontology.errors import KonkyoError
from .database import Database
from .saved_runs import Json, SavedRun, pack, unpack
from .tables import projects, run_sources, run_subjects, runs, subjects

if TYPE_CHECKING:
    from ...checks.results import Run

NEW = ""  # the revision of a project that does not exist yet
_LONGEST_NAME = 200


class SavedProject(NamedTuple):
    name: str
    revision: str  # changes with each save
    updated: str
    works: Sequence[str]
    subjects: Sequence[Json]  # as they were typed
    runs: Sequence[Json]  # oldest first: number, created, verdict, subjects, catalogue

    def as_file(self) -> Json:
        """In the shape of a project file, which `Workspace.check` runs."""
        works = {"works": list(self.works)} if self.works else {}
        return {"format": 1, "name": self.name, **works, "subjects": list(self.subjects)}


class Projects:
    """A name that is unknown or taken, and a store that cannot be used, raise `KonkyoError`."""

    def __init__(self, home: Path) -> None:
        self._database = Database(home / "projects.sqlite")

    def list(self) -> builtins.list[Json]:
        """The latest change first. `verdict` is that of the last run."""
        if not self._database.path.exists():
            return []
        own = runs.c.project_id == projects.c.id
        query = select(
            projects.c.name,
            select(func.count()).where(own).scalar_subquery().label("runs"),
            select(func.count()).where(subjects.c.project_id == projects.c.id).scalar_subquery().label("subjects"),
            select(runs.c.verdict)
            .where(own)
            .order_by(runs.c.number.desc())
            .limit(1)
            .scalar_subquery()
            .label("verdict"),
            projects.c.updated,
        )
        with self._database.reading() as connection:
            return [row._asdict() for row in connection.execute(query.order_by(projects.c.updated.desc()))]

    def get(self, name: str) -> SavedProject:
        with self._holding(name).reading() as connection:
            project = _existing(connection, name)
            own = select(subjects).where(subjects.c.project_id == project.id).order_by(subjects.c.position)
            rows = connection.execute(own).all()
            history = select(
                *runs.c["number", "created", "verdict", "subjects"],
                runs.c.heading["catalogue"].as_string().label("catalogue"),
            )
            history = history.where(runs.c.project_id == project.id).order_by(runs.c.number)
            return SavedProject(
                project.name,
                project.revision,
                project.updated,
                project.works,
                [row.input for row in rows],
                [row._asdict() for row in connection.execute(history)],
            )

    def run(self, name: str, number: int | None = None) -> SavedRun:
        """One of a project's runs, counted from 1; by default the last."""
        with self._holding(name).reading() as connection:
            own = runs.c.project_id == _existing(connection, name).id
            count = connection.scalar(select(func.count()).where(own)) or 0
            if not 1 <= (wanted := count if number is None else number) <= count:
                raise KonkyoError(
                    f"プロジェクト「{name}」にその検定はありません（保存されているのは {count} 件）。",
                    f"The project “{name}” has no such run: it holds {count}.",
                )
            return unpack(connection, connection.execute(select(runs).where(own, runs.c.number == wanted)).one())

    def save(self, name: str, run: "Run", revision: str | None = None) -> str:
        """Makes the run's subjects the project's, adds the run to its history, and returns the new revision.

        Given the `revision` that was opened (or `NEW`), it refuses to overwrite what has been saved since.
        """
        name, packed = _valid(name), pack(run)
        with self._database.writing() as connection:
            found = _find(connection, name)
            if found and revision == NEW:
                raise _taken(name)
            if revision is not None and revision != (found.revision if found else NEW):
                raise KonkyoError(
                    f"プロジェクト「{name}」は、開いた後にほかで変更または削除されました。別の名前で保存するか、開き直してください。",
                    f"The project “{name}” was changed or deleted elsewhere after you opened it. "
                    "Save under another name, or open it again.",
                )
            project_id = found.id if found else _add(connection, name)
            changes = {"works": run.works, "revision": uuid4().hex, "updated": _now()}
            connection.execute(update(projects).where(projects.c.id == project_id).values(changes))
            connection.execute(delete(subjects).where(subjects.c.project_id == project_id))
            earlier = connection.scalar(select(func.count()).where(runs.c.project_id == project_id)) or 0
            run_id = packed.write(connection, project_id=project_id, number=earlier + 1, created=changes["updated"])
            typed = func.json_extract(run_subjects.c.heading, "$.input")
            rows = select(literal(project_id), run_subjects.c.position, typed).where(run_subjects.c.run_id == run_id)
            connection.execute(insert(subjects).from_select(subjects.c.keys(), rows))
        return changes["revision"]

    def create(self, name: str) -> None:
        """A project with no subjects yet."""
        name = _valid(name)
        with self._database.writing() as connection:
            _add(connection, name)

    def rename(self, name: str, new_name: str) -> None:
        with self._holding(name).writing() as connection:
            project = _existing(connection, name)
            if (other := _find(connection, new_name)) and other.id != project.id:
                raise _taken(new_name)
            connection.execute(update(projects).where(projects.c.id == project.id).values(name=_valid(new_name)))

    def copy(self, name: str, new_name: str) -> None:
        """The copy has the same subjects, and a history of its own."""
        with self._holding(name).writing() as connection:
            project = _existing(connection, name)
            copy_id = _add(connection, _valid(new_name), project.works)
            rows = select(literal(copy_id), *subjects.c["position", "input"])
            connection.execute(
                insert(subjects).from_select(subjects.c.keys(), rows.where(subjects.c.project_id == project.id))
            )

    def delete(self, name: str) -> None:
        """Its runs go with it."""
        with self._holding(name).writing() as connection:
            connection.execute(delete(projects).where(projects.c.id == _existing(connection, name).id))

    def resting_on(self, node_id: str) -> builtins.list[Json]:
        """The projects with a run that used this node or one inside it, each with the last such `run`."""
        if not self._database.path.exists():
            return []
        source = run_sources.c.source
        query = (
            select(projects.c.name, func.max(runs.c.number).label("run"))
            .select_from(projects.join(runs).join(run_sources))
            .where(or_(source == node_id, source.startswith(f"{node_id}/", autoescape=True)))
            .group_by(projects.c.id)
            .order_by(projects.c.name)
        )
        with self._database.reading() as connection:
            return [row._asdict() for row in connection.execute(query)]

    def _holding(self, name: str) -> Database:
        """Looking for a project must not make a store."""
        if not self._database.path.exists():
            raise _unknown(name)
        return self._database


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds")


def _normal(name: str) -> str:
    # macOS hands over が as two characters.
    return unicodedata.normalize("NFC", name).strip().encode(errors="replace").decode()


def _valid(name: str) -> str:
    name = _normal(name)
    if not 0 < len(name) <= _LONGEST_NAME or any(unicodedata.category(letter) == "Cc" for letter in name):
        raise KonkyoError(
            f"プロジェクト名は、1行で1～{_LONGEST_NAME}文字にしてください。",
            f"A project's name is one line of 1 to {_LONGEST_NAME} characters.",
        )
    return name


def _find(connection: Connection, name: str) -> Row[Any] | None:
    return connection.execute(select(projects).where(projects.c.name == _normal(name))).first()


def _existing(connection: Connection, name: str) -> Row[Any]:
    if found := _find(connection, name):
        return found
    raise _unknown(name)


def _add(connection: Connection, name: str, works: Sequence[str] = ()) -> int:
    if _find(connection, name):
        raise _taken(name)
    now = _now()
    added = insert(projects).values(name=name, works=works, revision=uuid4().hex, created=now, updated=now)
    return connection.execute(added.returning(projects.c.id)).scalar_one()


def _unknown(name: str) -> KonkyoError:
    return KonkyoError(f"プロジェクト「{name}」はありません。", f"There is no project named “{name}”.")


def _taken(name: str) -> KonkyoError:
    return KonkyoError(f"プロジェクト「{name}」はすでにあります。", f"There is already a project named “{name}”.")
