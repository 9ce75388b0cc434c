"""What every reader makes of a file: its text, and the passages that divide it."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..ontology.text import Text

Kind = Literal["work", "section", "provision", "table", "equation", "figure", "symbol", "commentary", "example"]
Witness = Literal["text", "reprint", "quotation"]
Relation = Literal["cites", "borrows", "explains", "uses-symbol"]


class Span(NamedTuple):
    """Offsets into `Document.text`; `end` is exclusive."""

    start: int
    end: int


class Mark(NamedTuple):
    """A stretch that a draft strikes out or adds, with its `~~` or `<u>` delimiters."""

    span: Span
    kind: Literal["deleted", "new"]


class Reference(NamedTuple):
    """`target` is the id that the words name, held or not; None where no id can be made for them."""

    span: Span
    target: str | None
    relation: Relation = "cites"


@dataclass(slots=True)
class Passage:
    """One node as one document prints it. A reprint repeats an id with another `witness`."""

    id: str
    kind: Kind
    parent: str | None  # None for a work
    # Its own characters, without its children's. Several where a page break or a table cuts in;
    # none where it only holds others.
    spans: list[Span]
    title: str = ""  # the printed heading or caption
    witness: Witness = "text"
    deleted: bool = False  # struck out or repealed as a whole: never a rule
    # A table's cells as printed, padded to a rectangle: one row per printed line, one column per tab stop.
    printed_rows: list[list[str]] = field(default_factory=list)
    # The same grid with merged and ditto cells filled in.
    rows: list[list[str]] = field(default_factory=list)
    may_be_shifted: bool = False  # the file dropped its merged cells, so others may stand in the wrong column
    marks: list[Mark] = field(default_factory=list)
    references: list[Reference] = field(default_factory=list)
    # The starts of those spans that go on with a sentence which a page break or a table cut.
    rejoined: list[int] = field(default_factory=list)


@dataclass(slots=True)
class WorkText:
    """A work as one document holds it."""

    id: str
    title: str
    date: str = ""  # ISO, as precise as the document says; empty where it does not
    is_statute: bool = False
    is_excerpt: bool = False  # quoted inside another text, so any full text comes before it


@dataclass(slots=True)
class Document:
    name: str
    # Decoded, with \n line ends, and otherwise as printed. For XML, the text that its elements hold.
    text: str
    works: list[WorkText]
    passages: list[Passage]  # in reading order
    unplaced: list[Span] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    def text_of(self, passage: Passage) -> str:
        """A passage's own text, with its cut sentences whole again."""
        rejoined = set(passage.rejoined)
        pieces: list[str] = []
        for start, end in passage.spans:
            piece = self.text[start:end]
            if pieces and start in rejoined:
                pieces[-1] = pieces[-1].rstrip() + piece.lstrip()
            else:
                pieces.append(piece)
        return "\n".join(pieces)
