"""Numbers, dates and law numbers as statutes print them, and the work ids that follow from them."""

import datetime
import hashlib
import re
import unicodedata
from typing import NamedTuple

from ...ontology.numerals import kanji_integer

NUMBER = r"(?:[〇一二三四五六七八九十百千]{1,9}+|[0-9０-９]{1,6}+)"
IROHA = "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス"
ERAS = {
    "明治": ("meiji", 1867),
    "大正": ("taisho", 1911),
    "昭和": ("showa", 1925),
    "平成": ("heisei", 1988),
    "令和": ("reiwa", 2018),
}
YEAR = rf"({'|'.join(ERAS)})(元|{NUMBER})年"
DATE = re.compile(rf"{YEAR}({NUMBER})月({NUMBER})日")
LAW_NUMBER = re.compile(
    rf"{YEAR}(?:{NUMBER}月{NUMBER}日)?[）)]?[（(]?"
    rf"([一-鿿ァ-ヶー・、]{{0,80}}?(?:法律|令|規則|告示|条例|布告))第?({NUMBER})号"
)

Key = tuple[int, ...]  # 第六十二条の八 is (62, 8)

# These spellings are part of released ids: an entry that is added or changed renames a work.
_FORMS = {"省令": "ordinance", "府令": "ordinance", "告示": "notice", "規則": "rule", "条例": "bylaw"}
_ISSUERS = {
    "法律": "act",
    "政令": "cabinet-order",
    "勅令": "imperial-order",
    "建設": "moc",
    "国土交通": "mlit",
    "運輸": "mot",
    "厚生労働": "mhlw",
    "厚生": "mhw",
    "労働": "mol",
    "経済産業": "meti",
    "通商産業": "miti",
    "総務": "mic",
    "文部科学": "mext",
    "農林水産": "maff",
    "環境": "moe",
    "法務": "moj",
    "財務": "mof",
    "内閣": "cao",
    "消防庁": "fdma",
    "国家公安委員会": "npsc",
    "東京都": "tokyo",
}
_ACT = "law-showa25-act-201"
_NAMED_IDS = {
    "law-showa25-cabinet-order-338": "bsl-order",
    "law-heisei12-moc-notice-1355": "notice-1355",
    "law-heisei12-moc-notice-1454": "notice-1454",
    "law-heisei13-mlit-notice-1026": "notice-1026",
}
# Laws that are often printed or cited without their numbers.
KNOWN_TITLES = {
    "建築基準法": _ACT,
    "建築基準法施行令": "bsl-order",
    "建築基準法施行規則": "law-showa25-moc-ordinance-40",
    "建築物の耐震改修の促進に関する法律": "law-heisei7-act-123",
}


class LawNumber(NamedTuple):
    work_id: str
    year: int


def number(printed: str) -> int:
    """Reads a match of NUMBER, 元 (an era's first year) or nothing, which is 0."""
    return int(printed) if printed.isdecimal() else 1 if printed == "元" else kanji_integer(printed)


def key_of(label: str) -> Key:
    return tuple(number(part) for part in re.findall(NUMBER, label))


def key_text(key: Key) -> str:
    return "-".join(map(str, key))


def keys_between(first: Key, last: Key, limit: int) -> list[Key]:
    """The numbers that must lie strictly between two; none where there would be more than `limit`."""
    shared = 0
    while shared < min(len(first), len(last)) and first[shared] == last[shared]:
        shared += 1
    if shared == len(last):
        return []
    start = first[shared] + 1 if shared < len(first) else 2  # branches start at の二
    stop = last[shared] + (shared + 1 < len(last))
    return [(*last[:shared], n) for n in range(start, stop)] if stop - start <= limit else []


def squeeze(text: str) -> str:
    return "".join(text.split())


def first_date(text: str) -> str:
    """The first era date in the text, in ISO form; empty where there is none."""
    if not (found := DATE.search(squeeze(text))):
        return ""
    era, year, month, day = found.groups()
    try:
        return datetime.date(ERAS[era][1] + number(year), number(month), number(day)).isoformat()
    except ValueError:
        return ""


def iso_date(text: str) -> str:
    """Reads 2025-12-01, 2025/12/1, 20251201 and 令和7年12月1日; empty for anything else."""
    plain = unicodedata.normalize("NFKC", text).strip()
    if found := re.fullmatch(r"(\d{4})[-/](\d\d?)[-/](\d\d?)", plain) or re.fullmatch(r"(\d{4})(\d\d)(\d\d)", plain):
        try:
            return datetime.date(int(found[1]), int(found[2]), int(found[3])).isoformat()
        except ValueError:
            return ""
    return first_date(plain) if DATE.fullmatch(plain) else ""


def law_number(found: re.Match[str]) -> LawNumber:
    """For a match of LAW_NUMBER: 昭和二十五年法律第二百一号 is `law-showa25-act-201`."""
    era, year, issuer, serial = found.groups()
    slug = f"law-{ERAS[era][0]}{number(year)}-{_issuer_slug(issuer)}-{number(serial)}"
    return LawNumber(_NAMED_IDS.get(slug, slug), ERAS[era][1] + number(year))


def law_ids(era: str, year: str, issuer: str, serial: str, held: list[str]) -> tuple[str, ...]:
    """What a typed law number may mean. One that leaves out its year, or who gave a notice, is sought among `held`."""
    when = f"{ERAS[era][0]}{number(year)}" if era else r"[a-z]+\d+"
    slug = f"law-{when}-{'.+-notice' if issuer == '告示' else _issuer_slug(issuer)}-{number(serial)}"
    if era and issuer != "告示":
        return (_NAMED_IDS.get(slug, slug),)
    return tuple(_NAMED_IDS.get(other, other) for other in (*_NAMED_IDS, *held) if re.fullmatch(slug, other))


def _issuer_slug(issuer: str) -> str:
    if issuer in _ISSUERS:
        return _ISSUERS[issuer]
    body, form = issuer[:-2], _FORMS.get(issuer[-2:], "order")
    return f"{_ISSUERS.get(body.removesuffix('省')) or digest(issuer.replace('、', '・'))}-{form}"


def digest(words: str) -> str:
    """A stable stand-in for Japanese words in an id."""
    return hashlib.sha256(words.encode("utf-8", "replace")).hexdigest()[:8]
