"""Describes each check for the graph and the reader: its code, and the inputs and entries that the code names."""

import inspect
from collections.abc import Iterator
from functools import cache, cached_property
from types import CodeType, FunctionType, ModuleType
from typing import Any, NamedTuple

from ..ontology import catalogue
from ..ontology.ids import work_of
from . import provision, registry
from .inputs.models import Part, inner_part
from .registry import Bound

_ENGINE = tuple(f"{__package__}.{name}" for name in ("tracing", "inputs", "outcomes", "provision", "rulebook"))


class CheckInfo(NamedTuple):
    id: str
    provision: str
    work: str  # the one that runs it: a borrowed check is listed again under each borrower
    kind: str
    via: str | None
    role: str  # check, scope or exemption
    governs: tuple[str, ...]
    inputs: tuple[str, ...]  # dotted paths from the subject: storeys.walls.length
    reads: tuple[str, ...]  # the tables, equations and other provisions that it takes figures from
    function: str
    code: str
    advisory: bool


@cache
def describe_checks(work: str | None = None) -> tuple[CheckInfo, ...]:
    """Those of one work, or of all. Attested provisions have no function, and are not listed."""
    if work is None:
        return tuple(info for work_id in catalogue.work_ids() for info in describe_checks(work_id))
    plans = {kind: registry.plan(work, kind) for kind in registry.kinds_of(work)}
    return tuple(
        _described(bound, kind)
        for kind, plan in plans.items()
        for bound in plan.gates + plan.checks
        if bound.rule.function
    )


def _described(bound: Bound, kind: str) -> CheckInfo:
    rule, item = bound.rule, bound.item
    function: Any = rule.function
    model = registry.subject_class(kind)
    names, strings = _mentions([function, rule.each], model)
    reached = (provision.find(text, work_of(item.id), item.work) for text in sorted(strings) if text and text != ".")
    reads = {found.id: None for found in reached if found and found.id not in (item.id, work_of(found.id))}
    return CheckInfo(
        rule.id,
        item.id,
        item.work,
        kind,
        bound.via,
        rule.role,
        rule.governs,
        tuple(_paths(model, names | strings)),
        tuple(reads | dict.fromkeys(item.entry.uses)),
        f"{function.__module__}.{function.__qualname__}",
        _source(function),
        rule.advisory,
    )


@cache
def _source(function: FunctionType) -> str:
    return inspect.getsource(function)


def _paths(model: type[Part], names: set[str], prefix: str = "") -> Iterator[str]:
    for name, spec in model.specs.items():
        if name in names and name != "name":
            inner = inner_part(spec)
            yield from list(_paths(inner, names, f"{prefix}{name}.") if inner else ()) or [prefix + name]


def _models(model: type[Part]) -> list[type]:
    return [model, *(found for inner in map(inner_part, model.specs.values()) if inner for found in _models(inner))]


def _is_ours(thing: Any) -> bool:
    module = thing.__name__ if isinstance(thing, ModuleType) else getattr(thing, "__module__", None) or ""
    return module.startswith(f"{__package__}.") and not module.startswith(_ENGINE)


def _unwrapped(thing: Any) -> Any:
    thing = thing.fget if isinstance(thing, property) else thing.func if isinstance(thing, cached_property) else thing
    return inspect.unwrap(getattr(thing, "__func__", thing)) if callable(thing) else thing


def _mentions(functions: list[Any], model: type[Part]) -> tuple[set[str], set[str]]:
    """The attribute names and the strings in these functions, and in all of our code that they name in turn."""
    names: set[str] = set()
    strings: set[str] = set()
    owners: list[Any] = _models(model)
    seen: list[Any] = []
    pending = functions
    while pending:
        for thing in pending:
            if thing is None or thing in seen:
                continue
            seen.append(thing)
            if not isinstance(thing, FunctionType):
                owners.append(thing)
                continue
            for code in _nested(thing.__code__):
                names.update(code.co_names)
                strings.update(text for text in code.co_consts if isinstance(text, str))
        candidates = [
            f.__globals__.get(n)
            for f in seen
            if isinstance(f, FunctionType)
            for c in _nested(f.__code__)
            for n in c.co_names
        ]
        candidates += [
            inspect.getattr_static(owner, n, None) for owner in owners for n in _members(owner) & (names | {"__init__"})
        ]
        found = (_unwrapped(candidate) for candidate in candidates)
        pending = [
            t for t in found if isinstance(t, FunctionType | type | ModuleType) and _is_ours(t) and t not in seen
        ]
    return names, strings


@cache
def _members(owner: Any) -> frozenset[str]:
    return frozenset(dir(owner))


@cache
def _nested(code: CodeType) -> tuple[CodeType, ...]:
    return (code, *(inner for const in code.co_consts if isinstance(const, CodeType) for inner in _nested(const)))
