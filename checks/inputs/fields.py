"""The kinds of field that a subject has. Each reads what was typed, and describes itself to forms and spreadsheets."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache
from math import inf
from typing import Any, ClassVar

from ...ontology import units
from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from ..tracing.conditions import Cond, Undecided, fact
from ..tracing.render import digits
from ..tracing.values import Name, Value, given, unknown
from .bars import Bars, read_bars
from .quantities import is_unknown, plain, read_quantity

# How far from the typed number the true one is taken to lie, after 約.
APPROXIMATION = Fraction(1, 10)
_YES = {"true", "yes", "y", "1", "1.0", "有", "有り", "あり", "ある", "アリ", "はい", "○", "〇", "◯", "✓", "✔"}
_NO = {"false", "no", "n", "0", "0.0", "none", "無", "無し", "なし", "ない", "ナシ", "いいえ", "×", "✕", "✗"}
_USUAL_UNITS = ("m", "cm", "mm", "m2", "cm2", "mm2", "kN", "N", "t", "kN.m", "N.mm", "N/mm2", "kg/cm2", "kN/m2", "N/m2")


@dataclass(frozen=True, kw_only=True, eq=False)
class Spec:
    type: ClassVar[str]
    label: Text
    help: Text | None = None
    primary: bool = False  # among the few that a form asks for first
    aliases: tuple[str, ...] = ()  # other headings in a spreadsheet
    path: str = ""  # as `missing` names it; set by the model

    @cached_property
    def absent(self) -> Any:
        """What the field holds when it is left out."""
        return self._absent()

    @cached_property
    def _read_once(self) -> Callable[[Any], Any]:
        # A survey repeats its values, and equal inputs that are one object can share their findings.
        return lru_cache(4096, typed=True)(lambda typed: self.absent if is_unknown(typed) else self._read(typed))

    def read(self, typed: Any) -> Any:
        if isinstance(typed, str | int | float | None):
            return self._read_once(typed)
        return self._read(typed)

    def _absent(self) -> Any:
        raise NotImplementedError

    def _read(self, typed: Any) -> Any:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True, eq=False)
class QuantitySpec(Spec):
    type: ClassVar[str] = "quantity"
    unit: str  # of a bare number
    symbol: str
    plausible: tuple[float, float]
    whole: bool = False
    default: float | None = None
    bare_below: float = inf  # from here up a bare number could as well be in `rival_unit`, and needs its unit
    rival_unit: str = ""

    @property
    def may_need_unit(self) -> bool:
        return self.bare_below <= self.plausible[1]

    def _absent(self) -> Value:
        name = Name(self.symbol, self.label)
        if self.default is not None:
            return given(self.default, self.unit, name)
        return unknown(self.unit, name, self.path, -inf if self.plausible[0] < 0 else 0.0)

    def _read(self, typed: Any) -> Value:
        number, typed_unit, is_approximate = read_quantity(typed)
        unit = units.unit(self.unit)
        if typed_unit and typed_unit.dimension != unit.dimension:
            raise KonkyoError(
                f"「{plain(typed)}」の単位はこの項目に合いません（{self.unit or '単位なし'}）。",
                f"'{plain(typed)}' has the wrong unit: expected {f'one like {self.unit}' if self.unit else 'none'}",
            )
        amount = number * units.factor(typed_unit or unit, unit)
        if not self._is_plausible(amount):
            raise self._implausible(number, typed_unit or unit)
        if typed_unit is None and amount >= self.bare_below:
            shown, rival = digits(float(number)), self.rival_unit
            raise KonkyoError(
                f"{shown} は {rival} か {self.unit} か決められません。{shown} {rival} のように単位を付けてください。",
                f"{shown} could be {rival} or {self.unit}: add the unit, as in {shown} {rival}",
            )
        if self.whole and (amount.denominator != 1 or is_approximate):
            raise KonkyoError(f"「{plain(typed)}」は整数ではありません。", f"'{plain(typed)}' is not a whole number")
        margin = abs(amount) * APPROXIMATION * is_approximate
        name = Name(self.symbol, self.label)
        return Value(
            float(amount), float(amount - margin), float(amount + margin), unit, (self.path,), "input", (name,)
        )

    def _is_plausible(self, amount: Fraction) -> bool:
        return self.plausible[0] <= float(amount) <= self.plausible[1]

    def _implausible(self, number: Fraction, typed_unit: units.Unit) -> KonkyoError:
        shown = digits(float(number))
        amount = f"{shown} {typed_unit.name}".strip()
        if number < 0 <= self.plausible[0]:
            return KonkyoError(f"{amount}: 負の値は使えません。", f"{amount} is negative")
        own = units.unit(self.unit)
        others = (units.unit(name) for name in _USUAL_UNITS if units.unit(name).dimension == own.dimension)
        meant = next((f"{shown} {u.name}" for u in others if self._is_plausible(number * units.factor(u, own))), "")
        low, high = (digits(limit) for limit in self.plausible)
        return KonkyoError(
            f"{amount} はありえない値です（{low}〜{high} {self.unit}）。" + (meant and f"{meant} ではありませんか。"),
            f"{amount} is not plausible ({low} to {f'{high} {self.unit}'.strip()})"
            + (meant and f": did you mean {meant}?"),
        )


def read_flag(typed: Any) -> bool:
    word = plain(typed).lower()
    if word not in _YES and word not in _NO:
        raise KonkyoError(
            f"「{plain(typed)}」は有無として読めません。有・無、または true・false と書いてください。",
            f"'{plain(typed)}' is neither yes nor no: write true or false",
        )
    return word in _YES


@dataclass(frozen=True, kw_only=True, eq=False)
class FlagSpec(Spec):
    type: ClassVar[str] = "flag"

    def _absent(self) -> Cond:
        return fact(None, *self.label, (self.path,))

    def _read(self, typed: Any) -> Cond:
        return fact(read_flag(typed), *self.label)


class Choice:
    """One of a field's options. `key` is None while it is unknown."""

    __slots__ = ("_answers", "key", "spec")

    def __init__(self, key: str | None, spec: "ChoiceSpec") -> None:
        self.key = key
        self.spec = spec
        self._answers: dict[tuple[str, ...], Cond] = {}

    @property
    def value(self) -> str:
        if self.key is None:
            raise Undecided((self.spec.path,))
        return self.key

    def is_(self, *keys: str) -> Cond:
        if keys not in self._answers:
            label, options = self.spec.label, [self.spec.options[key] for key in keys]
            self._answers[keys] = fact(
                None if self.key is None else self.key in keys,
                f"{label.ja}が{'または'.join(option.ja for option in options)}",
                f"{label.en}: {' or '.join(option.en for option in options)}",
                (self.spec.path,),
            )
        return self._answers[keys]


def _folded(word: object) -> str:
    return plain(word).lower().replace(" ", "").replace("_", "-")


@dataclass(frozen=True, kw_only=True, eq=False)
class ChoiceSpec(Spec):
    type: ClassVar[str] = "choice"
    options: Mapping[str, Text]
    spellings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    ambiguous: tuple[str, ...] = ()  # words that could mean two options, and so mean unknown

    def _absent(self) -> Choice:
        return Choice(None, self)

    def _read(self, typed: Any) -> Choice:
        word = _folded(typed)
        for key, label in self.options.items():
            if word in map(_folded, (key, *label, *self.spellings.get(key, ()))):
                return Choice(key, self)
        if word in map(_folded, self.ambiguous):
            return self.absent
        raise KonkyoError(
            f"「{plain(typed)}」は選択肢にありません: {'、'.join(f'{k}（{v.ja}）' for k, v in self.options.items())}",
            f"'{plain(typed)}' is not one of: {', '.join(self.options)}",
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class BarsSpec(Spec):
    type: ClassVar[str] = "bars"
    count: int | None = 1  # where none is written; None demands one
    spacing: str = ""  # the field that `@400` fills

    def _absent(self) -> Bars:
        return Bars(self.path, self.label, None)

    def _read(self, typed: Any) -> Bars:
        # Bars in block walls were spaced in cm, so 9φ@100 may well mean a metre.
        return Bars(self.path, self.label, *read_bars(typed, self.count, 200 if self.spacing else 50))


@dataclass(frozen=True, kw_only=True, eq=False)
class WordsSpec(Spec):
    type: ClassVar[str] = "words"

    def _absent(self) -> str:
        return ""

    def read(self, typed: Any) -> str:
        return typed if isinstance(typed, str) else "" if typed is None else plain(typed)


@dataclass(frozen=True, kw_only=True, eq=False)
class ParsedSpec(Spec):
    """A designation with a reader of its own, such as `Fc24`. The reader gets None where it is left out."""

    type: ClassVar[str] = "parsed"
    reader: Callable[[Any, Spec], Any]

    def _absent(self) -> Any:
        return self.reader(None, self)

    def _read(self, typed: Any) -> Any:
        return self.reader(typed, self)
