"""The date of a statute's text."""

import re

from ...ontology.text import Text
from .numbering import DATE, LAW_NUMBER, first_date, law_number, squeeze
from .tree import Node, Statute

# Only a sentence that brings the whole law into force on one day: with a proviso, part of it may be still to come.
_COMMENCES = re.compile(
    rf"(?:この[^、。（]{{1,3}}は、?|本[法令]ハ)(?:[^。、]*の日（)?(?P<day>{DATE.pattern})）?(?:から、?(?:これを)?施行する。|ヨリ之ヲ施行ス)"
)


def date_of(statute: Statute) -> tuple[str, Text | None]:
    """The date, and where the file does not state one, a note on what was done instead."""
    if statute.stated_date:
        return statute.stated_date, None
    supplements = [node for node in statute.root.children if node.role == "suppl"]
    dates = [*statute.amended, *(_date_of_supplement(node, statute.text) for node in supplements)]
    # Without its 附則, a consolidated text could be of any time since the law was made.
    if latest := max([*dates, statute.promulgated]) if dates else "":
        return latest, Text(
            f"本文の日付がファイルにありません。最新の附則・改正の記載から {latest} としました（推定）。",
            f"The file does not state the date of its text; {latest} is inferred from its latest 附則 or amendment.",
        )
    year = max((law_number(found).year for found in LAW_NUMBER.finditer(statute.text)), default=0)
    return "", Text(
        "本文の日付がファイルになく、附則からも分かりません。"
        + (f"引用する法令から {year} 年以降のものです。" if year else ""),
        "The file does not state the date of its text, and no 附則 gives one."
        + (f" It cites a law of {year}, so it is no older than that." if year else ""),
    )


def _date_of_supplement(suppl: Node, text: str) -> str:
    """The day on which it came into force, else the day on which its law was promulgated."""
    opening = next((node for node in suppl.walk() if node.body(text).strip()), suppl)
    found = _COMMENCES.fullmatch(squeeze(opening.body(text))[:600])
    return max(first_date(found["day"]) if found else "", first_date(suppl.title))
