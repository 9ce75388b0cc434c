"""From a file's bytes to a `Document`, whatever its style."""

import re

from ..ontology.errors import KonkyoError
from .decoding import decode, is_misread, lost_characters, other_encoding
from .document import Document
from .standards import read_known_standard, read_unseen_standard
from .statutes import read_statute

_WORK_ID = re.compile(r"\w[\w.\-]{0,99}")


def read_document(name: str, data: bytes, work_id: str | None = None) -> Document:
    """The style is told from the content; `name` only labels the result and any error."""
    if work_id is not None and not _WORK_ID.fullmatch(work_id):
        raise KonkyoError(
            f"{name}: ID {work_id!r} は使えません。文字、数字、「-」、「.」で100字以内にしてください。",
            f"{name}: {work_id!r} cannot be an id. Use up to 100 letters, digits, '-' and '.'.",
        )
    text = decode(data, name)
    document = (
        read_known_standard(name, text, work_id)
        or read_statute(name, data, work_id)
        or read_unseen_standard(name, text, work_id)
    )
    if document is None and is_misread(data, text):
        raise other_encoding(name)
    if document is None:
        raise KonkyoError(
            f"{name}: 規準や法令として読めません。「第1条」「1条」のような条の見出しが見つかりません。",
            f"{name}: is not a standard or a statute: it has no article headings such as 第1条 or 1条.",
        )
    document.warnings += lost_characters(text)
    return document
