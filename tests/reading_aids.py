"""Look-ups that the tests of the readers share."""

from collections import Counter
from functools import cache

from konkyo.ingest.reading import read_document


class Read:
    """A document, with its passages by id."""

    def __init__(self, data, name="copy.txt", work_id=None):
        self.document = read_document(name, data.encode() if isinstance(data, str) else data, work_id)
        self.passages = {(p.id, p.witness): p for p in self.document.passages}

    def __call__(self, node_id, witness="text"):
        return self.passages[node_id, witness]

    def text(self, node_id, witness="text"):
        return self.document.text_of(self(node_id, witness))

    def lines(self, node_id, witness="text"):
        """The numbers of the lines that the passage's own text stands on."""
        text = self.document.text
        return {
            text.count("\n", 0, start) + 1 + offset
            for start, end in self(node_id, witness).spans
            for offset, line in enumerate(text[start:end].split("\n"))
            if line.strip()
        }

    def targets(self, node_id, relation="cites", witness="text"):
        return [r.target for r in self(node_id, witness).references if r.relation == relation]


@cache
def read_file(path):
    return Read(path.read_bytes(), path.name)


def assert_sound(document):
    """Ids are unique, each parent is there, and each printed character is in one passage or is unplaced."""
    keys = Counter((p.id, p.witness) for p in document.passages)
    assert [key for key, count in keys.items() if count > 1] == []
    ids = {p.id for p in document.passages}
    assert {p.parent for p in document.passages} - ids == {None}
    assert {work.id for work in document.works} == {p.id for p in document.passages if p.kind == "work"}
    position = 0
    for start, end in sorted([*document.unplaced, *(span for p in document.passages for span in p.spans)]):
        assert position <= start <= end
        assert not document.text[position:start].strip()
        position = end
    assert not document.text[position:].strip()
    for passage in document.passages:
        assert passage.spans == sorted(passage.spans), passage.id
        assert set(passage.rejoined) <= {span.start for span in passage.spans}
        assert [len(row) for row in passage.rows] == [len(row) for row in passage.printed_rows]
        assert len({len(row) for row in passage.rows}) <= 1
