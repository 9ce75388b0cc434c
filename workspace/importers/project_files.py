"""Reads and writes project files, in YAML or JSON."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from ...checks.project import Project, read_project
from ...ingest.decoding import decode
from ...ontology.errors import InputError, KonkyoError, Problem
from ...ontology.text import Text
from .limits import MOST_DEPTH, MOST_VALUES, refusal, too_deep, too_many
from .yaml_text import Lines, dump_yaml, load_yaml

_SURROGATE = re.compile("[\ud800-\udfff]")
_LONGEST_INTEGER = 20


def read_project_text(name: str, text: str, kind: str | None = None) -> Project:
    typed = _load(name, text)
    try:
        return read_project(typed, kind, name)
    except InputError as error:
        lines: Lines = {}
        # Nearly all JSON is YAML too, so one reader finds the lines of both.
        with suppress(KonkyoError):
            load_yaml(name, text, lines)
        raise InputError((_with_line(problem, lines) for problem in error.problems), name) from None


def load_project_file(name: str, data: bytes) -> Any:
    """The file's mappings, lists and scalars, not yet checked as a project."""
    return _load(name, decode(data, name))


def write_project(project: Project | Mapping[str, Any]) -> str:
    """YAML that reads back as the same project."""
    typed = project.to_json() if isinstance(project, Project) else project
    return dump_yaml(json.loads(json.dumps(dict(typed), default=str)))


def _with_line(problem: Problem, lines: Lines) -> Problem:
    around = (problem.path[:length] for length in range(len(problem.path), 0, -1))
    if not (line := next((lines[path] for path in around if path in lines), 0)):
        return problem
    return Problem(problem.path, Text(f"{problem.cause.ja}（{line} 行目）", f"{problem.cause.en} (line {line})"))


def _load(name: str, text: str) -> Any:
    if sum(map(text.count, ",[{")) > MOST_VALUES:
        raise too_many(name, MOST_VALUES, "値の数", "values")
    is_named_json = name.lower().endswith(".json")
    if text.lstrip().startswith(("{", "[")):
        try:
            return _load_json(name, text)
        except json.JSONDecodeError as error:
            if is_named_json:
                raise refusal(
                    name,
                    f"{error.lineno} 行目 {error.colno} 文字目: JSON として読めません（{error.msg}）。",
                    f"line {error.lineno}, column {error.colno}: is not valid JSON: {error.msg}",
                ) from None
    if text.count("\n") > MOST_VALUES:
        raise too_many(name, MOST_VALUES, "行数", "lines")
    return load_yaml(name, text)


def _load_json(name: str, text: str) -> Any:
    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(made := dict(pairs)) < len(pairs):
            load_yaml(name, text)  # refuses it too, and knows the line
            raise refusal(name, "同じ項目が2回書かれています。", "a key is written twice")
        return made

    try:
        # What is no finite number stays a word, which its field then refuses by name.
        typed = json.loads(
            text,
            object_pairs_hook=mapping,
            parse_constant=str,
            parse_float=lambda written: float(written) if math.isfinite(float(written)) else written,
            parse_int=lambda written: int(written) if len(written) <= _LONGEST_INTEGER else written,
        )
    except RecursionError:
        raise too_deep(name) from None
    level = [typed]
    for _ in range(MOST_DEPTH + 1):
        if any(isinstance(value, str) and _SURROGATE.search(value) for value in level):
            raise refusal(name, "\\u で書かれた文字が壊れています。", "holds a \\u escape that is half of a character")
        if not (level := list(_members(level))):
            return typed
    raise too_deep(name)


def _members(level: list[Any]) -> Iterator[Any]:
    for value in level:
        if isinstance(value, dict):
            yield from value.values()
        if isinstance(value, dict | list):
            yield from value
