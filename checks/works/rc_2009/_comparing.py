"""Holds a demand against a capacity that inputs not yet given could only raise."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...authoring import Cond, Missing, Value, Words, merged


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
