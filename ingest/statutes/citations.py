"""Finds the references in a statute's provisions and works out the id that each names."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field
from itertools import accumulate

from ..document import Reference, Span
from .addresses import APPENDIX, ARTICLE, ITEM, PARAGRAPH, STEP, Address, Index
from .law_names import LawNames
from .limits import MAX_BRACKETS, MAX_DEPTH, MAX_REFERENCES, require_at_most
from .numbering import IROHA, LAW_NUMBER, NUMBER, law_number, number
from .tree import Node, Statute, scope_of

_BRANCH = rf"(?:[のノ](?!一(?![〇一二三四五六七八九十])){NUMBER}(?![分倍年月日割人]|以[上下内]))"
_NUMBERED = rf"第{NUMBER}(?:[条号編章節款目]{_BRANCH}{{0,6}}|項)"
_SUB = rf"(?:(?<![ァ-ヶー])[{IROHA}](?![ァ-ヶー])|[（(](?:[0-9０-９]{{1,2}}|[ivxｉ-ｘ]{{1,4}})[）)])"
_AFTER_SUB = (
    r"(?=に[掲規定よお該あ]|の[規場い式表]|及び|又は|から|まで|若しくは|並びに|を除く|、[ァ-ヶ（]|[（(][0-9０-９])"
)
_BARE = (
    rf"第{NUMBER}{_BRANCH}{{0,6}}(?=第|[、（(]|に|の[規表各]|で|を|から|まで|及び|又は|若しくは|並びに|各号|ただし書)"
)
_JOINT = re.compile(r"(?:まで)?(?:の規定)?(?:、|・|及び?|又は|又ハ|若しくは|若ハ|並びに|並ニ|から|乃至)|")
_ALIAS = re.compile(r"[。（(]以下[^「」。]{0,40}「([^「」]{1,30})」(?:という|と略す|ト称ス)")
_NARROWS = re.compile(r"[^（()）。]{0,200}(?:を除く|に限る|ヲ除ク|ニ限ル)")
_BORROWS = re.compile(r"準用(?:する。?|ス(?![ルべ])。?|し、)$")
_BORROWED = re.compile(r"(?:まで)?(?:(?:の規定|ノ規定)(?:[はをハヲ（中]|並びに|及び)|[はを]、?(?:これを)?準用)")
_RANGE_WORDS = ("から", "乃至")
# 第一号法定受託事務, 第七項症 and 第二号施行日 are terms; 様式第一号 is a form.
_TERM = re.compile("法定受託事務|施行日|様式|書式|被保険者|症")
_FORM = ("様式", "書式")
_TABLE_ROW = re.compile(
    r"(?:同表|別表第?.{0,6})?(?:[（(][ぁ-ん一二三四五六七八九十]{1,3}[）)]の?|[一二三四五六七八九十]の)[項欄]の?$"
)
_LOOK_BACK = 130


def _tokens(*, is_modern: bool, is_bare: bool) -> re.Pattern[str]:
    """In a katakana text ニ, ハ and ヲ after an item's number are particles, not sub-items."""
    start = (
        rf"(?P<relative>(?:前(?:各|{NUMBER})?|次|同|本|この)[条項号章節款])(?![例件約目])"
        rf"|(?:附則)?(?:別表(?:第{NUMBER}(?![条項号]){_BRANCH}{{0,6}})?|{_NUMBERED})"
        + (rf"|{_BARE}" if is_bare else "")
        + (rf"|{_SUB}{_AFTER_SUB}" if is_modern else "")
    )
    subs = rf"(?:(?<=[号{IROHA}）)二三四五六七八九十]){_SUB}){{0,10}}" if is_modern else ""
    return re.compile(
        rf"(?P<law>{LAW_NUMBER.pattern})|(?P<shown>[次左][のノ][表式図])"
        rf"|(?P<citation>(?P<steps>(?:{start})(?:{_NUMBERED}){{0,8}}{subs})(?:各号|各項|ただし書|但書|本文|前段|後段){{0,2}})"
        r"|(?P<open>[（(「])|(?P<close>[）)」])|(?P<stop>。)"
    )


_TOKENS = {
    (modern, bare): _tokens(is_modern=modern, is_bare=bare) for modern in (True, False) for bare in (True, False)
}


@dataclass(slots=True)
class _Mention:
    start: int
    end: int
    targets: list[Address | None]
    chain: int  # those of one list share a number
    is_plain: bool  # outside brackets and quotation marks
    borrows: bool = False


@dataclass(slots=True)
class _Frame:
    """What has been cited so far at one depth of brackets."""

    opened: int = -1
    is_quoted: bool = False
    last: Address | None = None
    end: int = -1  # of the last citation, with any brackets that follow it
    chain: int = 0
    same: dict[int, Address] = field(default_factory=dict)  # what 同条, 同項 and 同号 stand for
    law: str = ""
    introduces: str | None = None  # the law whose number or short name these brackets give


def link(statute: Statute) -> None:
    """Fills in each node's `references`."""
    require_at_most(
        sum(map(statute.text.count, "（(「）)」。")), MAX_BRACKETS, "括弧と句点の数", "brackets and full stops"
    )
    _require_few(sum(map(statute.text.count, "条項号")))
    linker = _Linker(statute)
    for node in statute.root.walk():
        if node.role != "contents":
            linker.read(node)


def _require_few(references: int) -> None:
    require_at_most(references, MAX_REFERENCES, "参照の数", "references")


class _Linker:
    def __init__(self, statute: Statute) -> None:
        self.statute = statute
        self.index = Index(statute.root, is_excerpt=statute.is_excerpt)
        self.names = LawNames(statute.title, statute.root.id)
        self.is_bare = any(node.role == "art" and "条" not in self.label(node) for node in statute.root.children)
        # Where lists repeat the law (法第六条及び法第七条), an article without one is this statute's own.
        repeated = len(re.findall("[条項号](?:、|及び|又は|並びに|若しくは)[法令]第", statute.text))
        self.repeats_law = repeated * 20 > len(re.findall("(?<![一-鿿])[法令]第", statute.text)) > 0
        self.main_aliases = self.names.aliases
        self.frames = [_Frame()]
        self.chains = 0
        self.count = 0

    def label(self, article: Node) -> str:
        head = self.statute.text[article.spans[0].start : article.body_start] if article.spans else "条"
        return head.replace(article.title, "")

    def read(self, node: Node) -> None:
        self.enter(node)
        pieces = self.pieces(node)
        words = "".join(self.statute.text[start:end] for start, end in pieces)
        starts = list(accumulate((end - start for start, end in pieces), initial=0))

        def place(offset: int) -> int:
            piece = bisect_right(starts, offset) - 1
            return pieces[piece].start + offset - starts[piece]

        for mention in self.scan(node, words):
            span = Span(place(mention.start), place(mention.end - 1) + 1)
            is_implied = words[mention.start : mention.end] in _RANGE_WORDS
            ids = dict.fromkeys(self.index.target(target, is_implied=is_implied) for target in mention.targets)
            if is_implied:
                ids.pop(None, None)
            relation = "borrows" if mention.borrows else "cites"
            node.references += [Reference(span, target, relation) for target in ids if target != node.id]

    def enter(self, node: Node) -> None:
        if node.role == "suppl":  # each amending law defines its own 新法 and 旧法
            self.names.aliases = dict(self.main_aliases)
        elif node.parent is self.statute.root:
            self.names.aliases = self.main_aliases
        outer = self.frames[0]
        self.frames = [_Frame() if node.role in ("art", "suppl") else _Frame(same=outer.same, law=outer.law)]

    def pieces(self, node: Node) -> list[Span]:
        """The stretches to read as one, leaving out the line breaks of wrapped text."""
        spans = node.body_spans()
        if not self.statute.joins_lines or node.rows:
            return spans
        lines = re.compile(r"\S(?:[^\n]*\S)?")
        return [Span(*line.span()) for start, end in spans for line in lines.finditer(self.statute.text, start, end)]

    def scan(self, node: Node, words: str) -> list[_Mention]:
        mentions: list[_Mention] = []
        sentence_start = 0
        law_at = (-1, "")  # where a law's number, or the brackets after its title, end
        tokens = _TOKENS[bool(re.search("[ぁ-ん]", words)), self.is_bare]
        for token in tokens.finditer(words):
            frame = self.frames[-1]
            if token["open"]:
                self.open(token, words)
            elif token["close"]:
                self.close(token)
                if frame.introduces is not None:
                    law_at = (token.end(), frame.introduces)
            elif token["stop"]:
                if len(self.frames) == 1:
                    _mark_borrowed(mentions[sentence_start:], words, token.end())
                    sentence_start = len(mentions)
            elif token["law"]:
                law_at = (token.end(), self.cite_law(token, words, mentions))
            elif token["shown"]:
                role = {"表": "table", "式": "eq", "図": "fig"}[token[0][-1]]
                shown = [Address(child.id) for child in node.children[:50] if child.role == role]
                self.add(mentions, token.start(), token.end(), list(shown if role == "table" else shown[:1]))
            else:
                self.cite(node, token, words, mentions, law_at[1] if law_at[0] == token.start() else None)
        _mark_borrowed(mentions[sentence_start:], words, len(words))
        return mentions

    def add(self, mentions: list[_Mention], start: int, end: int, targets: list[Address | None]) -> None:
        self.count += len(targets)
        _require_few(self.count)
        mentions.append(_Mention(start, end, targets, self.frames[-1].chain, len(self.frames) == 1))

    def open(self, token: re.Match[str], words: str) -> None:
        outer = self.frames[-1]
        if len(self.frames) > MAX_DEPTH:
            return
        inner = _Frame(token.start(), outer.is_quoted or token[0] == "「", same=dict(outer.same), law=outer.law)
        # 第七十四条（第一項を除く。） narrows the citation before it.
        if outer.end == token.start() and token[0] != "「" and _NARROWS.match(words, token.end()):
            inner.last, inner.end = outer.last, token.end()
        self.frames.append(inner)
        if alias := _ALIAS.match(words, token.start()):
            self.names.last = outer.law
            named = self.names.named(words[max(0, token.start() - _LOOK_BACK) : token.start()])
            if named:
                inner.introduces = outer.law = named[0]
                self.names.define(alias[1], named[0])

    def close(self, token: re.Match[str]) -> None:
        if len(self.frames) > 1:
            inner = self.frames.pop()
            outer = self.frames[-1]
            outer.same, outer.law = inner.same | outer.same, outer.law or inner.law
            if outer.end == inner.opened:
                outer.end = token.end()

    def cite_law(self, token: re.Match[str], words: str, mentions: list[_Mention]) -> str:
        found = LAW_NUMBER.fullmatch(token[0])
        assert found
        law, start = law_number(found).work_id, token.start()
        frames = self.frames[-1:]
        if self.frames[-1].opened + 1 == start > 0:
            before = words[max(0, start - 1 - _LOOK_BACK) : start - 1]
            length = self.names.learn(before, law)
            if before[: len(before) - length].endswith(("改正前の", "廃止前の")):
                law = ""
            frames = self.frames[-2:]
            frames[-1].introduces = law
        if alias := _ALIAS.match(words, token.end()):
            self.names.define(alias[1], law)
        for frame in frames:
            frame.law = law
        self.add(mentions, start, token.end(), [Address(law) if law else None])
        return law

    def cite(self, node: Node, token: re.Match[str], words: str, mentions: list[_Mention], law: str | None) -> None:
        frame, start = self.frames[-1], token.start()
        steps = STEP.findall(token["steps"][len(token["relative"] or "") :])
        before = words[max(0, start - _LOOK_BACK) : start]
        if _TERM.match(words, token.end()) or before.endswith(_FORM):
            return
        self.names.last = frame.law
        is_sub = token[0][0] in IROHA + "（("
        if law is None and not token["relative"] and not is_sub and (named := self.names.named(before)):
            law, start = named[0], start - named[1]
        joint = words[frame.end : start] if 0 <= frame.end <= start <= frame.end + 12 else "。"
        is_listed = bool(_JOINT.fullmatch(joint))
        if law is not None:
            frame.law = law
            targets = [Address(law).then(steps)]
        elif not token["relative"] and "号" in token[0] and "条" not in token[0] and _TABLE_ROW.search(before[-20:]):
            # A table's rows have no ids, so an item in one is cited as its table.
            in_appendix = self.index.address(node).upto(APPENDIX) if scope_of(node).role == "appendix" else Address("")
            targets = [frame.same.get(APPENDIX, in_appendix)]
        elif token["relative"]:
            targets = [address.then(steps) for address in self.relative(node, token["relative"], frame)]
        else:
            last = frame.last if is_listed and "の規定" not in joint else None
            targets = [self.unprefixed(node, steps, last, is_range=joint in _RANGE_WORDS)]
        if not is_listed:
            self.chains += 1
            frame.chain = self.chains
        if frame.is_quoted and law is None and not (is_listed and frame.last and frame.last.base):
            targets = [Address("")]  # words quoted from another provision count from there
        if joint in _RANGE_WORDS and frame.last and len(targets) == 1:
            self.add(mentions, frame.end, start, list(self.index.between(frame.last, targets[0])))
        self.add(mentions, start, token.end(), [target if target.base else None for target in targets])
        frame.last, frame.end = targets[-1], token.end()
        if not self.is_bare or frame.last.work != self.statute.root.id or "項" in token[0] or "号" in token[0]:
            frame.same = frame.same | {level: frame.last.upto(level) for level, _ in frame.last.steps}

    def relative(self, node: Node, word: str, frame: _Frame) -> list[Address]:
        level = Address("").then(STEP.findall(f"第一{word[-1]}")).steps[0][0]
        if word[0] == "同":
            return [frame.same.get(level, Address(""))]
        count = int(word[0] == "次")
        if word[0] == "前":
            count = None if word[1] == "各" else -(number(word[1:-1]) or 1)
        return self.index.neighbours(node, level, count) or [Address("")]

    def unprefixed(self, node: Node, steps: list[str], last: Address | None, *, is_range: bool) -> Address:
        """A citation that names no law goes on from the one before it in its list, or else from where it stands."""
        scope = scope_of(node)
        suppl = next((n for n in scope.lineage() if n.role == "suppl"), None)
        work = self.statute.root.id
        if steps[0] == "附則":
            is_foreign = last and last.base and last.work != work
            return (
                Address(last.work).then(steps)
                if last and is_foreign
                else Address(suppl.id if suppl else f"{work}/suppl1").then(steps[1:])
            )
        level = Address("").then(steps[:1]).steps[0][0]
        if last and last.steps and last.steps[-1][0] == APPENDIX and level >= ITEM:
            return last
        goes_on = level != ARTICLE or is_range or not (self.repeats_law or self.is_bare)
        if last and last.continues(level) and (goes_on or not last.steps):
            return last.then(steps)
        # A notice's 第一 is no 条, and enacting words cite the law that they rest on.
        if "条" in steps[0] and (self.is_bare or (node is self.statute.root and self.frames[-1].law)):
            return Address(self.frames[-1].law).then(steps)
        if level > ITEM:
            return self.index.sub_item(node, steps)
        if level in (PARAGRAPH, ITEM):
            return self.index.address(node).then(steps)
        # In an amending law's 附則, 第三条 is that law's own third article, which the file does not hold.
        if suppl and self.index.is_amending(suppl):
            return Address("")
        return self.index.division(node, steps) if level < ARTICLE else Address(work).then(steps)


def _mark_borrowed(mentions: list[_Mention], words: str, end: int) -> None:
    """In 「第五条の規定は、前項の場合に準用する。」 article 5 is borrowed, and 前項 only cited."""
    if not _BORROWS.search(words, max(0, end - 6), end):
        return
    ends = {mention.chain: mention.end for mention in mentions if mention.is_plain}
    for mention in mentions:
        if mention.is_plain:
            mention.borrows = bool(_BORROWED.match(words, _past_brackets(words, ends[mention.chain])))


def _past_brackets(words: str, start: int) -> int:
    start += 2 * words.startswith("まで", start)
    depth = 0
    for place, character in enumerate(words[start : start + 500], start):
        if not depth and character not in "（(":
            return place
        depth += (character in "（(") - (character in "）)")
    return start
