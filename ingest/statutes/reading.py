"""From a file's bytes to a statute's document."""

import re

from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from ..decoding import decode
from ..document import Document, WorkText
from .dating import date_of
from .heading import read_heading
from .limits import Refusal
from .numbering import KNOWN_TITLES, LAW_NUMBER, digest, law_number, squeeze
from .tree import Statute, finish, passages

_LAW_XML = re.compile(r"<(?:!DOCTYPE\s+)?(?:Law|law_data_response|DataRoot)[\s>/\[]")


def read_statute(name: str, data: bytes, work_id: str | None = None) -> Document | None:
    """The statute or notice that the bytes hold, or None where they hold some other text."""
    try:
        statute = _read(decode(data, name))
        return _document(name, statute, work_id) if statute else None
    except Refusal as refusal:
        raise KonkyoError(f"{name}: {refusal.cause.ja}", f"{name}: {refusal.cause.en}") from None


def _read(text: str) -> Statute | None:
    head = text[:4_000].lstrip()
    if head.startswith("<") and _LAW_XML.search(head):
        from .law_xml import read_xml

        return read_xml(text)
    if head.startswith("{") and '"law_full_text"' in text:
        raise Refusal(
            "e-Gov の JSON 形式は読み込めません。XML 形式（response_format=xml）で取得してください",
            "e-Gov's JSON format is not read; get the statute as XML (response_format=xml)",
        )
    if not (heading := read_heading(text)):
        return None
    from .law_text import read_text

    return heading[0] if read_text(*heading) else None


def _document(name: str, statute: Statute, work_id: str | None) -> Document:
    from .citations import link

    statute.title = statute.title or statute.law_number
    finish(statute, work_id or _work_id(statute))
    link(statute)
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
