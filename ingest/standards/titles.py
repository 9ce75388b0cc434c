"""The works that have an id of their own, known by their titles, and the ids of all others."""

import re
import unicodedata
from typing import Literal, NamedTuple

from ..statutes.numbering import LAW_NUMBER, law_number
from .lines import Line

# 1条 and 1., as most standards; 1. and 2.1, as JIS; (1) running through the chapters; unnumbered headings.
Layout = Literal["articles", "decimal", "clauses", "paper"]


class Work(NamedTuple):
    id: str
    title: str
    date: str = ""
    layout: Layout = "articles"
    # For a title too plain to name one work: what must stand on its line or the next.
    beside: str = ""


KNOWN = (
    Work("block-1964", "補強コンクリートブロック造設計規準", "1964"),
    Work("formblock-1964", "型わくコンクリートブロック造設計規準", "1964"),
    Work("precast-1964", "組立鉄筋コンクリート造設計規準", "1964"),
    Work("wall-rc-1964", "壁式鉄筋コンクリート造設計規準", "1964"),
    Work("wall-lwc-1964", "壁式鉄筋軽量コンクリート造設計規準", "1964"),
    Work("curtain-1964", "コンクリートブロック帳壁構造設計規準", "1964"),
    Work("floor-1964", "プレキャストコンクリート組立床構造設計規準", "1964"),
    Work("lwc-1964", "鉄筋軽量コンクリート構造設計規準", "1964"),
    Work("masonry-1964", "組積造設計規準", "1964"),
    Work("fence-1964", "コンクリートブロックへい設計要領", "1964", "decimal"),
    Work("aids-1964", "計算用諸表", "1964", "decimal", "付4"),
    Work("jis-a5406", "空洞コンクリートブロック", "1961", "decimal", "JISA5406"),
    Work("jis-a5002", "構造用軽量コンクリート骨材", "1961", "decimal", "JISA5002"),
    Work("rc-2009", "鉄筋コンクリート構造計算規準 2009 改定案", "2008-07"),
    Work("ussr-1939", "ソ聯の鐵筋コンクリート標準示方書 (I. 設計の部)", "1939", "clauses"),
    Work("tsuboi-tomii", "學校およびアパート構造設計資料", "", "paper"),
)
ORDER = Work("bsl-order", "建築基準法施行令")
NOTICE = r"(?P<era>[昭平令])[和成]? ?(?P<year>\d{1,2}) ?年? ?(?P<ministry>建|国交|国土交通)(?:設?省)?告示?第? ?(?P<notice>\d{1,5}) ?号"
_IN_FULL = {"昭": "昭和", "平": "平成", "令": "令和", "建": "建設省", "国": "国土交通省"}
# The volume itself prints each of these both ways.
_VARIANTS = (("標準", "規準"), ("構造設計", "造設計"), ("空胴", "空洞"))
_TITLE = re.compile(r"(?:付?\d{1,2}\.?)?(?P<name>.+?)(?P<commentary>・?同?解説)?(?:\((?P<year>\d{4})改?\))?")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_STANDARD = re.compile(
    r"規準|基準|標準|規程|規定|規則|細則|指針|仕様書|示方書|要領|要綱|規格|マニュアル|ガイドライン|手引"
)
_EDITION = re.compile(r"(?:\([^()]*\)|・?同?解説|[\d年度月版改定訂案第.\-])*")


def _key(name: str) -> str:
    key = "".join(name.split())
    for variant, usual in _VARIANTS:
        key = key.replace(variant, usual)
    return key


_BY_TITLE = {_key(work.title): work for work in KNOWN}


def known_title(squeezed: str, next_line: str) -> tuple[Work, bool] | None:
    """The work that a line is the title of, and whether it heads the commentary. Another edition is another work."""
    title = _TITLE.fullmatch(squeezed) if len(squeezed) < 60 else None
    work = _BY_TITLE.get(_key(title["name"])) if title else None
    if not title or not work or work.beside not in squeezed + next_line:
        return None
    edition = _YEAR.search(next_line) if len(next_line) < 20 and not title["year"] else None
    year = title["year"] or (edition[0] if edition else "")
    return (work, bool(title["commentary"])) if work.date.startswith(year) else None


def cited_work(name: str) -> str:
    """The id of a standard that a text names. A title with no edition is not taken for the 2009 draft."""
    name = re.sub("・同解説$", "", name)
    work = _BY_TITLE.get(_key(name))
    return work.id if work else slug(name)


def notice_id(cited: re.Match[str]) -> str:
    """For a match of `NOTICE`: the id that the notice itself gets when it is read."""
    era, ministry = _IN_FULL[cited["era"]], _IN_FULL[cited["ministry"][0]]
    number = LAW_NUMBER.fullmatch(f"{era}{int(cited['year'])}年{ministry}告示第{int(cited['notice'])}号")
    assert number  # it was just spelled out
    return law_number(number).work_id


def slug(title: str) -> str:
    return re.sub(r"[\W_]+", "-", unicodedata.normalize("NFKC", title).casefold())[:80].strip("-")


def unseen_id(title: str) -> str:
    """A standard never comes by a known work's id through its title alone."""
    work_id = slug(title)
    is_taken = work_id.startswith(("law-", "notice-")) or any(work.id == work_id for work in (*KNOWN, ORDER))
    return f"standard-{work_id}" if is_taken else work_id


def find_title(front: list[Line]) -> tuple[Line | None, bool]:
    """The title among the lines before the first article, and whether it reads like a standard's.

    Of equally good lines the last is taken, so that lines added on top do not change the id.
    """
    short = [line for line in front if len(line.plain) <= 80 and not line.ends_sentence and slug(line.plain)]
    short = [line for line in short if not line.is_bullet and "\t" not in line.plain and line.plain[0] != "("]
    named = [line for line in short if _names_a_standard(line.squeezed)]
    top = [line for line in short if line.heading_level == 1]
    if best := [line for line in top if line in named[-20:]] or named:
        return best[-1], True
    worded = [line for line in short if not re.search(r"\d\d|年", line.plain)]
    return (top or worded or short or [None])[-1], False


def _names_a_standard(squeezed: str) -> bool:
    return any(_EDITION.fullmatch(squeezed, word.end()) for word in _STANDARD.finditer(squeezed))


def year_in(title: str) -> str:
    year = _YEAR.search(title)
    return year[0] if year else ""
