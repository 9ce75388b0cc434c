"""Reads the specification's tables: by grade, by a choice, or between columns."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import inf, nan

from ....ontology import units
from ...authoring import Choice, Missing, OutOfRange, Provision, Value, because, choose, provision
from ...subjects._ussr import Concrete, Member
from ...tracing.values import Name


def entry(name: str) -> Provision:
    return provision(f"ussr-1939/{name}")


def not_yet(symbol: str, unit: str, missing: Missing, high: float = inf) -> Value:
    """What cannot be looked up without these fields, so that a finding names all that it lacks."""
    return Value(nan, 0.0, high, units.unit(unit), missing, "input", (Name(symbol),))


def by_choice(choice: Choice, values: Mapping[str, Value]) -> Value:
    """The value for the option taken; while that is unknown, the range of them all. The last is for any other."""
    if choice.key in values:
        return because(choice.is_(choice.value), values[choice.value])
    *others, (_, found) = values.items()
    for key, value in others:
        found = choose(choice.is_(key), value, found)
    return found


def row(table: Provision, name: str) -> dict[int, Value]:
    """The figures `name.N` of a table, in the order of N."""
    keys = sorted(int(key.partition(".")[2]) for key in table.entry.figures if key.startswith(f"{name}."))
    return {key: table.figure(f"{name}.{key}") for key in keys}


def interpolated(x: Value, xs: Sequence[Value], ys: Sequence[Value]) -> Value | None:
    """None outside the table."""
    for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=True)):
        if within := (x >= x0) & (x <= x1):
            return because(within, y0 + (y1 - y0) * (x - x0) / (x1 - x0))
    return None


def heat_factor(concrete: Concrete) -> Value:
    rule = entry("art10")
    if (concrete.temperature >= rule.figure("limit")).holds:
        raise OutOfRange("この温度での強度は定められていません。", "No strength is given at this temperature.")
    when_warm = choose(concrete.temperature >= rule.figure("warm"), 1 - rule.figure("warm_loss"), 1)
    factor = choose(concrete.temperature >= rule.figure("hot"), 1 - rule.figure("hot_loss"), when_warm)
    is_boundary = concrete.temperature.equals(rule.figure("hot")).holds
    return factor.named("k_T", "", rule, reading=rule.reading("boundary") if is_boundary else None)


def strength(concrete: Concrete, symbol: str) -> Value:
    """R_np, R_p or R_u of Table 3, after any loss by heat."""
    unit, table = concrete.shown("kg/cm2"), entry("table3")
    if not concrete.grade.is_given:
        return not_yet(symbol, unit, (*concrete.grade.missing, *concrete.temperature.missing))
    grade = int(concrete.grade.exact(""))
    if not table.has(f"{symbol}.{grade}"):
        raise OutOfRange(
            f"表3には品質 {grade} の {symbol} がありません。", f"Table 3 has no {symbol} for grade {grade}."
        )
    return (table.figure(f"{symbol}.{grade}") * heat_factor(concrete)).named(symbol, unit, entry("art7"))


def yield_stress(member: Member) -> Value:
    rule = entry("art3")
    stress = by_choice(member.steel, {key: rule.figure(key) for key in member.steel.spec.options})
    return stress.named("σ_T", member.shown("kg/cm2"), rule)


def least_steel_ratio(concrete: Concrete) -> Value:
    table, rule = entry("table6"), entry("art11")
    if not concrete.grade.is_given:
        return not_yet("μ_min", "%", concrete.grade.missing)
    if not entry("table3").has(f"R_u.{int(concrete.grade.exact(''))}"):
        raise OutOfRange("表6にない品質です。", "Table 6 does not cover this grade.")
    column = next(key for key, lowest in row(table, "from").items() if concrete.grade >= lowest)
    return table.figure(f"ratio.{column}").named("μ_min", "%", rule, reading=rule.reading("area"))
