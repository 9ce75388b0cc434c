"""Definitions of symbols, and the links to them from the formulas that use them."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator

from ...ontology.ids import lineage
from ..document import Passage, Reference, Span
from .lines import JAPANESE, Line

# After the symbol comes a colon or a dash, or the question mark that Shift_JIS leaves of a dash.
_DEFINITION = re.compile(
    rf"(?:(?:記号|ここ[にで]|茲に),?、? *)?((?:[^{JAPANESE}:。]|及(?= )){{1,60}}?) ?(?::|[—―](?![—―])|(?<= )\?(?!\?)).{{0,60}}?[{JAPANESE}]"
)
_GREEK: dict[str, str] = dict(
    zip(
        "alpha beta gamma delta epsilon theta kappa lambda mu nu xi rho sigma tau phi psi omega".split(),  # noqa: SIM905
        "αβγδεθκλμνξρστφψω",
        strict=True,
    )
)
_TOKEN = re.compile(
    r"\\(?:text|mathrm|begin|end)\{[^{}]{0,80}\}|<[/a-z]{1,6}>|\\(?:[lg]eq|cdot|times|sum)"
    r"|(?:(?:\{\})?_\{?(?P<prefix>[A-Za-z])\}? ?)?(?P<base>\\[A-Za-z]{1,20}|[A-Za-zα-ω])"
    r"(?P<index>'?(?:_(?:\{[^{}]{1,12}\}|[A-Za-z0-9]))?'?)"
)
_MATH = re.compile(r"\$\$?[^$\n]{1,2000}\$\$?")
# Outside formulas only a letter with an index, or a Greek one, is surely a symbol.
_BARE = re.compile(r"(?<![\w\\$])(?:[A-Za-z](?=_)|[α-ω])(?:_(?:\{[^{}]{1,12}\}|[A-Za-z0-9]))?'?(?![A-Za-z])")
_MOST_MEANINGS = 4  # a list in several parts defines a letter anew in each

_Definitions = dict[tuple[str, str], list[Passage]]  # by scope and spelling


def defined_symbol(line: Line) -> str:
    """The symbol that a line such as `b : 幅` defines, or nothing."""
    match = _DEFINITION.match(line.plain)
    if not match or re.match(r"\(?\w{1,3}\)|\d|\*|~~|\$\$", match[1]) or not match[1].strip():
        return ""
    return match[1].replace("$", "").strip()


def _keys(title: str) -> list[str]:
    names = re.split(r"[,、及]", title.partition("=")[0])
    spelled = (re.sub(r"\\([A-Za-z]+)", lambda command: _GREEK.get(command[1], command[0]), name) for name in names)
    return [re.sub(r"[\s{}]", "", name).lstrip("_") for name in spelled]


def link_symbols(folded: str, passages: list[Passage]) -> None:
    """For one work. A use means the nearest definition in its article, else what the work's own list says."""
    by_id = {passage.id: passage for passage in passages}
    definitions: _Definitions = defaultdict(list)
    for symbol in passages:
        if symbol.kind == "symbol" and symbol.parent:
            is_general = is_symbol_list(by_id[symbol.parent])
            for scope in ("",) if is_general else _scopes(symbol.parent):
                for key in _keys(symbol.title):
                    definitions[scope, key].append(symbol)
    if not definitions:
        return
    known = {key for _, key in definitions}
    for passage in passages:
        if passage.kind not in ("provision", "equation", "table") or passage.deleted:
            continue
        scopes = _scopes(passage.id if passage.kind == "provision" else passage.parent or "")
        linked: set[str] = set()
        for span, key in _uses(folded, passage, known):
            for symbol in _defined(definitions, scopes, key, span.start):
                if symbol.id not in linked:
                    linked.add(symbol.id)
                    passage.references.append(Reference(span, symbol.id, "uses-symbol"))


def is_symbol_list(passage: Passage) -> bool:
    return "".join(passage.title.split()) in ("記号", "記號")


def _scopes(node_id: str) -> list[str]:
    """The provision, and each one above it up to its article."""
    return [scope for scope in lineage(node_id) if "/" in scope]


def _defined(definitions: _Definitions, scopes: list[str], key: str, at: int) -> list[Passage]:
    for scope in scopes:
        if found := definitions.get((scope, key)):
            after = bisect_left(found, at, key=lambda symbol: symbol.spans[0].start)
            if scope == scopes[0]:  # a formula's legend follows it
                return [found[min(after, len(found) - 1)]]
            if after or scope != scopes[-1]:
                return [found[max(after - 1, 0)]]
    listed = definitions.get(("", key), [])
    return [symbol for symbol in listed[:_MOST_MEANINGS] if scopes and _is_meant_for(symbol, scopes[-1])]


def _is_meant_for(symbol: Passage, article: str) -> bool:
    """An entry in a work's list may name the articles that it holds for."""
    named = [reference.target for reference in symbol.references if reference.relation == "cites"]
    return not named or article in named


def _uses(folded: str, passage: Passage, known: set[str]) -> Iterator[tuple[Span, str]]:
    for start, end in passage.spans:
        position = start
        for formula in _MATH.finditer(folded, start, end):
            yield from _bare_uses(folded, position, formula.start())
            yield from _formula_uses(folded, formula, known)
            position = formula.end()
        yield from _bare_uses(folded, position, end)


def _bare_uses(folded: str, start: int, end: int) -> Iterator[tuple[Span, str]]:
    return ((Span(*bare.span()), _keys(bare[0])[0]) for bare in _BARE.finditer(folded, start, end))


def _formula_uses(folded: str, formula: re.Match[str], known: set[str]) -> list[tuple[Span, str]]:
    """A scan often lifts a leading index onto the line, where it looks like a symbol of its own."""
    uses: list[tuple[Span, str]] = []
    for token in _TOKEN.finditer(folded, *formula.span()):
        if not token["base"]:
            continue
        span, key = Span(*token.span()), _keys(token["base"] + token["index"])[0]
        if token["prefix"] and token["prefix"] + key in known:
            key = token["prefix"] + key
        elif uses and token["index"] and span.start - uses[-1][0].end <= 1 and uses[-1][1] + key in known:
            before, prefix = uses.pop()
            span, key = Span(before.start, span.end), prefix + key
        uses.append((span, key))
    return uses
