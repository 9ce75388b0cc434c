"""Writes a derivation out: each step's formula in symbols, then in numbers that give its value again."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ...ontology.text import Text
from .conditions import Cond
from .values import Name, Reading, Value

Json = dict[str, Any]
RELATIONS = ("<=", ">=", "<", ">")
_NAMED = ("input", "figure", "step", "solved")
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_BINDING = {"+": _SUM, "-": _SUM, "×": _PRODUCT, "/": _PRODUCT}


def digits(number: float, significant: int = 7) -> str:
    """Plain decimals, without an exponent."""
    text = f"{number + 0.0:.{significant}g}"
    return text if "e" not in text and math.isfinite(number) else format(Decimal(text).normalize(), "f")


def formula(value: Value, in_numbers: bool = False) -> str:
    return _written(value, in_numbers)[0]


def _within(value: Value, in_numbers: bool, binding: int) -> str:
    text, own = _written(value, in_numbers)
    return text if own >= binding else f"({text})"


def _written(value: Value, in_numbers: bool) -> tuple[str, int]:
    op, args = value.op, value.args
    if op in _NAMED or op == "constant":
        return _leaf(value, in_numbers)
    if op in ("same", "if"):
        return _written(args[0], in_numbers)
    if op == "convert":
        return _converted(args[0], args[1], in_numbers)
    if op in _BINDING:
        binding = _BINDING[op]
        right = _within(args[1], in_numbers, binding + (op in "-/"))
        right = f"({right})" if right.startswith("-") else right
        return f"{_within(args[0], in_numbers, binding)} {op} {right}", binding
    if op == "^":
        return f"{_within(args[0], in_numbers, _ATOM)}^{_within(args[1], in_numbers, _ATOM)}", _POWER
    if op == "negate":
        return f"-{_within(args[0], in_numbers, _PRODUCT)}", _SUM
    if op == "sum":
        terms = [_within(part, in_numbers, _PRODUCT) for part in args]
        is_one_rule = not in_numbers and len(set(terms)) == 1 and len(terms) > 1
        return (f"Σ({terms[0]})", _ATOM) if is_one_rule else (" + ".join(terms), _SUM)
    if op == "either":
        return ("?" if in_numbers else f"({formula(args[0])} or {formula(args[1])})"), _ATOM
    degrees = "°" if op in ("sin", "cos", "tan") and in_numbers else ""
    return f"{op}({', '.join(_within(part, in_numbers, _ATOM if degrees else _SUM) for part in args)}{degrees})", _ATOM


def _leaf(value: Value, in_numbers: bool) -> tuple[str, int]:
    name: Name = value.args[0] if value.args else Name("")
    if name.symbol and not in_numbers:
        return name.symbol, _ATOM
    if value.nominal == math.pi and not in_numbers:
        return "π", _ATOM
    text = name.written or (digits(value.nominal) if value.is_given else "?")
    return text, _SUM if text.startswith("-") else _PRODUCT if "/" in text else _ATOM


def _converted(value: Value, ratio: Fraction, in_numbers: bool) -> tuple[str, int]:
    while value.op == "convert":
        value, ratio = value.args[0], ratio * value.args[1]
    if ratio == 1:
        return _written(value, in_numbers)
    sign, factor = (
        ("×", ratio) if len(digits(float(ratio), 15)) < len(digits(float(1 / ratio), 15)) else ("/", 1 / ratio)
    )
    return f"{_within(value, in_numbers, _PRODUCT)} {sign} {digits(float(factor), 12)}", _PRODUCT


def core(value: Value) -> Value:
    """The value under any change of unit or choice of branch."""
    while value.op in ("same", "if", "convert"):
        value = value.args[0]
    return value


def statement(condition: Cond, in_numbers: bool = True) -> Text:
    """A condition in words and numbers, without its answer."""
    op, args = condition.op, condition.args
    if op == "fact":
        return args[0]
    if op == "shown":
        return statement(args[0], in_numbers)
    if op in RELATIONS:
        words = f" {op.replace('<=', '≤').replace('>=', '≥')} ".join(_amount(side, in_numbers) for side in args)
        return Text(words, words)
    parts = [statement(part, in_numbers) for part in args]
    if op == "not":
        return Text(f"「{parts[0].ja}」でない", f"not ({parts[0].en})")
    joined = [
        Text(f"({words.ja})", f"({words.en})") if part.op in ("and", "or") and part.op != op else words
        for part, words in zip(args, parts, strict=True)
    ]
    ja, en = (" かつ ", " and ") if op == "and" else (" または ", " or ")
    return Text(ja.join(words.ja for words in joined), en.join(words.en for words in joined))


def _amount(value: Value, in_numbers: bool) -> str:
    number = (
        f"{'≈' * bool(value.missing)}{digits(value.nominal, 5)} {value.unit.name}".strip() if value.is_given else "?"
    )
    leaf = core(value)
    if leaf.op == "constant" or (leaf.op == "figure" and not leaf.args[0].symbol):
        return number
    return f"{formula(leaf)} ({number})" if in_numbers else formula(leaf)


class Trace:
    """Gathers the steps, branch conditions and readings behind values, each once and in the order of working."""

    def __init__(self) -> None:
        self.steps: list[Json] = []
        self.conditions: list[Json] = []
        self.readings: dict[Reading, None] = {}
        self._seen: dict[int, object] = {}
        self._listed: set[tuple[object, ...]] = set()

    def _is_new(self, node: object) -> bool:
        is_new = id(node) not in self._seen
        self._seen[id(node)] = node  # held, so that its id is not used again
        return is_new

    def add_value(self, value: Value) -> None:
        if not self._is_new(value):
            return
        for part in value.args:
            if isinstance(part, Value):
                self.add_value(part)
            elif isinstance(part, Cond):
                self.add_condition(part)
        if value.op in _NAMED and value.op != "input":
            self._add_step(value)

    def add_sides(self, condition: Cond) -> None:
        """The working on both sides of each comparison."""
        for part in condition.args:
            if isinstance(part, Cond):
                self.add_sides(part)
            elif isinstance(part, Value):
                self.add_value(part)

    def add_condition(self, condition: Cond, source: str | None = None) -> None:
        self.add_sides(condition)
        words = statement(condition)
        if words.en and (key := (words, source)) not in self._listed:
            self._listed.add(key)
            self.conditions.append({"statement": words.to_json(), "holds": condition.holds, "source": source})

    def _add_step(self, value: Value) -> None:
        name: Name = value.args[0]
        if name.reading:
            self.readings[name.reading] = None
        body: Value = value.args[1] if value.op == "step" else value
        symbol = name.symbol or name.written
        if value.op == "solved":
            written = f"f({', '.join(dict.fromkeys(formula(core(part)) for part in value.args[1:]))})"
        else:
            written = name.written or formula(body)
        step = {
            "symbol": symbol,
            "formula": written,
            "substituted": formula(body, in_numbers=True),
            "value": value.nominal if value.is_given else None,
            "unit": value.unit.name,
            "source": name.source,
            "kind": "figure" if value.op == "figure" else "calculation",
            "label": name.label.to_json() if name.label else None,
            "governs": _governing(body) if value.op == "step" else None,
        }
        if (key := (symbol, step["substituted"], step["unit"], name.source)) not in self._listed:
            self._listed.add(key)
            self.steps.append(step)


def _governing(value: Value) -> str | None:
    """Which operand of a maximum or minimum gave its value."""
    value = core(value)
    if value.op not in ("max", "min") or value.missing:
        return None
    winner = next((part for part in value.args if part.nominal == value.nominal), None)
    return None if winner is None else _governing(winner) or formula(winner)
