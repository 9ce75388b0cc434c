"""Which law the words before a citation name: 法, 同令, 都市計画法, or a title with its number."""

import re

from .numbering import KNOWN_TITLES

_RUN = re.compile(r"[一-鿿ァ-ヶー々]{1,60}$")
_ENDS_AS_A_LAW = ("法", "法律", "令", "規則", "条例", "告示", "条約", "規程")
_LONG_TITLE = re.compile(r"法律(?:施行(?:令|規則))?$|(?:関する|定める|関スル)(?:[政省府]令|規則|条例)$")
_PHRASE = re.compile(r"[^。（）()「」\s]{1,120}$")
_CITATION_BEFORE = re.compile(r"^.*[条項号](?:中|各号)?")
_SHORTEST_LONG_TITLE = 12
_MOST_NAMES = 1_000


def _shared_start(one: str, other: str) -> int:
    pairs = enumerate(zip(one, other, strict=False))
    return next((n for n, (ours, theirs) in pairs if ours != theirs), min(len(one), len(other)))


class LawNames:
    """What a statute has called each law so far. An unknown law is the empty id."""

    def __init__(self, title: str, work_id: str) -> None:
        self.work_id = work_id
        self.titles = {**KNOWN_TITLES, title: work_id, "本法": work_id, "本令": work_id}
        self.long_titles = {name[::-1]: law for name, law in self.titles.items() if _LONG_TITLE.search(name)}
        self.aliases: dict[str, str] = {}
        self.last = ""

    def define(self, alias: str, law: str) -> None:
        if alias in self.aliases or len(self.aliases) < _MOST_NAMES:
            self.aliases[alias] = law

    def learn(self, before: str, law: str) -> int:
        """Remembers the title that `before` ends with, and returns its length where that is clear."""
        if _LONG_TITLE.search(before[-12:]):
            # Where such a title starts cannot be told, so keep its whole phrase.
            if (phrase := _PHRASE.search(before)) and len(self.long_titles) < _MOST_NAMES:
                self.long_titles[phrase[0][::-1]] = law
            return 0
        if (run := self._run(before)) and run.endswith(_ENDS_AS_A_LAW):
            self.titles.setdefault(run, law)
            return len(run)
        return 0

    def named(self, before: str) -> tuple[str, int] | None:
        """The law that `before` ends by naming, and the name's length. None where it names no law."""
        if not before.endswith(_ENDS_AS_A_LAW) and not before.endswith(tuple(self.aliases)):
            return None
        run = self._run(before)
        if before.endswith(("この法律", "この政令", "この省令", "この規則", "この告示")):
            return self.work_id, 4
        if run in self.aliases:
            return self.aliases[run], len(run)
        if re.fullmatch("同(?:法|令|規則|告示|条例|省令)", run):
            return self.last, len(run)
        law, length = (
            self._long_title(before) if _LONG_TITLE.search(before[-12:]) else (self.titles.get(run, ""), len(run))
        )
        # The provision as it stood before an amendment is not the one that its id now names.
        is_former = before[: len(before) - length].endswith(("改正前の", "廃止前の", "改正前ノ", "従前の", "従前ノ"))
        return "" if is_former else law, length

    def _long_title(self, before: str) -> tuple[str, int]:
        backwards = before[::-1]
        ending = backwards[:_SHORTEST_LONG_TITLE]
        shared = [(_shared_start(backwards, name), name) for name in self.long_titles if name.startswith(ending)]
        longest = max((length for length, _ in shared), default=0)
        best = [name for length, name in shared if length == longest]
        laws = {self.long_titles[name] for name in best}
        # Two titles that only end alike differ straight after a の or a kanji.
        is_whole = longest >= _SHORTEST_LONG_TITLE and backwards[longest - 1] not in "のに" and len(laws) == 1
        if is_whole and not any(
            re.match("[一-鿿ァ-ヶ]", words[longest : longest + 1]) for words in (backwards, best[0])
        ):
            return laws.pop(), longest
        return "", 0

    @staticmethod
    def _run(before: str) -> str:
        """The closing run of kanji, which is a short title. In a katakana text the particles come off too."""
        if not (found := _RUN.search(before[-60:])):
            return ""
        run = _CITATION_BEFORE.sub("", found[0]) if not found[0].endswith(("条例", "条約")) else found[0]
        if not re.search("[ぁ-ん]", before):
            run = re.sub("^.*(?:[ノハニヲルテシキモ]|[及並又])", "", run)
        return run
