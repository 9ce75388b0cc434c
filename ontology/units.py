"""Units as plain strings (`cm/m2`, `kN.m`), with exact conversion factors.

`g`, `kg` and `t` are weights, as in the old standards: 1 kg is 9.80665 N.
"""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

_KILOGRAM = Fraction("9.80665")
# Each symbol's size in the base unit of its dimension, and the power of that dimension.
_SYMBOLS: dict[str, tuple[Fraction, str, int]] = {
    "mm": (Fraction(1), "length", 1),
    "cm": (Fraction(10), "length", 1),
    "m": (Fraction(1000), "length", 1),
    "mL": (Fraction(1000), "length", 3),
    "L": (Fraction(10**6), "length", 3),
    "N": (Fraction(1), "force", 1),
    "kN": (Fraction(1000), "force", 1),
    "g": (_KILOGRAM / 1000, "force", 1),
    "kg": (_KILOGRAM, "force", 1),
    "t": (_KILOGRAM * 1000, "force", 1),
    "s": (Fraction(1), "time", 1),
    "min": (Fraction(60), "time", 1),
    "h": (Fraction(3600), "time", 1),
    "day": (Fraction(86400), "time", 1),
    "deg": (Fraction(1), "angle", 1),
    "degC": (Fraction(1), "temperature", 1),
    "%": (Fraction(1, 100), "", 0),
}
_TERM = re.compile(r"([A-Za-z%]+)([2-9]?)")


class UnitError(TypeError):
    """A name that is no unit, or two quantities that cannot be compared."""


@dataclass(frozen=True, eq=False, slots=True)
class Unit:
    """Made only by `unit` and by arithmetic, so that equal units are the same object."""

    name: str
    terms: tuple[tuple[str, int], ...]
    size: Fraction
    dimension: frozenset[tuple[str, int]]

    def __reduce__(self) -> tuple[object, tuple[str]]:
        return unit, (self.name,)


@cache
def _from_terms(terms: tuple[tuple[str, int], ...]) -> Unit:
    size = Fraction(1)
    powers: dict[str, int] = {}
    for symbol, power in terms:
        symbol_size, dimension, order = _SYMBOLS[symbol]
        size *= symbol_size**power
        powers[dimension] = powers.get(dimension, 0) + order * power
    above, below = (
        ".".join(symbol + (str(abs(power)) if abs(power) > 1 else "") for symbol, power in terms if power * sign > 0)
        for sign in (1, -1)
    )
    name = f"{above or 1}/{below}" if below else above
    return Unit(name, terms, size, frozenset(item for item in powers.items() if item[1]))


def _collect(terms: list[tuple[str, int]]) -> Unit:
    powers: dict[str, int] = {}
    for symbol, power in terms:
        powers[symbol] = powers.get(symbol, 0) + power
    kept = (item for item in powers.items() if item[1])
    return _from_terms(tuple(sorted(kept, key=lambda item: (item[1] < 0, _SYMBOLS[item[0]][1], item[0]))))


@cache
def unit(name: str) -> Unit:
    terms: list[tuple[str, int]] = []
    for position, group in enumerate(name.split("/")):
        if position == 0 and group in ("", "1"):
            continue
        for term in group.split("."):
            match = _TERM.fullmatch(term)
            if not match or match[1] not in _SYMBOLS:
                raise UnitError(f"{name!r} is not a unit")
            terms.append((match[1], int(match[2] or 1) * (-1 if position else 1)))
    return _collect(terms)


@cache
def product(left: Unit, right: Unit, power: int = 1) -> Unit:
    """left × right^power."""
    return _collect([*left.terms, *((symbol, order * power) for symbol, order in right.terms)])


@cache
def square_root(squared: Unit) -> Unit:
    if any(power % 2 for _, power in squared.terms):
        raise UnitError(f"{squared.name} has no square root: convert it with .to(), or drop it with .number()")
    return _collect([(symbol, power // 2) for symbol, power in squared.terms])


@cache
def factor(source: Unit, target: Unit) -> Fraction:
    """What a number in `source` is multiplied by to be in `target`."""
    if source.dimension != target.dimension:
        raise UnitError(f"{source.name or 'a pure number'} does not convert to {target.name or 'a pure number'}")
    return source.size / target.size


ONE = unit("")
