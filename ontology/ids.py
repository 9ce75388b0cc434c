"""Node ids, such as `block-1964/art5/p5`, and their IRIs."""

import re
from collections.abc import Iterator
from urllib.parse import quote, unquote

BASE = "https://konkyo.example/id/"
CELL = re.compile(r"r(\d+)c(\d+)")


def iri(node_id: str) -> str:
    return BASE + quote(node_id, safe="/:")


def id_of(node_iri: str) -> str:
    return unquote(node_iri.removeprefix(BASE))


def work_of(node_id: str) -> str:
    return node_id.partition("/")[0]


def lineage(node_id: str) -> Iterator[str]:
    """The id, then each shorter id up to its work."""
    while node_id:
        yield node_id
        node_id = node_id.rpartition("/")[0]


def is_within(node_id: str, ancestor: str) -> bool:
    return node_id == ancestor or node_id.startswith(ancestor + "/")


def split_cell(node_id: str) -> tuple[str, tuple[int, int] | None]:
    """A cell's table and its (row, column), counted from 1. Any other id comes back with None."""
    table, _, last = node_id.rpartition("/")
    cell = CELL.fullmatch(last)
    return (table, (int(cell[1]), int(cell[2]))) if cell else (node_id, None)


def natural_key(node_id: str) -> tuple[tuple[str, int], ...]:
    """Sorts art2 before art10."""
    return tuple((word, int(digits or -1)) for word, digits in re.findall(r"(\D*)(\d*)", node_id))
