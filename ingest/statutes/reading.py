"""From a file's bytes to a statute's document."""

import re

from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from ..decoding import decode
from ..document import Document, WorkText
from .dating import date_of
from .heading import read_heading
from .limits import MAX_BYTES, Refusal, require_at_most
from .numbering import KNOWN_TITLES, LAW_NUMBER, digest, iso_date, law_number, squeeze
from .tree import Statute, finish, passages

_LAW_XML = re.compile(r"<(?:!DOCTYPE\s+)?(?:Law|law_data_response|DataRoot)[\s>/\[]")


def read_statute(name: str, data: bytes, work_id: str | None = None, date: str | None = None) -> Document | None:
    """The statute or notice that the bytes hold, or None where they hold something else.

    `date` is the date of the text, where the user knows it better than the file does.
    """
    try:
        text = decode(data, name)
    except KonkyoError:
        return None
    try:
        statute = _read(text, len(data))
        return _document(name, statute, work_id, date) if statute else None
    except Refusal as refusal:
        raise KonkyoError(f"{name}: {refusal.cause.ja}", f"{name}: {refusal.cause.en}") from None


def _read(text: str, size: int) -> Statute | None:
    head = text[:4_000].lstrip()
    if head.startswith("<") and _LAW_XML.search(head):
        from .law_xml import read_xml

        require_at_most(size, MAX_BYTES, "バイト数", "bytes")
        return read_xml(text)
    if not (heading := read_heading(text)):
        return None
    from .law_text import read_text

    require_at_most(size, MAX_BYTES, "バイト数", "bytes")
    return heading[0] if read_text(*heading) else None


def _document(name: str, statute: Statute, work_id: str | None, date: str | None) -> Document:
    from .citations import link

    statute.title = statute.title or statute.law_number
    finish(statute, work_id or _work_id(statute))
    link(statute)
    if date:
        statute.stated_date = iso_date(date)
        if not statute.stated_date:
            raise Refusal(
                f"「{date}」は日付ではありません（例: 2025-12-01）", f"{date!r} is not a date, such as 2025-12-01"
            )
    date, note = date_of(statute)
    work = WorkText(statute.root.id, statute.title, date, is_statute=True, is_excerpt=statute.is_excerpt)
    warnings = [note, *statute.warnings] if note else statute.warnings
    return Document(name, statute.text, [work], passages(statute.root), warnings=warnings)


def _work_id(statute: Statute) -> str:
    if found := LAW_NUMBER.search(squeeze(statute.law_number)):
        return law_number(found).work_id
    if statute.title in KNOWN_TITLES:
        return KNOWN_TITLES[statute.title]
    if not statute.law_number:
        statute.warnings.append(
            Text(
                "法令番号がないため、題名から ID を作りました。同じ法令の別のファイルと揃えるには --id を指定してください。",
                "There is no law number, so the id comes from the title. Give --id to join it to another copy of the law.",
            )
        )
    return f"law-{digest(squeeze(statute.title))}"
