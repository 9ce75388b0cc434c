"""One line of a document: its transcription marks typeset, and links, errata and highlights laid over it."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from markupsafe import Markup, escape

from ...markup import with_powers
from .formulas import formula_html

_SCRIPT = r"\{[^{}\n]{1,30}\}|[A-Za-z0-9α-ω]{1,6}"
_TRANSCRIBED = re.compile(
    r"\$\$(?P<display>.+?)\$\$|\$(?P<math>[^$\n]+)\$"
    r"|<(?P<tag>sup|sub|i|b)>(?P<tagged>.*?)</(?P=tag)>"
    # After a number, ** points to a table's footnote.
    r"|(?<![\d)*])\*\*(?P<bold>[^*\s](?:[^*\n]*[^*\s])?)\*\*"
    r"|(?P<silent></?(?:u|[ou]l|li)(?: [a-z]+=\"[^\"<>]*\")*>|~~)|(?P<break><br ?/?>)"
    r"|(?P<bare>(?:\\[A-Za-z]+|\{\}(?=_))(?:\\[A-Za-z]+|[_^]?\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|[_^][A-Za-z0-9])*)"
    rf"|\^(?P<sup>\{{[^{{}}\n]{{1,30}}\}}|-?\d+|[A-Za-zα-ω*])|_(?P<sub>{_SCRIPT})"
    r"|\\(?P<escaped>[%*_#&])",
    re.DOTALL,
)
_RULE = re.compile(r"\|[-|: ]+|#+")
_LINE_MARK = re.compile(r"(?:#{1,6} +|- +(?!\d+(?:\.\d+)?(?:\s|$)))+")


class Layer(NamedTuple):
    """A stretch of the text and the tags around it. Of two that overlap, the earlier in the list is the outer."""

    start: int
    end: int
    opening: str
    closing: str


class Correction(NamedTuple):
    """`words` is None where the right value is lost."""

    start: int
    end: int
    words: str | None
    reason: str


class _Atom(NamedTuple):
    start: int
    end: int
    html: str


def words_html(text: str) -> Markup:
    """Words that stand alone, such as a title or a cell."""
    return line_html(text, 0, len(text))


def prose_html(text: str) -> Markup:
    """The catalogue's words, which write m² as m2."""
    return words_html(with_powers(text))


def fragment_html(text: str) -> Markup:
    """A few printed characters, which may have been cut out of a formula."""
    is_latex = re.search(r"\\|\{\}|_\w", text) and "$" not in text and text.count("{") == text.count("}")
    return formula_html(text) if is_latex else words_html(text)


def line_html(
    text: str, start: int, end: int, layers: Sequence[Layer] = (), corrections: Sequence[Correction] = ()
) -> Markup:
    if lead := _LINE_MARK.match(text, start, end):
        start = lead.end()
    if _RULE.fullmatch(text, start, end):
        return Markup()
    if text.startswith("|", start):
        # A row of a box that is no table. Spaces keep every offset.
        text = text[:start] + text[start:end].replace("|", "\u2003") + text[end:]
    layers = [layer for layer in layers if layer.start < end and layer.end > start]
    corrections = [fix for fix in corrections if fix.start < end and fix.end > start]
    cuts = sorted({edge for over in (*layers, *corrections) for edge in (over.start, over.end)})
    atoms = [_corrected(atom, text, corrections, end) for atom in _atoms(text, start, end, cuts)]
    return Markup(_layered(atoms, layers))


def _atoms(text: str, start: int, end: int, cuts: list[int]) -> Iterator[_Atom]:
    def plain(low: int, high: int) -> Iterator[_Atom]:
        edges = [low, *(cut for cut in cuts if low < cut < high), high]
        return (_Atom(a, b, str(escape(text[a:b]))) for a, b in pairwise(edges) if a < b)

    for mark in _TRANSCRIBED.finditer(text, start, end):
        yield from plain(start, mark.start())
        yield _Atom(*mark.span(), str(_typeset(mark)))
        start = mark.end()
    yield from plain(start, end)


def _typeset(mark: re.Match[str]) -> str:
    if mark["display"]:
        return f"<span class='display'>{formula_html(mark['display'], True)}</span>"
    if latex := mark["math"] or mark["bare"]:
        return formula_html(latex)
    if mark["tag"] or mark["bold"]:
        return f"<{mark['tag'] or 'b'}>{words_html(mark['tagged'] or mark['bold'] or '')}</{mark['tag'] or 'b'}>"
    for tag in ("sup", "sub"):
        if mark[tag]:
            return f"<{tag}>{words_html(mark[tag].strip('{}'))}</{tag}>"
    return "<br>" if mark["break"] else escape(mark["escaped"] or "")


def correction_html(words: Markup | None, reason: str) -> Markup:
    return Markup("<span class='correction' title='{}'>→ {}</span>").format(reason, "?" if words is None else words)


def _corrected(atom: _Atom, text: str, corrections: Sequence[Correction], line_end: int) -> _Atom:
    """The printed words stay, and the correction follows them. A formula is given again as a whole."""
    own = [fix for fix in corrections if fix.start < atom.end and fix.end > atom.start]
    if not own:
        return atom
    reason = " ".join(fix.reason for fix in own)
    html = Markup("<span class='misprint' title='{}'>{}</span>").format(reason, Markup(atom.html))
    if text[atom.start] == "$" and all(atom.start < fix.start and fix.end < atom.end for fix in own):
        whole = text[atom.start : atom.end]
        for fix in sorted(own, key=lambda fix: -fix.start):
            words = "{?}" if fix.words is None else f" {fix.words} "
            # A misprint may run over the brace that closes its group.
            printed = text[fix.start : fix.end]
            words += "}" * (printed.count("}") - printed.count("{") - words.count("}") + words.count("{"))
            whole = whole[: fix.start - atom.start] + words + whole[fix.end - atom.start :]
        return atom._replace(html=html + correction_html(words_html(whole), reason))
    for fix in own:
        if min(fix.end, line_end) <= atom.end:
            html += correction_html(None if fix.words is None else fragment_html(fix.words), fix.reason)
    return atom._replace(html=html)


def _layered(atoms: list[_Atom], layers: Sequence[Layer]) -> str:
    if not layers:
        return "".join(str(atom.html) for atom in atoms)
    outer, html = layers[0], ""
    for is_inside, group in groupby(atoms, key=lambda atom: atom.start < outer.end and atom.end > outer.start):
        run = list(group)
        inner = _layered(run, [layer for layer in layers[1:] if layer.start < run[-1].end and layer.end > run[0].start])
        html += "".join((outer.opening, inner, outer.closing)) if is_inside else inner
    return html
