"""The copy of an article that a commentary prints before explaining it."""

import re
from collections import Counter
from itertools import pairwise

from ..document import Passage
from .blocks import Block
from .lines import JAPANESE, Line, fold
from .outline import markers

_NOT_WORDS = re.compile(rf"[^{JAPANESE}0-9]+")
_SAME = 0.6  # of a line's pairs of characters; two scans of one sentence share about 0.9
_PATIENCE = 4  # lines of something else, such as a page's footnotes, inside a reprint


def _pairs(text: str) -> Counter[tuple[str, str]]:
    return Counter(pairwise(_NOT_WORDS.sub("", text)))


class Reprint:
    """Follows a reprint along the article's own passages, for nothing but the wording shows where it ends.

    Each pair of characters of the article matches once, so commentary that repeats a paragraph is not taken for it.
    """

    def __init__(self, text: str, originals: list[Passage]) -> None:
        own = [fold("\n".join(text[start:end] for start, end in passage.spans)) for passage in originals]
        own[0] = own[0].partition("\n")[2]  # without the heading
        self._left = [(passage, pairs) for passage, pairs in zip(originals, map(_pairs, own), strict=True) if pairs]
        self._at = -1
        self._misses = 0

    def original_of(self, line: Line) -> Passage | None:
        if self._misses > _PATIENCE:
            return None
        pairs = _pairs(line.plain)
        near = range(max(self._at, 0), min(self._at + 4, len(self._left)))
        shares = {at: (pairs & self._left[at][1]).total() / (pairs.total() or 1) for at in near}
        likely = [at for at, share in shares.items() if share >= _SAME]
        # A numbered line opens the next passage, even where the last one has the same words left over.
        if markers(line.plain) and len(likely) > 1 and likely[0] == self._at:
            del likely[0]
        if not likely:
            is_complete = self._at == len(self._left) - 1
            self._misses += _PATIENCE + 1 if is_complete else 1
            return None
        self._at = next(at for at in likely if shares[at] >= max(shares[at] for at in likely) - 0.15)
        self._misses = 0
        passage, left = self._left[self._at]
        left -= pairs
        return passage


def length_without_original(blocks: list[Block]) -> int:
    """How many blocks are the reprint, for a commentary that comes without the text that it explains.

    It runs for as long as its paragraphs count upward and its sentences go on.
    """
    count, last = 0, None
    for at, block in enumerate(blocks):
        if block.kind != "text":
            continue
        line, marker = block.line, markers(block.line.plain)
        if marker and marker[0].style == "1.":
            goes_on, count = marker[0].number > count and (count > 0 or at <= 1), marker[0].number
        elif line.is_bullet and not marker and not line.is_indented:
            goes_on, count = not last or last.is_bullet or count == 0, count + 1
        else:
            is_item = bool(marker) and count > 0 and (line.is_bullet or blocks[at - 1].kind != "figure")
            goes_on = not last or not last.ends_sentence or is_item or line.plain.startswith(("ただし", "ここに"))
        if not goes_on:
            return at
        last = line
    return len(blocks)
