"""Folds spellings together for search: widths, old kanji, kana, and the variants of technical terms."""

import re
import unicodedata
from functools import cache

# Old forms that the jōyō tables leave out.
_MORE_OLD_KANJI = {"龜": "亀", "彎": "湾", "强": "強", "熔": "溶", "鎔": "溶", "塡": "填", "剝": "剥", "兩": "両"}
_SMALL_KANA = dict(zip("ぁぃぅぇぉっゃゅょ", "あいうえおつやゆよ", strict=True))
# The first spelling stands for the others. They are applied to text and query alike.
_SPELLINGS = (
    "控壁 控え壁 ひかえ壁 扣壁",
    "控柱 控え柱",
    "臥梁 がりよう ガリョウ 臥りよう",
    "塀 へい 屏",
    "剪断 せん断 セン断",
    "梁間 はり間 張り間 張間",
    "桁行 けた行 桁行き けた行き",
    "梁 はり ばり",
    "充填 てん充 充てん 填充",
    "かぶり 被り",
    "あばら筋 肋筋 肋鉄筋 スターラップ スタラップ",
    "帯筋 帯鉄筋 フープ筋 フープ",
    "軒高 軒の高さ 軒高さ",
    "継手 継ぎ手",
    "隅角 ぐう角",
    "挿入 そう入",
    "まぐさ 楣",
    "コンクリート 混凝土",
    "平家 平屋",
    "型枠 型わく",
    "および 及び",
    "または 又は",
    "ただし 但し",
    "こえる 超える 越える",
    "座屈 坐屈",
    "れんが 煉瓦",
    "たわみ 撓み",
    "ねじり 捩り 捩じり",
    "亀裂 き裂",
    "ひび割れ ひびわれ",
    "根入 根入れ",
    "引張 引張り 引っ張り",
    "組立 組立て 組み立て",
    "釣合 つり合い 釣り合い 釣合い つりあい",
    "帳壁 張壁",
    "打込 打込み 打ち込み",
    "折曲 折曲げ 折り曲げ",
    "埋込 埋込み 埋め込み",
)
_ENGLISH = {
    **{"story": "storey", "stories": "storey", "meter": "metre", "meters": "metre", "center": "centre"},
    # A question names the dimension that a rule gives by its adjective.
    **{"high": "height", "tall": "height", "thick": "thickness", "deep": "depth", "wide": "width"},
    **{"apart": "spacing", "interval": "spacing", "intervals": "spacing", "rebar": "bar", "rebars": "bar"},
}
_MARKUP = re.compile(r"\\[A-Za-z]+|</?[a-z]{1,4} ?/?>")
# 。 is kept, so that a hit can be traced to its sentence.
_SEPARATOR = re.compile(r"[^\w。]+|_+")
_SPACE_IN_JAPANESE = re.compile(r" (?![a-z0-9])|(?<![a-z0-9]) ")
_WORD = re.compile(r"[a-z]{4,}")
_RUN = re.compile(r"[a-z]+|[0-9]+|[^a-z0-9 。]+")
_KANJI = re.compile(r"[^\x00-\u30ff]")


@cache
def _letters() -> dict[int, str]:
    import joyokanji

    kanji = "".join(map(chr, range(0x4E00, 0xA000)))
    pairs = zip(kanji, joyokanji.convert(kanji), strict=True)
    return str.maketrans({**{old: new for old, new in pairs if old != new}, **_MORE_OLD_KANJI, **_SMALL_KANA})


@cache
def _spellings() -> tuple[re.Pattern[str], dict[str, str], dict[int, str]]:
    groups = [group.translate(_letters()).split() for group in _SPELLINGS]
    standard = {spelling: group[0] for group in groups for spelling in group}
    hiragana = {code: chr(code - 0x60).translate(_letters()) for code in range(ord("ァ"), ord("ヶ") + 1)}
    return re.compile("|".join(sorted(standard, key=len, reverse=True))), standard, hiragana


def modern_letters(text: str) -> str:
    """NFKC, today's kanji and full-size hiragana. It turns 10³ into 103: read no number from the result."""
    return unicodedata.normalize("NFKC", text).translate(_letters())


@cache
def _stem(word: str) -> str:
    word = _ENGLISH.get(word, word)
    word = re.sub(r"ies$", "y", word)
    word = re.sub(r"(?<=ss)es$|(?<![su])s$", "", word)
    word = re.sub(r"(?<=...)(?:ement|ing|ed|e)$", "", word)
    return re.sub(r"(?<=..)([bdgmnprt])\1$", r"\1", word)


def fold(text: str) -> str:
    pattern, standard, hiragana = _spellings()
    text = _SEPARATOR.sub(" ", _MARKUP.sub("", modern_letters(text)).lower())
    text = pattern.sub(lambda match: standard[match[0]], _SPACE_IN_JAPANESE.sub("", text))
    return _WORD.sub(lambda match: _stem(match[0]), text.translate(hiragana))


def runs(folded: str) -> list[str]:
    """Its English words, its numbers, and the stretches of Japanese between them."""
    return _RUN.findall(folded)


def tokens(folded: str) -> str:
    """What the index holds: words, and overlapping pairs of Japanese characters."""
    return " ".join(
        run if run.isascii() or len(run) == 1 else " ".join(map(str.__add__, run, run[1:])) for run in runs(folded)
    )


def kanji_in(folded: str) -> str:
    """Tokens for terms of one character, such as 塀."""
    return " ".join(sorted(set(_KANJI.findall(folded))))
