"""Finds kinds and rulebooks by their place: `subjects/KIND.py` and `works/WORK/KIND.py`, each a module or a package.

Nothing is imported until it is asked for.
"""

import pkgutil
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from ..ontology import catalogue
from ..ontology.ids import is_within, lineage, natural_key, work_of
from .inputs.models import Subject
from .provision import Provision, provision
from .rulebook import Drafter, Rule, Rulebook

_FOLDER = Path(__file__).parent


class Bound(NamedTuple):
    """A rule as one work runs it."""

    rule: Rule
    item: Provision
    via: str | None = None
    gates: tuple["Bound", ...] = ()


class Plan(NamedTuple):
    """All that one work does with one kind."""

    checks: tuple[Bound, ...]
    gates: tuple[Bound, ...]
    drawings: tuple[Drafter, ...]


def _names(folder: Path) -> list[str]:
    found = pkgutil.iter_modules([str(folder)])
    return sorted(module.name.replace("_", "-") for module in found if not module.name.startswith("_"))


@cache
def kinds() -> tuple[str, ...]:
    return tuple(_names(_FOLDER / "subjects"))


@cache
def subject_class(kind: str) -> type[Subject]:
    module = import_module(f"{__package__}.subjects.{kind.replace('-', '_')}")
    return next(c for c in vars(module).values() if isinstance(c, type) and issubclass(c, Subject) and c.kind == kind)


@cache
def kinds_of(work: str) -> tuple[str, ...]:
    return tuple(name for name in _names(_FOLDER / "works" / work.replace("-", "_")) if name in kinds())


@cache
def works_for(kind: str) -> tuple[str, ...]:
    return tuple(work for work in catalogue.work_ids() if kind in kinds_of(work))


def _modules(work: str, kind: str) -> Iterator[ModuleType]:
    module = import_module(f"{__package__}.works.{work}.{kind}".replace("-", "_"))
    yield module
    for child in pkgutil.iter_modules(getattr(module, "__path__", ())):
        yield import_module(f"{module.__name__}.{child.name}")


def _attested(work: str, kind: str, rules: list[Rule]) -> Iterator[Rule]:
    """The attested provisions that have no function. One that only sums up its items is left to them."""
    binding = [entry for entry in catalogue.entries(work).values() if entry.provision_class in ("attested", "computed")]
    parents = {ancestor for entry in binding for ancestor in list(lineage(entry.id))[1:]}
    covered = parents | {rule.provision for rule in rules if rule.role == "check" and not rule.advisory}
    for entry in binding:
        is_for_a_person = entry.provision_class == "attested" or entry.not_computed
        if is_for_a_person and entry.id not in covered and kind in (entry.kinds or (kind,)):
            yield Rule(entry.id, None, advisory=entry.advisory or catalogue.work(work).standing == "research")


@cache
def plan(work: str, kind: str) -> Plan:
    if kind not in kinds_of(work):
        return Plan((), (), ())
    found = (vars(module).get("rules") for module in _modules(work, kind))
    books = list(dict.fromkeys(book for book in found if isinstance(book, Rulebook) and book.work == work))
    rules = [rule for book in books for rule in book.rules]
    borrowings = [borrowing for book in books for borrowing in book.borrowings]
    gates = tuple(Bound(rule, provision(rule.provision)) for rule in rules if rule.role != "check")

    def gates_over(*node_ids: str) -> tuple[Bound, ...]:
        return tuple(gate for gate in gates if any(map(gate.rule.covers, node_ids)))

    attested = (rule for rule in _attested(work, kind, rules) if all(rule.provision != b.via for b in borrowings))
    checks = [
        Bound(rule, provision(rule.provision), rule.via, gates_over(rule.provision, rule.via or rule.provision))
        for rule in (*rules, *attested)
        if rule.role == "check"
    ]
    for lent, via in borrowings:
        checks += (check._replace(gates=gates_over(via) + check.gates) for check in _borrowed(work, kind, lent, via))
    checks.sort(key=lambda check: (check.rule.advisory, natural_key(check.via or check.rule.provision)))
    return Plan(tuple(checks), gates, tuple(draw for book in books for draw in book.drawings))


def _borrowed(work: str, kind: str, lent: tuple[str, ...], via: str) -> Iterator[Bound]:
    """A lender's scopes and exemptions come along only where they stand within what is lent."""

    def is_lent(bound: Bound) -> bool:
        return any(is_within(bound.via or bound.rule.provision, scope) for scope in lent)

    def rebound(bound: Bound) -> Bound:
        gates = tuple(rebound(gate) for gate in bound.gates if is_lent(gate))
        return Bound(bound.rule, provision(bound.rule.provision, work), via, gates)

    for lender in dict.fromkeys(map(work_of, lent)):
        checks = [rebound(check) for check in plan(lender, kind).checks if is_lent(check)]
        if not checks:
            raise LookupError(f"{via} borrows {lent}, where {lender} has nothing for {kind}")
        yield from checks
