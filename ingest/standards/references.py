"""What a passage cites: 6条の2項, 表4, 前項, (15.1)式, another standard by its name."""

import re
from dataclasses import dataclass

from ...ontology.ids import lineage, work_of
from ...ontology.text import Text
from ..document import Passage, Reference, Span, WorkText
from ..statutes.numbering import KNOWN_TITLES
from .blocks import NUMBER
from .lines import INTEGER, integer
from .titles import KNOWN, NOTICE, ORDER, Layout, cited_work, notice_id
from .tree import Tree

_TITLES = "|".join(work.title for work in KNOWN if work.title.endswith("規準"))
_LIST = rf"{INTEGER}(?: ?[,、~～・] ?{INTEGER}){{0,8}}"
_START = r"(?<![\d.一二三四五六七八九十百千])"
_BY = "に[よ示規準]"
_TOKEN = re.compile(
    # The look-ahead spares trying every pattern at every character.
    r"(?=[「『補型組壁コプ鉄J昭平令建施同本前次第表図圖公式(\d一二三四五六七八九十])(?:"
    r"[「『](?P<quoted>[^「」『』\n]{2,40}(?:規準|基準|指針|仕様書|示方書|要領|規程)(?:・同解説)?)[」』]"
    rf"|(?P<title>{_TITLES})(?!・同解説|\s*\(\d{{4}})"
    r"|JIS ?(?P<jis>[A-Z] ?\d{4})(?: ?「[^「」\n]{2,40}」)?|(?P<jass>JASS ?\d{1,2})"
    rf"|{NOTICE}"
    r"|(?P<order>(?:建築基準法)?施[行工]令|(?<![一-鿿])令(?= ?第? ?\d))(?:\([^()\n]{1,30}\))?"
    r"|(?P<act>建築基準法)(?= ?第? ?\d+ ?条)"
    rf"|(?:第 ?|{_START})(?P<article>{INTEGER}) ?[条條](?!件)(?P<branches>(?: ?の ?{INTEGER}(?![\d一二三四五六七八九十]| ?[,、~～]? ?\d* ?[項号つ]))*)"
    r"(?: (?P<dotted>\d{1,2})\.(?!\d))?"
    r"|(?P<near_article>[本前次同])[条條](?![件項文])"
    rf"|前 ?(?P<preceding>{INTEGER}|各) ?(?P<preceding_unit>[項号])"
    r"|(?P<near>[本前次同])(?P<near_unit>[項号])(?!目)"
    rf"|(?:第 ?|{_START})(?P<numbers>{_LIST}) ?(?P<unit>[項号])(?!目)"
    rf"|(?P<series>表|[図圖])付? {{0,3}}-? ?(?P<number>{NUMBER})(?P<more>(?: ?[,、] ?{NUMBER}(?=[ ]?[,、)〕]|\s?[にのはおで参])){{0,8}})"
    r"|第 ?(?P<ordinal>\d{1,3}) ?(?P<ordinal_series>[表図圖])"
    rf"|公?式 ?\((?P<formula>{NUMBER})\)|\((?P<equation>{NUMBER})\)(?=(?: ?[、,] ?\({NUMBER}\)){{0,8}} ?式)(?: ?式)?"
    r"|\((?P<bracketed>\d{1,3})\)"
    rf"|{_START}(?P<decimal>\d{{1,2}}(?:\.\d{{1,2}}){{1,3}}|\d\.)(?=\*{{0,2}} ?(?:{_BY}|の[^\d\s]{{0,4}}(?:試験|養生|検査)"
    rf"|(?:[~～]|および)[ *]{{0,3}}\d\.\d{{1,2}}[ *]{{0,3}}{_BY}))"
    r")"
)
_LINK = re.compile(r"[\s」』の*]{0,6}")
_AND = re.compile(r"[\s*]{0,3}(?:[、,・]|および|及び|または|又は|ならびに|並びに|(?P<range>から|[~～]))[\s*]{0,3}")
# What may stand straight before an article's number: a title without its brackets, or "the former".
_TITLE_BEFORE = re.compile(
    r"(?<![ァ-ヶー一-鿿])(?![本同])([ァ-ヶー一-鿿]{6,40}(?:規準|基準|指針|仕様書))(?:・同解説)? ?の? ?$"
)
_FORMER = re.compile(r"旧(?:規準|基準)? ?$")
_OF_COMMENTARY = re.compile(r" ?の? ?解説")
_BORROWING = re.compile(r"[^。]{0,200}?準用")
_ACT = KNOWN_TITLES["建築基準法"]
_LONGEST_RANGE = 60
_MOST_REFERENCES = 100_000  # in one document, since ranges multiply them
_UNREAD = ("/contents", "/committee", "/colophon")


def link_references(folded: str, tree: Tree, works: list[WorkText], layouts: dict[str, Layout]) -> None:
    held = {node_id: passage for (node_id, _), passage in reversed(tree.passages.items())}
    in_order = dict.fromkeys(node_id for node_id, _ in tree.passages)
    articles = [node_id for node_id in in_order if re.fullmatch(r"[^/]+(?:/suppl\d+)?/art[^/]+", node_id)]
    order = _Order(held, articles, {node_id: at for at, node_id in enumerate(articles)}, tree.unnumbered)
    statutes = {work.id for work in works if work.is_statute} | {ORDER.id, _ACT}
    room = _MOST_REFERENCES
    for passage in tree.passages.values():
        if passage.deleted or passage.kind == "equation" or passage.id.endswith(_UNREAD):
            continue
        # A volume's prefaces hang from its first work, but speak of them all.
        is_shared = len(works) > 1 and passage.kind == "section" and passage.parent == work_of(passage.id)
        linker = _Linker(folded, passage, order, statutes, layouts.get(work_of(passage.id), "articles"), is_shared)
        for span in passage.spans:
            for token in _TOKEN.finditer(folded, *span):
                linker.read(token)
                if len(passage.references) > room:
                    tree.warnings.append(
                        Text(
                            f"{passage.id}: 参照が多すぎるため、ここから先はリンクしません。",
                            f"{passage.id}: too many references, so none are linked from here on.",
                        )
                    )
                    return
        room -= len(passage.references)


@dataclass(frozen=True, slots=True)
class _Order:
    held: dict[str, Passage]
    articles: list[str]
    positions: dict[str, int]
    unnumbered: set[str]

    def beside(self, article: str, step: int) -> str | None:
        at = self.positions.get(article, -2) + step
        is_there = 0 <= at < len(self.articles) and work_of(self.articles[at]) == work_of(article)
        return self.articles[at] if is_there else None


def _up_to(node_id: str, letters: str) -> str:
    """The id cut after its article (`art`), paragraph (`p`) or first item (`i`); empty where it has none."""
    found = re.match(rf".*?/{letters}\d[^/]*", node_id)
    return found[0] if found else ""


def _numbers(written: str) -> list[int]:
    numbers = [integer(number) for number in re.findall(INTEGER, written)]
    is_range = re.search("[~～]", written) and numbers[-1] - numbers[0] < _LONGEST_RANGE
    return list(range(numbers[0], numbers[-1] + 1)) if is_range else numbers


class _Linker:
    """Reads one passage's citations in turn: 「…規準」の7条, 4条3項および5項 each build on the one before."""

    def __init__(
        self, folded: str, passage: Passage, order: _Order, statutes: set[str], layout: Layout, is_shared: bool
    ) -> None:
        self._folded = folded
        self._passage = passage
        self._order = order
        self._statutes = statutes
        self._layout = layout
        self._is_shared = is_shared
        self._work = work_of(passage.id)
        home = passage.parent if passage.kind in ("table", "figure") else None
        self._home = (home or passage.id).replace("/commentary", "", 1)
        self._last = ""  # the last provision or work cited
        self._last_span = Span(-100, -100)
        self._last_count = 0  # how many references it made
        self._named_work = ""

    def read(self, token: re.Match[str]) -> None:
        gap = (self._last_span.end, token.start())
        narrows = bool(self._last) and gap[1] - gap[0] < 12 and bool(_LINK.fullmatch(self._folded, *gap))
        joined = _AND.fullmatch(self._folded, *gap) if self._last and gap[1] - gap[0] < 12 else None
        span = Span(*token.span())
        if work := self._work_named(token):
            self._named_work = work
            self._cite(span, [work])
        elif token["series"] or token["ordinal"] or token["formula"] or token["equation"]:
            self._cite_apart(token, work_of(self._last) if narrows else self._work)
        elif token["article"] and _FORMER.search(self._folded, max(span.start - 5, 0), span.start):
            self._passage.references.append(Reference(span, None))
        elif targets := self._provisions(token, narrows, bool(joined)):
            if joined and joined["range"]:
                targets = self._between(self._last, targets[0]) + targets
            elif narrows and targets[0].startswith(self._last + "/"):
                span = Span(self._last_span.start, span.end)
                del self._passage.references[len(self._passage.references) - self._last_count :]
            self._cite(span, targets)

    def _work_named(self, token: re.Match[str]) -> str:
        if name := token["quoted"] or token["title"]:
            return "" if "の概念" in name else cited_work(name)
        if token["jis"] or token["jass"]:
            return ("jis-" + token["jis"] if token["jis"] else "jass-" + token["jass"][4:]).replace(" ", "").lower()
        if token["notice"]:
            return notice_id(token)
        return ORDER.id if token["order"] else _ACT if token["act"] else ""

    def _provisions(self, token: re.Match[str], narrows: bool, is_joined: bool) -> list[str]:
        follows = narrows or is_joined
        if (self._is_shared and not follows) or self._layout == "paper":
            return []
        if token["article"]:
            return [self._article(token, follows)]
        if token["near_article"]:
            article = _up_to(self._last if token["near_article"] == "同" else self._home, "art")
            step = {"前": -1, "次": 1}.get(token["near_article"], 0)
            return list(filter(None, [self._order.beside(article, step) if step else article]))
        if token["near"] or token["preceding"]:
            return self._neighbours(token)
        if token["numbers"]:
            return self._numbered(token, follows)
        if token["decimal"]:
            work = work_of(self._last) if follows and self._last.startswith("jis-") else self._work
            target = f"{work}/art{token['decimal'].rstrip('.')}"
            if work != self._work:
                return [target]
            return [target] if self._layout == "decimal" and target in self._order.held else []
        if self._layout == "clauses":
            target = f"{self._work}/art{token['bracketed']}"
            return [target] if target in self._order.held else []
        parent = _up_to(self._last, "p") or _up_to(self._last, "art")
        is_item = (
            follows
            and parent
            and (narrows or "/i" in self._last)
            and not self._last.startswith(self._work + "/commentary")
        )
        target = f"{parent}/i{token['bracketed']}"
        return [target] if is_item and (target in self._order.held or "/p" in parent) else []

    def _article(self, token: re.Match[str], follows: bool) -> str:
        number, *branches = (integer(part) for part in re.findall(INTEGER, token["article"] + " " + token["branches"]))
        work = work_of(self._last) if follows else self._work
        if self._work in self._statutes and self._work != ORDER.id and not follows:
            work = self._named_work or work
        if not follows and (title := _TITLE_BEFORE.search(self._folded, max(token.start() - 50, 0), token.start())):
            work = cited_work(title[1])
        path = "art" + "-".join(map(str, (number, *branches)))
        if token["dotted"]:
            path += f"/p{token['dotted']}"
        elif len(branches) == 1 and f"{work}/{path}" not in self._order.held and work not in self._statutes:
            paragraph = f"art{number}/p{branches[0]}"  # a standard writes 8条の2 for the second paragraph
            path = paragraph if f"{work}/{paragraph}" in self._order.held else path
        own = _up_to(self._home, "suppl")
        return f"{own}/{path}" if own and not follows and self._home == f"{own}/{path}" else f"{work}/{path}"

    def _neighbours(self, token: re.Match[str]) -> list[str]:
        letter = "p" if (token["near_unit"] or token["preceding_unit"]) == "項" else "i"
        own = _up_to(self._last if token["near"] == "同" else self._home, letter)
        if not own:
            article = _up_to(self._home, "art")
            # After a clause's first sentence, 前項 means what the clause itself has said.
            is_opening = self._folded.find("。", self._passage.spans[0].start, token.start()) < 0
            is_clause = self._layout == "decimal" and token["near"] == "前" and is_opening
            return list(filter(None, [self._order.beside(article, -1)])) if is_clause else []
        stem, _, written = own.rpartition(letter)
        number = int(written)
        if token["near"]:
            numbers = [number + {"前": -1, "次": 1}.get(token["near"], 0)]
        else:
            count = _LONGEST_RANGE if token["preceding"] == "各" else integer(token["preceding"])
            numbers = range(max(number - min(count, _LONGEST_RANGE), 1), number)
        return [f"{stem}{letter}{number}" for number in numbers if number > 0]

    def _numbered(self, token: re.Match[str], follows: bool) -> list[str]:
        base = self._last if follows and _up_to(self._last, "art") else self._home
        if token["unit"] == "項":
            parent, letter = _up_to(base, "art"), "p"
        else:
            parent, letter = _up_to(base, "p") or _up_to(base, "art") or work_of(base), "i"
        targets = [f"{parent}/{letter}{number}" for number in _numbers(token["numbers"])]
        if not parent or not targets:
            return []
        if letter == "i":  # 号 also numbers journals and laws
            return targets if base is self._last or targets[0] in self._order.held else []
        return targets

    def _between(self, first: str, last: str) -> list[str]:
        ends = [re.fullmatch(r"(.*/[a-z]+(?:\d+\.)*)(\d{1,4})", node_id) for node_id in (first, last)]
        if not ends[0] or not ends[1] or ends[0][1] != ends[1][1]:
            return []
        return [f"{ends[0][1]}{number}" for number in range(int(ends[0][2]) + 1, int(ends[1][2]))[:_LONGEST_RANGE]]

    def _cite(self, span: Span, targets: list[str]) -> None:
        targets = [self._in_borrowed_work(target) for target in targets]
        self._last, self._last_span = targets[-1], span
        borrows = self._passage.kind == "provision" and _BORROWING.match(self._folded, span.end)
        if _OF_COMMENTARY.match(self._folded, span.end):
            targets = ["/commentary/".join(t.split("/", 1)) if "/" in t else f"{t}/commentary" for t in targets]
        is_heading = span.start - self._passage.spans[0].start < 8 and self._passage.kind != "commentary"
        own = set(lineage(self._passage.id)) if is_heading or len(targets) == 1 else {self._passage.id}
        targets = [t for t in targets if t not in own or (t != self._passage.id and "/" in t and not is_heading)]
        self._last_count = len(targets)
        self._passage.references += [Reference(span, target, "borrows" if borrows else "cites") for target in targets]

    def _in_borrowed_work(self, target: str) -> str:
        """An article that borrows from another standard goes on citing it without its name."""
        held = self._order.held
        if target in held or work_of(target) != self._work or not self._named_work or "/" not in target:
            return target
        candidates = [
            f"{self._named_work}/{target.partition('/')[2]}",
            _up_to(self._last, "art") + "/" + target.rpartition("/")[2],
        ]
        if _up_to(target, "art") == _up_to(self._home, "art"):
            candidates.reverse()
        return next((candidate for candidate in candidates if candidate in held), target)

    def _cite_apart(self, token: re.Match[str], work: str) -> None:
        if self._is_shared and work == self._work:
            return
        series = token["series"] or token["ordinal_series"]
        prefix = "table" if series == "表" else "fig" if series else "eq"
        first = token["number"] or token["ordinal"] or token["formula"] or token["equation"]
        # 「表1, 2」 lists two tables, but 「表1, 20 cm」 does not.
        more = [number for number in re.findall(NUMBER, token["more"] or "") if number.count(".") == first.count(".")]
        for number in (first, *more):
            own, explained = f"{work}/{prefix}{number}", f"{work}/commentary/{prefix}{number}"
            printed = [t for t in (own, explained) if t in self._order.held and t not in self._order.unnumbered]
            is_in_commentary = "." in number and ("/commentary" in self._passage.id or "/example" in self._passage.id)
            target = printed[0] if printed else explained if is_in_commentary else own
            if target != self._passage.id and (printed or number == first):
                is_ours = target in self._order.unnumbered
                self._passage.references.append(Reference(Span(*token.span()), None if is_ours else target))
