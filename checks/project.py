"""Reads a project, as parsed from YAML or JSON or built by a form, into subjects that can be run."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..ontology import catalogue
from ..ontology.errors import InputError, KonkyoError, Problem
from ..ontology.ids import work_of
from ..ontology.text import Text
from . import registry
from .inputs.fields import read_flag
from .inputs.models import Subject
from .inputs.problems import NOT_FIELDS, at, not_known
from .inputs.quantities import is_unknown

FORMAT = 1
_PROJECT_KEYS = ("format", "name", "works", "subjects")
_SUBJECT_KEYS = ("kind", "works", "attested", "extra")
_ATTESTATION_KEYS = ("confirmed", "by", "note")
_FIELD = Text("項目", "field")


class Attestation(NamedTuple):
    confirmed: bool
    by: str = ""
    note: str = ""


class Case(NamedTuple):
    """One subject with all that was said about it."""

    subject: Subject
    typed: Mapping[str, Any]  # as it came, with its `kind`, `attested` and the user's own `extra` columns
    works: tuple[str, ...] = ()
    attested: Mapping[str, Attestation] = {}
    unread: tuple[Text, ...] = ()  # what could not be read in its row; the subject is then at best incomplete


class Project(NamedTuple):
    name: str
    works: tuple[str, ...]
    cases: Sequence[Case]
    warnings: tuple[Text, ...] = ()


def read_project(typed: Any, kind: str | None = None, origin: str = "") -> Project:
    """`kind` is that of the subjects that name none. Raises an `InputError` that lists every fault."""
    if not isinstance(typed, Mapping):
        cause = Text("name と subjects を持つプロジェクトではありません。", "is not a project with a name and subjects")
        raise InputError([Problem((), cause)], origin)
    if str(typed.get("format", FORMAT)) != str(FORMAT):
        cause = Text("新しい版の Konkyo で作られたファイルです。", "was written by a newer version of Konkyo")
        raise InputError([Problem(("format",), cause)], origin)
    problems = [
        Problem((str(key),), not_known(_FIELD, key, _PROJECT_KEYS)) for key in typed if key not in _PROJECT_KEYS
    ]
    name = typed.get("name") or ""
    if not isinstance(name, str | int | float):
        problems.append(Problem(("name",), Text("名称は文字で書いてください。", "the name must be text")))
    works, cases = (), []
    try:
        works = read_works(typed.get("works"))
    except KonkyoError as error:
        problems += at(("works",), error)
    subjects = typed.get("subjects")
    if not isinstance(subjects, list) or not subjects:
        cause = Text(
            "検定の対象がありません。1件以上をリストで書いてください。", "there are no subjects: list at least one"
        )
        raise InputError([*problems, Problem(("subjects",), cause)], origin)
    for index, subject in enumerate(subjects):
        try:
            cases.append(read_case(subject, kind))
        except KonkyoError as error:
            problems += at(("subjects", index), error)
    if problems:
        raise InputError(problems, origin)
    return Project(str(name), works, cases)


def read_works(typed: Any) -> tuple[str, ...]:
    names = typed if isinstance(typed, list | tuple) else [] if is_unknown(typed) else [typed]
    for name in names:
        if name not in catalogue.work_ids():
            raise KonkyoError(*not_known(Text("規準", "work"), name, catalogue.work_ids()))
    return tuple(dict.fromkeys(names))


def read_kind(typed: Any) -> type[Subject]:
    if typed is None:
        listed = ", ".join(registry.kinds())
        raise KonkyoError(f"対象の種類がありません: {listed}", f"the kind is missing; it is one of: {listed}")
    if typed not in registry.kinds():
        raise KonkyoError(*not_known(Text("種類", "kind"), typed, registry.kinds()))
    return registry.subject_class(typed)


def read_case(typed: Any, kind: str | None = None) -> Case:
    if not isinstance(typed, Mapping):
        raise KonkyoError(*NOT_FIELDS)
    try:
        model = read_kind(typed.get("kind") or kind)
    except KonkyoError as error:
        raise InputError(at(("kind",), error)) from None
    fields = {key: value for key, value in typed.items() if key not in _SUBJECT_KEYS}
    readers = (
        ((), model.read, fields),
        (("works",), read_works, typed.get("works")),
        (("attested",), _read_attested, typed.get("attested")),
        (("extra",), _read_extra, typed.get("extra")),
    )
    parts: list[Any] = []
    problems: list[Problem] = []
    for path, reader, raw in readers:
        try:
            parts.append(reader(raw))
        except KonkyoError as error:
            problems += at(path, error)
    if problems:
        raise InputError(problems)
    return Case(parts[0], {**typed, "kind": model.kind}, parts[1], parts[2])


def _read_extra(typed: Any) -> None:
    if typed and not (
        isinstance(typed, Mapping) and all(isinstance(v, str | int | float | None) for v in typed.values())
    ):
        raise KonkyoError(*NOT_FIELDS)


def _read_attested(typed: Any) -> dict[str, Attestation]:
    if is_unknown(typed):
        return {}
    if not isinstance(typed, Mapping):
        raise KonkyoError(*NOT_FIELDS)
    attested, problems = {}, []
    for node_id, said in typed.items():
        try:
            if attestation := _read_attestation(str(node_id), said):
                attested[node_id] = attestation
        except KonkyoError as error:
            problems += at((str(node_id),), error)
    if problems:
        raise InputError(problems)
    return attested


def _read_attestation(node_id: str, said: Any) -> Attestation | None:
    if not catalogue.find(node_id):
        raise KonkyoError(*not_known(Text("条項", "provision"), node_id, list(catalogue.entries(work_of(node_id)))))
    details = said if isinstance(said, Mapping) else {"confirmed": said}
    for key in details:
        if key not in _ATTESTATION_KEYS:
            raise KonkyoError(*not_known(_FIELD, key, _ATTESTATION_KEYS))
    if is_unknown(details.get("confirmed")):
        return None
    return Attestation(read_flag(details["confirmed"]), str(details.get("by") or ""), str(details.get("note") or ""))
