"""Holds a demand against a capacity that inputs not yet given could only raise."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

from ...authoring import Cond, Placed, Undecided, Value
from ...tracing.conditions import Missing, merged
from ._materials import TERMS, Term

T = TypeVar("T")
Words = tuple[str, str]


class Capacity(NamedTuple):
    """`value` counts only what is known. Until `open_fields` are given, the true one lies between it and `ceiling`."""

    value: Value
    note: Words
    ceiling: Value | None = None
    open_fields: Missing = ()

    def covers(self, demand: Value) -> Cond:
        condition = demand <= self.value
        if condition.holds or self.ceiling is None or (demand <= self.ceiling).holds is False:
            return condition
        return Cond(None, merged((condition.missing, self.open_fields)), condition.op, condition.args)

    def covers_one_of(self, demands: Mapping[str, Value]) -> tuple[Cond, Words]:
        """Design shears, by the numbers of equations among which a designer may choose. Also names the one taken."""
        routes = {self.covers(demand): number for number, demand in demands.items()}
        taken = either(list(routes))
        return taken, (f"設計用せん断力は ({routes[taken]}) 式。", f"Design shear by eq {routes[taken]}.")


def either(conditions: Sequence[Cond]) -> Cond:
    """Where the standard offers several routes: the first that passes, else one that still may, else the first."""
    return min(conditions, key=lambda condition: (True, None, False).index(condition.holds))


def sentences(*notes: Words | None) -> Words:
    given = [note for note in notes if note]
    return "".join(ja for ja, _ in given), " ".join(en for _, en in given).strip()


def insist_on(*values: Value) -> None:
    """A section is solved only from exact values. Names all that are not."""
    if missing := merged(value.missing for value in values):
        raise Undecided(missing)


def each_term(subject: T) -> Iterator[Placed[T]]:
    return (Placed(subject, {"term": term}) for term in TERMS)


def term_of(placed: Placed[T]) -> Term:
    return "long" if placed.where["term"] == "long" else "short"
