"""Loads the data-driven cases of tests/checks/cases. docs/adding-a-work.md gives their format."""

import copy
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

FOLDER = Path(__file__).parent / "checks" / "cases"


class Case(NamedTuple):
    id: str
    works: list
    subject: dict
    expect: list


def changed(subject, changes):
    """A copy with each dotted path (`storeys.0.floor_area`) set; null takes a field away."""
    subject = copy.deepcopy(subject)
    for path, value in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
        holder = subject
        for step in steps:
            holder = holder[step] if isinstance(step, int) else holder.setdefault(step, {})
        holder[last] = copy.deepcopy(value)
    return subject


def _cases(path):
    for group in yaml.load_all(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
        for case in group["cases"]:
            expect = case["expect"] if isinstance(case["expect"], list) else [case["expect"]]
            subject = changed(group["subject"], case.get("with", {}))
            name = f"{path.relative_to(FOLDER).with_suffix('').as_posix()}: {case['name']}"
            yield Case(name, case.get("works", group["works"]), subject, expect)


@cache
def all_cases():
    return [case for path in sorted(FOLDER.rglob("*.yaml")) for case in _cases(path)]
