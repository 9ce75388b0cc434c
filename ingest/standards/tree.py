"""The passages of one document while it is read, and the ids of what is printed apart from the running text."""

from collections import Counter
from dataclasses import dataclass, field

from ...ontology.text import Text
from ..document import Kind, Passage, Span, Witness
from .blocks import Block
from .lines import Line
from .tables import filled, rectangular

_PREFIXES = {"table": "table", "equation": "eq", "figure": "fig"}
_MAX_CELLS = 100_000


@dataclass(slots=True)
class Tree:
    text: str
    passages: dict[tuple[str, Witness], Passage] = field(default_factory=dict)
    warnings: list[Text] = field(default_factory=list)
    # Tables and equations that we numbered. A text that cites such a number means something else.
    unnumbered: set[str] = field(default_factory=set)
    _last: Passage | None = None
    _cut: set[tuple[str, Witness]] = field(default_factory=set)
    _counts: Counter[str] = field(default_factory=Counter)

    def get(self, node_id: str, witness: Witness = "text") -> Passage | None:
        return self.passages.get((node_id, witness))

    def node(self, node_id: str, kind: Kind, parent: str | None, title: str = "", witness: Witness = "text") -> Passage:
        """The passage with this id, made if it is new."""
        if (node_id, witness) not in self.passages:
            self.passages[node_id, witness] = Passage(node_id, kind, parent, [], title, witness)
        return self.passages[node_id, witness]

    def next_id(self, stem: str) -> str:
        self._counts[stem] += 1
        return f"{stem}{self._counts[stem]}"

    def put(self, passage: Passage, *lines: Line) -> None:
        for line in lines:
            if passage is self._last and self._adjoins(passage.spans[-1], line):
                passage.spans[-1] = Span(passage.spans[-1].start, line.end)
            else:
                passage.spans.append(Span(line.start, line.end))
            self._last = passage
        self._cut.discard((passage.id, passage.witness))

    def _adjoins(self, span: Span, line: Line) -> bool:
        return span.end <= line.start and not self.text[span.end : line.start].strip()

    def put_prose(self, passage: Passage, line: Line) -> None:
        """Like `put`, and notes where the line finishes a sentence that was cut."""
        if self.is_cut(passage):
            passage.rejoined.append(line.start)
            self._last = None
        self.put(passage, line)
        if line.is_cut:
            self._cut.add((passage.id, passage.witness))

    def is_cut(self, passage: Passage) -> bool:
        return (passage.id, passage.witness) in self._cut

    def end_sentence(self, passage: Passage) -> None:
        self._cut.discard((passage.id, passage.witness))

    def put_apart(self, block: Block, node_id: str, parent: str | None, witness: Witness = "text") -> Passage:
        """A table, equation or figure. A figure printed in several parts is one passage."""
        assert block.kind in ("table", "equation", "figure")
        if block.kind != "figure" and self.get(node_id, witness):
            self.warnings.append(
                Text(f"{node_id}: 同じ番号が2度使われています。", f"{node_id}: the same number is printed twice.")
            )
            node_id = self.next_id(f"{node_id}-again")
        passage = self.node(node_id, block.kind, parent, block.title, witness)
        if len(block.rows) * max(map(len, block.rows), default=0) > _MAX_CELLS:
            self.warnings.append(
                Text(
                    f"{node_id}: 表が大きすぎるため、文字として保持します。",
                    f"{node_id}: too large a table, kept as text.",
                )
            )
        elif block.rows:
            passage.printed_rows = rectangular(block.rows)
            passage.rows = filled(passage.printed_rows, bool(block.number))
        self.put(passage, *block.lines)
        return passage

    def put_footnote(self, block: Block, owner: Passage) -> None:
        self.put(self.node(self.next_id(f"{owner.id}/note"), "section", owner.id, "", owner.witness), *block.lines)


def printed_id(block: Block, namespace: str) -> str:
    return f"{namespace}/{_PREFIXES[block.kind]}{block.number}"


def assign_ids(tree: Tree, blocks: list[Block], namespace: str) -> dict[int, str]:
    """The id of each table, equation and figure, by where it starts.

    One with no number takes the number that is missing between its neighbours; else it counts on from the highest
    whole number printed, so that it can take no other's.
    """
    ids: dict[int, str] = {}
    for kind, prefix in _PREFIXES.items():
        series = [block for block in blocks if block.kind == kind]
        numbers = [int(block.number) if block.number.isdecimal() else 0 for block in series]
        printed, highest = set(numbers), max(numbers, default=0)
        for block, before, after in zip(series, [0, *numbers], [*numbers[1:], 0], strict=False):
            if block.number:
                node_id = printed_id(block, namespace)
            elif before and after == before + 2 and before + 1 not in printed:
                node_id = f"{namespace}/{prefix}{before + 1}"
            else:
                highest += 1
                node_id = f"{namespace}/{prefix}{highest}"
                tree.unnumbered.add(node_id)
            ids[block.line.start] = node_id
    return ids
