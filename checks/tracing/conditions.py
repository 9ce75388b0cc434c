"""Conditions that hold, do not hold, or cannot be told from the inputs."""

from collections.abc import Iterable
from typing import Any

from ...ontology.text import Text

Missing = tuple[str, ...]


class Undecided(Exception):
    """Raised when code needs a definite answer that the inputs do not give. The finding becomes `needs-input`."""

    def __init__(self, missing: Missing) -> None:
        super().__init__(missing)
        self.missing = missing


def merged(groups: Iterable[Missing]) -> Missing:
    return tuple(dict.fromkeys(name for group in groups for name in group))


class Cond:
    """Combine with `&`, `|` and `~`: what is decided stays decided. `if` on an undecided one raises `Undecided`.

    `op` is a relation (`args`: two values), `and`, `or`, `not`, `shown` (conditions) or `fact` (a `Text`).
    """

    __slots__ = ("args", "holds", "missing", "op")

    def __init__(self, holds: bool | None, missing: Missing, op: str, args: tuple[Any, ...]) -> None:
        self.holds = holds
        self.missing = missing if holds is None else ()
        self.op = op
        self.args = args

    def __bool__(self) -> bool:
        if self.holds is None:
            raise Undecided(self.missing)
        return self.holds

    def __and__(self, other: "Cond") -> "Cond":
        return _joined("and", (self, other))

    def __or__(self, other: "Cond") -> "Cond":
        return _joined("or", (self, other))

    def __invert__(self) -> "Cond":
        return Cond(None if self.holds is None else not self.holds, self.missing, "not", (self,))

    def shown(self) -> "Cond":
        """For a proviso: a relief that the inputs do not establish is not granted."""
        return Cond(self.holds is True, (), "shown", (self,))


def _joined(op: str, parts: tuple[Cond, ...]) -> Cond:
    decisive = op == "or"
    holds: bool | None = not decisive
    for part in parts:
        if part.holds is decisive:
            return Cond(decisive, (), op, parts)
        if part.holds is None:
            holds = None
    return Cond(holds, merged(part.missing for part in parts) if holds is None else (), op, parts)


def all_of(conditions: Iterable[Cond]) -> Cond:
    return _joined("and", tuple(conditions))


def any_of(conditions: Iterable[Cond]) -> Cond:
    return _joined("or", tuple(conditions))


def fact(holds: bool | None, ja: str, en: str, missing: Missing = ()) -> Cond:
    """A statement that is no comparison, such as "This is the top storey"."""
    return Cond(holds, missing, "fact", (Text(ja, en),))
