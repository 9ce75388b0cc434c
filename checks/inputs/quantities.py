"""Reads a quantity as people type it: `1.8 m`, `１８０㎝`, `48.7㎡`, `135 kg/cm2`, `約2m`."""

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from ...ontology import units
from ...ontology.errors import KonkyoError

LONGEST = 100
_UNKNOWN = {
    *("", "-", "--", "---", "?", "~", "/", "null", "n/a", "unknown"),
    *("不明", "未確認", "未調査", "未測定", "未計測", "不詳", "未記入", "調査中", "確認不可", "測定不可", "測定不能"),
    *("確認できず", "確認できない", "確認不能", "未点検", "わからない", "分からない", "not known", "not measured"),
}
_DASHES = str.maketrans(dict.fromkeys("−–—―‐‑─", "-"))
_INVISIBLE = str.maketrans("", "", "\u200b\u200e\u200f\u2060\ufeff\ufe0e\ufe0f")
_QUANTITY = re.compile(
    r"(?P<about>約|およそ|概ね|おおむね|about|approx\.?|ca\.?|≈|≒)? ?"
    r"(?P<number>[-+]?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,2})?)(?:/(?P<divisor>[1-9]\d*))?"
    r" ?(?P<unit>.*?) ?(?P<roughly>程度|くらい|ぐらい|位|前後|ほど|弱|強)?"
)
_BOUND = re.compile(r"未満|以下|以上|以内|超|[<>≤≥≦≧]|\d\D{0,3}[~〜-] ?\d")
_UNIT_WORDS = {
    "平方メートル": "m2",
    "ミリメートル": "mm",
    "センチメートル": "cm",
    "メートル": "m",
    "平米": "m2",
    "センチ": "cm",
    "ミリ": "mm",
    "mpa": "n/mm2",
    "kpa": "kn/m2",
    "pa": "n/m2",
    "kgf": "kg",
    "tf": "t",
    "トン": "t",
    "°c": "degc",
    "°": "deg",
    "days": "day",
    "日": "day",
    "時間": "h",
    "分": "min",
    "cc": "ml",
}
_UNIT_WORD = re.compile("|".join(_UNIT_WORDS))
_CASED = {"n": "N", "kn": "kN", "l": "L", "ml": "mL", "degc": "degC"}
_COUNTERS = {"本", "個", "枚", "階", "段", "回", "箇所", "か所"}


class Quantity(NamedTuple):
    number: Fraction
    unit: units.Unit | None  # None: a bare number
    is_approximate: bool


def plain(typed: object) -> str:
    """What was typed, in half-width characters. Refuses what is no single, short value."""
    if isinstance(typed, bool):
        return str(typed).lower()
    if not isinstance(typed, str | int | float | Decimal):
        raise KonkyoError("値を1つだけ書いてください。", "expected a single value, not a list or a table")
    if (isinstance(typed, int) and abs(typed) > 10**LONGEST) or len(str(typed)) > LONGEST:
        raise KonkyoError(f"値が長すぎます（{LONGEST}字まで）。", f"the value is longer than {LONGEST} characters")
    # Folding would turn 10³ into 103 and 1½ into 11⁄2.
    guarded = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹¼-¾⅐-⅞①-⑳])", "^", str(typed).translate(_INVISIBLE))
    return " ".join(unicodedata.normalize("NFKC", guarded).translate(_DASHES).split())


def is_unknown(typed: object) -> bool:
    return typed is None or (isinstance(typed, str) and (plain(typed).lower() in _UNKNOWN or typed.strip() in "ーｰ"))


def read_unit(typed: str) -> units.Unit:
    name = _UNIT_WORD.sub(lambda word: _UNIT_WORDS[word[0]], plain(typed).lower()).replace("^", "")
    name = re.sub(
        r"(?<![a-z])(kn|n|kg|t)(?=[cm]?m(?![a-z]))",
        r"\1.",
        re.sub(r" ?[·・⋅*×-] ?| (?=[a-z])", ".", name.replace("/ ", "/")),
    )
    try:
        # MN·m, folded to lower case, must not pass for a small unit.
        return units.unit(re.sub(r"[a-z]+", lambda word: _CASED.get(word[0], word[0]), name.replace(" ", "")))
    except units.UnitError:
        raise KonkyoError(f"「{typed}」は単位として読めません。", f"'{typed}' is not a unit that can be read") from None


def read_quantity(typed: object) -> Quantity:
    text = plain(typed)
    if _BOUND.search(text) and not re.fullmatch(r"[-+]?[\d.]+[eE]-\d+", text):
        raise KonkyoError(
            f"「{text}」は範囲で、値が決まりません。測った値を書いてください。",
            f"'{text}' is a range, not a value: give the measured value",
        )
    match = _QUANTITY.fullmatch(text)
    if match and re.match(r",\d", match["unit"]):
        raise KonkyoError(
            f"「{text}」のコンマは小数点か区切りか決められません。小数点は . で書いてください。",
            f"the comma in '{text}' is not clear: write a decimal point as . and give one value",
        )
    if not match or re.match(r"[\d,.^/]", match["unit"]):
        raise KonkyoError(f"「{text}」は数値として読めません。", f"'{text}' is not a number")
    number = Fraction(Decimal(match["number"].replace(",", ""))) / int(match["divisor"] or 1)
    is_bare = not match["unit"] or match["unit"] in _COUNTERS
    unit = (units.ONE if match["unit"] else None) if is_bare else read_unit(match["unit"])
    return Quantity(number, unit, bool(match["about"] or match["roughly"]))


def is_bare_number(typed: str) -> bool:
    return bool((match := _QUANTITY.fullmatch(plain(typed))) and not match["unit"])


def with_unit(typed: str, unit: str) -> str:
    """Gives a bare number the unit of its column: `180程度` becomes `180 cm程度`. A cell's own unit stands."""
    match = _QUANTITY.fullmatch(text := plain(typed))
    if not match or match["unit"]:
        return typed
    return f"{text.removesuffix(match['roughly'] or '').rstrip()} {unit}{match['roughly'] or ''}"
