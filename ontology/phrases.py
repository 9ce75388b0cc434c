"""Finds a quoted phrase in printed text, whatever its spacing, markup and numerals, and reads the number in it."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from .folding import modern_letters
from .numerals import ARABIC, ARABIC_SPACED, KANJI, value_of

# Each number folds to one character, so that 十五 and 15 have the same shape.
_NUMBER, _SOUGHT, _ANY = "\ue000", "\ue001", "\ue002"
_COMPOUND = f"{_NUMBER}(?:(?:/|分の){_NUMBER}|×{_NUMBER}-?{_NUMBER})?"
_SIGNS = {
    **dict.fromkeys(("、", "､"), ","),
    **dict.fromkeys(("。", "｡"), "."),
    **dict.fromkeys("−–—―‐‑", "-"),
    **dict.fromkeys("〃″“”", '"'),
    **dict.fromkeys(("・", "･", "⋅", r"\cdot"), "·"),
    **dict.fromkeys(("≦", r"\le", r"\leq", r"\leqq", r"\leqslant"), "≤"),
    **dict.fromkeys(("≧", r"\ge", r"\geq", r"\geqq", r"\geqslant"), "≥"),
    **dict.fromkeys(("ϕ", "Φ", "ø", "∅", r"\varphi"), "φ"),
    **dict.fromkeys(("~", "〜", "～", r"\sim"), "~"),
    **dict.fromkeys("〔［【", "["),
    **dict.fromkeys("〕］】", "]"),
    **{r"\times": "×", r"\sqrt": "√", r"\pm": "±", r"\circ": "°", r"\ell": "l", r"\lambda": "λ", r"\varepsilon": "ε"},
    **{r"\min": "min", r"\max": "max", r"\sum": "Σ", r"\div": "÷", r"\lt": "<", r"\gt": ">", "⁄": "/"},
    **dict.fromkeys("$^_*＊{}\\&|`#", ""),
}
_SCRIPT = re.compile(r"[\^_] ?(?:\{[^{}]{0,40}\}|[0-9])|<su[bp]>[^<]{0,40}|(?<=[mｍ])[23２３](?![\d.])")
_POWER = re.compile(r"(?<![mｍ])(?<![mｍ]\})\^ ?(?:\{[^{}]{0,40}\}|[0-9])")
_IDIOM = re.compile(r"一[般体部端定様辺方つ]|十分(?!の)|三角|四[周角辺]")
_UNIT_WORDS = {
    "ミリメートル": "mm",
    "センチメートル": "cm",
    "メートル": "m",
    "平方ミリメートル": "mm2",
    "平方センチメートル": "cm2",
    "平方メートル": "m2",
    "立方メートル": "m3",
    "パーセント": "%",
    "ニュートン": "N",
    "キロニュートン": "kN",
    "キログラム": "kg",
    "粍": "mm",
    "糎": "cm",
    "米": "m",
    "瓩": "kg",
}
_UNIT_TERM = rf"(?:[mc]?m{_NUMBER}?|k?N|kg|%)"
_UNIT = re.compile(
    rf"{'|'.join(_UNIT_WORDS)}|(?:{_UNIT_TERM}|[tg](?=/))(?:[/·]{_UNIT_TERM})*(?:(?<={_NUMBER})|(?![A-Za-z]))"
)


# Some copies of a statute print this in the place of a table or a formula.
OMITTED = re.compile(r"[<＜（(](?:表|図|式|一覧|別表|様式)略[>＞）)]")


class Found(NamedTuple):
    """Offsets into the printed text. `unit` is the one printed after a number, and ends at `unit_end`."""

    start: int
    end: int
    values: tuple[Fraction, ...] = ()  # more than one where the print can be read in two ways: -3, 2×10⁵
    unit: str = ""
    unit_end: int = 0


@cache
def _tokeniser(spaced_thousands: bool) -> re.Pattern[str]:
    number = f"{ARABIC_SPACED if spaced_thousands else ARABIC}|{KANJI}"
    dropped = r"\s+|~~|</?[a-z]{1,4} ?/?>|\\[,;:! ]|\\(?:begin|end)\{\w+\}"
    return re.compile(rf"(?P<number>{number})|(?P<bar>\}}\s*\{{(?!\}}))|(?P<dropped>{dropped})|\\[A-Za-z]+|.", re.S)


@cache
def _sign(token: str) -> str:
    if token in _SIGNS:
        return _SIGNS[token]
    if len(token) == 1:
        return modern_letters(token).replace(" ", "")
    try:
        case = "CAPITAL" if token[1].isupper() else "SMALL"
        return unicodedata.lookup(f"GREEK {case} LETTER {token[1:].upper()}")
    except KeyError:
        return ""  # \frac, \text, \left and the like only lay a formula out


class Printed:
    """A text folded for comparison. `skip` lists the stretches that are struck out."""

    def __init__(self, text: str, skip: Iterable[tuple[int, int]] = (), spaced_thousands: bool = True) -> None:
        self.text = text
        for start, end in skip:
            text = text[:start] + "\n" * (end - start) + text[end:]
        scripts = {offset for match in _SCRIPT.finditer(text) for offset in range(*match.span())}
        self._powers = {offset for match in _POWER.finditer(text) for offset in range(*match.span())}
        self.atoms: list[str | Fraction] = []
        self.spans: list[tuple[int, int]] = []
        self._scripts: set[int] = set()
        for match in _tokeniser(spaced_thousands).finditer(text):
            if match.lastgroup == "number":
                if match.start() in scripts:
                    self._scripts.add(len(self.atoms))
                self._add(value_of(match[0]), match)
            elif match.lastgroup != "dropped":
                for char in "/" if match.lastgroup else _sign(match[0]):
                    if char in "0123456789":  # from ² or ㎡
                        self._scripts.add(len(self.atoms))
                        self._add(Fraction(char), match)
                    else:
                        self._add("?" if char == _NUMBER else char, match)
        self.shape = "".join(atom if isinstance(atom, str) else _NUMBER for atom in self.atoms)

    def _add(self, atom: str | Fraction, match: re.Match[str]) -> None:
        self.atoms.append(atom)
        self.spans.append(match.span())

    def find(self, quote: str, printed: str | None = None) -> list[Found]:
        """Each place of the quote's `{}`. That is a number, unless `printed` says what stands there."""
        sought = None if printed is None else Printed(printed).atoms
        pattern, numbers = "", []
        for atom in Printed(_with_placeholders(quote)).atoms:
            if atom == _SOUGHT and sought is None:
                pattern += f"(?P<sought>{_COMPOUND})"
            elif atom == _SOUGHT:
                pattern += f"(?P<sought>{''.join(_literal(part, numbers) for part in sought or ())})"
            else:
                pattern += _COMPOUND if atom == _ANY else _literal(atom, numbers)
        if "(?P<sought>" not in pattern or pattern == "(?P<sought>)":
            return []
        places: dict[int, Found] = {}
        for match in re.finditer(f"(?={pattern})", self.shape):
            if all(self.atoms[match.start(f"n{index}")] == value for index, value in enumerate(numbers)):
                first, last = match.span("sought")
                # The 1 of 5分の1 is no second place.
                places.setdefault(last, self._number(first, last) if sought is None else self._words(first, last))
        return list(places.values())

    @property
    def has_digits(self) -> bool:
        return bool(self.numbers(kanji=False))

    def numbers(self, *, kanji: bool = True, join_fractions: bool = True, powers: bool = False) -> list[Found]:
        """Its numbers in order, without subscripts. The 一 of 一般 is none."""
        found: list[Found] = []
        last = 0
        for first, (atom, (start, _)) in enumerate(zip(self.atoms, self.spans, strict=True)):
            if isinstance(atom, str) or (first in self._scripts and not (powers and start in self._powers)):
                continue
            if first >= last and (self.text[start].isdecimal() or (kanji and not _IDIOM.match(self.text, start))):
                compound = re.compile(_COMPOUND if join_fractions else _NUMBER).match(self.shape, first)
                last = compound.end() if compound and self._is_one_number(first, compound.end()) else first + 1
                found.append(self._number(first, last))
        return found

    def _is_one_number(self, first: int, last: int) -> bool:
        return "×" not in self.shape[first:last] or (self.atoms[first + 2] == 10 and last - 1 in self._scripts)

    def _words(self, first: int, last: int) -> Found:
        start = self.spans[first][0] if first < len(self.spans) else len(self.text)
        return Found(start, self.spans[last - 1][1] if last > first else start)

    def _number(self, first: int, last: int) -> Found:
        last = last if self._is_one_number(first, last) else first + 1
        shape = self.shape[first:last]
        left, *rest = (atom for atom in self.atoms[first:last] if isinstance(atom, Fraction))
        if "×" in shape:
            values = [left * Fraction(10) ** (min(int(rest[1]), 99) * (-1 if "-" in shape else 1)), left]
        elif rest:
            above, below = (left, rest[0]) if "/" in shape else (rest[0], left)
            values = [above / below] if below else []
        else:
            values = [left]
        if self.shape[first - 1 : first] == "-":
            values += [-value for value in values]
        start, end = self.spans[first][0], self.spans[last - 1][1]
        unit = _UNIT.match(self.shape, last)
        if unit and isinstance(power := self.atoms[unit.end() - 1], Fraction) and power not in (2, 3, 4):
            unit = _UNIT.match(self.shape, last, unit.end() - 1)  # the next number, not a power of the unit
        if not unit:
            return Found(start, end, tuple(values))
        name = "".join(map(str, self.atoms[last : unit.end()])).replace("·", ".")
        return Found(start, end, tuple(values), _UNIT_WORDS.get(name, name), self.spans[unit.end() - 1][1])


def _literal(atom: str | Fraction, numbers: list[Fraction]) -> str:
    if isinstance(atom, str):
        return re.escape(atom)
    numbers.append(atom)
    return f"(?P<n{len(numbers) - 1}>{_NUMBER})"


def _with_placeholders(quote: str) -> str:
    # LaTeX writes a subscript before its letter as {}_w.
    marks = list(re.finditer(r"\{\}(?![_^])", quote)) or list(re.finditer(r"\{\}", quote))
    if marks:
        quote = quote[: marks[0].start()] + _SOUGHT + quote[marks[0].end() :]
    return quote.replace("{*}", _ANY)
