"""Functions of traced values. Each stays decided wherever the unknown part cannot change it."""

import math
from collections.abc import Callable, Iterable

from ...ontology import units
from ...ontology.text import Text
from .conditions import Cond, Undecided, merged
from .values import Name, Operand, Source, Value, as_value, constant


def _alike(operands: Iterable[Operand]) -> tuple[Value, ...]:
    listed = list(operands)
    first = next((operand for operand in listed if isinstance(operand, Value)), constant(0))
    return tuple(first.like(operand) for operand in listed)


def _folded(op: str, fold: Callable[[list[float]], float], parts: tuple[Value, ...]) -> Value:
    if len(parts) == 1:
        return parts[0]
    nominal = fold([part.nominal for part in parts]) if all(part.is_given for part in parts) else math.nan
    low, high = fold([part.low for part in parts]), fold([part.high for part in parts])
    return Value(nominal, low, high, parts[0].unit, merged(part.missing for part in parts), op, parts)


def maximum(*operands: Operand) -> Value:
    return _folded("max", max, _alike(operands))


def minimum(*operands: Operand) -> Value:
    return _folded("min", min, _alike(operands))


def total(operands: Iterable[Value], unit: str) -> Value:
    parts = tuple(operand.to(unit) for operand in operands)
    return _folded("sum", math.fsum, parts) if parts else constant(0, unit)


def mean(operands: Iterable[Value], unit: str) -> Value:
    parts = list(operands)
    return total(parts, unit) / len(parts)


def choose(condition: Cond, then: Operand, otherwise: Operand) -> Value:
    """One branch or the other. While the condition is undecided, the value is anywhere between them."""
    if condition.holds is not None:
        taken, other = (then, otherwise) if condition.holds else (otherwise, then)
        branch = other.like(taken) if isinstance(other, Value) and not isinstance(taken, Value) else as_value(taken)
        return Value(branch.nominal, branch.low, branch.high, branch.unit, branch.missing, "if", (branch, condition))
    a, b = _alike((then, otherwise))
    missing = merged((condition.missing, a.missing, b.missing))
    return Value(math.nan, min(a.low, b.low), max(a.high, b.high), a.unit, missing, "either", (a, b, condition))


def because(condition: Cond, value: Operand) -> Value:
    """`value`, with the decided condition that led to it in its trace."""
    return choose(condition, value, value)


def _rising(op: str, function: Callable[[float], float], x: Value, unit: units.Unit) -> Value:
    nominal, low, high = (function(n) if math.isfinite(n) else n for n in (x.nominal, x.low, x.high))
    return Value(nominal, low, high, unit, x.missing, op, (x,))


def sqrt(operand: Operand) -> Value:
    x = as_value(operand)
    if x.high < 0:
        raise ArithmeticError("the square root of a negative number")
    root = _rising("sqrt", lambda n: math.sqrt(max(n, 0.0)), x, units.square_root(x.unit))
    return Value(root.nominal, max(root.low, 0.0), root.high, root.unit, root.missing, root.op, root.args)


def floor(x: Value) -> Value:
    return _rising("floor", lambda n: math.floor(round(n, 9)), x, x.unit)


def ceil(x: Value) -> Value:
    return _rising("ceil", lambda n: math.ceil(round(n, 9)), x, x.unit)


def _of_angle(op: str, function: Callable[[float], float], angle: Value, bound: float) -> Value:
    degrees = angle.to("deg")
    if degrees.missing:
        return Value(math.nan, -bound, bound, units.ONE, degrees.missing, op, (degrees,))
    number = round(function(math.radians(degrees.low)), 15)
    return Value(number, number, number, units.ONE, (), op, (degrees,))


def sin(angle: Value) -> Value:
    return _of_angle("sin", math.sin, angle, 1)


def cos(angle: Value) -> Value:
    return _of_angle("cos", math.cos, angle, 1)


def tan(angle: Value) -> Value:
    return _of_angle("tan", math.tan, angle, math.inf)


def insist_on(*values: Value) -> None:
    """A solver takes only exact values. Raises `Undecided` with all that they lack."""
    if missing := merged(value.missing for value in values):
        raise Undecided(missing)


def solved(
    symbol: str, number: float, unit: str, method: tuple[str, str], *inputs: Value, source: Source | None = None
) -> Value:
    """A step found by a solver or by geometry from exact `inputs`; `method` says how."""
    name = Name(symbol, Text(*method), source.id if source else None)
    return Value(number, number, number, units.unit(unit), (), "solved", (name, *inputs))
