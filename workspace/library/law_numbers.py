"""A statute cited by its number: 平成12年建設省告示第1355号, H12建告1355, 昭和25年法律第201号."""

import re

from ...ontology.citations import normalise

_ERAS = {"明治": "m", "大正": "t", "昭和": "s", "平成": "h", "令和": "r"}
_SPELLINGS = {spelling: era for era, letter in _ERAS.items() for spelling in (era, era[0], letter)}
_ISSUERS = {
    "法": "法律",
    "政": "政令",
    "建告": "建設省告示",
    "国交告": "国土交通省告示",
    "国交省告示": "国土交通省告示",
}
_CITED = re.compile(
    rf"(?:(?P<era>{'|'.join(_SPELLINGS)})\.? ?(?P<year>\d{{1,2}}|元)年?(?:\d\d?月\d\d?日|(?:\.\d\d?){{2}})?)? ?"
    r"(?P<issuer>[一-鿿]{1,30}?) ?第? ?(?P<serial>\d{1,6})(?!\d) ?号?(?P<rest>.*)"
)


def by_law_number(typed: str, work_ids: list[str]) -> tuple[tuple[str, ...], str]:
    """The works that the opening words may number, and the words that follow."""
    cited = _CITED.fullmatch(normalise(typed[:200]))
    if not cited or not (cited["era"] or cited["issuer"].endswith(("告示", "告"))):
        return (), ""
    from ...ingest.statutes.numbering import law_ids

    issuer = _ISSUERS.get(cited["issuer"], cited["issuer"])
    return law_ids(_SPELLINGS.get(cited["era"], ""), cited["year"], issuer, cited["serial"], work_ids), cited["rest"]
