"""Reads a project, as parsed from YAML or JSON or built by a form, into subjects that can be run."""

from collections.abc import Mapping, Sequence
from math import isfinite
from typing import Any, NamedTuple

from ..ontology import catalogue
from ..ontology.errors import InputError, KonkyoError, Problem
from ..ontology.ids import work_of
from ..ontology.text import Text
from . import registry
from .inputs.fields import read_flag
from .inputs.models import Subject
from .inputs.problems import MOST_PROBLEMS, NOT_FIELDS, at, not_known
from .inputs.quantities import is_unknown, plain

FORMAT = 1
_PROJECT_KEYS = ("format", "name", "works", "subjects")
_SUBJECT_KEYS = ("kind", "works", "attested", "extra", "source_row", "unread")
_MOST_SUBJECTS = 200_000
_ATTESTATION_KEYS = ("confirmed", "by", "note")
_FIELD = Text("項目", "field")


class Attestation(NamedTuple):
    confirmed: bool
    by: str = ""
    note: str = ""


class Case(NamedTuple):
    """One subject with all that was said about it.

    From a table, `typed` also has `source_row`: its `sheet`, its `number`, and all of its `cells` by heading, in order.
    """

    subject: Subject
    typed: Mapping[str, Any]  # as it came, with its `kind`, `attested` and the user's own `extra` columns
    works: tuple[str, ...] = ()
    attested: Mapping[str, Attestation] = {}
    unread: tuple[Text, ...] = ()  # what could not be read in its row; the subject is then at best incomplete


class Column(NamedTuple):
    """How one column of a table was read."""

    sheet: str  # empty for a text file
    letter: str
    heading: str
    field: str | None = None  # `height`, `long_term.moment` or an attested provision; None where it is only carried
    unit: str | None = None  # of its bare numbers
    is_unit_assumed: bool = False  # the table names none, so it is the field's own

    @property
    def key(self) -> str:
        """What a correction calls this column."""
        return f"{self.sheet}!{self.letter}" if self.sheet else self.letter


class Project(NamedTuple):
    name: str
    works: tuple[str, ...]
    cases: Sequence[Case]
    warnings: tuple[Text, ...] = ()
    columns: tuple[Column, ...] = ()  # where it came from a table

    def to_json(self) -> dict[str, Any]:
        """What `read_project` reads back as the same subjects."""
        works = {"works": list(self.works)} if self.works else {}
        return {"format": FORMAT, "name": self.name, **works, "subjects": [dict(case.typed) for case in self.cases]}


def read_project(typed: Any, kind: str | None = None, origin: str = "") -> Project:
    """`kind` is that of the subjects that name none. Raises an `InputError` that lists every fault."""
    if not isinstance(typed, Mapping):
        cause = Text("name と subjects を持つプロジェクトではありません。", "is not a project with a name and subjects")
        raise InputError([Problem((), cause)], origin)
    if str(typed.get("format", FORMAT)) != str(FORMAT):
        cause = Text("新しい版の Konkyo で作られたファイルです。", "was written by a newer version of Konkyo")
        raise InputError([Problem(("format",), cause)], origin)
    strangers = [key for key in typed if key not in _PROJECT_KEYS][:MOST_PROBLEMS]
    problems = [Problem((str(key),), not_known(_FIELD, key, _PROJECT_KEYS)) for key in strangers]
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
    if len(subjects) > _MOST_SUBJECTS:
        cause = Text(f"対象は {_MOST_SUBJECTS:,} 件までです。", f"there are more than {_MOST_SUBJECTS:,} subjects")
        raise InputError([Problem(("subjects",), cause)], origin)
    for index, subject in enumerate(subjects):
        if len(problems) >= MOST_PROBLEMS:
            cause = Text(
                "誤りが多いため、ここから先は読んでいません。", "there are too many faults to read on from here"
            )
            raise InputError([*problems, Problem(("subjects", index), cause)], origin)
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
    kind = typed if typed in registry.kinds() else plain(typed).lower().replace("_", "-")
    if kind not in registry.kinds():
        raise KonkyoError(*not_known(Text("種類", "kind"), typed, registry.kinds()))
    return registry.subject_class(kind)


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
        (("unread",), _read_unread, typed.get("unread")),
        (("source_row",), _read_source_row, typed.get("source_row")),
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
    subject, works, attested, unread, source_row, _ = parts
    kept = {**typed, "kind": model.kind} | ({"source_row": source_row} if source_row else {})
    return Case(subject, kept, works, attested, unread)


def _is_scalar(typed: Any) -> bool:
    return isinstance(typed, str | int | None) or (isinstance(typed, float) and isfinite(typed))


def _read_extra(typed: Any) -> None:
    if typed and not (isinstance(typed, Mapping) and all(map(_is_scalar, typed.values()))):
        raise KonkyoError(*NOT_FIELDS)


def _read_source_row(typed: Any) -> dict[str, Any] | None:
    if typed is None:
        return None
    number = str(typed.get("number")) if isinstance(typed, Mapping) else ""
    if not number.isdecimal() or len(number) > 9 or not _is_scalar(typed.get("sheet")):
        raise KonkyoError("sheet、number、cells を書いてください。", "expected a row's sheet, number and cells")
    _read_extra(typed.get("cells"))
    return {"sheet": str(typed.get("sheet") or ""), "number": int(number), "cells": dict(typed.get("cells") or {})}


def _read_unread(typed: Any) -> tuple[Text, ...]:
    """A row that was saved or exported with a bad cell must stay incomplete."""
    causes = typed or []
    if not isinstance(causes, list) or not all(isinstance(c, Mapping) and c.keys() == {"ja", "en"} for c in causes):
        raise KonkyoError("ja と en を持つリストで書いてください。", "expected a list of causes, each with ja and en")
    return tuple(Text(str(cause["ja"]), str(cause["en"])) for cause in causes)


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
        if len(problems) >= MOST_PROBLEMS:
            break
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
        if not _is_scalar(details[key]):
            raise KonkyoError(f"{key} には値を1つだけ書いてください。", f"{key} must be a single value")
    if is_unknown(details.get("confirmed")):
        return None
    return Attestation(read_flag(details["confirmed"]), str(details.get("by") or ""), str(details.get("note") or ""))
