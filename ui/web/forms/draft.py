"""A project while it is being edited. Widgets only show it and report changes, so what nobody touched stays as typed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any
from uuid import uuid4

from ....checks.project import Case, Column, Project, read_case, read_works
from ....checks.results import Run
from ....ontology.errors import InputError, Problem
from ....ontology.text import Text

FieldPath = tuple[str | int, ...]


def value_at(typed: Any, path: FieldPath) -> Any:
    for step in path:
        if isinstance(step, int):
            typed = typed[step] if isinstance(typed, list) and step < len(typed) else None
        else:
            typed = typed.get(step) if isinstance(typed, Mapping) else None
    return typed


def with_value(typed: Any, path: FieldPath, value: Any) -> Any:
    """A changed copy, since earlier results and YAML's aliases share the original. None leaves a field out."""
    if not path:
        return value
    step, inner = path[0], with_value(value_at(typed, path[:1]), path[1:], value)
    if isinstance(step, int):
        return [*typed[:step], inner, *typed[step + 1 :]]
    changed = {**(typed if isinstance(typed, Mapping) else {}), step: inner}
    return {name: held for name, held in changed.items() if name != step or held not in (None, {})}


@dataclass
class Upload:
    name: str
    data: bytes
    kind: str | None = None
    is_model: bool = False
    forces: tuple[str, bytes] | None = None  # the table that completes a model
    corrections: dict[str, str] = field(default_factory=dict)
    columns: tuple[Column, ...] = ()
    first_rows: dict[str, list[Mapping[str, Any]]] = field(default_factory=dict)  # by sheet
    error: Text | None = None


@dataclass(eq=False)
class Draft:
    name: str = ""
    works: tuple[str, ...] = ()
    subjects: list[Mapping[str, Any]] = field(default_factory=list)
    warnings: tuple[Text, ...] = ()
    upload: Upload | None = None
    saved_as: str = ""
    revision: str = ""
    saved_at: str = ""
    is_edited: bool = False  # since it was opened or saved
    run: Run | None = None
    is_stale: bool = False  # edited since the run
    tab: str = "inputs"
    current: int = 0  # the subject in the form
    wanted: FieldPath | None = None  # the field to bring into view
    unfolded: dict[str, bool] = field(default_factory=dict)
    id: str = field(default_factory=lambda: uuid4().hex[:8])
    layout: int = 0  # in the widgets' keys: it changes when they must show the draft afresh
    _cases: dict[int, Case] = field(default_factory=dict)

    def load(self, project: Project) -> None:
        self.name, self.works, self.warnings = project.name, project.works, project.warnings
        self.subjects = [case.typed for case in project.cases]
        self._cases = dict(enumerate(project.cases))
        self.run, self.current, self.is_edited = None, 0, False
        self.layout += 1

    def put(self, index: int, path: FieldPath, value: Any) -> None:
        typed = with_value(self.subjects[index], path, value)
        if typed == self.subjects[index]:
            return
        if path[:1] not in (("works",), ("attested",), ("unread",)):
            # A report would otherwise print the sheet's old cells beside the new verdict.
            typed = with_value(typed, ("source_row",), None)
        self.subjects[index] = typed
        self._cases.pop(index, None)
        self.is_edited = self.is_stale = True

    def add(self, typed: Mapping[str, Any]) -> None:
        self.subjects.append(typed)
        self.current = len(self.subjects) - 1
        self.is_edited = self.is_stale = True

    def remove(self, index: int) -> None:
        """The result goes too: its subjects no longer line up with these."""
        del self.subjects[index]
        self._cases = {n - (n > index): case for n, case in self._cases.items() if n != index}
        self.run, self.current, self.is_edited = None, max(index - 1, 0), True
        self.layout += 1

    def works_of(self, index: int) -> tuple[str, ...]:
        """Those that were chosen; none where the subject takes its defaults."""
        return read_works(self.subjects[index].get("works")) or self.works

    def choose_works(self, indexes: Sequence[int], works: Sequence[str]) -> None:
        if self.works:
            for index in range(len(self.subjects)):
                self.put(index, ("works",), list(self.works_of(index)))
            self.works = ()
        for index in indexes:
            self.put(index, ("works",), list(works) or None)

    def case(self, index: int) -> Case:
        if index not in self._cases:
            self._cases[index] = read_case(self.subjects[index])
        return self._cases[index]

    def problems(self, index: int) -> tuple[Problem, ...]:
        try:
            self.case(index)
        except InputError as error:
            return error.problems
        return ()

    def faulty(self) -> list[int]:
        return [index for index in range(len(self.subjects)) if self.problems(index)]

    def project(self) -> Project:
        return Project(self.name, self.works, [self.case(n) for n in range(len(self.subjects))], self.warnings)

    def lead_to(self, index: int, path: FieldPath) -> None:
        self.tab, self.current, self.wanted = "inputs", index, path
