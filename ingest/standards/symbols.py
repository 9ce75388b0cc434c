"""Definitions of symbols, and the links to them from the formulas that use them."""

import re
from bisect import bisect_left
from collections import defaultdict

from ..document import Passage, Reference, Span
from .lines import JAPANESE, Line

_DEFINITION = re.compile(
    rf"(?:(?:記号|ここ[にで]),?、? *)?((?:[^{JAPANESE}:。]|及(?= )){{1,60}}?) ?:.{{0,60}}?[{JAPANESE}]"
)
_GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon theta kappa lambda mu nu xi rho sigma tau phi psi omega".split(),  # noqa: SIM905
        "αβγδεθκλμνξρστφψω",
        strict=True,
    )
)
_TOKEN = re.compile(
    r"\\(?:text|mathrm|begin|end)\{[^{}]{0,80}\}|<[/a-z]{1,6}>"
    r"|(?:(?:\{\})?_(?P<prefix>\w) ?)?(?P<base>\\[A-Za-z]{1,20}|[A-Za-zα-ω])"
    r"(?P<index>'?(?:_(?:\{[^{}]{1,12}\}|[A-Za-z0-9]))?'?)"
)
_MATH = re.compile(r"\$\$?[^$\n]{1,2000}\$\$?")
# Outside formulas only a letter with an index, or a Greek one, is surely a symbol.
_BARE = re.compile(r"(?<![\w\\$])(?:[A-Za-z](?=_)|[α-ω])(?:_(?:\{[^{}]{1,12}\}|[A-Za-z0-9]))?'?(?![A-Za-z])")


def defined_symbol(line: Line) -> str:
    """The symbol that a line such as `b : 幅` defines, or nothing."""
    match = _DEFINITION.match(line.plain)
    if not match or re.match(r"\(?\w{1,3}\)|\d|\*|~~", match[1]) or not match[1].strip():
        return ""
    return match[1].replace("$", "").strip()


def _keys(title: str) -> list[str]:
    names = re.split(r"[,、及]", title.partition("=")[0])
    spelled = (re.sub(r"\\([A-Za-z]+)", lambda command: _GREEK.get(command[1], command[0]), name) for name in names)
    return [re.sub(r"[\s{}]", "", name).lstrip("_") for name in spelled]


def link_symbols(folded: str, passages: list[Passage]) -> None:
    """For one work. A use means the next definition in its provision, else the last in its article, else the list's."""
    by_id = {passage.id: passage for passage in passages}
    definitions: dict[tuple[str, str], list[Passage]] = defaultdict(list)
    for symbol in passages:
        if symbol.kind == "symbol" and symbol.parent:
            is_general = "".join(by_id[symbol.parent].title.split()) in ("記号", "記號")
            for scope in ("",) if is_general else {symbol.parent, _article(symbol.parent)}:
                for key in _keys(symbol.title):
                    definitions[scope, key].append(symbol)
    if not definitions:
        return
    for passage in passages:
        if passage.kind not in ("provision", "equation", "table") or passage.deleted:
            continue
        home = passage.id if passage.kind == "provision" else passage.parent or ""
        linked: set[str] = set()
        for span, keys in _uses(folded, passage):
            symbol = next(filter(None, (_definition(definitions, home, key, span.start) for key in keys)), None)
            if symbol and symbol.id not in linked:
                linked.add(symbol.id)
                passage.references.append(Reference(span, symbol.id, "uses-symbol"))


def _article(node_id: str) -> str:
    return "/".join(node_id.split("/")[:2])


def _definition(definitions: dict[tuple[str, str], list[Passage]], home: str, key: str, at: int) -> Passage | None:
    for scope in (home, _article(home), ""):
        if found := definitions.get((scope, key)):
            after = bisect_left(found, at, key=lambda symbol: symbol.spans[0].start)
            if scope == home:
                return found[min(after, len(found) - 1)]
            return found[max(after - 1, 0)] if scope else found[0]
    return None


def _uses(folded: str, passage: Passage) -> list[tuple[Span, list[str]]]:
    """Each symbol in the passage, with its spellings: with a leading index, and without."""
    uses: list[tuple[Span, list[str]]] = []
    for start, end in passage.spans:
        for formula in _MATH.finditer(folded, start, end):
            for token in _TOKEN.finditer(folded, *formula.span()):
                if token["base"]:
                    key = _keys(token["base"] + token["index"])[0]
                    uses.append((Span(*token.span()), [(token["prefix"] or "") + key, key]))
        uses += [(Span(*bare.span()), _keys(bare[0])) for bare in _BARE.finditer(folded, start, end)]
    return sorted(uses)
