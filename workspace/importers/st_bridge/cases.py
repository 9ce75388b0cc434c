"""Reads described members into subjects. A value that its kind refuses becomes unknown, and the subject says so."""

from copy import deepcopy
from typing import Any

from ....checks.project import Case, read_case
from ....ontology.errors import InputError
from .members import Described
from .notes import Fields, Notes

_PLACES = ("position", "face", "direction", "load_case")
_FORCES = ("long_term", "short_term")


class CaseReader:
    def __init__(self) -> None:
        self._read: dict[str, tuple[Case, Notes]] = {}

    def case(self, member: Described) -> Case:
        """Members that are alike share all but their names, and so share their findings."""
        typed = {"kind": member.kind, **member.fields, **_with_shared_outside(member.sections)}
        if (key := repr(typed)) not in self._read:
            self._read[key] = _tolerant(deepcopy(typed), refused := Notes()), refused
        case, refused = self._read[key]
        member.notes.add(refused)
        unread = tuple(member.notes.limits)
        typed = {"kind": member.kind, "name": member.name, **case.typed, "extra": member.extra}
        if unread:
            typed["unread"] = [cause.to_json() for cause in unread]
        return Case(case.subject.model_copy(update={"name": member.name}), typed, unread=unread)


def _with_shared_outside(sections: list[Fields]) -> Fields:
    if not sections:
        return {}
    own = (*_PLACES, *_FORCES)
    shared = {k: v for k, v in sections[0].items() if k not in own and all(one.get(k) == v for one in sections)}
    return {**shared, "sections": [{k: v for k, v in one.items() if k not in shared} for one in sections]}


def _tolerant(typed: Fields, notes: Notes) -> Case:
    while True:
        try:
            return read_case(typed)
        except InputError as error:
            before = repr(typed)
            for problem in error.problems:
                name = ".".join(step for step in problem.path if isinstance(step, str) and step != "sections")
                notes.limit(
                    f"{name} は不明としました: {problem.cause.ja}", f"{name} is taken as unknown: {problem.cause.en}"
                )
                _remove(typed, problem.path)
            if repr(typed) == before:
                typed = {"kind": typed["kind"]}


def _remove(typed: Fields, path: tuple[str | int, ...]) -> None:
    """A fault in a member of a list takes the whole list with it, lest the rest pass for all."""
    while path and isinstance(path[-1], int):
        path = path[:-1]
    holder: Any = typed
    for step in path[:-1]:
        holder = holder[int(step)] if isinstance(holder, list) else holder.get(step, {})
    if path and holder.pop(path[-1], None) is None and path[0] == "sections":
        typed.pop(str(path[-1]), None)
