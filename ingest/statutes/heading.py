"""Tells a statute in text from anything else by its first lines, and reads its title, number and dates."""

import re
from itertools import islice

from .lines import article_marker, heading_marker, item_markers, line_at
from .numbering import DATE, ERAS, KNOWN_TITLES, LAW_NUMBER, NUMBER, YEAR, first_date, iso_date, squeeze
from .tree import Statute

_HEAD_CHARACTERS = 6_000
_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n(.*?)\n---[ \t]*\n", re.DOTALL)
_FIELD = re.compile(r"^[ \t]*(\w+)[ \t]*:(.*)$", re.MULTILINE)
_STATUTE_TITLE = re.compile(r"(?:法|法律|令|規則|条例|件|告示|典範)$")
_SUBORDINATE_TITLE = re.compile(r"(?:法律?施行(?:令|規則)|[政省府]令|関する法律|定める件|憲法)$")
_SELF_REFERENCE = re.compile(r"この(?:法律|政令|省令|府令|勅令|告示|条例|憲法)|本[法令][ハノニヲ]")
_ENACTS = re.compile(r"次のように(?:定め|制定|改正|指定)|制定する|この規則")
_ABOUT_A_STATUTE = re.compile(r"解説|逐条|手引|概要|ポイント|について$")
_EXCERPT = re.compile(r"\s*(?:[（(](?:抄|抜粋)[）)]|\s抄)$")
_UNDATED_NUMBER = re.compile(rf"[一-鿿・]{{1,40}}(?:告示|令)第{NUMBER}号")
_AMENDED = re.compile(r"[（(]?(?:最終|一部)?改正")
_IN_FORCE = re.compile(r"施行日|施行[）)]?$|現在[）)]?$")


def read_heading(text: str) -> tuple[Statute, int] | None:
    """The statute, as yet without provisions, and where its lines start."""
    statute = Statute(text=text, joins_lines=True)
    start = 0
    if front := _FRONT_MATTER.match(text[:_HEAD_CHARACTERS]):
        start = front.end()
        _read_fields(statute, {name.lower(): value.strip(" \t\"'") for name, value in _FIELD.findall(front[1])})
    head = _head(text[start : start + _HEAD_CHARACTERS])
    _read_title_and_number(statute, head)
    _read_dates(statute, head)
    if excerpt := _EXCERPT.search(statute.title):
        statute.title, statute.is_excerpt = statute.title[: excerpt.start()], True
    return (statute, start) if _is_statute(statute) else None


def _read_fields(statute: Statute, fields: dict[str, str]) -> None:
    def first(*names: str) -> str:
        return next((fields[name] for name in names if fields.get(name)), "")

    statute.title = first("title", "law_title")[:300]
    statute.law_number = first("law_num", "law_number", "lawnum")
    statute.promulgated = iso_date(first("publication_date", "promulgation_date"))
    statute.stated_date = iso_date(
        first("enforced_at", "enforcement_date", "amendment_enforcement_date", "last_updated")
    )


def _head(text: str) -> list[str]:
    """The lines before the first provision."""
    head: list[str] = []
    for words in islice(filter(None, (line_at(raw, 0).words for raw in text.split("\n"))), 60):
        if heading_marker(words) or article_marker(words, bare=False) or item_markers(words) or words == "目次":
            break
        if article_marker(words, bare=True):
            break
        head.append(words.lstrip("○◯〇●").strip())
    return head


def _read_title_and_number(statute: Statute, head: list[str]) -> None:
    """The number stands alone, or closes the title: one that is cited in a sentence is another law's."""
    title_lines: list[str] = []
    number = ""
    dates = [squeeze(line).strip("（()）") for line in head if DATE.fullmatch(squeeze(line).strip("（()）"))]
    for place, line in enumerate(head[:8]):
        plain = squeeze(line).removeprefix("法令番号").strip("（()）:：")
        found = LAW_NUMBER.search(plain)
        if (
            found
            and (found.end() == len(plain) or plain[found.end() :] in ("）抄", ")抄"))
            and not _AMENDED.match(plain)
        ):
            before = plain[: found.start()].rstrip("（(")
            if not before or place == 0:
                number = found[0]
                title_lines += filter(None, [before])
        elif _UNDATED_NUMBER.fullmatch(plain) and dates:
            number = dates[0] + plain
        elif plain not in dates and line not in title_lines:
            title_lines.append(line)
        if number:
            title_lines = title_lines or [line for line in head[place + 1 :] if _STATUTE_TITLE.search(line)][:1]
            break
    if not number or len(title_lines) > 4 or any("。" in line for line in title_lines):
        number, title_lines = "", head[:1]
    # A title ends at the first line that can end one; before that it is wrapped.
    ends = [n for n, line in enumerate(title_lines) if _STATUTE_TITLE.search(_EXCERPT.sub("", line))]
    is_short = bool(ends) and len(title_lines[ends[0]]) < 30
    statute.title = statute.title or "".join(title_lines[: ends[0] + 1] if is_short else title_lines)[:300]
    statute.law_number = statute.law_number or number
    statute.promulgated = statute.promulgated or first_date(number)


def _read_dates(statute: Statute, head: list[str]) -> None:
    era = ""  # of the entry before, in a list of amendments
    for line in map(squeeze, head):
        if _AMENDED.match(line) or (era and re.match(f"同|{YEAR}", line)):
            named = re.search(YEAR, line)
            era = named[1] if named else era or next(iter(ERAS))
            statute.amended += filter(None, [first_date(re.sub("^同", era, line))])
            continue
        era = ""
        if len(line) < 40 and _IN_FORCE.search(line):
            statute.stated_date = statute.stated_date or first_date(line)


def _is_statute(statute: Statute) -> bool:
    title = statute.title
    if title in KNOWN_TITLES:
        return True
    if _ABOUT_A_STATUTE.search(title):
        return False
    has_number, has_title = bool(LAW_NUMBER.search(squeeze(statute.law_number))), bool(_STATUTE_TITLE.search(title))
    if has_number == has_title:
        return has_number
    words = statute.text[:200_000].replace("\n", "")
    if has_number:
        return bool(_SELF_REFERENCE.search(words) or _ENACTS.search(words))
    # 設計法 and 施工規則 end as a statute's title does. A statute calls itself one in its first or last lines.
    is_named = re.search(rf"(?:^|\s|\*)(?:{_SELF_REFERENCE.pattern})", statute.text[:200_000])
    return bool(_SUBORDINATE_TITLE.search(title) or is_named)
