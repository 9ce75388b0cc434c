"""A number with its unit, its derivation, and the range in which it lies when an input is unknown."""

from math import inf, isnan, nan
from typing import Any, NamedTuple, NoReturn, Protocol

from ...ontology import units
from ...ontology.text import Text
from ...ontology.units import ONE, Unit
from .conditions import Cond, Missing, Undecided, merged

# Relative. Far above rounding error, and far below any dimension that can be measured.
TOLERANCE = 1e-9


class Source(Protocol):
    @property
    def id(self) -> str: ...


class Reading(NamedTuple):
    """An open reading of the catalogue on which a result rests."""

    entry: str
    key: str


class Name(NamedTuple):
    """What an input, a figure or a step is called, and where it comes from."""

    symbol: str
    label: Text | None = None
    source: str | None = None
    reading: Reading | None = None
    written: str = ""  # a figure as the catalogue writes it: 1/20


class Value:
    """Arithmetic and comparisons build the trace; units convert as needed.

    The true number lies between `low` and `high`. They differ only while `missing` names a field.
    `nominal` is the number as typed, and NaN where there is none.
    """

    __slots__ = ("args", "high", "low", "missing", "nominal", "op", "unit")

    def __init__(
        self, nominal: float, low: float, high: float, unit: Unit, missing: Missing, op: str, args: tuple[Any, ...]
    ) -> None:
        if low == high:
            nominal, missing = low, ()
        self.nominal = nominal
        self.low = low
        self.high = high
        self.unit = unit
        self.missing = missing
        self.op = op
        self.args = args

    def __repr__(self) -> str:
        return f"<{self.low}{'' if self.low == self.high else f'..{self.high}'} {self.unit.name}>"

    def __bool__(self) -> NoReturn:
        raise TypeError("a value is neither true nor false: compare it, or ask .is_given")

    @property
    def is_given(self) -> bool:
        """Whether there is a number, exact or approximate."""
        return not isnan(self.nominal)

    def exact(self, unit: str) -> float:
        """The bare number, for a solver or a drawing. Raises `Undecided` unless it is known exactly."""
        if self.missing:
            raise Undecided(self.missing)
        return self.to(unit).low

    def to(self, unit: str | Unit) -> "Value":
        target = units.unit(unit) if isinstance(unit, str) else unit
        if target is self.unit:
            return self
        ratio = units.factor(self.unit, target)
        above, below = ratio.numerator, ratio.denominator
        nominal, low, high = self.nominal * above / below, self.low * above / below, self.high * above / below
        return Value(nominal, low, high, target, self.missing, "convert", (self, ratio))

    def number(self, unit: str = "") -> "Value":
        """The pure number of these units, for an empirical formula."""
        return self.to(unit)._relabelled(ONE)

    def with_unit(self, unit: str) -> "Value":
        """Gives an empirical formula's pure result its unit."""
        return self.to(ONE)._relabelled(units.unit(unit))

    def _relabelled(self, unit: Unit) -> "Value":
        return Value(self.nominal, self.low, self.high, unit, self.missing, "same", (self,))

    def named(
        self,
        symbol: str,
        unit: str | None = None,
        source: Source | None = None,
        *,
        label: tuple[str, str] | None = None,
        reading: Reading | None = None,
    ) -> "Value":
        """Makes this a step of the trace; later formulas show its symbol."""
        body = self if unit is None else self.to(unit)
        name = Name(symbol, Text(*label) if label else None, source.id if source else None, reading)
        return Value(body.nominal, body.low, body.high, body.unit, body.missing, "step", (name, body))

    def like(self, other: "Operand") -> "Value":
        """The other operand in this one's unit. A bare 0 suits any unit."""
        if isinstance(other, Value):
            return other if other.unit is self.unit else other.to(self.unit)
        return constant(0, self.unit) if other == 0 else constant(other).to(self.unit)

    def _result(self, other: "Value", op: str, nominal: float, low: float, high: float, unit: Unit) -> "Value":
        missing = merged((self.missing, other.missing)) if low != high else ()
        return Value(nominal, low, high, unit, missing, op, (self, other))

    def __add__(self, other: "Operand") -> "Value":
        b = self.like(other)
        return self._result(b, "+", self.nominal + b.nominal, self.low + b.low, self.high + b.high, self.unit)

    def __sub__(self, other: "Operand") -> "Value":
        b = self.like(other)
        return self._result(b, "-", self.nominal - b.nominal, self.low - b.high, self.high - b.low, self.unit)

    def __mul__(self, other: "Operand") -> "Value":
        b = as_value(other)
        low, high = _product(self.low, self.high, b.low, b.high)
        return self._result(b, "×", self.nominal * b.nominal, low, high, units.product(self.unit, b.unit))

    def __truediv__(self, other: "Operand") -> "Value":
        b = as_value(other)
        if b.low == b.high:
            low, high = sorted((self.low / b.low, self.high / b.low))
        elif b.low >= 0 or b.high <= 0:
            low, high = _product(self.low, self.high, 1 / b.high if b.high else -inf, 1 / b.low if b.low else inf)
        else:
            low, high = -inf, inf
        nominal = self.nominal / b.nominal if b.nominal else nan
        return self._result(b, "/", nominal, low, high, units.product(self.unit, b.unit, -1))

    def __radd__(self, other: float) -> "Value":
        return (constant(other) + self) if other else self

    def __rsub__(self, other: float) -> "Value":
        return (constant(other) - self) if other else -self

    def __rmul__(self, other: float) -> "Value":
        return constant(other) * self

    def __rtruediv__(self, other: float) -> "Value":
        return constant(other) / self

    def __neg__(self) -> "Value":
        return Value(-self.nominal, -self.high, -self.low, self.unit, self.missing, "negate", (self,))

    def __abs__(self) -> "Value":
        low = max(self.low, -self.high, 0.0)
        return Value(abs(self.nominal), low, max(self.high, -self.low), self.unit, self.missing, "abs", (self,))

    def __pow__(self, power: "Operand") -> "Value":
        if isinstance(power, int) and power > 0:
            ends = abs(self) if power % 2 == 0 else self
            unit = units.product(ONE, self.unit, power)
            return self._result(constant(power), "^", self.nominal**power, ends.low**power, ends.high**power, unit)
        base, exponent = self.to(ONE), as_value(power).to(ONE)
        if base.high < 0:
            raise ArithmeticError("a fractional power of a negative number")
        corners = [_power(b, e) for b in (base.low, base.high) for e in (exponent.low, exponent.high)]
        nominal = _power(base.nominal, exponent.nominal) if base.is_given and exponent.is_given else nan
        return base._result(exponent, "^", nominal, min(corners), max(corners), ONE)

    def _compared(self, relation: str, other: "Operand") -> Cond:
        actual = self.to(other.unit) if self.unit is ONE and isinstance(other, Value) else self
        limit = actual.like(other)
        lesser, greater = (actual, limit) if relation in ("<=", ">") else (limit, actual)
        if _at_most(lesser.high, greater.low):
            return Cond(len(relation) == 2, (), relation, (actual, limit))
        if not _at_most(lesser.low, greater.high):
            return Cond(len(relation) == 1, (), relation, (actual, limit))
        return Cond(None, merged((actual.missing, limit.missing)), relation, (actual, limit))

    def __le__(self, other: "Operand") -> Cond:
        return self._compared("<=", other)

    def __ge__(self, other: "Operand") -> Cond:
        return self._compared(">=", other)

    def __lt__(self, other: "Operand") -> Cond:
        return self._compared("<", other)

    def __gt__(self, other: "Operand") -> Cond:
        return self._compared(">", other)

    def equals(self, other: "Operand") -> Cond:
        return (self >= other) & (self <= other)


Operand = Value | float


def _at_most(a: float, b: float) -> bool:
    return a <= b or a - b <= TOLERANCE * min(abs(a), abs(b)) < inf


def _product(a_low: float, a_high: float, b_low: float, b_high: float) -> tuple[float, float]:
    if a_low == a_high and b_low == b_high:
        return a_low * b_low, a_low * b_low
    corners = [a * b if a and b else 0.0 for a in (a_low, a_high) for b in (b_low, b_high)]
    return min(corners), max(corners)


def _power(base: float, exponent: float) -> float:
    return inf if base <= 0 and exponent < 0 else max(base, 0.0) ** exponent


def constant(number: float, unit: str | Unit = ONE) -> Value:
    """A number of mathematics or geometry. A work's own numbers come from the catalogue."""
    return Value(number, number, number, units.unit(unit) if isinstance(unit, str) else unit, (), "constant", ())


def as_value(operand: Operand) -> Value:
    return operand if isinstance(operand, Value) else constant(operand)


def given(number: float, unit: str, name: Name, op: str = "input") -> Value:
    return Value(number, number, number, units.unit(unit), (), op, (name,))


def unknown(unit: str, name: Name, field: str, low: float = 0.0, high: float = inf) -> Value:
    return Value(nan, low, high, units.unit(unit), (field,), "input", (name,))
