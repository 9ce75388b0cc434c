"""Where a citation points, as steps from a work, and the steps between one provision and its neighbours."""

import re
import unicodedata
from typing import NamedTuple

from .limits import MAX_RANGE
from .lines import item_markers
from .numbering import IROHA, NUMBER, Key, key_of, key_text, keys_between
from .tree import DIVISIONS, PROVISIONS, Node, scope_of

_ROLES = (*DIVISIONS.values(), "appendix", *PROVISIONS)
APPENDIX, ARTICLE, PARAGRAPH, ITEM = range(len(DIVISIONS), len(_ROLES))  # sub-items are the levels after these
_LEVELS = {**{word: level for level, word in enumerate(DIVISIONS)}, "条": ARTICLE, "項": PARAGRAPH, "号": ITEM}
STEP = re.compile(rf"附則|(?:別表)?第{NUMBER}[{''.join(_LEVELS)}]?(?:[のノ]{NUMBER})*|別表|[{IROHA}]|[（(]\w+[）)]")


class Address(NamedTuple):
    base: str  # a work or a 附則; empty where it cannot be told
    steps: tuple[tuple[int, Key], ...] = ()

    @property
    def work(self) -> str:
        return self.base.partition("/")[0]

    def upto(self, level: int) -> "Address":
        return Address(self.base, tuple(step for step in self.steps if step[0] <= level))

    def continues(self, level: int) -> bool:
        """Whether a citation that starts at `level` can go on from this one: 第五条及び第二項 cannot."""
        return not self.steps or level <= ARTICLE or self.steps[-1][0] >= level - 1 - (level == ITEM)

    def then(self, words: list[str]) -> "Address":
        base, steps = self
        for word in words:
            if word == "附則":
                base, steps = base and f"{self.work}/suppl1", ()
                continue
            level, key = _step(word)
            # Articles are numbered through the whole work, not within a chapter.
            kept = (s for s in steps if s[0] < level and (level < APPENDIX or s[0] >= APPENDIX) and level != ARTICLE)
            steps = (*kept, (level, key))
        return Address(base, steps)


def _step(word: str) -> tuple[int, Key]:
    if word.startswith("別表"):
        return APPENDIX, key_of(word) or (1,)
    if word.startswith("第"):
        return next((level for unit, level in _LEVELS.items() if unit in word), ARTICLE), key_of(word)
    marker = next(iter(item_markers(word)), None)
    depth = {"kana": 1, "(digit)": 2}.get(marker.style if marker else "", 3)
    return ITEM + depth, marker.key if marker else (0,)


def _plain(label: str) -> str:
    return unicodedata.normalize("NFKC", label)


class Index:
    """One statute's provisions, by id and by neighbour."""

    def __init__(self, root: Node, *, is_excerpt: bool) -> None:
        self.root = root
        self.is_excerpt = is_excerpt
        self.nodes = {node.id: node for node in root.walk()}
        self.series: dict[tuple[Node, str], list[Node]] = {}
        self.places: dict[Node, int] = {}
        for node in root.walk():
            if node.parent and node.role in _ROLES:
                series = self.series.setdefault(self._series_key(node), [])
                self.places[node] = len(series)
                series.append(node)

    @staticmethod
    def _series_key(node: Node) -> tuple[Node, str]:
        parent = node.parent or node
        return scope_of(parent) if node.role == "art" else parent, node.role

    def is_amending(self, suppl: Node) -> bool:
        return suppl.id != f"{self.root.id}/suppl1" or "号" in suppl.title

    def id_of(self, address: Address) -> str:
        node_id = address.base
        for level, key in address.steps:
            step = f"{node_id}/{_ROLES[min(level, ITEM)]}{key_text(key)}"
            # An only paragraph has no id of its own.
            if not (step.endswith("/p1") and node_id in self.nodes and step not in self.nodes):
                node_id = step
        return node_id

    def address(self, node: Node) -> Address:
        """Of the provision or division that holds the node."""
        scope = scope_of(node)
        inside = list(node.lineage())[: -len(list(scope.lineage()))]
        chain = [n for n in inside if n.role in PROVISIONS] or [n for n in inside if n.role in _ROLES]
        steps: list[tuple[int, Key]] = []
        for each in reversed(chain):
            level = _ROLES.index(each.role)
            steps.append((max(level, steps[-1][0] + 1) if steps else level, each.key))
        return Address(scope.id, tuple(steps))

    def neighbours(self, node: Node, level: int, count: int | None) -> list[Address]:
        """The provision itself for 0, the next for 1, the n before it for -n, and all before it for None."""
        holders = [n for n in node.lineage() if n.role == _ROLES[level]]
        if not holders:
            return [self.address(node).upto(ARTICLE)] if count == 0 and level == PARAGRAPH else []
        here = holders[-1]  # 号 is the outermost item
        series, place = self.series[self._series_key(here)], self.places[here]
        if count is None:
            return [self.address(n) for n in series[max(0, place - MAX_RANGE) : place]]
        if not count:
            return [self.address(here)]
        found = series[place + 1 : place + 2] if count > 0 else series[max(0, place + count) : place]
        if not here.key:
            return [self.address(n) for n in found]
        keys = sorted([here.key, *(n.key for n in found if n.key)])
        if len(found) == abs(count) and keys[-1][0] - keys[0][0] <= abs(count):
            return [self.address(n) for n in found]
        # An extract leaves provisions out, so its neighbour in print is not the one that is meant.
        base, steps = self.address(here)
        numbers = [here.key[0] + 1] if count > 0 else range(max(1, here.key[0] + max(count, -MAX_RANGE)), here.key[0])
        return [Address(base, (*steps[:-1], (level, (n,)))) for n in numbers]

    def target(self, address: Address | None, *, is_implied: bool) -> str | None:
        """None for a provision that this statute should hold and does not: no link is better than a wrong one."""
        if not address:
            return None
        node_id = self.id_of(address)
        if address.work != self.root.id or node_id in self.nodes or self.is_excerpt:
            return node_id
        # An amending law's 附則 is printed in extract.
        is_left_out = "/suppl" in address.base and self.id_of(address.upto(ARTICLE)) not in self.nodes
        return node_id if is_left_out and not is_implied else None

    def sub_item(self, node: Node, words: list[str]) -> Address:
        """イ or （１） alone is in the nearest list that has one."""
        for holder in node.lineage():
            for child in self.series.get((holder, "i"), [])[: len(IROHA)]:
                if _plain(child.label) == _plain(words[0]):
                    return self.address(child).then(words[1:])
        return Address("")

    def division(self, node: Node, words: list[str]) -> Address:
        """第二節 alone is in this chapter."""
        holder = next((n for n in node.lineage() if n.role in DIVISIONS.values()), self.root)
        here = (
            self.address(holder) if holder.id.partition("/")[2].startswith(_ROLES[:APPENDIX]) else Address(self.root.id)
        )
        return (Address(self.root.id) if words[0].startswith("別表") else here).then(words)

    def between(self, first: Address, last: Address) -> list[Address]:
        """What 「…から…まで」 takes in besides its ends."""
        if not (first.base and first.base == last.base and first.steps and last.steps):
            return []
        start, end = (self.nodes.get(self.id_of(address)) for address in (first, last))
        if start in self.places and end in self.places and self._series_key(start) == self._series_key(end):
            series = self.series[self._series_key(start)]
            return [self.address(n) for n in series[self.places[start] + 1 : self.places[end]][:MAX_RANGE]]
        (level, low), (other_level, high) = first.steps[-1], last.steps[-1]
        if first.steps[:-1] != last.steps[:-1] or level != other_level:
            return []
        return [Address(first.base, (*first.steps[:-1], (level, key))) for key in keys_between(low, high, MAX_RANGE)]
