"""Numbers as Japanese documents print them: 2.2, ２．２, 二・二, 十五, 1,200."""

import re
from fractions import Fraction

_DIGITS = {char: value for value, char in enumerate("〇一二三四五六七八九")}
_POWERS = {"十": 10, "百": 100, "千": 1000}
KANJI_INTEGER = "[〇一二三四五六七八九十百千][〇一二三四五六七八九十百千万]{0,23}"
_PLAIN_KANJI = "[〇一二三四五六七八九]"
_GROUPED = "(?:[1-9１-９]D{0,2}(?:SD{3}(?!D)){1,4}|D{1,24})(?:[.．·]D{1,24})?".replace("D", "[0-9０-９]")
ARABIC = _GROUPED.replace("S", r"(?:[,，]|\{,\}|\\,| (?=0))")
# Older print sets thousands apart with a space, which may as well stand between two numbers.
ARABIC_SPACED = _GROUPED.replace("S", r"(?:[,，]|\{,\}|\\[, ]| )")
KANJI = (
    rf"(?:{_PLAIN_KANJI}{{1,3}}(?:[、，]{_PLAIN_KANJI}{{3}}(?!{_PLAIN_KANJI})){{1,4}}|{KANJI_INTEGER})"
    rf"(?:[・．]{_PLAIN_KANJI}{{1,24}})?"
)


def kanji_integer(written: str) -> int:
    """十五, 千三百五十五 or, digit by digit, 二四〇."""
    total = group = digits = 0
    for char in written:
        if char in _DIGITS:
            digits = digits * 10 + _DIGITS[char]
        elif char in _POWERS:
            group, digits = group + (digits or 1) * _POWERS[char], 0
        else:
            total, group, digits = total + (group + digits or 1) * 10_000, 0, 0
    return total + group + digits


def value_of(written: str) -> Fraction:
    """The value of a match of `ARABIC` or `KANJI`."""
    whole, *decimals = re.split("[.．·・]", re.sub(r"[,，、{}\\ ]", "", written))
    read = int if whole.isdecimal() else kanji_integer
    return read(whole) + sum((Fraction(read(part), 10 ** len(part)) for part in decimals), Fraction(0))
